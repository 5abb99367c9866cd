format: phl-certificate/2
source: |
  # Schnorr's protocol and Pedersen's commitments, in a subgroup of prime order q modulo any p. The
  # order has 253 bits; the public key, or second generator, is g^x.
  logical p, g, x, m, n;
  function output(3);
  const q = 2^252 + 27742317777372353535851937790883648493;
  def group = 1 < g < p and g^q mod p = 1;
  def exponent(e) = 0 <= e < q;
  def key = g^x mod p;

  theorem schnorr_is_complete where group and exponent(x):
    { true }
    R <-$ uniform(0, q - 1); A <- g^R mod p; C <-$ uniform(0, q - 1); Z <- (R + C * x) mod q
    { g^Z mod p = (A * key^C) mod p }

  # Two accepted answers to one commitment give the secret key.
  theorem schnorr_is_specially_sound where group and exponent(x):
    { 0 <= C1 < C2 < q and exponent(Z1) and exponent(Z2) and exponent(R)
      and g^Z1 mod p = (g^R * key^C1) mod p and g^Z2 mod p = (g^R * key^C2) mod p }
    K <- ((Z2 - Z1) * (C2 - C1)^(q - 2)) mod q
    { K = x }

  # No test tells a run with an honest verifier from one that is made without the secret key.
  theorem schnorr_is_zero_knowledge where group and exponent(x):
    Pr[R <-$ uniform(0, q - 1); C <-$ uniform(0, q - 1); A <- g^R mod p; Z <- (R + C * x) mod q](output(A, C, Z) = 1)
    = Pr[Z <-$ uniform(0, q - 1); C <-$ uniform(0, q - 1); A <- (g^Z * key^(q - C)) mod p](output(A, C, Z) = 1)

  def commitment(message, mask) = (g^message * key^mask) mod p;

  theorem pedersen_hides where group and 0 < x < q and exponent(m) and exponent(n):
    Pr[R <-$ uniform(0, q - 1)](output(commitment(m, R), 0, 0) = 1)
    = Pr[R <-$ uniform(0, q - 1)](output(commitment(n, R), 0, 0) = 1)

  # Two openings of one commitment give the logarithm of the second generator.
  theorem pedersen_binds where group and exponent(x) and exponent(m) and exponent(n):
    { 0 <= R < S < q and commitment(m, R) = commitment(n, S) }
    K <- ((m - n) * (S - R)^(q - 2)) mod q
    { K = x }
theorems:
  # needs phl-certificate/2 for the rule 'power-residue'
  - name: schnorr_is_complete
    witness:
      definitions: |
        def term_16 = 4096^7237005577332262213973186563042994240857116359379907606001950938285454250989 mod 86844066927987146567678238756515930890285396312558891272023411259425451011869;
      parameters: {g: '4096', p: '86844066927987146567678238756515930890285396312558891272023411259425451011869', x: '0'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: evaluation, valid: '|- term_16 = 1'}
        - {name: s2, rule: resolution, uses: [s1], valid: '|- ((true and term_16 = 1) and true) and true'}
    definitions: |
      logical any_2, any_3, any_1, any_4, any_5, any_6, hole_6;
      real hole_2, hole_3, hole_4, hole_5;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def fact_1 = forall k. k < 0 or k >= term_1 or (forall k1. k1 < 0 or k1 >= term_1 or g^k * key^k1 mod p = g^((k + x * k1) mod term_1) mod p);
      program code_1 { R <-$ uniform(0, 7237005577332262213973186563042994240857116359379907606001950938285454250988) }
      def fact_2 = forall k. k < 0 or k >= term_1 or g^((R + x * k) mod term_1) mod p = g^R * key^k mod p;
      def fact_3 = forall k. k < 0 or k >= term_1 or A * key^k mod p = g^((R + x * k) mod term_1) mod p;
      program code_2 { C <-$ uniform(0, 7237005577332262213973186563042994240857116359379907606001950938285454250988) }
      def fact_4(k) = k >= 0 and not (k >= term_1) and not (forall k1. not (k1 >= 0 and not (k1 >= term_1) and not ((g^k * key^k1 mod p) + -1 * (g^((k + x * k1) mod term_1) mod p) = 0)));
      def term_2 = witness[k](k >= 0 and k < term_1 and (exists k1. k1 >= 0 and k1 < term_1 and g^k * key^k1 mod p != g^((k + x * k1) mod term_1) mod p));
      def fact_5(k) = k >= 0 and not (k >= term_1) and not ((key^k * g^term_2 mod p) + -1 * (g^((x * k + term_2) mod term_1) mod p) = 0);
      def term_3 = witness[k](k >= 0 and k < term_1 and key^k * g^term_2 mod p != g^((x * k + term_2) mod term_1) mod p);
      def term_4 = (any_2^any_4 mod any_1) - (any_3^any_4 mod any_1);
      def term_5 = power[any_2^any_4](any_5) - power[any_2](any_4 * any_5);
      def term_6 = power[g^x](term_3) - power[g](x * term_3);
      def term_7 = any_3 * (any_4 div any_3) + (any_4 mod any_3);
      def term_8 = power[any_2](any_4) + -1 * power[any_2](term_7);
      def term_9 = -1 * power[any_2](term_7) + power[any_2](any_3 * (any_4 div any_3)) * power[any_2](any_4 mod any_3);
      def term_10 = power[any_2](any_4) - power[any_2]((any_4 mod any_3) + any_3 * (any_4 div any_3));
      def term_11 = power[any_2^any_3](any_4 div any_3) - power[any_2](any_3 * (any_4 div any_3));
      def term_12 = power[any_2](any_4) - power[any_2](any_4 mod any_3) * power[any_2](any_3 * (any_4 div any_3));
      def term_13 = ((any_2^any_3)^(any_4 div any_3) mod any_1) - (1^(any_4 div any_3) mod any_1);
      def term_14 = power[any_2](any_4 mod any_3) * power[any_2^any_3](any_4 div any_3);
      def term_15 = power[any_2](any_4) + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - term_14 - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1);
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ fact_1 } code_1 { fact_2 }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_2 } A <- g^R mod p { fact_3 }'}
      - {name: s3, rule: PAS, PHL_d: '{ fact_3 } code_2 { g^((R + C * x) mod term_1) mod p = A * key^C mod p }'}
      - {name: s4, rule: AS, PHL_d: '{ g^((R + C * x) mod term_1) mod p = A * key^C mod p } Z <- (R + C * x) mod term_1 { g^Z mod p = A * key^C mod p }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL_d: '{ fact_3 } code_2; Z <- (R + C * x) mod term_1 { g^Z mod p = A * key^C mod p }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL_d: '{ fact_2 } A <- g^R mod p; code_2; Z <- (R + C * x) mod term_1 { g^Z mod p = A * key^C mod p }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL_d: '{ fact_1 } code_1; A <- g^R mod p; code_2; Z <- (R + C * x) mod term_1 { g^Z mod p = A * key^C mod p }'}
      - {name: s8, rule: quantifier, with: ['forall k. not fact_4(k)'], valid: 'not (witness[k](not (not fact_4(k))) >= 0 and not (witness[k](not (not fact_4(k))) >= term_1) and not (forall k. not (k >= 0 and not (k >= term_1) and not ((g^witness[k1](not (not fact_4(k1))) * key^k mod p) + -1 * (g^((witness[k1](not (not fact_4(k1))) + x * k) mod term_1) mod p) = 0)))) |- fact_1'}
      - {name: s9, rule: quantifier, with: ['forall k. not fact_5(k)'], valid: 'not (witness[k](not (not fact_5(k))) >= 0 and not (witness[k](not (not fact_5(k))) >= term_1) and not ((key^witness[k](not (not fact_5(k))) * g^term_2 mod p) + -1 * (g^((x * witness[k](not (not fact_5(k))) + term_2) mod term_1) mod p) = 0)) |- forall k. k < 0 or k >= term_1 or key^k * g^term_2 mod p = g^((x * k + term_2) mod term_1) mod p'}
      - {name: s10, rule: where, valid: '|- group and 0 <= x < term_1'}
      - {name: s11, rule: product, with: ['x', 'witness[k](fact_5(k))'], valid: 'x >= 0, term_3 >= 0 |- x * term_3 >= 0'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'x * term_3 >= 0, 0 >= x * term_3 + 1 |-'}
      - {name: s13, rule: resolution, uses: [s11, s12], valid: 'x >= 0, term_3 >= 0, 0 >= x * term_3 + 1 |-'}
      - {name: s14, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s15, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s16, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s17, rule: congruence, uses: [s14], with: ['any_6^any_4 mod any_1', 'any_6', 'any_2 mod any_1', 'any_3 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- (any_2 mod any_1)^any_4 mod any_1 = (any_3 mod any_1)^any_4 mod any_1'}
      - {name: s18, rule: power-residue, with: ['any_2', 'any_1', 'any_4'], valid: '|- (any_2 mod any_1)^any_4 mod any_1 = any_2^any_4 mod any_1'}
      - {name: s19, rule: power-residue, with: ['any_3', 'any_1', 'any_4'], valid: '|- (any_3 mod any_1)^any_4 mod any_1 = any_3^any_4 mod any_1'}
      - {name: s20, rule: congruence, uses: [s17, s18, s19], with: ['1 * hole_2 - hole_3 + 1 * hole_4', 'hole_2', '(any_2 mod any_1)^any_4 mod any_1', '(any_3 mod any_1)^any_4 mod any_1', 'hole_3', '(any_2 mod any_1)^any_4 mod any_1', 'any_2^any_4 mod any_1', 'hole_4', '(any_3 mod any_1)^any_4 mod any_1', 'any_3^any_4 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_4 = 0'}
      - {name: s21, rule: instance, uses: [s16, s20], with: ['any_1', 'any_1', 'any_2', 'term_4'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_4 mod any_1 = 0'}
      - {name: s22, rule: instance, uses: [s21], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'witness[k](fact_5(k))'], valid: '|- ((key^term_3 mod p) - ((g^x)^term_3 mod p)) mod p = 0'}
      - {name: s23, rule: instance, uses: [s15, s22], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'power[key](term_3) - power[g^x](term_3)', 'any_4', '1', 'any_5', '1 * 1 * power[g](term_2)'], valid: '|- (0 + (1 * 1 * g^term_2) * (key^term_3 - (g^x)^term_3)) mod p = 0'}
      - {name: s24, rule: integer-power, with: ['power[any_2](any_4)', 'any_5'], valid: 'any_5 >= 0 |- power[any_2^any_4](any_5) = power[any_2](any_4)^any_5'}
      - {name: s25, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s26, rule: congruence, uses: [s25], with: ['hole_2^any_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4)^any_5 = (any_2^any_4)^any_5'}
      - {name: s27, rule: power-power, with: ['any_2', 'any_4', 'any_5'], valid: '|- (any_2^any_4)^any_5 = any_2^(any_4 * any_5)'}
      - {name: s28, rule: product, with: ['any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 * any_5 >= 0'}
      - {name: s29, rule: integer-power, uses: [s28], with: ['any_2', 'any_4 * any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 * any_5) = any_2^(any_4 * any_5)'}
      - {name: s30, rule: congruence, uses: [s24, s26, s27, s29], with: ['1 * hole_2 + 1 * hole_3 + 1 * hole_4 - hole_5', 'hole_2', 'power[any_2^any_4](any_5)', 'power[any_2](any_4)^any_5', 'hole_3', 'power[any_2](any_4)^any_5', '(any_2^any_4)^any_5', 'hole_4', '(any_2^any_4)^any_5', 'any_2^(any_4 * any_5)', 'hole_5', 'power[any_2](any_4 * any_5)', 'any_2^(any_4 * any_5)'], valid: 'any_5 >= 0, any_4 >= 0 |- term_5 = 0'}
      - {name: s31, rule: instance, uses: [s16, s30], with: ['any_1', 'any_1', 'any_2', 'term_5'], valid: 'any_5 >= 0, any_4 >= 0 |- term_5 mod any_1 = 0'}
      - {name: s32, rule: instance, uses: [s31], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'witness[k](fact_5(k))'], valid: 'term_3 >= 0, x >= 0 |- term_6 mod p = 0'}
      - {name: s33, rule: instance, uses: [s15, s23, s32], with: ['any_1', 'p', 'any_2', 'power[g](term_2) * power[key](term_3) - power[g](term_2) * power[g^x](term_3)', 'any_3', 'term_6', 'any_4', '1', 'any_5', '1 * 1 * power[g](term_2)'], valid: 'term_3 >= 0, x >= 0 |- (1 * (g^term_2 * key^term_3 - g^term_2 * (g^x)^term_3) + (1 * 1 * g^term_2) * term_6) mod p = 0'}
      - {name: s34, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s36, rule: integer-power, uses: [s35], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s37, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s38, rule: congruence, uses: [s25, s34, s36, s37], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s39, rule: instance, uses: [s16, s38], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s40, rule: instance, uses: [s39], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'witness[k](fact_4(k))', 'any_5', 'x * term_3'], valid: 'term_2 >= 0, x * term_3 >= 0 |- (-g^(term_2 + x * term_3) + g^term_2 * g^(x * term_3)) mod p = 0'}
      - {name: s41, rule: instance, uses: [s15, s33, s40], with: ['any_1', 'p', 'any_2', 'power[g](term_2) * power[key](term_3) - power[g](term_2) * power[g](x * term_3)', 'any_3', 'power[g](term_2) * power[g](x * term_3) - power[g](term_2 + x * term_3)', 'any_4', '1', 'any_5', '1'], valid: 'term_3 >= 0, x >= 0, term_2 >= 0, x * term_3 >= 0 |- (1 * (g^term_2 * key^term_3 - g^term_2 * g^(x * term_3)) + 1 * (g^term_2 * g^(x * term_3) - g^(term_2 + x * term_3))) mod p = 0'}
      - {name: s42, rule: division, with: ['any_4', 'any_3'], valid: 'any_3 > 0 |- term_7 = any_4 and (any_4 mod any_3 >= 0 and any_4 mod any_3 < any_3)'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'any_3 > 0 |- any_3 >= 0'}
      - {name: s44, rule: product, with: ['any_3', '-1 - any_4 div any_3'], valid: 'any_3 >= 0, -(any_4 div any_3) - 1 >= 0 |- any_3 * (-(any_4 div any_3) - 1) >= 0'}
      - {name: s45, rule: product, with: ['any_3', 'any_4 div any_3'], valid: 'any_3 >= 0, any_4 div any_3 >= 0 |- any_3 * (any_4 div any_3) >= 0'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'any_4 >= 0, term_7 = any_4, any_4 mod any_3 < any_3 |- any_3 * (-(any_4 div any_3) - 1) < 0'}
      - {name: s47, rule: resolution, valid: 'any_4 = any_5 |- any_4 = any_5'}
      - {name: s48, rule: congruence, uses: [s47], with: ['power[any_2](any_6)', 'any_6', 'any_4', 'any_5'], valid: 'any_4 = any_5 |- power[any_2](any_4) = power[any_2](any_5)'}
      - {name: s49, rule: instance, uses: [s16, s48], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - power[any_2](any_5)'], valid: 'any_4 = any_5 |- (any_2^any_4 - any_2^any_5) mod any_1 = 0'}
      - {name: s50, rule: instance, uses: [s49], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_4', 'any_5', 'term_7'], valid: 'any_4 = term_7 |- term_8 mod any_1 = 0'}
      - {name: s51, rule: instance, uses: [s15, s50], with: ['any_1', 'any_1', 'any_2', '0', 'any_3', 'term_8', 'any_4', '1', 'any_5', '1'], valid: 'any_4 = term_7 |- (0 + 1 * term_8) mod any_1 = 0'}
      - {name: s52, rule: instance, uses: [s39], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3 * (any_4 div any_3)', 'any_5', 'any_4 mod any_3'], valid: 'any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- term_9 mod any_1 = 0'}
      - {name: s53, rule: instance, uses: [s15, s52], with: ['any_1', 'any_1', 'any_2', 'term_10', 'any_3', 'term_9', 'any_4', '1', 'any_5', '-1'], valid: 'term_10 mod any_1 = 0, any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- (1 * term_10 + -1 * term_9) mod any_1 = 0'}
      - {name: s54, rule: instance, uses: [s31], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3', 'any_5', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0, any_3 >= 0 |- term_11 mod any_1 = 0'}
      - {name: s55, rule: instance, uses: [s15, s54], with: ['any_1', 'any_1', 'any_2', 'term_12', 'any_3', 'term_11', 'any_4', '1', 'any_5', '-power[any_2](any_4 mod any_3)'], valid: 'term_12 mod any_1 = 0, any_4 div any_3 >= 0, any_3 >= 0 |- (1 * term_12 + -any_2^(any_4 mod any_3) * term_11) mod any_1 = 0'}
      - {name: s56, rule: instance, uses: [s21], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_3)', 'any_3', '1', 'any_4', 'any_4 div any_3'], valid: '(any_2^any_3 - 1) mod any_1 = 0 |- term_13 mod any_1 = 0'}
      - {name: s57, rule: instance, uses: [s15, s56], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_14', 'any_3', 'term_13', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: '(any_2^any_4 - term_14) mod any_1 = 0, (any_2^any_3 - 1) mod any_1 = 0 |- (1 * (any_2^any_4 - term_14) + any_2^(any_4 mod any_3) * term_13) mod any_1 = 0'}
      - {name: s58, rule: integer-power, with: ['1', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0 |- power[1](any_4 div any_3) = 1^(any_4 div any_3)'}
      - {name: s59, rule: instance, uses: [s16, s58], with: ['any_1', 'any_1', 'any_2', '-1 + power[1](any_4 div any_3)'], valid: 'any_4 div any_3 >= 0 |- (1^(any_4 div any_3) - 1) mod any_1 = 0'}
      - {name: s60, rule: instance, uses: [s15, s59], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_14 + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1)', 'any_3', '-1 + power[1](any_4 div any_3)', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: 'term_15 mod any_1 = 0, any_4 div any_3 >= 0 |- (1 * term_15 + any_2^(any_4 mod any_3) * (1^(any_4 div any_3) - 1)) mod any_1 = 0'}
      - {name: s61, rule: resolution, uses: [s42, s43, s44, s45, s46, s51, s53, s55, s57, s60], valid: '(any_2^any_3 - 1) mod any_1 = 0, any_3 > 0, any_4 >= 0 |- (any_2^any_4 - any_2^(any_4 mod any_3)) mod any_1 = 0'}
      - {name: s62, rule: instance, uses: [s16], with: ['any_1', 'p', 'any_2', '-1 + (g^term_1 mod p)'], valid: '(g^term_1 mod p) - 1 = 0 |- ((g^term_1 mod p) - 1) mod p = 0'}
      - {name: s63, rule: instance, uses: [s15, s62, s62], with: ['any_1', 'p', 'any_2', '-1 + g^term_1', 'any_3', '-1 + g^term_1', 'any_4', '1', 'any_5', '0'], valid: '(g^term_1 mod p) - 1 = 0 |- (1 * (g^term_1 - 1) + 0 * (g^term_1 - 1)) mod p = 0'}
      - {name: s64, rule: instance, uses: [s61, s63], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_1', 'any_4', 'term_2 + x * term_3'], valid: 'term_2 + x * term_3 >= 0, (g^term_1 mod p) - 1 = 0 |- (g^(term_2 + x * term_3) - g^((term_2 + x * term_3) mod term_1)) mod p = 0'}
      - {name: s65, rule: instance, uses: [s15, s41, s64], with: ['any_1', 'p', 'any_2', 'power[g](term_2) * power[key](term_3) - power[g](term_2 + x * term_3)', 'any_3', '-power[g]((term_2 + x * term_3) mod term_1) + power[g](term_2 + x * term_3)', 'any_4', '1', 'any_5', '1'], valid: 'term_3 >= 0, x >= 0, term_2 >= 0, x * term_3 >= 0, term_2 + x * term_3 >= 0, (g^term_1 mod p) - 1 = 0 |- (1 * (g^term_2 * key^term_3 - g^(term_2 + x * term_3)) + 1 * (g^(term_2 + x * term_3) - g^((term_2 + x * term_3) mod term_1))) mod p = 0'}
      - {name: s66, rule: instance, uses: [s15, s65], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'power[g](term_2) * power[key](term_3) - power[g]((term_2 + x * term_3) mod term_1)', 'any_4', '1', 'any_5', '-1'], valid: 'term_3 >= 0, x >= 0, term_2 >= 0, x * term_3 >= 0, term_2 + x * term_3 >= 0, (g^term_1 mod p) - 1 = 0 |- (0 + -1 * (g^term_2 * key^term_3 - g^((term_2 + x * term_3) mod term_1))) mod p = 0'}
      - {name: s67, rule: instance, uses: [s14, s66], with: ['any_1', 'p', 'any_2', 'power[g]((term_2 + x * term_3) mod term_1)', 'any_3', 'power[g](term_2) * power[key](term_3)'], valid: 'term_3 >= 0, x >= 0, term_2 >= 0, x * term_3 >= 0, term_2 + x * term_3 >= 0, (g^term_1 mod p) - 1 = 0 |- g^((term_2 + x * term_3) mod term_1) mod p = g^term_2 * key^term_3 mod p'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 >= 0, x * term_3 >= 0 |- term_2 + x * term_3 >= 0'}
      - {name: s69, rule: resolution, uses: [s8, s9, s10, s13, s67, s68], valid: '|- fact_1'}
      - {name: s70, rule: CONS, uses: [s7, s69], PHL_d: '{ true } code_1; A <- g^R mod p; code_2; Z <- (R + C * x) mod term_1 { g^Z mod p = A * key^C mod p }'}
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: schnorr_is_specially_sound
    witness:
      definitions: |
        def term_41 = 4096^7237005577332262213973186563042994240857116359379907606001950938285454250989 mod 86844066927987146567678238756515930890285396312558891272023411259425451011869;
      parameters: {g: '4096', p: '86844066927987146567678238756515930890285396312558891272023411259425451011869', x: '0'}
      states:
        - {weight: '1', values: {C1: '0', C2: '1', Z1: '0', Z2: '0', R: '0'}}
      steps:
        - {name: s1, rule: evaluation, valid: '|- term_41 = 1'}
        - {name: s2, rule: resolution, uses: [s1], valid: '|- ((true and term_41 = 1) and true) and true'}
    definitions: |
      logical any_2, any_1, any_3, any_4, any_5, any_6, hole_6;
      real hole_2, hole_3, hole_4, hole_5;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250987;
      def term_2 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_3 = (Z2 - Z1) * (C2 - C1)^term_1 mod term_2;
      def term_4 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def term_5 = (Z2 * (C2 - C1)^term_1 - Z1 * (C2 - C1)^term_1) mod term_2;
      def term_6 = 1201637980794522450785339785584886435339694788621483;
      def term_7 = 20748242013240067567971023857804510240685646437046396853099;
      def term_8 = term_2 * ((R + x * C2 - Z2) div term_2);
      def term_9 = (R + x * C2 - Z2)^term_1 mod term_2;
      def term_10 = ((R + x * C2) mod term_2) + (-Z2 mod term_2);
      def term_11 = Z2 + ((R + x * C2 - Z2) mod term_2) + term_8;
      def term_12 = ((R + x * C2 - Z2) mod term_2) * term_9;
      def term_13 = any_3 * (any_4 div any_3) + (any_4 mod any_3);
      def term_14 = power[any_2](any_4) + -1 * power[any_2](term_13);
      def term_15 = -1 * power[any_2](term_13) + power[any_2](any_3 * (any_4 div any_3)) * power[any_2](any_4 mod any_3);
      def term_16 = power[any_2](any_4) - power[any_2]((any_4 mod any_3) + any_3 * (any_4 div any_3));
      def term_17 = power[any_2^any_4](any_5) - power[any_2](any_4 * any_5);
      def term_18 = power[any_2^any_3](any_4 div any_3) - power[any_2](any_3 * (any_4 div any_3));
      def term_19 = power[any_2](any_4) - power[any_2](any_4 mod any_3) * power[any_2](any_3 * (any_4 div any_3));
      def term_20 = (any_2^any_4 mod any_1) - (any_3^any_4 mod any_1);
      def term_21 = ((any_2^any_3)^(any_4 div any_3) mod any_1) - (1^(any_4 div any_3) mod any_1);
      def term_22 = power[any_2](any_4 mod any_3) * power[any_2^any_3](any_4 div any_3);
      def term_23 = power[any_2](any_4) + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - term_22 - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1);
      def term_24 = power[g](R + x * C2) - power[g]((R + x * C2) mod term_2);
      def term_25 = power[g](Z2 mod term_2) - power[g]((R + x * C2) mod term_2);
      def term_26 = power[g](Z2 mod term_2) * power[g](-Z2 mod term_2);
      def term_27 = power[g]((R + x * C2) mod term_2) * power[g](-Z2 mod term_2);
      def term_28 = x * C2 * (R + x * C2 - Z2)^term_1;
      def term_29 = power[g]((R * (R + x * C2 - Z2)^term_1 + term_28 - Z2 * (R + x * C2 - Z2)^term_1) mod term_2);
      def term_30 = term_2 * ((R + x * C1 - Z1) div term_2);
      def term_31 = Z1 + ((R + x * C1 - Z1) mod term_2) + term_30;
      def fact_1 = C1 >= 0 and C1 < C2 and Z1 >= 0 and Z2 >= 0 and R >= 0 and g^Z1 mod p = g^R * key^C1 mod p and g^Z2 mod p = g^R * key^C2 mod p and g^term_2 mod p = 1 and g >= 2 and p > g and x >= 0 and x < term_2 and term_5 >= 0 and term_5 < term_2 and R + x * C1 = term_31 and R + x * C2 = term_11 and (R + x * C1 - Z1) mod term_2 >= 0 and (R + x * C2 - Z2) mod term_2 >= 0 and prime(term_2) and p >= g and p + g >= 2 and term_9 >= 0 and Z2 mod term_2 >= 0 and -Z2 mod term_2 >= 0 and (R + x * C2) mod term_2 >= 0 and (Z2 mod term_2) + (-Z2 mod term_2) >= 0 and term_10 >= 0 and g != 1;
      def term_32 = ((R + x * C1) mod term_2) + (-Z1 mod term_2);
      def term_33 = (R + x * C1 - Z1)^term_1 mod term_2;
      def term_34 = power[g](R + x * C1) - power[g]((R + x * C1) mod term_2);
      def term_35 = power[g](Z1 mod term_2) - power[g]((R + x * C1) mod term_2);
      def term_36 = power[g](Z1 mod term_2) * power[g](-Z1 mod term_2);
      def term_37 = power[g]((R + x * C1) mod term_2) * power[g](-Z1 mod term_2);
      def term_38 = ((R + x * C1 - Z1) mod term_2) * term_33;
      def term_39 = x * C1 * (R + x * C1 - Z1)^term_1;
      def term_40 = power[g]((R * (R + x * C1 - Z1)^term_1 + term_39 - Z1 * (R + x * C1 - Z1)^term_1) mod term_2);
      def fact_2 = 0 <= C1 < C2 < term_2 and 0 <= Z1 < term_2 and 0 <= Z2 < term_2 and 0 <= R < term_2 and g^Z1 mod p = g^R * key^C1 mod p and g^Z2 mod p = g^R * key^C2 mod p;
    steps:
      - {name: s1, rule: AS, PHL_d: '{ term_3 = x } K <- term_3 { K = x }'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'C1 + 1 <= C2 |- C1 <= C2 + term_4'}
      - {name: s3, rule: where, valid: '|- group and 0 <= x < term_2'}
      - {name: s4, rule: division, with: ['-(Z1 * (C2 - C1)^term_1) + Z2 * (C2 - C1)^term_1', 'term_2'], valid: '|- term_5 >= 0 and term_5 < term_2'}
      - {name: s5, rule: arithmetic, with: ['1', '1', '1'], valid: 'x <= term_4, term_5 >= 0 |- x <= term_5 + term_4'}
      - {name: s6, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= term_4, x >= 0 |- x + term_4 >= term_5'}
      - {name: s7, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s8, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s9, rule: pocklington, uses: [s7], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s10, rule: pocklington, uses: [s7], with: ['73', '2', '5'], valid: '|- prime(73)'}
      - {name: s11, rule: pocklington, uses: [s7], with: ['13', '2', '2'], valid: '|- prime(13)'}
      - {name: s12, rule: pocklington, uses: [s7, s8, s11], with: ['79', '2', '3', '3', '2', '13', '2'], valid: '|- prime(79)'}
      - {name: s13, rule: pocklington, uses: [s7], with: ['7', '2', '3'], valid: '|- prime(7)'}
      - {name: s14, rule: pocklington, uses: [s7, s13], with: ['953', '2', '3', '7', '3'], valid: '|- prime(953)'}
      - {name: s15, rule: pocklington, uses: [s7, s8, s13, s14], with: ['280183', '2', '3', '3', '2', '7', '2', '953', '2'], valid: '|- prime(280183)'}
      - {name: s16, rule: pocklington, uses: [s7, s15], with: ['207310763897', '2', '3', '280183', '2'], valid: '|- prime(207310763897)'}
      - {name: s17, rule: pocklington, uses: [s7, s8, s9, s10, s12, s16], with: ['143467341047279881', '2', '13', '3', '2', '5', '2', '73', '2', '79', '2', '207310763897', '2'], valid: '|- prime(143467341047279881)'}
      - {name: s18, rule: elliptic, uses: [s17], with: ['125544276593564517962607091', '143467341047279881', '0', '24188202675714354305580274', '104730040545018844929126949'], valid: '|- prime(125544276593564517962607091)'}
      - {name: s19, rule: elliptic, uses: [s18], with: ['1697673495764129556957063842261519473', '125544276593564517962607091', '0', '463943594799035729592208150495375830', '162300743764407021402155234781213730'], valid: '|- prime(1697673495764129556957063842261519473)'}
      - {name: s20, rule: elliptic, uses: [s19], with: ['term_6', '1697673495764129556957063842261519473', '0', '1011774936291998887602609366455339452851294310876315', '938267909099305159391844191521616235670287928078196'], valid: '|- prime(term_6)'}
      - {name: s21, rule: elliptic, uses: [s20], with: ['term_7', 'term_6', '0', '6194296234658149748084833959179277468262147376728593057238', '1680805803167356722299144562806972471688770203127246512799'], valid: '|- prime(term_7)'}
      - {name: s22, rule: elliptic, uses: [s21], with: ['term_2', 'term_7', '4795530580591393392202199735131642589075597972204706181851277648465860447685', '1023723602660236644734939382225293900242436774490744721079488884319213969169', '4378000563023179866186089049175611930462991159506304872379481445029007512801'], valid: '|- prime(term_2)'}
      - {name: s23, rule: division, with: ['R - Z2 + x * C2', 'term_2'], valid: '|- R + x * C2 - Z2 = term_8 + ((R + x * C2 - Z2) mod term_2)'}
      - {name: s24, rule: division, with: ['(R + x * C2 - Z2)^term_1', 'term_2'], valid: '|- term_9 >= 0 and term_9 < term_2'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1'], valid: 'C1 >= 0, C1 + 1 <= C2 |- C2 >= 0'}
      - {name: s26, rule: product, with: ['C2', 'x'], valid: 'C2 >= 0, x >= 0 |- C2 * x >= 0'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: 'C2 * x >= 0, 0 >= x * C2 + 1 |-'}
      - {name: s28, rule: resolution, uses: [s26, s27], valid: 'C2 >= 0, x >= 0, 0 >= x * C2 + 1 |-'}
      - {name: s29, rule: arithmetic, with: ['1', '1', '1'], valid: 'R >= 0, x * C2 >= 0 |- R + x * C2 >= 0'}
      - {name: s30, rule: division, with: ['R - Z2 + x * C2', 'term_2'], valid: '|- (R + x * C2 - Z2) mod term_2 >= 0 and (R + x * C2 - Z2) mod term_2 < term_2'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'p >= g + 1 |- p >= g'}
      - {name: s32, rule: arithmetic, with: ['1', '2', '1'], valid: 'p >= g + 1, g >= 2 |- p + g >= 2'}
      - {name: s33, rule: division, with: ['Z2', 'term_2'], valid: '|- Z2 mod term_2 >= 0 and Z2 mod term_2 < term_2'}
      - {name: s34, rule: division, with: ['-1 * Z2', 'term_2'], valid: '|- -Z2 mod term_2 >= 0 and -Z2 mod term_2 < term_2'}
      - {name: s35, rule: division, with: ['R + x * C2', 'term_2'], valid: '|- (R + x * C2) mod term_2 >= 0 and (R + x * C2) mod term_2 < term_2'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '1'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0 |- (Z2 mod term_2) + (-Z2 mod term_2) >= 0'}
      - {name: s37, rule: arithmetic, with: ['1', '1', '1'], valid: '-Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0 |- term_10 >= 0'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: 'g = 1 |- g <= 1'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1'], valid: '(R + x * C2 - Z2) mod term_2 >= 1, R + x * C2 = term_11 |- R + x * C2 >= Z2 + term_8 + 1'}
      - {name: s40, rule: product, with: ['-1 + R - Z2 + x * C2 - term_8', 'term_9'], valid: 'R + x * C2 >= Z2 + term_8 + 1, term_9 >= 0 |- (R + x * C2 - Z2 - term_8 - 1) * term_9 >= 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '-1 * term_9', '1'], valid: 'term_9 >= 0, 0 >= term_12 + 1, R + x * C2 = term_11, (R + x * C2 - Z2 - term_8 - 1) * term_9 >= 0 |-'}
      - {name: s42, rule: resolution, uses: [s39, s40, s41], valid: 'term_9 >= 0, 0 >= term_12 + 1, R + x * C2 = term_11, (R + x * C2 - Z2) mod term_2 >= 1 |-'}
      - {name: s43, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s44, rule: instance, uses: [s43], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', '0', 'any_4', '-1', 'any_5', '0'], valid: 'any_2 mod any_1 = 0 |- (-any_2 + 0) mod any_1 = 0'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: 'any_2 < 0 |- -any_2 >= 0'}
      - {name: s46, rule: quotient, with: ['any_2', 'any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1 |- any_2 = any_2 mod any_1'}
      - {name: s47, rule: resolution, valid: 'any_2 mod any_1 = 0 |- any_2 mod any_1 = 0'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', 'any_2', 'any_2 mod any_1', 'hole_3', 'any_2 mod any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1, any_2 mod any_1 = 0 |- any_2 = 0'}
      - {name: s49, rule: quotient, with: ['-any_2', 'any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1 |- -any_2 = -any_2 mod any_1'}
      - {name: s50, rule: resolution, valid: '-any_2 mod any_1 = 0 |- -any_2 mod any_1 = 0'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', '-any_2', '-any_2 mod any_1', 'hole_3', '-any_2 mod any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1, -any_2 mod any_1 = 0 |- -any_2 = 0'}
      - {name: s52, rule: resolution, uses: [s44, s45, s48, s51], valid: 'any_2 mod any_1 = 0, any_2 < any_1, -any_2 < any_1 |- any_2 = 0'}
      - {name: s53, rule: division, with: ['any_4', 'any_3'], valid: 'any_3 > 0 |- term_13 = any_4 and (any_4 mod any_3 >= 0 and any_4 mod any_3 < any_3)'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: 'any_3 > 0 |- any_3 >= 0'}
      - {name: s55, rule: product, with: ['any_3', '-1 - any_4 div any_3'], valid: 'any_3 >= 0, -(any_4 div any_3) - 1 >= 0 |- any_3 * (-(any_4 div any_3) - 1) >= 0'}
      - {name: s56, rule: product, with: ['any_3', 'any_4 div any_3'], valid: 'any_3 >= 0, any_4 div any_3 >= 0 |- any_3 * (any_4 div any_3) >= 0'}
      - {name: s57, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'any_4 >= 0, term_13 = any_4, any_4 mod any_3 < any_3 |- any_3 * (-(any_4 div any_3) - 1) < 0'}
      - {name: s58, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s59, rule: resolution, valid: 'any_4 = any_5 |- any_4 = any_5'}
      - {name: s60, rule: congruence, uses: [s59], with: ['power[any_2](any_6)', 'any_6', 'any_4', 'any_5'], valid: 'any_4 = any_5 |- power[any_2](any_4) = power[any_2](any_5)'}
      - {name: s61, rule: instance, uses: [s58, s60], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - power[any_2](any_5)'], valid: 'any_4 = any_5 |- (any_2^any_4 - any_2^any_5) mod any_1 = 0'}
      - {name: s62, rule: instance, uses: [s61], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_4', 'any_5', 'term_13'], valid: 'any_4 = term_13 |- term_14 mod any_1 = 0'}
      - {name: s63, rule: instance, uses: [s43, s62], with: ['any_1', 'any_1', 'any_2', '0', 'any_3', 'term_14', 'any_4', '1', 'any_5', '1'], valid: 'any_4 = term_13 |- (0 + 1 * term_14) mod any_1 = 0'}
      - {name: s64, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s65, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s67, rule: integer-power, uses: [s66], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s68, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s69, rule: congruence, uses: [s64, s65, s67, s68], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s70, rule: instance, uses: [s58, s69], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s71, rule: instance, uses: [s70], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3 * (any_4 div any_3)', 'any_5', 'any_4 mod any_3'], valid: 'any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- term_15 mod any_1 = 0'}
      - {name: s72, rule: instance, uses: [s43, s71], with: ['any_1', 'any_1', 'any_2', 'term_16', 'any_3', 'term_15', 'any_4', '1', 'any_5', '-1'], valid: 'term_16 mod any_1 = 0, any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- (1 * term_16 + -1 * term_15) mod any_1 = 0'}
      - {name: s73, rule: integer-power, with: ['power[any_2](any_4)', 'any_5'], valid: 'any_5 >= 0 |- power[any_2^any_4](any_5) = power[any_2](any_4)^any_5'}
      - {name: s74, rule: congruence, uses: [s64], with: ['hole_2^any_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4)^any_5 = (any_2^any_4)^any_5'}
      - {name: s75, rule: power-power, with: ['any_2', 'any_4', 'any_5'], valid: '|- (any_2^any_4)^any_5 = any_2^(any_4 * any_5)'}
      - {name: s76, rule: product, with: ['any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 * any_5 >= 0'}
      - {name: s77, rule: integer-power, uses: [s76], with: ['any_2', 'any_4 * any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 * any_5) = any_2^(any_4 * any_5)'}
      - {name: s78, rule: congruence, uses: [s73, s74, s75, s77], with: ['1 * hole_2 + 1 * hole_3 + 1 * hole_4 - hole_5', 'hole_2', 'power[any_2^any_4](any_5)', 'power[any_2](any_4)^any_5', 'hole_3', 'power[any_2](any_4)^any_5', '(any_2^any_4)^any_5', 'hole_4', '(any_2^any_4)^any_5', 'any_2^(any_4 * any_5)', 'hole_5', 'power[any_2](any_4 * any_5)', 'any_2^(any_4 * any_5)'], valid: 'any_5 >= 0, any_4 >= 0 |- term_17 = 0'}
      - {name: s79, rule: instance, uses: [s58, s78], with: ['any_1', 'any_1', 'any_2', 'term_17'], valid: 'any_5 >= 0, any_4 >= 0 |- term_17 mod any_1 = 0'}
      - {name: s80, rule: instance, uses: [s79], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3', 'any_5', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0, any_3 >= 0 |- term_18 mod any_1 = 0'}
      - {name: s81, rule: instance, uses: [s43, s80], with: ['any_1', 'any_1', 'any_2', 'term_19', 'any_3', 'term_18', 'any_4', '1', 'any_5', '-power[any_2](any_4 mod any_3)'], valid: 'term_19 mod any_1 = 0, any_4 div any_3 >= 0, any_3 >= 0 |- (1 * term_19 + -any_2^(any_4 mod any_3) * term_18) mod any_1 = 0'}
      - {name: s82, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s83, rule: congruence, uses: [s82], with: ['any_6^any_4 mod any_1', 'any_6', 'any_2 mod any_1', 'any_3 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- (any_2 mod any_1)^any_4 mod any_1 = (any_3 mod any_1)^any_4 mod any_1'}
      - {name: s84, rule: power-residue, with: ['any_2', 'any_1', 'any_4'], valid: '|- (any_2 mod any_1)^any_4 mod any_1 = any_2^any_4 mod any_1'}
      - {name: s85, rule: power-residue, with: ['any_3', 'any_1', 'any_4'], valid: '|- (any_3 mod any_1)^any_4 mod any_1 = any_3^any_4 mod any_1'}
      - {name: s86, rule: congruence, uses: [s83, s84, s85], with: ['1 * hole_2 - hole_3 + 1 * hole_4', 'hole_2', '(any_2 mod any_1)^any_4 mod any_1', '(any_3 mod any_1)^any_4 mod any_1', 'hole_3', '(any_2 mod any_1)^any_4 mod any_1', 'any_2^any_4 mod any_1', 'hole_4', '(any_3 mod any_1)^any_4 mod any_1', 'any_3^any_4 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_20 = 0'}
      - {name: s87, rule: instance, uses: [s58, s86], with: ['any_1', 'any_1', 'any_2', 'term_20'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_20 mod any_1 = 0'}
      - {name: s88, rule: instance, uses: [s87], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_3)', 'any_3', '1', 'any_4', 'any_4 div any_3'], valid: '(any_2^any_3 - 1) mod any_1 = 0 |- term_21 mod any_1 = 0'}
      - {name: s89, rule: instance, uses: [s43, s88], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_22', 'any_3', 'term_21', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: '(any_2^any_4 - term_22) mod any_1 = 0, (any_2^any_3 - 1) mod any_1 = 0 |- (1 * (any_2^any_4 - term_22) + any_2^(any_4 mod any_3) * term_21) mod any_1 = 0'}
      - {name: s90, rule: integer-power, with: ['1', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0 |- power[1](any_4 div any_3) = 1^(any_4 div any_3)'}
      - {name: s91, rule: instance, uses: [s58, s90], with: ['any_1', 'any_1', 'any_2', '-1 + power[1](any_4 div any_3)'], valid: 'any_4 div any_3 >= 0 |- (1^(any_4 div any_3) - 1) mod any_1 = 0'}
      - {name: s92, rule: instance, uses: [s43, s91], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_22 + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1)', 'any_3', '-1 + power[1](any_4 div any_3)', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: 'term_23 mod any_1 = 0, any_4 div any_3 >= 0 |- (1 * term_23 + any_2^(any_4 mod any_3) * (1^(any_4 div any_3) - 1)) mod any_1 = 0'}
      - {name: s93, rule: resolution, uses: [s53, s54, s55, s56, s57, s63, s72, s81, s89, s92], valid: '(any_2^any_3 - 1) mod any_1 = 0, any_3 > 0, any_4 >= 0 |- (any_2^any_4 - any_2^(any_4 mod any_3)) mod any_1 = 0'}
      - {name: s94, rule: instance, uses: [s58], with: ['any_1', 'p', 'any_2', '(g^Z2 mod p) - (g^R * key^C2 mod p)'], valid: 'g^Z2 mod p = g^R * key^C2 mod p |- ((g^Z2 mod p) - (g^R * key^C2 mod p)) mod p = 0'}
      - {name: s95, rule: instance, uses: [s58], with: ['any_1', 'p', 'any_2', '-1 + (g^term_2 mod p)'], valid: '(g^term_2 mod p) - 1 = 0 |- ((g^term_2 mod p) - 1) mod p = 0'}
      - {name: s96, rule: instance, uses: [s43, s95, s95], with: ['any_1', 'p', 'any_2', '-1 + g^term_2', 'any_3', '-1 + g^term_2', 'any_4', '1', 'any_5', '0'], valid: '(g^term_2 mod p) - 1 = 0 |- (1 * (g^term_2 - 1) + 0 * (g^term_2 - 1)) mod p = 0'}
      - {name: s97, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'Z2'], valid: 'Z2 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^Z2 - g^(Z2 mod term_2)) mod p = 0'}
      - {name: s98, rule: instance, uses: [s87], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'C2'], valid: '|- ((key^C2 mod p) - ((g^x)^C2 mod p)) mod p = 0'}
      - {name: s99, rule: instance, uses: [s43, s97, s98], with: ['any_1', 'p', 'any_2', 'power[g](Z2) - power[g](Z2 mod term_2)', 'any_3', 'power[key](C2) - power[g^x](C2)', 'any_4', '1', 'any_5', '1 * -1 * power[g](R)'], valid: 'Z2 >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (g^Z2 - g^(Z2 mod term_2)) + (1 * -1 * g^R) * (key^C2 - (g^x)^C2)) mod p = 0'}
      - {name: s100, rule: instance, uses: [s79], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'C2'], valid: 'C2 >= 0, x >= 0 |- ((g^x)^C2 - g^(x * C2)) mod p = 0'}
      - {name: s101, rule: instance, uses: [s43, s99, s100], with: ['any_1', 'p', 'any_2', 'power[g](Z2) - power[g](R) * power[key](C2) - power[g](Z2 mod term_2) + power[g](R) * power[g^x](C2)', 'any_3', 'power[g^x](C2) - power[g](x * C2)', 'any_4', '1', 'any_5', '1 * -1 * power[g](R)'], valid: 'Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0 |- (1 * (g^Z2 + g^R * (g^x)^C2 - g^R * key^C2 - g^(Z2 mod term_2)) + (1 * -1 * g^R) * ((g^x)^C2 - g^(x * C2))) mod p = 0'}
      - {name: s102, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'R', 'any_5', 'x * C2'], valid: 'R >= 0, x * C2 >= 0 |- (-g^(R + x * C2) + g^R * g^(x * C2)) mod p = 0'}
      - {name: s103, rule: instance, uses: [s43, s101, s102], with: ['any_1', 'p', 'any_2', 'power[g](Z2) - power[g](R) * power[key](C2) - power[g](Z2 mod term_2) + power[g](R) * power[g](x * C2)', 'any_3', 'power[g](R) * power[g](x * C2) - power[g](R + x * C2)', 'any_4', '1', 'any_5', '-1'], valid: 'Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0 |- (1 * (g^Z2 + g^R * g^(x * C2) - g^R * key^C2 - g^(Z2 mod term_2)) + -1 * (g^R * g^(x * C2) - g^(R + x * C2))) mod p = 0'}
      - {name: s104, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'R + x * C2'], valid: 'R + x * C2 >= 0, (g^term_2 mod p) - 1 = 0 |- term_24 mod p = 0'}
      - {name: s105, rule: instance, uses: [s43, s103, s104], with: ['any_1', 'p', 'any_2', 'power[g](Z2) - power[g](R) * power[key](C2) - power[g](Z2 mod term_2) + power[g](R + x * C2)', 'any_3', 'term_24', 'any_4', '1', 'any_5', '-1'], valid: 'Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0 |- (1 * (g^Z2 + g^(R + x * C2) - g^R * key^C2 - g^(Z2 mod term_2)) + -1 * term_24) mod p = 0'}
      - {name: s106, rule: instance, uses: [s43, s94, s105], with: ['any_1', 'p', 'any_2', 'power[g](Z2) - power[g](R) * power[key](C2)', 'any_3', 'power[g](Z2) - power[g](R) * power[key](C2) - power[g](Z2 mod term_2) + power[g]((R + x * C2) mod term_2)', 'any_4', '1', 'any_5', '-1'], valid: 'g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0 |- (1 * (g^Z2 - g^R * key^C2) + -1 * (g^Z2 + g^((R + x * C2) mod term_2) - g^R * key^C2 - g^(Z2 mod term_2))) mod p = 0'}
      - {name: s107, rule: instance, uses: [s43, s106, s106], with: ['any_1', 'p', 'any_2', 'term_25', 'any_3', 'term_25', 'any_4', '-1 * power[g](-(Z2 mod term_2) mod term_2)', 'any_5', '0'], valid: 'g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0 |- ((-1 * g^(-(Z2 mod term_2) mod term_2)) * term_25 + 0 * term_25) mod p = 0'}
      - {name: s108, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'Z2 mod term_2', 'any_5', '-Z2 mod term_2'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0 |- (-g^((Z2 mod term_2) + (-Z2 mod term_2)) + term_26) mod p = 0'}
      - {name: s109, rule: instance, uses: [s43, s108], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'term_26 - power[g]((Z2 mod term_2) + (-Z2 mod term_2))', 'any_4', '1', 'any_5', '-1'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0 |- (0 + -1 * (term_26 - g^((Z2 mod term_2) + (-Z2 mod term_2)))) mod p = 0'}
      - {name: s110, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', '(R + x * C2) mod term_2', 'any_5', '-Z2 mod term_2'], valid: '(R + x * C2) mod term_2 >= 0, -Z2 mod term_2 >= 0 |- (-g^term_10 + term_27) mod p = 0'}
      - {name: s111, rule: instance, uses: [s43, s109, s110], with: ['any_1', 'p', 'any_2', '-term_26 + power[g]((Z2 mod term_2) + (-Z2 mod term_2))', 'any_3', 'term_27 - power[g](term_10)', 'any_4', '1', 'any_5', '1'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0 |- (1 * (g^((Z2 mod term_2) + (-Z2 mod term_2)) - term_26) + 1 * (term_27 - g^term_10)) mod p = 0'}
      - {name: s112, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', '(Z2 mod term_2) + (-Z2 mod term_2)'], valid: '(Z2 mod term_2) + (-Z2 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0 |- (g^((Z2 mod term_2) + (-Z2 mod term_2)) - g^(((Z2 mod term_2) + (-Z2 mod term_2)) mod term_2)) mod p = 0'}
      - {name: s113, rule: instance, uses: [s43, s111, s112], with: ['any_1', 'p', 'any_2', '-term_26 + term_27 + power[g]((Z2 mod term_2) + (-Z2 mod term_2)) - power[g](term_10)', 'any_3', '-1 + power[g]((Z2 mod term_2) + (-Z2 mod term_2))', 'any_4', '1', 'any_5', '-1'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (term_27 + g^((Z2 mod term_2) + (-Z2 mod term_2)) - term_26 - g^term_10) + -1 * (g^((Z2 mod term_2) + (-Z2 mod term_2)) - 1)) mod p = 0'}
      - {name: s114, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_10'], valid: 'term_10 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_10 - g^(term_10 mod term_2)) mod p = 0'}
      - {name: s115, rule: instance, uses: [s43, s113, s114], with: ['any_1', 'p', 'any_2', '1 - term_26 + term_27 - power[g](term_10)', 'any_3', 'power[g](term_10) - power[g]((R + x * C2 - Z2) mod term_2)', 'any_4', '1', 'any_5', '1'], valid: 'Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0, term_10 >= 0 |- (1 * (term_27 + 1 - term_26 - g^term_10) + 1 * (g^term_10 - g^((R + x * C2 - Z2) mod term_2))) mod p = 0'}
      - {name: s116, rule: instance, uses: [s43, s107, s115], with: ['any_1', 'p', 'any_2', '-term_26 + term_27', 'any_3', '1 - term_26 + term_27 - power[g]((R + x * C2 - Z2) mod term_2)', 'any_4', '1', 'any_5', '-1'], valid: 'g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0, Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, term_10 >= 0 |- (1 * (term_27 - term_26) + -1 * (term_27 + 1 - term_26 - g^((R + x * C2 - Z2) mod term_2))) mod p = 0'}
      - {name: s117, rule: instance, uses: [s93, s116], with: ['any_1', 'p', 'any_2', 'g', 'any_3', '(R + x * C2 - Z2) mod term_2', 'any_4', 'term_12'], valid: '(R + x * C2 - Z2) mod term_2 > 0, term_12 >= 0, g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0, Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, term_10 >= 0 |- (g^term_12 - g^(term_12 mod ((R + x * C2 - Z2) mod term_2))) mod p = 0'}
      - {name: s118, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_12'], valid: 'term_12 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_12 - g^(term_12 mod term_2)) mod p = 0'}
      - {name: s119, rule: fermat, with: ['any_1', 'any_2'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- any_2^(any_1 - 1) mod any_1 = 1'}
      - {name: s120, rule: instance, uses: [s58, s119], with: ['any_1', 'any_1', 'any_2', '-1 + (any_2^(any_1 - 1) mod any_1)'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- ((any_2^(any_1 - 1) mod any_1) - 1) mod any_1 = 0'}
      - {name: s121, rule: instance, uses: [s120], with: ['any_1', 'term_2', 'any_2', 'R - Z2 + x * C2'], valid: 'prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- (((R + x * C2 - Z2)^term_4 mod term_2) - 1) mod term_2 = 0'}
      - {name: s122, rule: instance, uses: [s70], with: ['any_1', 'term_2', 'any_2', 'R - Z2 + x * C2', 'any_3', 'R - Z2 + x * C2', 'any_4', 'term_1', 'any_5', '1'], valid: '|- (-(R + x * C2 - Z2)^term_4 + (R + x * C2 - Z2)^term_1 * (R + x * C2 - Z2)^1) mod term_2 = 0'}
      - {name: s123, rule: instance, uses: [s43, s121, s122], with: ['any_1', 'term_2', 'any_2', '-1 + (R + x * C2 - Z2)^term_4', 'any_3', '-(R + x * C2 - Z2)^term_4 + R * (R + x * C2 - Z2)^term_1 - Z2 * (R + x * C2 - Z2)^term_1 + term_28', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- (1 * ((R + x * C2 - Z2)^term_4 - 1) + 1 * (R * (R + x * C2 - Z2)^term_1 + term_28 - (R + x * C2 - Z2)^term_4 - Z2 * (R + x * C2 - Z2)^term_1)) mod term_2 = 0'}
      - {name: s124, rule: instance, uses: [s82, s123], with: ['any_1', 'term_2', 'any_2', 'term_12', 'any_3', '1'], valid: 'prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- term_12 mod term_2 = 1'}
      - {name: s125, rule: instance, uses: [s61, s124], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'term_12 mod term_2', 'any_5', '1'], valid: 'prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- (g^(term_12 mod term_2) + -1 * g^1) mod p = 0'}
      - {name: s126, rule: instance, uses: [s43, s118, s125], with: ['any_1', 'p', 'any_2', 'power[g](term_12) - term_29', 'any_3', '-g + term_29', 'any_4', '1', 'any_5', '1'], valid: 'term_12 >= 0, (g^term_2 mod p) - 1 = 0, prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- (1 * (g^term_12 - term_29) + 1 * (term_29 - g)) mod p = 0'}
      - {name: s127, rule: instance, uses: [s43, s117, s126], with: ['any_1', 'p', 'any_2', '-1 + power[g](term_12)', 'any_3', '-g + power[g](term_12)', 'any_4', '1', 'any_5', '-1'], valid: '(R + x * C2 - Z2) mod term_2 > 0, term_12 >= 0, g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0, Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, term_10 >= 0, prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- (1 * (g^term_12 - 1) + -1 * (g^term_12 - g)) mod p = 0'}
      - {name: s128, rule: instance, uses: [s52, s127], with: ['any_1', 'p', 'any_2', '-1 + g'], valid: 'g - 1 < p, -(g - 1) < p, (R + x * C2 - Z2) mod term_2 > 0, term_12 >= 0, g^Z2 mod p = g^R * key^C2 mod p, Z2 >= 0, (g^term_2 mod p) - 1 = 0, C2 >= 0, x >= 0, R >= 0, x * C2 >= 0, R + x * C2 >= 0, Z2 mod term_2 >= 0, -Z2 mod term_2 >= 0, (R + x * C2) mod term_2 >= 0, (Z2 mod term_2) + (-Z2 mod term_2) >= 0, term_10 >= 0, prime(term_2), (R + x * C2 - Z2) mod term_2 != 0 |- g - 1 = 0'}
      - {name: s129, rule: resolution, uses: [s128, s28], valid: 'fact_1, term_12 >= 0, C2 >= 0, R + x * C2 >= 0, (R + x * C2 - Z2) mod term_2 >= 1 |- (R + x * C2 - Z2) mod term_2 = 0'}
      - {name: s130, rule: trichotomy, with: ['(R + x * C2 - Z2) mod term_2', '0'], valid: '|- (R + x * C2 - Z2) mod term_2 < 0, (R + x * C2 - Z2) mod term_2 = 0, (R + x * C2 - Z2) mod term_2 > 0'}
      - {name: s131, rule: resolution, uses: [s42, s129, s130], valid: 'fact_1 and C2 >= 0 and R + x * C2 >= 0 |- (R + x * C2 - Z2) mod term_2 = 0'}
      - {name: s132, rule: product, with: ['C1', 'x'], valid: 'C1 >= 0, x >= 0 |- C1 * x >= 0'}
      - {name: s133, rule: arithmetic, with: ['1', '1'], valid: 'C1 * x >= 0, 0 >= x * C1 + 1 |-'}
      - {name: s134, rule: resolution, uses: [s132, s133], valid: 'C1 >= 0, x >= 0, 0 >= x * C1 + 1 |-'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1'], valid: 'R >= 0, x * C1 >= 0 |- R + x * C1 >= 0'}
      - {name: s136, rule: division, with: ['Z1', 'term_2'], valid: '|- Z1 mod term_2 >= 0 and Z1 mod term_2 < term_2'}
      - {name: s137, rule: division, with: ['-1 * Z1', 'term_2'], valid: '|- -Z1 mod term_2 >= 0 and -Z1 mod term_2 < term_2'}
      - {name: s138, rule: division, with: ['R + x * C1', 'term_2'], valid: '|- (R + x * C1) mod term_2 >= 0 and (R + x * C1) mod term_2 < term_2'}
      - {name: s139, rule: arithmetic, with: ['1', '1', '1'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0 |- (Z1 mod term_2) + (-Z1 mod term_2) >= 0'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '1'], valid: '-Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0 |- term_32 >= 0'}
      - {name: s141, rule: division, with: ['R - Z1 + x * C1', 'term_2'], valid: '|- R + x * C1 - Z1 = term_30 + ((R + x * C1 - Z1) mod term_2)'}
      - {name: s142, rule: division, with: ['(R + x * C1 - Z1)^term_1', 'term_2'], valid: '|- term_33 >= 0 and term_33 < term_2'}
      - {name: s143, rule: division, with: ['R - Z1 + x * C1', 'term_2'], valid: '|- (R + x * C1 - Z1) mod term_2 >= 0 and (R + x * C1 - Z1) mod term_2 < term_2'}
      - {name: s144, rule: instance, uses: [s58], with: ['any_1', 'p', 'any_2', '(g^Z1 mod p) - (g^R * key^C1 mod p)'], valid: 'g^Z1 mod p = g^R * key^C1 mod p |- ((g^Z1 mod p) - (g^R * key^C1 mod p)) mod p = 0'}
      - {name: s145, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'Z1'], valid: 'Z1 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^Z1 - g^(Z1 mod term_2)) mod p = 0'}
      - {name: s146, rule: instance, uses: [s87], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'C1'], valid: '|- ((key^C1 mod p) - ((g^x)^C1 mod p)) mod p = 0'}
      - {name: s147, rule: instance, uses: [s43, s145, s146], with: ['any_1', 'p', 'any_2', 'power[g](Z1) - power[g](Z1 mod term_2)', 'any_3', 'power[key](C1) - power[g^x](C1)', 'any_4', '1', 'any_5', '1 * -1 * power[g](R)'], valid: 'Z1 >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (g^Z1 - g^(Z1 mod term_2)) + (1 * -1 * g^R) * (key^C1 - (g^x)^C1)) mod p = 0'}
      - {name: s148, rule: instance, uses: [s79], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'C1'], valid: 'C1 >= 0, x >= 0 |- ((g^x)^C1 - g^(x * C1)) mod p = 0'}
      - {name: s149, rule: instance, uses: [s43, s147, s148], with: ['any_1', 'p', 'any_2', 'power[g](Z1) - power[g](R) * power[key](C1) - power[g](Z1 mod term_2) + power[g](R) * power[g^x](C1)', 'any_3', 'power[g^x](C1) - power[g](x * C1)', 'any_4', '1', 'any_5', '1 * -1 * power[g](R)'], valid: 'Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0 |- (1 * (g^Z1 + g^R * (g^x)^C1 - g^R * key^C1 - g^(Z1 mod term_2)) + (1 * -1 * g^R) * ((g^x)^C1 - g^(x * C1))) mod p = 0'}
      - {name: s150, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'R', 'any_5', 'x * C1'], valid: 'R >= 0, x * C1 >= 0 |- (-g^(R + x * C1) + g^R * g^(x * C1)) mod p = 0'}
      - {name: s151, rule: instance, uses: [s43, s149, s150], with: ['any_1', 'p', 'any_2', 'power[g](Z1) - power[g](R) * power[key](C1) - power[g](Z1 mod term_2) + power[g](R) * power[g](x * C1)', 'any_3', 'power[g](R) * power[g](x * C1) - power[g](R + x * C1)', 'any_4', '1', 'any_5', '-1'], valid: 'Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0 |- (1 * (g^Z1 + g^R * g^(x * C1) - g^R * key^C1 - g^(Z1 mod term_2)) + -1 * (g^R * g^(x * C1) - g^(R + x * C1))) mod p = 0'}
      - {name: s152, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'R + x * C1'], valid: 'R + x * C1 >= 0, (g^term_2 mod p) - 1 = 0 |- term_34 mod p = 0'}
      - {name: s153, rule: instance, uses: [s43, s151, s152], with: ['any_1', 'p', 'any_2', 'power[g](Z1) - power[g](R) * power[key](C1) - power[g](Z1 mod term_2) + power[g](R + x * C1)', 'any_3', 'term_34', 'any_4', '1', 'any_5', '-1'], valid: 'Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0 |- (1 * (g^Z1 + g^(R + x * C1) - g^R * key^C1 - g^(Z1 mod term_2)) + -1 * term_34) mod p = 0'}
      - {name: s154, rule: instance, uses: [s43, s144, s153], with: ['any_1', 'p', 'any_2', 'power[g](Z1) - power[g](R) * power[key](C1)', 'any_3', 'power[g](Z1) - power[g](R) * power[key](C1) - power[g](Z1 mod term_2) + power[g]((R + x * C1) mod term_2)', 'any_4', '1', 'any_5', '-1'], valid: 'g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0 |- (1 * (g^Z1 - g^R * key^C1) + -1 * (g^Z1 + g^((R + x * C1) mod term_2) - g^R * key^C1 - g^(Z1 mod term_2))) mod p = 0'}
      - {name: s155, rule: instance, uses: [s43, s154, s154], with: ['any_1', 'p', 'any_2', 'term_35', 'any_3', 'term_35', 'any_4', '-1 * power[g](-(Z1 mod term_2) mod term_2)', 'any_5', '0'], valid: 'g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0 |- ((-1 * g^(-(Z1 mod term_2) mod term_2)) * term_35 + 0 * term_35) mod p = 0'}
      - {name: s156, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'Z1 mod term_2', 'any_5', '-Z1 mod term_2'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0 |- (-g^((Z1 mod term_2) + (-Z1 mod term_2)) + term_36) mod p = 0'}
      - {name: s157, rule: instance, uses: [s43, s156], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'term_36 - power[g]((Z1 mod term_2) + (-Z1 mod term_2))', 'any_4', '1', 'any_5', '-1'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0 |- (0 + -1 * (term_36 - g^((Z1 mod term_2) + (-Z1 mod term_2)))) mod p = 0'}
      - {name: s158, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', '(R + x * C1) mod term_2', 'any_5', '-Z1 mod term_2'], valid: '(R + x * C1) mod term_2 >= 0, -Z1 mod term_2 >= 0 |- (-g^term_32 + term_37) mod p = 0'}
      - {name: s159, rule: instance, uses: [s43, s157, s158], with: ['any_1', 'p', 'any_2', '-term_36 + power[g]((Z1 mod term_2) + (-Z1 mod term_2))', 'any_3', 'term_37 - power[g](term_32)', 'any_4', '1', 'any_5', '1'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0 |- (1 * (g^((Z1 mod term_2) + (-Z1 mod term_2)) - term_36) + 1 * (term_37 - g^term_32)) mod p = 0'}
      - {name: s160, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', '(Z1 mod term_2) + (-Z1 mod term_2)'], valid: '(Z1 mod term_2) + (-Z1 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0 |- (g^((Z1 mod term_2) + (-Z1 mod term_2)) - g^(((Z1 mod term_2) + (-Z1 mod term_2)) mod term_2)) mod p = 0'}
      - {name: s161, rule: instance, uses: [s43, s159, s160], with: ['any_1', 'p', 'any_2', '-term_36 + term_37 + power[g]((Z1 mod term_2) + (-Z1 mod term_2)) - power[g](term_32)', 'any_3', '-1 + power[g]((Z1 mod term_2) + (-Z1 mod term_2))', 'any_4', '1', 'any_5', '-1'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (term_37 + g^((Z1 mod term_2) + (-Z1 mod term_2)) - term_36 - g^term_32) + -1 * (g^((Z1 mod term_2) + (-Z1 mod term_2)) - 1)) mod p = 0'}
      - {name: s162, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_32'], valid: 'term_32 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_32 - g^(term_32 mod term_2)) mod p = 0'}
      - {name: s163, rule: instance, uses: [s43, s161, s162], with: ['any_1', 'p', 'any_2', '1 - term_36 + term_37 - power[g](term_32)', 'any_3', 'power[g](term_32) - power[g]((R + x * C1 - Z1) mod term_2)', 'any_4', '1', 'any_5', '1'], valid: 'Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0, term_32 >= 0 |- (1 * (term_37 + 1 - term_36 - g^term_32) + 1 * (g^term_32 - g^((R + x * C1 - Z1) mod term_2))) mod p = 0'}
      - {name: s164, rule: instance, uses: [s43, s155, s163], with: ['any_1', 'p', 'any_2', '-term_36 + term_37', 'any_3', '1 - term_36 + term_37 - power[g]((R + x * C1 - Z1) mod term_2)', 'any_4', '1', 'any_5', '-1'], valid: 'g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0, Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, term_32 >= 0 |- (1 * (term_37 - term_36) + -1 * (term_37 + 1 - term_36 - g^((R + x * C1 - Z1) mod term_2))) mod p = 0'}
      - {name: s165, rule: instance, uses: [s93, s164], with: ['any_1', 'p', 'any_2', 'g', 'any_3', '(R + x * C1 - Z1) mod term_2', 'any_4', 'term_38'], valid: '(R + x * C1 - Z1) mod term_2 > 0, term_38 >= 0, g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0, Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, term_32 >= 0 |- (g^term_38 - g^(term_38 mod ((R + x * C1 - Z1) mod term_2))) mod p = 0'}
      - {name: s166, rule: instance, uses: [s93, s96], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_38'], valid: 'term_38 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_38 - g^(term_38 mod term_2)) mod p = 0'}
      - {name: s167, rule: instance, uses: [s120], with: ['any_1', 'term_2', 'any_2', 'R - Z1 + x * C1'], valid: 'prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- (((R + x * C1 - Z1)^term_4 mod term_2) - 1) mod term_2 = 0'}
      - {name: s168, rule: instance, uses: [s70], with: ['any_1', 'term_2', 'any_2', 'R - Z1 + x * C1', 'any_3', 'R - Z1 + x * C1', 'any_4', 'term_1', 'any_5', '1'], valid: '|- (-(R + x * C1 - Z1)^term_4 + (R + x * C1 - Z1)^term_1 * (R + x * C1 - Z1)^1) mod term_2 = 0'}
      - {name: s169, rule: instance, uses: [s43, s167, s168], with: ['any_1', 'term_2', 'any_2', '-1 + (R + x * C1 - Z1)^term_4', 'any_3', '-(R + x * C1 - Z1)^term_4 + R * (R + x * C1 - Z1)^term_1 - Z1 * (R + x * C1 - Z1)^term_1 + term_39', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- (1 * ((R + x * C1 - Z1)^term_4 - 1) + 1 * (R * (R + x * C1 - Z1)^term_1 + term_39 - (R + x * C1 - Z1)^term_4 - Z1 * (R + x * C1 - Z1)^term_1)) mod term_2 = 0'}
      - {name: s170, rule: instance, uses: [s82, s169], with: ['any_1', 'term_2', 'any_2', 'term_38', 'any_3', '1'], valid: 'prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- term_38 mod term_2 = 1'}
      - {name: s171, rule: instance, uses: [s61, s170], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'term_38 mod term_2', 'any_5', '1'], valid: 'prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- (g^(term_38 mod term_2) + -1 * g^1) mod p = 0'}
      - {name: s172, rule: instance, uses: [s43, s166, s171], with: ['any_1', 'p', 'any_2', 'power[g](term_38) - term_40', 'any_3', '-g + term_40', 'any_4', '1', 'any_5', '1'], valid: 'term_38 >= 0, (g^term_2 mod p) - 1 = 0, prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- (1 * (g^term_38 - term_40) + 1 * (term_40 - g)) mod p = 0'}
      - {name: s173, rule: instance, uses: [s43, s165, s172], with: ['any_1', 'p', 'any_2', '-1 + power[g](term_38)', 'any_3', '-g + power[g](term_38)', 'any_4', '1', 'any_5', '-1'], valid: '(R + x * C1 - Z1) mod term_2 > 0, term_38 >= 0, g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0, Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, term_32 >= 0, prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- (1 * (g^term_38 - 1) + -1 * (g^term_38 - g)) mod p = 0'}
      - {name: s174, rule: instance, uses: [s52, s173], with: ['any_1', 'p', 'any_2', '-1 + g'], valid: 'g - 1 < p, -(g - 1) < p, (R + x * C1 - Z1) mod term_2 > 0, term_38 >= 0, g^Z1 mod p = g^R * key^C1 mod p, Z1 >= 0, (g^term_2 mod p) - 1 = 0, C1 >= 0, x >= 0, R >= 0, x * C1 >= 0, R + x * C1 >= 0, Z1 mod term_2 >= 0, -Z1 mod term_2 >= 0, (R + x * C1) mod term_2 >= 0, (Z1 mod term_2) + (-Z1 mod term_2) >= 0, term_32 >= 0, prime(term_2), (R + x * C1 - Z1) mod term_2 != 0 |- g - 1 = 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1'], valid: '(R + x * C1 - Z1) mod term_2 >= 1, R + x * C1 = term_31 |- R + x * C1 >= Z1 + term_30 + 1'}
      - {name: s176, rule: product, with: ['-1 + R - Z1 + x * C1 - term_30', 'term_33'], valid: 'R + x * C1 >= Z1 + term_30 + 1, term_33 >= 0 |- (R + x * C1 - Z1 - term_30 - 1) * term_33 >= 0'}
      - {name: s177, rule: arithmetic, with: ['1', '1', '-1 * term_33', '1'], valid: 'term_33 >= 0, 0 >= term_38 + 1, R + x * C1 = term_31, (R + x * C1 - Z1 - term_30 - 1) * term_33 >= 0 |-'}
      - {name: s178, rule: resolution, uses: [s175, s176, s177], valid: 'term_33 >= 0, 0 >= term_38 + 1, R + x * C1 = term_31, (R + x * C1 - Z1) mod term_2 >= 1 |-'}
      - {name: s179, rule: trichotomy, with: ['(R + x * C1 - Z1) mod term_2', '0'], valid: '|- (R + x * C1 - Z1) mod term_2 < 0, (R + x * C1 - Z1) mod term_2 = 0, (R + x * C1 - Z1) mod term_2 > 0'}
      - {name: s180, rule: resolution, uses: [s174, s178, s179], valid: '(fact_1 and C2 >= 0 and R + x * C2 >= 0) and term_33 >= 0 and x * C1 >= 0 and R + x * C1 >= 0 and Z1 mod term_2 >= 0 and -Z1 mod term_2 >= 0 and (R + x * C1) mod term_2 >= 0 and (Z1 mod term_2) + (-Z1 mod term_2) >= 0 and term_32 >= 0 |- (R + x * C1 - Z1) mod term_2 = 0'}
      - {name: s181, rule: instance, uses: [s58], with: ['any_1', 'term_2', 'any_2', '(R + x * C2 - Z2) mod term_2'], valid: '(R + x * C2 - Z2) mod term_2 = 0 |- ((R + x * C2 - Z2) mod term_2) mod term_2 = 0'}
      - {name: s182, rule: instance, uses: [s120], with: ['any_1', 'term_2', 'any_2', '-C1 + C2'], valid: 'prime(term_2), (C2 - C1) mod term_2 != 0 |- (((C2 - C1)^term_4 mod term_2) - 1) mod term_2 = 0'}
      - {name: s183, rule: instance, uses: [s70], with: ['any_1', 'term_2', 'any_2', '-C1 + C2', 'any_3', '-C1 + C2', 'any_4', 'term_1', 'any_5', '1'], valid: '|- (-(C2 - C1)^term_4 + (C2 - C1)^term_1 * (C2 - C1)^1) mod term_2 = 0'}
      - {name: s184, rule: instance, uses: [s43, s182, s183], with: ['any_1', 'term_2', 'any_2', '-1 + (C2 - C1)^term_4', 'any_3', '-(C2 - C1)^term_4 - C1 * (C2 - C1)^term_1 + C2 * (C2 - C1)^term_1', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_2), (C2 - C1) mod term_2 != 0 |- (1 * ((C2 - C1)^term_4 - 1) + 1 * (C2 * (C2 - C1)^term_1 - (C2 - C1)^term_4 - C1 * (C2 - C1)^term_1)) mod term_2 = 0'}
      - {name: s185, rule: instance, uses: [s43, s181, s184], with: ['any_1', 'term_2', 'any_2', 'R - Z2 + x * C2', 'any_3', '-1 - C1 * (C2 - C1)^term_1 + C2 * (C2 - C1)^term_1', 'any_4', '1 * (C2 - C1)^term_1', 'any_5', '-1 * x'], valid: '(R + x * C2 - Z2) mod term_2 = 0, prime(term_2), (C2 - C1) mod term_2 != 0 |- ((1 * (C2 - C1)^term_1) * (R + x * C2 - Z2) + -x * (C2 * (C2 - C1)^term_1 - C1 * (C2 - C1)^term_1 - 1)) mod term_2 = 0'}
      - {name: s186, rule: instance, uses: [s58], with: ['any_1', 'term_2', 'any_2', '(R + x * C1 - Z1) mod term_2'], valid: '(R + x * C1 - Z1) mod term_2 = 0 |- ((R + x * C1 - Z1) mod term_2) mod term_2 = 0'}
      - {name: s187, rule: instance, uses: [s43, s186], with: ['any_1', 'term_2', 'any_2', '0', 'any_3', 'R - Z1 + x * C1', 'any_4', '1', 'any_5', '1 * (C2 - C1)^term_1'], valid: '(R + x * C1 - Z1) mod term_2 = 0 |- (0 + (1 * (C2 - C1)^term_1) * (R + x * C1 - Z1)) mod term_2 = 0'}
      - {name: s188, rule: instance, uses: [s43, s185, s187], with: ['any_1', 'term_2', 'any_2', 'x - Z2 * (C2 - C1)^term_1 + R * (C2 - C1)^term_1 + x * C1 * (C2 - C1)^term_1', 'any_3', '-(Z1 * (C2 - C1)^term_1) + R * (C2 - C1)^term_1 + x * C1 * (C2 - C1)^term_1', 'any_4', '1', 'any_5', '-1'], valid: '(R + x * C2 - Z2) mod term_2 = 0, prime(term_2), (C2 - C1) mod term_2 != 0, (R + x * C1 - Z1) mod term_2 = 0 |- (1 * (x + R * (C2 - C1)^term_1 + x * C1 * (C2 - C1)^term_1 - Z2 * (C2 - C1)^term_1) + -1 * (R * (C2 - C1)^term_1 + x * C1 * (C2 - C1)^term_1 - Z1 * (C2 - C1)^term_1)) mod term_2 = 0'}
      - {name: s189, rule: instance, uses: [s52, s188], with: ['any_1', 'term_2', 'any_2', 'x - term_5'], valid: 'x - term_5 < term_2, -(x - term_5) < term_2, (R + x * C2 - Z2) mod term_2 = 0, prime(term_2), (C2 - C1) mod term_2 != 0, (R + x * C1 - Z1) mod term_2 = 0 |- x = term_5'}
      - {name: s190, rule: power-sign, with: ['-C1 + C2', 'term_1'], valid: 'C2 - C1 > 0 |- (C2 - C1)^term_1 > 0'}
      - {name: s191, rule: arithmetic, with: ['-1', '1'], valid: '(C2 - C1)^term_1 = 0 |- (C2 - C1)^term_1 <= 0'}
      - {name: s192, rule: power-sign, with: ['-C1 + C2', 'term_1'], valid: 'C2 - C1 = 0 |- (C2 - C1)^term_1 = 0'}
      - {name: s193, rule: instance, uses: [s58], with: ['any_1', 'term_2', 'any_2', '(C2 - C1) mod term_2'], valid: '(C2 - C1) mod term_2 = 0 |- ((C2 - C1) mod term_2) mod term_2 = 0'}
      - {name: s194, rule: instance, uses: [s43, s193], with: ['any_1', 'term_2', 'any_2', '0', 'any_3', '-C1 + C2', 'any_4', '1', 'any_5', '-1'], valid: '(C2 - C1) mod term_2 = 0 |- (0 + -1 * (C2 - C1)) mod term_2 = 0'}
      - {name: s195, rule: instance, uses: [s52, s194], with: ['any_1', 'term_2', 'any_2', 'C1 - C2'], valid: 'C1 - C2 < term_2, -(C1 - C2) < term_2, (C2 - C1) mod term_2 = 0 |- C1 = C2'}
      - {name: s196, rule: arithmetic, with: ['1', '1', '1'], valid: 'C2 <= term_4, C1 >= 0 |- C1 + term_4 >= C2'}
      - {name: s197, rule: resolution, uses: [s2, s3, s4, s5, s6, s22, s23, s24, s25, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s131, s134, s135, s136, s137, s138, s139, s140, s141, s142, s143, s180, s189, s190, s191, s192, s195, s196], valid: 'fact_2 |- term_3 = x'}
      - {name: s198, rule: CONS, uses: [s1, s197], PHL_d: '{ fact_2 } K <- term_3 { K = x }'}
  # needs phl-certificate/2 for the rule 'power-residue'
  - name: schnorr_is_zero_knowledge
    witness:
      definitions: |
        def term_53 = 4096^7237005577332262213973186563042994240857116359379907606001950938285454250989 mod 86844066927987146567678238756515930890285396312558891272023411259425451011869;
      parameters: {g: '4096', p: '86844066927987146567678238756515930890285396312558891272023411259425451011869', x: '0'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: evaluation, valid: '|- term_53 = 1'}
        - {name: s2, rule: resolution, uses: [s1], valid: '|- ((true and term_53 = 1) and true) and true'}
    definitions: |
      logical index_1, index_2, part_1, part_3, index_3, part_4, any_2, any_3, any_1, any_4;
      logical any_5, any_6, hole_6;
      real part_2, hole_2, hole_3, hole_4, hole_5;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def term_2 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      program code_1 { R <-$ uniform(0, term_1); C <-$ uniform(0, term_1); A <- g^R mod p; Z <- (R + C * x) mod term_2 }
      program code_2 { Z <-$ uniform(0, term_1); C <-$ uniform(0, term_1); A <- g^Z * key^(term_2 - C) mod p }
      def fact_1 = g^term_2 mod p = 1 and g >= 2 and p > g and x >= 0 and x < term_2;
      def term_3(k) = sum[k1 = 0 .. term_1]([output(g^k mod p, k1, (k + x * k1) mod term_2) = 1]);
      def term_4 = 1/7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_5 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](1 * [output(g^k mod p, k1, (k + x * k1) mod term_2) = 1]));
      def term_6 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^k1 mod p, k, (k1 + x * k) mod term_2) = 1]));
      def fact_2 = fact_1 and 0 <= index_1 <= term_1;
      def fact_3 = fact_2 and 0 <= index_2 <= term_1;
      def term_7 = [output(g^index_2 mod p, index_1, (x * index_1 + index_2) mod term_2) = 1];
      def fact_4 = (x * index_1 + index_2) mod term_2 >= 0 and (x * index_1 + index_2) mod term_2 < term_2;
      def fact_5 = 0 <= (x * index_1 + index_2) mod term_2 <= term_1;
      def fact_6 = fact_3 and (x * index_1 + index_2) mod term_2 = index_3;
      def term_8 = (((x * index_1 + index_2) mod term_2) - x * index_1) mod term_2;
      def term_9 = [0 <= term_8 <= term_1 and true and (x * index_1 + term_8) mod term_2 = (x * index_1 + index_2) mod term_2] * [output(g^term_8 mod p, index_1, (x * index_1 + term_8) mod term_2) = 1];
      def term_10 = [0 <= index_2 <= term_1 and true and (x * index_1 + index_2) mod term_2 = (x * index_1 + index_2) mod term_2];
      def term_11 = [0 <= (index_2 - x * index_1) mod term_2 <= term_1 and true and (x * index_1 + ((index_2 - x * index_1) mod term_2)) mod term_2 = index_2];
      def term_12 = g^((index_2 - x * index_1) mod term_2) mod p;
      def term_13 = [output(term_12, index_1, (x * index_1 + ((index_2 - x * index_1) mod term_2)) mod term_2) = 1];
      def fact_7 = (index_2 - x * index_1) mod term_2 >= 0 and (index_2 - x * index_1) mod term_2 < term_2 and index_2 = index_2 mod term_2;
      def term_14 = sum[k = 0 .. term_1](1 * [output(g^k mod p, index_1, (x * index_1 + k) mod term_2) = 1]);
      def term_15(k) = [output(g^((k - x * index_1) mod term_2) mod p, index_1, k mod term_2) = 1];
      def term_16 = sum[k = 0 .. term_1]([(k - x * index_1) mod term_2 >= 0 and (k - x * index_1) mod term_2 < term_2 and k = k mod term_2] * term_15(k));
      def term_17 = sum[k = 0 .. term_1]([output(g^((k - x * index_1) mod term_2) mod p, index_1, k) = 1]);
      def term_18 = sum[k = 0 .. term_1]([(k - x * index_1) mod term_2 >= 0 and not ((k - x * index_1) mod term_2 >= term_2) and k + -1 * (k mod term_2) = 0] * term_15(k));
      def term_19 = sum[k = 0 .. term_1]([output(g^k mod p, index_1, (k + x * index_1) mod term_2) = 1]);
      def term_20 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((k1 - x * k) mod term_2) mod p, k, k1) = 1]));
      def term_21 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((k1 + -1 * x * k) mod term_2) mod p, k, k1) = 1]));
      def term_22 = 52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121;
      def term_23 = sum[k = 0 .. term_1]([output(g^R mod p, k, (R + x * k) mod term_2) = 1]) / term_2;
      def term_24 = [output(g^R mod p, C, (R + x * C) mod term_2) = 1];
      def term_25 = pt[code_1]([output(A, C, Z) = 1]);
      def term_26 = -1/52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121 * term_20;
      def term_27 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((k - x * k1) mod term_2) mod p, k1, k) = 1]) / term_2);
      def term_28 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((k - x * k1) mod term_2) mod p, k1, k) = 1]));
      def term_29 = sum[k = 0 .. term_1](term_4 * sum[k1 = 0 .. term_1]([output(g^((k + -1 * x * k1) mod term_2) mod p, k1, k) = 1]));
      def term_30 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](1 * [output(g^((k + -1 * x * k1) mod term_2) mod p, k1, k) = 1]));
      def term_31 = sum[k = 0 .. term_1]([output(g^((Z - x * k) mod term_2) mod p, k, Z) = 1]);
      def term_32 = (any_2^any_4 mod any_1) - (any_3^any_4 mod any_1);
      def term_33 = power[any_2^any_4](any_5) - power[any_2](any_4 * any_5);
      def term_34 = power[g](Z) * power[key](term_2 - index_1);
      def term_35 = power[g](Z) * power[g](term_2 * x - x * index_1);
      def term_36 = power[g](term_2 * x + Z - x * index_1);
      def term_37 = any_3 * (any_4 div any_3) + (any_4 mod any_3);
      def term_38 = power[any_2](any_4) + -1 * power[any_2](term_37);
      def term_39 = -1 * power[any_2](term_37) + power[any_2](any_3 * (any_4 div any_3)) * power[any_2](any_4 mod any_3);
      def term_40 = power[any_2](any_4) - power[any_2]((any_4 mod any_3) + any_3 * (any_4 div any_3));
      def term_41 = power[any_2^any_3](any_4 div any_3) - power[any_2](any_3 * (any_4 div any_3));
      def term_42 = power[any_2](any_4) - power[any_2](any_4 mod any_3) * power[any_2](any_3 * (any_4 div any_3));
      def term_43 = ((any_2^any_3)^(any_4 div any_3) mod any_1) - (1^(any_4 div any_3) mod any_1);
      def term_44 = power[any_2](any_4 mod any_3) * power[any_2^any_3](any_4 div any_3);
      def term_45 = power[any_2](any_4) + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - term_44 - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1);
      def term_46 = g^((Z - x * index_1) mod term_2) mod p;
      def fact_8 = (Z >= 0 and Z < term_2) and 0 <= index_1 <= term_1;
      def term_47 = sum[k = 0 .. term_1]([output(g^Z * key^(term_2 - k) mod p, k, Z) = 1]);
      def term_48 = sum[k = 0 .. term_1]([output(g^Z * key^(term_2 + -1 * k) mod p, k, Z) = 1]);
      def term_49 = sum[k = 0 .. term_1]([output(g^((Z + -1 * x * k) mod term_2) mod p, k, Z) = 1]);
      def term_50 = witness[k](not (not (k >= 0 and not (k >= term_2) and not (k >= 0 and not (k >= term_2)))));
      def term_51 = pt[code_2]([output(A, C, Z) = 1]);
      def term_52 = pt[code_1](P(output(A, C, Z) = 1)) - pt[code_2](P(output(A, C, Z) = 1));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[code_1](P(output(A, C, Z) = 1)) = pt[code_2](P(output(A, C, Z) = 1)) } skip { pt[code_1](P(output(A, C, Z) = 1)) = pt[code_2](P(output(A, C, Z) = 1)) }'}
      - {name: s2, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_1](term_4 * term_3(k))', '-1/7237005577332262213973186563042994240857116359379907606001950938285454250989', 'sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^k mod p, k1, (x * k1 + k) mod term_2) = 1]))'], valid: 'fact_1 |- sum[k = 0 .. term_1](term_3(k) / term_2) = sum[k = 0 .. term_1](term_3(k)) / term_2'}
      - {name: s3, rule: exchange, with: ['term_5'], valid: 'fact_1 |- term_5 = term_6'}
      - {name: s4, rule: congruence, with: ['part_1 * term_7', 'part_1', '1', '0'], valid: 'fact_3 and false |- 1 * term_7 = 0'}
      - {name: s5, rule: division, with: ['x * index_1 + index_2', 'term_2'], valid: '|- fact_4'}
      - {name: s6, rule: resolution, uses: [s5], valid: 'fact_3 |- (x * index_1 + index_2) mod term_2 >= 0'}
      - {name: s7, rule: resolution, uses: [s5], valid: 'fact_3 |- (x * index_1 + index_2) mod term_2 < term_2'}
      - {name: s8, rule: congruence, uses: [s6, s7], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(x * index_1 + index_2) mod term_2 >= 0]', '1', 'part_3', '[(x * index_1 + index_2) mod term_2 >= term_2]', '0'], valid: 'fact_3 |- [fact_4] = 1'}
      - {name: s9, rule: resolution, valid: '|- true'}
      - {name: s10, rule: congruence, uses: [s8, s9], with: ['[fact_5] = part_1', 'part_1', '1', '1'], valid: 'fact_3 |- fact_5'}
      - {name: s11, rule: resolution, valid: 'fact_3 |- 0 <= index_2 <= term_1'}
      - {name: s12, rule: quotient, uses: [s11], with: ['index_2', 'term_2', '0'], valid: 'fact_6 |- index_2 = index_2 mod term_2'}
      - {name: s13, rule: resolution, valid: 'fact_6 |- (x * index_1 + index_2) mod term_2 = index_3'}
      - {name: s14, rule: congruence, uses: [s13], with: ['1 * part_1 mod term_2', 'part_1', '((x * index_1 + index_2) mod term_2) - index_3', '0'], valid: 'fact_6 |- 1 * (((x * index_1 + index_2) mod term_2) - index_3) mod term_2 = 0'}
      - {name: s15, rule: residue, uses: [s14], with: ['index_2', '-(x * index_1) + index_3', 'term_2'], valid: 'fact_6 |- index_2 mod term_2 = (index_3 - x * index_1) mod term_2'}
      - {name: s16, rule: congruence, uses: [s12, s15], with: ['index_2 = part_2', 'part_2', 'index_2 mod term_2', '(index_3 - x * index_1) mod term_2'], valid: 'fact_6 |- index_2 = (index_3 - x * index_1) mod term_2'}
      - {name: s17, rule: instance, uses: [s16], with: ['index_3', '(x * index_1 + index_2) mod term_2'], valid: 'fact_3 |- term_8 = index_2'}
      - {name: s18, rule: congruence, uses: [s17], with: ['[0 <= part_1 <= term_1 and true and (x * index_1 + part_1) mod term_2 = (x * index_1 + index_2) mod term_2] * [output(g^part_1 mod p, index_1, (x * index_1 + part_1) mod term_2) = 1]', 'part_1', 'term_8', 'index_2'], valid: 'fact_3 |- term_9 = term_7 * [index_2 >= 0 and index_2 < term_2]'}
      - {name: s19, rule: congruence, with: ['part_1 * term_7', 'part_1', 'term_10', '1'], valid: 'fact_3 |- term_10 * term_7 = term_7'}
      - {name: s20, rule: congruence, uses: [s18, s19], with: ['term_9 = part_2', 'part_2', 'term_7 * [index_2 >= 0 and index_2 < term_2]', 'term_7'], valid: 'fact_3 |- term_9 = term_7'}
      - {name: s21, rule: congruence, with: ['part_1 * term_13', 'part_1', 'term_11', '0'], valid: 'fact_3 and ((index_2 - x * index_1) mod term_2 < 0 or (index_2 - x * index_1) mod term_2 >= term_2 or index_2 != index_2 mod term_2) |- term_11 * term_13 = 0'}
      - {name: s22, rule: congruence, with: ['part_1 * term_13', 'part_1', 'term_11', '1'], valid: 'fact_3 and fact_7 |- term_11 * term_13 = [output(term_12, index_1, index_2 mod term_2) = 1]'}
      - {name: s23, rule: reindex, uses: [s4, s10, s17, s20, s21, s22], with: ['index_2', 'term_14', 'sum[k = 0 .. term_1]([0 <= (-(x * index_1) + k) mod term_2 <= term_1 and true and (x * index_1 + ((-(x * index_1) + k) mod term_2)) mod term_2 = k] * [output(g^((-(x * index_1) + k) mod term_2) mod p, index_1, (x * index_1 + ((-(x * index_1) + k) mod term_2)) mod term_2) = 1])', '(x * index_1 + index_2) mod term_2', '(index_2 - x * index_1) mod term_2'], valid: 'fact_2 |- term_14 = term_16'}
      - {name: s24, rule: division, with: ['-(x * index_1) + index_2', 'term_2'], valid: '|- (index_2 - x * index_1) mod term_2 >= 0 and (index_2 - x * index_1) mod term_2 < term_2'}
      - {name: s25, rule: resolution, uses: [s24], valid: 'fact_3 |- (index_2 - x * index_1) mod term_2 >= 0'}
      - {name: s26, rule: resolution, uses: [s24], valid: 'fact_3 |- (index_2 - x * index_1) mod term_2 < term_2'}
      - {name: s27, rule: quotient, uses: [s11], with: ['index_2', 'term_2', '0'], valid: 'fact_3 |- index_2 mod term_2 = index_2'}
      - {name: s28, rule: congruence, uses: [s25, s26, s27], with: ['[part_1 = 1 and part_3 != 1 and index_2 = part_4] * [output(term_12, index_1, part_4) = 1]', 'part_1', '[(index_2 - x * index_1) mod term_2 >= 0]', '1', 'part_3', '[(index_2 - x * index_1) mod term_2 >= term_2]', '0', 'part_4', 'index_2 mod term_2', 'index_2'], valid: 'fact_3 |- [fact_7] * [output(term_12, index_1, index_2 mod term_2) = 1] = [output(term_12, index_1, index_2) = 1]'}
      - {name: s29, rule: sum, uses: [s28], with: ['index_2', '0', '1', 'term_18', '-1', 'sum[k = 0 .. term_1]([output(g^((-(x * index_1) + k) mod term_2) mod p, index_1, k) = 1])'], valid: 'fact_2 |- term_16 = term_17'}
      - {name: s30, rule: congruence, uses: [s23, s29], with: ['term_19 = part_2', 'part_2', 'term_18', 'term_17'], valid: 'fact_2 |- term_19 = term_17'}
      - {name: s31, rule: sum, uses: [s30], with: ['index_1', '0', '1', 'term_6', '-1', 'term_21'], valid: 'fact_1 |- term_6 = term_20'}
      - {name: s32, rule: congruence, uses: [s3, s31], with: ['sum[k = 0 .. term_1](term_3(k)) = part_2', 'part_2', 'term_6', 'term_21'], valid: 'fact_1 |- sum[k = 0 .. term_1](term_3(k)) = term_20'}
      - {name: s33, rule: congruence, uses: [s32], with: ['term_4 * part_1', 'part_1', 'sum[k = 0 .. term_1](term_3(k))', 'term_21'], valid: 'fact_1 |- sum[k = 0 .. term_1](term_3(k)) / term_2 = term_20 / term_2'}
      - {name: s34, rule: congruence, uses: [s2, s33], with: ['sum[k = 0 .. term_1](term_3(k) / term_2) = part_2', 'part_2', 'term_4 * sum[k = 0 .. term_1](term_3(k))', 'term_4 * term_20'], valid: 'fact_1 |- sum[k = 0 .. term_1](term_3(k) / term_2) = term_20 / term_2'}
      - {name: s35, rule: congruence, uses: [s34], with: ['term_4 * part_2', 'part_2', 'sum[k = 0 .. term_1](term_4 * term_3(k))', 'term_4 * term_20'], valid: 'fact_1 |- sum[k = 0 .. term_1](term_3(k) / term_2) / term_2 = term_20 / term_22'}
      - {name: s36, rule: pt-sample, uses: [s35], pt: 'fact_1 |- pt[R <-$ uniform(0, term_1)](term_23) = term_20 / term_22'}
      - {name: s37, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, term_1)](term_24) = term_23'}
      - {name: s38, rule: pt-assign, pt: '|- pt[A <- g^R mod p]([output(A, C, (R + x * C) mod term_2) = 1]) = term_24'}
      - {name: s39, rule: pt-assign, pt: '|- pt[Z <- (R + C * x) mod term_2]([output(A, C, Z) = 1]) = [output(A, C, (R + x * C) mod term_2) = 1]'}
      - {name: s40, rule: pt-seq, uses: [s38, s39], pt: '|- pt[A <- g^R mod p; Z <- (R + C * x) mod term_2]([output(A, C, Z) = 1]) = term_24'}
      - {name: s41, rule: pt-seq, uses: [s37, s40], pt: '|- pt[C <-$ uniform(0, term_1); A <- g^R mod p; Z <- (R + C * x) mod term_2]([output(A, C, Z) = 1]) = term_23'}
      - {name: s42, rule: pt-seq, uses: [s36, s41], pt: 'fact_1 |- pt[code_1]([output(A, C, Z) = 1]) = term_20 / term_22'}
      - {name: s43, rule: preterm, uses: [s42], with: ['term_25'], valid: 'fact_1 |- term_25 = term_20 / term_22'}
      - {name: s44, rule: where, valid: '|- group and 0 <= x < term_2'}
      - {name: s45, rule: resolution, uses: [s43, s44], valid: '|- term_25 - term_20 / term_22 = 0'}
      - {name: s46, rule: expectation, uses: [s45], with: ['true', '1', 'pt[code_1](P(output(A, C, Z) = 1))', 'term_26', 'P(true)'], valid: '|- pt[code_1](P(output(A, C, Z) = 1)) - P(true) * term_20 / term_22 = 0'}
      - {name: s47, rule: sum, with: ['index_1', '0', '1', 'term_29', '-1/7237005577332262213973186563042994240857116359379907606001950938285454250989', 'sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((-1 * x * k1 + k) mod term_2) mod p, k1, k) = 1]))'], valid: 'fact_1 |- term_27 = term_28 / term_2'}
      - {name: s48, rule: exchange, with: ['term_30'], valid: 'fact_1 |- term_30 = term_20'}
      - {name: s49, rule: congruence, uses: [s48], with: ['term_4 * part_1', 'part_1', 'sum[k = 0 .. term_1](sum[k1 = 0 .. term_1]([output(g^((k + -1 * x * k1) mod term_2) mod p, k1, k) = 1]))', 'term_21'], valid: 'fact_1 |- term_28 / term_2 = term_20 / term_2'}
      - {name: s50, rule: congruence, uses: [s47, s49], with: ['term_27 = part_2', 'part_2', 'term_4 * term_28', 'term_4 * term_20'], valid: 'fact_1 |- term_27 = term_20 / term_2'}
      - {name: s51, rule: congruence, uses: [s50], with: ['term_4 * part_2', 'part_2', 'term_29', 'term_4 * term_20'], valid: 'fact_1 |- term_27 / term_2 = term_20 / term_22'}
      - {name: s52, rule: pt-sample, uses: [s51], pt: 'fact_1 |- pt[Z <-$ uniform(0, term_1)](term_31 / term_2) = term_20 / term_22'}
      - {name: s53, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s54, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s55, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s56, rule: congruence, uses: [s53], with: ['any_6^any_4 mod any_1', 'any_6', 'any_2 mod any_1', 'any_3 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- (any_2 mod any_1)^any_4 mod any_1 = (any_3 mod any_1)^any_4 mod any_1'}
      - {name: s57, rule: power-residue, with: ['any_2', 'any_1', 'any_4'], valid: '|- (any_2 mod any_1)^any_4 mod any_1 = any_2^any_4 mod any_1'}
      - {name: s58, rule: power-residue, with: ['any_3', 'any_1', 'any_4'], valid: '|- (any_3 mod any_1)^any_4 mod any_1 = any_3^any_4 mod any_1'}
      - {name: s59, rule: congruence, uses: [s56, s57, s58], with: ['1 * hole_2 - hole_3 + 1 * hole_4', 'hole_2', '(any_2 mod any_1)^any_4 mod any_1', '(any_3 mod any_1)^any_4 mod any_1', 'hole_3', '(any_2 mod any_1)^any_4 mod any_1', 'any_2^any_4 mod any_1', 'hole_4', '(any_3 mod any_1)^any_4 mod any_1', 'any_3^any_4 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_32 = 0'}
      - {name: s60, rule: instance, uses: [s55, s59], with: ['any_1', 'any_1', 'any_2', 'term_32'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_32 mod any_1 = 0'}
      - {name: s61, rule: instance, uses: [s60], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'term_2 - index_1'], valid: '|- ((key^(term_2 - index_1) mod p) - ((g^x)^(term_2 - index_1) mod p)) mod p = 0'}
      - {name: s62, rule: instance, uses: [s54, s61], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'power[key](term_2 - index_1) - power[g^x](term_2 - index_1)', 'any_4', '1', 'any_5', '1 * 1 * power[g](Z)'], valid: '|- (0 + (1 * 1 * g^Z) * (key^(term_2 - index_1) - (g^x)^(term_2 - index_1))) mod p = 0'}
      - {name: s63, rule: integer-power, with: ['power[any_2](any_4)', 'any_5'], valid: 'any_5 >= 0 |- power[any_2^any_4](any_5) = power[any_2](any_4)^any_5'}
      - {name: s64, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s65, rule: congruence, uses: [s64], with: ['hole_2^any_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4)^any_5 = (any_2^any_4)^any_5'}
      - {name: s66, rule: power-power, with: ['any_2', 'any_4', 'any_5'], valid: '|- (any_2^any_4)^any_5 = any_2^(any_4 * any_5)'}
      - {name: s67, rule: product, with: ['any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 * any_5 >= 0'}
      - {name: s68, rule: integer-power, uses: [s67], with: ['any_2', 'any_4 * any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 * any_5) = any_2^(any_4 * any_5)'}
      - {name: s69, rule: congruence, uses: [s63, s65, s66, s68], with: ['1 * hole_2 + 1 * hole_3 + 1 * hole_4 - hole_5', 'hole_2', 'power[any_2^any_4](any_5)', 'power[any_2](any_4)^any_5', 'hole_3', 'power[any_2](any_4)^any_5', '(any_2^any_4)^any_5', 'hole_4', '(any_2^any_4)^any_5', 'any_2^(any_4 * any_5)', 'hole_5', 'power[any_2](any_4 * any_5)', 'any_2^(any_4 * any_5)'], valid: 'any_5 >= 0, any_4 >= 0 |- term_33 = 0'}
      - {name: s70, rule: instance, uses: [s55, s69], with: ['any_1', 'any_1', 'any_2', 'term_33'], valid: 'any_5 >= 0, any_4 >= 0 |- term_33 mod any_1 = 0'}
      - {name: s71, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'term_2 - index_1'], valid: 'term_2 - index_1 >= 0, x >= 0 |- ((g^x)^(term_2 - index_1) + -1 * g^(x * (term_2 - index_1))) mod p = 0'}
      - {name: s72, rule: instance, uses: [s54, s62, s71], with: ['any_1', 'p', 'any_2', 'term_34 - power[g](Z) * power[g^x](term_2 - index_1)', 'any_3', 'power[g^x](term_2 - index_1) - power[g](term_2 * x - x * index_1)', 'any_4', '1', 'any_5', '1 * 1 * power[g](Z)'], valid: 'term_2 - index_1 >= 0, x >= 0 |- (1 * (term_34 - g^Z * (g^x)^(term_2 - index_1)) + (1 * 1 * g^Z) * ((g^x)^(term_2 - index_1) - g^(term_2 * x - x * index_1))) mod p = 0'}
      - {name: s73, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s75, rule: integer-power, uses: [s74], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s76, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s77, rule: congruence, uses: [s64, s73, s75, s76], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s78, rule: instance, uses: [s55, s77], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s79, rule: instance, uses: [s78], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'Z', 'any_5', 'term_2 * x - x * index_1'], valid: 'Z >= 0, term_2 * x >= x * index_1 |- (-1 * g^(Z + (term_2 * x - x * index_1)) + term_35) mod p = 0'}
      - {name: s80, rule: instance, uses: [s54, s72, s79], with: ['any_1', 'p', 'any_2', 'term_34 - term_35', 'any_3', 'term_35 - term_36', 'any_4', '1', 'any_5', '1'], valid: 'term_2 - index_1 >= 0, x >= 0, Z >= 0, term_2 * x >= x * index_1 |- (1 * (term_34 - term_35) + 1 * (term_35 - term_36)) mod p = 0'}
      - {name: s81, rule: division, with: ['any_4', 'any_3'], valid: 'any_3 > 0 |- term_37 = any_4 and (any_4 mod any_3 >= 0 and any_4 mod any_3 < any_3)'}
      - {name: s82, rule: arithmetic, with: ['1', '1'], valid: 'any_3 > 0 |- any_3 >= 0'}
      - {name: s83, rule: product, with: ['any_3', '-1 - any_4 div any_3'], valid: 'any_3 >= 0, -(any_4 div any_3) - 1 >= 0 |- any_3 * (-(any_4 div any_3) - 1) >= 0'}
      - {name: s84, rule: product, with: ['any_3', 'any_4 div any_3'], valid: 'any_3 >= 0, any_4 div any_3 >= 0 |- any_3 * (any_4 div any_3) >= 0'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'any_4 >= 0, term_37 = any_4, any_4 mod any_3 < any_3 |- any_3 * (-(any_4 div any_3) - 1) < 0'}
      - {name: s86, rule: resolution, valid: 'any_4 = any_5 |- any_4 = any_5'}
      - {name: s87, rule: congruence, uses: [s86], with: ['power[any_2](any_6)', 'any_6', 'any_4', 'any_5'], valid: 'any_4 = any_5 |- power[any_2](any_4) = power[any_2](any_5)'}
      - {name: s88, rule: instance, uses: [s55, s87], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - power[any_2](any_5)'], valid: 'any_4 = any_5 |- (any_2^any_4 - any_2^any_5) mod any_1 = 0'}
      - {name: s89, rule: instance, uses: [s88], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_4', 'any_5', 'term_37'], valid: 'any_4 = term_37 |- term_38 mod any_1 = 0'}
      - {name: s90, rule: instance, uses: [s54, s89], with: ['any_1', 'any_1', 'any_2', '0', 'any_3', 'term_38', 'any_4', '1', 'any_5', '1'], valid: 'any_4 = term_37 |- (0 + 1 * term_38) mod any_1 = 0'}
      - {name: s91, rule: instance, uses: [s78], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3 * (any_4 div any_3)', 'any_5', 'any_4 mod any_3'], valid: 'any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- term_39 mod any_1 = 0'}
      - {name: s92, rule: instance, uses: [s54, s91], with: ['any_1', 'any_1', 'any_2', 'term_40', 'any_3', 'term_39', 'any_4', '1', 'any_5', '-1'], valid: 'term_40 mod any_1 = 0, any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- (1 * term_40 + -1 * term_39) mod any_1 = 0'}
      - {name: s93, rule: instance, uses: [s70], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3', 'any_5', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0, any_3 >= 0 |- term_41 mod any_1 = 0'}
      - {name: s94, rule: instance, uses: [s54, s93], with: ['any_1', 'any_1', 'any_2', 'term_42', 'any_3', 'term_41', 'any_4', '1', 'any_5', '-power[any_2](any_4 mod any_3)'], valid: 'term_42 mod any_1 = 0, any_4 div any_3 >= 0, any_3 >= 0 |- (1 * term_42 + -any_2^(any_4 mod any_3) * term_41) mod any_1 = 0'}
      - {name: s95, rule: instance, uses: [s60], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_3)', 'any_3', '1', 'any_4', 'any_4 div any_3'], valid: '(any_2^any_3 - 1) mod any_1 = 0 |- term_43 mod any_1 = 0'}
      - {name: s96, rule: instance, uses: [s54, s95], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_44', 'any_3', 'term_43', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: '(any_2^any_4 - term_44) mod any_1 = 0, (any_2^any_3 - 1) mod any_1 = 0 |- (1 * (any_2^any_4 - term_44) + any_2^(any_4 mod any_3) * term_43) mod any_1 = 0'}
      - {name: s97, rule: integer-power, with: ['1', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0 |- power[1](any_4 div any_3) = 1^(any_4 div any_3)'}
      - {name: s98, rule: instance, uses: [s55, s97], with: ['any_1', 'any_1', 'any_2', '-1 + power[1](any_4 div any_3)'], valid: 'any_4 div any_3 >= 0 |- (1^(any_4 div any_3) - 1) mod any_1 = 0'}
      - {name: s99, rule: instance, uses: [s54, s98], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_44 + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1)', 'any_3', '-1 + power[1](any_4 div any_3)', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: 'term_45 mod any_1 = 0, any_4 div any_3 >= 0 |- (1 * term_45 + any_2^(any_4 mod any_3) * (1^(any_4 div any_3) - 1)) mod any_1 = 0'}
      - {name: s100, rule: resolution, uses: [s81, s82, s83, s84, s85, s90, s92, s94, s96, s99], valid: '(any_2^any_3 - 1) mod any_1 = 0, any_3 > 0, any_4 >= 0 |- (any_2^any_4 - any_2^(any_4 mod any_3)) mod any_1 = 0'}
      - {name: s101, rule: instance, uses: [s55], with: ['any_1', 'p', 'any_2', '-1 + (g^term_2 mod p)'], valid: '(g^term_2 mod p) - 1 = 0 |- ((g^term_2 mod p) - 1) mod p = 0'}
      - {name: s102, rule: instance, uses: [s54, s101, s101], with: ['any_1', 'p', 'any_2', '-1 + g^term_2', 'any_3', '-1 + g^term_2', 'any_4', '1', 'any_5', '0'], valid: '(g^term_2 mod p) - 1 = 0 |- (1 * (g^term_2 - 1) + 0 * (g^term_2 - 1)) mod p = 0'}
      - {name: s103, rule: instance, uses: [s100, s102], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_2 * x + Z - x * index_1'], valid: 'term_2 * x + Z >= x * index_1, (g^term_2 mod p) - 1 = 0 |- (term_36 - g^((term_2 * x + Z - x * index_1) mod term_2)) mod p = 0'}
      - {name: s104, rule: instance, uses: [s54, s80, s103], with: ['any_1', 'p', 'any_2', 'term_34 - term_36', 'any_3', 'term_36 - power[g]((Z - x * index_1) mod term_2)', 'any_4', '1', 'any_5', '1'], valid: 'term_2 - index_1 >= 0, x >= 0, Z >= 0, term_2 * x >= x * index_1, term_2 * x + Z >= x * index_1, (g^term_2 mod p) - 1 = 0 |- (1 * (term_34 - term_36) + 1 * (term_36 - g^((Z - x * index_1) mod term_2))) mod p = 0'}
      - {name: s105, rule: instance, uses: [s53, s104], with: ['any_1', 'p', 'any_2', 'term_34', 'any_3', 'power[g]((Z - x * index_1) mod term_2)'], valid: 'term_2 - index_1 >= 0, x >= 0, Z >= 0, term_2 * x >= x * index_1, term_2 * x + Z >= x * index_1, (g^term_2 mod p) - 1 = 0 |- term_34 mod p = term_46'}
      - {name: s106, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= term_1 |- index_1 <= term_2'}
      - {name: s107, rule: resolution, uses: [s106], valid: 'fact_8 |- index_1 < 7237005577332262213973186563042994240857116359379907606001950938285454250990'}
      - {name: s108, rule: resolution, uses: [s44], valid: 'fact_8 |- x >= 0'}
      - {name: s109, rule: resolution, valid: 'fact_8 |- Z >= 0'}
      - {name: s110, rule: product, with: ['term_1 - index_1', 'x'], valid: 'term_1 >= index_1, x >= 0 |- (term_1 - index_1) * x >= 0'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: '(term_1 - index_1) * x >= 0, x * index_1 >= term_2 * x + 1, x >= 0 |-'}
      - {name: s112, rule: resolution, uses: [s110, s111], valid: 'term_1 >= index_1, x >= 0, x * index_1 >= term_2 * x + 1 |-'}
      - {name: s113, rule: resolution, uses: [s44, s112], valid: 'fact_8 |- term_2 * x >= x * index_1'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '(term_1 - index_1) * x >= 0, x * index_1 >= term_2 * x + 1 + Z, x >= 0, Z >= 0 |-'}
      - {name: s115, rule: resolution, uses: [s110, s114], valid: 'term_1 >= index_1, x >= 0, x * index_1 >= term_2 * x + 1 + Z, Z >= 0 |-'}
      - {name: s116, rule: resolution, uses: [s44, s115], valid: 'fact_8 |- term_2 * x + Z >= x * index_1'}
      - {name: s117, rule: resolution, uses: [s44], valid: 'fact_8 |- g^term_2 mod p = 1'}
      - {name: s118, rule: resolution, uses: [s105, s107, s108, s109, s113, s116, s117], valid: 'fact_8 |- term_34 mod p = term_46'}
      - {name: s119, rule: congruence, uses: [s118], with: ['[output(part_1, index_1, Z) = 1]', 'part_1', 'term_34 mod p', 'term_46'], valid: 'fact_8 |- [output(term_34 mod p, index_1, Z) = 1] = [output(term_46, index_1, Z) = 1]'}
      - {name: s120, rule: sum, uses: [s119], with: ['index_1', '0', '1', 'term_48', '-1', 'term_49'], valid: 'Z >= 0 and Z < term_2 |- term_47 = term_31'}
      - {name: s121, rule: congruence, uses: [s120], with: ['term_4 * part_1', 'part_1', 'term_48', 'term_49'], valid: 'Z >= 0 and Z < term_2 |- term_47 / term_2 = term_31 / term_2'}
      - {name: s122, rule: pt-sample, uses: [s121], pt: 'Z >= 0 and Z < term_2 |- pt[C <-$ uniform(0, term_1)]([output(g^Z * key^(term_2 - C) mod p, C, Z) = 1]) = term_31 / term_2'}
      - {name: s123, rule: pt-assign, pt: '|- pt[A <- g^Z * key^(term_2 - C) mod p]([output(A, C, Z) = 1]) = [output(g^Z * key^(term_2 - C) mod p, C, Z) = 1]'}
      - {name: s124, rule: pt-seq, uses: [s122, s123], pt: 'Z >= 0 and Z < term_2 |- pt[C <-$ uniform(0, term_1); A <- g^Z * key^(term_2 - C) mod p]([output(A, C, Z) = 1]) = term_31 / term_2'}
      - {name: s125, rule: PAS, PHL_d: '{ forall k. 0 <= k <= term_1 -> k >= 0 and k < term_2 } Z <-$ uniform(0, term_1) { Z >= 0 and Z < term_2 }'}
      - {name: s126, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= term_2) and not (k >= 0 and not (k >= term_2)))'], valid: 'not (term_50 >= 0 and not (term_50 >= term_2) and not (term_50 >= 0 and not (term_50 >= term_2))) |- forall k. k < 0 or k >= term_2 or k >= 0 and k < term_2'}
      - {name: s127, rule: resolution, uses: [s126], valid: '|- forall k. 0 <= k <= term_1 -> k >= 0 and k < term_2'}
      - {name: s128, rule: CONS, uses: [s125, s127], PHL_d: '{ true } Z <-$ uniform(0, term_1) { Z >= 0 and Z < term_2 }'}
      - {name: s129, rule: CONS, uses: [s128], PHL_d: '{ fact_1 } Z <-$ uniform(0, term_1) { Z >= 0 and Z < term_2 }'}
      - {name: s130, rule: pt-seq, uses: [s52, s124, s129], pt: 'fact_1 |- pt[code_2]([output(A, C, Z) = 1]) = term_20 / term_22'}
      - {name: s131, rule: preterm, uses: [s130], with: ['term_51'], valid: 'fact_1 |- term_51 = term_20 / term_22'}
      - {name: s132, rule: resolution, uses: [s131, s44], valid: '|- term_51 - term_20 / term_22 = 0'}
      - {name: s133, rule: expectation, uses: [s132], with: ['true', '1', 'pt[code_2](P(output(A, C, Z) = 1))', 'term_26', 'P(true)'], valid: '|- pt[code_2](P(output(A, C, Z) = 1)) - P(true) * term_20 / term_22 = 0'}
      - {name: s134, rule: arithmetic, with: ['1', '-1', 'term_22'], valid: 'term_22 * pt[code_1](P(output(A, C, Z) = 1)) = P(true) * term_20, term_22 * pt[code_2](P(output(A, C, Z) = 1)) = P(true) * term_20 |- pt[code_1](P(output(A, C, Z) = 1)) >= pt[code_2](P(output(A, C, Z) = 1))'}
      - {name: s135, rule: trichotomy, with: ['term_52', '0'], valid: '|- term_52 < 0, pt[code_1](P(output(A, C, Z) = 1)) = pt[code_2](P(output(A, C, Z) = 1)), term_52 > 0'}
      - {name: s136, rule: arithmetic, with: ['-1', '1', 'term_22'], valid: 'term_22 * pt[code_1](P(output(A, C, Z) = 1)) = P(true) * term_20, term_22 * pt[code_2](P(output(A, C, Z) = 1)) = P(true) * term_20 |- pt[code_1](P(output(A, C, Z) = 1)) <= pt[code_2](P(output(A, C, Z) = 1))'}
      - {name: s137, rule: resolution, uses: [s46, s133, s134, s135, s136], valid: 'P(true) = 1 |- pt[code_1](P(output(A, C, Z) = 1)) = pt[code_2](P(output(A, C, Z) = 1))'}
      - {name: s138, rule: CONS, uses: [s1, s137], PHL: '{ P(true) = 1 } skip { pt[code_1](P(output(A, C, Z) = 1)) = pt[code_2](P(output(A, C, Z) = 1)) }'}
  # needs phl-certificate/2 for the rule 'power-residue'
  - name: pedersen_hides
    witness:
      definitions: |
        def term_71 = 4096^7237005577332262213973186563042994240857116359379907606001950938285454250989 mod 86844066927987146567678238756515930890285396312558891272023411259425451011869;
      parameters: {g: '4096', p: '86844066927987146567678238756515930890285396312558891272023411259425451011869', x: '1', m: '0', 'n': '0'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: evaluation, valid: '|- term_71 = 1'}
        - {name: s2, rule: resolution, uses: [s1], valid: '|- ((true and term_71 = 1) and true and true and true) and true'}
    definitions: |
      logical any_2, any_3, any_1, any_4, any_5, any_6, hole_6, index_1, part_1, part_3;
      logical index_2, part_4;
      real hole_2, hole_3, hole_4, hole_5, part_2;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def term_2 = pt[R <-$ uniform(0, term_1)](P(output(g^m * key^R mod p, 0, 0) = 1));
      def term_3 = pt[R <-$ uniform(0, term_1)](P(output(g^n * key^R mod p, 0, 0) = 1));
      def term_4 = (any_2^any_4 mod any_1) - (any_3^any_4 mod any_1);
      def term_5 = power[key](index_1) - power[g^x](index_1);
      def term_6 = power[any_2^any_4](any_5) - power[any_2](any_4 * any_5);
      def term_7 = power[g^x](index_1) - power[g](x * index_1);
      def term_8 = any_3 * (any_4 div any_3) + (any_4 mod any_3);
      def term_9 = power[any_2](any_4) + -1 * power[any_2](term_8);
      def term_10 = -1 * power[any_2](term_8) + power[any_2](any_3 * (any_4 div any_3)) * power[any_2](any_4 mod any_3);
      def term_11 = power[any_2](any_4) - power[any_2]((any_4 mod any_3) + any_3 * (any_4 div any_3));
      def term_12 = power[any_2^any_3](any_4 div any_3) - power[any_2](any_3 * (any_4 div any_3));
      def term_13 = power[any_2](any_4) - power[any_2](any_4 mod any_3) * power[any_2](any_3 * (any_4 div any_3));
      def term_14 = ((any_2^any_3)^(any_4 div any_3) mod any_1) - (1^(any_4 div any_3) mod any_1);
      def term_15 = power[any_2](any_4 mod any_3) * power[any_2^any_3](any_4 div any_3);
      def term_16 = power[any_2](any_4) + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - term_15 - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1);
      def term_17 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_18 = power[g](m + x * index_1) - power[g]((m + x * index_1) mod term_17);
      def term_19 = g^((m + x * index_1) mod term_17) mod p;
      def fact_1 = g^term_17 mod p = 1 and g >= 2 and p > g and x >= 1 and x < term_17 and m >= 0 and m < term_17 and n >= 0 and n < term_17;
      def fact_2 = fact_1 and 0 <= index_1 <= term_1;
      def term_20 = sum[k = 0 .. term_1]([output(key^k * g^m mod p, 0, 0) = 1]);
      def term_21 = sum[k = 0 .. term_1]([output(g^((m + x * k) mod term_17) mod p, 0, 0) = 1]);
      def fact_3 = (m + x * index_1) mod term_17 >= 0 and (m + x * index_1) mod term_17 < term_17;
      def fact_4 = 0 <= (m + x * index_1) mod term_17 <= term_1;
      def fact_5 = fact_2 and (m + x * index_1) mod term_17 = index_2;
      def term_22 = x^7237005577332262213973186563042994240857116359379907606001950938285454250987;
      def term_23 = 1201637980794522450785339785584886435339694788621483;
      def term_24 = 20748242013240067567971023857804510240685646437046396853099;
      def term_25 = -1/7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_26 = (index_1 + m * term_22 - index_2 * term_22) mod term_17;
      def term_27 = (index_2 * term_22 - m * term_22) mod term_17;
      def term_28 = (-(m * term_22) + ((m + x * index_1) mod term_17) * term_22) mod term_17;
      def term_29 = [0 <= term_28 <= term_1 and true and (m + x * term_28) mod term_17 = (m + x * index_1) mod term_17] * [output(g^((m + x * term_28) mod term_17) mod p, 0, 0) = 1];
      def term_30 = [output(term_19, 0, 0) = 1] * [index_1 >= 0 and index_1 < term_17];
      def term_31 = [0 <= index_1 <= term_1 and true and (m + x * index_1) mod term_17 = (m + x * index_1) mod term_17];
      def term_32 = (index_1 * term_22 - m * term_22) mod term_17;
      def term_33 = (m + x * index_1 * term_22 - x * m * term_22) mod term_17;
      def term_34 = [0 <= term_32 <= term_1 and true and (m + x * term_32) mod term_17 = index_1];
      def term_35 = term_34 * [output(g^((m + x * term_32) mod term_17) mod p, 0, 0) = 1];
      def term_36 = part_1 * [output(g^((m + x * term_32) mod term_17) mod p, 0, 0) = 1];
      def term_37 = sum[k = 0 .. term_1](1 * [output(g^((m + x * k) mod term_17) mod p, 0, 0) = 1]);
      def term_38 = sum[k = 0 .. term_1]([(k * term_22 - m * term_22) mod term_17 >= 0 and (k * term_22 - m * term_22) mod term_17 < term_17 and k = (m + x * k * term_22 - x * m * term_22) mod term_17] * [output(g^((m + x * k * term_22 - x * m * term_22) mod term_17) mod p, 0, 0) = 1]);
      def term_39(k) = (-(m * term_22) + k * term_22) mod term_17;
      def term_40 = [term_32 >= 0 and term_32 < term_17 and index_1 = term_33] * [output(g^term_33 mod p, 0, 0) = 1];
      def term_41 = [index_1 = index_1 mod term_17] * [output(g^(index_1 mod term_17) mod p, 0, 0) = 1];
      def term_42 = [part_1 = 1 and part_3 != 1 and index_1 = part_4] * [output(g^part_4 mod p, 0, 0) = 1];
      def term_43 = [output(g^index_1 mod p, 0, 0) = 1];
      def term_44 = sum[k = 0 .. term_1]([output(g^k mod p, 0, 0) = 1]);
      def term_45 = sum[k = 0 .. term_1]([term_39(k) >= 0 and not (term_39(k) >= term_17) and k + -1 * ((m - x * m * term_22 + x * k * term_22) mod term_17) = 0] * [output(g^((m - x * m * term_22 + x * k * term_22) mod term_17) mod p, 0, 0) = 1]);
      def term_46 = 1/7237005577332262213973186563042994240857116359379907606001950938285454250989 * part_1;
      def term_47 = pt[R <-$ uniform(0, term_1)]([output(g^m * key^R mod p, 0, 0) = 1]);
      def term_48 = power[g](n + x * index_1) - power[g]((n + x * index_1) mod term_17);
      def term_49 = g^((n + x * index_1) mod term_17) mod p;
      def term_50 = sum[k = 0 .. term_1]([output(key^k * g^n mod p, 0, 0) = 1]);
      def term_51 = sum[k = 0 .. term_1]([output(g^((n + x * k) mod term_17) mod p, 0, 0) = 1]);
      def fact_6 = (n + x * index_1) mod term_17 >= 0 and (n + x * index_1) mod term_17 < term_17;
      def fact_7 = 0 <= (n + x * index_1) mod term_17 <= term_1;
      def fact_8 = fact_2 and index_2 = (n + x * index_1) mod term_17;
      def term_52 = (index_1 + n * term_22 - index_2 * term_22) mod term_17;
      def term_53 = (index_2 * term_22 - n * term_22) mod term_17;
      def term_54 = (((n + x * index_1) mod term_17) * term_22 - n * term_22) mod term_17;
      def term_55 = [0 <= term_54 <= term_1 and true and (n + x * term_54) mod term_17 = (n + x * index_1) mod term_17] * [output(g^((n + x * term_54) mod term_17) mod p, 0, 0) = 1];
      def term_56 = [index_1 >= 0 and index_1 < term_17] * [output(term_49, 0, 0) = 1];
      def term_57 = [0 <= index_1 <= term_1 and true and (n + x * index_1) mod term_17 = (n + x * index_1) mod term_17];
      def term_58 = (index_1 * term_22 - n * term_22) mod term_17;
      def term_59 = (n + x * index_1 * term_22 - x * n * term_22) mod term_17;
      def term_60 = [0 <= term_58 <= term_1 and true and (n + x * term_58) mod term_17 = index_1];
      def term_61 = term_60 * [output(g^((n + x * term_58) mod term_17) mod p, 0, 0) = 1];
      def term_62 = part_1 * [output(g^((n + x * term_58) mod term_17) mod p, 0, 0) = 1];
      def term_63 = sum[k = 0 .. term_1](1 * [output(g^((n + x * k) mod term_17) mod p, 0, 0) = 1]);
      def term_64(k) = (k * term_22 - n * term_22) mod term_17;
      def term_65(k) = (n + x * k * term_22 - x * n * term_22) mod term_17;
      def term_66 = sum[k = 0 .. term_1]([term_64(k) >= 0 and term_64(k) < term_17 and k = term_65(k)] * [output(g^term_65(k) mod p, 0, 0) = 1]);
      def term_67 = [term_58 >= 0 and term_58 < term_17 and index_1 = term_59] * [output(g^term_59 mod p, 0, 0) = 1];
      def term_68 = sum[k = 0 .. term_1]([term_64(k) >= 0 and not (term_64(k) >= term_17) and k + -1 * term_65(k) = 0] * [output(g^term_65(k) mod p, 0, 0) = 1]);
      def term_69 = pt[R <-$ uniform(0, term_1)]([output(key^R * g^n mod p, 0, 0) = 1]);
      def term_70 = pt[R <-$ uniform(0, term_1)](P(output(key^R * g^n mod p, 0, 0) = 1));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_2 = term_3 } skip { term_2 = term_3 }'}
      - {name: s2, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s3, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s4, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s5, rule: congruence, uses: [s2], with: ['any_6^any_4 mod any_1', 'any_6', 'any_2 mod any_1', 'any_3 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- (any_2 mod any_1)^any_4 mod any_1 = (any_3 mod any_1)^any_4 mod any_1'}
      - {name: s6, rule: power-residue, with: ['any_2', 'any_1', 'any_4'], valid: '|- (any_2 mod any_1)^any_4 mod any_1 = any_2^any_4 mod any_1'}
      - {name: s7, rule: power-residue, with: ['any_3', 'any_1', 'any_4'], valid: '|- (any_3 mod any_1)^any_4 mod any_1 = any_3^any_4 mod any_1'}
      - {name: s8, rule: congruence, uses: [s5, s6, s7], with: ['1 * hole_2 - hole_3 + 1 * hole_4', 'hole_2', '(any_2 mod any_1)^any_4 mod any_1', '(any_3 mod any_1)^any_4 mod any_1', 'hole_3', '(any_2 mod any_1)^any_4 mod any_1', 'any_2^any_4 mod any_1', 'hole_4', '(any_3 mod any_1)^any_4 mod any_1', 'any_3^any_4 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_4 = 0'}
      - {name: s9, rule: instance, uses: [s4, s8], with: ['any_1', 'any_1', 'any_2', 'term_4'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_4 mod any_1 = 0'}
      - {name: s10, rule: instance, uses: [s9], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'index_1'], valid: '|- ((key^index_1 mod p) - ((g^x)^index_1 mod p)) mod p = 0'}
      - {name: s11, rule: instance, uses: [s3, s10], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'term_5', 'any_4', '1', 'any_5', '1 * 1 * power[g](m)'], valid: '|- (0 + (1 * 1 * g^m) * term_5) mod p = 0'}
      - {name: s12, rule: integer-power, with: ['power[any_2](any_4)', 'any_5'], valid: 'any_5 >= 0 |- power[any_2^any_4](any_5) = power[any_2](any_4)^any_5'}
      - {name: s13, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s14, rule: congruence, uses: [s13], with: ['hole_2^any_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4)^any_5 = (any_2^any_4)^any_5'}
      - {name: s15, rule: power-power, with: ['any_2', 'any_4', 'any_5'], valid: '|- (any_2^any_4)^any_5 = any_2^(any_4 * any_5)'}
      - {name: s16, rule: product, with: ['any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 * any_5 >= 0'}
      - {name: s17, rule: integer-power, uses: [s16], with: ['any_2', 'any_4 * any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 * any_5) = any_2^(any_4 * any_5)'}
      - {name: s18, rule: congruence, uses: [s12, s14, s15, s17], with: ['1 * hole_2 + 1 * hole_3 + 1 * hole_4 - hole_5', 'hole_2', 'power[any_2^any_4](any_5)', 'power[any_2](any_4)^any_5', 'hole_3', 'power[any_2](any_4)^any_5', '(any_2^any_4)^any_5', 'hole_4', '(any_2^any_4)^any_5', 'any_2^(any_4 * any_5)', 'hole_5', 'power[any_2](any_4 * any_5)', 'any_2^(any_4 * any_5)'], valid: 'any_5 >= 0, any_4 >= 0 |- term_6 = 0'}
      - {name: s19, rule: instance, uses: [s4, s18], with: ['any_1', 'any_1', 'any_2', 'term_6'], valid: 'any_5 >= 0, any_4 >= 0 |- term_6 mod any_1 = 0'}
      - {name: s20, rule: instance, uses: [s19], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'index_1'], valid: 'index_1 >= 0, x >= 0 |- term_7 mod p = 0'}
      - {name: s21, rule: instance, uses: [s3, s11, s20], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](index_1) - power[g](m) * power[g^x](index_1)', 'any_3', 'term_7', 'any_4', '1', 'any_5', '1 * 1 * power[g](m)'], valid: 'index_1 >= 0, x >= 0 |- (1 * (g^m * key^index_1 - g^m * (g^x)^index_1) + (1 * 1 * g^m) * term_7) mod p = 0'}
      - {name: s22, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s24, rule: integer-power, uses: [s23], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s25, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s26, rule: congruence, uses: [s13, s22, s24, s25], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s27, rule: instance, uses: [s4, s26], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s28, rule: instance, uses: [s27], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'm', 'any_5', 'x * index_1'], valid: 'm >= 0, x * index_1 >= 0 |- (-g^(m + x * index_1) + g^m * g^(x * index_1)) mod p = 0'}
      - {name: s29, rule: instance, uses: [s3, s21, s28], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](index_1) - power[g](m) * power[g](x * index_1)', 'any_3', 'power[g](m) * power[g](x * index_1) - power[g](m + x * index_1)', 'any_4', '1', 'any_5', '1'], valid: 'index_1 >= 0, x >= 0, m >= 0, x * index_1 >= 0 |- (1 * (g^m * key^index_1 - g^m * g^(x * index_1)) + 1 * (g^m * g^(x * index_1) - g^(m + x * index_1))) mod p = 0'}
      - {name: s30, rule: division, with: ['any_4', 'any_3'], valid: 'any_3 > 0 |- term_8 = any_4 and (any_4 mod any_3 >= 0 and any_4 mod any_3 < any_3)'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'any_3 > 0 |- any_3 >= 0'}
      - {name: s32, rule: product, with: ['any_3', '-1 - any_4 div any_3'], valid: 'any_3 >= 0, -(any_4 div any_3) - 1 >= 0 |- any_3 * (-(any_4 div any_3) - 1) >= 0'}
      - {name: s33, rule: product, with: ['any_3', 'any_4 div any_3'], valid: 'any_3 >= 0, any_4 div any_3 >= 0 |- any_3 * (any_4 div any_3) >= 0'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'any_4 >= 0, term_8 = any_4, any_4 mod any_3 < any_3 |- any_3 * (-(any_4 div any_3) - 1) < 0'}
      - {name: s35, rule: resolution, valid: 'any_4 = any_5 |- any_4 = any_5'}
      - {name: s36, rule: congruence, uses: [s35], with: ['power[any_2](any_6)', 'any_6', 'any_4', 'any_5'], valid: 'any_4 = any_5 |- power[any_2](any_4) = power[any_2](any_5)'}
      - {name: s37, rule: instance, uses: [s4, s36], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - power[any_2](any_5)'], valid: 'any_4 = any_5 |- (any_2^any_4 - any_2^any_5) mod any_1 = 0'}
      - {name: s38, rule: instance, uses: [s37], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_4', 'any_5', 'term_8'], valid: 'any_4 = term_8 |- term_9 mod any_1 = 0'}
      - {name: s39, rule: instance, uses: [s3, s38], with: ['any_1', 'any_1', 'any_2', '0', 'any_3', 'term_9', 'any_4', '1', 'any_5', '1'], valid: 'any_4 = term_8 |- (0 + 1 * term_9) mod any_1 = 0'}
      - {name: s40, rule: instance, uses: [s27], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3 * (any_4 div any_3)', 'any_5', 'any_4 mod any_3'], valid: 'any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- term_10 mod any_1 = 0'}
      - {name: s41, rule: instance, uses: [s3, s40], with: ['any_1', 'any_1', 'any_2', 'term_11', 'any_3', 'term_10', 'any_4', '1', 'any_5', '-1'], valid: 'term_11 mod any_1 = 0, any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- (1 * term_11 + -1 * term_10) mod any_1 = 0'}
      - {name: s42, rule: instance, uses: [s19], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3', 'any_5', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0, any_3 >= 0 |- term_12 mod any_1 = 0'}
      - {name: s43, rule: instance, uses: [s3, s42], with: ['any_1', 'any_1', 'any_2', 'term_13', 'any_3', 'term_12', 'any_4', '1', 'any_5', '-power[any_2](any_4 mod any_3)'], valid: 'term_13 mod any_1 = 0, any_4 div any_3 >= 0, any_3 >= 0 |- (1 * term_13 + -any_2^(any_4 mod any_3) * term_12) mod any_1 = 0'}
      - {name: s44, rule: instance, uses: [s9], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_3)', 'any_3', '1', 'any_4', 'any_4 div any_3'], valid: '(any_2^any_3 - 1) mod any_1 = 0 |- term_14 mod any_1 = 0'}
      - {name: s45, rule: instance, uses: [s3, s44], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_15', 'any_3', 'term_14', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: '(any_2^any_4 - term_15) mod any_1 = 0, (any_2^any_3 - 1) mod any_1 = 0 |- (1 * (any_2^any_4 - term_15) + any_2^(any_4 mod any_3) * term_14) mod any_1 = 0'}
      - {name: s46, rule: integer-power, with: ['1', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0 |- power[1](any_4 div any_3) = 1^(any_4 div any_3)'}
      - {name: s47, rule: instance, uses: [s4, s46], with: ['any_1', 'any_1', 'any_2', '-1 + power[1](any_4 div any_3)'], valid: 'any_4 div any_3 >= 0 |- (1^(any_4 div any_3) - 1) mod any_1 = 0'}
      - {name: s48, rule: instance, uses: [s3, s47], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_15 + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1)', 'any_3', '-1 + power[1](any_4 div any_3)', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: 'term_16 mod any_1 = 0, any_4 div any_3 >= 0 |- (1 * term_16 + any_2^(any_4 mod any_3) * (1^(any_4 div any_3) - 1)) mod any_1 = 0'}
      - {name: s49, rule: resolution, uses: [s30, s31, s32, s33, s34, s39, s41, s43, s45, s48], valid: '(any_2^any_3 - 1) mod any_1 = 0, any_3 > 0, any_4 >= 0 |- (any_2^any_4 - any_2^(any_4 mod any_3)) mod any_1 = 0'}
      - {name: s50, rule: instance, uses: [s4], with: ['any_1', 'p', 'any_2', '-1 + (g^term_17 mod p)'], valid: '(g^term_17 mod p) - 1 = 0 |- ((g^term_17 mod p) - 1) mod p = 0'}
      - {name: s51, rule: instance, uses: [s3, s50, s50], with: ['any_1', 'p', 'any_2', '-1 + g^term_17', 'any_3', '-1 + g^term_17', 'any_4', '1', 'any_5', '0'], valid: '(g^term_17 mod p) - 1 = 0 |- (1 * (g^term_17 - 1) + 0 * (g^term_17 - 1)) mod p = 0'}
      - {name: s52, rule: instance, uses: [s49, s51], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_17', 'any_4', 'm + x * index_1'], valid: 'm + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- term_18 mod p = 0'}
      - {name: s53, rule: instance, uses: [s3, s29, s52], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](index_1) - power[g](m + x * index_1)', 'any_3', 'term_18', 'any_4', '1', 'any_5', '1'], valid: 'index_1 >= 0, x >= 0, m >= 0, x * index_1 >= 0, m + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- (1 * (g^m * key^index_1 - g^(m + x * index_1)) + 1 * term_18) mod p = 0'}
      - {name: s54, rule: instance, uses: [s2, s53], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](index_1)', 'any_3', 'power[g]((m + x * index_1) mod term_17)'], valid: 'index_1 >= 0, x >= 0, m >= 0, x * index_1 >= 0, m + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- g^m * key^index_1 mod p = term_19'}
      - {name: s55, rule: resolution, valid: 'fact_2 |- index_1 >= 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1'], valid: 'x >= 1 |- x >= 0'}
      - {name: s57, rule: resolution, uses: [s56], valid: 'fact_2 |- x >= 0'}
      - {name: s58, rule: resolution, valid: 'fact_2 |- m >= 0'}
      - {name: s59, rule: product, with: ['x - 1', 'index_1'], valid: 'x >= 1, index_1 >= 0 |- (x - 1) * index_1 >= 0'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= 0, 0 >= x * index_1 + 1, (x - 1) * index_1 >= 0 |-'}
      - {name: s61, rule: resolution, uses: [s59, s60], valid: 'index_1 >= 0, 0 >= x * index_1 + 1, x >= 1 |-'}
      - {name: s62, rule: resolution, uses: [s61], valid: 'fact_2 |- x * index_1 >= 0'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= 0, 0 >= m + 1 + x * index_1, m >= 0, (x - 1) * index_1 >= 0 |-'}
      - {name: s64, rule: resolution, uses: [s59, s63], valid: 'index_1 >= 0, 0 >= m + 1 + x * index_1, m >= 0, x >= 1 |-'}
      - {name: s65, rule: resolution, uses: [s64], valid: 'fact_2 |- m + x * index_1 >= 0'}
      - {name: s66, rule: resolution, valid: 'fact_2 |- (g^term_17 mod p) - 1 = 0'}
      - {name: s67, rule: resolution, uses: [s54, s55, s57, s58, s62, s65, s66], valid: 'fact_2 |- g^m * key^index_1 mod p = term_19'}
      - {name: s68, rule: congruence, uses: [s67], with: ['[output(part_1, 0, 0) = 1]', 'part_1', 'g^m * key^index_1 mod p', 'term_19'], valid: 'fact_2 |- [output(g^m * key^index_1 mod p, 0, 0) = 1] = [output(term_19, 0, 0) = 1]'}
      - {name: s69, rule: sum, uses: [s68], with: ['index_1', '0', '1', 'term_20', '-1', 'term_21'], valid: 'fact_1 |- term_20 = term_21'}
      - {name: s70, rule: congruence, with: ['part_1 * [output(term_19, 0, 0) = 1]', 'part_1', '1', '0'], valid: 'fact_2 and false |- 1 * [output(term_19, 0, 0) = 1] = 0'}
      - {name: s71, rule: division, with: ['m + x * index_1', 'term_17'], valid: '|- fact_3'}
      - {name: s72, rule: resolution, uses: [s71], valid: 'fact_2 |- (m + x * index_1) mod term_17 >= 0'}
      - {name: s73, rule: resolution, uses: [s71], valid: 'fact_2 |- (m + x * index_1) mod term_17 < term_17'}
      - {name: s74, rule: congruence, uses: [s72, s73], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(m + x * index_1) mod term_17 >= 0]', '1', 'part_3', '[(m + x * index_1) mod term_17 >= term_17]', '0'], valid: 'fact_2 |- [fact_3] = 1'}
      - {name: s75, rule: resolution, valid: '|- true'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['[fact_4] = part_1', 'part_1', '1', '1'], valid: 'fact_2 |- fact_4'}
      - {name: s77, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= term_1'}
      - {name: s78, rule: quotient, uses: [s77], with: ['index_1', 'term_17', '0'], valid: 'fact_5 |- index_1 = index_1 mod term_17'}
      - {name: s79, rule: division, with: ['x * term_22', 'term_17'], valid: '|- x * term_22 mod term_17 >= 0 and x * term_22 mod term_17 < term_17'}
      - {name: s80, rule: arithmetic, with: ['1', '1'], valid: 'x * term_22 mod term_17 <= term_1 |- x * term_22 mod term_17 <= term_17'}
      - {name: s81, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s82, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s83, rule: pocklington, uses: [s81], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s84, rule: pocklington, uses: [s81], with: ['73', '2', '5'], valid: '|- prime(73)'}
      - {name: s85, rule: pocklington, uses: [s81], with: ['13', '2', '2'], valid: '|- prime(13)'}
      - {name: s86, rule: pocklington, uses: [s81, s82, s85], with: ['79', '2', '3', '3', '2', '13', '2'], valid: '|- prime(79)'}
      - {name: s87, rule: pocklington, uses: [s81], with: ['7', '2', '3'], valid: '|- prime(7)'}
      - {name: s88, rule: pocklington, uses: [s81, s87], with: ['953', '2', '3', '7', '3'], valid: '|- prime(953)'}
      - {name: s89, rule: pocklington, uses: [s81, s82, s87, s88], with: ['280183', '2', '3', '3', '2', '7', '2', '953', '2'], valid: '|- prime(280183)'}
      - {name: s90, rule: pocklington, uses: [s81, s89], with: ['207310763897', '2', '3', '280183', '2'], valid: '|- prime(207310763897)'}
      - {name: s91, rule: pocklington, uses: [s81, s82, s83, s84, s86, s90], with: ['143467341047279881', '2', '13', '3', '2', '5', '2', '73', '2', '79', '2', '207310763897', '2'], valid: '|- prime(143467341047279881)'}
      - {name: s92, rule: elliptic, uses: [s91], with: ['125544276593564517962607091', '143467341047279881', '0', '24188202675714354305580274', '104730040545018844929126949'], valid: '|- prime(125544276593564517962607091)'}
      - {name: s93, rule: elliptic, uses: [s92], with: ['1697673495764129556957063842261519473', '125544276593564517962607091', '0', '463943594799035729592208150495375830', '162300743764407021402155234781213730'], valid: '|- prime(1697673495764129556957063842261519473)'}
      - {name: s94, rule: elliptic, uses: [s93], with: ['term_23', '1697673495764129556957063842261519473', '0', '1011774936291998887602609366455339452851294310876315', '938267909099305159391844191521616235670287928078196'], valid: '|- prime(term_23)'}
      - {name: s95, rule: elliptic, uses: [s94], with: ['term_24', 'term_23', '0', '6194296234658149748084833959179277468262147376728593057238', '1680805803167356722299144562806972471688770203127246512799'], valid: '|- prime(term_24)'}
      - {name: s96, rule: elliptic, uses: [s95], with: ['term_17', 'term_24', '4795530580591393392202199735131642589075597972204706181851277648465860447685', '1023723602660236644734939382225293900242436774490744721079488884319213969169', '4378000563023179866186089049175611930462991159506304872379481445029007512801'], valid: '|- prime(term_17)'}
      - {name: s97, rule: division, with: ['x', 'term_17'], valid: '|- x = term_17 * (x div term_17) + (x mod term_17)'}
      - {name: s98, rule: arithmetic, with: ['1/7237005577332262213973186563042994240857116359379907606001950938285454250989', 'term_25', 'term_25', '1'], valid: 'x >= 1, x mod term_17 = 0, x = (x mod term_17) + term_17 * (x div term_17) |- x div term_17 >= 1'}
      - {name: s99, rule: arithmetic, with: ['1', '1', '1', 'term_17'], valid: 'x <= term_1, x mod term_17 = 0, x = (x mod term_17) + term_17 * (x div term_17) |- x div term_17 <= 0'}
      - {name: s100, rule: resolution, uses: [s97, s98, s99], valid: 'fact_1 |- x mod term_17 != 0'}
      - {name: s101, rule: instance, uses: [s3], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', '0', 'any_4', '-1', 'any_5', '0'], valid: 'any_2 mod any_1 = 0 |- (-any_2 + 0) mod any_1 = 0'}
      - {name: s102, rule: arithmetic, with: ['1', '1'], valid: 'any_2 < 0 |- -any_2 >= 0'}
      - {name: s103, rule: quotient, with: ['any_2', 'any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1 |- any_2 = any_2 mod any_1'}
      - {name: s104, rule: resolution, valid: 'any_2 mod any_1 = 0 |- any_2 mod any_1 = 0'}
      - {name: s105, rule: congruence, uses: [s103, s104], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', 'any_2', 'any_2 mod any_1', 'hole_3', 'any_2 mod any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1, any_2 mod any_1 = 0 |- any_2 = 0'}
      - {name: s106, rule: quotient, with: ['-any_2', 'any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1 |- -any_2 = -any_2 mod any_1'}
      - {name: s107, rule: resolution, valid: '-any_2 mod any_1 = 0 |- -any_2 mod any_1 = 0'}
      - {name: s108, rule: congruence, uses: [s106, s107], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', '-any_2', '-any_2 mod any_1', 'hole_3', '-any_2 mod any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1, -any_2 mod any_1 = 0 |- -any_2 = 0'}
      - {name: s109, rule: resolution, uses: [s101, s102, s105, s108], valid: 'any_2 mod any_1 = 0, any_2 < any_1, -any_2 < any_1 |- any_2 = 0'}
      - {name: s110, rule: instance, uses: [s27], with: ['any_1', 'term_17', 'any_2', 'x', 'any_3', 'x', 'any_4', '7237005577332262213973186563042994240857116359379907606001950938285454250987', 'any_5', '1'], valid: '|- (-x^term_1 + term_22 * x^1) mod term_17 = 0'}
      - {name: s111, rule: fermat, with: ['any_1', 'any_2'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- any_2^(any_1 - 1) mod any_1 = 1'}
      - {name: s112, rule: instance, uses: [s4, s111], with: ['any_1', 'any_1', 'any_2', '-1 + (any_2^(any_1 - 1) mod any_1)'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- ((any_2^(any_1 - 1) mod any_1) - 1) mod any_1 = 0'}
      - {name: s113, rule: instance, uses: [s112], with: ['any_1', 'term_17', 'any_2', 'x'], valid: 'prime(term_17), x mod term_17 != 0 |- ((x^term_1 mod term_17) - 1) mod term_17 = 0'}
      - {name: s114, rule: instance, uses: [s3, s113], with: ['any_1', 'term_17', 'any_2', '-1 + x^term_1', 'any_3', '0', 'any_4', 'x^0', 'any_5', '-1'], valid: 'prime(term_17), x mod term_17 != 0 |- (x^0 * (x^term_1 - 1) + 0) mod term_17 = 0'}
      - {name: s115, rule: instance, uses: [s3, s110, s114], with: ['any_1', 'term_17', 'any_2', 'x * term_22 - x^term_1', 'any_3', '-1 + x^term_1', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_17), x mod term_17 != 0 |- (1 * (x * term_22 - x^term_1) + 1 * (x^term_1 - 1)) mod term_17 = 0'}
      - {name: s116, rule: instance, uses: [s109, s115], with: ['any_1', 'term_17', 'any_2', '-1 + (x * term_22 mod term_17)'], valid: '(x * term_22 mod term_17) - 1 < term_17, -((x * term_22 mod term_17) - 1) < term_17, prime(term_17), x mod term_17 != 0 |- (x * term_22 mod term_17) - 1 = 0'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'x * term_22 mod term_17 >= 0 |- x * term_22 mod term_17 >= -7237005577332262213973186563042994240857116359379907606001950938285454250987'}
      - {name: s118, rule: resolution, uses: [s79, s80, s96, s100, s116, s117], valid: 'fact_1 |- x * term_22 mod term_17 = 1'}
      - {name: s119, rule: congruence, uses: [s118], with: ['(term_22 * (m - index_2) + index_1 * part_1) mod term_17', 'part_1', 'x * term_22 mod term_17', '1'], valid: 'fact_1 |- (term_22 * (m - index_2) + index_1 * (x * term_22 mod term_17)) mod term_17 = term_26'}
      - {name: s120, rule: resolution, valid: 'fact_5 |- (m + x * index_1) mod term_17 = index_2'}
      - {name: s121, rule: congruence, uses: [s120], with: ['term_22 * part_1 mod term_17', 'part_1', '((m + x * index_1) mod term_17) - index_2', '0'], valid: 'fact_5 |- term_22 * (((m + x * index_1) mod term_17) - index_2) mod term_17 = 0'}
      - {name: s122, rule: congruence, uses: [s119, s121], with: ['term_26 = part_2', 'part_2', '(m * term_22 + x * index_1 * term_22 - index_2 * term_22) mod term_17', '0'], valid: 'fact_5 |- term_26 = 0'}
      - {name: s123, rule: residue, uses: [s122], with: ['index_1', 'index_2 * term_22 - m * term_22', 'term_17'], valid: 'fact_5 |- index_1 mod term_17 = term_27'}
      - {name: s124, rule: congruence, uses: [s78, s123], with: ['index_1 = part_2', 'part_2', 'index_1 mod term_17', 'term_27'], valid: 'fact_5 |- index_1 = term_27'}
      - {name: s125, rule: instance, uses: [s124], with: ['index_2', '(m + x * index_1) mod term_17'], valid: 'fact_2 |- (((m + x * index_1) mod term_17) * term_22 - m * term_22) mod term_17 = index_1'}
      - {name: s126, rule: congruence, uses: [s125], with: ['[0 <= part_1 <= term_1 and true and (m + x * part_1) mod term_17 = (m + x * index_1) mod term_17] * [output(g^((m + x * part_1) mod term_17) mod p, 0, 0) = 1]', 'part_1', 'term_28', 'index_1'], valid: 'fact_2 |- term_29 = term_30'}
      - {name: s127, rule: congruence, with: ['part_1 * [output(term_19, 0, 0) = 1]', 'part_1', 'term_31', '1'], valid: 'fact_2 |- term_31 * [output(term_19, 0, 0) = 1] = [output(term_19, 0, 0) = 1]'}
      - {name: s128, rule: congruence, uses: [s126, s127], with: ['term_29 = part_2', 'part_2', 'term_30', '[output(term_19, 0, 0) = 1]'], valid: 'fact_2 |- term_29 = [output(term_19, 0, 0) = 1]'}
      - {name: s129, rule: congruence, with: ['term_36', 'part_1', 'term_34', '0'], valid: 'fact_2 and (term_32 < 0 or term_32 >= term_17 or index_1 != term_33) |- term_35 = 0'}
      - {name: s130, rule: congruence, with: ['term_36', 'part_1', 'term_34', '1'], valid: 'fact_2 and (term_32 >= 0 and term_32 < term_17 and index_1 = term_33) |- term_35 = [output(g^term_33 mod p, 0, 0) = 1]'}
      - {name: s131, rule: reindex, uses: [s70, s76, s125, s128, s129, s130], with: ['index_1', 'term_37', 'sum[k = 0 .. term_1]([0 <= term_39(k) <= term_1 and true and (m + x * term_39(k)) mod term_17 = k] * [output(g^((m + x * term_39(k)) mod term_17) mod p, 0, 0) = 1])', '(m + x * index_1) mod term_17', 'term_32'], valid: 'fact_1 |- term_37 = term_38'}
      - {name: s132, rule: division, with: ['-(m * term_22) + index_1 * term_22', 'term_17'], valid: '|- term_32 >= 0 and term_32 < term_17'}
      - {name: s133, rule: resolution, uses: [s132], valid: 'fact_2 |- term_32 >= 0'}
      - {name: s134, rule: resolution, uses: [s132], valid: 'fact_2 |- term_32 < term_17'}
      - {name: s135, rule: congruence, uses: [s118], with: ['(m + (index_1 - m) * part_1) mod term_17', 'part_1', 'x * term_22 mod term_17', '1'], valid: 'fact_2 |- (m + (index_1 - m) * (x * term_22 mod term_17)) mod term_17 = index_1 mod term_17'}
      - {name: s136, rule: congruence, uses: [s133, s134, s135], with: ['term_42', 'part_1', '[term_32 >= 0]', '1', 'part_3', '[term_32 >= term_17]', '0', 'part_4', 'term_33', 'index_1 mod term_17'], valid: 'fact_2 |- term_40 = term_41'}
      - {name: s137, rule: quotient, uses: [s77], with: ['index_1', 'term_17', '0'], valid: 'fact_2 |- index_1 mod term_17 = index_1'}
      - {name: s138, rule: congruence, uses: [s137], with: ['[index_1 = part_1] * [output(g^part_1 mod p, 0, 0) = 1]', 'part_1', 'index_1 mod term_17', 'index_1'], valid: 'fact_2 |- term_41 = term_43'}
      - {name: s139, rule: congruence, uses: [s136, s138], with: ['term_40 = part_2', 'part_2', 'term_41', 'term_43'], valid: 'fact_2 |- term_40 = term_43'}
      - {name: s140, rule: sum, uses: [s139], with: ['index_1', '0', '1', 'term_45', '-1', 'term_44'], valid: 'fact_1 |- term_38 = term_44'}
      - {name: s141, rule: congruence, uses: [s131, s140], with: ['term_21 = part_2', 'part_2', 'term_45', 'term_44'], valid: 'fact_1 |- term_21 = term_44'}
      - {name: s142, rule: congruence, uses: [s69, s141], with: ['term_20 = part_2', 'part_2', 'term_21', 'term_44'], valid: 'fact_1 |- term_20 = term_44'}
      - {name: s143, rule: congruence, uses: [s142], with: ['term_46', 'part_1', 'term_20', 'term_44'], valid: 'fact_1 |- term_20 / term_17 = term_44 / term_17'}
      - {name: s144, rule: pt-sample, uses: [s143], pt: 'fact_1 |- pt[R <-$ uniform(0, term_1)]([output(g^m * key^R mod p, 0, 0) = 1]) = term_44 / term_17'}
      - {name: s145, rule: preterm, uses: [s144], with: ['term_47'], valid: 'fact_1 |- term_47 = term_44 / term_17'}
      - {name: s146, rule: where, valid: '|- group and 0 < x < term_17 and 0 <= m < term_17 and 0 <= n < term_17'}
      - {name: s147, rule: resolution, uses: [s145, s146], valid: '|- term_47 - term_44 / term_17 = 0'}
      - {name: s148, rule: expectation, uses: [s147], with: ['true', '1', 'term_2', 'term_25 * term_44', 'P(true)'], valid: '|- term_2 - P(true) * term_44 / term_17 = 0'}
      - {name: s149, rule: instance, uses: [s3, s10], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'term_5', 'any_4', '1', 'any_5', '1 * 1 * power[g](n)'], valid: '|- (0 + (1 * 1 * g^n) * term_5) mod p = 0'}
      - {name: s150, rule: instance, uses: [s3, s149, s20], with: ['any_1', 'p', 'any_2', 'power[g](n) * power[key](index_1) - power[g](n) * power[g^x](index_1)', 'any_3', 'term_7', 'any_4', '1', 'any_5', '1 * 1 * power[g](n)'], valid: 'index_1 >= 0, x >= 0 |- (1 * (g^n * key^index_1 - g^n * (g^x)^index_1) + (1 * 1 * g^n) * term_7) mod p = 0'}
      - {name: s151, rule: instance, uses: [s27], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'n', 'any_5', 'x * index_1'], valid: 'n >= 0, x * index_1 >= 0 |- (-g^(n + x * index_1) + g^n * g^(x * index_1)) mod p = 0'}
      - {name: s152, rule: instance, uses: [s3, s150, s151], with: ['any_1', 'p', 'any_2', 'power[g](n) * power[key](index_1) - power[g](n) * power[g](x * index_1)', 'any_3', 'power[g](n) * power[g](x * index_1) - power[g](n + x * index_1)', 'any_4', '1', 'any_5', '1'], valid: 'index_1 >= 0, x >= 0, n >= 0, x * index_1 >= 0 |- (1 * (g^n * key^index_1 - g^n * g^(x * index_1)) + 1 * (g^n * g^(x * index_1) - g^(n + x * index_1))) mod p = 0'}
      - {name: s153, rule: instance, uses: [s49, s51], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_17', 'any_4', 'n + x * index_1'], valid: 'n + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- term_48 mod p = 0'}
      - {name: s154, rule: instance, uses: [s3, s152, s153], with: ['any_1', 'p', 'any_2', 'power[g](n) * power[key](index_1) - power[g](n + x * index_1)', 'any_3', 'term_48', 'any_4', '1', 'any_5', '1'], valid: 'index_1 >= 0, x >= 0, n >= 0, x * index_1 >= 0, n + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- (1 * (g^n * key^index_1 - g^(n + x * index_1)) + 1 * term_48) mod p = 0'}
      - {name: s155, rule: instance, uses: [s2, s154], with: ['any_1', 'p', 'any_2', 'power[g](n) * power[key](index_1)', 'any_3', 'power[g]((n + x * index_1) mod term_17)'], valid: 'index_1 >= 0, x >= 0, n >= 0, x * index_1 >= 0, n + x * index_1 >= 0, (g^term_17 mod p) - 1 = 0 |- g^n * key^index_1 mod p = term_49'}
      - {name: s156, rule: resolution, valid: 'fact_2 |- n >= 0'}
      - {name: s157, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= 0, 0 >= n + 1 + x * index_1, n >= 0, (x - 1) * index_1 >= 0 |-'}
      - {name: s158, rule: resolution, uses: [s59, s157], valid: 'index_1 >= 0, 0 >= n + 1 + x * index_1, n >= 0, x >= 1 |-'}
      - {name: s159, rule: resolution, uses: [s158], valid: 'fact_2 |- n + x * index_1 >= 0'}
      - {name: s160, rule: resolution, uses: [s155, s55, s57, s156, s62, s159, s66], valid: 'fact_2 |- g^n * key^index_1 mod p = term_49'}
      - {name: s161, rule: congruence, uses: [s160], with: ['[output(part_1, 0, 0) = 1]', 'part_1', 'g^n * key^index_1 mod p', 'term_49'], valid: 'fact_2 |- [output(g^n * key^index_1 mod p, 0, 0) = 1] = [output(term_49, 0, 0) = 1]'}
      - {name: s162, rule: sum, uses: [s161], with: ['index_1', '0', '1', 'term_50', '-1', 'term_51'], valid: 'fact_1 |- term_50 = term_51'}
      - {name: s163, rule: congruence, with: ['part_1 * [output(term_49, 0, 0) = 1]', 'part_1', '1', '0'], valid: 'fact_2 and false |- 1 * [output(term_49, 0, 0) = 1] = 0'}
      - {name: s164, rule: division, with: ['n + x * index_1', 'term_17'], valid: '|- fact_6'}
      - {name: s165, rule: resolution, uses: [s164], valid: 'fact_2 |- (n + x * index_1) mod term_17 >= 0'}
      - {name: s166, rule: resolution, uses: [s164], valid: 'fact_2 |- (n + x * index_1) mod term_17 < term_17'}
      - {name: s167, rule: congruence, uses: [s165, s166], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(n + x * index_1) mod term_17 >= 0]', '1', 'part_3', '[(n + x * index_1) mod term_17 >= term_17]', '0'], valid: 'fact_2 |- [fact_6] = 1'}
      - {name: s168, rule: congruence, uses: [s167, s75], with: ['[fact_7] = part_1', 'part_1', '1', '1'], valid: 'fact_2 |- fact_7'}
      - {name: s169, rule: quotient, uses: [s77], with: ['index_1', 'term_17', '0'], valid: 'fact_8 |- index_1 = index_1 mod term_17'}
      - {name: s170, rule: congruence, uses: [s118], with: ['(term_22 * (n - index_2) + index_1 * part_1) mod term_17', 'part_1', 'x * term_22 mod term_17', '1'], valid: 'fact_1 |- (term_22 * (n - index_2) + index_1 * (x * term_22 mod term_17)) mod term_17 = term_52'}
      - {name: s171, rule: resolution, valid: 'fact_8 |- index_2 = (n + x * index_1) mod term_17'}
      - {name: s172, rule: congruence, uses: [s171], with: ['term_22 * part_1 mod term_17', 'part_1', '-index_2 + ((n + x * index_1) mod term_17)', '0'], valid: 'fact_8 |- term_22 * (((n + x * index_1) mod term_17) - index_2) mod term_17 = 0'}
      - {name: s173, rule: congruence, uses: [s170, s172], with: ['term_52 = part_2', 'part_2', '(x * index_1 * term_22 + n * term_22 - index_2 * term_22) mod term_17', '0'], valid: 'fact_8 |- term_52 = 0'}
      - {name: s174, rule: residue, uses: [s173], with: ['index_1', 'index_2 * term_22 - n * term_22', 'term_17'], valid: 'fact_8 |- index_1 mod term_17 = term_53'}
      - {name: s175, rule: congruence, uses: [s169, s174], with: ['index_1 = part_2', 'part_2', 'index_1 mod term_17', 'term_53'], valid: 'fact_8 |- index_1 = term_53'}
      - {name: s176, rule: instance, uses: [s175], with: ['index_2', '(n + x * index_1) mod term_17'], valid: 'fact_2 |- term_54 = index_1'}
      - {name: s177, rule: congruence, uses: [s176], with: ['[0 <= part_1 <= term_1 and true and (n + x * part_1) mod term_17 = (n + x * index_1) mod term_17] * [output(g^((n + x * part_1) mod term_17) mod p, 0, 0) = 1]', 'part_1', 'term_54', 'index_1'], valid: 'fact_2 |- term_55 = term_56'}
      - {name: s178, rule: congruence, with: ['part_1 * [output(term_49, 0, 0) = 1]', 'part_1', 'term_57', '1'], valid: 'fact_2 |- term_57 * [output(term_49, 0, 0) = 1] = [output(term_49, 0, 0) = 1]'}
      - {name: s179, rule: congruence, uses: [s177, s178], with: ['term_55 = part_2', 'part_2', 'term_56', '[output(term_49, 0, 0) = 1]'], valid: 'fact_2 |- term_55 = [output(term_49, 0, 0) = 1]'}
      - {name: s180, rule: congruence, with: ['term_62', 'part_1', 'term_60', '0'], valid: 'fact_2 and (term_58 < 0 or term_58 >= term_17 or index_1 != term_59) |- term_61 = 0'}
      - {name: s181, rule: congruence, with: ['term_62', 'part_1', 'term_60', '1'], valid: 'fact_2 and (term_58 >= 0 and term_58 < term_17 and index_1 = term_59) |- term_61 = [output(g^term_59 mod p, 0, 0) = 1]'}
      - {name: s182, rule: reindex, uses: [s163, s168, s176, s179, s180, s181], with: ['index_1', 'term_63', 'sum[k = 0 .. term_1]([0 <= term_64(k) <= term_1 and true and (n + x * term_64(k)) mod term_17 = k] * [output(g^((n + x * term_64(k)) mod term_17) mod p, 0, 0) = 1])', '(n + x * index_1) mod term_17', 'term_58'], valid: 'fact_1 |- term_63 = term_66'}
      - {name: s183, rule: division, with: ['index_1 * term_22 - n * term_22', 'term_17'], valid: '|- term_58 >= 0 and term_58 < term_17'}
      - {name: s184, rule: resolution, uses: [s183], valid: 'fact_2 |- term_58 >= 0'}
      - {name: s185, rule: resolution, uses: [s183], valid: 'fact_2 |- term_58 < term_17'}
      - {name: s186, rule: congruence, uses: [s118], with: ['(n + (index_1 - n) * part_1) mod term_17', 'part_1', 'x * term_22 mod term_17', '1'], valid: 'fact_2 |- (n + (index_1 - n) * (x * term_22 mod term_17)) mod term_17 = index_1 mod term_17'}
      - {name: s187, rule: congruence, uses: [s184, s185, s186], with: ['term_42', 'part_1', '[term_58 >= 0]', '1', 'part_3', '[term_58 >= term_17]', '0', 'part_4', 'term_59', 'index_1 mod term_17'], valid: 'fact_2 |- term_67 = term_41'}
      - {name: s188, rule: congruence, uses: [s187, s138], with: ['term_67 = part_2', 'part_2', 'term_41', 'term_43'], valid: 'fact_2 |- term_67 = term_43'}
      - {name: s189, rule: sum, uses: [s188], with: ['index_1', '0', '1', 'term_68', '-1', 'term_44'], valid: 'fact_1 |- term_66 = term_44'}
      - {name: s190, rule: congruence, uses: [s182, s189], with: ['term_51 = part_2', 'part_2', 'term_68', 'term_44'], valid: 'fact_1 |- term_51 = term_44'}
      - {name: s191, rule: congruence, uses: [s162, s190], with: ['term_50 = part_2', 'part_2', 'term_51', 'term_44'], valid: 'fact_1 |- term_50 = term_44'}
      - {name: s192, rule: congruence, uses: [s191], with: ['term_46', 'part_1', 'term_50', 'term_44'], valid: 'fact_1 |- term_50 / term_17 = term_44 / term_17'}
      - {name: s193, rule: pt-sample, uses: [s192], pt: 'fact_1 |- pt[R <-$ uniform(0, term_1)]([output(key^R * g^n mod p, 0, 0) = 1]) = term_44 / term_17'}
      - {name: s194, rule: preterm, uses: [s193], with: ['term_69'], valid: 'fact_1 |- term_69 = term_44 / term_17'}
      - {name: s195, rule: resolution, uses: [s194, s146], valid: '|- term_69 - term_44 / term_17 = 0'}
      - {name: s196, rule: expectation, uses: [s195], with: ['true', '1', 'term_70', 'term_25 * term_44', 'P(true)'], valid: '|- term_70 - P(true) * term_44 / term_17 = 0'}
      - {name: s197, rule: arithmetic, with: ['1', '-1', 'term_17'], valid: 'term_17 * term_2 = P(true) * term_44, term_17 * term_70 = P(true) * term_44 |- term_2 >= term_70'}
      - {name: s198, rule: trichotomy, with: ['term_2 - term_70', '0'], valid: '|- term_2 - term_70 < 0, term_2 = term_70, term_2 - term_70 > 0'}
      - {name: s199, rule: arithmetic, with: ['-1', '1', 'term_17'], valid: 'term_17 * term_2 = P(true) * term_44, term_17 * term_70 = P(true) * term_44 |- term_2 <= term_70'}
      - {name: s200, rule: resolution, uses: [s148, s196, s197, s198, s199], valid: 'P(true) = 1 |- term_2 = term_3'}
      - {name: s201, rule: CONS, uses: [s1, s200], PHL: '{ P(true) = 1 } skip { term_2 = term_3 }'}
  # needs phl-certificate/2 for the rule 'pocklington'
  - name: pedersen_binds
    witness:
      definitions: |
        def term_31 = 4096^7237005577332262213973186563042994240857116359379907606001950938285454250989 mod 86844066927987146567678238756515930890285396312558891272023411259425451011869;
      parameters: {g: '4096', p: '86844066927987146567678238756515930890285396312558891272023411259425451011869', x: '0', m: '0', 'n': '0'}
      states:
        - {weight: '1', values: {R: '0', S: '1'}}
      steps:
        - {name: s1, rule: evaluation, valid: '|- term_31 = 1'}
        - {name: s2, rule: resolution, uses: [s1], valid: '|- ((true and term_31 = 1) and true and true and true) and true'}
    definitions: |
      logical any_2, any_1, any_3, any_4, any_5, any_6, hole_6;
      real hole_2, hole_3, hole_4, hole_5;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250987;
      def term_2 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_3 = (m - n) * (S - R)^term_1 mod term_2;
      def term_4 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def term_5 = (m * (S - R)^term_1 - n * (S - R)^term_1) mod term_2;
      def term_6 = 1201637980794522450785339785584886435339694788621483;
      def term_7 = 20748242013240067567971023857804510240685646437046396853099;
      def term_8 = term_2 * ((n + x * S - m - x * R) div term_2);
      def term_9 = (n + x * S - m - x * R) mod term_2;
      def term_10 = (n + x * S - m - x * R)^term_1;
      def term_11 = ((m + x * R) mod term_2) + ((-m - x * R) mod term_2);
      def term_12 = ((n + x * S) mod term_2) + ((-m - x * R) mod term_2);
      def term_13 = any_3 * (any_4 div any_3) + (any_4 mod any_3);
      def term_14 = power[any_2](any_4) + -1 * power[any_2](term_13);
      def term_15 = -1 * power[any_2](term_13) + power[any_2](any_3 * (any_4 div any_3)) * power[any_2](any_4 mod any_3);
      def term_16 = power[any_2](any_4) - power[any_2]((any_4 mod any_3) + any_3 * (any_4 div any_3));
      def term_17 = power[any_2^any_4](any_5) - power[any_2](any_4 * any_5);
      def term_18 = power[any_2^any_3](any_4 div any_3) - power[any_2](any_3 * (any_4 div any_3));
      def term_19 = power[any_2](any_4) - power[any_2](any_4 mod any_3) * power[any_2](any_3 * (any_4 div any_3));
      def term_20 = (any_2^any_4 mod any_1) - (any_3^any_4 mod any_1);
      def term_21 = ((any_2^any_3)^(any_4 div any_3) mod any_1) - (1^(any_4 div any_3) mod any_1);
      def term_22 = power[any_2](any_4 mod any_3) * power[any_2^any_3](any_4 div any_3);
      def term_23 = power[any_2](any_4) + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - term_22 - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1);
      def term_24 = power[g](m + x * R) - power[g]((m + x * R) mod term_2);
      def term_25 = power[g](n + x * S) - power[g]((n + x * S) mod term_2);
      def term_26 = power[g]((m + x * R) mod term_2) - power[g]((n + x * S) mod term_2);
      def term_27 = power[g]((m + x * R) mod term_2) * power[g]((-m - x * R) mod term_2);
      def term_28 = power[g]((n + x * S) mod term_2) * power[g]((-m - x * R) mod term_2);
      def term_29 = (n + x * S - m - x * R)^term_4;
      def term_30 = power[g]((n * term_10 + x * S * term_10 - m * term_10 - x * R * term_10) mod term_2);
      def fact_1 = R >= 0 and R < S and g^m * key^R mod p = g^n * key^S mod p and g^term_2 mod p = 1 and g >= 2 and p > g and x >= 0 and x < term_2 and m >= 0 and n >= 0 and term_5 >= 0 and term_5 < term_2 and m + x * R + term_9 + term_8 = n + x * S and prime(term_2) and p >= g and p + g >= 2 and term_10 mod term_2 >= 0 and x * R >= 0 and m + x * R >= 0 and (m + x * R) mod term_2 >= 0 and (-m - x * R) mod term_2 >= 0 and (n + x * S) mod term_2 >= 0 and term_11 >= 0 and term_12 >= 0 and g != 1;
      def fact_2 = 0 <= R < S < term_2 and g^m * key^R mod p = g^n * key^S mod p;
    steps:
      - {name: s1, rule: AS, PHL_d: '{ term_3 = x } K <- term_3 { K = x }'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'R + 1 <= S |- R <= S + term_4'}
      - {name: s3, rule: where, valid: '|- group and 0 <= x < term_2 and 0 <= m < term_2 and 0 <= n < term_2'}
      - {name: s4, rule: division, with: ['m * (S - R)^term_1 - n * (S - R)^term_1', 'term_2'], valid: '|- term_5 >= 0 and term_5 < term_2'}
      - {name: s5, rule: arithmetic, with: ['1', '1', '1'], valid: 'x <= term_4, term_5 >= 0 |- x <= term_5 + term_4'}
      - {name: s6, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= term_4, x >= 0 |- x + term_4 >= term_5'}
      - {name: s7, rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: s8, rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: s9, rule: pocklington, uses: [s7], with: ['5', '2', '2'], valid: '|- prime(5)'}
      - {name: s10, rule: pocklington, uses: [s7], with: ['73', '2', '5'], valid: '|- prime(73)'}
      - {name: s11, rule: pocklington, uses: [s7], with: ['13', '2', '2'], valid: '|- prime(13)'}
      - {name: s12, rule: pocklington, uses: [s7, s8, s11], with: ['79', '2', '3', '3', '2', '13', '2'], valid: '|- prime(79)'}
      - {name: s13, rule: pocklington, uses: [s7], with: ['7', '2', '3'], valid: '|- prime(7)'}
      - {name: s14, rule: pocklington, uses: [s7, s13], with: ['953', '2', '3', '7', '3'], valid: '|- prime(953)'}
      - {name: s15, rule: pocklington, uses: [s7, s8, s13, s14], with: ['280183', '2', '3', '3', '2', '7', '2', '953', '2'], valid: '|- prime(280183)'}
      - {name: s16, rule: pocklington, uses: [s7, s15], with: ['207310763897', '2', '3', '280183', '2'], valid: '|- prime(207310763897)'}
      - {name: s17, rule: pocklington, uses: [s7, s8, s9, s10, s12, s16], with: ['143467341047279881', '2', '13', '3', '2', '5', '2', '73', '2', '79', '2', '207310763897', '2'], valid: '|- prime(143467341047279881)'}
      - {name: s18, rule: elliptic, uses: [s17], with: ['125544276593564517962607091', '143467341047279881', '0', '24188202675714354305580274', '104730040545018844929126949'], valid: '|- prime(125544276593564517962607091)'}
      - {name: s19, rule: elliptic, uses: [s18], with: ['1697673495764129556957063842261519473', '125544276593564517962607091', '0', '463943594799035729592208150495375830', '162300743764407021402155234781213730'], valid: '|- prime(1697673495764129556957063842261519473)'}
      - {name: s20, rule: elliptic, uses: [s19], with: ['term_6', '1697673495764129556957063842261519473', '0', '1011774936291998887602609366455339452851294310876315', '938267909099305159391844191521616235670287928078196'], valid: '|- prime(term_6)'}
      - {name: s21, rule: elliptic, uses: [s20], with: ['term_7', 'term_6', '0', '6194296234658149748084833959179277468262147376728593057238', '1680805803167356722299144562806972471688770203127246512799'], valid: '|- prime(term_7)'}
      - {name: s22, rule: elliptic, uses: [s21], with: ['term_2', 'term_7', '4795530580591393392202199735131642589075597972204706181851277648465860447685', '1023723602660236644734939382225293900242436774490744721079488884319213969169', '4378000563023179866186089049175611930462991159506304872379481445029007512801'], valid: '|- prime(term_2)'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1'], valid: 'R >= 0, R + 1 <= S |- S >= 0'}
      - {name: s24, rule: product, with: ['S', 'x'], valid: 'S >= 0, x >= 0 |- S * x >= 0'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'S * x >= 0, 0 >= x * S + 1 |-'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'S >= 0, x >= 0, 0 >= x * S + 1 |-'}
      - {name: s27, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= 0, x * S >= 0 |- n + x * S >= 0'}
      - {name: s28, rule: division, with: ['-m + n - x * R + x * S', 'term_2'], valid: '|- n + x * S - m - x * R = term_8 + term_9'}
      - {name: s29, rule: division, with: ['term_10', 'term_2'], valid: '|- term_10 mod term_2 >= 0 and term_10 mod term_2 < term_2'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'p >= g + 1 |- p >= g'}
      - {name: s31, rule: arithmetic, with: ['1', '2', '1'], valid: 'p >= g + 1, g >= 2 |- p + g >= 2'}
      - {name: s32, rule: product, with: ['R', 'x'], valid: 'R >= 0, x >= 0 |- R * x >= 0'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'R * x >= 0, 0 >= x * R + 1 |-'}
      - {name: s34, rule: resolution, uses: [s32, s33], valid: 'R >= 0, x >= 0, 0 >= x * R + 1 |-'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= 0, x * R >= 0 |- m + x * R >= 0'}
      - {name: s36, rule: division, with: ['m + x * R', 'term_2'], valid: '|- (m + x * R) mod term_2 >= 0 and (m + x * R) mod term_2 < term_2'}
      - {name: s37, rule: division, with: ['-m - x * R', 'term_2'], valid: '|- (-m - x * R) mod term_2 >= 0 and (-m - x * R) mod term_2 < term_2'}
      - {name: s38, rule: division, with: ['n + x * S', 'term_2'], valid: '|- (n + x * S) mod term_2 >= 0 and (n + x * S) mod term_2 < term_2'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0 |- term_11 >= 0'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: '(-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0 |- term_12 >= 0'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'g = 1 |- g <= 1'}
      - {name: s42, rule: arithmetic, with: ['-1', '1'], valid: 'term_9 = 0 |- term_9 <= 0'}
      - {name: s43, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_6) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_6', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s44, rule: instance, uses: [s43], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', '0', 'any_4', '-1', 'any_5', '0'], valid: 'any_2 mod any_1 = 0 |- (-any_2 + 0) mod any_1 = 0'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: 'any_2 < 0 |- -any_2 >= 0'}
      - {name: s46, rule: quotient, with: ['any_2', 'any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1 |- any_2 = any_2 mod any_1'}
      - {name: s47, rule: resolution, valid: 'any_2 mod any_1 = 0 |- any_2 mod any_1 = 0'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', 'any_2', 'any_2 mod any_1', 'hole_3', 'any_2 mod any_1', '0'], valid: 'any_2 >= 0, any_2 < any_1, any_2 mod any_1 = 0 |- any_2 = 0'}
      - {name: s49, rule: quotient, with: ['-any_2', 'any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1 |- -any_2 = -any_2 mod any_1'}
      - {name: s50, rule: resolution, valid: '-any_2 mod any_1 = 0 |- -any_2 mod any_1 = 0'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['1 * hole_2 + 1 * hole_3', 'hole_2', '-any_2', '-any_2 mod any_1', 'hole_3', '-any_2 mod any_1', '0'], valid: '-any_2 >= 0, -any_2 < any_1, -any_2 mod any_1 = 0 |- -any_2 = 0'}
      - {name: s52, rule: resolution, uses: [s44, s45, s48, s51], valid: 'any_2 mod any_1 = 0, any_2 < any_1, -any_2 < any_1 |- any_2 = 0'}
      - {name: s53, rule: division, with: ['any_4', 'any_3'], valid: 'any_3 > 0 |- term_13 = any_4 and (any_4 mod any_3 >= 0 and any_4 mod any_3 < any_3)'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: 'any_3 > 0 |- any_3 >= 0'}
      - {name: s55, rule: product, with: ['any_3', '-1 - any_4 div any_3'], valid: 'any_3 >= 0, -(any_4 div any_3) - 1 >= 0 |- any_3 * (-(any_4 div any_3) - 1) >= 0'}
      - {name: s56, rule: product, with: ['any_3', 'any_4 div any_3'], valid: 'any_3 >= 0, any_4 div any_3 >= 0 |- any_3 * (any_4 div any_3) >= 0'}
      - {name: s57, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'any_4 >= 0, term_13 = any_4, any_4 mod any_3 < any_3 |- any_3 * (-(any_4 div any_3) - 1) < 0'}
      - {name: s58, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s59, rule: resolution, valid: 'any_4 = any_5 |- any_4 = any_5'}
      - {name: s60, rule: congruence, uses: [s59], with: ['power[any_2](any_6)', 'any_6', 'any_4', 'any_5'], valid: 'any_4 = any_5 |- power[any_2](any_4) = power[any_2](any_5)'}
      - {name: s61, rule: instance, uses: [s58, s60], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - power[any_2](any_5)'], valid: 'any_4 = any_5 |- (any_2^any_4 - any_2^any_5) mod any_1 = 0'}
      - {name: s62, rule: instance, uses: [s61], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_4', 'any_5', 'term_13'], valid: 'any_4 = term_13 |- term_14 mod any_1 = 0'}
      - {name: s63, rule: instance, uses: [s43, s62], with: ['any_1', 'any_1', 'any_2', '0', 'any_3', 'term_14', 'any_4', '1', 'any_5', '1'], valid: 'any_4 = term_13 |- (0 + 1 * term_14) mod any_1 = 0'}
      - {name: s64, rule: integer-power, with: ['any_2', 'any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4) = any_2^any_4'}
      - {name: s65, rule: integer-power, with: ['any_2', 'any_5'], valid: 'any_5 >= 0 |- power[any_2](any_5) = any_2^any_5'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 + any_5 >= 0'}
      - {name: s67, rule: integer-power, uses: [s66], with: ['any_2', 'any_4 + any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 + any_5) = any_2^(any_4 + any_5)'}
      - {name: s68, rule: power-sum, with: ['any_2', 'any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_2^(any_4 + any_5) = any_2^any_4 * any_2^any_5'}
      - {name: s69, rule: congruence, uses: [s64, s65, s67, s68], with: ['power[any_2](any_5) * hole_2 + any_2^any_4 * hole_3 - hole_4 - hole_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4', 'hole_3', 'power[any_2](any_5)', 'any_2^any_5', 'hole_4', 'power[any_2](any_4 + any_5)', 'any_2^(any_4 + any_5)', 'hole_5', 'any_2^(any_4 + any_5)', 'any_2^any_4 * any_2^any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4) * power[any_2](any_5) - power[any_2](any_4 + any_5) = 0'}
      - {name: s70, rule: instance, uses: [s58, s69], with: ['any_1', 'any_1', 'any_2', '-power[any_2](any_4 + any_5) + power[any_2](any_4) * power[any_2](any_5)'], valid: 'any_4 >= 0, any_5 >= 0 |- (any_2^any_4 * any_2^any_5 - any_2^(any_4 + any_5)) mod any_1 = 0'}
      - {name: s71, rule: instance, uses: [s70], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3 * (any_4 div any_3)', 'any_5', 'any_4 mod any_3'], valid: 'any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- term_15 mod any_1 = 0'}
      - {name: s72, rule: instance, uses: [s43, s71], with: ['any_1', 'any_1', 'any_2', 'term_16', 'any_3', 'term_15', 'any_4', '1', 'any_5', '-1'], valid: 'term_16 mod any_1 = 0, any_3 * (any_4 div any_3) >= 0, any_4 mod any_3 >= 0 |- (1 * term_16 + -1 * term_15) mod any_1 = 0'}
      - {name: s73, rule: integer-power, with: ['power[any_2](any_4)', 'any_5'], valid: 'any_5 >= 0 |- power[any_2^any_4](any_5) = power[any_2](any_4)^any_5'}
      - {name: s74, rule: congruence, uses: [s64], with: ['hole_2^any_5', 'hole_2', 'power[any_2](any_4)', 'any_2^any_4'], valid: 'any_4 >= 0 |- power[any_2](any_4)^any_5 = (any_2^any_4)^any_5'}
      - {name: s75, rule: power-power, with: ['any_2', 'any_4', 'any_5'], valid: '|- (any_2^any_4)^any_5 = any_2^(any_4 * any_5)'}
      - {name: s76, rule: product, with: ['any_4', 'any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- any_4 * any_5 >= 0'}
      - {name: s77, rule: integer-power, uses: [s76], with: ['any_2', 'any_4 * any_5'], valid: 'any_4 >= 0, any_5 >= 0 |- power[any_2](any_4 * any_5) = any_2^(any_4 * any_5)'}
      - {name: s78, rule: congruence, uses: [s73, s74, s75, s77], with: ['1 * hole_2 + 1 * hole_3 + 1 * hole_4 - hole_5', 'hole_2', 'power[any_2^any_4](any_5)', 'power[any_2](any_4)^any_5', 'hole_3', 'power[any_2](any_4)^any_5', '(any_2^any_4)^any_5', 'hole_4', '(any_2^any_4)^any_5', 'any_2^(any_4 * any_5)', 'hole_5', 'power[any_2](any_4 * any_5)', 'any_2^(any_4 * any_5)'], valid: 'any_5 >= 0, any_4 >= 0 |- term_17 = 0'}
      - {name: s79, rule: instance, uses: [s58, s78], with: ['any_1', 'any_1', 'any_2', 'term_17'], valid: 'any_5 >= 0, any_4 >= 0 |- term_17 mod any_1 = 0'}
      - {name: s80, rule: instance, uses: [s79], with: ['any_1', 'any_1', 'any_2', 'any_2', 'any_3', 'any_2', 'any_4', 'any_3', 'any_5', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0, any_3 >= 0 |- term_18 mod any_1 = 0'}
      - {name: s81, rule: instance, uses: [s43, s80], with: ['any_1', 'any_1', 'any_2', 'term_19', 'any_3', 'term_18', 'any_4', '1', 'any_5', '-power[any_2](any_4 mod any_3)'], valid: 'term_19 mod any_1 = 0, any_4 div any_3 >= 0, any_3 >= 0 |- (1 * term_19 + -any_2^(any_4 mod any_3) * term_18) mod any_1 = 0'}
      - {name: s82, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s83, rule: congruence, uses: [s82], with: ['any_6^any_4 mod any_1', 'any_6', 'any_2 mod any_1', 'any_3 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- (any_2 mod any_1)^any_4 mod any_1 = (any_3 mod any_1)^any_4 mod any_1'}
      - {name: s84, rule: power-residue, with: ['any_2', 'any_1', 'any_4'], valid: '|- (any_2 mod any_1)^any_4 mod any_1 = any_2^any_4 mod any_1'}
      - {name: s85, rule: power-residue, with: ['any_3', 'any_1', 'any_4'], valid: '|- (any_3 mod any_1)^any_4 mod any_1 = any_3^any_4 mod any_1'}
      - {name: s86, rule: congruence, uses: [s83, s84, s85], with: ['1 * hole_2 - hole_3 + 1 * hole_4', 'hole_2', '(any_2 mod any_1)^any_4 mod any_1', '(any_3 mod any_1)^any_4 mod any_1', 'hole_3', '(any_2 mod any_1)^any_4 mod any_1', 'any_2^any_4 mod any_1', 'hole_4', '(any_3 mod any_1)^any_4 mod any_1', 'any_3^any_4 mod any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_20 = 0'}
      - {name: s87, rule: instance, uses: [s58, s86], with: ['any_1', 'any_1', 'any_2', 'term_20'], valid: '(any_2 - any_3) mod any_1 = 0 |- term_20 mod any_1 = 0'}
      - {name: s88, rule: instance, uses: [s87], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_3)', 'any_3', '1', 'any_4', 'any_4 div any_3'], valid: '(any_2^any_3 - 1) mod any_1 = 0 |- term_21 mod any_1 = 0'}
      - {name: s89, rule: instance, uses: [s43, s88], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_22', 'any_3', 'term_21', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: '(any_2^any_4 - term_22) mod any_1 = 0, (any_2^any_3 - 1) mod any_1 = 0 |- (1 * (any_2^any_4 - term_22) + any_2^(any_4 mod any_3) * term_21) mod any_1 = 0'}
      - {name: s90, rule: integer-power, with: ['1', 'any_4 div any_3'], valid: 'any_4 div any_3 >= 0 |- power[1](any_4 div any_3) = 1^(any_4 div any_3)'}
      - {name: s91, rule: instance, uses: [s58, s90], with: ['any_1', 'any_1', 'any_2', '-1 + power[1](any_4 div any_3)'], valid: 'any_4 div any_3 >= 0 |- (1^(any_4 div any_3) - 1) mod any_1 = 0'}
      - {name: s92, rule: instance, uses: [s43, s91], with: ['any_1', 'any_1', 'any_2', 'power[any_2](any_4) - term_22 + power[any_2](any_4 mod any_3) * ((any_2^any_3)^(any_4 div any_3) mod any_1) - power[any_2](any_4 mod any_3) * (1^(any_4 div any_3) mod any_1)', 'any_3', '-1 + power[1](any_4 div any_3)', 'any_4', '1', 'any_5', 'power[any_2](any_4 mod any_3)'], valid: 'term_23 mod any_1 = 0, any_4 div any_3 >= 0 |- (1 * term_23 + any_2^(any_4 mod any_3) * (1^(any_4 div any_3) - 1)) mod any_1 = 0'}
      - {name: s93, rule: resolution, uses: [s53, s54, s55, s56, s57, s63, s72, s81, s89, s92], valid: '(any_2^any_3 - 1) mod any_1 = 0, any_3 > 0, any_4 >= 0 |- (any_2^any_4 - any_2^(any_4 mod any_3)) mod any_1 = 0'}
      - {name: s94, rule: instance, uses: [s58], with: ['any_1', 'p', 'any_2', '(g^m * key^R mod p) - (g^n * key^S mod p)'], valid: 'g^m * key^R mod p = g^n * key^S mod p |- ((g^m * key^R mod p) - (g^n * key^S mod p)) mod p = 0'}
      - {name: s95, rule: instance, uses: [s87], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'R'], valid: '|- ((key^R mod p) - ((g^x)^R mod p)) mod p = 0'}
      - {name: s96, rule: instance, uses: [s43, s95], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'power[key](R) - power[g^x](R)', 'any_4', '1', 'any_5', '1 * 1 * power[g](m)'], valid: '|- (0 + (1 * 1 * g^m) * (key^R - (g^x)^R)) mod p = 0'}
      - {name: s97, rule: instance, uses: [s87], with: ['any_1', 'p', 'any_2', 'key', 'any_3', 'power[g](x)', 'any_4', 'S'], valid: '|- ((key^S mod p) - ((g^x)^S mod p)) mod p = 0'}
      - {name: s98, rule: instance, uses: [s43, s96, s97], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](m) * power[g^x](R)', 'any_3', 'power[key](S) - power[g^x](S)', 'any_4', '1', 'any_5', '1 * -1 * power[g](n)'], valid: '|- (1 * (g^m * key^R - g^m * (g^x)^R) + (1 * -1 * g^n) * (key^S - (g^x)^S)) mod p = 0'}
      - {name: s99, rule: instance, uses: [s79], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'R'], valid: 'R >= 0, x >= 0 |- ((g^x)^R - g^(x * R)) mod p = 0'}
      - {name: s100, rule: instance, uses: [s43, s98, s99], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) - power[g](m) * power[g^x](R) + power[g](n) * power[g^x](S)', 'any_3', 'power[g^x](R) - power[g](x * R)', 'any_4', '1', 'any_5', '1 * 1 * power[g](m)'], valid: 'R >= 0, x >= 0 |- (1 * (g^m * key^R + g^n * (g^x)^S - g^n * key^S - g^m * (g^x)^R) + (1 * 1 * g^m) * ((g^x)^R - g^(x * R))) mod p = 0'}
      - {name: s101, rule: instance, uses: [s79], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'power[g](x)', 'any_4', 'x', 'any_5', 'S'], valid: 'S >= 0, x >= 0 |- ((g^x)^S - g^(x * S)) mod p = 0'}
      - {name: s102, rule: instance, uses: [s43, s100, s101], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) + power[g](n) * power[g^x](S) - power[g](m) * power[g](x * R)', 'any_3', 'power[g^x](S) - power[g](x * S)', 'any_4', '1', 'any_5', '1 * -1 * power[g](n)'], valid: 'R >= 0, x >= 0, S >= 0 |- (1 * (g^m * key^R + g^n * (g^x)^S - g^n * key^S - g^m * g^(x * R)) + (1 * -1 * g^n) * ((g^x)^S - g^(x * S))) mod p = 0'}
      - {name: s103, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'm', 'any_5', 'x * R'], valid: 'm >= 0, x * R >= 0 |- (-g^(m + x * R) + g^m * g^(x * R)) mod p = 0'}
      - {name: s104, rule: instance, uses: [s43, s102, s103], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) - power[g](m) * power[g](x * R) + power[g](n) * power[g](x * S)', 'any_3', 'power[g](m) * power[g](x * R) - power[g](m + x * R)', 'any_4', '1', 'any_5', '1'], valid: 'R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0 |- (1 * (g^m * key^R + g^n * g^(x * S) - g^n * key^S - g^m * g^(x * R)) + 1 * (g^m * g^(x * R) - g^(m + x * R))) mod p = 0'}
      - {name: s105, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'n', 'any_5', 'x * S'], valid: 'n >= 0, x * S >= 0 |- (-g^(n + x * S) + g^n * g^(x * S)) mod p = 0'}
      - {name: s106, rule: instance, uses: [s43, s104, s105], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) + power[g](n) * power[g](x * S) - power[g](m + x * R)', 'any_3', 'power[g](n) * power[g](x * S) - power[g](n + x * S)', 'any_4', '1', 'any_5', '-1'], valid: 'R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0 |- (1 * (g^m * key^R + g^n * g^(x * S) - g^n * key^S - g^(m + x * R)) + -1 * (g^n * g^(x * S) - g^(n + x * S))) mod p = 0'}
      - {name: s107, rule: instance, uses: [s58], with: ['any_1', 'p', 'any_2', '-1 + (g^term_2 mod p)'], valid: '(g^term_2 mod p) - 1 = 0 |- ((g^term_2 mod p) - 1) mod p = 0'}
      - {name: s108, rule: instance, uses: [s43, s107, s107], with: ['any_1', 'p', 'any_2', '-1 + g^term_2', 'any_3', '-1 + g^term_2', 'any_4', '1', 'any_5', '0'], valid: '(g^term_2 mod p) - 1 = 0 |- (1 * (g^term_2 - 1) + 0 * (g^term_2 - 1)) mod p = 0'}
      - {name: s109, rule: instance, uses: [s93, s108], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'm + x * R'], valid: 'm + x * R >= 0, (g^term_2 mod p) - 1 = 0 |- term_24 mod p = 0'}
      - {name: s110, rule: instance, uses: [s43, s106, s109], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) - power[g](m + x * R) + power[g](n + x * S)', 'any_3', 'term_24', 'any_4', '1', 'any_5', '1'], valid: 'R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (g^m * key^R + g^(n + x * S) - g^n * key^S - g^(m + x * R)) + 1 * term_24) mod p = 0'}
      - {name: s111, rule: instance, uses: [s93, s108], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'n + x * S'], valid: 'n + x * S >= 0, (g^term_2 mod p) - 1 = 0 |- term_25 mod p = 0'}
      - {name: s112, rule: instance, uses: [s43, s110, s111], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) + power[g](n + x * S) - power[g]((m + x * R) mod term_2)', 'any_3', 'term_25', 'any_4', '1', 'any_5', '-1'], valid: 'R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0 |- (1 * (g^m * key^R + g^(n + x * S) - g^n * key^S - g^((m + x * R) mod term_2)) + -1 * term_25) mod p = 0'}
      - {name: s113, rule: instance, uses: [s43, s94, s112], with: ['any_1', 'p', 'any_2', 'power[g](m) * power[key](R) - power[g](n) * power[key](S)', 'any_3', 'power[g](m) * power[key](R) - power[g](n) * power[key](S) - power[g]((m + x * R) mod term_2) + power[g]((n + x * S) mod term_2)', 'any_4', '1', 'any_5', '-1'], valid: 'g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0 |- (1 * (g^m * key^R - g^n * key^S) + -1 * (g^m * key^R + g^((n + x * S) mod term_2) - g^n * key^S - g^((m + x * R) mod term_2))) mod p = 0'}
      - {name: s114, rule: instance, uses: [s43, s113, s113], with: ['any_1', 'p', 'any_2', 'term_26', 'any_3', 'term_26', 'any_4', '-1 * power[g](-((m + x * R) mod term_2) mod term_2)', 'any_5', '0'], valid: 'g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0 |- ((-1 * g^(-((m + x * R) mod term_2) mod term_2)) * term_26 + 0 * term_26) mod p = 0'}
      - {name: s115, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', '(m + x * R) mod term_2', 'any_5', '(-m - x * R) mod term_2'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0 |- (-g^term_11 + term_27) mod p = 0'}
      - {name: s116, rule: instance, uses: [s43, s115], with: ['any_1', 'p', 'any_2', '0', 'any_3', 'term_27 - power[g](term_11)', 'any_4', '1', 'any_5', '-1'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0 |- (0 + -1 * (term_27 - g^term_11)) mod p = 0'}
      - {name: s117, rule: instance, uses: [s70], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', '(n + x * S) mod term_2', 'any_5', '(-m - x * R) mod term_2'], valid: '(n + x * S) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0 |- (-g^term_12 + term_28) mod p = 0'}
      - {name: s118, rule: instance, uses: [s43, s116, s117], with: ['any_1', 'p', 'any_2', '-term_27 + power[g](term_11)', 'any_3', 'term_28 - power[g](term_12)', 'any_4', '1', 'any_5', '1'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0 |- (1 * (g^term_11 - term_27) + 1 * (term_28 - g^term_12)) mod p = 0'}
      - {name: s119, rule: instance, uses: [s93, s108], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_11'], valid: 'term_11 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_11 - g^(term_11 mod term_2)) mod p = 0'}
      - {name: s120, rule: instance, uses: [s43, s118, s119], with: ['any_1', 'p', 'any_2', '-term_27 + term_28 + power[g](term_11) - power[g](term_12)', 'any_3', '-1 + power[g](term_11)', 'any_4', '1', 'any_5', '-1'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, (g^term_2 mod p) - 1 = 0 |- (1 * (term_28 + g^term_11 - term_27 - g^term_12) + -1 * (g^term_11 - 1)) mod p = 0'}
      - {name: s121, rule: instance, uses: [s93, s108], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_12'], valid: 'term_12 >= 0, (g^term_2 mod p) - 1 = 0 |- (g^term_12 - g^(term_12 mod term_2)) mod p = 0'}
      - {name: s122, rule: instance, uses: [s43, s120, s121], with: ['any_1', 'p', 'any_2', '1 - term_27 + term_28 - power[g](term_12)', 'any_3', 'power[g](term_12) - power[g](term_9)', 'any_4', '1', 'any_5', '1'], valid: '(m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, (g^term_2 mod p) - 1 = 0, term_12 >= 0 |- (1 * (term_28 + 1 - term_27 - g^term_12) + 1 * (g^term_12 - g^term_9)) mod p = 0'}
      - {name: s123, rule: instance, uses: [s43, s114, s122], with: ['any_1', 'p', 'any_2', '-term_27 + term_28', 'any_3', '1 - term_27 + term_28 - power[g](term_9)', 'any_4', '1', 'any_5', '-1'], valid: 'g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0, (m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, term_12 >= 0 |- (1 * (term_28 - term_27) + -1 * (term_28 + 1 - term_27 - g^term_9)) mod p = 0'}
      - {name: s124, rule: instance, uses: [s93, s123], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_9', 'any_4', 'term_9 * (term_10 mod term_2)'], valid: 'term_9 > 0, term_9 * (term_10 mod term_2) >= 0, g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0, (m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, term_12 >= 0 |- (g^(term_9 * (term_10 mod term_2)) - g^(term_9 * (term_10 mod term_2) mod term_9)) mod p = 0'}
      - {name: s125, rule: instance, uses: [s93, s108], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'term_2', 'any_4', 'term_9 * (term_10 mod term_2)'], valid: 'term_9 * (term_10 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0 |- (g^(term_9 * (term_10 mod term_2)) - g^(term_9 * (term_10 mod term_2) mod term_2)) mod p = 0'}
      - {name: s126, rule: fermat, with: ['any_1', 'any_2'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- any_2^(any_1 - 1) mod any_1 = 1'}
      - {name: s127, rule: instance, uses: [s58, s126], with: ['any_1', 'any_1', 'any_2', '-1 + (any_2^(any_1 - 1) mod any_1)'], valid: 'prime(any_1), any_2 mod any_1 != 0 |- ((any_2^(any_1 - 1) mod any_1) - 1) mod any_1 = 0'}
      - {name: s128, rule: instance, uses: [s127], with: ['any_1', 'term_2', 'any_2', '-m + n - x * R + x * S'], valid: 'prime(term_2), term_9 != 0 |- ((term_29 mod term_2) - 1) mod term_2 = 0'}
      - {name: s129, rule: instance, uses: [s70], with: ['any_1', 'term_2', 'any_2', '-m + n - x * R + x * S', 'any_3', '-m + n - x * R + x * S', 'any_4', 'term_1', 'any_5', '1'], valid: '|- (-term_29 + term_10 * (n + x * S - m - x * R)^1) mod term_2 = 0'}
      - {name: s130, rule: instance, uses: [s43, s128, s129], with: ['any_1', 'term_2', 'any_2', '-1 + term_29', 'any_3', '-term_29 - m * term_10 + n * term_10 - x * R * term_10 + x * S * term_10', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_2), term_9 != 0 |- (1 * (term_29 - 1) + 1 * (n * term_10 + x * S * term_10 - term_29 - m * term_10 - x * R * term_10)) mod term_2 = 0'}
      - {name: s131, rule: instance, uses: [s82, s130], with: ['any_1', 'term_2', 'any_2', 'term_9 * (term_10 mod term_2)', 'any_3', '1'], valid: 'prime(term_2), term_9 != 0 |- term_9 * (term_10 mod term_2) mod term_2 = 1'}
      - {name: s132, rule: instance, uses: [s61, s131], with: ['any_1', 'p', 'any_2', 'g', 'any_3', 'g', 'any_4', 'term_9 * (term_10 mod term_2) mod term_2', 'any_5', '1'], valid: 'prime(term_2), term_9 != 0 |- (g^(term_9 * (term_10 mod term_2) mod term_2) + -1 * g^1) mod p = 0'}
      - {name: s133, rule: instance, uses: [s43, s125, s132], with: ['any_1', 'p', 'any_2', 'power[g](term_9 * (term_10 mod term_2)) - term_30', 'any_3', '-g + term_30', 'any_4', '1', 'any_5', '1'], valid: 'term_9 * (term_10 mod term_2) >= 0, (g^term_2 mod p) - 1 = 0, prime(term_2), term_9 != 0 |- (1 * (g^(term_9 * (term_10 mod term_2)) - term_30) + 1 * (term_30 - g)) mod p = 0'}
      - {name: s134, rule: instance, uses: [s43, s124, s133], with: ['any_1', 'p', 'any_2', '-1 + power[g](term_9 * (term_10 mod term_2))', 'any_3', '-g + power[g](term_9 * (term_10 mod term_2))', 'any_4', '1', 'any_5', '-1'], valid: 'term_9 > 0, term_9 * (term_10 mod term_2) >= 0, g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0, (m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, term_12 >= 0, prime(term_2), term_9 != 0 |- (1 * (g^(term_9 * (term_10 mod term_2)) - 1) + -1 * (g^(term_9 * (term_10 mod term_2)) - g)) mod p = 0'}
      - {name: s135, rule: instance, uses: [s52, s134], with: ['any_1', 'p', 'any_2', '-1 + g'], valid: 'g - 1 < p, -(g - 1) < p, term_9 > 0, term_9 * (term_10 mod term_2) >= 0, g^m * key^R mod p = g^n * key^S mod p, R >= 0, x >= 0, S >= 0, m >= 0, x * R >= 0, n >= 0, x * S >= 0, m + x * R >= 0, (g^term_2 mod p) - 1 = 0, n + x * S >= 0, (m + x * R) mod term_2 >= 0, (-m - x * R) mod term_2 >= 0, (n + x * S) mod term_2 >= 0, term_11 >= 0, term_12 >= 0, prime(term_2), term_9 != 0 |- g - 1 = 0'}
      - {name: s136, rule: resolution, uses: [s135, s26], valid: 'fact_1, term_9 * (term_10 mod term_2) >= 0, S >= 0, n + x * S >= 0, term_9 >= 1 |- term_9 = 0'}
      - {name: s137, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_9 >= 1, m + x * R + term_9 + term_8 = n + x * S |- n + x * S >= m + 1 + x * R + term_8'}
      - {name: s138, rule: product, with: ['-m + n - 1 - x * R + x * S - term_8', 'term_10 mod term_2'], valid: 'n + x * S >= m + 1 + x * R + term_8, term_10 mod term_2 >= 0 |- (-m + n - 1 - x * R + x * S - term_8) * (term_10 mod term_2) >= 0'}
      - {name: s139, rule: arithmetic, with: ['1', '1', 'term_10 mod term_2', '1'], valid: 'term_10 mod term_2 >= 0, 0 >= term_9 * (term_10 mod term_2) + 1, m + x * R + term_9 + term_8 = n + x * S, (-m + n - 1 - x * R + x * S - term_8) * (term_10 mod term_2) >= 0 |-'}
      - {name: s140, rule: resolution, uses: [s137, s138, s139], valid: 'term_10 mod term_2 >= 0, 0 >= term_9 * (term_10 mod term_2) + 1, m + x * R + term_9 + term_8 = n + x * S, term_9 >= 1 |-'}
      - {name: s141, rule: resolution, uses: [s42, s136, s140], valid: 'fact_1 and S >= 0 and n + x * S >= 0, term_9 >= 1 |-'}
      - {name: s142, rule: division, with: ['-m + n - x * R + x * S', 'term_2'], valid: '|- term_9 >= 0 and term_9 < term_2'}
      - {name: s143, rule: trichotomy, with: ['term_9', '0'], valid: '|- term_9 < 0, term_9 = 0, term_9 > 0'}
      - {name: s144, rule: instance, uses: [s58], with: ['any_1', 'term_2', 'any_2', 'term_9'], valid: 'term_9 = 0 |- term_9 mod term_2 = 0'}
      - {name: s145, rule: instance, uses: [s127], with: ['any_1', 'term_2', 'any_2', '-R + S'], valid: 'prime(term_2), (S - R) mod term_2 != 0 |- (((S - R)^term_4 mod term_2) - 1) mod term_2 = 0'}
      - {name: s146, rule: instance, uses: [s70], with: ['any_1', 'term_2', 'any_2', '-R + S', 'any_3', '-R + S', 'any_4', 'term_1', 'any_5', '1'], valid: '|- (-(S - R)^term_4 + (S - R)^term_1 * (S - R)^1) mod term_2 = 0'}
      - {name: s147, rule: instance, uses: [s43, s145, s146], with: ['any_1', 'term_2', 'any_2', '-1 + (S - R)^term_4', 'any_3', '-(S - R)^term_4 - R * (S - R)^term_1 + S * (S - R)^term_1', 'any_4', '1', 'any_5', '1'], valid: 'prime(term_2), (S - R) mod term_2 != 0 |- (1 * ((S - R)^term_4 - 1) + 1 * (S * (S - R)^term_1 - (S - R)^term_4 - R * (S - R)^term_1)) mod term_2 = 0'}
      - {name: s148, rule: instance, uses: [s43, s144, s147], with: ['any_1', 'term_2', 'any_2', '-m + n - x * R + x * S', 'any_3', '-1 - R * (S - R)^term_1 + S * (S - R)^term_1', 'any_4', '1 * (S - R)^term_1', 'any_5', '-1 * x'], valid: 'term_9 = 0, prime(term_2), (S - R) mod term_2 != 0 |- ((1 * (S - R)^term_1) * (n + x * S - m - x * R) + -x * (S * (S - R)^term_1 - R * (S - R)^term_1 - 1)) mod term_2 = 0'}
      - {name: s149, rule: instance, uses: [s52, s148], with: ['any_1', 'term_2', 'any_2', 'x - term_5'], valid: 'x - term_5 < term_2, -(x - term_5) < term_2, term_9 = 0, prime(term_2), (S - R) mod term_2 != 0 |- x = term_5'}
      - {name: s150, rule: power-sign, with: ['-R + S', 'term_1'], valid: 'S - R > 0 |- (S - R)^term_1 > 0'}
      - {name: s151, rule: arithmetic, with: ['-1', '1'], valid: '(S - R)^term_1 = 0 |- (S - R)^term_1 <= 0'}
      - {name: s152, rule: power-sign, with: ['-R + S', 'term_1'], valid: 'S - R = 0 |- (S - R)^term_1 = 0'}
      - {name: s153, rule: instance, uses: [s58], with: ['any_1', 'term_2', 'any_2', '(S - R) mod term_2'], valid: '(S - R) mod term_2 = 0 |- ((S - R) mod term_2) mod term_2 = 0'}
      - {name: s154, rule: instance, uses: [s43, s153], with: ['any_1', 'term_2', 'any_2', '0', 'any_3', '-R + S', 'any_4', '1', 'any_5', '-1'], valid: '(S - R) mod term_2 = 0 |- (0 + -1 * (S - R)) mod term_2 = 0'}
      - {name: s155, rule: instance, uses: [s52, s154], with: ['any_1', 'term_2', 'any_2', 'R - S'], valid: 'R - S < term_2, -(R - S) < term_2, (S - R) mod term_2 = 0 |- R = S'}
      - {name: s156, rule: arithmetic, with: ['1', '1', '1'], valid: 'S <= term_4, R >= 0 |- R + term_4 >= S'}
      - {name: s157, rule: resolution, uses: [s2, s3, s4, s5, s6, s22, s23, s26, s27, s28, s29, s30, s31, s34, s35, s36, s37, s38, s39, s40, s41, s141, s142, s143, s149, s150, s151, s152, s155, s156], valid: 'fact_2 |- term_3 = x'}
      - {name: s158, rule: CONS, uses: [s1, s157], PHL_d: '{ fact_2 } K <- term_3 { K = x }'}
