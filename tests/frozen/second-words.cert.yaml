format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical a, b, c, n; real x;
  theorem t: {true} skip {true}
theorems:
  - name: t
    steps:
      - {name: 'flat', rule: resolution, valid: '|- a&(b&a)&7&12 = 4&b&a and a bitor (b bitor a) bitor 1 bitor 2 = 3 bitor b bitor a'}
      - {name: 'units', rule: resolution, valid: '|- a&-1 = a and a&0 = 0 and a bitor 0 = a and a bitor -1 = -1'}
      - {name: 'signs', rule: resolution, valid: '|- -5&3 = 3 and -5 bitor 2 = -5 and -5 >> 1 = -3 and -5 << 2 = -20'}
      - {name: 'runs', rule: evaluation, valid: '-9 <= a <= 9, -9 <= b <= 9 |- (a&b) + (a bitor b) = a + b and (a&b) xor (a bitor b) = a xor b'}
      - {name: 'long', rule: evaluation, valid: 'a = -2^70, 0 <= b <= 1 |- (a - 1)&(2^71 + b) = 2^71 + b and a bitor b = a + b'}
      - {name: 'sum', rule: and-sum, with: ['a', 'b'], valid: '|- a + b = (a xor b) + 2 * (a&b) and a + b = (a&b) + (a bitor b)'}
      - {name: 'size', rule: and-size, with: ['a', 'b'], valid: 'a >= 0 |- 0 <= a&b <= a'}
      - {name: 'below', rule: and-size, with: ['a', 'b'], valid: 'a < 0, b < 0 |- a&b < 0'}
      - {name: 'mask', rule: and-mask, with: ['a', '8'], valid: '|- a&255 = a mod 256'}
      - {name: 'dist', rule: and-xor, with: ['a', 'b', 'c'], valid: '|- a&(b xor c) = (a&b) xor (a&c)'}
      - {name: 'split', rule: and-split, with: ['a', 'b', '4'], valid: '|- (a&b) div 16 = (a div 16)&(b div 16) and (a&b) mod 16 = (a mod 16)&(b mod 16)'}
      - {name: 'or', rule: or-xor, with: ['a', 'b'], valid: '|- a bitor b = a xor b xor (a&b)'}
      - {name: 'zero', rule: or-zero, with: ['a', 'b'], valid: 'a bitor b = 0 |- a = 0'}
      - {name: 'root', rule: definition, with: ['2^-1.5'], valid: '|- 2^-1.5 > 0 and (2^-1.5)^2 = 1/8'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
