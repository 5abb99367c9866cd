format: phl-certificate/1
source: |
  # Secret sharing, and protocols that compute on shares.
  const p = 2^255 - 19;
  const N = 2^64;
  logical a, b, s, s0, s1, q;
  function view(2);

  program additive {
    A <-$ uniform(0, q - 1); B <-$ uniform(0, q - 1); C <- (S - A - B) mod q
  }

  theorem additive_reconstructs where q >= 1: { 0 <= S < q } additive { (A + B + C) mod q = S }

  theorem additive_private where 0 <= a < q and 0 <= b < q:
    { P(true) = 1 } additive { P(A = a and C = b) = 1 / q^2 }

  # Shamir's scheme: three shares give the secret, and two say nothing.
  def share(x) = (S + A1 * x + A2 * x * x) mod p;
  program shamir { A1 <-$ uniform(0, p - 1); A2 <-$ uniform(0, p - 1) }

  theorem shamir_reconstructs:
    { 0 <= S < p } shamir { (3 * share(1) - 3 * share(2) + share(3)) mod p = S }

  theorem shamir_private where 0 <= a < p and 0 <= b < p:
    { P(0 <= S < p) = 1 } shamir { P(S = s and share(2) = a and share(5) = b) = P(S = s) / p^2 }

  theorem shamir_indistinguishable:
    { P(true) = 1 }
    B <-$ {0, 1}; S <- ite(B = 0, s0, s1); shamir; G <- view(share(2), share(5))
    { P(G = B) <= 1/2 }

  # Beaver's multiplication opens two masked values, which a simulator can draw by itself.
  theorem beaver where q > 0:
    { P(true) = 1 }
    U <-$ uniform(0, q - 1); V <-$ uniform(0, q - 1); D <- (X - U) mod q; E <- (Y - V) mod q;
    E2 <-$ uniform(0, q - 1); D2 <-$ uniform(0, q - 1)
    { P(view(D, E) > 0) = P(view(D2, E2) > 0) }

  # Chaum's dining cryptographers: two announcements are uniform, whoever speaks.
  theorem dining where 0 <= a < N and 0 <= b < N:
    { P(0 <= M1 < N and 0 <= M2 < N) = 1 }
    K31 <-$ uniform(0, N - 1); K12 <-$ uniform(0, N - 1); K23 <-$ uniform(0, N - 1);
    A1 <- K12 xor M1 xor K31; A2 <- K23 xor K12 xor M2
    { P(b = A2 and a = A1) = N^-2 }
theorems:
  - name: additive_reconstructs
    witness:
      parameters: {q: '1'}
      states:
        - {weight: '1', values: {S: '0'}}
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> q < 1 or S = S mod q } A <-$ uniform(0, q - 1) { q < 1 or S = S mod q }'}
      - {name: s2, rule: where, valid: '|- q >= 1'}
      - {name: s3, rule: quantifier, with: ['forall k. not (q >= 1 and S != S mod q and k >= 0 and q + -1 * k >= 1)'], valid: 'not (q >= 1 and S != S mod q and witness[k](not (not (q >= 1 and S != S mod q and k >= 0 and q + -1 * k >= 1))) >= 0 and q + -1 * witness[k](not (not (q >= 1 and S != S mod q and k >= 0 and q + -1 * k >= 1))) >= 1) |- forall k. q < 1 or S = S mod q or k < 0 or q <= k'}
      - {name: s4, rule: resolution, uses: [s2, s3], valid: 'q < 1 or S = S mod q |- forall k. 0 <= k <= q - 1 -> q < 1 or S = S mod q'}
      - {name: s5, rule: CONS, uses: [s1, s4], PHL_d: '{ q < 1 or S = S mod q } A <-$ uniform(0, q - 1) { q < 1 or S = S mod q }'}
      - {name: s6, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> S = S mod q } B <-$ uniform(0, q - 1) { S = S mod q }'}
      - {name: s7, rule: quantifier, with: ['forall k. not (S != S mod q and k >= 0 and q + -1 * k >= 1)'], valid: 'not (S != S mod q and witness[k](not (not (S != S mod q and k >= 0 and q + -1 * k >= 1))) >= 0 and q + -1 * witness[k](not (not (S != S mod q and k >= 0 and q + -1 * k >= 1))) >= 1) |- forall k. S = S mod q or k < 0 or q <= k'}
      - {name: s8, rule: resolution, uses: [s2, s7], valid: 'q < 1 or S = S mod q |- forall k. 0 <= k <= q - 1 -> S = S mod q'}
      - {name: s9, rule: CONS, uses: [s6, s8], PHL_d: '{ q < 1 or S = S mod q } B <-$ uniform(0, q - 1) { S = S mod q }'}
      - {name: s10, rule: AS, PHL_d: '{ S = S mod q } C <- (S - A - B) mod q { (A + B + C) mod q = S }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ q < 1 or S = S mod q } B <-$ uniform(0, q - 1); C <- (S - A - B) mod q { (A + B + C) mod q = S }'}
      - {name: s12, rule: SEQ, uses: [s5, s11], PHL_d: '{ q < 1 or S = S mod q } additive { (A + B + C) mod q = S }'}
      - {name: s13, rule: division, with: ['S', 'q'], valid: '|- S = q * (S div q) + (S mod q)'}
      - {name: s14, rule: division, with: ['S', 'q'], valid: 'q > 0 |- S mod q >= 0 and S mod q < q'}
      - {name: s15, rule: product, with: ['q - 1', '-1 - S div q'], valid: 'q >= 1, 0 >= S div q + 1 |- (q - 1) * (-(S div q) - 1) >= 0'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '(q - 1) * (-(S div q) - 1) >= 0, 0 >= S div q + 1, q >= (S mod q) + 1, S = (S mod q) + q * (S div q), S >= 0 |-'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: 'q >= 1, 0 >= S div q + 1, q >= (S mod q) + 1, S = (S mod q) + q * (S div q), S >= 0 |-'}
      - {name: s18, rule: trichotomy, with: ['S div q', '0'], valid: 'S div q >= 0, 0 >= S div q |- S div q = 0'}
      - {name: s19, rule: arithmetic, with: ['1', '1', 'q'], valid: 'S mod q >= S + 1, S = (S mod q) + q * (S div q), S div q = 0 |-'}
      - {name: s20, rule: resolution, uses: [s18, s19], valid: 'S mod q >= S + 1, S = (S mod q) + q * (S div q), S div q >= 0, 0 >= S div q |-'}
      - {name: s21, rule: product, with: ['q - 1', '-1 + S div q'], valid: 'q >= 1, S div q >= 1 |- (q - 1) * (S div q - 1) >= 0'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1', '1', '2', '1'], valid: '(q - 1) * (S div q - 1) >= 0, S div q >= 1, q >= (S mod q) + 1, S = (S mod q) + q * (S div q), S mod q >= S + 1, S >= 0 |-'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: 'q >= 1, S div q >= 1, q >= (S mod q) + 1, S = (S mod q) + q * (S div q), S mod q >= S + 1, S >= 0 |-'}
      - {name: s24, rule: resolution, uses: [s20, s23], valid: 'S = (S mod q) + q * (S div q), S div q >= 0, q > S mod q, q >= 1, S >= 0 |- S >= S mod q'}
      - {name: s25, rule: trichotomy, with: ['S - (S mod q)', '0'], valid: '|- S - (S mod q) < 0, S = S mod q, S - (S mod q) > 0'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '-1 * q'], valid: 'S >= (S mod q) + 1, S = (S mod q) + q * (S div q), S div q = 0 |-'}
      - {name: s27, rule: resolution, uses: [s18, s26], valid: 'S >= (S mod q) + 1, S = (S mod q) + q * (S div q), S div q >= 0, 0 >= S div q |-'}
      - {name: s28, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '(q - 1) * (S div q - 1) >= 0, q >= S + 1, S div q >= 1, S mod q >= 0, S = (S mod q) + q * (S div q) |-'}
      - {name: s29, rule: resolution, uses: [s21, s28], valid: 'q >= 1, S div q >= 1, q >= S + 1, S mod q >= 0, S = (S mod q) + q * (S div q) |-'}
      - {name: s30, rule: resolution, uses: [s2, s13, s14, s17, s24, s25, s27, s29], valid: '0 <= S < q |- q < 1 or S = S mod q'}
      - {name: s31, rule: CONS, uses: [s12, s30], PHL_d: '{ 0 <= S < q } additive { (A + B + C) mod q = S }'}
  - name: additive_private
    witness:
      parameters: {a: '0', q: '1', b: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, part_4;
      real part_2;
      program code_1 { B <-$ uniform(0, q - 1); C <- (S - A - B) mod q }
      def fact_1 = ((a >= 0 and a < q and b >= 0 and b < q) and 0 <= index_1 <= q - 1) and a = index_1;
      def term_1 = [0 <= a <= q - 1 and a - a = 0 and true] * 1;
      def term_2 = [0 <= a <= q - 1 and a - a = 0 and 0 = index_1];
      def term_3 = sum[k = 0 .. q - 1]([a + -1 * k = 0] * 1);
      def term_4 = sum[k = 0 .. 0]([a >= 0 and a < q and k = 0]);
      def term_5 = [a >= 0 and a < q and index_1 = 0];
      def term_6 = [index_1 + 1 > 0] * [a >= 0 and a < q] - [index_1 > 0] * [a >= 0 and a < q];
      def fact_2 = (A >= 0 and q > A) and 0 <= index_1 <= q - 1;
      def fact_3 = fact_2 and b != (S - A - index_1) mod q;
      def term_7 = [a = A and b = (S - A - index_1) mod q];
      def term_8 = [b = (S - A - index_1) mod q];
      def fact_4 = fact_2 and b = (S - A - index_1) mod q;
      def term_9 = sum[k = 0 .. q - 1]([a = A and b = (S - A - k) mod q]);
      def term_10 = sum[k = 0 .. q - 1]([a = A and b + -1 * ((-A + S + -1 * k) mod q) = 0]);
      def term_11 = sum[k = 0 .. q - 1]([b + -1 * ((-A + S + -1 * k) mod q) = 0] * [a = A]);
      def fact_5 = 0 <= (S - b - A) mod q <= q - 1;
      def term_12 = b + -1 * ((S - A - ((S - b - A) mod q)) mod q);
      def term_13 = [fact_5 and term_12 = 0 and true] * [a = A];
      def term_14 = [a = A] * [b = (S - A - index_1) mod q and index_1 >= 0 and q > index_1];
      def term_15 = [0 <= index_1 <= q - 1 and b = (S - A - index_1) mod q and true];
      def term_16 = [fact_5 and term_12 = 0 and 0 = index_1];
      def fact_6 = (S - b - A) mod q >= 0 and q > (S - b - A) mod q and b = b mod q and index_1 = 0;
      def fact_7 = ((A >= 0 and q > A) and 0 <= index_1 <= 0) and fact_6;
      def term_17 = [term_12 = 0] * [a = A];
      def term_18 = sum[k = 0 .. 0]([a = A] * [(S - b - A) mod q >= 0 and q > (S - b - A) mod q and b = b mod q and k = 0]);
      def term_19 = [a = A] * [(S - b - A) mod q >= 0 and q > (S - b - A) mod q and b = b mod q];
      def term_20 = [index_1 + 1 > 0] * term_19 - [index_1 > 0] * term_19;
      def term_21 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_22 = pt[additive]([a = A and b = C]);
      def term_23 = 1 / q / q - pt[additive](P(a = A and b = C));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[additive](P(A = a and C = b)) = 1 / q^2 } A <-$ uniform(0, q - 1) { pt[code_1](P(A = a and C = b)) = 1 / q^2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(A = a and C = b)) = 1 / q^2 } B <-$ uniform(0, q - 1) { pt[C <- (S - A - B) mod q](P(A = a and C = b)) = 1 / q^2 }'}
      - {name: s3, rule: AS, PHL: '{ pt[C <- (S - A - B) mod q](P(A = a and C = b)) = 1 / q^2 } C <- (S - A - B) mod q { P(A = a and C = b) = 1 / q^2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1](P(A = a and C = b)) = 1 / q^2 } code_1 { P(A = a and C = b) = 1 / q^2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[additive](P(A = a and C = b)) = 1 / q^2 } additive { P(A = a and C = b) = 1 / q^2 }'}
      - {name: s6, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s7, rule: sum, uses: [s6], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * [a + -1 * k = 0])', '-1 * (1 / q)', 'sum[k = 0 .. q - 1]([a + -1 * k = 0])'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1]([a = k] / q) = sum[k = 0 .. q - 1]([a = k]) / q'}
      - {name: s8, rule: congruence, with: ['part_1 * 1', 'part_1', '[a = index_1]', '0'], valid: '((a >= 0 and a < q and b >= 0 and b < q) and 0 <= index_1 <= q - 1) and a != index_1 |- [a = index_1] * 1 = 0'}
      - {name: s9, rule: resolution, valid: '|- true'}
      - {name: s10, rule: resolution, valid: 'fact_1 |- a = index_1'}
      - {name: s11, rule: congruence, uses: [s10], with: ['[0 <= part_1 <= q - 1 and a = part_1 and true] * 1', 'part_1', 'a', 'index_1'], valid: 'fact_1 |- term_1 = [index_1 >= 0 and q > index_1 and a = index_1]'}
      - {name: s12, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= q - 1 and a = index_1 and true]', '1'], valid: 'fact_1 |- [0 <= index_1 <= q - 1 and a = index_1 and true] * 1 = 1'}
      - {name: s13, rule: congruence, uses: [s11, s12], with: ['term_1 = part_2', 'part_2', '[index_1 >= 0 and q > index_1 and a = index_1]', '1'], valid: 'fact_1 |- term_1 = 1'}
      - {name: s14, rule: congruence, with: ['part_1 * 1', 'part_1', '[a = index_1]', '1'], valid: 'fact_1 |- [a = index_1] * 1 = 1'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['term_1 = part_2', 'part_2', '1', '[a = index_1]'], valid: 'fact_1 |- term_1 = [a = index_1]'}
      - {name: s16, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '0'], valid: '((a >= 0 and a < q and b >= 0 and b < q) and 0 <= index_1 <= 0) and (a < 0 or a >= q or index_1 != 0) |- term_2 * 1 = 0'}
      - {name: s17, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '1'], valid: '((a >= 0 and a < q and b >= 0 and b < q) and 0 <= index_1 <= 0) and (a >= 0 and a < q and index_1 = 0) |- term_2 * 1 = 1'}
      - {name: s18, rule: reindex, uses: [s8, s9, s10, s15, s16, s17], with: ['index_1', 'term_3', 'sum[k = 0 .. 0]([0 <= a <= q - 1 and a - a = 0 and 0 = k] * 1)', '0', 'a'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- term_3 = term_4'}
      - {name: s19, rule: congruence, uses: [s18], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'term_3', 'term_4'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1](0) + term_3 = term_4'}
      - {name: s20, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s21, rule: resolution, uses: [s20], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s22, rule: congruence, with: ['term_5 = term_6', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_5 = term_6'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '0 <= index_1 <= 0 |- term_5 = term_6'}
      - {name: s24, rule: sum, uses: [s23, s9], with: ['index_1', '[index_1 > 0] * [a >= 0 and a < q]', '1', 'term_4'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- term_4 = [a >= 0 and a < q]'}
      - {name: s25, rule: resolution, valid: 'a >= 0 and a < q and b >= 0 and b < q |- a >= 0'}
      - {name: s26, rule: resolution, valid: 'a >= 0 and a < q and b >= 0 and b < q |- a < q'}
      - {name: s27, rule: congruence, uses: [s25, s26], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[a >= 0]', '1', 'part_3', '[a >= q]', '0'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- [a >= 0 and a < q] = 1'}
      - {name: s28, rule: congruence, uses: [s24, s27], with: ['term_4 = part_2', 'part_2', '[a >= 0 and a < q]', '1'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- term_4 = 1'}
      - {name: s29, rule: congruence, uses: [s19, s28], with: ['sum[k = 0 .. q - 1]([a = k]) = part_2', 'part_2', 'term_4', '1'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1]([a = k]) = 1'}
      - {name: s30, rule: congruence, uses: [s29], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1]([a + -1 * k = 0])', '1'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1]([a = k]) / q = 1 / q'}
      - {name: s31, rule: congruence, uses: [s7, s30], with: ['sum[k = 0 .. q - 1]([a = k] / q) = part_2', 'part_2', '1 / q * sum[k = 0 .. q - 1]([a = k])', '1 / q'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1]([a = k] / q) = 1 / q'}
      - {name: s32, rule: congruence, uses: [s31], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * [a + -1 * k = 0])', '1 / q'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- sum[k = 0 .. q - 1]([a = k] / q) / q = 1 / q / q'}
      - {name: s33, rule: pt-sample, uses: [s32], pt: 'a >= 0 and a < q and b >= 0 and b < q |- pt[A <-$ uniform(0, q - 1)]([a = A] / q) = 1 / q / q'}
      - {name: s34, rule: congruence, with: ['[a = A and part_1 = 1]', 'part_1', 'term_8', '0'], valid: 'fact_3 |- term_7 = 0'}
      - {name: s35, rule: congruence, uses: [s34], with: ['term_7 = 0 + part_1 * [a = A]', 'part_1', 'term_8', '0'], valid: 'fact_3 |- term_7 = 0 + term_8 * [a = A]'}
      - {name: s36, rule: congruence, with: ['[a = A and part_1 = 1]', 'part_1', 'term_8', '1'], valid: 'fact_4 |- term_7 = [a = A]'}
      - {name: s37, rule: congruence, uses: [s36], with: ['term_7 = 0 + part_1 * [a = A]', 'part_1', 'term_8', '1'], valid: 'fact_4 |- term_7 = 0 + term_8 * [a = A]'}
      - {name: s38, rule: resolution, uses: [s35, s37], valid: 'fact_2 |- term_7 = 0 + term_8 * [a = A]'}
      - {name: s39, rule: sum, uses: [s38, s6], with: ['index_1', '0', '1', 'term_10', '-1', 'sum[k = 0 .. q - 1](0)', '-1', 'term_11'], valid: 'A >= 0 and q > A |- term_9 = sum[k = 0 .. q - 1]([a = A] * [b = (S - A - k) mod q])'}
      - {name: s40, rule: congruence, with: ['part_1 * [a = A]', 'part_1', 'term_8', '0'], valid: 'fact_3 |- term_8 * [a = A] = 0'}
      - {name: s41, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= q - 1'}
      - {name: s42, rule: quotient, uses: [s41], with: ['index_1', 'q', '0'], valid: 'fact_4 |- index_1 = index_1 mod q'}
      - {name: s43, rule: resolution, valid: 'fact_4 |- b = (S - A - index_1) mod q'}
      - {name: s44, rule: congruence, uses: [s43], with: ['-part_1 mod q', 'part_1', '-b + ((S - A - index_1) mod q)', '0'], valid: 'fact_4 |- -1 * (((S - A - index_1) mod q) - b) mod q = 0'}
      - {name: s45, rule: residue, uses: [s44], with: ['index_1', '-b - A + S', 'q'], valid: 'fact_4 |- index_1 mod q = (S - b - A) mod q'}
      - {name: s46, rule: congruence, uses: [s42, s45], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(S - b - A) mod q'], valid: 'fact_4 |- index_1 = (S - b - A) mod q'}
      - {name: s47, rule: congruence, uses: [s46], with: ['[0 <= part_1 <= q - 1 and b = (S - A - part_1) mod q and true] * [a = A]', 'part_1', '(S - b - A) mod q', 'index_1'], valid: 'fact_4 |- term_13 = term_14'}
      - {name: s48, rule: congruence, with: ['part_1 * [a = A]', 'part_1', 'term_15', '1'], valid: 'fact_4 |- term_15 * [a = A] = [a = A]'}
      - {name: s49, rule: congruence, uses: [s47, s48], with: ['term_13 = part_2', 'part_2', 'term_14', '[a = A]'], valid: 'fact_4 |- term_13 = [a = A]'}
      - {name: s50, rule: congruence, with: ['part_1 * [a = A]', 'part_1', 'term_8', '1'], valid: 'fact_4 |- term_8 * [a = A] = [a = A]'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['term_13 = part_2', 'part_2', '[a = A]', 'term_8 * [a = A]'], valid: 'fact_4 |- term_13 = term_8 * [a = A]'}
      - {name: s52, rule: congruence, with: ['part_1 * [a = A]', 'part_1', 'term_16', '0'], valid: '((A >= 0 and q > A) and 0 <= index_1 <= 0) and ((S - b - A) mod q < 0 or q <= (S - b - A) mod q or b != b mod q or index_1 != 0) |- term_16 * [a = A] = 0'}
      - {name: s53, rule: congruence, with: ['part_1 * [a = A]', 'part_1', '[term_12 = 0]', '1'], valid: 'fact_7 |- term_17 = [a = A]'}
      - {name: s54, rule: congruence, with: ['part_1 * [a = A]', 'part_1', 'term_16', '1'], valid: 'fact_7 |- term_16 * [a = A] = [a = A]'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_17 = part_2', 'part_2', '[a = A]', '[a = A] * [fact_6]'], valid: 'fact_7 |- term_17 = [a = A] * [fact_6]'}
      - {name: s56, rule: reindex, uses: [s40, s9, s46, s51, s52, s55], with: ['index_1', 'term_11', 'sum[k = 0 .. 0]([fact_5 and term_12 = 0 and 0 = k] * [a = A])', '0', '(S - b - A) mod q'], valid: 'A >= 0 and q > A |- term_11 = term_18'}
      - {name: s57, rule: congruence, uses: [s56], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'term_11', 'term_18'], valid: 'A >= 0 and q > A |- sum[k = 0 .. q - 1](0) + term_11 = term_18'}
      - {name: s58, rule: congruence, uses: [s39, s57], with: ['term_9 = part_2', 'part_2', 'sum[k = 0 .. q - 1]([a = A] * [b + -1 * ((-A + S + -1 * k) mod q) = 0])', 'term_18'], valid: 'A >= 0 and q > A |- term_9 = term_18'}
      - {name: s59, rule: congruence, with: ['[a = A] * [fact_6] = term_20', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [a = A] * [fact_6] = term_20'}
      - {name: s60, rule: resolution, uses: [s21, s59], valid: '0 <= index_1 <= 0 |- [a = A] * [fact_6] = term_20'}
      - {name: s61, rule: sum, uses: [s60, s9], with: ['index_1', '[index_1 > 0] * term_19', '1', 'term_18'], valid: 'A >= 0 and q > A |- term_18 = term_19'}
      - {name: s62, rule: division, with: ['-b - A + S', 'q'], valid: 'q > 0 |- (S - b - A) mod q >= 0 and (S - b - A) mod q < q'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 0, q >= A + 1 |- q >= 1'}
      - {name: s64, rule: resolution, uses: [s62, s63], valid: 'A >= 0 and q > A |- (S - b - A) mod q >= 0'}
      - {name: s65, rule: resolution, uses: [s62, s63], valid: 'A >= 0 and q > A |- q > (S - b - A) mod q'}
      - {name: s66, rule: where, valid: '|- 0 <= a < q and 0 <= b < q'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'A >= 0 and q > A |- b >= 0 and b < q'}
      - {name: s68, rule: quotient, uses: [s67], with: ['b', 'q', '0'], valid: 'A >= 0 and q > A |- b mod q = b'}
      - {name: s69, rule: congruence, uses: [s64, s65, s68], with: ['[a = A] * [part_1 = 1 and part_3 = 1 and b = part_4]', 'part_1', '[(S - b - A) mod q >= 0]', '1', 'part_3', '[q > (S - b - A) mod q]', '1', 'part_4', 'b mod q', 'b'], valid: 'A >= 0 and q > A |- term_19 = [a = A]'}
      - {name: s70, rule: congruence, uses: [s61, s69], with: ['term_18 = part_2', 'part_2', 'term_19', '[a = A]'], valid: 'A >= 0 and q > A |- term_18 = [a = A]'}
      - {name: s71, rule: congruence, uses: [s58, s70], with: ['term_9 = part_2', 'part_2', 'term_18', '[a = A]'], valid: 'A >= 0 and q > A |- term_9 = [a = A]'}
      - {name: s72, rule: congruence, uses: [s71], with: ['1 / q * part_1', 'part_1', 'term_10', '[a = A]'], valid: 'A >= 0 and q > A |- term_9 / q = [a = A] / q'}
      - {name: s73, rule: pt-sample, uses: [s72], pt: 'A >= 0 and q > A |- pt[B <-$ uniform(0, q - 1)]([a = A and b = (S - A - B) mod q]) = [a = A] / q'}
      - {name: s74, rule: pt-assign, pt: '|- pt[C <- (S - A - B) mod q]([a = A and b = C]) = [a = A and b = (S - A - B) mod q]'}
      - {name: s75, rule: pt-seq, uses: [s73, s74], pt: 'A >= 0 and q > A |- pt[code_1]([a = A and b = C]) = [a = A] / q'}
      - {name: s76, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s77, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_21 >= 0 and q + -1 * term_21 >= 1 and not (term_21 >= 0 and q + -1 * term_21 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s78, rule: resolution, uses: [s77], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s79, rule: CONS, uses: [s76, s78], PHL_d: '{ true } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s80, rule: CONS, uses: [s79], PHL_d: '{ a >= 0 and a < q and b >= 0 and b < q } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s81, rule: pt-seq, uses: [s33, s75, s80], pt: 'a >= 0 and a < q and b >= 0 and b < q |- pt[additive]([a = A and b = C]) = 1 / q / q'}
      - {name: s82, rule: preterm, uses: [s81], with: ['term_22'], valid: 'a >= 0 and a < q and b >= 0 and b < q |- term_22 = 1 / q / q'}
      - {name: s83, rule: resolution, uses: [s82, s66], valid: '|- term_22 - 1 / q / q = 0'}
      - {name: s84, rule: expectation, uses: [s83], with: ['true', '1', 'pt[additive](P(a = A and b = C))', '-1 * (1 / q) * (1 / q)', 'P(true)'], valid: '|- pt[additive](P(a = A and b = C)) = P(true) / q / q'}
      - {name: s85, rule: arithmetic, with: ['1', '-1', '-1 * (1 / q) * (1 / q)'], valid: 'pt[additive](P(a = A and b = C)) > 1 / q / q, pt[additive](P(a = A and b = C)) = P(true) / q / q, P(true) = 1 |-'}
      - {name: s86, rule: trichotomy, with: ['term_23', '0'], valid: '|- term_23 < 0, 1 / q / q = pt[additive](P(a = A and b = C)), term_23 > 0'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '1 / q * (1 / q)'], valid: '1 / q / q > pt[additive](P(a = A and b = C)), pt[additive](P(a = A and b = C)) = P(true) / q / q, P(true) = 1 |-'}
      - {name: s88, rule: resolution, uses: [s84, s85, s86, s87], valid: 'P(true) = 1 |- pt[additive](P(A = a and C = b)) = 1 / q^2'}
      - {name: s89, rule: CONS, uses: [s5, s88], PHL: '{ P(true) = 1 } additive { P(A = a and C = b) = 1 / q^2 }'}
  - name: shamir_reconstructs
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      def fact_1 = forall k. 0 <= k <= 2^255 - 20 -> (3 * ((S + A1 * 1 + k * 1 * 1) mod (2^255 - 19)) - 3 * ((S + A1 * 2 + k * 2 * 2) mod (2^255 - 19)) + ((S + A1 * 3 + k * 3 * 3) mod (2^255 - 19))) mod (2^255 - 19) = S;
      def term_1 = (3 * ((S + A1 * 1 + A2 * 1 * 1) mod (2^255 - 19)) - 3 * ((S + A1 * 2 + A2 * 2 * 2) mod (2^255 - 19)) + ((S + A1 * 3 + A2 * 3 * 3) mod (2^255 - 19))) mod (2^255 - 19);
      def term_2 = (S mod (2^255 - 19)) + (2^255 - 19) * (S div (2^255 - 19));
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^255 - 20 -> S = S mod (2^255 - 19) } A1 <-$ uniform(0, 2^255 - 20) { S = S mod (2^255 - 19) }'}
      - {name: s2, rule: quantifier, with: ['forall k. not (S != S mod (2^255 - 19) and k >= 0 and not (k >= 2^255 - 19))'], valid: 'not (S != S mod (2^255 - 19) and witness[k](not (not (S != S mod (2^255 - 19) and k >= 0 and not (k >= 2^255 - 19)))) >= 0 and not (witness[k](not (not (S != S mod (2^255 - 19) and k >= 0 and not (k >= 2^255 - 19)))) >= 2^255 - 19)) |- forall k. S = S mod (2^255 - 19) or k < 0 or k >= 2^255 - 19'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'S = S mod (2^255 - 19) |- forall k. 0 <= k <= 2^255 - 20 -> S = S mod (2^255 - 19)'}
      - {name: s4, rule: CONS, uses: [s1, s3], PHL_d: '{ S = S mod (2^255 - 19) } A1 <-$ uniform(0, 2^255 - 20) { S = S mod (2^255 - 19) }'}
      - {name: s5, rule: PAS, PHL_d: '{ fact_1 } A2 <-$ uniform(0, 2^255 - 20) { term_1 = S }'}
      - {name: s6, rule: resolution, uses: [s2], valid: 'S = S mod (2^255 - 19) |- fact_1'}
      - {name: s7, rule: CONS, uses: [s5, s6], PHL_d: '{ S = S mod (2^255 - 19) } A2 <-$ uniform(0, 2^255 - 20) { term_1 = S }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL_d: '{ S = S mod (2^255 - 19) } shamir { term_1 = S }'}
      - {name: s9, rule: division, with: ['S', '2^255 - 19'], valid: '|- S mod (2^255 - 19) >= 0 and S mod (2^255 - 19) < 2^255 - 19'}
      - {name: s10, rule: division, with: ['S', '2^255 - 19'], valid: '|- S = (2^255 - 19) * (S div (2^255 - 19)) + (S mod (2^255 - 19))'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '-1', '2^255 - 19'], valid: 'S mod (2^255 - 19) <= 2^255 - 20, S >= 0, S = term_2 |- S div (2^255 - 19) >= 0'}
      - {name: s12, rule: arithmetic, with: ['1/(2^255 - 19)', '1/(2^255 - 19)', '1'], valid: 'S + 1 <= S mod (2^255 - 19), S = term_2 |- S div (2^255 - 19) <= -1'}
      - {name: s13, rule: trichotomy, with: ['S - (S mod (2^255 - 19))', '0'], valid: '|- S - (S mod (2^255 - 19)) < 0, S = S mod (2^255 - 19), S - (S mod (2^255 - 19)) > 0'}
      - {name: s14, rule: arithmetic, with: ['1/(2^255 - 19)', '-1/(2^255 - 19)', '1'], valid: 'S >= (S mod (2^255 - 19)) + 1, S = term_2 |- S div (2^255 - 19) >= 1'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1', '2^255 - 19'], valid: 'S <= 2^255 - 20, S mod (2^255 - 19) >= 0, S = term_2 |- S div (2^255 - 19) <= 0'}
      - {name: s16, rule: resolution, uses: [s9, s10, s11, s12, s13, s14, s15], valid: '0 <= S < 2^255 - 19 |- S = S mod (2^255 - 19)'}
      - {name: s17, rule: CONS, uses: [s8, s16], PHL_d: '{ 0 <= S < 2^255 - 19 } shamir { term_1 = S }'}
  - name: shamir_private
    witness:
      parameters: {a: '0', b: '0'}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical index_1, part_1, part_3, part_4;
      real part_2;
      def term_1 = P(S = s and (S + A1 * 2 + A2 * 2 * 2) mod (2^255 - 19) = a and (S + A1 * 5 + A2 * 5 * 5) mod (2^255 - 19) = b);
      def term_2 = 3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
      def fact_1 = S >= 0 and S < 2^255 - 19 and a >= 0 and a < 2^255 - 19 and b >= 0 and b < 2^255 - 19;
      def term_3(k) = [s = S and b = ((2^253 - 10) * S + (2^254 - 17) * k - (2^253 - 11) * a) mod (2^255 - 19)];
      def term_4 = sum[k = 0 .. 2^255 - 20](term_3(k) / (2^255 - 19));
      def term_5(k) = b + -1 * ((-((2^253 - 11) * a) + (2^253 - 10) * S + (2^254 - 17) * k) mod (2^255 - 19));
      def term_6 = sum[k = 0 .. 2^255 - 20]([s = S and term_5(k) = 0]);
      def fact_2 = fact_1 and 0 <= index_1 <= 2^255 - 20;
      def term_7 = ((2^253 - 10) * S + (2^254 - 17) * index_1 - (2^253 - 11) * a) mod (2^255 - 19);
      def term_8 = [b = term_7] * [s = S];
      def term_9 = sum[k = 0 .. 2^255 - 20]([term_5(k) = 0] * [s = S]);
      def term_10 = 30877890463284318779618929335650108760871995910837483743855355735443501237306;
      def term_11 = 9649340769776349618630915417390658987772498722136713669954798667326094136659 * a;
      def term_12 = 17368813385597429313535647751303186177990497699846084605918637601186969445984 * S;
      def term_13 = 27018154155373778932166563168693845165762996421982798275873436268513063582643 * b;
      def term_14 = (term_11 + term_12 - term_13) mod (2^255 - 19);
      def term_15 = b + -1 * (((2^253 - 10) * S + (2^254 - 17) * term_14 - (2^253 - 11) * a) mod (2^255 - 19));
      def term_16 = [0 <= term_14 <= 2^255 - 20 and term_15 = 0 and true] * [s = S];
      def term_17 = [s = S] * [index_1 >= 0 and index_1 < 2^255 - 19 and b = term_7];
      def term_18 = [0 <= term_14 <= 2^255 - 20 and term_15 = 0 and 0 = index_1];
      def fact_3 = (fact_1 and 0 <= index_1 <= 0) and (index_1 = 0 and term_14 >= 0 and term_14 < 2^255 - 19 and b = b mod (2^255 - 19));
      def term_19 = [term_15 = 0] * [s = S];
      def term_20 = [s = S] * [index_1 = 0 and term_14 >= 0 and term_14 < 2^255 - 19 and b = b mod (2^255 - 19)];
      def term_21 = sum[k = 0 .. 0]([s = S] * [k = 0 and term_14 >= 0 and term_14 < 2^255 - 19 and b = b mod (2^255 - 19)]);
      def term_22 = [s = S] * [term_14 >= 0 and term_14 < 2^255 - 19 and b = b mod (2^255 - 19)];
      def term_23 = [index_1 + 1 > 0] * term_22 - [index_1 > 0] * term_22;
      def term_24 = [s = S and b = ((2^253 - 10) * S + (2^254 - 17) * A1 - (2^253 - 11) * a) mod (2^255 - 19)];
      def fact_4 = S >= 0 and S < 2^255 - 19 and A1 >= 0 and A1 < 2^255 - 19;
      def fact_5 = fact_4 and 0 <= index_1 <= 2^255 - 20;
      def term_25 = (S + 2 * A1 + 4 * index_1) mod (2^255 - 19);
      def term_26 = (S + 5 * A1 + 25 * index_1) mod (2^255 - 19);
      def term_27 = [s = S and a = term_25 and b = term_26];
      def term_28 = [a = term_25] * [s = S and b = term_26];
      def term_29 = part_1 * [s = S and b = term_26];
      def term_30 = sum[k = 0 .. 2^255 - 20]([s = S and a = (S + 2 * A1 + 4 * k) mod (2^255 - 19) and b = (S + 5 * A1 + 25 * k) mod (2^255 - 19)]);
      def term_31 = sum[k = 0 .. 2^255 - 20]([a = (S + 2 * A1 + 4 * k) mod (2^255 - 19)] * [s = S and b = (S + 5 * A1 + 25 * k) mod (2^255 - 19)]);
      def term_32 = sum[k = 0 .. 2^255 - 20]([s = S and a + -1 * ((S + 2 * A1 + 4 * k) mod (2^255 - 19)) = 0 and b + -1 * ((S + 5 * A1 + 25 * k) mod (2^255 - 19)) = 0]);
      def term_33 = sum[k = 0 .. 2^255 - 20]([a + -1 * ((S + 2 * A1 + 4 * k) mod (2^255 - 19)) = 0] * [s = S and b + -1 * ((S + 5 * A1 + 25 * k) mod (2^255 - 19)) = 0]);
      def term_34 = 43422033463993573283839119378257965444976244249615211514796594002967423614962;
      def term_35 = ((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * a) mod (2^255 - 19);
      def term_36 = a + -1 * ((S + 2 * A1 + 4 * term_35) mod (2^255 - 19));
      def term_37 = [s = S and b + -1 * ((S + 5 * A1 + 25 * term_35) mod (2^255 - 19)) = 0];
      def term_38 = [0 <= term_35 <= 2^255 - 20 and term_36 = 0 and true] * term_37;
      def term_39 = [s = S and b = term_26] * [a = term_25 and index_1 >= 0 and index_1 < 2^255 - 19];
      def term_40 = [0 <= term_35 <= 2^255 - 20 and term_36 = 0 and 0 = index_1];
      def fact_6 = (fact_4 and 0 <= index_1 <= 0) and (term_35 >= 0 and term_35 < 2^255 - 19 and a = a mod (2^255 - 19) and index_1 = 0);
      def term_41 = term_24 * [term_35 >= 0 and term_35 < 2^255 - 19 and a = a mod (2^255 - 19) and index_1 = 0];
      def term_42 = sum[k = 0 .. 0](term_24 * [term_35 >= 0 and term_35 < 2^255 - 19 and a = a mod (2^255 - 19) and k = 0]);
      def term_43 = [term_35 >= 0 and term_35 < 2^255 - 19 and a = a mod (2^255 - 19)] * term_24;
      def term_44 = [index_1 + 1 > 0] * term_43 - [index_1 > 0] * term_43;
      def fact_7 = s = S and a = (S + 2 * A1 + 4 * A2) mod (2^255 - 19) and b = (S + 5 * A1 + 25 * A2) mod (2^255 - 19);
      def fact_8 = forall k. 0 <= k <= 2^255 - 20 -> S >= 0 and S < 2^255 - 19 and k >= 0 and k < 2^255 - 19;
      def fact_9(k) = not (k >= 0 and not (k >= 2^255 - 19) and not (S >= 0 and S < 2^255 - 19 and k >= 0 and not (k >= 2^255 - 19)));
      def term_45 = pt[shamir](P(s = S)) - term_2 * pt[shamir](P(fact_7));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[shamir](term_1) = pt[shamir](P(S = s)) / term_2 } A1 <-$ uniform(0, 2^255 - 20) { pt[A2 <-$ uniform(0, 2^255 - 20)](term_1) = pt[A2 <-$ uniform(0, 2^255 - 20)](P(S = s)) / term_2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[A2 <-$ uniform(0, 2^255 - 20)](term_1) = pt[A2 <-$ uniform(0, 2^255 - 20)](P(S = s)) / term_2 } A2 <-$ uniform(0, 2^255 - 20) { term_1 = P(S = s) / term_2 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[shamir](term_1) = pt[shamir](P(S = s)) / term_2 } shamir { term_1 = P(S = s) / term_2 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(S < 0 or S >= 2^255 - 19)'], valid: '|- P(S < 0 or S >= 2^255 - 19) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(S < 0 or S >= 2^255 - 19)', '0'], valid: '|- P(S < 0 or S >= 2^255 - 19) < 0, P(S < 0 or S >= 2^255 - 19) = 0, P(S < 0 or S >= 2^255 - 19) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(S < 0 or S >= 2^255 - 19)', '-1', 'P(S >= 0 and S < 2^255 - 19)'], valid: '|- P(true) = P(S >= 0 and S < 2^255 - 19) + P(S < 0 or S >= 2^255 - 19)'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(S >= 0 and S < 2^255 - 19) = 1, P(true) = P(S >= 0 and S < 2^255 - 19) + P(S < 0 or S >= 2^255 - 19) |- P(S < 0 or S >= 2^255 - 19) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(0 <= S < 2^255 - 19) = 1 |- P(S < 0 or S >= 2^255 - 19) = 0'}
      - {name: s10, rule: pt-sample, pt: '|- pt[A1 <-$ uniform(0, 2^255 - 20)]([s = S]) = [s = S]'}
      - {name: s11, rule: pt-sample, pt: '|- pt[A2 <-$ uniform(0, 2^255 - 20)]([s = S]) = [s = S]'}
      - {name: s12, rule: pt-seq, uses: [s10, s11], pt: '|- pt[shamir]([s = S]) = [s = S]'}
      - {name: s13, rule: preterm, uses: [s12], with: ['pt[shamir]([s = S])'], valid: '|- pt[shamir]([s = S]) = [s = S]'}
      - {name: s14, rule: expectation, uses: [s13], with: ['S >= 0 and S < 2^255 - 19', '1', 'pt[shamir](P(s = S))', '-1', 'P(s = S)'], valid: 'P(S < 0 or S >= 2^255 - 19) = 0 |- pt[shamir](P(s = S)) - P(s = S) = 0'}
      - {name: s15, rule: where, valid: '|- 0 <= a < 2^255 - 19 and 0 <= b < 2^255 - 19'}
      - {name: s16, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * [s = S and term_5(k) = 0])', '-1/(2^255 - 19)', 'term_6'], valid: 'fact_1 |- term_4 = sum[k = 0 .. 2^255 - 20](term_3(k)) / (2^255 - 19)'}
      - {name: s17, rule: congruence, with: ['[s = S and part_1 = 1]', 'part_1', '[b = term_7]', '0'], valid: 'fact_2 and b != term_7 |- [s = S and b = term_7] = 0'}
      - {name: s18, rule: congruence, uses: [s17], with: ['[s = S and b = term_7] = 0 + part_1 * [s = S]', 'part_1', '[b = term_7]', '0'], valid: 'fact_2 and b != term_7 |- [s = S and b = term_7] = 0 + term_8'}
      - {name: s19, rule: congruence, with: ['[s = S and part_1 = 1]', 'part_1', '[b = term_7]', '1'], valid: 'fact_2 and b = term_7 |- [s = S and b = term_7] = [s = S]'}
      - {name: s20, rule: congruence, uses: [s19], with: ['[s = S and b = term_7] = 0 + part_1 * [s = S]', 'part_1', '[b = term_7]', '1'], valid: 'fact_2 and b = term_7 |- [s = S and b = term_7] = 0 + term_8'}
      - {name: s21, rule: resolution, uses: [s18, s20], valid: 'fact_2 |- [s = S and b = term_7] = 0 + term_8'}
      - {name: s22, rule: sum, uses: [s21], with: ['index_1', '0', '1', 'term_6', '-1', 'sum[k = 0 .. 2^255 - 20](0)', '-1', 'term_9'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) = sum[k = 0 .. 2^255 - 20]([s = S] * [b = ((2^253 - 10) * S + (2^254 - 17) * k - (2^253 - 11) * a) mod (2^255 - 19)])'}
      - {name: s23, rule: congruence, with: ['part_1 * [s = S]', 'part_1', '[b = term_7]', '0'], valid: 'fact_2 and b != term_7 |- term_8 = 0'}
      - {name: s24, rule: resolution, valid: '|- true'}
      - {name: s25, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s26, rule: quotient, uses: [s25], with: ['index_1', '2^255 - 19', '0'], valid: 'fact_2 and b = term_7 |- index_1 = index_1 mod (2^255 - 19)'}
      - {name: s27, rule: resolution, valid: 'fact_2 and b = term_7 |- b = term_7'}
      - {name: s28, rule: congruence, uses: [s27], with: ['term_10 * part_1 mod (2^255 - 19)', 'part_1', '-b + term_7', '0'], valid: 'fact_2 and b = term_7 |- term_10 * (term_7 - b) mod (2^255 - 19) = 0'}
      - {name: s29, rule: residue, uses: [s28], with: ['index_1', '446926930998086569985800833273528204249312194019746445924118714790725467668629975917111793314860723269547761261434913259785011715365172852314421270221186 * a + term_10 * b - 446926930998086569985800833273528204249312194019746445924118714790725467668660853807575077633640342198883411370195785255695849199109028208049864771458492 * S', '2^255 - 19'], valid: 'fact_2 and b = term_7 |- index_1 mod (2^255 - 19) = term_14'}
      - {name: s30, rule: congruence, uses: [s26, s29], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^255 - 19)', 'term_14'], valid: 'fact_2 and b = term_7 |- index_1 = term_14'}
      - {name: s31, rule: congruence, uses: [s30], with: ['[0 <= part_1 <= 2^255 - 20 and b = ((2^253 - 10) * S + (2^254 - 17) * part_1 - (2^253 - 11) * a) mod (2^255 - 19) and true] * [s = S]', 'part_1', 'term_14', 'index_1'], valid: 'fact_2 and b = term_7 |- term_16 = term_17'}
      - {name: s32, rule: congruence, with: ['part_1 * [s = S]', 'part_1', '[0 <= index_1 <= 2^255 - 20 and b = term_7 and true]', '1'], valid: 'fact_2 and b = term_7 |- [0 <= index_1 <= 2^255 - 20 and b = term_7 and true] * [s = S] = [s = S]'}
      - {name: s33, rule: congruence, uses: [s31, s32], with: ['term_16 = part_2', 'part_2', 'term_17', '[s = S]'], valid: 'fact_2 and b = term_7 |- term_16 = [s = S]'}
      - {name: s34, rule: congruence, with: ['part_1 * [s = S]', 'part_1', '[b = term_7]', '1'], valid: 'fact_2 and b = term_7 |- term_8 = [s = S]'}
      - {name: s35, rule: congruence, uses: [s33, s34], with: ['term_16 = part_2', 'part_2', '[s = S]', '[s = S] * [b = term_7]'], valid: 'fact_2 and b = term_7 |- term_16 = [s = S] * [b = term_7]'}
      - {name: s36, rule: congruence, with: ['part_1 * [s = S]', 'part_1', 'term_18', '0'], valid: '(fact_1 and 0 <= index_1 <= 0) and (index_1 != 0 or term_14 < 0 or term_14 >= 2^255 - 19 or b != b mod (2^255 - 19)) |- term_18 * [s = S] = 0'}
      - {name: s37, rule: congruence, with: ['part_1 * [s = S]', 'part_1', '[term_15 = 0]', '1'], valid: 'fact_3 |- term_19 = [s = S]'}
      - {name: s38, rule: congruence, with: ['part_1 * [s = S]', 'part_1', 'term_18', '1'], valid: 'fact_3 |- term_18 * [s = S] = [s = S]'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_19 = part_2', 'part_2', '[s = S]', 'term_20'], valid: 'fact_3 |- term_19 = term_20'}
      - {name: s40, rule: reindex, uses: [s23, s24, s30, s35, s36, s39], with: ['index_1', 'term_9', 'sum[k = 0 .. 0]([0 <= term_14 <= 2^255 - 20 and term_15 = 0 and 0 = k] * [s = S])', '0', 'term_14'], valid: 'fact_1 |- term_9 = term_21'}
      - {name: s41, rule: congruence, uses: [s40], with: ['sum[k = 0 .. 2^255 - 20](0) + part_2', 'part_2', 'term_9', 'term_21'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](0) + term_9 = term_21'}
      - {name: s42, rule: congruence, uses: [s22, s41], with: ['sum[k = 0 .. 2^255 - 20](term_3(k)) = part_2', 'part_2', 'sum[k = 0 .. 2^255 - 20]([s = S] * [term_5(k) = 0])', 'term_21'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) = term_21'}
      - {name: s43, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s44, rule: resolution, uses: [s43], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s45, rule: congruence, with: ['term_20 = term_23', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_20 = term_23'}
      - {name: s46, rule: resolution, uses: [s44, s45], valid: '0 <= index_1 <= 0 |- term_20 = term_23'}
      - {name: s47, rule: sum, uses: [s46, s24], with: ['index_1', '[index_1 > 0] * term_22', '1', 'term_21'], valid: 'fact_1 |- term_21 = term_22'}
      - {name: s48, rule: division, with: ['term_11 - term_13 + term_12', '2^255 - 19'], valid: '|- term_14 >= 0 and term_14 < 2^255 - 19'}
      - {name: s49, rule: resolution, uses: [s48], valid: 'fact_1 |- term_14 >= 0'}
      - {name: s50, rule: resolution, uses: [s48], valid: 'fact_1 |- term_14 < 2^255 - 19'}
      - {name: s51, rule: resolution, valid: 'fact_1 |- 0 <= b + 0 <= 2^255 - 20'}
      - {name: s52, rule: quotient, uses: [s51], with: ['b', '2^255 - 19', '0'], valid: 'fact_1 |- b mod (2^255 - 19) = b'}
      - {name: s53, rule: congruence, uses: [s49, s50, s52], with: ['[s = S] * [part_1 = 1 and part_3 != 1 and b = part_4]', 'part_1', '[term_14 >= 0]', '1', 'part_3', '[term_14 >= 2^255 - 19]', '0', 'part_4', 'b mod (2^255 - 19)', 'b'], valid: 'fact_1 |- term_22 = [s = S]'}
      - {name: s54, rule: congruence, uses: [s47, s53], with: ['term_21 = part_2', 'part_2', 'term_22', '[s = S]'], valid: 'fact_1 |- term_21 = [s = S]'}
      - {name: s55, rule: congruence, uses: [s42, s54], with: ['sum[k = 0 .. 2^255 - 20](term_3(k)) = part_2', 'part_2', 'term_21', '[s = S]'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) = [s = S]'}
      - {name: s56, rule: congruence, uses: [s55], with: ['1/(2^255 - 19) * part_1', 'part_1', 'term_6', '[s = S]'], valid: 'fact_1 |- sum[k = 0 .. 2^255 - 20](term_3(k)) / (2^255 - 19) = [s = S] / (2^255 - 19)'}
      - {name: s57, rule: congruence, uses: [s16, s56], with: ['term_4 = part_2', 'part_2', '1/(2^255 - 19) * sum[k = 0 .. 2^255 - 20](term_3(k))', '1/(2^255 - 19) * [s = S]'], valid: 'fact_1 |- term_4 = [s = S] / (2^255 - 19)'}
      - {name: s58, rule: congruence, uses: [s57], with: ['1/(2^255 - 19) * part_2', 'part_2', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * [s = S and term_5(k) = 0])', '1/(2^255 - 19) * [s = S]'], valid: 'fact_1 |- term_4 / (2^255 - 19) = [s = S] / term_2'}
      - {name: s59, rule: pt-sample, uses: [s58], pt: 'fact_1 |- pt[A1 <-$ uniform(0, 2^255 - 20)](term_24 / (2^255 - 19)) = [s = S] / term_2'}
      - {name: s60, rule: congruence, with: ['[s = S and part_1 = 1 and b = term_26]', 'part_1', '[a = term_25]', '0'], valid: 'fact_5 and a != term_25 |- term_27 = 0'}
      - {name: s61, rule: congruence, uses: [s60], with: ['term_27 = 0 + term_29', 'part_1', '[a = term_25]', '0'], valid: 'fact_5 and a != term_25 |- term_27 = 0 + term_28'}
      - {name: s62, rule: congruence, with: ['[s = S and part_1 = 1 and b = term_26]', 'part_1', '[a = term_25]', '1'], valid: 'fact_5 and a = term_25 |- term_27 = [s = S and b = term_26]'}
      - {name: s63, rule: congruence, uses: [s62], with: ['term_27 = 0 + term_29', 'part_1', '[a = term_25]', '1'], valid: 'fact_5 and a = term_25 |- term_27 = 0 + term_28'}
      - {name: s64, rule: resolution, uses: [s61, s63], valid: 'fact_5 |- term_27 = 0 + term_28'}
      - {name: s65, rule: sum, uses: [s64], with: ['index_1', '0', '1', 'term_32', '-1', 'sum[k = 0 .. 2^255 - 20](0)', '-1', 'term_33'], valid: 'fact_4 |- term_30 = term_31'}
      - {name: s66, rule: congruence, with: ['term_29', 'part_1', '[a = term_25]', '0'], valid: 'fact_5 and a != term_25 |- term_28 = 0'}
      - {name: s67, rule: resolution, valid: 'fact_5 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s68, rule: quotient, uses: [s67], with: ['index_1', '2^255 - 19', '0'], valid: 'fact_5 and a = term_25 |- index_1 = index_1 mod (2^255 - 19)'}
      - {name: s69, rule: resolution, valid: 'fact_5 and a = term_25 |- a = term_25'}
      - {name: s70, rule: congruence, uses: [s69], with: ['term_34 * part_1 mod (2^255 - 19)', 'part_1', '-a + term_25', '0'], valid: 'fact_5 and a = term_25 |- term_34 * (term_25 - a) mod (2^255 - 19) = 0'}
      - {name: s71, rule: residue, uses: [s70], with: ['index_1', 'term_34 * a - term_34 * S - 86844066927987146567678238756515930889952488499230423029593188005934847229924 * A1', '2^255 - 19'], valid: 'fact_5 and a = term_25 |- index_1 mod (2^255 - 19) = term_35'}
      - {name: s72, rule: congruence, uses: [s68, s71], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^255 - 19)', 'term_35'], valid: 'fact_5 and a = term_25 |- index_1 = term_35'}
      - {name: s73, rule: congruence, uses: [s72], with: ['[0 <= part_1 <= 2^255 - 20 and a = (S + 2 * A1 + 4 * part_1) mod (2^255 - 19) and true] * [s = S and b = (S + 5 * A1 + 25 * part_1) mod (2^255 - 19)]', 'part_1', 'term_35', 'index_1'], valid: 'fact_5 and a = term_25 |- term_38 = term_39'}
      - {name: s74, rule: congruence, with: ['term_29', 'part_1', '[0 <= index_1 <= 2^255 - 20 and a = term_25 and true]', '1'], valid: 'fact_5 and a = term_25 |- [0 <= index_1 <= 2^255 - 20 and a = term_25 and true] * [s = S and b = term_26] = [s = S and b = term_26]'}
      - {name: s75, rule: congruence, uses: [s73, s74], with: ['term_38 = part_2', 'part_2', 'term_39', '[s = S and b = term_26]'], valid: 'fact_5 and a = term_25 |- term_38 = [s = S and b = term_26]'}
      - {name: s76, rule: congruence, with: ['term_29', 'part_1', '[a = term_25]', '1'], valid: 'fact_5 and a = term_25 |- term_28 = [s = S and b = term_26]'}
      - {name: s77, rule: congruence, uses: [s75, s76], with: ['term_38 = part_2', 'part_2', '[s = S and b = term_26]', 'term_28'], valid: 'fact_5 and a = term_25 |- term_38 = term_28'}
      - {name: s78, rule: congruence, with: ['part_1 * term_37', 'part_1', 'term_40', '0'], valid: '(fact_4 and 0 <= index_1 <= 0) and (term_35 < 0 or term_35 >= 2^255 - 19 or a != a mod (2^255 - 19) or index_1 != 0) |- term_40 * term_37 = 0'}
      - {name: s79, rule: congruence, with: ['part_1 * term_37', 'part_1', '[term_36 = 0]', '1'], valid: 'fact_6 |- [term_36 = 0] * term_37 = term_24'}
      - {name: s80, rule: congruence, with: ['part_1 * term_37', 'part_1', 'term_40', '1'], valid: 'fact_6 |- term_40 * term_37 = term_24'}
      - {name: s81, rule: congruence, uses: [s79, s80], with: ['[term_36 = 0] * term_37 = part_2', 'part_2', 'term_24', 'term_41'], valid: 'fact_6 |- [term_36 = 0] * term_37 = term_41'}
      - {name: s82, rule: reindex, uses: [s66, s24, s72, s77, s78, s81], with: ['index_1', 'term_33', 'sum[k = 0 .. 0]([0 <= term_35 <= 2^255 - 20 and term_36 = 0 and 0 = k] * term_37)', '0', 'term_35'], valid: 'fact_4 |- term_31 = term_42'}
      - {name: s83, rule: congruence, uses: [s82], with: ['sum[k = 0 .. 2^255 - 20](0) + part_2', 'part_2', 'term_33', 'term_42'], valid: 'fact_4 |- sum[k = 0 .. 2^255 - 20](0) + term_31 = term_42'}
      - {name: s84, rule: congruence, uses: [s65, s83], with: ['term_30 = part_2', 'part_2', 'term_33', 'term_42'], valid: 'fact_4 |- term_30 = term_42'}
      - {name: s85, rule: congruence, with: ['term_41 = term_44', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_41 = term_44'}
      - {name: s86, rule: resolution, uses: [s44, s85], valid: '0 <= index_1 <= 0 |- term_41 = term_44'}
      - {name: s87, rule: sum, uses: [s86, s24], with: ['index_1', '[index_1 > 0] * term_43', '1', 'term_42'], valid: 'fact_4 |- term_42 = term_43'}
      - {name: s88, rule: division, with: ['-((2^253 - 5) * a) + (2^253 - 5) * S + (2^254 - 10) * A1', '2^255 - 19'], valid: '|- term_35 >= 0 and term_35 < 2^255 - 19'}
      - {name: s89, rule: resolution, uses: [s88], valid: 'fact_4 |- term_35 >= 0'}
      - {name: s90, rule: resolution, uses: [s88], valid: 'fact_4 |- term_35 < 2^255 - 19'}
      - {name: s91, rule: resolution, uses: [s15], valid: 'fact_4 |- a >= 0 and a < 2^255 - 19'}
      - {name: s92, rule: quotient, uses: [s91], with: ['a', '2^255 - 19', '0'], valid: 'fact_4 |- a mod (2^255 - 19) = a'}
      - {name: s93, rule: congruence, uses: [s89, s90, s92], with: ['[part_1 = 1 and part_3 != 1 and a = part_4] * term_24', 'part_1', '[term_35 >= 0]', '1', 'part_3', '[term_35 >= 2^255 - 19]', '0', 'part_4', 'a mod (2^255 - 19)', 'a'], valid: 'fact_4 |- term_43 = term_24'}
      - {name: s94, rule: congruence, uses: [s87, s93], with: ['term_42 = part_2', 'part_2', 'term_43', 'term_24'], valid: 'fact_4 |- term_42 = term_24'}
      - {name: s95, rule: congruence, uses: [s84, s94], with: ['term_30 = part_2', 'part_2', 'term_42', 'term_24'], valid: 'fact_4 |- term_30 = term_24'}
      - {name: s96, rule: congruence, uses: [s95], with: ['1/(2^255 - 19) * part_1', 'part_1', 'term_32', 'term_24'], valid: 'fact_4 |- term_30 / (2^255 - 19) = term_24 / (2^255 - 19)'}
      - {name: s97, rule: pt-sample, uses: [s96], pt: 'fact_4 |- pt[A2 <-$ uniform(0, 2^255 - 20)]([fact_7]) = term_24 / (2^255 - 19)'}
      - {name: s98, rule: PAS, PHL_d: '{ fact_8 } A1 <-$ uniform(0, 2^255 - 20) { fact_4 }'}
      - {name: s99, rule: quantifier, with: ['forall k. fact_9(k)'], valid: 'not (witness[k](not fact_9(k)) >= 0 and not (witness[k](not fact_9(k)) >= 2^255 - 19) and not (S >= 0 and S < 2^255 - 19 and witness[k](not fact_9(k)) >= 0 and not (witness[k](not fact_9(k)) >= 2^255 - 19))) |- forall k. k < 0 or k >= 2^255 - 19 or S >= 0 and S < 2^255 - 19 and k >= 0 and k < 2^255 - 19'}
      - {name: s100, rule: resolution, uses: [s99], valid: 'S >= 0 and S < 2^255 - 19 |- fact_8'}
      - {name: s101, rule: CONS, uses: [s98, s100], PHL_d: '{ S >= 0 and S < 2^255 - 19 } A1 <-$ uniform(0, 2^255 - 20) { fact_4 }'}
      - {name: s102, rule: CONS, uses: [s101], PHL_d: '{ fact_1 } A1 <-$ uniform(0, 2^255 - 20) { fact_4 }'}
      - {name: s103, rule: pt-seq, uses: [s59, s97, s102], pt: 'fact_1 |- pt[shamir]([fact_7]) = [s = S] / term_2'}
      - {name: s104, rule: preterm, uses: [s103], with: ['pt[shamir]([fact_7])'], valid: 'fact_1 |- pt[shamir]([fact_7]) = [s = S] / term_2'}
      - {name: s105, rule: resolution, uses: [s15, s104], valid: 'S >= 0 and S < 2^255 - 19 |- pt[shamir]([fact_7]) - [s = S] / term_2 = 0'}
      - {name: s106, rule: expectation, uses: [s105], with: ['S >= 0 and S < 2^255 - 19', '1', 'pt[shamir](P(fact_7))', '-1/3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601', 'P(s = S)'], valid: 'P(S < 0 or S >= 2^255 - 19) = 0 |- pt[shamir](P(fact_7)) - P(s = S) / term_2 = 0'}
      - {name: s107, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(s = S) = pt[shamir](P(s = S)), P(s = S) = term_2 * pt[shamir](P(fact_7)) |- pt[shamir](P(s = S)) >= term_2 * pt[shamir](P(fact_7))'}
      - {name: s108, rule: trichotomy, with: ['term_45', '0'], valid: '|- term_45 < 0, pt[shamir](P(s = S)) = term_2 * pt[shamir](P(fact_7)), term_45 > 0'}
      - {name: s109, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(s = S) = pt[shamir](P(s = S)), P(s = S) = term_2 * pt[shamir](P(fact_7)) |- pt[shamir](P(s = S)) <= term_2 * pt[shamir](P(fact_7))'}
      - {name: s110, rule: resolution, uses: [s9, s14, s106, s107, s108, s109], valid: 'P(0 <= S < 2^255 - 19) = 1 |- pt[shamir](term_1) = pt[shamir](P(S = s)) / term_2'}
      - {name: s111, rule: CONS, uses: [s3, s110], PHL: '{ P(0 <= S < 2^255 - 19) = 1 } shamir { term_1 = P(S = s) / term_2 }'}
  - name: shamir_indistinguishable
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_3, index_3, part_4;
      real part_2;
      program code_1 { G <- view((S + A1 * 2 + A2 * 2 * 2) mod (2^255 - 19), (S + A1 * 5 + A2 * 5 * 5) mod (2^255 - 19)) }
      program code_2 { A1 <-$ uniform(0, 2^255 - 20); A2 <-$ uniform(0, 2^255 - 20); code_1 }
      program code_3 { B <-$ {1/2: 0, 1/2: 1}; S <- ite(B = 0, s0, s1); code_2 }
      def term_1 = pt[S <- ite(B = 0, s0, s1); code_2](P(G = B));
      def term_2 = pt[A2 <-$ uniform(0, 2^255 - 20); code_1](P(G = B));
      def term_3 = [view(index_1, index_2) = 0] + [view(index_1, index_2) = 1];
      def fact_1 = 0 <= index_1 <= 2^255 - 20 and 0 <= index_2 <= 2^255 - 20;
      def term_4 = -((2^255 - 19) * [view(index_1, index_2) = 0]) - (2^255 - 19) * [view(index_1, index_2) = 1] + (2^255 - 19);
      def term_5 = 3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
      def term_6 = sum[k = 0 .. 2^255 - 20]([view(index_1, k) = 0]);
      def term_7 = sum[k = 0 .. 2^255 - 20]([view(index_1, k) = 1]);
      def term_8 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([view(k, k1) = 0]));
      def term_9 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([view(k, k1) = 1]));
      def term_10 = -3351951982485649274893506249551461531869841455148098344430890360930441007516186694504959566828678008207342894297409383004791299986236948390458062788362601;
      def term_11 = 6703903964971298549787012499102923063739682910296196688861780721860882015032373389009919133657356016414685788594818766009582599972473896780916125576725202;
      def term_12 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([B = view(k, k1)]));
      def term_13 = term_8 / term_11 + term_9 / term_11;
      def fact_2 = B >= 0 and B < 2 and S = ite(B = 0, s0, s1);
      def term_14(k) = sum[k1 = 0 .. 2^255 - 20]([B = view(k1, ((2^253 - 10) * S + (2^254 - 17) * k - (2^253 - 11) * k1) mod (2^255 - 19))]);
      def term_15 = sum[k = 0 .. 2^255 - 20](term_14(k) / (2^255 - 19));
      def term_16(k) = sum[k1 = 0 .. 2^255 - 20]([B + -1 * view(k1, ((2^253 - 10) * S + -(2^253 - 11) * k1 + (2^254 - 17) * k) mod (2^255 - 19)) = 0]);
      def term_17 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20](1 * [B + -1 * view(k1, ((2^253 - 10) * S + (2^254 - 17) * k + -(2^253 - 11) * k1) mod (2^255 - 19)) = 0]));
      def term_18 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([B = view(k, ((2^253 - 10) * S + (2^254 - 17) * k1 - (2^253 - 11) * k) mod (2^255 - 19))]));
      def fact_3 = fact_2 and 0 <= index_1 <= 2^255 - 20;
      def fact_4 = fact_3 and 0 <= index_2 <= 2^255 - 20;
      def term_19 = ((2^253 - 10) * S + (2^254 - 17) * index_2 - (2^253 - 11) * index_1) mod (2^255 - 19);
      def term_20 = 30877890463284318779618929335650108760871995910837483743855355735443501237306;
      def term_21 = 17368813385597429313535647751303186177990497699846084605918637601186969445984 * S;
      def term_22 = 9649340769776349618630915417390658987772498722136713669954798667326094136659 * index_1;
      def term_23 = 27018154155373778932166563168693845165762996421982798275873436268513063582643;
      def term_24 = (term_21 + term_22 - term_23 * index_3) mod (2^255 - 19);
      def term_25 = (term_21 + term_22 - term_23 * term_19) mod (2^255 - 19);
      def term_26 = ((2^253 - 10) * S - (2^253 - 11) * index_1 + (2^254 - 17) * term_25) mod (2^255 - 19);
      def term_27 = [0 <= term_25 <= 2^255 - 20 and true and term_26 = term_19] * [B + -1 * view(index_1, term_26) = 0];
      def term_28 = [B = view(index_1, term_19)] * [index_2 >= 0 and index_2 < 2^255 - 19];
      def term_29 = ((2^253 - 10) * S + (2^254 - 17) * part_1 - (2^253 - 11) * index_1) mod (2^255 - 19);
      def term_30 = (term_21 + term_22 - term_23 * index_2) mod (2^255 - 19);
      def term_31 = ((2^253 - 10) * S + (2^254 - 17) * term_30 - (2^253 - 11) * index_1) mod (2^255 - 19);
      def term_32 = [0 <= term_30 <= 2^255 - 20 and true and term_31 = index_2];
      def term_33 = sum[k = 0 .. 2^255 - 20](1 * [B + -1 * view(index_1, ((2^253 - 10) * S - (2^253 - 11) * index_1 + (2^254 - 17) * k) mod (2^255 - 19)) = 0]);
      def term_34 = sum[k = 0 .. 2^255 - 20]([k = k mod (2^255 - 19) and (term_21 + term_22 - term_23 * k) mod (2^255 - 19) >= 0 and (term_21 + term_22 - term_23 * k) mod (2^255 - 19) < 2^255 - 19] * [B = view(index_1, k mod (2^255 - 19))]);
      def term_35(k) = (term_21 + term_22 + -27018154155373778932166563168693845165762996421982798275873436268513063582643 * k) mod (2^255 - 19);
      def term_36(k) = ((2^253 - 10) * S - (2^253 - 11) * index_1 + (2^254 - 17) * term_35(k)) mod (2^255 - 19);
      def term_37(k) = (term_21 + -27018154155373778932166563168693845165762996421982798275873436268513063582643 * k + term_22) mod (2^255 - 19);
      def term_38 = sum[k = 0 .. 2^255 - 20]([k + -1 * (k mod (2^255 - 19)) = 0 and term_37(k) >= 0 and not (term_37(k) >= 2^255 - 19)] * [B + -1 * view(index_1, k mod (2^255 - 19)) = 0]);
      def term_39 = sum[k = 0 .. 2^255 - 20]([B = view(index_1, ((2^253 - 10) * S + (2^254 - 17) * k - (2^253 - 11) * index_1) mod (2^255 - 19))]);
      def term_40 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([B + -1 * view(k, ((2^253 - 10) * S + (2^254 - 17) * k1 + -(2^253 - 11) * k) mod (2^255 - 19)) = 0]));
      def term_41 = sum[k = 0 .. 2^255 - 20](sum[k1 = 0 .. 2^255 - 20]([B + -1 * view(k, k1) = 0]));
      def term_42 = sum[k = 0 .. 2^255 - 20]([B = view(k, ((2^253 - 10) * S + (2^254 - 17) * A1 - (2^253 - 11) * k) mod (2^255 - 19))]);
      def fact_5 = B >= 0 and B < 2 and S = ite(B = 0, s0, s1) and A1 >= 0 and A1 < 2^255 - 19;
      def fact_6 = fact_5 and 0 <= index_1 <= 2^255 - 20;
      def term_43 = (S + 2 * A1 + 4 * index_1) mod (2^255 - 19);
      def term_44 = [B = view(term_43, (S + 5 * A1 + 25 * index_1) mod (2^255 - 19))];
      def term_45 = 43422033463993573283839119378257965444976244249615211514796594002967423614962;
      def term_46 = ((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * index_2) mod (2^255 - 19);
      def term_47 = ((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * term_43) mod (2^255 - 19);
      def term_48 = [0 <= term_47 <= 2^255 - 20 and true and (S + 2 * A1 + 4 * term_47) mod (2^255 - 19) = term_43] * [B + -1 * view((S + 2 * A1 + 4 * term_47) mod (2^255 - 19), (S + 5 * A1 + 25 * term_47) mod (2^255 - 19)) = 0];
      def term_49 = ((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * index_1) mod (2^255 - 19);
      def term_50 = [0 <= term_49 <= 2^255 - 20 and true and (S + 2 * A1 + 4 * term_49) mod (2^255 - 19) = index_1];
      def term_51 = [B + -1 * view((S + 2 * A1 + 4 * term_49) mod (2^255 - 19), (S + 5 * A1 + 25 * term_49) mod (2^255 - 19)) = 0];
      def term_52 = ((2^253 - 10) * S + (2^254 - 17) * A1 - (2^253 - 11) * index_1) mod (2^255 - 19);
      def term_53(k) = view((S + 2 * A1 + 4 * k) mod (2^255 - 19), (S + 5 * A1 + 25 * k) mod (2^255 - 19));
      def term_54 = sum[k = 0 .. 2^255 - 20]([((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * k) mod (2^255 - 19) >= 0 and ((2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * k) mod (2^255 - 19) < 2^255 - 19 and k = k mod (2^255 - 19)] * [B = view(k mod (2^255 - 19), ((2^253 - 10) * S + (2^254 - 17) * A1 - (2^253 - 11) * k) mod (2^255 - 19))]);
      def term_55(k) = ((2^253 - 5) * S + (2^254 - 10) * A1 + -(2^253 - 5) * k) mod (2^255 - 19);
      def term_56 = sum[k = 0 .. 2^255 - 20]([term_55(k) >= 0 and not (term_55(k) >= 2^255 - 19) and k + -1 * (k mod (2^255 - 19)) = 0] * [B + -1 * view(k mod (2^255 - 19), ((2^253 - 10) * S + (2^254 - 17) * A1 + -(2^253 - 11) * k) mod (2^255 - 19)) = 0]);
      def term_57 = sum[k = 0 .. 2^255 - 20]([B + -1 * view(k, ((2^253 - 10) * S + (2^254 - 17) * A1 + -(2^253 - 11) * k) mod (2^255 - 19)) = 0]);
      def term_58 = sum[k = 0 .. 2^255 - 20]([B = term_53(k)]);
      def term_59 = [B = view((S + 2 * A1 + 4 * A2) mod (2^255 - 19), (S + 5 * A1 + 25 * A2) mod (2^255 - 19))];
      def fact_7 = forall k. 0 <= k <= 2^255 - 20 -> B >= 0 and B < 2 and S = ite(B = 0, s0, s1) and k >= 0 and k < 2^255 - 19;
      def fact_8(k) = not (k >= 0 and not (k >= 2^255 - 19) and not (B >= 0 and B < 2 and S = ite(B = 0, s0, s1) and k >= 0 and not (k >= 2^255 - 19)));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(G = B)) <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { term_1 <= 1/2 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= 1/2 } S <- ite(B = 0, s0, s1) { pt[code_2](P(G = B)) <= 1/2 }'}
      - {name: s3, rule: PAS, PHL: '{ pt[code_2](P(G = B)) <= 1/2 } A1 <-$ uniform(0, 2^255 - 20) { term_2 <= 1/2 }'}
      - {name: s4, rule: PAS, PHL: '{ term_2 <= 1/2 } A2 <-$ uniform(0, 2^255 - 20) { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s5, rule: AS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ term_2 <= 1/2 } A2 <-$ uniform(0, 2^255 - 20); code_1 { P(G = B) <= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ pt[code_2](P(G = B)) <= 1/2 } code_2 { P(G = B) <= 1/2 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ term_1 <= 1/2 } S <- ite(B = 0, s0, s1); code_2 { P(G = B) <= 1/2 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ pt[code_3](P(G = B)) <= 1/2 } code_3 { P(G = B) <= 1/2 }'}
      - {name: s10, rule: resolution, valid: '|- true'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '[view(index_1, index_2) = 1] <= 0, [view(index_1, index_2) = 0] <= 1 |- term_3 <= 1'}
      - {name: s12, rule: arithmetic, with: ['1', '-1'], valid: 'view(index_1, index_2) = 1, view(index_1, index_2) = 0 |-'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: '[view(index_1, index_2) = 1] <= 1, [view(index_1, index_2) = 0] <= 0 |- term_3 <= 1'}
      - {name: s14, rule: resolution, uses: [s11, s12, s13], valid: 'fact_1 |- term_3 < 2'}
      - {name: s15, rule: congruence, uses: [s14], with: ['[part_1 != 1]', 'part_1', '[term_3 >= 2]', '0'], valid: 'fact_1 |- [term_3 < 2] = 1'}
      - {name: s16, rule: congruence, uses: [s15, s10], with: ['[term_4 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- term_4 >= 0'}
      - {name: s17, rule: sum-bound, uses: [s16, s10], with: ['index_2', '-(2^255 - 19) * index_2', '-(2^255 - 19)', 'term_6', '-(2^255 - 19)', 'term_7'], valid: '0 <= index_1 <= 2^255 - 20 |- term_5 - (2^255 - 19) * term_6 - (2^255 - 19) * term_7 >= 0'}
      - {name: s18, rule: product, uses: [s10, s17], with: ['2^255 - 19', '-(2^255 - 19) + term_6 + term_7'], valid: '0 <= index_1 <= 2^255 - 20 |- (2^255 - 19) - term_6 - term_7 >= 0'}
      - {name: s19, rule: sum-bound, uses: [s18, s10], with: ['index_1', 'term_10 * index_1', '-(2^255 - 19)', 'term_8', '-(2^255 - 19)', 'term_9'], valid: '|- 194064761537588616893622436057812819407110752139587076392381504753256369085606049528358119094911879887586533029824803187828005899881791048357500771951662299397452169973549728037582411226894925075188326434571686253865211318090327349 - (2^255 - 19) * term_8 - (2^255 - 19) * term_9 >= 0'}
      - {name: s20, rule: product, uses: [s10, s19], with: ['2^255 - 19', 'term_10 + term_8 + term_9'], valid: '|- term_5 - term_8 - term_9 >= 0'}
      - {name: s21, rule: resolution, uses: [s20], valid: '|- 1/2 - term_8 / term_11 - term_9 / term_11 >= 0'}
      - {name: s22, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_12 / term_5) = term_13'}
      - {name: s23, rule: pt-assign, pt: '|- pt[S <- ite(B = 0, s0, s1)](term_12 / term_5) = term_12 / term_5'}
      - {name: s24, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * term_16(k))', '-1/(2^255 - 19)', 'sum[k = 0 .. 2^255 - 20](term_16(k))'], valid: 'fact_2 |- term_15 = sum[k = 0 .. 2^255 - 20](term_14(k)) / (2^255 - 19)'}
      - {name: s25, rule: exchange, with: ['term_17'], valid: 'fact_2 |- term_17 = term_18'}
      - {name: s26, rule: congruence, with: ['part_1 * [B = view(index_1, term_19)]', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * [B = view(index_1, term_19)] = 0'}
      - {name: s27, rule: division, with: ['(2^253 - 10) * S - (2^253 - 11) * index_1 + (2^254 - 17) * index_2', '2^255 - 19'], valid: '|- term_19 >= 0 and term_19 < 2^255 - 19'}
      - {name: s28, rule: resolution, uses: [s27], valid: 'fact_4 |- term_19 >= 0'}
      - {name: s29, rule: resolution, uses: [s27], valid: 'fact_4 |- term_19 < 2^255 - 19'}
      - {name: s30, rule: congruence, uses: [s28, s29], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[term_19 >= 0]', '1', 'part_3', '[term_19 >= 2^255 - 19]', '0'], valid: 'fact_4 |- [term_19 >= 0 and term_19 < 2^255 - 19] = 1'}
      - {name: s31, rule: congruence, uses: [s30, s10], with: ['[0 <= term_19 <= 2^255 - 20] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- 0 <= term_19 <= 2^255 - 20'}
      - {name: s32, rule: resolution, valid: 'fact_4 |- 0 <= index_2 <= 2^255 - 20'}
      - {name: s33, rule: quotient, uses: [s32], with: ['index_2', '2^255 - 19', '0'], valid: 'fact_4 and term_19 = index_3 |- index_2 = index_2 mod (2^255 - 19)'}
      - {name: s34, rule: resolution, valid: 'fact_4 and term_19 = index_3 |- term_19 = index_3'}
      - {name: s35, rule: congruence, uses: [s34], with: ['term_20 * part_1 mod (2^255 - 19)', 'part_1', 'term_19 - index_3', '0'], valid: 'fact_4 and term_19 = index_3 |- term_20 * (term_19 - index_3) mod (2^255 - 19) = 0'}
      - {name: s36, rule: residue, uses: [s35], with: ['index_2', '-(446926930998086569985800833273528204249312194019746445924118714790725467668660853807575077633640342198883411370195785255695849199109028208049864771458492 * S) + 446926930998086569985800833273528204249312194019746445924118714790725467668629975917111793314860723269547761261434913259785011715365172852314421270221186 * index_1 + term_20 * index_3', '2^255 - 19'], valid: 'fact_4 and term_19 = index_3 |- index_2 mod (2^255 - 19) = term_24'}
      - {name: s37, rule: congruence, uses: [s33, s36], with: ['index_2 = part_2', 'part_2', 'index_2 mod (2^255 - 19)', 'term_24'], valid: 'fact_4 and term_19 = index_3 |- index_2 = term_24'}
      - {name: s38, rule: instance, uses: [s37], with: ['index_3', 'term_19'], valid: 'fact_4 |- term_25 = index_2'}
      - {name: s39, rule: congruence, uses: [s38], with: ['[0 <= part_1 <= 2^255 - 20 and true and term_29 = term_19] * [B = view(index_1, term_29)]', 'part_1', 'term_25', 'index_2'], valid: 'fact_4 |- term_27 = term_28'}
      - {name: s40, rule: congruence, with: ['part_1 * [B = view(index_1, term_19)]', 'part_1', '[0 <= index_2 <= 2^255 - 20 and true and term_19 = term_19]', '1'], valid: 'fact_4 |- [0 <= index_2 <= 2^255 - 20 and true and term_19 = term_19] * [B = view(index_1, term_19)] = [B = view(index_1, term_19)]'}
      - {name: s41, rule: congruence, uses: [s39, s40], with: ['term_27 = part_2', 'part_2', 'term_28', '[B = view(index_1, term_19)]'], valid: 'fact_4 |- term_27 = [B = view(index_1, term_19)]'}
      - {name: s42, rule: congruence, with: ['part_1 * [B + -1 * view(index_1, term_31) = 0]', 'part_1', 'term_32', '0'], valid: 'fact_4 and (term_30 < 0 or term_30 >= 2^255 - 19 or index_2 != index_2 mod (2^255 - 19)) |- term_32 * [B + -1 * view(index_1, term_31) = 0] = 0'}
      - {name: s43, rule: congruence, with: ['part_1 * [B + -1 * view(index_1, term_31) = 0]', 'part_1', 'term_32', '1'], valid: 'fact_4 and (term_30 >= 0 and term_30 < 2^255 - 19 and index_2 = index_2 mod (2^255 - 19)) |- term_32 * [B + -1 * view(index_1, term_31) = 0] = [B = view(index_1, index_2 mod (2^255 - 19))]'}
      - {name: s44, rule: reindex, uses: [s26, s31, s38, s41, s42, s43], with: ['index_2', 'term_33', 'sum[k = 0 .. 2^255 - 20]([0 <= term_35(k) <= 2^255 - 20 and true and term_36(k) = k] * [B + -1 * view(index_1, term_36(k)) = 0])', 'term_19', 'term_30'], valid: 'fact_3 |- term_33 = term_34'}
      - {name: s45, rule: division, with: ['term_21 + term_22 - term_23 * index_2', '2^255 - 19'], valid: '|- term_30 >= 0 and term_30 < 2^255 - 19'}
      - {name: s46, rule: resolution, uses: [s45], valid: 'fact_4 |- term_30 >= 0'}
      - {name: s47, rule: resolution, uses: [s45], valid: 'fact_4 |- term_30 < 2^255 - 19'}
      - {name: s48, rule: quotient, uses: [s32], with: ['index_2', '2^255 - 19', '0'], valid: 'fact_4 |- index_2 mod (2^255 - 19) = index_2'}
      - {name: s49, rule: congruence, uses: [s46, s47, s48], with: ['[part_1 = 1 and part_3 != 1 and index_2 = part_4] * [B = view(index_1, part_4)]', 'part_1', '[term_30 >= 0]', '1', 'part_3', '[term_30 >= 2^255 - 19]', '0', 'part_4', 'index_2 mod (2^255 - 19)', 'index_2'], valid: 'fact_4 |- [term_30 >= 0 and term_30 < 2^255 - 19 and index_2 = index_2 mod (2^255 - 19)] * [B = view(index_1, index_2 mod (2^255 - 19))] = [B = view(index_1, index_2)]'}
      - {name: s50, rule: sum, uses: [s49], with: ['index_2', '0', '1', 'term_38', '-1', 'sum[k = 0 .. 2^255 - 20]([B + -1 * view(index_1, k) = 0])'], valid: 'fact_3 |- term_34 = sum[k = 0 .. 2^255 - 20]([B = view(index_1, k)])'}
      - {name: s51, rule: congruence, uses: [s44, s50], with: ['term_39 = part_2', 'part_2', 'term_38', 'sum[k = 0 .. 2^255 - 20]([B + -1 * view(index_1, k) = 0])'], valid: 'fact_3 |- term_39 = sum[k = 0 .. 2^255 - 20]([B = view(index_1, k)])'}
      - {name: s52, rule: sum, uses: [s51], with: ['index_1', '0', '1', 'term_40', '-1', 'term_41'], valid: 'fact_2 |- term_18 = term_12'}
      - {name: s53, rule: congruence, uses: [s25, s52], with: ['sum[k = 0 .. 2^255 - 20](term_14(k)) = part_2', 'part_2', 'term_40', 'term_41'], valid: 'fact_2 |- sum[k = 0 .. 2^255 - 20](term_14(k)) = term_12'}
      - {name: s54, rule: congruence, uses: [s53], with: ['1/(2^255 - 19) * part_1', 'part_1', 'sum[k = 0 .. 2^255 - 20](term_16(k))', 'term_41'], valid: 'fact_2 |- sum[k = 0 .. 2^255 - 20](term_14(k)) / (2^255 - 19) = term_12 / (2^255 - 19)'}
      - {name: s55, rule: congruence, uses: [s24, s54], with: ['term_15 = part_2', 'part_2', '1/(2^255 - 19) * sum[k = 0 .. 2^255 - 20](term_14(k))', '1/(2^255 - 19) * term_12'], valid: 'fact_2 |- term_15 = term_12 / (2^255 - 19)'}
      - {name: s56, rule: congruence, uses: [s55], with: ['1/(2^255 - 19) * part_2', 'part_2', 'sum[k = 0 .. 2^255 - 20](1/(2^255 - 19) * term_16(k))', '1/(2^255 - 19) * term_12'], valid: 'fact_2 |- term_15 / (2^255 - 19) = term_12 / term_5'}
      - {name: s57, rule: pt-sample, uses: [s56], pt: 'fact_2 |- pt[A1 <-$ uniform(0, 2^255 - 20)](term_42 / (2^255 - 19)) = term_12 / term_5'}
      - {name: s58, rule: congruence, with: ['part_1 * term_44', 'part_1', '1', '0'], valid: 'fact_6 and false |- 1 * term_44 = 0'}
      - {name: s59, rule: division, with: ['S + 2 * A1 + 4 * index_1', '2^255 - 19'], valid: '|- term_43 >= 0 and term_43 < 2^255 - 19'}
      - {name: s60, rule: resolution, uses: [s59], valid: 'fact_6 |- term_43 >= 0'}
      - {name: s61, rule: resolution, uses: [s59], valid: 'fact_6 |- term_43 < 2^255 - 19'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[term_43 >= 0]', '1', 'part_3', '[term_43 >= 2^255 - 19]', '0'], valid: 'fact_6 |- [term_43 >= 0 and term_43 < 2^255 - 19] = 1'}
      - {name: s63, rule: congruence, uses: [s62, s10], with: ['[0 <= term_43 <= 2^255 - 20] = part_1', 'part_1', '1', '1'], valid: 'fact_6 |- 0 <= term_43 <= 2^255 - 20'}
      - {name: s64, rule: resolution, valid: 'fact_6 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s65, rule: quotient, uses: [s64], with: ['index_1', '2^255 - 19', '0'], valid: 'fact_6 and term_43 = index_2 |- index_1 = index_1 mod (2^255 - 19)'}
      - {name: s66, rule: resolution, valid: 'fact_6 and term_43 = index_2 |- term_43 = index_2'}
      - {name: s67, rule: congruence, uses: [s66], with: ['term_45 * part_1 mod (2^255 - 19)', 'part_1', 'term_43 - index_2', '0'], valid: 'fact_6 and term_43 = index_2 |- term_45 * (term_43 - index_2) mod (2^255 - 19) = 0'}
      - {name: s68, rule: residue, uses: [s67], with: ['index_1', '-(term_45 * S) - 86844066927987146567678238756515930889952488499230423029593188005934847229924 * A1 + term_45 * index_2', '2^255 - 19'], valid: 'fact_6 and term_43 = index_2 |- index_1 mod (2^255 - 19) = term_46'}
      - {name: s69, rule: congruence, uses: [s65, s68], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^255 - 19)', 'term_46'], valid: 'fact_6 and term_43 = index_2 |- index_1 = term_46'}
      - {name: s70, rule: instance, uses: [s69], with: ['index_2', 'term_43'], valid: 'fact_6 |- term_47 = index_1'}
      - {name: s71, rule: congruence, uses: [s70], with: ['[0 <= part_1 <= 2^255 - 20 and true and (S + 2 * A1 + 4 * part_1) mod (2^255 - 19) = term_43] * [B = view((S + 2 * A1 + 4 * part_1) mod (2^255 - 19), (S + 5 * A1 + 25 * part_1) mod (2^255 - 19))]', 'part_1', 'term_47', 'index_1'], valid: 'fact_6 |- term_48 = term_44 * [index_1 >= 0 and index_1 < 2^255 - 19]'}
      - {name: s72, rule: congruence, with: ['part_1 * term_44', 'part_1', '[0 <= index_1 <= 2^255 - 20 and true and term_43 = term_43]', '1'], valid: 'fact_6 |- [0 <= index_1 <= 2^255 - 20 and true and term_43 = term_43] * term_44 = term_44'}
      - {name: s73, rule: congruence, uses: [s71, s72], with: ['term_48 = part_2', 'part_2', 'term_44 * [index_1 >= 0 and index_1 < 2^255 - 19]', 'term_44'], valid: 'fact_6 |- term_48 = term_44'}
      - {name: s74, rule: congruence, with: ['part_1 * term_51', 'part_1', 'term_50', '0'], valid: 'fact_6 and (term_49 < 0 or term_49 >= 2^255 - 19 or index_1 != index_1 mod (2^255 - 19)) |- term_50 * term_51 = 0'}
      - {name: s75, rule: congruence, with: ['part_1 * term_51', 'part_1', 'term_50', '1'], valid: 'fact_6 and (term_49 >= 0 and term_49 < 2^255 - 19 and index_1 = index_1 mod (2^255 - 19)) |- term_50 * term_51 = [B = view(index_1 mod (2^255 - 19), term_52)]'}
      - {name: s76, rule: reindex, uses: [s58, s63, s70, s73, s74, s75], with: ['index_1', 'sum[k = 0 .. 2^255 - 20](1 * [B + -1 * term_53(k) = 0])', 'sum[k = 0 .. 2^255 - 20]([0 <= term_55(k) <= 2^255 - 20 and true and (S + 2 * A1 + 4 * term_55(k)) mod (2^255 - 19) = k] * [B + -1 * view((S + 2 * A1 + 4 * term_55(k)) mod (2^255 - 19), (S + 5 * A1 + 25 * term_55(k)) mod (2^255 - 19)) = 0])', 'term_43', 'term_49'], valid: 'fact_5 |- sum[k = 0 .. 2^255 - 20](1 * [B + -1 * term_53(k) = 0]) = term_54'}
      - {name: s77, rule: division, with: ['(2^253 - 5) * S + (2^254 - 10) * A1 - (2^253 - 5) * index_1', '2^255 - 19'], valid: '|- term_49 >= 0 and term_49 < 2^255 - 19'}
      - {name: s78, rule: resolution, uses: [s77], valid: 'fact_6 |- term_49 >= 0'}
      - {name: s79, rule: resolution, uses: [s77], valid: 'fact_6 |- term_49 < 2^255 - 19'}
      - {name: s80, rule: quotient, uses: [s64], with: ['index_1', '2^255 - 19', '0'], valid: 'fact_6 |- index_1 mod (2^255 - 19) = index_1'}
      - {name: s81, rule: congruence, uses: [s78, s79, s80], with: ['[part_1 = 1 and part_3 != 1 and index_1 = part_4] * [B = view(part_4, term_52)]', 'part_1', '[term_49 >= 0]', '1', 'part_3', '[term_49 >= 2^255 - 19]', '0', 'part_4', 'index_1 mod (2^255 - 19)', 'index_1'], valid: 'fact_6 |- [term_49 >= 0 and term_49 < 2^255 - 19 and index_1 = index_1 mod (2^255 - 19)] * [B = view(index_1 mod (2^255 - 19), term_52)] = [B = view(index_1, term_52)]'}
      - {name: s82, rule: sum, uses: [s81], with: ['index_1', '0', '1', 'term_56', '-1', 'term_57'], valid: 'fact_5 |- term_54 = term_42'}
      - {name: s83, rule: congruence, uses: [s76, s82], with: ['term_58 = part_2', 'part_2', 'term_56', 'term_57'], valid: 'fact_5 |- term_58 = term_42'}
      - {name: s84, rule: congruence, uses: [s83], with: ['1/(2^255 - 19) * part_1', 'part_1', 'sum[k = 0 .. 2^255 - 20]([B + -1 * term_53(k) = 0])', 'term_57'], valid: 'fact_5 |- term_58 / (2^255 - 19) = term_42 / (2^255 - 19)'}
      - {name: s85, rule: pt-sample, uses: [s84], pt: 'fact_5 |- pt[A2 <-$ uniform(0, 2^255 - 20)](term_59) = term_42 / (2^255 - 19)'}
      - {name: s86, rule: pt-assign, pt: '|- pt[code_1]([B = G]) = term_59'}
      - {name: s87, rule: pt-seq, uses: [s85, s86], pt: 'fact_5 |- pt[A2 <-$ uniform(0, 2^255 - 20); code_1]([B = G]) = term_42 / (2^255 - 19)'}
      - {name: s88, rule: PAS, PHL_d: '{ fact_7 } A1 <-$ uniform(0, 2^255 - 20) { fact_5 }'}
      - {name: s89, rule: quantifier, with: ['forall k. fact_8(k)'], valid: 'not (witness[k](not fact_8(k)) >= 0 and not (witness[k](not fact_8(k)) >= 2^255 - 19) and not (B >= 0 and B < 2 and S = ite(B = 0, s0, s1) and witness[k](not fact_8(k)) >= 0 and not (witness[k](not fact_8(k)) >= 2^255 - 19))) |- forall k. k < 0 or k >= 2^255 - 19 or B >= 0 and B < 2 and S = ite(B = 0, s0, s1) and k >= 0 and k < 2^255 - 19'}
      - {name: s90, rule: resolution, uses: [s89], valid: 'fact_2 |- fact_7'}
      - {name: s91, rule: CONS, uses: [s88, s90], PHL_d: '{ fact_2 } A1 <-$ uniform(0, 2^255 - 20) { fact_5 }'}
      - {name: s92, rule: pt-seq, uses: [s57, s87, s91], pt: 'fact_2 |- pt[code_2]([B = G]) = term_12 / term_5'}
      - {name: s93, rule: AS, PHL_d: '{ B >= 0 and B < 2 } S <- ite(B = 0, s0, s1) { fact_2 }'}
      - {name: s94, rule: pt-seq, uses: [s23, s92, s93], pt: 'B >= 0 and B < 2 |- pt[S <- ite(B = 0, s0, s1); code_2]([B = G]) = term_12 / term_5'}
      - {name: s95, rule: PAS, PHL_d: '{ true } B <-$ {1/2: 0, 1/2: 1} { B >= 0 and B < 2 }'}
      - {name: s96, rule: pt-seq, uses: [s22, s94, s95], pt: '|- pt[code_3]([B = G]) = term_13'}
      - {name: s97, rule: preterm, uses: [s96], with: ['pt[code_3]([B = G])'], valid: '|- pt[code_3]([B = G]) = term_13'}
      - {name: s98, rule: arithmetic, with: ['1', '1', 'term_11'], valid: 'term_8 + term_9 <= term_5, term_8 + term_9 = term_11 * pt[code_3]([B = G]) |- pt[code_3]([B = G]) <= 1/2'}
      - {name: s99, rule: resolution, uses: [s21, s97, s98], valid: '|- 1/2 - pt[code_3]([B = G]) >= 0'}
      - {name: s100, rule: expectation-bound, uses: [s99], with: ['true', '1/2', 'P(true)', '-1', 'pt[code_3](P(B = G))'], valid: '|- P(true) / 2 - pt[code_3](P(B = G)) >= 0'}
      - {name: s101, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * pt[code_3](P(B = G)), P(true) = 1 |- pt[code_3](P(B = G)) <= 1/2'}
      - {name: s102, rule: resolution, uses: [s100, s101], valid: 'P(true) = 1 |- pt[code_3](P(G = B)) <= 1/2'}
      - {name: s103, rule: CONS, uses: [s9, s102], PHL: '{ P(true) = 1 } code_3 { P(G = B) <= 1/2 }'}
  - name: beaver
    witness:
      parameters: {q: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical part_1, index_1, part_3, index_2, part_4, part_5;
      real part_2;
      program code_1 { E2 <-$ uniform(0, q - 1); D2 <-$ uniform(0, q - 1) }
      program code_2 { D <- (X - U) mod q; E <- (Y - V) mod q; code_1 }
      program code_3 { U <-$ uniform(0, q - 1); V <-$ uniform(0, q - 1); code_2 }
      def term_1 = pt[V <-$ uniform(0, q - 1); code_2](P(view(D, E) > 0));
      def term_2 = pt[V <-$ uniform(0, q - 1); code_2](P(view(D2, E2) > 0));
      def term_3 = pt[E <- (Y - V) mod q; code_1](P(view(D, E) > 0));
      def term_4 = pt[E <- (Y - V) mod q; code_1](P(view(D2, E2) > 0));
      def term_5 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([view(k, k1) >= 1]));
      def fact_1 = U >= 0 and q > U and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E;
      def term_6 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([view(k1, k) >= 1]) / q);
      def term_7 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([view(k1, k) >= 1]));
      def fact_2 = U >= 0 and q > U and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and (Y - V) mod q >= 0 and q > (Y - V) mod q;
      def fact_3 = U >= 0 and q > U and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D;
      def fact_4 = U >= 0 and q > U and V >= 0 and q > V and (X - U) mod q >= 0 and q > (X - U) mod q;
      def fact_5(k) = not (k >= 0 and q + -1 * k >= 1 and not (U >= 0 and q > U and k >= 0 and q + -1 * k >= 1));
      def term_8 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_9 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([view((X - k) mod q, k1) >= 1]) / q);
      def term_10 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([view((X - k) mod q, k1) >= 1]));
      def term_11(k) = sum[k1 = 0 .. q - 1]([view((X + -1 * k) mod q, k1) >= 1]);
      def fact_6 = q >= 1 and 0 <= index_1 <= q - 1;
      def term_12 = sum[k = 0 .. q - 1]([view((X - index_1) mod q, k) >= 1]);
      def fact_7 = 0 <= (X - index_1) mod q <= q - 1;
      def fact_8 = fact_6 and index_2 = (X - index_1) mod q;
      def term_13 = [0 <= (X - ((X - index_1) mod q)) mod q <= q - 1 and true and (X + -1 * ((X - ((X - index_1) mod q)) mod q)) mod q = (X - index_1) mod q] * sum[k = 0 .. q - 1]([view((X + -1 * ((X - ((X - index_1) mod q)) mod q)) mod q, k) >= 1]);
      def term_14 = [0 <= index_1 <= q - 1 and true and (X - index_1) mod q = (X - index_1) mod q];
      def term_15 = [fact_7 and true and (X - ((X - index_1) mod q)) mod q = index_1];
      def term_16 = term_15 * sum[k = 0 .. q - 1]([view((X - ((X - index_1) mod q)) mod q, k) >= 1]);
      def term_17 = part_1 * sum[k = 0 .. q - 1]([view((X - ((X - index_1) mod q)) mod q, k) >= 1]);
      def fact_9 = index_1 = index_1 mod q and (X - index_1) mod q >= 0 and q > (X - index_1) mod q;
      def term_18 = sum[k = 0 .. q - 1]([view(index_1 mod q, k) >= 1]);
      def term_19 = sum[k = 0 .. q - 1]([k = k mod q and (X - k) mod q >= 0 and q > (X - k) mod q] * sum[k1 = 0 .. q - 1]([view(k mod q, k1) >= 1]));
      def term_20 = sum[k = 0 .. q - 1]([view(index_1, k) >= 1]);
      def term_21 = sum[k = 0 .. q - 1]([k + -1 * (k mod q) = 0 and (-1 * k + X) mod q >= 0 and q + -1 * ((-1 * k + X) mod q) >= 1] * sum[k1 = 0 .. q - 1]([view(k mod q, k1) >= 1]));
      def term_22 = sum[k = 0 .. q - 1]([view((X - U) mod q, k) >= 1]);
      def fact_10 = (U >= 0 and q > U) and 0 <= index_1 <= q - 1;
      def term_23 = [view((X - U) mod q, (Y - index_1) mod q) >= 1];
      def fact_11 = 0 <= (Y - index_1) mod q <= q - 1;
      def fact_12 = fact_10 and index_2 = (Y - index_1) mod q;
      def term_24 = [0 <= (Y - ((Y - index_1) mod q)) mod q <= q - 1 and true and (Y + -1 * ((Y - ((Y - index_1) mod q)) mod q)) mod q = (Y - index_1) mod q] * [view((X - U) mod q, (Y + -1 * ((Y - ((Y - index_1) mod q)) mod q)) mod q) >= 1];
      def term_25 = [0 <= index_1 <= q - 1 and true and (Y - index_1) mod q = (Y - index_1) mod q];
      def term_26 = [fact_11 and true and (Y - ((Y - index_1) mod q)) mod q = index_1];
      def term_27 = term_26 * [view((X - U) mod q, (Y - ((Y - index_1) mod q)) mod q) >= 1];
      def term_28 = part_1 * [view((X - U) mod q, (Y - ((Y - index_1) mod q)) mod q) >= 1];
      def fact_13 = (Y - index_1) mod q >= 0 and q > (Y - index_1) mod q and index_1 = index_1 mod q;
      def term_29 = sum[k = 0 .. q - 1](1 * [view((X - U) mod q, (Y + -1 * k) mod q) >= 1]);
      def term_30 = sum[k = 0 .. q - 1]([(Y - k) mod q >= 0 and q > (Y - k) mod q and k = k mod q] * [view((X - U) mod q, k mod q) >= 1]);
      def term_31 = sum[k = 0 .. q - 1]([(-1 * k + Y) mod q >= 0 and q + -1 * ((-1 * k + Y) mod q) >= 1 and k + -1 * (k mod q) = 0] * [view((X - U) mod q, k mod q) >= 1]);
      def term_32 = sum[k = 0 .. q - 1]([view((X - U) mod q, (Y - k) mod q) >= 1]);
      def term_33 = [view((X - U) mod q, (Y - V) mod q) >= 1];
      def term_34 = ite(q >= 1, q, 0) * [view(D, E) >= 1] / q;
      def fact_14 = U >= 0 and q > U and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E and E2 >= 0 and q > E2;
      def fact_15 = forall k. 0 <= k <= q - 1 -> U >= 0 and q > U and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E and k >= 0 and q > k;
      def fact_16(k) = not (k >= 0 and q + -1 * k >= 1 and not (U >= 0 and q > U and k >= 0 and q + -1 * k >= 1 and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E));
      def term_35 = pt[code_3](P(view(D2, E2) >= 1)) - pt[code_3](P(view(D, E) >= 1));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(view(D, E) > 0)) = pt[code_3](P(view(D2, E2) > 0)) } U <-$ uniform(0, q - 1) { term_1 = term_2 }'}
      - {name: s2, rule: PAS, PHL: '{ term_1 = term_2 } V <-$ uniform(0, q - 1) { pt[code_2](P(view(D, E) > 0)) = pt[code_2](P(view(D2, E2) > 0)) }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_2](P(view(D, E) > 0)) = pt[code_2](P(view(D2, E2) > 0)) } D <- (X - U) mod q { term_3 = term_4 }'}
      - {name: s4, rule: AS, PHL: '{ term_3 = term_4 } E <- (Y - V) mod q { pt[code_1](P(view(D, E) > 0)) = pt[code_1](P(view(D2, E2) > 0)) }'}
      - {name: s5, rule: PAS, PHL: '{ pt[code_1](P(view(D, E) > 0)) = pt[code_1](P(view(D2, E2) > 0)) } E2 <-$ uniform(0, q - 1) { pt[D2 <-$ uniform(0, q - 1)](P(view(D, E) > 0)) = pt[D2 <-$ uniform(0, q - 1)](P(view(D2, E2) > 0)) }'}
      - {name: s6, rule: PAS, PHL: '{ pt[D2 <-$ uniform(0, q - 1)](P(view(D, E) > 0)) = pt[D2 <-$ uniform(0, q - 1)](P(view(D2, E2) > 0)) } D2 <-$ uniform(0, q - 1) { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL: '{ pt[code_1](P(view(D, E) > 0)) = pt[code_1](P(view(D2, E2) > 0)) } code_1 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL: '{ term_3 = term_4 } E <- (Y - V) mod q; code_1 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s9, rule: SEQ, uses: [s3, s8], PHL: '{ pt[code_2](P(view(D, E) > 0)) = pt[code_2](P(view(D2, E2) > 0)) } code_2 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s10, rule: SEQ, uses: [s2, s9], PHL: '{ term_1 = term_2 } V <-$ uniform(0, q - 1); code_2 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s11, rule: SEQ, uses: [s1, s10], PHL: '{ pt[code_3](P(view(D, E) > 0)) = pt[code_3](P(view(D2, E2) > 0)) } code_3 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
      - {name: s12, rule: resolution, valid: 'q >= 1 |- q >= 1'}
      - {name: s13, rule: congruence, uses: [s12], with: ['1 / q * (1 / q) * (1 / q) * term_5 * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 1]', '1'], valid: 'q >= 1 |- term_5 * ite(q >= 1, q, 0) / q^3 = q * term_5 / q^3'}
      - {name: s14, rule: arithmetic, with: ['-1', '1'], valid: 'q = 0 |- q <= 0'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'q >= 1 |- q != 0'}
      - {name: s16, rule: inverse, uses: [s15], with: ['q'], valid: 'q >= 1 |- q / q = 1'}
      - {name: s17, rule: congruence, uses: [s16], with: ['0 + term_5 / q / q * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'q >= 1 |- 0 + term_5 / q / q * (q / q) = term_5 / q / q'}
      - {name: s18, rule: congruence, uses: [s13, s17], with: ['term_5 * ite(q >= 1, q, 0) / q^3 = part_2', 'part_2', 'q * (1 / q) * (1 / q) * (1 / q) * term_5', '1 / q * (1 / q) * term_5'], valid: 'q >= 1 |- term_5 * ite(q >= 1, q, 0) / q^3 = term_5 / q / q'}
      - {name: s19, rule: pt-sample, uses: [s18], pt: 'q >= 1 |- pt[U <-$ uniform(0, q - 1)](term_5 / q / q) = term_5 / q / q'}
      - {name: s20, rule: where, valid: '|- q > 0'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'U >= 0 and q > U |- q >= 1'}
      - {name: s22, rule: congruence, uses: [s21], with: ['1 / q * (1 / q) * (1 / q) * term_5 * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 1]', '1'], valid: 'U >= 0 and q > U |- term_5 * ite(q >= 1, q, 0) / q^3 = q * term_5 / q^3'}
      - {name: s23, rule: resolution, uses: [s20, s14], valid: 'U >= 0 and q > U |- q != 0'}
      - {name: s24, rule: inverse, uses: [s23], with: ['q'], valid: 'U >= 0 and q > U |- q / q = 1'}
      - {name: s25, rule: congruence, uses: [s24], with: ['0 + term_5 / q / q * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'U >= 0 and q > U |- 0 + term_5 / q / q * (q / q) = term_5 / q / q'}
      - {name: s26, rule: congruence, uses: [s22, s25], with: ['term_5 * ite(q >= 1, q, 0) / q^3 = part_2', 'part_2', 'q * (1 / q) * (1 / q) * (1 / q) * term_5', '1 / q * (1 / q) * term_5'], valid: 'U >= 0 and q > U |- term_5 * ite(q >= 1, q, 0) / q^3 = term_5 / q / q'}
      - {name: s27, rule: pt-sample, uses: [s26], pt: 'U >= 0 and q > U |- pt[V <-$ uniform(0, q - 1)](term_5 / q / q) = term_5 / q / q'}
      - {name: s28, rule: pt-assign, pt: '|- pt[D <- (X - U) mod q](term_5 / q / q) = term_5 / q / q'}
      - {name: s29, rule: pt-assign, pt: '|- pt[E <- (Y - V) mod q](term_5 / q / q) = term_5 / q / q'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s31, rule: sum, uses: [s30], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * sum[k1 = 0 .. q - 1]([view(k1, k) >= 1]))', '-1 * (1 / q)', 'term_7'], valid: 'fact_1 |- term_6 = term_7 / q'}
      - {name: s32, rule: exchange, with: ['sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1](1 * [view(k1, k) >= 1]))'], valid: 'fact_1 |- sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1](1 * [view(k1, k) >= 1])) = term_5'}
      - {name: s33, rule: congruence, uses: [s32], with: ['1 / q * part_1', 'part_1', 'term_7', 'term_5'], valid: 'fact_1 |- term_7 / q = term_5 / q'}
      - {name: s34, rule: congruence, uses: [s31, s33], with: ['term_6 = part_2', 'part_2', '1 / q * term_7', '1 / q * term_5'], valid: 'fact_1 |- term_6 = term_5 / q'}
      - {name: s35, rule: congruence, uses: [s34], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * sum[k1 = 0 .. q - 1]([view(k1, k) >= 1]))', '1 / q * term_5'], valid: 'fact_1 |- term_6 / q = term_5 / q / q'}
      - {name: s36, rule: pt-sample, uses: [s35], pt: 'fact_1 |- pt[E2 <-$ uniform(0, q - 1)](sum[k = 0 .. q - 1]([view(k, E2) >= 1]) / q) = term_5 / q / q'}
      - {name: s37, rule: pt-sample, pt: '|- pt[D2 <-$ uniform(0, q - 1)]([view(D2, E2) >= 1]) = sum[k = 0 .. q - 1]([view(k, E2) >= 1]) / q'}
      - {name: s38, rule: pt-seq, uses: [s36, s37], pt: 'fact_1 |- pt[code_1]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s39, rule: AS, PHL_d: '{ fact_2 } E <- (Y - V) mod q { fact_1 }'}
      - {name: s40, rule: division, with: ['-V + Y', 'q'], valid: 'q > 0 |- (Y - V) mod q >= 0 and (Y - V) mod q < q'}
      - {name: s41, rule: resolution, uses: [s20, s40], valid: 'fact_3 |- fact_2'}
      - {name: s42, rule: CONS, uses: [s39, s41], PHL_d: '{ fact_3 } E <- (Y - V) mod q { fact_1 }'}
      - {name: s43, rule: pt-seq, uses: [s29, s38, s42], pt: 'fact_3 |- pt[E <- (Y - V) mod q; code_1]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s44, rule: AS, PHL_d: '{ fact_4 } D <- (X - U) mod q { fact_3 }'}
      - {name: s45, rule: division, with: ['-U + X', 'q'], valid: 'q > 0 |- (X - U) mod q >= 0 and (X - U) mod q < q'}
      - {name: s46, rule: resolution, uses: [s20, s45], valid: 'U >= 0 and q > U and V >= 0 and q > V |- fact_4'}
      - {name: s47, rule: CONS, uses: [s44, s46], PHL_d: '{ U >= 0 and q > U and V >= 0 and q > V } D <- (X - U) mod q { fact_3 }'}
      - {name: s48, rule: pt-seq, uses: [s28, s43, s47], pt: 'U >= 0 and q > U and V >= 0 and q > V |- pt[code_2]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s49, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> U >= 0 and q > U and k >= 0 and q > k } V <-$ uniform(0, q - 1) { U >= 0 and q > U and V >= 0 and q > V }'}
      - {name: s50, rule: quantifier, with: ['forall k. fact_5(k)'], valid: 'not (witness[k](not fact_5(k)) >= 0 and q + -1 * witness[k](not fact_5(k)) >= 1 and not (U >= 0 and q > U and witness[k](not fact_5(k)) >= 0 and q + -1 * witness[k](not fact_5(k)) >= 1)) |- forall k. k < 0 or q <= k or U >= 0 and q > U and k >= 0 and q > k'}
      - {name: s51, rule: resolution, uses: [s50, s20], valid: 'q < 1 or U >= 0 and q > U |- forall k. 0 <= k <= q - 1 -> U >= 0 and q > U and k >= 0 and q > k'}
      - {name: s52, rule: CONS, uses: [s49, s51], PHL_d: '{ q < 1 or U >= 0 and q > U } V <-$ uniform(0, q - 1) { U >= 0 and q > U and V >= 0 and q > V }'}
      - {name: s53, rule: resolution, valid: 'U >= 0 and q > U |- q < 1 or U >= 0 and q > U'}
      - {name: s54, rule: CONS, uses: [s52, s53], PHL_d: '{ U >= 0 and q > U } V <-$ uniform(0, q - 1) { U >= 0 and q > U and V >= 0 and q > V }'}
      - {name: s55, rule: pt-seq, uses: [s27, s48, s54], pt: 'U >= 0 and q > U |- pt[V <-$ uniform(0, q - 1); code_2]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s56, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } U <-$ uniform(0, q - 1) { U >= 0 and q > U }'}
      - {name: s57, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_8 >= 0 and q + -1 * term_8 >= 1 and not (term_8 >= 0 and q + -1 * term_8 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s58, rule: resolution, uses: [s57], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s59, rule: CONS, uses: [s56, s58], PHL_d: '{ true } U <-$ uniform(0, q - 1) { U >= 0 and q > U }'}
      - {name: s60, rule: CONS, uses: [s59], PHL_d: '{ q >= 1 } U <-$ uniform(0, q - 1) { U >= 0 and q > U }'}
      - {name: s61, rule: pt-seq, uses: [s19, s55, s60], pt: 'q >= 1 |- pt[code_3]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s62, rule: preterm, uses: [s61], with: ['pt[code_3]([view(D2, E2) >= 1])'], valid: 'q >= 1 |- pt[code_3]([view(D2, E2) >= 1]) = term_5 / q / q'}
      - {name: s63, rule: resolution, uses: [s62, s20], valid: '|- pt[code_3]([view(D2, E2) >= 1]) - term_5 / q / q = 0'}
      - {name: s64, rule: expectation, uses: [s63], with: ['true', '1', 'pt[code_3](P(view(D2, E2) >= 1))', '-1 * (1 / q) * (1 / q) * term_5', 'P(true)'], valid: '|- pt[code_3](P(view(D2, E2) >= 1)) = P(true) * term_5 / q / q'}
      - {name: s65, rule: sum, uses: [s30], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * term_11(k))', '-1 * (1 / q)', 'sum[k = 0 .. q - 1](term_11(k))'], valid: 'q >= 1 |- term_9 = term_10 / q'}
      - {name: s66, rule: congruence, with: ['part_1 * term_12', 'part_1', '1', '0'], valid: 'fact_6 and false |- 1 * term_12 = 0'}
      - {name: s67, rule: division, with: ['X - index_1', 'q'], valid: 'q > 0 |- (X - index_1) mod q >= 0 and (X - index_1) mod q < q'}
      - {name: s68, rule: resolution, uses: [s20, s67], valid: 'fact_6 |- (X - index_1) mod q >= 0'}
      - {name: s69, rule: resolution, uses: [s20, s67], valid: 'fact_6 |- q > (X - index_1) mod q'}
      - {name: s70, rule: congruence, uses: [s68, s69], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(X - index_1) mod q >= 0]', '1', 'part_3', '[q > (X - index_1) mod q]', '1'], valid: 'fact_6 |- [(X - index_1) mod q >= 0 and q > (X - index_1) mod q] = 1'}
      - {name: s71, rule: resolution, valid: '|- (q - 1) + 0 = (q - 1) + 0'}
      - {name: s72, rule: congruence, uses: [s70, s71], with: ['[fact_7] = part_1', 'part_1', '1', '1'], valid: 'fact_6 |- fact_7'}
      - {name: s73, rule: resolution, valid: 'fact_6 |- 0 <= index_1 <= q - 1'}
      - {name: s74, rule: quotient, uses: [s73], with: ['index_1', 'q', '0'], valid: 'fact_8 |- index_1 = index_1 mod q'}
      - {name: s75, rule: resolution, valid: 'fact_8 |- index_2 = (X - index_1) mod q'}
      - {name: s76, rule: congruence, uses: [s75], with: ['-part_1 mod q', 'part_1', '-index_2 + ((X - index_1) mod q)', '0'], valid: 'fact_8 |- -1 * (((X - index_1) mod q) - index_2) mod q = 0'}
      - {name: s77, rule: residue, uses: [s76], with: ['index_1', 'X - index_2', 'q'], valid: 'fact_8 |- index_1 mod q = (X - index_2) mod q'}
      - {name: s78, rule: congruence, uses: [s74, s77], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(X - index_2) mod q'], valid: 'fact_8 |- index_1 = (X - index_2) mod q'}
      - {name: s79, rule: instance, uses: [s78], with: ['index_2', '(X - index_1) mod q'], valid: 'fact_6 |- (X - ((X - index_1) mod q)) mod q = index_1'}
      - {name: s80, rule: congruence, uses: [s79], with: ['[0 <= part_1 <= q - 1 and true and (X - part_1) mod q = (X - index_1) mod q] * sum[k = 0 .. q - 1]([view((X - part_1) mod q, k) >= 1])', 'part_1', '(X - ((X - index_1) mod q)) mod q', 'index_1'], valid: 'fact_6 |- term_13 = [index_1 >= 0 and q > index_1] * term_12'}
      - {name: s81, rule: congruence, with: ['part_1 * term_12', 'part_1', 'term_14', '1'], valid: 'fact_6 |- term_14 * term_12 = term_12'}
      - {name: s82, rule: congruence, uses: [s80, s81], with: ['term_13 = part_2', 'part_2', '[index_1 >= 0 and q > index_1] * term_12', 'term_12'], valid: 'fact_6 |- term_13 = term_12'}
      - {name: s83, rule: congruence, with: ['term_17', 'part_1', 'term_15', '0'], valid: 'fact_6 and (index_1 != index_1 mod q or (X - index_1) mod q < 0 or q <= (X - index_1) mod q) |- term_16 = 0'}
      - {name: s84, rule: congruence, with: ['term_17', 'part_1', 'term_15', '1'], valid: 'fact_6 and fact_9 |- term_16 = term_18'}
      - {name: s85, rule: reindex, uses: [s66, s72, s79, s82, s83, s84], with: ['index_1', 'sum[k = 0 .. q - 1](1 * term_11(k))', 'sum[k = 0 .. q - 1]([0 <= (X + -1 * k) mod q <= q - 1 and true and (X + -1 * ((X + -1 * k) mod q)) mod q = k] * sum[k1 = 0 .. q - 1]([view((X + -1 * ((X + -1 * k) mod q)) mod q, k1) >= 1]))', '(X - index_1) mod q', '(X - index_1) mod q'], valid: 'q >= 1 |- sum[k = 0 .. q - 1](1 * term_11(k)) = term_19'}
      - {name: s86, rule: quotient, uses: [s73], with: ['index_1', 'q', '0'], valid: 'fact_6 |- index_1 mod q = index_1'}
      - {name: s87, rule: quotient, uses: [s73], with: ['index_1', 'q', '0'], valid: 'fact_6 and 0 <= index_2 <= q - 1 |- index_1 mod q = index_1'}
      - {name: s88, rule: congruence, uses: [s87], with: ['[view(part_1, index_2) >= 1]', 'part_1', 'index_1 mod q', 'index_1'], valid: 'fact_6 and 0 <= index_2 <= q - 1 |- [view(index_1 mod q, index_2) >= 1] = [view(index_1, index_2) >= 1]'}
      - {name: s89, rule: sum, uses: [s88, s30], with: ['index_2', '0', '1', 'term_18', '-1', 'term_20'], valid: 'fact_6 |- term_18 = term_20'}
      - {name: s90, rule: congruence, uses: [s86, s68, s69, s89], with: ['[index_1 = part_1 and part_3 = 1 and part_4 = 1] * part_5', 'part_1', 'index_1 mod q', 'index_1', 'part_3', '[(X - index_1) mod q >= 0]', '1', 'part_4', '[q > (X - index_1) mod q]', '1', 'part_5', 'term_18', 'term_20'], valid: 'fact_6 |- [fact_9] * term_18 = term_20'}
      - {name: s91, rule: sum, uses: [s90, s30], with: ['index_1', '0', '1', 'term_21', '-1', 'term_5'], valid: 'q >= 1 |- term_19 = term_5'}
      - {name: s92, rule: congruence, uses: [s85, s91], with: ['term_10 = part_2', 'part_2', 'term_21', 'term_5'], valid: 'q >= 1 |- term_10 = term_5'}
      - {name: s93, rule: congruence, uses: [s92], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1](term_11(k))', 'term_5'], valid: 'q >= 1 |- term_10 / q = term_5 / q'}
      - {name: s94, rule: congruence, uses: [s65, s93], with: ['term_9 = part_2', 'part_2', '1 / q * term_10', '1 / q * term_5'], valid: 'q >= 1 |- term_9 = term_5 / q'}
      - {name: s95, rule: congruence, uses: [s94], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * term_11(k))', '1 / q * term_5'], valid: 'q >= 1 |- term_9 / q = term_5 / q / q'}
      - {name: s96, rule: pt-sample, uses: [s95], pt: 'q >= 1 |- pt[U <-$ uniform(0, q - 1)](term_22 / q) = term_5 / q / q'}
      - {name: s97, rule: congruence, with: ['part_1 * term_23', 'part_1', '1', '0'], valid: 'fact_10 and false |- 1 * term_23 = 0'}
      - {name: s98, rule: division, with: ['Y - index_1', 'q'], valid: 'q > 0 |- (Y - index_1) mod q >= 0 and (Y - index_1) mod q < q'}
      - {name: s99, rule: resolution, uses: [s20, s98], valid: 'fact_10 |- (Y - index_1) mod q >= 0'}
      - {name: s100, rule: resolution, uses: [s20, s98], valid: 'fact_10 |- q > (Y - index_1) mod q'}
      - {name: s101, rule: congruence, uses: [s99, s100], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(Y - index_1) mod q >= 0]', '1', 'part_3', '[q > (Y - index_1) mod q]', '1'], valid: 'fact_10 |- [(Y - index_1) mod q >= 0 and q > (Y - index_1) mod q] = 1'}
      - {name: s102, rule: congruence, uses: [s101, s71], with: ['[fact_11] = part_1', 'part_1', '1', '1'], valid: 'fact_10 |- fact_11'}
      - {name: s103, rule: resolution, valid: 'fact_10 |- 0 <= index_1 <= q - 1'}
      - {name: s104, rule: quotient, uses: [s103], with: ['index_1', 'q', '0'], valid: 'fact_12 |- index_1 = index_1 mod q'}
      - {name: s105, rule: resolution, valid: 'fact_12 |- index_2 = (Y - index_1) mod q'}
      - {name: s106, rule: congruence, uses: [s105], with: ['-part_1 mod q', 'part_1', '-index_2 + ((Y - index_1) mod q)', '0'], valid: 'fact_12 |- -1 * (((Y - index_1) mod q) - index_2) mod q = 0'}
      - {name: s107, rule: residue, uses: [s106], with: ['index_1', 'Y - index_2', 'q'], valid: 'fact_12 |- index_1 mod q = (Y - index_2) mod q'}
      - {name: s108, rule: congruence, uses: [s104, s107], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(Y - index_2) mod q'], valid: 'fact_12 |- index_1 = (Y - index_2) mod q'}
      - {name: s109, rule: instance, uses: [s108], with: ['index_2', '(Y - index_1) mod q'], valid: 'fact_10 |- (Y - ((Y - index_1) mod q)) mod q = index_1'}
      - {name: s110, rule: congruence, uses: [s109], with: ['[0 <= part_1 <= q - 1 and true and (Y - part_1) mod q = (Y - index_1) mod q] * [view((X - U) mod q, (Y - part_1) mod q) >= 1]', 'part_1', '(Y - ((Y - index_1) mod q)) mod q', 'index_1'], valid: 'fact_10 |- term_24 = term_23 * [index_1 >= 0 and q > index_1]'}
      - {name: s111, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_25', '1'], valid: 'fact_10 |- term_25 * term_23 = term_23'}
      - {name: s112, rule: congruence, uses: [s110, s111], with: ['term_24 = part_2', 'part_2', 'term_23 * [index_1 >= 0 and q > index_1]', 'term_23'], valid: 'fact_10 |- term_24 = term_23'}
      - {name: s113, rule: congruence, with: ['term_28', 'part_1', 'term_26', '0'], valid: 'fact_10 and ((Y - index_1) mod q < 0 or q <= (Y - index_1) mod q or index_1 != index_1 mod q) |- term_27 = 0'}
      - {name: s114, rule: congruence, with: ['term_28', 'part_1', 'term_26', '1'], valid: 'fact_10 and fact_13 |- term_27 = [view((X - U) mod q, index_1 mod q) >= 1]'}
      - {name: s115, rule: reindex, uses: [s97, s102, s109, s112, s113, s114], with: ['index_1', 'term_29', 'sum[k = 0 .. q - 1]([0 <= (Y + -1 * k) mod q <= q - 1 and true and (Y + -1 * ((Y + -1 * k) mod q)) mod q = k] * [view((X - U) mod q, (Y + -1 * ((Y + -1 * k) mod q)) mod q) >= 1])', '(Y - index_1) mod q', '(Y - index_1) mod q'], valid: 'U >= 0 and q > U |- term_29 = term_30'}
      - {name: s116, rule: quotient, uses: [s103], with: ['index_1', 'q', '0'], valid: 'fact_10 |- index_1 mod q = index_1'}
      - {name: s117, rule: congruence, uses: [s99, s100, s116], with: ['[part_1 = 1 and part_3 = 1 and index_1 = part_4] * [view((X - U) mod q, part_4) >= 1]', 'part_1', '[(Y - index_1) mod q >= 0]', '1', 'part_3', '[q > (Y - index_1) mod q]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_10 |- [fact_13] * [view((X - U) mod q, index_1 mod q) >= 1] = [view((X - U) mod q, index_1) >= 1]'}
      - {name: s118, rule: sum, uses: [s117, s30], with: ['index_1', '0', '1', 'term_31', '-1', 'term_22'], valid: 'U >= 0 and q > U |- term_30 = term_22'}
      - {name: s119, rule: congruence, uses: [s115, s118], with: ['term_32 = part_2', 'part_2', 'term_31', 'term_22'], valid: 'U >= 0 and q > U |- term_32 = term_22'}
      - {name: s120, rule: congruence, uses: [s119], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1]([view((X - U) mod q, (-1 * k + Y) mod q) >= 1])', 'term_22'], valid: 'U >= 0 and q > U |- term_32 / q = term_22 / q'}
      - {name: s121, rule: pt-sample, uses: [s120], pt: 'U >= 0 and q > U |- pt[V <-$ uniform(0, q - 1)](term_33) = term_22 / q'}
      - {name: s122, rule: pt-assign, pt: '|- pt[D <- (X - U) mod q]([view(D, (Y - V) mod q) >= 1]) = term_33'}
      - {name: s123, rule: pt-assign, pt: '|- pt[E <- (Y - V) mod q]([view(D, E) >= 1]) = [view(D, (Y - V) mod q) >= 1]'}
      - {name: s124, rule: resolution, uses: [s20], valid: 'fact_1 |- q >= 1'}
      - {name: s125, rule: congruence, uses: [s124], with: ['1 / q * ite(part_1 = 1, q, 0) * [view(D, E) >= 1]', 'part_1', '[q >= 1]', '1'], valid: 'fact_1 |- term_34 = q * [view(D, E) >= 1] / q'}
      - {name: s126, rule: resolution, uses: [s20, s14], valid: 'fact_1 |- q != 0'}
      - {name: s127, rule: inverse, uses: [s126], with: ['q'], valid: 'fact_1 |- q / q = 1'}
      - {name: s128, rule: congruence, uses: [s127], with: ['0 + [view(D, E) >= 1] * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'fact_1 |- 0 + [view(D, E) >= 1] * (q / q) = [view(D, E) >= 1]'}
      - {name: s129, rule: congruence, uses: [s125, s128], with: ['term_34 = part_2', 'part_2', 'q * (1 / q) * [view(D, E) >= 1]', '[view(D, E) >= 1]'], valid: 'fact_1 |- term_34 = [view(D, E) >= 1]'}
      - {name: s130, rule: pt-sample, uses: [s129], pt: 'fact_1 |- pt[E2 <-$ uniform(0, q - 1)]([view(D, E) >= 1]) = [view(D, E) >= 1]'}
      - {name: s131, rule: resolution, uses: [s20], valid: 'fact_14 |- q >= 1'}
      - {name: s132, rule: congruence, uses: [s131], with: ['1 / q * ite(part_1 = 1, q, 0) * [view(D, E) >= 1]', 'part_1', '[q >= 1]', '1'], valid: 'fact_14 |- term_34 = q * [view(D, E) >= 1] / q'}
      - {name: s133, rule: resolution, uses: [s20, s14], valid: 'fact_14 |- q != 0'}
      - {name: s134, rule: inverse, uses: [s133], with: ['q'], valid: 'fact_14 |- q / q = 1'}
      - {name: s135, rule: congruence, uses: [s134], with: ['0 + [view(D, E) >= 1] * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'fact_14 |- 0 + [view(D, E) >= 1] * (q / q) = [view(D, E) >= 1]'}
      - {name: s136, rule: congruence, uses: [s132, s135], with: ['term_34 = part_2', 'part_2', 'q * (1 / q) * [view(D, E) >= 1]', '[view(D, E) >= 1]'], valid: 'fact_14 |- term_34 = [view(D, E) >= 1]'}
      - {name: s137, rule: pt-sample, uses: [s136], pt: 'fact_14 |- pt[D2 <-$ uniform(0, q - 1)]([view(D, E) >= 1]) = [view(D, E) >= 1]'}
      - {name: s138, rule: PAS, PHL_d: '{ fact_15 } E2 <-$ uniform(0, q - 1) { fact_14 }'}
      - {name: s139, rule: quantifier, with: ['forall k. fact_16(k)'], valid: 'not (witness[k](not fact_16(k)) >= 0 and q + -1 * witness[k](not fact_16(k)) >= 1 and not (U >= 0 and q > U and witness[k](not fact_16(k)) >= 0 and q + -1 * witness[k](not fact_16(k)) >= 1 and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E)) |- forall k. k < 0 or q <= k or U >= 0 and q > U and k >= 0 and q > k and V >= 0 and q > V and D = (X - U) mod q and D >= 0 and q > D and E = (Y - V) mod q and E >= 0 and q > E'}
      - {name: s140, rule: resolution, uses: [s139, s20], valid: 'q < 1 or fact_1 |- fact_15'}
      - {name: s141, rule: CONS, uses: [s138, s140], PHL_d: '{ q < 1 or fact_1 } E2 <-$ uniform(0, q - 1) { fact_14 }'}
      - {name: s142, rule: resolution, valid: 'fact_1 |- q < 1 or fact_1'}
      - {name: s143, rule: CONS, uses: [s141, s142], PHL_d: '{ fact_1 } E2 <-$ uniform(0, q - 1) { fact_14 }'}
      - {name: s144, rule: pt-seq, uses: [s130, s137, s143], pt: 'fact_1 |- pt[code_1]([view(D, E) >= 1]) = [view(D, E) >= 1]'}
      - {name: s145, rule: pt-seq, uses: [s123, s144, s42], pt: 'fact_3 |- pt[E <- (Y - V) mod q; code_1]([view(D, E) >= 1]) = [view(D, (Y - V) mod q) >= 1]'}
      - {name: s146, rule: pt-seq, uses: [s122, s145, s47], pt: 'U >= 0 and q > U and V >= 0 and q > V |- pt[code_2]([view(D, E) >= 1]) = term_33'}
      - {name: s147, rule: pt-seq, uses: [s121, s146, s54], pt: 'U >= 0 and q > U |- pt[V <-$ uniform(0, q - 1); code_2]([view(D, E) >= 1]) = term_22 / q'}
      - {name: s148, rule: pt-seq, uses: [s96, s147, s60], pt: 'q >= 1 |- pt[code_3]([view(D, E) >= 1]) = term_5 / q / q'}
      - {name: s149, rule: preterm, uses: [s148], with: ['pt[code_3]([view(D, E) >= 1])'], valid: 'q >= 1 |- pt[code_3]([view(D, E) >= 1]) = term_5 / q / q'}
      - {name: s150, rule: resolution, uses: [s149, s20], valid: '|- pt[code_3]([view(D, E) >= 1]) - term_5 / q / q = 0'}
      - {name: s151, rule: expectation, uses: [s150], with: ['true', '1', 'pt[code_3](P(view(D, E) >= 1))', '-1 * (1 / q) * (1 / q) * term_5', 'P(true)'], valid: '|- pt[code_3](P(view(D, E) >= 1)) = P(true) * term_5 / q / q'}
      - {name: s152, rule: arithmetic, with: ['1', '-1', '1'], valid: 'pt[code_3](P(view(D2, E2) >= 1)) = P(true) * term_5 / q / q, pt[code_3](P(view(D, E) >= 1)) = P(true) * term_5 / q / q |- pt[code_3](P(view(D2, E2) >= 1)) >= pt[code_3](P(view(D, E) >= 1))'}
      - {name: s153, rule: trichotomy, with: ['term_35', '0'], valid: '|- term_35 < 0, pt[code_3](P(view(D2, E2) >= 1)) = pt[code_3](P(view(D, E) >= 1)), term_35 > 0'}
      - {name: s154, rule: arithmetic, with: ['-1', '1', '1'], valid: 'pt[code_3](P(view(D2, E2) >= 1)) = P(true) * term_5 / q / q, pt[code_3](P(view(D, E) >= 1)) = P(true) * term_5 / q / q |- pt[code_3](P(view(D2, E2) >= 1)) <= pt[code_3](P(view(D, E) >= 1))'}
      - {name: s155, rule: resolution, uses: [s64, s151, s152, s153, s154], valid: 'P(true) = 1 |- pt[code_3](P(view(D, E) > 0)) = pt[code_3](P(view(D2, E2) > 0))'}
      - {name: s156, rule: CONS, uses: [s11, s155], PHL: '{ P(true) = 1 } code_3 { P(view(D, E) > 0) = P(view(D2, E2) > 0) }'}
  - name: dining
    witness:
      parameters: {a: '0', b: '0'}
      states:
        - {weight: '1', values: {M1: '0', M2: '0'}}
    definitions: |
      logical index_1, part_1, part_3;
      real part_2;
      program code_1 { A1 <- K12 xor M1 xor K31; A2 <- K23 xor K12 xor M2 }
      program code_2 { K12 <-$ uniform(0, 2^64 - 1); K23 <-$ uniform(0, 2^64 - 1); code_1 }
      def term_1 = pt[K31 <-$ uniform(0, 2^64 - 1); code_2](P(b = A2 and a = A1));
      def term_2 = pt[K23 <-$ uniform(0, 2^64 - 1); code_1](P(b = A2 and a = A1));
      def fact_1 = M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64;
      def term_3 = P(M1 < 0 or M1 >= 2^64 or M2 < 0 or M2 >= 2^64);
      def term_4 = P(0 <= M1 < 2^64 and 0 <= M2 < 2^64);
      def fact_2 = M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and K31 >= 0 and K31 < 2^64;
      def term_5 = sum[k = 0 .. 2^64 - 1]([a = k xor M1 xor K31] / 2^64);
      def term_6 = sum[k = 0 .. 2^64 - 1]([a = k xor M1 xor K31]);
      def fact_3 = (fact_2 and 0 <= index_1 <= 2^64 - 1) and a = M1 xor K31 xor index_1;
      def fact_4 = 0 <= a xor M1 xor K31 <= 2^64 - 1;
      def term_7 = [fact_4 and a + -1 * (M1 xor K31 xor (a xor M1 xor K31)) = 0 and true] * 1;
      def term_8 = [fact_4 and a + -1 * (M1 xor K31 xor (a xor M1 xor K31)) = 0 and 0 = index_1];
      def term_9 = sum[k = 0 .. 2^64 - 1]([a + -1 * (M1 xor K31 xor k) = 0] * 1);
      def term_10 = sum[k = 0 .. 0]([k = 0 and a xor M1 xor K31 >= 0 and a xor M1 xor K31 < 2^64]);
      def term_11 = [index_1 = 0 and a xor M1 xor K31 >= 0 and a xor M1 xor K31 < 2^64];
      def term_12 = [a xor M1 xor K31 >= 0 and a xor M1 xor K31 < 2^64];
      def term_13 = [index_1 + 1 > 0] * term_12 - [index_1 > 0] * term_12;
      def fact_5 = M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and K31 >= 0 and K31 < 2^64 and K12 >= 0 and K12 < 2^64;
      def fact_6 = fact_5 and 0 <= index_1 <= 2^64 - 1;
      def term_14 = [a = M1 xor K31 xor K12 and b = M2 xor K12 xor index_1];
      def term_15 = [b = M2 xor K12 xor index_1] * [a = M1 xor K31 xor K12];
      def term_16 = part_1 * [a = M1 xor K31 xor K12];
      def term_17 = sum[k = 0 .. 2^64 - 1]([a = M1 xor K31 xor K12 and b = k xor M2 xor K12]);
      def term_18 = sum[k = 0 .. 2^64 - 1]([a = M1 xor K31 xor K12 and b + -1 * (k xor M2 xor K12) = 0]);
      def term_19 = sum[k = 0 .. 2^64 - 1]([b + -1 * (M2 xor K12 xor k) = 0] * [a = M1 xor K31 xor K12]);
      def fact_7 = 0 <= b xor M2 xor K12 <= 2^64 - 1;
      def term_20 = [fact_7 and b + -1 * (M2 xor K12 xor (b xor M2 xor K12)) = 0 and true] * [a = M1 xor K31 xor K12];
      def term_21 = [a = M1 xor K31 xor K12] * [b = M2 xor K12 xor index_1 and index_1 >= 0 and index_1 < 2^64];
      def term_22 = [fact_7 and b + -1 * (M2 xor K12 xor (b xor M2 xor K12)) = 0 and 0 = index_1];
      def term_23 = sum[k = 0 .. 0]([a = M1 xor K31 xor K12] * [b xor M2 xor K12 >= 0 and b xor M2 xor K12 < 2^64 and k = 0]);
      def term_24 = [a = M1 xor K31 xor K12] * [index_1 = 0 and b xor M2 xor K12 >= 0 and b xor M2 xor K12 < 2^64];
      def term_25 = [a = M1 xor K31 xor K12] * [b xor M2 xor K12 >= 0 and b xor M2 xor K12 < 2^64];
      def term_26 = [index_1 + 1 > 0] * term_25 - [index_1 > 0] * term_25;
      def term_27 = [b = M2 xor K12 xor K23 and a = M1 xor K31 xor K12];
      def fact_8(k) = M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and K31 >= 0 and K31 < 2^64 and k >= 0 and k < 2^64;
      def fact_9(k) = not (k >= 0 and not (k >= 2^64) and not (M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and K31 >= 0 and K31 < 2^64 and k >= 0 and not (k >= 2^64)));
      def fact_10 = forall k. 0 <= k <= 2^64 - 1 -> M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and k >= 0 and k < 2^64;
      def fact_11(k) = not (k >= 0 and not (k >= 2^64) and not (M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and k >= 0 and not (k >= 2^64)));
      def fact_12 = M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and a >= 0 and a < 2^64 and b >= 0 and b < 2^64;
      def term_28 = pt[K31 <-$ uniform(0, 2^64 - 1); code_2]([b = A2 and a = A1]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 1/2^128 } K31 <-$ uniform(0, 2^64 - 1) { pt[code_2](P(b = A2 and a = A1)) = 1/2^128 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_2](P(b = A2 and a = A1)) = 1/2^128 } K12 <-$ uniform(0, 2^64 - 1) { term_2 = 1/2^128 }'}
      - {name: s3, rule: PAS, PHL: '{ term_2 = 1/2^128 } K23 <-$ uniform(0, 2^64 - 1) { pt[code_1](P(b = A2 and a = A1)) = 1/2^128 }'}
      - {name: s4, rule: AS, PHL: '{ pt[code_1](P(b = A2 and a = A1)) = 1/2^128 } A1 <- K12 xor M1 xor K31 { pt[A2 <- K23 xor K12 xor M2](P(b = A2 and a = A1)) = 1/2^128 }'}
      - {name: s5, rule: AS, PHL: '{ pt[A2 <- K23 xor K12 xor M2](P(b = A2 and a = A1)) = 1/2^128 } A2 <- K23 xor K12 xor M2 { P(b = A2 and a = A1) = 1/2^128 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ pt[code_1](P(b = A2 and a = A1)) = 1/2^128 } code_1 { P(b = A2 and a = A1) = 1/2^128 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ term_2 = 1/2^128 } K23 <-$ uniform(0, 2^64 - 1); code_1 { P(b = A2 and a = A1) = 1/2^128 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ pt[code_2](P(b = A2 and a = A1)) = 1/2^128 } code_2 { P(b = A2 and a = A1) = 1/2^128 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ term_1 = 1/2^128 } K31 <-$ uniform(0, 2^64 - 1); code_2 { P(b = A2 and a = A1) = 1/2^128 }'}
      - {name: s10, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s11, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(fact_1)'], valid: '|- P(true) >= P(fact_1)'}
      - {name: s12, rule: expectation-bound, with: ['true', '1', 'term_3'], valid: '|- term_3 >= 0'}
      - {name: s13, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, term_3 = 0, term_3 > 0'}
      - {name: s14, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'term_3', '-1', 'P(fact_1)'], valid: '|- P(true) = P(fact_1) + term_3'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(fact_1) = 1, P(true) = P(fact_1) + term_3 |- term_3 <= 0'}
      - {name: s16, rule: resolution, uses: [s10, s12, s13, s14, s15], valid: 'term_4 = 1 |- term_3 = 0'}
      - {name: s17, rule: where, valid: '|- 0 <= a < 2^64 and 0 <= b < 2^64'}
      - {name: s18, rule: pt-sample, pt: '|- pt[K31 <-$ uniform(0, 2^64 - 1)](1/2^128) = 1/2^128'}
      - {name: s19, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^64 - 1](1/2^64 * [a + -1 * (k xor M1 xor K31) = 0])', '-1/2^64', 'sum[k = 0 .. 2^64 - 1]([a + -1 * (M1 xor K31 xor k) = 0])'], valid: 'fact_2 |- term_5 = term_6 / 2^64'}
      - {name: s20, rule: congruence, with: ['part_1 * 1', 'part_1', '[a = M1 xor K31 xor index_1]', '0'], valid: '(fact_2 and 0 <= index_1 <= 2^64 - 1) and a != M1 xor K31 xor index_1 |- [a = M1 xor K31 xor index_1] * 1 = 0'}
      - {name: s21, rule: resolution, valid: '|- true'}
      - {name: s22, rule: resolution, valid: 'fact_3 |- a = M1 xor K31 xor index_1'}
      - {name: s23, rule: congruence, uses: [s22], with: ['M1 xor K31 xor part_1', 'part_1', 'M1 xor K31 xor index_1', 'a'], valid: 'fact_3 |- M1 xor K31 xor (M1 xor K31 xor index_1) = a xor M1 xor K31'}
      - {name: s24, rule: congruence, uses: [s23], with: ['[0 <= part_1 <= 2^64 - 1 and a = M1 xor K31 xor part_1 and true] * 1', 'part_1', 'a xor M1 xor K31', 'index_1'], valid: 'fact_3 |- term_7 = [index_1 >= 0 and index_1 < 2^64 and a = M1 xor K31 xor index_1]'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^64 - 1 and a = M1 xor K31 xor index_1 and true]', '1'], valid: 'fact_3 |- [0 <= index_1 <= 2^64 - 1 and a = M1 xor K31 xor index_1 and true] * 1 = 1'}
      - {name: s26, rule: congruence, uses: [s24, s25], with: ['term_7 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^64 and a = M1 xor K31 xor index_1]', '1'], valid: 'fact_3 |- term_7 = 1'}
      - {name: s27, rule: congruence, with: ['part_1 * 1', 'part_1', '[a = M1 xor K31 xor index_1]', '1'], valid: 'fact_3 |- [a = M1 xor K31 xor index_1] * 1 = 1'}
      - {name: s28, rule: congruence, uses: [s26, s27], with: ['term_7 = part_2', 'part_2', '1', '[a = M1 xor K31 xor index_1]'], valid: 'fact_3 |- term_7 = [a = M1 xor K31 xor index_1]'}
      - {name: s29, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_8', '0'], valid: '(fact_2 and 0 <= index_1 <= 0) and (index_1 != 0 or a xor M1 xor K31 < 0 or a xor M1 xor K31 >= 2^64) |- term_8 * 1 = 0'}
      - {name: s30, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_8', '1'], valid: '(fact_2 and 0 <= index_1 <= 0) and (index_1 = 0 and a xor M1 xor K31 >= 0 and a xor M1 xor K31 < 2^64) |- term_8 * 1 = 1'}
      - {name: s31, rule: reindex, uses: [s20, s21, s23, s28, s29, s30], with: ['index_1', 'term_9', 'sum[k = 0 .. 0]([fact_4 and a + -1 * (M1 xor K31 xor (a xor M1 xor K31)) = 0 and 0 = k] * 1)', '0', 'a xor M1 xor K31'], valid: 'fact_2 |- term_9 = term_10'}
      - {name: s32, rule: congruence, uses: [s31], with: ['sum[k = 0 .. 2^64 - 1](0) + part_2', 'part_2', 'term_9', 'term_10'], valid: 'fact_2 |- sum[k = 0 .. 2^64 - 1](0) + term_9 = term_10'}
      - {name: s33, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s34, rule: resolution, uses: [s33], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s35, rule: congruence, with: ['term_11 = term_13', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_11 = term_13'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: '0 <= index_1 <= 0 |- term_11 = term_13'}
      - {name: s37, rule: sum, uses: [s36, s21], with: ['index_1', '[index_1 > 0] * term_12', '1', 'term_10'], valid: 'fact_2 |- term_10 = term_12'}
      - {name: s38, rule: xor-size, with: ['a', 'M1'], valid: 'a >= 0 and M1 >= 0 |- a - M1 <= a xor M1 and a xor M1 <= a + M1 and M1 - a <= a xor M1'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '2'], valid: 'a + (a xor M1) >= M1, a <= M1 + (a xor M1) |- a xor M1 >= 0'}
      - {name: s40, rule: xor-size, with: ['a xor M1', 'K31'], valid: 'a xor M1 >= 0 and K31 >= 0 |- (a xor M1) - K31 <= (a xor M1) xor K31 and (a xor M1) xor K31 <= (a xor M1) + K31 and K31 - (a xor M1) <= (a xor M1) xor K31'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '2'], valid: 'K31 <= (a xor M1 xor K31) + (a xor M1), K31 + (a xor M1 xor K31) >= a xor M1 |- a xor M1 xor K31 >= 0'}
      - {name: s42, rule: resolution, uses: [s17, s38, s39, s40, s41], valid: 'fact_2 |- a xor M1 xor K31 >= 0'}
      - {name: s43, rule: xor-range, with: ['a', 'M1', '64'], valid: 'true and (a >= 0 and a < 2^64) and (M1 >= 0 and M1 < 2^64) |- a xor M1 >= 0 and a xor M1 < 2^64'}
      - {name: s44, rule: xor-range, with: ['a xor M1', 'K31', '64'], valid: 'true and (a xor M1 >= 0 and a xor M1 < 2^64) and (K31 >= 0 and K31 < 2^64) |- (a xor M1) xor K31 >= 0 and (a xor M1) xor K31 < 2^64'}
      - {name: s45, rule: resolution, uses: [s17, s43, s44], valid: 'fact_2 |- a xor M1 xor K31 < 2^64'}
      - {name: s46, rule: congruence, uses: [s42, s45], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[a xor M1 xor K31 >= 0]', '1', 'part_3', '[a xor M1 xor K31 >= 2^64]', '0'], valid: 'fact_2 |- term_12 = 1'}
      - {name: s47, rule: congruence, uses: [s37, s46], with: ['term_10 = part_2', 'part_2', 'term_12', '1'], valid: 'fact_2 |- term_10 = 1'}
      - {name: s48, rule: congruence, uses: [s32, s47], with: ['term_6 = part_2', 'part_2', 'term_10', '1'], valid: 'fact_2 |- term_6 = 1'}
      - {name: s49, rule: congruence, uses: [s48], with: ['1/2^64 * part_1', 'part_1', 'sum[k = 0 .. 2^64 - 1]([a + -1 * (k xor M1 xor K31) = 0])', '1'], valid: 'fact_2 |- term_6 / 2^64 = 1/2^64'}
      - {name: s50, rule: congruence, uses: [s19, s49], with: ['term_5 = part_2', 'part_2', '1/2^64 * term_6', '1/2^64'], valid: 'fact_2 |- term_5 = 1/2^64'}
      - {name: s51, rule: congruence, uses: [s50], with: ['1/2^64 * part_2', 'part_2', 'sum[k = 0 .. 2^64 - 1](1/2^64 * [a + -1 * (k xor M1 xor K31) = 0])', '1/2^64'], valid: 'fact_2 |- term_5 / 2^64 = 1/2^128'}
      - {name: s52, rule: pt-sample, uses: [s51], pt: 'fact_2 |- pt[K12 <-$ uniform(0, 2^64 - 1)]([a = M1 xor K31 xor K12] / 2^64) = 1/2^128'}
      - {name: s53, rule: congruence, with: ['[a = M1 xor K31 xor K12 and part_1 = 1]', 'part_1', '[b = M2 xor K12 xor index_1]', '0'], valid: 'fact_6 and b != M2 xor K12 xor index_1 |- term_14 = 0'}
      - {name: s54, rule: congruence, uses: [s53], with: ['term_14 = 0 + term_16', 'part_1', '[b = M2 xor K12 xor index_1]', '0'], valid: 'fact_6 and b != M2 xor K12 xor index_1 |- term_14 = 0 + term_15'}
      - {name: s55, rule: congruence, with: ['[a = M1 xor K31 xor K12 and part_1 = 1]', 'part_1', '[b = M2 xor K12 xor index_1]', '1'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_14 = [a = M1 xor K31 xor K12]'}
      - {name: s56, rule: congruence, uses: [s55], with: ['term_14 = 0 + term_16', 'part_1', '[b = M2 xor K12 xor index_1]', '1'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_14 = 0 + term_15'}
      - {name: s57, rule: resolution, uses: [s54, s56], valid: 'fact_6 |- term_14 = 0 + term_15'}
      - {name: s58, rule: sum, uses: [s57], with: ['index_1', '0', '1', 'term_18', '-1', 'sum[k = 0 .. 2^64 - 1](0)', '-1', 'term_19'], valid: 'fact_5 |- term_17 = sum[k = 0 .. 2^64 - 1]([a = M1 xor K31 xor K12] * [b = k xor M2 xor K12])'}
      - {name: s59, rule: congruence, with: ['term_16', 'part_1', '[b = M2 xor K12 xor index_1]', '0'], valid: 'fact_6 and b != M2 xor K12 xor index_1 |- term_15 = 0'}
      - {name: s60, rule: resolution, valid: 'fact_6 and b = M2 xor K12 xor index_1 |- b = M2 xor K12 xor index_1'}
      - {name: s61, rule: congruence, uses: [s60], with: ['M2 xor K12 xor part_1', 'part_1', 'M2 xor K12 xor index_1', 'b'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- M2 xor K12 xor (M2 xor K12 xor index_1) = b xor M2 xor K12'}
      - {name: s62, rule: congruence, uses: [s61], with: ['[0 <= part_1 <= 2^64 - 1 and b = M2 xor K12 xor part_1 and true] * [a = M1 xor K31 xor K12]', 'part_1', 'b xor M2 xor K12', 'index_1'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_20 = term_21'}
      - {name: s63, rule: congruence, with: ['term_16', 'part_1', '[0 <= index_1 <= 2^64 - 1 and b = M2 xor K12 xor index_1 and true]', '1'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- [0 <= index_1 <= 2^64 - 1 and b = M2 xor K12 xor index_1 and true] * [a = M1 xor K31 xor K12] = [a = M1 xor K31 xor K12]'}
      - {name: s64, rule: congruence, uses: [s62, s63], with: ['term_20 = part_2', 'part_2', 'term_21', '[a = M1 xor K31 xor K12]'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_20 = [a = M1 xor K31 xor K12]'}
      - {name: s65, rule: congruence, with: ['term_16', 'part_1', '[b = M2 xor K12 xor index_1]', '1'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_15 = [a = M1 xor K31 xor K12]'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['term_20 = part_2', 'part_2', '[a = M1 xor K31 xor K12]', 'term_15'], valid: 'fact_6 and b = M2 xor K12 xor index_1 |- term_20 = term_15'}
      - {name: s67, rule: congruence, with: ['term_16', 'part_1', 'term_22', '0'], valid: '(fact_5 and 0 <= index_1 <= 0) and (index_1 != 0 or b xor M2 xor K12 < 0 or b xor M2 xor K12 >= 2^64) |- term_22 * [a = M1 xor K31 xor K12] = 0'}
      - {name: s68, rule: congruence, with: ['term_16', 'part_1', 'term_22', '1'], valid: '(fact_5 and 0 <= index_1 <= 0) and (index_1 = 0 and b xor M2 xor K12 >= 0 and b xor M2 xor K12 < 2^64) |- term_22 * [a = M1 xor K31 xor K12] = [a = M1 xor K31 xor K12]'}
      - {name: s69, rule: reindex, uses: [s59, s21, s61, s66, s67, s68], with: ['index_1', 'term_19', 'sum[k = 0 .. 0]([fact_7 and b + -1 * (M2 xor K12 xor (b xor M2 xor K12)) = 0 and 0 = k] * [a = M1 xor K31 xor K12])', '0', 'b xor M2 xor K12'], valid: 'fact_5 |- term_19 = term_23'}
      - {name: s70, rule: congruence, uses: [s69], with: ['sum[k = 0 .. 2^64 - 1](0) + part_2', 'part_2', 'term_19', 'term_23'], valid: 'fact_5 |- sum[k = 0 .. 2^64 - 1](0) + term_19 = term_23'}
      - {name: s71, rule: congruence, uses: [s58, s70], with: ['term_17 = part_2', 'part_2', 'sum[k = 0 .. 2^64 - 1]([a = M1 xor K31 xor K12] * [b + -1 * (k xor M2 xor K12) = 0])', 'term_23'], valid: 'fact_5 |- term_17 = term_23'}
      - {name: s72, rule: congruence, with: ['term_24 = term_26', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_24 = term_26'}
      - {name: s73, rule: resolution, uses: [s34, s72], valid: '0 <= index_1 <= 0 |- term_24 = term_26'}
      - {name: s74, rule: sum, uses: [s73, s21], with: ['index_1', '[index_1 > 0] * term_25', '1', 'term_23'], valid: 'fact_5 |- term_23 = term_25'}
      - {name: s75, rule: xor-size, with: ['b', 'M2'], valid: 'b >= 0 and M2 >= 0 |- b - M2 <= b xor M2 and b xor M2 <= b + M2 and M2 - b <= b xor M2'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '2'], valid: 'b + (b xor M2) >= M2, b <= M2 + (b xor M2) |- b xor M2 >= 0'}
      - {name: s77, rule: xor-size, with: ['b xor M2', 'K12'], valid: 'b xor M2 >= 0 and K12 >= 0 |- (b xor M2) - K12 <= (b xor M2) xor K12 and (b xor M2) xor K12 <= (b xor M2) + K12 and K12 - (b xor M2) <= (b xor M2) xor K12'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '2'], valid: 'K12 <= (b xor M2 xor K12) + (b xor M2), K12 + (b xor M2 xor K12) >= b xor M2 |- b xor M2 xor K12 >= 0'}
      - {name: s79, rule: resolution, uses: [s17, s75, s76, s77, s78], valid: 'fact_5 |- b xor M2 xor K12 >= 0'}
      - {name: s80, rule: xor-range, with: ['b', 'M2', '64'], valid: 'true and (b >= 0 and b < 2^64) and (M2 >= 0 and M2 < 2^64) |- b xor M2 >= 0 and b xor M2 < 2^64'}
      - {name: s81, rule: xor-range, with: ['b xor M2', 'K12', '64'], valid: 'true and (b xor M2 >= 0 and b xor M2 < 2^64) and (K12 >= 0 and K12 < 2^64) |- (b xor M2) xor K12 >= 0 and (b xor M2) xor K12 < 2^64'}
      - {name: s82, rule: resolution, uses: [s17, s80, s81], valid: 'fact_5 |- b xor M2 xor K12 < 2^64'}
      - {name: s83, rule: congruence, uses: [s79, s82], with: ['[a = M1 xor K31 xor K12] * [part_1 = 1 and part_3 != 1]', 'part_1', '[b xor M2 xor K12 >= 0]', '1', 'part_3', '[b xor M2 xor K12 >= 2^64]', '0'], valid: 'fact_5 |- term_25 = [a = M1 xor K31 xor K12]'}
      - {name: s84, rule: congruence, uses: [s74, s83], with: ['term_23 = part_2', 'part_2', 'term_25', '[a = M1 xor K31 xor K12]'], valid: 'fact_5 |- term_23 = [a = M1 xor K31 xor K12]'}
      - {name: s85, rule: congruence, uses: [s71, s84], with: ['term_17 = part_2', 'part_2', 'term_23', '[a = M1 xor K31 xor K12]'], valid: 'fact_5 |- term_17 = [a = M1 xor K31 xor K12]'}
      - {name: s86, rule: congruence, uses: [s85], with: ['1/2^64 * part_1', 'part_1', 'term_18', '[a = M1 xor K31 xor K12]'], valid: 'fact_5 |- term_17 / 2^64 = [a = M1 xor K31 xor K12] / 2^64'}
      - {name: s87, rule: pt-sample, uses: [s86], pt: 'fact_5 |- pt[K23 <-$ uniform(0, 2^64 - 1)](term_27) = [a = M1 xor K31 xor K12] / 2^64'}
      - {name: s88, rule: pt-assign, pt: '|- pt[A1 <- K12 xor M1 xor K31]([a = A1 and b = M2 xor K12 xor K23]) = term_27'}
      - {name: s89, rule: pt-assign, pt: '|- pt[A2 <- K23 xor K12 xor M2]([b = A2 and a = A1]) = [a = A1 and b = M2 xor K12 xor K23]'}
      - {name: s90, rule: pt-seq, uses: [s88, s89], pt: '|- pt[code_1]([b = A2 and a = A1]) = term_27'}
      - {name: s91, rule: pt-seq, uses: [s87, s90], pt: 'fact_5 |- pt[K23 <-$ uniform(0, 2^64 - 1); code_1]([b = A2 and a = A1]) = [a = M1 xor K31 xor K12] / 2^64'}
      - {name: s92, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^64 - 1 -> fact_8(k) } K12 <-$ uniform(0, 2^64 - 1) { fact_5 }'}
      - {name: s93, rule: quantifier, with: ['forall k. fact_9(k)'], valid: 'not (witness[k](not fact_9(k)) >= 0 and not (witness[k](not fact_9(k)) >= 2^64) and not (M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and K31 >= 0 and K31 < 2^64 and witness[k](not fact_9(k)) >= 0 and not (witness[k](not fact_9(k)) >= 2^64))) |- forall k. k < 0 or k >= 2^64 or fact_8(k)'}
      - {name: s94, rule: resolution, uses: [s93], valid: 'fact_2 |- forall k. 0 <= k <= 2^64 - 1 -> fact_8(k)'}
      - {name: s95, rule: CONS, uses: [s92, s94], PHL_d: '{ fact_2 } K12 <-$ uniform(0, 2^64 - 1) { fact_5 }'}
      - {name: s96, rule: pt-seq, uses: [s52, s91, s95], pt: 'fact_2 |- pt[code_2]([b = A2 and a = A1]) = 1/2^128'}
      - {name: s97, rule: PAS, PHL_d: '{ fact_10 } K31 <-$ uniform(0, 2^64 - 1) { fact_2 }'}
      - {name: s98, rule: quantifier, with: ['forall k. fact_11(k)'], valid: 'not (witness[k](not fact_11(k)) >= 0 and not (witness[k](not fact_11(k)) >= 2^64) and not (M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and witness[k](not fact_11(k)) >= 0 and not (witness[k](not fact_11(k)) >= 2^64))) |- forall k. k < 0 or k >= 2^64 or M1 >= 0 and M1 < 2^64 and M2 >= 0 and M2 < 2^64 and k >= 0 and k < 2^64'}
      - {name: s99, rule: resolution, uses: [s98], valid: 'fact_1 |- fact_10'}
      - {name: s100, rule: CONS, uses: [s97, s99], PHL_d: '{ fact_1 } K31 <-$ uniform(0, 2^64 - 1) { fact_2 }'}
      - {name: s101, rule: CONS, uses: [s100], PHL_d: '{ fact_12 } K31 <-$ uniform(0, 2^64 - 1) { fact_2 }'}
      - {name: s102, rule: pt-seq, uses: [s18, s96, s101], pt: 'fact_12 |- pt[K31 <-$ uniform(0, 2^64 - 1); code_2]([b = A2 and a = A1]) = 1/2^128'}
      - {name: s103, rule: preterm, uses: [s102], with: ['term_28'], valid: 'fact_12 |- term_28 = 1/2^128'}
      - {name: s104, rule: resolution, uses: [s17, s103], valid: 'fact_1 |- term_28 - 1/2^128 = 0'}
      - {name: s105, rule: expectation, uses: [s104], with: ['fact_1', '1', 'term_1', '-1/2^128', 'P(true)'], valid: 'term_3 = 0 |- term_1 - P(true) / 2^128 = 0'}
      - {name: s106, rule: arithmetic, with: ['1/2^128', '1/2^128', '-1/2^128', '1'], valid: 'P(fact_1) = 1, P(true) >= P(fact_1), P(true) = 2^128 * term_1 |- term_1 >= 1/2^128'}
      - {name: s107, rule: trichotomy, with: ['term_1', '1/2^128'], valid: '|- term_1 < 1/2^128, term_1 = 1/2^128, term_1 > 1/2^128'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'P(true) <= 1, P(true) = 2^128 * term_1 |- term_1 <= 1/2^128'}
      - {name: s109, rule: resolution, uses: [s10, s11, s16, s105, s106, s107, s108], valid: 'term_4 = 1 |- term_1 = 1/2^128'}
      - {name: s110, rule: CONS, uses: [s9, s109], PHL: '{ term_4 = 1 } K31 <-$ uniform(0, 2^64 - 1); code_2 { P(b = A2 and a = A1) = 1/2^128 }'}
