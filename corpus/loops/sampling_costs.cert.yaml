format: phl-certificate/2
source: |
  # The mean number of draws of the rejection samplers of ML-KEM (FIPS 203) and ML-DSA (FIPS 204).
  # The stream of the extendable-output function is modelled as uniform. Draws counts the candidates.
  const COEFFICIENTS = 256;
  const KEM_MODULUS = 3329;
  const DSA_MODULUS = 8380417;

  # SampleNTT keeps the candidates of 12 bits that lie below the modulus.
  theorem sample_ntt_draws:
    { P(Draws = 0 and J = 0) = 1 }
    while J < COEFFICIENTS {
      D <-$ uniform(0, 2^12 - 1); Draws <- Draws + 1;
      if D < KEM_MODULUS then J <- J + 1
    }
    { P(true) = 1 and E(Draws) = COEFFICIENTS * 2^12 / KEM_MODULUS }

  # RejNTTPoly does the same with 23 bits.
  theorem rej_ntt_poly_draws:
    { P(Draws = 0 and J = 0) = 1 }
    while J < COEFFICIENTS {
      D <-$ uniform(0, 2^23 - 1); Draws <- Draws + 1;
      if D < DSA_MODULUS then J <- J + 1
    }
    { P(true) = 1 and E(Draws) = COEFFICIENTS * 2^23 / DSA_MODULUS }

  # RejBoundedPoly keeps 15 of the 16 half-bytes for eta = 2.
  theorem rej_bounded_poly_draws_2:
    { P(Draws = 0 and J = 0) = 1 }
    while J < COEFFICIENTS {
      D <-$ uniform(0, 15); Draws <- Draws + 1;
      if D < 15 then J <- J + 1
    }
    { P(true) = 1 and E(Draws) = COEFFICIENTS * 16 / 15 }

  # It keeps 9 for eta = 4.
  theorem rej_bounded_poly_draws_4:
    { P(Draws = 0 and J = 0) = 1 }
    while J < COEFFICIENTS {
      D <-$ uniform(0, 15); Draws <- Draws + 1;
      if D < 9 then J <- J + 1
    }
    { P(true) = 1 and E(Draws) = COEFFICIENTS * 16 / 9 }

  # SampleInBall draws bytes until one is at most I, for each of the last 39 places (ML-DSA-44).
  theorem sample_in_ball_draws:
    { P(Draws = 0 and I = COEFFICIENTS - 39) = 1 }
    while I < COEFFICIENTS {
      D <-$ uniform(0, 255); Draws <- Draws + 1;
      if D <= I then I <- I + 1
    }
    { P(true) = 1 and E(Draws) = sum[k = COEFFICIENTS - 38 .. COEFFICIENTS](256 / k) }
theorems:
  # needs phl-certificate/2 for the rule 'dominated'
  - name: sample_ntt_draws
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Draws: '0', J: '0'}}
    tables:
      - name: reached_1
        keys: [J]
        columns:
          - {name: value_1, sort: real, formula: '(3329 * ite(J + 1 < 256, value_1(J + 1), 1) + 767 * ite(J < 256, value_1(J), 1)) / 4096'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (3329 * ite(J + 1 < 256, rank_1(J + 1), 0) + 767 * ite(J < 256, rank_1(J), 0)) / 4096'}
        rows: |
          0 1 769
          1 1 766
          2 1 763
          3 1 760
          4 1 757
          5 1 754
          6 1 751
          7 1 748
          8 1 745
          9 1 742
          10 1 739
          11 1 736
          12 1 733
          13 1 730
          14 1 727
          15 1 724
          16 1 721
          17 1 718
          18 1 715
          19 1 712
          20 1 709
          21 1 706
          22 1 703
          23 1 700
          24 1 697
          25 1 694
          26 1 691
          27 1 688
          28 1 685
          29 1 682
          30 1 679
          31 1 676
          32 1 673
          33 1 670
          34 1 667
          35 1 664
          36 1 661
          37 1 658
          38 1 655
          39 1 652
          40 1 649
          41 1 646
          42 1 643
          43 1 640
          44 1 637
          45 1 634
          46 1 631
          47 1 628
          48 1 625
          49 1 622
          50 1 619
          51 1 616
          52 1 613
          53 1 610
          54 1 607
          55 1 604
          56 1 601
          57 1 598
          58 1 595
          59 1 592
          60 1 589
          61 1 586
          62 1 583
          63 1 580
          64 1 577
          65 1 574
          66 1 571
          67 1 568
          68 1 565
          69 1 562
          70 1 559
          71 1 556
          72 1 553
          73 1 550
          74 1 547
          75 1 544
          76 1 541
          77 1 538
          78 1 535
          79 1 532
          80 1 529
          81 1 526
          82 1 523
          83 1 520
          84 1 517
          85 1 514
          86 1 511
          87 1 508
          88 1 505
          89 1 502
          90 1 499
          91 1 496
          92 1 493
          93 1 490
          94 1 487
          95 1 484
          96 1 481
          97 1 478
          98 1 475
          99 1 472
          100 1 469
          101 1 466
          102 1 463
          103 1 460
          104 1 457
          105 1 454
          106 1 451
          107 1 448
          108 1 445
          109 1 442
          110 1 439
          111 1 436
          112 1 433
          113 1 430
          114 1 427
          115 1 424
          116 1 421
          117 1 418
          118 1 415
          119 1 412
          120 1 409
          121 1 406
          122 1 403
          123 1 400
          124 1 397
          125 1 394
          126 1 391
          127 1 388
          128 1 385
          129 1 382
          130 1 379
          131 1 376
          132 1 373
          133 1 370
          134 1 367
          135 1 364
          136 1 361
          137 1 358
          138 1 355
          139 1 352
          140 1 349
          141 1 346
          142 1 343
          143 1 340
          144 1 337
          145 1 334
          146 1 331
          147 1 328
          148 1 325
          149 1 322
          150 1 319
          151 1 316
          152 1 313
          153 1 310
          154 1 307
          155 1 304
          156 1 301
          157 1 298
          158 1 295
          159 1 292
          160 1 289
          161 1 286
          162 1 283
          163 1 280
          164 1 277
          165 1 274
          166 1 271
          167 1 268
          168 1 265
          169 1 262
          170 1 259
          171 1 256
          172 1 253
          173 1 250
          174 1 247
          175 1 244
          176 1 241
          177 1 238
          178 1 235
          179 1 232
          180 1 229
          181 1 226
          182 1 223
          183 1 220
          184 1 217
          185 1 214
          186 1 211
          187 1 208
          188 1 205
          189 1 202
          190 1 199
          191 1 196
          192 1 193
          193 1 190
          194 1 187
          195 1 184
          196 1 181
          197 1 178
          198 1 175
          199 1 172
          200 1 169
          201 1 166
          202 1 163
          203 1 160
          204 1 157
          205 1 154
          206 1 151
          207 1 148
          208 1 145
          209 1 142
          210 1 139
          211 1 136
          212 1 133
          213 1 130
          214 1 127
          215 1 124
          216 1 121
          217 1 118
          218 1 115
          219 1 112
          220 1 109
          221 1 106
          222 1 103
          223 1 100
          224 1 97
          225 1 94
          226 1 91
          227 1 88
          228 1 85
          229 1 82
          230 1 79
          231 1 76
          232 1 73
          233 1 70
          234 1 67
          235 1 64
          236 1 61
          237 1 58
          238 1 55
          239 1 52
          240 1 49
          241 1 46
          242 1 43
          243 1 40
          244 1 37
          245 1 34
          246 1 31
          247 1 28
          248 1 25
          249 1 22
          250 1 19
          251 1 16
          252 1 13
          253 1 10
          254 1 7
          255 1 4
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1, index_1, part_3, part_6;
      real part_1, part_2, cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1, part_4, part_5;
      program code_1 { if D < 3329 then { J <- J + 1 } }
      program code_2 { D <-$ uniform(0, 4095); Draws <- Draws + 1; code_1 }
      def term_1 = pt[while J < 256 do { code_2 }](P(true));
      def term_2 = pt[while J < 256 do { code_2 }](E(Draws));
      def fact_1 = pt[while J < 256 do { code_2 }](converges(Draws));
      def fact_2 = ite(J + 1 < 256, reached_1(J + 1), true);
      def fact_3 = forall k. 0 <= k <= 4095 -> ite(k < 3329, fact_2, ite(J < 256, reached_1(J), true));
      def fact_4 = ite(D < 3329, fact_2, ite(J < 256, reached_1(J), true));
      def fact_5 = ite(drawn_1 <= 3328, fact_2, ite(J < 256, reached_1(J), true));
      def fact_6 = ite(case_1 > 0, fact_2, ite(J < 256, reached_1(J), true));
      def term_3 = witness[k](not (0 <= k <= 4095 -> ite(k < 3329, fact_2, ite(J < 256, reached_1(J), true))));
      def term_4 = ite(case_1 > 0, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def term_5 = sum[k = 0 .. 4095](ite(k < 3329, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)));
      def term_6 = sum[k = 0 .. 4095](ite(k <= 3328, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)));
      def term_7 = [drawn_1 <= 3328] * ite(J + 1 < 256, value_1(J + 1), 1);
      def term_8 = (1 - [drawn_1 <= 3328]) * ite(J < 256, value_1(J), 1);
      def fact_7 = ite([drawn_1 <= 3328] > 0, term_7 = ite(J + 1 < 256, value_1(J + 1), 1), term_7 = 0) and ite(1 - [drawn_1 <= 3328] > 0, term_8 = ite(J < 256, value_1(J), 1), term_8 = 0) and ite([drawn_1 <= 3328] > 0, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)) = term_7 + term_8;
      def term_9 = case_1 * ite(J + 1 < 256, value_1(J + 1), 1);
      def term_10 = (1 - case_1) * ite(J < 256, value_1(J), 1);
      def fact_8 = ite(case_1 > 0, term_9 = ite(J + 1 < 256, value_1(J + 1), 1), term_9 = 0) and ite(1 - case_1 > 0, term_10 = ite(J < 256, value_1(J), 1), term_10 = 0) and term_4 = term_9 + term_10;
      def term_11 = sum[k = 0 .. 4095]([k <= 3328] * ite(J + 1 < 256, value_1(J + 1), 1));
      def term_12 = sum[k = 0 .. 3328](ite(J + 1 < 256, value_1(J + 1), 1));
      def term_13 = sum[k = 0 .. 4095]([not (k <= 3328)] * ite(J < 256, value_1(J), 1));
      def term_14 = sum[k = 3329 .. 4095](ite(J < 256, value_1(J), 1));
      def term_15 = 3329 * ite(J + 1 < 256, value_1(J + 1), 1) + 767 * ite(J < 256, value_1(J), 1);
      def term_16 = ite(D < 3329, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def fact_9 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_10 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_17 = 3329 * ite(J + 1 < 256, rank_1(J + 1), 0) + 767 * ite(J < 256, rank_1(J), 0);
      def term_18 = ite(case_1 > 0, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_19 = sum[k = 0 .. 4095](ite(k < 3329, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)));
      def term_20 = sum[k = 0 .. 4095](ite(k <= 3328, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)));
      def term_21 = [drawn_1 <= 3328] * ite(J + 1 < 256, rank_1(J + 1), 0);
      def term_22 = (1 - [drawn_1 <= 3328]) * ite(J < 256, rank_1(J), 0);
      def fact_11 = ite([drawn_1 <= 3328] > 0, term_21 = ite(J + 1 < 256, rank_1(J + 1), 0), term_21 = 0) and ite(1 - [drawn_1 <= 3328] > 0, term_22 = ite(J < 256, rank_1(J), 0), term_22 = 0) and ite([drawn_1 <= 3328] > 0, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)) = term_21 + term_22;
      def term_23 = case_1 * ite(J + 1 < 256, rank_1(J + 1), 0);
      def term_24 = (1 - case_1) * ite(J < 256, rank_1(J), 0);
      def fact_12 = ite(case_1 > 0, term_23 = ite(J + 1 < 256, rank_1(J + 1), 0), term_23 = 0) and ite(1 - case_1 > 0, term_24 = ite(J < 256, rank_1(J), 0), term_24 = 0) and term_18 = term_23 + term_24;
      def term_25 = sum[k = 0 .. 4095]([k <= 3328] * ite(J + 1 < 256, rank_1(J + 1), 0));
      def term_26 = sum[k = 0 .. 3328](ite(J + 1 < 256, rank_1(J + 1), 0));
      def term_27 = sum[k = 0 .. 4095]([not (k <= 3328)] * ite(J < 256, rank_1(J), 0));
      def term_28 = sum[k = 3329 .. 4095](ite(J < 256, rank_1(J), 0));
      def term_29 = ite(D < 3329, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_30 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_13(k) = Draws >= -1 and (k >= 3329 or J < 256 and Draws >= J and J >= -1) and (k < 3329 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_14 = Draws >= -1 and (D >= 3329 or J < 256 and Draws >= J and J >= -1) and (D < 3329 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_15 = forall k. k < 0 or k >= 4096 or (k >= 3329 or J < 256 and Draws >= J and J >= -1) and (k < 3329 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_16(k) = not (k >= 0 and not (k >= 4096) and not (not (not (k >= 3329) and (J >= 256 or Draws < J or J < -1)) and not (k >= 3329 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_17(k) = not (k >= 0 and not (k >= 4096) and not (Draws >= -1 and not (not (k >= 3329) and (J >= 256 or Draws < J or J < -1)) and not (k >= 3329 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_18 = Draws >= 0 and (D >= 3329 or J < 256 and J >= -1 and Draws > J) and (D < 3329 or J >= 0 and J < 257 and Draws >= J);
      def fact_19 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J;
      def term_31 = sum[k = 0 .. 4095](Draws + 4096 * [k >= 3329] / 3329 + 1047809/3329 - 4096 * J / 3329);
      def term_32 = 4096 * Draws + 4096 * sum[k = 0 .. 4095]([k >= 3329]) / 3329 + 4291825664/3329 - 16777216 * J / 3329;
      def term_33 = sum[k = 0 .. 4095](1047809/3329 + Draws - 4096 * J / 3329 + 4096/3329 * [k >= 3329]);
      def fact_20 = (fact_19 and J < 256) and 0 <= index_1 <= 4095;
      def fact_21 = (fact_19 and J < 256) and 0 <= index_1 <= 3328;
      def term_34 = sum[k = 0 .. 4095]([not (k >= 3329)] * [k >= 3329]);
      def fact_22 = (fact_19 and J < 256) and 3329 <= index_1 <= 4095;
      def term_35 = sum[k = 0 .. 4095]([k >= 3329] * [k >= 3329]);
      def term_36 = sum[k = 0 .. 3328]([k >= 3329]) + sum[k = 3329 .. 4095]([k >= 3329]);
      def term_37 = Draws + 1048576/3329 - 4096 * J / 3329;
      def term_38 = Draws + 4096 * [D >= 3329] / 3329 + 1047809/3329 - 4096 * J / 3329;
      def term_39 = Draws + 4096 * [D >= 3329] / 3329 + 1044480/3329 - 4096 * J / 3329;
      def term_40 = 1048576 * Draws / 3329 + 4722438540463683141632/11082241 - 18447025548686262272 * J / 11082241 - 4096 * Draws * J / 3329;
      def term_41 = 3490709504 * Draws + 4722438540463683141632;
      def term_42 = 18447025548686262272 * J + 13635584 * Draws * J + 11082241 * ite(J >= 256, 0, term_40);
      def term_43 = 1044480 * Draws / 3329 + 4703991514918473953280/11082241 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329;
      def term_44 = 4503668346850561 * J + 3329 * Draws * J;
      def term_45 = 848895 * Draws - 4503668346850561 * J - 3329 * Draws * J;
      def term_46 = 4703991514918473953280/11082241 + 1044480 * Draws / 3329 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329;
      def term_47 = 1048576 * Draws / 3329 + 4722438540467173851136/11082241 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329;
      def term_48 = sum[k = 0 .. 4095](ite(J >= 255, 0, term_43) + [k >= 3329] * ite(J >= 256, 0, term_47) - [k >= 3329] * ite(J >= 255, 0, term_43));
      def term_49 = sum[k = 0 .. 4095](1044480 * Draws / 3329 + 18447025548699897856 * [k >= 3329] / 11082241 + 4096 * Draws * [k >= 3329] / 3329 + 4703991514918473953280/11082241 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329);
      def term_50 = sum[k = 0 .. 4095](ite(J >= 255, 0, term_43) + [k >= 3329] * ite(J >= 256, 0, term_47) + -1 * [k >= 3329] * ite(J >= 255, 0, term_43));
      def term_51 = sum[k = 0 .. 4095](4703991514918473953280/11082241 + 1044480 * Draws / 3329 - 18447025548699897856 * J / 11082241 + 18447025548699897856/11082241 * [k >= 3329] - 4096 * Draws * J / 3329 + 4096/3329 * Draws * [k >= 3329]);
      def term_52 = 75559016647474781618176 * J / 11082241;
      def term_53 = 4278190080 * Draws / 3329 + 18447025548699897856 * sum[k = 0 .. 4095]([k >= 3329]) / 11082241 + 4096 * Draws * sum[k = 0 .. 4095]([k >= 3329]) / 3329 + 19267549245106069312634880/11082241 - term_52 - 16777216 * Draws * J / 3329;
      def term_54 = 4281331712 * Draws / 3329 + 19281698113701922134290432/11082241 - term_52 - 16777216 * Draws * J / 3329;
      def term_55 = 19281698113701922134290432/11082241 + 4281331712 * Draws / 3329 - term_52 - 16777216 * Draws * J / 3329;
      def term_56 = 1045247 * Draws / 3329 + 4707445828540508333567/11082241 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329;
      def term_57 = ite(J >= 255, 0, term_43) + [D >= 3329] * ite(J >= 256, 0, term_47) - [D >= 3329] * ite(J >= 255, 0, term_43);
      def term_58 = ite(J >= 255, 0, 1044480 * Draws / 3329 + 4703991514914996879360/11082241 - 18447025548686262272 * J / 11082241 - 4096 * Draws * J / 3329);
      def term_59 = term_58 + [D >= 3329] * ite(J >= 256, 0, term_40) - [D >= 3329] * term_58;
      def fact_23(k) = k >= 3329 or J < 256 and Draws >= J and J >= -1 and (J < 255 or k >= 0);
      def fact_24 = forall k. 0 <= k <= 4095 -> Draws >= -1 and fact_23(k) and (k < 3329 or J >= 0 and J < 257 and (J < 256 or k < 4096) and Draws + 1 >= J);
      def fact_25 = Draws >= -1 and (D >= 3329 or J < 256 and Draws >= J and J >= -1 and (J < 255 or D >= 0)) and (D < 3329 or J >= 0 and J < 257 and (J < 256 or D < 4096) and Draws + 1 >= J);
      def fact_26 = forall k. k < 0 or k >= 4096 or fact_23(k) and (k < 3329 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 4096));
      def fact_27(k) = not (not (k >= 3329) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (k >= 0))));
      def fact_28(k) = not (k >= 3329 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and k >= 4096)));
      def fact_29 = forall k. not (k >= 0 and not (k >= 4096) and not (fact_27(k) and fact_28(k)));
      def term_60 = witness[k](not (not (k >= 0 and not (k >= 4096) and not (Draws >= -1 and fact_27(k) and fact_28(k)))));
      def fact_30 = Draws >= 0 and (D >= 3329 or J < 256 and J >= -1 and Draws > J and (J < 255 or D >= 0)) and (D < 3329 or J >= 0 and J < 257 and Draws >= J and (J < 256 or D < 4096));
      def fact_31 = J < 256 and Draws >= 0 and J >= -1 and Draws > J and (J < 255 or D >= 0) and (J < 255 or D < 4096);
      def fact_32 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J and (J < 256 or D >= 0) and (J < 256 or D < 4096);
      def term_61 = witness[k](not (not (k >= 0 and not (k >= 4096) and not (fact_27(k) and fact_28(k)))));
      def fact_33 = Draws >= 0 and J = 256 and Draws >= J and D >= 0 and D < 4096;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ (term_1 = 1 and term_2 = 1048576/3329) and fact_1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 1048576/3329) and converges(Draws) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) >= P(Draws = 0 and J = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Draws != 0 or J != 0)'], valid: '|- P(Draws != 0 or J != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Draws != 0 or J != 0)', '0'], valid: '|- P(Draws != 0 or J != 0) < 0, P(Draws != 0 or J != 0) = 0, P(Draws != 0 or J != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Draws != 0 or J != 0)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) - P(Draws = 0 and J = 0) - P(Draws != 0 or J != 0) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) + P(Draws != 0 or J != 0) = P(true) |- P(Draws != 0 or J != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Draws = 0 and J = 0) = 1 |- P(Draws != 0 or J != 0) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_3 } D <-$ uniform(0, 4095) { fact_4 }'}
      - {name: s10, rule: resolution, valid: 'fact_2, 0 <= drawn_1 <= 3328 |- fact_2'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 >= 3329 |- drawn_1 >= 0'}
      - {name: s12, rule: resolution, uses: [s11], valid: 'drawn_1 >= 3329 and drawn_1 < 4096 and (drawn_1 < 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 <= 3328 |- drawn_1 <= 4095'}
      - {name: s14, rule: resolution, uses: [s13], valid: 'drawn_1 < 3329 and drawn_1 >= 0 and (drawn_1 >= 3329 or drawn_1 < 0 or drawn_1 >= 4096) |-'}
      - {name: s15, rule: resolution, valid: 'drawn_1 < 3329 and drawn_1 >= 0 and drawn_1 < 4096 and (drawn_1 >= 3329 or drawn_1 < 0) |-'}
      - {name: s16, rule: resolution, uses: [s12, s14, s15], valid: '|- (0 <= drawn_1 <= 3328 <-> 0 <= drawn_1 <= 4095 and drawn_1 <= 3328) and (3329 <= drawn_1 <= 4095 <-> 0 <= drawn_1 <= 4095 and not (drawn_1 <= 3328))'}
      - {name: s17, rule: congruence, uses: [s10, s16], with: ['fact_6', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 4095, drawn_1 <= 3328 |- fact_5'}
      - {name: s18, rule: resolution, valid: 'ite(J < 256, reached_1(J), true), 3329 <= drawn_1 <= 4095 |- ite(J < 256, reached_1(J), true)'}
      - {name: s19, rule: congruence, uses: [s17, s18, s16], with: ['fact_6', 'case_1', '[drawn_1 <= 3328]', '0'], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 4095 |- fact_5'}
      - {name: s20, rule: resolution, valid: '0 <= drawn_1 <= 4095 |- [drawn_1 < 3329] = [drawn_1 <= 3328]'}
      - {name: s21, rule: congruence, uses: [s20], with: ['fact_6', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- ite(drawn_1 < 3329, fact_2, ite(J < 256, reached_1(J), true)) <-> fact_5'}
      - {name: s22, rule: resolution, uses: [s19, s21], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 4095 |- ite(drawn_1 < 3329, fact_2, ite(J < 256, reached_1(J), true))'}
      - {name: s23, rule: instance, uses: [s22], with: ['drawn_1', 'term_3'], valid: 'fact_2 and ite(J < 256, reached_1(J), true) |- 0 <= term_3 <= 4095 -> ite(term_3 < 3329, fact_2, ite(J < 256, reached_1(J), true))'}
      - {name: s24, rule: quantifier, uses: [s23], with: ['fact_3'], valid: 'fact_2 and ite(J < 256, reached_1(J), true) |- fact_3'}
      - {name: s25, rule: CONS, uses: [s9, s24], PHL_d: '{ fact_2 and ite(J < 256, reached_1(J), true) } D <-$ uniform(0, 4095) { fact_4 }'}
      - {name: s26, rule: AS, PHL_d: '{ fact_4 } Draws <- Draws + 1 { fact_4 }'}
      - {name: s27, rule: AS, PHL_d: '{ fact_2 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s28, rule: CONS, uses: [s27], PHL_d: '{ fact_4 and D < 3329 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s29, rule: SKIP, PHL_d: '{ ite(J < 256, reached_1(J), true) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s30, rule: CONS, uses: [s29], PHL_d: '{ fact_4 and not (D < 3329) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s31, rule: IF, uses: [s28, s30], PHL_d: '{ fact_4 } code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s32, rule: SEQ, uses: [s26, s31], PHL_d: '{ fact_4 } Draws <- Draws + 1; code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s33, rule: SEQ, uses: [s25, s32], PHL_d: '{ fact_2 and ite(J < 256, reached_1(J), true) } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s34, rule: evaluation, valid: 'reached_1(J) |- fact_2 and ite(J < 256, reached_1(J), true)'}
      - {name: s35, rule: CONS, uses: [s33, s34], PHL_d: '{ ite(J < 256, reached_1(J), true) and J < 256 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s36, rule: congruence, uses: [s20], with: ['term_4', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- ite(drawn_1 < 3329, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)) = ite(drawn_1 <= 3328, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))'}
      - {name: s37, rule: resolution, valid: '|- true'}
      - {name: s38, rule: sum, uses: [s36, s37], with: ['drawn_1', '0', '1', 'term_5', '-1', 'term_6'], valid: '|- term_5 = term_6'}
      - {name: s39, rule: congruence, with: ['fact_8', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'drawn_1 <= 3328 |- fact_7'}
      - {name: s40, rule: congruence, uses: [s39], with: ['fact_8', 'case_1', '[drawn_1 <= 3328]', '0'], valid: '|- fact_7'}
      - {name: s41, rule: reindex, uses: [s40, s16], with: ['drawn_1', 'term_11', 'term_12', 'drawn_1', 'drawn_1'], valid: '|- term_11 = term_12'}
      - {name: s42, rule: reindex, uses: [s40, s16], with: ['drawn_1', 'term_13', 'term_14', 'drawn_1', 'drawn_1'], valid: '|- term_13 = term_14'}
      - {name: s43, rule: sum, uses: [s40, s37], with: ['drawn_1', '0', '1', 'term_6', '-1', 'term_11', '-1', 'term_13'], valid: '|- term_6 = term_11 + term_13'}
      - {name: s44, rule: congruence, uses: [s41, s42, s43], with: ['term_6 = part_1 + part_2', 'part_1', 'term_11', 'term_12', 'part_2', 'term_13', 'term_14'], valid: '|- term_6 = term_12 + term_14'}
      - {name: s45, rule: congruence, uses: [s44], with: ['term_6 = part_1 + part_2', 'part_1', 'term_12', '3329 * ite(J + 1 < 256, value_1(J + 1), 1)', 'part_2', 'term_14', '767 * ite(J < 256, value_1(J), 1)'], valid: '|- term_6 = term_15'}
      - {name: s46, rule: congruence, uses: [s38, s45], with: ['term_5 = part_1 + part_2', 'part_1', 'term_6', 'term_15', 'part_2', '0', '0'], valid: '|- term_5 = term_15'}
      - {name: s47, rule: congruence, uses: [s46], with: ['part_1 / 4096', 'part_1', 'term_5', 'term_15'], valid: '|- term_5 / 4096 = term_15 / 4096'}
      - {name: s48, rule: pt-sample, uses: [s47], pt: '|- pt[D <-$ uniform(0, 4095)](term_16) = term_15 / 4096'}
      - {name: s49, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_16) = term_16'}
      - {name: s50, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, value_1(J), 1)) = ite(J + 1 < 256, value_1(J + 1), 1)'}
      - {name: s51, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, value_1(J), 1)) = ite(J < 256, value_1(J), 1)'}
      - {name: s52, rule: pt-if, uses: [s50, s51], pt: '|- pt[code_1](ite(J < 256, value_1(J), 1)) = term_16'}
      - {name: s53, rule: pt-seq, uses: [s49, s52], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, value_1(J), 1)) = term_16'}
      - {name: s54, rule: pt-seq, uses: [s48, s53], pt: '|- pt[code_2](ite(J < 256, value_1(J), 1)) = term_15 / 4096'}
      - {name: s55, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s56, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s57, rule: resolution, uses: [s55, s56], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_9, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s58, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s59, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s60, rule: resolution, uses: [s58, s59], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s62, rule: resolution, uses: [s61], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s64, rule: resolution, uses: [s57, s60, s62, s63], valid: 'fact_10 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s65, rule: evaluation, valid: 'reached_1(J) |- value_1(J) = term_15 / 4096'}
      - {name: s66, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 1 + term_17 / 4096'}
      - {name: s67, rule: evaluation, valid: 'reached_1(J) |- value_1(J) >= 0'}
      - {name: s68, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 0'}
      - {name: s69, rule: evaluation, valid: 'reached_1(J) |- value_1(J) <= 1'}
      - {name: s70, rule: resolution, uses: [s65, s66, s67, s68, s69], valid: '|- reached_1(J) -> value_1(J) = term_15 / 4096 and rank_1(J) >= 1 + term_17 / 4096 and value_1(J) >= 0 and rank_1(J) >= 0 and value_1(J) <= 1'}
      - {name: s71, rule: instance, uses: [s64, s70], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_15 / 4096', 'rank_cell_1', 'rank_1(J)', 'next_rank_1', 'term_17 / 4096'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, value_1(J), 1) >= 0 and (not (J < 256) -> 1 <= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_15 / 4096 <= ite(J < 256, value_1(J), 1))'}
      - {name: s72, rule: upper, uses: [s35, s54, s71], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) <= ite(J < 256, value_1(J), 1)'}
      - {name: s73, rule: congruence, uses: [s20], with: ['term_18', 'case_1', '[drawn_1 < 3329]', '[drawn_1 <= 3328]'], valid: '0 <= drawn_1 <= 4095 |- ite(drawn_1 < 3329, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)) = ite(drawn_1 <= 3328, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))'}
      - {name: s74, rule: sum, uses: [s73, s37], with: ['drawn_1', '0', '1', 'term_19', '-1', 'term_20'], valid: '|- term_19 = term_20'}
      - {name: s75, rule: congruence, with: ['fact_12', 'case_1', '[drawn_1 <= 3328]', '1'], valid: 'drawn_1 <= 3328 |- fact_11'}
      - {name: s76, rule: congruence, uses: [s75], with: ['fact_12', 'case_1', '[drawn_1 <= 3328]', '0'], valid: '|- fact_11'}
      - {name: s77, rule: reindex, uses: [s76, s16], with: ['drawn_1', 'term_25', 'term_26', 'drawn_1', 'drawn_1'], valid: '|- term_25 = term_26'}
      - {name: s78, rule: reindex, uses: [s76, s16], with: ['drawn_1', 'term_27', 'term_28', 'drawn_1', 'drawn_1'], valid: '|- term_27 = term_28'}
      - {name: s79, rule: sum, uses: [s76, s37], with: ['drawn_1', '0', '1', 'term_20', '-1', 'term_25', '-1', 'term_27'], valid: '|- term_20 = term_25 + term_27'}
      - {name: s80, rule: congruence, uses: [s77, s78, s79], with: ['term_20 = part_1 + part_2', 'part_1', 'term_25', 'term_26', 'part_2', 'term_27', 'term_28'], valid: '|- term_20 = term_26 + term_28'}
      - {name: s81, rule: congruence, uses: [s80], with: ['term_20 = part_1 + part_2', 'part_1', 'term_26', '3329 * ite(J + 1 < 256, rank_1(J + 1), 0)', 'part_2', 'term_28', '767 * ite(J < 256, rank_1(J), 0)'], valid: '|- term_20 = term_17'}
      - {name: s82, rule: congruence, uses: [s74, s81], with: ['term_19 = part_1 + part_2', 'part_1', 'term_20', 'term_17', 'part_2', '0', '0'], valid: '|- term_19 = term_17'}
      - {name: s83, rule: congruence, uses: [s82], with: ['part_1 / 4096', 'part_1', 'term_19', 'term_17'], valid: '|- term_19 / 4096 = term_17 / 4096'}
      - {name: s84, rule: pt-sample, uses: [s83], pt: '|- pt[D <-$ uniform(0, 4095)](term_29) = term_17 / 4096'}
      - {name: s85, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_29) = term_29'}
      - {name: s86, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, rank_1(J), 0)) = ite(J + 1 < 256, rank_1(J + 1), 0)'}
      - {name: s87, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, rank_1(J), 0)) = ite(J < 256, rank_1(J), 0)'}
      - {name: s88, rule: pt-if, uses: [s86, s87], pt: '|- pt[code_1](ite(J < 256, rank_1(J), 0)) = term_29'}
      - {name: s89, rule: pt-seq, uses: [s85, s88], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, rank_1(J), 0)) = term_29'}
      - {name: s90, rule: pt-seq, uses: [s84, s89], pt: '|- pt[code_2](ite(J < 256, rank_1(J), 0)) = term_17 / 4096'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s92, rule: resolution, uses: [s91, s59], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s94, rule: resolution, uses: [s93, s56], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_9, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s95, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_30) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_30)'}
      - {name: s96, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_30)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_30) = rank_cell_1'}
      - {name: s97, rule: resolution, uses: [s95, s96], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_30) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_9, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_30, rank_at_exit_1 > 0, term_30 = ite(guard_1 >= 1, rank_cell_1, term_30) |- ite(guard_1 >= 1, rank_cell_1, term_30) >= 0'}
      - {name: s99, rule: definition, with: ['term_30'], valid: 'rank_at_exit_1 > 0 |- term_30 = rank_at_exit_1'}
      - {name: s100, rule: definition, with: ['term_30'], valid: 'rank_at_exit_1 <= 0 |- term_30 = 0'}
      - {name: s101, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_30 = 0, term_30 = ite(guard_1 >= 1, rank_cell_1, term_30) |- ite(guard_1 >= 1, rank_cell_1, term_30) >= 0'}
      - {name: s102, rule: resolution, uses: [s98, s99, s100, s101], valid: 'term_30 = ite(guard_1 >= 1, rank_cell_1, term_30) |- ite(guard_1 >= 1, rank_cell_1, term_30) >= 0'}
      - {name: s103, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_30)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_30) = term_30'}
      - {name: s104, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_30), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_30) >= 0'}
      - {name: s105, rule: resolution, uses: [s92, s94, s97, s102, s103, s96, s104], valid: 'fact_10 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s106, rule: instance, uses: [s105, s70], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_15 / 4096', 'rank_cell_1', 'rank_1(J)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_17 / 4096'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, rank_1(J), 0) >= 0 and ((J < 256 -> term_15 / 4096 >= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_17 / 4096 <= ite(J < 256, rank_1(J), 0) - ite(J < 256, value_1(J), 1))) and ((not (J < 256) and J < 256 -> ite(J < 256, value_1(J), 1) <= 0) and (not (J < 256) -> ite(J < 256, value_1(J), 1) <= 1))'}
      - {name: s107, rule: lower, uses: [s35, s54, s90, s106], with: ['J < 256', 'ite(J < 256, rank_1(J), 0)'], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) >= ite(J < 256, value_1(J), 1)'}
      - {name: s108, rule: pt-both, uses: [s72, s107], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) = ite(J < 256, value_1(J), 1)'}
      - {name: s109, rule: resolution, valid: 'Draws = 0 and J = 0 |- J = 0'}
      - {name: s110, rule: evaluation, valid: 'J = 0 |- ite(J < 256, reached_1(J), true) and ite(J < 256, value_1(J), 1) = 1'}
      - {name: s111, rule: pt-rewrite, uses: [s108, s109, s110], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s112, rule: preterm, uses: [s111], with: ['pt[while J < 256 do { code_2 }](1)'], valid: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s113, rule: expectation, uses: [s112], with: ['Draws = 0 and J = 0', '1', 'term_1', '-1', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- term_1 - P(true) = 0'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), P(true) = term_1 |- term_1 >= 1'}
      - {name: s115, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s117, rule: resolution, uses: [s2, s3, s8, s113, s114, s115, s116], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1'}
      - {name: s118, rule: dominated, with: ['1048576/3329', 'Draws = 0 and J = 0', '1048576/3329', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- converges(1048576/3329)'}
      - {name: s119, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 4095 -> fact_13(k) } D <-$ uniform(0, 4095) { fact_14 }'}
      - {name: s120, rule: quantifier, with: ['forall k. fact_16(k)', '4095'], valid: 'fact_15 |- not (true and true and not (not (false and (J >= 256 or Draws < J or J < -1)) and not (true and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s121, rule: quantifier, with: ['forall k. fact_16(k)', '0'], valid: 'fact_15 |- not (true and true and not (not (true and (J >= 256 or Draws < J or J < -1)) and not (false and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s122, rule: quantifier, with: ['forall k. fact_17(k)'], valid: 'not (witness[k](not fact_17(k)) >= 0 and not (witness[k](not fact_17(k)) >= 4096) and not (Draws >= -1 and not (not (witness[k](not fact_17(k)) >= 3329) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_17(k)) >= 3329 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- forall k. k < 0 or k >= 4096 or fact_13(k)'}
      - {name: s123, rule: resolution, uses: [s120, s121, s122], valid: 'Draws >= -1 and fact_15 |- forall k. 0 <= k <= 4095 -> fact_13(k)'}
      - {name: s124, rule: CONS, uses: [s119, s123], PHL_d: '{ Draws >= -1 and fact_15 } D <-$ uniform(0, 4095) { fact_14 }'}
      - {name: s125, rule: AS, PHL_d: '{ fact_14 } Draws <- Draws + 1 { fact_18 }'}
      - {name: s126, rule: AS, PHL_d: '{ J < 256 and Draws >= 0 and J >= -1 and Draws > J } J <- J + 1 { fact_19 }'}
      - {name: s127, rule: resolution, valid: 'fact_18 and D < 3329 |- J < 256 and Draws >= 0 and J >= -1 and Draws > J'}
      - {name: s128, rule: CONS, uses: [s126, s127], PHL_d: '{ fact_18 and D < 3329 } J <- J + 1 { fact_19 }'}
      - {name: s129, rule: SKIP, PHL_d: '{ fact_19 } skip { fact_19 }'}
      - {name: s130, rule: resolution, valid: 'fact_18 and not (D < 3329) |- fact_19'}
      - {name: s131, rule: CONS, uses: [s129, s130], PHL_d: '{ fact_18 and not (D < 3329) } skip { fact_19 }'}
      - {name: s132, rule: IF, uses: [s128, s131], PHL_d: '{ fact_18 } code_1 { fact_19 }'}
      - {name: s133, rule: SEQ, uses: [s125, s132], PHL_d: '{ fact_14 } Draws <- Draws + 1; code_1 { fact_19 }'}
      - {name: s134, rule: SEQ, uses: [s124, s133], PHL_d: '{ Draws >= -1 and fact_15 } code_2 { fact_19 }'}
      - {name: s135, rule: arithmetic, with: ['1', '1'], valid: 'J >= 0 |- J >= -1'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= 0 |- Draws >= -1'}
      - {name: s137, rule: quantifier, with: ['forall k. fact_16(k)'], valid: 'not (witness[k](not fact_16(k)) >= 0 and not (witness[k](not fact_16(k)) >= 4096) and not (not (not (witness[k](not fact_16(k)) >= 3329) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_16(k)) >= 3329 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- fact_15'}
      - {name: s138, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= J |- Draws + 1 >= J'}
      - {name: s139, rule: resolution, uses: [s135, s136, s137, s138], valid: 'fact_19 and J < 256 |- Draws >= -1 and fact_15'}
      - {name: s140, rule: CONS, uses: [s134, s139], PHL_d: '{ fact_19 and J < 256 } code_2 { fact_19 }'}
      - {name: s141, rule: sum, with: ['index_1', '0', '1', 'term_33', '-1047809/3329 - Draws + 4096 * J / 3329', 'sum[k = 0 .. 4095](1)', '-4096/3329', 'sum[k = 0 .. 4095]([k >= 3329])'], valid: 'fact_19 and J < 256 |- term_31 = term_32'}
      - {name: s142, rule: resolution, valid: 'fact_20 and index_1 < 3329 |- 0 <= index_1 <= 3328'}
      - {name: s143, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 3328 |- index_1 <= 4095'}
      - {name: s144, rule: resolution, uses: [s143], valid: 'fact_21 |- index_1 >= 0 and index_1 < 4096 and index_1 < 3329'}
      - {name: s145, rule: congruence, with: ['part_3 * [index_1 >= 3329]', 'part_3', '[index_1 < 3329]', '1'], valid: 'fact_20 and index_1 < 3329 |- [index_1 < 3329] * [index_1 >= 3329] = [index_1 >= 3329]'}
      - {name: s146, rule: reindex, uses: [s142, s144, s145], with: ['index_1', 'term_34', 'sum[k = 0 .. 3328]([k >= 3329])', 'index_1', 'index_1'], valid: 'fact_19 and J < 256 |- term_34 = sum[k = 0 .. 3328]([k >= 3329])'}
      - {name: s147, rule: resolution, valid: 'fact_20 and index_1 >= 3329 |- 3329 <= index_1 <= 4095'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 3329 |- index_1 >= 0'}
      - {name: s149, rule: resolution, uses: [s148], valid: 'fact_22 |- index_1 >= 3329 and index_1 >= 0 and index_1 < 4096'}
      - {name: s150, rule: congruence, with: ['part_3 * [index_1 >= 3329]', 'part_3', '[index_1 >= 3329]', '0'], valid: 'fact_20 and index_1 < 3329 |- [index_1 >= 3329] * [index_1 >= 3329] = 0'}
      - {name: s151, rule: reindex, uses: [s147, s149, s150], with: ['index_1', 'term_35', 'sum[k = 3329 .. 4095]([k >= 3329])', 'index_1', 'index_1'], valid: 'fact_19 and J < 256 |- term_35 = sum[k = 3329 .. 4095]([k >= 3329])'}
      - {name: s152, rule: congruence, uses: [s146, s151], with: ['sum[k = 0 .. 4095]([k >= 3329]) = part_4 + part_5', 'part_4', 'term_34', 'sum[k = 0 .. 3328]([k >= 3329])', 'part_5', 'term_35', 'sum[k = 3329 .. 4095]([k >= 3329])'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 4095]([k >= 3329]) = term_36'}
      - {name: s153, rule: resolution, valid: 'fact_21 |- index_1 < 3329'}
      - {name: s154, rule: congruence, uses: [s153], with: ['[part_3 = 1]', 'part_3', '[index_1 >= 3329]', '0'], valid: 'fact_21 |- [index_1 >= 3329] = 0'}
      - {name: s155, rule: sum, uses: [s154], with: ['index_1', '0', '1', 'sum[k = 0 .. 3328]([k >= 3329])', '-1', 'sum[k = 0 .. 3328](0)'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 3328]([k >= 3329]) = 0'}
      - {name: s156, rule: resolution, valid: 'fact_22 |- index_1 >= 3329'}
      - {name: s157, rule: congruence, uses: [s156], with: ['[part_3 = 1]', 'part_3', '[index_1 >= 3329]', '1'], valid: 'fact_22 |- [index_1 >= 3329] = 1'}
      - {name: s158, rule: sum, uses: [s157], with: ['index_1', '0', '1', 'sum[k = 3329 .. 4095]([k >= 3329])', '-1', 'sum[k = 3329 .. 4095](1)'], valid: 'fact_19 and J < 256 |- sum[k = 3329 .. 4095]([k >= 3329]) = 767'}
      - {name: s159, rule: congruence, uses: [s155, s158], with: ['part_3 + part_6', 'part_3', 'sum[k = 0 .. 3328]([k >= 3329])', '0', 'part_6', 'sum[k = 3329 .. 4095]([k >= 3329])', '767'], valid: 'fact_19 and J < 256 |- term_36 = 767'}
      - {name: s160, rule: congruence, uses: [s152, s159], with: ['sum[k = 0 .. 4095]([k >= 3329]) = part_4', 'part_4', 'term_36', '767'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 4095]([k >= 3329]) = 767'}
      - {name: s161, rule: congruence, uses: [s160], with: ['4291825664/3329 + 4096 * Draws - 16777216 * J / 3329 + 4096 * part_3 / 3329', 'part_3', 'sum[k = 0 .. 4095]([k >= 3329])', '767'], valid: 'fact_19 and J < 256 |- term_32 = 4096 * Draws + 2^32/3329 - 16777216 * J / 3329'}
      - {name: s162, rule: congruence, uses: [s141, s161], with: ['term_31 = part_4', 'part_4', '4291825664/3329 + 4096 * Draws - 16777216 * J / 3329 + 4096 * sum[k = 0 .. 4095]([k >= 3329]) / 3329', '2^32/3329 + 4096 * Draws - 16777216 * J / 3329'], valid: 'fact_19 and J < 256 |- term_31 = 4096 * Draws + 2^32/3329 - 16777216 * J / 3329'}
      - {name: s163, rule: congruence, uses: [s162], with: ['1/4096 * part_4', 'part_4', 'term_33', '2^32/3329 + 4096 * Draws - 16777216 * J / 3329'], valid: 'fact_19 and J < 256 |- term_31 / 4096 = term_37'}
      - {name: s164, rule: pt-sample, uses: [s163], pt: 'fact_19 and J < 256 |- pt[D <-$ uniform(0, 4095)](term_38) = term_37'}
      - {name: s165, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_39) = term_38'}
      - {name: s166, rule: pt-assign, pt: '|- pt[J <- J + 1](term_37) = Draws + 1044480/3329 - 4096 * J / 3329'}
      - {name: s167, rule: pt-skip, pt: '|- pt[skip](term_37) = term_37'}
      - {name: s168, rule: pt-if, uses: [s166, s167], pt: '|- pt[code_1](term_37) = term_39'}
      - {name: s169, rule: pt-seq, uses: [s165, s168], pt: '|- pt[Draws <- Draws + 1; code_1](term_37) = term_38'}
      - {name: s170, rule: pt-seq, uses: [s164, s169], pt: 'fact_19 and J < 256 |- pt[code_2](term_37) = term_37'}
      - {name: s171, rule: arithmetic, with: ['1', '3329/767', '1/767'], valid: 'J <= 256, Draws >= J |- 3329 * Draws + 1048576 >= 4096 * J'}
      - {name: s172, rule: resolution, uses: [s171], valid: 'fact_19 |- term_37 >= 0'}
      - {name: s173, rule: upper, uses: [s140, s170, s172], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) <= term_37'}
      - {name: s174, rule: arithmetic, with: ['1', '1'], valid: 'ite(J >= 256, 0, term_40) = 0 |- ite(J >= 256, 0, term_40) >= 0'}
      - {name: s175, rule: definition, with: ['ite(J >= 256, 0, term_40)'], valid: 'J >= 256 |- ite(J >= 256, 0, term_40) = 0'}
      - {name: s176, rule: definition, with: ['ite(J >= 256, 0, term_40)'], valid: 'J < 256 |- ite(J >= 256, 0, term_40) = term_40'}
      - {name: s177, rule: product, with: ['Draws', '-J + 255'], valid: 'Draws >= 0, 255 >= J |- Draws * (-J + 255) >= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '3329/4096', '-1/13635584', '1', '4503668346843903/3329'], valid: 'Draws * (-J + 255) >= 0, 0 > ite(J >= 256, 0, term_40), term_41 = term_42, Draws >= J, 255 >= J |-'}
      - {name: s179, rule: resolution, uses: [s177, s178], valid: 'Draws >= 0, 255 >= J, 0 > ite(J >= 256, 0, term_40), term_41 = term_42, Draws >= J |-'}
      - {name: s180, rule: resolution, uses: [s174, s175, s176, s179], valid: 'fact_19 |- ite(J < 256, term_40, 0) >= 0'}
      - {name: s181, rule: definition, with: ['ite(J >= 255, 0, term_43)'], valid: 'fact_20 and J < 255 |- ite(J >= 255, 0, term_43) = term_43'}
      - {name: s182, rule: definition, with: ['ite(J >= 255, 0, term_43)'], valid: 'fact_20 and J >= 255 |- ite(J >= 255, 0, term_43) = 0'}
      - {name: s183, rule: trichotomy, with: ['J - 255', '0'], valid: 'J >= 255, 255 >= J |- J = 255'}
      - {name: s184, rule: arithmetic, with: ['1', '3329 * Draws + 4503668346850561'], valid: '848895 * Draws + 1148435428446893054 >= term_44, J = 255 |-'}
      - {name: s185, rule: resolution, uses: [s183, s184], valid: '848895 * Draws + 1148435428446893054 >= term_44, J >= 255, 255 >= J |-'}
      - {name: s186, rule: trichotomy, with: ['term_45', '-1148435428446893055'], valid: '|- term_45 < -1148435428446893055, 848895 * Draws + 1148435428446893055 = term_44, term_45 > -1148435428446893055'}
      - {name: s187, rule: arithmetic, with: ['1', '-(3329 * Draws) - 4503668346850561'], valid: 'term_44 >= 848895 * Draws + 1148435428446893056, J = 255 |-'}
      - {name: s188, rule: resolution, uses: [s183, s187], valid: 'term_44 >= 848895 * Draws + 1148435428446893056, J >= 255, 255 >= J |-'}
      - {name: s189, rule: resolution, uses: [s185, s186, s188], valid: 'fact_20 and J >= 255 |- 848895 * Draws + 1148435428446893055 = term_44'}
      - {name: s190, rule: congruence, uses: [s182, s189], with: ['ite(J >= 255, 0, term_43) = part_4', 'part_4', '0', 'term_46'], valid: 'fact_20 and J >= 255 |- ite(J >= 255, 0, term_43) = term_43'}
      - {name: s191, rule: resolution, uses: [s181, s190], valid: 'fact_20 |- ite(J >= 255, 0, term_43) = term_43'}
      - {name: s192, rule: resolution, valid: 'fact_20 |- J < 256'}
      - {name: s193, rule: congruence, uses: [s191, s192], with: ['part_4 + [index_1 >= 3329] * ite(part_6 = 1, 0, term_47) - [index_1 >= 3329] * part_4', 'part_4', 'ite(J >= 255, 0, term_43)', 'term_46', 'part_6', '[J >= 256]', '0'], valid: 'fact_20 |- ite(J >= 255, 0, term_43) + [index_1 >= 3329] * ite(J >= 256, 0, term_47) - [index_1 >= 3329] * ite(J >= 255, 0, term_43) = 1044480 * Draws / 3329 + 18447025548699897856 * [index_1 >= 3329] / 11082241 + 4096 * Draws * [index_1 >= 3329] / 3329 + 4703991514918473953280/11082241 - 18447025548699897856 * J / 11082241 - 4096 * Draws * J / 3329'}
      - {name: s194, rule: sum, uses: [s193], with: ['index_1', '0', '1', 'term_50', '-1', 'term_51'], valid: 'fact_19 and J < 256 |- term_48 = term_49'}
      - {name: s195, rule: sum, with: ['index_1', '0', '1', 'term_51', '-4703991514918473953280/11082241 - 1044480 * Draws / 3329 + 18447025548699897856 * J / 11082241 + 4096 * Draws * J / 3329', 'sum[k = 0 .. 4095](1)', '-18447025548699897856/11082241 - 4096 * Draws / 3329', 'sum[k = 0 .. 4095]([k >= 3329])'], valid: 'fact_19 and J < 256 |- term_49 = term_53'}
      - {name: s196, rule: congruence, uses: [s160], with: ['19267549245106069312634880/11082241 + 4278190080 * Draws / 3329 - term_52 + 18447025548699897856 * part_3 / 11082241 - 16777216 * Draws * J / 3329 + 4096 * Draws * part_3 / 3329', 'part_3', 'sum[k = 0 .. 4095]([k >= 3329])', '767'], valid: 'fact_19 and J < 256 |- term_53 = term_54'}
      - {name: s197, rule: congruence, uses: [s195, s196], with: ['term_49 = part_4', 'part_4', '19267549245106069312634880/11082241 + 4278190080 * Draws / 3329 - term_52 + 18447025548699897856 * sum[k = 0 .. 4095]([k >= 3329]) / 11082241 - 16777216 * Draws * J / 3329 + 4096 * Draws * sum[k = 0 .. 4095]([k >= 3329]) / 3329', 'term_55'], valid: 'fact_19 and J < 256 |- term_49 = term_54'}
      - {name: s198, rule: congruence, uses: [s194, s197], with: ['term_48 = part_4', 'part_4', 'term_51', 'term_55'], valid: 'fact_19 and J < 256 |- term_48 = term_54'}
      - {name: s199, rule: congruence, uses: [s198], with: ['1/4096 * part_4', 'part_4', 'term_50', 'term_55'], valid: 'fact_19 and J < 256 |- term_48 / 4096 = term_56'}
      - {name: s200, rule: pt-sample, uses: [s199], pt: 'fact_19 and J < 256 |- pt[D <-$ uniform(0, 4095)](term_57) = term_56'}
      - {name: s201, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_59) = term_57'}
      - {name: s202, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, term_40, 0)) = term_58'}
      - {name: s203, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, term_40, 0)) = ite(J >= 256, 0, term_40)'}
      - {name: s204, rule: pt-if, uses: [s202, s203], pt: '|- pt[code_1](ite(J < 256, term_40, 0)) = term_59'}
      - {name: s205, rule: pt-seq, uses: [s201, s204], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, term_40, 0)) = term_57'}
      - {name: s206, rule: pt-seq, uses: [s200, s205], pt: 'fact_19 and J < 256 |- pt[code_2](ite(J < 256, term_40, 0)) = term_56'}
      - {name: s207, rule: arithmetic, with: ['27271168', '-1', '1'], valid: 'J >= 0, term_41 = term_42 |- 3490709504 * Draws + 4707445828543999043071 <= 18447025548713533440 * J + 13635584 * Draws * J + 11082241 * ite(J >= 256, 0, term_40)'}
      - {name: s208, rule: resolution, uses: [s176, s207], valid: 'fact_19 and J < 256 |- term_56 <= ite(J < 256, term_40, 0) - term_37'}
      - {name: s209, rule: lower, uses: [s140, s180, s170, s206, s208], with: ['J < 256', 'ite(J < 256, term_40, 0)'], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) >= term_37'}
      - {name: s210, rule: pt-both, uses: [s173, s209], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) = term_37'}
      - {name: s211, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 256'}
      - {name: s212, rule: arithmetic, with: ['1', '1'], valid: 'Draws = 0 |- Draws >= 0'}
      - {name: s213, rule: arithmetic, with: ['1', '1'], valid: 'J = 0 |- J >= 0'}
      - {name: s214, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Draws = 0, J = 0 |- Draws >= J'}
      - {name: s215, rule: resolution, uses: [s211, s212, s213, s214], valid: 'Draws = 0 and J = 0 |- fact_19'}
      - {name: s216, rule: congruence, with: ['1048576/3329 + Draws - 4096 * J / 3329', 'Draws', 'Draws', '0', 'J', 'J', '0'], valid: 'Draws = 0, J = 0 |- term_37 = 1048576/3329'}
      - {name: s217, rule: pt-rewrite, uses: [s210, s215, s216], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](Draws) = 1048576/3329'}
      - {name: s218, rule: PAS, PHL_d: '{ fact_24 } D <-$ uniform(0, 4095) { fact_25 }'}
      - {name: s219, rule: quantifier, with: ['fact_29', '4095'], valid: 'fact_26 |- not (true and true and not (not (false and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (true and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s220, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 4096) and not (Draws >= -1 and fact_27(k) and fact_28(k)))'], valid: 'not (term_60 >= 0 and not (term_60 >= 4096) and not (Draws >= -1 and not (not (term_60 >= 3329) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_60 >= 0)))) and not (term_60 >= 3329 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_60 >= 4096))))) |- forall k. k < 0 or k >= 4096 or Draws >= -1 and fact_23(k) and (k < 3329 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 4096))'}
      - {name: s221, rule: quantifier, with: ['fact_29', '0'], valid: 'fact_26 |- not (true and true and not (not (true and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (false and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s222, rule: resolution, uses: [s219, s220, s221], valid: 'Draws >= -1 and fact_26 |- fact_24'}
      - {name: s223, rule: CONS, uses: [s218, s222], PHL_d: '{ Draws >= -1 and fact_26 } D <-$ uniform(0, 4095) { fact_25 }'}
      - {name: s224, rule: AS, PHL_d: '{ fact_25 } Draws <- Draws + 1 { fact_30 }'}
      - {name: s225, rule: AS, PHL_d: '{ fact_31 } J <- J + 1 { fact_32 }'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'D <= 3328 |- D <= 4095'}
      - {name: s227, rule: resolution, uses: [s226], valid: 'fact_30 and D < 3329 |- fact_31'}
      - {name: s228, rule: CONS, uses: [s225, s227], PHL_d: '{ fact_30 and D < 3329 } J <- J + 1 { fact_32 }'}
      - {name: s229, rule: SKIP, PHL_d: '{ fact_32 } skip { fact_32 }'}
      - {name: s230, rule: arithmetic, with: ['1', '1'], valid: 'D >= 3329 |- D >= 0'}
      - {name: s231, rule: resolution, uses: [s230], valid: 'fact_30 and not (D < 3329) |- fact_32'}
      - {name: s232, rule: CONS, uses: [s229, s231], PHL_d: '{ fact_30 and not (D < 3329) } skip { fact_32 }'}
      - {name: s233, rule: IF, uses: [s228, s232], PHL_d: '{ fact_30 } code_1 { fact_32 }'}
      - {name: s234, rule: SEQ, uses: [s224, s233], PHL_d: '{ fact_25 } Draws <- Draws + 1; code_1 { fact_32 }'}
      - {name: s235, rule: SEQ, uses: [s223, s234], PHL_d: '{ Draws >= -1 and fact_26 } code_2 { fact_32 }'}
      - {name: s236, rule: quantifier, with: ['fact_29'], valid: 'not (term_61 >= 0 and not (term_61 >= 4096) and not (not (not (term_61 >= 3329) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_61 >= 0)))) and not (term_61 >= 3329 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_61 >= 4096))))) |- fact_26'}
      - {name: s237, rule: resolution, uses: [s135, s136, s236, s138], valid: 'fact_32 and J < 256 |- Draws >= -1 and fact_26'}
      - {name: s238, rule: CONS, uses: [s235, s237], PHL_d: '{ fact_32 and J < 256 } code_2 { fact_32 }'}
      - {name: s239, rule: WHILE, uses: [s238], PHL_d: '{ fact_32 } while J < 256 do { code_2 } { fact_32 and not (J < 256) }'}
      - {name: s240, rule: trichotomy, with: ['J', '256'], valid: '|- J < 256, J = 256, J > 256'}
      - {name: s241, rule: resolution, uses: [s240], valid: 'fact_32 and not (J < 256) |- fact_33'}
      - {name: s242, rule: CONS, uses: [s239, s241], PHL_d: '{ fact_32 } while J < 256 do { code_2 } { fact_33 }'}
      - {name: s243, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 255'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'J >= 257 |- J >= 256'}
      - {name: s245, rule: resolution, uses: [s243, s244, s212, s213, s214], valid: 'Draws = 0 and J = 0 |- fact_32'}
      - {name: s246, rule: CONS, uses: [s242, s245], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { fact_33 }'}
      - {name: s247, rule: CONS, uses: [s246], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { Draws >= 0 }'}
      - {name: s248, rule: mean, uses: [s217, s247], valid: 'P(Draws != 0 or J != 0) = 0, converges(1048576/3329) |- fact_1 and term_2 = E(1048576/3329)'}
      - {name: s249, rule: expectation, with: ['true', '1048576/3329', 'P(true)', '-1', 'E(1048576/3329)'], valid: 'converges(1048576/3329) |- 1048576 * P(true) / 3329 - E(1048576/3329) = 0'}
      - {name: s250, rule: arithmetic, with: ['1048576/3329', '1048576/3329', '1', '-1/3329', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), term_2 = E(1048576/3329), 1048576 * P(true) = 3329 * E(1048576/3329) |- term_2 >= 1048576/3329'}
      - {name: s251, rule: trichotomy, with: ['term_2', '1048576/3329'], valid: '|- term_2 < 1048576/3329, term_2 = 1048576/3329, term_2 > 1048576/3329'}
      - {name: s252, rule: arithmetic, with: ['1', '-3329/1048576', '1/1048576', '3329/1048576'], valid: 'P(true) <= 1, term_2 = E(1048576/3329), 1048576 * P(true) = 3329 * E(1048576/3329) |- term_2 <= 1048576/3329'}
      - {name: s253, rule: resolution, uses: [s2, s3, s8, s118, s248, s249, s250, s251, s252], valid: 'P(Draws = 0 and J = 0) = 1 |- term_2 = 1048576/3329'}
      - {name: s254, rule: resolution, uses: [s117, s253], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1 and term_2 = 1048576/3329'}
      - {name: s255, rule: resolution, uses: [s8, s248, s118], valid: 'P(Draws = 0 and J = 0) = 1 |- fact_1'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'P(Draws = 0 and J = 0) = 1 |- (term_1 = 1 and term_2 = 1048576/3329) and fact_1'}
      - {name: s257, rule: CONS, uses: [s1, s256], PHL: '{ P(Draws = 0 and J = 0) = 1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 1048576/3329) and converges(Draws) }'}
  # needs phl-certificate/2 for the rule 'dominated'
  - name: rej_ntt_poly_draws
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Draws: '0', J: '0'}}
    tables:
      - name: reached_1
        keys: [J]
        columns:
          - {name: value_1, sort: real, formula: '(8380417 * ite(J + 1 < 256, value_1(J + 1), 1) + 8191 * ite(J < 256, value_1(J), 1)) / 8388608'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (8380417 * ite(J + 1 < 256, rank_1(J + 1), 0) + 8191 * ite(J < 256, rank_1(J), 0)) / 8388608'}
        rows: |
          0 1 769
          1 1 766
          2 1 763
          3 1 760
          4 1 757
          5 1 754
          6 1 751
          7 1 748
          8 1 745
          9 1 742
          10 1 739
          11 1 736
          12 1 733
          13 1 730
          14 1 727
          15 1 724
          16 1 721
          17 1 718
          18 1 715
          19 1 712
          20 1 709
          21 1 706
          22 1 703
          23 1 700
          24 1 697
          25 1 694
          26 1 691
          27 1 688
          28 1 685
          29 1 682
          30 1 679
          31 1 676
          32 1 673
          33 1 670
          34 1 667
          35 1 664
          36 1 661
          37 1 658
          38 1 655
          39 1 652
          40 1 649
          41 1 646
          42 1 643
          43 1 640
          44 1 637
          45 1 634
          46 1 631
          47 1 628
          48 1 625
          49 1 622
          50 1 619
          51 1 616
          52 1 613
          53 1 610
          54 1 607
          55 1 604
          56 1 601
          57 1 598
          58 1 595
          59 1 592
          60 1 589
          61 1 586
          62 1 583
          63 1 580
          64 1 577
          65 1 574
          66 1 571
          67 1 568
          68 1 565
          69 1 562
          70 1 559
          71 1 556
          72 1 553
          73 1 550
          74 1 547
          75 1 544
          76 1 541
          77 1 538
          78 1 535
          79 1 532
          80 1 529
          81 1 526
          82 1 523
          83 1 520
          84 1 517
          85 1 514
          86 1 511
          87 1 508
          88 1 505
          89 1 502
          90 1 499
          91 1 496
          92 1 493
          93 1 490
          94 1 487
          95 1 484
          96 1 481
          97 1 478
          98 1 475
          99 1 472
          100 1 469
          101 1 466
          102 1 463
          103 1 460
          104 1 457
          105 1 454
          106 1 451
          107 1 448
          108 1 445
          109 1 442
          110 1 439
          111 1 436
          112 1 433
          113 1 430
          114 1 427
          115 1 424
          116 1 421
          117 1 418
          118 1 415
          119 1 412
          120 1 409
          121 1 406
          122 1 403
          123 1 400
          124 1 397
          125 1 394
          126 1 391
          127 1 388
          128 1 385
          129 1 382
          130 1 379
          131 1 376
          132 1 373
          133 1 370
          134 1 367
          135 1 364
          136 1 361
          137 1 358
          138 1 355
          139 1 352
          140 1 349
          141 1 346
          142 1 343
          143 1 340
          144 1 337
          145 1 334
          146 1 331
          147 1 328
          148 1 325
          149 1 322
          150 1 319
          151 1 316
          152 1 313
          153 1 310
          154 1 307
          155 1 304
          156 1 301
          157 1 298
          158 1 295
          159 1 292
          160 1 289
          161 1 286
          162 1 283
          163 1 280
          164 1 277
          165 1 274
          166 1 271
          167 1 268
          168 1 265
          169 1 262
          170 1 259
          171 1 256
          172 1 253
          173 1 250
          174 1 247
          175 1 244
          176 1 241
          177 1 238
          178 1 235
          179 1 232
          180 1 229
          181 1 226
          182 1 223
          183 1 220
          184 1 217
          185 1 214
          186 1 211
          187 1 208
          188 1 205
          189 1 202
          190 1 199
          191 1 196
          192 1 193
          193 1 190
          194 1 187
          195 1 184
          196 1 181
          197 1 178
          198 1 175
          199 1 172
          200 1 169
          201 1 166
          202 1 163
          203 1 160
          204 1 157
          205 1 154
          206 1 151
          207 1 148
          208 1 145
          209 1 142
          210 1 139
          211 1 136
          212 1 133
          213 1 130
          214 1 127
          215 1 124
          216 1 121
          217 1 118
          218 1 115
          219 1 112
          220 1 109
          221 1 106
          222 1 103
          223 1 100
          224 1 97
          225 1 94
          226 1 91
          227 1 88
          228 1 85
          229 1 82
          230 1 79
          231 1 76
          232 1 73
          233 1 70
          234 1 67
          235 1 64
          236 1 61
          237 1 58
          238 1 55
          239 1 52
          240 1 49
          241 1 46
          242 1 43
          243 1 40
          244 1 37
          245 1 34
          246 1 31
          247 1 28
          248 1 25
          249 1 22
          250 1 19
          251 1 16
          252 1 13
          253 1 10
          254 1 7
          255 1 4
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1, index_1, part_3, part_6;
      real part_1, part_2, cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1, part_4, part_5;
      program code_1 { if D < 8380417 then { J <- J + 1 } }
      program code_2 { D <-$ uniform(0, 8388607); Draws <- Draws + 1; code_1 }
      def term_1 = pt[while J < 256 do { code_2 }](P(true));
      def term_2 = pt[while J < 256 do { code_2 }](E(Draws));
      def fact_1 = pt[while J < 256 do { code_2 }](converges(Draws));
      def fact_2 = ite(J + 1 < 256, reached_1(J + 1), true);
      def fact_3(k) = 0 <= k <= 8388607 -> ite(k < 8380417, fact_2, ite(J < 256, reached_1(J), true));
      def fact_4 = ite(D < 8380417, fact_2, ite(J < 256, reached_1(J), true));
      def fact_5 = ite(drawn_1 <= 8380416, fact_2, ite(J < 256, reached_1(J), true));
      def fact_6 = ite(case_1 > 0, fact_2, ite(J < 256, reached_1(J), true));
      def term_3 = ite(case_1 > 0, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def term_4 = sum[k = 0 .. 8388607](ite(k < 8380417, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)));
      def term_5 = sum[k = 0 .. 8388607](ite(k <= 8380416, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)));
      def term_6 = [drawn_1 <= 8380416] * ite(J + 1 < 256, value_1(J + 1), 1);
      def term_7 = (1 - [drawn_1 <= 8380416]) * ite(J < 256, value_1(J), 1);
      def fact_7 = ite([drawn_1 <= 8380416] > 0, term_6 = ite(J + 1 < 256, value_1(J + 1), 1), term_6 = 0) and ite(1 - [drawn_1 <= 8380416] > 0, term_7 = ite(J < 256, value_1(J), 1), term_7 = 0) and ite([drawn_1 <= 8380416] > 0, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)) = term_6 + term_7;
      def term_8 = case_1 * ite(J + 1 < 256, value_1(J + 1), 1);
      def term_9 = (1 - case_1) * ite(J < 256, value_1(J), 1);
      def fact_8 = ite(case_1 > 0, term_8 = ite(J + 1 < 256, value_1(J + 1), 1), term_8 = 0) and ite(1 - case_1 > 0, term_9 = ite(J < 256, value_1(J), 1), term_9 = 0) and term_3 = term_8 + term_9;
      def term_10 = sum[k = 0 .. 8388607]([k <= 8380416] * ite(J + 1 < 256, value_1(J + 1), 1));
      def term_11 = sum[k = 0 .. 8380416](ite(J + 1 < 256, value_1(J + 1), 1));
      def term_12 = sum[k = 0 .. 8388607]([not (k <= 8380416)] * ite(J < 256, value_1(J), 1));
      def term_13 = sum[k = 8380417 .. 8388607](ite(J < 256, value_1(J), 1));
      def term_14 = 8380417 * ite(J + 1 < 256, value_1(J + 1), 1) + 8191 * ite(J < 256, value_1(J), 1);
      def term_15 = ite(D < 8380417, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def fact_9 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_10 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_16 = 8380417 * ite(J + 1 < 256, rank_1(J + 1), 0) + 8191 * ite(J < 256, rank_1(J), 0);
      def term_17 = ite(case_1 > 0, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_18 = sum[k = 0 .. 8388607](ite(k < 8380417, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)));
      def term_19 = sum[k = 0 .. 8388607](ite(k <= 8380416, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)));
      def term_20 = [drawn_1 <= 8380416] * ite(J + 1 < 256, rank_1(J + 1), 0);
      def term_21 = (1 - [drawn_1 <= 8380416]) * ite(J < 256, rank_1(J), 0);
      def fact_11 = ite([drawn_1 <= 8380416] > 0, term_20 = ite(J + 1 < 256, rank_1(J + 1), 0), term_20 = 0) and ite(1 - [drawn_1 <= 8380416] > 0, term_21 = ite(J < 256, rank_1(J), 0), term_21 = 0) and ite([drawn_1 <= 8380416] > 0, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)) = term_20 + term_21;
      def term_22 = case_1 * ite(J + 1 < 256, rank_1(J + 1), 0);
      def term_23 = (1 - case_1) * ite(J < 256, rank_1(J), 0);
      def fact_12 = ite(case_1 > 0, term_22 = ite(J + 1 < 256, rank_1(J + 1), 0), term_22 = 0) and ite(1 - case_1 > 0, term_23 = ite(J < 256, rank_1(J), 0), term_23 = 0) and term_17 = term_22 + term_23;
      def term_24 = sum[k = 0 .. 8388607]([k <= 8380416] * ite(J + 1 < 256, rank_1(J + 1), 0));
      def term_25 = sum[k = 0 .. 8380416](ite(J + 1 < 256, rank_1(J + 1), 0));
      def term_26 = sum[k = 0 .. 8388607]([not (k <= 8380416)] * ite(J < 256, rank_1(J), 0));
      def term_27 = sum[k = 8380417 .. 8388607](ite(J < 256, rank_1(J), 0));
      def term_28 = ite(D < 8380417, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_29 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_13(k) = Draws >= -1 and (k >= 8380417 or J < 256 and Draws >= J and J >= -1) and (k < 8380417 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_14 = Draws >= -1 and (D >= 8380417 or J < 256 and Draws >= J and J >= -1) and (D < 8380417 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_15 = forall k. k < 0 or k >= 8388608 or (k >= 8380417 or J < 256 and Draws >= J and J >= -1) and (k < 8380417 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_16(k) = not (k >= 0 and not (k >= 8388608) and not (not (not (k >= 8380417) and (J >= 256 or Draws < J or J < -1)) and not (k >= 8380417 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_17(k) = not (k >= 0 and not (k >= 8388608) and not (Draws >= -1 and not (not (k >= 8380417) and (J >= 256 or Draws < J or J < -1)) and not (k >= 8380417 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_18 = Draws >= 0 and (D >= 8380417 or J < 256 and J >= -1 and Draws > J) and (D < 8380417 or J >= 0 and J < 257 and Draws >= J);
      def fact_19 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J;
      def term_30 = sum[k = 0 .. 8388607](Draws + 8388608 * [k >= 8380417] / 8380417 + 2147475457/8380417 - 8388608 * J / 8380417);
      def term_31 = 8388608 * Draws + 8388608 * sum[k = 0 .. 8388607]([k >= 8380417]) / 8380417 + 18014329798393856/8380417 - 2^46 * J / 8380417;
      def term_32 = sum[k = 0 .. 8388607](2147475457/8380417 + Draws - 8388608 * J / 8380417 + 8388608/8380417 * [k >= 8380417]);
      def fact_20 = (fact_19 and J < 256) and 0 <= index_1 <= 8388607;
      def fact_21 = (fact_19 and J < 256) and 0 <= index_1 <= 8380416;
      def term_33 = sum[k = 0 .. 8388607]([not (k >= 8380417)] * [k >= 8380417]);
      def fact_22 = (fact_19 and J < 256) and 8380417 <= index_1 <= 8388607;
      def term_34 = sum[k = 0 .. 8388607]([k >= 8380417] * [k >= 8380417]);
      def term_35 = sum[k = 8380417 .. 8388607]([k >= 8380417]);
      def term_36 = sum[k = 0 .. 8380416]([k >= 8380417]) + term_35;
      def term_37 = Draws + 2^31/8380417 - 8388608 * J / 8380417;
      def term_38 = Draws + 8388608 * [D >= 8380417] / 8380417 + 2147475457/8380417 - 8388608 * J / 8380417;
      def term_39 = Draws + 8388608 * [D >= 8380417] / 8380417 + 2139095040/8380417 - 8388608 * J / 8380417;
      def term_40 = 2^31 * Draws / 8380417 + 19807342860020988055679664128/70231389093889 - 77372433046956984592498688 * J / 70231389093889 - 8388608 * Draws * J / 8380417;
      def term_41 = 17996808470921216 * Draws + 19807342860020988055679664128;
      def term_42 = 77372433046956984592498688 * J + 70300033089536 * Draws * J + 70231389093889 * ite(J >= 256, 0, term_40);
      def term_43 = 19729970426991957579524997120/70231389093889;
      def term_44 = 77372433047027284625588224 * J / 70231389093889;
      def term_45 = 2139095040 * Draws / 8380417 + term_43 - term_44 - 8388608 * Draws * J / 8380417;
      def term_46 = 9223512774351511553 * J + 8380417 * Draws * J;
      def term_47 = 2137006335 * Draws - 9223512774351511553 * J - 8380417 * Draws * J;
      def term_48 = term_43 + 2139095040 * Draws / 8380417 - term_44 - 8388608 * Draws * J / 8380417;
      def term_49 = 2^31 * Draws / 8380417 + 19807342860038984864150585344/70231389093889 - term_44 - 8388608 * Draws * J / 8380417;
      def term_50 = sum[k = 0 .. 8388607](ite(J >= 255, 0, term_45) + [k >= 8380417] * ite(J >= 256, 0, term_49) - [k >= 8380417] * ite(J >= 255, 0, term_45));
      def term_51 = sum[k = 0 .. 8388607](2139095040 * Draws / 8380417 + 77372433047027284625588224 * [k >= 8380417] / 70231389093889 + 8388608 * Draws * [k >= 8380417] / 8380417 + term_43 - term_44 - 8388608 * Draws * J / 8380417);
      def term_52 = sum[k = 0 .. 8388607](ite(J >= 255, 0, term_45) + [k >= 8380417] * ite(J >= 256, 0, term_49) + -1 * [k >= 8380417] * ite(J >= 255, 0, term_45));
      def term_53 = sum[k = 0 .. 8388607](term_43 + 2139095040 * Draws / 8380417 - term_44 + 77372433047027284625588224/70231389093889 * [k >= 8380417] - 8388608 * Draws * J / 8380417 + 8388608/8380417 * Draws * [k >= 8380417]);
      def term_54 = 77372433047027284625588224 * sum[k = 0 .. 8388607]([k >= 8380417]) / 70231389093889;
      def term_55 = 165506987763628151287264027040808960/70231389093889;
      def term_56 = 649047010837757456028486380552192 * J / 70231389093889;
      def term_57 = 17944029765304320 * Draws / 8380417 + term_54 + 8388608 * Draws * sum[k = 0 .. 8388607]([k >= 8380417]) / 8380417 + term_55 - term_56 - 2^46 * Draws * J / 8380417;
      def term_58 = 17944098476392448 * Draws / 8380417 + 165507621521227239487752395233951744/70231389093889 - term_56 - 2^46 * Draws * J / 8380417;
      def term_59 = 165507621521227239487752395233951744/70231389093889 + 17944098476392448 * Draws / 8380417 - term_56 - 2^46 * Draws * J / 8380417;
      def term_60 = 2139103231 * Draws / 8380417 + 19730045976785092292756127743/70231389093889 - term_44 - 8388608 * Draws * J / 8380417;
      def term_61 = ite(J >= 255, 0, term_45) + [D >= 8380417] * ite(J >= 256, 0, term_49) - [D >= 8380417] * ite(J >= 255, 0, term_45);
      def term_62 = ite(J >= 255, 0, 2139095040 * Draws / 8380417 + 19729970426974031071087165440/70231389093889 - 77372433046956984592498688 * J / 70231389093889 - 8388608 * Draws * J / 8380417);
      def term_63 = term_62 + [D >= 8380417] * ite(J >= 256, 0, term_40) - [D >= 8380417] * term_62;
      def fact_23(k) = k >= 8380417 or J < 256 and Draws >= J and J >= -1 and (J < 255 or k >= 0);
      def fact_24 = forall k. 0 <= k <= 8388607 -> Draws >= -1 and fact_23(k) and (k < 8380417 or J >= 0 and J < 257 and (J < 256 or k < 8388608) and Draws + 1 >= J);
      def fact_25 = Draws >= -1 and (D >= 8380417 or J < 256 and Draws >= J and J >= -1 and (J < 255 or D >= 0)) and (D < 8380417 or J >= 0 and J < 257 and (J < 256 or D < 8388608) and Draws + 1 >= J);
      def fact_26(k) = k < 8380417 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 8388608);
      def fact_27 = forall k. k < 0 or k >= 8388608 or fact_23(k) and fact_26(k);
      def fact_28(k) = not (not (k >= 8380417) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (k >= 0))));
      def fact_29(k) = not (k >= 8380417 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and k >= 8388608)));
      def fact_30 = forall k. not (k >= 0 and not (k >= 8388608) and not (fact_28(k) and fact_29(k)));
      def term_64 = witness[k](not (not (k >= 0 and not (k >= 8388608) and not (Draws >= -1 and fact_28(k) and fact_29(k)))));
      def fact_31 = Draws >= 0 and (D >= 8380417 or J < 256 and J >= -1 and Draws > J and (J < 255 or D >= 0)) and (D < 8380417 or J >= 0 and J < 257 and Draws >= J and (J < 256 or D < 8388608));
      def fact_32 = J < 256 and Draws >= 0 and J >= -1 and Draws > J and (J < 255 or D >= 0) and (J < 255 or D < 8388608);
      def fact_33 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J and (J < 256 or D >= 0) and (J < 256 or D < 8388608);
      def term_65 = witness[k](not (not (k >= 0 and not (k >= 8388608) and not (fact_28(k) and fact_29(k)))));
      def fact_34 = Draws >= 0 and J = 256 and Draws >= J and D >= 0 and D < 8388608;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ (term_1 = 1 and term_2 = 2^31/8380417) and fact_1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 2^31/8380417) and converges(Draws) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) >= P(Draws = 0 and J = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Draws != 0 or J != 0)'], valid: '|- P(Draws != 0 or J != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Draws != 0 or J != 0)', '0'], valid: '|- P(Draws != 0 or J != 0) < 0, P(Draws != 0 or J != 0) = 0, P(Draws != 0 or J != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Draws != 0 or J != 0)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) - P(Draws = 0 and J = 0) - P(Draws != 0 or J != 0) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) + P(Draws != 0 or J != 0) = P(true) |- P(Draws != 0 or J != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Draws = 0 and J = 0) = 1 |- P(Draws != 0 or J != 0) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ forall k. fact_3(k) } D <-$ uniform(0, 8388607) { fact_4 }'}
      - {name: s10, rule: resolution, valid: 'fact_2, 0 <= drawn_1 <= 8380416 |- fact_2'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 >= 8380417 |- drawn_1 >= 0'}
      - {name: s12, rule: resolution, uses: [s11], valid: 'drawn_1 >= 8380417 and drawn_1 < 8388608 and (drawn_1 < 8380417 or drawn_1 < 0 or drawn_1 >= 8388608) |-'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 <= 8380416 |- drawn_1 <= 8388607'}
      - {name: s14, rule: resolution, uses: [s13], valid: 'drawn_1 < 8380417 and drawn_1 >= 0 and (drawn_1 >= 8380417 or drawn_1 < 0 or drawn_1 >= 8388608) |-'}
      - {name: s15, rule: resolution, valid: 'drawn_1 < 8380417 and drawn_1 >= 0 and drawn_1 < 8388608 and (drawn_1 >= 8380417 or drawn_1 < 0) |-'}
      - {name: s16, rule: resolution, uses: [s12, s14, s15], valid: '|- (0 <= drawn_1 <= 8380416 <-> 0 <= drawn_1 <= 8388607 and drawn_1 <= 8380416) and (8380417 <= drawn_1 <= 8388607 <-> 0 <= drawn_1 <= 8388607 and not (drawn_1 <= 8380416))'}
      - {name: s17, rule: congruence, uses: [s10, s16], with: ['fact_6', 'case_1', '[drawn_1 <= 8380416]', '1'], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 8388607, drawn_1 <= 8380416 |- fact_5'}
      - {name: s18, rule: resolution, valid: 'ite(J < 256, reached_1(J), true), 8380417 <= drawn_1 <= 8388607 |- ite(J < 256, reached_1(J), true)'}
      - {name: s19, rule: congruence, uses: [s17, s18, s16], with: ['fact_6', 'case_1', '[drawn_1 <= 8380416]', '0'], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 8388607 |- fact_5'}
      - {name: s20, rule: resolution, valid: '0 <= drawn_1 <= 8388607 |- [drawn_1 < 8380417] = [drawn_1 <= 8380416]'}
      - {name: s21, rule: congruence, uses: [s20], with: ['fact_6', 'case_1', '[drawn_1 < 8380417]', '[drawn_1 <= 8380416]'], valid: '0 <= drawn_1 <= 8388607 |- ite(drawn_1 < 8380417, fact_2, ite(J < 256, reached_1(J), true)) <-> fact_5'}
      - {name: s22, rule: resolution, uses: [s19, s21], valid: 'fact_2 and ite(J < 256, reached_1(J), true), 0 <= drawn_1 <= 8388607 |- ite(drawn_1 < 8380417, fact_2, ite(J < 256, reached_1(J), true))'}
      - {name: s23, rule: instance, uses: [s22], with: ['drawn_1', 'witness[k](not fact_3(k))'], valid: 'fact_2 and ite(J < 256, reached_1(J), true) |- 0 <= witness[k](not fact_3(k)) <= 8388607 -> ite(witness[k](not fact_3(k)) < 8380417, fact_2, ite(J < 256, reached_1(J), true))'}
      - {name: s24, rule: quantifier, uses: [s23], with: ['forall k. fact_3(k)'], valid: 'fact_2 and ite(J < 256, reached_1(J), true) |- forall k. fact_3(k)'}
      - {name: s25, rule: CONS, uses: [s9, s24], PHL_d: '{ fact_2 and ite(J < 256, reached_1(J), true) } D <-$ uniform(0, 8388607) { fact_4 }'}
      - {name: s26, rule: AS, PHL_d: '{ fact_4 } Draws <- Draws + 1 { fact_4 }'}
      - {name: s27, rule: AS, PHL_d: '{ fact_2 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s28, rule: CONS, uses: [s27], PHL_d: '{ fact_4 and D < 8380417 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s29, rule: SKIP, PHL_d: '{ ite(J < 256, reached_1(J), true) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s30, rule: CONS, uses: [s29], PHL_d: '{ fact_4 and not (D < 8380417) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s31, rule: IF, uses: [s28, s30], PHL_d: '{ fact_4 } code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s32, rule: SEQ, uses: [s26, s31], PHL_d: '{ fact_4 } Draws <- Draws + 1; code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s33, rule: SEQ, uses: [s25, s32], PHL_d: '{ fact_2 and ite(J < 256, reached_1(J), true) } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s34, rule: evaluation, valid: 'reached_1(J) |- fact_2 and ite(J < 256, reached_1(J), true)'}
      - {name: s35, rule: CONS, uses: [s33, s34], PHL_d: '{ ite(J < 256, reached_1(J), true) and J < 256 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s36, rule: congruence, uses: [s20], with: ['term_3', 'case_1', '[drawn_1 < 8380417]', '[drawn_1 <= 8380416]'], valid: '0 <= drawn_1 <= 8388607 |- ite(drawn_1 < 8380417, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1)) = ite(drawn_1 <= 8380416, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))'}
      - {name: s37, rule: resolution, valid: '|- true'}
      - {name: s38, rule: sum, uses: [s36, s37], with: ['drawn_1', '0', '1', 'term_4', '-1', 'term_5'], valid: '|- term_4 = term_5'}
      - {name: s39, rule: congruence, with: ['fact_8', 'case_1', '[drawn_1 <= 8380416]', '1'], valid: 'drawn_1 <= 8380416 |- fact_7'}
      - {name: s40, rule: congruence, uses: [s39], with: ['fact_8', 'case_1', '[drawn_1 <= 8380416]', '0'], valid: '|- fact_7'}
      - {name: s41, rule: reindex, uses: [s40, s16], with: ['drawn_1', 'term_10', 'term_11', 'drawn_1', 'drawn_1'], valid: '|- term_10 = term_11'}
      - {name: s42, rule: reindex, uses: [s40, s16], with: ['drawn_1', 'term_12', 'term_13', 'drawn_1', 'drawn_1'], valid: '|- term_12 = term_13'}
      - {name: s43, rule: sum, uses: [s40, s37], with: ['drawn_1', '0', '1', 'term_5', '-1', 'term_10', '-1', 'term_12'], valid: '|- term_5 = term_10 + term_12'}
      - {name: s44, rule: congruence, uses: [s41, s42, s43], with: ['term_5 = part_1 + part_2', 'part_1', 'term_10', 'term_11', 'part_2', 'term_12', 'term_13'], valid: '|- term_5 = term_11 + term_13'}
      - {name: s45, rule: congruence, uses: [s44], with: ['term_5 = part_1 + part_2', 'part_1', 'term_11', '8380417 * ite(J + 1 < 256, value_1(J + 1), 1)', 'part_2', 'term_13', '8191 * ite(J < 256, value_1(J), 1)'], valid: '|- term_5 = term_14'}
      - {name: s46, rule: congruence, uses: [s38, s45], with: ['term_4 = part_1 + part_2', 'part_1', 'term_5', 'term_14', 'part_2', '0', '0'], valid: '|- term_4 = term_14'}
      - {name: s47, rule: congruence, uses: [s46], with: ['part_1 / 8388608', 'part_1', 'term_4', 'term_14'], valid: '|- term_4 / 8388608 = term_14 / 8388608'}
      - {name: s48, rule: pt-sample, uses: [s47], pt: '|- pt[D <-$ uniform(0, 8388607)](term_15) = term_14 / 8388608'}
      - {name: s49, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_15) = term_15'}
      - {name: s50, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, value_1(J), 1)) = ite(J + 1 < 256, value_1(J + 1), 1)'}
      - {name: s51, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, value_1(J), 1)) = ite(J < 256, value_1(J), 1)'}
      - {name: s52, rule: pt-if, uses: [s50, s51], pt: '|- pt[code_1](ite(J < 256, value_1(J), 1)) = term_15'}
      - {name: s53, rule: pt-seq, uses: [s49, s52], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, value_1(J), 1)) = term_15'}
      - {name: s54, rule: pt-seq, uses: [s48, s53], pt: '|- pt[code_2](ite(J < 256, value_1(J), 1)) = term_14 / 8388608'}
      - {name: s55, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s56, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s57, rule: resolution, uses: [s55, s56], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_9, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s58, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s59, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s60, rule: resolution, uses: [s58, s59], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s62, rule: resolution, uses: [s61], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s64, rule: resolution, uses: [s57, s60, s62, s63], valid: 'fact_10 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s65, rule: evaluation, valid: 'reached_1(J) |- value_1(J) = term_14 / 8388608'}
      - {name: s66, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 1 + term_16 / 8388608'}
      - {name: s67, rule: evaluation, valid: 'reached_1(J) |- value_1(J) >= 0'}
      - {name: s68, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 0'}
      - {name: s69, rule: evaluation, valid: 'reached_1(J) |- value_1(J) <= 1'}
      - {name: s70, rule: resolution, uses: [s65, s66, s67, s68, s69], valid: '|- reached_1(J) -> value_1(J) = term_14 / 8388608 and rank_1(J) >= 1 + term_16 / 8388608 and value_1(J) >= 0 and rank_1(J) >= 0 and value_1(J) <= 1'}
      - {name: s71, rule: instance, uses: [s64, s70], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_14 / 8388608', 'rank_cell_1', 'rank_1(J)', 'next_rank_1', 'term_16 / 8388608'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, value_1(J), 1) >= 0 and (not (J < 256) -> 1 <= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_14 / 8388608 <= ite(J < 256, value_1(J), 1))'}
      - {name: s72, rule: upper, uses: [s35, s54, s71], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) <= ite(J < 256, value_1(J), 1)'}
      - {name: s73, rule: congruence, uses: [s20], with: ['term_17', 'case_1', '[drawn_1 < 8380417]', '[drawn_1 <= 8380416]'], valid: '0 <= drawn_1 <= 8388607 |- ite(drawn_1 < 8380417, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0)) = ite(drawn_1 <= 8380416, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))'}
      - {name: s74, rule: sum, uses: [s73, s37], with: ['drawn_1', '0', '1', 'term_18', '-1', 'term_19'], valid: '|- term_18 = term_19'}
      - {name: s75, rule: congruence, with: ['fact_12', 'case_1', '[drawn_1 <= 8380416]', '1'], valid: 'drawn_1 <= 8380416 |- fact_11'}
      - {name: s76, rule: congruence, uses: [s75], with: ['fact_12', 'case_1', '[drawn_1 <= 8380416]', '0'], valid: '|- fact_11'}
      - {name: s77, rule: reindex, uses: [s76, s16], with: ['drawn_1', 'term_24', 'term_25', 'drawn_1', 'drawn_1'], valid: '|- term_24 = term_25'}
      - {name: s78, rule: reindex, uses: [s76, s16], with: ['drawn_1', 'term_26', 'term_27', 'drawn_1', 'drawn_1'], valid: '|- term_26 = term_27'}
      - {name: s79, rule: sum, uses: [s76, s37], with: ['drawn_1', '0', '1', 'term_19', '-1', 'term_24', '-1', 'term_26'], valid: '|- term_19 = term_24 + term_26'}
      - {name: s80, rule: congruence, uses: [s77, s78, s79], with: ['term_19 = part_1 + part_2', 'part_1', 'term_24', 'term_25', 'part_2', 'term_26', 'term_27'], valid: '|- term_19 = term_25 + term_27'}
      - {name: s81, rule: congruence, uses: [s80], with: ['term_19 = part_1 + part_2', 'part_1', 'term_25', '8380417 * ite(J + 1 < 256, rank_1(J + 1), 0)', 'part_2', 'term_27', '8191 * ite(J < 256, rank_1(J), 0)'], valid: '|- term_19 = term_16'}
      - {name: s82, rule: congruence, uses: [s74, s81], with: ['term_18 = part_1 + part_2', 'part_1', 'term_19', 'term_16', 'part_2', '0', '0'], valid: '|- term_18 = term_16'}
      - {name: s83, rule: congruence, uses: [s82], with: ['part_1 / 8388608', 'part_1', 'term_18', 'term_16'], valid: '|- term_18 / 8388608 = term_16 / 8388608'}
      - {name: s84, rule: pt-sample, uses: [s83], pt: '|- pt[D <-$ uniform(0, 8388607)](term_28) = term_16 / 8388608'}
      - {name: s85, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_28) = term_28'}
      - {name: s86, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, rank_1(J), 0)) = ite(J + 1 < 256, rank_1(J + 1), 0)'}
      - {name: s87, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, rank_1(J), 0)) = ite(J < 256, rank_1(J), 0)'}
      - {name: s88, rule: pt-if, uses: [s86, s87], pt: '|- pt[code_1](ite(J < 256, rank_1(J), 0)) = term_28'}
      - {name: s89, rule: pt-seq, uses: [s85, s88], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, rank_1(J), 0)) = term_28'}
      - {name: s90, rule: pt-seq, uses: [s84, s89], pt: '|- pt[code_2](ite(J < 256, rank_1(J), 0)) = term_16 / 8388608'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s92, rule: resolution, uses: [s91, s59], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s94, rule: resolution, uses: [s93, s56], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_9, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s95, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_29) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_29)'}
      - {name: s96, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_29)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_29) = rank_cell_1'}
      - {name: s97, rule: resolution, uses: [s95, s96], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_29) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_9, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_29, rank_at_exit_1 > 0, term_29 = ite(guard_1 >= 1, rank_cell_1, term_29) |- ite(guard_1 >= 1, rank_cell_1, term_29) >= 0'}
      - {name: s99, rule: definition, with: ['term_29'], valid: 'rank_at_exit_1 > 0 |- term_29 = rank_at_exit_1'}
      - {name: s100, rule: definition, with: ['term_29'], valid: 'rank_at_exit_1 <= 0 |- term_29 = 0'}
      - {name: s101, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_29 = 0, term_29 = ite(guard_1 >= 1, rank_cell_1, term_29) |- ite(guard_1 >= 1, rank_cell_1, term_29) >= 0'}
      - {name: s102, rule: resolution, uses: [s98, s99, s100, s101], valid: 'term_29 = ite(guard_1 >= 1, rank_cell_1, term_29) |- ite(guard_1 >= 1, rank_cell_1, term_29) >= 0'}
      - {name: s103, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_29)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_29) = term_29'}
      - {name: s104, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_29), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_29) >= 0'}
      - {name: s105, rule: resolution, uses: [s92, s94, s97, s102, s103, s96, s104], valid: 'fact_10 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s106, rule: instance, uses: [s105, s70], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_14 / 8388608', 'rank_cell_1', 'rank_1(J)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_16 / 8388608'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, rank_1(J), 0) >= 0 and ((J < 256 -> term_14 / 8388608 >= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_16 / 8388608 <= ite(J < 256, rank_1(J), 0) - ite(J < 256, value_1(J), 1))) and ((not (J < 256) and J < 256 -> ite(J < 256, value_1(J), 1) <= 0) and (not (J < 256) -> ite(J < 256, value_1(J), 1) <= 1))'}
      - {name: s107, rule: lower, uses: [s35, s54, s90, s106], with: ['J < 256', 'ite(J < 256, rank_1(J), 0)'], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) >= ite(J < 256, value_1(J), 1)'}
      - {name: s108, rule: pt-both, uses: [s72, s107], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) = ite(J < 256, value_1(J), 1)'}
      - {name: s109, rule: resolution, valid: 'Draws = 0 and J = 0 |- J = 0'}
      - {name: s110, rule: evaluation, valid: 'J = 0 |- ite(J < 256, reached_1(J), true) and ite(J < 256, value_1(J), 1) = 1'}
      - {name: s111, rule: pt-rewrite, uses: [s108, s109, s110], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s112, rule: preterm, uses: [s111], with: ['pt[while J < 256 do { code_2 }](1)'], valid: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s113, rule: expectation, uses: [s112], with: ['Draws = 0 and J = 0', '1', 'term_1', '-1', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- term_1 - P(true) = 0'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), P(true) = term_1 |- term_1 >= 1'}
      - {name: s115, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s117, rule: resolution, uses: [s2, s3, s8, s113, s114, s115, s116], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1'}
      - {name: s118, rule: dominated, with: ['2^31/8380417', 'Draws = 0 and J = 0', '2^31/8380417', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- converges(2^31/8380417)'}
      - {name: s119, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 8388607 -> fact_13(k) } D <-$ uniform(0, 8388607) { fact_14 }'}
      - {name: s120, rule: quantifier, with: ['forall k. fact_16(k)', '8388607'], valid: 'fact_15 |- not (true and true and not (not (false and (J >= 256 or Draws < J or J < -1)) and not (true and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s121, rule: quantifier, with: ['forall k. fact_16(k)', '0'], valid: 'fact_15 |- not (true and true and not (not (true and (J >= 256 or Draws < J or J < -1)) and not (false and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s122, rule: quantifier, with: ['forall k. fact_17(k)'], valid: 'not (witness[k](not fact_17(k)) >= 0 and not (witness[k](not fact_17(k)) >= 8388608) and not (Draws >= -1 and not (not (witness[k](not fact_17(k)) >= 8380417) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_17(k)) >= 8380417 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- forall k. k < 0 or k >= 8388608 or fact_13(k)'}
      - {name: s123, rule: resolution, uses: [s120, s121, s122], valid: 'Draws >= -1 and fact_15 |- forall k. 0 <= k <= 8388607 -> fact_13(k)'}
      - {name: s124, rule: CONS, uses: [s119, s123], PHL_d: '{ Draws >= -1 and fact_15 } D <-$ uniform(0, 8388607) { fact_14 }'}
      - {name: s125, rule: AS, PHL_d: '{ fact_14 } Draws <- Draws + 1 { fact_18 }'}
      - {name: s126, rule: AS, PHL_d: '{ J < 256 and Draws >= 0 and J >= -1 and Draws > J } J <- J + 1 { fact_19 }'}
      - {name: s127, rule: resolution, valid: 'fact_18 and D < 8380417 |- J < 256 and Draws >= 0 and J >= -1 and Draws > J'}
      - {name: s128, rule: CONS, uses: [s126, s127], PHL_d: '{ fact_18 and D < 8380417 } J <- J + 1 { fact_19 }'}
      - {name: s129, rule: SKIP, PHL_d: '{ fact_19 } skip { fact_19 }'}
      - {name: s130, rule: resolution, valid: 'fact_18 and not (D < 8380417) |- fact_19'}
      - {name: s131, rule: CONS, uses: [s129, s130], PHL_d: '{ fact_18 and not (D < 8380417) } skip { fact_19 }'}
      - {name: s132, rule: IF, uses: [s128, s131], PHL_d: '{ fact_18 } code_1 { fact_19 }'}
      - {name: s133, rule: SEQ, uses: [s125, s132], PHL_d: '{ fact_14 } Draws <- Draws + 1; code_1 { fact_19 }'}
      - {name: s134, rule: SEQ, uses: [s124, s133], PHL_d: '{ Draws >= -1 and fact_15 } code_2 { fact_19 }'}
      - {name: s135, rule: arithmetic, with: ['1', '1'], valid: 'J >= 0 |- J >= -1'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= 0 |- Draws >= -1'}
      - {name: s137, rule: quantifier, with: ['forall k. fact_16(k)'], valid: 'not (witness[k](not fact_16(k)) >= 0 and not (witness[k](not fact_16(k)) >= 8388608) and not (not (not (witness[k](not fact_16(k)) >= 8380417) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_16(k)) >= 8380417 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- fact_15'}
      - {name: s138, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= J |- Draws + 1 >= J'}
      - {name: s139, rule: resolution, uses: [s135, s136, s137, s138], valid: 'fact_19 and J < 256 |- Draws >= -1 and fact_15'}
      - {name: s140, rule: CONS, uses: [s134, s139], PHL_d: '{ fact_19 and J < 256 } code_2 { fact_19 }'}
      - {name: s141, rule: sum, with: ['index_1', '0', '1', 'term_32', '-2147475457/8380417 - Draws + 8388608 * J / 8380417', 'sum[k = 0 .. 8388607](1)', '-8388608/8380417', 'sum[k = 0 .. 8388607]([k >= 8380417])'], valid: 'fact_19 and J < 256 |- term_30 = term_31'}
      - {name: s142, rule: resolution, valid: 'fact_20 and index_1 < 8380417 |- 0 <= index_1 <= 8380416'}
      - {name: s143, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 8380416 |- index_1 <= 8388607'}
      - {name: s144, rule: resolution, uses: [s143], valid: 'fact_21 |- index_1 >= 0 and index_1 < 8388608 and index_1 < 8380417'}
      - {name: s145, rule: congruence, with: ['part_3 * [index_1 >= 8380417]', 'part_3', '[index_1 < 8380417]', '1'], valid: 'fact_20 and index_1 < 8380417 |- [index_1 < 8380417] * [index_1 >= 8380417] = [index_1 >= 8380417]'}
      - {name: s146, rule: reindex, uses: [s142, s144, s145], with: ['index_1', 'term_33', 'sum[k = 0 .. 8380416]([k >= 8380417])', 'index_1', 'index_1'], valid: 'fact_19 and J < 256 |- term_33 = sum[k = 0 .. 8380416]([k >= 8380417])'}
      - {name: s147, rule: resolution, valid: 'fact_20 and index_1 >= 8380417 |- 8380417 <= index_1 <= 8388607'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 8380417 |- index_1 >= 0'}
      - {name: s149, rule: resolution, uses: [s148], valid: 'fact_22 |- index_1 >= 8380417 and index_1 >= 0 and index_1 < 8388608'}
      - {name: s150, rule: congruence, with: ['part_3 * [index_1 >= 8380417]', 'part_3', '[index_1 >= 8380417]', '0'], valid: 'fact_20 and index_1 < 8380417 |- [index_1 >= 8380417] * [index_1 >= 8380417] = 0'}
      - {name: s151, rule: reindex, uses: [s147, s149, s150], with: ['index_1', 'term_34', 'term_35', 'index_1', 'index_1'], valid: 'fact_19 and J < 256 |- term_34 = term_35'}
      - {name: s152, rule: congruence, uses: [s146, s151], with: ['sum[k = 0 .. 8388607]([k >= 8380417]) = part_4 + part_5', 'part_4', 'term_33', 'sum[k = 0 .. 8380416]([k >= 8380417])', 'part_5', 'term_34', 'term_35'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 8388607]([k >= 8380417]) = term_36'}
      - {name: s153, rule: resolution, valid: 'fact_21 |- index_1 < 8380417'}
      - {name: s154, rule: congruence, uses: [s153], with: ['[part_3 = 1]', 'part_3', '[index_1 >= 8380417]', '0'], valid: 'fact_21 |- [index_1 >= 8380417] = 0'}
      - {name: s155, rule: sum, uses: [s154], with: ['index_1', '0', '1', 'sum[k = 0 .. 8380416]([k >= 8380417])', '-1', 'sum[k = 0 .. 8380416](0)'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 8380416]([k >= 8380417]) = 0'}
      - {name: s156, rule: resolution, valid: 'fact_22 |- index_1 >= 8380417'}
      - {name: s157, rule: congruence, uses: [s156], with: ['[part_3 = 1]', 'part_3', '[index_1 >= 8380417]', '1'], valid: 'fact_22 |- [index_1 >= 8380417] = 1'}
      - {name: s158, rule: sum, uses: [s157], with: ['index_1', '0', '1', 'term_35', '-1', 'sum[k = 8380417 .. 8388607](1)'], valid: 'fact_19 and J < 256 |- term_35 = 8191'}
      - {name: s159, rule: congruence, uses: [s155, s158], with: ['part_3 + part_6', 'part_3', 'sum[k = 0 .. 8380416]([k >= 8380417])', '0', 'part_6', 'term_35', '8191'], valid: 'fact_19 and J < 256 |- term_36 = 8191'}
      - {name: s160, rule: congruence, uses: [s152, s159], with: ['sum[k = 0 .. 8388607]([k >= 8380417]) = part_4', 'part_4', 'term_36', '8191'], valid: 'fact_19 and J < 256 |- sum[k = 0 .. 8388607]([k >= 8380417]) = 8191'}
      - {name: s161, rule: congruence, uses: [s160], with: ['18014329798393856/8380417 + 8388608 * Draws - 2^46 * J / 8380417 + 8388608 * part_3 / 8380417', 'part_3', 'sum[k = 0 .. 8388607]([k >= 8380417])', '8191'], valid: 'fact_19 and J < 256 |- term_31 = 8388608 * Draws + 2^54/8380417 - 2^46 * J / 8380417'}
      - {name: s162, rule: congruence, uses: [s141, s161], with: ['term_30 = part_4', 'part_4', '18014329798393856/8380417 + 8388608 * Draws - 2^46 * J / 8380417 + 8388608 * sum[k = 0 .. 8388607]([k >= 8380417]) / 8380417', '2^54/8380417 + 8388608 * Draws - 2^46 * J / 8380417'], valid: 'fact_19 and J < 256 |- term_30 = 8388608 * Draws + 2^54/8380417 - 2^46 * J / 8380417'}
      - {name: s163, rule: congruence, uses: [s162], with: ['1/8388608 * part_4', 'part_4', 'term_32', '2^54/8380417 + 8388608 * Draws - 2^46 * J / 8380417'], valid: 'fact_19 and J < 256 |- term_30 / 8388608 = term_37'}
      - {name: s164, rule: pt-sample, uses: [s163], pt: 'fact_19 and J < 256 |- pt[D <-$ uniform(0, 8388607)](term_38) = term_37'}
      - {name: s165, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_39) = term_38'}
      - {name: s166, rule: pt-assign, pt: '|- pt[J <- J + 1](term_37) = Draws + 2139095040/8380417 - 8388608 * J / 8380417'}
      - {name: s167, rule: pt-skip, pt: '|- pt[skip](term_37) = term_37'}
      - {name: s168, rule: pt-if, uses: [s166, s167], pt: '|- pt[code_1](term_37) = term_39'}
      - {name: s169, rule: pt-seq, uses: [s165, s168], pt: '|- pt[Draws <- Draws + 1; code_1](term_37) = term_38'}
      - {name: s170, rule: pt-seq, uses: [s164, s169], pt: 'fact_19 and J < 256 |- pt[code_2](term_37) = term_37'}
      - {name: s171, rule: arithmetic, with: ['1', '8380417/8191', '1/8191'], valid: 'J <= 256, Draws >= J |- 8380417 * Draws + 2^31 >= 8388608 * J'}
      - {name: s172, rule: resolution, uses: [s171], valid: 'fact_19 |- term_37 >= 0'}
      - {name: s173, rule: upper, uses: [s140, s170, s172], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) <= term_37'}
      - {name: s174, rule: arithmetic, with: ['1', '1'], valid: 'ite(J >= 256, 0, term_40) = 0 |- ite(J >= 256, 0, term_40) >= 0'}
      - {name: s175, rule: definition, with: ['ite(J >= 256, 0, term_40)'], valid: 'J >= 256 |- ite(J >= 256, 0, term_40) = 0'}
      - {name: s176, rule: definition, with: ['ite(J >= 256, 0, term_40)'], valid: 'J < 256 |- ite(J >= 256, 0, term_40) = term_40'}
      - {name: s177, rule: product, with: ['Draws', '-J + 255'], valid: 'Draws >= 0, 255 >= J |- Draws * (-J + 255) >= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '8380417/8388608', '-1/70300033089536', '1', '9223512774334750719/8380417'], valid: 'Draws * (-J + 255) >= 0, 0 > ite(J >= 256, 0, term_40), term_41 = term_42, Draws >= J, 255 >= J |-'}
      - {name: s179, rule: resolution, uses: [s177, s178], valid: 'Draws >= 0, 255 >= J, 0 > ite(J >= 256, 0, term_40), term_41 = term_42, Draws >= J |-'}
      - {name: s180, rule: resolution, uses: [s174, s175, s176, s179], valid: 'fact_19 |- ite(J < 256, term_40, 0) >= 0'}
      - {name: s181, rule: definition, with: ['ite(J >= 255, 0, term_45)'], valid: 'fact_20 and J < 255 |- ite(J >= 255, 0, term_45) = term_45'}
      - {name: s182, rule: definition, with: ['ite(J >= 255, 0, term_45)'], valid: 'fact_20 and J >= 255 |- ite(J >= 255, 0, term_45) = 0'}
      - {name: s183, rule: trichotomy, with: ['J - 255', '0'], valid: 'J >= 255, 255 >= J |- J = 255'}
      - {name: s184, rule: arithmetic, with: ['1', '8380417 * Draws + 9223512774351511553'], valid: '2137006335 * Draws + 2351995757459635446014 >= term_46, J = 255 |-'}
      - {name: s185, rule: resolution, uses: [s183, s184], valid: '2137006335 * Draws + 2351995757459635446014 >= term_46, J >= 255, 255 >= J |-'}
      - {name: s186, rule: trichotomy, with: ['term_47', '-2351995757459635446015'], valid: '|- term_47 < -2351995757459635446015, 2137006335 * Draws + 2351995757459635446015 = term_46, term_47 > -2351995757459635446015'}
      - {name: s187, rule: arithmetic, with: ['1', '-(8380417 * Draws) - 9223512774351511553'], valid: 'term_46 >= 2137006335 * Draws + 2351995757459635446016, J = 255 |-'}
      - {name: s188, rule: resolution, uses: [s183, s187], valid: 'term_46 >= 2137006335 * Draws + 2351995757459635446016, J >= 255, 255 >= J |-'}
      - {name: s189, rule: resolution, uses: [s185, s186, s188], valid: 'fact_20 and J >= 255 |- 2137006335 * Draws + 2351995757459635446015 = term_46'}
      - {name: s190, rule: congruence, uses: [s182, s189], with: ['ite(J >= 255, 0, term_45) = part_4', 'part_4', '0', 'term_48'], valid: 'fact_20 and J >= 255 |- ite(J >= 255, 0, term_45) = term_45'}
      - {name: s191, rule: resolution, uses: [s181, s190], valid: 'fact_20 |- ite(J >= 255, 0, term_45) = term_45'}
      - {name: s192, rule: resolution, valid: 'fact_20 |- J < 256'}
      - {name: s193, rule: congruence, uses: [s191, s192], with: ['part_4 + [index_1 >= 8380417] * ite(part_6 = 1, 0, term_49) - [index_1 >= 8380417] * part_4', 'part_4', 'ite(J >= 255, 0, term_45)', 'term_48', 'part_6', '[J >= 256]', '0'], valid: 'fact_20 |- ite(J >= 255, 0, term_45) + [index_1 >= 8380417] * ite(J >= 256, 0, term_49) - [index_1 >= 8380417] * ite(J >= 255, 0, term_45) = 2139095040 * Draws / 8380417 + 77372433047027284625588224 * [index_1 >= 8380417] / 70231389093889 + 8388608 * Draws * [index_1 >= 8380417] / 8380417 + term_43 - term_44 - 8388608 * Draws * J / 8380417'}
      - {name: s194, rule: sum, uses: [s193], with: ['index_1', '0', '1', 'term_52', '-1', 'term_53'], valid: 'fact_19 and J < 256 |- term_50 = term_51'}
      - {name: s195, rule: sum, with: ['index_1', '0', '1', 'term_53', '-19729970426991957579524997120/70231389093889 - 2139095040 * Draws / 8380417 + term_44 + 8388608 * Draws * J / 8380417', 'sum[k = 0 .. 8388607](1)', '-77372433047027284625588224/70231389093889 - 8388608 * Draws / 8380417', 'sum[k = 0 .. 8388607]([k >= 8380417])'], valid: 'fact_19 and J < 256 |- term_51 = term_57'}
      - {name: s196, rule: congruence, uses: [s160], with: ['term_55 + 17944029765304320 * Draws / 8380417 - term_56 + 77372433047027284625588224 * part_3 / 70231389093889 - 2^46 * Draws * J / 8380417 + 8388608 * Draws * part_3 / 8380417', 'part_3', 'sum[k = 0 .. 8388607]([k >= 8380417])', '8191'], valid: 'fact_19 and J < 256 |- term_57 = term_58'}
      - {name: s197, rule: congruence, uses: [s195, s196], with: ['term_51 = part_4', 'part_4', 'term_55 + 17944029765304320 * Draws / 8380417 - term_56 + term_54 - 2^46 * Draws * J / 8380417 + 8388608 * Draws * sum[k = 0 .. 8388607]([k >= 8380417]) / 8380417', 'term_59'], valid: 'fact_19 and J < 256 |- term_51 = term_58'}
      - {name: s198, rule: congruence, uses: [s194, s197], with: ['term_50 = part_4', 'part_4', 'term_53', 'term_59'], valid: 'fact_19 and J < 256 |- term_50 = term_58'}
      - {name: s199, rule: congruence, uses: [s198], with: ['1/8388608 * part_4', 'part_4', 'term_52', 'term_59'], valid: 'fact_19 and J < 256 |- term_50 / 8388608 = term_60'}
      - {name: s200, rule: pt-sample, uses: [s199], pt: 'fact_19 and J < 256 |- pt[D <-$ uniform(0, 8388607)](term_61) = term_60'}
      - {name: s201, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_63) = term_61'}
      - {name: s202, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, term_40, 0)) = term_62'}
      - {name: s203, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, term_40, 0)) = ite(J >= 256, 0, term_40)'}
      - {name: s204, rule: pt-if, uses: [s202, s203], pt: '|- pt[code_1](ite(J < 256, term_40, 0)) = term_63'}
      - {name: s205, rule: pt-seq, uses: [s201, s204], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, term_40, 0)) = term_61'}
      - {name: s206, rule: pt-seq, uses: [s200, s205], pt: 'fact_19 and J < 256 |- pt[code_2](ite(J < 256, term_40, 0)) = term_60'}
      - {name: s207, rule: arithmetic, with: ['140600066179072', '-1', '1'], valid: 'J >= 0, term_41 = term_42 |- 17996808470921216 * Draws + 19730045976803089101227048959 <= 77372433047097584658677760 * J + 70300033089536 * Draws * J + 70231389093889 * ite(J >= 256, 0, term_40)'}
      - {name: s208, rule: resolution, uses: [s176, s207], valid: 'fact_19 and J < 256 |- term_60 <= ite(J < 256, term_40, 0) - term_37'}
      - {name: s209, rule: lower, uses: [s140, s180, s170, s206, s208], with: ['J < 256', 'ite(J < 256, term_40, 0)'], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) >= term_37'}
      - {name: s210, rule: pt-both, uses: [s173, s209], pt: 'fact_19 |- pt[while J < 256 do { code_2 }](Draws) = term_37'}
      - {name: s211, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 256'}
      - {name: s212, rule: arithmetic, with: ['1', '1'], valid: 'Draws = 0 |- Draws >= 0'}
      - {name: s213, rule: arithmetic, with: ['1', '1'], valid: 'J = 0 |- J >= 0'}
      - {name: s214, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Draws = 0, J = 0 |- Draws >= J'}
      - {name: s215, rule: resolution, uses: [s211, s212, s213, s214], valid: 'Draws = 0 and J = 0 |- fact_19'}
      - {name: s216, rule: congruence, with: ['2^31/8380417 + Draws - 8388608 * J / 8380417', 'Draws', 'Draws', '0', 'J', 'J', '0'], valid: 'Draws = 0, J = 0 |- term_37 = 2^31/8380417'}
      - {name: s217, rule: pt-rewrite, uses: [s210, s215, s216], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](Draws) = 2^31/8380417'}
      - {name: s218, rule: PAS, PHL_d: '{ fact_24 } D <-$ uniform(0, 8388607) { fact_25 }'}
      - {name: s219, rule: quantifier, with: ['fact_30', '8388607'], valid: 'fact_27 |- not (true and true and not (not (false and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (true and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s220, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 8388608) and not (Draws >= -1 and fact_28(k) and fact_29(k)))'], valid: 'not (term_64 >= 0 and not (term_64 >= 8388608) and not (Draws >= -1 and not (not (term_64 >= 8380417) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_64 >= 0)))) and not (term_64 >= 8380417 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_64 >= 8388608))))) |- forall k. k < 0 or k >= 8388608 or Draws >= -1 and fact_23(k) and fact_26(k)'}
      - {name: s221, rule: quantifier, with: ['fact_30', '0'], valid: 'fact_27 |- not (true and true and not (not (true and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (false and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s222, rule: resolution, uses: [s219, s220, s221], valid: 'Draws >= -1 and fact_27 |- fact_24'}
      - {name: s223, rule: CONS, uses: [s218, s222], PHL_d: '{ Draws >= -1 and fact_27 } D <-$ uniform(0, 8388607) { fact_25 }'}
      - {name: s224, rule: AS, PHL_d: '{ fact_25 } Draws <- Draws + 1 { fact_31 }'}
      - {name: s225, rule: AS, PHL_d: '{ fact_32 } J <- J + 1 { fact_33 }'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'D <= 8380416 |- D <= 8388607'}
      - {name: s227, rule: resolution, uses: [s226], valid: 'fact_31 and D < 8380417 |- fact_32'}
      - {name: s228, rule: CONS, uses: [s225, s227], PHL_d: '{ fact_31 and D < 8380417 } J <- J + 1 { fact_33 }'}
      - {name: s229, rule: SKIP, PHL_d: '{ fact_33 } skip { fact_33 }'}
      - {name: s230, rule: arithmetic, with: ['1', '1'], valid: 'D >= 8380417 |- D >= 0'}
      - {name: s231, rule: resolution, uses: [s230], valid: 'fact_31 and not (D < 8380417) |- fact_33'}
      - {name: s232, rule: CONS, uses: [s229, s231], PHL_d: '{ fact_31 and not (D < 8380417) } skip { fact_33 }'}
      - {name: s233, rule: IF, uses: [s228, s232], PHL_d: '{ fact_31 } code_1 { fact_33 }'}
      - {name: s234, rule: SEQ, uses: [s224, s233], PHL_d: '{ fact_25 } Draws <- Draws + 1; code_1 { fact_33 }'}
      - {name: s235, rule: SEQ, uses: [s223, s234], PHL_d: '{ Draws >= -1 and fact_27 } code_2 { fact_33 }'}
      - {name: s236, rule: quantifier, with: ['fact_30'], valid: 'not (term_65 >= 0 and not (term_65 >= 8388608) and not (not (not (term_65 >= 8380417) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_65 >= 0)))) and not (term_65 >= 8380417 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_65 >= 8388608))))) |- fact_27'}
      - {name: s237, rule: resolution, uses: [s135, s136, s236, s138], valid: 'fact_33 and J < 256 |- Draws >= -1 and fact_27'}
      - {name: s238, rule: CONS, uses: [s235, s237], PHL_d: '{ fact_33 and J < 256 } code_2 { fact_33 }'}
      - {name: s239, rule: WHILE, uses: [s238], PHL_d: '{ fact_33 } while J < 256 do { code_2 } { fact_33 and not (J < 256) }'}
      - {name: s240, rule: trichotomy, with: ['J', '256'], valid: '|- J < 256, J = 256, J > 256'}
      - {name: s241, rule: resolution, uses: [s240], valid: 'fact_33 and not (J < 256) |- fact_34'}
      - {name: s242, rule: CONS, uses: [s239, s241], PHL_d: '{ fact_33 } while J < 256 do { code_2 } { fact_34 }'}
      - {name: s243, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 255'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'J >= 257 |- J >= 256'}
      - {name: s245, rule: resolution, uses: [s243, s244, s212, s213, s214], valid: 'Draws = 0 and J = 0 |- fact_33'}
      - {name: s246, rule: CONS, uses: [s242, s245], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { fact_34 }'}
      - {name: s247, rule: CONS, uses: [s246], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { Draws >= 0 }'}
      - {name: s248, rule: mean, uses: [s217, s247], valid: 'P(Draws != 0 or J != 0) = 0, converges(2^31/8380417) |- fact_1 and term_2 = E(2^31/8380417)'}
      - {name: s249, rule: expectation, with: ['true', '2^31/8380417', 'P(true)', '-1', 'E(2^31/8380417)'], valid: 'converges(2^31/8380417) |- 2^31 * P(true) / 8380417 - E(2^31/8380417) = 0'}
      - {name: s250, rule: arithmetic, with: ['2^31/8380417', '2^31/8380417', '1', '-1/8380417', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), term_2 = E(2^31/8380417), 2^31 * P(true) = 8380417 * E(2^31/8380417) |- term_2 >= 2^31/8380417'}
      - {name: s251, rule: trichotomy, with: ['term_2', '2^31/8380417'], valid: '|- term_2 < 2^31/8380417, term_2 = 2^31/8380417, term_2 > 2^31/8380417'}
      - {name: s252, rule: arithmetic, with: ['1', '-8380417/2^31', '1/2^31', '8380417/2^31'], valid: 'P(true) <= 1, term_2 = E(2^31/8380417), 2^31 * P(true) = 8380417 * E(2^31/8380417) |- term_2 <= 2^31/8380417'}
      - {name: s253, rule: resolution, uses: [s2, s3, s8, s118, s248, s249, s250, s251, s252], valid: 'P(Draws = 0 and J = 0) = 1 |- term_2 = 2^31/8380417'}
      - {name: s254, rule: resolution, uses: [s117, s253], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1 and term_2 = 2^31/8380417'}
      - {name: s255, rule: resolution, uses: [s8, s248, s118], valid: 'P(Draws = 0 and J = 0) = 1 |- fact_1'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'P(Draws = 0 and J = 0) = 1 |- (term_1 = 1 and term_2 = 2^31/8380417) and fact_1'}
      - {name: s257, rule: CONS, uses: [s1, s256], PHL: '{ P(Draws = 0 and J = 0) = 1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 2^31/8380417) and converges(Draws) }'}
  # needs phl-certificate/2 for the rule 'dominated'
  - name: rej_bounded_poly_draws_2
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Draws: '0', J: '0'}}
    tables:
      - name: reached_1
        keys: [J]
        columns:
          - {name: value_1, sort: real, formula: 'sum[k = 0 .. 15](ite(k < 15, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))) / 16'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + sum[k = 0 .. 15](ite(k < 15, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))) / 16'}
        rows: |
          0 1 769
          1 1 766
          2 1 763
          3 1 760
          4 1 757
          5 1 754
          6 1 751
          7 1 748
          8 1 745
          9 1 742
          10 1 739
          11 1 736
          12 1 733
          13 1 730
          14 1 727
          15 1 724
          16 1 721
          17 1 718
          18 1 715
          19 1 712
          20 1 709
          21 1 706
          22 1 703
          23 1 700
          24 1 697
          25 1 694
          26 1 691
          27 1 688
          28 1 685
          29 1 682
          30 1 679
          31 1 676
          32 1 673
          33 1 670
          34 1 667
          35 1 664
          36 1 661
          37 1 658
          38 1 655
          39 1 652
          40 1 649
          41 1 646
          42 1 643
          43 1 640
          44 1 637
          45 1 634
          46 1 631
          47 1 628
          48 1 625
          49 1 622
          50 1 619
          51 1 616
          52 1 613
          53 1 610
          54 1 607
          55 1 604
          56 1 601
          57 1 598
          58 1 595
          59 1 592
          60 1 589
          61 1 586
          62 1 583
          63 1 580
          64 1 577
          65 1 574
          66 1 571
          67 1 568
          68 1 565
          69 1 562
          70 1 559
          71 1 556
          72 1 553
          73 1 550
          74 1 547
          75 1 544
          76 1 541
          77 1 538
          78 1 535
          79 1 532
          80 1 529
          81 1 526
          82 1 523
          83 1 520
          84 1 517
          85 1 514
          86 1 511
          87 1 508
          88 1 505
          89 1 502
          90 1 499
          91 1 496
          92 1 493
          93 1 490
          94 1 487
          95 1 484
          96 1 481
          97 1 478
          98 1 475
          99 1 472
          100 1 469
          101 1 466
          102 1 463
          103 1 460
          104 1 457
          105 1 454
          106 1 451
          107 1 448
          108 1 445
          109 1 442
          110 1 439
          111 1 436
          112 1 433
          113 1 430
          114 1 427
          115 1 424
          116 1 421
          117 1 418
          118 1 415
          119 1 412
          120 1 409
          121 1 406
          122 1 403
          123 1 400
          124 1 397
          125 1 394
          126 1 391
          127 1 388
          128 1 385
          129 1 382
          130 1 379
          131 1 376
          132 1 373
          133 1 370
          134 1 367
          135 1 364
          136 1 361
          137 1 358
          138 1 355
          139 1 352
          140 1 349
          141 1 346
          142 1 343
          143 1 340
          144 1 337
          145 1 334
          146 1 331
          147 1 328
          148 1 325
          149 1 322
          150 1 319
          151 1 316
          152 1 313
          153 1 310
          154 1 307
          155 1 304
          156 1 301
          157 1 298
          158 1 295
          159 1 292
          160 1 289
          161 1 286
          162 1 283
          163 1 280
          164 1 277
          165 1 274
          166 1 271
          167 1 268
          168 1 265
          169 1 262
          170 1 259
          171 1 256
          172 1 253
          173 1 250
          174 1 247
          175 1 244
          176 1 241
          177 1 238
          178 1 235
          179 1 232
          180 1 229
          181 1 226
          182 1 223
          183 1 220
          184 1 217
          185 1 214
          186 1 211
          187 1 208
          188 1 205
          189 1 202
          190 1 199
          191 1 196
          192 1 193
          193 1 190
          194 1 187
          195 1 184
          196 1 181
          197 1 178
          198 1 175
          199 1 172
          200 1 169
          201 1 166
          202 1 163
          203 1 160
          204 1 157
          205 1 154
          206 1 151
          207 1 148
          208 1 145
          209 1 142
          210 1 139
          211 1 136
          212 1 133
          213 1 130
          214 1 127
          215 1 124
          216 1 121
          217 1 118
          218 1 115
          219 1 112
          220 1 109
          221 1 106
          222 1 103
          223 1 100
          224 1 97
          225 1 94
          226 1 91
          227 1 88
          228 1 85
          229 1 82
          230 1 79
          231 1 76
          232 1 73
          233 1 70
          234 1 67
          235 1 64
          236 1 61
          237 1 58
          238 1 55
          239 1 52
          240 1 49
          241 1 46
          242 1 43
          243 1 40
          244 1 37
          245 1 34
          246 1 31
          247 1 28
          248 1 25
          249 1 22
          250 1 19
          251 1 16
          252 1 13
          253 1 10
          254 1 7
          255 1 4
    definitions: |
      logical guard_1, in_table_1, after_1, index_1, part_1, part_3;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1, part_2;
      program code_1 { if D < 15 then { J <- J + 1 } }
      program code_2 { D <-$ uniform(0, 15); Draws <- Draws + 1; code_1 }
      def term_1 = pt[while J < 256 do { code_2 }](P(true));
      def term_2 = pt[while J < 256 do { code_2 }](E(Draws));
      def fact_1 = pt[while J < 256 do { code_2 }](converges(Draws));
      def fact_2 = ite(J + 1 < 256, reached_1(J + 1), true);
      def fact_3 = forall k. 0 <= k <= 15 -> ite(k < 15, fact_2, ite(J < 256, reached_1(J), true));
      def fact_4 = ite(D < 15, fact_2, ite(J < 256, reached_1(J), true));
      def term_3 = ite(D < 15, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def term_4 = sum[k = 0 .. 15](ite(k < 15, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))) / 16;
      def fact_5 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_6 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_5 = sum[k = 0 .. 15](ite(k < 15, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))) / 16;
      def term_6 = ite(D < 15, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_7 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_7(k) = Draws >= -1 and (k >= 15 or J < 256 and Draws >= J and J >= -1) and (k < 15 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_8 = Draws >= -1 and (D >= 15 or J < 256 and Draws >= J and J >= -1) and (D < 15 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_9 = forall k. k < 0 or k >= 16 or (k >= 15 or J < 256 and Draws >= J and J >= -1) and (k < 15 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_10(k) = not (k >= 0 and not (k >= 16) and not (not (not (k >= 15) and (J >= 256 or Draws < J or J < -1)) and not (k >= 15 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_11(k) = not (k >= 0 and not (k >= 16) and not (Draws >= -1 and not (not (k >= 15) and (J >= 256 or Draws < J or J < -1)) and not (k >= 15 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_12 = Draws >= 0 and (D >= 15 or J < 256 and J >= -1 and Draws > J) and (D < 15 or J >= 0 and J < 257 and Draws >= J);
      def fact_13 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J;
      def term_8 = sum[k = 0 .. 15](Draws + 16 * [k >= 15] / 15 + 273 - 16 * J / 15);
      def term_9 = 16 * Draws + 16 * sum[k = 0 .. 15]([k >= 15]) / 15 + 4368 - 256 * J / 15;
      def term_10 = Draws + 16 * [D >= 15] / 15 + 273 - 16 * J / 15;
      def term_11 = 4096 * Draws / 15 + 72058693549555712/225 - 281479271677952 * J / 225 - 16 * Draws * J / 15;
      def term_12 = 281479271677952 * J + 240 * Draws * J + 225 * ite(J >= 256, 0, term_11);
      def fact_14 = (fact_13 and J < 256) and 0 <= index_1 <= 15;
      def term_13 = 272 * Draws + 4785147618529264/15 - 281479271678192 * J / 225 - 16 * Draws * J / 15;
      def term_14 = 3825 * Draws - 17592454479887 * J - 15 * Draws * J;
      def term_15 = 4785147618529264/15 + 272 * Draws - 281479271678192 * J / 225 - 16 * Draws * J / 15;
      def term_16 = 4096 * Draws / 15 + 72058693549617152/225 - 281479271678192 * J / 225 - 16 * Draws * J / 15;
      def term_17 = sum[k = 0 .. 15](ite(J >= 255, 0, term_13) + [k >= 15] * ite(J >= 256, 0, term_16) - [k >= 15] * ite(J >= 255, 0, term_13));
      def term_18 = sum[k = 0 .. 15](272 * Draws + 281479271678192 * [k >= 15] / 225 + 16 * Draws * [k >= 15] / 15 + 4785147618529264/15 - 281479271678192 * J / 225 - 16 * Draws * J / 15);
      def term_19 = sum[k = 0 .. 15](ite(J >= 255, 0, term_13) + [k >= 15] * ite(J >= 256, 0, term_16) + -1 * [k >= 15] * ite(J >= 255, 0, term_13));
      def term_20 = sum[k = 0 .. 15](4785147618529264/15 + 272 * Draws - 281479271678192 * J / 225 + 281479271678192/225 * [k >= 15] - 16 * Draws * J / 15 + 16/15 * Draws * [k >= 15]);
      def term_21 = 4352 * Draws + 281479271678192 * sum[k = 0 .. 15]([k >= 15]) / 225 + 16 * Draws * sum[k = 0 .. 15]([k >= 15]) / 15 + 76562361896468224/15 - 4503668346851072 * J / 225 - 256 * Draws * J / 15;
      def term_22 = 65296 * Draws / 15 + 1148716907718701552/225 - 4503668346851072 * J / 225 - 256 * Draws * J / 15;
      def term_23 = 1148716907718701552/225 + 65296 * Draws / 15 - 4503668346851072 * J / 225 - 256 * Draws * J / 15;
      def term_24 = 4081 * Draws / 15 + 71794806732418847/225 - 281479271678192 * J / 225 - 16 * Draws * J / 15;
      def term_25 = ite(J >= 255, 0, term_13) + [D >= 15] * ite(J >= 256, 0, term_16) - [D >= 15] * ite(J >= 255, 0, term_13);
      def term_26 = ite(J >= 255, 0, 272 * Draws + 4785147618525184/15 - 281479271677952 * J / 225 - 16 * Draws * J / 15);
      def term_27 = term_26 + [D >= 15] * ite(J >= 256, 0, term_11) - [D >= 15] * term_26;
      def fact_15(k) = k >= 15 or J < 256 and Draws >= J and J >= -1 and (J < 255 or k >= 0);
      def fact_16 = forall k. 0 <= k <= 15 -> Draws >= -1 and fact_15(k) and (k < 15 or J >= 0 and J < 257 and (J < 256 or k < 16) and Draws + 1 >= J);
      def fact_17 = Draws >= -1 and (D >= 15 or J < 256 and Draws >= J and J >= -1 and (J < 255 or D >= 0)) and (D < 15 or J >= 0 and J < 257 and (J < 256 or D < 16) and Draws + 1 >= J);
      def fact_18 = forall k. k < 0 or k >= 16 or fact_15(k) and (k < 15 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 16));
      def fact_19(k) = not (not (k >= 15) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (k >= 0))));
      def fact_20(k) = not (k >= 15 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and k >= 16)));
      def fact_21 = forall k. not (k >= 0 and not (k >= 16) and not (fact_19(k) and fact_20(k)));
      def term_28 = witness[k](not (not (k >= 0 and not (k >= 16) and not (Draws >= -1 and fact_19(k) and fact_20(k)))));
      def fact_22 = Draws >= 0 and (D >= 15 or J < 256 and J >= -1 and Draws > J and (J < 255 or D >= 0)) and (D < 15 or J >= 0 and J < 257 and Draws >= J and (J < 256 or D < 16));
      def fact_23 = J < 256 and Draws >= 0 and J >= -1 and Draws > J and (J < 255 or D >= 0) and (J < 255 or D < 16);
      def fact_24 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J and (J < 256 or D >= 0) and (J < 256 or D < 16);
      def term_29 = witness[k](not (not (k >= 0 and not (k >= 16) and not (fact_19(k) and fact_20(k)))));
      def fact_25 = Draws >= 0 and J = 256 and Draws >= J and D >= 0 and D < 16;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ (term_1 = 1 and term_2 = 4096/15) and fact_1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 4096/15) and converges(Draws) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) >= P(Draws = 0 and J = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Draws != 0 or J != 0)'], valid: '|- P(Draws != 0 or J != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Draws != 0 or J != 0)', '0'], valid: '|- P(Draws != 0 or J != 0) < 0, P(Draws != 0 or J != 0) = 0, P(Draws != 0 or J != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Draws != 0 or J != 0)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) - P(Draws = 0 and J = 0) - P(Draws != 0 or J != 0) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) + P(Draws != 0 or J != 0) = P(true) |- P(Draws != 0 or J != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Draws = 0 and J = 0) = 1 |- P(Draws != 0 or J != 0) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_3 } D <-$ uniform(0, 15) { fact_4 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_4 } Draws <- Draws + 1 { fact_4 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_2 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ fact_4 and D < 15 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s13, rule: SKIP, PHL_d: '{ ite(J < 256, reached_1(J), true) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ fact_4 and not (D < 15) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s15, rule: IF, uses: [s12, s14], PHL_d: '{ fact_4 } code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s16, rule: SEQ, uses: [s10, s15], PHL_d: '{ fact_4 } Draws <- Draws + 1; code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s17, rule: SEQ, uses: [s9, s16], PHL_d: '{ fact_3 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s18, rule: evaluation, valid: 'reached_1(J) |- fact_3'}
      - {name: s19, rule: CONS, uses: [s17, s18], PHL_d: '{ ite(J < 256, reached_1(J), true) and J < 256 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s20, rule: pt-sample, pt: '|- pt[D <-$ uniform(0, 15)](term_3) = term_4'}
      - {name: s21, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_3) = term_3'}
      - {name: s22, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, value_1(J), 1)) = ite(J + 1 < 256, value_1(J + 1), 1)'}
      - {name: s23, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, value_1(J), 1)) = ite(J < 256, value_1(J), 1)'}
      - {name: s24, rule: pt-if, uses: [s22, s23], pt: '|- pt[code_1](ite(J < 256, value_1(J), 1)) = term_3'}
      - {name: s25, rule: pt-seq, uses: [s21, s24], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, value_1(J), 1)) = term_3'}
      - {name: s26, rule: pt-seq, uses: [s20, s25], pt: '|- pt[code_2](ite(J < 256, value_1(J), 1)) = term_4'}
      - {name: s27, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s28, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s30, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s31, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s32, rule: resolution, uses: [s30, s31], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s34, rule: resolution, uses: [s33], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s36, rule: resolution, uses: [s29, s32, s34, s35], valid: 'fact_6 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s37, rule: evaluation, valid: 'reached_1(J) |- value_1(J) = term_4'}
      - {name: s38, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 1 + term_5'}
      - {name: s39, rule: evaluation, valid: 'reached_1(J) |- value_1(J) >= 0'}
      - {name: s40, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 0'}
      - {name: s41, rule: evaluation, valid: 'reached_1(J) |- value_1(J) <= 1'}
      - {name: s42, rule: resolution, uses: [s37, s38, s39, s40, s41], valid: '|- reached_1(J) -> value_1(J) = term_4 and rank_1(J) >= 1 + term_5 and value_1(J) >= 0 and rank_1(J) >= 0 and value_1(J) <= 1'}
      - {name: s43, rule: instance, uses: [s36, s42], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(J)', 'next_rank_1', 'term_5'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, value_1(J), 1) >= 0 and (not (J < 256) -> 1 <= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_4 <= ite(J < 256, value_1(J), 1))'}
      - {name: s44, rule: upper, uses: [s19, s26, s43], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) <= ite(J < 256, value_1(J), 1)'}
      - {name: s45, rule: pt-sample, pt: '|- pt[D <-$ uniform(0, 15)](term_6) = term_5'}
      - {name: s46, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_6) = term_6'}
      - {name: s47, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, rank_1(J), 0)) = ite(J + 1 < 256, rank_1(J + 1), 0)'}
      - {name: s48, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, rank_1(J), 0)) = ite(J < 256, rank_1(J), 0)'}
      - {name: s49, rule: pt-if, uses: [s47, s48], pt: '|- pt[code_1](ite(J < 256, rank_1(J), 0)) = term_6'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, rank_1(J), 0)) = term_6'}
      - {name: s51, rule: pt-seq, uses: [s45, s50], pt: '|- pt[code_2](ite(J < 256, rank_1(J), 0)) = term_5'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s53, rule: resolution, uses: [s52, s31], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s55, rule: resolution, uses: [s54, s28], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_7)'}
      - {name: s57, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = rank_cell_1'}
      - {name: s58, rule: resolution, uses: [s56, s57], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_7) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s59, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_7, rank_at_exit_1 > 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s60, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 > 0 |- term_7 = rank_at_exit_1'}
      - {name: s61, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 <= 0 |- term_7 = 0'}
      - {name: s62, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_7 = 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s63, rule: resolution, uses: [s59, s60, s61, s62], valid: 'term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s64, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = term_7'}
      - {name: s65, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s66, rule: resolution, uses: [s53, s55, s58, s63, s64, s57, s65], valid: 'fact_6 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s67, rule: instance, uses: [s66, s42], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(J)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_5'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, rank_1(J), 0) >= 0 and ((J < 256 -> term_4 >= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_5 <= ite(J < 256, rank_1(J), 0) - ite(J < 256, value_1(J), 1))) and ((not (J < 256) and J < 256 -> ite(J < 256, value_1(J), 1) <= 0) and (not (J < 256) -> ite(J < 256, value_1(J), 1) <= 1))'}
      - {name: s68, rule: lower, uses: [s19, s26, s51, s67], with: ['J < 256', 'ite(J < 256, rank_1(J), 0)'], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) >= ite(J < 256, value_1(J), 1)'}
      - {name: s69, rule: pt-both, uses: [s44, s68], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) = ite(J < 256, value_1(J), 1)'}
      - {name: s70, rule: resolution, valid: 'Draws = 0 and J = 0 |- J = 0'}
      - {name: s71, rule: evaluation, valid: 'J = 0 |- ite(J < 256, reached_1(J), true) and ite(J < 256, value_1(J), 1) = 1'}
      - {name: s72, rule: pt-rewrite, uses: [s69, s70, s71], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s73, rule: preterm, uses: [s72], with: ['pt[while J < 256 do { code_2 }](1)'], valid: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s74, rule: expectation, uses: [s73], with: ['Draws = 0 and J = 0', '1', 'term_1', '-1', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- term_1 - P(true) = 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), P(true) = term_1 |- term_1 >= 1'}
      - {name: s76, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s78, rule: resolution, uses: [s2, s3, s8, s74, s75, s76, s77], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1'}
      - {name: s79, rule: dominated, with: ['4096/15', 'Draws = 0 and J = 0', '4096/15', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- converges(4096/15)'}
      - {name: s80, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 15 -> fact_7(k) } D <-$ uniform(0, 15) { fact_8 }'}
      - {name: s81, rule: quantifier, with: ['forall k. fact_10(k)', '15'], valid: 'fact_9 |- not (true and true and not (not (false and (J >= 256 or Draws < J or J < -1)) and not (true and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s82, rule: quantifier, with: ['forall k. fact_10(k)', '0'], valid: 'fact_9 |- not (true and true and not (not (true and (J >= 256 or Draws < J or J < -1)) and not (false and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s83, rule: quantifier, with: ['forall k. fact_11(k)'], valid: 'not (witness[k](not fact_11(k)) >= 0 and not (witness[k](not fact_11(k)) >= 16) and not (Draws >= -1 and not (not (witness[k](not fact_11(k)) >= 15) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_11(k)) >= 15 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- forall k. k < 0 or k >= 16 or fact_7(k)'}
      - {name: s84, rule: resolution, uses: [s81, s82, s83], valid: 'Draws >= -1 and fact_9 |- forall k. 0 <= k <= 15 -> fact_7(k)'}
      - {name: s85, rule: CONS, uses: [s80, s84], PHL_d: '{ Draws >= -1 and fact_9 } D <-$ uniform(0, 15) { fact_8 }'}
      - {name: s86, rule: AS, PHL_d: '{ fact_8 } Draws <- Draws + 1 { fact_12 }'}
      - {name: s87, rule: AS, PHL_d: '{ J < 256 and Draws >= 0 and J >= -1 and Draws > J } J <- J + 1 { fact_13 }'}
      - {name: s88, rule: resolution, valid: 'fact_12 and D < 15 |- J < 256 and Draws >= 0 and J >= -1 and Draws > J'}
      - {name: s89, rule: CONS, uses: [s87, s88], PHL_d: '{ fact_12 and D < 15 } J <- J + 1 { fact_13 }'}
      - {name: s90, rule: SKIP, PHL_d: '{ fact_13 } skip { fact_13 }'}
      - {name: s91, rule: resolution, valid: 'fact_12 and not (D < 15) |- fact_13'}
      - {name: s92, rule: CONS, uses: [s90, s91], PHL_d: '{ fact_12 and not (D < 15) } skip { fact_13 }'}
      - {name: s93, rule: IF, uses: [s89, s92], PHL_d: '{ fact_12 } code_1 { fact_13 }'}
      - {name: s94, rule: SEQ, uses: [s86, s93], PHL_d: '{ fact_8 } Draws <- Draws + 1; code_1 { fact_13 }'}
      - {name: s95, rule: SEQ, uses: [s85, s94], PHL_d: '{ Draws >= -1 and fact_9 } code_2 { fact_13 }'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'J >= 0 |- J >= -1'}
      - {name: s97, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= 0 |- Draws >= -1'}
      - {name: s98, rule: quantifier, with: ['forall k. fact_10(k)'], valid: 'not (witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) >= 16) and not (not (not (witness[k](not fact_10(k)) >= 15) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_10(k)) >= 15 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- fact_9'}
      - {name: s99, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= J |- Draws + 1 >= J'}
      - {name: s100, rule: resolution, uses: [s96, s97, s98, s99], valid: 'fact_13 and J < 256 |- Draws >= -1 and fact_9'}
      - {name: s101, rule: CONS, uses: [s95, s100], PHL_d: '{ fact_13 and J < 256 } code_2 { fact_13 }'}
      - {name: s102, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 15](273 + Draws - 16 * J / 15 + 16/15 * [k >= 15])', '-273 - Draws + 16 * J / 15', 'sum[k = 0 .. 15](1)', '-16/15', 'sum[k = 0 .. 15]([k >= 15])'], valid: 'fact_13 and J < 256 |- term_8 = term_9'}
      - {name: s103, rule: evaluation, valid: '|- sum[k = 0 .. 15]([k >= 15]) = 1'}
      - {name: s104, rule: congruence, uses: [s103], with: ['4368 + 16 * Draws - 256 * J / 15 + 16 * part_1 / 15', 'part_1', 'sum[k = 0 .. 15]([k >= 15])', '1'], valid: 'fact_13 and J < 256 |- term_9 = 16 * Draws + 65536/15 - 256 * J / 15'}
      - {name: s105, rule: congruence, uses: [s102, s104], with: ['term_8 = part_2', 'part_2', '4368 + 16 * Draws - 256 * J / 15 + 16 * sum[k = 0 .. 15]([k >= 15]) / 15', '65536/15 + 16 * Draws - 256 * J / 15'], valid: 'fact_13 and J < 256 |- term_8 = 16 * Draws + 65536/15 - 256 * J / 15'}
      - {name: s106, rule: congruence, uses: [s105], with: ['1/16 * part_2', 'part_2', 'sum[k = 0 .. 15](273 + Draws - 16 * J / 15 + 16/15 * [k >= 15])', '65536/15 + 16 * Draws - 256 * J / 15'], valid: 'fact_13 and J < 256 |- term_8 / 16 = Draws + 4096/15 - 16 * J / 15'}
      - {name: s107, rule: pt-sample, uses: [s106], pt: 'fact_13 and J < 256 |- pt[D <-$ uniform(0, 15)](term_10) = Draws + 4096/15 - 16 * J / 15'}
      - {name: s108, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](Draws + 16 * [D >= 15] / 15 + 272 - 16 * J / 15) = term_10'}
      - {name: s109, rule: pt-assign, pt: '|- pt[J <- J + 1](Draws + 4096/15 - 16 * J / 15) = Draws + 272 - 16 * J / 15'}
      - {name: s110, rule: pt-skip, pt: '|- pt[skip](Draws + 4096/15 - 16 * J / 15) = Draws + 4096/15 - 16 * J / 15'}
      - {name: s111, rule: pt-if, uses: [s109, s110], pt: '|- pt[code_1](Draws + 4096/15 - 16 * J / 15) = Draws + 16 * [D >= 15] / 15 + 272 - 16 * J / 15'}
      - {name: s112, rule: pt-seq, uses: [s108, s111], pt: '|- pt[Draws <- Draws + 1; code_1](Draws + 4096/15 - 16 * J / 15) = term_10'}
      - {name: s113, rule: pt-seq, uses: [s107, s112], pt: 'fact_13 and J < 256 |- pt[code_2](Draws + 4096/15 - 16 * J / 15) = Draws + 4096/15 - 16 * J / 15'}
      - {name: s114, rule: arithmetic, with: ['1', '15', '1'], valid: 'J <= 256, Draws >= J |- 15 * Draws + 4096 >= 16 * J'}
      - {name: s115, rule: resolution, uses: [s114], valid: 'fact_13 |- Draws + 4096/15 - 16 * J / 15 >= 0'}
      - {name: s116, rule: upper, uses: [s101, s113, s115], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) <= Draws + 4096/15 - 16 * J / 15'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'ite(J >= 256, 0, term_11) = 0 |- ite(J >= 256, 0, term_11) >= 0'}
      - {name: s118, rule: definition, with: ['ite(J >= 256, 0, term_11)'], valid: 'J >= 256 |- ite(J >= 256, 0, term_11) = 0'}
      - {name: s119, rule: definition, with: ['ite(J >= 256, 0, term_11)'], valid: 'J < 256 |- ite(J >= 256, 0, term_11) = term_11'}
      - {name: s120, rule: product, with: ['Draws', '-J + 255'], valid: 'Draws >= 0, 255 >= J |- Draws * (-J + 255) >= 0'}
      - {name: s121, rule: arithmetic, with: ['1', '15/16', '-1/240', '1', '17592454479857/15'], valid: 'Draws * (-J + 255) >= 0, 0 > ite(J >= 256, 0, term_11), 61440 * Draws + 72058693549555712 = term_12, Draws >= J, 255 >= J |-'}
      - {name: s122, rule: resolution, uses: [s120, s121], valid: 'Draws >= 0, 255 >= J, 0 > ite(J >= 256, 0, term_11), 61440 * Draws + 72058693549555712 = term_12, Draws >= J |-'}
      - {name: s123, rule: resolution, uses: [s117, s118, s119, s122], valid: 'fact_13 |- ite(J < 256, term_11, 0) >= 0'}
      - {name: s124, rule: definition, with: ['ite(J >= 255, 0, term_13)'], valid: 'fact_14 and J < 255 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s125, rule: definition, with: ['ite(J >= 255, 0, term_13)'], valid: 'fact_14 and J >= 255 |- ite(J >= 255, 0, term_13) = 0'}
      - {name: s126, rule: trichotomy, with: ['J - 255', '0'], valid: 'J >= 255, 255 >= J |- J = 255'}
      - {name: s127, rule: arithmetic, with: ['1', '15 * Draws + 17592454479887'], valid: '3825 * Draws + 4486075892371184 >= 17592454479887 * J + 15 * Draws * J, J = 255 |-'}
      - {name: s128, rule: resolution, uses: [s126, s127], valid: '3825 * Draws + 4486075892371184 >= 17592454479887 * J + 15 * Draws * J, J >= 255, 255 >= J |-'}
      - {name: s129, rule: trichotomy, with: ['term_14', '-4486075892371185'], valid: '|- term_14 < -4486075892371185, 3825 * Draws + 4486075892371185 = 17592454479887 * J + 15 * Draws * J, term_14 > -4486075892371185'}
      - {name: s130, rule: arithmetic, with: ['1', '-(15 * Draws) - 17592454479887'], valid: '17592454479887 * J + 15 * Draws * J >= 3825 * Draws + 4486075892371186, J = 255 |-'}
      - {name: s131, rule: resolution, uses: [s126, s130], valid: '17592454479887 * J + 15 * Draws * J >= 3825 * Draws + 4486075892371186, J >= 255, 255 >= J |-'}
      - {name: s132, rule: resolution, uses: [s128, s129, s131], valid: 'fact_14 and J >= 255 |- 3825 * Draws + 4486075892371185 = 17592454479887 * J + 15 * Draws * J'}
      - {name: s133, rule: congruence, uses: [s125, s132], with: ['ite(J >= 255, 0, term_13) = part_2', 'part_2', '0', 'term_15'], valid: 'fact_14 and J >= 255 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s134, rule: resolution, uses: [s124, s133], valid: 'fact_14 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s135, rule: resolution, valid: 'fact_14 |- J < 256'}
      - {name: s136, rule: congruence, uses: [s134, s135], with: ['part_2 + [index_1 >= 15] * ite(part_3 = 1, 0, term_16) - [index_1 >= 15] * part_2', 'part_2', 'ite(J >= 255, 0, term_13)', 'term_15', 'part_3', '[J >= 256]', '0'], valid: 'fact_14 |- ite(J >= 255, 0, term_13) + [index_1 >= 15] * ite(J >= 256, 0, term_16) - [index_1 >= 15] * ite(J >= 255, 0, term_13) = 272 * Draws + 281479271678192 * [index_1 >= 15] / 225 + 16 * Draws * [index_1 >= 15] / 15 + 4785147618529264/15 - 281479271678192 * J / 225 - 16 * Draws * J / 15'}
      - {name: s137, rule: sum, uses: [s136], with: ['index_1', '0', '1', 'term_19', '-1', 'term_20'], valid: 'fact_13 and J < 256 |- term_17 = term_18'}
      - {name: s138, rule: sum, with: ['index_1', '0', '1', 'term_20', '-4785147618529264/15 - 272 * Draws + 281479271678192 * J / 225 + 16 * Draws * J / 15', 'sum[k = 0 .. 15](1)', '-281479271678192/225 - 16 * Draws / 15', 'sum[k = 0 .. 15]([k >= 15])'], valid: 'fact_13 and J < 256 |- term_18 = term_21'}
      - {name: s139, rule: congruence, uses: [s103], with: ['76562361896468224/15 + 4352 * Draws - 4503668346851072 * J / 225 + 281479271678192 * part_1 / 225 - 256 * Draws * J / 15 + 16 * Draws * part_1 / 15', 'part_1', 'sum[k = 0 .. 15]([k >= 15])', '1'], valid: 'fact_13 and J < 256 |- term_21 = term_22'}
      - {name: s140, rule: congruence, uses: [s138, s139], with: ['term_18 = part_2', 'part_2', '76562361896468224/15 + 4352 * Draws - 4503668346851072 * J / 225 + 281479271678192 * sum[k = 0 .. 15]([k >= 15]) / 225 - 256 * Draws * J / 15 + 16 * Draws * sum[k = 0 .. 15]([k >= 15]) / 15', 'term_23'], valid: 'fact_13 and J < 256 |- term_18 = term_22'}
      - {name: s141, rule: congruence, uses: [s137, s140], with: ['term_17 = part_2', 'part_2', 'term_20', 'term_23'], valid: 'fact_13 and J < 256 |- term_17 = term_22'}
      - {name: s142, rule: congruence, uses: [s141], with: ['1/16 * part_2', 'part_2', 'term_19', 'term_23'], valid: 'fact_13 and J < 256 |- term_17 / 16 = term_24'}
      - {name: s143, rule: pt-sample, uses: [s142], pt: 'fact_13 and J < 256 |- pt[D <-$ uniform(0, 15)](term_25) = term_24'}
      - {name: s144, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_27) = term_25'}
      - {name: s145, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, term_11, 0)) = term_26'}
      - {name: s146, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, term_11, 0)) = ite(J >= 256, 0, term_11)'}
      - {name: s147, rule: pt-if, uses: [s145, s146], pt: '|- pt[code_1](ite(J < 256, term_11, 0)) = term_27'}
      - {name: s148, rule: pt-seq, uses: [s144, s147], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, term_11, 0)) = term_25'}
      - {name: s149, rule: pt-seq, uses: [s143, s148], pt: 'fact_13 and J < 256 |- pt[code_2](ite(J < 256, term_11, 0)) = term_24'}
      - {name: s150, rule: arithmetic, with: ['480', '-1', '1'], valid: 'J >= 0, 61440 * Draws + 72058693549555712 = term_12 |- 61440 * Draws + 71794806732480287 <= 281479271678432 * J + 240 * Draws * J + 225 * ite(J >= 256, 0, term_11)'}
      - {name: s151, rule: resolution, uses: [s119, s150], valid: 'fact_13 and J < 256 |- term_24 <= ite(J < 256, term_11, 0) - (Draws + 4096/15 - 16 * J / 15)'}
      - {name: s152, rule: lower, uses: [s101, s123, s113, s149, s151], with: ['J < 256', 'ite(J < 256, term_11, 0)'], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) >= Draws + 4096/15 - 16 * J / 15'}
      - {name: s153, rule: pt-both, uses: [s116, s152], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) = Draws + 4096/15 - 16 * J / 15'}
      - {name: s154, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 256'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'Draws = 0 |- Draws >= 0'}
      - {name: s156, rule: arithmetic, with: ['1', '1'], valid: 'J = 0 |- J >= 0'}
      - {name: s157, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Draws = 0, J = 0 |- Draws >= J'}
      - {name: s158, rule: resolution, uses: [s154, s155, s156, s157], valid: 'Draws = 0 and J = 0 |- fact_13'}
      - {name: s159, rule: congruence, with: ['4096/15 + Draws - 16 * J / 15', 'Draws', 'Draws', '0', 'J', 'J', '0'], valid: 'Draws = 0, J = 0 |- Draws + 4096/15 - 16 * J / 15 = 4096/15'}
      - {name: s160, rule: pt-rewrite, uses: [s153, s158, s159], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](Draws) = 4096/15'}
      - {name: s161, rule: PAS, PHL_d: '{ fact_16 } D <-$ uniform(0, 15) { fact_17 }'}
      - {name: s162, rule: quantifier, with: ['fact_21', '15'], valid: 'fact_18 |- not (true and true and not (not (false and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (true and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s163, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 16) and not (Draws >= -1 and fact_19(k) and fact_20(k)))'], valid: 'not (term_28 >= 0 and not (term_28 >= 16) and not (Draws >= -1 and not (not (term_28 >= 15) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_28 >= 0)))) and not (term_28 >= 15 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_28 >= 16))))) |- forall k. k < 0 or k >= 16 or Draws >= -1 and fact_15(k) and (k < 15 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 16))'}
      - {name: s164, rule: quantifier, with: ['fact_21', '0'], valid: 'fact_18 |- not (true and true and not (not (true and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (false and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s165, rule: resolution, uses: [s162, s163, s164], valid: 'Draws >= -1 and fact_18 |- fact_16'}
      - {name: s166, rule: CONS, uses: [s161, s165], PHL_d: '{ Draws >= -1 and fact_18 } D <-$ uniform(0, 15) { fact_17 }'}
      - {name: s167, rule: AS, PHL_d: '{ fact_17 } Draws <- Draws + 1 { fact_22 }'}
      - {name: s168, rule: AS, PHL_d: '{ fact_23 } J <- J + 1 { fact_24 }'}
      - {name: s169, rule: arithmetic, with: ['1', '1'], valid: 'D <= 14 |- D <= 15'}
      - {name: s170, rule: resolution, uses: [s169], valid: 'fact_22 and D < 15 |- fact_23'}
      - {name: s171, rule: CONS, uses: [s168, s170], PHL_d: '{ fact_22 and D < 15 } J <- J + 1 { fact_24 }'}
      - {name: s172, rule: SKIP, PHL_d: '{ fact_24 } skip { fact_24 }'}
      - {name: s173, rule: arithmetic, with: ['1', '1'], valid: 'D >= 15 |- D >= 0'}
      - {name: s174, rule: resolution, uses: [s173], valid: 'fact_22 and not (D < 15) |- fact_24'}
      - {name: s175, rule: CONS, uses: [s172, s174], PHL_d: '{ fact_22 and not (D < 15) } skip { fact_24 }'}
      - {name: s176, rule: IF, uses: [s171, s175], PHL_d: '{ fact_22 } code_1 { fact_24 }'}
      - {name: s177, rule: SEQ, uses: [s167, s176], PHL_d: '{ fact_17 } Draws <- Draws + 1; code_1 { fact_24 }'}
      - {name: s178, rule: SEQ, uses: [s166, s177], PHL_d: '{ Draws >= -1 and fact_18 } code_2 { fact_24 }'}
      - {name: s179, rule: quantifier, with: ['fact_21'], valid: 'not (term_29 >= 0 and not (term_29 >= 16) and not (not (not (term_29 >= 15) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_29 >= 0)))) and not (term_29 >= 15 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_29 >= 16))))) |- fact_18'}
      - {name: s180, rule: resolution, uses: [s96, s97, s179, s99], valid: 'fact_24 and J < 256 |- Draws >= -1 and fact_18'}
      - {name: s181, rule: CONS, uses: [s178, s180], PHL_d: '{ fact_24 and J < 256 } code_2 { fact_24 }'}
      - {name: s182, rule: WHILE, uses: [s181], PHL_d: '{ fact_24 } while J < 256 do { code_2 } { fact_24 and not (J < 256) }'}
      - {name: s183, rule: trichotomy, with: ['J', '256'], valid: '|- J < 256, J = 256, J > 256'}
      - {name: s184, rule: resolution, uses: [s183], valid: 'fact_24 and not (J < 256) |- fact_25'}
      - {name: s185, rule: CONS, uses: [s182, s184], PHL_d: '{ fact_24 } while J < 256 do { code_2 } { fact_25 }'}
      - {name: s186, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 255'}
      - {name: s187, rule: arithmetic, with: ['1', '1'], valid: 'J >= 257 |- J >= 256'}
      - {name: s188, rule: resolution, uses: [s186, s187, s155, s156, s157], valid: 'Draws = 0 and J = 0 |- fact_24'}
      - {name: s189, rule: CONS, uses: [s185, s188], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { fact_25 }'}
      - {name: s190, rule: CONS, uses: [s189], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { Draws >= 0 }'}
      - {name: s191, rule: mean, uses: [s160, s190], valid: 'P(Draws != 0 or J != 0) = 0, converges(4096/15) |- fact_1 and term_2 = E(4096/15)'}
      - {name: s192, rule: expectation, with: ['true', '4096/15', 'P(true)', '-1', 'E(4096/15)'], valid: 'converges(4096/15) |- 4096 * P(true) / 15 - E(4096/15) = 0'}
      - {name: s193, rule: arithmetic, with: ['4096/15', '4096/15', '1', '-1/15', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), term_2 = E(4096/15), 4096 * P(true) = 15 * E(4096/15) |- term_2 >= 4096/15'}
      - {name: s194, rule: trichotomy, with: ['term_2', '4096/15'], valid: '|- term_2 < 4096/15, term_2 = 4096/15, term_2 > 4096/15'}
      - {name: s195, rule: arithmetic, with: ['1', '-15/4096', '1/4096', '15/4096'], valid: 'P(true) <= 1, term_2 = E(4096/15), 4096 * P(true) = 15 * E(4096/15) |- term_2 <= 4096/15'}
      - {name: s196, rule: resolution, uses: [s2, s3, s8, s79, s191, s192, s193, s194, s195], valid: 'P(Draws = 0 and J = 0) = 1 |- term_2 = 4096/15'}
      - {name: s197, rule: resolution, uses: [s78, s196], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1 and term_2 = 4096/15'}
      - {name: s198, rule: resolution, uses: [s8, s191, s79], valid: 'P(Draws = 0 and J = 0) = 1 |- fact_1'}
      - {name: s199, rule: resolution, uses: [s197, s198], valid: 'P(Draws = 0 and J = 0) = 1 |- (term_1 = 1 and term_2 = 4096/15) and fact_1'}
      - {name: s200, rule: CONS, uses: [s1, s199], PHL: '{ P(Draws = 0 and J = 0) = 1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 4096/15) and converges(Draws) }'}
  # needs phl-certificate/2 for the rule 'dominated'
  - name: rej_bounded_poly_draws_4
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Draws: '0', J: '0'}}
    tables:
      - name: reached_1
        keys: [J]
        columns:
          - {name: value_1, sort: real, formula: 'sum[k = 0 .. 15](ite(k < 9, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))) / 16'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + sum[k = 0 .. 15](ite(k < 9, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))) / 16'}
        rows: |
          0 1 1281
          1 1 1276
          2 1 1271
          3 1 1266
          4 1 1261
          5 1 1256
          6 1 1251
          7 1 1246
          8 1 1241
          9 1 1236
          10 1 1231
          11 1 1226
          12 1 1221
          13 1 1216
          14 1 1211
          15 1 1206
          16 1 1201
          17 1 1196
          18 1 1191
          19 1 1186
          20 1 1181
          21 1 1176
          22 1 1171
          23 1 1166
          24 1 1161
          25 1 1156
          26 1 1151
          27 1 1146
          28 1 1141
          29 1 1136
          30 1 1131
          31 1 1126
          32 1 1121
          33 1 1116
          34 1 1111
          35 1 1106
          36 1 1101
          37 1 1096
          38 1 1091
          39 1 1086
          40 1 1081
          41 1 1076
          42 1 1071
          43 1 1066
          44 1 1061
          45 1 1056
          46 1 1051
          47 1 1046
          48 1 1041
          49 1 1036
          50 1 1031
          51 1 1026
          52 1 1021
          53 1 1016
          54 1 1011
          55 1 1006
          56 1 1001
          57 1 996
          58 1 991
          59 1 986
          60 1 981
          61 1 976
          62 1 971
          63 1 966
          64 1 961
          65 1 956
          66 1 951
          67 1 946
          68 1 941
          69 1 936
          70 1 931
          71 1 926
          72 1 921
          73 1 916
          74 1 911
          75 1 906
          76 1 901
          77 1 896
          78 1 891
          79 1 886
          80 1 881
          81 1 876
          82 1 871
          83 1 866
          84 1 861
          85 1 856
          86 1 851
          87 1 846
          88 1 841
          89 1 836
          90 1 831
          91 1 826
          92 1 821
          93 1 816
          94 1 811
          95 1 806
          96 1 801
          97 1 796
          98 1 791
          99 1 786
          100 1 781
          101 1 776
          102 1 771
          103 1 766
          104 1 761
          105 1 756
          106 1 751
          107 1 746
          108 1 741
          109 1 736
          110 1 731
          111 1 726
          112 1 721
          113 1 716
          114 1 711
          115 1 706
          116 1 701
          117 1 696
          118 1 691
          119 1 686
          120 1 681
          121 1 676
          122 1 671
          123 1 666
          124 1 661
          125 1 656
          126 1 651
          127 1 646
          128 1 641
          129 1 636
          130 1 631
          131 1 626
          132 1 621
          133 1 616
          134 1 611
          135 1 606
          136 1 601
          137 1 596
          138 1 591
          139 1 586
          140 1 581
          141 1 576
          142 1 571
          143 1 566
          144 1 561
          145 1 556
          146 1 551
          147 1 546
          148 1 541
          149 1 536
          150 1 531
          151 1 526
          152 1 521
          153 1 516
          154 1 511
          155 1 506
          156 1 501
          157 1 496
          158 1 491
          159 1 486
          160 1 481
          161 1 476
          162 1 471
          163 1 466
          164 1 461
          165 1 456
          166 1 451
          167 1 446
          168 1 441
          169 1 436
          170 1 431
          171 1 426
          172 1 421
          173 1 416
          174 1 411
          175 1 406
          176 1 401
          177 1 396
          178 1 391
          179 1 386
          180 1 381
          181 1 376
          182 1 371
          183 1 366
          184 1 361
          185 1 356
          186 1 351
          187 1 346
          188 1 341
          189 1 336
          190 1 331
          191 1 326
          192 1 321
          193 1 316
          194 1 311
          195 1 306
          196 1 301
          197 1 296
          198 1 291
          199 1 286
          200 1 281
          201 1 276
          202 1 271
          203 1 266
          204 1 261
          205 1 256
          206 1 251
          207 1 246
          208 1 241
          209 1 236
          210 1 231
          211 1 226
          212 1 221
          213 1 216
          214 1 211
          215 1 206
          216 1 201
          217 1 196
          218 1 191
          219 1 186
          220 1 181
          221 1 176
          222 1 171
          223 1 166
          224 1 161
          225 1 156
          226 1 151
          227 1 146
          228 1 141
          229 1 136
          230 1 131
          231 1 126
          232 1 121
          233 1 116
          234 1 111
          235 1 106
          236 1 101
          237 1 96
          238 1 91
          239 1 86
          240 1 81
          241 1 76
          242 1 71
          243 1 66
          244 1 61
          245 1 56
          246 1 51
          247 1 46
          248 1 41
          249 1 36
          250 1 31
          251 1 26
          252 1 21
          253 1 16
          254 1 11
          255 1 6
    definitions: |
      logical guard_1, in_table_1, after_1, index_1, part_1, part_3;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1, part_2;
      program code_1 { if D < 9 then { J <- J + 1 } }
      program code_2 { D <-$ uniform(0, 15); Draws <- Draws + 1; code_1 }
      def term_1 = pt[while J < 256 do { code_2 }](P(true));
      def term_2 = pt[while J < 256 do { code_2 }](E(Draws));
      def fact_1 = pt[while J < 256 do { code_2 }](converges(Draws));
      def fact_2 = ite(J + 1 < 256, reached_1(J + 1), true);
      def fact_3 = forall k. 0 <= k <= 15 -> ite(k < 9, fact_2, ite(J < 256, reached_1(J), true));
      def fact_4 = ite(D < 9, fact_2, ite(J < 256, reached_1(J), true));
      def term_3 = ite(D < 9, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1));
      def term_4 = sum[k = 0 .. 15](ite(k < 9, ite(J + 1 < 256, value_1(J + 1), 1), ite(J < 256, value_1(J), 1))) / 16;
      def fact_5 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_6 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_5 = sum[k = 0 .. 15](ite(k < 9, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0))) / 16;
      def term_6 = ite(D < 9, ite(J + 1 < 256, rank_1(J + 1), 0), ite(J < 256, rank_1(J), 0));
      def term_7 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_7(k) = Draws >= -1 and (k >= 9 or J < 256 and Draws >= J and J >= -1) and (k < 9 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_8 = Draws >= -1 and (D >= 9 or J < 256 and Draws >= J and J >= -1) and (D < 9 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_9 = forall k. k < 0 or k >= 16 or (k >= 9 or J < 256 and Draws >= J and J >= -1) and (k < 9 or J >= 0 and J < 257 and Draws + 1 >= J);
      def fact_10(k) = not (k >= 0 and not (k >= 16) and not (not (not (k >= 9) and (J >= 256 or Draws < J or J < -1)) and not (k >= 9 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_11(k) = not (k >= 0 and not (k >= 16) and not (Draws >= -1 and not (not (k >= 9) and (J >= 256 or Draws < J or J < -1)) and not (k >= 9 and (J < 0 or J >= 257 or Draws + 1 < J))));
      def fact_12 = Draws >= 0 and (D >= 9 or J < 256 and J >= -1 and Draws > J) and (D < 9 or J >= 0 and J < 257 and Draws >= J);
      def fact_13 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J;
      def term_8 = sum[k = 0 .. 15](Draws + 16 * [k >= 9] / 9 + 1363/3 - 16 * J / 9);
      def term_9 = 16 * Draws + 16 * sum[k = 0 .. 15]([k >= 9]) / 9 + 21808/3 - 256 * J / 9;
      def term_10 = Draws + 16 * [D >= 9] / 9 + 1363/3 - 16 * J / 9;
      def term_11 = 4096 * Draws / 9 + 72058693549555712/81 - 281479271677952 * J / 81 - 16 * Draws * J / 9;
      def term_12 = 281479271677952 * J + 144 * Draws * J + 81 * ite(J >= 256, 0, term_11);
      def fact_14 = (fact_13 and J < 256) and 0 <= index_1 <= 15;
      def term_13 = 1360 * Draws / 3 + 23925738092638160/27 - 281479271678096 * J / 81 - 16 * Draws * J / 9;
      def term_14 = 2295 * Draws - 17592454479881 * J - 9 * Draws * J;
      def term_15 = 23925738092638160/27 + 1360 * Draws / 3 - 281479271678096 * J / 81 - 16 * Draws * J / 9;
      def term_16 = 4096 * Draws / 9 + 72058693549592576/81 - 281479271678096 * J / 81 - 16 * Draws * J / 9;
      def term_17 = sum[k = 0 .. 15](ite(J >= 255, 0, term_13) + [k >= 9] * ite(J >= 256, 0, term_16) - [k >= 9] * ite(J >= 255, 0, term_13));
      def term_18 = sum[k = 0 .. 15](1360 * Draws / 3 + 281479271678096 * [k >= 9] / 81 + 16 * Draws * [k >= 9] / 9 + 23925738092638160/27 - 281479271678096 * J / 81 - 16 * Draws * J / 9);
      def term_19 = sum[k = 0 .. 15](ite(J >= 255, 0, term_13) + [k >= 9] * ite(J >= 256, 0, term_16) + -1 * [k >= 9] * ite(J >= 255, 0, term_13));
      def term_20 = sum[k = 0 .. 15](23925738092638160/27 + 1360 * Draws / 3 - 281479271678096 * J / 81 + 281479271678096/81 * [k >= 9] - 16 * Draws * J / 9 + 16/9 * Draws * [k >= 9]);
      def term_21 = 21760 * Draws / 3 + 281479271678096 * sum[k = 0 .. 15]([k >= 9]) / 81 + 16 * Draws * sum[k = 0 .. 15]([k >= 9]) / 9 + 382811809482210560/27 - 4503668346849536 * J / 81 - 256 * Draws * J / 9;
      def term_22 = 65392 * Draws / 9 + 1150405783348378352/81 - 4503668346849536 * J / 81 - 256 * Draws * J / 9;
      def term_23 = 1150405783348378352/81 + 65392 * Draws / 9 - 4503668346849536 * J / 81 - 256 * Draws * J / 9;
      def term_24 = 4087 * Draws / 9 + 71900361459273647/81 - 281479271678096 * J / 81 - 16 * Draws * J / 9;
      def term_25 = ite(J >= 255, 0, term_13) + [D >= 9] * ite(J >= 256, 0, term_16) - [D >= 9] * ite(J >= 255, 0, term_13);
      def term_26 = ite(J >= 255, 0, 1360 * Draws / 3 + 23925738092625920/27 - 281479271677952 * J / 81 - 16 * Draws * J / 9);
      def term_27 = term_26 + [D >= 9] * ite(J >= 256, 0, term_11) - [D >= 9] * term_26;
      def fact_15(k) = k >= 9 or J < 256 and Draws >= J and J >= -1 and (J < 255 or k >= 0);
      def fact_16 = forall k. 0 <= k <= 15 -> Draws >= -1 and fact_15(k) and (k < 9 or J >= 0 and J < 257 and (J < 256 or k < 16) and Draws + 1 >= J);
      def fact_17 = Draws >= -1 and (D >= 9 or J < 256 and Draws >= J and J >= -1 and (J < 255 or D >= 0)) and (D < 9 or J >= 0 and J < 257 and (J < 256 or D < 16) and Draws + 1 >= J);
      def fact_18 = forall k. k < 0 or k >= 16 or fact_15(k) and (k < 9 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 16));
      def fact_19(k) = not (not (k >= 9) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (k >= 0))));
      def fact_20(k) = not (k >= 9 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and k >= 16)));
      def fact_21 = forall k. not (k >= 0 and not (k >= 16) and not (fact_19(k) and fact_20(k)));
      def term_28 = witness[k](not (not (k >= 0 and not (k >= 16) and not (Draws >= -1 and fact_19(k) and fact_20(k)))));
      def fact_22 = Draws >= 0 and (D >= 9 or J < 256 and J >= -1 and Draws > J and (J < 255 or D >= 0)) and (D < 9 or J >= 0 and J < 257 and Draws >= J and (J < 256 or D < 16));
      def fact_23 = J < 256 and Draws >= 0 and J >= -1 and Draws > J and (J < 255 or D >= 0) and (J < 255 or D < 16);
      def fact_24 = Draws >= 0 and J >= 0 and J < 257 and Draws >= J and (J < 256 or D >= 0) and (J < 256 or D < 16);
      def term_29 = witness[k](not (not (k >= 0 and not (k >= 16) and not (fact_19(k) and fact_20(k)))));
      def fact_25 = Draws >= 0 and J = 256 and Draws >= J and D >= 0 and D < 16;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ (term_1 = 1 and term_2 = 4096/9) and fact_1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 4096/9) and converges(Draws) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) >= P(Draws = 0 and J = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Draws != 0 or J != 0)'], valid: '|- P(Draws != 0 or J != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Draws != 0 or J != 0)', '0'], valid: '|- P(Draws != 0 or J != 0) < 0, P(Draws != 0 or J != 0) = 0, P(Draws != 0 or J != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Draws != 0 or J != 0)', '-1', 'P(Draws = 0 and J = 0)'], valid: '|- P(true) - P(Draws = 0 and J = 0) - P(Draws != 0 or J != 0) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) + P(Draws != 0 or J != 0) = P(true) |- P(Draws != 0 or J != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Draws = 0 and J = 0) = 1 |- P(Draws != 0 or J != 0) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_3 } D <-$ uniform(0, 15) { fact_4 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_4 } Draws <- Draws + 1 { fact_4 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_2 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ fact_4 and D < 9 } J <- J + 1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s13, rule: SKIP, PHL_d: '{ ite(J < 256, reached_1(J), true) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ fact_4 and not (D < 9) } skip { ite(J < 256, reached_1(J), true) }'}
      - {name: s15, rule: IF, uses: [s12, s14], PHL_d: '{ fact_4 } code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s16, rule: SEQ, uses: [s10, s15], PHL_d: '{ fact_4 } Draws <- Draws + 1; code_1 { ite(J < 256, reached_1(J), true) }'}
      - {name: s17, rule: SEQ, uses: [s9, s16], PHL_d: '{ fact_3 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s18, rule: evaluation, valid: 'reached_1(J) |- fact_3'}
      - {name: s19, rule: CONS, uses: [s17, s18], PHL_d: '{ ite(J < 256, reached_1(J), true) and J < 256 } code_2 { ite(J < 256, reached_1(J), true) }'}
      - {name: s20, rule: pt-sample, pt: '|- pt[D <-$ uniform(0, 15)](term_3) = term_4'}
      - {name: s21, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_3) = term_3'}
      - {name: s22, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, value_1(J), 1)) = ite(J + 1 < 256, value_1(J + 1), 1)'}
      - {name: s23, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, value_1(J), 1)) = ite(J < 256, value_1(J), 1)'}
      - {name: s24, rule: pt-if, uses: [s22, s23], pt: '|- pt[code_1](ite(J < 256, value_1(J), 1)) = term_3'}
      - {name: s25, rule: pt-seq, uses: [s21, s24], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, value_1(J), 1)) = term_3'}
      - {name: s26, rule: pt-seq, uses: [s20, s25], pt: '|- pt[code_2](ite(J < 256, value_1(J), 1)) = term_4'}
      - {name: s27, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s28, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s30, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s31, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s32, rule: resolution, uses: [s30, s31], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s34, rule: resolution, uses: [s33], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s36, rule: resolution, uses: [s29, s32, s34, s35], valid: 'fact_6 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s37, rule: evaluation, valid: 'reached_1(J) |- value_1(J) = term_4'}
      - {name: s38, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 1 + term_5'}
      - {name: s39, rule: evaluation, valid: 'reached_1(J) |- value_1(J) >= 0'}
      - {name: s40, rule: evaluation, valid: 'reached_1(J) |- rank_1(J) >= 0'}
      - {name: s41, rule: evaluation, valid: 'reached_1(J) |- value_1(J) <= 1'}
      - {name: s42, rule: resolution, uses: [s37, s38, s39, s40, s41], valid: '|- reached_1(J) -> value_1(J) = term_4 and rank_1(J) >= 1 + term_5 and value_1(J) >= 0 and rank_1(J) >= 0 and value_1(J) <= 1'}
      - {name: s43, rule: instance, uses: [s36, s42], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(J)', 'next_rank_1', 'term_5'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, value_1(J), 1) >= 0 and (not (J < 256) -> 1 <= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_4 <= ite(J < 256, value_1(J), 1))'}
      - {name: s44, rule: upper, uses: [s19, s26, s43], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) <= ite(J < 256, value_1(J), 1)'}
      - {name: s45, rule: pt-sample, pt: '|- pt[D <-$ uniform(0, 15)](term_6) = term_5'}
      - {name: s46, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_6) = term_6'}
      - {name: s47, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, rank_1(J), 0)) = ite(J + 1 < 256, rank_1(J + 1), 0)'}
      - {name: s48, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, rank_1(J), 0)) = ite(J < 256, rank_1(J), 0)'}
      - {name: s49, rule: pt-if, uses: [s47, s48], pt: '|- pt[code_1](ite(J < 256, rank_1(J), 0)) = term_6'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, rank_1(J), 0)) = term_6'}
      - {name: s51, rule: pt-seq, uses: [s45, s50], pt: '|- pt[code_2](ite(J < 256, rank_1(J), 0)) = term_5'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s53, rule: resolution, uses: [s52, s31], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s55, rule: resolution, uses: [s54, s28], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_7)'}
      - {name: s57, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = rank_cell_1'}
      - {name: s58, rule: resolution, uses: [s56, s57], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_7) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s59, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_7, rank_at_exit_1 > 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s60, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 > 0 |- term_7 = rank_at_exit_1'}
      - {name: s61, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 <= 0 |- term_7 = 0'}
      - {name: s62, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_7 = 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s63, rule: resolution, uses: [s59, s60, s61, s62], valid: 'term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s64, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = term_7'}
      - {name: s65, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
      - {name: s66, rule: resolution, uses: [s53, s55, s58, s63, s64, s57, s65], valid: 'fact_6 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s67, rule: instance, uses: [s66, s42], with: ['guard_1', '[J < 256]', 'in_table_1', '[reached_1(J)]', 'after_1', '1', 'cell_1', 'value_1(J)', 'at_exit_1', '1', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(J)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_5'], valid: 'ite(J < 256, reached_1(J), true) |- ite(J < 256, rank_1(J), 0) >= 0 and ((J < 256 -> term_4 >= ite(J < 256, value_1(J), 1)) and (J < 256 -> term_5 <= ite(J < 256, rank_1(J), 0) - ite(J < 256, value_1(J), 1))) and ((not (J < 256) and J < 256 -> ite(J < 256, value_1(J), 1) <= 0) and (not (J < 256) -> ite(J < 256, value_1(J), 1) <= 1))'}
      - {name: s68, rule: lower, uses: [s19, s26, s51, s67], with: ['J < 256', 'ite(J < 256, rank_1(J), 0)'], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) >= ite(J < 256, value_1(J), 1)'}
      - {name: s69, rule: pt-both, uses: [s44, s68], pt: 'ite(J < 256, reached_1(J), true) |- pt[while J < 256 do { code_2 }](1) = ite(J < 256, value_1(J), 1)'}
      - {name: s70, rule: resolution, valid: 'Draws = 0 and J = 0 |- J = 0'}
      - {name: s71, rule: evaluation, valid: 'J = 0 |- ite(J < 256, reached_1(J), true) and ite(J < 256, value_1(J), 1) = 1'}
      - {name: s72, rule: pt-rewrite, uses: [s69, s70, s71], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s73, rule: preterm, uses: [s72], with: ['pt[while J < 256 do { code_2 }](1)'], valid: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](1) = 1'}
      - {name: s74, rule: expectation, uses: [s73], with: ['Draws = 0 and J = 0', '1', 'term_1', '-1', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- term_1 - P(true) = 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), P(true) = term_1 |- term_1 >= 1'}
      - {name: s76, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s78, rule: resolution, uses: [s2, s3, s8, s74, s75, s76, s77], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1'}
      - {name: s79, rule: dominated, with: ['4096/9', 'Draws = 0 and J = 0', '4096/9', 'P(true)'], valid: 'P(Draws != 0 or J != 0) = 0 |- converges(4096/9)'}
      - {name: s80, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 15 -> fact_7(k) } D <-$ uniform(0, 15) { fact_8 }'}
      - {name: s81, rule: quantifier, with: ['forall k. fact_10(k)', '15'], valid: 'fact_9 |- not (true and true and not (not (false and (J >= 256 or Draws < J or J < -1)) and not (true and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s82, rule: quantifier, with: ['forall k. fact_10(k)', '0'], valid: 'fact_9 |- not (true and true and not (not (true and (J >= 256 or Draws < J or J < -1)) and not (false and (J < 0 or J >= 257 or Draws + 1 < J))))'}
      - {name: s83, rule: quantifier, with: ['forall k. fact_11(k)'], valid: 'not (witness[k](not fact_11(k)) >= 0 and not (witness[k](not fact_11(k)) >= 16) and not (Draws >= -1 and not (not (witness[k](not fact_11(k)) >= 9) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_11(k)) >= 9 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- forall k. k < 0 or k >= 16 or fact_7(k)'}
      - {name: s84, rule: resolution, uses: [s81, s82, s83], valid: 'Draws >= -1 and fact_9 |- forall k. 0 <= k <= 15 -> fact_7(k)'}
      - {name: s85, rule: CONS, uses: [s80, s84], PHL_d: '{ Draws >= -1 and fact_9 } D <-$ uniform(0, 15) { fact_8 }'}
      - {name: s86, rule: AS, PHL_d: '{ fact_8 } Draws <- Draws + 1 { fact_12 }'}
      - {name: s87, rule: AS, PHL_d: '{ J < 256 and Draws >= 0 and J >= -1 and Draws > J } J <- J + 1 { fact_13 }'}
      - {name: s88, rule: resolution, valid: 'fact_12 and D < 9 |- J < 256 and Draws >= 0 and J >= -1 and Draws > J'}
      - {name: s89, rule: CONS, uses: [s87, s88], PHL_d: '{ fact_12 and D < 9 } J <- J + 1 { fact_13 }'}
      - {name: s90, rule: SKIP, PHL_d: '{ fact_13 } skip { fact_13 }'}
      - {name: s91, rule: resolution, valid: 'fact_12 and not (D < 9) |- fact_13'}
      - {name: s92, rule: CONS, uses: [s90, s91], PHL_d: '{ fact_12 and not (D < 9) } skip { fact_13 }'}
      - {name: s93, rule: IF, uses: [s89, s92], PHL_d: '{ fact_12 } code_1 { fact_13 }'}
      - {name: s94, rule: SEQ, uses: [s86, s93], PHL_d: '{ fact_8 } Draws <- Draws + 1; code_1 { fact_13 }'}
      - {name: s95, rule: SEQ, uses: [s85, s94], PHL_d: '{ Draws >= -1 and fact_9 } code_2 { fact_13 }'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'J >= 0 |- J >= -1'}
      - {name: s97, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= 0 |- Draws >= -1'}
      - {name: s98, rule: quantifier, with: ['forall k. fact_10(k)'], valid: 'not (witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) >= 16) and not (not (not (witness[k](not fact_10(k)) >= 9) and (J >= 256 or Draws < J or J < -1)) and not (witness[k](not fact_10(k)) >= 9 and (J < 0 or J >= 257 or Draws + 1 < J)))) |- fact_9'}
      - {name: s99, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= J |- Draws + 1 >= J'}
      - {name: s100, rule: resolution, uses: [s96, s97, s98, s99], valid: 'fact_13 and J < 256 |- Draws >= -1 and fact_9'}
      - {name: s101, rule: CONS, uses: [s95, s100], PHL_d: '{ fact_13 and J < 256 } code_2 { fact_13 }'}
      - {name: s102, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 15](1363/3 + Draws - 16 * J / 9 + 16/9 * [k >= 9])', '-1363/3 - Draws + 16 * J / 9', 'sum[k = 0 .. 15](1)', '-16/9', 'sum[k = 0 .. 15]([k >= 9])'], valid: 'fact_13 and J < 256 |- term_8 = term_9'}
      - {name: s103, rule: evaluation, valid: '|- sum[k = 0 .. 15]([k >= 9]) = 7'}
      - {name: s104, rule: congruence, uses: [s103], with: ['21808/3 + 16 * Draws - 256 * J / 9 + 16 * part_1 / 9', 'part_1', 'sum[k = 0 .. 15]([k >= 9])', '7'], valid: 'fact_13 and J < 256 |- term_9 = 16 * Draws + 65536/9 - 256 * J / 9'}
      - {name: s105, rule: congruence, uses: [s102, s104], with: ['term_8 = part_2', 'part_2', '21808/3 + 16 * Draws - 256 * J / 9 + 16 * sum[k = 0 .. 15]([k >= 9]) / 9', '65536/9 + 16 * Draws - 256 * J / 9'], valid: 'fact_13 and J < 256 |- term_8 = 16 * Draws + 65536/9 - 256 * J / 9'}
      - {name: s106, rule: congruence, uses: [s105], with: ['1/16 * part_2', 'part_2', 'sum[k = 0 .. 15](1363/3 + Draws - 16 * J / 9 + 16/9 * [k >= 9])', '65536/9 + 16 * Draws - 256 * J / 9'], valid: 'fact_13 and J < 256 |- term_8 / 16 = Draws + 4096/9 - 16 * J / 9'}
      - {name: s107, rule: pt-sample, uses: [s106], pt: 'fact_13 and J < 256 |- pt[D <-$ uniform(0, 15)](term_10) = Draws + 4096/9 - 16 * J / 9'}
      - {name: s108, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](Draws + 16 * [D >= 9] / 9 + 1360/3 - 16 * J / 9) = term_10'}
      - {name: s109, rule: pt-assign, pt: '|- pt[J <- J + 1](Draws + 4096/9 - 16 * J / 9) = Draws + 1360/3 - 16 * J / 9'}
      - {name: s110, rule: pt-skip, pt: '|- pt[skip](Draws + 4096/9 - 16 * J / 9) = Draws + 4096/9 - 16 * J / 9'}
      - {name: s111, rule: pt-if, uses: [s109, s110], pt: '|- pt[code_1](Draws + 4096/9 - 16 * J / 9) = Draws + 16 * [D >= 9] / 9 + 1360/3 - 16 * J / 9'}
      - {name: s112, rule: pt-seq, uses: [s108, s111], pt: '|- pt[Draws <- Draws + 1; code_1](Draws + 4096/9 - 16 * J / 9) = term_10'}
      - {name: s113, rule: pt-seq, uses: [s107, s112], pt: 'fact_13 and J < 256 |- pt[code_2](Draws + 4096/9 - 16 * J / 9) = Draws + 4096/9 - 16 * J / 9'}
      - {name: s114, rule: arithmetic, with: ['1', '9/7', '1/7'], valid: 'J <= 256, Draws >= J |- 9 * Draws + 4096 >= 16 * J'}
      - {name: s115, rule: resolution, uses: [s114], valid: 'fact_13 |- Draws + 4096/9 - 16 * J / 9 >= 0'}
      - {name: s116, rule: upper, uses: [s101, s113, s115], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) <= Draws + 4096/9 - 16 * J / 9'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'ite(J >= 256, 0, term_11) = 0 |- ite(J >= 256, 0, term_11) >= 0'}
      - {name: s118, rule: definition, with: ['ite(J >= 256, 0, term_11)'], valid: 'J >= 256 |- ite(J >= 256, 0, term_11) = 0'}
      - {name: s119, rule: definition, with: ['ite(J >= 256, 0, term_11)'], valid: 'J < 256 |- ite(J >= 256, 0, term_11) = term_11'}
      - {name: s120, rule: product, with: ['Draws', '-J + 255'], valid: 'Draws >= 0, 255 >= J |- Draws * (-J + 255) >= 0'}
      - {name: s121, rule: arithmetic, with: ['1', '9/16', '-1/144', '1', '17592454479863/9'], valid: 'Draws * (-J + 255) >= 0, 0 > ite(J >= 256, 0, term_11), 36864 * Draws + 72058693549555712 = term_12, Draws >= J, 255 >= J |-'}
      - {name: s122, rule: resolution, uses: [s120, s121], valid: 'Draws >= 0, 255 >= J, 0 > ite(J >= 256, 0, term_11), 36864 * Draws + 72058693549555712 = term_12, Draws >= J |-'}
      - {name: s123, rule: resolution, uses: [s117, s118, s119, s122], valid: 'fact_13 |- ite(J < 256, term_11, 0) >= 0'}
      - {name: s124, rule: definition, with: ['ite(J >= 255, 0, term_13)'], valid: 'fact_14 and J < 255 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s125, rule: definition, with: ['ite(J >= 255, 0, term_13)'], valid: 'fact_14 and J >= 255 |- ite(J >= 255, 0, term_13) = 0'}
      - {name: s126, rule: trichotomy, with: ['J - 255', '0'], valid: 'J >= 255, 255 >= J |- J = 255'}
      - {name: s127, rule: arithmetic, with: ['1', '9 * Draws + 17592454479881'], valid: '2295 * Draws + 4486075892369654 >= 17592454479881 * J + 9 * Draws * J, J = 255 |-'}
      - {name: s128, rule: resolution, uses: [s126, s127], valid: '2295 * Draws + 4486075892369654 >= 17592454479881 * J + 9 * Draws * J, J >= 255, 255 >= J |-'}
      - {name: s129, rule: trichotomy, with: ['term_14', '-4486075892369655'], valid: '|- term_14 < -4486075892369655, 2295 * Draws + 4486075892369655 = 17592454479881 * J + 9 * Draws * J, term_14 > -4486075892369655'}
      - {name: s130, rule: arithmetic, with: ['1', '-(9 * Draws) - 17592454479881'], valid: '17592454479881 * J + 9 * Draws * J >= 2295 * Draws + 4486075892369656, J = 255 |-'}
      - {name: s131, rule: resolution, uses: [s126, s130], valid: '17592454479881 * J + 9 * Draws * J >= 2295 * Draws + 4486075892369656, J >= 255, 255 >= J |-'}
      - {name: s132, rule: resolution, uses: [s128, s129, s131], valid: 'fact_14 and J >= 255 |- 2295 * Draws + 4486075892369655 = 17592454479881 * J + 9 * Draws * J'}
      - {name: s133, rule: congruence, uses: [s125, s132], with: ['ite(J >= 255, 0, term_13) = part_2', 'part_2', '0', 'term_15'], valid: 'fact_14 and J >= 255 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s134, rule: resolution, uses: [s124, s133], valid: 'fact_14 |- ite(J >= 255, 0, term_13) = term_13'}
      - {name: s135, rule: resolution, valid: 'fact_14 |- J < 256'}
      - {name: s136, rule: congruence, uses: [s134, s135], with: ['part_2 + [index_1 >= 9] * ite(part_3 = 1, 0, term_16) - [index_1 >= 9] * part_2', 'part_2', 'ite(J >= 255, 0, term_13)', 'term_15', 'part_3', '[J >= 256]', '0'], valid: 'fact_14 |- ite(J >= 255, 0, term_13) + [index_1 >= 9] * ite(J >= 256, 0, term_16) - [index_1 >= 9] * ite(J >= 255, 0, term_13) = 1360 * Draws / 3 + 281479271678096 * [index_1 >= 9] / 81 + 16 * Draws * [index_1 >= 9] / 9 + 23925738092638160/27 - 281479271678096 * J / 81 - 16 * Draws * J / 9'}
      - {name: s137, rule: sum, uses: [s136], with: ['index_1', '0', '1', 'term_19', '-1', 'term_20'], valid: 'fact_13 and J < 256 |- term_17 = term_18'}
      - {name: s138, rule: sum, with: ['index_1', '0', '1', 'term_20', '-23925738092638160/27 - 1360 * Draws / 3 + 281479271678096 * J / 81 + 16 * Draws * J / 9', 'sum[k = 0 .. 15](1)', '-281479271678096/81 - 16 * Draws / 9', 'sum[k = 0 .. 15]([k >= 9])'], valid: 'fact_13 and J < 256 |- term_18 = term_21'}
      - {name: s139, rule: congruence, uses: [s103], with: ['382811809482210560/27 + 21760 * Draws / 3 - 4503668346849536 * J / 81 + 281479271678096 * part_1 / 81 - 256 * Draws * J / 9 + 16 * Draws * part_1 / 9', 'part_1', 'sum[k = 0 .. 15]([k >= 9])', '7'], valid: 'fact_13 and J < 256 |- term_21 = term_22'}
      - {name: s140, rule: congruence, uses: [s138, s139], with: ['term_18 = part_2', 'part_2', '382811809482210560/27 + 21760 * Draws / 3 - 4503668346849536 * J / 81 + 281479271678096 * sum[k = 0 .. 15]([k >= 9]) / 81 - 256 * Draws * J / 9 + 16 * Draws * sum[k = 0 .. 15]([k >= 9]) / 9', 'term_23'], valid: 'fact_13 and J < 256 |- term_18 = term_22'}
      - {name: s141, rule: congruence, uses: [s137, s140], with: ['term_17 = part_2', 'part_2', 'term_20', 'term_23'], valid: 'fact_13 and J < 256 |- term_17 = term_22'}
      - {name: s142, rule: congruence, uses: [s141], with: ['1/16 * part_2', 'part_2', 'term_19', 'term_23'], valid: 'fact_13 and J < 256 |- term_17 / 16 = term_24'}
      - {name: s143, rule: pt-sample, uses: [s142], pt: 'fact_13 and J < 256 |- pt[D <-$ uniform(0, 15)](term_25) = term_24'}
      - {name: s144, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_27) = term_25'}
      - {name: s145, rule: pt-assign, pt: '|- pt[J <- J + 1](ite(J < 256, term_11, 0)) = term_26'}
      - {name: s146, rule: pt-skip, pt: '|- pt[skip](ite(J < 256, term_11, 0)) = ite(J >= 256, 0, term_11)'}
      - {name: s147, rule: pt-if, uses: [s145, s146], pt: '|- pt[code_1](ite(J < 256, term_11, 0)) = term_27'}
      - {name: s148, rule: pt-seq, uses: [s144, s147], pt: '|- pt[Draws <- Draws + 1; code_1](ite(J < 256, term_11, 0)) = term_25'}
      - {name: s149, rule: pt-seq, uses: [s143, s148], pt: 'fact_13 and J < 256 |- pt[code_2](ite(J < 256, term_11, 0)) = term_24'}
      - {name: s150, rule: arithmetic, with: ['288', '-1', '1'], valid: 'J >= 0, 36864 * Draws + 72058693549555712 = term_12 |- 36864 * Draws + 71900361459310511 <= 281479271678240 * J + 144 * Draws * J + 81 * ite(J >= 256, 0, term_11)'}
      - {name: s151, rule: resolution, uses: [s119, s150], valid: 'fact_13 and J < 256 |- term_24 <= ite(J < 256, term_11, 0) - (Draws + 4096/9 - 16 * J / 9)'}
      - {name: s152, rule: lower, uses: [s101, s123, s113, s149, s151], with: ['J < 256', 'ite(J < 256, term_11, 0)'], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) >= Draws + 4096/9 - 16 * J / 9'}
      - {name: s153, rule: pt-both, uses: [s116, s152], pt: 'fact_13 |- pt[while J < 256 do { code_2 }](Draws) = Draws + 4096/9 - 16 * J / 9'}
      - {name: s154, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 256'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'Draws = 0 |- Draws >= 0'}
      - {name: s156, rule: arithmetic, with: ['1', '1'], valid: 'J = 0 |- J >= 0'}
      - {name: s157, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Draws = 0, J = 0 |- Draws >= J'}
      - {name: s158, rule: resolution, uses: [s154, s155, s156, s157], valid: 'Draws = 0 and J = 0 |- fact_13'}
      - {name: s159, rule: congruence, with: ['4096/9 + Draws - 16 * J / 9', 'Draws', 'Draws', '0', 'J', 'J', '0'], valid: 'Draws = 0, J = 0 |- Draws + 4096/9 - 16 * J / 9 = 4096/9'}
      - {name: s160, rule: pt-rewrite, uses: [s153, s158, s159], pt: 'Draws = 0 and J = 0 |- pt[while J < 256 do { code_2 }](Draws) = 4096/9'}
      - {name: s161, rule: PAS, PHL_d: '{ fact_16 } D <-$ uniform(0, 15) { fact_17 }'}
      - {name: s162, rule: quantifier, with: ['fact_21', '15'], valid: 'fact_18 |- not (true and true and not (not (false and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (true and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s163, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 16) and not (Draws >= -1 and fact_19(k) and fact_20(k)))'], valid: 'not (term_28 >= 0 and not (term_28 >= 16) and not (Draws >= -1 and not (not (term_28 >= 9) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_28 >= 0)))) and not (term_28 >= 9 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_28 >= 16))))) |- forall k. k < 0 or k >= 16 or Draws >= -1 and fact_15(k) and (k < 9 or J >= 0 and J < 257 and Draws + 1 >= J and (J < 256 or k < 16))'}
      - {name: s164, rule: quantifier, with: ['fact_21', '0'], valid: 'fact_18 |- not (true and true and not (not (true and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and false))) and not (false and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and false)))))'}
      - {name: s165, rule: resolution, uses: [s162, s163, s164], valid: 'Draws >= -1 and fact_18 |- fact_16'}
      - {name: s166, rule: CONS, uses: [s161, s165], PHL_d: '{ Draws >= -1 and fact_18 } D <-$ uniform(0, 15) { fact_17 }'}
      - {name: s167, rule: AS, PHL_d: '{ fact_17 } Draws <- Draws + 1 { fact_22 }'}
      - {name: s168, rule: AS, PHL_d: '{ fact_23 } J <- J + 1 { fact_24 }'}
      - {name: s169, rule: arithmetic, with: ['1', '1'], valid: 'D <= 8 |- D <= 15'}
      - {name: s170, rule: resolution, uses: [s169], valid: 'fact_22 and D < 9 |- fact_23'}
      - {name: s171, rule: CONS, uses: [s168, s170], PHL_d: '{ fact_22 and D < 9 } J <- J + 1 { fact_24 }'}
      - {name: s172, rule: SKIP, PHL_d: '{ fact_24 } skip { fact_24 }'}
      - {name: s173, rule: arithmetic, with: ['1', '1'], valid: 'D >= 9 |- D >= 0'}
      - {name: s174, rule: resolution, uses: [s173], valid: 'fact_22 and not (D < 9) |- fact_24'}
      - {name: s175, rule: CONS, uses: [s172, s174], PHL_d: '{ fact_22 and not (D < 9) } skip { fact_24 }'}
      - {name: s176, rule: IF, uses: [s171, s175], PHL_d: '{ fact_22 } code_1 { fact_24 }'}
      - {name: s177, rule: SEQ, uses: [s167, s176], PHL_d: '{ fact_17 } Draws <- Draws + 1; code_1 { fact_24 }'}
      - {name: s178, rule: SEQ, uses: [s166, s177], PHL_d: '{ Draws >= -1 and fact_18 } code_2 { fact_24 }'}
      - {name: s179, rule: quantifier, with: ['fact_21'], valid: 'not (term_29 >= 0 and not (term_29 >= 16) and not (not (not (term_29 >= 9) and not (J < 256 and Draws >= J and J >= -1 and not (J >= 255 and not (term_29 >= 0)))) and not (term_29 >= 9 and not (J >= 0 and J < 257 and Draws + 1 >= J and not (J >= 256 and term_29 >= 16))))) |- fact_18'}
      - {name: s180, rule: resolution, uses: [s96, s97, s179, s99], valid: 'fact_24 and J < 256 |- Draws >= -1 and fact_18'}
      - {name: s181, rule: CONS, uses: [s178, s180], PHL_d: '{ fact_24 and J < 256 } code_2 { fact_24 }'}
      - {name: s182, rule: WHILE, uses: [s181], PHL_d: '{ fact_24 } while J < 256 do { code_2 } { fact_24 and not (J < 256) }'}
      - {name: s183, rule: trichotomy, with: ['J', '256'], valid: '|- J < 256, J = 256, J > 256'}
      - {name: s184, rule: resolution, uses: [s183], valid: 'fact_24 and not (J < 256) |- fact_25'}
      - {name: s185, rule: CONS, uses: [s182, s184], PHL_d: '{ fact_24 } while J < 256 do { code_2 } { fact_25 }'}
      - {name: s186, rule: arithmetic, with: ['-1', '1'], valid: 'J = 0 |- J <= 255'}
      - {name: s187, rule: arithmetic, with: ['1', '1'], valid: 'J >= 257 |- J >= 256'}
      - {name: s188, rule: resolution, uses: [s186, s187, s155, s156, s157], valid: 'Draws = 0 and J = 0 |- fact_24'}
      - {name: s189, rule: CONS, uses: [s185, s188], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { fact_25 }'}
      - {name: s190, rule: CONS, uses: [s189], PHL_d: '{ Draws = 0 and J = 0 } while J < 256 do { code_2 } { Draws >= 0 }'}
      - {name: s191, rule: mean, uses: [s160, s190], valid: 'P(Draws != 0 or J != 0) = 0, converges(4096/9) |- fact_1 and term_2 = E(4096/9)'}
      - {name: s192, rule: expectation, with: ['true', '4096/9', 'P(true)', '-1', 'E(4096/9)'], valid: 'converges(4096/9) |- 4096 * P(true) / 9 - E(4096/9) = 0'}
      - {name: s193, rule: arithmetic, with: ['4096/9', '4096/9', '1', '-1/9', '1'], valid: 'P(Draws = 0 and J = 0) = 1, P(Draws = 0 and J = 0) <= P(true), term_2 = E(4096/9), 4096 * P(true) = 9 * E(4096/9) |- term_2 >= 4096/9'}
      - {name: s194, rule: trichotomy, with: ['term_2', '4096/9'], valid: '|- term_2 < 4096/9, term_2 = 4096/9, term_2 > 4096/9'}
      - {name: s195, rule: arithmetic, with: ['1', '-9/4096', '1/4096', '9/4096'], valid: 'P(true) <= 1, term_2 = E(4096/9), 4096 * P(true) = 9 * E(4096/9) |- term_2 <= 4096/9'}
      - {name: s196, rule: resolution, uses: [s2, s3, s8, s79, s191, s192, s193, s194, s195], valid: 'P(Draws = 0 and J = 0) = 1 |- term_2 = 4096/9'}
      - {name: s197, rule: resolution, uses: [s78, s196], valid: 'P(Draws = 0 and J = 0) = 1 |- term_1 = 1 and term_2 = 4096/9'}
      - {name: s198, rule: resolution, uses: [s8, s191, s79], valid: 'P(Draws = 0 and J = 0) = 1 |- fact_1'}
      - {name: s199, rule: resolution, uses: [s197, s198], valid: 'P(Draws = 0 and J = 0) = 1 |- (term_1 = 1 and term_2 = 4096/9) and fact_1'}
      - {name: s200, rule: CONS, uses: [s1, s199], PHL: '{ P(Draws = 0 and J = 0) = 1 } while J < 256 do { code_2 } { (P(true) = 1 and E(Draws) = 4096/9) and converges(Draws) }'}
  # needs phl-certificate/2 for the rule 'dominated'
  - name: sample_in_ball_draws
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Draws: '0', I: '217'}}
    tables:
      - name: reached_1
        keys: [I]
        columns:
          - {name: value_1, sort: real, formula: '(max(min(255, I) + 1, 0) * ite(I + 1 < 256, value_1(I + 1), 1) + max(-max(0, I + 1) + 256, 0) * ite(I < 256, value_1(I), 1)) / 256'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (max(min(255, I) + 1, 0) * ite(I + 1 < 256, rank_1(I + 1), 0) + max(-max(0, I + 1) + 256, 0) * ite(I < 256, rank_1(I), 0)) / 256'}
        rows: |
          217 1 116
          218 1 113
          219 1 110
          220 1 107
          221 1 104
          222 1 101
          223 1 98
          224 1 95
          225 1 92
          226 1 89
          227 1 86
          228 1 83
          229 1 80
          230 1 77
          231 1 74
          232 1 71
          233 1 68
          234 1 65
          235 1 62
          236 1 59
          237 1 56
          238 1 53
          239 1 50
          240 1 47
          241 1 44
          242 1 41
          243 1 38
          244 1 35
          245 1 32
          246 1 29
          247 1 26
          248 1 23
          249 1 20
          250 1 17
          251 1 14
          252 1 11
          253 1 8
          254 1 5
          255
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1, index_2, part_3, part_6, index_1;
      real part_1, part_2, cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1, part_4, part_5;
      program code_1 { if D <= I then { I <- I + 1 } }
      program code_2 { D <-$ uniform(0, 255); Draws <- Draws + 1; code_1 }
      def term_1 = pt[while I < 256 do { code_2 }](P(true));
      def term_2 = pt[while I < 256 do { code_2 }](E(Draws));
      def fact_1 = pt[while I < 256 do { code_2 }](converges(Draws));
      def fact_2 = ite(I + 1 < 256, reached_1(I + 1), true);
      def fact_3 = forall k. 0 <= k <= 255 -> ite(k <= I, fact_2, ite(I < 256, reached_1(I), true));
      def fact_4 = ite(D <= I, fact_2, ite(I < 256, reached_1(I), true));
      def fact_5 = drawn_1 >= 0 and drawn_1 <= ite(I >= 255, 255, I) and (I < drawn_1 or drawn_1 < 0 or drawn_1 >= 256);
      def fact_6 = (drawn_1 < 0 or drawn_1 > ite(I >= 255, 255, I) or I >= drawn_1 and drawn_1 >= 0 and drawn_1 < 256) and (I < drawn_1 or drawn_1 < 0 or drawn_1 >= 0 and drawn_1 <= ite(I >= 255, 255, I) or drawn_1 >= 256) and (drawn_1 >= 256 or drawn_1 < ite(I >= -1, I + 1, 0) or drawn_1 >= 0 and drawn_1 < 256 and I < drawn_1) and (drawn_1 < 0 or drawn_1 >= 256 or drawn_1 < 256 and drawn_1 >= ite(I >= -1, I + 1, 0) or I >= drawn_1);
      def fact_7 = max(0, I + 1) <= drawn_1 <= 255;
      def fact_8 = (0 <= min(255, I) -> fact_2) and (max(0, I + 1) <= 255 -> ite(I < 256, reached_1(I), true));
      def term_3 = witness[k](not (0 <= k <= 255 -> ite(k <= I, fact_2, ite(I < 256, reached_1(I), true))));
      def term_4 = [drawn_1 <= I] * ite(I + 1 < 256, value_1(I + 1), 1);
      def term_5 = (1 - [drawn_1 <= I]) * ite(I < 256, value_1(I), 1);
      def fact_9 = ite([drawn_1 <= I] > 0, term_4 = ite(I + 1 < 256, value_1(I + 1), 1), term_4 = 0) and ite(1 - [drawn_1 <= I] > 0, term_5 = ite(I < 256, value_1(I), 1), term_5 = 0) and ite([drawn_1 <= I] > 0, ite(I + 1 < 256, value_1(I + 1), 1), ite(I < 256, value_1(I), 1)) = term_4 + term_5;
      def term_6 = case_1 * ite(I + 1 < 256, value_1(I + 1), 1);
      def term_7 = (1 - case_1) * ite(I < 256, value_1(I), 1);
      def fact_10 = ite(case_1 > 0, term_6 = ite(I + 1 < 256, value_1(I + 1), 1), term_6 = 0) and ite(1 - case_1 > 0, term_7 = ite(I < 256, value_1(I), 1), term_7 = 0) and ite(case_1 > 0, ite(I + 1 < 256, value_1(I + 1), 1), ite(I < 256, value_1(I), 1)) = term_6 + term_7;
      def term_8 = sum[k = 0 .. 255]([k <= I] * ite(I + 1 < 256, value_1(I + 1), 1));
      def term_9 = sum[k = 0 .. min(255, I)](ite(I + 1 < 256, value_1(I + 1), 1));
      def term_10 = sum[k = 0 .. 255]([not (k <= I)] * ite(I < 256, value_1(I), 1));
      def term_11 = sum[k = max(0, I + 1) .. 255](ite(I < 256, value_1(I), 1));
      def term_12 = sum[k = 0 .. 255](ite(k <= I, ite(I + 1 < 256, value_1(I + 1), 1), ite(I < 256, value_1(I), 1)));
      def term_13 = max(min(255, I) + 1, 0) * ite(I + 1 < 256, value_1(I + 1), 1) + max(-max(0, I + 1) + 256, 0) * ite(I < 256, value_1(I), 1);
      def term_14 = ite(D <= I, ite(I + 1 < 256, value_1(I + 1), 1), ite(I < 256, value_1(I), 1));
      def fact_11 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_12 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_15 = max(min(255, I) + 1, 0) * ite(I + 1 < 256, rank_1(I + 1), 0) + max(-max(0, I + 1) + 256, 0) * ite(I < 256, rank_1(I), 0);
      def term_16 = [drawn_1 <= I] * ite(I + 1 < 256, rank_1(I + 1), 0);
      def term_17 = (1 - [drawn_1 <= I]) * ite(I < 256, rank_1(I), 0);
      def fact_13 = ite([drawn_1 <= I] > 0, term_16 = ite(I + 1 < 256, rank_1(I + 1), 0), term_16 = 0) and ite(1 - [drawn_1 <= I] > 0, term_17 = ite(I < 256, rank_1(I), 0), term_17 = 0) and ite([drawn_1 <= I] > 0, ite(I + 1 < 256, rank_1(I + 1), 0), ite(I < 256, rank_1(I), 0)) = term_16 + term_17;
      def term_18 = case_1 * ite(I + 1 < 256, rank_1(I + 1), 0);
      def term_19 = (1 - case_1) * ite(I < 256, rank_1(I), 0);
      def fact_14 = ite(case_1 > 0, term_18 = ite(I + 1 < 256, rank_1(I + 1), 0), term_18 = 0) and ite(1 - case_1 > 0, term_19 = ite(I < 256, rank_1(I), 0), term_19 = 0) and ite(case_1 > 0, ite(I + 1 < 256, rank_1(I + 1), 0), ite(I < 256, rank_1(I), 0)) = term_18 + term_19;
      def term_20 = sum[k = 0 .. 255]([k <= I] * ite(I + 1 < 256, rank_1(I + 1), 0));
      def term_21 = sum[k = 0 .. min(255, I)](ite(I + 1 < 256, rank_1(I + 1), 0));
      def term_22 = sum[k = 0 .. 255]([not (k <= I)] * ite(I < 256, rank_1(I), 0));
      def term_23 = sum[k = max(0, I + 1) .. 255](ite(I < 256, rank_1(I), 0));
      def term_24 = sum[k = 0 .. 255](ite(k <= I, ite(I + 1 < 256, rank_1(I + 1), 0), ite(I < 256, rank_1(I), 0)));
      def term_25 = ite(D <= I, ite(I + 1 < 256, rank_1(I + 1), 0), ite(I < 256, rank_1(I), 0));
      def term_26 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_27 = 4953160519010019718160309769798174023358940431604890611/117312399927464120249718481946127201539026769871850875;
      def fact_15 = I < 256 and Draws + 217 >= I and I >= 216;
      def fact_16 = I >= 217 and I < 257 and Draws + 218 >= I;
      def fact_17 = forall k. 0 <= k <= 255 -> Draws >= -1 and (k > I or fact_15) and (k <= I or fact_16);
      def fact_18 = Draws >= -1 and (D > I or fact_15) and (D <= I or fact_16);
      def fact_19 = forall k. k < 0 or k >= 256 or (I < k or fact_15) and (I >= k or fact_16);
      def fact_20 = I >= 256 or Draws + 217 < I or I < 216;
      def fact_21 = I < 217 or I >= 257 or Draws + 218 < I;
      def fact_22(k) = not (k >= 0 and not (k >= 256) and not (not (I + -1 * k >= 0 and fact_20) and not (not (I + -1 * k >= 0) and fact_21)));
      def fact_23(k) = not (k >= 0 and not (k >= 256) and not (Draws >= -1 and not (I + -1 * k >= 0 and fact_20) and not (not (I + -1 * k >= 0) and fact_21)));
      def fact_24 = Draws >= 0 and (D > I or I < 256 and I >= 216 and Draws + 216 >= I) and (D <= I or I >= 217 and I < 257 and Draws + 217 >= I);
      def fact_25 = Draws >= 0 and I >= 217 and I < 257 and Draws + 217 >= I;
      def term_28 = sum[k = 1 .. 256 - I](-(256 / (k - 257)));
      def term_29 = sum[k = 1 .. 256 - I](-256 * (1 / (-257 + k)));
      def term_30 = 256 * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_31 = sum[k = 0 .. 255](Draws + 256 * [I >= k] * sum[k1 = 1 .. 256 - I](1 / (k1 - 257)) + 1 - term_30 - 256 * [I >= k] * sum[k1 = 1 .. 255 - I](1 / (k1 - 257)));
      def term_32 = 65536 * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_33 = 256 * Draws + 256 * sum[k = 0 .. 255]([I >= k]) * sum[k = 1 .. 256 - I](1 / (k - 257)) + 256 - term_32 - 256 * sum[k = 0 .. 255]([I >= k]) * sum[k = 1 .. 255 - I](1 / (k - 257));
      def term_34 = sum[k = 0 .. 255](1 + Draws - term_30 + -256 * [I + -1 * k >= 0] * sum[k1 = 1 .. 255 - I](1 / (k1 - 257)) + 256 * [I + -1 * k >= 0] * sum[k1 = 1 .. 256 - I](1 / (k1 - 257)));
      def term_35 = 256 * sum[k = 1 .. 255 - I](1 / (k - 257));
      def fact_26 = (fact_25 and I < 256) and 0 <= index_2 <= 255;
      def fact_27 = (fact_25 and I < 256) and 0 <= index_2 <= I;
      def term_36 = sum[k = 0 .. 255]([not (k >= I + 1)] * [I + -1 * k >= 0]);
      def fact_28 = (fact_25 and I < 256) and I + 1 <= index_2 <= 255;
      def term_37 = sum[k = 0 .. 255]([k >= I + 1] * [I + -1 * k >= 0]);
      def term_38 = sum[k = I + 1 .. 255]([I + -1 * k >= 0]);
      def term_39 = sum[k = 0 .. I]([I >= k]) + sum[k = I + 1 .. 255]([I >= k]);
      def term_40 = 256 * Draws + 256 * I * sum[k = 1 .. 256 - I](1 / (k - 257)) + 256 - term_35 - 65280 * sum[k = 1 .. 256 - I](1 / (k - 257)) - 256 * I * sum[k = 1 .. 255 - I](1 / (k - 257));
      def term_41 = 256 + 256 * Draws - term_35 - 65280 * sum[k = 1 .. 256 - I](1 / (k - 257)) - 256 * I * sum[k = 1 .. 255 - I](1 / (k - 257)) + 256 * I * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_42 = I * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_43 = 255 * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_44 = I * sum[k = 1 .. 255 - I](1 / (k - 257));
      def term_45 = Draws + term_42 + 1 - sum[k = 1 .. 255 - I](1 / (k - 257)) - term_43 - term_44;
      def term_46 = 256 * [D > I] * sum[k = 1 .. 255 - I](1 / (k - 257));
      def term_47 = Draws + term_46 + 1 - term_35 - 256 * [D > I] * sum[k = 1 .. 256 - I](1 / (k - 257));
      def term_48 = sum[k = 1 .. 255 - I](-(256 / (k - 257)));
      def term_49 = sum[k = 1 .. 255 - I](-256 * (1 / (-257 + k)));
      def term_50 = sum[k = 256 - I .. 256 - I](1 / (k - 257));
      def term_51 = sum[k = 1 .. 255 - I](1 / (k - 257)) + term_50;
      def term_52 = sum[k = 256 - I .. 256 - I](-(256 / (k - 257)));
      def term_53 = term_28 + sum[k = 1 .. 255 - I](1 / (k - 257)) + term_43 + term_44 - term_42;
      def term_54 = term_28 + sum[k = 1 .. 255 - I](1 / (k - 257)) + term_43 + term_44;
      def term_55 = witness[k](k >= 1 and 1 / (k - 257) > 0 and I + k < 257);
      def term_56 = (term_55 - 257) * (1 / (term_55 - 257));
      def term_57 = witness[k](not (not (k >= 1 and not (-1 * (1 / (-257 + k)) >= 0) and not (I + k >= 257))));
      def fact_29 = forall k. 1 <= k <= 256 - I -> -1 * (1 / (-257 + k)) >= 0;
      def term_58 = 32768 * Draws / 109 + 702561775945515008/11881 - 2744381937287168 * I / 11881 - 128 * Draws * I / 109;
      def term_59 = 2744381937287168 * I + 13952 * Draws * I + 11881 * ite(I >= 256, 0, term_58);
      def term_60 = 32640 * Draws / 109 + 699817394011785600/11881 - 2744381937301120 * I / 11881 - 128 * Draws * I / 109;
      def term_61 = 21440483885165 * I + 109 * Draws * I;
      def term_62 = 27795 * Draws - 21440483885165 * I - 109 * Draws * I;
      def term_63 = 699817394011785600/11881 + 32640 * Draws / 109 - 2744381937301120 * I / 11881 - 128 * Draws * I / 109;
      def term_64 = 32768 * Draws / 109 + 702561775949086720/11881 - 2744381937301120 * I / 11881 - 128 * Draws * I / 109;
      def term_65 = sum[k = 0 .. 255](ite(I >= 256, 0, term_64) + [I >= k] * ite(I >= 255, 0, term_60) - [I >= k] * ite(I >= 256, 0, term_64));
      def term_66 = sum[k = 0 .. 255](32768 * Draws / 109 + 702561775949086720/11881 - 2744381937301120 * I / 11881 - 2744381937301120 * [I >= k] / 11881 - 128 * Draws * I / 109 - 128 * Draws * [I >= k] / 109);
      def term_67 = sum[k = 0 .. 255](ite(I >= 256, 0, term_64) + [I + -1 * k >= 0] * ite(I >= 255, 0, term_60) + -1 * [I + -1 * k >= 0] * ite(I >= 256, 0, term_64));
      def term_68 = sum[k = 0 .. 255](702561775949086720/11881 + 32768 * Draws / 109 - 2744381937301120 * I / 11881 + -2744381937301120/11881 * [I + -1 * k >= 0] - 128 * Draws * I / 109 + -128/109 * Draws * [I + -1 * k >= 0]);
      def term_69 = 8388608 * Draws / 109 + 179855814642966200320/11881 - 702561775949086720 * I / 11881 - 2744381937301120 * sum[k = 0 .. 255]([I >= k]) / 11881 - 32768 * Draws * I / 109 - 128 * Draws * sum[k = 0 .. 255]([I >= k]) / 109;
      def term_70 = 8388480 * Draws / 109 + 179853070261028899200/11881 - 705306157886387840 * I / 11881 - 32896 * Draws * I / 109;
      def term_71 = 179853070261028899200/11881 + 8388480 * Draws / 109 - 705306157886387840 * I / 11881 - 32896 * Draws * I / 109;
      def term_72 = 65535 * Draws / 218 + 1405102111414288275/23762 - 5510204358487405 * I / 23762 - 257 * Draws * I / 218;
      def term_73 = ite(I >= 255, 0, term_60) + [D > I] * ite(I >= 256, 0, term_64) - [D > I] * ite(I >= 255, 0, term_60);
      def term_74 = ite(I >= 255, 0, 32640 * Draws / 109 + 699817394008227840/11881 - 2744381937287168 * I / 11881 - 128 * Draws * I / 109);
      def term_75 = term_74 + [D > I] * ite(I >= 256, 0, term_58) - [D > I] * term_74;
      def term_76 = witness[k](k >= 1 and I + k < 257 and 1 / (k - 257) < -105/16);
      def term_77 = (term_76 - 257) * (1 / (term_76 - 257));
      def term_78 = witness[k](not (not (k >= 1 and not (I + k >= 257) and not (1 / (-257 + k) >= -105/16))));
      def fact_30 = forall k. 1 <= k <= 256 - I -> 1 / (-257 + k) >= -105/16;
      def term_79 = 5510204358487405 * I + 28013 * Draws * I + 23762 * ite(I >= 256, 0, term_58);
      def fact_31(k) = I < 256 and Draws + 217 >= I and I >= 216 and (I < 255 or k >= 0) and (I < 255 or k < 256);
      def fact_32 = forall k. 0 <= k <= 255 -> Draws >= -1 and (k > I or fact_31(k)) and (k <= I or I >= 217 and I < 257 and (I < 256 or k >= 0) and (I < 256 or k < 256) and Draws + 218 >= I);
      def fact_33 = Draws >= -1 and (D > I or I < 256 and Draws + 217 >= I and I >= 216 and (I < 255 or D >= 0) and (I < 255 or D < 256)) and (D <= I or I >= 217 and I < 257 and (I < 256 or D >= 0) and (I < 256 or D < 256) and Draws + 218 >= I);
      def fact_34(k) = I >= k or I >= 217 and I < 257 and Draws + 218 >= I and (I < 256 or k >= 0) and (I < 256 or k < 256);
      def fact_35 = forall k. k < 0 or k >= 256 or (I < k or fact_31(k)) and fact_34(k);
      def fact_36 = not (I < 256 and Draws + 217 >= I and I >= 216 and not (I >= 255 and false) and not (I >= 255 and false));
      def fact_37 = not (I >= 217 and I < 257 and Draws + 218 >= I and not (I >= 256 and false) and not (I >= 256 and false));
      def fact_38(k) = not (I + -1 * k >= 0 and not (I < 256 and Draws + 217 >= I and I >= 216 and not (I >= 255 and not (k >= 0)) and not (I >= 255 and k >= 256)));
      def fact_39(k) = not (not (I + -1 * k >= 0) and not (I >= 217 and I < 257 and Draws + 218 >= I and not (I >= 256 and not (k >= 0)) and not (I >= 256 and k >= 256)));
      def fact_40 = forall k. not (k >= 0 and not (k >= 256) and not (fact_38(k) and fact_39(k)));
      def term_80 = witness[k](not (not (k >= 0 and not (k >= 256) and not (Draws >= -1 and fact_38(k) and fact_39(k)))));
      def term_81 = witness[k](k >= 0 and k < 256 and (Draws < -1 or I >= k and (I >= 256 or Draws + 217 < I or I < 216 or I >= 255 and k < 0 or I >= 255 and k >= 256) or I < k and (I < 217 or I >= 257 or Draws + 218 < I or I >= 256 and k < 0 or I >= 256 and k >= 256)));
      def fact_41 = Draws >= 0 and (D > I or I < 256 and I >= 216 and Draws + 216 >= I and (I < 255 or D >= 0) and (I < 255 or D < 256)) and (D <= I or I >= 217 and I < 257 and Draws + 217 >= I and (I < 256 or D >= 0) and (I < 256 or D < 256));
      def fact_42 = I < 256 and Draws >= 0 and I >= 216 and Draws + 216 >= I and (I < 255 or D >= 0) and (I < 255 or D < 256);
      def fact_43 = Draws >= 0 and I >= 217 and I < 257 and Draws + 217 >= I and (I < 256 or D >= 0) and (I < 256 or D < 256);
      def term_82 = witness[k](not (not (k >= 0 and not (k >= 256) and not (fact_38(k) and fact_39(k)))));
      def fact_44 = Draws >= 0 and I = 256 and Draws + 217 >= I and D >= 0 and D < 256;
      def term_83 = 4953160519010019718160309769798174023358940431604890611 * P(true);
      def term_84 = 117312399927464120249718481946127201539026769871850875/4953160519010019718160309769798174023358940431604890611;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ (term_1 = 1 and term_2 = sum[k = 218 .. 256](256 / k)) and fact_1 } while I < 256 do { code_2 } { (P(true) = 1 and E(Draws) = sum[k = 218 .. 256](256 / k)) and converges(Draws) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Draws = 0 and I = 217)'], valid: '|- P(true) >= P(Draws = 0 and I = 217)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Draws != 0 or I != 217)'], valid: '|- P(Draws != 0 or I != 217) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Draws != 0 or I != 217)', '0'], valid: '|- P(Draws != 0 or I != 217) < 0, P(Draws != 0 or I != 217) = 0, P(Draws != 0 or I != 217) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Draws != 0 or I != 217)', '-1', 'P(Draws = 0 and I = 217)'], valid: '|- P(true) = P(Draws = 0 and I = 217) + P(Draws != 0 or I != 217)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Draws = 0 and I = 217) = 1, P(true) = P(Draws = 0 and I = 217) + P(Draws != 0 or I != 217) |- P(Draws != 0 or I != 217) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Draws = 0 and I = 217) = 1 |- P(Draws != 0 or I != 217) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_3 } D <-$ uniform(0, 255) { fact_4 }'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= ite(I >= 255, 255, I), drawn_1 >= 0 |- ite(I >= 255, 255, I) >= 0'}
      - {name: s11, rule: resolution, uses: [s10], valid: '0 <= drawn_1 <= min(255, I) |- 0 <= min(255, I)'}
      - {name: s12, rule: resolution, uses: [s11], valid: '0 <= min(255, I) -> fact_2, 0 <= drawn_1 <= min(255, I) |- fact_2'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 254, I >= drawn_1 |- drawn_1 <= 255'}
      - {name: s14, rule: definition, with: ['ite(I >= 255, 255, I)'], valid: 'I >= 255 |- ite(I >= 255, 255, I) = 255'}
      - {name: s15, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= 255, 255, I) = 255, drawn_1 <= ite(I >= 255, 255, I) |- drawn_1 <= 255'}
      - {name: s16, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= 255, 255, I) = 255, I >= 255, drawn_1 <= ite(I >= 255, 255, I) |- I >= drawn_1'}
      - {name: s17, rule: definition, with: ['ite(I >= 255, 255, I)'], valid: 'I < 255 |- ite(I >= 255, 255, I) = I'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = ite(I >= 255, 255, I), drawn_1 <= ite(I >= 255, 255, I) |- I >= drawn_1'}
      - {name: s19, rule: resolution, uses: [s16, s14, s17, s18], valid: '|- drawn_1 > ite(I >= 255, 255, I), I >= drawn_1'}
      - {name: s20, rule: resolution, uses: [s13, s14, s15, s19], valid: 'fact_5 |-'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(I >= -1, I + 1, 0) = 0, I <= -2, I >= drawn_1 |- drawn_1 + 1 <= ite(I >= -1, I + 1, 0)'}
      - {name: s22, rule: definition, with: ['ite(I >= -1, I + 1, 0)'], valid: 'I < -1 |- ite(I >= -1, I + 1, 0) = 0'}
      - {name: s23, rule: definition, with: ['ite(I >= -1, I + 1, 0)'], valid: 'I >= -1 |- ite(I >= -1, I + 1, 0) = I + 1'}
      - {name: s24, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I + 1 = ite(I >= -1, I + 1, 0), I >= drawn_1 |- drawn_1 + 1 <= ite(I >= -1, I + 1, 0)'}
      - {name: s25, rule: resolution, valid: 'I >= drawn_1 and drawn_1 >= 0 and (drawn_1 < 0 or drawn_1 > ite(I >= 255, 255, I)) and drawn_1 < 256 |- drawn_1 > ite(I >= 255, 255, I)'}
      - {name: s26, rule: resolution, uses: [s21, s22, s23, s24, s25, s19], valid: '|- fact_6, fact_5, drawn_1 > ite(I >= 255, 255, I)'}
      - {name: s27, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(I >= 255, 255, I) = 255, drawn_1 >= ite(I >= 255, 255, I) + 1 |- drawn_1 >= 256'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'I >= 255 |- I >= -1'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = ite(I >= 255, 255, I), drawn_1 >= ite(I >= 255, 255, I) + 1 |- I + 1 <= drawn_1'}
      - {name: s30, rule: resolution, uses: [s27, s24, s23, s28, s14, s17, s29], valid: 'drawn_1 > ite(I >= 255, 255, I), I >= drawn_1 |- fact_6, fact_5'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= -1, I + 1 <= drawn_1 |- I <= -2'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(I >= -1, I + 1, 0) = 0, drawn_1 <= -1 |- drawn_1 + 1 <= ite(I >= -1, I + 1, 0)'}
      - {name: s33, rule: resolution, uses: [s31, s22, s32], valid: 'drawn_1 < 256 and drawn_1 >= ite(I >= -1, I + 1, 0) and (drawn_1 < 0 or drawn_1 >= 256 or I >= drawn_1) |- I >= drawn_1'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + 1 = ite(I >= -1, I + 1, 0), I + 1 <= drawn_1 |- drawn_1 >= ite(I >= -1, I + 1, 0)'}
      - {name: s35, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= -1, I + 1, 0) = 0, drawn_1 >= 0 |- drawn_1 >= ite(I >= -1, I + 1, 0)'}
      - {name: s36, rule: resolution, uses: [s20, s26, s30, s33, s34, s23, s22, s35], valid: '|- (0 <= drawn_1 <= min(255, I) <-> 0 <= drawn_1 <= 255 and drawn_1 <= I) and (fact_7 <-> 0 <= drawn_1 <= 255 and not (drawn_1 <= I))'}
      - {name: s37, rule: congruence, uses: [s12, s36], with: ['ite(case_1 > 0, fact_2, ite(I < 256, reached_1(I), true))', 'case_1', '[drawn_1 <= I]', '1'], valid: 'fact_8, 0 <= drawn_1 <= 255, drawn_1 <= I |- ite(drawn_1 <= I, fact_2, ite(I < 256, reached_1(I), true))'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= 255, drawn_1 >= ite(I >= -1, I + 1, 0) |- ite(I >= -1, I + 1, 0) <= 255'}
      - {name: s39, rule: resolution, uses: [s38], valid: 'fact_7 |- max(0, I + 1) <= 255'}
      - {name: s40, rule: resolution, uses: [s39], valid: 'max(0, I + 1) <= 255 -> ite(I < 256, reached_1(I), true), fact_7 |- ite(I < 256, reached_1(I), true)'}
      - {name: s41, rule: congruence, uses: [s37, s40, s36], with: ['ite(case_1 > 0, fact_2, ite(I < 256, reached_1(I), true))', 'case_1', '[drawn_1 <= I]', '0'], valid: 'fact_8, 0 <= drawn_1 <= 255 |- ite(drawn_1 <= I, fact_2, ite(I < 256, reached_1(I), true))'}
      - {name: s42, rule: instance, uses: [s41], with: ['drawn_1', 'term_3'], valid: 'fact_8 |- 0 <= term_3 <= 255 -> ite(term_3 <= I, fact_2, ite(I < 256, reached_1(I), true))'}
      - {name: s43, rule: quantifier, uses: [s42], with: ['fact_3'], valid: 'fact_8 |- fact_3'}
      - {name: s44, rule: CONS, uses: [s9, s43], PHL_d: '{ fact_8 } D <-$ uniform(0, 255) { fact_4 }'}
      - {name: s45, rule: AS, PHL_d: '{ fact_4 } Draws <- Draws + 1 { fact_4 }'}
      - {name: s46, rule: AS, PHL_d: '{ fact_2 } I <- I + 1 { ite(I < 256, reached_1(I), true) }'}
      - {name: s47, rule: CONS, uses: [s46], PHL_d: '{ fact_4 and D <= I } I <- I + 1 { ite(I < 256, reached_1(I), true) }'}
      - {name: s48, rule: SKIP, PHL_d: '{ ite(I < 256, reached_1(I), true) } skip { ite(I < 256, reached_1(I), true) }'}
      - {name: s49, rule: CONS, uses: [s48], PHL_d: '{ fact_4 and not (D <= I) } skip { ite(I < 256, reached_1(I), true) }'}
      - {name: s50, rule: IF, uses: [s47, s49], PHL_d: '{ fact_4 } code_1 { ite(I < 256, reached_1(I), true) }'}
      - {name: s51, rule: SEQ, uses: [s45, s50], PHL_d: '{ fact_4 } Draws <- Draws + 1; code_1 { ite(I < 256, reached_1(I), true) }'}
      - {name: s52, rule: SEQ, uses: [s44, s51], PHL_d: '{ fact_8 } code_2 { ite(I < 256, reached_1(I), true) }'}
      - {name: s53, rule: evaluation, valid: 'reached_1(I) |- fact_8'}
      - {name: s54, rule: CONS, uses: [s52, s53], PHL_d: '{ ite(I < 256, reached_1(I), true) and I < 256 } code_2 { ite(I < 256, reached_1(I), true) }'}
      - {name: s55, rule: congruence, with: ['fact_10', 'case_1', '[drawn_1 <= I]', '1'], valid: 'drawn_1 <= I |- fact_9'}
      - {name: s56, rule: congruence, uses: [s55], with: ['fact_10', 'case_1', '[drawn_1 <= I]', '0'], valid: '|- fact_9'}
      - {name: s57, rule: reindex, uses: [s56, s36], with: ['drawn_1', 'term_8', 'term_9', 'drawn_1', 'drawn_1'], valid: '|- term_8 = term_9'}
      - {name: s58, rule: reindex, uses: [s56, s36], with: ['drawn_1', 'term_10', 'term_11', 'drawn_1', 'drawn_1'], valid: '|- term_10 = term_11'}
      - {name: s59, rule: resolution, valid: '|- true'}
      - {name: s60, rule: sum, uses: [s56, s59], with: ['drawn_1', '0', '1', 'term_12', '-1', 'term_8', '-1', 'term_10'], valid: '|- term_12 = term_8 + term_10'}
      - {name: s61, rule: congruence, uses: [s57, s58, s60], with: ['term_12 = part_1 + part_2', 'part_1', 'term_8', 'term_9', 'part_2', 'term_10', 'term_11'], valid: '|- term_12 = term_9 + term_11'}
      - {name: s62, rule: congruence, uses: [s61], with: ['term_12 = part_1 + part_2', 'part_1', 'term_9', 'max(min(255, I) + 1, 0) * ite(I + 1 < 256, value_1(I + 1), 1)', 'part_2', 'term_11', 'max(-max(0, I + 1) + 256, 0) * ite(I < 256, value_1(I), 1)'], valid: '|- term_12 = term_13'}
      - {name: s63, rule: congruence, uses: [s62], with: ['part_1 / 256', 'part_1', 'term_12', 'term_13'], valid: '|- term_12 / 256 = term_13 / 256'}
      - {name: s64, rule: pt-sample, uses: [s63], pt: '|- pt[D <-$ uniform(0, 255)](term_14) = term_13 / 256'}
      - {name: s65, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_14) = term_14'}
      - {name: s66, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < 256, value_1(I), 1)) = ite(I + 1 < 256, value_1(I + 1), 1)'}
      - {name: s67, rule: pt-skip, pt: '|- pt[skip](ite(I < 256, value_1(I), 1)) = ite(I < 256, value_1(I), 1)'}
      - {name: s68, rule: pt-if, uses: [s66, s67], pt: '|- pt[code_1](ite(I < 256, value_1(I), 1)) = term_14'}
      - {name: s69, rule: pt-seq, uses: [s65, s68], pt: '|- pt[Draws <- Draws + 1; code_1](ite(I < 256, value_1(I), 1)) = term_14'}
      - {name: s70, rule: pt-seq, uses: [s64, s69], pt: '|- pt[code_2](ite(I < 256, value_1(I), 1)) = term_13 / 256'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s72, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s73, rule: resolution, uses: [s71, s72], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s74, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s75, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s78, rule: resolution, uses: [s77], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s80, rule: resolution, uses: [s73, s76, s78, s79], valid: 'fact_12 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s81, rule: evaluation, valid: 'reached_1(I) |- value_1(I) = term_13 / 256'}
      - {name: s82, rule: evaluation, valid: 'reached_1(I) |- rank_1(I) >= 1 + term_15 / 256'}
      - {name: s83, rule: evaluation, valid: 'reached_1(I) |- value_1(I) >= 0'}
      - {name: s84, rule: evaluation, valid: 'reached_1(I) |- rank_1(I) >= 0'}
      - {name: s85, rule: evaluation, valid: 'reached_1(I) |- value_1(I) <= 1'}
      - {name: s86, rule: resolution, uses: [s81, s82, s83, s84, s85], valid: '|- reached_1(I) -> value_1(I) = term_13 / 256 and rank_1(I) >= 1 + term_15 / 256 and value_1(I) >= 0 and rank_1(I) >= 0 and value_1(I) <= 1'}
      - {name: s87, rule: instance, uses: [s80, s86], with: ['guard_1', '[I < 256]', 'in_table_1', '[reached_1(I)]', 'after_1', '1', 'cell_1', 'value_1(I)', 'at_exit_1', '1', 'next_1', 'term_13 / 256', 'rank_cell_1', 'rank_1(I)', 'next_rank_1', 'term_15 / 256'], valid: 'ite(I < 256, reached_1(I), true) |- ite(I < 256, value_1(I), 1) >= 0 and (not (I < 256) -> 1 <= ite(I < 256, value_1(I), 1)) and (I < 256 -> term_13 / 256 <= ite(I < 256, value_1(I), 1))'}
      - {name: s88, rule: upper, uses: [s54, s70, s87], pt: 'ite(I < 256, reached_1(I), true) |- pt[while I < 256 do { code_2 }](1) <= ite(I < 256, value_1(I), 1)'}
      - {name: s89, rule: congruence, with: ['fact_14', 'case_1', '[drawn_1 <= I]', '1'], valid: 'drawn_1 <= I |- fact_13'}
      - {name: s90, rule: congruence, uses: [s89], with: ['fact_14', 'case_1', '[drawn_1 <= I]', '0'], valid: '|- fact_13'}
      - {name: s91, rule: reindex, uses: [s90, s36], with: ['drawn_1', 'term_20', 'term_21', 'drawn_1', 'drawn_1'], valid: '|- term_20 = term_21'}
      - {name: s92, rule: reindex, uses: [s90, s36], with: ['drawn_1', 'term_22', 'term_23', 'drawn_1', 'drawn_1'], valid: '|- term_22 = term_23'}
      - {name: s93, rule: sum, uses: [s90, s59], with: ['drawn_1', '0', '1', 'term_24', '-1', 'term_20', '-1', 'term_22'], valid: '|- term_24 = term_20 + term_22'}
      - {name: s94, rule: congruence, uses: [s91, s92, s93], with: ['term_24 = part_1 + part_2', 'part_1', 'term_20', 'term_21', 'part_2', 'term_22', 'term_23'], valid: '|- term_24 = term_21 + term_23'}
      - {name: s95, rule: congruence, uses: [s94], with: ['term_24 = part_1 + part_2', 'part_1', 'term_21', 'max(min(255, I) + 1, 0) * ite(I + 1 < 256, rank_1(I + 1), 0)', 'part_2', 'term_23', 'max(-max(0, I + 1) + 256, 0) * ite(I < 256, rank_1(I), 0)'], valid: '|- term_24 = term_15'}
      - {name: s96, rule: congruence, uses: [s95], with: ['part_1 / 256', 'part_1', 'term_24', 'term_15'], valid: '|- term_24 / 256 = term_15 / 256'}
      - {name: s97, rule: pt-sample, uses: [s96], pt: '|- pt[D <-$ uniform(0, 255)](term_25) = term_15 / 256'}
      - {name: s98, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_25) = term_25'}
      - {name: s99, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < 256, rank_1(I), 0)) = ite(I + 1 < 256, rank_1(I + 1), 0)'}
      - {name: s100, rule: pt-skip, pt: '|- pt[skip](ite(I < 256, rank_1(I), 0)) = ite(I < 256, rank_1(I), 0)'}
      - {name: s101, rule: pt-if, uses: [s99, s100], pt: '|- pt[code_1](ite(I < 256, rank_1(I), 0)) = term_25'}
      - {name: s102, rule: pt-seq, uses: [s98, s101], pt: '|- pt[Draws <- Draws + 1; code_1](ite(I < 256, rank_1(I), 0)) = term_25'}
      - {name: s103, rule: pt-seq, uses: [s97, s102], pt: '|- pt[code_2](ite(I < 256, rank_1(I), 0)) = term_15 / 256'}
      - {name: s104, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s105, rule: resolution, uses: [s104, s75], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s106, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s107, rule: resolution, uses: [s106, s72], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_26) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_26)'}
      - {name: s109, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_26)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_26) = rank_cell_1'}
      - {name: s110, rule: resolution, uses: [s108, s109], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_26) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_11, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s111, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_26, rank_at_exit_1 > 0, term_26 = ite(guard_1 >= 1, rank_cell_1, term_26) |- ite(guard_1 >= 1, rank_cell_1, term_26) >= 0'}
      - {name: s112, rule: definition, with: ['term_26'], valid: 'rank_at_exit_1 > 0 |- term_26 = rank_at_exit_1'}
      - {name: s113, rule: definition, with: ['term_26'], valid: 'rank_at_exit_1 <= 0 |- term_26 = 0'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_26 = 0, term_26 = ite(guard_1 >= 1, rank_cell_1, term_26) |- ite(guard_1 >= 1, rank_cell_1, term_26) >= 0'}
      - {name: s115, rule: resolution, uses: [s111, s112, s113, s114], valid: 'term_26 = ite(guard_1 >= 1, rank_cell_1, term_26) |- ite(guard_1 >= 1, rank_cell_1, term_26) >= 0'}
      - {name: s116, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_26)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_26) = term_26'}
      - {name: s117, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_26), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_26) >= 0'}
      - {name: s118, rule: resolution, uses: [s105, s107, s110, s115, s116, s109, s117], valid: 'fact_12 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s119, rule: instance, uses: [s118, s86], with: ['guard_1', '[I < 256]', 'in_table_1', '[reached_1(I)]', 'after_1', '1', 'cell_1', 'value_1(I)', 'at_exit_1', '1', 'next_1', 'term_13 / 256', 'rank_cell_1', 'rank_1(I)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_15 / 256'], valid: 'ite(I < 256, reached_1(I), true) |- ite(I < 256, rank_1(I), 0) >= 0 and ((I < 256 -> term_13 / 256 >= ite(I < 256, value_1(I), 1)) and (I < 256 -> term_15 / 256 <= ite(I < 256, rank_1(I), 0) - ite(I < 256, value_1(I), 1))) and ((not (I < 256) and I < 256 -> ite(I < 256, value_1(I), 1) <= 0) and (not (I < 256) -> ite(I < 256, value_1(I), 1) <= 1))'}
      - {name: s120, rule: lower, uses: [s54, s70, s103, s119], with: ['I < 256', 'ite(I < 256, rank_1(I), 0)'], pt: 'ite(I < 256, reached_1(I), true) |- pt[while I < 256 do { code_2 }](1) >= ite(I < 256, value_1(I), 1)'}
      - {name: s121, rule: pt-both, uses: [s88, s120], pt: 'ite(I < 256, reached_1(I), true) |- pt[while I < 256 do { code_2 }](1) = ite(I < 256, value_1(I), 1)'}
      - {name: s122, rule: resolution, valid: 'Draws = 0 and I = 217 |- I = 217'}
      - {name: s123, rule: evaluation, valid: 'I = 217 |- ite(I < 256, reached_1(I), true) and ite(I < 256, value_1(I), 1) = 1'}
      - {name: s124, rule: pt-rewrite, uses: [s121, s122, s123], pt: 'Draws = 0 and I = 217 |- pt[while I < 256 do { code_2 }](1) = 1'}
      - {name: s125, rule: preterm, uses: [s124], with: ['pt[while I < 256 do { code_2 }](1)'], valid: 'Draws = 0 and I = 217 |- pt[while I < 256 do { code_2 }](1) = 1'}
      - {name: s126, rule: expectation, uses: [s125], with: ['Draws = 0 and I = 217', '1', 'term_1', '-1', 'P(true)'], valid: 'P(Draws != 0 or I != 217) = 0 |- term_1 - P(true) = 0'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(Draws = 0 and I = 217) = 1, P(true) >= P(Draws = 0 and I = 217), P(true) = term_1 |- term_1 >= 1'}
      - {name: s128, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s129, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s130, rule: resolution, uses: [s2, s3, s8, s126, s127, s128, s129], valid: 'P(Draws = 0 and I = 217) = 1 |- term_1 = 1'}
      - {name: s131, rule: evaluation, valid: '|- sum[k = 218 .. 256](256 * (1 / k)) = term_27'}
      - {name: s132, rule: dominated, with: ['term_27', 'Draws = 0 and I = 217', 'term_27', 'P(true)'], valid: 'P(Draws != 0 or I != 217) = 0 |- converges(term_27)'}
      - {name: s133, rule: PAS, PHL_d: '{ fact_17 } D <-$ uniform(0, 255) { fact_18 }'}
      - {name: s134, rule: quantifier, with: ['forall k. fact_22(k)', '1'], valid: 'fact_19 |- not (true and true and not (not (I - 1 >= 0 and fact_20) and not (not (I - 1 >= 0) and fact_21)))'}
      - {name: s135, rule: quantifier, with: ['forall k. fact_22(k)', '0'], valid: 'fact_19 |- not (true and true and not (not (I + 0 >= 0 and fact_20) and not (not (I + 0 >= 0) and fact_21)))'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'I >= 217 |- I >= 0'}
      - {name: s137, rule: resolution, uses: [s136], valid: '|- fact_21 and I < 1, I >= 0 and fact_20, fact_20 and I >= 1, fact_15'}
      - {name: s138, rule: quantifier, with: ['forall k. fact_23(k)'], valid: 'not (witness[k](not fact_23(k)) >= 0 and not (witness[k](not fact_23(k)) >= 256) and not (Draws >= -1 and not (I + -1 * witness[k](not fact_23(k)) >= 0 and fact_20) and not (not (I + -1 * witness[k](not fact_23(k)) >= 0) and fact_21))) |- forall k. k < 0 or k >= 256 or Draws >= -1 and (I < k or fact_15) and (I >= k or fact_16)'}
      - {name: s139, rule: quantifier, with: ['forall k. fact_22(k)', '255'], valid: 'fact_19 |- not (true and true and not (not (I - 255 >= 0 and fact_20) and not (not (I - 255 >= 0) and fact_21)))'}
      - {name: s140, rule: arithmetic, with: ['1', '1'], valid: 'Draws + 217 >= I |- Draws + 218 >= I'}
      - {name: s141, rule: arithmetic, with: ['1', '1'], valid: 'I <= 255 |- I <= 256'}
      - {name: s142, rule: arithmetic, with: ['1', '1'], valid: 'I <= 216 |- I <= 254'}
      - {name: s143, rule: resolution, uses: [s134, s135, s137, s138, s139, s140, s141, s142], valid: 'Draws >= -1 and fact_19 |- fact_17'}
      - {name: s144, rule: CONS, uses: [s133, s143], PHL_d: '{ Draws >= -1 and fact_19 } D <-$ uniform(0, 255) { fact_18 }'}
      - {name: s145, rule: AS, PHL_d: '{ fact_18 } Draws <- Draws + 1 { fact_24 }'}
      - {name: s146, rule: AS, PHL_d: '{ I < 256 and Draws >= 0 and I >= 216 and Draws + 216 >= I } I <- I + 1 { fact_25 }'}
      - {name: s147, rule: resolution, valid: 'fact_24 and D <= I |- I < 256 and Draws >= 0 and I >= 216 and Draws + 216 >= I'}
      - {name: s148, rule: CONS, uses: [s146, s147], PHL_d: '{ fact_24 and D <= I } I <- I + 1 { fact_25 }'}
      - {name: s149, rule: SKIP, PHL_d: '{ fact_25 } skip { fact_25 }'}
      - {name: s150, rule: resolution, valid: 'fact_24 and not (D <= I) |- fact_25'}
      - {name: s151, rule: CONS, uses: [s149, s150], PHL_d: '{ fact_24 and not (D <= I) } skip { fact_25 }'}
      - {name: s152, rule: IF, uses: [s148, s151], PHL_d: '{ fact_24 } code_1 { fact_25 }'}
      - {name: s153, rule: SEQ, uses: [s145, s152], PHL_d: '{ fact_18 } Draws <- Draws + 1; code_1 { fact_25 }'}
      - {name: s154, rule: SEQ, uses: [s144, s153], PHL_d: '{ Draws >= -1 and fact_19 } code_2 { fact_25 }'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'I >= 217 |- I >= 216'}
      - {name: s156, rule: arithmetic, with: ['1', '1'], valid: 'Draws >= 0 |- Draws >= -1'}
      - {name: s157, rule: quantifier, with: ['forall k. fact_22(k)'], valid: 'not (witness[k](not fact_22(k)) >= 0 and not (witness[k](not fact_22(k)) >= 256) and not (not (I + -1 * witness[k](not fact_22(k)) >= 0 and fact_20) and not (not (I + -1 * witness[k](not fact_22(k)) >= 0) and fact_21))) |- fact_19'}
      - {name: s158, rule: resolution, uses: [s155, s156, s157, s140], valid: 'fact_25 and I < 256 |- Draws >= -1 and fact_19'}
      - {name: s159, rule: CONS, uses: [s154, s158], PHL_d: '{ fact_25 and I < 256 } code_2 { fact_25 }'}
      - {name: s160, rule: range, with: ['term_29', '256 - I'], valid: '256 - I < 1 |- term_28 = 0'}
      - {name: s161, rule: arithmetic, with: ['1', '1'], valid: 'term_28 = 0 |- term_28 >= 0'}
      - {name: s162, rule: resolution, uses: [s160, s161], valid: 'fact_25 and not (I < 256) |- Draws <= Draws + term_28'}
      - {name: s163, rule: sum, with: ['index_2', '0', '1', 'term_34', '-1 - Draws + term_30', 'sum[k = 0 .. 255](1)', 'term_35 - term_30', 'sum[k = 0 .. 255]([I + -1 * k >= 0])'], valid: 'fact_25 and I < 256 |- term_31 = term_33'}
      - {name: s164, rule: resolution, valid: 'fact_26 and I >= index_2 |- 0 <= index_2 <= I'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 255, I >= index_2 |- index_2 <= 255'}
      - {name: s166, rule: resolution, uses: [s165], valid: 'fact_27 |- I >= index_2 and index_2 >= 0 and index_2 < 256'}
      - {name: s167, rule: congruence, with: ['part_3 * [I >= index_2]', 'part_3', '[not (index_2 >= I + 1)]', '0'], valid: 'fact_26 and I < index_2 |- [not (index_2 >= I + 1)] * [I >= index_2] = 0'}
      - {name: s168, rule: reindex, uses: [s164, s166, s167], with: ['index_2', 'term_36', 'sum[k = 0 .. I]([I + -1 * k >= 0])', 'index_2', 'index_2'], valid: 'fact_25 and I < 256 |- term_36 = sum[k = 0 .. I]([I >= k])'}
      - {name: s169, rule: resolution, valid: 'fact_26 and I < index_2 |- I + 1 <= index_2 <= 255'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + 1 <= index_2, I >= 217 |- index_2 >= 0'}
      - {name: s171, rule: resolution, uses: [s170], valid: 'fact_28 |- index_2 >= 0 and index_2 < 256 and I < index_2'}
      - {name: s172, rule: congruence, with: ['part_3 * [I >= index_2]', 'part_3', '[index_2 >= I + 1]', '1'], valid: 'fact_26 and I < index_2 |- [index_2 >= I + 1] * [I >= index_2] = [I >= index_2]'}
      - {name: s173, rule: reindex, uses: [s169, s171, s172], with: ['index_2', 'term_37', 'term_38', 'index_2', 'index_2'], valid: 'fact_25 and I < 256 |- term_37 = sum[k = I + 1 .. 255]([I >= k])'}
      - {name: s174, rule: congruence, uses: [s168, s173], with: ['sum[k = 0 .. 255]([I >= k]) = part_4 + part_5', 'part_4', 'term_36', 'sum[k = 0 .. I]([I + -1 * k >= 0])', 'part_5', 'term_37', 'term_38'], valid: 'fact_25 and I < 256 |- sum[k = 0 .. 255]([I >= k]) = term_39'}
      - {name: s175, rule: resolution, valid: 'fact_27 |- I >= index_2'}
      - {name: s176, rule: congruence, uses: [s175], with: ['[part_3 = 1]', 'part_3', '[I >= index_2]', '1'], valid: 'fact_27 |- [I >= index_2] = 1'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I + 1, 0 >= I + 1'}
      - {name: s178, rule: sum, uses: [s176, s177], with: ['index_2', '0', '1', 'sum[k = 0 .. I]([I + -1 * k >= 0])', '-1', 'sum[k = 0 .. I](1)'], valid: 'fact_25 and I < 256 |- sum[k = 0 .. I]([I >= k]) = ite(I >= 0, I + 1, 0)'}
      - {name: s179, rule: resolution, uses: [s136], valid: 'fact_25 and I < 256 |- I >= 0'}
      - {name: s180, rule: congruence, uses: [s179], with: ['ite(part_3 = 1, I + 1, 0)', 'part_3', '[I >= 0]', '1'], valid: 'fact_25 and I < 256 |- ite(I >= 0, I + 1, 0) = I + 1'}
      - {name: s181, rule: congruence, uses: [s178, s180], with: ['sum[k = 0 .. I]([I >= k]) = part_4', 'part_4', 'ite(I >= 0, I + 1, 0)', '1 + I'], valid: 'fact_25 and I < 256 |- sum[k = 0 .. I]([I >= k]) = I + 1'}
      - {name: s182, rule: resolution, valid: 'fact_28 |- I < index_2'}
      - {name: s183, rule: congruence, uses: [s182], with: ['[part_3 = 1]', 'part_3', '[I >= index_2]', '0'], valid: 'fact_28 |- [I >= index_2] = 0'}
      - {name: s184, rule: arithmetic, with: ['1', '1'], valid: '|- I + 1 <= 256, I + 1 >= 256'}
      - {name: s185, rule: sum, uses: [s183, s184], with: ['index_2', '0', '1', 'term_38', '-1', 'sum[k = I + 1 .. 255](0)'], valid: 'fact_25 and I < 256 |- sum[k = I + 1 .. 255]([I >= k]) = 0'}
      - {name: s186, rule: congruence, uses: [s181, s185], with: ['part_3 + part_6', 'part_3', 'sum[k = 0 .. I]([I + -1 * k >= 0])', '1 + I', 'part_6', 'term_38', '0'], valid: 'fact_25 and I < 256 |- term_39 = I + 1'}
      - {name: s187, rule: congruence, uses: [s174, s186], with: ['sum[k = 0 .. 255]([I >= k]) = part_4', 'part_4', 'term_39', '1 + I'], valid: 'fact_25 and I < 256 |- sum[k = 0 .. 255]([I >= k]) = I + 1'}
      - {name: s188, rule: congruence, uses: [s187], with: ['256 + 256 * Draws - term_32 - 256 * part_3 * sum[k = 1 .. 255 - I](1 / (k - 257)) + 256 * part_3 * sum[k = 1 .. 256 - I](1 / (k - 257))', 'part_3', 'sum[k = 0 .. 255]([I + -1 * k >= 0])', '1 + I'], valid: 'fact_25 and I < 256 |- term_33 = term_40'}
      - {name: s189, rule: congruence, uses: [s163, s188], with: ['term_31 = part_4', 'part_4', '256 + 256 * Draws - term_32 - 256 * sum[k = 0 .. 255]([I >= k]) * sum[k = 1 .. 255 - I](1 / (k - 257)) + 256 * sum[k = 0 .. 255]([I >= k]) * sum[k = 1 .. 256 - I](1 / (k - 257))', 'term_41'], valid: 'fact_25 and I < 256 |- term_31 = term_40'}
      - {name: s190, rule: congruence, uses: [s189], with: ['1/256 * part_4', 'part_4', 'term_34', 'term_41'], valid: 'fact_25 and I < 256 |- term_31 / 256 = term_45'}
      - {name: s191, rule: pt-sample, uses: [s190], pt: 'fact_25 and I < 256 |- pt[D <-$ uniform(0, 255)](term_47) = term_45'}
      - {name: s192, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= 257 - I, 1 >= 257 - I'}
      - {name: s193, rule: sum, uses: [s192], with: ['index_2', '0', '1', 'term_29', '256', 'sum[k = 1 .. 256 - I](1 / (-257 + k))'], valid: '|- term_28 = -term_30'}
      - {name: s194, rule: congruence, uses: [s193], with: ['1 + Draws - term_35 + term_46 + [D > I] * part_4', 'part_4', 'term_29', '-256 * sum[k = 1 .. 256 - I](1 / (k - 257))'], valid: '|- Draws + term_46 + [D > I] * term_28 + 1 - term_35 = term_47'}
      - {name: s195, rule: pt-assign, uses: [s194], pt: '|- pt[Draws <- Draws + 1](Draws + term_46 + [D > I] * term_28 - term_35) = term_47'}
      - {name: s196, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= 256 - I, 1 >= 256 - I'}
      - {name: s197, rule: sum, uses: [s196], with: ['index_2', '0', '1', 'term_49', '256', 'sum[k = 1 .. 255 - I](1 / (-257 + k))'], valid: '|- term_48 = -term_35'}
      - {name: s198, rule: congruence, uses: [s197], with: ['Draws + part_4', 'part_4', 'term_49', '-256 * sum[k = 1 .. 255 - I](1 / (k - 257))'], valid: '|- Draws + term_48 = Draws - term_35'}
      - {name: s199, rule: pt-assign, uses: [s198], pt: '|- pt[I <- I + 1](Draws + term_28) = Draws - term_35'}
      - {name: s200, rule: pt-skip, pt: '|- pt[skip](Draws + term_28) = Draws + term_28'}
      - {name: s201, rule: pt-if, uses: [s199, s200], pt: '|- pt[code_1](Draws + term_28) = Draws + term_46 + [D > I] * term_28 - term_35'}
      - {name: s202, rule: pt-seq, uses: [s195, s201], pt: '|- pt[Draws <- Draws + 1; code_1](Draws + term_28) = term_47'}
      - {name: s203, rule: pt-seq, uses: [s191, s202], pt: 'fact_25 and I < 256 |- pt[code_2](Draws + term_28) = term_45'}
      - {name: s204, rule: range, with: ['sum[k = 1 .. 256 - I](1 / (-257 + k))', '255 - I'], valid: '1 <= 256 - I, 255 - I <= 256 - I |- sum[k = 1 .. 256 - I](1 / (k - 257)) = term_51'}
      - {name: s205, rule: range, with: ['sum[k = 256 - I .. 256 - I](1 / (-257 + k))', '256 - I'], valid: '256 - I = 256 - I |- term_50 = -(1 / (I + 1))'}
      - {name: s206, rule: range, with: ['term_29', '255 - I'], valid: '1 <= 256 - I, 255 - I <= 256 - I |- term_28 = term_48 + term_52'}
      - {name: s207, rule: range, with: ['sum[k = 256 - I .. 256 - I](-256 * (1 / (-257 + k)))', '256 - I'], valid: '256 - I = 256 - I |- term_52 = 256 / (I + 1)'}
      - {name: s208, rule: sum, with: ['index_1', '0', '-256', 'sum[k = 1 .. 255 - I](1 / (-257 + k))', '-1', 'term_49'], valid: '255 - I >= 0 |- (0 * (255 - I) - term_35) - term_48 = 0'}
      - {name: s209, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= 216'}
      - {name: s210, rule: inverse, with: ['1 + I'], valid: 'I + 1 != 0 |- (I + 1) * (1 / (I + 1)) = 1'}
      - {name: s211, rule: trichotomy, with: ['term_53', '1'], valid: '|- term_53 < 1, term_54 = term_42 + 1, term_53 > 1'}
      - {name: s212, rule: arithmetic, with: ['1', '-1', '255 - I', '-255 + I', '-1', '-1', '1'], valid: 'term_54 > term_42 + 1, term_48 + term_35 = 0, term_51 = sum[k = 1 .. 256 - I](1 / (k - 257)), term_50 + 1 / (I + 1) = 0, term_28 = term_48 + term_52, term_52 = 256 / (I + 1) |- 1 / (I + 1) + I / (I + 1) > 1'}
      - {name: s213, rule: product, with: ['-1 + 1 / (I + 1) + I / (I + 1)', '1 + I'], valid: '1 / (I + 1) + I / (I + 1) > 1, I + 1 > 0 |- (1 / (I + 1) + I / (I + 1) - 1) * (I + 1) > 0'}
      - {name: s214, rule: arithmetic, with: ['1', '-1 - I'], valid: '(1 / (I + 1) + I / (I + 1) - 1) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s215, rule: resolution, uses: [s212, s213, s214], valid: 'term_54 > term_42 + 1, term_48 + term_35 = 0, term_51 = sum[k = 1 .. 256 - I](1 / (k - 257)), term_50 + 1 / (I + 1) = 0, term_28 = term_48 + term_52, term_52 = 256 / (I + 1), I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s216, rule: arithmetic, with: ['1', '1', '-255 + I', '255 - I', '1', '1', '1'], valid: 'term_42 + 1 > term_54, term_48 + term_35 = 0, term_51 = sum[k = 1 .. 256 - I](1 / (k - 257)), term_50 + 1 / (I + 1) = 0, term_28 = term_48 + term_52, term_52 = 256 / (I + 1) |- 1 > 1 / (I + 1) + I / (I + 1)'}
      - {name: s217, rule: product, with: ['1 - 1 / (I + 1) - I / (I + 1)', '1 + I'], valid: '1 > 1 / (I + 1) + I / (I + 1), I + 1 > 0 |- (1 - 1 / (I + 1) - I / (I + 1)) * (I + 1) > 0'}
      - {name: s218, rule: arithmetic, with: ['1', '1 + I'], valid: '(1 - 1 / (I + 1) - I / (I + 1)) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s219, rule: resolution, uses: [s216, s217, s218], valid: 'term_42 + 1 > term_54, term_48 + term_35 = 0, term_51 = sum[k = 1 .. 256 - I](1 / (k - 257)), term_50 + 1 / (I + 1) = 0, term_28 = term_48 + term_52, term_52 = 256 / (I + 1), I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s220, rule: resolution, uses: [s211, s215, s219], valid: 'term_51 = sum[k = 1 .. 256 - I](1 / (k - 257)), term_50 + 1 / (I + 1) = 0, term_28 = term_48 + term_52, term_52 = 256 / (I + 1), term_48 + term_35 = 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 0 |- term_54 = term_42 + 1'}
      - {name: s221, rule: resolution, uses: [s204, s205, s206, s207, s208, s209, s210, s220, s136], valid: 'fact_25 and I < 256 |- term_45 = Draws + term_28'}
      - {name: s222, rule: pt-rewrite, uses: [s203, s221], pt: 'fact_25 and I < 256 |- pt[code_2](Draws + term_28) = Draws + term_28'}
      - {name: s223, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + term_55 <= 256, I >= 217 |- term_55 <= 256'}
      - {name: s224, rule: inverse, with: ['-257 + term_55'], valid: 'term_55 - 257 != 0 |- term_56 = 1'}
      - {name: s225, rule: arithmetic, with: ['1', '1'], valid: 'term_55 - 257 < 0 |- term_55 - 257 <= 0'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'term_55 - 257 < 0, term_55 - 257 = 0 |-'}
      - {name: s227, rule: product, with: ['-1 * (term_55 - 257)', '1 * (1 / (term_55 - 257))'], valid: 'term_55 - 257 <= 0 |- 1 / (term_55 - 257) < 0, term_56 <= 0'}
      - {name: s228, rule: arithmetic, with: ['1', '1'], valid: 'term_56 = 1, term_56 <= 0 |-'}
      - {name: s229, rule: resolution, uses: [s224, s225, s226, s227, s228], valid: 'term_55 - 257 < 0 |- 1 / (term_55 - 257) < 0'}
      - {name: s230, rule: arithmetic, with: ['1', '1'], valid: '1 / (term_55 - 257) > 0 |- 1 / (term_55 - 257) >= 0'}
      - {name: s231, rule: resolution, uses: [s223, s229, s230], valid: 'I >= 217, term_55 >= 1 and 1 / (term_55 - 257) > 0 and I + term_55 < 257 |-'}
      - {name: s232, rule: quantifier, with: ['forall k. not (k >= 1 and not (-1 * (1 / (-257 + k)) >= 0) and not (I + k >= 257))'], valid: 'not (term_57 >= 1 and not (-1 * (1 / (-257 + term_57)) >= 0) and not (I + term_57 >= 257)) |- forall k. k < 1 or 1 / (k - 257) <= 0 or I + k >= 257'}
      - {name: s233, rule: quantifier, with: ['fact_29', 'index_1'], valid: 'fact_29, 1 <= index_1 <= 256 - I |- 1 / (index_1 - 257) <= 0'}
      - {name: s234, rule: sum-bound, uses: [s233], with: ['index_1', '0', '1', 'term_29'], valid: '256 - I >= 0, fact_29 |- 0 * (256 - I) + 1 * term_28 >= 0'}
      - {name: s235, rule: arithmetic, with: ['1', '1', '1'], valid: 'Draws >= 0, term_28 >= 0 |- Draws + term_28 >= 0'}
      - {name: s236, rule: resolution, uses: [s231, s232, s234, s235], valid: 'fact_25 |- Draws + term_28 >= 0'}
      - {name: s237, rule: upper, uses: [s159, s162, s222, s236], pt: 'fact_25 |- pt[while I < 256 do { code_2 }](Draws) <= Draws + term_28'}
      - {name: s238, rule: arithmetic, with: ['1', '1'], valid: 'ite(I >= 256, 0, term_58) = 0 |- ite(I >= 256, 0, term_58) >= 0'}
      - {name: s239, rule: definition, with: ['ite(I >= 256, 0, term_58)'], valid: 'I >= 256 |- ite(I >= 256, 0, term_58) = 0'}
      - {name: s240, rule: definition, with: ['ite(I >= 256, 0, term_58)'], valid: 'I < 256 |- ite(I >= 256, 0, term_58) = term_58'}
      - {name: s241, rule: product, with: ['Draws', '255 - I'], valid: 'Draws >= 0, 255 >= I |- Draws * (255 - I) >= 0'}
      - {name: s242, rule: arithmetic, with: ['1', '11881/2744381937273216', '-1/2744381937273216', '109/21440483884947', '109/21440483884947'], valid: '255 >= I, 0 > ite(I >= 256, 0, term_58), 3571712 * Draws + 702561775945515008 = term_59, Draws + 217 >= I, Draws * (255 - I) >= 0 |-'}
      - {name: s243, rule: resolution, uses: [s241, s242], valid: '255 >= I, 0 > ite(I >= 256, 0, term_58), 3571712 * Draws + 702561775945515008 = term_59, Draws + 217 >= I, Draws >= 0 |-'}
      - {name: s244, rule: resolution, uses: [s238, s239, s240, s243], valid: 'fact_25 |- ite(I < 256, term_58, 0) >= 0'}
      - {name: s245, rule: arithmetic, with: ['-1', '1'], valid: 'term_28 = 0 |- term_28 <= 0'}
      - {name: s246, rule: resolution, uses: [s160, s245], valid: 'fact_25 and not (I < 256) |- Draws + term_28 <= Draws'}
      - {name: s247, rule: resolution, valid: 'fact_25 and I < 256 |- I < 256'}
      - {name: s248, rule: definition, with: ['ite(I >= 255, 0, term_60)'], valid: 'fact_26 and I < 255 |- ite(I >= 255, 0, term_60) = term_60'}
      - {name: s249, rule: definition, with: ['ite(I >= 255, 0, term_60)'], valid: 'fact_26 and I >= 255 |- ite(I >= 255, 0, term_60) = 0'}
      - {name: s250, rule: trichotomy, with: ['-255 + I', '0'], valid: 'I >= 255, 255 >= I |- I = 255'}
      - {name: s251, rule: arithmetic, with: ['1', '109 * Draws + 21440483885165'], valid: '27795 * Draws + 5467323390717074 >= term_61, I = 255 |-'}
      - {name: s252, rule: resolution, uses: [s250, s251], valid: '27795 * Draws + 5467323390717074 >= term_61, I >= 255, 255 >= I |-'}
      - {name: s253, rule: trichotomy, with: ['term_62', '-5467323390717075'], valid: '|- term_62 < -5467323390717075, 27795 * Draws + 5467323390717075 = term_61, term_62 > -5467323390717075'}
      - {name: s254, rule: arithmetic, with: ['1', '-(109 * Draws) - 21440483885165'], valid: 'term_61 >= 27795 * Draws + 5467323390717076, I = 255 |-'}
      - {name: s255, rule: resolution, uses: [s250, s254], valid: 'term_61 >= 27795 * Draws + 5467323390717076, I >= 255, 255 >= I |-'}
      - {name: s256, rule: resolution, uses: [s252, s253, s255], valid: 'fact_26 and I >= 255 |- 27795 * Draws + 5467323390717075 = term_61'}
      - {name: s257, rule: congruence, uses: [s249, s256], with: ['ite(I >= 255, 0, term_60) = part_4', 'part_4', '0', 'term_63'], valid: 'fact_26 and I >= 255 |- ite(I >= 255, 0, term_60) = term_60'}
      - {name: s258, rule: resolution, uses: [s248, s257], valid: 'fact_26 |- ite(I >= 255, 0, term_60) = term_60'}
      - {name: s259, rule: congruence, uses: [s247, s258], with: ['ite(part_3 = 1, 0, term_64) + [I >= index_2] * part_5 - [I >= index_2] * ite(part_3 = 1, 0, term_64)', 'part_3', '[I >= 256]', '0', 'part_5', 'ite(I >= 255, 0, term_60)', 'term_63'], valid: 'fact_26 |- ite(I >= 256, 0, term_64) + [I >= index_2] * ite(I >= 255, 0, term_60) - [I >= index_2] * ite(I >= 256, 0, term_64) = 32768 * Draws / 109 + 702561775949086720/11881 - 2744381937301120 * I / 11881 - 2744381937301120 * [I >= index_2] / 11881 - 128 * Draws * I / 109 - 128 * Draws * [I >= index_2] / 109'}
      - {name: s260, rule: sum, uses: [s259], with: ['index_2', '0', '1', 'term_67', '-1', 'term_68'], valid: 'fact_25 and I < 256 |- term_65 = term_66'}
      - {name: s261, rule: sum, with: ['index_2', '0', '1', 'term_68', '-702561775949086720/11881 - 32768 * Draws / 109 + 2744381937301120 * I / 11881 + 128 * Draws * I / 109', 'sum[k = 0 .. 255](1)', '2744381937301120/11881 + 128 * Draws / 109', 'sum[k = 0 .. 255]([I + -1 * k >= 0])'], valid: 'fact_25 and I < 256 |- term_66 = term_69'}
      - {name: s262, rule: congruence, uses: [s187], with: ['179855814642966200320/11881 + 8388608 * Draws / 109 - 702561775949086720 * I / 11881 - 2744381937301120 * part_3 / 11881 - 32768 * Draws * I / 109 - 128 * Draws * part_3 / 109', 'part_3', 'sum[k = 0 .. 255]([I + -1 * k >= 0])', '1 + I'], valid: 'fact_25 and I < 256 |- term_69 = term_70'}
      - {name: s263, rule: congruence, uses: [s261, s262], with: ['term_66 = part_4', 'part_4', '179855814642966200320/11881 + 8388608 * Draws / 109 - 702561775949086720 * I / 11881 - 2744381937301120 * sum[k = 0 .. 255]([I >= k]) / 11881 - 32768 * Draws * I / 109 - 128 * Draws * sum[k = 0 .. 255]([I >= k]) / 109', 'term_71'], valid: 'fact_25 and I < 256 |- term_66 = term_70'}
      - {name: s264, rule: congruence, uses: [s260, s263], with: ['term_65 = part_4', 'part_4', 'term_68', 'term_71'], valid: 'fact_25 and I < 256 |- term_65 = term_70'}
      - {name: s265, rule: congruence, uses: [s264], with: ['1/256 * part_4', 'part_4', 'term_67', 'term_71'], valid: 'fact_25 and I < 256 |- term_65 / 256 = term_72'}
      - {name: s266, rule: pt-sample, uses: [s265], pt: 'fact_25 and I < 256 |- pt[D <-$ uniform(0, 255)](term_73) = term_72'}
      - {name: s267, rule: pt-assign, pt: '|- pt[Draws <- Draws + 1](term_75) = term_73'}
      - {name: s268, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < 256, term_58, 0)) = term_74'}
      - {name: s269, rule: pt-skip, pt: '|- pt[skip](ite(I < 256, term_58, 0)) = ite(I >= 256, 0, term_58)'}
      - {name: s270, rule: pt-if, uses: [s268, s269], pt: '|- pt[code_1](ite(I < 256, term_58, 0)) = term_75'}
      - {name: s271, rule: pt-seq, uses: [s267, s270], pt: '|- pt[Draws <- Draws + 1; code_1](ite(I < 256, term_58, 0)) = term_73'}
      - {name: s272, rule: pt-seq, uses: [s266, s271], pt: 'fact_25 and I < 256 |- pt[code_2](ite(I < 256, term_58, 0)) = term_72'}
      - {name: s273, rule: product, with: ['-105/16 - 1 / (term_76 - 257)', '257 - term_76'], valid: '0 > 1 / (term_76 - 257) + 105/16, 257 > term_76 |- (-(1 / (term_76 - 257)) - 105/16) * (257 - term_76) > 0'}
      - {name: s274, rule: arithmetic, with: ['1', '16/105', '-16/105'], valid: '256 >= term_76, (-(1 / (term_76 - 257)) - 105/16) * (257 - term_76) > 0, term_76 / (term_76 - 257) = 257 / (term_76 - 257) + 1 |-'}
      - {name: s275, rule: resolution, uses: [s273, s274], valid: '256 >= term_76, 0 > 1 / (term_76 - 257) + 105/16, 257 > term_76, term_76 / (term_76 - 257) = 257 / (term_76 - 257) + 1 |-'}
      - {name: s276, rule: trichotomy, with: ['-257 + term_76', '0'], valid: '|- term_76 - 257 < 0, term_76 - 257 = 0, term_76 - 257 > 0'}
      - {name: s277, rule: inverse, with: ['-257 + term_76'], valid: 'term_76 - 257 != 0 |- term_77 = 1'}
      - {name: s278, rule: arithmetic, with: ['1', '1'], valid: 'term_76 - 257 > 0 |- term_76 - 257 >= 0'}
      - {name: s279, rule: arithmetic, with: ['1', '-1'], valid: 'term_76 - 257 > 0, term_76 - 257 = 0 |-'}
      - {name: s280, rule: product, with: ['1 * (term_76 - 257)', '-1 * (1 / (term_76 - 257))'], valid: 'term_76 - 257 >= 0 |- 1 / (term_76 - 257) > 0, term_77 <= 0'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: 'term_77 = 1, term_77 <= 0 |-'}
      - {name: s282, rule: resolution, uses: [s277, s278, s279, s280, s281], valid: 'term_76 - 257 > 0 |- 1 / (term_76 - 257) > 0'}
      - {name: s283, rule: inverse, with: ['-257 + term_76'], valid: 'term_76 - 257 = 0 |- 1 / (term_76 - 257) = 0'}
      - {name: s284, rule: arithmetic, with: ['1', '1'], valid: '1 / (term_76 - 257) < -105/16 |- 1 / (term_76 - 257) <= 0'}
      - {name: s285, rule: arithmetic, with: ['1', '1'], valid: '1 / (term_76 - 257) = 0 |- 1 / (term_76 - 257) >= -105/16'}
      - {name: s286, rule: resolution, uses: [s275, s276, s277, s282, s283, s284, s285], valid: '|- 1 / (term_76 - 257) >= -105/16'}
      - {name: s287, rule: quantifier, with: ['forall k. not (k >= 1 and not (I + k >= 257) and not (1 / (-257 + k) >= -105/16))'], valid: 'not (term_78 >= 1 and not (I + term_78 >= 257) and not (1 / (-257 + term_78) >= -105/16)) |- forall k. k < 1 or I + k >= 257 or 1 / (k - 257) >= -105/16'}
      - {name: s288, rule: quantifier, with: ['fact_30', 'index_1'], valid: 'fact_30, 1 <= index_1 <= 256 - I |- 1 / (index_1 - 257) >= -105/16'}
      - {name: s289, rule: sum-bound, uses: [s288], with: ['index_1', '-1680 * index_1', '-1', 'term_29'], valid: '256 - I >= 0, fact_30 |- 1680 * (256 - I) - term_28 >= 0'}
      - {name: s290, rule: arithmetic, with: ['1680', '1', '1'], valid: 'I >= 217, 1680 * I + term_28 <= 430080 |- term_28 <= 65536'}
      - {name: s291, rule: resolution, uses: [s286, s287, s289, s290], valid: 'fact_25 and I < 256 |- term_28 <= 65536'}
      - {name: s292, rule: product, with: ['-217 + I', 'Draws'], valid: 'I >= 217, Draws >= 0 |- (I - 217) * Draws >= 0'}
      - {name: s293, rule: arithmetic, with: ['1', '21440483913069/23762', '1/23762', '-1/11881', '1/218'], valid: '65536 >= term_28, I >= 217, 7167077 * Draws + 1405102111414288275 + 23762 * term_28 > term_79, 3571712 * Draws + 702561775945515008 = term_59, (I - 217) * Draws >= 0 |-'}
      - {name: s294, rule: resolution, uses: [s292, s293], valid: '65536 >= term_28, I >= 217, 7167077 * Draws + 1405102111414288275 + 23762 * term_28 > term_79, 3571712 * Draws + 702561775945515008 = term_59, Draws >= 0 |-'}
      - {name: s295, rule: resolution, uses: [s291, s240, s294], valid: 'fact_25 and I < 256 |- term_72 <= ite(I < 256, term_58, 0) - (Draws + term_28)'}
      - {name: s296, rule: lower, uses: [s159, s244, s246, s222, s272, s295], with: ['I < 256', 'ite(I < 256, term_58, 0)'], pt: 'fact_25 |- pt[while I < 256 do { code_2 }](Draws) >= Draws + term_28'}
      - {name: s297, rule: pt-both, uses: [s237, s296], pt: 'fact_25 |- pt[while I < 256 do { code_2 }](Draws) = Draws + term_28'}
      - {name: s298, rule: arithmetic, with: ['-1', '1'], valid: 'I = 217 |- I <= 256'}
      - {name: s299, rule: arithmetic, with: ['1', '1'], valid: 'Draws = 0 |- Draws >= 0'}
      - {name: s300, rule: arithmetic, with: ['1', '1'], valid: 'I = 217 |- I >= 217'}
      - {name: s301, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Draws = 0, I = 217 |- Draws + 217 >= I'}
      - {name: s302, rule: resolution, uses: [s298, s299, s300, s301], valid: 'Draws = 0 and I = 217 |- fact_25'}
      - {name: s303, rule: evaluation, valid: '|- sum[k = 1 .. 39](-256 * (1 / (-257 + k))) = term_27'}
      - {name: s304, rule: resolution, uses: [s303], valid: 'Draws = 0 and I = 217 |- sum[k = 1 .. 39](-(256 / (k - 257))) = term_27'}
      - {name: s305, rule: congruence, with: ['Draws + term_28', 'Draws', 'Draws', '0', 'I', 'I', '217'], valid: 'Draws = 0, I = 217 |- Draws + term_28 = sum[k = 1 .. 39](-(256 / (k - 257)))'}
      - {name: s306, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 1 .. 39](-(256 / (k - 257))) = term_27, Draws + term_28 = sum[k = 1 .. 39](-(256 / (k - 257))) |- Draws + term_28 >= term_27'}
      - {name: s307, rule: trichotomy, with: ['Draws + term_28', 'term_27'], valid: '|- Draws + term_28 < term_27, Draws + term_28 = term_27, Draws + term_28 > term_27'}
      - {name: s308, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'sum[k = 1 .. 39](-(256 / (k - 257))) = term_27, Draws + term_28 = sum[k = 1 .. 39](-(256 / (k - 257))) |- Draws + term_28 <= term_27'}
      - {name: s309, rule: resolution, uses: [s304, s305, s306, s307, s308], valid: 'Draws = 0 and I = 217 |- Draws + term_28 = term_27'}
      - {name: s310, rule: pt-rewrite, uses: [s297, s302, s309], pt: 'Draws = 0 and I = 217 |- pt[while I < 256 do { code_2 }](Draws) = term_27'}
      - {name: s311, rule: PAS, PHL_d: '{ fact_32 } D <-$ uniform(0, 255) { fact_33 }'}
      - {name: s312, rule: quantifier, with: ['fact_40', '1'], valid: 'fact_35 |- not (true and true and not (not (I - 1 >= 0 and fact_36) and not (not (I - 1 >= 0) and fact_37)))'}
      - {name: s313, rule: quantifier, with: ['fact_40', '0'], valid: 'fact_35 |- not (true and true and not (not (I + 0 >= 0 and fact_36) and not (not (I + 0 >= 0) and fact_37)))'}
      - {name: s314, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 256) and not (Draws >= -1 and fact_38(k) and fact_39(k)))'], valid: 'not (term_80 >= 0 and not (term_80 >= 256) and not (Draws >= -1 and not (I + -1 * term_80 >= 0 and not (I < 256 and Draws + 217 >= I and I >= 216 and not (I >= 255 and not (term_80 >= 0)) and not (I >= 255 and term_80 >= 256))) and not (not (I + -1 * term_80 >= 0) and not (I >= 217 and I < 257 and Draws + 218 >= I and not (I >= 256 and not (term_80 >= 0)) and not (I >= 256 and term_80 >= 256))))) |- forall k. k < 0 or k >= 256 or Draws >= -1 and (I < k or fact_31(k)) and fact_34(k)'}
      - {name: s315, rule: resolution, valid: 'fact_15 |- I >= 255 and term_81 < 0, I >= 255 and term_81 >= 256, I < 256 and Draws + 217 >= I and I >= 216 and (I < 255 or term_81 >= 0) and (I < 255 or term_81 < 256)'}
      - {name: s316, rule: quantifier, with: ['fact_40', '255'], valid: 'fact_35 |- not (true and true and not (not (I - 255 >= 0 and fact_36) and not (not (I - 255 >= 0) and fact_37)))'}
      - {name: s317, rule: arithmetic, with: ['1', '1'], valid: 'I >= 255 |- I >= 217'}
      - {name: s318, rule: resolution, uses: [s312, s313, s137, s140, s314, s315, s141, s316, s317], valid: 'Draws >= -1 and fact_35 |- fact_32'}
      - {name: s319, rule: CONS, uses: [s311, s318], PHL_d: '{ Draws >= -1 and fact_35 } D <-$ uniform(0, 255) { fact_33 }'}
      - {name: s320, rule: AS, PHL_d: '{ fact_33 } Draws <- Draws + 1 { fact_41 }'}
      - {name: s321, rule: AS, PHL_d: '{ fact_42 } I <- I + 1 { fact_43 }'}
      - {name: s322, rule: resolution, valid: 'fact_41 and D <= I |- fact_42'}
      - {name: s323, rule: CONS, uses: [s321, s322], PHL_d: '{ fact_41 and D <= I } I <- I + 1 { fact_43 }'}
      - {name: s324, rule: SKIP, PHL_d: '{ fact_43 } skip { fact_43 }'}
      - {name: s325, rule: resolution, valid: 'fact_41 and not (D <= I) |- fact_43'}
      - {name: s326, rule: CONS, uses: [s324, s325], PHL_d: '{ fact_41 and not (D <= I) } skip { fact_43 }'}
      - {name: s327, rule: IF, uses: [s323, s326], PHL_d: '{ fact_41 } code_1 { fact_43 }'}
      - {name: s328, rule: SEQ, uses: [s320, s327], PHL_d: '{ fact_33 } Draws <- Draws + 1; code_1 { fact_43 }'}
      - {name: s329, rule: SEQ, uses: [s319, s328], PHL_d: '{ Draws >= -1 and fact_35 } code_2 { fact_43 }'}
      - {name: s330, rule: quantifier, with: ['fact_40'], valid: 'not (term_82 >= 0 and not (term_82 >= 256) and not (not (I + -1 * term_82 >= 0 and not (I < 256 and Draws + 217 >= I and I >= 216 and not (I >= 255 and not (term_82 >= 0)) and not (I >= 255 and term_82 >= 256))) and not (not (I + -1 * term_82 >= 0) and not (I >= 217 and I < 257 and Draws + 218 >= I and not (I >= 256 and not (term_82 >= 0)) and not (I >= 256 and term_82 >= 256))))) |- fact_35'}
      - {name: s331, rule: resolution, uses: [s155, s156, s330, s140], valid: 'fact_43 and I < 256 |- Draws >= -1 and fact_35'}
      - {name: s332, rule: CONS, uses: [s329, s331], PHL_d: '{ fact_43 and I < 256 } code_2 { fact_43 }'}
      - {name: s333, rule: WHILE, uses: [s332], PHL_d: '{ fact_43 } while I < 256 do { code_2 } { fact_43 and not (I < 256) }'}
      - {name: s334, rule: trichotomy, with: ['I', '256'], valid: '|- I < 256, I = 256, I > 256'}
      - {name: s335, rule: resolution, uses: [s334], valid: 'fact_43 and not (I < 256) |- fact_44'}
      - {name: s336, rule: CONS, uses: [s333, s335], PHL_d: '{ fact_43 } while I < 256 do { code_2 } { fact_44 }'}
      - {name: s337, rule: arithmetic, with: ['-1', '1'], valid: 'I = 217 |- I <= 255'}
      - {name: s338, rule: arithmetic, with: ['1', '1'], valid: 'I >= 257 |- I >= 256'}
      - {name: s339, rule: resolution, uses: [s337, s338, s299, s300, s301], valid: 'Draws = 0 and I = 217 |- fact_43'}
      - {name: s340, rule: CONS, uses: [s336, s339], PHL_d: '{ Draws = 0 and I = 217 } while I < 256 do { code_2 } { fact_44 }'}
      - {name: s341, rule: CONS, uses: [s340], PHL_d: '{ Draws = 0 and I = 217 } while I < 256 do { code_2 } { Draws >= 0 }'}
      - {name: s342, rule: mean, uses: [s310, s341], valid: 'P(Draws != 0 or I != 217) = 0, converges(term_27) |- fact_1 and term_2 = E(term_27)'}
      - {name: s343, rule: expectation, with: ['true', 'term_27', 'P(true)', '-1', 'E(term_27)'], valid: 'converges(term_27) |- term_83 / 117312399927464120249718481946127201539026769871850875 - E(term_27) = 0'}
      - {name: s344, rule: arithmetic, with: ['term_27', '-1', 'term_27', '1', '-1/117312399927464120249718481946127201539026769871850875', '1'], valid: 'P(Draws = 0 and I = 217) = 1, sum[k = 218 .. 256](256 / k) = term_27, P(true) >= P(Draws = 0 and I = 217), term_2 = E(term_27), term_83 = 117312399927464120249718481946127201539026769871850875 * E(term_27) |- term_2 >= sum[k = 218 .. 256](256 / k)'}
      - {name: s345, rule: trichotomy, with: ['term_2 - sum[k = 218 .. 256](256 / k)', '0'], valid: '|- term_2 - sum[k = 218 .. 256](256 / k) < 0, term_2 = sum[k = 218 .. 256](256 / k), term_2 - sum[k = 218 .. 256](256 / k) > 0'}
      - {name: s346, rule: arithmetic, with: ['1', 'term_84', '-117312399927464120249718481946127201539026769871850875/4953160519010019718160309769798174023358940431604890611', '1/4953160519010019718160309769798174023358940431604890611', 'term_84'], valid: 'P(true) <= 1, sum[k = 218 .. 256](256 / k) = term_27, term_2 = E(term_27), term_83 = 117312399927464120249718481946127201539026769871850875 * E(term_27) |- term_2 <= sum[k = 218 .. 256](256 / k)'}
      - {name: s347, rule: resolution, uses: [s2, s131, s3, s8, s132, s342, s343, s344, s345, s346], valid: 'P(Draws = 0 and I = 217) = 1 |- term_2 = sum[k = 218 .. 256](256 / k)'}
      - {name: s348, rule: resolution, uses: [s130, s347], valid: 'P(Draws = 0 and I = 217) = 1 |- term_1 = 1 and term_2 = sum[k = 218 .. 256](256 / k)'}
      - {name: s349, rule: resolution, uses: [s8, s342, s132], valid: 'P(Draws = 0 and I = 217) = 1 |- fact_1'}
      - {name: s350, rule: resolution, uses: [s348, s349], valid: 'P(Draws = 0 and I = 217) = 1 |- (term_1 = 1 and term_2 = sum[k = 218 .. 256](256 / k)) and fact_1'}
      - {name: s351, rule: CONS, uses: [s1, s350], PHL: '{ P(Draws = 0 and I = 217) = 1 } while I < 256 do { code_2 } { (P(true) = 1 and E(Draws) = sum[k = 218 .. 256](256 / k)) and converges(Draws) }'}
