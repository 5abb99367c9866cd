format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  program step { X <-$ {1/3: X - 1, 2/3: X + 1} } program walk { while 0 < X < 3 do step } def B = 0 < X < 3;
  theorem t: {true} skip {true}
theorems:
  - name: t
    tables: [{"name": "T", "keys": ["X"], "rows": "0 0 0\n1 4/7 _\n2 _ _\n3 1 0\n", "columns": [{"name": "win", "sort": "real", "formula": "next(X)"}, {"name": "time", "sort": "integer", "formula": "17/2 - 3 * X / 2", "round": "up", "otherwise": "9"}]}]
    definitions: 'fun next(x) = win(x - 1) / 3 + 2 * win(x + 1) / 3;'
    steps:
      - {name: 'stays', rule: evaluation, valid: 'T(X), B |- T(X - 1) and T(X + 1)'}
      - {name: 'sign', rule: evaluation, valid: 'T(X) |- win(X) >= 0 and time(X) >= 0'}
      - {name: 'exit', rule: evaluation, valid: 'T(X), not B |- win(X) <= [X = 3] and win(X) >= [X = 3]'}
      - {name: 'round', rule: evaluation, valid: 'T(X), B |- next(X) = win(X)'}
      - {name: 'off', rule: evaluation, valid: 'not T(X) |- time(X) = 9'}
      - {name: 'cell', rule: evaluation, valid: '|- win(2) = 6/7 and time(2) = 6 and win(4) = 0'}
      - {name: 'keeps', rule: PAS, PHL_d: '{T(X - 1) and T(X + 1)} step {T(X)}'}
      - {name: 'named', rule: definition, with: ['next(X)'], valid: '|- next(X) = win(X - 1) / 3 + 2 * win(X + 1) / 3'}
      - {name: 'same', rule: evaluation, valid: 'T(X), B |- win(X - 1) / 3 + 2 * win(X + 1) / 3 = win(X) and time(X - 1) / 3 + 2 * time(X + 1) / 3 <= time(X) - win(X)'}
      - {name: 'mean', rule: pt-sample, uses: ['stays', 'sign', 'exit', 'round', 'off', 'cell', 'named', 'same'], pt: 'T(X) and B |- pt[step](win(X)) = win(X)'}
      - {name: 'falls', rule: pt-sample, uses: ['stays', 'sign', 'exit', 'round', 'off', 'cell', 'named', 'same'], pt: 'T(X) and B |- pt[step](time(X)) <= time(X) - win(X)'}
      - {name: 'high', rule: upper, uses: ['keeps', 'mean', 'stays', 'sign', 'exit', 'round', 'off', 'cell', 'named', 'same'], pt: 'T(X) |- pt[walk]([X = 3]) <= win(X)'}
      - {name: 'low', rule: lower, uses: ['keeps', 'mean', 'falls', 'stays', 'sign', 'exit', 'round', 'off', 'cell', 'named', 'same'], with: ['B', 'time(X)'], pt: 'T(X) |- pt[walk]([X = 3]) >= win(X)'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
