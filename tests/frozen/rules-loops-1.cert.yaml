format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  program step { X <-$ {X - 1, X + 1} } program walk { while 0 < X < 2 do step } program hang { while true do skip } program never { while false do skip } program fall { while true do X <- X - 1 } def G = 0 <= X <= 2; def B = 0 < X < 2;
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v;'
    steps:
      - {name: 'keeps', rule: PAS, PHL_d: '{0 <= X - 1 <= 2 and 0 <= X + 1 <= 2} step {G}'}
      - {name: 'e1', rule: evaluation, valid: 'G, B |- 0 <= X - 1 <= 2 and 0 <= X + 1 <= 2'}
      - {name: 'e2', rule: evaluation, valid: 'G, not B |- [X = 2] <= X / 2 and [X = 2] >= X / 2 and [X >= 1] <= [X = 2]'}
      - {name: 'e3', rule: evaluation, valid: 'X = 1 |- B'}
      - {name: 'half', rule: pt-sample, pt: '|- pt[step](X / 2) = X / 2'}
      - {name: 'zero', rule: pt-sample, pt: '|- pt[step](0) = 0'}
      - {name: 'one', rule: pt-sample, pt: '|- pt[step](1) = 1'}
      - {name: 'top', rule: pt-sample, pt: '|- pt[step]([X = 2]) = [X = 3] / 2 + [X = 1] / 2'}
      - {name: 'alive', rule: pt-sample, pt: '|- pt[step]([X >= 1]) = [X >= 2] / 2 + [X >= 0] / 2'}
      - {name: 'mid', rule: pt-sample, pt: '|- pt[step]([X = 1]) = [X = 2] / 2 + [X = 0] / 2'}
      - {name: 'e4', rule: evaluation, valid: 'G, B |- [X = 2] / 2 + [X = 0] / 2 <= [X = 1] - X / 2 and [X = 2] / 2 + [X = 0] / 2 <= [X = 1] - 1 and [X = 2] / 2 + [X = 0] / 2 <= [X = 1] - [X >= 1]'}
      - {name: 'e5', rule: evaluation, valid: 'X = 1 |- G'}
      - {name: 's0', rule: pt-skip, pt: '|- pt[skip](0) = 0'}
      - {name: 's1', rule: pt-skip, pt: '|- pt[skip](1) = 1'}
      - {name: 'sneg', rule: pt-skip, pt: '|- pt[skip](-1) = -1'}
      - {name: 'd1', rule: pt-assign, pt: '|- pt[X <- X - 1](1) = 1'}
      - {name: 'dx', rule: pt-assign, pt: '|- pt[X <- X - 1](X) = X - 1'}
      - {name: 'away', rule: pt-vacuous, pt: 'false |- pt[skip; never](1) = 1'}
      - {name: 'once', rule: pt-if, uses: ['away', 's1'], pt: '|- pt[if false then (skip; never)](1) = 1'}
      - {name: 'ends', rule: unfold, uses: ['once'], pt: '|- pt[never](1) = 1'}
      - {name: 'up', rule: upper, uses: ['keeps', 'half', 'e1', 'e2', 'e3', 'e4', 'e5'], pt: 'G |- pt[walk]([X = 2]) <= X / 2'}
      - {name: 'dies', rule: upper, uses: ['s0'], pt: '|- pt[hang](1) <= 0'}
      - {name: 'low', rule: lower, uses: ['keeps', 'half', 'mid', 'e1', 'e2', 'e3', 'e4', 'e5'], with: ['B', '[X = 1]'], pt: 'G |- pt[walk]([X = 2]) >= X / 2'}
      - {name: 'out', rule: pt-sample, pt: '|- pt[step]([not B or 0 <= v - 1]) = [not 0 < X - 1 < 2 or 0 <= v - 1] / 2 + [not 0 < X + 1 < 2 or 0 <= v - 1] / 2'}
      - {name: 'e6', rule: evaluation, valid: 'G, B |- X / 2 <= 1 and [not 0 < X - 1 < 2 or 0 <= v - 1] / 2 + [not 0 < X + 1 < 2 or 0 <= v - 1] / 2 >= 1'}
      - {name: 'rec', rule: recurrent, uses: ['keeps', 'half', 'out', 'e1', 'e2', 'e3', 'e4', 'e5', 'e6'], with: ['B', '0', '1', '1', 'v'], pt: 'G |- pt[walk]([X = 2]) >= X / 2'}
      - {name: 'any', rule: pt-bound, pt: '|- pt[skip]([0 <= v - 1]) >= 0'}
      - {name: 'a1', rule: arithmetic, with: ['-1', '1'], valid: 'X = v |- X <= v'}
      - {name: 'sinks', rule: pt-assign, uses: ['a1'], pt: 'X = v |- pt[X <- X - 1]([X <= v - 1]) >= 1'}
      - {name: 'outk', rule: pt-sample, pt: '|- pt[step]([not B or X <= k - 1]) = [not 0 < X - 1 < 2 or X - 1 <= k - 1] / 2 + [not 0 < X + 1 < 2 or X + 1 <= k - 1] / 2'}
      - {name: 'ek', rule: evaluation, valid: 'G, B, k = X |- 1 / k > 0 and X <= 1 and [not 0 < X - 1 < 2 or X - 1 <= k - 1] / 2 + [not 0 < X + 1 < 2 or X + 1 <= k - 1] / 2 >= 1 / k'}
      - {name: 'el', rule: evaluation, valid: 'G, B |- X <= 1'}
      - {name: 'reck', rule: recurrent, uses: ['keeps', 'half', 'outk', 'e1', 'e2', 'e3', 'e4', 'e5', 'e6', 'a1', 'ek', 'el'], with: ['B', 'X', '1', '1 / k', 'k'], pt: 'G |- pt[walk]([X = 2]) >= X / 2'}
      - {name: 'anyk', rule: pt-bound, pt: '|- pt[skip]([0 <= k - 1]) >= 0'}
      - {name: 'ak', rule: arithmetic, with: ['1', '1'], valid: '0 = k |- 0 >= k'}
      - {name: 'odd', rule: pt-vacuous, pt: '1/2 = k |- pt[skip]([1/2 <= k - 1]) >= 1'}
      - {name: 'a2', rule: arithmetic, with: ['1', '1'], valid: 'v = 5, 0 = v |-'}
      - {name: 'five', rule: SKIP, PHL_d: '{v = 5} skip {v = 5}'}
      - {name: 'void', rule: pt-vacuous, uses: ['a2'], pt: 'v = 5 and 0 = v |- pt[skip]([0 <= v - 1]) >= 1'}
      - {name: 'sv', rule: pt-skip, pt: '|- pt[skip]([v = 5]) = [v = 5]'}
      - {name: 'void1', rule: pt-vacuous, uses: ['a2'], pt: 'v = 5 and 0 = v |- pt[skip]([v != 5 or 0 <= v - 1]) >= 1'}
      - {name: 'a3', rule: arithmetic, with: ['-1', '1', '1'], valid: '[v <= 0] = v, v <= 0, [v <= 0] = 1 |-'}
      - {name: 'a4', rule: arithmetic, with: ['1', '1', '-1'], valid: '[v <= 0] = v, v > 0, [v <= 0] = 0 |-'}
      - {name: 'a5', rule: resolution, uses: ['a3', 'a4'], valid: '[v <= 0] = v |-'}
      - {name: 'void2', rule: pt-vacuous, uses: ['a5'], pt: '[v <= 0] = v |- pt[skip]([[v <= 0] <= v - 1]) >= 1'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
