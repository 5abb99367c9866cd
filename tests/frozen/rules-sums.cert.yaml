format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n, m; real p; function f(1);
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v; def S = sum[i = 1 .. n](f(i));'
    steps:
      - {name: 'gauss', rule: sum, with: ['k', 'k * (k - 1) / 2', '1', 'sum[i = 1 .. n](i)'], valid: 'n >= 0 |- sum[i = 1 .. n](i) = n * (n + 1) / 2'}
      - {name: 'empty', rule: sum, with: ['k', 'k * (k - 1) / 2', '1', 'sum[i = 1 .. n](i)'], valid: 'n <= 0 |- sum[i = 1 .. n](i) = 0'}
      - {name: 'geom', rule: sum, with: ['k', '2^k', '1', 'sum[i = 0 .. n](2^i)'], valid: 'n >= -1 |- sum[i = 0 .. n](2^i) = 2^(n + 1) - 1'}
      - {name: 'scale', rule: sum, with: ['k', '0', '1', 'sum[i = 1 .. n](p * f(i))', '-p', 'S'], valid: 'n >= 0 |- sum[i = 1 .. n](p * f(i)) = p * S'}
      - {name: 'sq', rule: square, with: ['f(k)'], valid: '|- f(k)^2 >= 0'}
      - {name: 'pos', rule: sum-bound, uses: ['sq'], with: ['k', '0', '1', 'sum[i = 1 .. n](f(i)^2)'], valid: 'n >= 0 |- sum[i = 1 .. n](f(i)^2) >= 0'}
      - {name: 'count', rule: sum-bound, with: ['k', 'k', '1', 'sum[i = 1 .. n](i)'], valid: 'n >= 0 |- sum[i = 1 .. n](i) >= n'}
      - {name: 'shift', rule: reindex, with: ['k', 'S', 'sum[i = 0 .. n - 1](f(i + 1))', 'k - 1', 'k + 1'], valid: '|- S = sum[i = 0 .. n - 1](f(i + 1))'}
      - {name: 'flip', rule: reindex, with: ['k', 'S', 'sum[i = 1 .. n](f(n + 1 - i))', 'n + 1 - k', 'n + 1 - k'], valid: '|- S = sum[i = 1 .. n](f(n + 1 - i))'}
      - {name: 'wider', rule: arithmetic, with: ['1', '1'], valid: 'k <= n |- k <= n + 1'}
      - {name: 'unit', rule: evaluation, valid: '0 <= k <= 5 |- 0 <= 5 * k mod 6 <= 5 and 5 * (5 * k mod 6) mod 6 = k and [k mod 6 = 1] = [k = 1]'}
      - {name: 'by5', rule: reindex, uses: ['unit'], with: ['k', 'sum[i = 0 .. 5]([5 * i mod 6 = 1])', 'sum[i = 0 .. 5]([i = 1])', '5 * k mod 6', '5 * k mod 6'], valid: '|- sum[i = 0 .. 5]([5 * i mod 6 = 1]) = sum[i = 0 .. 5]([i = 1])'}
      - {name: 'zeros', rule: evaluation, valid: '0 <= k <= 5, k != 0 |- k >= 1'}
      - {name: 'ones', rule: arithmetic, with: ['1', '1'], valid: 'k >= 1 |- k >= 0'}
      - {name: 'trim', rule: reindex, uses: ['zeros', 'ones'], with: ['k', 'sum[i = 0 .. 5](i)', 'sum[i = 1 .. 5](i)', 'k', 'k'], valid: '|- sum[i = 0 .. 5](i) = sum[i = 1 .. 5](i)'}
      - {name: 'swap', rule: exchange, with: ['sum[i = 1 .. n](sum[j = 0 .. m](i * f(j)))'], valid: '|- sum[i = 1 .. n](sum[j = 0 .. m](i * f(j))) = sum[j = 0 .. m](sum[i = 1 .. n](i * f(j)))'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
