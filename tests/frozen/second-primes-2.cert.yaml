format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical k;
      def c(u) = [0 < P(u = 0) < P(true)];
    steps:
      - {name: 'plain', rule: roots, with: ['2', '0', 'X', 'k', 'k + Y'], valid: 'prime(2), 0 <= X <= 0, (X + Y) mod 2 != 0 |- sum[r = 0 .. 1]([sum[i = 0 .. 0]((i + Y) * r^i) mod 2 = 0]) <= 0'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
