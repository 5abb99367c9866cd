format: phl-certificate/2
source: |
  # Poly1305, Shamir's scheme and sum-check, each in a field of real size. That the moduli are prime is
  # part of the certificate.
  logical n, j, d, a, b, u, v, s;
  function block(1), other(1), square(1), linear(1), constant(1), next(2);

  const POLY = 2^130 - 5;

  # Two messages of n padded blocks, which differ in block j, have hashes that differ by d for at most n
  # keys. Clamping leaves 2^106 keys; here they are drawn from a range of that size.
  theorem poly1305_is_almost_universal where 1 <= j <= n and (block(j) - other(j)) mod POLY != 0:
    { P(true) = 1 }
    R <-$ uniform(0, 2^106 - 1); U <- 0; V <- 0;
    for I in 1 .. n
      invariant 1 <= I <= n + 1
      invariant (U - V) mod POLY = (sum[k = 1 .. I - 1]((block(k) - other(k)) * R^(I - k))) mod POLY
    { U <- ((U + block(I)) * R) mod POLY; V <- ((V + other(I)) * R) mod POLY }
    { P((U - V) mod POLY = d) <= n / 2^106 }

  const FIELD = 2^255 - 19;
  def element(x) = 0 <= x < FIELD;
  def inverse(x) = x^(FIELD - 2) mod FIELD;

  # Of a threshold of three, two shares at any points are uniform, whatever the secret is.
  theorem two_shares_are_uniform where 0 < a < b < FIELD and element(u) and element(v):
    { P(true) = 1 }
    A1 <-$ uniform(0, FIELD - 1); A2 <-$ uniform(0, FIELD - 1)
    { P((s + A1 * a + A2 * a^2) mod FIELD = u and (s + A1 * b + A2 * b^2) mod FIELD = v) = 1 / FIELD^2 }

  # Of a threshold of two, they give the secret.
  theorem two_shares_reconstruct where 0 < a < b < FIELD and element(s):
    { true }
    A1 <-$ uniform(0, FIELD - 1); Y1 <- (s + A1 * a) mod FIELD; Y2 <- (s + A1 * b) mod FIELD
    { ((Y1 * b - Y2 * a) * inverse(b - a)) mod FIELD = s }

  const GOLDILOCKS = 2^64 - 2^32 + 1;

  # In each round, a cheating prover's quadratic differs from the true one by a polynomial that is not 0
  # and may depend on all earlier challenges. The lie goes unnoticed only at one of its roots.
  theorem sum_check_is_sound where n >= 0:
    { P(true) = 1 }
    Escaped <- 0; History <- 0;
    for I in 1 .. n {
      A <- square(History) mod GOLDILOCKS; B <- linear(History) mod GOLDILOCKS;
      C <- constant(History) mod GOLDILOCKS;
      R <-$ uniform(0, GOLDILOCKS - 1);
      if (A != 0 or B != 0 or C != 0) and (A * R^2 + B * R + C) mod GOLDILOCKS = 0 then Escaped <- 1;
      History <- next(History, R)
    }
    { P(Escaped = 1) <= 2 * n / GOLDILOCKS }
theorems:
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: poly1305_is_almost_universal
    witness:
      definitions: |
        fun block_1(x_1) = [x_1 = 1];
      parameters: {j: '1', 'n': '1', block: 'block_1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical part_1, part_4, part_5, part_6, index_2, hole_1, index_3, index_4, any_2, any_1;
      logical any_6, any_4, any_5, index_1, any_3, hole_6;
      real part_2, part_3, hole_2, hole_3, hole_4, hole_5;
      program code_1 { V <- (V + other(I)) * R mod (2^130 - 5); I <- I + 1 }
      program code_2 { U <- (U + block(I)) * R mod (2^130 - 5); code_1 }
      program code_3 { I <- 1; while I <= n do { code_2 } }
      program code_4 { R <-$ uniform(0, 2^106 - 1); U <- 0; V <- 0; code_3 }
      def term_1 = pt[code_4](P((U - V) mod (2^130 - 5) = d));
      def term_2 = pt[U <- 0; V <- 0; code_3](P((U - V) mod (2^130 - 5) = d));
      def term_3 = pt[V <- 0; code_3](P((U - V) mod (2^130 - 5) = d));
      def term_4 = pt[code_3](P((U - V) mod (2^130 - 5) = d));
      def fact_1 = j >= 1 and n + 1 >= j and (d * [n + 1 = j] + other(j) * [n >= j] - block(j) * [n >= j]) mod (2^130 - 5) != 0;
      def term_5 = [(other(j) - block(j)) mod (2^130 - 5) != 0];
      def term_6 = block(j) + ((other(j) - block(j)) mod (2^130 - 5)) + (2^130 - 5) * ((other(j) - block(j)) div (2^130 - 5));
      def term_7 = other(j) + ((block(j) - other(j)) mod (2^130 - 5)) + (2^130 - 5) * ((block(j) - other(j)) div (2^130 - 5));
      def fact_2 = 0 <= n + 1 - j <= n and not ((d * [n + 1 - j = 0] + -1 * block(1 + n + -1 * (n + 1 - j)) * [n + 1 - j >= 1] + [n + 1 - j >= 1] * other(1 + n + -1 * (n + 1 - j))) mod (2^130 - 5) = 0);
      def term_8(k) = d * [k = 0] + -1 * block(1 + n + -1 * k) * [k >= 1] + [k >= 1] * other(1 + n + -1 * k);
      def term_9 = sum[k = 0 .. 2^130 - 6]([sum[k1 = 0 .. n](term_8(k1) * power[k](k1)) mod (2^130 - 5) = 0]);
      def term_10(k) = [(d + sum[k1 = 1 .. n](other(k1) * power[k](n + 1 - k1)) - sum[k1 = 1 .. n](block(k1) * power[k](n + 1 - k1))) mod (2^130 - 5) = 0];
      def term_11(k) = [(d + -1 * sum[k1 = 1 .. n](block(k1) * power[k](1 + n + -1 * k1)) + sum[k1 = 1 .. n](other(k1) * power[k](1 + n + -1 * k1))) mod (2^130 - 5) = 0];
      def term_12 = sum[k = 0 .. 2^130 - 6]([not (k >= 2^106)] * term_11(k));
      def term_13 = sum[k = 0 .. 2^130 - 6]([k >= 2^106] * term_11(k));
      def fact_3 = 0 <= index_2 <= 2^130 - 6 and index_2 < 2^106;
      def fact_4 = 0 <= index_2 <= 2^130 - 6 and index_2 >= 2^106;
      def term_14 = sum[k = 1 .. n](other(k) * power[index_2](n + 1 - k));
      def term_15 = sum[k = 1 .. n](block(k) * power[index_2](n + 1 - k));
      def term_16 = [(d + term_14 - term_15) mod (2^130 - 5) = 0];
      def term_17 = [d = (term_15 - term_14) mod (2^130 - 5)];
      def term_18 = sum[k = 0 .. 2^106 - 1]([d = (sum[k1 = 1 .. n](block(k1) * power[k](n + 1 - k1)) - sum[k1 = 1 .. n](other(k1) * power[k](n + 1 - k1))) mod (2^130 - 5)]);
      def term_19 = sum[k = 0 .. 2^106 - 1]([d + -1 * ((sum[k1 = 1 .. n](block(k1) * power[k](1 + n + -1 * k1)) + -1 * sum[k1 = 1 .. n](other(k1) * power[k](1 + n + -1 * k1))) mod (2^130 - 5)) = 0]);
      def term_20(k) = [k >= 1] * other(n + 1 - k) * power[index_2](k);
      def term_21(k) = block(n + 1 - k) * [k >= 1] * power[index_2](k);
      def term_22 = sum[k = 0 .. n](d * [k = 0] * power[index_2](k) + term_20(k) - term_21(k));
      def term_23 = sum[k = 0 .. n]([k = 0] * power[index_2](k));
      def term_24 = d * term_23 + sum[k = 0 .. n](term_20(k)) - sum[k = 0 .. n](term_21(k));
      def term_25(k) = [k >= 1] * other(1 + n + -1 * k) * power[index_2](k);
      def term_26 = sum[k = 0 .. n](d * [k = 0] * power[index_2](k) + term_25(k) + -1 * block(1 + n + -1 * k) * [k >= 1] * power[index_2](k));
      def term_27(k) = block(1 + n + -1 * k) * [k >= 1] * power[index_2](k);
      def fact_5 = 0 <= index_2 <= 2^130 - 6 and 0 <= index_3 <= n;
      def term_28 = [index_3 = 0] * power[index_2](index_3);
      def term_29 = [(true and 0 <= n) and true and true] * index_2^0;
      def fact_6 = 0 <= index_2 <= 2^130 - 6 and 0 <= index_3 <= 0;
      def term_30 = [(true and 0 <= n) and true and 0 = index_3];
      def term_31 = [index_3 + 1 > 0] * [n >= 0] - [index_3 > 0] * [n >= 0];
      def term_32 = [index_3 >= 1] * other(n + 1 - index_3) * power[index_2](index_3);
      def term_33 = sum[k = 0 .. n]([not (k >= 1)] * term_25(k));
      def fact_7 = 0 <= index_2 <= 2^130 - 6 and 1 <= index_3 <= n;
      def term_34 = sum[k = 0 .. n]([k >= 1] * term_25(k));
      def term_35 = sum[k = 0 .. 0](term_20(k)) + sum[k = 1 .. n](term_20(k));
      def term_36 = [index_3 + 1 > 0] * 0 - [index_3 > 0] * 0;
      def term_37 = other(n + 1 - index_3) * power[index_2](index_3);
      def term_38 = sum[k = 1 .. n](other(n + 1 - k) * power[index_2](k));
      def fact_8 = 1 <= n + 1 - index_3 <= n;
      def term_39 = [1 <= index_3 <= n and true and n + 1 - index_3 = n + 1 - index_3];
      def term_40 = [fact_8 and true and 1 + n + -1 * (n + 1 - index_3) = index_3];
      def term_41 = term_40 * (other(1 + n + -1 * (n + 1 - index_3)) * power[index_2](n + 1 - index_3));
      def term_42 = part_1 * (other(1 + n + -1 * (n + 1 - index_3)) * power[index_2](n + 1 - index_3));
      def term_43(k) = [1 <= 1 + n + -1 * k <= n and true and 1 + n + -1 * (1 + n + -1 * k) = k];
      def term_44 = sum[k = 1 .. n](other(k) * power[index_2](1 + n + -1 * k) * [n + -1 * k >= 0 and k >= 1]);
      def term_45 = sum[k = 1 .. n](other(k) * power[index_2](1 + n + -1 * k));
      def term_46 = block(n + 1 - index_3) * [index_3 >= 1] * power[index_2](index_3);
      def term_47 = sum[k = 0 .. n]([not (k >= 1)] * term_27(k));
      def term_48 = sum[k = 0 .. n]([k >= 1] * term_27(k));
      def term_49 = sum[k = 0 .. 0](term_21(k)) + sum[k = 1 .. n](term_21(k));
      def term_50 = block(n + 1 - index_3) * power[index_2](index_3);
      def term_51 = sum[k = 1 .. n](block(n + 1 - k) * power[index_2](k));
      def term_52 = term_40 * (block(1 + n + -1 * (n + 1 - index_3)) * power[index_2](n + 1 - index_3));
      def term_53 = part_1 * (block(1 + n + -1 * (n + 1 - index_3)) * power[index_2](n + 1 - index_3));
      def term_54 = sum[k = 1 .. n](block(k) * power[index_2](1 + n + -1 * k) * [n + -1 * k >= 0 and k >= 1]);
      def term_55 = sum[k = 1 .. n](block(k) * power[index_2](1 + n + -1 * k));
      def term_56 = sum[k = 0 .. 2^130 - 6]([sum[k1 = 0 .. n](d * [k1 = 0] * power[k](k1) + [k1 >= 1] * other(n + 1 - k1) * power[k](k1) - block(n + 1 - k1) * [k1 >= 1] * power[k](k1)) mod (2^130 - 5) = 0]);
      def fact_9 = j >= 1 and n >= j and (block(j) - other(j)) mod (2^130 - 5) != 0;
      def term_57 = sum[k = 1 .. n](block(k) * power[index_2](n + 1 - k) - other(k) * power[index_2](n + 1 - k));
      def term_58 = sum[k = 1 .. n](block(k) * power[index_2](1 + n + -1 * k) + -1 * other(k) * power[index_2](1 + n + -1 * k));
      def term_59 = sum[k = 0 .. 2^106 - 1]([d = sum[k1 = 1 .. n](block(k1) * power[k](n + 1 - k1) - other(k1) * power[k](n + 1 - k1)) mod (2^130 - 5)]);
      def term_60 = sum[k = 0 .. 2^106 - 1]([d + -1 * (sum[k1 = 1 .. n](block(k1) * power[k](1 + n + -1 * k1) + -1 * other(k1) * power[k](1 + n + -1 * k1)) mod (2^130 - 5)) = 0]);
      def term_61 = sum[k = 1 .. n](block(k) * power[R](n + 1 - k) - other(k) * power[R](n + 1 - k));
      def term_62(k) = block(k) * power[R](I + 1 - k) - other(k) * power[R](I + 1 - k);
      def fact_10 = n >= I and R >= 0 and R < 2^106 and n >= 1 and (U + block(I)) * R mod (2^130 - 5) >= 0 and (U + block(I)) * R mod (2^130 - 5) < 2^130 - 5 and (V + other(I)) * R mod (2^130 - 5) >= 0 and (V + other(I)) * R mod (2^130 - 5) < 2^130 - 5 and I >= 0 and (((U + block(I)) * R mod (2^130 - 5)) - ((V + other(I)) * R mod (2^130 - 5))) mod (2^130 - 5) = sum[k = 1 .. I](term_62(k)) mod (2^130 - 5) and (U + block(I)) * R mod (2^130 - 5) <= (2^130 - 6) * I and (V + other(I)) * R mod (2^130 - 5) <= (2^130 - 6) * I;
      def fact_11 = n >= I and R >= 0 and R < 2^106 and n >= 1 and U >= 0 and U < 2^130 - 5 and (V + other(I)) * R mod (2^130 - 5) >= 0 and (V + other(I)) * R mod (2^130 - 5) < 2^130 - 5 and I >= 0 and (U - ((V + other(I)) * R mod (2^130 - 5))) mod (2^130 - 5) = sum[k = 1 .. I](term_62(k)) mod (2^130 - 5) and U <= (2^130 - 6) * I and (V + other(I)) * R mod (2^130 - 5) <= (2^130 - 6) * I;
      def fact_12 = n >= I and R >= 0 and R < 2^106 and n >= 1 and U >= 0 and U < 2^130 - 5 and V >= 0 and V < 2^130 - 5 and I >= 0 and (U - V) mod (2^130 - 5) = sum[k = 1 .. I](term_62(k)) mod (2^130 - 5) and U <= (2^130 - 6) * I and V <= (2^130 - 6) * I;
      def fact_13 = 1 <= I and I <= n + 1 and (U - V) mod (2^130 - 5) = sum[k = 1 .. I - 1]((block(k) - other(k)) * power[R](I - k)) mod (2^130 - 5) and R >= 0 and R < 2^106 and U >= 0 and U < 2^130 - 5 and V >= 0 and V < 2^130 - 5 and n >= 1 and U + (2^130 - 7) < (2^130 - 6) * I and V + (2^130 - 7) < (2^130 - 6) * I;
      def term_63(k) = block(k) * power[R](1 + I + -1 * k) + -1 * other(k) * power[R](1 + I + -1 * k);
      def term_64 = sum[k = 1 .. I - 1](term_62(k)) + sum[k = I .. I](term_62(k));
      def term_65 = sum[k = 1 .. I - 1](block(k) * power[R](I + -1 * k) + -1 * power[R](I + -1 * k) * other(k));
      def term_66 = R * block(I) - R * other(I) - sum[k = I .. I](term_62(k));
      def term_67 = sum[k = 1 .. I](term_62(k)) - sum[k = 1 .. I - 1](term_62(k)) - sum[k = I .. I](term_62(k));
      def term_68 = sum[k = 1 .. I - 1](block(k) * power[R](I - k) - other(k) * power[R](I - k));
      def term_69 = sum[k = 1 .. I - 1](term_62(k)) - R * term_68;
      def term_70 = ((U - V) mod (2^130 - 5)) - (term_68 mod (2^130 - 5));
      def term_71 = sum[k = 1 .. I - 1](block(k) * power[R](I + -1 * k) + -1 * other(k) * power[R](I + -1 * k));
      def term_72 = sum[k = 1 .. n](block(k) * power[R](1 + n + -1 * k) + -1 * other(k) * power[R](1 + n + -1 * k));
      def term_73 = (term_68 mod (2^130 - 5)) + (2^130 - 5) * (term_68 div (2^130 - 5));
      def term_74 = (term_61 mod (2^130 - 5)) + (2^130 - 5) * (term_61 div (2^130 - 5));
      def fact_14 = R >= 0 and R < 2^106 and U = 0 and V = 0;
      def term_75 = V + ((U - V) mod (2^130 - 5)) + (2^130 - 5) * ((U - V) div (2^130 - 5));
      def term_76 = witness[k](not (not (k >= 0 and not (k >= 2^106) and not (k >= 0 and not (k >= 2^106)))));
      def term_77 = pt[code_4]([d = (U - V) mod (2^130 - 5)]);
      def term_78 = 2^106 * pt[code_4](P(d = (U - V) mod (2^130 - 5)));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= n / 2^106 } R <-$ uniform(0, 2^106 - 1) { term_2 <= n / 2^106 }'}
      - {name: s2, rule: AS, PHL: '{ term_2 <= n / 2^106 } U <- 0 { term_3 <= n / 2^106 }'}
      - {name: s3, rule: AS, PHL: '{ term_3 <= n / 2^106 } V <- 0 { term_4 <= n / 2^106 }'}
      - {name: s4, rule: AS, PHL: '{ term_4 <= n / 2^106 } I <- 1 { pt[while I <= n do { code_2 }](P((U - V) mod (2^130 - 5) = d)) <= n / 2^106 }'}
      - {name: s5, rule: WHILE, PHL: '{ pt[while I <= n do { code_2 }](P((U - V) mod (2^130 - 5) = d)) <= n / 2^106 } while I <= n do { code_2 } { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ term_4 <= n / 2^106 } code_3 { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ term_3 <= n / 2^106 } V <- 0; code_3 { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ term_2 <= n / 2^106 } U <- 0; V <- 0; code_3 { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ term_1 <= n / 2^106 } code_4 { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
      - {name: s10, rule: where, valid: '|- 1 <= j <= n and (block(j) - other(j)) mod (2^130 - 5) != 0'}
      - {name: s11, rule: resolution, uses: [s10], valid: '|- j >= 1'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'n >= j |- n + 1 >= j'}
      - {name: s13, rule: resolution, uses: [s10, s12], valid: '|- n + 1 >= j'}
      - {name: s14, rule: arithmetic, with: ['-1', '1'], valid: 'n + 1 = j |- n + 1 <= j'}
      - {name: s15, rule: resolution, uses: [s10, s14], valid: '|- n + 1 != j'}
      - {name: s16, rule: resolution, uses: [s10], valid: '|- n >= j'}
      - {name: s17, rule: congruence, uses: [s11, s13, s15, s16], with: ['[part_1 = 1 and part_4 = 1 and not ((d * [part_5 = 1] - block(j) * [part_6 = 1] + other(j) * [part_6 = 1]) mod (2^130 - 5) = 0)]', 'part_1', '[j >= 1]', '1', 'part_4', '[n + 1 >= j]', '1', 'part_5', '[n + 1 = j]', '0', 'part_6', '[n >= j]', '1'], valid: '|- [fact_1] = term_5'}
      - {name: s18, rule: division, with: ['block(j) - other(j)', '2^130 - 5'], valid: '|- (block(j) - other(j)) mod (2^130 - 5) >= 0 and (block(j) - other(j)) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s19, rule: division, with: ['-block(j) + other(j)', '2^130 - 5'], valid: '|- other(j) - block(j) = (2^130 - 5) * ((other(j) - block(j)) div (2^130 - 5)) + ((other(j) - block(j)) mod (2^130 - 5))'}
      - {name: s20, rule: division, with: ['block(j) - other(j)', '2^130 - 5'], valid: '|- block(j) - other(j) = (2^130 - 5) * ((block(j) - other(j)) div (2^130 - 5)) + ((block(j) - other(j)) mod (2^130 - 5))'}
      - {name: s21, rule: trichotomy, with: ['(block(j) - other(j)) mod (2^130 - 5)', '0'], valid: '|- (block(j) - other(j)) mod (2^130 - 5) < 0, (block(j) - other(j)) mod (2^130 - 5) = 0, (block(j) - other(j)) mod (2^130 - 5) > 0'}
      - {name: s22, rule: arithmetic, with: ['-1', '1', '1', '1', '2^130 - 5'], valid: 'term_6 = other(j), (other(j) - block(j)) mod (2^130 - 5) = 0, (block(j) - other(j)) mod (2^130 - 5) >= 1, block(j) = term_7 |- (block(j) - other(j)) div (2^130 - 5) + (other(j) - block(j)) div (2^130 - 5) + 1 <= 0'}
      - {name: s23, rule: arithmetic, with: ['1', '-1', '1', '-1', '2^130 - 5'], valid: '(block(j) - other(j)) mod (2^130 - 5) <= 2^130 - 6, (other(j) - block(j)) mod (2^130 - 5) = 0, term_6 = other(j), block(j) = term_7 |- (block(j) - other(j)) div (2^130 - 5) + (other(j) - block(j)) div (2^130 - 5) >= 0'}
      - {name: s24, rule: resolution, uses: [s18, s19, s20, s10, s21, s22, s23], valid: '|- (other(j) - block(j)) mod (2^130 - 5) != 0'}
      - {name: s25, rule: congruence, uses: [s24], with: ['[part_1 != 1]', 'part_1', '[(other(j) - block(j)) mod (2^130 - 5) = 0]', '0'], valid: '|- term_5 = 1'}
      - {name: s26, rule: congruence, uses: [s17, s25], with: ['[fact_2] = part_2', 'part_2', 'term_5', '1'], valid: '|- [fact_2] = 1'}
      - {name: s27, rule: resolution, valid: '|- true'}
      - {name: s28, rule: congruence, uses: [s26, s27], with: ['[fact_2] = part_1', 'part_1', '1', '1'], valid: '|- fact_2'}
      - {name: s29, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s30, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s31, rule: pocklington, uses: [s29], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s32, rule: pocklington, uses: [s29], with: ['17', '2', '3'], valid: '|- prime(17)'}
      - {name: s33, rule: pocklington, uses: [s29, s31], with: ['11', '2', '2', '5', '2'], valid: '|- prime(11)'}
      - {name: s34, rule: pocklington, uses: [s29, s33], with: ['23', '2', '5', '11', '2'], valid: '|- prime(23)'}
      - {name: s35, rule: pocklington, uses: [s29, s30, s34], with: ['277', '2', '2', '3', '3', '23', '2'], valid: '|- prime(277)'}
      - {name: s36, rule: pocklington, uses: [s29, s31, s32, s35], with: ['577323401', '2', '3', '5', '5', '17', '2', '277', '2'], valid: '|- prime(577323401)'}
      - {name: s37, rule: pocklington, uses: [s29, s30, s36], with: ['41567284873', '2', '5', '3', '2', '577323401', '2'], valid: '|- prime(41567284873)'}
      - {name: s38, rule: elliptic, uses: [s37], with: ['90902498838816600163', '41567284873', '0', '50596214734519685765', '24175985830780708301'], valid: '|- prime(90902498838816600163)'}
      - {name: s39, rule: elliptic, uses: [s38], with: ['159764686906692499302713347', '90902498838816600163', '0', '114518559817280853239186065', '80192341511097453513964815'], valid: '|- prime(159764686906692499302713347)'}
      - {name: s40, rule: elliptic, uses: [s39], with: ['2^130 - 5', '159764686906692499302713347', '1361129467683753853853498429727021177944', '231569485982899630418833907964093084775', '1357486852404753581702161187240286274732'], valid: '|- prime(2^130 - 5)'}
      - {name: s41, rule: roots, uses: [s40], with: ['2^130 - 5', 'n', '1 + n - j', 'index_2', 'd * [index_2 = 0] - block(n + 1 - index_2) * [index_2 >= 1] + [index_2 >= 1] * other(n + 1 - index_2)'], valid: 'fact_1 |- term_9 <= n'}
      - {name: s42, rule: sum-bound, uses: [s27, s27], with: ['index_2', '0', '1', 'sum[k = 2^106 .. 2^130 - 6](term_11(k))', '-1', 'sum[k = 2^106 .. 2^130 - 6](0)'], valid: '|- sum[k = 2^106 .. 2^130 - 6](0) <= sum[k = 2^106 .. 2^130 - 6](term_10(k)) or sum[k = 2^106 .. 2^130 - 6](0) = sum[k = 2^106 .. 2^130 - 6](term_10(k))'}
      - {name: s43, rule: trichotomy, uses: [s42], with: ['sum[k = 2^106 .. 2^130 - 6](0)', 'sum[k = 2^106 .. 2^130 - 6](term_11(k))'], valid: '|- sum[k = 2^106 .. 2^130 - 6](0) <= sum[k = 2^106 .. 2^130 - 6](term_10(k))'}
      - {name: s44, rule: sum, with: ['index_2', '0', '1', 'sum[k = 0 .. 2^130 - 6](term_11(k))', '-1', 'term_12', '-1', 'term_13'], valid: '|- sum[k = 0 .. 2^130 - 6](term_10(k)) = sum[k = 0 .. 2^130 - 6](term_10(k) - term_10(k) * [k >= 2^106]) + sum[k = 0 .. 2^130 - 6](term_10(k) * [k >= 2^106])'}
      - {name: s45, rule: resolution, valid: 'fact_3 |- 0 <= index_2 <= 2^106 - 1'}
      - {name: s46, rule: arithmetic, with: ['1', '1'], valid: 'index_2 <= 2^106 - 1 |- index_2 <= 2^130 - 6'}
      - {name: s47, rule: resolution, uses: [s46], valid: '0 <= index_2 <= 2^106 - 1 |- index_2 >= 0 and index_2 < 2^106 and index_2 < 2^130 - 5'}
      - {name: s48, rule: congruence, with: ['part_1 * term_16', 'part_1', '[index_2 < 2^106]', '0'], valid: 'fact_4 |- [index_2 < 2^106] * term_16 = 0'}
      - {name: s49, rule: congruence, with: ['part_1 * term_16', 'part_1', '[index_2 < 2^106]', '1'], valid: 'fact_3 |- [index_2 < 2^106] * term_16 = term_16'}
      - {name: s50, rule: reindex, uses: [s45, s47, s48, s49], with: ['index_2', 'term_12', 'sum[k = 0 .. 2^106 - 1](term_11(k))', 'index_2', 'index_2'], valid: '|- term_12 = sum[k = 0 .. 2^106 - 1](term_10(k))'}
      - {name: s51, rule: resolution, valid: 'fact_4 |- 2^106 <= index_2 <= 2^130 - 6'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'index_2 >= 2^106 |- index_2 >= 0'}
      - {name: s53, rule: resolution, uses: [s52], valid: '2^106 <= index_2 <= 2^130 - 6 |- index_2 >= 0 and index_2 >= 2^106 and index_2 < 2^130 - 5'}
      - {name: s54, rule: congruence, with: ['part_1 * term_16', 'part_1', '[index_2 >= 2^106]', '0'], valid: 'fact_3 |- [index_2 >= 2^106] * term_16 = 0'}
      - {name: s55, rule: congruence, with: ['part_1 * term_16', 'part_1', '[index_2 >= 2^106]', '1'], valid: 'fact_4 |- [index_2 >= 2^106] * term_16 = term_16'}
      - {name: s56, rule: reindex, uses: [s51, s53, s54, s55], with: ['index_2', 'term_13', 'sum[k = 2^106 .. 2^130 - 6](term_11(k))', 'index_2', 'index_2'], valid: '|- term_13 = sum[k = 2^106 .. 2^130 - 6](term_10(k))'}
      - {name: s57, rule: congruence, uses: [s44, s50, s56], with: ['sum[k = 0 .. 2^130 - 6](term_10(k)) = part_2 + part_3', 'part_2', 'term_12', 'sum[k = 0 .. 2^106 - 1](term_11(k))', 'part_3', 'term_13', 'sum[k = 2^106 .. 2^130 - 6](term_11(k))'], valid: '|- sum[k = 0 .. 2^130 - 6](term_10(k)) = sum[k = 2^106 .. 2^130 - 6](term_10(k)) + sum[k = 0 .. 2^106 - 1](term_10(k))'}
      - {name: s58, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_17 <= 1, term_16 >= 1 |- term_17 <= term_16'}
      - {name: s59, rule: congruence, with: ['(hole_1 * 1 * 1 + term_15 * -1 + term_14 * 1) mod (2^130 - 5)', 'hole_1', 'd', '(term_15 - term_14) mod (2^130 - 5)'], valid: 'd = (term_15 - term_14) mod (2^130 - 5) |- (d * 1 * 1 + term_15 * -1 + term_14 * 1) mod (2^130 - 5) = (((term_15 - term_14) mod (2^130 - 5)) * 1 * 1 + term_15 * -1 + term_14 * 1) mod (2^130 - 5)'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_17 <= 0, term_16 >= 0 |- term_17 <= term_16'}
      - {name: s61, rule: resolution, uses: [s58, s59, s60], valid: '0 <= index_2 <= 2^106 - 1 |- term_17 <= term_16'}
      - {name: s62, rule: sum-bound, uses: [s61, s27], with: ['index_2', '0', '1', 'sum[k = 0 .. 2^106 - 1](term_11(k))', '-1', 'term_19'], valid: '|- term_18 <= sum[k = 0 .. 2^106 - 1](term_10(k)) or term_18 = sum[k = 0 .. 2^106 - 1](term_10(k))'}
      - {name: s63, rule: trichotomy, uses: [s62], with: ['term_19', 'sum[k = 0 .. 2^106 - 1](term_11(k))'], valid: '|- term_18 <= sum[k = 0 .. 2^106 - 1](term_10(k))'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n + 1, 0 >= n + 1'}
      - {name: s65, rule: sum, uses: [s64], with: ['index_3', '0', '1', 'term_26', '-1 * d', 'term_23', '-1', 'sum[k = 0 .. n](term_25(k))', '1', 'sum[k = 0 .. n](term_27(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- term_22 = term_24'}
      - {name: s66, rule: congruence, with: ['part_1 * power[index_2](index_3)', 'part_1', '[index_3 = 0]', '0'], valid: 'fact_5 and index_3 != 0 |- term_28 = 0'}
      - {name: s67, rule: resolution, valid: 'fact_5 and index_3 = 0 |- index_3 = 0'}
      - {name: s68, rule: congruence, uses: [s67], with: ['[0 <= part_1 <= n and part_1 = 0 and true] * power[index_2](part_1)', 'part_1', '0', 'index_3'], valid: 'fact_5 and index_3 = 0 |- term_29 = power[index_2](index_3) * [n >= index_3 and index_3 = 0 and index_3 >= 0]'}
      - {name: s69, rule: congruence, with: ['part_1 * power[index_2](index_3)', 'part_1', '[0 <= index_3 <= n and index_3 = 0 and true]', '1'], valid: 'fact_5 and index_3 = 0 |- [0 <= index_3 <= n and index_3 = 0 and true] * power[index_2](index_3) = power[index_2](index_3)'}
      - {name: s70, rule: congruence, uses: [s68, s69], with: ['term_29 = part_2', 'part_2', 'power[index_2](index_3) * [n >= index_3 and index_3 = 0 and index_3 >= 0]', 'power[index_2](index_3)'], valid: 'fact_5 and index_3 = 0 |- term_29 = power[index_2](index_3)'}
      - {name: s71, rule: congruence, with: ['part_1 * power[index_2](index_3)', 'part_1', '[index_3 = 0]', '1'], valid: 'fact_5 and index_3 = 0 |- term_28 = power[index_2](index_3)'}
      - {name: s72, rule: congruence, uses: [s70, s71], with: ['term_29 = part_2', 'part_2', 'power[index_2](index_3)', 'term_28'], valid: 'fact_5 and index_3 = 0 |- term_29 = term_28'}
      - {name: s73, rule: congruence, with: ['part_1 * index_2^0', 'part_1', 'term_30', '0'], valid: 'fact_6 and (n < 0 or index_3 != 0) |- term_30 * index_2^0 = 0'}
      - {name: s74, rule: congruence, with: ['part_1 * index_2^0', 'part_1', 'term_30', '1'], valid: 'fact_6 and (n >= 0 and index_3 = 0) |- term_30 * index_2^0 = 1'}
      - {name: s75, rule: reindex, uses: [s66, s27, s67, s72, s73, s74], with: ['index_3', 'term_23', 'sum[k = 0 .. 0]([(true and 0 <= n) and true and 0 = k] * index_2^0)', '0', '0'], valid: '0 <= index_2 <= 2^130 - 6 |- term_23 = sum[k = 0 .. 0]([n >= 0 and k = 0])'}
      - {name: s76, rule: congruence, uses: [s75], with: ['sum[k = 0 .. n](0) + part_2', 'part_2', 'term_23', 'sum[k = 0 .. 0]([n >= 0 and k = 0])'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](0) + term_23 = sum[k = 0 .. 0]([n >= 0 and k = 0])'}
      - {name: s77, rule: trichotomy, with: ['index_3', '0'], valid: '|- index_3 < 0, index_3 = 0, index_3 > 0'}
      - {name: s78, rule: resolution, uses: [s77], valid: '0 <= index_3 <= 0 |- index_3 = 0'}
      - {name: s79, rule: congruence, with: ['[n >= 0 and index_3 = 0] = term_31', 'index_3', 'index_3', '0'], valid: 'index_3 = 0 |- [n >= 0 and index_3 = 0] = term_31'}
      - {name: s80, rule: resolution, uses: [s78, s79], valid: '0 <= index_3 <= 0 |- [n >= 0 and index_3 = 0] = term_31'}
      - {name: s81, rule: sum, uses: [s80, s27], with: ['index_3', '[index_3 > 0] * [n >= 0]', '1', 'sum[k = 0 .. 0]([n >= 0 and k = 0])'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. 0]([n >= 0 and k = 0]) = [n >= 0]'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= j, j >= 1 |- n >= 0'}
      - {name: s83, rule: resolution, uses: [s10, s82], valid: '0 <= index_2 <= 2^130 - 6 |- n >= 0'}
      - {name: s84, rule: congruence, uses: [s83], with: ['[part_1 = 1]', 'part_1', '[n >= 0]', '1'], valid: '0 <= index_2 <= 2^130 - 6 |- [n >= 0] = 1'}
      - {name: s85, rule: congruence, uses: [s81, s84], with: ['sum[k = 0 .. 0]([n >= 0 and k = 0]) = part_2', 'part_2', '[n >= 0]', '1'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. 0]([n >= 0 and k = 0]) = 1'}
      - {name: s86, rule: congruence, uses: [s76, s85], with: ['term_23 = part_2', 'part_2', 'sum[k = 0 .. 0]([n >= 0 and k = 0])', '1'], valid: '0 <= index_2 <= 2^130 - 6 |- term_23 = 1'}
      - {name: s87, rule: resolution, valid: 'fact_5 and index_3 < 1 |- 0 <= index_3 <= 0'}
      - {name: s88, rule: congruence, uses: [s83, s27], with: ['[1 <= n + 1] = part_1', 'part_1', '1', '1'], valid: '0 <= index_2 <= 2^130 - 6 |- 1 <= n + 1'}
      - {name: s89, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_3 <= 0, n >= 0 |- n >= index_3'}
      - {name: s90, rule: resolution, uses: [s88, s89], valid: 'fact_6 |- n >= index_3 and index_3 >= 0 and index_3 < 1'}
      - {name: s91, rule: congruence, with: ['part_1 * term_32', 'part_1', '[index_3 < 1]', '1'], valid: 'fact_5 and index_3 < 1 |- [index_3 < 1] * term_32 = term_32'}
      - {name: s92, rule: reindex, uses: [s87, s90, s91], with: ['index_3', 'term_33', 'sum[k = 0 .. 0](term_25(k))', 'index_3', 'index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- term_33 = sum[k = 0 .. 0](term_20(k))'}
      - {name: s93, rule: resolution, valid: 'fact_5 and index_3 >= 1 |- 1 <= index_3 <= n'}
      - {name: s94, rule: arithmetic, with: ['1', '1'], valid: 'index_3 >= 1 |- index_3 >= 0'}
      - {name: s95, rule: resolution, uses: [s94], valid: 'fact_7 |- index_3 >= 1 and n >= index_3 and index_3 >= 0'}
      - {name: s96, rule: congruence, with: ['part_1 * term_32', 'part_1', '[index_3 >= 1]', '0'], valid: 'fact_5 and index_3 < 1 |- [index_3 >= 1] * term_32 = 0'}
      - {name: s97, rule: reindex, uses: [s93, s95, s96], with: ['index_3', 'term_34', 'sum[k = 1 .. n](term_25(k))', 'index_3', 'index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- term_34 = sum[k = 1 .. n](term_20(k))'}
      - {name: s98, rule: congruence, uses: [s92, s97], with: ['sum[k = 0 .. n](term_20(k)) = part_2 + part_3', 'part_2', 'term_33', 'sum[k = 0 .. 0](term_25(k))', 'part_3', 'term_34', 'sum[k = 1 .. n](term_25(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](term_20(k)) = term_35'}
      - {name: s99, rule: congruence, with: ['term_32 = term_36', 'index_3', 'index_3', '0'], valid: 'index_3 = 0 |- term_32 = term_36'}
      - {name: s100, rule: resolution, uses: [s78, s99], valid: '0 <= index_3 <= 0 |- term_32 = term_36'}
      - {name: s101, rule: sum, uses: [s100, s27], with: ['index_3', '[index_3 > 0] * 0', '1', 'sum[k = 0 .. 0](term_25(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. 0](term_20(k)) = 0'}
      - {name: s102, rule: resolution, valid: 'fact_7 |- index_3 >= 1'}
      - {name: s103, rule: congruence, uses: [s102], with: ['[part_1 = 1] * other(n + 1 - index_3) * power[index_2](index_3)', 'part_1', '[index_3 >= 1]', '1'], valid: 'fact_7 |- term_32 = term_37'}
      - {name: s104, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= n + 1, 1 >= n + 1'}
      - {name: s105, rule: sum, uses: [s103, s104], with: ['index_3', '0', '1', 'sum[k = 1 .. n](term_25(k))', '-1', 'sum[k = 1 .. n](other(1 + n + -1 * k) * power[index_2](k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](term_20(k)) = term_38'}
      - {name: s106, rule: congruence, with: ['part_1 * term_37', 'part_1', '1', '0'], valid: 'fact_7 and false |- 1 * term_37 = 0'}
      - {name: s107, rule: resolution, valid: 'fact_7 |- n >= index_3'}
      - {name: s108, rule: congruence, uses: [s102, s107], with: ['[part_1 = 1 and part_4 = 1]', 'part_1', '[index_3 >= 1]', '1', 'part_4', '[n >= index_3]', '1'], valid: 'fact_7 |- [index_3 >= 1 and n >= index_3] = 1'}
      - {name: s109, rule: congruence, uses: [s108, s27], with: ['[fact_8] = part_1', 'part_1', '1', '1'], valid: 'fact_7 |- fact_8'}
      - {name: s110, rule: resolution, valid: 'fact_7 and n + 1 = index_3 + index_4 |- n + 1 = index_3 + index_4'}
      - {name: s111, rule: instance, uses: [s110], with: ['index_4', '1 + n - index_3'], valid: 'fact_7 |- 1 + n + -1 * (n + 1 - index_3) = index_3'}
      - {name: s112, rule: congruence, with: ['part_1 * term_37', 'part_1', 'term_39', '1'], valid: 'fact_7 |- term_39 * term_37 = term_37'}
      - {name: s113, rule: congruence, with: ['term_42', 'part_1', 'term_40', '0'], valid: 'fact_7 and (index_3 < 1 or n < index_3) |- term_41 = 0'}
      - {name: s114, rule: congruence, with: ['term_42', 'part_1', 'term_40', '1'], valid: 'fact_7 and (index_3 >= 1 and n >= index_3) |- term_41 = power[index_2](n + 1 - index_3) * other(index_3)'}
      - {name: s115, rule: reindex, uses: [s106, s109, s111, s112, s113, s114], with: ['index_3', 'sum[k = 1 .. n](1 * (other(1 + n + -1 * k) * power[index_2](k)))', 'sum[k = 1 .. n](term_43(k) * (other(1 + n + -1 * (1 + n + -1 * k)) * power[index_2](1 + n + -1 * k)))', '1 + n - index_3', '1 + n - index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](1 * (other(1 + n + -1 * k) * power[index_2](k))) = sum[k = 1 .. n](other(k) * power[index_2](n + 1 - k) * [n >= k >= 1])'}
      - {name: s116, rule: congruence, uses: [s102, s107], with: ['power[index_2](n + 1 - index_3) * other(index_3) * [part_1 = 1 and part_4 = 1]', 'part_1', '[index_3 >= 1]', '1', 'part_4', '[n >= index_3]', '1'], valid: 'fact_7 |- power[index_2](n + 1 - index_3) * other(index_3) * [index_3 >= 1 and n >= index_3] = power[index_2](n + 1 - index_3) * other(index_3)'}
      - {name: s117, rule: sum, uses: [s116, s104], with: ['index_3', '0', '1', 'term_44', '-1', 'sum[k = 1 .. n](power[index_2](1 + n + -1 * k) * other(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](other(k) * power[index_2](n + 1 - k) * [n >= k >= 1]) = term_14'}
      - {name: s118, rule: congruence, uses: [s115, s117], with: ['term_38 = part_2', 'part_2', 'term_44', 'term_45'], valid: '0 <= index_2 <= 2^130 - 6 |- term_38 = term_14'}
      - {name: s119, rule: congruence, uses: [s105, s118], with: ['sum[k = 1 .. n](term_20(k)) = part_2', 'part_2', 'sum[k = 1 .. n](other(1 + n + -1 * k) * power[index_2](k))', 'term_45'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](term_20(k)) = term_14'}
      - {name: s120, rule: congruence, uses: [s101, s119], with: ['part_1 + part_4', 'part_1', 'sum[k = 0 .. 0](term_25(k))', '0', 'part_4', 'sum[k = 1 .. n](term_25(k))', 'term_45'], valid: '0 <= index_2 <= 2^130 - 6 |- term_35 = term_14'}
      - {name: s121, rule: congruence, uses: [s98, s120], with: ['sum[k = 0 .. n](term_20(k)) = part_2', 'part_2', 'term_35', 'term_45'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](term_20(k)) = term_14'}
      - {name: s122, rule: congruence, with: ['part_1 * term_46', 'part_1', '[index_3 < 1]', '1'], valid: 'fact_5 and index_3 < 1 |- [index_3 < 1] * term_46 = term_46'}
      - {name: s123, rule: reindex, uses: [s87, s90, s122], with: ['index_3', 'term_47', 'sum[k = 0 .. 0](term_27(k))', 'index_3', 'index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- term_47 = sum[k = 0 .. 0](term_21(k))'}
      - {name: s124, rule: congruence, with: ['part_1 * term_46', 'part_1', '[index_3 >= 1]', '0'], valid: 'fact_5 and index_3 < 1 |- [index_3 >= 1] * term_46 = 0'}
      - {name: s125, rule: reindex, uses: [s93, s95, s124], with: ['index_3', 'term_48', 'sum[k = 1 .. n](term_27(k))', 'index_3', 'index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- term_48 = sum[k = 1 .. n](term_21(k))'}
      - {name: s126, rule: congruence, uses: [s123, s125], with: ['sum[k = 0 .. n](term_21(k)) = part_2 + part_3', 'part_2', 'term_47', 'sum[k = 0 .. 0](term_27(k))', 'part_3', 'term_48', 'sum[k = 1 .. n](term_27(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](term_21(k)) = term_49'}
      - {name: s127, rule: congruence, with: ['term_46 = term_36', 'index_3', 'index_3', '0'], valid: 'index_3 = 0 |- term_46 = term_36'}
      - {name: s128, rule: resolution, uses: [s78, s127], valid: '0 <= index_3 <= 0 |- term_46 = term_36'}
      - {name: s129, rule: sum, uses: [s128, s27], with: ['index_3', '[index_3 > 0] * 0', '1', 'sum[k = 0 .. 0](term_27(k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. 0](term_21(k)) = 0'}
      - {name: s130, rule: congruence, uses: [s102], with: ['block(n + 1 - index_3) * [part_1 = 1] * power[index_2](index_3)', 'part_1', '[index_3 >= 1]', '1'], valid: 'fact_7 |- term_46 = term_50'}
      - {name: s131, rule: sum, uses: [s130, s104], with: ['index_3', '0', '1', 'sum[k = 1 .. n](term_27(k))', '-1', 'sum[k = 1 .. n](block(1 + n + -1 * k) * power[index_2](k))'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](term_21(k)) = term_51'}
      - {name: s132, rule: congruence, with: ['part_1 * term_50', 'part_1', '1', '0'], valid: 'fact_7 and false |- 1 * term_50 = 0'}
      - {name: s133, rule: congruence, with: ['part_1 * term_50', 'part_1', 'term_39', '1'], valid: 'fact_7 |- term_39 * term_50 = term_50'}
      - {name: s134, rule: congruence, with: ['term_53', 'part_1', 'term_40', '0'], valid: 'fact_7 and (index_3 < 1 or n < index_3) |- term_52 = 0'}
      - {name: s135, rule: congruence, with: ['term_53', 'part_1', 'term_40', '1'], valid: 'fact_7 and (index_3 >= 1 and n >= index_3) |- term_52 = block(index_3) * power[index_2](n + 1 - index_3)'}
      - {name: s136, rule: reindex, uses: [s132, s109, s111, s133, s134, s135], with: ['index_3', 'sum[k = 1 .. n](1 * (block(1 + n + -1 * k) * power[index_2](k)))', 'sum[k = 1 .. n](term_43(k) * (block(1 + n + -1 * (1 + n + -1 * k)) * power[index_2](1 + n + -1 * k)))', '1 + n - index_3', '1 + n - index_3'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](1 * (block(1 + n + -1 * k) * power[index_2](k))) = sum[k = 1 .. n](block(k) * power[index_2](n + 1 - k) * [n >= k >= 1])'}
      - {name: s137, rule: congruence, uses: [s102, s107], with: ['block(index_3) * power[index_2](n + 1 - index_3) * [part_1 = 1 and part_4 = 1]', 'part_1', '[index_3 >= 1]', '1', 'part_4', '[n >= index_3]', '1'], valid: 'fact_7 |- block(index_3) * power[index_2](n + 1 - index_3) * [index_3 >= 1 and n >= index_3] = block(index_3) * power[index_2](n + 1 - index_3)'}
      - {name: s138, rule: sum, uses: [s137, s104], with: ['index_3', '0', '1', 'term_54', '-1', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](block(k) * power[index_2](n + 1 - k) * [n >= k >= 1]) = term_15'}
      - {name: s139, rule: congruence, uses: [s136, s138], with: ['term_51 = part_2', 'part_2', 'term_54', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- term_51 = term_15'}
      - {name: s140, rule: congruence, uses: [s131, s139], with: ['sum[k = 1 .. n](term_21(k)) = part_2', 'part_2', 'sum[k = 1 .. n](block(1 + n + -1 * k) * power[index_2](k))', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 1 .. n](term_21(k)) = term_15'}
      - {name: s141, rule: congruence, uses: [s129, s140], with: ['part_1 + part_4', 'part_1', 'sum[k = 0 .. 0](term_27(k))', '0', 'part_4', 'sum[k = 1 .. n](term_27(k))', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- term_49 = term_15'}
      - {name: s142, rule: congruence, uses: [s126, s141], with: ['sum[k = 0 .. n](term_21(k)) = part_2', 'part_2', 'term_49', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](term_21(k)) = term_15'}
      - {name: s143, rule: congruence, uses: [s86, s121, s142], with: ['d * part_1 + part_4 - part_5', 'part_1', 'term_23', '1', 'part_4', 'sum[k = 0 .. n](term_25(k))', 'term_45', 'part_5', 'sum[k = 0 .. n](term_27(k))', 'term_55'], valid: '0 <= index_2 <= 2^130 - 6 |- term_24 = d + term_14 - term_15'}
      - {name: s144, rule: congruence, uses: [s65, s143], with: ['term_22 = part_2', 'part_2', 'term_24', 'd - term_15 + term_14'], valid: '0 <= index_2 <= 2^130 - 6 |- term_22 = d + term_14 - term_15'}
      - {name: s145, rule: congruence, uses: [s144], with: ['[d + term_14 = term_15 + part_1]', 'part_1', 'term_26', 'd - term_15 + term_14'], valid: '0 <= index_2 <= 2^130 - 6 |- [d + term_14 = term_15 + term_22] = 1'}
      - {name: s146, rule: congruence, uses: [s145, s27], with: ['[sum[k = 0 .. n](term_8(k) * power[index_2](k)) = d + term_14 - term_15] = part_1', 'part_1', '1', '1'], valid: '0 <= index_2 <= 2^130 - 6 |- sum[k = 0 .. n](term_8(k) * power[index_2](k)) = d + term_14 - term_15'}
      - {name: s147, rule: congruence, uses: [s146], with: ['[part_1 mod (2^130 - 5) = 0]', 'part_1', 'sum[k = 0 .. n](term_8(k) * power[index_2](k))', 'd - term_15 + term_14'], valid: '0 <= index_2 <= 2^130 - 6 |- [sum[k = 0 .. n](term_8(k) * power[index_2](k)) mod (2^130 - 5) = 0] = term_16'}
      - {name: s148, rule: sum, uses: [s147], with: ['index_2', '0', '1', 'term_9', '-1', 'sum[k = 0 .. 2^130 - 6](term_11(k))'], valid: '|- term_9 = sum[k = 0 .. 2^130 - 6](term_10(k))'}
      - {name: s149, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'n >= term_56, sum[k = 2^106 .. 2^130 - 6](term_10(k)) >= 0, sum[k = 0 .. 2^130 - 6](term_10(k)) = sum[k = 2^106 .. 2^130 - 6](term_10(k)) + sum[k = 0 .. 2^106 - 1](term_10(k)), term_18 <= sum[k = 0 .. 2^106 - 1](term_10(k)), sum[k = 0 .. 2^130 - 6](term_10(k)) = term_56 |- n >= term_18'}
      - {name: s150, rule: resolution, uses: [s28, s41, s43, s57, s63, s148, s149], valid: '|- n >= term_18'}
      - {name: s151, rule: resolution, uses: [s150], valid: '|- n >= term_18'}
      - {name: s152, rule: sum, uses: [s104], with: ['index_3', '0', '1', 'term_58', '-1', 'term_55', '1', 'sum[k = 1 .. n](power[index_2](1 + n + -1 * k) * other(k))'], valid: 'fact_9 and 0 <= index_2 <= 2^106 - 1 |- term_57 = term_15 - term_14'}
      - {name: s153, rule: congruence, uses: [s152], with: ['[d = part_1 mod (2^130 - 5)]', 'part_1', 'term_58', 'term_15 - term_14'], valid: 'fact_9 and 0 <= index_2 <= 2^106 - 1 |- [d = term_57 mod (2^130 - 5)] = term_17'}
      - {name: s154, rule: sum, uses: [s153], with: ['index_2', '0', '1', 'term_60', '-1', 'term_19'], valid: 'fact_9 |- term_59 = term_18'}
      - {name: s155, rule: congruence, uses: [s154], with: ['1/2^106 * part_1', 'part_1', 'term_60', 'term_19'], valid: 'fact_9 |- term_59 / 2^106 = term_18 / 2^106'}
      - {name: s156, rule: pt-sample, uses: [s155], pt: 'fact_9 |- pt[R <-$ uniform(0, 2^106 - 1)]([d = term_61 mod (2^130 - 5)]) = term_18 / 2^106'}
      - {name: s157, rule: pt-assign, pt: '|- pt[U <- 0]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s158, rule: pt-assign, pt: '|- pt[V <- 0]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s159, rule: pt-assign, pt: '|- pt[I <- 1]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s160, rule: AS, PHL_d: '{ fact_10 } U <- (U + block(I)) * R mod (2^130 - 5) { fact_11 }'}
      - {name: s161, rule: AS, PHL_d: '{ fact_11 } V <- (V + other(I)) * R mod (2^130 - 5) { fact_12 }'}
      - {name: s162, rule: AS, PHL_d: '{ fact_12 } I <- I + 1 { fact_13 }'}
      - {name: s163, rule: SEQ, uses: [s161, s162], PHL_d: '{ fact_11 } code_1 { fact_13 }'}
      - {name: s164, rule: SEQ, uses: [s160, s163], PHL_d: '{ fact_10 } code_2 { fact_13 }'}
      - {name: s165, rule: range, with: ['sum[k = I .. I](term_63(k))', 'I'], valid: 'I = I |- sum[k = I .. I](term_62(k)) = R * block(I) - R * other(I)'}
      - {name: s166, rule: range, with: ['sum[k = 1 .. I](term_63(k))', '-1 + I'], valid: '1 <= I, I - 1 <= I |- sum[k = 1 .. I](term_62(k)) = term_64'}
      - {name: s167, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s168, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s169, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s171, rule: integer-power, uses: [s170], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s172, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s173, rule: congruence, uses: [s168, s169, s171, s172], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s174, rule: instance, uses: [s167, s173], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_5) * power[any_2](any_4)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_5 * any_2^any_4 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + -1 * (I - 1) >= 0, index_1 <= I - 1 |- I - index_1 >= 0'}
      - {name: s176, rule: instance, uses: [s174, s175], with: ['any_1', '0', 'any_2', 'R', 'any_3', 'R', 'any_4', 'I - index_1', 'any_5', '1'], valid: 'index_1 <= I - 1 |- (-1 * R^((I - index_1) + 1) + R^1 * R^(I - index_1)) mod 0 = 0'}
      - {name: s177, rule: congruence, uses: [s176], with: ['block(index_1) * hole_1 - other(index_1) * hole_1', 'hole_1', 'power[R](I + 1 - index_1)', 'R * power[R](I - index_1)'], valid: 'index_1 <= I - 1 |- block(index_1) * power[R](I + 1 - index_1) - other(index_1) * power[R](I + 1 - index_1) = R * (block(index_1) * power[R](I - index_1) - power[R](I - index_1) * other(index_1))'}
      - {name: s178, rule: sum, uses: [s177], with: ['index_1', '0', '1', 'sum[k = 1 .. I - 1](term_63(k))', '-R', 'term_65'], valid: 'I + -1 * (I - 1) >= 0, I - 1 >= 0 |- sum[k = 1 .. I - 1](term_62(k)) = R * term_65'}
      - {name: s179, rule: division, with: ['R * U + R * block(I)', '2^130 - 5'], valid: '|- (R * U + R * block(I)) mod (2^130 - 5) >= 0 and (R * U + R * block(I)) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s180, rule: arithmetic, with: ['1', '2^130 - 6', '1'], valid: '(R * U + R * block(I)) mod (2^130 - 5) <= 2^130 - 6, I >= 1 |- (2^130 - 6) * I >= (R * U + R * block(I)) mod (2^130 - 5)'}
      - {name: s181, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s182, rule: division, with: ['R * V + R * other(I)', '2^130 - 5'], valid: '|- (R * V + R * other(I)) mod (2^130 - 5) >= 0 and (R * V + R * other(I)) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s183, rule: arithmetic, with: ['1', '2^130 - 6', '1'], valid: '(R * V + R * other(I)) mod (2^130 - 5) <= 2^130 - 6, I >= 1 |- (2^130 - 6) * I >= (R * V + R * other(I)) mod (2^130 - 5)'}
      - {name: s184, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s185, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s186, rule: instance, uses: [s167], with: ['any_1', '2^130 - 5', 'any_2', 'term_66'], valid: 'R * block(I) = R * other(I) + sum[k = I .. I](term_62(k)) |- term_66 mod (2^130 - 5) = 0'}
      - {name: s187, rule: instance, uses: [s167], with: ['any_1', '2^130 - 5', 'any_2', 'term_67'], valid: 'sum[k = 1 .. I](term_62(k)) = term_64 |- term_67 mod (2^130 - 5) = 0'}
      - {name: s188, rule: instance, uses: [s185, s186, s187], with: ['any_1', '2^130 - 5', 'any_2', 'term_66', 'any_3', 'term_67', 'any_4', '1', 'any_5', '-1'], valid: 'R * block(I) = R * other(I) + sum[k = I .. I](term_62(k)), sum[k = 1 .. I](term_62(k)) = term_64 |- (1 * term_66 + -1 * term_67) mod (2^130 - 5) = 0'}
      - {name: s189, rule: instance, uses: [s167], with: ['any_1', '2^130 - 5', 'any_2', 'term_69'], valid: 'sum[k = 1 .. I - 1](term_62(k)) = R * term_68 |- term_69 mod (2^130 - 5) = 0'}
      - {name: s190, rule: instance, uses: [s167], with: ['any_1', '2^130 - 5', 'any_2', 'term_70'], valid: '(U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5) |- term_70 mod (2^130 - 5) = 0'}
      - {name: s191, rule: instance, uses: [s185, s190], with: ['any_1', '2^130 - 5', 'any_2', '0', 'any_3', 'U - V - term_68', 'any_4', '1', 'any_5', '1 * R'], valid: '(U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5) |- (0 + (1 * R) * (U - V - term_68)) mod (2^130 - 5) = 0'}
      - {name: s192, rule: instance, uses: [s185, s189, s191], with: ['any_1', '2^130 - 5', 'any_2', 'term_69', 'any_3', 'R * U - R * V - R * term_68', 'any_4', '1', 'any_5', '-1'], valid: 'sum[k = 1 .. I - 1](term_62(k)) = R * term_68, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5) |- (1 * term_69 + -1 * (R * U - R * V - R * term_68)) mod (2^130 - 5) = 0'}
      - {name: s193, rule: instance, uses: [s185, s188, s192], with: ['any_1', '2^130 - 5', 'any_2', 'R * block(I) - R * other(I) - sum[k = 1 .. I](term_62(k)) + sum[k = 1 .. I - 1](term_62(k))', 'any_3', '-(R * U) + R * V + sum[k = 1 .. I - 1](term_62(k))', 'any_4', '1', 'any_5', '-1'], valid: 'R * block(I) = R * other(I) + sum[k = I .. I](term_62(k)), sum[k = 1 .. I](term_62(k)) = term_64, sum[k = 1 .. I - 1](term_62(k)) = R * term_68, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5) |- (1 * (R * block(I) + sum[k = 1 .. I - 1](term_62(k)) - R * other(I) - sum[k = 1 .. I](term_62(k))) + -1 * (R * V + sum[k = 1 .. I - 1](term_62(k)) - R * U)) mod (2^130 - 5) = 0'}
      - {name: s194, rule: instance, uses: [s184, s193], with: ['any_1', '2^130 - 5', 'any_2', 'R * U + R * block(I) - R * V - R * other(I)', 'any_3', 'sum[k = 1 .. I](term_63(k))'], valid: 'R * block(I) = R * other(I) + sum[k = I .. I](term_62(k)), sum[k = 1 .. I](term_62(k)) = term_64, sum[k = 1 .. I - 1](term_62(k)) = R * term_68, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5) |- (R * U + R * block(I) - R * V - R * other(I)) mod (2^130 - 5) = sum[k = 1 .. I](term_62(k)) mod (2^130 - 5)'}
      - {name: s195, rule: resolution, uses: [s165, s166, s178, s179, s180, s181, s182, s183, s194], valid: 'fact_13 and I <= n |- fact_10'}
      - {name: s196, rule: CONS, uses: [s164, s195], PHL_d: '{ fact_13 and I <= n } code_2 { fact_13 }'}
      - {name: s197, rule: division, with: ['term_71', '2^130 - 5'], valid: '|- term_68 mod (2^130 - 5) >= 0 and term_68 mod (2^130 - 5) < 2^130 - 5'}
      - {name: s198, rule: division, with: ['term_72', '2^130 - 5'], valid: '|- term_61 mod (2^130 - 5) >= 0 and term_61 mod (2^130 - 5) < 2^130 - 5'}
      - {name: s199, rule: division, with: ['term_71', '2^130 - 5'], valid: '|- term_68 = (2^130 - 5) * (term_68 div (2^130 - 5)) + (term_68 mod (2^130 - 5))'}
      - {name: s200, rule: division, with: ['term_72', '2^130 - 5'], valid: '|- term_61 = (2^130 - 5) * (term_61 div (2^130 - 5)) + (term_61 mod (2^130 - 5))'}
      - {name: s201, rule: trichotomy, with: ['n - I', '-1'], valid: '|- n - I < -1, n + 1 = I, n - I > -1'}
      - {name: s202, rule: congruence, with: ['sum[k = 1 .. hole_1 - 1](block(k) * power[R](hole_1 + -1 * k) + -1 * other(k) * power[R](hole_1 + -1 * k))', 'hole_1', 'I', '1 + n'], valid: 'I = n + 1 |- term_68 = sum[k = 1 .. -1 + (n + 1)](block(k) * power[R]((n + 1) + -1 * k) + -1 * other(k) * power[R]((n + 1) + -1 * k))'}
      - {name: s203, rule: arithmetic, with: ['1', '1', '1'], valid: '[d = (U - V) mod (2^130 - 5)] <= 0, [d = term_61 mod (2^130 - 5)] >= 0 |- [d = (U - V) mod (2^130 - 5)] <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s204, rule: division, with: ['U - V', '2^130 - 5'], valid: '|- (U - V) mod (2^130 - 5) >= 0 and (U - V) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s205, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '-1', '2^130 - 5'], valid: 'term_61 mod (2^130 - 5) <= 2^130 - 6, (U - V) mod (2^130 - 5) >= 0, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5), term_68 = term_73, term_61 = term_74, term_68 = term_61 |- term_68 div (2^130 - 5) <= term_61 div (2^130 - 5)'}
      - {name: s206, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '1', '2^130 - 5'], valid: '(U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5), d = (U - V) mod (2^130 - 5), d + 1 <= term_61 mod (2^130 - 5), term_68 = term_73, term_61 = term_74, term_68 = term_61 |- term_68 div (2^130 - 5) >= term_61 div (2^130 - 5) + 1'}
      - {name: s207, rule: resolution, uses: [s205, s206], valid: '(U - V) mod (2^130 - 5) >= 0, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5), term_68 = term_73, term_61 = term_74, d = (U - V) mod (2^130 - 5), term_68 = term_61 |- term_61 mod (2^130 - 5) >= 2^130 - 5, d >= term_61 mod (2^130 - 5)'}
      - {name: s208, rule: arithmetic, with: ['1', '1', '1'], valid: '[d = (U - V) mod (2^130 - 5)] <= 1, [d = term_61 mod (2^130 - 5)] >= 1 |- [d = (U - V) mod (2^130 - 5)] <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s209, rule: trichotomy, with: ['d - (term_61 mod (2^130 - 5))', '0'], valid: '|- d - (term_61 mod (2^130 - 5)) < 0, d = term_61 mod (2^130 - 5), d - (term_61 mod (2^130 - 5)) > 0'}
      - {name: s210, rule: arithmetic, with: ['-1/(2^130 - 5)', '-1/(2^130 - 5)', '1/(2^130 - 5)', '1/(2^130 - 5)', '-1/(2^130 - 5)', '-1/(2^130 - 5)', '1'], valid: '(U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5), d = (U - V) mod (2^130 - 5), d >= (term_61 mod (2^130 - 5)) + 1, term_68 = term_73, term_61 = term_74, term_68 = term_61 |- term_68 div (2^130 - 5) + 1 <= term_61 div (2^130 - 5)'}
      - {name: s211, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '2^130 - 5'], valid: 'term_68 mod (2^130 - 5) <= 2^130 - 6, term_61 mod (2^130 - 5) >= 0, term_68 = term_73, term_61 = term_74, term_68 = term_61 |- term_68 div (2^130 - 5) >= term_61 div (2^130 - 5)'}
      - {name: s212, rule: resolution, uses: [s197, s198, s199, s200, s201, s202, s203, s204, s207, s208, s209, s210, s211], valid: 'fact_13 and not (I <= n) |- [d = (U - V) mod (2^130 - 5)] <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s213, rule: pt-assign, pt: '|- pt[U <- (U + block(I)) * R mod (2^130 - 5)]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s214, rule: pt-assign, pt: '|- pt[V <- (V + other(I)) * R mod (2^130 - 5)]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s215, rule: pt-assign, pt: '|- pt[I <- I + 1]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s216, rule: pt-seq, uses: [s214, s215], pt: '|- pt[code_1]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s217, rule: pt-seq, uses: [s213, s216], pt: '|- pt[code_2]([d = term_61 mod (2^130 - 5)]) = [d = term_61 mod (2^130 - 5)]'}
      - {name: s218, rule: pt-rewrite, uses: [s217], pt: 'fact_13 and I <= n |- pt[code_2]([d = term_61 mod (2^130 - 5)]) <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s219, rule: upper, uses: [s196, s212, s218], pt: 'fact_13 |- pt[while I <= n do { code_2 }]([d = (U - V) mod (2^130 - 5)]) <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s220, rule: AS, PHL_d: '{ fact_14 } I <- 1 { R >= 0 and R < 2^106 and U = 0 and V = 0 and I = 1 }'}
      - {name: s221, rule: division, with: ['U - V', '2^130 - 5'], valid: '|- U - V = (2^130 - 5) * ((U - V) div (2^130 - 5)) + ((U - V) mod (2^130 - 5))'}
      - {name: s222, rule: arithmetic, with: ['-1', '1'], valid: 'I = 1 |- I <= 1'}
      - {name: s223, rule: range, with: ['term_71', '-1 + I'], valid: 'I - 1 < 1 |- term_68 = 0'}
      - {name: s224, rule: arithmetic, with: ['1', '-1', '1', '1', '1', '1', '-1', '2^130 - 5'], valid: 'term_68 mod (2^130 - 5) <= 2^130 - 6, U = 0, V = 0, (U - V) mod (2^130 - 5) >= 0, term_68 = 0, U = term_75, term_68 = term_73 |- (U - V) div (2^130 - 5) <= term_68 div (2^130 - 5)'}
      - {name: s225, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1', '2^130 - 5'], valid: 'U = term_75, U = 0, V = 0, term_68 = 0, ((U - V) mod (2^130 - 5)) + 1 <= term_68 mod (2^130 - 5), term_68 = term_73 |- (U - V) div (2^130 - 5) >= term_68 div (2^130 - 5) + 1'}
      - {name: s226, rule: arithmetic, with: ['-1', '2^130 - 6', '1'], valid: 'V = 0, I = 1 |- V + (2^130 - 6) <= (2^130 - 6) * I'}
      - {name: s227, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s228, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I = 1, j >= 1, n >= j |- n + 1 >= I'}
      - {name: s229, rule: arithmetic, with: ['1', '1'], valid: 'U = 0 |- U >= 0'}
      - {name: s230, rule: arithmetic, with: ['-1', '1'], valid: 'U = 0 |- U <= 2^130 - 6'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'V = 0 |- V >= 0'}
      - {name: s232, rule: arithmetic, with: ['-1', '1'], valid: 'V = 0 |- V <= 2^130 - 6'}
      - {name: s233, rule: arithmetic, with: ['1', '1', '1'], valid: 'j >= 1, n >= j |- n >= 1'}
      - {name: s234, rule: arithmetic, with: ['-1', '2^130 - 6', '1'], valid: 'U = 0, I = 1 |- U + (2^130 - 6) <= (2^130 - 6) * I'}
      - {name: s235, rule: trichotomy, with: ['term_70', '0'], valid: '|- term_70 < 0, (U - V) mod (2^130 - 5) = term_68 mod (2^130 - 5), term_70 > 0'}
      - {name: s236, rule: arithmetic, with: ['-1/(2^130 - 5)', '1/(2^130 - 5)', '1/(2^130 - 5)', '1/(2^130 - 5)', '1/(2^130 - 5)', '1'], valid: 'U = 0, V = 0, term_68 mod (2^130 - 5) >= 0, (U - V) mod (2^130 - 5) >= (term_68 mod (2^130 - 5)) + 1, U = term_75 |- (U - V) div (2^130 - 5) <= -1'}
      - {name: s237, rule: arithmetic, with: ['1', '1', '-1', '-1', '2^130 - 5'], valid: '(U - V) mod (2^130 - 5) <= 2^130 - 6, U = 0, V = 0, U = term_75 |- (U - V) div (2^130 - 5) >= 0'}
      - {name: s238, rule: resolution, uses: [s204, s197, s221, s222, s223, s199, s224, s225, s226, s227, s10, s228, s229, s230, s231, s232, s233, s234, s235, s236, s237], valid: 'R >= 0 and R < 2^106 and U = 0 and V = 0 and I = 1 |- fact_13'}
      - {name: s239, rule: pt-seq, uses: [s159, s219, s220, s238], pt: 'fact_14 |- pt[code_3]([d = (U - V) mod (2^130 - 5)]) <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s240, rule: AS, PHL_d: '{ R >= 0 and R < 2^106 and U = 0 } V <- 0 { fact_14 }'}
      - {name: s241, rule: pt-seq, uses: [s158, s239, s240], pt: 'R >= 0 and R < 2^106 and U = 0 |- pt[V <- 0; code_3]([d = (U - V) mod (2^130 - 5)]) <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s242, rule: AS, PHL_d: '{ R >= 0 and R < 2^106 } U <- 0 { R >= 0 and R < 2^106 and U = 0 }'}
      - {name: s243, rule: pt-seq, uses: [s157, s241, s242], pt: 'R >= 0 and R < 2^106 |- pt[U <- 0; V <- 0; code_3]([d = (U - V) mod (2^130 - 5)]) <= [d = term_61 mod (2^130 - 5)]'}
      - {name: s244, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^106 - 1 -> k >= 0 and k < 2^106 } R <-$ uniform(0, 2^106 - 1) { R >= 0 and R < 2^106 }'}
      - {name: s245, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^106) and not (k >= 0 and not (k >= 2^106)))'], valid: 'not (term_76 >= 0 and not (term_76 >= 2^106) and not (term_76 >= 0 and not (term_76 >= 2^106))) |- forall k. k < 0 or k >= 2^106 or k >= 0 and k < 2^106'}
      - {name: s246, rule: resolution, uses: [s245], valid: '|- forall k. 0 <= k <= 2^106 - 1 -> k >= 0 and k < 2^106'}
      - {name: s247, rule: CONS, uses: [s244, s246], PHL_d: '{ true } R <-$ uniform(0, 2^106 - 1) { R >= 0 and R < 2^106 }'}
      - {name: s248, rule: CONS, uses: [s247], PHL_d: '{ fact_9 } R <-$ uniform(0, 2^106 - 1) { R >= 0 and R < 2^106 }'}
      - {name: s249, rule: pt-seq, uses: [s156, s243, s248], pt: 'fact_9 |- pt[code_4]([d = (U - V) mod (2^130 - 5)]) <= term_18 / 2^106'}
      - {name: s250, rule: preterm, uses: [s249], with: ['term_77'], valid: 'fact_9 |- term_77 <= term_18 / 2^106'}
      - {name: s251, rule: resolution, uses: [s250, s10], valid: '|- term_77 <= term_18 / 2^106'}
      - {name: s252, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_18, term_18 >= 2^106 * term_77 |- n >= 2^106 * term_77'}
      - {name: s253, rule: resolution, uses: [s151, s251, s252], valid: '|- n >= 2^106 * term_77'}
      - {name: s254, rule: expectation-bound, uses: [s253], with: ['true', 'n', 'P(true)', '-2^106', 'pt[code_4](P(d = (U - V) mod (2^130 - 5)))'], valid: '|- n * P(true) >= term_78'}
      - {name: s255, rule: arithmetic, with: ['1', '-1 * n', '1'], valid: 'n * P(true) >= term_78, P(true) = 1, term_78 > n |-'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'P(true) = 1 |- term_1 <= n / 2^106'}
      - {name: s257, rule: CONS, uses: [s9, s256], PHL: '{ P(true) = 1 } code_4 { P((U - V) mod (2^130 - 5) = d) <= n / 2^106 }'}
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: two_shares_are_uniform
    witness:
      parameters: {a: '1', b: '2', u: '0', v: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, any_2, any_1, any_3, any_4, any_5, any_6, hole_5;
      logical part_3, part_4;
      real hole_1, hole_2, hole_3, hole_4, part_2;
      program code_1 { A1 <-$ uniform(0, 2^255 - 20); A2 <-$ uniform(0, 2^255 - 20) }
      def term_1 = P((s + A1 * a + A2 * a^2) mod (2^255 - 19) = u and (s + A1 * b + A2 * b^2) mod (2^255 - 19) = v);
      def term_2 = 1/3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
      def fact_1 = a >= 1 and a < b and b < 2^255 - 19 and u >= 0 and u < 2^255 - 19 and v >= 0 and v < 2^255 - 19;
      def term_3(k) = sum[k1 = 0 .. 2^255 - 20]([u = (s + a * a * k1 + a * k) mod (2^255 - 19) and v = (s + b * b * k1 + b * k) mod (2^255 - 19)]);
      def term_4 = sum[k = 0 .. 2^255 - 20](term_3(k) / (2^255 - 19));
      def term_5(k) = sum[k1 = 0 .. 2^255 - 20]([u + -1 * ((s + a * a * k1 + a * k) mod (2^255 - 19)) = 0 and v + -1 * ((s + b * b * k1 + b * k) mod (2^255 - 19)) = 0]);
      def term_6 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20](1 * [u + -1 * ((s + a * k + a * a * k1) mod (2^255 - 19)) = 0 and v + -1 * ((s + b * k + b * b * k1) mod (2^255 - 19)) = 0]));
      def term_7 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([u = (s + a * k1 + a * a * k) mod (2^255 - 19) and v = (s + b * k1 + b * b * k) mod (2^255 - 19)]));
      def fact_2 = fact_1 and 0 <= index_1 <= 2^255 - 20;
      def fact_3 = fact_2 and 0 <= index_2 <= 2^255 - 20;
      def term_8 = (s + a * a * index_1 + a * index_2) mod (2^255 - 19);
      def term_9 = (s + b * b * index_1 + b * index_2) mod (2^255 - 19);
      def term_10 = [u = term_8] * [v = term_9];
      def term_11(k) = (s + a * a * index_1 + a * k) mod (2^255 - 19);
      def term_12(k) = (s + b * b * index_1 + b * k) mod (2^255 - 19);
      def term_13 = sum[k = 0 .. 2^255 - 20]([u = term_11(k) and v = term_12(k)]);
      def term_14 = sum[k = 0 .. 2^255 - 20]([u = term_11(k)] * [v = term_12(k)]);
      def term_15 = sum[k = 0 .. 2^255 - 20]([u + -1 * term_11(k) = 0] * [v + -1 * term_12(k) = 0]);
      def term_16 = 108781407489405633049073668800034336491428911;
      def term_17 = 10711144724408188653870700048814715666467829388961259103;
      def term_18 = 931218878435386497786796567938400535129069166394620456332928480626419;
      def term_19 = (a * a^(2^255 - 21) mod (2^255 - 19)) - 1;
      def term_20 = (index_2 + s * a^(2^255 - 21) + a * a * index_1 * a^(2^255 - 21) - u * a^(2^255 - 21)) mod (2^255 - 19);
      def term_21 = u * a^(2^255 - 21) - s * a^(2^255 - 21) - a * a * index_1 * a^(2^255 - 21);
      def fact_4 = 0 <= term_21 mod (2^255 - 19) <= 2^255 - 20;
      def term_22 = u + -1 * ((s + a * a * index_1 + a * (term_21 mod (2^255 - 19))) mod (2^255 - 19));
      def term_23 = [v + -1 * ((s + b * b * index_1 + b * (term_21 mod (2^255 - 19))) mod (2^255 - 19)) = 0];
      def term_24 = [fact_4 and term_22 = 0 and true] * term_23;
      def term_25 = [v = term_9] * [index_2 >= 0 and index_2 < 2^255 - 19 and u = term_8];
      def term_26 = (s + a * a * index_1 + a * u * a^(2^255 - 21) - a * s * a^(2^255 - 21) - a^3 * index_1 * a^(2^255 - 21)) mod (2^255 - 19);
      def term_27 = [fact_4 and term_22 = 0 and 0 = index_2];
      def fact_5 = index_2 = 0 and term_21 mod (2^255 - 19) >= 0 and term_21 mod (2^255 - 19) < 2^255 - 19 and u = term_26;
      def fact_6 = (fact_2 and 0 <= index_2 <= 0) and fact_5;
      def term_28 = (s + b * b * index_1 + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21) - a * a * b * index_1 * a^(2^255 - 21)) mod (2^255 - 19);
      def term_29 = [v = term_28] * [fact_5];
      def term_30 = sum[k = 0 .. 0]([v = term_28] * [term_21 mod (2^255 - 19) >= 0 and term_21 mod (2^255 - 19) < 2^255 - 19 and u = term_26 and k = 0]);
      def term_31 = [term_21 mod (2^255 - 19) >= 0 and term_21 mod (2^255 - 19) < 2^255 - 19 and u = term_26] * [v = term_28];
      def term_32 = [index_2 + 1 > 0] * term_31 - [index_2 > 0] * term_31;
      def term_33 = (u * a^(2^255 - 21) - a * index_1 - s * a^(2^255 - 21)) mod (2^255 - 19);
      def term_34 = (s + b * b * index_1 + b * u * a^(2^255 - 21) - a * b * index_1 - b * s * a^(2^255 - 21)) mod (2^255 - 19);
      def term_35 = [term_33 >= 0 and term_33 < 2^255 - 19 and u = u mod (2^255 - 19)] * [v = term_34];
      def term_36 = sum[k = 0 .. 2^255 - 20]([v = (s + b * b * k + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21) - a * b * k) mod (2^255 - 19)]);
      def term_37 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([u + -1 * ((s + a * k1 + a * a * k) mod (2^255 - 19)) = 0 and v + -1 * ((s + b * k1 + b * b * k) mod (2^255 - 19)) = 0]));
      def term_38(k) = [v + -1 * ((s + b * b * k + -1 * a * b * k + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) mod (2^255 - 19)) = 0];
      def term_39 = sum[k = 0 .. 2^255 - 20]([v + -1 * ((s + b * b * k + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21) + -1 * a * b * k) mod (2^255 - 19)) = 0]);
      def term_40 = b * b * (b * b - a * b)^(2^255 - 21) - a * b * (b * b - a * b)^(2^255 - 21);
      def term_41 = b * b * (b * b - a * b)^(2^255 - 21) - a * b * (b * b - a * b)^(2^255 - 21) - (b * b - a * b)^(2^255 - 20);
      def term_42 = (b * b - a * b)^(2^255 - 21) * (s + b * u * a^(2^255 - 21) - v - b * s * a^(2^255 - 21));
      def term_43 = (b * b - a * b) * (b * b - a * b)^(2^255 - 21) mod (2^255 - 19);
      def term_44 = s * (b * b - a * b)^(2^255 - 21);
      def term_45 = b * u * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21);
      def term_46 = v * (b * b - a * b)^(2^255 - 21);
      def term_47 = b * s * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21);
      def term_48 = (index_1 + term_44 + term_45 - term_46 - term_47) mod (2^255 - 19);
      def term_49 = (term_46 + term_47 - term_44 - term_45) mod (2^255 - 19);
      def term_50 = v + -1 * ((s + b * b * term_49 - a * b * term_49 + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) mod (2^255 - 19));
      def term_51 = [0 <= term_49 <= 2^255 - 20 and term_50 = 0 and true] * 1;
      def term_52 = (s + b * u * a^(2^255 - 21) + b * b * v * (b * b - a * b)^(2^255 - 21) + b^3 * s * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21) + a * b * s * (b * b - a * b)^(2^255 - 21) + a * b * b * u * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21) - b * s * a^(2^255 - 21) - b * b * s * (b * b - a * b)^(2^255 - 21) - b^3 * u * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21) - a * b * v * (b * b - a * b)^(2^255 - 21) - a * b * b * s * a^(2^255 - 21) * (b * b - a * b)^(2^255 - 21)) mod (2^255 - 19);
      def term_53 = [0 <= term_49 <= 2^255 - 20 and term_50 = 0 and 0 = index_1];
      def fact_7 = (fact_1 and 0 <= index_1 <= 0) and (index_1 = 0 and term_49 >= 0 and term_49 < 2^255 - 19 and v = term_52);
      def term_54 = [index_1 = 0 and term_49 >= 0 and term_49 < 2^255 - 19 and v = term_52];
      def term_55 = sum[k = 0 .. 0]([k = 0 and term_49 >= 0 and term_49 < 2^255 - 19 and v = term_52]);
      def term_56 = [term_49 >= 0 and term_49 < 2^255 - 19 and v = term_52];
      def term_57 = [index_1 + 1 > 0] * term_56 - [index_1 > 0] * term_56;
      def term_58 = sum[k = 0 .. 2^255 - 20]([u = (s + a * A1 + a * a * k) mod (2^255 - 19) and v = (s + b * A1 + b * b * k) mod (2^255 - 19)]) / (2^255 - 19);
      def fact_8 = u = (s + a * A1 + a * a * A2) mod (2^255 - 19) and v = (s + b * A1 + b * b * A2) mod (2^255 - 19);
      def term_59 = -1/3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
      def term_60 = 3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](term_1) = term_2 } A1 <-$ uniform(0, 2^255 - 20) { pt[A2 <-$ uniform(0, 2^255 - 20)](term_1) = term_2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[A2 <-$ uniform(0, 2^255 - 20)](term_1) = term_2 } A2 <-$ uniform(0, 2^255 - 20) { term_1 = term_2 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[code_1](term_1) = term_2 } code_1 { term_1 = term_2 }'}
      - {name: s4, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * term_5(k))', '-1/(2^255 - 19)', 'sum[k = 0 .. 2^255 - 20](term_5(k))'], valid: 'fact_1 |- term_4 = sum[k = 0 .. 2^255 - 20](term_3(k)) / (2^255 - 19)'}
      - {name: s5, rule: exchange, with: ['term_6'], valid: 'fact_1 |- term_6 = term_7'}
      - {name: s6, rule: congruence, with: ['[part_1 = 1 and v = term_9]', 'part_1', '[u = term_8]', '0'], valid: 'fact_3 and u != term_8 |- [u = term_8 and v = term_9] = 0'}
      - {name: s7, rule: congruence, uses: [s6], with: ['[u = term_8 and v = term_9] = 0 + part_1 * [v = term_9]', 'part_1', '[u = term_8]', '0'], valid: 'fact_3 and u != term_8 |- [u = term_8 and v = term_9] = 0 + term_10'}
      - {name: s8, rule: congruence, with: ['[part_1 = 1 and v = term_9]', 'part_1', '[u = term_8]', '1'], valid: 'fact_3 and u = term_8 |- [u = term_8 and v = term_9] = [v = term_9]'}
      - {name: s9, rule: congruence, uses: [s8], with: ['[u = term_8 and v = term_9] = 0 + part_1 * [v = term_9]', 'part_1', '[u = term_8]', '1'], valid: 'fact_3 and u = term_8 |- [u = term_8 and v = term_9] = 0 + term_10'}
      - {name: s10, rule: resolution, uses: [s7, s9], valid: 'fact_3 |- [u = term_8 and v = term_9] = 0 + term_10'}
      - {name: s11, rule: sum, uses: [s10], with: ['index_2', '0', '1', 'sum[k = 0 .. 2^255 - 20]([u + -1 * term_11(k) = 0 and v + -1 * term_12(k) = 0])', '-1', 'sum[k = 0 .. 2^255 - 20](0)', '-1', 'term_15'], valid: 'fact_2 |- term_13 = term_14'}
      - {name: s12, rule: congruence, with: ['part_1 * [v = term_9]', 'part_1', '[u = term_8]', '0'], valid: 'fact_3 and u != term_8 |- term_10 = 0'}
      - {name: s13, rule: resolution, valid: '|- true'}
      - {name: s14, rule: resolution, valid: 'fact_3 |- 0 <= index_2 <= 2^255 - 20'}
      - {name: s15, rule: quotient, uses: [s14], with: ['index_2', '2^255 - 19', '0'], valid: 'fact_3 and u = term_8 |- index_2 = index_2 mod (2^255 - 19)'}
      - {name: s16, rule: division, with: ['a * a^(2^255 - 21)', '2^255 - 19'], valid: '|- a * a^(2^255 - 21) mod (2^255 - 19) >= 0 and a * a^(2^255 - 21) mod (2^255 - 19) < 2^255 - 19'}
      - {name: s17, rule: arithmetic, with: ['1', '1'], valid: 'a * a^(2^255 - 21) mod (2^255 - 19) <= 2^255 - 20 |- a * a^(2^255 - 21) mod (2^255 - 19) <= 2^255 - 19'}
      - {name: s18, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s19, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s20, rule: pocklington, uses: [s18], with: ['13', '2', '2'], valid: '|- prime(13)'}
      - {name: s21, rule: pocklington, uses: [s18], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s22, rule: pocklington, uses: [s18, s21], with: ['11', '2', '2', '5', '2'], valid: '|- prime(11)'}
      - {name: s23, rule: pocklington, uses: [s18, s19, s22], with: ['67', '2', '2', '3', '2', '11', '2'], valid: '|- prime(67)'}
      - {name: s24, rule: pocklington, uses: [s18], with: ['17', '2', '3'], valid: '|- prime(17)'}
      - {name: s25, rule: pocklington, uses: [s18, s24], with: ['137', '2', '3', '17', '2'], valid: '|- prime(137)'}
      - {name: s26, rule: pocklington, uses: [s18, s25], with: ['1097', '2', '3', '137', '2'], valid: '|- prime(1097)'}
      - {name: s27, rule: pocklington, uses: [s18, s19, s20, s26], with: ['256699', '2', '2', '3', '2', '13', '2', '1097', '2'], valid: '|- prime(256699)'}
      - {name: s28, rule: pocklington, uses: [s18, s19, s20, s23, s27], with: ['116890712929308397', '2', '2', '3', '2', '13', '2', '67', '2', '256699', '2'], valid: '|- prime(116890712929308397)'}
      - {name: s29, rule: elliptic, uses: [s28], with: ['53388781113819822973117', '116890712929308397', '0', '40005557169428146562892', '7844909596691200811808'], valid: '|- prime(53388781113819822973117)'}
      - {name: s30, rule: elliptic, uses: [s29], with: ['1704144071989475656723444491046513', '53388781113819822973117', '0', '1191654935600997256754865470896654', '17167357702416742890590089081158'], valid: '|- prime(1704144071989475656723444491046513)'}
      - {name: s31, rule: elliptic, uses: [s30], with: ['term_16', '1704144071989475656723444491046513', '0', '37464220577277772032214177463846227649764270', '60357300357779200784220595067241357436620072'], valid: '|- prime(term_16)'}
      - {name: s32, rule: elliptic, uses: [s31], with: ['term_17', 'term_16', '0', '6293848064573164776639096323253246927879908884265632176', '2427750703597712911567488681612567598475507028444665118'], valid: '|- prime(term_17)'}
      - {name: s33, rule: elliptic, uses: [s32], with: ['term_18', 'term_17', '0', '695005168686010216875231585164084977198017950057549703459687186252667', '712260925702323762956333177836728473081010172693185895851891945662397'], valid: '|- prime(term_18)'}
      - {name: s34, rule: elliptic, uses: [s33], with: ['2^255 - 19', 'term_18', '0', '10813460108554122982439059190850655725715610927654924231671898771560248828930', '7528549414534805160618556785450084296702304608459092016708915190994093753544'], valid: '|- prime(2^255 - 19)'}
      - {name: s35, rule: division, with: ['a', '2^255 - 19'], valid: '|- a = (2^255 - 19) * (a div (2^255 - 19)) + (a mod (2^255 - 19))'}
      - {name: s36, rule: arithmetic, with: ['1/(2^255 - 19)', '-1/(2^255 - 19)', '-1/(2^255 - 19)', '1'], valid: 'a >= 1, a mod (2^255 - 19) = 0, a = (a mod (2^255 - 19)) + (2^255 - 19) * (a div (2^255 - 19)) |- a div (2^255 - 19) >= 1'}
      - {name: s37, rule: arithmetic, with: ['1', '1', '1', '1', '2^255 - 19'], valid: 'b <= 2^255 - 20, a + 1 <= b, a mod (2^255 - 19) = 0, a = (a mod (2^255 - 19)) + (2^255 - 19) * (a div (2^255 - 19)) |- a div (2^255 - 19) <= 0'}
      - {name: s38, rule: resolution, uses: [s35, s36, s37], valid: 'fact_2 |- a mod (2^255 - 19) != 0'}
      - {name: s39, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_5) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_5', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s40, rule: instance, uses: [s39], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', '0', 'any_4', '-1', 'any_5', '0'], valid: 'any_2 mod any_1 = 0 |- (-any_2 + 0) mod any_1 = 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: 'any_2 < 0 |- -any_2 >= 0'}
      - {name: s42, rule: quotient, with: ['any_2', 'any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1 |- any_2 = any_2 mod any_1'}
      - {name: s43, rule: resolution, valid: 'any_2 mod any_1 = 0 |- any_2 mod any_1 = 0'}
      - {name: s44, rule: congruence, uses: [s42, s43], with: ['1 * hole_1 + 1 * hole_2', 'hole_1', 'any_2', 'any_2 mod any_1', 'hole_2', 'any_2 mod any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1, any_2 mod any_1 = 0 |- any_2 = 0'}
      - {name: s45, rule: quotient, with: ['-any_2', 'any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1 |- -any_2 = -any_2 mod any_1'}
      - {name: s46, rule: resolution, valid: '-any_2 mod any_1 = 0 |- -any_2 mod any_1 = 0'}
      - {name: s47, rule: congruence, uses: [s45, s46], with: ['1 * hole_1 + 1 * hole_2', 'hole_1', '-any_2', '-any_2 mod any_1', 'hole_2', '-any_2 mod any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1, -any_2 mod any_1 = 0 |- -any_2 = 0'}
      - {name: s48, rule: resolution, uses: [s40, s41, s44, s47], valid: 'any_2 mod any_1 = 0, any_2 < any_1, -any_2 < any_1 |- any_2 = 0'}
      - {name: s49, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s50, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s51, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s53, rule: integer-power, uses: [s52], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s54, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s55, rule: congruence, uses: [s50, s51, s53, s54], with: ['power[any_2](any_5) * hole_1 + any_2^any_4 * hole_2 - hole_3 - hole_4', 'hole_1', 'power[any_2](any_4)', 'any_2^any_4', 'hole_2', 'power[any_2](any_5)', 'any_2^any_5', 'hole_3', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_4', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s56, rule: instance, uses: [s49, s55], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s57, rule: instance, uses: [s56], with: ['any_1', '2^255 - 19', 'any_2', 'a', 'any_3', 'a', 'any_4', '2^255 - 21', 'any_5', '1'], valid: '|- (-a^(2^255 - 20) + a^(2^255 - 21) * a^1) mod (2^255 - 19) = 0'}
      - {name: s58, rule: fermat, with: ['any_1', 'any_2'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- any_2^(any_1 - 1) mod any_1 = 1'}
      - {name: s59, rule: instance, uses: [s49, s58], with: ['any_1', 'any_1', 'any_2', '-1 + (any_2^(any_1 - 1) mod any_1)'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- ((any_2^(any_1 - 1) mod any_1) - 1) mod any_1 = 0'}
      - {name: s60, rule: instance, uses: [s59], with: ['any_1', '2^255 - 19', 'any_2', 'a'], valid: 'prime(2^255 - 19), a mod (2^255 - 19) != 0 |- ((a^(2^255 - 20) mod (2^255 - 19)) - 1) mod (2^255 - 19) = 0'}
      - {name: s61, rule: instance, uses: [s39, s60], with: ['any_1', '2^255 - 19', 'any_2', '-1 + a^(2^255 - 20)', 'any_3', '0', 'any_4', 'a^0', 'any_5', '-1'], valid: 'prime(2^255 - 19), a mod (2^255 - 19) != 0 |- (a^0 * (a^(2^255 - 20) - 1) + 0) mod (2^255 - 19) = 0'}
      - {name: s62, rule: instance, uses: [s39, s57, s61], with: ['any_1', '2^255 - 19', 'any_2', '-a^(2^255 - 20) + a * a^(2^255 - 21)', 'any_3', '-1 + a^(2^255 - 20)', 'any_4', '1', 'any_5', '1'], valid: 'prime(2^255 - 19), a mod (2^255 - 19) != 0 |- (1 * (a * a^(2^255 - 21) - a^(2^255 - 20)) + 1 * (a^(2^255 - 20) - 1)) mod (2^255 - 19) = 0'}
      - {name: s63, rule: instance, uses: [s48, s62], with: ['any_1', '2^255 - 19', 'any_2', '-1 + (a * a^(2^255 - 21) mod (2^255 - 19))'], valid: 'term_19 < 2^255 - 19, -term_19 < 2^255 - 19, prime(2^255 - 19), a mod (2^255 - 19) != 0 |- term_19 = 0'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'a * a^(2^255 - 21) mod (2^255 - 19) >= 0 |- a * a^(2^255 - 21) mod (2^255 - 19) >= -(2^255 - 21)'}
      - {name: s65, rule: resolution, uses: [s16, s17, s34, s38, s63, s64], valid: 'fact_2 |- a * a^(2^255 - 21) mod (2^255 - 19) = 1'}
      - {name: s66, rule: congruence, uses: [s65], with: ['(a^(2^255 - 21) * (s + a * a * index_1 - u) + index_2 * part_1) mod (2^255 - 19)', 'part_1', 'a * a^(2^255 - 21) mod (2^255 - 19)', '1'], valid: 'fact_2 |- (a^(2^255 - 21) * (s + a * a * index_1 - u) + index_2 * (a * a^(2^255 - 21) mod (2^255 - 19))) mod (2^255 - 19) = term_20'}
      - {name: s67, rule: resolution, valid: 'fact_3 and u = term_8 |- u = term_8'}
      - {name: s68, rule: congruence, uses: [s67], with: ['a^(2^255 - 21) * part_1 mod (2^255 - 19)', 'part_1', '-u + term_8', '0'], valid: 'fact_3 and u = term_8 |- a^(2^255 - 21) * (term_8 - u) mod (2^255 - 19) = 0'}
      - {name: s69, rule: congruence, uses: [s66, s68], with: ['term_20 = part_2', 'part_2', '(s * a^(2^255 - 21) + a * a * index_1 * a^(2^255 - 21) + a * a^(2^255 - 21) * index_2 - u * a^(2^255 - 21)) mod (2^255 - 19)', '0'], valid: 'fact_3 and u = term_8 |- term_20 = 0'}
      - {name: s70, rule: residue, uses: [s69], with: ['index_2', 'term_21', '2^255 - 19'], valid: 'fact_3 and u = term_8 |- index_2 mod (2^255 - 19) = term_21 mod (2^255 - 19)'}
      - {name: s71, rule: congruence, uses: [s15, s70], with: ['index_2 = part_2', 'part_2', 'index_2 mod (2^255 - 19)', 'term_21 mod (2^255 - 19)'], valid: 'fact_3 and u = term_8 |- index_2 = term_21 mod (2^255 - 19)'}
      - {name: s72, rule: congruence, uses: [s71], with: ['[0 <= part_1 <= 2^255 - 20 and u = (s + a * a * index_1 + a * part_1) mod (2^255 - 19) and true] * [v = (s + b * b * index_1 + b * part_1) mod (2^255 - 19)]', 'part_1', 'term_21 mod (2^255 - 19)', 'index_2'], valid: 'fact_3 and u = term_8 |- term_24 = term_25'}
      - {name: s73, rule: congruence, with: ['part_1 * [v = term_9]', 'part_1', '[0 <= index_2 <= 2^255 - 20 and u = term_8 and true]', '1'], valid: 'fact_3 and u = term_8 |- [0 <= index_2 <= 2^255 - 20 and u = term_8 and true] * [v = term_9] = [v = term_9]'}
      - {name: s74, rule: congruence, uses: [s72, s73], with: ['term_24 = part_2', 'part_2', 'term_25', '[v = term_9]'], valid: 'fact_3 and u = term_8 |- term_24 = [v = term_9]'}
      - {name: s75, rule: congruence, with: ['part_1 * [v = term_9]', 'part_1', '[u = term_8]', '1'], valid: 'fact_3 and u = term_8 |- term_10 = [v = term_9]'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['term_24 = part_2', 'part_2', '[v = term_9]', 'term_10'], valid: 'fact_3 and u = term_8 |- term_24 = term_10'}
      - {name: s77, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_27', '0'], valid: '(fact_2 and 0 <= index_2 <= 0) and (index_2 != 0 or term_21 mod (2^255 - 19) < 0 or term_21 mod (2^255 - 19) >= 2^255 - 19 or u != term_26) |- term_27 * term_23 = 0'}
      - {name: s78, rule: congruence, with: ['part_1 * term_23', 'part_1', '[term_22 = 0]', '1'], valid: 'fact_6 |- [term_22 = 0] * term_23 = [v = term_28]'}
      - {name: s79, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_27', '1'], valid: 'fact_6 |- term_27 * term_23 = [v = term_28]'}
      - {name: s80, rule: congruence, uses: [s78, s79], with: ['[term_22 = 0] * term_23 = part_2', 'part_2', '[v = term_28]', 'term_29'], valid: 'fact_6 |- [term_22 = 0] * term_23 = term_29'}
      - {name: s81, rule: reindex, uses: [s12, s13, s71, s76, s77, s80], with: ['index_2', 'term_15', 'sum[k = 0 .. 0]([fact_4 and term_22 = 0 and 0 = k] * term_23)', '0', 'term_21 mod (2^255 - 19)'], valid: 'fact_2 |- term_14 = term_30'}
      - {name: s82, rule: congruence, uses: [s81], with: ['sum[k = 0 .. 2^255 - 20](0) + part_2', 'part_2', 'term_15', 'term_30'], valid: 'fact_2 |- sum[k = 0 .. 2^255 - 20](0) + term_14 = term_30'}
      - {name: s83, rule: congruence, uses: [s11, s82], with: ['term_13 = part_2', 'part_2', 'term_15', 'term_30'], valid: 'fact_2 |- term_13 = term_30'}
      - {name: s84, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s85, rule: resolution, uses: [s84], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s86, rule: congruence, with: ['term_29 = term_32', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_29 = term_32'}
      - {name: s87, rule: resolution, uses: [s85, s86], valid: '0 <= index_2 <= 0 |- term_29 = term_32'}
      - {name: s88, rule: sum, uses: [s87, s13], with: ['index_2', '[index_2 > 0] * term_31', '1', 'term_30'], valid: 'fact_2 |- term_30 = term_31'}
      - {name: s89, rule: congruence, uses: [s65], with: ['((u * a^(2^255 - 21) - s * a^(2^255 - 21)) + -(a * index_1) * part_1) mod (2^255 - 19)', 'part_1', 'a * a^(2^255 - 21) mod (2^255 - 19)', '1'], valid: 'fact_2 |- ((u * a^(2^255 - 21) - s * a^(2^255 - 21)) + -(a * index_1) * (a * a^(2^255 - 21) mod (2^255 - 19))) mod (2^255 - 19) = term_33'}
      - {name: s90, rule: congruence, uses: [s65], with: ['((s + a * a * index_1) + (u - s - a * a * index_1) * part_1) mod (2^255 - 19)', 'part_1', 'a * a^(2^255 - 21) mod (2^255 - 19)', '1'], valid: 'fact_2 |- ((s + a * a * index_1) + (u - s - a * a * index_1) * (a * a^(2^255 - 21) mod (2^255 - 19))) mod (2^255 - 19) = u mod (2^255 - 19)'}
      - {name: s91, rule: congruence, uses: [s65], with: ['((s + b * b * index_1 + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) + -(a * b * index_1) * part_1) mod (2^255 - 19)', 'part_1', 'a * a^(2^255 - 21) mod (2^255 - 19)', '1'], valid: 'fact_2 |- ((s + b * b * index_1 + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) + -(a * b * index_1) * (a * a^(2^255 - 21) mod (2^255 - 19))) mod (2^255 - 19) = term_34'}
      - {name: s92, rule: congruence, uses: [s89, s90, s91], with: ['[part_1 >= 0 and part_1 < 2^255 - 19 and u = part_3] * [v = part_4]', 'part_1', 'term_21 mod (2^255 - 19)', 'term_33', 'part_3', 'term_26', 'u mod (2^255 - 19)', 'part_4', 'term_28', 'term_34'], valid: 'fact_2 |- term_31 = term_35'}
      - {name: s93, rule: division, with: ['-(a * index_1) + u * a^(2^255 - 21) - s * a^(2^255 - 21)', '2^255 - 19'], valid: '|- term_33 >= 0 and term_33 < 2^255 - 19'}
      - {name: s94, rule: resolution, uses: [s93], valid: 'fact_2 |- term_33 >= 0'}
      - {name: s95, rule: resolution, uses: [s93], valid: 'fact_2 |- term_33 < 2^255 - 19'}
      - {name: s96, rule: resolution, valid: 'fact_2 |- 0 <= u + 0 <= 2^255 - 20'}
      - {name: s97, rule: quotient, uses: [s96], with: ['u', '2^255 - 19', '0'], valid: 'fact_2 |- u mod (2^255 - 19) = u'}
      - {name: s98, rule: congruence, uses: [s94, s95, s97], with: ['[part_1 = 1 and part_3 != 1 and u = part_4] * [v = term_34]', 'part_1', '[term_33 >= 0]', '1', 'part_3', '[term_33 >= 2^255 - 19]', '0', 'part_4', 'u mod (2^255 - 19)', 'u'], valid: 'fact_2 |- term_35 = [v = term_34]'}
      - {name: s99, rule: congruence, uses: [s92, s98], with: ['term_31 = part_2', 'part_2', 'term_35', '[v = term_34]'], valid: 'fact_2 |- term_31 = [v = term_34]'}
      - {name: s100, rule: congruence, uses: [s88, s99], with: ['term_30 = part_2', 'part_2', 'term_31', '[v = term_34]'], valid: 'fact_2 |- term_30 = [v = term_34]'}
      - {name: s101, rule: congruence, uses: [s83, s100], with: ['term_13 = part_2', 'part_2', 'term_30', '[v = term_34]'], valid: 'fact_2 |- term_13 = [v = term_34]'}
      - {name: s102, rule: sum, uses: [s101], with: ['index_1', '0', '1', 'term_37', '-1', 'sum[k = 0 .. 2^255 - 20](term_38(k))'], valid: 'fact_1 |- term_7 = term_36'}
      - {name: s103, rule: congruence, uses: [s5, s102], with: ['sum[k = 0 .. 2^255 - 20](term_3(k)) = part_2', 'part_2', 'term_37', 'term_39'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) = term_36'}
      - {name: s104, rule: congruence, with: ['part_1 * 1', 'part_1', '[v = term_34]', '0'], valid: 'fact_2 and v != term_34 |- [v = term_34] * 1 = 0'}
      - {name: s105, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s106, rule: quotient, uses: [s105], with: ['index_1', '2^255 - 19', '0'], valid: 'fact_2 and v = term_34 |- index_1 = index_1 mod (2^255 - 19)'}
      - {name: s107, rule: division, with: ['term_40', '2^255 - 19'], valid: '|- term_40 mod (2^255 - 19) >= 0 and term_40 mod (2^255 - 19) < 2^255 - 19'}
      - {name: s108, rule: arithmetic, with: ['1', '1'], valid: 'term_40 mod (2^255 - 19) <= 2^255 - 20 |- term_40 mod (2^255 - 19) <= 2^255 - 19'}
      - {name: s109, rule: arithmetic, with: ['1', '1', '1'], valid: 'b <= 2^255 - 20, a >= 1 |- a + (2^255 - 20) >= b'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: 'b = 2^255 - 19 |- b >= 2^255 - 19'}
      - {name: s111, rule: arithmetic, with: ['1', '1'], valid: 'b <= 2^255 - 20 |- b <= 2^256 - 39'}
      - {name: s112, rule: arithmetic, with: ['1', '1', '1'], valid: 'a >= 1, a + 1 <= b |- b >= 1'}
      - {name: s113, rule: instance, uses: [s49], with: ['any_1', '2^255 - 19', 'any_2', 'b mod (2^255 - 19)'], valid: 'b mod (2^255 - 19) = 0 |- (b mod (2^255 - 19)) mod (2^255 - 19) = 0'}
      - {name: s114, rule: instance, uses: [s48, s113], with: ['any_1', '2^255 - 19', 'any_2', '-(2^255 - 19) + b'], valid: 'b - (2^255 - 19) < 2^255 - 19, -(b - (2^255 - 19)) < 2^255 - 19, b mod (2^255 - 19) = 0 |- b - (2^255 - 19) = 0'}
      - {name: s115, rule: instance, uses: [s49], with: ['any_1', '2^255 - 19', 'any_2', '(b * b - a * b) mod (2^255 - 19)'], valid: '(b * b - a * b) mod (2^255 - 19) = 0 |- ((b * b - a * b) mod (2^255 - 19)) mod (2^255 - 19) = 0'}
      - {name: s116, rule: prime-product, uses: [s115], with: ['2^255 - 19', 'b', '-a + b'], valid: 'prime(2^255 - 19), (b * b - a * b) mod (2^255 - 19) = 0 |- b mod (2^255 - 19) = 0, (b - a) mod (2^255 - 19) = 0'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'a + 1 <= b |- a <= b + (2^255 - 20)'}
      - {name: s118, rule: instance, uses: [s49], with: ['any_1', '2^255 - 19', 'any_2', '(b - a) mod (2^255 - 19)'], valid: '(b - a) mod (2^255 - 19) = 0 |- ((b - a) mod (2^255 - 19)) mod (2^255 - 19) = 0'}
      - {name: s119, rule: instance, uses: [s39, s118], with: ['any_1', '2^255 - 19', 'any_2', '0', 'any_3', '-a + b', 'any_4', '1', 'any_5', '-1'], valid: '(b - a) mod (2^255 - 19) = 0 |- (0 + -1 * (b - a)) mod (2^255 - 19) = 0'}
      - {name: s120, rule: instance, uses: [s48, s119], with: ['any_1', '2^255 - 19', 'any_2', 'a - b'], valid: 'a - b < 2^255 - 19, -(a - b) < 2^255 - 19, (b - a) mod (2^255 - 19) = 0 |- a = b'}
      - {name: s121, rule: arithmetic, with: ['1', '1'], valid: 'a = b |- a >= b'}
      - {name: s122, rule: resolution, uses: [s109, s110, s111, s112, s114, s34, s116, s117, s120, s121], valid: 'fact_1 |- (b * b - a * b) mod (2^255 - 19) != 0'}
      - {name: s123, rule: instance, uses: [s59], with: ['any_1', '2^255 - 19', 'any_2', 'b * b - a * b'], valid: 'prime(2^255 - 19), (b * b - a * b) mod (2^255 - 19) != 0 |- (((b * b - a * b)^(2^255 - 20) mod (2^255 - 19)) - 1) mod (2^255 - 19) = 0'}
      - {name: s124, rule: instance, uses: [s56], with: ['any_1', '2^255 - 19', 'any_2', 'b * b - a * b', 'any_3', 'b * b - a * b', 'any_4', '2^255 - 21', 'any_5', '1'], valid: '|- (-(b * b - a * b)^(2^255 - 20) + (b * b - a * b)^(2^255 - 21) * (b * b - a * b)^1) mod (2^255 - 19) = 0'}
      - {name: s125, rule: instance, uses: [s39, s123, s124], with: ['any_1', '2^255 - 19', 'any_2', '-1 + (b * b - a * b)^(2^255 - 20)', 'any_3', 'term_41', 'any_4', '1', 'any_5', '1'], valid: 'prime(2^255 - 19), (b * b - a * b) mod (2^255 - 19) != 0 |- (1 * ((b * b - a * b)^(2^255 - 20) - 1) + 1 * term_41) mod (2^255 - 19) = 0'}
      - {name: s126, rule: instance, uses: [s48, s125], with: ['any_1', '2^255 - 19', 'any_2', '-1 + (term_40 mod (2^255 - 19))'], valid: '(term_40 mod (2^255 - 19)) - 1 < 2^255 - 19, -((term_40 mod (2^255 - 19)) - 1) < 2^255 - 19, prime(2^255 - 19), (b * b - a * b) mod (2^255 - 19) != 0 |- (term_40 mod (2^255 - 19)) - 1 = 0'}
      - {name: s127, rule: arithmetic, with: ['1', '1'], valid: 'term_40 mod (2^255 - 19) >= 0 |- term_40 mod (2^255 - 19) >= -(2^255 - 21)'}
      - {name: s128, rule: resolution, uses: [s107, s108, s34, s122, s126, s127], valid: 'fact_1 |- term_40 mod (2^255 - 19) = 1'}
      - {name: s129, rule: congruence, uses: [s128], with: ['(term_42 + index_1 * part_1) mod (2^255 - 19)', 'part_1', 'term_43', '1'], valid: 'fact_1 |- (term_42 + index_1 * term_43) mod (2^255 - 19) = term_48'}
      - {name: s130, rule: resolution, valid: 'fact_2 and v = term_34 |- v = term_34'}
      - {name: s131, rule: congruence, uses: [s130], with: ['(b * b - a * b)^(2^255 - 21) * part_1 mod (2^255 - 19)', 'part_1', '-v + term_34', '0'], valid: 'fact_2 and v = term_34 |- (b * b - a * b)^(2^255 - 21) * (term_34 - v) mod (2^255 - 19) = 0'}
      - {name: s132, rule: congruence, uses: [s129, s131], with: ['term_48 = part_2', 'part_2', '(term_44 + b * b * index_1 * (b * b - a * b)^(2^255 - 21) + term_45 - term_46 - a * b * index_1 * (b * b - a * b)^(2^255 - 21) - term_47) mod (2^255 - 19)', '0'], valid: 'fact_2 and v = term_34 |- term_48 = 0'}
      - {name: s133, rule: residue, uses: [s132], with: ['index_1', 'term_46 - term_44 - term_45 + term_47', '2^255 - 19'], valid: 'fact_2 and v = term_34 |- index_1 mod (2^255 - 19) = term_49'}
      - {name: s134, rule: congruence, uses: [s106, s133], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^255 - 19)', 'term_49'], valid: 'fact_2 and v = term_34 |- index_1 = term_49'}
      - {name: s135, rule: congruence, uses: [s134], with: ['[0 <= part_1 <= 2^255 - 20 and v + -1 * ((s + b * b * part_1 - a * b * part_1 + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) mod (2^255 - 19)) = 0 and true] * 1', 'part_1', 'term_49', 'index_1'], valid: 'fact_2 and v = term_34 |- term_51 = [index_1 >= 0 and index_1 < 2^255 - 19 and v = term_34]'}
      - {name: s136, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^255 - 20 and v = term_34 and true]', '1'], valid: 'fact_2 and v = term_34 |- [0 <= index_1 <= 2^255 - 20 and v = term_34 and true] * 1 = 1'}
      - {name: s137, rule: congruence, uses: [s135, s136], with: ['term_51 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^255 - 19 and v = term_34]', '1'], valid: 'fact_2 and v = term_34 |- term_51 = 1'}
      - {name: s138, rule: congruence, with: ['part_1 * 1', 'part_1', '[v = term_34]', '1'], valid: 'fact_2 and v = term_34 |- [v = term_34] * 1 = 1'}
      - {name: s139, rule: congruence, uses: [s137, s138], with: ['term_51 = part_2', 'part_2', '1', '[v = term_34]'], valid: 'fact_2 and v = term_34 |- term_51 = [v = term_34]'}
      - {name: s140, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_53', '0'], valid: '(fact_1 and 0 <= index_1 <= 0) and (index_1 != 0 or term_49 < 0 or term_49 >= 2^255 - 19 or v != term_52) |- term_53 * 1 = 0'}
      - {name: s141, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_50 = 0]', '1'], valid: 'fact_7 |- [term_50 = 0] * 1 = 1'}
      - {name: s142, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_53', '1'], valid: 'fact_7 |- term_53 * 1 = 1'}
      - {name: s143, rule: congruence, uses: [s141, s142], with: ['[term_50 = 0] * 1 = part_2', 'part_2', '1', 'term_54'], valid: 'fact_7 |- [term_50 = 0] * 1 = term_54'}
      - {name: s144, rule: reindex, uses: [s104, s13, s134, s139, s140, s143], with: ['index_1', 'sum[k = 0 .. 2^255 - 20](term_38(k) * 1)', 'sum[k = 0 .. 0]([0 <= term_49 <= 2^255 - 20 and term_50 = 0 and 0 = k] * 1)', '0', 'term_49'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_38(k) * 1) = term_55'}
      - {name: s145, rule: congruence, uses: [s144], with: ['sum[k = 0 .. 2^255 - 20](0) + part_2', 'part_2', 'sum[k = 0 .. 2^255 - 20](term_38(k) * 1)', 'term_55'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](0) + sum[k = 0 .. 2^255 - 20](term_38(k) * 1) = term_55'}
      - {name: s146, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s147, rule: resolution, uses: [s146], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s148, rule: congruence, with: ['term_54 = term_57', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_54 = term_57'}
      - {name: s149, rule: resolution, uses: [s147, s148], valid: '0 <= index_1 <= 0 |- term_54 = term_57'}
      - {name: s150, rule: sum, uses: [s149, s13], with: ['index_1', '[index_1 > 0] * term_56', '1', 'term_55'], valid: 'fact_1 |- term_55 = term_56'}
      - {name: s151, rule: division, with: ['term_46 - term_44 - term_45 + term_47', '2^255 - 19'], valid: '|- term_49 >= 0 and term_49 < 2^255 - 19'}
      - {name: s152, rule: resolution, uses: [s151], valid: 'fact_1 |- term_49 >= 0'}
      - {name: s153, rule: resolution, uses: [s151], valid: 'fact_1 |- term_49 < 2^255 - 19'}
      - {name: s154, rule: congruence, uses: [s128], with: ['((s + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) + (v + b * s * a^(2^255 - 21) - s - b * u * a^(2^255 - 21)) * part_1) mod (2^255 - 19)', 'part_1', 'term_43', '1'], valid: 'fact_1 |- ((s + b * u * a^(2^255 - 21) - b * s * a^(2^255 - 21)) + (v + b * s * a^(2^255 - 21) - s - b * u * a^(2^255 - 21)) * term_43) mod (2^255 - 19) = v mod (2^255 - 19)'}
      - {name: s155, rule: congruence, uses: [s152, s153, s154], with: ['[part_1 = 1 and part_3 != 1 and v = part_4]', 'part_1', '[term_49 >= 0]', '1', 'part_3', '[term_49 >= 2^255 - 19]', '0', 'part_4', 'term_52', 'v mod (2^255 - 19)'], valid: 'fact_1 |- term_56 = [v = v mod (2^255 - 19)]'}
      - {name: s156, rule: resolution, valid: 'fact_1 |- 0 <= v + 0 <= 2^255 - 20'}
      - {name: s157, rule: quotient, uses: [s156], with: ['v', '2^255 - 19', '0'], valid: 'fact_1 |- v mod (2^255 - 19) = v'}
      - {name: s158, rule: congruence, uses: [s157], with: ['[v = part_1]', 'part_1', 'v mod (2^255 - 19)', 'v'], valid: 'fact_1 |- [v = v mod (2^255 - 19)] = 1'}
      - {name: s159, rule: congruence, uses: [s155, s158], with: ['term_56 = part_2', 'part_2', '[v = v mod (2^255 - 19)]', '1'], valid: 'fact_1 |- term_56 = 1'}
      - {name: s160, rule: congruence, uses: [s150, s159], with: ['term_55 = part_2', 'part_2', 'term_56', '1'], valid: 'fact_1 |- term_55 = 1'}
      - {name: s161, rule: congruence, uses: [s145, s160], with: ['term_36 = part_2', 'part_2', 'term_55', '1'], valid: 'fact_1 |- term_36 = 1'}
      - {name: s162, rule: congruence, uses: [s103, s161], with: ['sum[k = 0 .. 2^255 - 20](term_3(k)) = part_2', 'part_2', 'term_39', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) = 1'}
      - {name: s163, rule: congruence, uses: [s162], with: ['1/(2^255 - 19) * part_1', 'part_1', 'sum[k = 0 .. 2^255 - 20](term_5(k))', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) / (2^255 - 19) = 1/(2^255 - 19)'}
      - {name: s164, rule: congruence, uses: [s4, s163], with: ['term_4 = part_2', 'part_2', '1/(2^255 - 19) * sum[k = 0 .. 2^255 - 20](term_3(k))', '1/(2^255 - 19)'], valid: 'fact_1 |- term_4 = 1/(2^255 - 19)'}
      - {name: s165, rule: congruence, uses: [s164], with: ['1/(2^255 - 19) * part_2', 'part_2', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * term_5(k))', '1/(2^255 - 19)'], valid: 'fact_1 |- term_4 / (2^255 - 19) = term_2'}
      - {name: s166, rule: pt-sample, uses: [s165], pt: 'fact_1 |- pt[A1 <-$ uniform(0, 2^255 - 20)](term_58) = term_2'}
      - {name: s167, rule: pt-sample, pt: '|- pt[A2 <-$ uniform(0, 2^255 - 20)]([fact_8]) = term_58'}
      - {name: s168, rule: pt-seq, uses: [s166, s167], pt: 'fact_1 |- pt[code_1]([fact_8]) = term_2'}
      - {name: s169, rule: preterm, uses: [s168], with: ['pt[code_1]([fact_8])'], valid: 'fact_1 |- pt[code_1]([fact_8]) = term_2'}
      - {name: s170, rule: where, valid: '|- 0 < a < b < 2^255 - 19 and 0 <= u < 2^255 - 19 and 0 <= v < 2^255 - 19'}
      - {name: s171, rule: resolution, uses: [s169, s170], valid: '|- pt[code_1]([fact_8]) - term_2 = 0'}
      - {name: s172, rule: expectation, uses: [s171], with: ['true', '1', 'pt[code_1](P(fact_8))', 'term_59', 'P(true)'], valid: '|- pt[code_1](P(fact_8)) - P(true) / term_60 = 0'}
      - {name: s173, rule: arithmetic, with: ['term_2', 'term_59', '1'], valid: 'P(true) = 1, P(true) = term_60 * pt[code_1](P(fact_8)) |- pt[code_1](P(fact_8)) >= term_2'}
      - {name: s174, rule: trichotomy, with: ['pt[code_1](P(fact_8))', 'term_2'], valid: '|- pt[code_1](P(fact_8)) < term_2, pt[code_1](P(fact_8)) = term_2, pt[code_1](P(fact_8)) > term_2'}
      - {name: s175, rule: arithmetic, with: ['term_59', 'term_2', '1'], valid: 'P(true) = 1, P(true) = term_60 * pt[code_1](P(fact_8)) |- pt[code_1](P(fact_8)) <= term_2'}
      - {name: s176, rule: resolution, uses: [s172, s173, s174, s175], valid: 'P(true) = 1 |- pt[code_1](term_1) = term_2'}
      - {name: s177, rule: CONS, uses: [s3, s176], PHL: '{ P(true) = 1 } code_1 { term_1 = term_2 }'}
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: two_shares_reconstruct
    witness:
      parameters: {a: '1', b: '2', s: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical any_2, any_1, any_3, any_4, any_5, any_6, hole_6;
      real hole_2, hole_3, hole_4, hole_5;
      def term_1 = (b * s * (b - a)^(2^255 - 21) - a * s * (b - a)^(2^255 - 21)) mod (2^255 - 19);
      def term_2 = (Y1 * b - ((s + A1 * b) mod (2^255 - 19)) * a) * ((b - a)^(2^255 - 21) mod (2^255 - 19)) mod (2^255 - 19);
      def term_3 = (Y1 * b - Y2 * a) * ((b - a)^(2^255 - 21) mod (2^255 - 19)) mod (2^255 - 19);
      program code_1 { A1 <-$ uniform(0, 2^255 - 20); Y1 <- (s + A1 * a) mod (2^255 - 19); Y2 <- (s + A1 * b) mod (2^255 - 19) }
      def term_4 = 108781407489405633049073668800034336491428911;
      def term_5 = 10711144724408188653870700048814715666467829388961259103;
      def term_6 = 931218878435386497786796567938400535129069166394620456332928480626419;
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^255 - 20 -> s = term_1 } A1 <-$ uniform(0, 2^255 - 20) { s = term_1 }'}
      - {name: s2, rule: quantifier, with: ['forall k. not (s != term_1 and k >= 0 and not (k >= 2^255 - 19))'], valid: 'not (s != term_1 and witness[k](not (not (s != term_1 and k >= 0 and not (k >= 2^255 - 19)))) >= 0 and not (witness[k](not (not (s != term_1 and k >= 0 and not (k >= 2^255 - 19)))) >= 2^255 - 19)) |- forall k. s = term_1 or k < 0 or k >= 2^255 - 19'}
      - {name: s3, rule: resolution, uses: [s2], valid: 's = term_1 |- forall k. 0 <= k <= 2^255 - 20 -> s = term_1'}
      - {name: s4, rule: CONS, uses: [s1, s3], PHL_d: '{ s = term_1 } A1 <-$ uniform(0, 2^255 - 20) { s = term_1 }'}
      - {name: s5, rule: AS, PHL_d: '{ s = term_1 } Y1 <- (s + A1 * a) mod (2^255 - 19) { term_2 = s }'}
      - {name: s6, rule: AS, PHL_d: '{ term_2 = s } Y2 <- (s + A1 * b) mod (2^255 - 19) { term_3 = s }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL_d: '{ s = term_1 } Y1 <- (s + A1 * a) mod (2^255 - 19); Y2 <- (s + A1 * b) mod (2^255 - 19) { term_3 = s }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL_d: '{ s = term_1 } code_1 { term_3 = s }'}
      - {name: s9, rule: where, valid: '|- 0 < a < b < 2^255 - 19 and 0 <= s < 2^255 - 19'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'a + 1 <= b |- a <= b + (2^255 - 20)'}
      - {name: s11, rule: division, with: ['-(a * s * (b - a)^(2^255 - 21)) + b * s * (b - a)^(2^255 - 21)', '2^255 - 19'], valid: '|- term_1 >= 0 and term_1 < 2^255 - 19'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 's <= 2^255 - 20, term_1 >= 0 |- s <= term_1 + (2^255 - 20)'}
      - {name: s13, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s14, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s15, rule: pocklington, uses: [s13], with: ['13', '2', '2'], valid: '|- prime(13)'}
      - {name: s16, rule: pocklington, uses: [s13], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s17, rule: pocklington, uses: [s13, s16], with: ['11', '2', '2', '5', '2'], valid: '|- prime(11)'}
      - {name: s18, rule: pocklington, uses: [s13, s14, s17], with: ['67', '2', '2', '3', '2', '11', '2'], valid: '|- prime(67)'}
      - {name: s19, rule: pocklington, uses: [s13], with: ['17', '2', '3'], valid: '|- prime(17)'}
      - {name: s20, rule: pocklington, uses: [s13, s19], with: ['137', '2', '3', '17', '2'], valid: '|- prime(137)'}
      - {name: s21, rule: pocklington, uses: [s13, s20], with: ['1097', '2', '3', '137', '2'], valid: '|- prime(1097)'}
      - {name: s22, rule: pocklington, uses: [s13, s14, s15, s21], with: ['256699', '2', '2', '3', '2', '13', '2', '1097', '2'], valid: '|- prime(256699)'}
      - {name: s23, rule: pocklington, uses: [s13, s14, s15, s18, s22], with: ['116890712929308397', '2', '2', '3', '2', '13', '2', '67', '2', '256699', '2'], valid: '|- prime(116890712929308397)'}
      - {name: s24, rule: elliptic, uses: [s23], with: ['53388781113819822973117', '116890712929308397', '0', '40005557169428146562892', '7844909596691200811808'], valid: '|- prime(53388781113819822973117)'}
      - {name: s25, rule: elliptic, uses: [s24], with: ['1704144071989475656723444491046513', '53388781113819822973117', '0', '1191654935600997256754865470896654', '17167357702416742890590089081158'], valid: '|- prime(1704144071989475656723444491046513)'}
      - {name: s26, rule: elliptic, uses: [s25], with: ['term_4', '1704144071989475656723444491046513', '0', '37464220577277772032214177463846227649764270', '60357300357779200784220595067241357436620072'], valid: '|- prime(term_4)'}
      - {name: s27, rule: elliptic, uses: [s26], with: ['term_5', 'term_4', '0', '6293848064573164776639096323253246927879908884265632176', '2427750703597712911567488681612567598475507028444665118'], valid: '|- prime(term_5)'}
      - {name: s28, rule: elliptic, uses: [s27], with: ['term_6', 'term_5', '0', '695005168686010216875231585164084977198017950057549703459687186252667', '712260925702323762956333177836728473081010172693185895851891945662397'], valid: '|- prime(term_6)'}
      - {name: s29, rule: elliptic, uses: [s28], with: ['2^255 - 19', 'term_6', '0', '10813460108554122982439059190850655725715610927654924231671898771560248828930', '7528549414534805160618556785450084296702304608459092016708915190994093753544'], valid: '|- prime(2^255 - 19)'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_1 <= 2^255 - 20, s >= 0 |- s + (2^255 - 20) >= term_1'}
      - {name: s31, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s32, rule: instance, uses: [s31], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', '0', 'any_4', '-1', 'any_5', '0'], valid: 'any_2 mod any_1 = 0 |- (-any_2 + 0) mod any_1 = 0'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'any_2 < 0 |- -any_2 >= 0'}
      - {name: s34, rule: quotient, with: ['any_2', 'any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1 |- any_2 = any_2 mod any_1'}
      - {name: s35, rule: resolution, valid: 'any_2 mod any_1 = 0 |- any_2 mod any_1 = 0'}
      - {name: s36, rule: congruence, uses: [s34, s35], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', 'any_2', 'any_2 mod any_1', 'hole_3', 'any_2 mod any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1, any_2 mod any_1 = 0 |- any_2 = 0'}
      - {name: s37, rule: quotient, with: ['-any_2', 'any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1 |- -any_2 = -any_2 mod any_1'}
      - {name: s38, rule: resolution, valid: '-any_2 mod any_1 = 0 |- -any_2 mod any_1 = 0'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', '-any_2', '-any_2 mod any_1', 'hole_3', '-any_2 mod any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1, -any_2 mod any_1 = 0 |- -any_2 = 0'}
      - {name: s40, rule: resolution, uses: [s32, s33, s36, s39], valid: 'any_2 mod any_1 = 0, any_2 < any_1, -any_2 < any_1 |- any_2 = 0'}
      - {name: s41, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s42, rule: fermat, with: ['any_1', 'any_2'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- any_2^(any_1 - 1) mod any_1 = 1'}
      - {name: s43, rule: instance, uses: [s41, s42], with: ['any_1', 'any_1', 'any_2', '-1 + (any_2^(any_1 - 1) mod any_1)'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- ((any_2^(any_1 - 1) mod any_1) - 1) mod any_1 = 0'}
      - {name: s44, rule: instance, uses: [s43], with: ['any_1', '2^255 - 19', 'any_2', '-a + b'], valid: 'prime(2^255 - 19), (b - a) mod (2^255 - 19) != 0 |- (((b - a)^(2^255 - 20) mod (2^255 - 19)) - 1) mod (2^255 - 19) = 0'}
      - {name: s45, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s46, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s48, rule: integer-power, uses: [s47], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s49, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s50, rule: congruence, uses: [s45, s46, s48, s49], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s51, rule: instance, uses: [s41, s50], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_5) * power[any_2](any_4)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_5 * any_2^any_4 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s52, rule: instance, uses: [s51], with: ['any_1', '2^255 - 19', 'any_2', '-a + b', 'any_3', '-a + b', 'any_4', '2^255 - 21', 'any_5', '1'], valid: '|- (-(b - a)^(2^255 - 20) + (b - a)^1 * (b - a)^(2^255 - 21)) mod (2^255 - 19) = 0'}
      - {name: s53, rule: instance, uses: [s31, s44, s52], with: ['any_1', '2^255 - 19', 'any_2', '-1 + (b - a)^(2^255 - 20)', 'any_3', '-(b - a)^(2^255 - 20) - a * (b - a)^(2^255 - 21) + b * (b - a)^(2^255 - 21)', 'any_4', '1', 'any_5', '1'], valid: 'prime(2^255 - 19), (b - a) mod (2^255 - 19) != 0 |- (1 * ((b - a)^(2^255 - 20) - 1) + 1 * (b * (b - a)^(2^255 - 21) - (b - a)^(2^255 - 20) - a * (b - a)^(2^255 - 21))) mod (2^255 - 19) = 0'}
      - {name: s54, rule: instance, uses: [s31, s53], with: ['any_1', '2^255 - 19', 'any_2', '0', 'any_3', '-1 - a * (b - a)^(2^255 - 21) + b * (b - a)^(2^255 - 21)', 'any_4', '1', 'any_5', '-1 * s'], valid: 'prime(2^255 - 19), (b - a) mod (2^255 - 19) != 0 |- (0 + -s * (b * (b - a)^(2^255 - 21) - a * (b - a)^(2^255 - 21) - 1)) mod (2^255 - 19) = 0'}
      - {name: s55, rule: instance, uses: [s40, s54], with: ['any_1', '2^255 - 19', 'any_2', 's - term_1'], valid: 's - term_1 < 2^255 - 19, -(s - term_1) < 2^255 - 19, prime(2^255 - 19), (b - a) mod (2^255 - 19) != 0 |- s = term_1'}
      - {name: s56, rule: power-sign, with: ['-a + b', '2^255 - 21'], valid: 'b - a > 0 |- (b - a)^(2^255 - 21) > 0'}
      - {name: s57, rule: arithmetic, with: ['-1', '1'], valid: '(b - a)^(2^255 - 21) = 0 |- (b - a)^(2^255 - 21) <= 0'}
      - {name: s58, rule: power-sign, with: ['-a + b', '2^255 - 21'], valid: 'b - a = 0 |- (b - a)^(2^255 - 21) = 0'}
      - {name: s59, rule: instance, uses: [s41], with: ['any_1', '2^255 - 19', 'any_2', '(b - a) mod (2^255 - 19)'], valid: '(b - a) mod (2^255 - 19) = 0 |- ((b - a) mod (2^255 - 19)) mod (2^255 - 19) = 0'}
      - {name: s60, rule: instance, uses: [s31, s59], with: ['any_1', '2^255 - 19', 'any_2', '0', 'any_3', '-a + b', 'any_4', '1', 'any_5', '-1'], valid: '(b - a) mod (2^255 - 19) = 0 |- (0 + -1 * (b - a)) mod (2^255 - 19) = 0'}
      - {name: s61, rule: instance, uses: [s40, s60], with: ['any_1', '2^255 - 19', 'any_2', 'a - b'], valid: 'a - b < 2^255 - 19, -(a - b) < 2^255 - 19, (b - a) mod (2^255 - 19) = 0 |- a = b'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '1'], valid: 'b <= 2^255 - 20, a >= 1 |- a + (2^255 - 20) >= b'}
      - {name: s63, rule: resolution, uses: [s9, s10, s11, s12, s29, s30, s55, s56, s57, s58, s61, s62], valid: '|- s = term_1'}
      - {name: s64, rule: CONS, uses: [s8, s63], PHL_d: '{ true } code_1 { term_3 = s }'}
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: sum_check_is_sound
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical any_2, any_3, any_1, any_4, any_5, any_6, hole_9, sample_7, part_1, part_3;
      logical index_1, index_2, sample_5, sample_6, hole_1;
      real part_2;
      program code_1 { A <- square(History) mod 18446744069414584321 }
      program code_2 { B <- linear(History) mod 18446744069414584321 }
      def term_1 = constant(History) mod 18446744069414584321;
      def fact_1 = (A != 0 or B != 0 or C != 0) and (A * R^2 + B * R + C) mod 18446744069414584321 = 0;
      program code_3 { if fact_1 then { Escaped <- 1 } }
      program code_4 { History <- next(History, R); I <- I + 1 }
      program code_5 { R <-$ uniform(0, 18446744069414584320); code_3; code_4 }
      program code_6 { code_1; code_2; C <- term_1; code_5 }
      program code_7 { I <- 1; while I <= n do { code_6 } }
      program code_8 { Escaped <- 0; History <- 0; code_7 }
      def term_2 = pt[History <- 0; code_7](P(Escaped = 1));
      def term_3 = 0 + max(0, sum[k = 1 .. n](2/18446744069414584321));
      def term_4 = 0 + max(0, sum[k = I .. n](2/18446744069414584321));
      def fact_2 = square(History) mod 18446744069414584321 != 0 or linear(History) mod 18446744069414584321 != 0 or term_1 != 0;
      def term_5(k) = (constant(History) + k * k * square(History) + k * linear(History)) mod 18446744069414584321;
      def fact_3 = forall k. Escaped >= 0 and Escaped < 2 or k < 0 or k >= 18446744069414584321 or fact_2 and term_5(k) = 0;
      def fact_4 = n >= I and I >= 1 and square(History) mod 18446744069414584321 >= 0 and square(History) mod 18446744069414584321 < 18446744069414584321 and linear(History) mod 18446744069414584321 >= 0 and linear(History) mod 18446744069414584321 < 18446744069414584321 and term_1 >= 0 and term_1 < 18446744069414584321 and fact_3;
      def fact_5 = n >= I and A >= 0 and A < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and linear(History) mod 18446744069414584321 >= 0 and linear(History) mod 18446744069414584321 < 18446744069414584321 and term_1 >= 0 and term_1 < 18446744069414584321 and (forall k. Escaped >= 0 and Escaped < 2 or k < 0 or k >= 18446744069414584321 or (A != 0 or linear(History) mod 18446744069414584321 != 0 or term_1 != 0) and (constant(History) + k * k * A + k * linear(History)) mod 18446744069414584321 = 0);
      def fact_6 = n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and term_1 >= 0 and term_1 < 18446744069414584321 and (forall k. Escaped >= 0 and Escaped < 2 or k < 0 or k >= 18446744069414584321 or (A != 0 or B != 0 or term_1 != 0) and (constant(History) + k * k * A + k * B) mod 18446744069414584321 = 0);
      def fact_7(k) = (A != 0 or B != 0 or C != 0) and (C + k * k * A + k * B) mod 18446744069414584321 = 0;
      def fact_8 = forall k. Escaped >= 0 and Escaped < 2 or fact_7(k) or k < 0 or k >= 18446744069414584321;
      def fact_9 = n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and fact_8;
      def fact_10 = forall k. 0 <= k <= 18446744069414584320 -> n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and k >= 0 and k < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and (fact_7(k) or Escaped >= 0 and Escaped < 2);
      def fact_11 = n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and R >= 0 and R < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and ((A != 0 or B != 0 or C != 0) and (C + R * R * A + R * B) mod 18446744069414584321 = 0 or Escaped >= 0 and Escaped < 2);
      def fact_12 = forall k. not ((Escaped < 0 or Escaped >= 2) and not fact_7(k) and k >= 0 and not (k >= 18446744069414584321));
      def fact_13(k) = not (k >= 0 and not (k >= 18446744069414584321) and not (n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and k >= 0 and not (k >= 18446744069414584321) and not ((Escaped < 0 or Escaped >= 2) and not fact_7(k))));
      def term_6 = witness[k](k >= 0 and k < 18446744069414584321 and (n < I or A < 0 or A >= 18446744069414584321 or B < 0 or B >= 18446744069414584321 or C < 0 or C >= 18446744069414584321 or I < 1 or A != square(History) mod 18446744069414584321 or B != linear(History) mod 18446744069414584321 or C != term_1 or k < 0 or k >= 18446744069414584321 or (Escaped < 0 or Escaped >= 2) and (A = 0 and B = 0 and C = 0 or (C + k * k * A + k * B) mod 18446744069414584321 != 0)));
      def fact_14 = n >= I and I >= 1 and A = square(History) mod 18446744069414584321 and A >= 0 and A < 18446744069414584321 and B = linear(History) mod 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C = term_1 and C >= 0 and C < 18446744069414584321 and R >= 0 and R < 18446744069414584321 and Escaped >= 0 and Escaped < 2;
      def fact_15 = n >= I and Escaped >= 0 and Escaped < 2 and I >= 0;
      def fact_16 = Escaped >= 0 and Escaped < 2 and n + 1 >= I and I >= 1;
      def fact_17(k) = not ((Escaped < 0 or Escaped >= 2) and k >= 0 and not (k >= 18446744069414584321) and not (fact_2 and term_5(k) = 0));
      def term_7 = ite(ite(n >= I, n + 1 - I, 0) >= 0, 2 * ite(n >= I, n + 1 - I, 0) / 18446744069414584321, 0);
      def term_8 = ite(Escaped = 1, 1, ite(term_7 >= 1, 1, term_7));
      def term_9 = 0 + max(0, sum[k = I + 1 .. n](2/18446744069414584321));
      def term_10 = sum[k = 0 .. 18446744069414584320](ite((A != 0 or linear(History) mod 18446744069414584321 != 0 or term_1 != 0) and (A * k^2 + (linear(History) mod 18446744069414584321) * k + term_1) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)))) / 18446744069414584321;
      def term_11 = sum[k = 0 .. 18446744069414584320](ite(fact_2 and ((square(History) mod 18446744069414584321) * k^2 + (linear(History) mod 18446744069414584321) * k + term_1) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9))));
      def term_12 = sum[k = 0 .. 18446744069414584320](ite((A != 0 or B != 0 or term_1 != 0) and (A * k^2 + B * k + term_1) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)))) / 18446744069414584321;
      def term_13 = sum[k = 0 .. 18446744069414584320](ite((A != 0 or B != 0 or C != 0) and (A * k^2 + B * k + C) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)))) / 18446744069414584321;
      def term_14 = ite(fact_1, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)));
      def term_15 = (constant(History) + linear(History) * sample_7 + square(History) * sample_7 * sample_7) mod 18446744069414584321;
      def term_16 = ite(ite(n > I, n - I, 0) >= 0, 2 * ite(n > I, n - I, 0) / 18446744069414584321, 0);
      def term_17 = ite(Escaped = 1, 1, ite(term_16 >= 1, 1, term_16));
      def fact_18 = square(History) mod 18446744069414584321 = 0 and linear(History) mod 18446744069414584321 = 0 and term_1 = 0;
      def fact_19 = ((fact_16 and I <= n) and I <= n) and n <= I;
      def term_18 = [sum[k = I + 1 .. n](2/18446744069414584321) >= 0];
      def term_19 = sum[k = 0 .. 18446744069414584320](ite(fact_2 and term_5(k) = 0, 1, term_17));
      def term_20 = sum[k = 0 .. 18446744069414584320]([square(History) mod 18446744069414584321 != 0 and term_5(k) = 0]);
      def fact_20 = (fact_16 and I <= n) and square(History) mod 18446744069414584321 = 0;
      def fact_21 = 0 <= index_1 <= 18446744069414584320;
      def term_21 = constant(History) + square(History) * index_1 * index_1 + linear(History) * index_1;
      def term_22(k) = (constant(History) + square(History) * k * k + linear(History) * k) mod 18446744069414584321;
      def term_23 = sum[k = 0 .. 18446744069414584320]([square(History) mod 18446744069414584321 != 0 and term_22(k) = 0]);
      def fact_22 = (fact_16 and I <= n) and square(History) mod 18446744069414584321 != 0;
      def term_24(k) = constant(History) * [k = 0] + square(History) * [k = 2] + linear(History) * [k = 1];
      def term_25 = sum[k = 0 .. 18446744069414584320]([sum[k1 = 0 .. 2](term_24(k1) * power[k](k1)) mod 18446744069414584321 = 0]);
      def term_26 = constant(History) * [index_1 = 0] + square(History) * [index_1 = 2] + linear(History) * [index_1 = 1];
      def term_27 = [square(History) mod 18446744069414584321 != 0 and term_21 mod 18446744069414584321 = 0];
      def term_28 = [term_21 mod 18446744069414584321 = 0];
      def term_29 = sum[k = 0 .. 18446744069414584320]([term_22(k) = 0]);
      def term_30 = constant(History) * [index_2 = 0] * power[index_1](index_2) + square(History) * [index_2 = 2] * power[index_1](index_2) + linear(History) * [index_2 = 1] * power[index_1](index_2);
      def term_31 = [index_2 > 0] * constant(History) + [index_2 > 1] * (linear(History) * index_1) + [index_2 > 2] * (square(History) * index_1 * index_1);
      def term_32 = ([index_2 + 1 > 0] * constant(History) + [index_2 + 1 > 1] * (linear(History) * index_1) + [index_2 + 1 > 2] * (square(History) * index_1 * index_1)) - term_31;
      def term_33 = sum[k = 0 .. 18446744069414584320]([term_5(k) = 0]);
      def term_34 = sum[k = 0 .. 18446744069414584320]([sum[k1 = 0 .. 2](constant(History) * [k1 = 0] * power[k](k1) + square(History) * [k1 = 2] * power[k](k1) + linear(History) * [k1 = 1] * power[k](k1)) mod 18446744069414584321 = 0]);
      def term_35(k) = (constant(History) + linear(History) * k + square(History) * k * k) mod 18446744069414584321;
      def term_36 = sum[k = 0 .. 18446744069414584320]([square(History) mod 18446744069414584321 != 0 and term_35(k) = 0]);
      def term_37 = (constant(History) + linear(History) * sample_5 + square(History) * sample_5 * sample_5) mod 18446744069414584321;
      def term_38 = ite(fact_2 and ((square(History) mod 18446744069414584321) * sample_5^2 + (linear(History) mod 18446744069414584321) * sample_5 + term_1) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)));
      def term_39 = [square(History) mod 18446744069414584321 != 0 and term_37 = 0];
      def fact_23 = (fact_22 and 0 <= sample_5 <= 18446744069414584320) and (Escaped != 1 and (square(History) mod 18446744069414584321 = 0 or term_37 != 0));
      def term_40 = sum[k = 0 .. 18446744069414584320]([linear(History) mod 18446744069414584321 != 0 and term_5(k) = 0]);
      def fact_24 = (fact_16 and I <= n) and linear(History) mod 18446744069414584321 = 0;
      def term_41 = sum[k = 0 .. 18446744069414584320]([linear(History) mod 18446744069414584321 != 0 and term_22(k) = 0]);
      def term_42 = [linear(History) mod 18446744069414584321 != 0 and term_21 mod 18446744069414584321 = 0];
      def term_43 = sum[k = 0 .. 18446744069414584320]([linear(History) mod 18446744069414584321 != 0 and term_35(k) = 0]);
      def term_44 = (constant(History) + linear(History) * sample_6 + square(History) * sample_6 * sample_6) mod 18446744069414584321;
      def fact_25 = fact_2 and ((square(History) mod 18446744069414584321) * sample_6^2 + (linear(History) mod 18446744069414584321) * sample_6 + term_1) mod 18446744069414584321 = 0;
      def term_45 = ite(fact_25, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9)));
      def fact_26 = (fact_16 and I <= n) and not (square(History) mod 18446744069414584321 != 0);
      def term_46 = [linear(History) mod 18446744069414584321 != 0 and term_44 = 0];
      def fact_27 = Escaped != 1 and (linear(History) mod 18446744069414584321 = 0 or term_44 != 0);
      def term_47 = constant(History) + linear(History) * sample_6;
      def term_48 = ite(ite(n >= 1, n, 0) >= 0, 2 * ite(n >= 1, n, 0) / 18446744069414584321, 0);
      def term_49 = ite(n >= 0, 2 * n / 18446744069414584321, 0);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[code_8](P(Escaped = 1)) <= 2 * n / 18446744069414584321 } Escaped <- 0 { term_2 <= 2 * n / 18446744069414584321 }'}
      - {name: s2, rule: AS, PHL: '{ term_2 <= 2 * n / 18446744069414584321 } History <- 0 { pt[code_7](P(Escaped = 1)) <= 2 * n / 18446744069414584321 }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_7](P(Escaped = 1)) <= 2 * n / 18446744069414584321 } I <- 1 { pt[while I <= n do { code_6 }](P(Escaped = 1)) <= 2 * n / 18446744069414584321 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while I <= n do { code_6 }](P(Escaped = 1)) <= 2 * n / 18446744069414584321 } while I <= n do { code_6 } { P(Escaped = 1) <= 2 * n / 18446744069414584321 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_7](P(Escaped = 1)) <= 2 * n / 18446744069414584321 } code_7 { P(Escaped = 1) <= 2 * n / 18446744069414584321 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_2 <= 2 * n / 18446744069414584321 } History <- 0; code_7 { P(Escaped = 1) <= 2 * n / 18446744069414584321 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_8](P(Escaped = 1)) <= 2 * n / 18446744069414584321 } code_8 { P(Escaped = 1) <= 2 * n / 18446744069414584321 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[Escaped <- 0](ite(Escaped = 1, 1, min(1, term_3))) = ite(false, 1, min(1, term_3))'}
      - {name: s9, rule: pt-assign, pt: '|- pt[History <- 0](ite(Escaped = 1, 1, min(1, term_3))) = ite(Escaped = 1, 1, min(1, term_3))'}
      - {name: s10, rule: pt-assign, pt: '|- pt[I <- 1](ite(Escaped = 1, 1, min(1, term_4))) = ite(Escaped = 1, 1, min(1, term_3))'}
      - {name: s11, rule: AS, PHL_d: '{ fact_4 } code_1 { fact_5 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_5 } code_2 { fact_6 }'}
      - {name: s13, rule: AS, PHL_d: '{ fact_6 } C <- term_1 { fact_9 }'}
      - {name: s14, rule: PAS, PHL_d: '{ fact_10 } R <-$ uniform(0, 18446744069414584320) { fact_11 }'}
      - {name: s15, rule: quantifier, with: ['fact_12', '0'], valid: 'fact_8 |- not ((Escaped < 0 or Escaped >= 2) and not ((A != 0 or B != 0 or C != 0) and (C + 0 * 0 * A + 0 * B) mod 18446744069414584321 = 0) and true and true)'}
      - {name: s16, rule: quantifier, with: ['forall k. fact_13(k)'], valid: 'not (witness[k](not fact_13(k)) >= 0 and not (witness[k](not fact_13(k)) >= 18446744069414584321) and not (n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and witness[k](not fact_13(k)) >= 0 and not (witness[k](not fact_13(k)) >= 18446744069414584321) and not ((Escaped < 0 or Escaped >= 2) and not ((A != 0 or B != 0 or C != 0) and (C + witness[k](not fact_13(k)) * witness[k](not fact_13(k)) * A + witness[k](not fact_13(k)) * B) mod 18446744069414584321 = 0)))) |- forall k. k < 0 or k >= 18446744069414584321 or n >= I and A >= 0 and A < 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C >= 0 and C < 18446744069414584321 and I >= 1 and A = square(History) mod 18446744069414584321 and B = linear(History) mod 18446744069414584321 and C = term_1 and k >= 0 and k < 18446744069414584321 and (Escaped >= 0 and Escaped < 2 or fact_7(k))'}
      - {name: s17, rule: quantifier, with: ['fact_12', '1'], valid: 'fact_8 |- not ((Escaped < 0 or Escaped >= 2) and not ((A != 0 or B != 0 or C != 0) and (C + 1 * 1 * A + 1 * B) mod 18446744069414584321 = 0) and true and true)'}
      - {name: s18, rule: quantifier, with: ['fact_12', '18446744069414584320'], valid: 'fact_8 |- not ((Escaped < 0 or Escaped >= 2) and not ((A != 0 or B != 0 or C != 0) and (C + 18446744069414584320 * 18446744069414584320 * A + 18446744069414584320 * B) mod 18446744069414584321 = 0) and true and true)'}
      - {name: s19, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s20, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_9) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_9', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s21, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s22, rule: instance, uses: [s21], with: ['any_1', '18446744069414584321', 'any_2', 'C mod 18446744069414584321'], valid: 'C mod 18446744069414584321 = 0 |- (C mod 18446744069414584321) mod 18446744069414584321 = 0'}
      - {name: s23, rule: instance, uses: [s21], with: ['any_1', '18446744069414584321', 'any_2', '(A + B + C) mod 18446744069414584321'], valid: '(A + B + C) mod 18446744069414584321 = 0 |- ((A + B + C) mod 18446744069414584321) mod 18446744069414584321 = 0'}
      - {name: s24, rule: instance, uses: [s20, s23, s22], with: ['any_1', '18446744069414584321', 'any_2', 'A + B + C', 'any_3', 'C', 'any_4', '1', 'any_5', '-1'], valid: '(A + B + C) mod 18446744069414584321 = 0, C mod 18446744069414584321 = 0 |- (1 * (A + B + C) - C) mod 18446744069414584321 = 0'}
      - {name: s25, rule: instance, uses: [s20, s22, s24], with: ['any_1', '18446744069414584321', 'any_2', 'C', 'any_3', 'A + B', 'any_4', '1', 'any_5', '1 * term_6'], valid: 'C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0 |- (1 * C + (1 * term_6) * (A + B)) mod 18446744069414584321 = 0'}
      - {name: s26, rule: instance, uses: [s21], with: ['any_1', '18446744069414584321', 'any_2', '(A + C - B) mod 18446744069414584321'], valid: '(A + C - B) mod 18446744069414584321 = 0 |- ((A + C - B) mod 18446744069414584321) mod 18446744069414584321 = 0'}
      - {name: s27, rule: instance, uses: [s20, s22, s24], with: ['any_1', '18446744069414584321', 'any_2', 'C', 'any_3', 'A + B', 'any_4', '1', 'any_5', '-1'], valid: 'C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0 |- (1 * C + -1 * (A + B)) mod 18446744069414584321 = 0'}
      - {name: s28, rule: instance, uses: [s20, s26, s27], with: ['any_1', '18446744069414584321', 'any_2', 'A - B + C', 'any_3', '-A - B + C', 'any_4', '1', 'any_5', '-1'], valid: '(A + C - B) mod 18446744069414584321 = 0, C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0 |- (1 * (A + C - B) + -1 * (C - A - B)) mod 18446744069414584321 = 0'}
      - {name: s29, rule: instance, uses: [s20, s28, s28], with: ['any_1', '18446744069414584321', 'any_2', '2 * A', 'any_3', '2 * A', 'any_4', '9223372034707292161', 'any_5', '0'], valid: '(A + C - B) mod 18446744069414584321 = 0, C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0 |- (9223372034707292161 * (2 * A) + 0 * (2 * A)) mod 18446744069414584321 = 0'}
      - {name: s30, rule: instance, uses: [s20, s25, s29], with: ['any_1', '18446744069414584321', 'any_2', 'C + B * term_6 + A * term_6', 'any_3', 'A', 'any_4', '1', 'any_5', '1 * (term_6 * term_6)'], valid: 'C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0, (A + C - B) mod 18446744069414584321 = 0 |- (1 * (C + B * term_6 + A * term_6) + (1 * (term_6 * term_6)) * A) mod 18446744069414584321 = 0'}
      - {name: s31, rule: instance, uses: [s20, s30, s29], with: ['any_1', '18446744069414584321', 'any_2', 'C + A * term_6 * term_6 + B * term_6 + A * term_6', 'any_3', 'A', 'any_4', '1', 'any_5', '-1 * term_6'], valid: 'C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0, (A + C - B) mod 18446744069414584321 = 0 |- (1 * (C + A * term_6 * term_6 + B * term_6 + A * term_6) + -term_6 * A) mod 18446744069414584321 = 0'}
      - {name: s32, rule: instance, uses: [s19, s31], with: ['any_1', '18446744069414584321', 'any_2', 'C + A * term_6 * term_6 + B * term_6', 'any_3', '0'], valid: 'C mod 18446744069414584321 = 0, (A + B + C) mod 18446744069414584321 = 0, (A + C - B) mod 18446744069414584321 = 0 |- (C + A * term_6 * term_6 + B * term_6) mod 18446744069414584321 = 0'}
      - {name: s33, rule: resolution, uses: [s15, s16, s17, s18, s32], valid: 'fact_9 |- fact_10'}
      - {name: s34, rule: CONS, uses: [s14, s33], PHL_d: '{ fact_9 } R <-$ uniform(0, 18446744069414584320) { fact_11 }'}
      - {name: s35, rule: AS, PHL_d: '{ n >= I and I >= 1 and A = square(History) mod 18446744069414584321 and A >= 0 and A < 18446744069414584321 and B = linear(History) mod 18446744069414584321 and B >= 0 and B < 18446744069414584321 and C = term_1 and C >= 0 and C < 18446744069414584321 and R >= 0 and R < 18446744069414584321 } Escaped <- 1 { fact_14 }'}
      - {name: s36, rule: CONS, uses: [s35], PHL_d: '{ fact_11 and fact_1 } Escaped <- 1 { fact_14 }'}
      - {name: s37, rule: SKIP, PHL_d: '{ fact_14 } skip { fact_14 }'}
      - {name: s38, rule: resolution, valid: 'fact_11 and not fact_1 |- fact_14'}
      - {name: s39, rule: CONS, uses: [s37, s38], PHL_d: '{ fact_11 and not fact_1 } skip { fact_14 }'}
      - {name: s40, rule: IF, uses: [s36, s39], PHL_d: '{ fact_11 } code_3 { fact_14 }'}
      - {name: s41, rule: AS, PHL_d: '{ fact_15 } History <- next(History, R) { fact_15 }'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s43, rule: resolution, uses: [s42], valid: 'fact_14 |- fact_15'}
      - {name: s44, rule: CONS, uses: [s41, s43], PHL_d: '{ fact_14 } History <- next(History, R) { fact_15 }'}
      - {name: s45, rule: AS, PHL_d: '{ fact_15 } I <- I + 1 { fact_16 }'}
      - {name: s46, rule: SEQ, uses: [s44, s45], PHL_d: '{ fact_14 } code_4 { fact_16 }'}
      - {name: s47, rule: SEQ, uses: [s40, s46], PHL_d: '{ fact_11 } code_3; code_4 { fact_16 }'}
      - {name: s48, rule: SEQ, uses: [s34, s47], PHL_d: '{ fact_9 } code_5 { fact_16 }'}
      - {name: s49, rule: SEQ, uses: [s13, s48], PHL_d: '{ fact_6 } C <- term_1; code_5 { fact_16 }'}
      - {name: s50, rule: SEQ, uses: [s12, s49], PHL_d: '{ fact_5 } code_2; C <- term_1; code_5 { fact_16 }'}
      - {name: s51, rule: SEQ, uses: [s11, s50], PHL_d: '{ fact_4 } code_6 { fact_16 }'}
      - {name: s52, rule: division, with: ['constant(History)', '18446744069414584321'], valid: '|- term_1 >= 0 and term_1 < 18446744069414584321'}
      - {name: s53, rule: division, with: ['square(History)', '18446744069414584321'], valid: '|- square(History) mod 18446744069414584321 >= 0 and square(History) mod 18446744069414584321 < 18446744069414584321'}
      - {name: s54, rule: division, with: ['linear(History)', '18446744069414584321'], valid: '|- linear(History) mod 18446744069414584321 >= 0 and linear(History) mod 18446744069414584321 < 18446744069414584321'}
      - {name: s55, rule: quantifier, with: ['forall k. fact_17(k)'], valid: 'not ((Escaped < 0 or Escaped >= 2) and witness[k](not fact_17(k)) >= 0 and not (witness[k](not fact_17(k)) >= 18446744069414584321) and not (fact_2 and (constant(History) + witness[k](not fact_17(k)) * witness[k](not fact_17(k)) * square(History) + witness[k](not fact_17(k)) * linear(History)) mod 18446744069414584321 = 0)) |- fact_3'}
      - {name: s56, rule: resolution, uses: [s52, s53, s54, s55], valid: 'fact_16 and I <= n |- fact_4'}
      - {name: s57, rule: CONS, uses: [s51, s56], PHL_d: '{ fact_16 and I <= n } code_6 { fact_16 }'}
      - {name: s58, rule: arithmetic, with: ['1', '1'], valid: 'term_7 = 0 |- term_7 >= 0'}
      - {name: s59, rule: definition, with: ['term_7'], valid: 'ite(n >= I, n + 1 - I, 0) < 0 |- term_7 = 0'}
      - {name: s60, rule: definition, with: ['term_7'], valid: 'ite(n >= I, n + 1 - I, 0) >= 0 |- term_7 = 2 * ite(n >= I, n + 1 - I, 0) / 18446744069414584321'}
      - {name: s61, rule: definition, with: ['ite(n >= I, n + 1 - I, 0)'], valid: 'n < I |- ite(n >= I, n + 1 - I, 0) = 0'}
      - {name: s62, rule: arithmetic, with: ['-1', '2', '18446744069414584321'], valid: '2 * ite(n >= I, n + 1 - I, 0) = 18446744069414584321 * term_7, ite(n >= I, n + 1 - I, 0) = 0 |- term_7 >= 0'}
      - {name: s63, rule: resolution, uses: [s58, s59, s60, s61, s62], valid: 'fact_16 and not (I <= n) |- 0 <= term_4'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 = 1, [Escaped = 1] <= 1 |- [Escaped = 1] <= term_8'}
      - {name: s65, rule: definition, with: ['term_8'], valid: 'Escaped = 1 |- term_8 = 1'}
      - {name: s66, rule: definition, with: ['term_8'], valid: 'Escaped != 1 |- term_8 = ite(term_7 >= 1, 1, term_7)'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: 'ite(n >= I, n + 1 - I, 0) = 0 |- ite(n >= I, n + 1 - I, 0) >= 0'}
      - {name: s68, rule: arithmetic, with: ['1', '-2', '18446744069414584321'], valid: '2 * ite(n >= I, n + 1 - I, 0) = 18446744069414584321 * term_7, ite(n >= I, n + 1 - I, 0) = 0 |- term_7 < 1'}
      - {name: s69, rule: definition, with: ['ite(term_7 >= 1, 1, term_7)'], valid: 'term_7 < 1 |- ite(term_7 >= 1, 1, term_7) = term_7'}
      - {name: s70, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'term_7 = ite(term_7 >= 1, 1, term_7), [Escaped = 1] <= 0, term_7 >= 0, ite(term_7 >= 1, 1, term_7) = term_8 |- [Escaped = 1] <= term_8'}
      - {name: s71, rule: resolution, uses: [s63, s64, s65, s66, s61, s67, s60, s68, s69, s70], valid: 'fact_16 and not (I <= n) |- [Escaped = 1] <= ite(Escaped = 1, 1, min(1, term_4))'}
      - {name: s72, rule: pt-assign, pt: '|- pt[code_1](term_10) = term_11 / 18446744069414584321'}
      - {name: s73, rule: pt-assign, pt: '|- pt[code_2](term_12) = term_10'}
      - {name: s74, rule: pt-assign, pt: '|- pt[C <- term_1](term_13) = term_12'}
      - {name: s75, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 18446744069414584320)](term_14) = term_13'}
      - {name: s76, rule: pt-assign, pt: '|- pt[Escaped <- 1](ite(Escaped = 1, 1, min(1, term_9))) = ite(true, 1, min(1, term_9))'}
      - {name: s77, rule: pt-skip, pt: '|- pt[skip](ite(Escaped = 1, 1, min(1, term_9))) = ite(Escaped = 1, 1, min(1, term_9))'}
      - {name: s78, rule: pt-if, uses: [s76, s77], pt: '|- pt[code_3](ite(Escaped = 1, 1, min(1, term_9))) = term_14'}
      - {name: s79, rule: pt-assign, pt: '|- pt[History <- next(History, R)](ite(Escaped = 1, 1, min(1, term_9))) = ite(Escaped = 1, 1, min(1, term_9))'}
      - {name: s80, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(Escaped = 1, 1, min(1, term_4))) = ite(Escaped = 1, 1, min(1, term_9))'}
      - {name: s81, rule: pt-seq, uses: [s79, s80], pt: '|- pt[code_4](ite(Escaped = 1, 1, min(1, term_4))) = ite(Escaped = 1, 1, min(1, term_9))'}
      - {name: s82, rule: pt-seq, uses: [s78, s81], pt: '|- pt[code_3; code_4](ite(Escaped = 1, 1, min(1, term_4))) = term_14'}
      - {name: s83, rule: pt-seq, uses: [s75, s82], pt: '|- pt[code_5](ite(Escaped = 1, 1, min(1, term_4))) = term_13'}
      - {name: s84, rule: pt-seq, uses: [s74, s83], pt: '|- pt[C <- term_1; code_5](ite(Escaped = 1, 1, min(1, term_4))) = term_12'}
      - {name: s85, rule: pt-seq, uses: [s73, s84], pt: '|- pt[code_2; C <- term_1; code_5](ite(Escaped = 1, 1, min(1, term_4))) = term_10'}
      - {name: s86, rule: pt-seq, uses: [s72, s85], pt: '|- pt[code_6](ite(Escaped = 1, 1, min(1, term_4))) = term_11 / 18446744069414584321'}
      - {name: s87, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_2 and term_15 = 0, 1, term_17) = 1 |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1'}
      - {name: s88, rule: definition, with: ['ite(fact_2 and term_15 = 0, 1, term_17)'], valid: 'fact_2 and term_15 = 0 |- ite(fact_2 and term_15 = 0, 1, term_17) = 1'}
      - {name: s89, rule: definition, with: ['ite(fact_2 and term_15 = 0, 1, term_17)'], valid: 'fact_18 or term_15 != 0 |- ite(fact_2 and term_15 = 0, 1, term_17) = term_17'}
      - {name: s90, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(term_16 >= 1, 1, term_16) = 1, term_17 = ite(fact_2 and term_15 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1'}
      - {name: s91, rule: definition, with: ['ite(term_16 >= 1, 1, term_16)'], valid: 'term_16 >= 1 |- ite(term_16 >= 1, 1, term_16) = 1'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_16 < 1, term_17 = ite(fact_2 and term_15 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17, term_16 = ite(term_16 >= 1, 1, term_16) |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1'}
      - {name: s93, rule: definition, with: ['ite(term_16 >= 1, 1, term_16)'], valid: 'term_16 < 1 |- ite(term_16 >= 1, 1, term_16) = term_16'}
      - {name: s94, rule: resolution, uses: [s92, s93], valid: 'term_17 = ite(fact_2 and term_15 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1, term_16 >= 1'}
      - {name: s95, rule: resolution, uses: [s90, s91, s94], valid: 'term_17 = ite(fact_2 and term_15 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1'}
      - {name: s96, rule: definition, with: ['term_17'], valid: 'Escaped != 1 |- term_17 = ite(term_16 >= 1, 1, term_16)'}
      - {name: s97, rule: definition, with: ['term_17'], valid: 'Escaped = 1 |- term_17 = 1'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_17 = 1, term_17 = ite(fact_2 and term_15 = 0, 1, term_17) |- ite(fact_2 and term_15 = 0, 1, term_17) <= 1'}
      - {name: s99, rule: resolution, uses: [s87, s88, s89, s95, s96, s97, s98], valid: '|- ite(fact_2 and ((square(History) mod 18446744069414584321) * sample_7^2 + (linear(History) mod 18446744069414584321) * sample_7 + term_1) mod 18446744069414584321 = 0, ite(true, 1, min(1, term_9)), ite(Escaped = 1, 1, min(1, term_9))) <= 1'}
      - {name: s100, rule: sum-bound, uses: [s99], with: ['sample_7', '-(1 * sample_7)', '-1', 'term_11'], valid: '|- (true -> -1 * term_11 >= -18446744069414584321) and (false -> -1 * term_11 = 0)'}
      - {name: s101, rule: resolution, uses: [s100], valid: '|- 1 * term_11 / 18446744069414584321 <= 1'}
      - {name: s102, rule: resolution, uses: [s101], valid: '|- term_11 / 18446744069414584321 <= 1'}
      - {name: s103, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'fact_19 |- ite(n > I, n - I, 0) = 0'}
      - {name: s104, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s105, rule: resolution, uses: [s104], valid: 'fact_19 |- n = I'}
      - {name: s106, rule: congruence, uses: [s103, s105], with: ['ite(n > I, n - I, 0) = part_2', 'part_2', '0', 'n - I'], valid: 'fact_19 |- ite(n > I, n - I, 0) = n - I'}
      - {name: s107, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: '((fact_16 and I <= n) and I <= n) and n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s108, rule: resolution, uses: [s106, s107], valid: '(fact_16 and I <= n) and I <= n |- ite(n > I, n - I, 0) = n - I'}
      - {name: s109, rule: congruence, uses: [s108], with: ['[part_1 >= 0]', 'part_1', 'ite(n > I, n - I, 0)', 'n - I'], valid: '(fact_16 and I <= n) and I <= n |- [ite(n > I, n - I, 0) >= 0] = [n >= I]'}
      - {name: s110, rule: resolution, valid: '(fact_16 and I <= n) and I <= n |- n >= I'}
      - {name: s111, rule: congruence, uses: [s109, s110], with: ['term_18 = part_2', 'part_2', '[n >= I]', '1'], valid: '(fact_16 and I <= n) and I <= n |- term_18 = 1'}
      - {name: s112, rule: resolution, valid: '|- true'}
      - {name: s113, rule: congruence, uses: [s111, s112], with: ['term_18 = part_1', 'part_1', '1', '1'], valid: '(fact_16 and I <= n) and I <= n |- sum[k = I + 1 .. n](2/18446744069414584321) >= 0'}
      - {name: s114, rule: definition, with: ['term_16'], valid: 'ite(n > I, n - I, 0) >= 0 |- term_16 = 2 * ite(n > I, n - I, 0) / 18446744069414584321'}
      - {name: s115, rule: congruence, uses: [s108, s110], with: ['[part_1 + 1 = ite(part_3 = 1, n + 1 - I, 0)]', 'part_1', 'ite(n > I, n - I, 0)', 'n - I', 'part_3', '[n >= I]', '1'], valid: '(fact_16 and I <= n) and I <= n |- [ite(n > I, n - I, 0) + 1 = ite(n >= I, n + 1 - I, 0)] = 1'}
      - {name: s116, rule: congruence, uses: [s115, s112], with: ['[sum[k = I .. n](2/18446744069414584321) = 2/18446744069414584321 + sum[k = I + 1 .. n](2/18446744069414584321)] = part_1', 'part_1', '1', '1'], valid: '(fact_16 and I <= n) and I <= n |- sum[k = I .. n](2/18446744069414584321) = 2/18446744069414584321 + sum[k = I + 1 .. n](2/18446744069414584321)'}
      - {name: s117, rule: arithmetic, with: ['1', '-2', '-1', '18446744069414584321'], valid: '2 * ite(n > I, n - I, 0) = 18446744069414584321 * term_16, ite(n > I, n - I, 0) + 1 = ite(n >= I, n + 1 - I, 0), 2 * ite(n >= I, n + 1 - I, 0) = 18446744069414584321 * term_7 |- term_7 >= term_16 + 2/18446744069414584321'}
      - {name: s118, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= I, n + 1 - I, 0) <= -1, ite(n > I, n - I, 0) + 1 = ite(n >= I, n + 1 - I, 0) |- ite(n > I, n - I, 0) <= -1'}
      - {name: s119, rule: resolution, uses: [s113, s114, s116, s117, s60, s118], valid: 'fact_16 and I <= n |- term_16 + 2/18446744069414584321 <= term_4'}
      - {name: s120, rule: arithmetic, with: ['1', '18446744069414584321', '-18446744069414584321', '1'], valid: 'term_19 <= 18446744069414584321, ite(term_7 >= 1, 1, term_7) = 1, ite(term_7 >= 1, 1, term_7) = term_8 |- 18446744069414584321 * term_8 >= term_19'}
      - {name: s121, rule: definition, with: ['ite(term_7 >= 1, 1, term_7)'], valid: 'term_7 >= 1 |- ite(term_7 >= 1, 1, term_7) = 1'}
      - {name: s122, rule: arithmetic, with: ['1', '18446744069414584321', '-18446744069414584321', '-18446744069414584321', '1'], valid: '18446744069414584321 * term_16 + 2 >= term_19, term_7 >= term_16 + 2/18446744069414584321, ite(term_7 >= 1, 1, term_7) = term_8, term_7 = ite(term_7 >= 1, 1, term_7) |- 18446744069414584321 * term_8 >= term_19'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: 'term_20 <= 0 |- term_20 <= 2'}
      - {name: s124, rule: resolution, valid: 'fact_20 and fact_21 |- square(History) mod 18446744069414584321 = 0 or term_21 mod 18446744069414584321 != 0'}
      - {name: s125, rule: sum-bound, uses: [s124, s112], with: ['index_1', '0', '1', 'sum[k = 0 .. 18446744069414584320](0)', '-1', 'term_23'], valid: 'fact_20 |- term_23 <= sum[k = 0 .. 18446744069414584320](0) or term_23 = sum[k = 0 .. 18446744069414584320](0)'}
      - {name: s126, rule: trichotomy, uses: [s125], with: ['term_23', 'sum[k = 0 .. 18446744069414584320](0)'], valid: 'fact_20 |- term_23 <= sum[k = 0 .. 18446744069414584320](0)'}
      - {name: s127, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s128, rule: pocklington, uses: [s127], with: ['18446744069414584321', '2', '7'], valid: '|- prime(18446744069414584321)'}
      - {name: s129, rule: roots, uses: [s128], with: ['18446744069414584321', '2', '2', 'index_1', 'term_26'], valid: 'fact_22 |- term_25 <= 2'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_27 <= 1, term_28 >= 1 |- term_27 <= term_28'}
      - {name: s131, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_27 <= 0, term_28 >= 0 |- term_27 <= term_28'}
      - {name: s132, rule: resolution, uses: [s130, s131], valid: '(fact_16 and I <= n) and fact_21 |- term_27 <= term_28'}
      - {name: s133, rule: sum-bound, uses: [s132, s112], with: ['index_1', '0', '1', 'term_29', '-1', 'term_23'], valid: 'fact_16 and I <= n |- term_23 <= term_29 or term_23 = term_29'}
      - {name: s134, rule: trichotomy, uses: [s133], with: ['term_23', 'term_29'], valid: 'fact_16 and I <= n |- term_23 <= term_29'}
      - {name: s135, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s136, rule: trichotomy, with: ['index_2', '1'], valid: '|- index_2 < 1, index_2 = 1, index_2 > 1'}
      - {name: s137, rule: trichotomy, with: ['index_2', '2'], valid: '|- index_2 < 2, index_2 = 2, index_2 > 2'}
      - {name: s138, rule: resolution, uses: [s135, s136, s137], valid: '0 <= index_2 <= 2 |- index_2 = 0 or index_2 = 1 or index_2 = 2'}
      - {name: s139, rule: congruence, with: ['term_30 = term_32', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_30 = term_32'}
      - {name: s140, rule: congruence, with: ['term_30 = term_32', 'index_2', 'index_2', '1'], valid: 'index_2 = 1 |- term_30 = term_32'}
      - {name: s141, rule: congruence, with: ['term_30 = term_32', 'index_2', 'index_2', '2'], valid: 'index_2 = 2 |- term_30 = term_32'}
      - {name: s142, rule: resolution, uses: [s138, s139, s140, s141], valid: '0 <= index_2 <= 2 |- term_30 = term_32'}
      - {name: s143, rule: sum, uses: [s142, s112], with: ['index_2', 'term_31', '1', 'sum[k = 0 .. 2](term_24(k) * power[index_1](k))'], valid: '(fact_16 and I <= n) and fact_21 |- sum[k = 0 .. 2](term_24(k) * power[index_1](k)) = term_21'}
      - {name: s144, rule: congruence, uses: [s143], with: ['[part_1 mod 18446744069414584321 = 0]', 'part_1', 'sum[k = 0 .. 2](term_24(k) * power[index_1](k))', 'term_21'], valid: '(fact_16 and I <= n) and fact_21 |- [sum[k = 0 .. 2](term_24(k) * power[index_1](k)) mod 18446744069414584321 = 0] = term_28'}
      - {name: s145, rule: sum, uses: [s144], with: ['index_1', '0', '1', 'term_25', '-1', 'term_29'], valid: 'fact_16 and I <= n |- term_25 = term_33'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_34 <= 2, term_20 <= term_33, term_33 = term_34 |- term_20 <= 2'}
      - {name: s147, rule: resolution, uses: [s123, s126, s129, s134, s145, s146], valid: 'fact_16 and I <= n |- term_20 < 3'}
      - {name: s148, rule: resolution, uses: [s147], valid: 'fact_16 and I <= n |- term_36 <= 2'}
      - {name: s149, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_2 and term_37 = 0, 1, term_17) = 1 |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1'}
      - {name: s150, rule: definition, with: ['ite(fact_2 and term_37 = 0, 1, term_17)'], valid: 'fact_2 and term_37 = 0 |- ite(fact_2 and term_37 = 0, 1, term_17) = 1'}
      - {name: s151, rule: definition, with: ['ite(fact_2 and term_37 = 0, 1, term_17)'], valid: 'fact_18 or term_37 != 0 |- ite(fact_2 and term_37 = 0, 1, term_17) = term_17'}
      - {name: s152, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(term_16 >= 1, 1, term_16) = 1, term_17 = ite(fact_2 and term_37 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1'}
      - {name: s153, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_16 < 1, term_17 = ite(fact_2 and term_37 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17, term_16 = ite(term_16 >= 1, 1, term_16) |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1'}
      - {name: s154, rule: resolution, uses: [s153, s93], valid: 'term_17 = ite(fact_2 and term_37 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1, term_16 >= 1'}
      - {name: s155, rule: resolution, uses: [s152, s91, s154], valid: 'term_17 = ite(fact_2 and term_37 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1'}
      - {name: s156, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_17 = 1, term_17 = ite(fact_2 and term_37 = 0, 1, term_17) |- ite(fact_2 and term_37 = 0, 1, term_17) <= 1'}
      - {name: s157, rule: resolution, uses: [s149, s150, s151, s155, s96, s97, s156], valid: '|- term_38 <= 1'}
      - {name: s158, rule: arithmetic, with: ['1', '1'], valid: 'term_16 = 0 |- term_16 >= 0'}
      - {name: s159, rule: definition, with: ['term_16'], valid: 'ite(n > I, n - I, 0) < 0 |- term_16 = 0'}
      - {name: s160, rule: arithmetic, with: ['-1', '2', '18446744069414584321'], valid: '2 * ite(n > I, n - I, 0) = 18446744069414584321 * term_16, ite(n > I, n - I, 0) >= 0 |- term_16 >= 0'}
      - {name: s161, rule: resolution, uses: [s158, s159, s114, s160], valid: 'fact_22 |- term_9 >= 0'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 >= ite(fact_2 and term_37 = 0, 1, term_17), term_39 >= 0 |- term_16 + term_39 >= ite(fact_2 and term_37 = 0, 1, term_17)'}
      - {name: s163, rule: arithmetic, with: ['1', '1'], valid: 'term_16 = ite(term_16 >= 1, 1, term_16) |- term_16 >= ite(term_16 >= 1, 1, term_16)'}
      - {name: s164, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_16 >= 1, ite(term_16 >= 1, 1, term_16) = 1 |- term_16 >= ite(term_16 >= 1, 1, term_16)'}
      - {name: s165, rule: resolution, uses: [s163, s93, s91, s164], valid: '|- min(1, term_9) <= term_9'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 >= ite(term_16 >= 1, 1, term_16), ite(term_16 >= 1, 1, term_16) = term_17 |- term_16 >= term_17'}
      - {name: s167, rule: resolution, uses: [s165, s96, s166], valid: 'fact_23 |- ite(Escaped = 1, 1, min(1, term_9)) <= term_9'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 >= term_17, term_17 = ite(fact_2 and term_37 = 0, 1, term_17) |- term_16 >= ite(fact_2 and term_37 = 0, 1, term_17)'}
      - {name: s169, rule: resolution, uses: [s167, s151, s168], valid: 'fact_23 |- term_38 <= term_9'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(fact_2 and term_37 = 0, 1, term_17) <= 1, term_16 >= 0, term_39 >= 1 |- term_16 + term_39 >= ite(fact_2 and term_37 = 0, 1, term_17)'}
      - {name: s171, rule: resolution, uses: [s157, s161, s162, s169, s170], valid: '(fact_22 and Escaped != 1) and 0 <= sample_5 <= 18446744069414584320 |- term_38 <= term_9 + term_39'}
      - {name: s172, rule: sum-bound, uses: [s171], with: ['sample_5', '-(term_9 * sample_5)', '-1', 'term_11', '1', 'term_36'], valid: 'fact_22 and Escaped != 1 |- (true -> -1 * term_11 + 1 * term_36 >= -(term_9 * 18446744069414584321) - -(term_9 * 0)) and (false -> -1 * term_11 + 1 * term_36 = 0)'}
      - {name: s173, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_20 <= 2, term_20 + 18446744069414584321 * term_16 >= term_19 |- 18446744069414584321 * term_16 + 2 >= term_19'}
      - {name: s174, rule: resolution, uses: [s148, s172, s173], valid: 'fact_22 and Escaped != 1 |- term_11 <= 18446744069414584321 * term_9 + 2'}
      - {name: s175, rule: resolution, uses: [s174], valid: 'fact_22 and Escaped != 1 |- term_11 / 18446744069414584321 <= term_9 + 2/18446744069414584321'}
      - {name: s176, rule: arithmetic, with: ['1', '1'], valid: 'term_40 <= 0 |- term_40 <= 2'}
      - {name: s177, rule: resolution, valid: 'fact_24 and fact_21 |- linear(History) mod 18446744069414584321 = 0 or term_21 mod 18446744069414584321 != 0'}
      - {name: s178, rule: sum-bound, uses: [s177, s112], with: ['index_1', '0', '1', 'sum[k = 0 .. 18446744069414584320](0)', '-1', 'term_41'], valid: 'fact_24 |- term_41 <= sum[k = 0 .. 18446744069414584320](0) or term_41 = sum[k = 0 .. 18446744069414584320](0)'}
      - {name: s179, rule: trichotomy, uses: [s178], with: ['term_41', 'sum[k = 0 .. 18446744069414584320](0)'], valid: 'fact_24 |- term_41 <= sum[k = 0 .. 18446744069414584320](0)'}
      - {name: s180, rule: roots, uses: [s128], with: ['18446744069414584321', '2', '1', 'index_1', 'term_26'], valid: '(fact_16 and I <= n) and linear(History) mod 18446744069414584321 != 0 |- term_25 <= 2'}
      - {name: s181, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_42 <= 1, term_28 >= 1 |- term_28 >= term_42'}
      - {name: s182, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_42 <= 0, term_28 >= 0 |- term_28 >= term_42'}
      - {name: s183, rule: resolution, uses: [s181, s182], valid: '(fact_16 and I <= n) and fact_21 |- term_28 >= term_42'}
      - {name: s184, rule: sum-bound, uses: [s183, s112], with: ['index_1', '0', '1', 'term_29', '-1', 'term_41'], valid: 'fact_16 and I <= n |- term_41 <= term_29 or term_41 = term_29'}
      - {name: s185, rule: trichotomy, uses: [s184], with: ['term_41', 'term_29'], valid: 'fact_16 and I <= n |- term_41 <= term_29'}
      - {name: s186, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_34 <= 2, term_33 >= term_40, term_33 = term_34 |- term_40 <= 2'}
      - {name: s187, rule: resolution, uses: [s176, s179, s180, s185, s145, s186], valid: 'fact_16 and I <= n |- term_40 < 3'}
      - {name: s188, rule: resolution, uses: [s187], valid: 'fact_16 and I <= n |- term_43 <= 2'}
      - {name: s189, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_2 and term_44 = 0, 1, term_17) = 1 |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1'}
      - {name: s190, rule: definition, with: ['ite(fact_2 and term_44 = 0, 1, term_17)'], valid: 'fact_2 and term_44 = 0 |- ite(fact_2 and term_44 = 0, 1, term_17) = 1'}
      - {name: s191, rule: definition, with: ['ite(fact_2 and term_44 = 0, 1, term_17)'], valid: 'fact_18 or term_44 != 0 |- ite(fact_2 and term_44 = 0, 1, term_17) = term_17'}
      - {name: s192, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(term_16 >= 1, 1, term_16) = 1, term_17 = ite(fact_2 and term_44 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1'}
      - {name: s193, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_16 < 1, term_17 = ite(fact_2 and term_44 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17, term_16 = ite(term_16 >= 1, 1, term_16) |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1'}
      - {name: s194, rule: resolution, uses: [s193, s93], valid: 'term_17 = ite(fact_2 and term_44 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1, term_16 >= 1'}
      - {name: s195, rule: resolution, uses: [s192, s91, s194], valid: 'term_17 = ite(fact_2 and term_44 = 0, 1, term_17), ite(term_16 >= 1, 1, term_16) = term_17 |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1'}
      - {name: s196, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_17 = 1, term_17 = ite(fact_2 and term_44 = 0, 1, term_17) |- ite(fact_2 and term_44 = 0, 1, term_17) <= 1'}
      - {name: s197, rule: resolution, uses: [s189, s190, s191, s195, s96, s97, s196], valid: '|- term_45 <= 1'}
      - {name: s198, rule: resolution, uses: [s158, s159, s114, s160], valid: 'fact_26 |- term_9 >= 0'}
      - {name: s199, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 >= ite(fact_2 and term_44 = 0, 1, term_17), term_46 >= 0 |- term_16 + term_46 >= ite(fact_2 and term_44 = 0, 1, term_17)'}
      - {name: s200, rule: resolution, uses: [s165, s96, s166], valid: '(fact_26 and 0 <= sample_6 <= 18446744069414584320) and fact_27 |- ite(Escaped = 1, 1, min(1, term_9)) <= term_9'}
      - {name: s201, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 >= term_17, term_17 = ite(fact_2 and term_44 = 0, 1, term_17) |- term_16 >= ite(fact_2 and term_44 = 0, 1, term_17)'}
      - {name: s202, rule: congruence, with: ['(term_47 + (sample_6 * sample_6) * hole_1) mod 18446744069414584321', 'hole_1', 'square(History) mod 18446744069414584321', '0'], valid: 'square(History) mod 18446744069414584321 = 0 |- (term_47 + (sample_6 * sample_6) * (square(History) mod 18446744069414584321)) mod 18446744069414584321 = (term_47 + (sample_6 * sample_6) * 0) mod 18446744069414584321'}
      - {name: s203, rule: trichotomy, with: ['term_1', '0'], valid: '|- term_1 < 0, term_1 = 0, term_1 > 0'}
      - {name: s204, rule: congruence, with: ['(constant(History) + sample_6 * hole_1) mod 18446744069414584321', 'hole_1', 'linear(History) mod 18446744069414584321', '0'], valid: 'linear(History) mod 18446744069414584321 = 0 |- (constant(History) + sample_6 * (linear(History) mod 18446744069414584321)) mod 18446744069414584321 = (constant(History) + sample_6 * 0) mod 18446744069414584321'}
      - {name: s205, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_44 = term_47 mod 18446744069414584321, term_44 = 0, term_1 = term_47 mod 18446744069414584321 |- term_1 <= 0'}
      - {name: s206, rule: resolution, uses: [s202, s52, s203, s204, s205], valid: '((fact_26 and 0 <= sample_6 <= 18446744069414584320) and fact_25) and fact_27 |- false'}
      - {name: s207, rule: resolution, uses: [s200, s201, s191, s206], valid: '(fact_26 and 0 <= sample_6 <= 18446744069414584320) and fact_27 |- term_45 <= term_9'}
      - {name: s208, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(fact_2 and term_44 = 0, 1, term_17) <= 1, term_16 >= 0, term_46 >= 1 |- term_16 + term_46 >= ite(fact_2 and term_44 = 0, 1, term_17)'}
      - {name: s209, rule: resolution, uses: [s197, s198, s199, s207, s208], valid: '(fact_26 and Escaped != 1) and 0 <= sample_6 <= 18446744069414584320 |- term_45 <= term_9 + term_46'}
      - {name: s210, rule: sum-bound, uses: [s209], with: ['sample_6', '-(term_9 * sample_6)', '-1', 'term_11', '1', 'term_43'], valid: 'fact_26 and Escaped != 1 |- (true -> -1 * term_11 + 1 * term_43 >= -(term_9 * 18446744069414584321) - -(term_9 * 0)) and (false -> -1 * term_11 + 1 * term_43 = 0)'}
      - {name: s211, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_40 <= 2, term_40 + 18446744069414584321 * term_16 >= term_19 |- 18446744069414584321 * term_16 + 2 >= term_19'}
      - {name: s212, rule: resolution, uses: [s188, s210, s211], valid: 'fact_26 and Escaped != 1 |- term_11 <= 18446744069414584321 * term_9 + 2'}
      - {name: s213, rule: resolution, uses: [s212], valid: 'fact_26 and Escaped != 1 |- term_11 / 18446744069414584321 <= term_9 + 2/18446744069414584321'}
      - {name: s214, rule: resolution, uses: [s175, s213], valid: '(fact_16 and I <= n) and Escaped != 1 |- term_11 / 18446744069414584321 <= term_16 + 2/18446744069414584321'}
      - {name: s215, rule: resolution, uses: [s120, s121, s69, s122, s214, s66], valid: 'term_19 <= 18446744069414584321, n >= I, Escaped >= 0, I >= 1, n + 1 >= I, term_7 >= term_16 + 2/18446744069414584321 |- 18446744069414584321 * term_8 >= term_19, Escaped >= 2, Escaped = 1'}
      - {name: s216, rule: arithmetic, with: ['1', '1/18446744069414584321', '1/18446744069414584321'], valid: 'term_8 = 1, term_19 <= 18446744069414584321 |- 18446744069414584321 * term_8 >= term_19'}
      - {name: s217, rule: resolution, uses: [s102, s119, s215, s65, s216], valid: 'fact_16 and I <= n |- term_11 / 18446744069414584321 <= ite(Escaped = 1, 1, min(1, term_4))'}
      - {name: s218, rule: arithmetic, with: ['1', '1', '1'], valid: '[Escaped = 1] <= term_8, [Escaped = 1] >= 0 |- term_8 >= 0'}
      - {name: s219, rule: arithmetic, with: ['1', '1'], valid: 'term_8 = 1 |- term_8 >= 0'}
      - {name: s220, rule: definition, with: ['ite(n >= I, n + 1 - I, 0)'], valid: 'n >= I |- ite(n >= I, n + 1 - I, 0) = n + 1 - I'}
      - {name: s221, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_7 >= 1, 1, term_7) = 1, ite(term_7 >= 1, 1, term_7) = term_8 |- term_8 >= 0'}
      - {name: s222, rule: arithmetic, with: ['-1', '2/18446744069414584321', '-1', '-2/18446744069414584321', '-1/18446744069414584321', '1'], valid: 'term_7 = ite(term_7 >= 1, 1, term_7), n >= I, ite(term_7 >= 1, 1, term_7) = term_8, n + 1 = I + ite(n >= I, n + 1 - I, 0), 2 * ite(n >= I, n + 1 - I, 0) = 18446744069414584321 * term_7 |- term_8 >= 0'}
      - {name: s223, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= I, n + 1 = I + ite(n >= I, n + 1 - I, 0) |- ite(n >= I, n + 1 - I, 0) >= 0'}
      - {name: s224, rule: resolution, uses: [s218, s71, s219, s65, s66, s220, s221, s121, s69, s222, s60, s223], valid: 'fact_16 |- ite(Escaped = 1, 1, min(1, term_4)) >= 0'}
      - {name: s225, rule: upper, uses: [s57, s71, s86, s217, s224], pt: 'fact_16 |- pt[while I <= n do { code_6 }]([Escaped = 1]) <= ite(Escaped = 1, 1, min(1, term_4))'}
      - {name: s226, rule: AS, PHL_d: '{ Escaped = 0 and History = 0 } I <- 1 { Escaped = 0 and History = 0 and I = 1 }'}
      - {name: s227, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s228, rule: arithmetic, with: ['1', '1'], valid: 'Escaped = 0 |- Escaped >= 0'}
      - {name: s229, rule: arithmetic, with: ['-1', '1'], valid: 'Escaped = 0 |- Escaped <= 1'}
      - {name: s230, rule: where, valid: '|- n >= 0'}
      - {name: s231, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, n >= 0 |- n + 1 >= I'}
      - {name: s232, rule: resolution, uses: [s227, s228, s229, s230, s231], valid: 'Escaped = 0 and History = 0 and I = 1 |- fact_16'}
      - {name: s233, rule: pt-seq, uses: [s10, s225, s226, s232], pt: 'Escaped = 0 and History = 0 |- pt[code_7]([Escaped = 1]) <= ite(Escaped = 1, 1, min(1, term_3))'}
      - {name: s234, rule: AS, PHL_d: '{ Escaped = 0 } History <- 0 { Escaped = 0 and History = 0 }'}
      - {name: s235, rule: pt-seq, uses: [s9, s233, s234], pt: 'Escaped = 0 |- pt[History <- 0; code_7]([Escaped = 1]) <= ite(Escaped = 1, 1, min(1, term_3))'}
      - {name: s236, rule: AS, PHL_d: '{ true } Escaped <- 0 { Escaped = 0 }'}
      - {name: s237, rule: CONS, uses: [s236], PHL_d: '{ n >= 0 } Escaped <- 0 { Escaped = 0 }'}
      - {name: s238, rule: pt-seq, uses: [s8, s235, s237], pt: 'n >= 0 |- pt[code_8]([Escaped = 1]) <= ite(false, 1, min(1, term_3))'}
      - {name: s239, rule: definition, with: ['ite(n >= 1, n, 0)'], valid: 'n >= 0 and n < 1 |- ite(n >= 1, n, 0) = 0'}
      - {name: s240, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s241, rule: resolution, uses: [s230, s240], valid: 'n >= 0 and n < 1 |- n = 0'}
      - {name: s242, rule: congruence, uses: [s239, s241], with: ['ite(n >= 1, n, 0) = part_2', 'part_2', '0', 'n'], valid: 'n >= 0 and n < 1 |- ite(n >= 1, n, 0) = n'}
      - {name: s243, rule: definition, with: ['ite(n >= 1, n, 0)'], valid: 'n >= 0 and n >= 1 |- ite(n >= 1, n, 0) = n'}
      - {name: s244, rule: resolution, uses: [s242, s243], valid: 'n >= 0 |- ite(n >= 1, n, 0) = n'}
      - {name: s245, rule: congruence, uses: [s244], with: ['ite(part_1 >= 0, 2 * part_1 / 18446744069414584321, 0)', 'part_1', 'ite(n >= 1, n, 0)', 'n'], valid: 'n >= 0 |- term_48 = term_49'}
      - {name: s246, rule: resolution, valid: 'n >= 0 |- n >= 0'}
      - {name: s247, rule: congruence, uses: [s246], with: ['ite(part_1 = 1, 2 * n / 18446744069414584321, 0)', 'part_1', '[n >= 0]', '1'], valid: 'n >= 0 |- term_49 = 2 * n / 18446744069414584321'}
      - {name: s248, rule: congruence, uses: [s245, s247], with: ['term_3 = part_2', 'part_2', 'term_49', '2/18446744069414584321 * n'], valid: 'n >= 0 |- term_3 = 2 * n / 18446744069414584321'}
      - {name: s249, rule: arithmetic, with: ['1', '1'], valid: 'term_48 = ite(term_48 >= 1, 1, term_48) |- term_48 >= ite(term_48 >= 1, 1, term_48)'}
      - {name: s250, rule: definition, with: ['ite(term_48 >= 1, 1, term_48)'], valid: 'term_48 < 1 |- ite(term_48 >= 1, 1, term_48) = term_48'}
      - {name: s251, rule: definition, with: ['ite(term_48 >= 1, 1, term_48)'], valid: 'term_48 >= 1 |- ite(term_48 >= 1, 1, term_48) = 1'}
      - {name: s252, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_48 >= 1, ite(term_48 >= 1, 1, term_48) = 1 |- term_48 >= ite(term_48 >= 1, 1, term_48)'}
      - {name: s253, rule: resolution, uses: [s249, s250, s251, s252], valid: '|- min(1, term_3) <= term_3'}
      - {name: s254, rule: arithmetic, with: ['1', '18446744069414584321', '1'], valid: '2 * n = 18446744069414584321 * term_48, term_48 >= ite(term_48 >= 1, 1, term_48) |- 2 * n >= 18446744069414584321 * ite(term_48 >= 1, 1, term_48)'}
      - {name: s255, rule: resolution, uses: [s248, s253, s254], valid: 'n >= 0 |- ite(false, 1, min(1, term_3)) <= 2 * n / 18446744069414584321'}
      - {name: s256, rule: pt-rewrite, uses: [s238, s255], pt: 'n >= 0 |- pt[code_8]([Escaped = 1]) <= 2 * n / 18446744069414584321'}
      - {name: s257, rule: preterm, uses: [s256], with: ['pt[code_8]([Escaped = 1])'], valid: 'n >= 0 |- pt[code_8]([Escaped = 1]) <= 2 * n / 18446744069414584321'}
      - {name: s258, rule: resolution, uses: [s257, s230], valid: '|- 2 * n / 18446744069414584321 - pt[code_8]([Escaped = 1]) >= 0'}
      - {name: s259, rule: expectation-bound, uses: [s258], with: ['true', '-1', 'pt[code_8](P(Escaped = 1))', '2/18446744069414584321 * n', 'P(true)'], valid: '|- 2 * n * P(true) / 18446744069414584321 - pt[code_8](P(Escaped = 1)) >= 0'}
      - {name: s260, rule: arithmetic, with: ['1', '-2 * n', '1'], valid: '2 * n * P(true) >= 18446744069414584321 * pt[code_8](P(Escaped = 1)), P(true) = 1, 18446744069414584321 * pt[code_8](P(Escaped = 1)) > 2 * n |-'}
      - {name: s261, rule: resolution, uses: [s259, s260], valid: 'P(true) = 1 |- pt[code_8](P(Escaped = 1)) <= 2 * n / 18446744069414584321'}
      - {name: s262, rule: CONS, uses: [s7, s261], PHL: '{ P(true) = 1 } code_8 { P(Escaped = 1) <= 2 * n / 18446744069414584321 }'}
