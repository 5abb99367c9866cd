format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical n, m; function f(1);
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical k;
      real v;
      def F(u) = prod[i = 1 .. u](f(i));
    steps:
      - {name: 'none', rule: range, with: ['F(n)', '0'], valid: 'n < 1 |- F(n) = 1'}
      - {name: 'zero', rule: range, with: ['sum[i = m .. n](f(i))', '0'], valid: 'n < m |- sum[i = m .. n](f(i)) = 0'}
      - {name: 'one', rule: range, with: ['prod[i = n .. n](f(i))', '0'], valid: '|- prod[i = n .. n](f(i)) = f(n)'}
      - {name: 'cut', rule: range, with: ['F(n)', 'm'], valid: '0 <= m <= n |- F(n) = F(m) * prod[i = m + 1 .. n](f(i))'}
      - {name: 'add', rule: range, with: ['sum[i = 1 .. n](f(i))', 'm'], valid: '0 <= m <= n |- sum[i = 1 .. n](f(i)) = sum[i = 1 .. m](f(i)) + sum[i = m + 1 .. n](f(i))'}
      - {name: 'runs', rule: evaluation, valid: '|- prod[i = 1 .. 25](i) = 15511210043330985984000000 and prod[i = 1 .. 0](0) = 1'}
      - {name: 'step', rule: arithmetic, with: ['2', '1'], valid: '2^k >= 1 |- 2^(k + 1) >= 1'}
      - {name: 'grows', rule: induction, uses: ['step'], with: ['k', '0', '2^k >= 1'], valid: '|- k >= 0 -> 2^k >= 1'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
