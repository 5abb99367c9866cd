format: phl-certificate/2
source: |
  logical n;
  function f(1), encrypt(2), decrypt(2);
  theorem table: { f(X) = 3 and f(X + 1) = 7 } skip { f(X) > 0 }
  theorem cipher where (forall k, m. decrypt(k, encrypt(k, m)) = m) and encrypt(n, 0) != 0:
    { true } skip { true }
theorems:
  # needs phl-certificate/2 for a witness with functions
  - name: table
    witness:
      definitions: |
        fun f_1(x_1) = ite(x_1 = 0, 3, ite(x_1 = 1, 7, 0));
      parameters: {f: 'f_1'}
      states:
        - {weight: '1', values: {X: '0'}}
    steps:
      - {name: s1, rule: SKIP, PHL_d: '{ f(X) > 0 } skip { f(X) > 0 }'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'f(X) = 3 |- f(X) >= 1'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'f(X) = 3 and f(X + 1) = 7 |- f(X) > 0'}
      - {name: s4, rule: CONS, uses: [s1, s3], PHL_d: '{ f(X) = 3 and f(X + 1) = 7 } skip { f(X) > 0 }'}
  # needs phl-certificate/2 for a witness with functions
  - name: cipher
    witness:
      definitions: |
        fun decrypt_1(x_1, x_2) = x_1 + x_2;
        fun encrypt_1(x_3, x_4) = x_4 - x_3;
        def term_1 = witness[k](exists k1. k1 != decrypt_1(k, encrypt_1(k, k1)));
        def term_2 = witness[k](k != decrypt_1(term_1, encrypt_1(term_1, k)));
        def term_3 = decrypt_1(term_1, encrypt_1(term_1, term_2));
      parameters: {'n': '-1', decrypt: 'decrypt_1', encrypt: 'encrypt_1'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: definition, with: ['term_3'], valid: '|- term_3 = term_1 + encrypt_1(term_1, term_2)'}
        - {name: s2, rule: definition, with: ['encrypt_1(term_1, term_2)'], valid: '|- encrypt_1(term_1, term_2) = term_2 - term_1'}
        - {name: s3, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 + encrypt_1(term_1, term_2) = term_3, term_1 + encrypt_1(term_1, term_2) = term_2 |- term_2 >= term_3'}
        - {name: s4, rule: quantifier, with: ['forall k. forall k1. k1 + -1 * decrypt_1(k, encrypt_1(k, k1)) = 0'], valid: 'forall k. k = decrypt_1(term_1, encrypt_1(term_1, k)) |- forall k. forall k1. k1 = decrypt_1(k, encrypt_1(k, k1))'}
        - {name: s5, rule: quantifier, with: ['forall k. k + -1 * decrypt_1(term_1, encrypt_1(term_1, k)) = 0'], valid: 'term_2 = term_3 |- forall k. k = decrypt_1(term_1, encrypt_1(term_1, k))'}
        - {name: s6, rule: trichotomy, with: ['term_2 - term_3', '0'], valid: '|- term_2 - term_3 < 0, term_2 = term_3, term_2 - term_3 > 0'}
        - {name: s7, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 + encrypt_1(term_1, term_2) = term_3, term_1 + encrypt_1(term_1, term_2) = term_2 |- term_2 <= term_3'}
        - {name: s8, rule: resolution, uses: [s1, s2, s3, s4, s5, s6, s7], valid: '|- forall k. forall k1. decrypt_1(k, encrypt_1(k, k1)) = k1'}
        - {name: s9, rule: evaluation, valid: '|- encrypt_1(-1, 0) != 0'}
        - {name: s10, rule: resolution, uses: [s8, s9], valid: '|- ((forall k. forall k1. decrypt_1(k, encrypt_1(k, k1)) = k1) and encrypt_1(-1, 0) != 0) and true'}
    steps:
      - {name: s1, rule: SKIP, PHL_d: '{ true } skip { true }'}
