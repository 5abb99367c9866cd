format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical n; array A;
  program body { X <- X - 1 }
  program down { while X > 0 do body }
  program spin { while true do skip }
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical y;
      array Z;
      preterm g(X) = pt[down]([X = 0]);
      approximant h of g: X < 0 -> h(X) <= 0;
      preterm k(X) = pt[body](h(X));
      preterm wrong(X) = pt[skip](h(X));
      preterm stuck(X) = pt[body](g(X));
      preterm large(X) = pt[skip](X);
      preterm cell(A, X) = pt[A[X] <- 1]([A[0] = 1]);
      preterm never = pt[spin](1);
      approximant one of never: one >= 1;
      preterm again = pt[skip](one);
      approximant strict of g: strict(X) < 1;
      approximant either of g: either(X) <= 0 or either(X) >= 1;
      approximant guarded of g: guarded(X) >= 1 -> X = X + 1;
      approximant tested of g: [tested(X) >= 1] <= 0;
      approximant nested of g: nested([nested(X) >= 1]) <= 1;
      approximant inverse of g: 1 / inverse(X) >= 0;
      approximant false_one of g: false_one(X) <= 0;
      preterm false_round(X) = pt[body](false_one(X));
      approximant summed of g: sum[i = 0 .. 1](sum[j = 0 .. i](summed(i + j))) >= 0;
    steps:
      - {name: 'unit', rule: preterm-call, with: ['h(X)'], valid: '|- 0 <= h(X) <= 1'}
      - {name: 'any', rule: preterm-call, with: ['cell(Z[y := 2], y + 1)'], valid: '|- cell(Z[y := 2], y + 1) >= 0'}
      - {name: 'named', rule: pt-call, with: ['g(X)'], pt: '|- pt[down]([X = 0]) = g(X)'}
      - {name: 'write', rule: pt-assign, pt: '|- pt[A[X] <- 1]([A[0] = 1]) = [ite(0 = X, 1, A[0]) = 1]'}
      - {name: 'value', rule: preterm-call, uses: ['write'], with: ['cell(A, X)'], valid: '|- cell(A, X) = [ite(0 = X, 1, A[0]) = 1]'}
      - {name: 'moved', rule: instance, uses: ['value'], with: ['A', 'Z', 'X', '0'], valid: '|- cell(Z, 0) = 1'}
      - {name: 'skip', rule: pt-skip, pt: '|- pt[skip](X) = X'}
      - {name: 'hyp', rule: approximant, with: ['h(X)'], valid: 'X < 0 |- h(X) <= 0'}
      - {name: 'away', rule: arithmetic, with: ['1', '1'], valid: 'X < 0, X > 0 |-'}
      - {name: 'miss', rule: arithmetic, with: ['1', '1'], valid: 'X < 0, X = 0 |-'}
      - {name: 'def', rule: definition, with: ['ite(X > 0, k(X), [X = 0])'], valid: 'X <= 0 |- ite(X > 0, k(X), [X = 0]) = [X = 0]'}
      - {name: 'ind', rule: definition, with: ['[X = 0]'], valid: 'X != 0 |- [X = 0] = 0'}
      - {name: 'sum', rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(X > 0, k(X), [X = 0]) = [X = 0], [X = 0] = 0 |- ite(X > 0, k(X), [X = 0]) <= 0'}
      - {name: 'fix', rule: fixpoint, uses: ['away', 'miss', 'def', 'ind', 'sum'], with: ['h(X)', 'k(X)'], valid: 'X < 0 |- g(X) <= 0'}
      - {name: 'last', rule: approximant, with: ['false_one(X)'], valid: '|- false_one(X) <= 0'}
      - {name: 'deep', rule: approximant, with: ['summed(X)'], valid: '|- sum[i = 0 .. 1](sum[j = 0 .. i](summed(i + j))) >= 0'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
