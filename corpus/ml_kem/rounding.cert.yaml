format: phl-certificate/1
source: |
  # The error that ML-KEM makes by compressing a uniform value modulo 3329 to one of `size` values.
  def compress(x, size) = (2 * size * x + 3329) div 6658;
  def decompress(y, size) = (2 * 3329 * y + size) div (2 * size);

  theorem error_of_10_bits:
    { P(true) = 1 }
    U <-$ uniform(0, 3328); R <- U - decompress(compress(U, 1024), 1024)
    { P(R = -2) = 129/3329 and P(R = -1) = 1024/3329 and P(R = 0) = 1024/3329
      and P(R = 1) = 1024/3329 and P(R = 2) = 128/3329 }

  theorem error_of_11_bits:
    { P(true) = 1 }
    U <-$ uniform(0, 3328); R <- U - decompress(compress(U, 2048), 2048)
    { P(R = -1) = 641/3329 and P(R = 0) = 2048/3329 and P(R = 1) = 640/3329 }
theorems:
  - name: error_of_10_bits
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1;
      real part_2;
      program code_1 { R <- U - (2 * 3329 * ((2 * 1024 * U + 3329) div 6658) + 1024) div 2048 }
      def fact_1 = pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) = 129/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 1024/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 1024/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 1024/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) = 128/3329;
      def fact_2 = pt[code_1](P(R = -2)) = 129/3329 and pt[code_1](P(R = -1)) = 1024/3329 and pt[code_1](P(R = 0)) = 1024/3329 and pt[code_1](P(R = 1)) = 1024/3329 and pt[code_1](P(R = 2)) = 128/3329;
      def fact_3 = P(R = -2) = 129/3329 and P(R = -1) = 1024/3329 and P(R = 0) = 1024/3329 and P(R = 1) = 1024/3329 and P(R = 2) = 128/3329;
      def term_1 = 3329 * ((1024 * index_1 + 1664) div 3329);
      def term_2 = 6658 * ((1024 * index_1 + 1664) div 3329);
      def term_3 = (6658 * ((2048 * index_1 + 3329) div 6658) + 1024) div 2048;
      def term_4 = [index_1 + 2 = (term_2 + 1024) div 2048];
      def term_5 = (257 * ((1024 * index_1 + 1664) div 3329) + 512) mod 1024;
      def term_6 = term_2 + 1024 - 2048 * ((term_1 + 512) div 1024);
      def term_7 = [index_1 + 2 = (term_1 + 512) div 1024];
      def term_8(k) = (6658 * ((2048 * k + 3329) div 6658) + 1024) div 2048;
      def term_9 = sum[k = 0 .. 3328]([k + 2 = term_8(k)]);
      def term_10(k) = (3329 * ((1024 * k + 1664) div 3329) + 512) div 1024;
      def term_11(k) = k + -1 * ((1024 + 6658 * ((3329 + 2048 * k) div 6658)) div 2048);
      def term_12(k) = k + -1 * ((512 + 3329 * ((1664 + 1024 * k) div 3329)) div 1024);
      def term_13 = (6658 * ((2048 * U + 3329) div 6658) + 1024) div 2048;
      def term_14 = [index_1 + 1 = (term_2 + 1024) div 2048];
      def term_15 = [index_1 + 1 = (term_1 + 512) div 1024];
      def term_16 = sum[k = 0 .. 3328]([k + 1 = term_8(k)]);
      def term_17 = [index_1 = (term_2 + 1024) div 2048];
      def term_18 = [index_1 = (term_1 + 512) div 1024];
      def term_19 = [index_1 = (term_2 + 1024) div 2048 + 1];
      def term_20 = [index_1 = (term_1 + 512) div 1024 + 1];
      def term_21 = sum[k = 0 .. 3328]([k = term_8(k) + 1]);
      def term_22 = [index_1 = (term_2 + 1024) div 2048 + 2];
      def term_23 = [index_1 = (term_1 + 512) div 1024 + 2];
      def term_24 = sum[k = 0 .. 3328]([k = term_8(k) + 2]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ fact_1 } U <-$ uniform(0, 3328) { fact_2 }'}
      - {name: s2, rule: AS, PHL: '{ fact_2 } code_1 { fact_3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ fact_1 } U <-$ uniform(0, 3328); code_1 { fact_3 }'}
      - {name: s4, rule: division, with: ['1664 + 1024 * index_1', '3329'], valid: '|- 1024 * index_1 + 1664 = term_1 + ((1024 * index_1 + 1664) mod 3329) and (true -> 0 <= (1024 * index_1 + 1664) mod 3329 < 3329)'}
      - {name: s5, rule: arithmetic, with: ['1', '1', '1'], valid: '(1024 * index_1 + 1664) mod 3329 >= 0, 1024 * index_1 + 1664 = ((1024 * index_1 + 1664) mod 3329) + term_1 |- 1024 * index_1 + 1664 >= term_1'}
      - {name: s6, rule: quotient, with: ['3329 + 2048 * index_1', '6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= 2048 * index_1 + 3329 - term_2 < 6658 |- (2048 * index_1 + 3329) div 6658 = (1024 * index_1 + 1664) div 3329 and (2048 * index_1 + 3329) mod 6658 = 2048 * index_1 + 3329 - term_2'}
      - {name: s7, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1024 * index_1 + 1664) mod 3329 <= 3328, 1024 * index_1 + 1664 = ((1024 * index_1 + 1664) mod 3329) + term_1 |- 1024 * index_1 <= term_1 + 1664'}
      - {name: s8, rule: resolution, uses: [s4, s5, s6, s7], valid: '0 <= index_1 <= 3328 |- (2048 * index_1 + 3329) div 6658 = (1024 * index_1 + 1664) div 3329'}
      - {name: s9, rule: congruence, uses: [s8], with: ['[index_1 + 2 = (6658 * part_1 + 1024) div 2048]', 'part_1', '(2048 * index_1 + 3329) div 6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 + 2 = term_3] = term_4'}
      - {name: s10, rule: division, with: ['512 + term_1', '1024'], valid: '|- term_1 + 512 = 1024 * ((term_1 + 512) div 1024) + ((term_1 + 512) mod 1024) and (true -> 0 <= (term_1 + 512) mod 1024 < 1024)'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 0, term_1 + 512 = 1024 * ((term_1 + 512) div 1024) + term_5 |- term_1 + 512 >= 1024 * ((term_1 + 512) div 1024)'}
      - {name: s12, rule: quotient, with: ['1024 + term_2', '2048', '(term_1 + 512) div 1024'], valid: '0 <= term_6 < 2048 |- (term_2 + 1024) div 2048 = (term_1 + 512) div 1024 and (term_2 + 1024) mod 2048 = term_6'}
      - {name: s13, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 <= 1023, term_1 + 512 = 1024 * ((term_1 + 512) div 1024) + term_5 |- term_1 <= 1024 * ((term_1 + 512) div 1024) + 511'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s13], valid: '0 <= index_1 <= 3328 |- (term_2 + 1024) div 2048 = (term_1 + 512) div 1024'}
      - {name: s15, rule: congruence, uses: [s14], with: ['[index_1 + 2 = part_1]', 'part_1', '(term_2 + 1024) div 2048', '(term_1 + 512) div 1024'], valid: '0 <= index_1 <= 3328 |- term_4 = term_7'}
      - {name: s16, rule: congruence, uses: [s9, s15], with: ['[index_1 + 2 = term_3] = part_2', 'part_2', 'term_4', 'term_7'], valid: '0 <= index_1 <= 3328 |- [index_1 + 2 = term_3] = term_7'}
      - {name: s17, rule: sum, uses: [s16], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = -2])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = -2])'], valid: '|- term_9 = sum[k = 0 .. 3328]([k + 2 = term_10(k)])'}
      - {name: s18, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = -2]) = 129'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['term_9 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = -2])', '129'], valid: '|- term_9 = 129'}
      - {name: s20, rule: congruence, uses: [s19], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = -2])', '129'], valid: '|- term_9 / 3329 = 129/3329'}
      - {name: s21, rule: pt-sample, uses: [s20], pt: '|- pt[U <-$ uniform(0, 3328)]([U + 2 = term_13]) = 129/3329'}
      - {name: s22, rule: pt-assign, pt: '|- pt[code_1]([R = -2]) = [U + 2 = term_13]'}
      - {name: s23, rule: pt-seq, uses: [s21, s22], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -2]) = 129/3329'}
      - {name: s24, rule: preterm, uses: [s23], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = -2])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -2]) = 129/3329'}
      - {name: s25, rule: expectation, uses: [s24], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = -2))', '-129/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) - 129 * P(true) / 3329 = 0'}
      - {name: s26, rule: arithmetic, with: ['129/3329', '-1/3329', '1'], valid: 'P(true) = 1, 129 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) >= 129/3329'}
      - {name: s27, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = -2))', '129/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) < 129/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) = 129/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) > 129/3329'}
      - {name: s28, rule: arithmetic, with: ['-129/3329', '1/3329', '1'], valid: 'P(true) = 1, 129 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) <= 129/3329'}
      - {name: s29, rule: resolution, uses: [s25, s26, s27, s28], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = -2)) = 129/3329'}
      - {name: s30, rule: congruence, uses: [s8], with: ['[index_1 + 1 = (6658 * part_1 + 1024) div 2048]', 'part_1', '(2048 * index_1 + 3329) div 6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 + 1 = term_3] = term_14'}
      - {name: s31, rule: congruence, uses: [s14], with: ['[index_1 + 1 = part_1]', 'part_1', '(term_2 + 1024) div 2048', '(term_1 + 512) div 1024'], valid: '0 <= index_1 <= 3328 |- term_14 = term_15'}
      - {name: s32, rule: congruence, uses: [s30, s31], with: ['[index_1 + 1 = term_3] = part_2', 'part_2', 'term_14', 'term_15'], valid: '0 <= index_1 <= 3328 |- [index_1 + 1 = term_3] = term_15'}
      - {name: s33, rule: sum, uses: [s32], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = -1])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = -1])'], valid: '|- term_16 = sum[k = 0 .. 3328]([k + 1 = term_10(k)])'}
      - {name: s34, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = -1]) = 1024'}
      - {name: s35, rule: congruence, uses: [s33, s34], with: ['term_16 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = -1])', '1024'], valid: '|- term_16 = 1024'}
      - {name: s36, rule: congruence, uses: [s35], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = -1])', '1024'], valid: '|- term_16 / 3329 = 1024/3329'}
      - {name: s37, rule: pt-sample, uses: [s36], pt: '|- pt[U <-$ uniform(0, 3328)]([U + 1 = term_13]) = 1024/3329'}
      - {name: s38, rule: pt-assign, pt: '|- pt[code_1]([R = -1]) = [U + 1 = term_13]'}
      - {name: s39, rule: pt-seq, uses: [s37, s38], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -1]) = 1024/3329'}
      - {name: s40, rule: preterm, uses: [s39], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = -1])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -1]) = 1024/3329'}
      - {name: s41, rule: expectation, uses: [s40], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = -1))', '-1024/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) - 1024 * P(true) / 3329 = 0'}
      - {name: s42, rule: arithmetic, with: ['1024/3329', '-1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) >= 1024/3329'}
      - {name: s43, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = -1))', '1024/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) < 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) > 1024/3329'}
      - {name: s44, rule: arithmetic, with: ['-1024/3329', '1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) <= 1024/3329'}
      - {name: s45, rule: resolution, uses: [s41, s42, s43, s44], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 1024/3329'}
      - {name: s46, rule: congruence, uses: [s8], with: ['[index_1 = (6658 * part_1 + 1024) div 2048]', 'part_1', '(2048 * index_1 + 3329) div 6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3] = term_17'}
      - {name: s47, rule: congruence, uses: [s14], with: ['[index_1 = part_1]', 'part_1', '(term_2 + 1024) div 2048', '(term_1 + 512) div 1024'], valid: '0 <= index_1 <= 3328 |- term_17 = term_18'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['[index_1 = term_3] = part_2', 'part_2', 'term_17', 'term_18'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3] = term_18'}
      - {name: s49, rule: sum, uses: [s48], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = 0])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = 0])'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) = sum[k = 0 .. 3328]([k = term_10(k)])'}
      - {name: s50, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = 0]) = 1024'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['sum[k = 0 .. 3328]([k = term_8(k)]) = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = 0])', '1024'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) = 1024'}
      - {name: s52, rule: congruence, uses: [s51], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = 0])', '1024'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) / 3329 = 1024/3329'}
      - {name: s53, rule: pt-sample, uses: [s52], pt: '|- pt[U <-$ uniform(0, 3328)]([U = term_13]) = 1024/3329'}
      - {name: s54, rule: pt-assign, pt: '|- pt[code_1]([R = 0]) = [U = term_13]'}
      - {name: s55, rule: pt-seq, uses: [s53, s54], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 0]) = 1024/3329'}
      - {name: s56, rule: preterm, uses: [s55], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = 0])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 0]) = 1024/3329'}
      - {name: s57, rule: expectation, uses: [s56], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = 0))', '-1024/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) - 1024 * P(true) / 3329 = 0'}
      - {name: s58, rule: arithmetic, with: ['1024/3329', '-1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) >= 1024/3329'}
      - {name: s59, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = 0))', '1024/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) < 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) > 1024/3329'}
      - {name: s60, rule: arithmetic, with: ['-1024/3329', '1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) <= 1024/3329'}
      - {name: s61, rule: resolution, uses: [s57, s58, s59, s60], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 1024/3329'}
      - {name: s62, rule: congruence, uses: [s8], with: ['[index_1 = (6658 * part_1 + 1024) div 2048 + 1]', 'part_1', '(2048 * index_1 + 3329) div 6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 1] = term_19'}
      - {name: s63, rule: congruence, uses: [s14], with: ['[index_1 = part_1 + 1]', 'part_1', '(term_2 + 1024) div 2048', '(term_1 + 512) div 1024'], valid: '0 <= index_1 <= 3328 |- term_19 = term_20'}
      - {name: s64, rule: congruence, uses: [s62, s63], with: ['[index_1 = term_3 + 1] = part_2', 'part_2', 'term_19', 'term_20'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 1] = term_20'}
      - {name: s65, rule: sum, uses: [s64], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = 1])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = 1])'], valid: '|- term_21 = sum[k = 0 .. 3328]([k = term_10(k) + 1])'}
      - {name: s66, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = 1]) = 1024'}
      - {name: s67, rule: congruence, uses: [s65, s66], with: ['term_21 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = 1])', '1024'], valid: '|- term_21 = 1024'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = 1])', '1024'], valid: '|- term_21 / 3329 = 1024/3329'}
      - {name: s69, rule: pt-sample, uses: [s68], pt: '|- pt[U <-$ uniform(0, 3328)]([U = term_13 + 1]) = 1024/3329'}
      - {name: s70, rule: pt-assign, pt: '|- pt[code_1]([R = 1]) = [U = term_13 + 1]'}
      - {name: s71, rule: pt-seq, uses: [s69, s70], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 1]) = 1024/3329'}
      - {name: s72, rule: preterm, uses: [s71], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = 1])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 1]) = 1024/3329'}
      - {name: s73, rule: expectation, uses: [s72], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = 1))', '-1024/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) - 1024 * P(true) / 3329 = 0'}
      - {name: s74, rule: arithmetic, with: ['1024/3329', '-1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) >= 1024/3329'}
      - {name: s75, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = 1))', '1024/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) < 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 1024/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) > 1024/3329'}
      - {name: s76, rule: arithmetic, with: ['-1024/3329', '1/3329', '1'], valid: 'P(true) = 1, 1024 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) <= 1024/3329'}
      - {name: s77, rule: resolution, uses: [s73, s74, s75, s76], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 1024/3329'}
      - {name: s78, rule: congruence, uses: [s8], with: ['[index_1 = (6658 * part_1 + 1024) div 2048 + 2]', 'part_1', '(2048 * index_1 + 3329) div 6658', '(1024 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 2] = term_22'}
      - {name: s79, rule: congruence, uses: [s14], with: ['[index_1 = part_1 + 2]', 'part_1', '(term_2 + 1024) div 2048', '(term_1 + 512) div 1024'], valid: '0 <= index_1 <= 3328 |- term_22 = term_23'}
      - {name: s80, rule: congruence, uses: [s78, s79], with: ['[index_1 = term_3 + 2] = part_2', 'part_2', 'term_22', 'term_23'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 2] = term_23'}
      - {name: s81, rule: sum, uses: [s80], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = 2])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = 2])'], valid: '|- term_24 = sum[k = 0 .. 3328]([k = term_10(k) + 2])'}
      - {name: s82, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = 2]) = 128'}
      - {name: s83, rule: congruence, uses: [s81, s82], with: ['term_24 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = 2])', '128'], valid: '|- term_24 = 128'}
      - {name: s84, rule: congruence, uses: [s83], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = 2])', '128'], valid: '|- term_24 / 3329 = 128/3329'}
      - {name: s85, rule: pt-sample, uses: [s84], pt: '|- pt[U <-$ uniform(0, 3328)]([U = term_13 + 2]) = 128/3329'}
      - {name: s86, rule: pt-assign, pt: '|- pt[code_1]([R = 2]) = [U = term_13 + 2]'}
      - {name: s87, rule: pt-seq, uses: [s85, s86], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 2]) = 128/3329'}
      - {name: s88, rule: preterm, uses: [s87], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = 2])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 2]) = 128/3329'}
      - {name: s89, rule: expectation, uses: [s88], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = 2))', '-128/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) - 128 * P(true) / 3329 = 0'}
      - {name: s90, rule: arithmetic, with: ['128/3329', '-1/3329', '1'], valid: 'P(true) = 1, 128 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) >= 128/3329'}
      - {name: s91, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = 2))', '128/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) < 128/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) = 128/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) > 128/3329'}
      - {name: s92, rule: arithmetic, with: ['-128/3329', '1/3329', '1'], valid: 'P(true) = 1, 128 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) <= 128/3329'}
      - {name: s93, rule: resolution, uses: [s89, s90, s91, s92], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = 2)) = 128/3329'}
      - {name: s94, rule: resolution, uses: [s29, s45, s61, s77, s93], valid: 'P(true) = 1 |- fact_1'}
      - {name: s95, rule: CONS, uses: [s3, s94], PHL: '{ P(true) = 1 } U <-$ uniform(0, 3328); code_1 { fact_3 }'}
  - name: error_of_11_bits
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1;
      real part_2;
      program code_1 { R <- U - (2 * 3329 * ((2 * 2048 * U + 3329) div 6658) + 2048) div 4096 }
      def fact_1 = pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 641/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 2048/3329 and pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 640/3329;
      def fact_2 = pt[code_1](P(R = -1)) = 641/3329 and pt[code_1](P(R = 0)) = 2048/3329 and pt[code_1](P(R = 1)) = 640/3329;
      def fact_3 = P(R = -1) = 641/3329 and P(R = 0) = 2048/3329 and P(R = 1) = 640/3329;
      def term_1 = 3329 * ((2048 * index_1 + 1664) div 3329);
      def term_2 = 6658 * ((2048 * index_1 + 1664) div 3329);
      def term_3 = (6658 * ((4096 * index_1 + 3329) div 6658) + 2048) div 4096;
      def term_4 = [index_1 + 1 = (term_2 + 2048) div 4096];
      def term_5 = (1024 - 767 * ((2048 * index_1 + 1664) div 3329)) mod 2048;
      def term_6 = term_2 + 2048 - 4096 * ((term_1 + 1024) div 2048);
      def term_7 = [index_1 + 1 = (term_1 + 1024) div 2048];
      def term_8(k) = (6658 * ((4096 * k + 3329) div 6658) + 2048) div 4096;
      def term_9 = sum[k = 0 .. 3328]([k + 1 = term_8(k)]);
      def term_10(k) = (3329 * ((2048 * k + 1664) div 3329) + 1024) div 2048;
      def term_11(k) = k + -1 * ((2048 + 6658 * ((3329 + 4096 * k) div 6658)) div 4096);
      def term_12(k) = k + -1 * ((1024 + 3329 * ((1664 + 2048 * k) div 3329)) div 2048);
      def term_13 = (6658 * ((4096 * U + 3329) div 6658) + 2048) div 4096;
      def term_14 = [index_1 = (term_2 + 2048) div 4096];
      def term_15 = [index_1 = (term_1 + 1024) div 2048];
      def term_16 = [index_1 = (term_2 + 2048) div 4096 + 1];
      def term_17 = [index_1 = (term_1 + 1024) div 2048 + 1];
      def term_18 = sum[k = 0 .. 3328]([k = term_8(k) + 1]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ fact_1 } U <-$ uniform(0, 3328) { fact_2 }'}
      - {name: s2, rule: AS, PHL: '{ fact_2 } code_1 { fact_3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ fact_1 } U <-$ uniform(0, 3328); code_1 { fact_3 }'}
      - {name: s4, rule: division, with: ['1664 + 2048 * index_1', '3329'], valid: '|- 2048 * index_1 + 1664 = term_1 + ((2048 * index_1 + 1664) mod 3329) and (true -> 0 <= (2048 * index_1 + 1664) mod 3329 < 3329)'}
      - {name: s5, rule: arithmetic, with: ['1', '1', '1'], valid: '(1664 - 1281 * index_1) mod 3329 >= 0, 2048 * index_1 + 1664 = term_1 + ((1664 - 1281 * index_1) mod 3329) |- 2048 * index_1 + 1664 >= term_1'}
      - {name: s6, rule: quotient, with: ['3329 + 4096 * index_1', '6658', '(2048 * index_1 + 1664) div 3329'], valid: '0 <= 4096 * index_1 + 3329 - term_2 < 6658 |- (4096 * index_1 + 3329) div 6658 = (2048 * index_1 + 1664) div 3329 and (4096 * index_1 + 3329) mod 6658 = 4096 * index_1 + 3329 - term_2'}
      - {name: s7, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1664 - 1281 * index_1) mod 3329 <= 3328, 2048 * index_1 + 1664 = term_1 + ((1664 - 1281 * index_1) mod 3329) |- 2048 * index_1 <= term_1 + 1664'}
      - {name: s8, rule: resolution, uses: [s4, s5, s6, s7], valid: '0 <= index_1 <= 3328 |- (4096 * index_1 + 3329) div 6658 = (2048 * index_1 + 1664) div 3329'}
      - {name: s9, rule: congruence, uses: [s8], with: ['[index_1 + 1 = (6658 * part_1 + 2048) div 4096]', 'part_1', '(4096 * index_1 + 3329) div 6658', '(2048 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 + 1 = term_3] = term_4'}
      - {name: s10, rule: division, with: ['1024 + term_1', '2048'], valid: '|- term_1 + 1024 = 2048 * ((term_1 + 1024) div 2048) + ((term_1 + 1024) mod 2048) and (true -> 0 <= (term_1 + 1024) mod 2048 < 2048)'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 0, term_1 + 1024 = 2048 * ((term_1 + 1024) div 2048) + term_5 |- term_1 + 1024 >= 2048 * ((term_1 + 1024) div 2048)'}
      - {name: s12, rule: quotient, with: ['2048 + term_2', '4096', '(term_1 + 1024) div 2048'], valid: '0 <= term_6 < 4096 |- (term_2 + 2048) div 4096 = (term_1 + 1024) div 2048 and (term_2 + 2048) mod 4096 = term_6'}
      - {name: s13, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 <= 2047, term_1 + 1024 = 2048 * ((term_1 + 1024) div 2048) + term_5 |- term_1 <= 2048 * ((term_1 + 1024) div 2048) + 1023'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s13], valid: '0 <= index_1 <= 3328 |- (term_2 + 2048) div 4096 = (term_1 + 1024) div 2048'}
      - {name: s15, rule: congruence, uses: [s14], with: ['[index_1 + 1 = part_1]', 'part_1', '(term_2 + 2048) div 4096', '(term_1 + 1024) div 2048'], valid: '0 <= index_1 <= 3328 |- term_4 = term_7'}
      - {name: s16, rule: congruence, uses: [s9, s15], with: ['[index_1 + 1 = term_3] = part_2', 'part_2', 'term_4', 'term_7'], valid: '0 <= index_1 <= 3328 |- [index_1 + 1 = term_3] = term_7'}
      - {name: s17, rule: sum, uses: [s16], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = -1])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = -1])'], valid: '|- term_9 = sum[k = 0 .. 3328]([k + 1 = term_10(k)])'}
      - {name: s18, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = -1]) = 641'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['term_9 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = -1])', '641'], valid: '|- term_9 = 641'}
      - {name: s20, rule: congruence, uses: [s19], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = -1])', '641'], valid: '|- term_9 / 3329 = 641/3329'}
      - {name: s21, rule: pt-sample, uses: [s20], pt: '|- pt[U <-$ uniform(0, 3328)]([U + 1 = term_13]) = 641/3329'}
      - {name: s22, rule: pt-assign, pt: '|- pt[code_1]([R = -1]) = [U + 1 = term_13]'}
      - {name: s23, rule: pt-seq, uses: [s21, s22], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -1]) = 641/3329'}
      - {name: s24, rule: preterm, uses: [s23], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = -1])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = -1]) = 641/3329'}
      - {name: s25, rule: expectation, uses: [s24], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = -1))', '-641/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) - 641 * P(true) / 3329 = 0'}
      - {name: s26, rule: arithmetic, with: ['641/3329', '-1/3329', '1'], valid: 'P(true) = 1, 641 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) >= 641/3329'}
      - {name: s27, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = -1))', '641/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) < 641/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 641/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) > 641/3329'}
      - {name: s28, rule: arithmetic, with: ['-641/3329', '1/3329', '1'], valid: 'P(true) = 1, 641 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) <= 641/3329'}
      - {name: s29, rule: resolution, uses: [s25, s26, s27, s28], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = -1)) = 641/3329'}
      - {name: s30, rule: congruence, uses: [s8], with: ['[index_1 = (6658 * part_1 + 2048) div 4096]', 'part_1', '(4096 * index_1 + 3329) div 6658', '(2048 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3] = term_14'}
      - {name: s31, rule: congruence, uses: [s14], with: ['[index_1 = part_1]', 'part_1', '(term_2 + 2048) div 4096', '(term_1 + 1024) div 2048'], valid: '0 <= index_1 <= 3328 |- term_14 = term_15'}
      - {name: s32, rule: congruence, uses: [s30, s31], with: ['[index_1 = term_3] = part_2', 'part_2', 'term_14', 'term_15'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3] = term_15'}
      - {name: s33, rule: sum, uses: [s32], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = 0])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = 0])'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) = sum[k = 0 .. 3328]([k = term_10(k)])'}
      - {name: s34, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = 0]) = 2048'}
      - {name: s35, rule: congruence, uses: [s33, s34], with: ['sum[k = 0 .. 3328]([k = term_8(k)]) = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = 0])', '2048'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) = 2048'}
      - {name: s36, rule: congruence, uses: [s35], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = 0])', '2048'], valid: '|- sum[k = 0 .. 3328]([k = term_8(k)]) / 3329 = 2048/3329'}
      - {name: s37, rule: pt-sample, uses: [s36], pt: '|- pt[U <-$ uniform(0, 3328)]([U = term_13]) = 2048/3329'}
      - {name: s38, rule: pt-assign, pt: '|- pt[code_1]([R = 0]) = [U = term_13]'}
      - {name: s39, rule: pt-seq, uses: [s37, s38], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 0]) = 2048/3329'}
      - {name: s40, rule: preterm, uses: [s39], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = 0])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 0]) = 2048/3329'}
      - {name: s41, rule: expectation, uses: [s40], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = 0))', '-2048/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) - 2048 * P(true) / 3329 = 0'}
      - {name: s42, rule: arithmetic, with: ['2048/3329', '-1/3329', '1'], valid: 'P(true) = 1, 2048 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) >= 2048/3329'}
      - {name: s43, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = 0))', '2048/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) < 2048/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 2048/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) > 2048/3329'}
      - {name: s44, rule: arithmetic, with: ['-2048/3329', '1/3329', '1'], valid: 'P(true) = 1, 2048 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) <= 2048/3329'}
      - {name: s45, rule: resolution, uses: [s41, s42, s43, s44], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = 0)) = 2048/3329'}
      - {name: s46, rule: congruence, uses: [s8], with: ['[index_1 = (6658 * part_1 + 2048) div 4096 + 1]', 'part_1', '(4096 * index_1 + 3329) div 6658', '(2048 * index_1 + 1664) div 3329'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 1] = term_16'}
      - {name: s47, rule: congruence, uses: [s14], with: ['[index_1 = part_1 + 1]', 'part_1', '(term_2 + 2048) div 4096', '(term_1 + 1024) div 2048'], valid: '0 <= index_1 <= 3328 |- term_16 = term_17'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['[index_1 = term_3 + 1] = part_2', 'part_2', 'term_16', 'term_17'], valid: '0 <= index_1 <= 3328 |- [index_1 = term_3 + 1] = term_17'}
      - {name: s49, rule: sum, uses: [s48], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([term_11(k) = 1])', '-1', 'sum[k = 0 .. 3328]([term_12(k) = 1])'], valid: '|- term_18 = sum[k = 0 .. 3328]([k = term_10(k) + 1])'}
      - {name: s50, rule: evaluation, valid: '|- sum[k = 0 .. 3328]([term_12(k) = 1]) = 640'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['term_18 = part_2', 'part_2', 'sum[k = 0 .. 3328]([term_12(k) = 1])', '640'], valid: '|- term_18 = 640'}
      - {name: s52, rule: congruence, uses: [s51], with: ['1/3329 * part_1', 'part_1', 'sum[k = 0 .. 3328]([term_11(k) = 1])', '640'], valid: '|- term_18 / 3329 = 640/3329'}
      - {name: s53, rule: pt-sample, uses: [s52], pt: '|- pt[U <-$ uniform(0, 3328)]([U = term_13 + 1]) = 640/3329'}
      - {name: s54, rule: pt-assign, pt: '|- pt[code_1]([R = 1]) = [U = term_13 + 1]'}
      - {name: s55, rule: pt-seq, uses: [s53, s54], pt: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 1]) = 640/3329'}
      - {name: s56, rule: preterm, uses: [s55], with: ['pt[U <-$ uniform(0, 3328); code_1]([R = 1])'], valid: '|- pt[U <-$ uniform(0, 3328); code_1]([R = 1]) = 640/3329'}
      - {name: s57, rule: expectation, uses: [s56], with: ['true', '1', 'pt[U <-$ uniform(0, 3328); code_1](P(R = 1))', '-640/3329', 'P(true)'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) - 640 * P(true) / 3329 = 0'}
      - {name: s58, rule: arithmetic, with: ['640/3329', '-1/3329', '1'], valid: 'P(true) = 1, 640 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) >= 640/3329'}
      - {name: s59, rule: trichotomy, with: ['pt[U <-$ uniform(0, 3328); code_1](P(R = 1))', '640/3329'], valid: '|- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) < 640/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 640/3329, pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) > 640/3329'}
      - {name: s60, rule: arithmetic, with: ['-640/3329', '1/3329', '1'], valid: 'P(true) = 1, 640 * P(true) = 3329 * pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) <= 640/3329'}
      - {name: s61, rule: resolution, uses: [s57, s58, s59, s60], valid: 'P(true) = 1 |- pt[U <-$ uniform(0, 3328); code_1](P(R = 1)) = 640/3329'}
      - {name: s62, rule: resolution, uses: [s29, s45, s61], valid: 'P(true) = 1 |- fact_1'}
      - {name: s63, rule: CONS, uses: [s3, s62], PHL: '{ P(true) = 1 } U <-$ uniform(0, 3328); code_1 { fact_3 }'}
