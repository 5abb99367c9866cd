format: phl-certificate/1
source: |
  # FIPS 203 allows SampleNTT to give up after 280 rounds, of two 12-bit candidates each.
  program sample_ntt {
    Kept <- 0; I <- 0;
    while Kept < 256 and I < 560 do { D <-$ uniform(0, 4095); Kept <- Kept + [D < 3329]; I <- I + 1 }
  }

  theorem sample_ntt_bound: { P(true) = 1 } sample_ntt { P(Kept < 256) <= 2^-261 }

  theorem bound_is_tight: { P(true) = 1 } sample_ntt { P(Kept < 256) > 2^-262 }
theorems:
  - name: sample_ntt_bound
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Kept, I]
        columns:
          - {name: value_1, sort: integer, round: up, formula: '2^305 * ((3329 * ite(Kept + 1 < 256 and I + 1 < 560, value_1(Kept + 1, I + 1) / 2^305, max([Kept + 1 < 256], 0)) + 767 * ite(Kept < 256 and I + 1 < 560, value_1(Kept, I + 1) / 2^305, max([Kept < 256], 0))) / 4096)'}
        rows: |
          0 0..559
          1 1..559
          2 2..559
          3 3..559
          4 4..559
          5 5..559
          6 6..559
          7 7..559
          8 8..559
          9 9..559
          10 10..559
          11 11..559
          12 12..559
          13 13..559
          14 14..559
          15 15..559
          16 16..559
          17 17..559
          18 18..559
          19 19..559
          20 20..559
          21 21..559
          22 22..559
          23 23..559
          24 24..559
          25 25..559
          26 26..559
          27 27..559
          28 28..559
          29 29..559
          30 30..559
          31 31..559
          32 32..559
          33 33..559
          34 34..559
          35 35..559
          36 36..559
          37 37..559
          38 38..559
          39 39..559
          40 40..559
          41 41..559
          42 42..559
          43 43..559
          44 44..559
          45 45..559
          46 46..559
          47 47..559
          48 48..559
          49 49..559
          50 50..559
          51 51..559
          52 52..559
          53 53..559
          54 54..559
          55 55..559
          56 56..559
          57 57..559
          58 58..559
          59 59..559
          60 60..559
          61 61..559
          62 62..559
          63 63..559
          64 64..559
          65 65..559
          66 66..559
          67 67..559
          68 68..559
          69 69..559
          70 70..559
          71 71..559
          72 72..559
          73 73..559
          74 74..559
          75 75..559
          76 76..559
          77 77..559
          78 78..559
          79 79..559
          80 80..559
          81 81..559
          82 82..559
          83 83..559
          84 84..559
          85 85..559
          86 86..559
          87 87..559
          88 88..559
          89 89..559
          90 90..559
          91 91..559
          92 92..559
          93 93..559
          94 94..559
          95 95..559
          96 96..559
          97 97..559
          98 98..559
          99 99..559
          100 100..559
          101 101..559
          102 102..559
          103 103..559
          104 104..559
          105 105..559
          106 106..559
          107 107..559
          108 108..559
          109 109..559
          110 110..559
          111 111..559
          112 112..559
          113 113..559
          114 114..559
          115 115..559
          116 116..559
          117 117..559
          118 118..559
          119 119..559
          120 120..559
          121 121..559
          122 122..559
          123 123..559
          124 124..559
          125 125..559
          126 126..559
          127 127..559
          128 128..559
          129 129..559
          130 130..559
          131 131..559
          132 132..559
          133 133..559
          134 134..559
          135 135..559
          136 136..559
          137 137..559
          138 138..559
          139 139..559
          140 140..559
          141 141..559
          142 142..559
          143 143..559
          144 144..559
          145 145..559
          146 146..559
          147 147..559
          148 148..559
          149 149..559
          150 150..559
          151 151..559
          152 152..559
          153 153..559
          154 154..559
          155 155..559
          156 156..559
          157 157..559
          158 158..559
          159 159..559
          160 160..559
          161 161..559
          162 162..559
          163 163..559
          164 164..559
          165 165..559
          166 166..559
          167 167..559
          168 168..559
          169 169..559
          170 170..559
          171 171..559
          172 172..559
          173 173..559
          174 174..559
          175 175..559
          176 176..559
          177 177..559
          178 178..559
          179 179..559
          180 180..559
          181 181..559
          182 182..559
          183 183..559
          184 184..559
          185 185..559
          186 186..559
          187 187..559
          188 188..559
          189 189..559
          190 190..559
          191 191..559
          192 192..559
          193 193..559
          194 194..559
          195 195..559
          196 196..559
          197 197..559
          198 198..559
          199 199..559
          200 200..559
          201 201..559
          202 202..559
          203 203..559
          204 204..559
          205 205..559
          206 206..559
          207 207..559
          208 208..559
          209 209..559
          210 210..559
          211 211..559
          212 212..559
          213 213..559
          214 214..559
          215 215..559
          216 216..559
          217 217..559
          218 218..559
          219 219..559
          220 220..559
          221 221..559
          222 222..559
          223 223..559
          224 224..559
          225 225..559
          226 226..559
          227 227..559
          228 228..559
          229 229..559
          230 230..559
          231 231..559
          232 232..559
          233 233..559
          234 234..559
          235 235..559
          236 236..559
          237 237..559
          238 238..559
          239 239..559
          240 240..559
          241 241..559
          242 242..559
          243 243..559
          244 244..559
          245 245..559
          246 246..559
          247 247..559
          248 248..559
          249 249..559
          250 250..559
          251 251..559
          252 252..559
          253 253..559
          254 254..559
          255 255..559
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1;
      real part_1, part_2, cell_1, at_exit_1, next_1;
      program code_1 { Kept <- Kept + [D < 3329]; I <- I + 1 }
      program code_2 { while Kept < 256 and I < 560 do { D <-$ uniform(0, 4095); code_1 } }
      def term_1 = ite(Kept < 256, value_1(Kept, 0) / 2^305, max([Kept < 256], 0));
      def term_2 = ite(Kept < 256 and I < 560, value_1(Kept, I) / 2^305, max([Kept < 256], 0));
      def fact_1(k) = 0 <= k <= 4095 -> ite(Kept + [k < 3329] < 256 and I + 1 < 560, reached_1(Kept + [k < 3329], I + 1), true);
      def fact_2 = ite(Kept + [D < 3329] < 256 and I + 1 < 560, reached_1(Kept + [D < 3329], I + 1), true);
      def fact_3 = ite(Kept + 1 < 256 and I + 1 < 560, reached_1(Kept + 1, I + 1), true);
      def fact_4 = ite(Kept < 256 and I + 1 < 560, reached_1(Kept, I + 1), true);
      def fact_5 = ite(Kept + [drawn_1 <= 3328] < 256 and I + 1 < 560, reached_1(Kept + [drawn_1 <= 3328], I + 1), true);
      def fact_6 = ite(Kept + [case_1 > 0] < 256 and I + 1 < 560, reached_1(Kept + [case_1 > 0], I + 1), true);
      def fact_7 = ite(Kept + [drawn_1 < 3329] < 256 and I + 1 < 560, reached_1(Kept + [drawn_1 < 3329], I + 1), true);
      def fact_8 = ite(Kept < 256 and I < 560, reached_1(Kept, I), true);
      def term_3 = ite(Kept + [case_1 > 0] < 256 and I + 1 < 560, value_1(Kept + [case_1 > 0], I + 1) / 2^305, max([Kept + [case_1 > 0] < 256], 0));
      def term_4 = sum[k = 0 .. 4095](ite(Kept + [k < 3329] < 256 and I + 1 < 560, value_1(Kept + [k < 3329], I + 1) / 2^305, max([Kept + [k < 3329] < 256], 0)));
      def term_5 = sum[k = 0 .. 4095](ite(Kept + [k <= 3328] < 256 and I + 1 < 560, value_1(Kept + [k <= 3328], I + 1) / 2^305, max([Kept + [k <= 3328] < 256], 0)));
      def term_6 = ite(Kept + 1 < 256 and I + 1 < 560, value_1(Kept + 1, I + 1) / 2^305, max([Kept + 1 < 256], 0));
      def term_7 = ite(Kept < 256 and I + 1 < 560, value_1(Kept, I + 1) / 2^305, max([Kept < 256], 0));
      def term_8 = (1 - [drawn_1 <= 3328]) * term_7;
      def term_9 = Kept + [[drawn_1 <= 3328] > 0];
      def fact_9 = ite([drawn_1 <= 3328] > 0, [drawn_1 <= 3328] * term_6 = term_6, [drawn_1 <= 3328] * term_6 = 0) and ite(1 - [drawn_1 <= 3328] > 0, term_8 = term_7, term_8 = 0) and ite(term_9 < 256 and I + 1 < 560, value_1(term_9, I + 1) / 2^305, max([term_9 < 256], 0)) = [drawn_1 <= 3328] * term_6 + term_8;
      def fact_10 = ite(case_1 > 0, case_1 * term_6 = term_6, case_1 * term_6 = 0) and ite(1 - case_1 > 0, (1 - case_1) * term_7 = term_7, (1 - case_1) * term_7 = 0) and term_3 = case_1 * term_6 + (1 - case_1) * term_7;
      def term_10 = sum[k = 0 .. 4095]([k <= 3328] * term_6);
      def term_11 = sum[k = 0 .. 4095]([not (k <= 3328)] * term_7);
      def term_12 = (3329 * term_6 + 767 * term_7) / 4096;
      def term_13 = ite(Kept + [D < 3329] < 256 and I + 1 < 560, value_1(Kept + [D < 3329], I + 1) / 2^305, max([Kept + [D < 3329] < 256], 0));
      def term_14 = ite(guard_1 >= 1, cell_1 / 2^305, ite(at_exit_1 <= 0, 0, at_exit_1));
      def fact_11 = in_table_1 >= 1 and (cell_1 < 0 or cell_1 < 2^305 * next_1);
      def term_15 = ite(guard_1 >= 1, cell_1 / 2^305, max(at_exit_1, 0));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[sample_ntt](P(Kept < 256)) <= 1/2^261 } Kept <- 0 { pt[I <- 0; code_2](P(Kept < 256)) <= 1/2^261 }'}
      - {name: s2, rule: AS, PHL: '{ pt[I <- 0; code_2](P(Kept < 256)) <= 1/2^261 } I <- 0 { pt[code_2](P(Kept < 256)) <= 1/2^261 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(Kept < 256)) <= 1/2^261 } code_2 { P(Kept < 256) <= 1/2^261 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[I <- 0; code_2](P(Kept < 256)) <= 1/2^261 } I <- 0; code_2 { P(Kept < 256) <= 1/2^261 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[sample_ntt](P(Kept < 256)) <= 1/2^261 } sample_ntt { P(Kept < 256) <= 1/2^261 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Kept <- 0](term_1) = value_1(0, 0) / 2^305'}
      - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_2) = term_1'}
      - {name: s8, rule: PAS, PHL_d: '{ forall k. fact_1(k) } D <-$ uniform(0, 4095) { fact_2 }'}
      - {name: s9, rule: resolution, valid: 'fact_3, 0 <= drawn_1 <= 3328 |- fact_3'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 >= 3329 |- drawn_1 >= 0'}
      - {name: s11, rule: resolution, uses: [s10], valid: 'drawn_1 >= 3329 and drawn_1 < 4096 and (drawn_1 < 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 <= 3328 |- drawn_1 <= 4095'}
      - {name: s13, rule: resolution, uses: [s12], valid: 'drawn_1 < 3329 and drawn_1 >= 0 and (drawn_1 >= 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s14, rule: resolution, valid: 'drawn_1 < 3329 and drawn_1 >= 0 and drawn_1 < 4096 and (drawn_1 >= 3329 or drawn_1 < 0) |-'}
      - {name: s15, rule: resolution, uses: [s11, s13, s14], valid: '|- (0 <= drawn_1 <= 3328 <-> 0 <= drawn_1 <= 4095 and drawn_1 <= 3328) and (3329 <= drawn_1 <= 4095 <-> 0 <= drawn_1 <= 4095 and not (drawn_1 <= 3328))'}
      - {name: s16, rule: congruence, uses: [s9, s15], with: ['fact_6', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'fact_3 and fact_4, 0 <= drawn_1 <= 4095, drawn_1 <= 3328 |- fact_5'}
      - {name: s17, rule: resolution, valid: 'fact_4, 3329 <= drawn_1 <= 4095 |- fact_4'}
      - {name: s18, rule: congruence, uses: [s16, s17, s15], with: ['fact_6', 'case_1', '[drawn_1 <= 3328]', '0'], valid: 'fact_3 and fact_4, 0 <= drawn_1 <= 4095 |- fact_5'}
      - {name: s19, rule: resolution, valid: '0 <= drawn_1 <= 4095 |- [drawn_1 < 3329] = [drawn_1 <= 3328]'}
      - {name: s20, rule: congruence, uses: [s19], with: ['fact_6', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- fact_7 <-> fact_5'}
      - {name: s21, rule: resolution, uses: [s18, s20], valid: 'fact_3 and fact_4, 0 <= drawn_1 <= 4095 |- fact_7'}
      - {name: s22, rule: instance, uses: [s21], with: ['drawn_1', 'witness[k](not fact_1(k))'], valid: 'fact_3 and fact_4 |- 0 <= witness[k](not fact_1(k)) <= 4095 -> ite(Kept + [witness[k](not fact_1(k)) < 3329] < 256 and I + 1 < 560, reached_1(Kept + [witness[k](not fact_1(k)) < 3329], I + 1), true)'}
      - {name: s23, rule: quantifier, uses: [s22], with: ['forall k. fact_1(k)'], valid: 'fact_3 and fact_4 |- forall k. fact_1(k)'}
      - {name: s24, rule: CONS, uses: [s8, s23], PHL_d: '{ fact_3 and fact_4 } D <-$ uniform(0, 4095) { fact_2 }'}
      - {name: s25, rule: AS, PHL_d: '{ fact_2 } Kept <- Kept + [D < 3329] { fact_4 }'}
      - {name: s26, rule: AS, PHL_d: '{ fact_4 } I <- I + 1 { fact_8 }'}
      - {name: s27, rule: SEQ, uses: [s25, s26], PHL_d: '{ fact_2 } code_1 { fact_8 }'}
      - {name: s28, rule: SEQ, uses: [s24, s27], PHL_d: '{ fact_3 and fact_4 } D <-$ uniform(0, 4095); code_1 { fact_8 }'}
      - {name: s29, rule: evaluation, valid: 'reached_1(Kept, I) |- fact_3 and fact_4'}
      - {name: s30, rule: CONS, uses: [s28, s29], PHL_d: '{ fact_8 and (Kept < 256 and I < 560) } D <-$ uniform(0, 4095); code_1 { fact_8 }'}
      - {name: s31, rule: congruence, uses: [s19], with: ['term_3', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- ite(Kept + [drawn_1 < 3329] < 256 and I + 1 < 560, value_1(Kept + [drawn_1 < 3329], I + 1) / 2^305, max([Kept + [drawn_1 < 3329] < 256], 0)) = ite(Kept + [drawn_1 <= 3328] < 256 and I + 1 < 560, value_1(Kept + [drawn_1 <= 3328], I + 1) / 2^305, max([Kept + [drawn_1 <= 3328] < 256], 0))'}
      - {name: s32, rule: resolution, valid: '|- true'}
      - {name: s33, rule: sum, uses: [s31, s32], with: ['drawn_1', '0', '1', 'term_4', '-1', 'term_5'], valid: '|- term_4 = term_5'}
      - {name: s34, rule: congruence, with: ['fact_10', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'drawn_1 <= 3328 |- fact_9'}
      - {name: s35, rule: congruence, uses: [s34], with: ['fact_10', 'case_1', '[drawn_1 <= 3328]', '0'], valid: '|- fact_9'}
      - {name: s36, rule: reindex, uses: [s35, s15], with: ['drawn_1', 'term_10', 'sum[k = 0 .. 3328](term_6)', 'drawn_1', 'drawn_1'], valid: '|- term_10 = sum[k = 0 .. 3328](term_6)'}
      - {name: s37, rule: reindex, uses: [s35, s15], with: ['drawn_1', 'term_11', 'sum[k = 3329 .. 4095](term_7)', 'drawn_1', 'drawn_1'], valid: '|- term_11 = sum[k = 3329 .. 4095](term_7)'}
      - {name: s38, rule: sum, uses: [s35, s32], with: ['drawn_1', '0', '1', 'term_5', '-1', 'term_10', '-1', 'term_11'], valid: '|- term_5 = term_10 + term_11'}
      - {name: s39, rule: congruence, uses: [s36, s37, s38], with: ['term_5 = part_1 + part_2', 'part_1', 'term_10', 'sum[k = 0 .. 3328](term_6)', 'part_2', 'term_11', 'sum[k = 3329 .. 4095](term_7)'], valid: '|- term_5 = sum[k = 0 .. 3328](term_6) + sum[k = 3329 .. 4095](term_7)'}
      - {name: s40, rule: congruence, uses: [s39], with: ['term_5 = part_1 + part_2', 'part_1', 'sum[k = 0 .. 3328](term_6)', '3329 * term_6', 'part_2', 'sum[k = 3329 .. 4095](term_7)', '767 * term_7'], valid: '|- term_5 = 3329 * term_6 + 767 * term_7'}
      - {name: s41, rule: congruence, uses: [s33, s40], with: ['term_4 = part_1 + part_2', 'part_1', 'term_5', '3329 * term_6 + 767 * term_7', 'part_2', '0', '0'], valid: '|- term_4 = 3329 * term_6 + 767 * term_7'}
      - {name: s42, rule: congruence, uses: [s41], with: ['part_1 / 4096', 'part_1', 'term_4', '3329 * term_6 + 767 * term_7'], valid: '|- term_4 / 4096 = term_12'}
      - {name: s43, rule: pt-sample, uses: [s42], pt: '|- pt[D <-$ uniform(0, 4095)](term_13) = term_12'}
      - {name: s44, rule: pt-assign, pt: '|- pt[Kept <- Kept + [D < 3329]](term_7) = term_13'}
      - {name: s45, rule: pt-assign, pt: '|- pt[I <- I + 1](term_2) = term_7'}
      - {name: s46, rule: pt-seq, uses: [s44, s45], pt: '|- pt[code_1](term_2) = term_13'}
      - {name: s47, rule: pt-seq, uses: [s43, s46], pt: '|- pt[D <-$ uniform(0, 4095); code_1](term_2) = term_12'}
      - {name: s48, rule: arithmetic, with: ['-1', '1', '2^305'], valid: 'cell_1 = 2^305 * term_14, cell_1 >= 2^305 * next_1 |- next_1 <= term_14'}
      - {name: s49, rule: definition, with: ['term_14'], valid: 'guard_1 >= 1 |- term_14 = cell_1 / 2^305'}
      - {name: s50, rule: resolution, uses: [s48, s49], valid: 'guard_1 >= 1 and term_14 < next_1 |- fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(at_exit_1 <= 0, 0, at_exit_1) = 0, at_exit_1 <= 0, ite(at_exit_1 <= 0, 0, at_exit_1) = term_14 |- at_exit_1 <= term_14'}
      - {name: s52, rule: definition, with: ['ite(at_exit_1 <= 0, 0, at_exit_1)'], valid: 'at_exit_1 <= 0 |- ite(at_exit_1 <= 0, 0, at_exit_1) = 0'}
      - {name: s53, rule: definition, with: ['ite(at_exit_1 <= 0, 0, at_exit_1)'], valid: 'at_exit_1 > 0 |- ite(at_exit_1 <= 0, 0, at_exit_1) = at_exit_1'}
      - {name: s54, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(at_exit_1 <= 0, 0, at_exit_1) = term_14, at_exit_1 = ite(at_exit_1 <= 0, 0, at_exit_1) |- at_exit_1 <= term_14'}
      - {name: s55, rule: definition, with: ['term_14'], valid: 'guard_1 < 1 |- term_14 = ite(at_exit_1 <= 0, 0, at_exit_1)'}
      - {name: s56, rule: resolution, uses: [s51, s52, s53, s54, s55], valid: 'guard_1 < 1 and term_14 < at_exit_1 |-'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '2^305'], valid: 'cell_1 = 2^305 * term_14, cell_1 >= 0 |- term_14 >= 0'}
      - {name: s58, rule: resolution, uses: [s57, s49], valid: 'guard_1 >= 1 |- term_14 >= 0, fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s59, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(at_exit_1 <= 0, 0, at_exit_1) = term_14, ite(at_exit_1 <= 0, 0, at_exit_1) = 0 |- term_14 >= 0'}
      - {name: s60, rule: resolution, uses: [s57, s49, s55, s59], valid: 'ite(at_exit_1 <= 0, 0, at_exit_1) = 0 |- fact_11, guard_1 >= 1 and in_table_1 < 1, term_14 >= 0'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_14 < 0, at_exit_1 > 0 |- at_exit_1 > term_14'}
      - {name: s62, rule: resolution, uses: [s50, s56, s58, s60, s52, s61], valid: 'ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1) and (in_table_1 >= 1 -> cell_1 >= 2^305 * next_1 and cell_1 >= 0) |- term_15 >= 0 and (guard_1 < 1 -> at_exit_1 <= term_15) and (guard_1 >= 1 -> next_1 <= term_15)'}
      - {name: s63, rule: evaluation, valid: 'reached_1(Kept, I) |- value_1(Kept, I) >= 2^305 * term_12'}
      - {name: s64, rule: evaluation, valid: 'reached_1(Kept, I) |- value_1(Kept, I) >= 0'}
      - {name: s65, rule: resolution, uses: [s63, s64], valid: '|- reached_1(Kept, I) -> value_1(Kept, I) >= 2^305 * term_12 and value_1(Kept, I) >= 0'}
      - {name: s66, rule: instance, uses: [s62, s65], with: ['guard_1', '[Kept < 256 and I < 560]', 'in_table_1', '[reached_1(Kept, I)]', 'after_1', '1', 'cell_1', 'value_1(Kept, I)', 'at_exit_1', '[Kept < 256]', 'next_1', 'term_12'], valid: 'fact_8 |- term_2 >= 0 and (not (Kept < 256 and I < 560) -> [Kept < 256] <= term_2) and (Kept < 256 and I < 560 -> term_12 <= term_2)'}
      - {name: s67, rule: upper, uses: [s30, s47, s66], pt: 'fact_8 |- pt[code_2]([Kept < 256]) <= term_2'}
      - {name: s68, rule: AS, PHL_d: '{ ite(Kept < 256, reached_1(Kept, 0), true) } I <- 0 { fact_8 }'}
      - {name: s69, rule: pt-seq, uses: [s7, s67, s68], pt: 'ite(Kept < 256, reached_1(Kept, 0), true) |- pt[I <- 0; code_2]([Kept < 256]) <= term_1'}
      - {name: s70, rule: AS, PHL_d: '{ reached_1(0, 0) } Kept <- 0 { ite(Kept < 256, reached_1(Kept, 0), true) }'}
      - {name: s71, rule: pt-seq, uses: [s6, s69, s70], pt: 'reached_1(0, 0) |- pt[sample_ntt]([Kept < 256]) <= value_1(0, 0) / 2^305'}
      - {name: s72, rule: evaluation, valid: '|- reached_1(0, 0) and value_1(0, 0) / 2^305 <= 14896407215863/2^305'}
      - {name: s73, rule: pt-rewrite, uses: [s71, s72], pt: '|- pt[sample_ntt](1 - [Kept >= 256]) <= 14896407215863/2^305'}
      - {name: s74, rule: preterm, uses: [s73], with: ['pt[sample_ntt]([Kept < 256])'], valid: '|- pt[sample_ntt]([Kept < 256]) <= 14896407215863/2^305'}
      - {name: s75, rule: expectation-bound, uses: [s74], with: ['true', '-1', 'pt[sample_ntt](P(Kept < 256))', '14896407215863/2^305', 'P(true)'], valid: '|- 14896407215863 * P(true) / 2^305 - pt[sample_ntt](P(Kept < 256)) >= 0'}
      - {name: s76, rule: arithmetic, with: ['1', '-14896407215863', '2^305'], valid: '14896407215863 * P(true) >= 2^305 * pt[sample_ntt](P(Kept < 256)), P(true) = 1 |- pt[sample_ntt](P(Kept < 256)) <= 1/2^261'}
      - {name: s77, rule: resolution, uses: [s75, s76], valid: 'P(true) = 1 |- pt[sample_ntt](P(Kept < 256)) <= 1/2^261'}
      - {name: s78, rule: CONS, uses: [s5, s77], PHL: '{ P(true) = 1 } sample_ntt { P(Kept < 256) <= 1/2^261 }'}
  - name: bound_is_tight
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Kept, I]
        columns:
          - {name: value_1, sort: integer, round: down, formula: '2^306 * ((3329 * ite(Kept + 1 < 256 and I + 1 < 560, ite(reached_1(Kept + 1, I + 1), max(value_1(Kept + 1, I + 1), 0) / 2^306, 0), [Kept + 1 < 256]) + 767 * ite(Kept < 256 and I + 1 < 560, ite(reached_1(Kept, I + 1), max(value_1(Kept, I + 1), 0) / 2^306, 0), [Kept < 256])) / 4096) - 1'}
        rows: |
          0 0..559
          1 1..559
          2 2..559
          3 3..559
          4 4..559
          5 5..559
          6 6..559
          7 7..559
          8 8..559
          9 9..559
          10 10..559
          11 11..559
          12 12..559
          13 13..559
          14 14..559
          15 15..559
          16 16..559
          17 17..559
          18 18..559
          19 19..559
          20 20..559
          21 21..559
          22 22..559
          23 23..559
          24 24..559
          25 25..559
          26 26..559
          27 27..559
          28 28..559
          29 29..559
          30 30..559
          31 31..559
          32 32..559
          33 33..559
          34 34..559
          35 35..559
          36 36..559
          37 37..559
          38 38..559
          39 39..559
          40 40..559
          41 41..559
          42 42..559
          43 43..559
          44 44..559
          45 45..559
          46 46..559
          47 47..559
          48 48..559
          49 49..559
          50 50..559
          51 51..559
          52 52..559
          53 53..559
          54 54..559
          55 55..559
          56 56..559
          57 57..559
          58 58..559
          59 59..559
          60 60..559
          61 61..559
          62 62..559
          63 63..559
          64 64..559
          65 65..559
          66 66..559
          67 67..559
          68 68..559
          69 69..559
          70 70..559
          71 71..559
          72 72..559
          73 73..559
          74 74..559
          75 75..559
          76 76..559
          77 77..559
          78 78..559
          79 79..559
          80 80..559
          81 81..559
          82 82..559
          83 83..559
          84 84..559
          85 85..559
          86 86..559
          87 87..559
          88 88..559
          89 89..559
          90 90..559
          91 91..559
          92 92..559
          93 93..559
          94 94..559
          95 95..559
          96 96..559
          97 97..559
          98 98..559
          99 99..559
          100 100..559
          101 101..559
          102 102..559
          103 103..559
          104 104..559
          105 105..559
          106 106..559
          107 107..559
          108 108..559
          109 109..559
          110 110..559
          111 111..559
          112 112..559
          113 113..559
          114 114..559
          115 115..559
          116 116..559
          117 117..559
          118 118..559
          119 119..559
          120 120..559
          121 121..559
          122 122..559
          123 123..559
          124 124..559
          125 125..559
          126 126..559
          127 127..559
          128 128..559
          129 129..559
          130 130..559
          131 131..559
          132 132..559
          133 133..559
          134 134..559
          135 135..559
          136 136..559
          137 137..559
          138 138..559
          139 139..559
          140 140..559
          141 141..559
          142 142..559
          143 143..559
          144 144..559
          145 145..559
          146 146..559
          147 147..559
          148 148..559
          149 149..559
          150 150..559
          151 151..559
          152 152..559
          153 153..559
          154 154..559
          155 155..559
          156 156..559
          157 157..559
          158 158..559
          159 159..559
          160 160..559
          161 161..559
          162 162..559
          163 163..559
          164 164..559
          165 165..559
          166 166..559
          167 167..559
          168 168..559
          169 169..559
          170 170..559
          171 171..559
          172 172..559
          173 173..559
          174 174..559
          175 175..559
          176 176..559
          177 177..559
          178 178..559
          179 179..559
          180 180..559
          181 181..559
          182 182..559
          183 183..559
          184 184..559
          185 185..559
          186 186..559
          187 187..559
          188 188..559
          189 189..559
          190 190..559
          191 191..559
          192 192..559
          193 193..559
          194 194..559
          195 195..559
          196 196..559
          197 197..559
          198 198..559
          199 199..559
          200 200..559
          201 201..559
          202 202..559
          203 203..559
          204 204..559
          205 205..559
          206 206..559
          207 207..559
          208 208..559
          209 209..559
          210 210..559
          211 211..559
          212 212..559
          213 213..559
          214 214..559
          215 215..559
          216 216..559
          217 217..559
          218 218..559
          219 219..559
          220 220..559
          221 221..559
          222 222..559
          223 223..559
          224 224..559
          225 225..559
          226 226..559
          227 227..559
          228 228..559
          229 229..559
          230 230..559
          231 231..559
          232 232..559
          233 233..559
          234 234..559
          235 235..559
          236 236..559
          237 237..559
          238 238..559
          239 239..559
          240 240..559
          241 241..559
          242 242..559
          243 243..559
          244 244..559
          245 245..559
          246 246..559
          247 247..559
          248 248..559
          249 249..559
          250 250..559
          251 251..559
          252 252..559
          253 253..559
          254 254..559
          255 255..559
    definitions: |
      logical drawn_1, case_1, in_table_1, guard_1;
      real part_1, part_2, rank_cell_1, cell_1, at_exit_1, next_1, next_rank_1;
      program code_1 { Kept <- Kept + [D < 3329]; I <- I + 1 }
      program code_2 { while Kept < 256 and I < 560 do { D <-$ uniform(0, 4095); code_1 } }
      def term_1 = ite(Kept < 256, ite(reached_1(Kept, 0), max(value_1(Kept, 0), 0) / 2^306, 0), [Kept < 256]);
      def term_2 = ite(reached_1(0, 0), max(value_1(0, 0), 0) / 2^306, 0);
      def term_3 = ite(Kept < 256 and I < 560, ite(reached_1(Kept, I), max(value_1(Kept, I), 0) / 2^306, 0), [Kept < 256]);
      def term_4 = ite(Kept + [case_1 > 0] < 256 and I + 1 < 560, ite(reached_1(Kept + [case_1 > 0], I + 1), max(value_1(Kept + [case_1 > 0], I + 1), 0) / 2^306, 0), [Kept + [case_1 > 0] < 256]);
      def term_5 = sum[k = 0 .. 4095](ite(Kept + [k < 3329] < 256 and I + 1 < 560, ite(reached_1(Kept + [k < 3329], I + 1), max(value_1(Kept + [k < 3329], I + 1), 0) / 2^306, 0), [Kept + [k < 3329] < 256]));
      def term_6 = sum[k = 0 .. 4095](ite(Kept + [k <= 3328] < 256 and I + 1 < 560, ite(reached_1(Kept + [k <= 3328], I + 1), max(value_1(Kept + [k <= 3328], I + 1), 0) / 2^306, 0), [Kept + [k <= 3328] < 256]));
      def term_7 = ite(Kept + 1 < 256 and I + 1 < 560, ite(reached_1(Kept + 1, I + 1), max(value_1(Kept + 1, I + 1), 0) / 2^306, 0), [Kept + 1 < 256]);
      def term_8 = ite(Kept < 256 and I + 1 < 560, ite(reached_1(Kept, I + 1), max(value_1(Kept, I + 1), 0) / 2^306, 0), [Kept < 256]);
      def term_9 = (1 - [drawn_1 <= 3328]) * term_8;
      def term_10 = Kept + [[drawn_1 <= 3328] > 0];
      def fact_1 = ite([drawn_1 <= 3328] > 0, [drawn_1 <= 3328] * term_7 = term_7, [drawn_1 <= 3328] * term_7 = 0) and ite(1 - [drawn_1 <= 3328] > 0, term_9 = term_8, term_9 = 0) and ite(term_10 < 256 and I + 1 < 560, ite(reached_1(term_10, I + 1), max(value_1(term_10, I + 1), 0) / 2^306, 0), [term_10 < 256]) = [drawn_1 <= 3328] * term_7 + term_9;
      def fact_2 = ite(case_1 > 0, case_1 * term_7 = term_7, case_1 * term_7 = 0) and ite(1 - case_1 > 0, (1 - case_1) * term_8 = term_8, (1 - case_1) * term_8 = 0) and term_4 = case_1 * term_7 + (1 - case_1) * term_8;
      def term_11 = sum[k = 0 .. 4095]([k <= 3328] * term_7);
      def term_12 = sum[k = 0 .. 4095]([not (k <= 3328)] * term_8);
      def term_13 = (3329 * term_7 + 767 * term_8) / 4096;
      def term_14 = ite(Kept + [D < 3329] < 256 and I + 1 < 560, ite(reached_1(Kept + [D < 3329], I + 1), max(value_1(Kept + [D < 3329], I + 1), 0) / 2^306, 0), [Kept + [D < 3329] < 256]);
      def term_15 = sum[k = 0 .. 4095](max(-2^32 * (Kept + [k < 3329]) + 4504699138998272, 0));
      def term_16 = sum[k = 0 .. 4095](max(-2^32 * (Kept + [k <= 3328]) + 4504699138998272, 0));
      def term_17 = max(-2^32 * (Kept + 1) + 4504699138998272, 0);
      def term_18 = max(-(2^32 * Kept) + 4504699138998272, 0);
      def term_19 = (1 - [drawn_1 <= 3328]) * term_18;
      def fact_3 = ite([drawn_1 <= 3328] > 0, [drawn_1 <= 3328] * term_17 = term_17, [drawn_1 <= 3328] * term_17 = 0) and ite(1 - [drawn_1 <= 3328] > 0, term_19 = term_18, term_19 = 0) and max(-2^32 * term_10 + 4504699138998272, 0) = [drawn_1 <= 3328] * term_17 + term_19;
      def fact_4 = ite(case_1 > 0, case_1 * term_17 = term_17, case_1 * term_17 = 0) and ite(1 - case_1 > 0, (1 - case_1) * term_18 = term_18, (1 - case_1) * term_18 = 0) and max(-2^32 * (Kept + [case_1 > 0]) + 4504699138998272, 0) = case_1 * term_17 + (1 - case_1) * term_18;
      def term_20 = sum[k = 0 .. 4095]([k <= 3328] * term_17);
      def term_21 = sum[k = 0 .. 4095]([not (k <= 3328)] * term_18);
      def term_22 = (3329 * term_17 + 767 * term_18) / 4096;
      def term_23 = max(-2^32 * (Kept + [D < 3329]) + 4504699138998272, 0);
      def term_24 = max(4504699138998272 - 2^32 * Kept, 0);
      def term_25 = ite(in_table_1 >= 1, ite(cell_1 <= 0, 0, cell_1) / 2^306, 0);
      def term_26 = next_rank_1 + ite(guard_1 >= 1, term_25, at_exit_1);
      def fact_5 = guard_1 >= 1 and in_table_1 >= 1 and cell_1 > 0;
      def term_27 = ite(guard_1 >= 1, ite(in_table_1 >= 1, max(cell_1, 0) / 2^306, 0), at_exit_1);
      def term_28 = ite(Kept >= 1048831, 0, 4504694844030976 - 2^32 * Kept);
      def term_29 = ite(Kept >= 1048832, 0, 4504699138998272 - 2^32 * Kept);
      def fact_6 = Kept < 256 and I < 560 -> 4504699138998272 - 2^32 * Kept >= 0 and 4504699138998272 - 2^32 * Kept >= 1 + term_22;
      def fact_7 = (Kept < 256 and I < 560) and reached_1(Kept, I) and value_1(Kept, I) > 0;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[sample_ntt](P(Kept < 256)) > 1/2^262 } Kept <- 0 { pt[I <- 0; code_2](P(Kept < 256)) > 1/2^262 }'}
      - {name: s2, rule: AS, PHL: '{ pt[I <- 0; code_2](P(Kept < 256)) > 1/2^262 } I <- 0 { pt[code_2](P(Kept < 256)) > 1/2^262 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(Kept < 256)) > 1/2^262 } code_2 { P(Kept < 256) > 1/2^262 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[I <- 0; code_2](P(Kept < 256)) > 1/2^262 } I <- 0; code_2 { P(Kept < 256) > 1/2^262 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[sample_ntt](P(Kept < 256)) > 1/2^262 } sample_ntt { P(Kept < 256) > 1/2^262 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Kept <- 0](term_1) = term_2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_3) = term_1'}
      - {name: s8, rule: resolution, valid: '0 <= drawn_1 <= 4095 |- [drawn_1 < 3329] = [drawn_1 <= 3328]'}
      - {name: s9, rule: congruence, uses: [s8], with: ['term_4', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- ite(Kept + [drawn_1 < 3329] < 256 and I + 1 < 560, ite(reached_1(Kept + [drawn_1 < 3329], I + 1), max(value_1(Kept + [drawn_1 < 3329], I + 1), 0) / 2^306, 0), [Kept + [drawn_1 < 3329] < 256]) = ite(Kept + [drawn_1 <= 3328] < 256 and I + 1 < 560, ite(reached_1(Kept + [drawn_1 <= 3328], I + 1), max(value_1(Kept + [drawn_1 <= 3328], I + 1), 0) / 2^306, 0), [Kept + [drawn_1 <= 3328] < 256])'}
      - {name: s10, rule: resolution, valid: '|- true'}
      - {name: s11, rule: sum, uses: [s9, s10], with: ['drawn_1', '0', '1', 'term_5', '-1', 'term_6'], valid: '|- term_5 = term_6'}
      - {name: s12, rule: congruence, with: ['fact_2', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'drawn_1 <= 3328 |- fact_1'}
      - {name: s13, rule: congruence, uses: [s12], with: ['fact_2', 'case_1', '[drawn_1 <= 3328]', '0'], valid: '|- fact_1'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 >= 3329 |- drawn_1 >= 0'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'drawn_1 >= 3329 and drawn_1 < 4096 and (drawn_1 < 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 <= 3328 |- drawn_1 <= 4095'}
      - {name: s17, rule: resolution, uses: [s16], valid: 'drawn_1 < 3329 and drawn_1 >= 0 and (drawn_1 >= 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s18, rule: resolution, valid: 'drawn_1 < 3329 and drawn_1 >= 0 and drawn_1 < 4096 and (drawn_1 >= 3329 or drawn_1 < 0) |-'}
      - {name: s19, rule: resolution, uses: [s15, s17, s18], valid: '|- (0 <= drawn_1 <= 3328 <-> 0 <= drawn_1 <= 4095 and drawn_1 <= 3328) and (3329 <= drawn_1 <= 4095 <-> 0 <= drawn_1 <= 4095 and not (drawn_1 <= 3328))'}
      - {name: s20, rule: reindex, uses: [s13, s19], with: ['drawn_1', 'term_11', 'sum[k = 0 .. 3328](term_7)', 'drawn_1', 'drawn_1'], valid: '|- term_11 = sum[k = 0 .. 3328](term_7)'}
      - {name: s21, rule: reindex, uses: [s13, s19], with: ['drawn_1', 'term_12', 'sum[k = 3329 .. 4095](term_8)', 'drawn_1', 'drawn_1'], valid: '|- term_12 = sum[k = 3329 .. 4095](term_8)'}
      - {name: s22, rule: sum, uses: [s13, s10], with: ['drawn_1', '0', '1', 'term_6', '-1', 'term_11', '-1', 'term_12'], valid: '|- term_6 = term_11 + term_12'}
      - {name: s23, rule: congruence, uses: [s20, s21, s22], with: ['term_6 = part_1 + part_2', 'part_1', 'term_11', 'sum[k = 0 .. 3328](term_7)', 'part_2', 'term_12', 'sum[k = 3329 .. 4095](term_8)'], valid: '|- term_6 = sum[k = 0 .. 3328](term_7) + sum[k = 3329 .. 4095](term_8)'}
      - {name: s24, rule: congruence, uses: [s23], with: ['term_6 = part_1 + part_2', 'part_1', 'sum[k = 0 .. 3328](term_7)', '3329 * term_7', 'part_2', 'sum[k = 3329 .. 4095](term_8)', '767 * term_8'], valid: '|- term_6 = 3329 * term_7 + 767 * term_8'}
      - {name: s25, rule: congruence, uses: [s11, s24], with: ['term_5 = part_1 + part_2', 'part_1', 'term_6', '3329 * term_7 + 767 * term_8', 'part_2', '0', '0'], valid: '|- term_5 = 3329 * term_7 + 767 * term_8'}
      - {name: s26, rule: congruence, uses: [s25], with: ['part_1 / 4096', 'part_1', 'term_5', '3329 * term_7 + 767 * term_8'], valid: '|- term_5 / 4096 = term_13'}
      - {name: s27, rule: pt-sample, uses: [s26], pt: '|- pt[D <-$ uniform(0, 4095)](term_14) = term_13'}
      - {name: s28, rule: pt-assign, pt: '|- pt[Kept <- Kept + [D < 3329]](term_8) = term_14'}
      - {name: s29, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = term_8'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[code_1](term_3) = term_14'}
      - {name: s31, rule: pt-seq, uses: [s27, s30], pt: '|- pt[D <-$ uniform(0, 4095); code_1](term_3) = term_13'}
      - {name: s32, rule: congruence, uses: [s8], with: ['max(-2^32 * (Kept + [case_1 > 0]) + 4504699138998272, 0)', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- max(-2^32 * (Kept + [drawn_1 < 3329]) + 4504699138998272, 0) = max(-2^32 * (Kept + [drawn_1 <= 3328]) + 4504699138998272, 0)'}
      - {name: s33, rule: sum, uses: [s32, s10], with: ['drawn_1', '0', '1', 'term_15', '-1', 'term_16'], valid: '|- term_15 = term_16'}
      - {name: s34, rule: congruence, with: ['fact_4', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'drawn_1 <= 3328 |- fact_3'}
      - {name: s35, rule: congruence, uses: [s34], with: ['fact_4', 'case_1', '[drawn_1 <= 3328]', '0'], valid: '|- fact_3'}
      - {name: s36, rule: reindex, uses: [s35, s19], with: ['drawn_1', 'term_20', 'sum[k = 0 .. 3328](term_17)', 'drawn_1', 'drawn_1'], valid: '|- term_20 = sum[k = 0 .. 3328](term_17)'}
      - {name: s37, rule: reindex, uses: [s35, s19], with: ['drawn_1', 'term_21', 'sum[k = 3329 .. 4095](term_18)', 'drawn_1', 'drawn_1'], valid: '|- term_21 = sum[k = 3329 .. 4095](term_18)'}
      - {name: s38, rule: sum, uses: [s35, s10], with: ['drawn_1', '0', '1', 'term_16', '-1', 'term_20', '-1', 'term_21'], valid: '|- term_16 = term_20 + term_21'}
      - {name: s39, rule: congruence, uses: [s36, s37, s38], with: ['term_16 = part_1 + part_2', 'part_1', 'term_20', 'sum[k = 0 .. 3328](term_17)', 'part_2', 'term_21', 'sum[k = 3329 .. 4095](term_18)'], valid: '|- term_16 = sum[k = 0 .. 3328](term_17) + sum[k = 3329 .. 4095](term_18)'}
      - {name: s40, rule: congruence, uses: [s39], with: ['term_16 = part_1 + part_2', 'part_1', 'sum[k = 0 .. 3328](term_17)', '3329 * term_17', 'part_2', 'sum[k = 3329 .. 4095](term_18)', '767 * term_18'], valid: '|- term_16 = 3329 * term_17 + 767 * term_18'}
      - {name: s41, rule: congruence, uses: [s33, s40], with: ['term_15 = part_1 + part_2', 'part_1', 'term_16', '3329 * term_17 + 767 * term_18', 'part_2', '0', '0'], valid: '|- term_15 = 3329 * term_17 + 767 * term_18'}
      - {name: s42, rule: congruence, uses: [s41], with: ['part_1 / 4096', 'part_1', 'term_15', '3329 * term_17 + 767 * term_18'], valid: '|- term_15 / 4096 = term_22'}
      - {name: s43, rule: pt-sample, uses: [s42], pt: '|- pt[D <-$ uniform(0, 4095)](term_23) = term_22'}
      - {name: s44, rule: pt-assign, pt: '|- pt[Kept <- Kept + [D < 3329]](term_18) = term_23'}
      - {name: s45, rule: pt-assign, pt: '|- pt[I <- I + 1](term_24) = term_18'}
      - {name: s46, rule: pt-seq, uses: [s44, s45], pt: '|- pt[code_1](term_24) = term_23'}
      - {name: s47, rule: pt-seq, uses: [s43, s46], pt: '|- pt[D <-$ uniform(0, 4095); code_1](term_24) = term_22'}
      - {name: s48, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(rank_cell_1 <= 0, 0, rank_cell_1), rank_cell_1 > 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) >= 0'}
      - {name: s49, rule: definition, with: ['ite(rank_cell_1 <= 0, 0, rank_cell_1)'], valid: 'rank_cell_1 > 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) = rank_cell_1'}
      - {name: s50, rule: definition, with: ['ite(rank_cell_1 <= 0, 0, rank_cell_1)'], valid: 'rank_cell_1 <= 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) >= 0'}
      - {name: s52, rule: resolution, uses: [s48, s49, s50, s51], valid: '|- ite(rank_cell_1 <= 0, 0, rank_cell_1) >= 0'}
      - {name: s53, rule: arithmetic, with: ['1', '1/2^306', '1/2^306', '1/2^306', '1'], valid: 'term_25 = ite(guard_1 >= 1, term_25, at_exit_1), cell_1 + 1 <= 2^306 * next_1, ite(cell_1 <= 0, 0, cell_1) = 2^306 * term_25, cell_1 = ite(cell_1 <= 0, 0, cell_1) |- next_1 >= ite(guard_1 >= 1, term_25, at_exit_1)'}
      - {name: s54, rule: definition, with: ['ite(cell_1 <= 0, 0, cell_1)'], valid: 'cell_1 > 0 |- ite(cell_1 <= 0, 0, cell_1) = cell_1'}
      - {name: s55, rule: definition, with: ['term_25'], valid: 'in_table_1 >= 1 |- term_25 = ite(cell_1 <= 0, 0, cell_1) / 2^306'}
      - {name: s56, rule: definition, with: ['ite(guard_1 >= 1, term_25, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, term_25, at_exit_1) = term_25'}
      - {name: s57, rule: resolution, uses: [s53, s54, s55, s56], valid: 'guard_1 >= 1 and in_table_1 >= 1 and cell_1 > 0 and next_1 < ite(guard_1 >= 1, term_25, at_exit_1) |- in_table_1 >= 1 and (2^306 * next_1 < cell_1 + 1 or cell_1 > 2^306)'}
      - {name: s58, rule: arithmetic, with: ['1', '1/2^306', '1', '1', '1', '1/2^306', '1/2^306', '1'], valid: 'ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0, cell_1 <= 2^306, rank_cell_1 <= 0, rank_cell_1 >= next_rank_1 + 1, term_25 = ite(guard_1 >= 1, term_25, at_exit_1), ite(cell_1 <= 0, 0, cell_1) = 2^306 * term_25, cell_1 = ite(cell_1 <= 0, 0, cell_1) |- term_26 <= ite(rank_cell_1 <= 0, 0, rank_cell_1)'}
      - {name: s59, rule: arithmetic, with: ['1', '2^306', '-2^306', '2^306', '1', '1', '2^306'], valid: 'cell_1 <= 2^306, rank_cell_1 >= next_rank_1 + 1, rank_cell_1 = ite(rank_cell_1 <= 0, 0, rank_cell_1), term_25 = ite(guard_1 >= 1, term_25, at_exit_1), ite(cell_1 <= 0, 0, cell_1) = 2^306 * term_25, cell_1 = ite(cell_1 <= 0, 0, cell_1) |- term_26 <= ite(rank_cell_1 <= 0, 0, rank_cell_1)'}
      - {name: s60, rule: resolution, uses: [s58, s50, s49, s59, s54, s55, s56], valid: 'guard_1 >= 1 and in_table_1 >= 1 and cell_1 > 0 and ite(rank_cell_1 <= 0, 0, rank_cell_1) < term_26 |- in_table_1 >= 1 and (2^306 * next_1 < cell_1 + 1 or cell_1 > 2^306), guard_1 >= 1 and (rank_cell_1 < 0 or rank_cell_1 < next_rank_1 + 1)'}
      - {name: s61, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, term_25, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, term_25, at_exit_1)'}
      - {name: s62, rule: definition, with: ['ite(guard_1 >= 1, term_25, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, term_25, at_exit_1) = at_exit_1'}
      - {name: s63, rule: resolution, uses: [s61, s62], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, term_25, at_exit_1) |-'}
      - {name: s64, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_25 = 0, term_25 = ite(guard_1 >= 1, term_25, at_exit_1) |- ite(guard_1 >= 1, term_25, at_exit_1) <= 0'}
      - {name: s65, rule: definition, with: ['term_25'], valid: 'in_table_1 < 1 |- term_25 = 0'}
      - {name: s66, rule: arithmetic, with: ['-1', '2^306', '1', '2^306'], valid: 'ite(cell_1 <= 0, 0, cell_1) = 0, term_25 = ite(guard_1 >= 1, term_25, at_exit_1), ite(cell_1 <= 0, 0, cell_1) = 2^306 * term_25 |- ite(guard_1 >= 1, term_25, at_exit_1) <= 0'}
      - {name: s67, rule: definition, with: ['ite(cell_1 <= 0, 0, cell_1)'], valid: 'cell_1 <= 0 |- ite(cell_1 <= 0, 0, cell_1) = 0'}
      - {name: s68, rule: resolution, uses: [s66, s67, s65, s64], valid: 'ite(cell_1 <= 0, 0, cell_1) = 2^306 * term_25, term_25 = ite(guard_1 >= 1, term_25, at_exit_1), guard_1 >= 1 and (guard_1 < 1 or in_table_1 < 1 or cell_1 <= 0) and ite(guard_1 >= 1, term_25, at_exit_1) > 0 |-'}
      - {name: s69, rule: resolution, uses: [s52, s57, s60, s63, s56, s64, s65, s68, s55], valid: '(in_table_1 >= 1 -> cell_1 <= 2^306 * next_1 - 1 and cell_1 <= 2^306) and (guard_1 >= 1 -> rank_cell_1 >= 0 and rank_cell_1 >= next_rank_1 + 1) |- max(rank_cell_1, 0) >= 0 and ((fact_5 -> next_1 >= term_27) and (fact_5 -> next_rank_1 <= max(rank_cell_1, 0) - term_27)) and ((not fact_5 and guard_1 >= 1 -> term_27 <= 0) and (guard_1 < 1 -> term_27 <= at_exit_1))'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: 'Kept <= 255 |- Kept <= 1048830'}
      - {name: s71, rule: arithmetic, with: ['1', '1'], valid: 'Kept <= 1048830 |- Kept <= 1048831'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: 'Kept >= 1048833 |- Kept >= 1048832'}
      - {name: s73, rule: definition, with: ['term_28'], valid: 'Kept < 1048831 |- term_28 = 4504694844030976 - 2^32 * Kept'}
      - {name: s74, rule: definition, with: ['term_29'], valid: 'Kept < 1048832 |- term_29 = 4504699138998272 - 2^32 * Kept'}
      - {name: s75, rule: arithmetic, with: ['-3329', '-767', '1'], valid: '2^32 * Kept + term_28 = 4504694844030976, 2^32 * Kept + term_29 = 4504699138998272 |- 2^44 * Kept + 3329 * term_28 + 767 * term_29 <= 18451247673336918016'}
      - {name: s76, rule: resolution, uses: [s70, s71, s72, s73, s74, s75], valid: '|- fact_6'}
      - {name: s77, rule: evaluation, valid: 'reached_1(Kept, I) |- value_1(Kept, I) <= 2^306 * term_13 - 1'}
      - {name: s78, rule: evaluation, valid: 'reached_1(Kept, I) |- value_1(Kept, I) <= 2^306'}
      - {name: s79, rule: resolution, uses: [s76, s77, s78], valid: '|- (reached_1(Kept, I) -> value_1(Kept, I) <= 2^306 * term_13 - 1 and value_1(Kept, I) <= 2^306) and fact_6'}
      - {name: s80, rule: instance, uses: [s69, s79], with: ['guard_1', '[Kept < 256 and I < 560]', 'in_table_1', '[reached_1(Kept, I)]', 'cell_1', 'value_1(Kept, I)', 'at_exit_1', '[Kept < 256]', 'next_1', 'term_13', 'rank_cell_1', '4504699138998272 - 2^32 * Kept', 'next_rank_1', 'term_22'], valid: '|- term_24 >= 0 and ((fact_7 -> term_13 >= term_3) and (fact_7 -> term_22 <= term_24 - term_3)) and ((not fact_7 and (Kept < 256 and I < 560) -> term_3 <= 0) and (not (Kept < 256 and I < 560) -> term_3 <= [Kept < 256]))'}
      - {name: s81, rule: lower, uses: [s31, s47, s80], with: ['fact_7', 'term_24'], pt: '|- pt[code_2]([Kept < 256]) >= term_3'}
      - {name: s82, rule: pt-seq, uses: [s7, s81], pt: '|- pt[I <- 0; code_2]([Kept < 256]) >= term_1'}
      - {name: s83, rule: pt-seq, uses: [s6, s82], pt: '|- pt[sample_ntt]([Kept < 256]) >= term_2'}
      - {name: s84, rule: evaluation, valid: '|- term_2 >= 931025450973/2^301'}
      - {name: s85, rule: pt-rewrite, uses: [s83, s84], pt: '|- pt[sample_ntt](1 - [Kept >= 256]) >= 931025450973/2^301'}
      - {name: s86, rule: preterm, uses: [s85], with: ['pt[sample_ntt]([Kept < 256])'], valid: '|- pt[sample_ntt]([Kept < 256]) >= 931025450973/2^301'}
      - {name: s87, rule: expectation-bound, uses: [s86], with: ['true', '1', 'pt[sample_ntt](P(Kept < 256))', '-931025450973/2^301', 'P(true)'], valid: '|- pt[sample_ntt](P(Kept < 256)) - 931025450973 * P(true) / 2^301 >= 0'}
      - {name: s88, rule: arithmetic, with: ['931025450973/2^301', '1/2^301', '1'], valid: 'P(true) = 1, 931025450973 * P(true) <= 2^301 * pt[sample_ntt](P(Kept < 256)) |- pt[sample_ntt](P(Kept < 256)) > 1/2^262'}
      - {name: s89, rule: resolution, uses: [s87, s88], valid: 'P(true) = 1 |- pt[sample_ntt](P(Kept < 256)) > 1/2^262'}
      - {name: s90, rule: CONS, uses: [s5, s89], PHL: '{ P(true) = 1 } sample_ntt { P(Kept < 256) > 1/2^262 }'}
