format: phl-certificate/2
source: |
  import "coins.phl";
  logical n;
  theorem cited: Pr[X <- flip(2)](X = 1) <= 1/2 by fair
  theorem fills: { true } A[*] <- 0; for I in 0 .. 1 do A[I] <-$ {1, 2}; assert A[1] > 0 { A[0] > 0 }
  theorem words: { X = 12 } Y <- (X >> 2) & 1; Z <- (Y << 1) bitor 1 { Z = 3 }
  theorem bound: { P(true) = 1 } X <-$ uniform(1, 3) { P(X = 1) <= ? }
  theorem numbers: prod[k = 1 .. 3](k) = sum[k = 1 .. 3](k) and 2^0.5 < 3/2
  disprove wrong where n > 0: { A[n] = 1 } A[1] <- 0 { A[n] = 1 }
imports:
  "coins.phl": |
    array A;
    proc flip(bias) { local y; y <-$ {bias/4: 1, 1 - bias/4: 0}; return y }
    theorem fair: Pr[X <- flip(2)](X = 1) = 1/2
    theorem unproved: false
theorems:
  - name: fair
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { flip@y <- 0; flip@y <-$ {flip@bias / 4: 1, 1 - flip@bias / 4: 0}; X <- flip@y }
      def term_1 = pt[flip@bias <- 2; code_1](P(X = 1));
      def fact_1 = flip@bias / 4 >= 0 and 1 - flip@bias / 4 >= 0 and flip@bias / 4 + (1 - flip@bias / 4) = 1;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 = 1/2 } skip { term_1 = 1/2 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[flip@bias <- 2](flip@bias / 4) = 1/2'}
      - {name: s3, rule: pt-assign, pt: '|- pt[flip@y <- 0](flip@bias / 4) = flip@bias / 4'}
      - {name: s4, rule: arithmetic, with: ['-1', '1'], valid: 'flip@bias = 2 |- flip@bias <= 4'}
      - {name: s5, rule: arithmetic, with: ['1', '1'], valid: 'flip@bias = 2 |- flip@bias >= 0'}
      - {name: s6, rule: resolution, uses: [s4, s5], valid: 'flip@bias = 2 and flip@y = 0 |- fact_1'}
      - {name: s7, rule: definition, uses: [s6], with: ['ite(fact_1, flip@bias / 4 * 1 + (1 - flip@bias / 4) * 0, 0)'], valid: 'flip@bias = 2 and flip@y = 0 |- ite(fact_1, flip@bias / 4 * 1 + (1 - flip@bias / 4) * 0, 0) = flip@bias / 4'}
      - {name: s8, rule: pt-sample, uses: [s7], pt: 'flip@bias = 2 and flip@y = 0 |- pt[flip@y <-$ {flip@bias / 4: 1, 1 - flip@bias / 4: 0}]([flip@y = 1]) = flip@bias / 4'}
      - {name: s9, rule: pt-assign, pt: '|- pt[X <- flip@y]([X = 1]) = [flip@y = 1]'}
      - {name: s10, rule: pt-seq, uses: [s8, s9], pt: 'flip@bias = 2 and flip@y = 0 |- pt[flip@y <-$ {flip@bias / 4: 1, 1 - flip@bias / 4: 0}; X <- flip@y]([X = 1]) = flip@bias / 4'}
      - {name: s11, rule: AS, PHL_d: '{ flip@bias = 2 } flip@y <- 0 { flip@bias = 2 and flip@y = 0 }'}
      - {name: s12, rule: pt-seq, uses: [s3, s10, s11], pt: 'flip@bias = 2 |- pt[code_1]([X = 1]) = flip@bias / 4'}
      - {name: s13, rule: AS, PHL_d: '{ true } flip@bias <- 2 { flip@bias = 2 }'}
      - {name: s14, rule: pt-seq, uses: [s2, s12, s13], pt: '|- pt[flip@bias <- 2; code_1]([X = 1]) = 1/2'}
      - {name: s15, rule: preterm, uses: [s14], with: ['pt[flip@bias <- 2; code_1]([X = 1])'], valid: '|- pt[flip@bias <- 2; code_1]([X = 1]) = 1/2'}
      - {name: s16, rule: expectation, uses: [s15], with: ['true', '1', 'term_1', '-1/2', 'P(true)'], valid: '|- term_1 - P(true) / 2 = 0'}
      - {name: s17, rule: arithmetic, with: ['1/2', '-1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * term_1 |- term_1 >= 1/2'}
      - {name: s18, rule: trichotomy, with: ['term_1', '1/2'], valid: '|- term_1 < 1/2, term_1 = 1/2, term_1 > 1/2'}
      - {name: s19, rule: arithmetic, with: ['-1/2', '1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * term_1 |- term_1 <= 1/2'}
      - {name: s20, rule: resolution, uses: [s16, s17, s18, s19], valid: 'P(true) = 1 |- term_1 = 1/2'}
      - {name: s21, rule: CONS, uses: [s1, s20], PHL: '{ P(true) = 1 } skip { term_1 = 1/2 }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: cited
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def term_1 = pt[flip@bias <- 2; flip@y <- 0; flip@y <-$ {flip@bias / 4: 1, 1 - flip@bias / 4: 0}; X <- flip@y](P(X = 1));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= 1/2 } skip { term_1 <= 1/2 }'}
      - {name: s2, rule: lemma, cites: fair, valid: '|- P(true) = 1 -> term_1 = 1/2'}
      - {name: s3, rule: arithmetic, with: ['-1', '1'], valid: 'term_1 = 1/2 |- term_1 <= 1/2'}
      - {name: s4, rule: resolution, uses: [s2, s3], valid: 'P(true) = 1 |- term_1 <= 1/2'}
      - {name: s5, rule: CONS, uses: [s1, s4], PHL: '{ P(true) = 1 } skip { term_1 <= 1/2 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: fills
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = (I < 2 or A[0] >= 1) and (I >= 2 or (I < 1 or ite(I = 0, 1, A[0]) >= 1) and (I < 1 or ite(I = 0, 2, A[0]) >= 1));
      program code_1 { A@drawn <-$ {1/2: 1, 1/2: 2}; A[I] <- A@drawn; I <- I + 1 }
      def fact_2 = (I < 1 or ite(0 = I, 1, A[0]) >= 1) and (I < 1 or ite(0 = I, 2, A[0]) >= 1);
      def fact_3 = I < 1 or ite(0 = I, A@drawn, A[0]) >= 1;
      def fact_4 = (I < 1 or ite(0 = I, 1, A[0]) >= 1) and (I >= 1 or (I < 0 or ite(I = -1, 1, ite(0 = I, 1, A[0])) >= 1) and (I < 0 or ite(I = -1, 2, ite(0 = I, 1, A[0])) >= 1)) and (I < 1 or ite(0 = I, 2, A[0]) >= 1) and (I >= 1 or (I < 0 or ite(I = -1, 1, ite(0 = I, 2, A[0])) >= 1) and (I < 0 or ite(I = -1, 2, ite(0 = I, 2, A[0])) >= 1));
      def fact_5 = fact_3 and (I >= 1 or (I < 0 or ite(I = -1, 1, ite(0 = I, A@drawn, A[0])) >= 1) and (I < 0 or ite(I = -1, 2, ite(0 = I, A@drawn, A[0])) >= 1));
      def fact_6 = (I < 1 or A[0] >= 1) and (I >= 1 or (I < 0 or ite(I = -1, 1, A[0]) >= 1) and (I < 0 or ite(I = -1, 2, A[0]) >= 1));
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true } A[*] <- 0 { true }'}
      - {name: s2, rule: AS, PHL_d: '{ true } I <- 0 { fact_1 }'}
      - {name: s3, rule: wp-sample, wp: 'wp[A@drawn <-$ {1/2: 1, 1/2: 2}](true) = true'}
      - {name: s4, rule: wp-assign, wp: 'wp[A[I] <- A@drawn](true) = true'}
      - {name: s5, rule: wp-assign, wp: 'wp[I <- I + 1](true) = true'}
      - {name: s6, rule: wp-seq, uses: [s4, s5], wp: 'wp[A[I] <- A@drawn; I <- I + 1](true) = true'}
      - {name: s7, rule: wp-seq, uses: [s3, s6], wp: 'wp[code_1](true) = true'}
      - {name: s8, rule: wp-sample, wp: 'wp[A@drawn <-$ {1/2: 1, 1/2: 2}](fact_3) = fact_2'}
      - {name: s9, rule: wp-assign, wp: 'wp[A[I] <- A@drawn](I < 1 or A[0] >= 1) = fact_3'}
      - {name: s10, rule: wp-assign, wp: 'wp[I <- I + 1](I < 2 or A[0] >= 1) = I < 1 or A[0] >= 1'}
      - {name: s11, rule: wp-seq, uses: [s9, s10], wp: 'wp[A[I] <- A@drawn; I <- I + 1](I < 2 or A[0] >= 1) = fact_3'}
      - {name: s12, rule: wp-seq, uses: [s8, s11], wp: 'wp[code_1](I < 2 or A[0] >= 1) = fact_2'}
      - {name: s13, rule: wp-sample, wp: 'wp[A@drawn <-$ {1/2: 1, 1/2: 2}](fact_5) = fact_4'}
      - {name: s14, rule: wp-assign, wp: 'wp[A[I] <- A@drawn](fact_6) = fact_5'}
      - {name: s15, rule: wp-assign, wp: 'wp[I <- I + 1](fact_1) = fact_6'}
      - {name: s16, rule: wp-seq, uses: [s14, s15], wp: 'wp[A[I] <- A@drawn; I <- I + 1](fact_1) = fact_5'}
      - {name: s17, rule: wp-seq, uses: [s13, s16], wp: 'wp[code_1](fact_1) = fact_4'}
      - {name: s18, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I = 0, 1, A[0]) = ite(I = -1, 2, ite(I = 0, 1, A[0])), ite(I = -1, 1, ite(I = 0, 1, A[0])) >= 1, ite(I = 0, 1, A[0]) = ite(I = -1, 1, ite(I = 0, 1, A[0])) |- ite(I = -1, 2, ite(I = 0, 1, A[0])) >= 1'}
      - {name: s19, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I = 0, 1, A[0]) = ite(I = -1, 1, ite(I = 0, 1, A[0])), ite(I = 0, 1, A[0]) = 1 |- ite(I = -1, 1, ite(I = 0, 1, A[0])) >= 1'}
      - {name: s20, rule: definition, with: ['ite(I = -1, 2, ite(I = 0, 1, A[0]))'], valid: 'I != -1 |- ite(I = -1, 2, ite(I = 0, 1, A[0])) = ite(I = 0, 1, A[0])'}
      - {name: s21, rule: definition, with: ['ite(I = -1, 1, ite(I = 0, 1, A[0]))'], valid: 'I != -1 |- ite(I = -1, 1, ite(I = 0, 1, A[0])) = ite(I = 0, 1, A[0])'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= -1'}
      - {name: s23, rule: definition, with: ['ite(I = 0, 1, A[0])'], valid: 'I = 0 |- ite(I = 0, 1, A[0]) = 1'}
      - {name: s24, rule: trichotomy, with: ['I', '0'], valid: '|- I < 0, I = 0, I > 0'}
      - {name: s25, rule: resolution, valid: '|- I >= 0, (I < 0 or ite(I = -1, 1, ite(I = 0, 1, A[0])) >= 1) and (I < 0 or ite(I = -1, 2, ite(I = 0, 1, A[0])) >= 1)'}
      - {name: s26, rule: resolution, uses: [s18, s19, s20, s21, s22, s23, s24, s25], valid: 'I < 1 and (I >= 0 and ite(I = -1, 1, ite(I = 0, 1, A[0])) < 1 or I >= 0 and ite(I = -1, 2, ite(I = 0, 1, A[0])) < 1) |-'}
      - {name: s27, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(I = 0, 2, A[0]) = 2, ite(I = 0, 2, A[0]) = ite(I = -1, 1, ite(I = 0, 2, A[0])) |- ite(I = -1, 1, ite(I = 0, 2, A[0])) >= 1'}
      - {name: s28, rule: definition, with: ['ite(I = -1, 1, ite(I = 0, 2, A[0]))'], valid: 'I != -1 |- ite(I = -1, 1, ite(I = 0, 2, A[0])) = ite(I = 0, 2, A[0])'}
      - {name: s29, rule: definition, with: ['ite(I = 0, 2, A[0])'], valid: 'I = 0 |- ite(I = 0, 2, A[0]) = 2'}
      - {name: s30, rule: resolution, uses: [s27, s28, s22, s29, s24], valid: 'I >= 0 and ite(I = -1, 1, ite(I = 0, 2, A[0])) < 1 |- I >= 1'}
      - {name: s31, rule: definition, with: ['ite(I = -1, 2, ite(I = 0, 2, A[0]))'], valid: 'I != -1 |- ite(I = -1, 2, ite(I = 0, 2, A[0])) = ite(I = 0, 2, A[0])'}
      - {name: s32, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(I = 0, 2, A[0]) = 2, ite(I = 0, 2, A[0]) = ite(I = -1, 2, ite(I = 0, 2, A[0])) |- ite(I = -1, 2, ite(I = 0, 2, A[0])) >= 1'}
      - {name: s33, rule: resolution, uses: [s26, s30, s24, s29, s22, s31, s32], valid: 'ite(I <= 1, fact_2, A[0] > 0) |- ite(I <= 1, fact_4, A[0] > 0)'}
      - {name: s34, rule: wp-while, uses: [s7, s12, s17, s33], wp: 'wp[while I <= 1 do { code_1 }](A[0] > 0) = fact_1'}
      - {name: s35, rule: WP, uses: [s34], PHL_d: '{ fact_1 } while I <= 1 do { code_1 } { A[0] > 0 }'}
      - {name: s36, rule: SEQ, uses: [s2, s35], PHL_d: '{ true } I <- 0; while I <= 1 do { code_1 } { A[0] > 0 }'}
      - {name: s37, rule: SEQ, uses: [s1, s36], PHL_d: '{ true } A[*] <- 0; I <- 0; while I <= 1 do { code_1 } { A[0] > 0 }'}
  # needs phl-certificate/2 for the rule 'and-split'
  - name: words
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '12'}}
    definitions: |
      logical word_1, word_2;
    steps:
      - {name: s1, rule: AS, PHL_d: '{ ((X div 4) & 1) * 2 bitor 1 = 3 } Y <- (X div 4) & 1 { Y * 2 bitor 1 = 3 }'}
      - {name: s2, rule: AS, PHL_d: '{ Y * 2 bitor 1 = 3 } Z <- Y * 2 bitor 1 { Z = 3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL_d: '{ ((X div 4) & 1) * 2 bitor 1 = 3 } Y <- (X div 4) & 1; Z <- Y * 2 bitor 1 { Z = 3 }'}
      - {name: s4, rule: division, with: ['X div 4', '2'], valid: '|- (X div 4) mod 2 >= 0 and (X div 4) mod 2 < 2'}
      - {name: s5, rule: division, with: ['X', '4'], valid: '|- X mod 4 >= 0 and X mod 4 < 4'}
      - {name: s6, rule: division, with: ['X', '4'], valid: '|- X = 4 * (X div 4) + (X mod 4)'}
      - {name: s7, rule: arithmetic, with: ['1/4', '1/4', '-1/4', '1'], valid: 'X = 12, X mod 4 <= 3, X = 4 * (X div 4) + (X mod 4) |- X div 4 >= 3'}
      - {name: s8, rule: arithmetic, with: ['-1', '1'], valid: 'X = 12 |- X <= 15'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'X = 12 |- X >= 0'}
      - {name: s10, rule: division, with: ['(X div 4) & 1', '2'], valid: '0 <= X <= 15 |- (X div 4) & 1 = 2 * (((X div 4) & 1) div 2) + (((X div 4) & 1) mod 2)'}
      - {name: s11, rule: and-split, with: ['X div 4', '1', '1'], valid: '0 <= X <= 15 |- ((X div 4) & 1) div 2 = ((X div 4) div 2) & 0 and ((X div 4) & 1) mod 2 = ((X div 4) mod 2) & 1'}
      - {name: s12, rule: division, with: ['X', '4'], valid: '0 <= X <= 15 |- 0 <= X mod 4 <= 3'}
      - {name: s13, rule: division, with: ['X div 4', '2'], valid: '0 <= X <= 15 |- 0 <= (X div 4) mod 2 <= 1'}
      - {name: s14, rule: arithmetic, with: ['1', '4', '1'], valid: 'X mod 4 >= 0, (X div 4) mod 2 >= 0 |- (X mod 4) + 4 * ((X div 4) mod 2) >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '4', '1'], valid: 'X mod 4 <= 3, (X div 4) mod 2 <= 1 |- (X mod 4) + 4 * ((X div 4) mod 2) <= 7'}
      - {name: s16, rule: division, with: ['X', '4'], valid: '0 <= X <= 15 |- X = 4 * (X div 4) + (X mod 4)'}
      - {name: s17, rule: division, with: ['X div 4', '2'], valid: '0 <= X <= 15 |- X div 4 = 2 * ((X div 4) div 2) + ((X div 4) mod 2)'}
      - {name: s18, rule: congruence, uses: [s16, s17], with: ['X = 4 * word_1 + (X mod 4)', 'word_1', 'X div 4', '((X div 4) mod 2) + 2 * ((X div 4) div 2)'], valid: '0 <= X <= 15 |- X = 4 * (((X div 4) mod 2) + 2 * ((X div 4) div 2)) + (X mod 4)'}
      - {name: s19, rule: congruence, uses: [s12, s13, s14, s15, s18], with: ['word_1 >= 0 and word_1 < 8', 'word_1', '(X mod 4) + 4 * ((X div 4) mod 2)', 'X - 8 * ((X div 4) div 2)'], valid: '0 <= X <= 15 |- X >= 8 * ((X div 4) div 2) and X - 8 * ((X div 4) div 2) < 8'}
      - {name: s20, rule: quotient, uses: [s19], with: ['X', '8', '(X div 4) div 2'], valid: '0 <= X <= 15 |- X div 8 = (X div 4) div 2 and X mod 8 = X - 8 * ((X div 4) div 2)'}
      - {name: s21, rule: congruence, uses: [s20, s18], with: ['X div 8 = (X div 4) div 2 and X mod 8 = word_1', 'word_1', 'X - 8 * ((X div 4) div 2)', '(X mod 4) + 4 * ((X div 4) mod 2)'], valid: '0 <= X <= 15 |- X div 8 = (X div 4) div 2 and X mod 8 = (X mod 4) + 4 * ((X div 4) mod 2)'}
      - {name: s22, rule: resolution, uses: [s21], valid: '0 <= X <= 15 |- (X div 4) div 2 = X div 8 and (X div 4) mod 2 = (X div 4) mod 2'}
      - {name: s23, rule: congruence, uses: [s11, s22], with: ['((X div 4) & 1) div 2 = word_1 & 0 and ((X div 4) & 1) mod 2 = ((X div 4) mod 2) & 1', 'word_1', '(X div 4) div 2', 'X div 8'], valid: '0 <= X <= 15 |- ((X div 4) & 1) div 2 = (X div 8) & 0 and ((X div 4) & 1) mod 2 = ((X div 4) mod 2) & 1'}
      - {name: s24, rule: and-mask, with: ['(X div 4) mod 2', '1'], valid: '0 <= X <= 15 |- ((X div 4) mod 2) & 1 = ((X div 4) mod 2) mod 2'}
      - {name: s25, rule: congruence, uses: [s23, s24], with: ['((X div 4) & 1) mod 2 = word_1', 'word_1', '((X div 4) mod 2) & 1', '(X div 4) mod 2'], valid: '0 <= X <= 15 |- ((X div 4) & 1) mod 2 = (X div 4) mod 2'}
      - {name: s26, rule: congruence, uses: [s10, s23, s25], with: ['(X div 4) & 1 = 2 * word_1 + word_2', 'word_1', '((X div 4) & 1) div 2', '0', 'word_2', '((X div 4) & 1) mod 2', '(X div 4) mod 2'], valid: '0 <= X <= 15 |- (X div 4) & 1 = 0 + ((X div 4) mod 2)'}
      - {name: s27, rule: congruence, uses: [s26], with: ['(X div 4) & 1 = 1 * word_1', 'word_1', '(X div 4) & 1', '(X div 4) mod 2'], valid: '0 <= X <= 15 |- (X div 4) & 1 = 1 * ((X div 4) mod 2)'}
      - {name: s28, rule: congruence, uses: [s27], with: ['2 * ((X div 4) & 1) = 2 * word_1', 'word_1', '(X div 4) & 1', '(X div 4) mod 2'], valid: '0 <= X <= 15 |- 2 * ((X div 4) & 1) = 2 * ((X div 4) mod 2)'}
      - {name: s29, rule: congruence, uses: [s28], with: ['2 * ((X div 4) & 1) bitor 1 = word_1 bitor 1', 'word_1', '2 * ((X div 4) & 1)', '2 * ((X div 4) mod 2)'], valid: '0 <= X <= 15 |- 2 * ((X div 4) & 1) bitor 1 = 2 * ((X div 4) mod 2) bitor 1'}
      - {name: s30, rule: and-sum, with: ['2 * ((X div 4) mod 2)', '1'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) bitor 1 = 2 * ((X div 4) mod 2) + 1 - (2 * ((X div 4) mod 2) & 1)'}
      - {name: s31, rule: division, with: ['2 * ((X div 4) mod 2) & 1', '2'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) & 1 = 2 * ((2 * ((X div 4) mod 2) & 1) div 2) + ((2 * ((X div 4) mod 2) & 1) mod 2)'}
      - {name: s32, rule: and-split, with: ['2 * ((X div 4) mod 2)', '1', '1'], valid: '0 <= X <= 15 |- (2 * ((X div 4) mod 2) & 1) div 2 = (2 * ((X div 4) mod 2) div 2) & 0 and (2 * ((X div 4) mod 2) & 1) mod 2 = (2 * ((X div 4) mod 2) mod 2) & 1'}
      - {name: s33, rule: quotient, with: ['2 * ((X div 4) mod 2)', '2', '((X div 4) mod 2) + 0'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) div 2 = ((X div 4) mod 2) + 0 and 2 * ((X div 4) mod 2) mod 2 = 2 * ((X div 4) mod 2) - 2 * (((X div 4) mod 2) + 0)'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['(2 * ((X div 4) mod 2) & 1) div 2 = word_1 & 0 and (2 * ((X div 4) mod 2) & 1) mod 2 = 0', 'word_1', '2 * ((X div 4) mod 2) div 2', '(X div 4) mod 2'], valid: '0 <= X <= 15 |- (2 * ((X div 4) mod 2) & 1) div 2 = ((X div 4) mod 2) & 0 and (2 * ((X div 4) mod 2) & 1) mod 2 = 0'}
      - {name: s35, rule: congruence, uses: [s31, s34, s34], with: ['2 * ((X div 4) mod 2) & 1 = 2 * word_1 + word_2', 'word_1', '(2 * ((X div 4) mod 2) & 1) div 2', '0', 'word_2', '(2 * ((X div 4) mod 2) & 1) mod 2', '0'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) & 1 = 0'}
      - {name: s36, rule: congruence, uses: [s30, s35], with: ['2 * ((X div 4) mod 2) bitor 1 = 2 * ((X div 4) mod 2) + 1 - word_1', 'word_1', '2 * ((X div 4) mod 2) & 1', '0'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) bitor 1 = 2 * ((X div 4) mod 2) + 1 + 0'}
      - {name: s37, rule: congruence, uses: [s36], with: ['2 * ((X div 4) mod 2) bitor 1 = 1 * word_1', 'word_1', '2 * ((X div 4) mod 2) bitor 1', '1 + 2 * ((X div 4) mod 2)'], valid: '0 <= X <= 15 |- 2 * ((X div 4) mod 2) bitor 1 = 1 * (2 * ((X div 4) mod 2) + 1)'}
      - {name: s38, rule: congruence, uses: [s29, s37], with: ['2 * ((X div 4) & 1) bitor 1 = word_1', 'word_1', '2 * ((X div 4) mod 2) bitor 1', '1 + 2 * ((X div 4) mod 2)'], valid: '0 <= X <= 15 |- 2 * ((X div 4) & 1) bitor 1 = 2 * ((X div 4) mod 2) + 1'}
      - {name: s39, rule: division, with: ['X div 4', '2'], valid: '|- X div 4 = 2 * ((X div 4) div 2) + ((X div 4) mod 2)'}
      - {name: s40, rule: arithmetic, with: ['-1/8', '1/8', '1/8', '1/2', '1/2', '1'], valid: 'X = 12, X mod 4 >= 0, X = 4 * (X div 4) + (X mod 4), (X div 4) mod 2 >= 0, X div 4 = ((X div 4) mod 2) + 2 * ((X div 4) div 2) |- (X div 4) div 2 <= 1'}
      - {name: s41, rule: arithmetic, with: ['2', '1', '4', '-2', '1'], valid: 'X div 4 >= 3, 2 * ((X div 4) & 1) bitor 1 = 2 * ((X div 4) mod 2) + 1, (X div 4) div 2 <= 1, X div 4 = ((X div 4) mod 2) + 2 * ((X div 4) div 2) |- 2 * ((X div 4) & 1) bitor 1 >= 3'}
      - {name: s42, rule: trichotomy, with: ['2 * ((X div 4) & 1) bitor 1', '3'], valid: '|- 2 * ((X div 4) & 1) bitor 1 < 3, 2 * ((X div 4) & 1) bitor 1 = 3, 2 * ((X div 4) & 1) bitor 1 > 3'}
      - {name: s43, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: '(X div 4) mod 2 <= 1, 2 * ((X div 4) & 1) bitor 1 = 2 * ((X div 4) mod 2) + 1 |- 2 * ((X div 4) & 1) bitor 1 <= 3'}
      - {name: s44, rule: resolution, uses: [s4, s5, s6, s7, s8, s9, s38, s39, s40, s41, s42, s43], valid: 'X = 12 |- ((X div 4) & 1) * 2 bitor 1 = 3'}
      - {name: s45, rule: CONS, uses: [s3, s44], PHL_d: '{ X = 12 } Y <- (X div 4) & 1; Z <- Y * 2 bitor 1 { Z = 3 }'}
  - name: bound
    values: ['1/3']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical part_1;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[X <-$ uniform(1, 3)](P(X = 1)) <= 1/3 } X <-$ uniform(1, 3) { P(X = 1) <= 1/3 }'}
      - {name: s2, rule: evaluation, valid: '|- sum[k = 1 .. 3]([k = 1]) = 1'}
      - {name: s3, rule: congruence, uses: [s2], with: ['1/3 * part_1', 'part_1', 'sum[k = 1 .. 3]([k = 1])', '1'], valid: '|- sum[k = 1 .. 3]([k = 1]) / 3 = 1/3'}
      - {name: s4, rule: pt-sample, uses: [s3], pt: '|- pt[X <-$ uniform(1, 3)]([X = 1]) = 1/3'}
      - {name: s5, rule: preterm, uses: [s4], with: ['pt[X <-$ uniform(1, 3)]([X = 1])'], valid: '|- pt[X <-$ uniform(1, 3)]([X = 1]) = 1/3'}
      - {name: s6, rule: expectation, uses: [s5], with: ['true', '1', 'pt[X <-$ uniform(1, 3)](P(X = 1))', '-1/3', 'P(true)'], valid: '|- pt[X <-$ uniform(1, 3)](P(X = 1)) - P(true) / 3 = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '-1', '3'], valid: 'P(true) = 3 * pt[X <-$ uniform(1, 3)](P(X = 1)), P(true) = 1 |- pt[X <-$ uniform(1, 3)](P(X = 1)) <= 1/3'}
      - {name: s8, rule: resolution, uses: [s6, s7], valid: 'P(true) = 1 |- pt[X <-$ uniform(1, 3)](P(X = 1)) <= 1/3'}
      - {name: s9, rule: CONS, uses: [s1, s8], PHL: '{ P(true) = 1 } X <-$ uniform(1, 3) { P(X = 1) <= 1/3 }'}
  # needs phl-certificate/2 for the rule 'range'
  - name: numbers
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = prod[k = 1 .. 3](k) = sum[k = 1 .. 3](k) and 2^(1/2) < 3/2;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ fact_1 } skip { fact_1 }'}
      - {name: s2, rule: range, with: ['prod[k = 1 .. 3](k)', '2'], valid: 'true, true |- prod[k = 1 .. 3](k) = prod[k = 1 .. 2](k) * prod[k = 3 .. 3](k)'}
      - {name: s3, rule: range, with: ['prod[k = 3 .. 3](k)', '3'], valid: '|- prod[k = 3 .. 3](k) = 3'}
      - {name: s4, rule: range, with: ['prod[k = 1 .. 2](k)', '1'], valid: 'true, true |- prod[k = 1 .. 2](k) = prod[k = 1 .. 1](k) * prod[k = 2 .. 2](k)'}
      - {name: s5, rule: range, with: ['prod[k = 2 .. 2](k)', '2'], valid: '|- prod[k = 2 .. 2](k) = 2'}
      - {name: s6, rule: range, with: ['prod[k = 1 .. 1](k)', '1'], valid: '|- prod[k = 1 .. 1](k) = 1'}
      - {name: s7, rule: range, with: ['sum[k = 1 .. 3](k)', '2'], valid: 'true, true |- sum[k = 1 .. 3](k) = sum[k = 1 .. 2](k) + sum[k = 3 .. 3](k)'}
      - {name: s8, rule: range, with: ['sum[k = 3 .. 3](k)', '3'], valid: '|- sum[k = 3 .. 3](k) = 3'}
      - {name: s9, rule: range, with: ['sum[k = 1 .. 2](k)', '1'], valid: 'true, true |- sum[k = 1 .. 2](k) = sum[k = 1 .. 1](k) + sum[k = 2 .. 2](k)'}
      - {name: s10, rule: range, with: ['sum[k = 2 .. 2](k)', '2'], valid: '|- sum[k = 2 .. 2](k) = 2'}
      - {name: s11, rule: range, with: ['sum[k = 1 .. 1](k)', '1'], valid: '|- sum[k = 1 .. 1](k) = 1'}
      - {name: s12, rule: arithmetic, with: ['1', '1', 'prod[k = 1 .. 2](k)', '3', '3 * prod[k = 1 .. 1](k)', '6', '-1', '-1', '-1', '-1', '-1'], valid: 'sum[k = 1 .. 3](k) >= prod[k = 1 .. 3](k) + 1, prod[k = 1 .. 3](k) = prod[k = 3 .. 3](k) * prod[k = 1 .. 2](k), prod[k = 3 .. 3](k) = 3, prod[k = 1 .. 2](k) = prod[k = 2 .. 2](k) * prod[k = 1 .. 1](k), prod[k = 2 .. 2](k) = 2, prod[k = 1 .. 1](k) = 1, sum[k = 1 .. 3](k) = sum[k = 3 .. 3](k) + sum[k = 1 .. 2](k), sum[k = 3 .. 3](k) = 3, sum[k = 1 .. 2](k) = sum[k = 2 .. 2](k) + sum[k = 1 .. 1](k), sum[k = 2 .. 2](k) = 2, sum[k = 1 .. 1](k) = 1 |-'}
      - {name: s13, rule: trichotomy, with: ['prod[k = 1 .. 3](k) - sum[k = 1 .. 3](k)', '0'], valid: '|- prod[k = 1 .. 3](k) - sum[k = 1 .. 3](k) < 0, prod[k = 1 .. 3](k) = sum[k = 1 .. 3](k), prod[k = 1 .. 3](k) - sum[k = 1 .. 3](k) > 0'}
      - {name: s14, rule: arithmetic, with: ['1', '-1', '-1 * prod[k = 1 .. 2](k)', '-3', '-3 * prod[k = 1 .. 1](k)', '-6', '1', '1', '1', '1', '1'], valid: 'prod[k = 1 .. 3](k) >= sum[k = 1 .. 3](k) + 1, prod[k = 1 .. 3](k) = prod[k = 3 .. 3](k) * prod[k = 1 .. 2](k), prod[k = 3 .. 3](k) = 3, prod[k = 1 .. 2](k) = prod[k = 2 .. 2](k) * prod[k = 1 .. 1](k), prod[k = 2 .. 2](k) = 2, prod[k = 1 .. 1](k) = 1, sum[k = 1 .. 3](k) = sum[k = 3 .. 3](k) + sum[k = 1 .. 2](k), sum[k = 3 .. 3](k) = 3, sum[k = 1 .. 2](k) = sum[k = 2 .. 2](k) + sum[k = 1 .. 1](k), sum[k = 2 .. 2](k) = 2, sum[k = 1 .. 1](k) = 1 |-'}
      - {name: s15, rule: resolution, uses: [s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14], valid: 'P(true) = 1 |- prod[k = 1 .. 3](k) = sum[k = 1 .. 3](k)'}
      - {name: s16, rule: definition, with: ['2^(1/2)'], valid: '|- 2^(1/2) > 0 and (2^(1/2))^2 = 2'}
      - {name: s17, rule: arithmetic, with: ['1', '1'], valid: '(2^(1/2))^2 = 2, (2^(1/2))^2 < 10633823966279326982660487612538975809/2^122 |-'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: '2^(1/2) > 0 |- 2^(1/2) >= 0'}
      - {name: s19, rule: power-order, uses: [s16, s17, s18], with: ['2^(1/2)', '3260954456333195553/2^61', '2'], valid: '|- 2^(1/2) >= 3260954456333195553/2^61'}
      - {name: s20, rule: arithmetic, with: ['-1', '1'], valid: '(2^(1/2))^2 = 2, 680564733841876926942446478503825580625/2^128 < (2^(1/2))^2 |-'}
      - {name: s21, rule: power-order, uses: [s16, s20, s18], with: ['26087635650665564425/2^64', '2^(1/2)', '2'], valid: '|- 26087635650665564425/2^64 >= 2^(1/2)'}
      - {name: s22, rule: resolution, uses: [s19, s21], valid: '|- 3260954456333195553/2^61 <= 2^(1/2) <= 26087635650665564425/2^64'}
      - {name: s23, rule: arithmetic, with: ['1', '1'], valid: '2^(1/2) <= 26087635650665564425/2^64 |- 2^(1/2) < 3/2'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'P(true) = 1 |- 2^(1/2) < 3/2'}
      - {name: s25, rule: resolution, uses: [s15, s24], valid: 'P(true) = 1 |- fact_1'}
      - {name: s26, rule: CONS, uses: [s1, s25], PHL: '{ P(true) = 1 } skip { fact_1 }'}
  # needs phl-certificate/2 for a witness with steps
  - name: wrong
    witness:
      definitions: |
        def term_1 = pt[A <- [* := 0][1 := 1]; A[1] <- 0](P(A[1] != 1));
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {A: '[* := 0][1 := 1]'}}
      steps:
        - {name: s1, rule: pt-assign, pt: '|- pt[A <- [* := 0][1 := 1]](1) = 1'}
        - {name: s2, rule: pt-assign, pt: '|- pt[A[1] <- 0](1 - [A[1] = 1]) = 1'}
        - {name: s3, rule: pt-seq, uses: [s1, s2], pt: '|- pt[A <- [* := 0][1 := 1]; A[1] <- 0](1 - [A[1] = 1]) = 1'}
        - {name: s4, rule: preterm, uses: [s3], with: ['pt[A <- [* := 0][1 := 1]; A[1] <- 0]([A[1] != 1])'], valid: '|- pt[A <- [* := 0][1 := 1]; A[1] <- 0]([A[1] != 1]) = 1'}
        - {name: s5, rule: expectation, uses: [s4], with: ['true', '1', 'term_1', '-1', 'P(true)'], valid: '|- term_1 - P(true) = 0'}
        - {name: s6, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = term_1, P(true) = 1 |- term_1 > 0'}
        - {name: s7, rule: resolution, uses: [s5, s6], valid: 'P(true) = 1 |- 1 * term_1 > 0'}
        - {name: s8, rule: resolution, uses: [s7], valid: 'P(true) = 1 |- true and (false or true and 1 * term_1 > 0)'}
        - {name: s9, rule: resolution, uses: [s8], valid: 'P(true) = 1 |- true and (false or true and 1 * pt[A <- [* := 0][1 := 1]; A[1] <- 0](P(not (A[1] = 1))) > 0)'}
