format: phl-certificate/1
source: |
  # A precondition describes a whole family of input distributions, and a theorem holds for them all.
  logical k;
  real r, s, p;

  theorem shift: { P(X > 0) >= 1/2 } D <-$ {1/4: -1, 3/4: 1}; X <- X + D { P(X > 0) >= 3/8 }

  # Nothing is assumed of how A and B depend on each other.
  theorem union_bound: { P(A = 1) <= r and P(B = 1) <= s } C <- [A = 1 or B = 1] { P(C = 1) <= r + s }

  theorem fresh_coin_is_independent:
    { P(true) = 1 } B <-$ {0, 1} { P(X = k and B = 0) = P(X = k) * P(B = 0) }

  theorem biased where 0 <= p <= 1:
    { P(true) = 1 } A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0} { P(A != B) = 2 * p * (1 - p) }

  # `?` asks for a value: how likely is the illness after a positive test?
  theorem screening:
    { P(true) = 1 }
    Ill <-$ {0.001: 1, 0.999: 0};
    if Ill = 1 then Test <-$ {0.99: 1, 0.01: 0} else Test <-$ {0.01: 1, 0.99: 0}
    { P(Ill = 1 given Test = 1) = ? }

  # The host opens a door that hides no car and was not chosen. Switching wins two times in three.
  theorem monty_hall:
    { P(1 <= Choice <= 3) = 1 }
    Car <-$ {1, 2, 3};
    if Car = Choice then Open <-$ {Car mod 3 + 1, (Car + 1) mod 3 + 1} else Open <- 6 - Car - Choice;
    Choice <- 6 - Choice - Open
    { P(Choice = Car) = 2/3 }
theorems:
  - name: shift
    witness:
      parameters: {}
      states:
        - {weight: '1/2', values: {X: '0'}}
        - {weight: '1/2', values: {X: '1'}}
    definitions: |
      def term_1 = pt[D <-$ {1/4: -1, 3/4: 1}; X <- X + D](P(X > 0));
      def term_2 = [X >= 2] / 4 + 3 * [X >= 0] / 4;
      def term_3 = pt[D <-$ {1/4: -1, 3/4: 1}; X <- X + D](P(X >= 1));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 >= 3/8 } D <-$ {1/4: -1, 3/4: 1} { pt[X <- X + D](P(X > 0)) >= 3/8 }'}
      - {name: s2, rule: AS, PHL: '{ pt[X <- X + D](P(X > 0)) >= 3/8 } X <- X + D { P(X > 0) >= 3/8 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 >= 3/8 } D <-$ {1/4: -1, 3/4: 1}; X <- X + D { P(X > 0) >= 3/8 }'}
      - {name: s4, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X < 1)', '-1', 'P(X >= 1)'], valid: '|- P(true) = P(X >= 1) + P(X < 1)'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(X >= 2)'], valid: '|- P(X >= 2) >= 0'}
      - {name: s6, rule: pt-sample, pt: '|- pt[D <-$ {1/4: -1, 3/4: 1}]([X + D >= 1]) = term_2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[X <- X + D]([X >= 1]) = [X + D >= 1]'}
      - {name: s8, rule: pt-seq, uses: [s6, s7], pt: '|- pt[D <-$ {1/4: -1, 3/4: 1}; X <- X + D]([X >= 1]) = term_2'}
      - {name: s9, rule: preterm, uses: [s8], with: ['pt[D <-$ {1/4: -1, 3/4: 1}; X <- X + D]([X >= 1])'], valid: '|- pt[D <-$ {1/4: -1, 3/4: 1}; X <- X + D]([X >= 1]) = term_2'}
      - {name: s10, rule: expectation, uses: [s9], with: ['true', '1', 'term_3', '-1/4', 'P(X >= 2)', '-3/4', 'P(X >= 0)'], valid: '|- term_3 - P(X >= 2) / 4 - 3 * P(X >= 0) / 4 = 0'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '[X >= 1] <= 0, [X >= 0] >= 0 |- [X >= 1] <= [X >= 0]'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: '[X >= 1] <= 1, [X >= 0] >= 1 |- [X >= 1] <= [X >= 0]'}
      - {name: s14, rule: resolution, uses: [s11, s12, s13], valid: '|- 2 * [X >= 0] - 2 * [X >= 1] >= 0'}
      - {name: s15, rule: expectation-bound, uses: [s14], with: ['true', '-1', 'P(X >= 1)', '-1', 'P(true)', '1', 'P(X < 1)', '2', 'P(X >= 0)'], valid: '|- P(X < 1) + 2 * P(X >= 0) >= P(true) + P(X >= 1)'}
      - {name: s16, rule: arithmetic, with: ['3/4', '3/8', '1/4', '1/4', '3/8', '1'], valid: 'P(X >= 1) >= 1/2, P(true) = P(X >= 1) + P(X < 1), P(X >= 2) >= 0, 4 * term_3 = P(X >= 2) + 3 * P(X >= 0), P(true) + P(X >= 1) <= P(X < 1) + 2 * P(X >= 0) |- term_3 >= 3/8'}
      - {name: s17, rule: resolution, uses: [s4, s5, s10, s15, s16], valid: 'P(X > 0) >= 1/2 |- term_1 >= 3/8'}
      - {name: s18, rule: CONS, uses: [s3, s17], PHL: '{ P(X > 0) >= 1/2 } D <-$ {1/4: -1, 3/4: 1}; X <- X + D { P(X > 0) >= 3/8 }'}
  - name: union_bound
    witness:
      parameters: {r: '0', s: '0'}
      states:
        - {weight: '1', values: {A: '0', B: '0'}}
    definitions: |
      def term_1 = pt[C <- [A = 1 or B = 1]](P(C = 1));
      def term_2 = [A = 1] + [B = 1] + [A != 1 and B != 1];
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= r + s } C <- [A = 1 or B = 1] { P(C = 1) <= r + s }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[C <- [A = 1 or B = 1]]([C = 1]) = 1 - [A != 1 and B != 1]'}
      - {name: s3, rule: preterm, uses: [s2], with: ['pt[C <- [A = 1 or B = 1]]([C = 1])'], valid: '|- pt[C <- [A = 1 or B = 1]]([C = 1]) = 1 - [A != 1 and B != 1]'}
      - {name: s4, rule: expectation, uses: [s3], with: ['true', '1', 'term_1', '-1', 'P(true)', '1', 'P(A != 1 and B != 1)'], valid: '|- term_1 + P(A != 1 and B != 1) - P(true) = 0'}
      - {name: s5, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(A != 1)', '-1', 'P(A = 1)'], valid: '|- P(true) - P(A = 1) - P(A != 1) = 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(B != 1)', '-1', 'P(B = 1)'], valid: '|- P(true) - P(B = 1) - P(B != 1) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[A = 1] >= 1, [B = 1] >= 0, [A != 1 and B != 1] >= 0 |- term_2 >= 1'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[A = 1] >= 0, [B = 1] >= 0, [A != 1 and B != 1] >= 1 |- term_2 >= 1'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[A = 1] >= 0, [B = 1] >= 1, [A != 1 and B != 1] >= 0 |- term_2 >= 1'}
      - {name: s10, rule: resolution, uses: [s7, s8, s9], valid: '|- 3 * [A = 1] + 3 * [B = 1] + 3 * [A != 1 and B != 1] - 3 >= 0'}
      - {name: s11, rule: expectation-bound, uses: [s10], with: ['true', '2', 'P(A = 1)', '2', 'P(B = 1)', '-1', 'P(true)', '-1', 'P(A != 1)', '-1', 'P(B != 1)', '3', 'P(A != 1 and B != 1)'], valid: '|- 2 * P(A = 1) + 2 * P(B = 1) + 3 * P(A != 1 and B != 1) >= P(true) + P(A != 1) + P(B != 1)'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1', '1/3', '1/3', '1/3', '1'], valid: 'P(true) = term_1 + P(A != 1 and B != 1), r >= P(A = 1), s >= P(B = 1), P(A = 1) + P(A != 1) = P(true), P(B = 1) + P(B != 1) = P(true), 2 * P(A = 1) + 2 * P(B = 1) + 3 * P(A != 1 and B != 1) >= P(true) + P(A != 1) + P(B != 1) |- r + s >= term_1'}
      - {name: s13, rule: resolution, uses: [s4, s5, s6, s11, s12], valid: 'P(A = 1) <= r and P(B = 1) <= s |- term_1 <= r + s'}
      - {name: s14, rule: CONS, uses: [s1, s13], PHL: '{ P(A = 1) <= r and P(B = 1) <= s } C <- [A = 1 or B = 1] { P(C = 1) <= r + s }'}
  - name: fresh_coin_is_independent
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def term_1 = pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0 and k = X));
      def term_2 = pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0)) * pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[B <-$ {1/2: 0, 1/2: 1}](P(X = k and B = 0)) = pt[B <-$ {1/2: 0, 1/2: 1}](P(X = k)) * pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0)) } B <-$ {1/2: 0, 1/2: 1} { P(X = k and B = 0) = P(X = k) * P(B = 0) }'}
      - {name: s2, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0]) = 1/2'}
      - {name: s3, rule: preterm, uses: [s2], with: ['pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0])'], valid: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0]) = 1/2'}
      - {name: s4, rule: expectation, uses: [s3], with: ['true', '1', 'pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0))', '-1/2', 'P(true)'], valid: '|- pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0)) - P(true) / 2 = 0'}
      - {name: s5, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0 and k = X]) = [k = X] / 2'}
      - {name: s6, rule: preterm, uses: [s5], with: ['pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0 and k = X])'], valid: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0 and k = X]) = [k = X] / 2'}
      - {name: s7, rule: expectation, uses: [s6], with: ['true', '1', 'term_1', '-1/2', 'P(k = X)'], valid: '|- term_1 - P(k = X) / 2 = 0'}
      - {name: s8, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([k = X]) = [k = X]'}
      - {name: s9, rule: preterm, uses: [s8], with: ['pt[B <-$ {1/2: 0, 1/2: 1}]([k = X])'], valid: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([k = X]) = [k = X]'}
      - {name: s10, rule: expectation, uses: [s9], with: ['true', '1', 'pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X))', '-1', 'P(k = X)'], valid: '|- pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X)) - P(k = X) = 0'}
      - {name: s11, rule: arithmetic, with: ['1', '-1/2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X))', '1/2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X))', '1/2', '-1/2'], valid: 'term_1 > term_2, P(true) = 2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0)), P(true) = 1, P(k = X) = 2 * term_1, P(k = X) = pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X)) |-'}
      - {name: s12, rule: trichotomy, with: ['term_2 - term_1', '0'], valid: '|- term_2 - term_1 < 0, term_2 = term_1, term_2 - term_1 > 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1/2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X))', '-1/2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X))', '-1/2', '1/2'], valid: 'term_2 > term_1, P(true) = 2 * pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0)), P(true) = 1, P(k = X) = 2 * term_1, P(k = X) = pt[B <-$ {1/2: 0, 1/2: 1}](P(k = X)) |-'}
      - {name: s14, rule: resolution, uses: [s4, s7, s10, s11, s12, s13], valid: 'P(true) = 1 |- pt[B <-$ {1/2: 0, 1/2: 1}](P(X = k and B = 0)) = pt[B <-$ {1/2: 0, 1/2: 1}](P(X = k)) * pt[B <-$ {1/2: 0, 1/2: 1}](P(B = 0))'}
      - {name: s15, rule: CONS, uses: [s1, s14], PHL: '{ P(true) = 1 } B <-$ {1/2: 0, 1/2: 1} { P(X = k and B = 0) = P(X = k) * P(B = 0) }'}
  - name: biased
    witness:
      parameters: {p: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0} }
      def term_1 = pt[code_1](P(A != B)) + 2 * p * p * P(true);
      def term_2 = 2 * p - 2 * p * p - pt[code_1](P(A != B));
    steps:
      - {name: s1, rule: where, valid: '|- 0 <= p <= 1'}
      - {name: s2, rule: resolution, uses: [s1], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s3, rule: PAS, PHL: '{ pt[code_1](P(A != B)) = 2 * p * (1 - p) } A <-$ {p: 1, 1 - p: 0} { pt[B <-$ {p: 1, 1 - p: 0}](P(A != B)) = 2 * p * (1 - p) }'}
      - {name: s4, rule: PAS, PHL: '{ pt[B <-$ {p: 1, 1 - p: 0}](P(A != B)) = 2 * p * (1 - p) } B <-$ {p: 1, 1 - p: 0} { P(A != B) = 2 * p * (1 - p) }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_1](P(A != B)) = 2 * p * (1 - p) } code_1 { P(A != B) = 2 * p * (1 - p) }'}
      - {name: s6, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](p * [A = 0] + 1 - p * [A = 1] - [A = 0]) = 2 * p - 2 * p * p'}
      - {name: s7, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](1 - [A = B]) = p * [A = 0] + 1 - p * [A = 1] - [A = 0]'}
      - {name: s8, rule: pt-seq, uses: [s6, s7], pt: '|- pt[code_1](1 - [A = B]) = 2 * p - 2 * p * p'}
      - {name: s9, rule: preterm, uses: [s8], with: ['pt[code_1]([A != B])'], valid: '|- pt[code_1]([A != B]) = 2 * p - 2 * p * p'}
      - {name: s10, rule: expectation, uses: [s9], with: ['true', '1', 'pt[code_1](P(A != B))', '-(2 * p) + 2 * p * p', 'P(true)'], valid: '|- term_1 = 2 * p * P(true)'}
      - {name: s11, rule: arithmetic, with: ['1', '-1', '-(2 * p) + 2 * p * p'], valid: '2 * p * p + pt[code_1](P(A != B)) > 2 * p, term_1 = 2 * p * P(true), P(true) = 1 |-'}
      - {name: s12, rule: trichotomy, with: ['term_2', '0'], valid: '|- term_2 < 0, 2 * p = 2 * p * p + pt[code_1](P(A != B)), term_2 > 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '2 * p - 2 * p * p'], valid: '2 * p > 2 * p * p + pt[code_1](P(A != B)), term_1 = 2 * p * P(true), P(true) = 1 |-'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s13], valid: 'P(true) = 1 |- pt[code_1](P(A != B)) = 2 * p * (1 - p)'}
      - {name: s15, rule: CONS, uses: [s5, s14], PHL: '{ P(true) = 1 } code_1 { P(A != B) = 2 * p * (1 - p) }'}
  - name: screening
    values: ['11/122']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { if Ill = 1 then { Test <-$ {99/100: 1, 1/100: 0} } else { Test <-$ {1/100: 1, 99/100: 0} } }
      program code_2 { Ill <-$ {1/1000: 1, 999/1000: 0}; code_1 }
      def term_1 = pt[code_2](P(Ill = 1 and Test = 1)) / pt[code_2](P(Test = 1));
      def term_2 = P(Ill = 1 and Test = 1) / P(Test = 1);
      def term_3 = pt[code_2](P(Test = 1)) / pt[code_2](P(Test = 1));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 11/122 } Ill <-$ {1/1000: 1, 999/1000: 0} { pt[code_1](P(Ill = 1 and Test = 1)) / pt[code_1](P(Test = 1)) = 11/122 }'}
      - {name: s2, rule: IF, PHL: '{ pt[code_1](P(Ill = 1 and Test = 1)) / pt[code_1](P(Test = 1)) = 11/122 } code_1 { term_2 = 11/122 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 = 11/122 } code_2 { term_2 = 11/122 }'}
      - {name: s4, rule: pt-sample, pt: '|- pt[Ill <-$ {1/1000: 1, 999/1000: 0}](99 * [Ill = 1] / 100) = 99/100000'}
      - {name: s5, rule: pt-sample, pt: '|- pt[Test <-$ {99/100: 1, 1/100: 0}]([Ill = 1 and Test = 1]) = 99 * [Ill = 1] / 100'}
      - {name: s6, rule: pt-sample, pt: '|- pt[Test <-$ {1/100: 1, 99/100: 0}]([Ill = 1 and Test = 1]) = [Ill = 1] / 100'}
      - {name: s7, rule: pt-if, uses: [s5, s6], pt: '|- pt[code_1]([Ill = 1 and Test = 1]) = 99 * [Ill = 1] / 100'}
      - {name: s8, rule: pt-seq, uses: [s4, s7], pt: '|- pt[code_2]([Ill = 1 and Test = 1]) = 99/100000'}
      - {name: s9, rule: preterm, uses: [s8], with: ['pt[code_2]([Ill = 1 and Test = 1])'], valid: '|- pt[code_2]([Ill = 1 and Test = 1]) = 99/100000'}
      - {name: s10, rule: expectation, uses: [s9], with: ['true', '1', 'pt[code_2](P(Ill = 1 and Test = 1))', '-99/100000', 'P(true)'], valid: '|- pt[code_2](P(Ill = 1 and Test = 1)) - 99 * P(true) / 100000 = 0'}
      - {name: s11, rule: pt-sample, pt: '|- pt[Ill <-$ {1/1000: 1, 999/1000: 0}](49 * [Ill = 1] / 50 + 1/100) = 549/50000'}
      - {name: s12, rule: pt-sample, pt: '|- pt[Test <-$ {99/100: 1, 1/100: 0}]([Test = 1]) = 99/100'}
      - {name: s13, rule: pt-sample, pt: '|- pt[Test <-$ {1/100: 1, 99/100: 0}]([Test = 1]) = 1/100'}
      - {name: s14, rule: pt-if, uses: [s12, s13], pt: '|- pt[code_1]([Test = 1]) = 49 * [Ill = 1] / 50 + 1/100'}
      - {name: s15, rule: pt-seq, uses: [s11, s14], pt: '|- pt[code_2]([Test = 1]) = 549/50000'}
      - {name: s16, rule: preterm, uses: [s15], with: ['pt[code_2]([Test = 1])'], valid: '|- pt[code_2]([Test = 1]) = 549/50000'}
      - {name: s17, rule: expectation, uses: [s16], with: ['true', '1', 'pt[code_2](P(Test = 1))', '-549/50000', 'P(true)'], valid: '|- pt[code_2](P(Test = 1)) - 549 * P(true) / 50000 = 0'}
      - {name: s18, rule: arithmetic, with: ['-1', '549/50000', '-1/50000'], valid: 'pt[code_2](P(Test = 1)) = 0, P(true) = 1, 549 * P(true) = 50000 * pt[code_2](P(Test = 1)) |-'}
      - {name: s19, rule: inverse, with: ['pt[code_2](P(Test = 1))'], valid: 'pt[code_2](P(Test = 1)) != 0 |- term_3 = 1'}
      - {name: s20, rule: arithmetic, with: ['1', '-1/100000 * (1 / pt[code_2](P(Test = 1)))', '11/122', '11/6100000 * (1 / pt[code_2](P(Test = 1)))'], valid: '11/122 > term_1, 99 * P(true) = 100000 * pt[code_2](P(Ill = 1 and Test = 1)), term_3 = 1, 549 * P(true) = 50000 * pt[code_2](P(Test = 1)) |-'}
      - {name: s21, rule: trichotomy, with: ['pt[code_2](P(Ill = 1 and Test = 1)) * (1 / pt[code_2](P(Test = 1)))', '11/122'], valid: '|- term_1 < 11/122, term_1 = 11/122, term_1 > 11/122'}
      - {name: s22, rule: arithmetic, with: ['1', '1/100000 * (1 / pt[code_2](P(Test = 1)))', '-11/122', '-11/6100000 * (1 / pt[code_2](P(Test = 1)))'], valid: 'term_1 > 11/122, 99 * P(true) = 100000 * pt[code_2](P(Ill = 1 and Test = 1)), term_3 = 1, 549 * P(true) = 50000 * pt[code_2](P(Test = 1)) |-'}
      - {name: s23, rule: resolution, uses: [s10, s17, s18, s19, s20, s21, s22], valid: 'P(true) = 1 |- term_1 = 11/122'}
      - {name: s24, rule: CONS, uses: [s3, s23], PHL: '{ P(true) = 1 } code_2 { term_2 = 11/122 }'}
  - name: monty_hall
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Choice: '1'}}
    definitions: |
      logical hole_1;
      program code_1 { if Car = Choice then { Open <-$ {1/2: (Car mod 3) + 1, 1/2: ((Car + 1) mod 3) + 1} } else { Open <- 6 - Car - Choice } }
      program code_2 { code_1; Choice <- 6 - Choice - Open }
      program code_3 { Car <-$ {1/3: 1, 1/3: 2, 1/3: 3}; code_2 }
      def term_1 = P(Choice >= 1 and Choice < 4) + P(Choice < 1 or Choice >= 4);
      def term_2 = [Choice = Car] * [Choice + Car + (Car mod 3) = 5] / 2 + [Choice = Car] * [Choice + Car + ((Car + 1) mod 3) = 5] / 2 + 1 - [Choice = Car];
      def term_3 = [Choice = 1] * [Choice = 3];
      def term_4 = [Choice = 1] * [Choice = 2];
      def term_5 = [Choice = 3] * [Choice = 2];
      def term_6 = term_3 / 3 + term_4 / 3 + term_5 / 3 + 1 - [Choice = 1] / 3 - [Choice = 3] / 3 - [Choice = 2] / 3;
      def term_7 = [Choice = 1] + [Choice >= 2];
      def term_8 = [Choice = 1] + [Choice >= 2] + 1;
      def term_9 = [Choice >= 1] - [Choice >= 2];
      def term_10 = [Choice = 3] + [Choice >= 4];
      def term_11 = [Choice = 3] + [Choice >= 4] + 1;
      def term_12 = [Choice >= 3] - [Choice >= 4];
      def term_13 = [Choice = 2] + [Choice >= 3];
      def term_14 = [Choice = 2] + [Choice >= 3] + 1;
      def term_15 = [Choice >= 2] - [Choice >= 3];
      def term_16 = [Choice >= 4] / 3 + 1 - [Choice >= 1] / 3;
      def term_17 = P(true) + P(Choice >= 1 and Choice < 4) + P(Choice < 1 or Choice >= 4) + P(Choice >= 4);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(Choice = Car)) = 2/3 } Car <-$ {1/3: 1, 1/3: 2, 1/3: 3} { pt[code_2](P(Choice = Car)) = 2/3 }'}
      - {name: s2, rule: IF, PHL: '{ pt[code_2](P(Choice = Car)) = 2/3 } code_1 { pt[Choice <- 6 - Choice - Open](P(Choice = Car)) = 2/3 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Choice <- 6 - Choice - Open](P(Choice = Car)) = 2/3 } Choice <- 6 - Choice - Open { P(Choice = Car) = 2/3 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(Choice = Car)) = 2/3 } code_2 { P(Choice = Car) = 2/3 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[code_3](P(Choice = Car)) = 2/3 } code_3 { P(Choice = Car) = 2/3 }'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Choice < 1 or Choice >= 4)', '-1', 'P(Choice >= 1 and Choice < 4)'], valid: '|- P(true) = term_1'}
      - {name: s7, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Choice >= 1)'], valid: '|- P(true) >= P(Choice >= 1)'}
      - {name: s8, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Choice >= 1 and Choice < 4)'], valid: '|- P(true) >= P(Choice >= 1 and Choice < 4)'}
      - {name: s9, rule: expectation-bound, with: ['true', '1', 'P(Choice >= 4)'], valid: '|- P(Choice >= 4) >= 0'}
      - {name: s10, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s11, rule: expectation-bound, with: ['true', '1', 'P(Choice < 1 or Choice >= 4)'], valid: '|- P(Choice < 1 or Choice >= 4) >= 0'}
      - {name: s12, rule: trichotomy, with: ['P(Choice < 1 or Choice >= 4)', '0'], valid: '|- P(Choice < 1 or Choice >= 4) < 0, P(Choice < 1 or Choice >= 4) = 0, P(Choice < 1 or Choice >= 4) > 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Choice >= 1 and Choice < 4) = 1, P(true) = term_1 |- P(Choice < 1 or Choice >= 4) <= 0'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s6, s13], valid: 'P(1 <= Choice <= 3) = 1 |- P(Choice < 1 or Choice >= 4) = 0'}
      - {name: s15, rule: pt-sample, pt: '|- pt[Car <-$ {1/3: 1, 1/3: 2, 1/3: 3}](term_2) = term_6'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 >= [Choice >= 1] + 1, [Choice = 1] <= 0, [Choice >= 2] <= 1 |- [Choice >= 1] <= 0'}
      - {name: s17, rule: trichotomy, with: ['[Choice = 1] - [Choice >= 1] + [Choice >= 2]', '0'], valid: '|- [Choice = 1] + [Choice >= 2] - [Choice >= 1] < 0, term_7 = [Choice >= 1], [Choice = 1] + [Choice >= 2] - [Choice >= 1] > 0'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_8 <= [Choice >= 1], [Choice = 1] >= 0, [Choice >= 1] <= 1 |- [Choice >= 2] <= 0'}
      - {name: s19, rule: trichotomy, with: ['Choice', '1'], valid: '|- Choice < 1, Choice = 1, Choice > 1'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 >= [Choice >= 1] + 1, [Choice = 1] <= 0, [Choice >= 1] >= 0 |- [Choice >= 2] >= 1'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_8 <= [Choice >= 1], [Choice = 1] >= 0, [Choice >= 2] >= 0 |- [Choice >= 1] >= 1'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'Choice <= 0 |- Choice <= 1'}
      - {name: s23, rule: resolution, uses: [s20, s17, s21, s22], valid: '|- term_7 = [Choice >= 1], Choice >= 1, Choice = 1'}
      - {name: s24, rule: resolution, uses: [s16, s17, s18, s19, s23], valid: '|- term_7 = [Choice >= 1], Choice = 1'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_8 <= [Choice >= 1], [Choice >= 1] <= 1, [Choice >= 2] >= 0 |- [Choice = 1] <= 0'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'Choice = 1 |- Choice >= 1'}
      - {name: s27, rule: arithmetic, with: ['-1', '1'], valid: 'Choice = 1 |- Choice <= 1'}
      - {name: s28, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 >= [Choice >= 1] + 1, [Choice = 1] <= 1, [Choice >= 1] >= 1 |- [Choice >= 2] >= 1'}
      - {name: s29, rule: resolution, uses: [s24, s25, s17, s26, s27, s28], valid: '|- [Choice = 1] = term_9'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_10 >= [Choice >= 3] + 1, [Choice = 3] <= 0, [Choice >= 4] <= 1 |- [Choice >= 3] <= 0'}
      - {name: s31, rule: trichotomy, with: ['[Choice = 3] - [Choice >= 3] + [Choice >= 4]', '0'], valid: '|- [Choice = 3] + [Choice >= 4] - [Choice >= 3] < 0, term_10 = [Choice >= 3], [Choice = 3] + [Choice >= 4] - [Choice >= 3] > 0'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_11 <= [Choice >= 3], [Choice = 3] >= 0, [Choice >= 3] <= 1 |- [Choice >= 4] <= 0'}
      - {name: s33, rule: trichotomy, with: ['Choice', '3'], valid: '|- Choice < 3, Choice = 3, Choice > 3'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_10 >= [Choice >= 3] + 1, [Choice = 3] <= 0, [Choice >= 3] >= 0 |- [Choice >= 4] >= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_11 <= [Choice >= 3], [Choice = 3] >= 0, [Choice >= 4] >= 0 |- [Choice >= 3] >= 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'Choice <= 2 |- Choice <= 3'}
      - {name: s37, rule: resolution, uses: [s34, s31, s35, s36], valid: '|- term_10 = [Choice >= 3], Choice >= 3, Choice = 3'}
      - {name: s38, rule: resolution, uses: [s30, s31, s32, s33, s37], valid: '|- term_10 = [Choice >= 3], Choice = 3'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_11 <= [Choice >= 3], [Choice >= 3] <= 1, [Choice >= 4] >= 0 |- [Choice = 3] <= 0'}
      - {name: s40, rule: arithmetic, with: ['1', '1'], valid: 'Choice = 3 |- Choice >= 3'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'Choice = 3 |- Choice <= 3'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_10 >= [Choice >= 3] + 1, [Choice = 3] <= 1, [Choice >= 3] >= 1 |- [Choice >= 4] >= 1'}
      - {name: s43, rule: resolution, uses: [s38, s39, s31, s40, s41, s42], valid: '|- [Choice = 3] = term_12'}
      - {name: s44, rule: congruence, with: ['hole_1 * [Choice = 3]', 'hole_1', '[Choice = 1]', '0'], valid: '[Choice = 1] = 0 |- term_3 = 0 * [Choice = 3]'}
      - {name: s45, rule: congruence, with: ['hole_1 * [Choice = 3]', 'hole_1', '[Choice = 1]', '1'], valid: '[Choice = 1] = 1 |- term_3 = 1 * [Choice = 3]'}
      - {name: s46, rule: arithmetic, with: ['-1', '1'], valid: 'Choice = 1, Choice = 3 |-'}
      - {name: s47, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Choice = 3] = term_3, [Choice = 3] >= 0 |- term_3 >= 0'}
      - {name: s48, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, term_3 = 0, term_3 > 0'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: '[Choice = 3] = term_3, term_3 >= 1 |- [Choice = 3] >= 1'}
      - {name: s50, rule: resolution, uses: [s44, s45, s46, s47, s48, s49], valid: '|- term_3 = 0'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_13 >= [Choice >= 2] + 1, [Choice = 2] <= 0, [Choice >= 3] <= 1 |- [Choice >= 2] <= 0'}
      - {name: s52, rule: trichotomy, with: ['[Choice = 2] - [Choice >= 2] + [Choice >= 3]', '0'], valid: '|- [Choice = 2] + [Choice >= 3] - [Choice >= 2] < 0, term_13 = [Choice >= 2], [Choice = 2] + [Choice >= 3] - [Choice >= 2] > 0'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_14 <= [Choice >= 2], [Choice = 2] >= 0, [Choice >= 2] <= 1 |- [Choice >= 3] <= 0'}
      - {name: s54, rule: trichotomy, with: ['Choice', '2'], valid: '|- Choice < 2, Choice = 2, Choice > 2'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_13 >= [Choice >= 2] + 1, [Choice = 2] <= 0, [Choice >= 2] >= 0 |- [Choice >= 3] >= 1'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_14 <= [Choice >= 2], [Choice = 2] >= 0, [Choice >= 3] >= 0 |- [Choice >= 2] >= 1'}
      - {name: s57, rule: arithmetic, with: ['1', '1'], valid: 'Choice <= 1 |- Choice <= 2'}
      - {name: s58, rule: resolution, uses: [s55, s52, s56, s57], valid: '|- term_13 = [Choice >= 2], Choice >= 2, Choice = 2'}
      - {name: s59, rule: resolution, uses: [s51, s52, s53, s54, s58], valid: '|- term_13 = [Choice >= 2], Choice = 2'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_14 <= [Choice >= 2], [Choice >= 2] <= 1, [Choice >= 3] >= 0 |- [Choice = 2] <= 0'}
      - {name: s61, rule: arithmetic, with: ['1', '1'], valid: 'Choice = 2 |- Choice >= 2'}
      - {name: s62, rule: arithmetic, with: ['-1', '1'], valid: 'Choice = 2 |- Choice <= 2'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_13 >= [Choice >= 2] + 1, [Choice = 2] <= 1, [Choice >= 2] >= 1 |- [Choice >= 3] >= 1'}
      - {name: s64, rule: resolution, uses: [s59, s60, s52, s61, s62, s63], valid: '|- [Choice = 2] = term_15'}
      - {name: s65, rule: congruence, with: ['hole_1 * [Choice = 2]', 'hole_1', '[Choice = 1]', '0'], valid: '[Choice = 1] = 0 |- term_4 = 0 * [Choice = 2]'}
      - {name: s66, rule: congruence, with: ['hole_1 * [Choice = 2]', 'hole_1', '[Choice = 1]', '1'], valid: '[Choice = 1] = 1 |- term_4 = 1 * [Choice = 2]'}
      - {name: s67, rule: arithmetic, with: ['-1', '1'], valid: 'Choice = 1, Choice = 2 |-'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Choice = 2] = term_4, [Choice = 2] >= 0 |- term_4 >= 0'}
      - {name: s69, rule: trichotomy, with: ['term_4', '0'], valid: '|- term_4 < 0, term_4 = 0, term_4 > 0'}
      - {name: s70, rule: arithmetic, with: ['1', '1', '1'], valid: '[Choice = 2] = term_4, term_4 >= 1 |- [Choice = 2] >= 1'}
      - {name: s71, rule: resolution, uses: [s65, s66, s67, s68, s69, s70], valid: '|- term_4 = 0'}
      - {name: s72, rule: congruence, with: ['hole_1 * [Choice = 2]', 'hole_1', '[Choice = 3]', '0'], valid: '[Choice = 3] = 0 |- term_5 = 0 * [Choice = 2]'}
      - {name: s73, rule: congruence, with: ['hole_1 * [Choice = 2]', 'hole_1', '[Choice = 3]', '1'], valid: '[Choice = 3] = 1 |- term_5 = 1 * [Choice = 2]'}
      - {name: s74, rule: arithmetic, with: ['1', '-1'], valid: 'Choice = 3, Choice = 2 |-'}
      - {name: s75, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Choice = 2] = term_5, [Choice = 2] >= 0 |- term_5 >= 0'}
      - {name: s76, rule: trichotomy, with: ['term_5', '0'], valid: '|- term_5 < 0, term_5 = 0, term_5 > 0'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: '[Choice = 2] = term_5, term_5 >= 1 |- [Choice = 2] >= 1'}
      - {name: s78, rule: resolution, uses: [s72, s73, s74, s75, s76, s77], valid: '|- term_5 = 0'}
      - {name: s79, rule: arithmetic, with: ['-1/3', '-1/3', '1/3', '-1/3', '1/3', '1/3', '1'], valid: '[Choice = 1] = term_9, [Choice = 3] = term_12, term_3 = 0, [Choice = 2] = term_15, term_4 = 0, term_5 = 0 |- term_6 >= term_16'}
      - {name: s80, rule: arithmetic, with: ['1/3', '1/3', '-1/3', '1/3', '-1/3', '-1/3', '1'], valid: '[Choice = 1] = term_9, [Choice = 3] = term_12, term_3 = 0, [Choice = 2] = term_15, term_4 = 0, term_5 = 0 |- term_6 <= term_16'}
      - {name: s81, rule: trichotomy, uses: [s29, s43, s50, s64, s71, s78, s79, s80], with: ['1 - [Choice = 1] / 3 - [Choice = 3] / 3 + term_3 / 3 - [Choice = 2] / 3 + term_4 / 3 + term_5 / 3', '1 - [Choice >= 1] / 3 + [Choice >= 4] / 3'], valid: '|- term_6 = term_16'}
      - {name: s82, rule: pt-rewrite, uses: [s15, s81], pt: '|- pt[Car <-$ {1/3: 1, 1/3: 2, 1/3: 3}](term_2) = term_16'}
      - {name: s83, rule: pt-sample, pt: '|- pt[Open <-$ {1/2: (Car mod 3) + 1, 1/2: ((Car + 1) mod 3) + 1}]([Choice + Car + Open = 6]) = [Choice + Car + (Car mod 3) = 5] / 2 + [Choice + Car + ((Car + 1) mod 3) = 5] / 2'}
      - {name: s84, rule: pt-assign, pt: '|- pt[Open <- 6 - Car - Choice]([Choice + Car + Open = 6]) = 1'}
      - {name: s85, rule: pt-if, uses: [s83, s84], pt: '|- pt[code_1]([Choice + Car + Open = 6]) = term_2'}
      - {name: s86, rule: pt-assign, pt: '|- pt[Choice <- 6 - Choice - Open]([Choice = Car]) = [Choice + Car + Open = 6]'}
      - {name: s87, rule: pt-seq, uses: [s85, s86], pt: '|- pt[code_2]([Choice = Car]) = term_2'}
      - {name: s88, rule: pt-seq, uses: [s82, s87], pt: '|- pt[code_3]([Choice = Car]) = term_16'}
      - {name: s89, rule: preterm, uses: [s88], with: ['pt[code_3]([Choice = Car])'], valid: '|- pt[code_3]([Choice = Car]) = term_16'}
      - {name: s90, rule: expectation, uses: [s89], with: ['Choice >= 1 and Choice < 4', '1', 'pt[code_3](P(Choice = Car))', '-1', 'P(true)', '1/3', 'P(Choice >= 1)', '-1/3', 'P(Choice >= 4)'], valid: 'P(Choice < 1 or Choice >= 4) = 0 |- pt[code_3](P(Choice = Car)) + P(Choice >= 1) / 3 - P(true) - P(Choice >= 4) / 3 = 0'}
      - {name: s91, rule: arithmetic, with: ['1', '2', '2', '1', '-1', '3'], valid: 'P(true) >= P(Choice >= 1), P(Choice >= 1 and Choice < 4) = 1, P(true) >= P(Choice >= 1 and Choice < 4), P(Choice >= 4) >= 0, 3 * P(true) + P(Choice >= 4) = 3 * pt[code_3](P(Choice = Car)) + P(Choice >= 1) |- pt[code_3](P(Choice = Car)) >= 2/3'}
      - {name: s92, rule: trichotomy, with: ['pt[code_3](P(Choice = Car))', '2/3'], valid: '|- pt[code_3](P(Choice = Car)) < 2/3, pt[code_3](P(Choice = Car)) = 2/3, pt[code_3](P(Choice = Car)) > 2/3'}
      - {name: s93, rule: arithmetic, with: ['2', '1', '1'], valid: '[Choice >= 1] >= 1, [Choice >= 4] <= 0 |- 2 * [Choice >= 1] >= [Choice >= 4] + 2'}
      - {name: s94, rule: resolution, uses: [s93], valid: 'Choice >= 1 and Choice < 4 |- 2 * [Choice >= 1] - [Choice >= 4] - 2 >= 0'}
      - {name: s95, rule: expectation-bound, uses: [s94], with: ['Choice >= 1 and Choice < 4', '-1', 'P(Choice >= 1 and Choice < 4)', '-1', 'P(true)', '-1', 'P(Choice < 1 or Choice >= 4)', '2', 'P(Choice >= 1)', '-1', 'P(Choice >= 4)'], valid: 'P(Choice < 1 or Choice >= 4) = 0 |- 2 * P(Choice >= 1) >= term_17'}
      - {name: s96, rule: arithmetic, with: ['-1', '-2/3', '-2/3', '1/3', '1/3', '1/3', '1'], valid: 'P(true) = term_1, P(Choice >= 1 and Choice < 4) = 1, P(Choice < 1 or Choice >= 4) = 0, 3 * P(true) + P(Choice >= 4) = 3 * pt[code_3](P(Choice = Car)) + P(Choice >= 1), P(true) >= P(Choice >= 1), term_17 <= 2 * P(Choice >= 1) |- pt[code_3](P(Choice = Car)) <= 2/3'}
      - {name: s97, rule: resolution, uses: [s6, s7, s8, s9, s14, s90, s91, s92, s95, s96], valid: 'P(1 <= Choice <= 3) = 1 |- pt[code_3](P(Choice = Car)) = 2/3'}
      - {name: s98, rule: CONS, uses: [s5, s97], PHL: '{ P(1 <= Choice <= 3) = 1 } code_3 { P(Choice = Car) = 2/3 }'}
