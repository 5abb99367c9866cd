format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical a, b, m, n; real x, y;
  theorem t: {true} skip {true}
theorems:
  - name: t
    steps:
      - {name: 'tri', rule: trichotomy, with: ['x', 'y'], valid: '|- x = y <-> x <= y and x >= y'}
      - {name: 'pro', rule: product, with: ['x', 'y'], valid: '|- (x >= 0 and y >= 0 -> x * y >= 0) and (x > 0 and y > 0 -> x * y > 0)'}
      - {name: 'squ', rule: square, with: ['x - y'], valid: '|- x^2 + y^2 >= 2 * x * y'}
      - {name: 'inv', rule: inverse, with: ['x'], valid: '|- ite(x = 0, 1 / x = 0, x / x = 1)'}
      - {name: 'div1', rule: division, with: ['a', 'm'], valid: '|- a = m * (a div m) + a mod m and (m = 0 -> a div m = 0)'}
      - {name: 'div2', rule: division, with: ['a', 'm'], valid: '|- (m > 0 -> 0 <= a mod m < m) and (m < 0 -> 0 <= a mod m < -m)'}
      - {name: 'quo', rule: quotient, with: ['a', 'm', 'b'], valid: '0 <= a - b * m < m |- a div m = b and a mod m = a - b * m'}
      - {name: 'res', rule: residue, with: ['a', 'b', 'm'], valid: '|- a mod m = b mod m <-> (a - b) mod m = 0'}
      - {name: 'ipo', rule: integer-power, with: ['a', 'n'], valid: '|- ite(n >= 0, power[a](n) = a^n, power[a](n) = 0)'}
      - {name: 'sma', rule: power-small, with: ['x', 'n'], valid: '|- (n = 0 -> x^n = 1) and (n = 1 -> x^n = x)'}
      - {name: 'psu', rule: power-sum, with: ['x', 'm', 'n'], valid: 'x != 0 or m >= 0 and n >= 0 |- x^(m + n) = x^m * x^n'}
      - {name: 'ppr', rule: power-product, with: ['x', 'y', 'n'], valid: '|- (x * y)^n = x^n * y^n'}
      - {name: 'ppo', rule: power-power, with: ['x', 'm', 'n'], valid: '|- (x^m)^n = x^(m * n)'}
      - {name: 'sig', rule: power-sign, with: ['x', 'n'], valid: '|- (x > 0 -> x^n > 0) and (x >= 0 -> x^n >= 0) and (x = 0 and n != 0 -> x^n = 0)'}
      - {name: 'ord', rule: power-order, with: ['x', 'y', 'n'], valid: '|- (0 <= x <= y and n >= 0 -> x^n <= y^n) and (0 <= x < y and n > 0 -> x^n < y^n)'}
      - {name: 'ber', rule: bernoulli, with: ['x', 'n'], valid: 'x > 0 |- x^n >= 1 + n * (x - 1)'}
      - {name: 'ran', rule: xor-range, with: ['a', 'b', 'n'], valid: 'n >= 0, 0 <= a < 2^n, 0 <= b < 2^n |- 0 <= a xor b < 2^n'}
      - {name: 'zer', rule: xor-zero, with: ['a', 'b'], valid: '|- a xor b = 0 <-> a = b'}
      - {name: 'par', rule: xor-parity, with: ['a', 'b'], valid: '|- (a xor b) mod 2 = (a + b) mod 2'}
      - {name: 'siz', rule: xor-size, with: ['a', 'b'], valid: 'a >= 0, b >= 0 |- a - b <= a xor b <= a + b and b - a <= a xor b'}
      - {name: 'com', rule: xor-complement, with: ['a', 'b'], valid: '|- (-1 - a) xor b = -1 - (a xor b)'}
      - {name: 'spl', rule: xor-split, with: ['a', 'b', 'n'], valid: 'n >= 0 |- (a xor b) div 2^n = a div 2^n xor b div 2^n and (a xor b) mod 2^n = a mod 2^n xor b mod 2^n'}
      - {name: 'mas', rule: mass, valid: '|- P(true) <= 1'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
