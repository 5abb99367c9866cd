format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical p, a, b, n; function c(1); real x;
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical k;
    steps:
      - {name: 'def', rule: prime, with: ['7'], valid: '(forall i. 1 < i < 7 -> 7 mod i != 0) |- prime(7)'}
      - {name: 'none', rule: evaluation, valid: '|- forall i. 1 < i < 7 -> 7 mod i != 0'}
      - {name: 'seven', rule: resolution, uses: ['def', 'none'], valid: '|- prime(7)'}
      - {name: 'one', rule: prime, with: ['1'], valid: '|- not prime(1)'}
      - {name: 'field', rule: prime-product, with: ['p', 'a', 'b'], valid: 'prime(p), a * b mod p = 0 |- a mod p = 0, b mod p = 0'}
      - {name: 'unit', rule: fermat, with: ['p', 'a'], valid: 'prime(p), a mod p != 0 |- a^(p - 1) mod p = 1'}
      - {name: 'base', rule: power-residue, with: ['a', 'p', 'n'], valid: '|- (a mod p)^n mod p = a^n mod p'}
      - {name: 'few', rule: roots, with: ['p', 'n', '1', 'k', 'c(k) + a'], valid: 'prime(p), n >= 1, (c(1) + a) mod p != 0 |- sum[r = 0 .. p - 1]([sum[i = 0 .. n]((c(i) + a) * r^i) mod p = 0]) <= n'}
      - {name: 'huge', rule: evaluation, valid: '|- 3^(2^255 - 20) mod (2^255 - 19) = 1'}
      - {name: 'signs', rule: evaluation, valid: '-3 <= a <= 3, -2 <= n <= 3, -4 <= p <= 4 |- a^n mod p = (a^n + 0) mod p'}
      - {name: 'two', rule: pocklington, with: ['2'], valid: '|- prime(2)'}
      - {name: 'three', rule: pocklington, with: ['3'], valid: '|- prime(3)'}
      - {name: 'kem', rule: pocklington, uses: ['two'], with: ['3329', '2', '3'], valid: '|- prime(3329)'}
      - {name: 'both', rule: pocklington, uses: ['two', 'three'], with: ['37', '2', '2', '3', '2'], valid: '|- prime(37)'}
      - {name: 'curve', rule: elliptic, with: ['10007', '9941', '14', '1', '2'], valid: 'prime(9941) |- prime(10007)'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
