format: phl-certificate/2
source: |
  # ElGamal is IND-CPA under the decisional Diffie-Hellman assumption, after Tsiounis and Yung, "On the
  # Security of ElGamal Based Encryption", 1998: the adversary's advantage is that of a distinguisher
  # which runs it once. gen(x) is the x-th power of the generator, and S holds the adversary's coins.
  #
  # The model leaves out: running times, so the reader must see that the distinguisher is as quick as
  # the adversary; the encoding of messages as elements; and any decryption for the adversary.
  function gen(1), times(2), left(2), right(2), guess(4);
  const ORDER = 2^252 + 27742317777372353535851937790883648493;

  def group = forall a, b. times(gen(a), gen(b)) = gen((a + b) mod ORDER);
  def message(key, b) = gen(ite(b = 0, left(S, key), right(S, key)) mod ORDER);
  program exponents { X <-$ uniform(0, ORDER - 1); Y <-$ uniform(0, ORDER - 1) }
  program elgamal {
    exponents; B <-$ {0, 1};
    G <- guess(S, gen(X), gen(Y), times(gen(X * Y mod ORDER), message(gen(X), B))) mod 2
  }
  proc distinguisher(u, v, w) { B <-$ {0, 1}; G <- guess(S, u, v, times(w, message(u, B))) mod 2; return [G = B] }
  program ddh_real { exponents; D <- distinguisher(gen(X), gen(Y), gen(X * Y mod ORDER)) }
  program ddh_random { exponents; Z <-$ uniform(0, ORDER - 1); D <- distinguisher(gen(X), gen(Y), gen(Z)) }

  theorem elgamal_reduces_to_ddh where group:
    Pr[elgamal](G = B) - 1/2 = Pr[ddh_real](D = 1) - Pr[ddh_random](D = 1)
theorems:
  - name: elgamal_reduces_to_ddh
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, index_2, part_4, index_3;
      real part_3;
      def term_1 = pt[ddh_real](P(D = 1)) - pt[ddh_random](P(D = 1));
      def term_2 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def term_3 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_4(k) = sum[k1 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen((left(S, gen(k)) + k * k1) mod term_3)) mod 2 = 0]);
      def term_5 = 14474011154664524427946373126085988481714232718759815212003901876570908501978;
      def term_6(k) = sum[k1 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen((right(S, gen(k)) + k * k1) mod term_3)) mod 2 = 1]);
      def term_7 = 1/14474011154664524427946373126085988481714232718759815212003901876570908501978;
      def term_8 = -1/14474011154664524427946373126085988481714232718759815212003901876570908501978;
      def term_9 = 104748499452676539840422070298483172871735630707309944026945458073629601978523717005080462791058231596207881391688985604987403791681032169543382014956242;
      def term_10 = sum[k = 0 .. term_2](term_4(k)) / term_9 + sum[k = 0 .. term_2](term_6(k)) / term_9;
      def term_11 = 1/7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_12(k) = [guess(S, gen(X), gen(k), gen((left(S, gen(X)) + k * X) mod term_3)) mod 2 = 0];
      def term_13(k) = [guess(S, gen(X), gen(k), gen((right(S, gen(X)) + k * X) mod term_3)) mod 2 = 1];
      def term_14 = sum[k = 0 .. term_2](term_12(k)) / term_5 + sum[k = 0 .. term_2](term_13(k)) / term_5;
      def fact_1 = (X >= 0 and X < term_3) and 0 <= index_1 <= term_2;
      def fact_2 = forall k. times(gen(X * index_1 mod term_3), gen(k)) + -1 * gen(((X * index_1 mod term_3) + k) mod term_3) = 0;
      def term_15 = times(gen(X * index_1 mod term_3), gen(left(S, gen(X)) mod term_3));
      def term_16 = gen((left(S, gen(X)) + X * index_1) mod term_3);
      def term_17 = times(gen(X * index_1 mod term_3), gen(right(S, gen(X)) mod term_3));
      def term_18 = gen((right(S, gen(X)) + X * index_1) mod term_3);
      def term_19(k) = [guess(S, gen(X), gen(k), times(gen(k * X mod term_3), gen(left(S, gen(X)) mod term_3))) mod 2 = 0];
      def term_20(k) = [guess(S, gen(X), gen(k), times(gen(k * X mod term_3), gen(right(S, gen(X)) mod term_3))) mod 2 = 1];
      def term_21 = sum[k = 0 .. term_2](term_19(k) / 2 + term_20(k) / 2);
      def term_22(k) = [guess(S, gen(X), gen(k), gen((left(S, gen(X)) + X * k) mod term_3)) mod 2 = 0];
      def term_23(k) = [guess(S, gen(X), gen(k), gen((right(S, gen(X)) + X * k) mod term_3)) mod 2 = 1];
      def term_24 = sum[k = 0 .. term_2](term_12(k)) / 2 + sum[k = 0 .. term_2](term_13(k)) / 2;
      def term_25 = [guess(S, gen(X), gen(Y), times(gen(X * Y mod term_3), gen(left(S, gen(X)) mod term_3))) mod 2 = 0] / 2 + [guess(S, gen(X), gen(Y), times(gen(X * Y mod term_3), gen(right(S, gen(X)) mod term_3))) mod 2 = 1] / 2;
      def term_26 = guess(S, gen(X), gen(Y), times(gen(X * Y mod term_3), gen(ite(B = 0, left(S, gen(X)), right(S, gen(X))) mod term_3))) mod 2;
      def term_27 = witness[k](not (not (k >= 0 and not (k >= term_3) and not (k >= 0 and not (k >= term_3)))));
      def term_28 = gen(right(S, distinguisher@u) mod term_3);
      def term_29 = [guess(S, distinguisher@u, gen(Y), times(gen(X * Y mod term_3), gen(left(S, distinguisher@u) mod term_3))) mod 2 = 0] / 2 + [guess(S, distinguisher@u, gen(Y), times(gen(X * Y mod term_3), term_28)) mod 2 = 1] / 2;
      def term_30 = [guess(S, distinguisher@u, distinguisher@v, times(gen(X * Y mod term_3), gen(left(S, distinguisher@u) mod term_3))) mod 2 = 0] / 2 + [guess(S, distinguisher@u, distinguisher@v, times(gen(X * Y mod term_3), term_28)) mod 2 = 1] / 2;
      def term_31 = [guess(S, distinguisher@u, distinguisher@v, times(distinguisher@w, gen(left(S, distinguisher@u) mod term_3))) mod 2 = 0] / 2 + [guess(S, distinguisher@u, distinguisher@v, times(distinguisher@w, term_28)) mod 2 = 1] / 2;
      def term_32 = guess(S, distinguisher@u, distinguisher@v, times(distinguisher@w, gen(ite(B = 0, left(S, distinguisher@u), right(S, distinguisher@u)) mod term_3))) mod 2;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; G <- term_32; D <- [G = B] }
      program code_2 { distinguisher@v <- gen(Y); distinguisher@w <- gen(X * Y mod term_3); code_1 }
      def term_33(k) = sum[k1 = 0 .. term_2](sum[k2 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen(k2)) mod 2 = 0]));
      def term_34(k) = sum[k1 = 0 .. term_2](sum[k2 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen(k2)) mod 2 = 1]));
      def term_35 = 1/104748499452676539840422070298483172871735630707309944026945458073629601978523717005080462791058231596207881391688985604987403791681032169543382014956242;
      def term_36 = -1/104748499452676539840422070298483172871735630707309944026945458073629601978523717005080462791058231596207881391688985604987403791681032169543382014956242;
      def term_37 = 758065474756205534740712640850831325817744274020819217004516789414611671435214862831074972276365991742013010293054269138833282275813875673217979578664419875653776703392515222914069421483087043481152346753566472076223655720223338;
      def term_38 = sum[k = 0 .. term_2](term_33(k)) / term_37 + sum[k = 0 .. term_2](term_34(k)) / term_37;
      def term_39(k) = sum[k1 = 0 .. term_2]([guess(S, gen(X), gen(k), gen(k1)) mod 2 = 0]);
      def term_40(k) = sum[k1 = 0 .. term_2]([guess(S, gen(X), gen(k), gen(k1)) mod 2 = 1]);
      def term_41 = sum[k = 0 .. term_2](term_39(k)) / term_9 + sum[k = 0 .. term_2](term_40(k)) / term_9;
      def term_42 = sum[k = 0 .. term_2]([guess(S, gen(X), gen(Y), gen(k)) mod 2 = 0]);
      def term_43 = sum[k = 0 .. term_2]([guess(S, gen(X), gen(Y), gen(k)) mod 2 = 1]);
      def term_44 = term_42 / term_5 + term_43 / term_5;
      def fact_3 = X >= 0 and X < term_3 and Y >= 0 and Y < term_3;
      def fact_4 = fact_3 and 0 <= index_1 <= term_2;
      def fact_5 = forall k. times(gen(index_1), gen(k)) + -1 * gen((index_1 + k) mod term_3) = 0;
      def term_45 = times(gen(index_1), gen(left(S, gen(X)) mod term_3));
      def term_46 = gen((left(S, gen(X)) + index_1) mod term_3);
      def term_47 = times(gen(index_1), gen(right(S, gen(X)) mod term_3));
      def term_48 = gen((right(S, gen(X)) + index_1) mod term_3);
      def term_49 = [guess(S, gen(X), gen(Y), term_46) mod 2 = 0];
      def term_50 = [guess(S, gen(X), gen(Y), term_48) mod 2 = 1];
      def term_51(k) = [guess(S, gen(X), gen(Y), times(gen(k), gen(left(S, gen(X)) mod term_3))) mod 2 = 0];
      def term_52(k) = [guess(S, gen(X), gen(Y), times(gen(k), gen(right(S, gen(X)) mod term_3))) mod 2 = 1];
      def term_53 = sum[k = 0 .. term_2](term_51(k) / 2 + term_52(k) / 2);
      def term_54(k) = [guess(S, gen(X), gen(Y), gen((k + left(S, gen(X))) mod term_3)) mod 2 = 0];
      def term_55(k) = [guess(S, gen(X), gen(Y), gen((k + right(S, gen(X))) mod term_3)) mod 2 = 1];
      def term_56 = sum[k = 0 .. term_2](term_54(k) / 2 + term_55(k) / 2);
      def term_57(k) = [guess(S, gen(X), gen(Y), gen((left(S, gen(X)) + k) mod term_3)) mod 2 = 0];
      def term_58(k) = [guess(S, gen(X), gen(Y), gen((right(S, gen(X)) + k) mod term_3)) mod 2 = 1];
      def term_59 = sum[k = 0 .. term_2](term_54(k)) / 2 + sum[k = 0 .. term_2](term_55(k)) / 2;
      def fact_6 = (left(S, gen(X)) + index_1) mod term_3 >= 0 and (left(S, gen(X)) + index_1) mod term_3 < term_3;
      def fact_7 = 0 <= (left(S, gen(X)) + index_1) mod term_3 <= term_2;
      def fact_8 = fact_4 and (left(S, gen(X)) + index_1) mod term_3 = index_2;
      def term_60 = (index_2 - left(S, gen(X))) mod term_3;
      def term_61 = (((left(S, gen(X)) + index_1) mod term_3) - left(S, gen(X))) mod term_3;
      def term_62 = [0 <= term_61 <= term_2 and true and (left(S, gen(X)) + term_61) mod term_3 = (left(S, gen(X)) + index_1) mod term_3] * [guess(S, gen(X), gen(Y), gen((left(S, gen(X)) + term_61) mod term_3)) mod 2 = 0];
      def term_63 = [0 <= index_1 <= term_2 and true and (left(S, gen(X)) + index_1) mod term_3 = (left(S, gen(X)) + index_1) mod term_3];
      def term_64 = (index_1 - left(S, gen(X))) mod term_3;
      def term_65 = [0 <= term_64 <= term_2 and true and (left(S, gen(X)) + term_64) mod term_3 = index_1];
      def term_66 = [guess(S, gen(X), gen(Y), gen((left(S, gen(X)) + term_64) mod term_3)) mod 2 = 0];
      def term_67 = sum[k = 0 .. term_2]([(k - left(S, gen(X))) mod term_3 >= 0 and (k - left(S, gen(X))) mod term_3 < term_3 and k = k mod term_3] * [guess(S, gen(X), gen(Y), gen(k mod term_3)) mod 2 = 0]);
      def term_68 = sum[k = 0 .. term_2]([(k - left(S, gen(X))) mod term_3 >= 0 and not ((k - left(S, gen(X))) mod term_3 >= term_3) and k + -1 * (k mod term_3) = 0] * [guess(S, gen(X), gen(Y), gen(k mod term_3)) mod 2 = 0]);
      def fact_9 = (right(S, gen(X)) + index_1) mod term_3 >= 0 and (right(S, gen(X)) + index_1) mod term_3 < term_3;
      def fact_10 = 0 <= (right(S, gen(X)) + index_1) mod term_3 <= term_2;
      def fact_11 = fact_4 and (right(S, gen(X)) + index_1) mod term_3 = index_2;
      def term_69 = (index_2 - right(S, gen(X))) mod term_3;
      def term_70 = (((right(S, gen(X)) + index_1) mod term_3) - right(S, gen(X))) mod term_3;
      def term_71 = [0 <= term_70 <= term_2 and true and (right(S, gen(X)) + term_70) mod term_3 = (right(S, gen(X)) + index_1) mod term_3] * [guess(S, gen(X), gen(Y), gen((right(S, gen(X)) + term_70) mod term_3)) mod 2 = 1];
      def term_72 = [0 <= index_1 <= term_2 and true and (right(S, gen(X)) + index_1) mod term_3 = (right(S, gen(X)) + index_1) mod term_3];
      def term_73 = (index_1 - right(S, gen(X))) mod term_3;
      def term_74 = [0 <= term_73 <= term_2 and true and (right(S, gen(X)) + term_73) mod term_3 = index_1];
      def term_75 = [guess(S, gen(X), gen(Y), gen((right(S, gen(X)) + term_73) mod term_3)) mod 2 = 1];
      def term_76 = sum[k = 0 .. term_2]([k = k mod term_3 and (k - right(S, gen(X))) mod term_3 >= 0 and (k - right(S, gen(X))) mod term_3 < term_3] * [guess(S, gen(X), gen(Y), gen(k mod term_3)) mod 2 = 1]);
      def term_77 = sum[k = 0 .. term_2]([k + -1 * (k mod term_3) = 0 and (k - right(S, gen(X))) mod term_3 >= 0 and not ((k - right(S, gen(X))) mod term_3 >= term_3)] * [guess(S, gen(X), gen(Y), gen(k mod term_3)) mod 2 = 1]);
      def term_78 = [guess(S, gen(X), gen(Y), times(gen(Z), gen(left(S, gen(X)) mod term_3))) mod 2 = 0] / 2 + [guess(S, gen(X), gen(Y), times(gen(Z), gen(right(S, gen(X)) mod term_3))) mod 2 = 1] / 2;
      def term_79 = [guess(S, distinguisher@u, gen(Y), times(gen(Z), gen(left(S, distinguisher@u) mod term_3))) mod 2 = 0] / 2 + [guess(S, distinguisher@u, gen(Y), times(gen(Z), term_28)) mod 2 = 1] / 2;
      def term_80 = [guess(S, distinguisher@u, distinguisher@v, times(gen(Z), gen(left(S, distinguisher@u) mod term_3))) mod 2 = 0] / 2 + [guess(S, distinguisher@u, distinguisher@v, times(gen(Z), term_28)) mod 2 = 1] / 2;
      program code_3 { distinguisher@u <- gen(X); distinguisher@v <- gen(Y); distinguisher@w <- gen(Z); code_1 }
      def fact_12(k) = not (k >= 0 and not (k >= term_3) and not (X >= 0 and X < term_3 and k >= 0 and not (k >= term_3)));
      def term_81 = guess(S, gen(index_1), gen(index_2), gen(index_3)) mod 2;
      def term_82 = [term_81 = 0] + [term_81 = 1];
      def fact_13 = 0 <= index_1 <= term_2 and 0 <= index_2 <= term_2;
      def fact_14 = fact_13 and 0 <= index_3 <= term_2;
      def term_83 = -7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_84 = sum[k = 0 .. term_2]([guess(S, gen(index_1), gen(index_2), gen(k)) mod 2 = 0]);
      def term_85 = sum[k = 0 .. term_2]([guess(S, gen(index_1), gen(index_2), gen(k)) mod 2 = 1]);
      def term_86 = -52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121;
      def term_87 = sum[k = 0 .. term_2](sum[k1 = 0 .. term_2]([guess(S, gen(index_1), gen(k), gen(k1)) mod 2 = 0]));
      def term_88 = sum[k = 0 .. term_2](sum[k1 = 0 .. term_2]([guess(S, gen(index_1), gen(k), gen(k1)) mod 2 = 1]));
      def term_89 = -379032737378102767370356320425415662908872137010409608502258394707305835717607431415537486138182995871006505146527134569416641137906937836608989789332209937826888351696257611457034710741543521740576173376783236038111827860111669;
      def term_90 = 52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121;
      def term_91 = 379032737378102767370356320425415662908872137010409608502258394707305835717607431415537486138182995871006505146527134569416641137906937836608989789332209937826888351696257611457034710741543521740576173376783236038111827860111669;
      def term_92 = -(term_3 * [term_81 = 0]) - term_3 * [term_81 = 1] + term_3;
      def term_93 = sum[k = 0 .. term_2](term_33(k)) + sum[k = 0 .. term_2](term_34(k));
      def term_94 = sum[k = 0 .. term_2](term_4(k)) + sum[k = 0 .. term_2](term_6(k));
      def term_95 = pt[ddh_random]([D = 1]) + pt[elgamal]([B = G]);
      def term_96 = pt[ddh_real]([D = 1]) - pt[ddh_random]([D = 1]) - pt[elgamal]([B = G]);
      def term_97 = pt[ddh_random](P(D = 1)) + pt[elgamal](P(B = G));
      def term_98 = pt[ddh_real](P(D = 1)) - pt[ddh_random](P(D = 1)) - pt[elgamal](P(B = G));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[elgamal](P(G = B)) - 1/2 = term_1 } skip { pt[elgamal](P(G = B)) - 1/2 = term_1 }'}
      - {name: s2, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](term_7 * term_4(k) + term_7 * term_6(k))', 'term_8', 'sum[k = 0 .. term_2](sum[k1 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen((left(S, gen(k)) + k1 * k) mod term_3)) mod 2 = 0]))', 'term_8', 'sum[k = 0 .. term_2](sum[k1 = 0 .. term_2]([guess(S, gen(k), gen(k1), gen((right(S, gen(k)) + k1 * k) mod term_3)) mod 2 = 1]))'], valid: 'group |- sum[k = 0 .. term_2](term_4(k) / term_5 + term_6(k) / term_5) = sum[k = 0 .. term_2](term_4(k)) / term_5 + sum[k = 0 .. term_2](term_6(k)) / term_5'}
      - {name: s3, rule: congruence, uses: [s2], with: ['term_11 * part_3', 'part_3', 'sum[k = 0 .. term_2](term_7 * term_4(k) + term_7 * term_6(k))', 'sum[k = 0 .. term_2](term_4(k)) / term_5 + sum[k = 0 .. term_2](term_6(k)) / term_5'], valid: 'group |- sum[k = 0 .. term_2](term_4(k) / term_5 + term_6(k) / term_5) / term_3 = term_10'}
      - {name: s4, rule: pt-sample, uses: [s3], pt: 'group |- pt[X <-$ uniform(0, term_2)](term_14) = term_10'}
      - {name: s5, rule: where, valid: '|- group'}
      - {name: s6, rule: resolution, uses: [s5], valid: 'fact_1 |- group'}
      - {name: s7, rule: quantifier, with: ['forall k. forall k1. times(gen(k), gen(k1)) + -1 * gen((k + k1) mod term_3) = 0', 'X * index_1 mod term_3'], valid: 'group |- fact_2'}
      - {name: s8, rule: quantifier, with: ['fact_2', 'left(S, gen(X)) mod term_3'], valid: 'fact_2 |- term_15 + -1 * gen(((X * index_1 mod term_3) + (left(S, gen(X)) mod term_3)) mod term_3) = 0'}
      - {name: s9, rule: resolution, uses: [s6, s7, s8], valid: 'fact_1 |- term_15 = term_16'}
      - {name: s10, rule: quantifier, with: ['fact_2', 'right(S, gen(X)) mod term_3'], valid: 'fact_2 |- term_17 + -1 * gen(((X * index_1 mod term_3) + (right(S, gen(X)) mod term_3)) mod term_3) = 0'}
      - {name: s11, rule: resolution, uses: [s6, s7, s10], valid: 'fact_1 |- term_17 = term_18'}
      - {name: s12, rule: congruence, uses: [s9, s11], with: ['[guess(S, gen(X), gen(index_1), part_1) mod 2 = 0] / 2 + [guess(S, gen(X), gen(index_1), part_2) mod 2 = 1] / 2', 'part_1', 'term_15', 'term_16', 'part_2', 'term_17', 'term_18'], valid: 'fact_1 |- [guess(S, gen(X), gen(index_1), term_15) mod 2 = 0] / 2 + [guess(S, gen(X), gen(index_1), term_17) mod 2 = 1] / 2 = [guess(S, gen(X), gen(index_1), term_16) mod 2 = 0] / 2 + [guess(S, gen(X), gen(index_1), term_18) mod 2 = 1] / 2'}
      - {name: s13, rule: sum, uses: [s12], with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](1/2 * term_19(k) + 1/2 * term_20(k))', '-1', 'sum[k = 0 .. term_2](1/2 * term_22(k) + 1/2 * term_23(k))'], valid: 'X >= 0 and X < term_3 |- term_21 = sum[k = 0 .. term_2](term_12(k) / 2 + term_13(k) / 2)'}
      - {name: s14, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](1/2 * term_12(k) + 1/2 * term_13(k))', '-1/2', 'sum[k = 0 .. term_2](term_22(k))', '-1/2', 'sum[k = 0 .. term_2](term_23(k))'], valid: 'X >= 0 and X < term_3 |- sum[k = 0 .. term_2](term_12(k) / 2 + term_13(k) / 2) = term_24'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['term_21 = part_3', 'part_3', 'sum[k = 0 .. term_2](1/2 * term_12(k) + 1/2 * term_13(k))', 'term_24'], valid: 'X >= 0 and X < term_3 |- term_21 = term_24'}
      - {name: s16, rule: congruence, uses: [s15], with: ['term_11 * part_3', 'part_3', 'sum[k = 0 .. term_2](1/2 * term_19(k) + 1/2 * term_20(k))', 'term_24'], valid: 'X >= 0 and X < term_3 |- term_21 / term_3 = term_14'}
      - {name: s17, rule: pt-sample, uses: [s16], pt: 'X >= 0 and X < term_3 |- pt[Y <-$ uniform(0, term_2)](term_25) = term_14'}
      - {name: s18, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = term_26]) = term_25'}
      - {name: s19, rule: pt-assign, pt: '|- pt[G <- term_26]([B = G]) = [B = term_26]'}
      - {name: s20, rule: pt-seq, uses: [s18, s19], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; G <- term_26]([B = G]) = term_25'}
      - {name: s21, rule: pt-seq, uses: [s17, s20], pt: 'X >= 0 and X < term_3 |- pt[Y <-$ uniform(0, term_2); B <-$ {1/2: 0, 1/2: 1}; G <- term_26]([B = G]) = term_14'}
      - {name: s22, rule: PAS, PHL_d: '{ forall k. 0 <= k <= term_2 -> k >= 0 and k < term_3 } X <-$ uniform(0, term_2) { X >= 0 and X < term_3 }'}
      - {name: s23, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= term_3) and not (k >= 0 and not (k >= term_3)))'], valid: 'not (term_27 >= 0 and not (term_27 >= term_3) and not (term_27 >= 0 and not (term_27 >= term_3))) |- forall k. k < 0 or k >= term_3 or k >= 0 and k < term_3'}
      - {name: s24, rule: resolution, uses: [s23], valid: '|- forall k. 0 <= k <= term_2 -> k >= 0 and k < term_3'}
      - {name: s25, rule: CONS, uses: [s22, s24], PHL_d: '{ true } X <-$ uniform(0, term_2) { X >= 0 and X < term_3 }'}
      - {name: s26, rule: CONS, uses: [s25], PHL_d: '{ group } X <-$ uniform(0, term_2) { X >= 0 and X < term_3 }'}
      - {name: s27, rule: pt-seq, uses: [s4, s21, s26], pt: 'group |- pt[elgamal]([B = G]) = term_10'}
      - {name: s28, rule: preterm, uses: [s27], with: ['pt[elgamal]([B = G])'], valid: 'group |- pt[elgamal]([B = G]) = term_10'}
      - {name: s29, rule: resolution, uses: [s28, s5], valid: '|- pt[elgamal]([B = G]) = term_10'}
      - {name: s30, rule: pt-assign, pt: '|- pt[distinguisher@u <- gen(X)](term_29) = term_25'}
      - {name: s31, rule: pt-assign, pt: '|- pt[distinguisher@v <- gen(Y)](term_30) = term_29'}
      - {name: s32, rule: pt-assign, pt: '|- pt[distinguisher@w <- gen(X * Y mod term_3)](term_31) = term_30'}
      - {name: s33, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = term_32]) = term_31'}
      - {name: s34, rule: pt-assign, pt: '|- pt[G <- term_32]([B = G]) = [B = term_32]'}
      - {name: s35, rule: pt-assign, pt: '|- pt[D <- [G = B]]([D = 1]) = [B = G]'}
      - {name: s36, rule: pt-seq, uses: [s34, s35], pt: '|- pt[G <- term_32; D <- [G = B]]([D = 1]) = [B = term_32]'}
      - {name: s37, rule: pt-seq, uses: [s33, s36], pt: '|- pt[code_1]([D = 1]) = term_31'}
      - {name: s38, rule: pt-seq, uses: [s32, s37], pt: '|- pt[distinguisher@w <- gen(X * Y mod term_3); code_1]([D = 1]) = term_30'}
      - {name: s39, rule: pt-seq, uses: [s31, s38], pt: '|- pt[code_2]([D = 1]) = term_29'}
      - {name: s40, rule: pt-seq, uses: [s30, s39], pt: '|- pt[distinguisher@u <- gen(X); code_2]([D = 1]) = term_25'}
      - {name: s41, rule: pt-seq, uses: [s17, s40], pt: 'X >= 0 and X < term_3 |- pt[Y <-$ uniform(0, term_2); distinguisher@u <- gen(X); code_2]([D = 1]) = term_14'}
      - {name: s42, rule: pt-seq, uses: [s4, s41, s26], pt: 'group |- pt[ddh_real]([D = 1]) = term_10'}
      - {name: s43, rule: preterm, uses: [s42], with: ['pt[ddh_real]([D = 1])'], valid: 'group |- pt[ddh_real]([D = 1]) = term_10'}
      - {name: s44, rule: resolution, uses: [s43, s5], valid: '|- pt[ddh_real]([D = 1]) = term_10'}
      - {name: s45, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](term_35 * term_33(k) + term_35 * term_34(k))', 'term_36', 'sum[k = 0 .. term_2](term_33(k))', 'term_36', 'sum[k = 0 .. term_2](term_34(k))'], valid: 'group |- sum[k = 0 .. term_2](term_33(k) / term_9 + term_34(k) / term_9) = sum[k = 0 .. term_2](term_33(k)) / term_9 + sum[k = 0 .. term_2](term_34(k)) / term_9'}
      - {name: s46, rule: congruence, uses: [s45], with: ['term_11 * part_3', 'part_3', 'sum[k = 0 .. term_2](term_35 * term_33(k) + term_35 * term_34(k))', 'sum[k = 0 .. term_2](term_33(k)) / term_9 + sum[k = 0 .. term_2](term_34(k)) / term_9'], valid: 'group |- sum[k = 0 .. term_2](term_33(k) / term_9 + term_34(k) / term_9) / term_3 = term_38'}
      - {name: s47, rule: pt-sample, uses: [s46], pt: 'group |- pt[X <-$ uniform(0, term_2)](term_41) = term_38'}
      - {name: s48, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](term_7 * term_39(k) + term_7 * term_40(k))', 'term_8', 'sum[k = 0 .. term_2](term_39(k))', 'term_8', 'sum[k = 0 .. term_2](term_40(k))'], valid: 'X >= 0 and X < term_3 |- sum[k = 0 .. term_2](term_39(k) / term_5 + term_40(k) / term_5) = sum[k = 0 .. term_2](term_39(k)) / term_5 + sum[k = 0 .. term_2](term_40(k)) / term_5'}
      - {name: s49, rule: congruence, uses: [s48], with: ['term_11 * part_3', 'part_3', 'sum[k = 0 .. term_2](term_7 * term_39(k) + term_7 * term_40(k))', 'sum[k = 0 .. term_2](term_39(k)) / term_5 + sum[k = 0 .. term_2](term_40(k)) / term_5'], valid: 'X >= 0 and X < term_3 |- sum[k = 0 .. term_2](term_39(k) / term_5 + term_40(k) / term_5) / term_3 = term_41'}
      - {name: s50, rule: pt-sample, uses: [s49], pt: 'X >= 0 and X < term_3 |- pt[Y <-$ uniform(0, term_2)](term_44) = term_41'}
      - {name: s51, rule: resolution, uses: [s5], valid: 'fact_4 |- group'}
      - {name: s52, rule: quantifier, with: ['forall k. forall k1. times(gen(k), gen(k1)) + -1 * gen((k + k1) mod term_3) = 0', 'index_1'], valid: 'group |- fact_5'}
      - {name: s53, rule: quantifier, with: ['fact_5', 'left(S, gen(X)) mod term_3'], valid: 'fact_5 |- term_45 + -1 * gen((index_1 + (left(S, gen(X)) mod term_3)) mod term_3) = 0'}
      - {name: s54, rule: resolution, uses: [s51, s52, s53], valid: 'fact_4 |- term_45 = term_46'}
      - {name: s55, rule: quantifier, with: ['fact_5', 'right(S, gen(X)) mod term_3'], valid: 'fact_5 |- term_47 + -1 * gen((index_1 + (right(S, gen(X)) mod term_3)) mod term_3) = 0'}
      - {name: s56, rule: resolution, uses: [s51, s52, s55], valid: 'fact_4 |- term_47 = term_48'}
      - {name: s57, rule: congruence, uses: [s54, s56], with: ['[guess(S, gen(X), gen(Y), part_1) mod 2 = 0] / 2 + [guess(S, gen(X), gen(Y), part_2) mod 2 = 1] / 2', 'part_1', 'term_45', 'term_46', 'part_2', 'term_47', 'term_48'], valid: 'fact_4 |- [guess(S, gen(X), gen(Y), term_45) mod 2 = 0] / 2 + [guess(S, gen(X), gen(Y), term_47) mod 2 = 1] / 2 = term_49 / 2 + term_50 / 2'}
      - {name: s58, rule: sum, uses: [s57], with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](1/2 * term_51(k) + 1/2 * term_52(k))', '-1', 'sum[k = 0 .. term_2](1/2 * term_57(k) + 1/2 * term_58(k))'], valid: 'fact_3 |- term_53 = term_56'}
      - {name: s59, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. term_2](1/2 * term_54(k) + 1/2 * term_55(k))', '-1/2', 'sum[k = 0 .. term_2](term_57(k))', '-1/2', 'sum[k = 0 .. term_2](term_58(k))'], valid: 'fact_3 |- term_56 = term_59'}
      - {name: s60, rule: congruence, with: ['part_1 * term_49', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_49 = 0'}
      - {name: s61, rule: division, with: ['left(S, gen(X)) + index_1', 'term_3'], valid: '|- fact_6'}
      - {name: s62, rule: resolution, uses: [s61], valid: 'fact_4 |- (left(S, gen(X)) + index_1) mod term_3 >= 0'}
      - {name: s63, rule: resolution, uses: [s61], valid: 'fact_4 |- (left(S, gen(X)) + index_1) mod term_3 < term_3'}
      - {name: s64, rule: congruence, uses: [s62, s63], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[(left(S, gen(X)) + index_1) mod term_3 >= 0]', '1', 'part_2', '[(left(S, gen(X)) + index_1) mod term_3 >= term_3]', '0'], valid: 'fact_4 |- [fact_6] = 1'}
      - {name: s65, rule: resolution, valid: '|- true'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['[fact_7] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- fact_7'}
      - {name: s67, rule: resolution, valid: 'fact_4 |- 0 <= index_1 <= term_2'}
      - {name: s68, rule: quotient, uses: [s67], with: ['index_1', 'term_3', '0'], valid: 'fact_8 |- index_1 = index_1 mod term_3'}
      - {name: s69, rule: resolution, valid: 'fact_8 |- (left(S, gen(X)) + index_1) mod term_3 = index_2'}
      - {name: s70, rule: congruence, uses: [s69], with: ['1 * part_1 mod term_3', 'part_1', '((left(S, gen(X)) + index_1) mod term_3) - index_2', '0'], valid: 'fact_8 |- 1 * (((left(S, gen(X)) + index_1) mod term_3) - index_2) mod term_3 = 0'}
      - {name: s71, rule: residue, uses: [s70], with: ['index_1', '-left(S, gen(X)) + index_2', 'term_3'], valid: 'fact_8 |- index_1 mod term_3 = term_60'}
      - {name: s72, rule: congruence, uses: [s68, s71], with: ['index_1 = part_3', 'part_3', 'index_1 mod term_3', 'term_60'], valid: 'fact_8 |- index_1 = term_60'}
      - {name: s73, rule: instance, uses: [s72], with: ['index_2', '(left(S, gen(X)) + index_1) mod term_3'], valid: 'fact_4 |- term_61 = index_1'}
      - {name: s74, rule: congruence, uses: [s73], with: ['[0 <= part_1 <= term_2 and true and (left(S, gen(X)) + part_1) mod term_3 = (left(S, gen(X)) + index_1) mod term_3] * [guess(S, gen(X), gen(Y), gen((left(S, gen(X)) + part_1) mod term_3)) mod 2 = 0]', 'part_1', 'term_61', 'index_1'], valid: 'fact_4 |- term_62 = term_49 * [index_1 >= 0 and index_1 < term_3]'}
      - {name: s75, rule: congruence, with: ['part_1 * term_49', 'part_1', 'term_63', '1'], valid: 'fact_4 |- term_63 * term_49 = term_49'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['term_62 = part_3', 'part_3', 'term_49 * [index_1 >= 0 and index_1 < term_3]', 'term_49'], valid: 'fact_4 |- term_62 = term_49'}
      - {name: s77, rule: congruence, with: ['part_1 * term_66', 'part_1', 'term_65', '0'], valid: 'fact_4 and (term_64 < 0 or term_64 >= term_3 or index_1 != index_1 mod term_3) |- term_65 * term_66 = 0'}
      - {name: s78, rule: congruence, with: ['part_1 * term_66', 'part_1', 'term_65', '1'], valid: 'fact_4 and (term_64 >= 0 and term_64 < term_3 and index_1 = index_1 mod term_3) |- term_65 * term_66 = [guess(S, gen(X), gen(Y), gen(index_1 mod term_3)) mod 2 = 0]'}
      - {name: s79, rule: reindex, uses: [s60, s66, s73, s76, s77, s78], with: ['index_1', 'sum[k = 0 .. term_2](1 * term_57(k))', 'sum[k = 0 .. term_2]([0 <= (-left(S, gen(X)) + k) mod term_3 <= term_2 and true and (left(S, gen(X)) + ((-left(S, gen(X)) + k) mod term_3)) mod term_3 = k] * [guess(S, gen(X), gen(Y), gen((left(S, gen(X)) + ((-left(S, gen(X)) + k) mod term_3)) mod term_3)) mod 2 = 0])', '(left(S, gen(X)) + index_1) mod term_3', 'term_64'], valid: 'fact_3 |- sum[k = 0 .. term_2](1 * term_57(k)) = term_67'}
      - {name: s80, rule: division, with: ['-left(S, gen(X)) + index_1', 'term_3'], valid: '|- term_64 >= 0 and term_64 < term_3'}
      - {name: s81, rule: resolution, uses: [s80], valid: 'fact_4 |- term_64 >= 0'}
      - {name: s82, rule: resolution, uses: [s80], valid: 'fact_4 |- term_64 < term_3'}
      - {name: s83, rule: quotient, uses: [s67], with: ['index_1', 'term_3', '0'], valid: 'fact_4 |- index_1 mod term_3 = index_1'}
      - {name: s84, rule: congruence, uses: [s81, s82, s83], with: ['[part_1 = 1 and part_2 != 1 and index_1 = part_4] * [guess(S, gen(X), gen(Y), gen(part_4)) mod 2 = 0]', 'part_1', '[term_64 >= 0]', '1', 'part_2', '[term_64 >= term_3]', '0', 'part_4', 'index_1 mod term_3', 'index_1'], valid: 'fact_4 |- [term_64 >= 0 and term_64 < term_3 and index_1 = index_1 mod term_3] * [guess(S, gen(X), gen(Y), gen(index_1 mod term_3)) mod 2 = 0] = [guess(S, gen(X), gen(Y), gen(index_1)) mod 2 = 0]'}
      - {name: s85, rule: sum, uses: [s84], with: ['index_1', '0', '1', 'term_68', '-1', 'term_42'], valid: 'fact_3 |- term_67 = term_42'}
      - {name: s86, rule: congruence, uses: [s79, s85], with: ['sum[k = 0 .. term_2](term_54(k)) = part_3', 'part_3', 'term_68', 'term_42'], valid: 'fact_3 |- sum[k = 0 .. term_2](term_54(k)) = term_42'}
      - {name: s87, rule: congruence, with: ['part_1 * term_50', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_50 = 0'}
      - {name: s88, rule: division, with: ['right(S, gen(X)) + index_1', 'term_3'], valid: '|- fact_9'}
      - {name: s89, rule: resolution, uses: [s88], valid: 'fact_4 |- (right(S, gen(X)) + index_1) mod term_3 >= 0'}
      - {name: s90, rule: resolution, uses: [s88], valid: 'fact_4 |- (right(S, gen(X)) + index_1) mod term_3 < term_3'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[(right(S, gen(X)) + index_1) mod term_3 >= 0]', '1', 'part_2', '[(right(S, gen(X)) + index_1) mod term_3 >= term_3]', '0'], valid: 'fact_4 |- [fact_9] = 1'}
      - {name: s92, rule: congruence, uses: [s91, s65], with: ['[fact_10] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- fact_10'}
      - {name: s93, rule: quotient, uses: [s67], with: ['index_1', 'term_3', '0'], valid: 'fact_11 |- index_1 = index_1 mod term_3'}
      - {name: s94, rule: resolution, valid: 'fact_11 |- (right(S, gen(X)) + index_1) mod term_3 = index_2'}
      - {name: s95, rule: congruence, uses: [s94], with: ['1 * part_1 mod term_3', 'part_1', '((right(S, gen(X)) + index_1) mod term_3) - index_2', '0'], valid: 'fact_11 |- 1 * (((right(S, gen(X)) + index_1) mod term_3) - index_2) mod term_3 = 0'}
      - {name: s96, rule: residue, uses: [s95], with: ['index_1', '-right(S, gen(X)) + index_2', 'term_3'], valid: 'fact_11 |- index_1 mod term_3 = term_69'}
      - {name: s97, rule: congruence, uses: [s93, s96], with: ['index_1 = part_3', 'part_3', 'index_1 mod term_3', 'term_69'], valid: 'fact_11 |- index_1 = term_69'}
      - {name: s98, rule: instance, uses: [s97], with: ['index_2', '(right(S, gen(X)) + index_1) mod term_3'], valid: 'fact_4 |- term_70 = index_1'}
      - {name: s99, rule: congruence, uses: [s98], with: ['[0 <= part_1 <= term_2 and true and (right(S, gen(X)) + part_1) mod term_3 = (right(S, gen(X)) + index_1) mod term_3] * [guess(S, gen(X), gen(Y), gen((right(S, gen(X)) + part_1) mod term_3)) mod 2 = 1]', 'part_1', 'term_70', 'index_1'], valid: 'fact_4 |- term_71 = term_50 * [index_1 >= 0 and index_1 < term_3]'}
      - {name: s100, rule: congruence, with: ['part_1 * term_50', 'part_1', 'term_72', '1'], valid: 'fact_4 |- term_72 * term_50 = term_50'}
      - {name: s101, rule: congruence, uses: [s99, s100], with: ['term_71 = part_3', 'part_3', 'term_50 * [index_1 >= 0 and index_1 < term_3]', 'term_50'], valid: 'fact_4 |- term_71 = term_50'}
      - {name: s102, rule: congruence, with: ['part_1 * term_75', 'part_1', 'term_74', '0'], valid: 'fact_4 and (index_1 != index_1 mod term_3 or term_73 < 0 or term_73 >= term_3) |- term_74 * term_75 = 0'}
      - {name: s103, rule: congruence, with: ['part_1 * term_75', 'part_1', 'term_74', '1'], valid: 'fact_4 and (index_1 = index_1 mod term_3 and term_73 >= 0 and term_73 < term_3) |- term_74 * term_75 = [guess(S, gen(X), gen(Y), gen(index_1 mod term_3)) mod 2 = 1]'}
      - {name: s104, rule: reindex, uses: [s87, s92, s98, s101, s102, s103], with: ['index_1', 'sum[k = 0 .. term_2](1 * term_58(k))', 'sum[k = 0 .. term_2]([0 <= (-right(S, gen(X)) + k) mod term_3 <= term_2 and true and (right(S, gen(X)) + ((-right(S, gen(X)) + k) mod term_3)) mod term_3 = k] * [guess(S, gen(X), gen(Y), gen((right(S, gen(X)) + ((-right(S, gen(X)) + k) mod term_3)) mod term_3)) mod 2 = 1])', '(right(S, gen(X)) + index_1) mod term_3', 'term_73'], valid: 'fact_3 |- sum[k = 0 .. term_2](1 * term_58(k)) = term_76'}
      - {name: s105, rule: division, with: ['-right(S, gen(X)) + index_1', 'term_3'], valid: '|- term_73 >= 0 and term_73 < term_3'}
      - {name: s106, rule: resolution, uses: [s105], valid: 'fact_4 |- term_73 >= 0'}
      - {name: s107, rule: resolution, uses: [s105], valid: 'fact_4 |- term_73 < term_3'}
      - {name: s108, rule: congruence, uses: [s83, s106, s107], with: ['[index_1 = part_1 and part_2 = 1 and part_4 != 1] * [guess(S, gen(X), gen(Y), gen(part_1)) mod 2 = 1]', 'part_1', 'index_1 mod term_3', 'index_1', 'part_2', '[term_73 >= 0]', '1', 'part_4', '[term_73 >= term_3]', '0'], valid: 'fact_4 |- [index_1 = index_1 mod term_3 and term_73 >= 0 and term_73 < term_3] * [guess(S, gen(X), gen(Y), gen(index_1 mod term_3)) mod 2 = 1] = [guess(S, gen(X), gen(Y), gen(index_1)) mod 2 = 1]'}
      - {name: s109, rule: sum, uses: [s108], with: ['index_1', '0', '1', 'term_77', '-1', 'term_43'], valid: 'fact_3 |- term_76 = term_43'}
      - {name: s110, rule: congruence, uses: [s104, s109], with: ['sum[k = 0 .. term_2](term_55(k)) = part_3', 'part_3', 'term_77', 'term_43'], valid: 'fact_3 |- sum[k = 0 .. term_2](term_55(k)) = term_43'}
      - {name: s111, rule: congruence, uses: [s86, s110], with: ['part_1 / 2 + part_2 / 2', 'part_1', 'sum[k = 0 .. term_2](term_54(k))', 'term_42', 'part_2', 'sum[k = 0 .. term_2](term_55(k))', 'term_43'], valid: 'fact_3 |- term_59 = term_42 / 2 + term_43 / 2'}
      - {name: s112, rule: congruence, uses: [s59, s111], with: ['term_56 = part_3', 'part_3', 'term_59', 'term_42 / 2 + term_43 / 2'], valid: 'fact_3 |- term_56 = term_42 / 2 + term_43 / 2'}
      - {name: s113, rule: congruence, uses: [s58, s112], with: ['term_53 = part_3', 'part_3', 'sum[k = 0 .. term_2](1/2 * term_54(k) + 1/2 * term_55(k))', 'term_42 / 2 + term_43 / 2'], valid: 'fact_3 |- term_53 = term_42 / 2 + term_43 / 2'}
      - {name: s114, rule: congruence, uses: [s113], with: ['term_11 * part_3', 'part_3', 'sum[k = 0 .. term_2](1/2 * term_51(k) + 1/2 * term_52(k))', 'term_42 / 2 + term_43 / 2'], valid: 'fact_3 |- term_53 / term_3 = term_44'}
      - {name: s115, rule: pt-sample, uses: [s114], pt: 'fact_3 |- pt[Z <-$ uniform(0, term_2)](term_78) = term_44'}
      - {name: s116, rule: pt-assign, pt: '|- pt[distinguisher@u <- gen(X)](term_79) = term_78'}
      - {name: s117, rule: pt-assign, pt: '|- pt[distinguisher@v <- gen(Y)](term_80) = term_79'}
      - {name: s118, rule: pt-assign, pt: '|- pt[distinguisher@w <- gen(Z)](term_31) = term_80'}
      - {name: s119, rule: pt-seq, uses: [s118, s37], pt: '|- pt[distinguisher@w <- gen(Z); code_1]([D = 1]) = term_80'}
      - {name: s120, rule: pt-seq, uses: [s117, s119], pt: '|- pt[distinguisher@v <- gen(Y); distinguisher@w <- gen(Z); code_1]([D = 1]) = term_79'}
      - {name: s121, rule: pt-seq, uses: [s116, s120], pt: '|- pt[code_3]([D = 1]) = term_78'}
      - {name: s122, rule: pt-seq, uses: [s115, s121], pt: 'fact_3 |- pt[Z <-$ uniform(0, term_2); code_3]([D = 1]) = term_44'}
      - {name: s123, rule: PAS, PHL_d: '{ forall k. 0 <= k <= term_2 -> X >= 0 and X < term_3 and k >= 0 and k < term_3 } Y <-$ uniform(0, term_2) { fact_3 }'}
      - {name: s124, rule: quantifier, with: ['forall k. fact_12(k)'], valid: 'not (witness[k](not fact_12(k)) >= 0 and not (witness[k](not fact_12(k)) >= term_3) and not (X >= 0 and X < term_3 and witness[k](not fact_12(k)) >= 0 and not (witness[k](not fact_12(k)) >= term_3))) |- forall k. k < 0 or k >= term_3 or X >= 0 and X < term_3 and k >= 0 and k < term_3'}
      - {name: s125, rule: resolution, uses: [s124], valid: 'X >= 0 and X < term_3 |- forall k. 0 <= k <= term_2 -> X >= 0 and X < term_3 and k >= 0 and k < term_3'}
      - {name: s126, rule: CONS, uses: [s123, s125], PHL_d: '{ X >= 0 and X < term_3 } Y <-$ uniform(0, term_2) { fact_3 }'}
      - {name: s127, rule: pt-seq, uses: [s50, s122, s126], pt: 'X >= 0 and X < term_3 |- pt[Y <-$ uniform(0, term_2); Z <-$ uniform(0, term_2); code_3]([D = 1]) = term_41'}
      - {name: s128, rule: pt-seq, uses: [s47, s127, s26], pt: 'group |- pt[ddh_random]([D = 1]) = term_38'}
      - {name: s129, rule: preterm, uses: [s128], with: ['pt[ddh_random]([D = 1])'], valid: 'group |- pt[ddh_random]([D = 1]) = term_38'}
      - {name: s130, rule: resolution, uses: [s129, s5], valid: '|- pt[ddh_random]([D = 1]) = term_38'}
      - {name: s131, rule: division, with: ['guess(S, gen(index_1), gen(index_2), gen(index_3))', '2'], valid: '|- term_81 >= 0 and term_81 < 2'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_81 = 0] >= 1, [term_81 = 1] >= 0 |- term_82 >= 1'}
      - {name: s133, rule: trichotomy, with: ['term_81', '0'], valid: '|- term_81 < 0, term_81 = 0, term_81 > 0'}
      - {name: s134, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_81 = 0] >= 0, [term_81 = 1] >= 1 |- term_82 >= 1'}
      - {name: s135, rule: trichotomy, with: ['term_81', '1'], valid: '|- term_81 < 1, term_81 = 1, term_81 > 1'}
      - {name: s136, rule: resolution, uses: [s131, s132, s133, s134, s135], valid: 'fact_14 |- term_82 >= 1'}
      - {name: s137, rule: congruence, uses: [s136, s65], with: ['[term_3 * [term_81 = 0] + term_3 * [term_81 = 1] - term_3 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_14 |- term_3 * [term_81 = 0] + term_3 * [term_81 = 1] - term_3 >= 0'}
      - {name: s138, rule: sum-bound, uses: [s137, s65], with: ['index_3', 'term_3 * index_3', 'term_3', 'term_84', 'term_3', 'term_85'], valid: 'fact_13 |- term_3 * term_84 + term_3 * term_85 - term_90 >= 0'}
      - {name: s139, rule: product, uses: [s65, s138], with: ['term_3', 'term_3 - term_84 - term_85'], valid: 'fact_13 |- term_84 + term_85 - term_3 >= 0'}
      - {name: s140, rule: sum-bound, uses: [s139, s65], with: ['index_2', 'term_90 * index_2', 'term_3', 'term_87', 'term_3', 'term_88'], valid: '0 <= index_1 <= term_2 |- term_3 * term_87 + term_3 * term_88 - term_91 >= 0'}
      - {name: s141, rule: product, uses: [s65, s140], with: ['term_3', 'term_90 - term_87 - term_88'], valid: '0 <= index_1 <= term_2 |- term_87 + term_88 - term_90 >= 0'}
      - {name: s142, rule: sum-bound, uses: [s141, s65], with: ['index_1', 'term_91 * index_1', 'term_3', 'sum[k = 0 .. term_2](term_33(k))', 'term_3', 'sum[k = 0 .. term_2](term_34(k))'], valid: '|- term_3 * sum[k = 0 .. term_2](term_33(k)) + term_3 * sum[k = 0 .. term_2](term_34(k)) - 2743062034396844341627968125593604635079257304559648622870872623031860430683831618873744305739327482188636993690562074265536061003104091422353154955334212202537954502250788560158112088392354761396015971789562315018504516289908312295451651085587589262517719800988988222831481401146968218925401144293690641 >= 0'}
      - {name: s143, rule: product, uses: [s65, s142], with: ['term_3', 'term_91 - sum[k = 0 .. term_2](term_33(k)) - sum[k = 0 .. term_2](term_34(k))'], valid: '|- sum[k = 0 .. term_2](term_33(k)) + sum[k = 0 .. term_2](term_34(k)) - term_91 >= 0'}
      - {name: s144, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_81 = 1] <= 0, [term_81 = 0] <= 1 |- term_82 <= 1'}
      - {name: s145, rule: arithmetic, with: ['1', '-1'], valid: 'term_81 = 1, term_81 = 0 |-'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_81 = 1] <= 1, [term_81 = 0] <= 0 |- term_82 <= 1'}
      - {name: s147, rule: resolution, uses: [s144, s145, s146], valid: 'fact_14 |- term_82 < 2'}
      - {name: s148, rule: congruence, uses: [s147], with: ['[part_1 != 1]', 'part_1', '[term_82 >= 2]', '0'], valid: 'fact_14 |- [term_82 < 2] = 1'}
      - {name: s149, rule: congruence, uses: [s148, s65], with: ['[term_92 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_14 |- term_92 >= 0'}
      - {name: s150, rule: sum-bound, uses: [s149, s65], with: ['index_3', 'term_83 * index_3', 'term_83', 'term_84', 'term_83', 'term_85'], valid: 'fact_13 |- term_90 - term_3 * term_84 - term_3 * term_85 >= 0'}
      - {name: s151, rule: product, uses: [s65, s150], with: ['term_3', 'term_83 + term_84 + term_85'], valid: 'fact_13 |- term_3 - term_84 - term_85 >= 0'}
      - {name: s152, rule: sum-bound, uses: [s151, s65], with: ['index_2', 'term_86 * index_2', 'term_83', 'term_87', 'term_83', 'term_88'], valid: '0 <= index_1 <= term_2 |- term_91 - term_3 * term_87 - term_3 * term_88 >= 0'}
      - {name: s153, rule: product, uses: [s65, s152], with: ['term_3', 'term_86 + term_87 + term_88'], valid: '0 <= index_1 <= term_2 |- term_90 - term_87 - term_88 >= 0'}
      - {name: s154, rule: sum-bound, uses: [s153, s65], with: ['index_1', 'term_89 * index_1', 'term_83', 'sum[k = 0 .. term_2](term_33(k))', 'term_83', 'sum[k = 0 .. term_2](term_34(k))'], valid: '|- 2743062034396844341627968125593604635079257304559648622870872623031860430683831618873744305739327482188636993690562074265536061003104091422353154955334212202537954502250788560158112088392354761396015971789562315018504516289908312295451651085587589262517719800988988222831481401146968218925401144293690641 - term_3 * sum[k = 0 .. term_2](term_33(k)) - term_3 * sum[k = 0 .. term_2](term_34(k)) >= 0'}
      - {name: s155, rule: product, uses: [s65, s154], with: ['term_3', 'term_89 + sum[k = 0 .. term_2](term_33(k)) + sum[k = 0 .. term_2](term_34(k))'], valid: '|- term_91 - sum[k = 0 .. term_2](term_33(k)) - sum[k = 0 .. term_2](term_34(k)) >= 0'}
      - {name: s156, rule: trichotomy, uses: [s143, s155], with: ['term_93', 'term_91'], valid: '|- term_93 = term_91'}
      - {name: s157, rule: resolution, uses: [s156], valid: '|- 1/2 - sum[k = 0 .. term_2](term_33(k)) / term_37 - sum[k = 0 .. term_2](term_34(k)) / term_37 = 0'}
      - {name: s158, rule: arithmetic, with: ['1', '-1', 'term_11', '-1/7237005577332262213973186563042994240857116359379907606001950938285454250989', 'term_9'], valid: 'term_94 = term_9 * pt[elgamal]([B = G]), term_94 = term_9 * pt[ddh_real]([D = 1]), term_93 = term_37 * pt[ddh_random]([D = 1]), term_93 = term_91 |- pt[ddh_real]([D = 1]) + 1/2 >= term_95'}
      - {name: s159, rule: trichotomy, with: ['term_96', '-1/2'], valid: '|- term_96 < -1/2, pt[ddh_real]([D = 1]) + 1/2 = term_95, term_96 > -1/2'}
      - {name: s160, rule: arithmetic, with: ['-1', '1', '-1/7237005577332262213973186563042994240857116359379907606001950938285454250989', 'term_11', 'term_9'], valid: 'term_94 = term_9 * pt[elgamal]([B = G]), term_94 = term_9 * pt[ddh_real]([D = 1]), term_93 = term_37 * pt[ddh_random]([D = 1]), term_93 = term_91 |- pt[ddh_real]([D = 1]) + 1/2 <= term_95'}
      - {name: s161, rule: resolution, uses: [s29, s44, s130, s157, s158, s159, s160], valid: '|- pt[ddh_real]([D = 1]) + 1/2 - pt[ddh_random]([D = 1]) - pt[elgamal]([B = G]) = 0'}
      - {name: s162, rule: expectation, uses: [s161], with: ['true', '1/2', 'P(true)', '1', 'pt[ddh_real](P(D = 1))', '-1', 'pt[ddh_random](P(D = 1))', '-1', 'pt[elgamal](P(B = G))'], valid: '|- P(true) / 2 + pt[ddh_real](P(D = 1)) - pt[ddh_random](P(D = 1)) - pt[elgamal](P(B = G)) = 0'}
      - {name: s163, rule: arithmetic, with: ['-1/2', '1/2', '1'], valid: 'P(true) = 1, P(true) + 2 * pt[ddh_real](P(D = 1)) = 2 * pt[ddh_random](P(D = 1)) + 2 * pt[elgamal](P(B = G)) |- pt[ddh_real](P(D = 1)) + 1/2 >= term_97'}
      - {name: s164, rule: trichotomy, with: ['term_98', '-1/2'], valid: '|- term_98 < -1/2, pt[ddh_real](P(D = 1)) + 1/2 = term_97, term_98 > -1/2'}
      - {name: s165, rule: arithmetic, with: ['1/2', '-1/2', '1'], valid: 'P(true) = 1, P(true) + 2 * pt[ddh_real](P(D = 1)) = 2 * pt[ddh_random](P(D = 1)) + 2 * pt[elgamal](P(B = G)) |- pt[ddh_real](P(D = 1)) + 1/2 <= term_97'}
      - {name: s166, rule: resolution, uses: [s162, s163, s164, s165], valid: 'P(true) = 1 |- pt[elgamal](P(G = B)) - 1/2 = term_1'}
      - {name: s167, rule: CONS, uses: [s1, s166], PHL: '{ P(true) = 1 } skip { pt[elgamal](P(G = B)) - 1/2 = term_1 }'}
