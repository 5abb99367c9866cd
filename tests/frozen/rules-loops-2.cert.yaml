format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  program fair { X <-$ {X - 1, X + 1} } program drift { X <-$ {X - 1, X + 2} } program leap { X <-$ uniform(0, X^4) }
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v; def fallen(x) = [not x > 0 or x <= v - 1]; def hits = sum[i = 0 .. X^4]([i <= 0]); def lower = [not X > 0 or 1 / (X^4 + 1) <= v - 1];'
    steps:
      - {name: 'keep1', rule: PAS, PHL_d: '{X - 1 >= 0 and X + 1 >= 0} fair {X >= 0}'}
      - {name: 'keep2', rule: PAS, PHL_d: '{X - 1 >= 0 and X + 2 >= 0} drift {X >= 0}'}
      - {name: 'a1', rule: arithmetic, with: ['1', '1'], valid: 'X > 0 |- X + 1 >= 0'}
      - {name: 'a2', rule: arithmetic, with: ['1', '1'], valid: 'X > 0 |- X + 2 >= 0'}
      - {name: 'a3', rule: arithmetic, with: ['-1', '1'], valid: 'X = v |- X <= v'}
      - {name: 'a4', rule: arithmetic, with: ['1/2', '1/2', '1'], valid: 'fallen(X - 1) = 1, fallen(X + 1) >= 0 |- fallen(X - 1) / 2 + fallen(X + 1) / 2 >= 1/2'}
      - {name: 'a5', rule: arithmetic, with: ['1/2', '1/2', '1'], valid: 'fallen(X - 1) = 1, fallen(X + 2) >= 0 |- fallen(X - 1) / 2 + fallen(X + 2) / 2 >= 1/2'}
      - {name: 'one1', rule: pt-sample, pt: '|- pt[fair](1) = 1'}
      - {name: 'one2', rule: pt-sample, pt: '|- pt[drift](1) = 1'}
      - {name: 'mean1', rule: pt-sample, pt: '|- pt[fair](X) = X'}
      - {name: 'mean2', rule: pt-sample, pt: '|- pt[drift](X) = X + 1/2'}
      - {name: 'down1', rule: pt-sample, uses: ['a1', 'a2', 'a3', 'a4', 'a5'], pt: 'X = v |- pt[fair](fallen(X)) >= 1/2'}
      - {name: 'down2', rule: pt-sample, uses: ['a1', 'a2', 'a3', 'a4', 'a5'], pt: 'X = v |- pt[drift](fallen(X)) >= 1/2'}
      - {name: 'ends', rule: recurrent, uses: ['keep1', 'one1', 'down1', 'mean1', 'a1', 'a2', 'a3', 'a4', 'a5'], with: ['X > 0', 'X', '1', '1/2', 'v'], pt: 'X >= 0 |- pt[while X > 0 do fair](1) >= 1'}
      - {name: 'sq', rule: square, with: ['X^2'], valid: '|- X^4 >= 0'}
      - {name: 'b1', rule: arithmetic, with: ['1', '1'], valid: 'X^4 >= 0 |- X^4 + 1 > 0'}
      - {name: 'b2', rule: arithmetic, with: ['1', '1'], valid: 'X^4 >= 0 |- X^4 + 1 >= 0'}
      - {name: 'b3', rule: power-sign, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2'], with: ['X^4 + 1', '-1'], valid: '|- 1 / (X^4 + 1) > 0'}
      - {name: 'b4', rule: sum-bound, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3'], with: ['k', '[k >= 1]', '1', 'hits'], valid: '|- hits >= [X^4 >= 0]'}
      - {name: 'b5', rule: arithmetic, with: ['1', '1', '1'], valid: 'hits >= [X^4 >= 0], [X^4 >= 0] = 1 |- hits > 0'}
      - {name: 'b6', rule: product, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5'], with: ['hits', '1 / (X^4 + 1)'], valid: '|- hits / (X^4 + 1) > 0'}
      - {name: 'b7', rule: sum, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6'], with: ['k', 'k', '1', 'sum[i = 0 .. X^4](1)'], valid: '|- sum[i = 0 .. X^4](1) = X^4 + 1'}
      - {name: 'b8', rule: inverse, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7'], with: ['X^4 + 1'], valid: '|- X^4 + 1 = 0, (X^4 + 1) / (X^4 + 1) = 1'}
      - {name: 'b9', rule: arithmetic, with: ['1', '-1'], valid: 'X^4 >= 0, X^4 + 1 = 0 |-'}
      - {name: 'c1', rule: arithmetic, with: ['1 / (X^4 + 1)', '1', '1'], valid: 'sum[i = 0 .. X^4](1) = X^4 + 1, (X^4 + 1) / (X^4 + 1) = 1 |- sum[i = 0 .. X^4](1) / (X^4 + 1) >= 1'}
      - {name: 'c2', rule: arithmetic, with: ['1', '1', '1'], valid: '[not X > 0 or 0 <= v - 1] = 1, [X <= 0] <= 1 |- [not X > 0 or 0 <= v - 1] >= [X <= 0]'}
      - {name: 'c3', rule: arithmetic, with: ['1', '-1', '1'], valid: '[not X > 0 or 0 <= v - 1] >= 0, [X <= 0] = 0 |- [not X > 0 or 0 <= v - 1] >= [X <= 0]'}
      - {name: 'one3', rule: pt-sample, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'c1', 'c2', 'c3'], pt: '|- pt[leap](1) >= 1'}
      - {name: 'home', rule: pt-sample, pt: '|- pt[leap]([X <= 0]) = hits / (X^4 + 1)'}
      - {name: 'down3', rule: pt-rewrite, uses: ['home', 'a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'c1', 'c2', 'c3'], pt: '|- pt[leap]([not X > 0 or 0 <= v - 1]) >= hits / (X^4 + 1)'}
      - {name: 'r1', rule: product, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'c1', 'c2', 'c3'], with: ['X^4', '1 / (X^4 + 1)'], valid: '|- X^4 / (X^4 + 1) >= 0, 1 / (X^4 + 1) < 0'}
      - {name: 'r2', rule: arithmetic, with: ['1', '1'], valid: '1 / (X^4 + 1) > 0 |- 1 / (X^4 + 1) >= 0'}
      - {name: 'r3', rule: arithmetic, with: ['1', '-1', '1'], valid: 'X^4 / (X^4 + 1) >= 0, (X^4 + 1) / (X^4 + 1) = 1 |- 1 / (X^4 + 1) <= 1'}
      - {name: 'r4', rule: product, uses: ['a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'c1', 'c2', 'c3', 'r1', 'r2', 'r3'], with: ['hits - 1', '1 / (X^4 + 1)'], valid: '|- (hits - 1) / (X^4 + 1) >= 0'}
      - {name: 'r5', rule: arithmetic, with: ['1', '1', '1'], valid: '(hits - 1) / (X^4 + 1) >= 0, 1 / (X^4 + 1) = v |- hits / (X^4 + 1) >= v'}
      - {name: 'r6', rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / (X^4 + 1) > 0, 1 / (X^4 + 1) = v |- v > 0'}
      - {name: 'r7', rule: arithmetic, with: ['1', '1', '1'], valid: 'lower = 1, [X <= 0] <= 1 |- lower >= [X <= 0]'}
      - {name: 'r8', rule: arithmetic, with: ['1', '-1', '1'], valid: 'lower >= 0, [X <= 0] = 0 |- lower >= [X <= 0]'}
      - {name: 'down4', rule: pt-rewrite, uses: ['home', 'a1', 'a2', 'a3', 'a4', 'a5', 'sq', 'b1', 'b2', 'b3', 'b4', 'b5', 'b6', 'b7', 'b8', 'b9', 'c1', 'c2', 'c3', 'r1', 'r2', 'r3', 'r4', 'r5', 'r6', 'r7', 'r8'], pt: '1 / (X^4 + 1) = v |- pt[leap](lower) >= v'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
