format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical n; array A, B, M(2); function f(1);
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical k, a;
      array Z;
    steps:
      - {name: 'same', rule: AS, PHL_d: '{true} A[I] <- 5 {A[I] = 5}'}
      - {name: 'other', rule: AS, PHL_d: '{ite(J = I, 5, A[J]) = n} A[I] <- 5 {A[J] = n}'}
      - {name: 'first', rule: AS, PHL_d: '{ite(ite(2 = A[2], 1, A[2]) = A[2], 1, A[ite(2 = A[2], 1, A[2])]) = 1} A[A[2]] <- 1 {A[A[2]] = 1}'}
      - {name: 'two', rule: AS, PHL_d: '{ite(J = I and I = J, 1, M[J, I]) = 0} M[I, J] <- 1 {M[J, I] = 0}'}
      - {name: 'every', rule: AS, PHL_d: '{X = 0} A[*] <- X {forall i. A[i] = 0}'}
      - {name: 'copy', rule: AS, PHL_d: '{B[0] = B[1]} A <- B {A[0] = B[1]}'}
      - {name: 'bound', rule: AS, PHL_d: '{forall i. ite(i = I, X, A[i]) >= i} A[I] <- X {forall i. A[i] >= i}'}
      - {name: 'index', rule: AS, PHL_d: '{A[I + 1] = 0} I <- I + 1 {A[I] = 0}'}
      - {name: 'cong', rule: congruence, with: ['A[k]', 'k', 'I', 'J'], valid: 'I = J |- A[I] = A[J]'}
      - {name: 'inst', rule: instance, uses: ['cong'], with: ['A', 'B[0 := 7]'], valid: 'I = J |- ite(I = 0, 7, B[I]) = ite(J = 0, 7, B[J])'}
      - {name: 'mass', rule: preterm, with: ['pt[skip]([A[0] = 0])'], valid: '|- pt[skip]([A[0] = 0]) <= 1'}
      - {name: 'list', rule: evaluation, valid: '0 <= A[0] <= 1, A[1] = 1 - A[0], 0 <= J <= 1 |- A[J] + A[1 - J] = 1'}
      - {name: 'all', rule: evaluation, valid: 'A[0] = 1, A[1] = 0, A[2] = 2 |- forall i. 0 <= i <= 2 -> A[A[i]] = i'}
      - {name: 'pair', rule: evaluation, valid: 'M[0, 1] = 3, M[1, 0] = 4, 0 <= J <= 1 |- M[J, 1 - J] = 3 + J'}
      - {name: 'coin', rule: pt-sample, pt: '|- pt[Y <-$ {X/4: 1, 1 - X/4: 0}]([Y = 1]) = ite(0 <= X <= 4, X/4, 0)'}
      - {name: 'sure', rule: PAS, PHL_d: '{0 <= X <= 4 -> X >= 4} Y <-$ {X/4: 1, 1 - X/4: 0} {Y = 1}'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
