format: phl-certificate/1
source: |
  # Triples of PHL_d: what holds of every run that ends. Most invariants are inferred.
  logical a, b, n, q, x;
  function f(1);

  theorem swap: { X = a and Y = b } X <- X + Y; Y <- X - Y; X <- X - Y { X = b and Y = a }

  # The chain of the loop's weakest precondition stops after one round.
  theorem countdown: { X >= 0 } while X > 0 do X <- X - 1 { X = 0 }

  theorem division:
    { X = a and a >= 0 and b > 0 }
    Q <- 0;
    while X >= b do { X <- X - b; Q <- Q + 1 }
    { Q = a div b and X = a mod b }

  theorem bezout:
    { a > 0 and b > 0 }
    X <- a; U <- 1; V <- 0;
    Y <- b; R <- 0; S <- 1;
    while Y != 0 do {
      Q <- X div Y;
      T <- X - Q * Y; X <- Y; Y <- T;
      T <- U - Q * R; U <- R; R <- T;
      T <- V - Q * S; V <- S; S <- T
    }
    { X = U * a + V * b }

  theorem sum_of_squares:
    { n >= 0 }
    I <- 0; S <- 0;
    while I < n do { I <- I + 1; S <- S + I^2 }
    { 6 * S = n * (n + 1) * (2 * n + 1) }

  theorem square_root:
    { n >= 0 }
    Low <- 0; High <- n + 1;
    while High - Low > 1 do {
      Middle <- (Low + High) div 2;
      if Middle^2 <= n then Low <- Middle else High <- Middle
    }
    { Low^2 <= n < (Low + 1)^2 }

  # Whatever the coins show, a walk of n steps stays within n, and keeps the parity of n.
  theorem walk:
    { X = x and n >= 0 }
    I <- n;
    while I > 0 do { D <-$ {-1, 1}; X <- X + D; I <- I - 1 }
    { x - n <= X <= x + n and (X - x - n) mod 2 = 0 }

  theorem random_bits:
    { n >= 0 }
    I <- 0; X <- 0;
    while I < n do { B <-$ {0, 1}; X <- 2 * X + B; I <- I + 1 }
    { 0 <= X < 2^n }

  # A gambler who doubles each lost bet is one coin ahead on stopping.
  theorem doubling_bets:
    { Money = x }
    Bet <- 1; Won <- 0;
    while Won = 0 do {
      Won <-$ {0, 1};
      if Won = 1 then Money <- Money + Bet else { Money <- Money - Bet; Bet <- 2 * Bet }
    }
    { Money = x + 1 }

  # Masks that are added to one share and taken from the other leave the secret as it was.
  theorem refresh_shares where q >= 1:
    { (A + B) mod q = x }
    I <- 0;
    while I < n do { R <-$ uniform(0, q - 1); A <- (A + R) mod q; B <- (B - R) mod q; I <- I + 1 }
    { (A + B) mod q = x }

  theorem maximum:
    { n >= 1 }
    I <- 1; M <- f(0);
    while I < n invariant forall k. 0 <= k < I -> f(k) <= M do {
      if f(I) > M then M <- f(I);
      I <- I + 1
    }
    { forall k. 0 <= k < n -> f(k) <= M }

  # The hint need not repeat the bounds of the counters, which are inferred.
  theorem retransmissions:
    { n >= 0 }
    Sent <- 0; Failed <- 0; Tries <- 0;
    while Sent < n and Failed < 10 invariant Tries <= 10 * Sent + Failed do {
      Lost <-$ {0.01: 1, 0.99: 0};
      Tries <- Tries + 1;
      if Lost = 1 then Failed <- Failed + 1 else { Failed <- 0; Sent <- Sent + 1 }
    }
    { Tries <= 10 * n + 10 }

  # 2^125 paths.
  program step { B <-$ {0, 1}; if B = 1 then X <- X + 1 else if X > 0 then X <- X - 1 }
  program five { step; step; step; step; step }
  program many { five; five; five; five; five }

  theorem reflected: { X = x and x >= 0 } many; many; many; many; many { 0 <= X <= x + 125 }
theorems:
  - name: swap
    witness:
      parameters: {a: '0', b: '0'}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    steps:
      - {name: s1, rule: AS, PHL_d: '{ b = Y and a = X } X <- X + Y { a + Y = X and b = Y }'}
      - {name: s2, rule: AS, PHL_d: '{ a + Y = X and b = Y } Y <- X - Y { a = Y and b + Y = X }'}
      - {name: s3, rule: AS, PHL_d: '{ a = Y and b + Y = X } X <- X - Y { X = b and Y = a }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL_d: '{ a + Y = X and b = Y } Y <- X - Y; X <- X - Y { X = b and Y = a }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL_d: '{ b = Y and a = X } X <- X + Y; Y <- X - Y; X <- X - Y { X = b and Y = a }'}
      - {name: s6, rule: CONS, uses: [s5], PHL_d: '{ X = a and Y = b } X <- X + Y; Y <- X - Y; X <- X - Y { X = b and Y = a }'}
  - name: countdown
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '0'}}
    steps:
      - {name: s1, rule: AS, PHL_d: '{ X >= 1 } X <- X - 1 { X >= 0 }'}
      - {name: s2, rule: CONS, uses: [s1], PHL_d: '{ X >= 0 and X > 0 } X <- X - 1 { X >= 0 }'}
      - {name: s3, rule: WHILE, uses: [s2], PHL_d: '{ X >= 0 } while X > 0 do { X <- X - 1 } { X >= 0 and not (X > 0) }'}
      - {name: s4, rule: trichotomy, with: ['X', '0'], valid: '|- X < 0, X = 0, X > 0'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'X >= 0 and not (X > 0) |- X = 0'}
      - {name: s6, rule: CONS, uses: [s3, s5], PHL_d: '{ X >= 0 } while X > 0 do { X <- X - 1 } { X = 0 }'}
  - name: division
    witness:
      parameters: {a: '0', b: '1'}
      states:
        - {weight: '1', values: {X: '0'}}
    definitions: |
      program code_1 { while X >= b do { X <- X - b; Q <- Q + 1 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ X >= 0 and a = X } Q <- 0 { X >= 0 and a = X + b * Q }'}
      - {name: s2, rule: AS, PHL_d: '{ b <= X and a = X + b * Q } X <- X - b { X >= 0 and a = b + X + b * Q }'}
      - {name: s3, rule: AS, PHL_d: '{ X >= 0 and a = b + X + b * Q } Q <- Q + 1 { X >= 0 and a = X + b * Q }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL_d: '{ b <= X and a = X + b * Q } X <- X - b; Q <- Q + 1 { X >= 0 and a = X + b * Q }'}
      - {name: s5, rule: CONS, uses: [s4], PHL_d: '{ (X >= 0 and a = X + b * Q) and X >= b } X <- X - b; Q <- Q + 1 { X >= 0 and a = X + b * Q }'}
      - {name: s6, rule: WHILE, uses: [s5], PHL_d: '{ X >= 0 and a = X + b * Q } code_1 { (X >= 0 and a = X + b * Q) and not (X >= b) }'}
      - {name: s7, rule: division, with: ['a', 'b'], valid: '|- a = b * (a div b) + (a mod b)'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'X >= 0, b >= X + 1 |- b >= 1'}
      - {name: s9, rule: product, with: ['b - 1', '-1 - Q + a div b'], valid: 'b >= 1, a div b >= Q + 1 |- (b - 1) * (a div b - Q - 1) >= 0'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-1'], valid: 'b >= X + 1, a div b >= Q + 1, (b - 1) * (a div b - Q - 1) >= 0, a mod b >= 0, a = (a mod b) + b * (a div b), a = X + b * Q |-'}
      - {name: s11, rule: resolution, uses: [s9, s10], valid: 'b >= X + 1, a div b >= Q + 1, b >= 1, a mod b >= 0, a = (a mod b) + b * (a div b), a = X + b * Q |-'}
      - {name: s12, rule: division, with: ['a', 'b'], valid: 'b > 0 |- a mod b >= 0 and a mod b < b'}
      - {name: s13, rule: resolution, uses: [s11, s12], valid: 'b > X, a = (a mod b) + b * (a div b), a = X + b * Q, b >= 1 |- Q >= a div b'}
      - {name: s14, rule: product, with: ['b - 1', '-1 + Q - a div b'], valid: 'b >= 1, Q >= a div b + 1 |- (b - 1) * (Q - a div b - 1) >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '1'], valid: 'X >= 0, Q >= a div b + 1, b >= (a mod b) + 1, a = (a mod b) + b * (a div b), a = X + b * Q, (b - 1) * (Q - a div b - 1) >= 0 |-'}
      - {name: s16, rule: resolution, uses: [s14, s15], valid: 'X >= 0, Q >= a div b + 1, b >= (a mod b) + 1, a = (a mod b) + b * (a div b), a = X + b * Q, b >= 1 |-'}
      - {name: s17, rule: trichotomy, with: ['Q - a div b', '0'], valid: 'Q >= a div b, a div b >= Q |- Q = a div b'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '-1 * b', '-1'], valid: 'a mod b >= X + 1, a = (a mod b) + b * (a div b), Q = a div b, a = X + b * Q |-'}
      - {name: s19, rule: resolution, uses: [s17, s18], valid: 'a mod b >= X + 1, a = (a mod b) + b * (a div b), Q >= a div b, a div b >= Q, a = X + b * Q |-'}
      - {name: s20, rule: trichotomy, with: ['Q - a div b', '0'], valid: '|- Q - a div b < 0, Q = a div b, Q - a div b > 0'}
      - {name: s21, rule: trichotomy, with: ['X - (a mod b)', '0'], valid: '|- X - (a mod b) < 0, X = a mod b, X - (a mod b) > 0'}
      - {name: s22, rule: arithmetic, with: ['1', '-1', 'b', '1'], valid: 'X >= (a mod b) + 1, a = (a mod b) + b * (a div b), Q = a div b, a = X + b * Q |-'}
      - {name: s23, rule: resolution, uses: [s17, s22], valid: 'X >= (a mod b) + 1, a = (a mod b) + b * (a div b), Q >= a div b, a div b >= Q, a = X + b * Q |-'}
      - {name: s24, rule: resolution, uses: [s7, s8, s13, s12, s16, s19, s20, s21, s23], valid: '(X >= 0 and a = X + b * Q) and not (X >= b) |- Q = a div b and X = a mod b'}
      - {name: s25, rule: CONS, uses: [s6, s24], PHL_d: '{ X >= 0 and a = X + b * Q } code_1 { Q = a div b and X = a mod b }'}
      - {name: s26, rule: SEQ, uses: [s1, s25], PHL_d: '{ X >= 0 and a = X } Q <- 0; code_1 { Q = a div b and X = a mod b }'}
      - {name: s27, rule: arithmetic, with: ['-1', '1', '1'], valid: 'a = X, a >= 0 |- X >= 0'}
      - {name: s28, rule: resolution, uses: [s27], valid: 'X = a and a >= 0 and b > 0 |- X >= 0 and a = X'}
      - {name: s29, rule: CONS, uses: [s26, s28], PHL_d: '{ X = a and a >= 0 and b > 0 } Q <- 0; code_1 { Q = a div b and X = a mod b }'}
  - name: bezout
    witness:
      parameters: {a: '1', b: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = X = a * U + b * V and b + a * R = Y;
      def fact_2 = X = a * U + b * V and Y = b * S + a * R;
      def fact_3 = Y = b * S + a * R and X + b * (X div Y) * S + a * (X div Y) * R = Y * (X div Y) + a * U + b * V;
      def fact_4 = Y = b * S + a * R and X + b * Q * S + a * Q * R = Y * Q + a * U + b * V;
      def fact_5 = Y = b * S + a * R and T + b * Q * S + a * Q * R = a * U + b * V;
      def fact_6 = X = b * S + a * R and T + b * Q * S + a * Q * R = a * U + b * V;
      def fact_7 = X = b * S + a * R and Y + b * Q * S + a * Q * R = a * U + b * V;
      def fact_8 = X = a * R + b * S and Y = b * (V - Q * S) + a * T;
      def fact_9 = X = a * U + b * S and Y = b * (V - Q * S) + a * T;
      def fact_10 = X = a * U + b * S and Y = b * (V - Q * S) + a * R;
      def fact_11 = X = a * U + b * S and Y = b * T + a * R;
      program code_1 { T <- U - Q * R; U <- R; R <- T; T <- V - Q * S; V <- S; S <- T }
      program code_2 { Q <- X div Y; T <- X - Q * Y; X <- Y; Y <- T; code_1 }
      def term_1 = X + b * S * (X div Y) + a * R * (X div Y) - Y * (X div Y) - a * U - b * V;
      program code_3 { U <- 1; V <- 0; Y <- b; R <- 0; S <- 1; while Y != 0 do { code_2 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true } X <- a { a = X }'}
      - {name: s2, rule: AS, PHL_d: '{ a = X } U <- 1 { X = a * U }'}
      - {name: s3, rule: AS, PHL_d: '{ X = a * U } V <- 0 { X = a * U + b * V }'}
      - {name: s4, rule: AS, PHL_d: '{ X = a * U + b * V } Y <- b { X = a * U + b * V and b = Y }'}
      - {name: s5, rule: AS, PHL_d: '{ X = a * U + b * V and b = Y } R <- 0 { fact_1 }'}
      - {name: s6, rule: AS, PHL_d: '{ fact_1 } S <- 1 { fact_2 }'}
      - {name: s7, rule: AS, PHL_d: '{ fact_3 } Q <- X div Y { fact_4 }'}
      - {name: s8, rule: AS, PHL_d: '{ fact_4 } T <- X - Q * Y { fact_5 }'}
      - {name: s9, rule: AS, PHL_d: '{ fact_5 } X <- Y { fact_6 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_6 } Y <- T { fact_7 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_7 } T <- U - Q * R { fact_8 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_8 } U <- R { fact_9 }'}
      - {name: s13, rule: AS, PHL_d: '{ fact_9 } R <- T { fact_10 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_10 } T <- V - Q * S { fact_11 }'}
      - {name: s15, rule: AS, PHL_d: '{ fact_11 } V <- S { X = a * U + b * V and Y = b * T + a * R }'}
      - {name: s16, rule: AS, PHL_d: '{ X = a * U + b * V and Y = b * T + a * R } S <- T { fact_2 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ fact_11 } V <- S; S <- T { fact_2 }'}
      - {name: s18, rule: SEQ, uses: [s14, s17], PHL_d: '{ fact_10 } T <- V - Q * S; V <- S; S <- T { fact_2 }'}
      - {name: s19, rule: SEQ, uses: [s13, s18], PHL_d: '{ fact_9 } R <- T; T <- V - Q * S; V <- S; S <- T { fact_2 }'}
      - {name: s20, rule: SEQ, uses: [s12, s19], PHL_d: '{ fact_8 } U <- R; R <- T; T <- V - Q * S; V <- S; S <- T { fact_2 }'}
      - {name: s21, rule: SEQ, uses: [s11, s20], PHL_d: '{ fact_7 } code_1 { fact_2 }'}
      - {name: s22, rule: SEQ, uses: [s10, s21], PHL_d: '{ fact_6 } Y <- T; code_1 { fact_2 }'}
      - {name: s23, rule: SEQ, uses: [s9, s22], PHL_d: '{ fact_5 } X <- Y; Y <- T; code_1 { fact_2 }'}
      - {name: s24, rule: SEQ, uses: [s8, s23], PHL_d: '{ fact_4 } T <- X - Q * Y; X <- Y; Y <- T; code_1 { fact_2 }'}
      - {name: s25, rule: SEQ, uses: [s7, s24], PHL_d: '{ fact_3 } code_2 { fact_2 }'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '-1 * (X div Y)'], valid: 'Y * (X div Y) + a * U + b * V >= X + b * S * (X div Y) + a * R * (X div Y) + 1, X = a * U + b * V, Y = b * S + a * R |-'}
      - {name: s27, rule: trichotomy, with: ['X - Y * (X div Y) - a * U - b * V + b * S * (X div Y) + a * R * (X div Y)', '0'], valid: '|- term_1 < 0, X + b * S * (X div Y) + a * R * (X div Y) = Y * (X div Y) + a * U + b * V, term_1 > 0'}
      - {name: s28, rule: arithmetic, with: ['1', '-1', 'X div Y'], valid: 'X + b * S * (X div Y) + a * R * (X div Y) >= Y * (X div Y) + a * U + b * V + 1, X = a * U + b * V, Y = b * S + a * R |-'}
      - {name: s29, rule: resolution, uses: [s26, s27, s28], valid: 'fact_2 and Y != 0 |- fact_3'}
      - {name: s30, rule: CONS, uses: [s25, s29], PHL_d: '{ fact_2 and Y != 0 } code_2 { fact_2 }'}
      - {name: s31, rule: WHILE, uses: [s30], PHL_d: '{ fact_2 } while Y != 0 do { code_2 } { fact_2 and not (Y != 0) }'}
      - {name: s32, rule: CONS, uses: [s31], PHL_d: '{ fact_2 } while Y != 0 do { code_2 } { X = U * a + V * b }'}
      - {name: s33, rule: SEQ, uses: [s6, s32], PHL_d: '{ fact_1 } S <- 1; while Y != 0 do { code_2 } { X = U * a + V * b }'}
      - {name: s34, rule: SEQ, uses: [s5, s33], PHL_d: '{ X = a * U + b * V and b = Y } R <- 0; S <- 1; while Y != 0 do { code_2 } { X = U * a + V * b }'}
      - {name: s35, rule: SEQ, uses: [s4, s34], PHL_d: '{ X = a * U + b * V } Y <- b; R <- 0; S <- 1; while Y != 0 do { code_2 } { X = U * a + V * b }'}
      - {name: s36, rule: SEQ, uses: [s3, s35], PHL_d: '{ X = a * U } V <- 0; Y <- b; R <- 0; S <- 1; while Y != 0 do { code_2 } { X = U * a + V * b }'}
      - {name: s37, rule: SEQ, uses: [s2, s36], PHL_d: '{ a = X } code_3 { X = U * a + V * b }'}
      - {name: s38, rule: SEQ, uses: [s1, s37], PHL_d: '{ true } X <- a; code_3 { X = U * a + V * b }'}
      - {name: s39, rule: CONS, uses: [s38], PHL_d: '{ a > 0 and b > 0 } X <- a; code_3 { X = U * a + V * b }'}
  - name: sum_of_squares
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = n >= I and 0 = I + 3 * I * I + 2 * I^3;
      def fact_2 = n >= I and 6 * S = I + 3 * I * I + 2 * I^3;
      program code_1 { while I < n do { I <- I + 1; S <- S + I^2 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ n >= 0 } I <- 0 { fact_1 }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_1 } S <- 0 { fact_2 }'}
      - {name: s3, rule: AS, PHL_d: '{ n > I and 6 * S = I + 3 * I * I + 2 * I^3 } I <- I + 1 { n >= I and 6 * S + 3 * I * I = I + 2 * I^3 }'}
      - {name: s4, rule: AS, PHL_d: '{ n >= I and 6 * S + 3 * I * I = I + 2 * I^3 } S <- S + I^2 { fact_2 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL_d: '{ n > I and 6 * S = I + 3 * I * I + 2 * I^3 } I <- I + 1; S <- S + I^2 { fact_2 }'}
      - {name: s6, rule: CONS, uses: [s5], PHL_d: '{ fact_2 and I < n } I <- I + 1; S <- S + I^2 { fact_2 }'}
      - {name: s7, rule: WHILE, uses: [s6], PHL_d: '{ fact_2 } code_1 { fact_2 and not (I < n) }'}
      - {name: s8, rule: trichotomy, with: ['n - I', '0'], valid: 'n >= I, I >= n |- n = I'}
      - {name: s9, rule: arithmetic, with: ['1', '-1', '3 * n + 1 + 3 * I + 2 * I * I + 2 * n * n + 2 * n * I'], valid: '6 * S >= n + 1 + 3 * n * n + 2 * n^3, 6 * S = I + 3 * I * I + 2 * I^3, n = I |-'}
      - {name: s10, rule: resolution, uses: [s8, s9], valid: '6 * S >= n + 1 + 3 * n * n + 2 * n^3, 6 * S = I + 3 * I * I + 2 * I^3, n >= I, I >= n |-'}
      - {name: s11, rule: trichotomy, with: ['n - 6 * S + 3 * n * n + 2 * n^3', '0'], valid: '|- n + 3 * n * n + 2 * n^3 - 6 * S < 0, n + 3 * n * n + 2 * n^3 = 6 * S, n + 3 * n * n + 2 * n^3 - 6 * S > 0'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '-(3 * n) - 1 - 3 * I - 2 * I * I - 2 * n * n - 2 * n * I'], valid: 'n + 3 * n * n + 2 * n^3 >= 6 * S + 1, 6 * S = I + 3 * I * I + 2 * I^3, n = I |-'}
      - {name: s13, rule: resolution, uses: [s8, s12], valid: 'n + 3 * n * n + 2 * n^3 >= 6 * S + 1, 6 * S = I + 3 * I * I + 2 * I^3, n >= I, I >= n |-'}
      - {name: s14, rule: resolution, uses: [s10, s11, s13], valid: 'fact_2 and not (I < n) |- 6 * S = n * (n + 1) * (2 * n + 1)'}
      - {name: s15, rule: CONS, uses: [s7, s14], PHL_d: '{ fact_2 } code_1 { 6 * S = n * (n + 1) * (2 * n + 1) }'}
      - {name: s16, rule: SEQ, uses: [s2, s15], PHL_d: '{ fact_1 } S <- 0; code_1 { 6 * S = n * (n + 1) * (2 * n + 1) }'}
      - {name: s17, rule: SEQ, uses: [s1, s16], PHL_d: '{ n >= 0 } I <- 0; S <- 0; code_1 { 6 * S = n * (n + 1) * (2 * n + 1) }'}
  - name: square_root
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = n >= 0 and n >= Low * Low and n + n * n >= 0;
      def fact_2 = High >= 1 and n >= Low * Low and n < High * High;
      def term_1 = ((Low + High) div 2) * ((Low + High) div 2);
      def fact_3 = (n < term_1 or High >= 1 and n < High * High) and (n >= term_1 or n >= Low * Low and (Low + High) div 2 >= 1);
      def fact_4 = (n < Middle * Middle or High >= 1 and n < High * High) and (n >= Middle * Middle or n >= Low * Low and Middle >= 1);
      program code_1 { Middle <- (Low + High) div 2; if Middle^2 <= n then { Low <- Middle } else { High <- Middle } }
      def term_2 = 2 * ((Low + High) div 2) + ((Low + High) mod 2);
      def term_3 = 2 * ((Low + High) div 2) + 1 - Low - High;
      def term_4 = 1 - Low - High + 2 * ((Low + High) div 2);
      program code_2 { while High - Low > 1 do { code_1 } }
      def fact_5 = Low^2 <= n < (Low + 1)^2;
    steps:
      - {name: s1, rule: AS, PHL_d: '{ n >= 0 and n + n * n >= 0 } Low <- 0 { fact_1 }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_1 } High <- n + 1 { fact_2 }'}
      - {name: s3, rule: AS, PHL_d: '{ fact_3 } Middle <- (Low + High) div 2 { fact_4 }'}
      - {name: s4, rule: AS, PHL_d: '{ High >= 1 and n >= Middle * Middle and n < High * High } Low <- Middle { fact_2 }'}
      - {name: s5, rule: resolution, valid: 'fact_4 and Middle^2 <= n |- High >= 1 and n >= Middle * Middle and n < High * High'}
      - {name: s6, rule: CONS, uses: [s4, s5], PHL_d: '{ fact_4 and Middle^2 <= n } Low <- Middle { fact_2 }'}
      - {name: s7, rule: AS, PHL_d: '{ Middle >= 1 and n >= Low * Low and n < Middle * Middle } High <- Middle { fact_2 }'}
      - {name: s8, rule: resolution, valid: 'fact_4 and not (Middle^2 <= n) |- Middle >= 1 and n >= Low * Low and n < Middle * Middle'}
      - {name: s9, rule: CONS, uses: [s7, s8], PHL_d: '{ fact_4 and not (Middle^2 <= n) } High <- Middle { fact_2 }'}
      - {name: s10, rule: IF, uses: [s6, s9], PHL_d: '{ fact_4 } if Middle^2 <= n then { Low <- Middle } else { High <- Middle } { fact_2 }'}
      - {name: s11, rule: SEQ, uses: [s3, s10], PHL_d: '{ fact_3 } code_1 { fact_2 }'}
      - {name: s12, rule: division, with: ['Low + High', '2'], valid: '|- (Low + High) mod 2 >= 0 and (Low + High) mod 2 < 2'}
      - {name: s13, rule: division, with: ['Low + High', '2'], valid: '|- Low + High = term_2'}
      - {name: s14, rule: product, with: ['-2 - Low + High', '-2 - Low + High'], valid: 'High >= Low + 2, High >= Low + 2 |- (High - Low - 2) * (High - Low - 2) >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 >= (Low + High) mod 2, Low + High = term_2 |- 2 * ((Low + High) div 2) + 1 >= Low + High'}
      - {name: s16, rule: product, with: ['-2 - Low + High', 'term_4'], valid: 'High >= Low + 2, 2 * ((Low + High) div 2) + 1 >= Low + High |- (High - Low - 2) * term_3 >= 0'}
      - {name: s17, rule: product, with: ['-1 * ((Low + High) div 2)', 'term_4'], valid: '0 >= (Low + High) div 2, 2 * ((Low + High) div 2) + 1 >= Low + High |- -((Low + High) div 2) * term_3 >= 0'}
      - {name: s18, rule: product, with: ['-2 - Low + High', '-1 * ((Low + High) div 2)'], valid: 'High >= Low + 2, 0 >= (Low + High) div 2 |- (High - Low - 2) * -((Low + High) div 2) >= 0'}
      - {name: s19, rule: product, with: ['term_4', 'term_4'], valid: '2 * ((Low + High) div 2) + 1 >= Low + High, 2 * ((Low + High) div 2) + 1 >= Low + High |- term_3 * term_3 >= 0'}
      - {name: s20, rule: arithmetic, with: ['1', '1/2', '1', '1/4', '1/2', '1', '1', '1/2', '-1/2', '1', '1/4'], valid: '0 >= (Low + High) div 2, High >= Low + 2, term_1 >= n + 1, (High - Low - 2) * (High - Low - 2) >= 0, (High - Low - 2) * term_3 >= 0, -((Low + High) div 2) * term_3 >= 0, n >= Low * Low, 1 >= (Low + High) mod 2, Low + High = term_2, (High - Low - 2) * -((Low + High) div 2) >= 0, term_3 * term_3 >= 0 |-'}
      - {name: s21, rule: resolution, uses: [s14, s15, s16, s17, s18, s19, s20], valid: '0 >= (Low + High) div 2, High >= Low + 2, term_1 >= n + 1, 1 >= (Low + High) mod 2, Low + High = term_2, n >= Low * Low |-'}
      - {name: s22, rule: resolution, uses: [s12, s13, s21], valid: 'fact_2 and High - Low > 1 |- fact_3'}
      - {name: s23, rule: CONS, uses: [s11, s22], PHL_d: '{ fact_2 and High - Low > 1 } code_1 { fact_2 }'}
      - {name: s24, rule: WHILE, uses: [s23], PHL_d: '{ fact_2 } code_2 { fact_2 and not (High - Low > 1) }'}
      - {name: s25, rule: product, with: ['1 + Low - High', '1 + Low - High'], valid: 'Low + 1 >= High, Low + 1 >= High |- (Low + 1 - High) * (Low + 1 - High) >= 0'}
      - {name: s26, rule: product, with: ['1 + Low - High', '-1 + High'], valid: 'Low + 1 >= High, High >= 1 |- (Low + 1 - High) * (High - 1) >= 0'}
      - {name: s27, rule: arithmetic, with: ['1', '1', '1', '2', '2'], valid: '(Low + 1 - High) * (Low + 1 - High) >= 0, n >= 2 * Low + Low * Low + 1, High * High >= n + 1, Low + 1 >= High, (Low + 1 - High) * (High - 1) >= 0 |-'}
      - {name: s28, rule: resolution, uses: [s25, s26, s27], valid: 'Low + 1 >= High, n >= 2 * Low + Low * Low + 1, High * High >= n + 1, High >= 1 |-'}
      - {name: s29, rule: resolution, uses: [s28], valid: 'fact_2 and not (High - Low > 1) |- fact_5'}
      - {name: s30, rule: CONS, uses: [s24, s29], PHL_d: '{ fact_2 } code_2 { fact_5 }'}
      - {name: s31, rule: SEQ, uses: [s2, s30], PHL_d: '{ fact_1 } High <- n + 1; code_2 { fact_5 }'}
      - {name: s32, rule: SEQ, uses: [s1, s31], PHL_d: '{ n >= 0 and n + n * n >= 0 } Low <- 0; High <- n + 1; code_2 { fact_5 }'}
      - {name: s33, rule: square, with: ['2 * n + 1'], valid: '|- (2 * n + 1)^2 >= 0'}
      - {name: s34, rule: arithmetic, with: ['1', '4'], valid: '(2 * n + 1)^2 >= 0, 0 >= n + 1 + n * n |-'}
      - {name: s35, rule: resolution, uses: [s33, s34], valid: '0 >= n + 1 + n * n |-'}
      - {name: s36, rule: resolution, uses: [s35], valid: 'n >= 0 |- n >= 0 and n + n * n >= 0'}
      - {name: s37, rule: CONS, uses: [s32, s36], PHL_d: '{ n >= 0 } Low <- 0; High <- n + 1; code_2 { fact_5 }'}
  - name: walk
    witness:
      parameters: {x: '0', 'n': '0'}
      states:
        - {weight: '1', values: {X: '0'}}
    definitions: |
      def fact_1 = I >= 0 and n + X >= x + I and n + x >= X + I and (n + x + X + I) mod 2 = 0;
      def fact_2 = (I >= 1 and n + X - 1 + 1 >= x + I and n + x + 1 >= X + I - 1 and (n + x + X + I - 1 + 1) mod 2 = 0) and (I >= 1 and n + X + 1 + 1 >= x + I and n + x + 1 >= X + I + 1 and (n + x + X + I + 1 + 1) mod 2 = 0);
      def fact_3 = I >= 1 and n + X + D + 1 >= x + I and n + x + 1 >= X + I + D and (n + x + X + I + D + 1) mod 2 = 0;
      def fact_4 = I >= 1 and n + X >= x + I and n + x >= X + I and (n + x + X + I) mod 2 = 0;
      def fact_5 = I >= 1 and n + X + 1 >= x + I and n + x + 1 >= X + I and (n + x + X + I + 1) mod 2 = 0;
      program code_1 { D <-$ {1/2: -1, 1/2: 1}; X <- X + D; I <- I - 1 }
      def fact_6 = x - n <= X <= x + n and (X - x - n) mod 2 = 0;
    steps:
      - {name: s1, rule: AS, PHL_d: '{ n >= 0 and n + X >= x + n and n + x >= X + n and (n + x + X + n) mod 2 = 0 } I <- n { fact_1 }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1'], valid: 'x = X |- x <= X'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'x = X |- x >= X'}
      - {name: s4, rule: resolution, uses: [s2, s3], valid: 'n >= 0 and x = X and (x + X) mod 2 = 0 |- n >= 0 and n + X >= x + n and n + x >= X + n and (n + x + X + n) mod 2 = 0'}
      - {name: s5, rule: CONS, uses: [s1, s4], PHL_d: '{ n >= 0 and x = X and (x + X) mod 2 = 0 } I <- n { fact_1 }'}
      - {name: s6, rule: PAS, PHL_d: '{ fact_2 } D <-$ {1/2: -1, 1/2: 1} { fact_3 }'}
      - {name: s7, rule: arithmetic, with: ['1', '1'], valid: 'n + X >= x + I |- n + 2 + X >= x + I'}
      - {name: s8, rule: arithmetic, with: ['1', '1'], valid: 'n + x >= X + I |- n + x + 2 >= X + I'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: 'fact_4 |- fact_2'}
      - {name: s10, rule: CONS, uses: [s6, s9], PHL_d: '{ fact_4 } D <-$ {1/2: -1, 1/2: 1} { fact_3 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_3 } X <- X + D { fact_5 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_5 } I <- I - 1 { fact_1 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ fact_3 } X <- X + D; I <- I - 1 { fact_1 }'}
      - {name: s14, rule: SEQ, uses: [s10, s13], PHL_d: '{ fact_4 } code_1 { fact_1 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_1 and I > 0 } code_1 { fact_1 }'}
      - {name: s16, rule: WHILE, uses: [s15], PHL_d: '{ fact_1 } while I > 0 do { code_1 } { fact_1 and not (I > 0) }'}
      - {name: s17, rule: division, with: ['n + x + X + I', '2'], valid: '|- n + x + X + I = 2 * ((n + x + X + I) div 2) + ((n + x + X + I) mod 2)'}
      - {name: s18, rule: division, with: ['n + x + X', '2'], valid: '|- (n + x + X) mod 2 >= 0 and (n + x + X) mod 2 < 2'}
      - {name: s19, rule: division, with: ['n + x + X', '2'], valid: '|- n + x + X = 2 * ((n + x + X) div 2) + ((n + x + X) mod 2)'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'n + x >= X + I, I >= 0 |- n + x >= X'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1'], valid: 'n + X >= x + I, I >= 0 |- n + X >= x'}
      - {name: s22, rule: trichotomy, with: ['(n + x + X) mod 2', '0'], valid: '|- (n + x + X) mod 2 < 0, (n + x + X) mod 2 = 0, (n + x + X) mod 2 > 0'}
      - {name: s23, rule: arithmetic, with: ['-1', '1', '-1', '1', '1', '2'], valid: 'n + x + X + I = ((n + x + X + I) mod 2) + 2 * ((n + x + X + I) div 2), I >= 0, (n + x + X + I) mod 2 = 0, (n + x + X) mod 2 >= 1, n + x + X = ((n + x + X) mod 2) + 2 * ((n + x + X) div 2) |- (n + x + X) div 2 + 1 <= (n + x + X + I) div 2'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '2'], valid: 'n + x + X + I = ((n + x + X + I) mod 2) + 2 * ((n + x + X + I) div 2), I <= 0, (n + x + X + I) mod 2 = 0, (n + x + X) mod 2 <= 1, n + x + X = ((n + x + X) mod 2) + 2 * ((n + x + X) div 2) |- (n + x + X) div 2 >= (n + x + X + I) div 2'}
      - {name: s25, rule: resolution, uses: [s17, s18, s19, s20, s21, s22, s23, s24], valid: 'fact_1 and not (I > 0) |- fact_6'}
      - {name: s26, rule: CONS, uses: [s16, s25], PHL_d: '{ fact_1 } while I > 0 do { code_1 } { fact_6 }'}
      - {name: s27, rule: SEQ, uses: [s5, s26], PHL_d: '{ n >= 0 and x = X and (x + X) mod 2 = 0 } I <- n; while I > 0 do { code_1 } { fact_6 }'}
      - {name: s28, rule: division, with: ['x + X', '2'], valid: '|- (x + X) mod 2 >= 0 and (x + X) mod 2 < 2'}
      - {name: s29, rule: division, with: ['x + X', '2'], valid: '|- x + X = 2 * ((x + X) div 2) + ((x + X) mod 2)'}
      - {name: s30, rule: trichotomy, with: ['(x + X) mod 2', '0'], valid: '|- (x + X) mod 2 < 0, (x + X) mod 2 = 0, (x + X) mod 2 > 0'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1', '2'], valid: 'x = X, (x + X) mod 2 >= 1, x + X = ((x + X) mod 2) + 2 * ((x + X) div 2) |- x >= (x + X) div 2 + 1'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '-1', '2'], valid: 'x = X, (x + X) mod 2 <= 1, x + X = ((x + X) mod 2) + 2 * ((x + X) div 2) |- x <= (x + X) div 2'}
      - {name: s33, rule: resolution, uses: [s28, s29, s30, s31, s32], valid: 'X = x and n >= 0 |- n >= 0 and x = X and (x + X) mod 2 = 0'}
      - {name: s34, rule: CONS, uses: [s27, s33], PHL_d: '{ X = x and n >= 0 } I <- n; while I > 0 do { code_1 } { fact_6 }'}
  - name: random_bits
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      def fact_1 = n >= I and I >= 0 and X >= 0 and X < 2^I;
      def fact_2 = X >= 0 and n > I and I >= -1 and X < 2^I and X + 1/2 < 2^I;
      def fact_3 = 2 * X + B >= 0 and n > I and I >= -1 and 2 * X + B < 2 * 2^I;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; X <- 2 * X + B; I <- I + 1 }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ n >= 0 } I <- 0 { n >= I >= 0 < 2^I }'}
      - {name: s2, rule: AS, PHL_d: '{ n >= I >= 0 < 2^I } X <- 0 { fact_1 }'}
      - {name: s3, rule: PAS, PHL_d: '{ fact_2 } B <-$ {1/2: 0, 1/2: 1} { fact_3 }'}
      - {name: s4, rule: AS, PHL_d: '{ fact_3 } X <- 2 * X + B { X >= 0 and n > I and I >= -1 and X < 2 * 2^I }'}
      - {name: s5, rule: AS, PHL_d: '{ X >= 0 and n > I and I >= -1 and X < 2 * 2^I } I <- I + 1 { fact_1 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL_d: '{ fact_3 } X <- 2 * X + B; I <- I + 1 { fact_1 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL_d: '{ fact_2 } code_1 { fact_1 }'}
      - {name: s8, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s9, rule: integer-power, with: ['2', 'I'], valid: 'I >= 0 |- power[2](I) = 2^I'}
      - {name: s10, rule: arithmetic, with: ['1', '-1', '1'], valid: 'X < 2^I, 2^I = power[2](I) |- X + 1 <= power[2](I)'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '2^I = power[2](I), X + 1 <= power[2](I) |- X + 1/2 < 2^I'}
      - {name: s12, rule: resolution, uses: [s8, s9, s10, s11], valid: 'fact_1 and I < n |- fact_2'}
      - {name: s13, rule: CONS, uses: [s7, s12], PHL_d: '{ fact_1 and I < n } code_1 { fact_1 }'}
      - {name: s14, rule: WHILE, uses: [s13], PHL_d: '{ fact_1 } while I < n do { code_1 } { fact_1 and not (I < n) }'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: 'X < 2^I, 2^n = 2^I |- X < 2^n'}
      - {name: s16, rule: congruence, with: ['2^hole_1', 'hole_1', 'n', 'I'], valid: 'n = I |- 2^n = 2^I'}
      - {name: s17, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s18, rule: resolution, uses: [s15, s16, s17], valid: 'fact_1 and not (I < n) |- 0 <= X < 2^n'}
      - {name: s19, rule: CONS, uses: [s14, s18], PHL_d: '{ fact_1 } while I < n do { code_1 } { 0 <= X < 2^n }'}
      - {name: s20, rule: SEQ, uses: [s2, s19], PHL_d: '{ n >= I >= 0 < 2^I } X <- 0; while I < n do { code_1 } { 0 <= X < 2^n }'}
      - {name: s21, rule: SEQ, uses: [s1, s20], PHL_d: '{ n >= 0 } I <- 0; X <- 0; while I < n do { code_1 } { 0 <= X < 2^n }'}
  - name: doubling_bets
    witness:
      parameters: {x: '0'}
      states:
        - {weight: '1', values: {Money: '0'}}
    definitions: |
      def fact_1 = Won >= 0 and Won < 2 and x + Bet * Won + 1 = Money + Bet;
      def fact_2 = Won >= 0 and Won < 2 and (Won != 1 or x + Bet * Won + 1 = Money + 2 * Bet) and (Won = 1 or x + 2 * Bet * Won + 1 = Money + Bet);
      def fact_3 = Won >= 0 and Won < 2 and x + 2 * Bet * Won + 1 = Money + Bet;
      program code_1 { Money <- Money - Bet; Bet <- 2 * Bet }
      program code_2 { Won <-$ {1/2: 0, 1/2: 1}; if Won = 1 then { Money <- Money + Bet } else { code_1 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ x = Money } Bet <- 1 { x + 1 = Money + Bet }'}
      - {name: s2, rule: AS, PHL_d: '{ x + 1 = Money + Bet } Won <- 0 { fact_1 }'}
      - {name: s3, rule: PAS, PHL_d: '{ x + 1 = Money + Bet } Won <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s4, rule: AS, PHL_d: '{ Won >= 0 and Won < 2 and x + Bet * Won + 1 = (Money + Bet) + Bet } Money <- Money + Bet { fact_1 }'}
      - {name: s5, rule: resolution, valid: 'fact_2 and Won = 1 |- Won >= 0 and Won < 2 and x + Bet * Won + 1 = (Money + Bet) + Bet'}
      - {name: s6, rule: CONS, uses: [s4, s5], PHL_d: '{ fact_2 and Won = 1 } Money <- Money + Bet { fact_1 }'}
      - {name: s7, rule: AS, PHL_d: '{ fact_3 } Money <- Money - Bet { Won >= 0 and Won < 2 and x + 2 * Bet * Won + 1 = Money + 2 * Bet }'}
      - {name: s8, rule: AS, PHL_d: '{ Won >= 0 and Won < 2 and x + 2 * Bet * Won + 1 = Money + 2 * Bet } Bet <- 2 * Bet { fact_1 }'}
      - {name: s9, rule: SEQ, uses: [s7, s8], PHL_d: '{ fact_3 } code_1 { fact_1 }'}
      - {name: s10, rule: resolution, valid: 'fact_2 and Won != 1 |- fact_3'}
      - {name: s11, rule: CONS, uses: [s9, s10], PHL_d: '{ fact_2 and Won != 1 } code_1 { fact_1 }'}
      - {name: s12, rule: IF, uses: [s6, s11], PHL_d: '{ fact_2 } if Won = 1 then { Money <- Money + Bet } else { code_1 } { fact_1 }'}
      - {name: s13, rule: SEQ, uses: [s3, s12], PHL_d: '{ x + 1 = Money + Bet } code_2 { fact_1 }'}
      - {name: s14, rule: arithmetic, with: ['1', '-1', 'Bet'], valid: 'x >= Money + Bet, x + 1 + Bet * Won = Money + Bet, Won = 0 |-'}
      - {name: s15, rule: trichotomy, with: ['x - Money - Bet', '-1'], valid: '|- x - Money - Bet < -1, x + 1 = Money + Bet, x - Money - Bet > -1'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '-1 * Bet'], valid: 'Money + Bet >= x + 2, x + 1 + Bet * Won = Money + Bet, Won = 0 |-'}
      - {name: s17, rule: resolution, uses: [s14, s15, s16], valid: 'fact_1 and Won = 0 |- x + 1 = Money + Bet'}
      - {name: s18, rule: CONS, uses: [s13, s17], PHL_d: '{ fact_1 and Won = 0 } code_2 { fact_1 }'}
      - {name: s19, rule: WHILE, uses: [s18], PHL_d: '{ fact_1 } while Won = 0 do { code_2 } { fact_1 and Won != 0 }'}
      - {name: s20, rule: trichotomy, with: ['Won', '0'], valid: '|- Won < 0, Won = 0, Won > 0'}
      - {name: s21, rule: trichotomy, with: ['-1 + Won', '0'], valid: 'Won >= 1, 1 >= Won |- Won = 1'}
      - {name: s22, rule: arithmetic, with: ['1', '-1', 'Bet'], valid: 'x >= Money, x + 1 + Bet * Won = Money + Bet, Won = 1 |-'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: 'x >= Money, x + 1 + Bet * Won = Money + Bet, Won >= 1, 1 >= Won |-'}
      - {name: s24, rule: trichotomy, with: ['x - Money', '-1'], valid: '|- x - Money < -1, x + 1 = Money, x - Money > -1'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '-1 * Bet'], valid: 'Money >= x + 2, x + 1 + Bet * Won = Money + Bet, Won = 1 |-'}
      - {name: s26, rule: resolution, uses: [s21, s25], valid: 'Money >= x + 2, x + 1 + Bet * Won = Money + Bet, Won >= 1, 1 >= Won |-'}
      - {name: s27, rule: resolution, uses: [s20, s23, s24, s26], valid: 'fact_1 and Won != 0 |- Money = x + 1'}
      - {name: s28, rule: CONS, uses: [s19, s27], PHL_d: '{ fact_1 } while Won = 0 do { code_2 } { Money = x + 1 }'}
      - {name: s29, rule: SEQ, uses: [s2, s28], PHL_d: '{ x + 1 = Money + Bet } Won <- 0; while Won = 0 do { code_2 } { Money = x + 1 }'}
      - {name: s30, rule: SEQ, uses: [s1, s29], PHL_d: '{ x = Money } Bet <- 1; Won <- 0; while Won = 0 do { code_2 } { Money = x + 1 }'}
      - {name: s31, rule: CONS, uses: [s30], PHL_d: '{ Money = x } Bet <- 1; Won <- 0; while Won = 0 do { code_2 } { Money = x + 1 }'}
  - name: refresh_shares
    witness:
      parameters: {q: '1', x: '0'}
      states:
        - {weight: '1', values: {A: '0', B: '0'}}
    definitions: |
      program code_1 { R <-$ uniform(0, q - 1); A <- (A + R) mod q; B <- (B - R) mod q; I <- I + 1 }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ x = (B + A) mod q } I <- 0 { x = (B + A) mod q }'}
      - {name: s2, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> x = (B + A) mod q } R <-$ uniform(0, q - 1) { x = (B + A) mod q }'}
      - {name: s3, rule: where, valid: '|- q >= 1'}
      - {name: s4, rule: quantifier, with: ['forall k. not (x != (B + A) mod q and k >= 0 and q + -1 * k >= 1)'], valid: 'not (x != (B + A) mod q and witness[k](not (not (x != (B + A) mod q and k >= 0 and q + -1 * k >= 1))) >= 0 and q + -1 * witness[k](not (not (x != (B + A) mod q and k >= 0 and q + -1 * k >= 1))) >= 1) |- forall k. x = (B + A) mod q or k < 0 or q <= k'}
      - {name: s5, rule: resolution, uses: [s3, s4], valid: 'q < 1 or x = (B + A) mod q |- forall k. 0 <= k <= q - 1 -> x = (B + A) mod q'}
      - {name: s6, rule: CONS, uses: [s2, s5], PHL_d: '{ q < 1 or x = (B + A) mod q } R <-$ uniform(0, q - 1) { x = (B + A) mod q }'}
      - {name: s7, rule: AS, PHL_d: '{ x = (B + A) mod q } A <- (A + R) mod q { x = (B + A - R) mod q }'}
      - {name: s8, rule: AS, PHL_d: '{ x = (B + A - R) mod q } B <- (B - R) mod q { x = (B + A) mod q }'}
      - {name: s9, rule: AS, PHL_d: '{ x = (B + A) mod q } I <- I + 1 { x = (B + A) mod q }'}
      - {name: s10, rule: SEQ, uses: [s8, s9], PHL_d: '{ x = (B + A - R) mod q } B <- (B - R) mod q; I <- I + 1 { x = (B + A) mod q }'}
      - {name: s11, rule: SEQ, uses: [s7, s10], PHL_d: '{ x = (B + A) mod q } A <- (A + R) mod q; B <- (B - R) mod q; I <- I + 1 { x = (B + A) mod q }'}
      - {name: s12, rule: SEQ, uses: [s6, s11], PHL_d: '{ q < 1 or x = (B + A) mod q } code_1 { x = (B + A) mod q }'}
      - {name: s13, rule: resolution, valid: 'x = (B + A) mod q and I < n |- q < 1 or x = (B + A) mod q'}
      - {name: s14, rule: CONS, uses: [s12, s13], PHL_d: '{ x = (B + A) mod q and I < n } code_1 { x = (B + A) mod q }'}
      - {name: s15, rule: WHILE, uses: [s14], PHL_d: '{ x = (B + A) mod q } while I < n do { code_1 } { x = (B + A) mod q and not (I < n) }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ x = (B + A) mod q } while I < n do { code_1 } { (A + B) mod q = x }'}
      - {name: s17, rule: SEQ, uses: [s1, s16], PHL_d: '{ x = (B + A) mod q } I <- 0; while I < n do { code_1 } { (A + B) mod q = x }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ (A + B) mod q = x } I <- 0; while I < n do { code_1 } { (A + B) mod q = x }'}
  - name: maximum
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      def fact_1 = (M >= f(I) or (forall k. k < 0 or I < k or f(k) <= f(I))) and (M < f(I) or (forall k. k < 0 or M >= f(k) or I < k));
      program code_1 { if f(I) > M then { M <- f(I) }; I <- I + 1 }
      def fact_2 = forall k. not (k >= 0 and not (M + -1 * f(k) >= 0) and I + -1 * k >= 1);
      def term_1 = witness[k](not (not (k >= 0 and I + -1 * k >= 0 and f(k) - f(I) >= 1)));
      def term_2 = I - witness[k](k >= 0 and I >= k and f(k) > f(I));
      def fact_3 = witness[k](k >= 0 and I >= k and f(k) > f(I)) >= 0 and I > witness[k](k >= 0 and I >= k and f(k) > f(I)) and M < f(witness[k](k >= 0 and I >= k and f(k) > f(I)));
      def term_3 = witness[k](not (not (k >= 0 and not (M + -1 * f(k) >= 0) and I + -1 * k >= 0)));
      def term_4 = I - witness[k](k >= 0 and M < f(k) and I >= k);
      def term_5 = witness[k](not (not (k >= 0 and n + -1 * k >= 1 and not (M + -1 * f(k) >= 0))));
      def term_6 = witness[k](not (not (k >= 0 and not (k >= 1) and not (f(0) + -1 * f(k) >= 0))));
    steps:
      - {name: s1, rule: AS, PHL_d: '{ forall k. k < 0 or 1 <= k or f(0) >= f(k) } I <- 1 { forall k. k < 0 or I <= k or f(0) >= f(k) }'}
      - {name: s2, rule: AS, PHL_d: '{ forall k. k < 0 or I <= k or f(0) >= f(k) } M <- f(0) { forall k. 0 <= k < I -> f(k) <= M }'}
      - {name: s3, rule: AS, PHL_d: '{ forall k. k < 0 or f(I) >= f(k) or I < k } M <- f(I) { forall k. k < 0 or M >= f(k) or I < k }'}
      - {name: s4, rule: resolution, valid: 'fact_1 and f(I) > M |- forall k. k < 0 or f(I) >= f(k) or I < k'}
      - {name: s5, rule: CONS, uses: [s3, s4], PHL_d: '{ fact_1 and f(I) > M } M <- f(I) { forall k. k < 0 or M >= f(k) or I < k }'}
      - {name: s6, rule: SKIP, PHL_d: '{ forall k. k < 0 or M >= f(k) or I < k } skip { forall k. k < 0 or M >= f(k) or I < k }'}
      - {name: s7, rule: resolution, valid: 'fact_1 and not (f(I) > M) |- forall k. k < 0 or M >= f(k) or I < k'}
      - {name: s8, rule: CONS, uses: [s6, s7], PHL_d: '{ fact_1 and not (f(I) > M) } skip { forall k. k < 0 or M >= f(k) or I < k }'}
      - {name: s9, rule: IF, uses: [s5, s8], PHL_d: '{ fact_1 } if f(I) > M then { M <- f(I) } { forall k. k < 0 or M >= f(k) or I < k }'}
      - {name: s10, rule: AS, PHL_d: '{ forall k. k < 0 or M >= f(k) or I < k } I <- I + 1 { forall k. 0 <= k < I -> f(k) <= M }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ fact_1 } code_1 { forall k. 0 <= k < I -> f(k) <= M }'}
      - {name: s12, rule: quantifier, with: ['fact_2', 'witness[k](k >= 0 and I + -1 * k >= 0 and f(k) - f(I) >= 1)'], valid: 'forall k. k < 0 or M >= f(k) or I <= k |- not (witness[k](k >= 0 and I >= k and f(k) > f(I)) >= 0 and M < f(witness[k](k >= 0 and I >= k and f(k) > f(I))) and I > witness[k](k >= 0 and I >= k and f(k) > f(I)))'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'f(I) = f(witness[k](k >= 0 and I >= k and f(k) > f(I))) |- f(I) >= f(witness[k](k >= 0 and I >= k and f(k) > f(I)))'}
      - {name: s14, rule: congruence, with: ['f(hole_1)', 'hole_1', 'witness[k](k >= 0 and I + -1 * k >= 0 and f(k) - f(I) >= 1)', 'I'], valid: 'witness[k](k >= 0 and I >= k and f(k) > f(I)) = I |- f(witness[k](k >= 0 and I >= k and f(k) > f(I))) = f(I)'}
      - {name: s15, rule: quantifier, with: ['forall k. not (k >= 0 and I + -1 * k >= 0 and f(k) - f(I) >= 1)'], valid: 'not (term_1 >= 0 and I + -1 * term_1 >= 0 and f(term_1) - f(I) >= 1) |- forall k. k < 0 or I < k or f(k) <= f(I)'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'M >= f(witness[k](k >= 0 and I >= k and f(k) > f(I))), f(I) + 1 <= f(witness[k](k >= 0 and I >= k and f(k) > f(I))) |- M >= f(I)'}
      - {name: s17, rule: trichotomy, with: ['term_2', '0'], valid: '|- term_2 < 0, I = witness[k](k >= 0 and I >= k and f(k) > f(I)), term_2 > 0'}
      - {name: s18, rule: resolution, uses: [s16, s17, s15], valid: 'M < f(I) and (exists k. k >= 0 and I >= k and f(k) > f(I)) |- fact_3, I = witness[k](k >= 0 and I >= k and f(k) > f(I))'}
      - {name: s19, rule: resolution, uses: [s13, s14, s15, s18], valid: 'M < f(I) and (exists k. k >= 0 and I >= k and f(k) > f(I)) |- fact_3'}
      - {name: s20, rule: quantifier, with: ['forall k. not (k >= 0 and not (M + -1 * f(k) >= 0) and I + -1 * k >= 0)'], valid: 'not (term_3 >= 0 and not (M + -1 * f(term_3) >= 0) and I + -1 * term_3 >= 0) |- forall k. k < 0 or M >= f(k) or I < k'}
      - {name: s21, rule: quantifier, with: ['fact_2', 'witness[k](k >= 0 and not (M + -1 * f(k) >= 0) and I + -1 * k >= 0)'], valid: 'forall k. k < 0 or M >= f(k) or I <= k |- witness[k](k >= 0 and M < f(k) and I >= k) < 0 or M >= f(witness[k](k >= 0 and M < f(k) and I >= k)) or I <= witness[k](k >= 0 and M < f(k) and I >= k)'}
      - {name: s22, rule: trichotomy, with: ['term_4', '0'], valid: '|- term_4 < 0, I = witness[k](k >= 0 and M < f(k) and I >= k), term_4 > 0'}
      - {name: s23, rule: congruence, with: ['f(hole_1)', 'hole_1', 'witness[k](k >= 0 and not (M + -1 * f(k) >= 0) and I + -1 * k >= 0)', 'I'], valid: 'witness[k](k >= 0 and M < f(k) and I >= k) = I |- f(witness[k](k >= 0 and M < f(k) and I >= k)) = f(I)'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1'], valid: 'f(I) = f(witness[k](k >= 0 and M < f(k) and I >= k)), M + 1 <= f(witness[k](k >= 0 and M < f(k) and I >= k)) |- M + 1 <= f(I)'}
      - {name: s25, rule: resolution, uses: [s22, s20, s23, s24], valid: 'M >= f(I) |- witness[k](k >= 0 and M < f(k) and I >= k) >= 0 and M < f(witness[k](k >= 0 and M < f(k) and I >= k)) and I > witness[k](k >= 0 and M < f(k) and I >= k), fact_1, M >= f(witness[k](k >= 0 and M < f(k) and I >= k))'}
      - {name: s26, rule: resolution, uses: [s12, s19, s20, s21, s25], valid: '(forall k. 0 <= k < I -> f(k) <= M) and I < n |- fact_1'}
      - {name: s27, rule: CONS, uses: [s11, s26], PHL_d: '{ (forall k. 0 <= k < I -> f(k) <= M) and I < n } code_1 { forall k. 0 <= k < I -> f(k) <= M }'}
      - {name: s28, rule: WHILE, uses: [s27], PHL_d: '{ forall k. 0 <= k < I -> f(k) <= M } while I < n do { code_1 } { (forall k. 0 <= k < I -> f(k) <= M) and not (I < n) }'}
      - {name: s29, rule: quantifier, with: ['fact_2', 'witness[k](k >= 0 and n + -1 * k >= 1 and not (M + -1 * f(k) >= 0))'], valid: 'forall k. k < 0 or M >= f(k) or I <= k |- witness[k](k >= 0 and n > k and M < f(k)) < 0 or M >= f(witness[k](k >= 0 and n > k and M < f(k))) or I <= witness[k](k >= 0 and n > k and M < f(k))'}
      - {name: s30, rule: quantifier, with: ['forall k. not (k >= 0 and n + -1 * k >= 1 and not (M + -1 * f(k) >= 0))'], valid: 'not (term_5 >= 0 and n + -1 * term_5 >= 1 and not (M + -1 * f(term_5) >= 0)) |- forall k. k < 0 or n <= k or M >= f(k)'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= I, n >= witness[k](k >= 0 and n > k and M < f(k)) + 1 |- I >= witness[k](k >= 0 and n > k and M < f(k)) + 1'}
      - {name: s32, rule: resolution, uses: [s29, s30, s31], valid: '(forall k. 0 <= k < I -> f(k) <= M) and not (I < n) |- forall k. 0 <= k < n -> f(k) <= M'}
      - {name: s33, rule: CONS, uses: [s28, s32], PHL_d: '{ forall k. 0 <= k < I -> f(k) <= M } while I < n do { code_1 } { forall k. 0 <= k < n -> f(k) <= M }'}
      - {name: s34, rule: SEQ, uses: [s2, s33], PHL_d: '{ forall k. k < 0 or I <= k or f(0) >= f(k) } M <- f(0); while I < n do { code_1 } { forall k. 0 <= k < n -> f(k) <= M }'}
      - {name: s35, rule: SEQ, uses: [s1, s34], PHL_d: '{ forall k. k < 0 or 1 <= k or f(0) >= f(k) } I <- 1; M <- f(0); while I < n do { code_1 } { forall k. 0 <= k < n -> f(k) <= M }'}
      - {name: s36, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 1) and not (f(0) + -1 * f(k) >= 0))'], valid: 'not (term_6 >= 0 and not (term_6 >= 1) and not (f(0) + -1 * f(term_6) >= 0)) |- forall k. k < 0 or k >= 1 or f(0) >= f(k)'}
      - {name: s37, rule: arithmetic, with: ['1', '1'], valid: 'f(0) = f(witness[k](k >= 0 and k < 1 and f(0) < f(k))) |- f(0) >= f(witness[k](k >= 0 and k < 1 and f(0) < f(k)))'}
      - {name: s38, rule: congruence, with: ['f(hole_1)', 'hole_1', 'witness[k](k >= 0 and not (k >= 1) and not (f(0) + -1 * f(k) >= 0))', '0'], valid: 'witness[k](k >= 0 and k < 1 and f(0) < f(k)) = 0 |- f(witness[k](k >= 0 and k < 1 and f(0) < f(k))) = f(0)'}
      - {name: s39, rule: trichotomy, with: ['witness[k](k >= 0 and not (k >= 1) and not (f(0) + -1 * f(k) >= 0))', '0'], valid: '|- witness[k](k >= 0 and k < 1 and f(0) < f(k)) < 0, witness[k](k >= 0 and k < 1 and f(0) < f(k)) = 0, witness[k](k >= 0 and k < 1 and f(0) < f(k)) > 0'}
      - {name: s40, rule: resolution, uses: [s36, s37, s38, s39], valid: 'n >= 1 |- forall k. k < 0 or 1 <= k or f(0) >= f(k)'}
      - {name: s41, rule: CONS, uses: [s35, s40], PHL_d: '{ n >= 1 } I <- 1; M <- f(0); while I < n do { code_1 } { forall k. 0 <= k < n -> f(k) <= M }'}
  - name: retransmissions
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = 0 <= 10 * Sent + Failed and n >= Sent and Failed < 11;
      def fact_2 = Tries <= 10 * Sent + Failed and n >= Sent and Failed < 11;
      def fact_3 = n > Sent and 10 * Sent + 9 >= Tries;
      def fact_4 = Failed < 10 and 10 * Sent + Failed >= Tries and n >= Sent;
      def fact_5 = (Lost = 1 or fact_3) and (Lost != 1 or fact_4);
      def fact_6 = n > Sent and Failed < 10 and 10 * Sent + Failed >= Tries and 10 * Sent + 9 >= Tries;
      def fact_7 = n > Sent and 10 * Sent + 10 >= Tries;
      def fact_8 = Failed < 10 and 10 * Sent + Failed + 1 >= Tries and n >= Sent;
      def fact_9 = (Lost = 1 or fact_7) and (Lost != 1 or fact_8);
      program code_1 { if Lost = 1 then { Failed <- Failed + 1 } else { Failed <- 0; Sent <- Sent + 1 } }
      program code_2 { Lost <-$ {1/100: 1, 99/100: 0}; Tries <- Tries + 1; code_1 }
      program code_3 { while Sent < n and Failed < 10 do { code_2 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ n >= 0 } Sent <- 0 { Sent >= 0 and n >= Sent }'}
      - {name: s2, rule: AS, PHL_d: '{ Sent >= 0 and n >= Sent } Failed <- 0 { fact_1 }'}
      - {name: s3, rule: AS, PHL_d: '{ fact_1 } Tries <- 0 { fact_2 }'}
      - {name: s4, rule: PAS, PHL_d: '{ ((true or fact_3) and (false or fact_4)) and ((false or fact_3) and (true or fact_4)) } Lost <-$ {1/100: 1, 99/100: 0} { fact_5 }'}
      - {name: s5, rule: arithmetic, with: ['1', '1'], valid: 'n >= Sent + 1 |- n >= Sent'}
      - {name: s6, rule: resolution, uses: [s5], valid: 'fact_6 |- ((true or fact_3) and (false or fact_4)) and ((false or fact_3) and (true or fact_4))'}
      - {name: s7, rule: CONS, uses: [s4, s6], PHL_d: '{ fact_6 } Lost <-$ {1/100: 1, 99/100: 0} { fact_5 }'}
      - {name: s8, rule: AS, PHL_d: '{ fact_5 } Tries <- Tries + 1 { fact_9 }'}
      - {name: s9, rule: AS, PHL_d: '{ fact_8 } Failed <- Failed + 1 { fact_2 }'}
      - {name: s10, rule: resolution, valid: 'fact_9 and Lost = 1 |- fact_8'}
      - {name: s11, rule: CONS, uses: [s9, s10], PHL_d: '{ fact_9 and Lost = 1 } Failed <- Failed + 1 { fact_2 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_7 } Failed <- 0 { n > Sent and 10 * Sent + Failed + 10 >= Tries and Failed < 11 }'}
      - {name: s13, rule: AS, PHL_d: '{ n > Sent and 10 * Sent + Failed + 10 >= Tries and Failed < 11 } Sent <- Sent + 1 { fact_2 }'}
      - {name: s14, rule: SEQ, uses: [s12, s13], PHL_d: '{ fact_7 } Failed <- 0; Sent <- Sent + 1 { fact_2 }'}
      - {name: s15, rule: resolution, valid: 'fact_9 and Lost != 1 |- fact_7'}
      - {name: s16, rule: CONS, uses: [s14, s15], PHL_d: '{ fact_9 and Lost != 1 } Failed <- 0; Sent <- Sent + 1 { fact_2 }'}
      - {name: s17, rule: IF, uses: [s11, s16], PHL_d: '{ fact_9 } code_1 { fact_2 }'}
      - {name: s18, rule: SEQ, uses: [s8, s17], PHL_d: '{ fact_5 } Tries <- Tries + 1; code_1 { fact_2 }'}
      - {name: s19, rule: SEQ, uses: [s7, s18], PHL_d: '{ fact_6 } code_2 { fact_2 }'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'Failed <= 9, 10 * Sent + Failed >= Tries |- 10 * Sent + 9 >= Tries'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'fact_2 and (Sent < n and Failed < 10) |- fact_6'}
      - {name: s22, rule: CONS, uses: [s19, s21], PHL_d: '{ fact_2 and (Sent < n and Failed < 10) } code_2 { fact_2 }'}
      - {name: s23, rule: WHILE, uses: [s22], PHL_d: '{ fact_2 } code_3 { fact_2 and not (Sent < n and Failed < 10) }'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '10', '1'], valid: 'Failed <= 10, 10 * Sent + Failed >= Tries, n >= Sent |- 10 * n + 10 >= Tries'}
      - {name: s25, rule: resolution, uses: [s24], valid: 'fact_2 and not (Sent < n and Failed < 10) |- Tries <= 10 * n + 10'}
      - {name: s26, rule: CONS, uses: [s23, s25], PHL_d: '{ fact_2 } code_3 { Tries <= 10 * n + 10 }'}
      - {name: s27, rule: SEQ, uses: [s3, s26], PHL_d: '{ fact_1 } Tries <- 0; code_3 { Tries <= 10 * n + 10 }'}
      - {name: s28, rule: SEQ, uses: [s2, s27], PHL_d: '{ Sent >= 0 and n >= Sent } Failed <- 0; Tries <- 0; code_3 { Tries <= 10 * n + 10 }'}
      - {name: s29, rule: SEQ, uses: [s1, s28], PHL_d: '{ n >= 0 } Sent <- 0; Failed <- 0; Tries <- 0; code_3 { Tries <= 10 * n + 10 }'}
  - name: reflected
    witness:
      parameters: {x: '0'}
      states:
        - {weight: '1', values: {X: '0'}}
    definitions: |
      def fact_1 = (X >= 1 or X >= 0 and x + 1 >= X) and (X < 1 or x + 2 >= X);
      def fact_2 = ((true or X >= -1 and x >= X) and (false or fact_1)) and ((false or X >= -1 and x >= X) and (true or fact_1));
      program code_1 { B <-$ {1/2: 0, 1/2: 1} }
      def fact_3 = (B != 1 or X >= -1 and x >= X) and (B = 1 or fact_1);
      program code_2 { if X > 0 then { X <- X - 1 } }
      program code_3 { if B = 1 then { X <- X + 1 } else { code_2 } }
      def fact_4 = (X >= 1 or X >= 0 and x + 2 >= X) and (X < 1 or x + 3 >= X);
      def fact_5 = ((true or X >= -1 and x + 1 >= X) and (false or fact_4)) and ((false or X >= -1 and x + 1 >= X) and (true or fact_4));
      def fact_6 = (B != 1 or X >= -1 and x + 1 >= X) and (B = 1 or fact_4);
      def fact_7 = (X >= 1 or X >= 0 and x + 3 >= X) and (X < 1 or x + 4 >= X);
      def fact_8 = ((true or X >= -1 and x + 2 >= X) and (false or fact_7)) and ((false or X >= -1 and x + 2 >= X) and (true or fact_7));
      def fact_9 = (B != 1 or X >= -1 and x + 2 >= X) and (B = 1 or fact_7);
      def fact_10 = (X >= 1 or X >= 0 and x + 4 >= X) and (X < 1 or x + 5 >= X);
      def fact_11 = ((true or X >= -1 and x + 3 >= X) and (false or fact_10)) and ((false or X >= -1 and x + 3 >= X) and (true or fact_10));
      def fact_12 = (B != 1 or X >= -1 and x + 3 >= X) and (B = 1 or fact_10);
      def fact_13 = (X >= 1 or X >= 0 and x + 5 >= X) and (X < 1 or x + 6 >= X);
      def fact_14 = ((true or X >= -1 and x + 4 >= X) and (false or fact_13)) and ((false or X >= -1 and x + 4 >= X) and (true or fact_13));
      def fact_15 = (B != 1 or X >= -1 and x + 4 >= X) and (B = 1 or fact_13);
      def fact_16 = (X >= 1 or X >= 0 and x + 6 >= X) and (X < 1 or x + 7 >= X);
      def fact_17 = ((true or X >= -1 and x + 5 >= X) and (false or fact_16)) and ((false or X >= -1 and x + 5 >= X) and (true or fact_16));
      def fact_18 = (B != 1 or X >= -1 and x + 5 >= X) and (B = 1 or fact_16);
      def fact_19 = (X >= 1 or X >= 0 and x + 7 >= X) and (X < 1 or x + 8 >= X);
      def fact_20 = ((true or X >= -1 and x + 6 >= X) and (false or fact_19)) and ((false or X >= -1 and x + 6 >= X) and (true or fact_19));
      def fact_21 = (B != 1 or X >= -1 and x + 6 >= X) and (B = 1 or fact_19);
      def fact_22 = (X >= 1 or X >= 0 and x + 8 >= X) and (X < 1 or x + 9 >= X);
      def fact_23 = ((true or X >= -1 and x + 7 >= X) and (false or fact_22)) and ((false or X >= -1 and x + 7 >= X) and (true or fact_22));
      def fact_24 = (B != 1 or X >= -1 and x + 7 >= X) and (B = 1 or fact_22);
      def fact_25 = (X >= 1 or X >= 0 and x + 9 >= X) and (X < 1 or x + 10 >= X);
      def fact_26 = ((true or X >= -1 and x + 8 >= X) and (false or fact_25)) and ((false or X >= -1 and x + 8 >= X) and (true or fact_25));
      def fact_27 = (B != 1 or X >= -1 and x + 8 >= X) and (B = 1 or fact_25);
      def fact_28 = (X >= 1 or X >= 0 and x + 10 >= X) and (X < 1 or x + 11 >= X);
      def fact_29 = ((true or X >= -1 and x + 9 >= X) and (false or fact_28)) and ((false or X >= -1 and x + 9 >= X) and (true or fact_28));
      def fact_30 = (B != 1 or X >= -1 and x + 9 >= X) and (B = 1 or fact_28);
      def fact_31 = (X >= 1 or X >= 0 and x + 11 >= X) and (X < 1 or x + 12 >= X);
      def fact_32 = ((true or X >= -1 and x + 10 >= X) and (false or fact_31)) and ((false or X >= -1 and x + 10 >= X) and (true or fact_31));
      def fact_33 = (B != 1 or X >= -1 and x + 10 >= X) and (B = 1 or fact_31);
      def fact_34 = (X >= 1 or X >= 0 and x + 12 >= X) and (X < 1 or x + 13 >= X);
      def fact_35 = ((true or X >= -1 and x + 11 >= X) and (false or fact_34)) and ((false or X >= -1 and x + 11 >= X) and (true or fact_34));
      def fact_36 = (B != 1 or X >= -1 and x + 11 >= X) and (B = 1 or fact_34);
      def fact_37 = (X >= 1 or X >= 0 and x + 13 >= X) and (X < 1 or x + 14 >= X);
      def fact_38 = ((true or X >= -1 and x + 12 >= X) and (false or fact_37)) and ((false or X >= -1 and x + 12 >= X) and (true or fact_37));
      def fact_39 = (B != 1 or X >= -1 and x + 12 >= X) and (B = 1 or fact_37);
      def fact_40 = (X >= 1 or X >= 0 and x + 14 >= X) and (X < 1 or x + 15 >= X);
      def fact_41 = ((true or X >= -1 and x + 13 >= X) and (false or fact_40)) and ((false or X >= -1 and x + 13 >= X) and (true or fact_40));
      def fact_42 = (B != 1 or X >= -1 and x + 13 >= X) and (B = 1 or fact_40);
      def fact_43 = (X >= 1 or X >= 0 and x + 15 >= X) and (X < 1 or x + 16 >= X);
      def fact_44 = ((true or X >= -1 and x + 14 >= X) and (false or fact_43)) and ((false or X >= -1 and x + 14 >= X) and (true or fact_43));
      def fact_45 = (B != 1 or X >= -1 and x + 14 >= X) and (B = 1 or fact_43);
      def fact_46 = (X >= 1 or X >= 0 and x + 16 >= X) and (X < 1 or x + 17 >= X);
      def fact_47 = ((true or X >= -1 and x + 15 >= X) and (false or fact_46)) and ((false or X >= -1 and x + 15 >= X) and (true or fact_46));
      def fact_48 = (B != 1 or X >= -1 and x + 15 >= X) and (B = 1 or fact_46);
      def fact_49 = (X >= 1 or X >= 0 and x + 17 >= X) and (X < 1 or x + 18 >= X);
      def fact_50 = ((true or X >= -1 and x + 16 >= X) and (false or fact_49)) and ((false or X >= -1 and x + 16 >= X) and (true or fact_49));
      def fact_51 = (B != 1 or X >= -1 and x + 16 >= X) and (B = 1 or fact_49);
      def fact_52 = (X >= 1 or X >= 0 and x + 18 >= X) and (X < 1 or x + 19 >= X);
      def fact_53 = ((true or X >= -1 and x + 17 >= X) and (false or fact_52)) and ((false or X >= -1 and x + 17 >= X) and (true or fact_52));
      def fact_54 = (B != 1 or X >= -1 and x + 17 >= X) and (B = 1 or fact_52);
      def fact_55 = (X >= 1 or X >= 0 and x + 19 >= X) and (X < 1 or x + 20 >= X);
      def fact_56 = ((true or X >= -1 and x + 18 >= X) and (false or fact_55)) and ((false or X >= -1 and x + 18 >= X) and (true or fact_55));
      def fact_57 = (B != 1 or X >= -1 and x + 18 >= X) and (B = 1 or fact_55);
      def fact_58 = (X >= 1 or X >= 0 and x + 20 >= X) and (X < 1 or x + 21 >= X);
      def fact_59 = ((true or X >= -1 and x + 19 >= X) and (false or fact_58)) and ((false or X >= -1 and x + 19 >= X) and (true or fact_58));
      def fact_60 = (B != 1 or X >= -1 and x + 19 >= X) and (B = 1 or fact_58);
      def fact_61 = (X >= 1 or X >= 0 and x + 21 >= X) and (X < 1 or x + 22 >= X);
      def fact_62 = ((true or X >= -1 and x + 20 >= X) and (false or fact_61)) and ((false or X >= -1 and x + 20 >= X) and (true or fact_61));
      def fact_63 = (B != 1 or X >= -1 and x + 20 >= X) and (B = 1 or fact_61);
      def fact_64 = (X >= 1 or X >= 0 and x + 22 >= X) and (X < 1 or x + 23 >= X);
      def fact_65 = ((true or X >= -1 and x + 21 >= X) and (false or fact_64)) and ((false or X >= -1 and x + 21 >= X) and (true or fact_64));
      def fact_66 = (B != 1 or X >= -1 and x + 21 >= X) and (B = 1 or fact_64);
      def fact_67 = (X >= 1 or X >= 0 and x + 23 >= X) and (X < 1 or x + 24 >= X);
      def fact_68 = ((true or X >= -1 and x + 22 >= X) and (false or fact_67)) and ((false or X >= -1 and x + 22 >= X) and (true or fact_67));
      def fact_69 = (B != 1 or X >= -1 and x + 22 >= X) and (B = 1 or fact_67);
      def fact_70 = (X >= 1 or X >= 0 and x + 24 >= X) and (X < 1 or x + 25 >= X);
      def fact_71 = ((true or X >= -1 and x + 23 >= X) and (false or fact_70)) and ((false or X >= -1 and x + 23 >= X) and (true or fact_70));
      def fact_72 = (B != 1 or X >= -1 and x + 23 >= X) and (B = 1 or fact_70);
      def fact_73 = (X >= 1 or X >= 0 and x + 25 >= X) and (X < 1 or x + 26 >= X);
      def fact_74 = ((true or X >= -1 and x + 24 >= X) and (false or fact_73)) and ((false or X >= -1 and x + 24 >= X) and (true or fact_73));
      def fact_75 = (B != 1 or X >= -1 and x + 24 >= X) and (B = 1 or fact_73);
      def fact_76 = (X >= 1 or X >= 0 and x + 26 >= X) and (X < 1 or x + 27 >= X);
      def fact_77 = ((true or X >= -1 and x + 25 >= X) and (false or fact_76)) and ((false or X >= -1 and x + 25 >= X) and (true or fact_76));
      def fact_78 = (B != 1 or X >= -1 and x + 25 >= X) and (B = 1 or fact_76);
      def fact_79 = (X >= 1 or X >= 0 and x + 27 >= X) and (X < 1 or x + 28 >= X);
      def fact_80 = ((true or X >= -1 and x + 26 >= X) and (false or fact_79)) and ((false or X >= -1 and x + 26 >= X) and (true or fact_79));
      def fact_81 = (B != 1 or X >= -1 and x + 26 >= X) and (B = 1 or fact_79);
      def fact_82 = (X >= 1 or X >= 0 and x + 28 >= X) and (X < 1 or x + 29 >= X);
      def fact_83 = ((true or X >= -1 and x + 27 >= X) and (false or fact_82)) and ((false or X >= -1 and x + 27 >= X) and (true or fact_82));
      def fact_84 = (B != 1 or X >= -1 and x + 27 >= X) and (B = 1 or fact_82);
      def fact_85 = (X >= 1 or X >= 0 and x + 29 >= X) and (X < 1 or x + 30 >= X);
      def fact_86 = ((true or X >= -1 and x + 28 >= X) and (false or fact_85)) and ((false or X >= -1 and x + 28 >= X) and (true or fact_85));
      def fact_87 = (B != 1 or X >= -1 and x + 28 >= X) and (B = 1 or fact_85);
      def fact_88 = (X >= 1 or X >= 0 and x + 30 >= X) and (X < 1 or x + 31 >= X);
      def fact_89 = ((true or X >= -1 and x + 29 >= X) and (false or fact_88)) and ((false or X >= -1 and x + 29 >= X) and (true or fact_88));
      def fact_90 = (B != 1 or X >= -1 and x + 29 >= X) and (B = 1 or fact_88);
      def fact_91 = (X >= 1 or X >= 0 and x + 31 >= X) and (X < 1 or x + 32 >= X);
      def fact_92 = ((true or X >= -1 and x + 30 >= X) and (false or fact_91)) and ((false or X >= -1 and x + 30 >= X) and (true or fact_91));
      def fact_93 = (B != 1 or X >= -1 and x + 30 >= X) and (B = 1 or fact_91);
      def fact_94 = (X >= 1 or X >= 0 and x + 32 >= X) and (X < 1 or x + 33 >= X);
      def fact_95 = ((true or X >= -1 and x + 31 >= X) and (false or fact_94)) and ((false or X >= -1 and x + 31 >= X) and (true or fact_94));
      def fact_96 = (B != 1 or X >= -1 and x + 31 >= X) and (B = 1 or fact_94);
      def fact_97 = (X >= 1 or X >= 0 and x + 33 >= X) and (X < 1 or x + 34 >= X);
      def fact_98 = ((true or X >= -1 and x + 32 >= X) and (false or fact_97)) and ((false or X >= -1 and x + 32 >= X) and (true or fact_97));
      def fact_99 = (B != 1 or X >= -1 and x + 32 >= X) and (B = 1 or fact_97);
      def fact_100 = (X >= 1 or X >= 0 and x + 34 >= X) and (X < 1 or x + 35 >= X);
      def fact_101 = ((true or X >= -1 and x + 33 >= X) and (false or fact_100)) and ((false or X >= -1 and x + 33 >= X) and (true or fact_100));
      def fact_102 = (B != 1 or X >= -1 and x + 33 >= X) and (B = 1 or fact_100);
      def fact_103 = (X >= 1 or X >= 0 and x + 35 >= X) and (X < 1 or x + 36 >= X);
      def fact_104 = ((true or X >= -1 and x + 34 >= X) and (false or fact_103)) and ((false or X >= -1 and x + 34 >= X) and (true or fact_103));
      def fact_105 = (B != 1 or X >= -1 and x + 34 >= X) and (B = 1 or fact_103);
      def fact_106 = (X >= 1 or X >= 0 and x + 36 >= X) and (X < 1 or x + 37 >= X);
      def fact_107 = ((true or X >= -1 and x + 35 >= X) and (false or fact_106)) and ((false or X >= -1 and x + 35 >= X) and (true or fact_106));
      def fact_108 = (B != 1 or X >= -1 and x + 35 >= X) and (B = 1 or fact_106);
      def fact_109 = (X >= 1 or X >= 0 and x + 37 >= X) and (X < 1 or x + 38 >= X);
      def fact_110 = ((true or X >= -1 and x + 36 >= X) and (false or fact_109)) and ((false or X >= -1 and x + 36 >= X) and (true or fact_109));
      def fact_111 = (B != 1 or X >= -1 and x + 36 >= X) and (B = 1 or fact_109);
      def fact_112 = (X >= 1 or X >= 0 and x + 38 >= X) and (X < 1 or x + 39 >= X);
      def fact_113 = ((true or X >= -1 and x + 37 >= X) and (false or fact_112)) and ((false or X >= -1 and x + 37 >= X) and (true or fact_112));
      def fact_114 = (B != 1 or X >= -1 and x + 37 >= X) and (B = 1 or fact_112);
      def fact_115 = (X >= 1 or X >= 0 and x + 39 >= X) and (X < 1 or x + 40 >= X);
      def fact_116 = ((true or X >= -1 and x + 38 >= X) and (false or fact_115)) and ((false or X >= -1 and x + 38 >= X) and (true or fact_115));
      def fact_117 = (B != 1 or X >= -1 and x + 38 >= X) and (B = 1 or fact_115);
      def fact_118 = (X >= 1 or X >= 0 and x + 40 >= X) and (X < 1 or x + 41 >= X);
      def fact_119 = ((true or X >= -1 and x + 39 >= X) and (false or fact_118)) and ((false or X >= -1 and x + 39 >= X) and (true or fact_118));
      def fact_120 = (B != 1 or X >= -1 and x + 39 >= X) and (B = 1 or fact_118);
      def fact_121 = (X >= 1 or X >= 0 and x + 41 >= X) and (X < 1 or x + 42 >= X);
      def fact_122 = ((true or X >= -1 and x + 40 >= X) and (false or fact_121)) and ((false or X >= -1 and x + 40 >= X) and (true or fact_121));
      def fact_123 = (B != 1 or X >= -1 and x + 40 >= X) and (B = 1 or fact_121);
      def fact_124 = (X >= 1 or X >= 0 and x + 42 >= X) and (X < 1 or x + 43 >= X);
      def fact_125 = ((true or X >= -1 and x + 41 >= X) and (false or fact_124)) and ((false or X >= -1 and x + 41 >= X) and (true or fact_124));
      def fact_126 = (B != 1 or X >= -1 and x + 41 >= X) and (B = 1 or fact_124);
      def fact_127 = (X >= 1 or X >= 0 and x + 43 >= X) and (X < 1 or x + 44 >= X);
      def fact_128 = ((true or X >= -1 and x + 42 >= X) and (false or fact_127)) and ((false or X >= -1 and x + 42 >= X) and (true or fact_127));
      def fact_129 = (B != 1 or X >= -1 and x + 42 >= X) and (B = 1 or fact_127);
      def fact_130 = (X >= 1 or X >= 0 and x + 44 >= X) and (X < 1 or x + 45 >= X);
      def fact_131 = ((true or X >= -1 and x + 43 >= X) and (false or fact_130)) and ((false or X >= -1 and x + 43 >= X) and (true or fact_130));
      def fact_132 = (B != 1 or X >= -1 and x + 43 >= X) and (B = 1 or fact_130);
      def fact_133 = (X >= 1 or X >= 0 and x + 45 >= X) and (X < 1 or x + 46 >= X);
      def fact_134 = ((true or X >= -1 and x + 44 >= X) and (false or fact_133)) and ((false or X >= -1 and x + 44 >= X) and (true or fact_133));
      def fact_135 = (B != 1 or X >= -1 and x + 44 >= X) and (B = 1 or fact_133);
      def fact_136 = (X >= 1 or X >= 0 and x + 46 >= X) and (X < 1 or x + 47 >= X);
      def fact_137 = ((true or X >= -1 and x + 45 >= X) and (false or fact_136)) and ((false or X >= -1 and x + 45 >= X) and (true or fact_136));
      def fact_138 = (B != 1 or X >= -1 and x + 45 >= X) and (B = 1 or fact_136);
      def fact_139 = (X >= 1 or X >= 0 and x + 47 >= X) and (X < 1 or x + 48 >= X);
      def fact_140 = ((true or X >= -1 and x + 46 >= X) and (false or fact_139)) and ((false or X >= -1 and x + 46 >= X) and (true or fact_139));
      def fact_141 = (B != 1 or X >= -1 and x + 46 >= X) and (B = 1 or fact_139);
      def fact_142 = (X >= 1 or X >= 0 and x + 48 >= X) and (X < 1 or x + 49 >= X);
      def fact_143 = ((true or X >= -1 and x + 47 >= X) and (false or fact_142)) and ((false or X >= -1 and x + 47 >= X) and (true or fact_142));
      def fact_144 = (B != 1 or X >= -1 and x + 47 >= X) and (B = 1 or fact_142);
      def fact_145 = (X >= 1 or X >= 0 and x + 49 >= X) and (X < 1 or x + 50 >= X);
      def fact_146 = ((true or X >= -1 and x + 48 >= X) and (false or fact_145)) and ((false or X >= -1 and x + 48 >= X) and (true or fact_145));
      def fact_147 = (B != 1 or X >= -1 and x + 48 >= X) and (B = 1 or fact_145);
      def fact_148 = (X >= 1 or X >= 0 and x + 50 >= X) and (X < 1 or x + 51 >= X);
      def fact_149 = ((true or X >= -1 and x + 49 >= X) and (false or fact_148)) and ((false or X >= -1 and x + 49 >= X) and (true or fact_148));
      def fact_150 = (B != 1 or X >= -1 and x + 49 >= X) and (B = 1 or fact_148);
      def fact_151 = (X >= 1 or X >= 0 and x + 51 >= X) and (X < 1 or x + 52 >= X);
      def fact_152 = ((true or X >= -1 and x + 50 >= X) and (false or fact_151)) and ((false or X >= -1 and x + 50 >= X) and (true or fact_151));
      def fact_153 = (B != 1 or X >= -1 and x + 50 >= X) and (B = 1 or fact_151);
      def fact_154 = (X >= 1 or X >= 0 and x + 52 >= X) and (X < 1 or x + 53 >= X);
      def fact_155 = ((true or X >= -1 and x + 51 >= X) and (false or fact_154)) and ((false or X >= -1 and x + 51 >= X) and (true or fact_154));
      def fact_156 = (B != 1 or X >= -1 and x + 51 >= X) and (B = 1 or fact_154);
      def fact_157 = (X >= 1 or X >= 0 and x + 53 >= X) and (X < 1 or x + 54 >= X);
      def fact_158 = ((true or X >= -1 and x + 52 >= X) and (false or fact_157)) and ((false or X >= -1 and x + 52 >= X) and (true or fact_157));
      def fact_159 = (B != 1 or X >= -1 and x + 52 >= X) and (B = 1 or fact_157);
      def fact_160 = (X >= 1 or X >= 0 and x + 54 >= X) and (X < 1 or x + 55 >= X);
      def fact_161 = ((true or X >= -1 and x + 53 >= X) and (false or fact_160)) and ((false or X >= -1 and x + 53 >= X) and (true or fact_160));
      def fact_162 = (B != 1 or X >= -1 and x + 53 >= X) and (B = 1 or fact_160);
      def fact_163 = (X >= 1 or X >= 0 and x + 55 >= X) and (X < 1 or x + 56 >= X);
      def fact_164 = ((true or X >= -1 and x + 54 >= X) and (false or fact_163)) and ((false or X >= -1 and x + 54 >= X) and (true or fact_163));
      def fact_165 = (B != 1 or X >= -1 and x + 54 >= X) and (B = 1 or fact_163);
      def fact_166 = (X >= 1 or X >= 0 and x + 56 >= X) and (X < 1 or x + 57 >= X);
      def fact_167 = ((true or X >= -1 and x + 55 >= X) and (false or fact_166)) and ((false or X >= -1 and x + 55 >= X) and (true or fact_166));
      def fact_168 = (B != 1 or X >= -1 and x + 55 >= X) and (B = 1 or fact_166);
      def fact_169 = (X >= 1 or X >= 0 and x + 57 >= X) and (X < 1 or x + 58 >= X);
      def fact_170 = ((true or X >= -1 and x + 56 >= X) and (false or fact_169)) and ((false or X >= -1 and x + 56 >= X) and (true or fact_169));
      def fact_171 = (B != 1 or X >= -1 and x + 56 >= X) and (B = 1 or fact_169);
      def fact_172 = (X >= 1 or X >= 0 and x + 58 >= X) and (X < 1 or x + 59 >= X);
      def fact_173 = ((true or X >= -1 and x + 57 >= X) and (false or fact_172)) and ((false or X >= -1 and x + 57 >= X) and (true or fact_172));
      def fact_174 = (B != 1 or X >= -1 and x + 57 >= X) and (B = 1 or fact_172);
      def fact_175 = (X >= 1 or X >= 0 and x + 59 >= X) and (X < 1 or x + 60 >= X);
      def fact_176 = ((true or X >= -1 and x + 58 >= X) and (false or fact_175)) and ((false or X >= -1 and x + 58 >= X) and (true or fact_175));
      def fact_177 = (B != 1 or X >= -1 and x + 58 >= X) and (B = 1 or fact_175);
      def fact_178 = (X >= 1 or X >= 0 and x + 60 >= X) and (X < 1 or x + 61 >= X);
      def fact_179 = ((true or X >= -1 and x + 59 >= X) and (false or fact_178)) and ((false or X >= -1 and x + 59 >= X) and (true or fact_178));
      def fact_180 = (B != 1 or X >= -1 and x + 59 >= X) and (B = 1 or fact_178);
      def fact_181 = (X >= 1 or X >= 0 and x + 61 >= X) and (X < 1 or x + 62 >= X);
      def fact_182 = ((true or X >= -1 and x + 60 >= X) and (false or fact_181)) and ((false or X >= -1 and x + 60 >= X) and (true or fact_181));
      def fact_183 = (B != 1 or X >= -1 and x + 60 >= X) and (B = 1 or fact_181);
      def fact_184 = (X >= 1 or X >= 0 and x + 62 >= X) and (X < 1 or x + 63 >= X);
      def fact_185 = ((true or X >= -1 and x + 61 >= X) and (false or fact_184)) and ((false or X >= -1 and x + 61 >= X) and (true or fact_184));
      def fact_186 = (B != 1 or X >= -1 and x + 61 >= X) and (B = 1 or fact_184);
      def fact_187 = (X >= 1 or X >= 0 and x + 63 >= X) and (X < 1 or x + 64 >= X);
      def fact_188 = ((true or X >= -1 and x + 62 >= X) and (false or fact_187)) and ((false or X >= -1 and x + 62 >= X) and (true or fact_187));
      def fact_189 = (B != 1 or X >= -1 and x + 62 >= X) and (B = 1 or fact_187);
      def fact_190 = (X >= 1 or X >= 0 and x + 64 >= X) and (X < 1 or x + 65 >= X);
      def fact_191 = ((true or X >= -1 and x + 63 >= X) and (false or fact_190)) and ((false or X >= -1 and x + 63 >= X) and (true or fact_190));
      def fact_192 = (B != 1 or X >= -1 and x + 63 >= X) and (B = 1 or fact_190);
      def fact_193 = (X >= 1 or X >= 0 and x + 65 >= X) and (X < 1 or x + 66 >= X);
      def fact_194 = ((true or X >= -1 and x + 64 >= X) and (false or fact_193)) and ((false or X >= -1 and x + 64 >= X) and (true or fact_193));
      def fact_195 = (B != 1 or X >= -1 and x + 64 >= X) and (B = 1 or fact_193);
      def fact_196 = (X >= 1 or X >= 0 and x + 66 >= X) and (X < 1 or x + 67 >= X);
      def fact_197 = ((true or X >= -1 and x + 65 >= X) and (false or fact_196)) and ((false or X >= -1 and x + 65 >= X) and (true or fact_196));
      def fact_198 = (B != 1 or X >= -1 and x + 65 >= X) and (B = 1 or fact_196);
      def fact_199 = (X >= 1 or X >= 0 and x + 67 >= X) and (X < 1 or x + 68 >= X);
      def fact_200 = ((true or X >= -1 and x + 66 >= X) and (false or fact_199)) and ((false or X >= -1 and x + 66 >= X) and (true or fact_199));
      def fact_201 = (B != 1 or X >= -1 and x + 66 >= X) and (B = 1 or fact_199);
      def fact_202 = (X >= 1 or X >= 0 and x + 68 >= X) and (X < 1 or x + 69 >= X);
      def fact_203 = ((true or X >= -1 and x + 67 >= X) and (false or fact_202)) and ((false or X >= -1 and x + 67 >= X) and (true or fact_202));
      def fact_204 = (B != 1 or X >= -1 and x + 67 >= X) and (B = 1 or fact_202);
      def fact_205 = (X >= 1 or X >= 0 and x + 69 >= X) and (X < 1 or x + 70 >= X);
      def fact_206 = ((true or X >= -1 and x + 68 >= X) and (false or fact_205)) and ((false or X >= -1 and x + 68 >= X) and (true or fact_205));
      def fact_207 = (B != 1 or X >= -1 and x + 68 >= X) and (B = 1 or fact_205);
      def fact_208 = (X >= 1 or X >= 0 and x + 70 >= X) and (X < 1 or x + 71 >= X);
      def fact_209 = ((true or X >= -1 and x + 69 >= X) and (false or fact_208)) and ((false or X >= -1 and x + 69 >= X) and (true or fact_208));
      def fact_210 = (B != 1 or X >= -1 and x + 69 >= X) and (B = 1 or fact_208);
      def fact_211 = (X >= 1 or X >= 0 and x + 71 >= X) and (X < 1 or x + 72 >= X);
      def fact_212 = ((true or X >= -1 and x + 70 >= X) and (false or fact_211)) and ((false or X >= -1 and x + 70 >= X) and (true or fact_211));
      def fact_213 = (B != 1 or X >= -1 and x + 70 >= X) and (B = 1 or fact_211);
      def fact_214 = (X >= 1 or X >= 0 and x + 72 >= X) and (X < 1 or x + 73 >= X);
      def fact_215 = ((true or X >= -1 and x + 71 >= X) and (false or fact_214)) and ((false or X >= -1 and x + 71 >= X) and (true or fact_214));
      def fact_216 = (B != 1 or X >= -1 and x + 71 >= X) and (B = 1 or fact_214);
      def fact_217 = (X >= 1 or X >= 0 and x + 73 >= X) and (X < 1 or x + 74 >= X);
      def fact_218 = ((true or X >= -1 and x + 72 >= X) and (false or fact_217)) and ((false or X >= -1 and x + 72 >= X) and (true or fact_217));
      def fact_219 = (B != 1 or X >= -1 and x + 72 >= X) and (B = 1 or fact_217);
      def fact_220 = (X >= 1 or X >= 0 and x + 74 >= X) and (X < 1 or x + 75 >= X);
      def fact_221 = ((true or X >= -1 and x + 73 >= X) and (false or fact_220)) and ((false or X >= -1 and x + 73 >= X) and (true or fact_220));
      def fact_222 = (B != 1 or X >= -1 and x + 73 >= X) and (B = 1 or fact_220);
      def fact_223 = (X >= 1 or X >= 0 and x + 75 >= X) and (X < 1 or x + 76 >= X);
      def fact_224 = ((true or X >= -1 and x + 74 >= X) and (false or fact_223)) and ((false or X >= -1 and x + 74 >= X) and (true or fact_223));
      def fact_225 = (B != 1 or X >= -1 and x + 74 >= X) and (B = 1 or fact_223);
      def fact_226 = (X >= 1 or X >= 0 and x + 76 >= X) and (X < 1 or x + 77 >= X);
      def fact_227 = ((true or X >= -1 and x + 75 >= X) and (false or fact_226)) and ((false or X >= -1 and x + 75 >= X) and (true or fact_226));
      def fact_228 = (B != 1 or X >= -1 and x + 75 >= X) and (B = 1 or fact_226);
      def fact_229 = (X >= 1 or X >= 0 and x + 77 >= X) and (X < 1 or x + 78 >= X);
      def fact_230 = ((true or X >= -1 and x + 76 >= X) and (false or fact_229)) and ((false or X >= -1 and x + 76 >= X) and (true or fact_229));
      def fact_231 = (B != 1 or X >= -1 and x + 76 >= X) and (B = 1 or fact_229);
      def fact_232 = (X >= 1 or X >= 0 and x + 78 >= X) and (X < 1 or x + 79 >= X);
      def fact_233 = ((true or X >= -1 and x + 77 >= X) and (false or fact_232)) and ((false or X >= -1 and x + 77 >= X) and (true or fact_232));
      def fact_234 = (B != 1 or X >= -1 and x + 77 >= X) and (B = 1 or fact_232);
      def fact_235 = (X >= 1 or X >= 0 and x + 79 >= X) and (X < 1 or x + 80 >= X);
      def fact_236 = ((true or X >= -1 and x + 78 >= X) and (false or fact_235)) and ((false or X >= -1 and x + 78 >= X) and (true or fact_235));
      def fact_237 = (B != 1 or X >= -1 and x + 78 >= X) and (B = 1 or fact_235);
      def fact_238 = (X >= 1 or X >= 0 and x + 80 >= X) and (X < 1 or x + 81 >= X);
      def fact_239 = ((true or X >= -1 and x + 79 >= X) and (false or fact_238)) and ((false or X >= -1 and x + 79 >= X) and (true or fact_238));
      def fact_240 = (B != 1 or X >= -1 and x + 79 >= X) and (B = 1 or fact_238);
      def fact_241 = (X >= 1 or X >= 0 and x + 81 >= X) and (X < 1 or x + 82 >= X);
      def fact_242 = ((true or X >= -1 and x + 80 >= X) and (false or fact_241)) and ((false or X >= -1 and x + 80 >= X) and (true or fact_241));
      def fact_243 = (B != 1 or X >= -1 and x + 80 >= X) and (B = 1 or fact_241);
      def fact_244 = (X >= 1 or X >= 0 and x + 82 >= X) and (X < 1 or x + 83 >= X);
      def fact_245 = ((true or X >= -1 and x + 81 >= X) and (false or fact_244)) and ((false or X >= -1 and x + 81 >= X) and (true or fact_244));
      def fact_246 = (B != 1 or X >= -1 and x + 81 >= X) and (B = 1 or fact_244);
      def fact_247 = (X >= 1 or X >= 0 and x + 83 >= X) and (X < 1 or x + 84 >= X);
      def fact_248 = ((true or X >= -1 and x + 82 >= X) and (false or fact_247)) and ((false or X >= -1 and x + 82 >= X) and (true or fact_247));
      def fact_249 = (B != 1 or X >= -1 and x + 82 >= X) and (B = 1 or fact_247);
      def fact_250 = (X >= 1 or X >= 0 and x + 84 >= X) and (X < 1 or x + 85 >= X);
      def fact_251 = ((true or X >= -1 and x + 83 >= X) and (false or fact_250)) and ((false or X >= -1 and x + 83 >= X) and (true or fact_250));
      def fact_252 = (B != 1 or X >= -1 and x + 83 >= X) and (B = 1 or fact_250);
      def fact_253 = (X >= 1 or X >= 0 and x + 85 >= X) and (X < 1 or x + 86 >= X);
      def fact_254 = ((true or X >= -1 and x + 84 >= X) and (false or fact_253)) and ((false or X >= -1 and x + 84 >= X) and (true or fact_253));
      def fact_255 = (B != 1 or X >= -1 and x + 84 >= X) and (B = 1 or fact_253);
      def fact_256 = (X >= 1 or X >= 0 and x + 86 >= X) and (X < 1 or x + 87 >= X);
      def fact_257 = ((true or X >= -1 and x + 85 >= X) and (false or fact_256)) and ((false or X >= -1 and x + 85 >= X) and (true or fact_256));
      def fact_258 = (B != 1 or X >= -1 and x + 85 >= X) and (B = 1 or fact_256);
      def fact_259 = (X >= 1 or X >= 0 and x + 87 >= X) and (X < 1 or x + 88 >= X);
      def fact_260 = ((true or X >= -1 and x + 86 >= X) and (false or fact_259)) and ((false or X >= -1 and x + 86 >= X) and (true or fact_259));
      def fact_261 = (B != 1 or X >= -1 and x + 86 >= X) and (B = 1 or fact_259);
      def fact_262 = (X >= 1 or X >= 0 and x + 88 >= X) and (X < 1 or x + 89 >= X);
      def fact_263 = ((true or X >= -1 and x + 87 >= X) and (false or fact_262)) and ((false or X >= -1 and x + 87 >= X) and (true or fact_262));
      def fact_264 = (B != 1 or X >= -1 and x + 87 >= X) and (B = 1 or fact_262);
      def fact_265 = (X >= 1 or X >= 0 and x + 89 >= X) and (X < 1 or x + 90 >= X);
      def fact_266 = ((true or X >= -1 and x + 88 >= X) and (false or fact_265)) and ((false or X >= -1 and x + 88 >= X) and (true or fact_265));
      def fact_267 = (B != 1 or X >= -1 and x + 88 >= X) and (B = 1 or fact_265);
      def fact_268 = (X >= 1 or X >= 0 and x + 90 >= X) and (X < 1 or x + 91 >= X);
      def fact_269 = ((true or X >= -1 and x + 89 >= X) and (false or fact_268)) and ((false or X >= -1 and x + 89 >= X) and (true or fact_268));
      def fact_270 = (B != 1 or X >= -1 and x + 89 >= X) and (B = 1 or fact_268);
      def fact_271 = (X >= 1 or X >= 0 and x + 91 >= X) and (X < 1 or x + 92 >= X);
      def fact_272 = ((true or X >= -1 and x + 90 >= X) and (false or fact_271)) and ((false or X >= -1 and x + 90 >= X) and (true or fact_271));
      def fact_273 = (B != 1 or X >= -1 and x + 90 >= X) and (B = 1 or fact_271);
      def fact_274 = (X >= 1 or X >= 0 and x + 92 >= X) and (X < 1 or x + 93 >= X);
      def fact_275 = ((true or X >= -1 and x + 91 >= X) and (false or fact_274)) and ((false or X >= -1 and x + 91 >= X) and (true or fact_274));
      def fact_276 = (B != 1 or X >= -1 and x + 91 >= X) and (B = 1 or fact_274);
      def fact_277 = (X >= 1 or X >= 0 and x + 93 >= X) and (X < 1 or x + 94 >= X);
      def fact_278 = ((true or X >= -1 and x + 92 >= X) and (false or fact_277)) and ((false or X >= -1 and x + 92 >= X) and (true or fact_277));
      def fact_279 = (B != 1 or X >= -1 and x + 92 >= X) and (B = 1 or fact_277);
      def fact_280 = (X >= 1 or X >= 0 and x + 94 >= X) and (X < 1 or x + 95 >= X);
      def fact_281 = ((true or X >= -1 and x + 93 >= X) and (false or fact_280)) and ((false or X >= -1 and x + 93 >= X) and (true or fact_280));
      def fact_282 = (B != 1 or X >= -1 and x + 93 >= X) and (B = 1 or fact_280);
      def fact_283 = (X >= 1 or X >= 0 and x + 95 >= X) and (X < 1 or x + 96 >= X);
      def fact_284 = ((true or X >= -1 and x + 94 >= X) and (false or fact_283)) and ((false or X >= -1 and x + 94 >= X) and (true or fact_283));
      def fact_285 = (B != 1 or X >= -1 and x + 94 >= X) and (B = 1 or fact_283);
      def fact_286 = (X >= 1 or X >= 0 and x + 96 >= X) and (X < 1 or x + 97 >= X);
      def fact_287 = ((true or X >= -1 and x + 95 >= X) and (false or fact_286)) and ((false or X >= -1 and x + 95 >= X) and (true or fact_286));
      def fact_288 = (B != 1 or X >= -1 and x + 95 >= X) and (B = 1 or fact_286);
      def fact_289 = (X >= 1 or X >= 0 and x + 97 >= X) and (X < 1 or x + 98 >= X);
      def fact_290 = ((true or X >= -1 and x + 96 >= X) and (false or fact_289)) and ((false or X >= -1 and x + 96 >= X) and (true or fact_289));
      def fact_291 = (B != 1 or X >= -1 and x + 96 >= X) and (B = 1 or fact_289);
      def fact_292 = (X >= 1 or X >= 0 and x + 98 >= X) and (X < 1 or x + 99 >= X);
      def fact_293 = ((true or X >= -1 and x + 97 >= X) and (false or fact_292)) and ((false or X >= -1 and x + 97 >= X) and (true or fact_292));
      def fact_294 = (B != 1 or X >= -1 and x + 97 >= X) and (B = 1 or fact_292);
      def fact_295 = (X >= 1 or X >= 0 and x + 99 >= X) and (X < 1 or x + 100 >= X);
      def fact_296 = ((true or X >= -1 and x + 98 >= X) and (false or fact_295)) and ((false or X >= -1 and x + 98 >= X) and (true or fact_295));
      def fact_297 = (B != 1 or X >= -1 and x + 98 >= X) and (B = 1 or fact_295);
      def fact_298 = (X >= 1 or X >= 0 and x + 100 >= X) and (X < 1 or x + 101 >= X);
      def fact_299 = ((true or X >= -1 and x + 99 >= X) and (false or fact_298)) and ((false or X >= -1 and x + 99 >= X) and (true or fact_298));
      def fact_300 = (B != 1 or X >= -1 and x + 99 >= X) and (B = 1 or fact_298);
      def fact_301 = (X >= 1 or X >= 0 and x + 101 >= X) and (X < 1 or x + 102 >= X);
      def fact_302 = ((true or X >= -1 and x + 100 >= X) and (false or fact_301)) and ((false or X >= -1 and x + 100 >= X) and (true or fact_301));
      def fact_303 = (B != 1 or X >= -1 and x + 100 >= X) and (B = 1 or fact_301);
      def fact_304 = (X >= 1 or X >= 0 and x + 102 >= X) and (X < 1 or x + 103 >= X);
      def fact_305 = ((true or X >= -1 and x + 101 >= X) and (false or fact_304)) and ((false or X >= -1 and x + 101 >= X) and (true or fact_304));
      def fact_306 = (B != 1 or X >= -1 and x + 101 >= X) and (B = 1 or fact_304);
      def fact_307 = (X >= 1 or X >= 0 and x + 103 >= X) and (X < 1 or x + 104 >= X);
      def fact_308 = ((true or X >= -1 and x + 102 >= X) and (false or fact_307)) and ((false or X >= -1 and x + 102 >= X) and (true or fact_307));
      def fact_309 = (B != 1 or X >= -1 and x + 102 >= X) and (B = 1 or fact_307);
      def fact_310 = (X >= 1 or X >= 0 and x + 104 >= X) and (X < 1 or x + 105 >= X);
      def fact_311 = ((true or X >= -1 and x + 103 >= X) and (false or fact_310)) and ((false or X >= -1 and x + 103 >= X) and (true or fact_310));
      def fact_312 = (B != 1 or X >= -1 and x + 103 >= X) and (B = 1 or fact_310);
      def fact_313 = (X >= 1 or X >= 0 and x + 105 >= X) and (X < 1 or x + 106 >= X);
      def fact_314 = ((true or X >= -1 and x + 104 >= X) and (false or fact_313)) and ((false or X >= -1 and x + 104 >= X) and (true or fact_313));
      def fact_315 = (B != 1 or X >= -1 and x + 104 >= X) and (B = 1 or fact_313);
      def fact_316 = (X >= 1 or X >= 0 and x + 106 >= X) and (X < 1 or x + 107 >= X);
      def fact_317 = ((true or X >= -1 and x + 105 >= X) and (false or fact_316)) and ((false or X >= -1 and x + 105 >= X) and (true or fact_316));
      def fact_318 = (B != 1 or X >= -1 and x + 105 >= X) and (B = 1 or fact_316);
      def fact_319 = (X >= 1 or X >= 0 and x + 107 >= X) and (X < 1 or x + 108 >= X);
      def fact_320 = ((true or X >= -1 and x + 106 >= X) and (false or fact_319)) and ((false or X >= -1 and x + 106 >= X) and (true or fact_319));
      def fact_321 = (B != 1 or X >= -1 and x + 106 >= X) and (B = 1 or fact_319);
      def fact_322 = (X >= 1 or X >= 0 and x + 108 >= X) and (X < 1 or x + 109 >= X);
      def fact_323 = ((true or X >= -1 and x + 107 >= X) and (false or fact_322)) and ((false or X >= -1 and x + 107 >= X) and (true or fact_322));
      def fact_324 = (B != 1 or X >= -1 and x + 107 >= X) and (B = 1 or fact_322);
      def fact_325 = (X >= 1 or X >= 0 and x + 109 >= X) and (X < 1 or x + 110 >= X);
      def fact_326 = ((true or X >= -1 and x + 108 >= X) and (false or fact_325)) and ((false or X >= -1 and x + 108 >= X) and (true or fact_325));
      def fact_327 = (B != 1 or X >= -1 and x + 108 >= X) and (B = 1 or fact_325);
      def fact_328 = (X >= 1 or X >= 0 and x + 110 >= X) and (X < 1 or x + 111 >= X);
      def fact_329 = ((true or X >= -1 and x + 109 >= X) and (false or fact_328)) and ((false or X >= -1 and x + 109 >= X) and (true or fact_328));
      def fact_330 = (B != 1 or X >= -1 and x + 109 >= X) and (B = 1 or fact_328);
      def fact_331 = (X >= 1 or X >= 0 and x + 111 >= X) and (X < 1 or x + 112 >= X);
      def fact_332 = ((true or X >= -1 and x + 110 >= X) and (false or fact_331)) and ((false or X >= -1 and x + 110 >= X) and (true or fact_331));
      def fact_333 = (B != 1 or X >= -1 and x + 110 >= X) and (B = 1 or fact_331);
      def fact_334 = (X >= 1 or X >= 0 and x + 112 >= X) and (X < 1 or x + 113 >= X);
      def fact_335 = ((true or X >= -1 and x + 111 >= X) and (false or fact_334)) and ((false or X >= -1 and x + 111 >= X) and (true or fact_334));
      def fact_336 = (B != 1 or X >= -1 and x + 111 >= X) and (B = 1 or fact_334);
      def fact_337 = (X >= 1 or X >= 0 and x + 113 >= X) and (X < 1 or x + 114 >= X);
      def fact_338 = ((true or X >= -1 and x + 112 >= X) and (false or fact_337)) and ((false or X >= -1 and x + 112 >= X) and (true or fact_337));
      def fact_339 = (B != 1 or X >= -1 and x + 112 >= X) and (B = 1 or fact_337);
      def fact_340 = (X >= 1 or X >= 0 and x + 114 >= X) and (X < 1 or x + 115 >= X);
      def fact_341 = ((true or X >= -1 and x + 113 >= X) and (false or fact_340)) and ((false or X >= -1 and x + 113 >= X) and (true or fact_340));
      def fact_342 = (B != 1 or X >= -1 and x + 113 >= X) and (B = 1 or fact_340);
      def fact_343 = (X >= 1 or X >= 0 and x + 115 >= X) and (X < 1 or x + 116 >= X);
      def fact_344 = ((true or X >= -1 and x + 114 >= X) and (false or fact_343)) and ((false or X >= -1 and x + 114 >= X) and (true or fact_343));
      def fact_345 = (B != 1 or X >= -1 and x + 114 >= X) and (B = 1 or fact_343);
      def fact_346 = (X >= 1 or X >= 0 and x + 116 >= X) and (X < 1 or x + 117 >= X);
      def fact_347 = ((true or X >= -1 and x + 115 >= X) and (false or fact_346)) and ((false or X >= -1 and x + 115 >= X) and (true or fact_346));
      def fact_348 = (B != 1 or X >= -1 and x + 115 >= X) and (B = 1 or fact_346);
      def fact_349 = (X >= 1 or X >= 0 and x + 117 >= X) and (X < 1 or x + 118 >= X);
      def fact_350 = ((true or X >= -1 and x + 116 >= X) and (false or fact_349)) and ((false or X >= -1 and x + 116 >= X) and (true or fact_349));
      def fact_351 = (B != 1 or X >= -1 and x + 116 >= X) and (B = 1 or fact_349);
      def fact_352 = (X >= 1 or X >= 0 and x + 118 >= X) and (X < 1 or x + 119 >= X);
      def fact_353 = ((true or X >= -1 and x + 117 >= X) and (false or fact_352)) and ((false or X >= -1 and x + 117 >= X) and (true or fact_352));
      def fact_354 = (B != 1 or X >= -1 and x + 117 >= X) and (B = 1 or fact_352);
      def fact_355 = (X >= 1 or X >= 0 and x + 119 >= X) and (X < 1 or x + 120 >= X);
      def fact_356 = ((true or X >= -1 and x + 118 >= X) and (false or fact_355)) and ((false or X >= -1 and x + 118 >= X) and (true or fact_355));
      def fact_357 = (B != 1 or X >= -1 and x + 118 >= X) and (B = 1 or fact_355);
      def fact_358 = (X >= 1 or X >= 0 and x + 120 >= X) and (X < 1 or x + 121 >= X);
      def fact_359 = ((true or X >= -1 and x + 119 >= X) and (false or fact_358)) and ((false or X >= -1 and x + 119 >= X) and (true or fact_358));
      def fact_360 = (B != 1 or X >= -1 and x + 119 >= X) and (B = 1 or fact_358);
      def fact_361 = (X >= 1 or X >= 0 and x + 121 >= X) and (X < 1 or x + 122 >= X);
      def fact_362 = ((true or X >= -1 and x + 120 >= X) and (false or fact_361)) and ((false or X >= -1 and x + 120 >= X) and (true or fact_361));
      def fact_363 = (B != 1 or X >= -1 and x + 120 >= X) and (B = 1 or fact_361);
      def fact_364 = (X >= 1 or X >= 0 and x + 122 >= X) and (X < 1 or x + 123 >= X);
      def fact_365 = ((true or X >= -1 and x + 121 >= X) and (false or fact_364)) and ((false or X >= -1 and x + 121 >= X) and (true or fact_364));
      def fact_366 = (B != 1 or X >= -1 and x + 121 >= X) and (B = 1 or fact_364);
      def fact_367 = (X >= 1 or X >= 0 and x + 123 >= X) and (X < 1 or x + 124 >= X);
      def fact_368 = ((true or X >= -1 and x + 122 >= X) and (false or fact_367)) and ((false or X >= -1 and x + 122 >= X) and (true or fact_367));
      def fact_369 = (B != 1 or X >= -1 and x + 122 >= X) and (B = 1 or fact_367);
      def fact_370 = (X >= 1 or X >= 0 and x + 124 >= X) and (X < 1 or x + 125 >= X);
      def fact_371 = ((true or X >= -1 and x + 123 >= X) and (false or fact_370)) and ((false or X >= -1 and x + 123 >= X) and (true or fact_370));
      def fact_372 = (B != 1 or X >= -1 and x + 123 >= X) and (B = 1 or fact_370);
      def fact_373 = (X >= 1 or X >= 0 and x + 125 >= X) and (X < 1 or x + 126 >= X);
      def fact_374 = ((true or X >= -1 and x + 124 >= X) and (false or fact_373)) and ((false or X >= -1 and x + 124 >= X) and (true or fact_373));
      def fact_375 = (B != 1 or X >= -1 and x + 124 >= X) and (B = 1 or fact_373);
      def fact_376 = 0 <= X <= x + 125;
      program code_4 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; five }
      program code_5 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_4 }
      program code_6 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_5 }
      program code_7 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_6 }
      program code_8 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_7 }
      program code_9 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; many }
      program code_10 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_9 }
      program code_11 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_10 }
      program code_12 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_11 }
      program code_13 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_12 }
      program code_14 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_13 }
      program code_15 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_14 }
      program code_16 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_15 }
      program code_17 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_16 }
      program code_18 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_17 }
      program code_19 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_18 }
      program code_20 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_19 }
      program code_21 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_20 }
      program code_22 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_21 }
      program code_23 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_22 }
      program code_24 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_23 }
      program code_25 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_24 }
      program code_26 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_25 }
      program code_27 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_26 }
      program code_28 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_27 }
      program code_29 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_28 }
      program code_30 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_29 }
      program code_31 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_30 }
      program code_32 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_31 }
      program code_33 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_32 }
      program code_34 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_33 }
      program code_35 { code_3; code_1; code_3; code_1; code_3; code_1; code_3; code_34 }
      program code_36 { code_1; code_3; code_1; code_3; code_1; code_3; code_1; code_35 }
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ fact_2 } code_1 { fact_3 }'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'x >= X |- x + 1 >= X'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'x + 1 >= X |- x + 2 >= X'}
      - {name: s4, rule: arithmetic, with: ['1', '1'], valid: 'X >= 0 |- X >= -1'}
      - {name: s5, rule: resolution, uses: [s2, s3, s4], valid: 'X >= 0 and x >= X |- fact_2'}
      - {name: s6, rule: CONS, uses: [s1, s5], PHL_d: '{ X >= 0 and x >= X } code_1 { fact_3 }'}
      - {name: s7, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 1 >= X) = X >= -1 and x >= X'}
      - {name: s8, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 1 >= X) = X >= 1 and x + 2 >= X'}
      - {name: s9, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 1 >= X) = X >= 0 and x + 1 >= X'}
      - {name: s10, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 2 >= X, X >= 0 and x + 1 >= X) |- fact_1'}
      - {name: s11, rule: resolution, valid: 'fact_1 |- ite(X > 0, X >= 1 and x + 2 >= X, X >= 0 and x + 1 >= X)'}
      - {name: s12, rule: wp-if, uses: [s8, s9, s10, s11], wp: 'wp[code_2](X >= 0 and x + 1 >= X) = fact_1'}
      - {name: s13, rule: wp-if, uses: [s7, s12], wp: 'wp[code_3](X >= 0 and x + 1 >= X) = fact_3'}
      - {name: s14, rule: WP, uses: [s13], PHL_d: '{ fact_3 } code_3 { X >= 0 and x + 1 >= X }'}
      - {name: s15, rule: PAS, PHL_d: '{ fact_5 } code_1 { fact_6 }'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'x + 2 >= X |- x + 3 >= X'}
      - {name: s17, rule: resolution, uses: [s3, s16, s4], valid: 'X >= 0 and x + 1 >= X |- fact_5'}
      - {name: s18, rule: CONS, uses: [s15, s17], PHL_d: '{ X >= 0 and x + 1 >= X } code_1 { fact_6 }'}
      - {name: s19, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 2 >= X) = X >= -1 and x + 1 >= X'}
      - {name: s20, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 2 >= X) = X >= 1 and x + 3 >= X'}
      - {name: s21, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 2 >= X) = X >= 0 and x + 2 >= X'}
      - {name: s22, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 3 >= X, X >= 0 and x + 2 >= X) |- fact_4'}
      - {name: s23, rule: resolution, valid: 'fact_4 |- ite(X > 0, X >= 1 and x + 3 >= X, X >= 0 and x + 2 >= X)'}
      - {name: s24, rule: wp-if, uses: [s20, s21, s22, s23], wp: 'wp[code_2](X >= 0 and x + 2 >= X) = fact_4'}
      - {name: s25, rule: wp-if, uses: [s19, s24], wp: 'wp[code_3](X >= 0 and x + 2 >= X) = fact_6'}
      - {name: s26, rule: WP, uses: [s25], PHL_d: '{ fact_6 } code_3 { X >= 0 and x + 2 >= X }'}
      - {name: s27, rule: PAS, PHL_d: '{ fact_8 } code_1 { fact_9 }'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'x + 3 >= X |- x + 4 >= X'}
      - {name: s29, rule: resolution, uses: [s16, s28, s4], valid: 'X >= 0 and x + 2 >= X |- fact_8'}
      - {name: s30, rule: CONS, uses: [s27, s29], PHL_d: '{ X >= 0 and x + 2 >= X } code_1 { fact_9 }'}
      - {name: s31, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 3 >= X) = X >= -1 and x + 2 >= X'}
      - {name: s32, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 3 >= X) = X >= 1 and x + 4 >= X'}
      - {name: s33, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 3 >= X) = X >= 0 and x + 3 >= X'}
      - {name: s34, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 4 >= X, X >= 0 and x + 3 >= X) |- fact_7'}
      - {name: s35, rule: resolution, valid: 'fact_7 |- ite(X > 0, X >= 1 and x + 4 >= X, X >= 0 and x + 3 >= X)'}
      - {name: s36, rule: wp-if, uses: [s32, s33, s34, s35], wp: 'wp[code_2](X >= 0 and x + 3 >= X) = fact_7'}
      - {name: s37, rule: wp-if, uses: [s31, s36], wp: 'wp[code_3](X >= 0 and x + 3 >= X) = fact_9'}
      - {name: s38, rule: WP, uses: [s37], PHL_d: '{ fact_9 } code_3 { X >= 0 and x + 3 >= X }'}
      - {name: s39, rule: PAS, PHL_d: '{ fact_11 } code_1 { fact_12 }'}
      - {name: s40, rule: arithmetic, with: ['1', '1'], valid: 'x + 4 >= X |- x + 5 >= X'}
      - {name: s41, rule: resolution, uses: [s28, s40, s4], valid: 'X >= 0 and x + 3 >= X |- fact_11'}
      - {name: s42, rule: CONS, uses: [s39, s41], PHL_d: '{ X >= 0 and x + 3 >= X } code_1 { fact_12 }'}
      - {name: s43, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 4 >= X) = X >= -1 and x + 3 >= X'}
      - {name: s44, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 4 >= X) = X >= 1 and x + 5 >= X'}
      - {name: s45, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 4 >= X) = X >= 0 and x + 4 >= X'}
      - {name: s46, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 5 >= X, X >= 0 and x + 4 >= X) |- fact_10'}
      - {name: s47, rule: resolution, valid: 'fact_10 |- ite(X > 0, X >= 1 and x + 5 >= X, X >= 0 and x + 4 >= X)'}
      - {name: s48, rule: wp-if, uses: [s44, s45, s46, s47], wp: 'wp[code_2](X >= 0 and x + 4 >= X) = fact_10'}
      - {name: s49, rule: wp-if, uses: [s43, s48], wp: 'wp[code_3](X >= 0 and x + 4 >= X) = fact_12'}
      - {name: s50, rule: WP, uses: [s49], PHL_d: '{ fact_12 } code_3 { X >= 0 and x + 4 >= X }'}
      - {name: s51, rule: PAS, PHL_d: '{ fact_14 } code_1 { fact_15 }'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'x + 5 >= X |- x + 6 >= X'}
      - {name: s53, rule: resolution, uses: [s40, s52, s4], valid: 'X >= 0 and x + 4 >= X |- fact_14'}
      - {name: s54, rule: CONS, uses: [s51, s53], PHL_d: '{ X >= 0 and x + 4 >= X } code_1 { fact_15 }'}
      - {name: s55, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 5 >= X) = X >= -1 and x + 4 >= X'}
      - {name: s56, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 5 >= X) = X >= 1 and x + 6 >= X'}
      - {name: s57, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 5 >= X) = X >= 0 and x + 5 >= X'}
      - {name: s58, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 6 >= X, X >= 0 and x + 5 >= X) |- fact_13'}
      - {name: s59, rule: resolution, valid: 'fact_13 |- ite(X > 0, X >= 1 and x + 6 >= X, X >= 0 and x + 5 >= X)'}
      - {name: s60, rule: wp-if, uses: [s56, s57, s58, s59], wp: 'wp[code_2](X >= 0 and x + 5 >= X) = fact_13'}
      - {name: s61, rule: wp-if, uses: [s55, s60], wp: 'wp[code_3](X >= 0 and x + 5 >= X) = fact_15'}
      - {name: s62, rule: WP, uses: [s61], PHL_d: '{ fact_15 } code_3 { X >= 0 and x + 5 >= X }'}
      - {name: s63, rule: PAS, PHL_d: '{ fact_17 } code_1 { fact_18 }'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'x + 6 >= X |- x + 7 >= X'}
      - {name: s65, rule: resolution, uses: [s52, s64, s4], valid: 'X >= 0 and x + 5 >= X |- fact_17'}
      - {name: s66, rule: CONS, uses: [s63, s65], PHL_d: '{ X >= 0 and x + 5 >= X } code_1 { fact_18 }'}
      - {name: s67, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 6 >= X) = X >= -1 and x + 5 >= X'}
      - {name: s68, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 6 >= X) = X >= 1 and x + 7 >= X'}
      - {name: s69, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 6 >= X) = X >= 0 and x + 6 >= X'}
      - {name: s70, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 7 >= X, X >= 0 and x + 6 >= X) |- fact_16'}
      - {name: s71, rule: resolution, valid: 'fact_16 |- ite(X > 0, X >= 1 and x + 7 >= X, X >= 0 and x + 6 >= X)'}
      - {name: s72, rule: wp-if, uses: [s68, s69, s70, s71], wp: 'wp[code_2](X >= 0 and x + 6 >= X) = fact_16'}
      - {name: s73, rule: wp-if, uses: [s67, s72], wp: 'wp[code_3](X >= 0 and x + 6 >= X) = fact_18'}
      - {name: s74, rule: WP, uses: [s73], PHL_d: '{ fact_18 } code_3 { X >= 0 and x + 6 >= X }'}
      - {name: s75, rule: PAS, PHL_d: '{ fact_20 } code_1 { fact_21 }'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: 'x + 7 >= X |- x + 8 >= X'}
      - {name: s77, rule: resolution, uses: [s64, s76, s4], valid: 'X >= 0 and x + 6 >= X |- fact_20'}
      - {name: s78, rule: CONS, uses: [s75, s77], PHL_d: '{ X >= 0 and x + 6 >= X } code_1 { fact_21 }'}
      - {name: s79, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 7 >= X) = X >= -1 and x + 6 >= X'}
      - {name: s80, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 7 >= X) = X >= 1 and x + 8 >= X'}
      - {name: s81, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 7 >= X) = X >= 0 and x + 7 >= X'}
      - {name: s82, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 8 >= X, X >= 0 and x + 7 >= X) |- fact_19'}
      - {name: s83, rule: resolution, valid: 'fact_19 |- ite(X > 0, X >= 1 and x + 8 >= X, X >= 0 and x + 7 >= X)'}
      - {name: s84, rule: wp-if, uses: [s80, s81, s82, s83], wp: 'wp[code_2](X >= 0 and x + 7 >= X) = fact_19'}
      - {name: s85, rule: wp-if, uses: [s79, s84], wp: 'wp[code_3](X >= 0 and x + 7 >= X) = fact_21'}
      - {name: s86, rule: WP, uses: [s85], PHL_d: '{ fact_21 } code_3 { X >= 0 and x + 7 >= X }'}
      - {name: s87, rule: PAS, PHL_d: '{ fact_23 } code_1 { fact_24 }'}
      - {name: s88, rule: arithmetic, with: ['1', '1'], valid: 'x + 8 >= X |- x + 9 >= X'}
      - {name: s89, rule: resolution, uses: [s76, s88, s4], valid: 'X >= 0 and x + 7 >= X |- fact_23'}
      - {name: s90, rule: CONS, uses: [s87, s89], PHL_d: '{ X >= 0 and x + 7 >= X } code_1 { fact_24 }'}
      - {name: s91, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 8 >= X) = X >= -1 and x + 7 >= X'}
      - {name: s92, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 8 >= X) = X >= 1 and x + 9 >= X'}
      - {name: s93, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 8 >= X) = X >= 0 and x + 8 >= X'}
      - {name: s94, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 9 >= X, X >= 0 and x + 8 >= X) |- fact_22'}
      - {name: s95, rule: resolution, valid: 'fact_22 |- ite(X > 0, X >= 1 and x + 9 >= X, X >= 0 and x + 8 >= X)'}
      - {name: s96, rule: wp-if, uses: [s92, s93, s94, s95], wp: 'wp[code_2](X >= 0 and x + 8 >= X) = fact_22'}
      - {name: s97, rule: wp-if, uses: [s91, s96], wp: 'wp[code_3](X >= 0 and x + 8 >= X) = fact_24'}
      - {name: s98, rule: WP, uses: [s97], PHL_d: '{ fact_24 } code_3 { X >= 0 and x + 8 >= X }'}
      - {name: s99, rule: PAS, PHL_d: '{ fact_26 } code_1 { fact_27 }'}
      - {name: s100, rule: arithmetic, with: ['1', '1'], valid: 'x + 9 >= X |- x + 10 >= X'}
      - {name: s101, rule: resolution, uses: [s88, s100, s4], valid: 'X >= 0 and x + 8 >= X |- fact_26'}
      - {name: s102, rule: CONS, uses: [s99, s101], PHL_d: '{ X >= 0 and x + 8 >= X } code_1 { fact_27 }'}
      - {name: s103, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 9 >= X) = X >= -1 and x + 8 >= X'}
      - {name: s104, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 9 >= X) = X >= 1 and x + 10 >= X'}
      - {name: s105, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 9 >= X) = X >= 0 and x + 9 >= X'}
      - {name: s106, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 10 >= X, X >= 0 and x + 9 >= X) |- fact_25'}
      - {name: s107, rule: resolution, valid: 'fact_25 |- ite(X > 0, X >= 1 and x + 10 >= X, X >= 0 and x + 9 >= X)'}
      - {name: s108, rule: wp-if, uses: [s104, s105, s106, s107], wp: 'wp[code_2](X >= 0 and x + 9 >= X) = fact_25'}
      - {name: s109, rule: wp-if, uses: [s103, s108], wp: 'wp[code_3](X >= 0 and x + 9 >= X) = fact_27'}
      - {name: s110, rule: WP, uses: [s109], PHL_d: '{ fact_27 } code_3 { X >= 0 and x + 9 >= X }'}
      - {name: s111, rule: PAS, PHL_d: '{ fact_29 } code_1 { fact_30 }'}
      - {name: s112, rule: arithmetic, with: ['1', '1'], valid: 'x + 10 >= X |- x + 11 >= X'}
      - {name: s113, rule: resolution, uses: [s100, s112, s4], valid: 'X >= 0 and x + 9 >= X |- fact_29'}
      - {name: s114, rule: CONS, uses: [s111, s113], PHL_d: '{ X >= 0 and x + 9 >= X } code_1 { fact_30 }'}
      - {name: s115, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 10 >= X) = X >= -1 and x + 9 >= X'}
      - {name: s116, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 10 >= X) = X >= 1 and x + 11 >= X'}
      - {name: s117, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 10 >= X) = X >= 0 and x + 10 >= X'}
      - {name: s118, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 11 >= X, X >= 0 and x + 10 >= X) |- fact_28'}
      - {name: s119, rule: resolution, valid: 'fact_28 |- ite(X > 0, X >= 1 and x + 11 >= X, X >= 0 and x + 10 >= X)'}
      - {name: s120, rule: wp-if, uses: [s116, s117, s118, s119], wp: 'wp[code_2](X >= 0 and x + 10 >= X) = fact_28'}
      - {name: s121, rule: wp-if, uses: [s115, s120], wp: 'wp[code_3](X >= 0 and x + 10 >= X) = fact_30'}
      - {name: s122, rule: WP, uses: [s121], PHL_d: '{ fact_30 } code_3 { X >= 0 and x + 10 >= X }'}
      - {name: s123, rule: PAS, PHL_d: '{ fact_32 } code_1 { fact_33 }'}
      - {name: s124, rule: arithmetic, with: ['1', '1'], valid: 'x + 11 >= X |- x + 12 >= X'}
      - {name: s125, rule: resolution, uses: [s112, s124, s4], valid: 'X >= 0 and x + 10 >= X |- fact_32'}
      - {name: s126, rule: CONS, uses: [s123, s125], PHL_d: '{ X >= 0 and x + 10 >= X } code_1 { fact_33 }'}
      - {name: s127, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 11 >= X) = X >= -1 and x + 10 >= X'}
      - {name: s128, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 11 >= X) = X >= 1 and x + 12 >= X'}
      - {name: s129, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 11 >= X) = X >= 0 and x + 11 >= X'}
      - {name: s130, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 12 >= X, X >= 0 and x + 11 >= X) |- fact_31'}
      - {name: s131, rule: resolution, valid: 'fact_31 |- ite(X > 0, X >= 1 and x + 12 >= X, X >= 0 and x + 11 >= X)'}
      - {name: s132, rule: wp-if, uses: [s128, s129, s130, s131], wp: 'wp[code_2](X >= 0 and x + 11 >= X) = fact_31'}
      - {name: s133, rule: wp-if, uses: [s127, s132], wp: 'wp[code_3](X >= 0 and x + 11 >= X) = fact_33'}
      - {name: s134, rule: WP, uses: [s133], PHL_d: '{ fact_33 } code_3 { X >= 0 and x + 11 >= X }'}
      - {name: s135, rule: PAS, PHL_d: '{ fact_35 } code_1 { fact_36 }'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'x + 12 >= X |- x + 13 >= X'}
      - {name: s137, rule: resolution, uses: [s124, s136, s4], valid: 'X >= 0 and x + 11 >= X |- fact_35'}
      - {name: s138, rule: CONS, uses: [s135, s137], PHL_d: '{ X >= 0 and x + 11 >= X } code_1 { fact_36 }'}
      - {name: s139, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 12 >= X) = X >= -1 and x + 11 >= X'}
      - {name: s140, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 12 >= X) = X >= 1 and x + 13 >= X'}
      - {name: s141, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 12 >= X) = X >= 0 and x + 12 >= X'}
      - {name: s142, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 13 >= X, X >= 0 and x + 12 >= X) |- fact_34'}
      - {name: s143, rule: resolution, valid: 'fact_34 |- ite(X > 0, X >= 1 and x + 13 >= X, X >= 0 and x + 12 >= X)'}
      - {name: s144, rule: wp-if, uses: [s140, s141, s142, s143], wp: 'wp[code_2](X >= 0 and x + 12 >= X) = fact_34'}
      - {name: s145, rule: wp-if, uses: [s139, s144], wp: 'wp[code_3](X >= 0 and x + 12 >= X) = fact_36'}
      - {name: s146, rule: WP, uses: [s145], PHL_d: '{ fact_36 } code_3 { X >= 0 and x + 12 >= X }'}
      - {name: s147, rule: PAS, PHL_d: '{ fact_38 } code_1 { fact_39 }'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'x + 13 >= X |- x + 14 >= X'}
      - {name: s149, rule: resolution, uses: [s136, s148, s4], valid: 'X >= 0 and x + 12 >= X |- fact_38'}
      - {name: s150, rule: CONS, uses: [s147, s149], PHL_d: '{ X >= 0 and x + 12 >= X } code_1 { fact_39 }'}
      - {name: s151, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 13 >= X) = X >= -1 and x + 12 >= X'}
      - {name: s152, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 13 >= X) = X >= 1 and x + 14 >= X'}
      - {name: s153, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 13 >= X) = X >= 0 and x + 13 >= X'}
      - {name: s154, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 14 >= X, X >= 0 and x + 13 >= X) |- fact_37'}
      - {name: s155, rule: resolution, valid: 'fact_37 |- ite(X > 0, X >= 1 and x + 14 >= X, X >= 0 and x + 13 >= X)'}
      - {name: s156, rule: wp-if, uses: [s152, s153, s154, s155], wp: 'wp[code_2](X >= 0 and x + 13 >= X) = fact_37'}
      - {name: s157, rule: wp-if, uses: [s151, s156], wp: 'wp[code_3](X >= 0 and x + 13 >= X) = fact_39'}
      - {name: s158, rule: WP, uses: [s157], PHL_d: '{ fact_39 } code_3 { X >= 0 and x + 13 >= X }'}
      - {name: s159, rule: PAS, PHL_d: '{ fact_41 } code_1 { fact_42 }'}
      - {name: s160, rule: arithmetic, with: ['1', '1'], valid: 'x + 14 >= X |- x + 15 >= X'}
      - {name: s161, rule: resolution, uses: [s148, s160, s4], valid: 'X >= 0 and x + 13 >= X |- fact_41'}
      - {name: s162, rule: CONS, uses: [s159, s161], PHL_d: '{ X >= 0 and x + 13 >= X } code_1 { fact_42 }'}
      - {name: s163, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 14 >= X) = X >= -1 and x + 13 >= X'}
      - {name: s164, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 14 >= X) = X >= 1 and x + 15 >= X'}
      - {name: s165, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 14 >= X) = X >= 0 and x + 14 >= X'}
      - {name: s166, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 15 >= X, X >= 0 and x + 14 >= X) |- fact_40'}
      - {name: s167, rule: resolution, valid: 'fact_40 |- ite(X > 0, X >= 1 and x + 15 >= X, X >= 0 and x + 14 >= X)'}
      - {name: s168, rule: wp-if, uses: [s164, s165, s166, s167], wp: 'wp[code_2](X >= 0 and x + 14 >= X) = fact_40'}
      - {name: s169, rule: wp-if, uses: [s163, s168], wp: 'wp[code_3](X >= 0 and x + 14 >= X) = fact_42'}
      - {name: s170, rule: WP, uses: [s169], PHL_d: '{ fact_42 } code_3 { X >= 0 and x + 14 >= X }'}
      - {name: s171, rule: PAS, PHL_d: '{ fact_44 } code_1 { fact_45 }'}
      - {name: s172, rule: arithmetic, with: ['1', '1'], valid: 'x + 15 >= X |- x + 16 >= X'}
      - {name: s173, rule: resolution, uses: [s160, s172, s4], valid: 'X >= 0 and x + 14 >= X |- fact_44'}
      - {name: s174, rule: CONS, uses: [s171, s173], PHL_d: '{ X >= 0 and x + 14 >= X } code_1 { fact_45 }'}
      - {name: s175, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 15 >= X) = X >= -1 and x + 14 >= X'}
      - {name: s176, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 15 >= X) = X >= 1 and x + 16 >= X'}
      - {name: s177, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 15 >= X) = X >= 0 and x + 15 >= X'}
      - {name: s178, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 16 >= X, X >= 0 and x + 15 >= X) |- fact_43'}
      - {name: s179, rule: resolution, valid: 'fact_43 |- ite(X > 0, X >= 1 and x + 16 >= X, X >= 0 and x + 15 >= X)'}
      - {name: s180, rule: wp-if, uses: [s176, s177, s178, s179], wp: 'wp[code_2](X >= 0 and x + 15 >= X) = fact_43'}
      - {name: s181, rule: wp-if, uses: [s175, s180], wp: 'wp[code_3](X >= 0 and x + 15 >= X) = fact_45'}
      - {name: s182, rule: WP, uses: [s181], PHL_d: '{ fact_45 } code_3 { X >= 0 and x + 15 >= X }'}
      - {name: s183, rule: PAS, PHL_d: '{ fact_47 } code_1 { fact_48 }'}
      - {name: s184, rule: arithmetic, with: ['1', '1'], valid: 'x + 16 >= X |- x + 17 >= X'}
      - {name: s185, rule: resolution, uses: [s172, s184, s4], valid: 'X >= 0 and x + 15 >= X |- fact_47'}
      - {name: s186, rule: CONS, uses: [s183, s185], PHL_d: '{ X >= 0 and x + 15 >= X } code_1 { fact_48 }'}
      - {name: s187, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 16 >= X) = X >= -1 and x + 15 >= X'}
      - {name: s188, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 16 >= X) = X >= 1 and x + 17 >= X'}
      - {name: s189, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 16 >= X) = X >= 0 and x + 16 >= X'}
      - {name: s190, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 17 >= X, X >= 0 and x + 16 >= X) |- fact_46'}
      - {name: s191, rule: resolution, valid: 'fact_46 |- ite(X > 0, X >= 1 and x + 17 >= X, X >= 0 and x + 16 >= X)'}
      - {name: s192, rule: wp-if, uses: [s188, s189, s190, s191], wp: 'wp[code_2](X >= 0 and x + 16 >= X) = fact_46'}
      - {name: s193, rule: wp-if, uses: [s187, s192], wp: 'wp[code_3](X >= 0 and x + 16 >= X) = fact_48'}
      - {name: s194, rule: WP, uses: [s193], PHL_d: '{ fact_48 } code_3 { X >= 0 and x + 16 >= X }'}
      - {name: s195, rule: PAS, PHL_d: '{ fact_50 } code_1 { fact_51 }'}
      - {name: s196, rule: arithmetic, with: ['1', '1'], valid: 'x + 17 >= X |- x + 18 >= X'}
      - {name: s197, rule: resolution, uses: [s184, s196, s4], valid: 'X >= 0 and x + 16 >= X |- fact_50'}
      - {name: s198, rule: CONS, uses: [s195, s197], PHL_d: '{ X >= 0 and x + 16 >= X } code_1 { fact_51 }'}
      - {name: s199, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 17 >= X) = X >= -1 and x + 16 >= X'}
      - {name: s200, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 17 >= X) = X >= 1 and x + 18 >= X'}
      - {name: s201, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 17 >= X) = X >= 0 and x + 17 >= X'}
      - {name: s202, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 18 >= X, X >= 0 and x + 17 >= X) |- fact_49'}
      - {name: s203, rule: resolution, valid: 'fact_49 |- ite(X > 0, X >= 1 and x + 18 >= X, X >= 0 and x + 17 >= X)'}
      - {name: s204, rule: wp-if, uses: [s200, s201, s202, s203], wp: 'wp[code_2](X >= 0 and x + 17 >= X) = fact_49'}
      - {name: s205, rule: wp-if, uses: [s199, s204], wp: 'wp[code_3](X >= 0 and x + 17 >= X) = fact_51'}
      - {name: s206, rule: WP, uses: [s205], PHL_d: '{ fact_51 } code_3 { X >= 0 and x + 17 >= X }'}
      - {name: s207, rule: PAS, PHL_d: '{ fact_53 } code_1 { fact_54 }'}
      - {name: s208, rule: arithmetic, with: ['1', '1'], valid: 'x + 18 >= X |- x + 19 >= X'}
      - {name: s209, rule: resolution, uses: [s196, s208, s4], valid: 'X >= 0 and x + 17 >= X |- fact_53'}
      - {name: s210, rule: CONS, uses: [s207, s209], PHL_d: '{ X >= 0 and x + 17 >= X } code_1 { fact_54 }'}
      - {name: s211, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 18 >= X) = X >= -1 and x + 17 >= X'}
      - {name: s212, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 18 >= X) = X >= 1 and x + 19 >= X'}
      - {name: s213, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 18 >= X) = X >= 0 and x + 18 >= X'}
      - {name: s214, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 19 >= X, X >= 0 and x + 18 >= X) |- fact_52'}
      - {name: s215, rule: resolution, valid: 'fact_52 |- ite(X > 0, X >= 1 and x + 19 >= X, X >= 0 and x + 18 >= X)'}
      - {name: s216, rule: wp-if, uses: [s212, s213, s214, s215], wp: 'wp[code_2](X >= 0 and x + 18 >= X) = fact_52'}
      - {name: s217, rule: wp-if, uses: [s211, s216], wp: 'wp[code_3](X >= 0 and x + 18 >= X) = fact_54'}
      - {name: s218, rule: WP, uses: [s217], PHL_d: '{ fact_54 } code_3 { X >= 0 and x + 18 >= X }'}
      - {name: s219, rule: PAS, PHL_d: '{ fact_56 } code_1 { fact_57 }'}
      - {name: s220, rule: arithmetic, with: ['1', '1'], valid: 'x + 19 >= X |- x + 20 >= X'}
      - {name: s221, rule: resolution, uses: [s208, s220, s4], valid: 'X >= 0 and x + 18 >= X |- fact_56'}
      - {name: s222, rule: CONS, uses: [s219, s221], PHL_d: '{ X >= 0 and x + 18 >= X } code_1 { fact_57 }'}
      - {name: s223, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 19 >= X) = X >= -1 and x + 18 >= X'}
      - {name: s224, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 19 >= X) = X >= 1 and x + 20 >= X'}
      - {name: s225, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 19 >= X) = X >= 0 and x + 19 >= X'}
      - {name: s226, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 20 >= X, X >= 0 and x + 19 >= X) |- fact_55'}
      - {name: s227, rule: resolution, valid: 'fact_55 |- ite(X > 0, X >= 1 and x + 20 >= X, X >= 0 and x + 19 >= X)'}
      - {name: s228, rule: wp-if, uses: [s224, s225, s226, s227], wp: 'wp[code_2](X >= 0 and x + 19 >= X) = fact_55'}
      - {name: s229, rule: wp-if, uses: [s223, s228], wp: 'wp[code_3](X >= 0 and x + 19 >= X) = fact_57'}
      - {name: s230, rule: WP, uses: [s229], PHL_d: '{ fact_57 } code_3 { X >= 0 and x + 19 >= X }'}
      - {name: s231, rule: PAS, PHL_d: '{ fact_59 } code_1 { fact_60 }'}
      - {name: s232, rule: arithmetic, with: ['1', '1'], valid: 'x + 20 >= X |- x + 21 >= X'}
      - {name: s233, rule: resolution, uses: [s220, s232, s4], valid: 'X >= 0 and x + 19 >= X |- fact_59'}
      - {name: s234, rule: CONS, uses: [s231, s233], PHL_d: '{ X >= 0 and x + 19 >= X } code_1 { fact_60 }'}
      - {name: s235, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 20 >= X) = X >= -1 and x + 19 >= X'}
      - {name: s236, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 20 >= X) = X >= 1 and x + 21 >= X'}
      - {name: s237, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 20 >= X) = X >= 0 and x + 20 >= X'}
      - {name: s238, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 21 >= X, X >= 0 and x + 20 >= X) |- fact_58'}
      - {name: s239, rule: resolution, valid: 'fact_58 |- ite(X > 0, X >= 1 and x + 21 >= X, X >= 0 and x + 20 >= X)'}
      - {name: s240, rule: wp-if, uses: [s236, s237, s238, s239], wp: 'wp[code_2](X >= 0 and x + 20 >= X) = fact_58'}
      - {name: s241, rule: wp-if, uses: [s235, s240], wp: 'wp[code_3](X >= 0 and x + 20 >= X) = fact_60'}
      - {name: s242, rule: WP, uses: [s241], PHL_d: '{ fact_60 } code_3 { X >= 0 and x + 20 >= X }'}
      - {name: s243, rule: PAS, PHL_d: '{ fact_62 } code_1 { fact_63 }'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'x + 21 >= X |- x + 22 >= X'}
      - {name: s245, rule: resolution, uses: [s232, s244, s4], valid: 'X >= 0 and x + 20 >= X |- fact_62'}
      - {name: s246, rule: CONS, uses: [s243, s245], PHL_d: '{ X >= 0 and x + 20 >= X } code_1 { fact_63 }'}
      - {name: s247, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 21 >= X) = X >= -1 and x + 20 >= X'}
      - {name: s248, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 21 >= X) = X >= 1 and x + 22 >= X'}
      - {name: s249, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 21 >= X) = X >= 0 and x + 21 >= X'}
      - {name: s250, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 22 >= X, X >= 0 and x + 21 >= X) |- fact_61'}
      - {name: s251, rule: resolution, valid: 'fact_61 |- ite(X > 0, X >= 1 and x + 22 >= X, X >= 0 and x + 21 >= X)'}
      - {name: s252, rule: wp-if, uses: [s248, s249, s250, s251], wp: 'wp[code_2](X >= 0 and x + 21 >= X) = fact_61'}
      - {name: s253, rule: wp-if, uses: [s247, s252], wp: 'wp[code_3](X >= 0 and x + 21 >= X) = fact_63'}
      - {name: s254, rule: WP, uses: [s253], PHL_d: '{ fact_63 } code_3 { X >= 0 and x + 21 >= X }'}
      - {name: s255, rule: PAS, PHL_d: '{ fact_65 } code_1 { fact_66 }'}
      - {name: s256, rule: arithmetic, with: ['1', '1'], valid: 'x + 22 >= X |- x + 23 >= X'}
      - {name: s257, rule: resolution, uses: [s244, s256, s4], valid: 'X >= 0 and x + 21 >= X |- fact_65'}
      - {name: s258, rule: CONS, uses: [s255, s257], PHL_d: '{ X >= 0 and x + 21 >= X } code_1 { fact_66 }'}
      - {name: s259, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 22 >= X) = X >= -1 and x + 21 >= X'}
      - {name: s260, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 22 >= X) = X >= 1 and x + 23 >= X'}
      - {name: s261, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 22 >= X) = X >= 0 and x + 22 >= X'}
      - {name: s262, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 23 >= X, X >= 0 and x + 22 >= X) |- fact_64'}
      - {name: s263, rule: resolution, valid: 'fact_64 |- ite(X > 0, X >= 1 and x + 23 >= X, X >= 0 and x + 22 >= X)'}
      - {name: s264, rule: wp-if, uses: [s260, s261, s262, s263], wp: 'wp[code_2](X >= 0 and x + 22 >= X) = fact_64'}
      - {name: s265, rule: wp-if, uses: [s259, s264], wp: 'wp[code_3](X >= 0 and x + 22 >= X) = fact_66'}
      - {name: s266, rule: WP, uses: [s265], PHL_d: '{ fact_66 } code_3 { X >= 0 and x + 22 >= X }'}
      - {name: s267, rule: PAS, PHL_d: '{ fact_68 } code_1 { fact_69 }'}
      - {name: s268, rule: arithmetic, with: ['1', '1'], valid: 'x + 23 >= X |- x + 24 >= X'}
      - {name: s269, rule: resolution, uses: [s256, s268, s4], valid: 'X >= 0 and x + 22 >= X |- fact_68'}
      - {name: s270, rule: CONS, uses: [s267, s269], PHL_d: '{ X >= 0 and x + 22 >= X } code_1 { fact_69 }'}
      - {name: s271, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 23 >= X) = X >= -1 and x + 22 >= X'}
      - {name: s272, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 23 >= X) = X >= 1 and x + 24 >= X'}
      - {name: s273, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 23 >= X) = X >= 0 and x + 23 >= X'}
      - {name: s274, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 24 >= X, X >= 0 and x + 23 >= X) |- fact_67'}
      - {name: s275, rule: resolution, valid: 'fact_67 |- ite(X > 0, X >= 1 and x + 24 >= X, X >= 0 and x + 23 >= X)'}
      - {name: s276, rule: wp-if, uses: [s272, s273, s274, s275], wp: 'wp[code_2](X >= 0 and x + 23 >= X) = fact_67'}
      - {name: s277, rule: wp-if, uses: [s271, s276], wp: 'wp[code_3](X >= 0 and x + 23 >= X) = fact_69'}
      - {name: s278, rule: WP, uses: [s277], PHL_d: '{ fact_69 } code_3 { X >= 0 and x + 23 >= X }'}
      - {name: s279, rule: PAS, PHL_d: '{ fact_71 } code_1 { fact_72 }'}
      - {name: s280, rule: arithmetic, with: ['1', '1'], valid: 'x + 24 >= X |- x + 25 >= X'}
      - {name: s281, rule: resolution, uses: [s268, s280, s4], valid: 'X >= 0 and x + 23 >= X |- fact_71'}
      - {name: s282, rule: CONS, uses: [s279, s281], PHL_d: '{ X >= 0 and x + 23 >= X } code_1 { fact_72 }'}
      - {name: s283, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 24 >= X) = X >= -1 and x + 23 >= X'}
      - {name: s284, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 24 >= X) = X >= 1 and x + 25 >= X'}
      - {name: s285, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 24 >= X) = X >= 0 and x + 24 >= X'}
      - {name: s286, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 25 >= X, X >= 0 and x + 24 >= X) |- fact_70'}
      - {name: s287, rule: resolution, valid: 'fact_70 |- ite(X > 0, X >= 1 and x + 25 >= X, X >= 0 and x + 24 >= X)'}
      - {name: s288, rule: wp-if, uses: [s284, s285, s286, s287], wp: 'wp[code_2](X >= 0 and x + 24 >= X) = fact_70'}
      - {name: s289, rule: wp-if, uses: [s283, s288], wp: 'wp[code_3](X >= 0 and x + 24 >= X) = fact_72'}
      - {name: s290, rule: WP, uses: [s289], PHL_d: '{ fact_72 } code_3 { X >= 0 and x + 24 >= X }'}
      - {name: s291, rule: PAS, PHL_d: '{ fact_74 } code_1 { fact_75 }'}
      - {name: s292, rule: arithmetic, with: ['1', '1'], valid: 'x + 25 >= X |- x + 26 >= X'}
      - {name: s293, rule: resolution, uses: [s280, s292, s4], valid: 'X >= 0 and x + 24 >= X |- fact_74'}
      - {name: s294, rule: CONS, uses: [s291, s293], PHL_d: '{ X >= 0 and x + 24 >= X } code_1 { fact_75 }'}
      - {name: s295, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 25 >= X) = X >= -1 and x + 24 >= X'}
      - {name: s296, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 25 >= X) = X >= 1 and x + 26 >= X'}
      - {name: s297, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 25 >= X) = X >= 0 and x + 25 >= X'}
      - {name: s298, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 26 >= X, X >= 0 and x + 25 >= X) |- fact_73'}
      - {name: s299, rule: resolution, valid: 'fact_73 |- ite(X > 0, X >= 1 and x + 26 >= X, X >= 0 and x + 25 >= X)'}
      - {name: s300, rule: wp-if, uses: [s296, s297, s298, s299], wp: 'wp[code_2](X >= 0 and x + 25 >= X) = fact_73'}
      - {name: s301, rule: wp-if, uses: [s295, s300], wp: 'wp[code_3](X >= 0 and x + 25 >= X) = fact_75'}
      - {name: s302, rule: WP, uses: [s301], PHL_d: '{ fact_75 } code_3 { X >= 0 and x + 25 >= X }'}
      - {name: s303, rule: PAS, PHL_d: '{ fact_77 } code_1 { fact_78 }'}
      - {name: s304, rule: arithmetic, with: ['1', '1'], valid: 'x + 26 >= X |- x + 27 >= X'}
      - {name: s305, rule: resolution, uses: [s292, s304, s4], valid: 'X >= 0 and x + 25 >= X |- fact_77'}
      - {name: s306, rule: CONS, uses: [s303, s305], PHL_d: '{ X >= 0 and x + 25 >= X } code_1 { fact_78 }'}
      - {name: s307, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 26 >= X) = X >= -1 and x + 25 >= X'}
      - {name: s308, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 26 >= X) = X >= 1 and x + 27 >= X'}
      - {name: s309, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 26 >= X) = X >= 0 and x + 26 >= X'}
      - {name: s310, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 27 >= X, X >= 0 and x + 26 >= X) |- fact_76'}
      - {name: s311, rule: resolution, valid: 'fact_76 |- ite(X > 0, X >= 1 and x + 27 >= X, X >= 0 and x + 26 >= X)'}
      - {name: s312, rule: wp-if, uses: [s308, s309, s310, s311], wp: 'wp[code_2](X >= 0 and x + 26 >= X) = fact_76'}
      - {name: s313, rule: wp-if, uses: [s307, s312], wp: 'wp[code_3](X >= 0 and x + 26 >= X) = fact_78'}
      - {name: s314, rule: WP, uses: [s313], PHL_d: '{ fact_78 } code_3 { X >= 0 and x + 26 >= X }'}
      - {name: s315, rule: PAS, PHL_d: '{ fact_80 } code_1 { fact_81 }'}
      - {name: s316, rule: arithmetic, with: ['1', '1'], valid: 'x + 27 >= X |- x + 28 >= X'}
      - {name: s317, rule: resolution, uses: [s304, s316, s4], valid: 'X >= 0 and x + 26 >= X |- fact_80'}
      - {name: s318, rule: CONS, uses: [s315, s317], PHL_d: '{ X >= 0 and x + 26 >= X } code_1 { fact_81 }'}
      - {name: s319, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 27 >= X) = X >= -1 and x + 26 >= X'}
      - {name: s320, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 27 >= X) = X >= 1 and x + 28 >= X'}
      - {name: s321, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 27 >= X) = X >= 0 and x + 27 >= X'}
      - {name: s322, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 28 >= X, X >= 0 and x + 27 >= X) |- fact_79'}
      - {name: s323, rule: resolution, valid: 'fact_79 |- ite(X > 0, X >= 1 and x + 28 >= X, X >= 0 and x + 27 >= X)'}
      - {name: s324, rule: wp-if, uses: [s320, s321, s322, s323], wp: 'wp[code_2](X >= 0 and x + 27 >= X) = fact_79'}
      - {name: s325, rule: wp-if, uses: [s319, s324], wp: 'wp[code_3](X >= 0 and x + 27 >= X) = fact_81'}
      - {name: s326, rule: WP, uses: [s325], PHL_d: '{ fact_81 } code_3 { X >= 0 and x + 27 >= X }'}
      - {name: s327, rule: PAS, PHL_d: '{ fact_83 } code_1 { fact_84 }'}
      - {name: s328, rule: arithmetic, with: ['1', '1'], valid: 'x + 28 >= X |- x + 29 >= X'}
      - {name: s329, rule: resolution, uses: [s316, s328, s4], valid: 'X >= 0 and x + 27 >= X |- fact_83'}
      - {name: s330, rule: CONS, uses: [s327, s329], PHL_d: '{ X >= 0 and x + 27 >= X } code_1 { fact_84 }'}
      - {name: s331, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 28 >= X) = X >= -1 and x + 27 >= X'}
      - {name: s332, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 28 >= X) = X >= 1 and x + 29 >= X'}
      - {name: s333, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 28 >= X) = X >= 0 and x + 28 >= X'}
      - {name: s334, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 29 >= X, X >= 0 and x + 28 >= X) |- fact_82'}
      - {name: s335, rule: resolution, valid: 'fact_82 |- ite(X > 0, X >= 1 and x + 29 >= X, X >= 0 and x + 28 >= X)'}
      - {name: s336, rule: wp-if, uses: [s332, s333, s334, s335], wp: 'wp[code_2](X >= 0 and x + 28 >= X) = fact_82'}
      - {name: s337, rule: wp-if, uses: [s331, s336], wp: 'wp[code_3](X >= 0 and x + 28 >= X) = fact_84'}
      - {name: s338, rule: WP, uses: [s337], PHL_d: '{ fact_84 } code_3 { X >= 0 and x + 28 >= X }'}
      - {name: s339, rule: PAS, PHL_d: '{ fact_86 } code_1 { fact_87 }'}
      - {name: s340, rule: arithmetic, with: ['1', '1'], valid: 'x + 29 >= X |- x + 30 >= X'}
      - {name: s341, rule: resolution, uses: [s328, s340, s4], valid: 'X >= 0 and x + 28 >= X |- fact_86'}
      - {name: s342, rule: CONS, uses: [s339, s341], PHL_d: '{ X >= 0 and x + 28 >= X } code_1 { fact_87 }'}
      - {name: s343, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 29 >= X) = X >= -1 and x + 28 >= X'}
      - {name: s344, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 29 >= X) = X >= 1 and x + 30 >= X'}
      - {name: s345, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 29 >= X) = X >= 0 and x + 29 >= X'}
      - {name: s346, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 30 >= X, X >= 0 and x + 29 >= X) |- fact_85'}
      - {name: s347, rule: resolution, valid: 'fact_85 |- ite(X > 0, X >= 1 and x + 30 >= X, X >= 0 and x + 29 >= X)'}
      - {name: s348, rule: wp-if, uses: [s344, s345, s346, s347], wp: 'wp[code_2](X >= 0 and x + 29 >= X) = fact_85'}
      - {name: s349, rule: wp-if, uses: [s343, s348], wp: 'wp[code_3](X >= 0 and x + 29 >= X) = fact_87'}
      - {name: s350, rule: WP, uses: [s349], PHL_d: '{ fact_87 } code_3 { X >= 0 and x + 29 >= X }'}
      - {name: s351, rule: PAS, PHL_d: '{ fact_89 } code_1 { fact_90 }'}
      - {name: s352, rule: arithmetic, with: ['1', '1'], valid: 'x + 30 >= X |- x + 31 >= X'}
      - {name: s353, rule: resolution, uses: [s340, s352, s4], valid: 'X >= 0 and x + 29 >= X |- fact_89'}
      - {name: s354, rule: CONS, uses: [s351, s353], PHL_d: '{ X >= 0 and x + 29 >= X } code_1 { fact_90 }'}
      - {name: s355, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 30 >= X) = X >= -1 and x + 29 >= X'}
      - {name: s356, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 30 >= X) = X >= 1 and x + 31 >= X'}
      - {name: s357, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 30 >= X) = X >= 0 and x + 30 >= X'}
      - {name: s358, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 31 >= X, X >= 0 and x + 30 >= X) |- fact_88'}
      - {name: s359, rule: resolution, valid: 'fact_88 |- ite(X > 0, X >= 1 and x + 31 >= X, X >= 0 and x + 30 >= X)'}
      - {name: s360, rule: wp-if, uses: [s356, s357, s358, s359], wp: 'wp[code_2](X >= 0 and x + 30 >= X) = fact_88'}
      - {name: s361, rule: wp-if, uses: [s355, s360], wp: 'wp[code_3](X >= 0 and x + 30 >= X) = fact_90'}
      - {name: s362, rule: WP, uses: [s361], PHL_d: '{ fact_90 } code_3 { X >= 0 and x + 30 >= X }'}
      - {name: s363, rule: PAS, PHL_d: '{ fact_92 } code_1 { fact_93 }'}
      - {name: s364, rule: arithmetic, with: ['1', '1'], valid: 'x + 31 >= X |- x + 32 >= X'}
      - {name: s365, rule: resolution, uses: [s352, s364, s4], valid: 'X >= 0 and x + 30 >= X |- fact_92'}
      - {name: s366, rule: CONS, uses: [s363, s365], PHL_d: '{ X >= 0 and x + 30 >= X } code_1 { fact_93 }'}
      - {name: s367, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 31 >= X) = X >= -1 and x + 30 >= X'}
      - {name: s368, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 31 >= X) = X >= 1 and x + 32 >= X'}
      - {name: s369, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 31 >= X) = X >= 0 and x + 31 >= X'}
      - {name: s370, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 32 >= X, X >= 0 and x + 31 >= X) |- fact_91'}
      - {name: s371, rule: resolution, valid: 'fact_91 |- ite(X > 0, X >= 1 and x + 32 >= X, X >= 0 and x + 31 >= X)'}
      - {name: s372, rule: wp-if, uses: [s368, s369, s370, s371], wp: 'wp[code_2](X >= 0 and x + 31 >= X) = fact_91'}
      - {name: s373, rule: wp-if, uses: [s367, s372], wp: 'wp[code_3](X >= 0 and x + 31 >= X) = fact_93'}
      - {name: s374, rule: WP, uses: [s373], PHL_d: '{ fact_93 } code_3 { X >= 0 and x + 31 >= X }'}
      - {name: s375, rule: PAS, PHL_d: '{ fact_95 } code_1 { fact_96 }'}
      - {name: s376, rule: arithmetic, with: ['1', '1'], valid: 'x + 32 >= X |- x + 33 >= X'}
      - {name: s377, rule: resolution, uses: [s364, s376, s4], valid: 'X >= 0 and x + 31 >= X |- fact_95'}
      - {name: s378, rule: CONS, uses: [s375, s377], PHL_d: '{ X >= 0 and x + 31 >= X } code_1 { fact_96 }'}
      - {name: s379, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 32 >= X) = X >= -1 and x + 31 >= X'}
      - {name: s380, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 32 >= X) = X >= 1 and x + 33 >= X'}
      - {name: s381, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 32 >= X) = X >= 0 and x + 32 >= X'}
      - {name: s382, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 33 >= X, X >= 0 and x + 32 >= X) |- fact_94'}
      - {name: s383, rule: resolution, valid: 'fact_94 |- ite(X > 0, X >= 1 and x + 33 >= X, X >= 0 and x + 32 >= X)'}
      - {name: s384, rule: wp-if, uses: [s380, s381, s382, s383], wp: 'wp[code_2](X >= 0 and x + 32 >= X) = fact_94'}
      - {name: s385, rule: wp-if, uses: [s379, s384], wp: 'wp[code_3](X >= 0 and x + 32 >= X) = fact_96'}
      - {name: s386, rule: WP, uses: [s385], PHL_d: '{ fact_96 } code_3 { X >= 0 and x + 32 >= X }'}
      - {name: s387, rule: PAS, PHL_d: '{ fact_98 } code_1 { fact_99 }'}
      - {name: s388, rule: arithmetic, with: ['1', '1'], valid: 'x + 33 >= X |- x + 34 >= X'}
      - {name: s389, rule: resolution, uses: [s376, s388, s4], valid: 'X >= 0 and x + 32 >= X |- fact_98'}
      - {name: s390, rule: CONS, uses: [s387, s389], PHL_d: '{ X >= 0 and x + 32 >= X } code_1 { fact_99 }'}
      - {name: s391, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 33 >= X) = X >= -1 and x + 32 >= X'}
      - {name: s392, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 33 >= X) = X >= 1 and x + 34 >= X'}
      - {name: s393, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 33 >= X) = X >= 0 and x + 33 >= X'}
      - {name: s394, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 34 >= X, X >= 0 and x + 33 >= X) |- fact_97'}
      - {name: s395, rule: resolution, valid: 'fact_97 |- ite(X > 0, X >= 1 and x + 34 >= X, X >= 0 and x + 33 >= X)'}
      - {name: s396, rule: wp-if, uses: [s392, s393, s394, s395], wp: 'wp[code_2](X >= 0 and x + 33 >= X) = fact_97'}
      - {name: s397, rule: wp-if, uses: [s391, s396], wp: 'wp[code_3](X >= 0 and x + 33 >= X) = fact_99'}
      - {name: s398, rule: WP, uses: [s397], PHL_d: '{ fact_99 } code_3 { X >= 0 and x + 33 >= X }'}
      - {name: s399, rule: PAS, PHL_d: '{ fact_101 } code_1 { fact_102 }'}
      - {name: s400, rule: arithmetic, with: ['1', '1'], valid: 'x + 34 >= X |- x + 35 >= X'}
      - {name: s401, rule: resolution, uses: [s388, s400, s4], valid: 'X >= 0 and x + 33 >= X |- fact_101'}
      - {name: s402, rule: CONS, uses: [s399, s401], PHL_d: '{ X >= 0 and x + 33 >= X } code_1 { fact_102 }'}
      - {name: s403, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 34 >= X) = X >= -1 and x + 33 >= X'}
      - {name: s404, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 34 >= X) = X >= 1 and x + 35 >= X'}
      - {name: s405, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 34 >= X) = X >= 0 and x + 34 >= X'}
      - {name: s406, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 35 >= X, X >= 0 and x + 34 >= X) |- fact_100'}
      - {name: s407, rule: resolution, valid: 'fact_100 |- ite(X > 0, X >= 1 and x + 35 >= X, X >= 0 and x + 34 >= X)'}
      - {name: s408, rule: wp-if, uses: [s404, s405, s406, s407], wp: 'wp[code_2](X >= 0 and x + 34 >= X) = fact_100'}
      - {name: s409, rule: wp-if, uses: [s403, s408], wp: 'wp[code_3](X >= 0 and x + 34 >= X) = fact_102'}
      - {name: s410, rule: WP, uses: [s409], PHL_d: '{ fact_102 } code_3 { X >= 0 and x + 34 >= X }'}
      - {name: s411, rule: PAS, PHL_d: '{ fact_104 } code_1 { fact_105 }'}
      - {name: s412, rule: arithmetic, with: ['1', '1'], valid: 'x + 35 >= X |- x + 36 >= X'}
      - {name: s413, rule: resolution, uses: [s400, s412, s4], valid: 'X >= 0 and x + 34 >= X |- fact_104'}
      - {name: s414, rule: CONS, uses: [s411, s413], PHL_d: '{ X >= 0 and x + 34 >= X } code_1 { fact_105 }'}
      - {name: s415, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 35 >= X) = X >= -1 and x + 34 >= X'}
      - {name: s416, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 35 >= X) = X >= 1 and x + 36 >= X'}
      - {name: s417, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 35 >= X) = X >= 0 and x + 35 >= X'}
      - {name: s418, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 36 >= X, X >= 0 and x + 35 >= X) |- fact_103'}
      - {name: s419, rule: resolution, valid: 'fact_103 |- ite(X > 0, X >= 1 and x + 36 >= X, X >= 0 and x + 35 >= X)'}
      - {name: s420, rule: wp-if, uses: [s416, s417, s418, s419], wp: 'wp[code_2](X >= 0 and x + 35 >= X) = fact_103'}
      - {name: s421, rule: wp-if, uses: [s415, s420], wp: 'wp[code_3](X >= 0 and x + 35 >= X) = fact_105'}
      - {name: s422, rule: WP, uses: [s421], PHL_d: '{ fact_105 } code_3 { X >= 0 and x + 35 >= X }'}
      - {name: s423, rule: PAS, PHL_d: '{ fact_107 } code_1 { fact_108 }'}
      - {name: s424, rule: arithmetic, with: ['1', '1'], valid: 'x + 36 >= X |- x + 37 >= X'}
      - {name: s425, rule: resolution, uses: [s412, s424, s4], valid: 'X >= 0 and x + 35 >= X |- fact_107'}
      - {name: s426, rule: CONS, uses: [s423, s425], PHL_d: '{ X >= 0 and x + 35 >= X } code_1 { fact_108 }'}
      - {name: s427, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 36 >= X) = X >= -1 and x + 35 >= X'}
      - {name: s428, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 36 >= X) = X >= 1 and x + 37 >= X'}
      - {name: s429, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 36 >= X) = X >= 0 and x + 36 >= X'}
      - {name: s430, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 37 >= X, X >= 0 and x + 36 >= X) |- fact_106'}
      - {name: s431, rule: resolution, valid: 'fact_106 |- ite(X > 0, X >= 1 and x + 37 >= X, X >= 0 and x + 36 >= X)'}
      - {name: s432, rule: wp-if, uses: [s428, s429, s430, s431], wp: 'wp[code_2](X >= 0 and x + 36 >= X) = fact_106'}
      - {name: s433, rule: wp-if, uses: [s427, s432], wp: 'wp[code_3](X >= 0 and x + 36 >= X) = fact_108'}
      - {name: s434, rule: WP, uses: [s433], PHL_d: '{ fact_108 } code_3 { X >= 0 and x + 36 >= X }'}
      - {name: s435, rule: PAS, PHL_d: '{ fact_110 } code_1 { fact_111 }'}
      - {name: s436, rule: arithmetic, with: ['1', '1'], valid: 'x + 37 >= X |- x + 38 >= X'}
      - {name: s437, rule: resolution, uses: [s424, s436, s4], valid: 'X >= 0 and x + 36 >= X |- fact_110'}
      - {name: s438, rule: CONS, uses: [s435, s437], PHL_d: '{ X >= 0 and x + 36 >= X } code_1 { fact_111 }'}
      - {name: s439, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 37 >= X) = X >= -1 and x + 36 >= X'}
      - {name: s440, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 37 >= X) = X >= 1 and x + 38 >= X'}
      - {name: s441, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 37 >= X) = X >= 0 and x + 37 >= X'}
      - {name: s442, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 38 >= X, X >= 0 and x + 37 >= X) |- fact_109'}
      - {name: s443, rule: resolution, valid: 'fact_109 |- ite(X > 0, X >= 1 and x + 38 >= X, X >= 0 and x + 37 >= X)'}
      - {name: s444, rule: wp-if, uses: [s440, s441, s442, s443], wp: 'wp[code_2](X >= 0 and x + 37 >= X) = fact_109'}
      - {name: s445, rule: wp-if, uses: [s439, s444], wp: 'wp[code_3](X >= 0 and x + 37 >= X) = fact_111'}
      - {name: s446, rule: WP, uses: [s445], PHL_d: '{ fact_111 } code_3 { X >= 0 and x + 37 >= X }'}
      - {name: s447, rule: PAS, PHL_d: '{ fact_113 } code_1 { fact_114 }'}
      - {name: s448, rule: arithmetic, with: ['1', '1'], valid: 'x + 38 >= X |- x + 39 >= X'}
      - {name: s449, rule: resolution, uses: [s436, s448, s4], valid: 'X >= 0 and x + 37 >= X |- fact_113'}
      - {name: s450, rule: CONS, uses: [s447, s449], PHL_d: '{ X >= 0 and x + 37 >= X } code_1 { fact_114 }'}
      - {name: s451, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 38 >= X) = X >= -1 and x + 37 >= X'}
      - {name: s452, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 38 >= X) = X >= 1 and x + 39 >= X'}
      - {name: s453, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 38 >= X) = X >= 0 and x + 38 >= X'}
      - {name: s454, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 39 >= X, X >= 0 and x + 38 >= X) |- fact_112'}
      - {name: s455, rule: resolution, valid: 'fact_112 |- ite(X > 0, X >= 1 and x + 39 >= X, X >= 0 and x + 38 >= X)'}
      - {name: s456, rule: wp-if, uses: [s452, s453, s454, s455], wp: 'wp[code_2](X >= 0 and x + 38 >= X) = fact_112'}
      - {name: s457, rule: wp-if, uses: [s451, s456], wp: 'wp[code_3](X >= 0 and x + 38 >= X) = fact_114'}
      - {name: s458, rule: WP, uses: [s457], PHL_d: '{ fact_114 } code_3 { X >= 0 and x + 38 >= X }'}
      - {name: s459, rule: PAS, PHL_d: '{ fact_116 } code_1 { fact_117 }'}
      - {name: s460, rule: arithmetic, with: ['1', '1'], valid: 'x + 39 >= X |- x + 40 >= X'}
      - {name: s461, rule: resolution, uses: [s448, s460, s4], valid: 'X >= 0 and x + 38 >= X |- fact_116'}
      - {name: s462, rule: CONS, uses: [s459, s461], PHL_d: '{ X >= 0 and x + 38 >= X } code_1 { fact_117 }'}
      - {name: s463, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 39 >= X) = X >= -1 and x + 38 >= X'}
      - {name: s464, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 39 >= X) = X >= 1 and x + 40 >= X'}
      - {name: s465, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 39 >= X) = X >= 0 and x + 39 >= X'}
      - {name: s466, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 40 >= X, X >= 0 and x + 39 >= X) |- fact_115'}
      - {name: s467, rule: resolution, valid: 'fact_115 |- ite(X > 0, X >= 1 and x + 40 >= X, X >= 0 and x + 39 >= X)'}
      - {name: s468, rule: wp-if, uses: [s464, s465, s466, s467], wp: 'wp[code_2](X >= 0 and x + 39 >= X) = fact_115'}
      - {name: s469, rule: wp-if, uses: [s463, s468], wp: 'wp[code_3](X >= 0 and x + 39 >= X) = fact_117'}
      - {name: s470, rule: WP, uses: [s469], PHL_d: '{ fact_117 } code_3 { X >= 0 and x + 39 >= X }'}
      - {name: s471, rule: PAS, PHL_d: '{ fact_119 } code_1 { fact_120 }'}
      - {name: s472, rule: arithmetic, with: ['1', '1'], valid: 'x + 40 >= X |- x + 41 >= X'}
      - {name: s473, rule: resolution, uses: [s460, s472, s4], valid: 'X >= 0 and x + 39 >= X |- fact_119'}
      - {name: s474, rule: CONS, uses: [s471, s473], PHL_d: '{ X >= 0 and x + 39 >= X } code_1 { fact_120 }'}
      - {name: s475, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 40 >= X) = X >= -1 and x + 39 >= X'}
      - {name: s476, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 40 >= X) = X >= 1 and x + 41 >= X'}
      - {name: s477, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 40 >= X) = X >= 0 and x + 40 >= X'}
      - {name: s478, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 41 >= X, X >= 0 and x + 40 >= X) |- fact_118'}
      - {name: s479, rule: resolution, valid: 'fact_118 |- ite(X > 0, X >= 1 and x + 41 >= X, X >= 0 and x + 40 >= X)'}
      - {name: s480, rule: wp-if, uses: [s476, s477, s478, s479], wp: 'wp[code_2](X >= 0 and x + 40 >= X) = fact_118'}
      - {name: s481, rule: wp-if, uses: [s475, s480], wp: 'wp[code_3](X >= 0 and x + 40 >= X) = fact_120'}
      - {name: s482, rule: WP, uses: [s481], PHL_d: '{ fact_120 } code_3 { X >= 0 and x + 40 >= X }'}
      - {name: s483, rule: PAS, PHL_d: '{ fact_122 } code_1 { fact_123 }'}
      - {name: s484, rule: arithmetic, with: ['1', '1'], valid: 'x + 41 >= X |- x + 42 >= X'}
      - {name: s485, rule: resolution, uses: [s472, s484, s4], valid: 'X >= 0 and x + 40 >= X |- fact_122'}
      - {name: s486, rule: CONS, uses: [s483, s485], PHL_d: '{ X >= 0 and x + 40 >= X } code_1 { fact_123 }'}
      - {name: s487, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 41 >= X) = X >= -1 and x + 40 >= X'}
      - {name: s488, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 41 >= X) = X >= 1 and x + 42 >= X'}
      - {name: s489, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 41 >= X) = X >= 0 and x + 41 >= X'}
      - {name: s490, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 42 >= X, X >= 0 and x + 41 >= X) |- fact_121'}
      - {name: s491, rule: resolution, valid: 'fact_121 |- ite(X > 0, X >= 1 and x + 42 >= X, X >= 0 and x + 41 >= X)'}
      - {name: s492, rule: wp-if, uses: [s488, s489, s490, s491], wp: 'wp[code_2](X >= 0 and x + 41 >= X) = fact_121'}
      - {name: s493, rule: wp-if, uses: [s487, s492], wp: 'wp[code_3](X >= 0 and x + 41 >= X) = fact_123'}
      - {name: s494, rule: WP, uses: [s493], PHL_d: '{ fact_123 } code_3 { X >= 0 and x + 41 >= X }'}
      - {name: s495, rule: PAS, PHL_d: '{ fact_125 } code_1 { fact_126 }'}
      - {name: s496, rule: arithmetic, with: ['1', '1'], valid: 'x + 42 >= X |- x + 43 >= X'}
      - {name: s497, rule: resolution, uses: [s484, s496, s4], valid: 'X >= 0 and x + 41 >= X |- fact_125'}
      - {name: s498, rule: CONS, uses: [s495, s497], PHL_d: '{ X >= 0 and x + 41 >= X } code_1 { fact_126 }'}
      - {name: s499, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 42 >= X) = X >= -1 and x + 41 >= X'}
      - {name: s500, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 42 >= X) = X >= 1 and x + 43 >= X'}
      - {name: s501, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 42 >= X) = X >= 0 and x + 42 >= X'}
      - {name: s502, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 43 >= X, X >= 0 and x + 42 >= X) |- fact_124'}
      - {name: s503, rule: resolution, valid: 'fact_124 |- ite(X > 0, X >= 1 and x + 43 >= X, X >= 0 and x + 42 >= X)'}
      - {name: s504, rule: wp-if, uses: [s500, s501, s502, s503], wp: 'wp[code_2](X >= 0 and x + 42 >= X) = fact_124'}
      - {name: s505, rule: wp-if, uses: [s499, s504], wp: 'wp[code_3](X >= 0 and x + 42 >= X) = fact_126'}
      - {name: s506, rule: WP, uses: [s505], PHL_d: '{ fact_126 } code_3 { X >= 0 and x + 42 >= X }'}
      - {name: s507, rule: PAS, PHL_d: '{ fact_128 } code_1 { fact_129 }'}
      - {name: s508, rule: arithmetic, with: ['1', '1'], valid: 'x + 43 >= X |- x + 44 >= X'}
      - {name: s509, rule: resolution, uses: [s496, s508, s4], valid: 'X >= 0 and x + 42 >= X |- fact_128'}
      - {name: s510, rule: CONS, uses: [s507, s509], PHL_d: '{ X >= 0 and x + 42 >= X } code_1 { fact_129 }'}
      - {name: s511, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 43 >= X) = X >= -1 and x + 42 >= X'}
      - {name: s512, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 43 >= X) = X >= 1 and x + 44 >= X'}
      - {name: s513, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 43 >= X) = X >= 0 and x + 43 >= X'}
      - {name: s514, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 44 >= X, X >= 0 and x + 43 >= X) |- fact_127'}
      - {name: s515, rule: resolution, valid: 'fact_127 |- ite(X > 0, X >= 1 and x + 44 >= X, X >= 0 and x + 43 >= X)'}
      - {name: s516, rule: wp-if, uses: [s512, s513, s514, s515], wp: 'wp[code_2](X >= 0 and x + 43 >= X) = fact_127'}
      - {name: s517, rule: wp-if, uses: [s511, s516], wp: 'wp[code_3](X >= 0 and x + 43 >= X) = fact_129'}
      - {name: s518, rule: WP, uses: [s517], PHL_d: '{ fact_129 } code_3 { X >= 0 and x + 43 >= X }'}
      - {name: s519, rule: PAS, PHL_d: '{ fact_131 } code_1 { fact_132 }'}
      - {name: s520, rule: arithmetic, with: ['1', '1'], valid: 'x + 44 >= X |- x + 45 >= X'}
      - {name: s521, rule: resolution, uses: [s508, s520, s4], valid: 'X >= 0 and x + 43 >= X |- fact_131'}
      - {name: s522, rule: CONS, uses: [s519, s521], PHL_d: '{ X >= 0 and x + 43 >= X } code_1 { fact_132 }'}
      - {name: s523, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 44 >= X) = X >= -1 and x + 43 >= X'}
      - {name: s524, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 44 >= X) = X >= 1 and x + 45 >= X'}
      - {name: s525, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 44 >= X) = X >= 0 and x + 44 >= X'}
      - {name: s526, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 45 >= X, X >= 0 and x + 44 >= X) |- fact_130'}
      - {name: s527, rule: resolution, valid: 'fact_130 |- ite(X > 0, X >= 1 and x + 45 >= X, X >= 0 and x + 44 >= X)'}
      - {name: s528, rule: wp-if, uses: [s524, s525, s526, s527], wp: 'wp[code_2](X >= 0 and x + 44 >= X) = fact_130'}
      - {name: s529, rule: wp-if, uses: [s523, s528], wp: 'wp[code_3](X >= 0 and x + 44 >= X) = fact_132'}
      - {name: s530, rule: WP, uses: [s529], PHL_d: '{ fact_132 } code_3 { X >= 0 and x + 44 >= X }'}
      - {name: s531, rule: PAS, PHL_d: '{ fact_134 } code_1 { fact_135 }'}
      - {name: s532, rule: arithmetic, with: ['1', '1'], valid: 'x + 45 >= X |- x + 46 >= X'}
      - {name: s533, rule: resolution, uses: [s520, s532, s4], valid: 'X >= 0 and x + 44 >= X |- fact_134'}
      - {name: s534, rule: CONS, uses: [s531, s533], PHL_d: '{ X >= 0 and x + 44 >= X } code_1 { fact_135 }'}
      - {name: s535, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 45 >= X) = X >= -1 and x + 44 >= X'}
      - {name: s536, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 45 >= X) = X >= 1 and x + 46 >= X'}
      - {name: s537, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 45 >= X) = X >= 0 and x + 45 >= X'}
      - {name: s538, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 46 >= X, X >= 0 and x + 45 >= X) |- fact_133'}
      - {name: s539, rule: resolution, valid: 'fact_133 |- ite(X > 0, X >= 1 and x + 46 >= X, X >= 0 and x + 45 >= X)'}
      - {name: s540, rule: wp-if, uses: [s536, s537, s538, s539], wp: 'wp[code_2](X >= 0 and x + 45 >= X) = fact_133'}
      - {name: s541, rule: wp-if, uses: [s535, s540], wp: 'wp[code_3](X >= 0 and x + 45 >= X) = fact_135'}
      - {name: s542, rule: WP, uses: [s541], PHL_d: '{ fact_135 } code_3 { X >= 0 and x + 45 >= X }'}
      - {name: s543, rule: PAS, PHL_d: '{ fact_137 } code_1 { fact_138 }'}
      - {name: s544, rule: arithmetic, with: ['1', '1'], valid: 'x + 46 >= X |- x + 47 >= X'}
      - {name: s545, rule: resolution, uses: [s532, s544, s4], valid: 'X >= 0 and x + 45 >= X |- fact_137'}
      - {name: s546, rule: CONS, uses: [s543, s545], PHL_d: '{ X >= 0 and x + 45 >= X } code_1 { fact_138 }'}
      - {name: s547, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 46 >= X) = X >= -1 and x + 45 >= X'}
      - {name: s548, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 46 >= X) = X >= 1 and x + 47 >= X'}
      - {name: s549, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 46 >= X) = X >= 0 and x + 46 >= X'}
      - {name: s550, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 47 >= X, X >= 0 and x + 46 >= X) |- fact_136'}
      - {name: s551, rule: resolution, valid: 'fact_136 |- ite(X > 0, X >= 1 and x + 47 >= X, X >= 0 and x + 46 >= X)'}
      - {name: s552, rule: wp-if, uses: [s548, s549, s550, s551], wp: 'wp[code_2](X >= 0 and x + 46 >= X) = fact_136'}
      - {name: s553, rule: wp-if, uses: [s547, s552], wp: 'wp[code_3](X >= 0 and x + 46 >= X) = fact_138'}
      - {name: s554, rule: WP, uses: [s553], PHL_d: '{ fact_138 } code_3 { X >= 0 and x + 46 >= X }'}
      - {name: s555, rule: PAS, PHL_d: '{ fact_140 } code_1 { fact_141 }'}
      - {name: s556, rule: arithmetic, with: ['1', '1'], valid: 'x + 47 >= X |- x + 48 >= X'}
      - {name: s557, rule: resolution, uses: [s544, s556, s4], valid: 'X >= 0 and x + 46 >= X |- fact_140'}
      - {name: s558, rule: CONS, uses: [s555, s557], PHL_d: '{ X >= 0 and x + 46 >= X } code_1 { fact_141 }'}
      - {name: s559, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 47 >= X) = X >= -1 and x + 46 >= X'}
      - {name: s560, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 47 >= X) = X >= 1 and x + 48 >= X'}
      - {name: s561, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 47 >= X) = X >= 0 and x + 47 >= X'}
      - {name: s562, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 48 >= X, X >= 0 and x + 47 >= X) |- fact_139'}
      - {name: s563, rule: resolution, valid: 'fact_139 |- ite(X > 0, X >= 1 and x + 48 >= X, X >= 0 and x + 47 >= X)'}
      - {name: s564, rule: wp-if, uses: [s560, s561, s562, s563], wp: 'wp[code_2](X >= 0 and x + 47 >= X) = fact_139'}
      - {name: s565, rule: wp-if, uses: [s559, s564], wp: 'wp[code_3](X >= 0 and x + 47 >= X) = fact_141'}
      - {name: s566, rule: WP, uses: [s565], PHL_d: '{ fact_141 } code_3 { X >= 0 and x + 47 >= X }'}
      - {name: s567, rule: PAS, PHL_d: '{ fact_143 } code_1 { fact_144 }'}
      - {name: s568, rule: arithmetic, with: ['1', '1'], valid: 'x + 48 >= X |- x + 49 >= X'}
      - {name: s569, rule: resolution, uses: [s556, s568, s4], valid: 'X >= 0 and x + 47 >= X |- fact_143'}
      - {name: s570, rule: CONS, uses: [s567, s569], PHL_d: '{ X >= 0 and x + 47 >= X } code_1 { fact_144 }'}
      - {name: s571, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 48 >= X) = X >= -1 and x + 47 >= X'}
      - {name: s572, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 48 >= X) = X >= 1 and x + 49 >= X'}
      - {name: s573, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 48 >= X) = X >= 0 and x + 48 >= X'}
      - {name: s574, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 49 >= X, X >= 0 and x + 48 >= X) |- fact_142'}
      - {name: s575, rule: resolution, valid: 'fact_142 |- ite(X > 0, X >= 1 and x + 49 >= X, X >= 0 and x + 48 >= X)'}
      - {name: s576, rule: wp-if, uses: [s572, s573, s574, s575], wp: 'wp[code_2](X >= 0 and x + 48 >= X) = fact_142'}
      - {name: s577, rule: wp-if, uses: [s571, s576], wp: 'wp[code_3](X >= 0 and x + 48 >= X) = fact_144'}
      - {name: s578, rule: WP, uses: [s577], PHL_d: '{ fact_144 } code_3 { X >= 0 and x + 48 >= X }'}
      - {name: s579, rule: PAS, PHL_d: '{ fact_146 } code_1 { fact_147 }'}
      - {name: s580, rule: arithmetic, with: ['1', '1'], valid: 'x + 49 >= X |- x + 50 >= X'}
      - {name: s581, rule: resolution, uses: [s568, s580, s4], valid: 'X >= 0 and x + 48 >= X |- fact_146'}
      - {name: s582, rule: CONS, uses: [s579, s581], PHL_d: '{ X >= 0 and x + 48 >= X } code_1 { fact_147 }'}
      - {name: s583, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 49 >= X) = X >= -1 and x + 48 >= X'}
      - {name: s584, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 49 >= X) = X >= 1 and x + 50 >= X'}
      - {name: s585, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 49 >= X) = X >= 0 and x + 49 >= X'}
      - {name: s586, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 50 >= X, X >= 0 and x + 49 >= X) |- fact_145'}
      - {name: s587, rule: resolution, valid: 'fact_145 |- ite(X > 0, X >= 1 and x + 50 >= X, X >= 0 and x + 49 >= X)'}
      - {name: s588, rule: wp-if, uses: [s584, s585, s586, s587], wp: 'wp[code_2](X >= 0 and x + 49 >= X) = fact_145'}
      - {name: s589, rule: wp-if, uses: [s583, s588], wp: 'wp[code_3](X >= 0 and x + 49 >= X) = fact_147'}
      - {name: s590, rule: WP, uses: [s589], PHL_d: '{ fact_147 } code_3 { X >= 0 and x + 49 >= X }'}
      - {name: s591, rule: PAS, PHL_d: '{ fact_149 } code_1 { fact_150 }'}
      - {name: s592, rule: arithmetic, with: ['1', '1'], valid: 'x + 50 >= X |- x + 51 >= X'}
      - {name: s593, rule: resolution, uses: [s580, s592, s4], valid: 'X >= 0 and x + 49 >= X |- fact_149'}
      - {name: s594, rule: CONS, uses: [s591, s593], PHL_d: '{ X >= 0 and x + 49 >= X } code_1 { fact_150 }'}
      - {name: s595, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 50 >= X) = X >= -1 and x + 49 >= X'}
      - {name: s596, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 50 >= X) = X >= 1 and x + 51 >= X'}
      - {name: s597, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 50 >= X) = X >= 0 and x + 50 >= X'}
      - {name: s598, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 51 >= X, X >= 0 and x + 50 >= X) |- fact_148'}
      - {name: s599, rule: resolution, valid: 'fact_148 |- ite(X > 0, X >= 1 and x + 51 >= X, X >= 0 and x + 50 >= X)'}
      - {name: s600, rule: wp-if, uses: [s596, s597, s598, s599], wp: 'wp[code_2](X >= 0 and x + 50 >= X) = fact_148'}
      - {name: s601, rule: wp-if, uses: [s595, s600], wp: 'wp[code_3](X >= 0 and x + 50 >= X) = fact_150'}
      - {name: s602, rule: WP, uses: [s601], PHL_d: '{ fact_150 } code_3 { X >= 0 and x + 50 >= X }'}
      - {name: s603, rule: PAS, PHL_d: '{ fact_152 } code_1 { fact_153 }'}
      - {name: s604, rule: arithmetic, with: ['1', '1'], valid: 'x + 51 >= X |- x + 52 >= X'}
      - {name: s605, rule: resolution, uses: [s592, s604, s4], valid: 'X >= 0 and x + 50 >= X |- fact_152'}
      - {name: s606, rule: CONS, uses: [s603, s605], PHL_d: '{ X >= 0 and x + 50 >= X } code_1 { fact_153 }'}
      - {name: s607, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 51 >= X) = X >= -1 and x + 50 >= X'}
      - {name: s608, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 51 >= X) = X >= 1 and x + 52 >= X'}
      - {name: s609, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 51 >= X) = X >= 0 and x + 51 >= X'}
      - {name: s610, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 52 >= X, X >= 0 and x + 51 >= X) |- fact_151'}
      - {name: s611, rule: resolution, valid: 'fact_151 |- ite(X > 0, X >= 1 and x + 52 >= X, X >= 0 and x + 51 >= X)'}
      - {name: s612, rule: wp-if, uses: [s608, s609, s610, s611], wp: 'wp[code_2](X >= 0 and x + 51 >= X) = fact_151'}
      - {name: s613, rule: wp-if, uses: [s607, s612], wp: 'wp[code_3](X >= 0 and x + 51 >= X) = fact_153'}
      - {name: s614, rule: WP, uses: [s613], PHL_d: '{ fact_153 } code_3 { X >= 0 and x + 51 >= X }'}
      - {name: s615, rule: PAS, PHL_d: '{ fact_155 } code_1 { fact_156 }'}
      - {name: s616, rule: arithmetic, with: ['1', '1'], valid: 'x + 52 >= X |- x + 53 >= X'}
      - {name: s617, rule: resolution, uses: [s604, s616, s4], valid: 'X >= 0 and x + 51 >= X |- fact_155'}
      - {name: s618, rule: CONS, uses: [s615, s617], PHL_d: '{ X >= 0 and x + 51 >= X } code_1 { fact_156 }'}
      - {name: s619, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 52 >= X) = X >= -1 and x + 51 >= X'}
      - {name: s620, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 52 >= X) = X >= 1 and x + 53 >= X'}
      - {name: s621, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 52 >= X) = X >= 0 and x + 52 >= X'}
      - {name: s622, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 53 >= X, X >= 0 and x + 52 >= X) |- fact_154'}
      - {name: s623, rule: resolution, valid: 'fact_154 |- ite(X > 0, X >= 1 and x + 53 >= X, X >= 0 and x + 52 >= X)'}
      - {name: s624, rule: wp-if, uses: [s620, s621, s622, s623], wp: 'wp[code_2](X >= 0 and x + 52 >= X) = fact_154'}
      - {name: s625, rule: wp-if, uses: [s619, s624], wp: 'wp[code_3](X >= 0 and x + 52 >= X) = fact_156'}
      - {name: s626, rule: WP, uses: [s625], PHL_d: '{ fact_156 } code_3 { X >= 0 and x + 52 >= X }'}
      - {name: s627, rule: PAS, PHL_d: '{ fact_158 } code_1 { fact_159 }'}
      - {name: s628, rule: arithmetic, with: ['1', '1'], valid: 'x + 53 >= X |- x + 54 >= X'}
      - {name: s629, rule: resolution, uses: [s616, s628, s4], valid: 'X >= 0 and x + 52 >= X |- fact_158'}
      - {name: s630, rule: CONS, uses: [s627, s629], PHL_d: '{ X >= 0 and x + 52 >= X } code_1 { fact_159 }'}
      - {name: s631, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 53 >= X) = X >= -1 and x + 52 >= X'}
      - {name: s632, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 53 >= X) = X >= 1 and x + 54 >= X'}
      - {name: s633, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 53 >= X) = X >= 0 and x + 53 >= X'}
      - {name: s634, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 54 >= X, X >= 0 and x + 53 >= X) |- fact_157'}
      - {name: s635, rule: resolution, valid: 'fact_157 |- ite(X > 0, X >= 1 and x + 54 >= X, X >= 0 and x + 53 >= X)'}
      - {name: s636, rule: wp-if, uses: [s632, s633, s634, s635], wp: 'wp[code_2](X >= 0 and x + 53 >= X) = fact_157'}
      - {name: s637, rule: wp-if, uses: [s631, s636], wp: 'wp[code_3](X >= 0 and x + 53 >= X) = fact_159'}
      - {name: s638, rule: WP, uses: [s637], PHL_d: '{ fact_159 } code_3 { X >= 0 and x + 53 >= X }'}
      - {name: s639, rule: PAS, PHL_d: '{ fact_161 } code_1 { fact_162 }'}
      - {name: s640, rule: arithmetic, with: ['1', '1'], valid: 'x + 54 >= X |- x + 55 >= X'}
      - {name: s641, rule: resolution, uses: [s628, s640, s4], valid: 'X >= 0 and x + 53 >= X |- fact_161'}
      - {name: s642, rule: CONS, uses: [s639, s641], PHL_d: '{ X >= 0 and x + 53 >= X } code_1 { fact_162 }'}
      - {name: s643, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 54 >= X) = X >= -1 and x + 53 >= X'}
      - {name: s644, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 54 >= X) = X >= 1 and x + 55 >= X'}
      - {name: s645, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 54 >= X) = X >= 0 and x + 54 >= X'}
      - {name: s646, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 55 >= X, X >= 0 and x + 54 >= X) |- fact_160'}
      - {name: s647, rule: resolution, valid: 'fact_160 |- ite(X > 0, X >= 1 and x + 55 >= X, X >= 0 and x + 54 >= X)'}
      - {name: s648, rule: wp-if, uses: [s644, s645, s646, s647], wp: 'wp[code_2](X >= 0 and x + 54 >= X) = fact_160'}
      - {name: s649, rule: wp-if, uses: [s643, s648], wp: 'wp[code_3](X >= 0 and x + 54 >= X) = fact_162'}
      - {name: s650, rule: WP, uses: [s649], PHL_d: '{ fact_162 } code_3 { X >= 0 and x + 54 >= X }'}
      - {name: s651, rule: PAS, PHL_d: '{ fact_164 } code_1 { fact_165 }'}
      - {name: s652, rule: arithmetic, with: ['1', '1'], valid: 'x + 55 >= X |- x + 56 >= X'}
      - {name: s653, rule: resolution, uses: [s640, s652, s4], valid: 'X >= 0 and x + 54 >= X |- fact_164'}
      - {name: s654, rule: CONS, uses: [s651, s653], PHL_d: '{ X >= 0 and x + 54 >= X } code_1 { fact_165 }'}
      - {name: s655, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 55 >= X) = X >= -1 and x + 54 >= X'}
      - {name: s656, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 55 >= X) = X >= 1 and x + 56 >= X'}
      - {name: s657, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 55 >= X) = X >= 0 and x + 55 >= X'}
      - {name: s658, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 56 >= X, X >= 0 and x + 55 >= X) |- fact_163'}
      - {name: s659, rule: resolution, valid: 'fact_163 |- ite(X > 0, X >= 1 and x + 56 >= X, X >= 0 and x + 55 >= X)'}
      - {name: s660, rule: wp-if, uses: [s656, s657, s658, s659], wp: 'wp[code_2](X >= 0 and x + 55 >= X) = fact_163'}
      - {name: s661, rule: wp-if, uses: [s655, s660], wp: 'wp[code_3](X >= 0 and x + 55 >= X) = fact_165'}
      - {name: s662, rule: WP, uses: [s661], PHL_d: '{ fact_165 } code_3 { X >= 0 and x + 55 >= X }'}
      - {name: s663, rule: PAS, PHL_d: '{ fact_167 } code_1 { fact_168 }'}
      - {name: s664, rule: arithmetic, with: ['1', '1'], valid: 'x + 56 >= X |- x + 57 >= X'}
      - {name: s665, rule: resolution, uses: [s652, s664, s4], valid: 'X >= 0 and x + 55 >= X |- fact_167'}
      - {name: s666, rule: CONS, uses: [s663, s665], PHL_d: '{ X >= 0 and x + 55 >= X } code_1 { fact_168 }'}
      - {name: s667, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 56 >= X) = X >= -1 and x + 55 >= X'}
      - {name: s668, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 56 >= X) = X >= 1 and x + 57 >= X'}
      - {name: s669, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 56 >= X) = X >= 0 and x + 56 >= X'}
      - {name: s670, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 57 >= X, X >= 0 and x + 56 >= X) |- fact_166'}
      - {name: s671, rule: resolution, valid: 'fact_166 |- ite(X > 0, X >= 1 and x + 57 >= X, X >= 0 and x + 56 >= X)'}
      - {name: s672, rule: wp-if, uses: [s668, s669, s670, s671], wp: 'wp[code_2](X >= 0 and x + 56 >= X) = fact_166'}
      - {name: s673, rule: wp-if, uses: [s667, s672], wp: 'wp[code_3](X >= 0 and x + 56 >= X) = fact_168'}
      - {name: s674, rule: WP, uses: [s673], PHL_d: '{ fact_168 } code_3 { X >= 0 and x + 56 >= X }'}
      - {name: s675, rule: PAS, PHL_d: '{ fact_170 } code_1 { fact_171 }'}
      - {name: s676, rule: arithmetic, with: ['1', '1'], valid: 'x + 57 >= X |- x + 58 >= X'}
      - {name: s677, rule: resolution, uses: [s664, s676, s4], valid: 'X >= 0 and x + 56 >= X |- fact_170'}
      - {name: s678, rule: CONS, uses: [s675, s677], PHL_d: '{ X >= 0 and x + 56 >= X } code_1 { fact_171 }'}
      - {name: s679, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 57 >= X) = X >= -1 and x + 56 >= X'}
      - {name: s680, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 57 >= X) = X >= 1 and x + 58 >= X'}
      - {name: s681, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 57 >= X) = X >= 0 and x + 57 >= X'}
      - {name: s682, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 58 >= X, X >= 0 and x + 57 >= X) |- fact_169'}
      - {name: s683, rule: resolution, valid: 'fact_169 |- ite(X > 0, X >= 1 and x + 58 >= X, X >= 0 and x + 57 >= X)'}
      - {name: s684, rule: wp-if, uses: [s680, s681, s682, s683], wp: 'wp[code_2](X >= 0 and x + 57 >= X) = fact_169'}
      - {name: s685, rule: wp-if, uses: [s679, s684], wp: 'wp[code_3](X >= 0 and x + 57 >= X) = fact_171'}
      - {name: s686, rule: WP, uses: [s685], PHL_d: '{ fact_171 } code_3 { X >= 0 and x + 57 >= X }'}
      - {name: s687, rule: PAS, PHL_d: '{ fact_173 } code_1 { fact_174 }'}
      - {name: s688, rule: arithmetic, with: ['1', '1'], valid: 'x + 58 >= X |- x + 59 >= X'}
      - {name: s689, rule: resolution, uses: [s676, s688, s4], valid: 'X >= 0 and x + 57 >= X |- fact_173'}
      - {name: s690, rule: CONS, uses: [s687, s689], PHL_d: '{ X >= 0 and x + 57 >= X } code_1 { fact_174 }'}
      - {name: s691, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 58 >= X) = X >= -1 and x + 57 >= X'}
      - {name: s692, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 58 >= X) = X >= 1 and x + 59 >= X'}
      - {name: s693, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 58 >= X) = X >= 0 and x + 58 >= X'}
      - {name: s694, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 59 >= X, X >= 0 and x + 58 >= X) |- fact_172'}
      - {name: s695, rule: resolution, valid: 'fact_172 |- ite(X > 0, X >= 1 and x + 59 >= X, X >= 0 and x + 58 >= X)'}
      - {name: s696, rule: wp-if, uses: [s692, s693, s694, s695], wp: 'wp[code_2](X >= 0 and x + 58 >= X) = fact_172'}
      - {name: s697, rule: wp-if, uses: [s691, s696], wp: 'wp[code_3](X >= 0 and x + 58 >= X) = fact_174'}
      - {name: s698, rule: WP, uses: [s697], PHL_d: '{ fact_174 } code_3 { X >= 0 and x + 58 >= X }'}
      - {name: s699, rule: PAS, PHL_d: '{ fact_176 } code_1 { fact_177 }'}
      - {name: s700, rule: arithmetic, with: ['1', '1'], valid: 'x + 59 >= X |- x + 60 >= X'}
      - {name: s701, rule: resolution, uses: [s688, s700, s4], valid: 'X >= 0 and x + 58 >= X |- fact_176'}
      - {name: s702, rule: CONS, uses: [s699, s701], PHL_d: '{ X >= 0 and x + 58 >= X } code_1 { fact_177 }'}
      - {name: s703, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 59 >= X) = X >= -1 and x + 58 >= X'}
      - {name: s704, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 59 >= X) = X >= 1 and x + 60 >= X'}
      - {name: s705, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 59 >= X) = X >= 0 and x + 59 >= X'}
      - {name: s706, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 60 >= X, X >= 0 and x + 59 >= X) |- fact_175'}
      - {name: s707, rule: resolution, valid: 'fact_175 |- ite(X > 0, X >= 1 and x + 60 >= X, X >= 0 and x + 59 >= X)'}
      - {name: s708, rule: wp-if, uses: [s704, s705, s706, s707], wp: 'wp[code_2](X >= 0 and x + 59 >= X) = fact_175'}
      - {name: s709, rule: wp-if, uses: [s703, s708], wp: 'wp[code_3](X >= 0 and x + 59 >= X) = fact_177'}
      - {name: s710, rule: WP, uses: [s709], PHL_d: '{ fact_177 } code_3 { X >= 0 and x + 59 >= X }'}
      - {name: s711, rule: PAS, PHL_d: '{ fact_179 } code_1 { fact_180 }'}
      - {name: s712, rule: arithmetic, with: ['1', '1'], valid: 'x + 60 >= X |- x + 61 >= X'}
      - {name: s713, rule: resolution, uses: [s700, s712, s4], valid: 'X >= 0 and x + 59 >= X |- fact_179'}
      - {name: s714, rule: CONS, uses: [s711, s713], PHL_d: '{ X >= 0 and x + 59 >= X } code_1 { fact_180 }'}
      - {name: s715, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 60 >= X) = X >= -1 and x + 59 >= X'}
      - {name: s716, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 60 >= X) = X >= 1 and x + 61 >= X'}
      - {name: s717, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 60 >= X) = X >= 0 and x + 60 >= X'}
      - {name: s718, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 61 >= X, X >= 0 and x + 60 >= X) |- fact_178'}
      - {name: s719, rule: resolution, valid: 'fact_178 |- ite(X > 0, X >= 1 and x + 61 >= X, X >= 0 and x + 60 >= X)'}
      - {name: s720, rule: wp-if, uses: [s716, s717, s718, s719], wp: 'wp[code_2](X >= 0 and x + 60 >= X) = fact_178'}
      - {name: s721, rule: wp-if, uses: [s715, s720], wp: 'wp[code_3](X >= 0 and x + 60 >= X) = fact_180'}
      - {name: s722, rule: WP, uses: [s721], PHL_d: '{ fact_180 } code_3 { X >= 0 and x + 60 >= X }'}
      - {name: s723, rule: PAS, PHL_d: '{ fact_182 } code_1 { fact_183 }'}
      - {name: s724, rule: arithmetic, with: ['1', '1'], valid: 'x + 61 >= X |- x + 62 >= X'}
      - {name: s725, rule: resolution, uses: [s712, s724, s4], valid: 'X >= 0 and x + 60 >= X |- fact_182'}
      - {name: s726, rule: CONS, uses: [s723, s725], PHL_d: '{ X >= 0 and x + 60 >= X } code_1 { fact_183 }'}
      - {name: s727, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 61 >= X) = X >= -1 and x + 60 >= X'}
      - {name: s728, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 61 >= X) = X >= 1 and x + 62 >= X'}
      - {name: s729, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 61 >= X) = X >= 0 and x + 61 >= X'}
      - {name: s730, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 62 >= X, X >= 0 and x + 61 >= X) |- fact_181'}
      - {name: s731, rule: resolution, valid: 'fact_181 |- ite(X > 0, X >= 1 and x + 62 >= X, X >= 0 and x + 61 >= X)'}
      - {name: s732, rule: wp-if, uses: [s728, s729, s730, s731], wp: 'wp[code_2](X >= 0 and x + 61 >= X) = fact_181'}
      - {name: s733, rule: wp-if, uses: [s727, s732], wp: 'wp[code_3](X >= 0 and x + 61 >= X) = fact_183'}
      - {name: s734, rule: WP, uses: [s733], PHL_d: '{ fact_183 } code_3 { X >= 0 and x + 61 >= X }'}
      - {name: s735, rule: PAS, PHL_d: '{ fact_185 } code_1 { fact_186 }'}
      - {name: s736, rule: arithmetic, with: ['1', '1'], valid: 'x + 62 >= X |- x + 63 >= X'}
      - {name: s737, rule: resolution, uses: [s724, s736, s4], valid: 'X >= 0 and x + 61 >= X |- fact_185'}
      - {name: s738, rule: CONS, uses: [s735, s737], PHL_d: '{ X >= 0 and x + 61 >= X } code_1 { fact_186 }'}
      - {name: s739, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 62 >= X) = X >= -1 and x + 61 >= X'}
      - {name: s740, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 62 >= X) = X >= 1 and x + 63 >= X'}
      - {name: s741, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 62 >= X) = X >= 0 and x + 62 >= X'}
      - {name: s742, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 63 >= X, X >= 0 and x + 62 >= X) |- fact_184'}
      - {name: s743, rule: resolution, valid: 'fact_184 |- ite(X > 0, X >= 1 and x + 63 >= X, X >= 0 and x + 62 >= X)'}
      - {name: s744, rule: wp-if, uses: [s740, s741, s742, s743], wp: 'wp[code_2](X >= 0 and x + 62 >= X) = fact_184'}
      - {name: s745, rule: wp-if, uses: [s739, s744], wp: 'wp[code_3](X >= 0 and x + 62 >= X) = fact_186'}
      - {name: s746, rule: WP, uses: [s745], PHL_d: '{ fact_186 } code_3 { X >= 0 and x + 62 >= X }'}
      - {name: s747, rule: PAS, PHL_d: '{ fact_188 } code_1 { fact_189 }'}
      - {name: s748, rule: arithmetic, with: ['1', '1'], valid: 'x + 63 >= X |- x + 64 >= X'}
      - {name: s749, rule: resolution, uses: [s736, s748, s4], valid: 'X >= 0 and x + 62 >= X |- fact_188'}
      - {name: s750, rule: CONS, uses: [s747, s749], PHL_d: '{ X >= 0 and x + 62 >= X } code_1 { fact_189 }'}
      - {name: s751, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 63 >= X) = X >= -1 and x + 62 >= X'}
      - {name: s752, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 63 >= X) = X >= 1 and x + 64 >= X'}
      - {name: s753, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 63 >= X) = X >= 0 and x + 63 >= X'}
      - {name: s754, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 64 >= X, X >= 0 and x + 63 >= X) |- fact_187'}
      - {name: s755, rule: resolution, valid: 'fact_187 |- ite(X > 0, X >= 1 and x + 64 >= X, X >= 0 and x + 63 >= X)'}
      - {name: s756, rule: wp-if, uses: [s752, s753, s754, s755], wp: 'wp[code_2](X >= 0 and x + 63 >= X) = fact_187'}
      - {name: s757, rule: wp-if, uses: [s751, s756], wp: 'wp[code_3](X >= 0 and x + 63 >= X) = fact_189'}
      - {name: s758, rule: WP, uses: [s757], PHL_d: '{ fact_189 } code_3 { X >= 0 and x + 63 >= X }'}
      - {name: s759, rule: PAS, PHL_d: '{ fact_191 } code_1 { fact_192 }'}
      - {name: s760, rule: arithmetic, with: ['1', '1'], valid: 'x + 64 >= X |- x + 65 >= X'}
      - {name: s761, rule: resolution, uses: [s748, s760, s4], valid: 'X >= 0 and x + 63 >= X |- fact_191'}
      - {name: s762, rule: CONS, uses: [s759, s761], PHL_d: '{ X >= 0 and x + 63 >= X } code_1 { fact_192 }'}
      - {name: s763, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 64 >= X) = X >= -1 and x + 63 >= X'}
      - {name: s764, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 64 >= X) = X >= 1 and x + 65 >= X'}
      - {name: s765, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 64 >= X) = X >= 0 and x + 64 >= X'}
      - {name: s766, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 65 >= X, X >= 0 and x + 64 >= X) |- fact_190'}
      - {name: s767, rule: resolution, valid: 'fact_190 |- ite(X > 0, X >= 1 and x + 65 >= X, X >= 0 and x + 64 >= X)'}
      - {name: s768, rule: wp-if, uses: [s764, s765, s766, s767], wp: 'wp[code_2](X >= 0 and x + 64 >= X) = fact_190'}
      - {name: s769, rule: wp-if, uses: [s763, s768], wp: 'wp[code_3](X >= 0 and x + 64 >= X) = fact_192'}
      - {name: s770, rule: WP, uses: [s769], PHL_d: '{ fact_192 } code_3 { X >= 0 and x + 64 >= X }'}
      - {name: s771, rule: PAS, PHL_d: '{ fact_194 } code_1 { fact_195 }'}
      - {name: s772, rule: arithmetic, with: ['1', '1'], valid: 'x + 65 >= X |- x + 66 >= X'}
      - {name: s773, rule: resolution, uses: [s760, s772, s4], valid: 'X >= 0 and x + 64 >= X |- fact_194'}
      - {name: s774, rule: CONS, uses: [s771, s773], PHL_d: '{ X >= 0 and x + 64 >= X } code_1 { fact_195 }'}
      - {name: s775, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 65 >= X) = X >= -1 and x + 64 >= X'}
      - {name: s776, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 65 >= X) = X >= 1 and x + 66 >= X'}
      - {name: s777, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 65 >= X) = X >= 0 and x + 65 >= X'}
      - {name: s778, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 66 >= X, X >= 0 and x + 65 >= X) |- fact_193'}
      - {name: s779, rule: resolution, valid: 'fact_193 |- ite(X > 0, X >= 1 and x + 66 >= X, X >= 0 and x + 65 >= X)'}
      - {name: s780, rule: wp-if, uses: [s776, s777, s778, s779], wp: 'wp[code_2](X >= 0 and x + 65 >= X) = fact_193'}
      - {name: s781, rule: wp-if, uses: [s775, s780], wp: 'wp[code_3](X >= 0 and x + 65 >= X) = fact_195'}
      - {name: s782, rule: WP, uses: [s781], PHL_d: '{ fact_195 } code_3 { X >= 0 and x + 65 >= X }'}
      - {name: s783, rule: PAS, PHL_d: '{ fact_197 } code_1 { fact_198 }'}
      - {name: s784, rule: arithmetic, with: ['1', '1'], valid: 'x + 66 >= X |- x + 67 >= X'}
      - {name: s785, rule: resolution, uses: [s772, s784, s4], valid: 'X >= 0 and x + 65 >= X |- fact_197'}
      - {name: s786, rule: CONS, uses: [s783, s785], PHL_d: '{ X >= 0 and x + 65 >= X } code_1 { fact_198 }'}
      - {name: s787, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 66 >= X) = X >= -1 and x + 65 >= X'}
      - {name: s788, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 66 >= X) = X >= 1 and x + 67 >= X'}
      - {name: s789, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 66 >= X) = X >= 0 and x + 66 >= X'}
      - {name: s790, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 67 >= X, X >= 0 and x + 66 >= X) |- fact_196'}
      - {name: s791, rule: resolution, valid: 'fact_196 |- ite(X > 0, X >= 1 and x + 67 >= X, X >= 0 and x + 66 >= X)'}
      - {name: s792, rule: wp-if, uses: [s788, s789, s790, s791], wp: 'wp[code_2](X >= 0 and x + 66 >= X) = fact_196'}
      - {name: s793, rule: wp-if, uses: [s787, s792], wp: 'wp[code_3](X >= 0 and x + 66 >= X) = fact_198'}
      - {name: s794, rule: WP, uses: [s793], PHL_d: '{ fact_198 } code_3 { X >= 0 and x + 66 >= X }'}
      - {name: s795, rule: PAS, PHL_d: '{ fact_200 } code_1 { fact_201 }'}
      - {name: s796, rule: arithmetic, with: ['1', '1'], valid: 'x + 67 >= X |- x + 68 >= X'}
      - {name: s797, rule: resolution, uses: [s784, s796, s4], valid: 'X >= 0 and x + 66 >= X |- fact_200'}
      - {name: s798, rule: CONS, uses: [s795, s797], PHL_d: '{ X >= 0 and x + 66 >= X } code_1 { fact_201 }'}
      - {name: s799, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 67 >= X) = X >= -1 and x + 66 >= X'}
      - {name: s800, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 67 >= X) = X >= 1 and x + 68 >= X'}
      - {name: s801, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 67 >= X) = X >= 0 and x + 67 >= X'}
      - {name: s802, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 68 >= X, X >= 0 and x + 67 >= X) |- fact_199'}
      - {name: s803, rule: resolution, valid: 'fact_199 |- ite(X > 0, X >= 1 and x + 68 >= X, X >= 0 and x + 67 >= X)'}
      - {name: s804, rule: wp-if, uses: [s800, s801, s802, s803], wp: 'wp[code_2](X >= 0 and x + 67 >= X) = fact_199'}
      - {name: s805, rule: wp-if, uses: [s799, s804], wp: 'wp[code_3](X >= 0 and x + 67 >= X) = fact_201'}
      - {name: s806, rule: WP, uses: [s805], PHL_d: '{ fact_201 } code_3 { X >= 0 and x + 67 >= X }'}
      - {name: s807, rule: PAS, PHL_d: '{ fact_203 } code_1 { fact_204 }'}
      - {name: s808, rule: arithmetic, with: ['1', '1'], valid: 'x + 68 >= X |- x + 69 >= X'}
      - {name: s809, rule: resolution, uses: [s796, s808, s4], valid: 'X >= 0 and x + 67 >= X |- fact_203'}
      - {name: s810, rule: CONS, uses: [s807, s809], PHL_d: '{ X >= 0 and x + 67 >= X } code_1 { fact_204 }'}
      - {name: s811, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 68 >= X) = X >= -1 and x + 67 >= X'}
      - {name: s812, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 68 >= X) = X >= 1 and x + 69 >= X'}
      - {name: s813, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 68 >= X) = X >= 0 and x + 68 >= X'}
      - {name: s814, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 69 >= X, X >= 0 and x + 68 >= X) |- fact_202'}
      - {name: s815, rule: resolution, valid: 'fact_202 |- ite(X > 0, X >= 1 and x + 69 >= X, X >= 0 and x + 68 >= X)'}
      - {name: s816, rule: wp-if, uses: [s812, s813, s814, s815], wp: 'wp[code_2](X >= 0 and x + 68 >= X) = fact_202'}
      - {name: s817, rule: wp-if, uses: [s811, s816], wp: 'wp[code_3](X >= 0 and x + 68 >= X) = fact_204'}
      - {name: s818, rule: WP, uses: [s817], PHL_d: '{ fact_204 } code_3 { X >= 0 and x + 68 >= X }'}
      - {name: s819, rule: PAS, PHL_d: '{ fact_206 } code_1 { fact_207 }'}
      - {name: s820, rule: arithmetic, with: ['1', '1'], valid: 'x + 69 >= X |- x + 70 >= X'}
      - {name: s821, rule: resolution, uses: [s808, s820, s4], valid: 'X >= 0 and x + 68 >= X |- fact_206'}
      - {name: s822, rule: CONS, uses: [s819, s821], PHL_d: '{ X >= 0 and x + 68 >= X } code_1 { fact_207 }'}
      - {name: s823, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 69 >= X) = X >= -1 and x + 68 >= X'}
      - {name: s824, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 69 >= X) = X >= 1 and x + 70 >= X'}
      - {name: s825, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 69 >= X) = X >= 0 and x + 69 >= X'}
      - {name: s826, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 70 >= X, X >= 0 and x + 69 >= X) |- fact_205'}
      - {name: s827, rule: resolution, valid: 'fact_205 |- ite(X > 0, X >= 1 and x + 70 >= X, X >= 0 and x + 69 >= X)'}
      - {name: s828, rule: wp-if, uses: [s824, s825, s826, s827], wp: 'wp[code_2](X >= 0 and x + 69 >= X) = fact_205'}
      - {name: s829, rule: wp-if, uses: [s823, s828], wp: 'wp[code_3](X >= 0 and x + 69 >= X) = fact_207'}
      - {name: s830, rule: WP, uses: [s829], PHL_d: '{ fact_207 } code_3 { X >= 0 and x + 69 >= X }'}
      - {name: s831, rule: PAS, PHL_d: '{ fact_209 } code_1 { fact_210 }'}
      - {name: s832, rule: arithmetic, with: ['1', '1'], valid: 'x + 70 >= X |- x + 71 >= X'}
      - {name: s833, rule: resolution, uses: [s820, s832, s4], valid: 'X >= 0 and x + 69 >= X |- fact_209'}
      - {name: s834, rule: CONS, uses: [s831, s833], PHL_d: '{ X >= 0 and x + 69 >= X } code_1 { fact_210 }'}
      - {name: s835, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 70 >= X) = X >= -1 and x + 69 >= X'}
      - {name: s836, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 70 >= X) = X >= 1 and x + 71 >= X'}
      - {name: s837, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 70 >= X) = X >= 0 and x + 70 >= X'}
      - {name: s838, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 71 >= X, X >= 0 and x + 70 >= X) |- fact_208'}
      - {name: s839, rule: resolution, valid: 'fact_208 |- ite(X > 0, X >= 1 and x + 71 >= X, X >= 0 and x + 70 >= X)'}
      - {name: s840, rule: wp-if, uses: [s836, s837, s838, s839], wp: 'wp[code_2](X >= 0 and x + 70 >= X) = fact_208'}
      - {name: s841, rule: wp-if, uses: [s835, s840], wp: 'wp[code_3](X >= 0 and x + 70 >= X) = fact_210'}
      - {name: s842, rule: WP, uses: [s841], PHL_d: '{ fact_210 } code_3 { X >= 0 and x + 70 >= X }'}
      - {name: s843, rule: PAS, PHL_d: '{ fact_212 } code_1 { fact_213 }'}
      - {name: s844, rule: arithmetic, with: ['1', '1'], valid: 'x + 71 >= X |- x + 72 >= X'}
      - {name: s845, rule: resolution, uses: [s832, s844, s4], valid: 'X >= 0 and x + 70 >= X |- fact_212'}
      - {name: s846, rule: CONS, uses: [s843, s845], PHL_d: '{ X >= 0 and x + 70 >= X } code_1 { fact_213 }'}
      - {name: s847, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 71 >= X) = X >= -1 and x + 70 >= X'}
      - {name: s848, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 71 >= X) = X >= 1 and x + 72 >= X'}
      - {name: s849, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 71 >= X) = X >= 0 and x + 71 >= X'}
      - {name: s850, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 72 >= X, X >= 0 and x + 71 >= X) |- fact_211'}
      - {name: s851, rule: resolution, valid: 'fact_211 |- ite(X > 0, X >= 1 and x + 72 >= X, X >= 0 and x + 71 >= X)'}
      - {name: s852, rule: wp-if, uses: [s848, s849, s850, s851], wp: 'wp[code_2](X >= 0 and x + 71 >= X) = fact_211'}
      - {name: s853, rule: wp-if, uses: [s847, s852], wp: 'wp[code_3](X >= 0 and x + 71 >= X) = fact_213'}
      - {name: s854, rule: WP, uses: [s853], PHL_d: '{ fact_213 } code_3 { X >= 0 and x + 71 >= X }'}
      - {name: s855, rule: PAS, PHL_d: '{ fact_215 } code_1 { fact_216 }'}
      - {name: s856, rule: arithmetic, with: ['1', '1'], valid: 'x + 72 >= X |- x + 73 >= X'}
      - {name: s857, rule: resolution, uses: [s844, s856, s4], valid: 'X >= 0 and x + 71 >= X |- fact_215'}
      - {name: s858, rule: CONS, uses: [s855, s857], PHL_d: '{ X >= 0 and x + 71 >= X } code_1 { fact_216 }'}
      - {name: s859, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 72 >= X) = X >= -1 and x + 71 >= X'}
      - {name: s860, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 72 >= X) = X >= 1 and x + 73 >= X'}
      - {name: s861, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 72 >= X) = X >= 0 and x + 72 >= X'}
      - {name: s862, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 73 >= X, X >= 0 and x + 72 >= X) |- fact_214'}
      - {name: s863, rule: resolution, valid: 'fact_214 |- ite(X > 0, X >= 1 and x + 73 >= X, X >= 0 and x + 72 >= X)'}
      - {name: s864, rule: wp-if, uses: [s860, s861, s862, s863], wp: 'wp[code_2](X >= 0 and x + 72 >= X) = fact_214'}
      - {name: s865, rule: wp-if, uses: [s859, s864], wp: 'wp[code_3](X >= 0 and x + 72 >= X) = fact_216'}
      - {name: s866, rule: WP, uses: [s865], PHL_d: '{ fact_216 } code_3 { X >= 0 and x + 72 >= X }'}
      - {name: s867, rule: PAS, PHL_d: '{ fact_218 } code_1 { fact_219 }'}
      - {name: s868, rule: arithmetic, with: ['1', '1'], valid: 'x + 73 >= X |- x + 74 >= X'}
      - {name: s869, rule: resolution, uses: [s856, s868, s4], valid: 'X >= 0 and x + 72 >= X |- fact_218'}
      - {name: s870, rule: CONS, uses: [s867, s869], PHL_d: '{ X >= 0 and x + 72 >= X } code_1 { fact_219 }'}
      - {name: s871, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 73 >= X) = X >= -1 and x + 72 >= X'}
      - {name: s872, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 73 >= X) = X >= 1 and x + 74 >= X'}
      - {name: s873, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 73 >= X) = X >= 0 and x + 73 >= X'}
      - {name: s874, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 74 >= X, X >= 0 and x + 73 >= X) |- fact_217'}
      - {name: s875, rule: resolution, valid: 'fact_217 |- ite(X > 0, X >= 1 and x + 74 >= X, X >= 0 and x + 73 >= X)'}
      - {name: s876, rule: wp-if, uses: [s872, s873, s874, s875], wp: 'wp[code_2](X >= 0 and x + 73 >= X) = fact_217'}
      - {name: s877, rule: wp-if, uses: [s871, s876], wp: 'wp[code_3](X >= 0 and x + 73 >= X) = fact_219'}
      - {name: s878, rule: WP, uses: [s877], PHL_d: '{ fact_219 } code_3 { X >= 0 and x + 73 >= X }'}
      - {name: s879, rule: PAS, PHL_d: '{ fact_221 } code_1 { fact_222 }'}
      - {name: s880, rule: arithmetic, with: ['1', '1'], valid: 'x + 74 >= X |- x + 75 >= X'}
      - {name: s881, rule: resolution, uses: [s868, s880, s4], valid: 'X >= 0 and x + 73 >= X |- fact_221'}
      - {name: s882, rule: CONS, uses: [s879, s881], PHL_d: '{ X >= 0 and x + 73 >= X } code_1 { fact_222 }'}
      - {name: s883, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 74 >= X) = X >= -1 and x + 73 >= X'}
      - {name: s884, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 74 >= X) = X >= 1 and x + 75 >= X'}
      - {name: s885, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 74 >= X) = X >= 0 and x + 74 >= X'}
      - {name: s886, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 75 >= X, X >= 0 and x + 74 >= X) |- fact_220'}
      - {name: s887, rule: resolution, valid: 'fact_220 |- ite(X > 0, X >= 1 and x + 75 >= X, X >= 0 and x + 74 >= X)'}
      - {name: s888, rule: wp-if, uses: [s884, s885, s886, s887], wp: 'wp[code_2](X >= 0 and x + 74 >= X) = fact_220'}
      - {name: s889, rule: wp-if, uses: [s883, s888], wp: 'wp[code_3](X >= 0 and x + 74 >= X) = fact_222'}
      - {name: s890, rule: WP, uses: [s889], PHL_d: '{ fact_222 } code_3 { X >= 0 and x + 74 >= X }'}
      - {name: s891, rule: PAS, PHL_d: '{ fact_224 } code_1 { fact_225 }'}
      - {name: s892, rule: arithmetic, with: ['1', '1'], valid: 'x + 75 >= X |- x + 76 >= X'}
      - {name: s893, rule: resolution, uses: [s880, s892, s4], valid: 'X >= 0 and x + 74 >= X |- fact_224'}
      - {name: s894, rule: CONS, uses: [s891, s893], PHL_d: '{ X >= 0 and x + 74 >= X } code_1 { fact_225 }'}
      - {name: s895, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 75 >= X) = X >= -1 and x + 74 >= X'}
      - {name: s896, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 75 >= X) = X >= 1 and x + 76 >= X'}
      - {name: s897, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 75 >= X) = X >= 0 and x + 75 >= X'}
      - {name: s898, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 76 >= X, X >= 0 and x + 75 >= X) |- fact_223'}
      - {name: s899, rule: resolution, valid: 'fact_223 |- ite(X > 0, X >= 1 and x + 76 >= X, X >= 0 and x + 75 >= X)'}
      - {name: s900, rule: wp-if, uses: [s896, s897, s898, s899], wp: 'wp[code_2](X >= 0 and x + 75 >= X) = fact_223'}
      - {name: s901, rule: wp-if, uses: [s895, s900], wp: 'wp[code_3](X >= 0 and x + 75 >= X) = fact_225'}
      - {name: s902, rule: WP, uses: [s901], PHL_d: '{ fact_225 } code_3 { X >= 0 and x + 75 >= X }'}
      - {name: s903, rule: PAS, PHL_d: '{ fact_227 } code_1 { fact_228 }'}
      - {name: s904, rule: arithmetic, with: ['1', '1'], valid: 'x + 76 >= X |- x + 77 >= X'}
      - {name: s905, rule: resolution, uses: [s892, s904, s4], valid: 'X >= 0 and x + 75 >= X |- fact_227'}
      - {name: s906, rule: CONS, uses: [s903, s905], PHL_d: '{ X >= 0 and x + 75 >= X } code_1 { fact_228 }'}
      - {name: s907, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 76 >= X) = X >= -1 and x + 75 >= X'}
      - {name: s908, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 76 >= X) = X >= 1 and x + 77 >= X'}
      - {name: s909, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 76 >= X) = X >= 0 and x + 76 >= X'}
      - {name: s910, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 77 >= X, X >= 0 and x + 76 >= X) |- fact_226'}
      - {name: s911, rule: resolution, valid: 'fact_226 |- ite(X > 0, X >= 1 and x + 77 >= X, X >= 0 and x + 76 >= X)'}
      - {name: s912, rule: wp-if, uses: [s908, s909, s910, s911], wp: 'wp[code_2](X >= 0 and x + 76 >= X) = fact_226'}
      - {name: s913, rule: wp-if, uses: [s907, s912], wp: 'wp[code_3](X >= 0 and x + 76 >= X) = fact_228'}
      - {name: s914, rule: WP, uses: [s913], PHL_d: '{ fact_228 } code_3 { X >= 0 and x + 76 >= X }'}
      - {name: s915, rule: PAS, PHL_d: '{ fact_230 } code_1 { fact_231 }'}
      - {name: s916, rule: arithmetic, with: ['1', '1'], valid: 'x + 77 >= X |- x + 78 >= X'}
      - {name: s917, rule: resolution, uses: [s904, s916, s4], valid: 'X >= 0 and x + 76 >= X |- fact_230'}
      - {name: s918, rule: CONS, uses: [s915, s917], PHL_d: '{ X >= 0 and x + 76 >= X } code_1 { fact_231 }'}
      - {name: s919, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 77 >= X) = X >= -1 and x + 76 >= X'}
      - {name: s920, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 77 >= X) = X >= 1 and x + 78 >= X'}
      - {name: s921, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 77 >= X) = X >= 0 and x + 77 >= X'}
      - {name: s922, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 78 >= X, X >= 0 and x + 77 >= X) |- fact_229'}
      - {name: s923, rule: resolution, valid: 'fact_229 |- ite(X > 0, X >= 1 and x + 78 >= X, X >= 0 and x + 77 >= X)'}
      - {name: s924, rule: wp-if, uses: [s920, s921, s922, s923], wp: 'wp[code_2](X >= 0 and x + 77 >= X) = fact_229'}
      - {name: s925, rule: wp-if, uses: [s919, s924], wp: 'wp[code_3](X >= 0 and x + 77 >= X) = fact_231'}
      - {name: s926, rule: WP, uses: [s925], PHL_d: '{ fact_231 } code_3 { X >= 0 and x + 77 >= X }'}
      - {name: s927, rule: PAS, PHL_d: '{ fact_233 } code_1 { fact_234 }'}
      - {name: s928, rule: arithmetic, with: ['1', '1'], valid: 'x + 78 >= X |- x + 79 >= X'}
      - {name: s929, rule: resolution, uses: [s916, s928, s4], valid: 'X >= 0 and x + 77 >= X |- fact_233'}
      - {name: s930, rule: CONS, uses: [s927, s929], PHL_d: '{ X >= 0 and x + 77 >= X } code_1 { fact_234 }'}
      - {name: s931, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 78 >= X) = X >= -1 and x + 77 >= X'}
      - {name: s932, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 78 >= X) = X >= 1 and x + 79 >= X'}
      - {name: s933, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 78 >= X) = X >= 0 and x + 78 >= X'}
      - {name: s934, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 79 >= X, X >= 0 and x + 78 >= X) |- fact_232'}
      - {name: s935, rule: resolution, valid: 'fact_232 |- ite(X > 0, X >= 1 and x + 79 >= X, X >= 0 and x + 78 >= X)'}
      - {name: s936, rule: wp-if, uses: [s932, s933, s934, s935], wp: 'wp[code_2](X >= 0 and x + 78 >= X) = fact_232'}
      - {name: s937, rule: wp-if, uses: [s931, s936], wp: 'wp[code_3](X >= 0 and x + 78 >= X) = fact_234'}
      - {name: s938, rule: WP, uses: [s937], PHL_d: '{ fact_234 } code_3 { X >= 0 and x + 78 >= X }'}
      - {name: s939, rule: PAS, PHL_d: '{ fact_236 } code_1 { fact_237 }'}
      - {name: s940, rule: arithmetic, with: ['1', '1'], valid: 'x + 79 >= X |- x + 80 >= X'}
      - {name: s941, rule: resolution, uses: [s928, s940, s4], valid: 'X >= 0 and x + 78 >= X |- fact_236'}
      - {name: s942, rule: CONS, uses: [s939, s941], PHL_d: '{ X >= 0 and x + 78 >= X } code_1 { fact_237 }'}
      - {name: s943, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 79 >= X) = X >= -1 and x + 78 >= X'}
      - {name: s944, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 79 >= X) = X >= 1 and x + 80 >= X'}
      - {name: s945, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 79 >= X) = X >= 0 and x + 79 >= X'}
      - {name: s946, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 80 >= X, X >= 0 and x + 79 >= X) |- fact_235'}
      - {name: s947, rule: resolution, valid: 'fact_235 |- ite(X > 0, X >= 1 and x + 80 >= X, X >= 0 and x + 79 >= X)'}
      - {name: s948, rule: wp-if, uses: [s944, s945, s946, s947], wp: 'wp[code_2](X >= 0 and x + 79 >= X) = fact_235'}
      - {name: s949, rule: wp-if, uses: [s943, s948], wp: 'wp[code_3](X >= 0 and x + 79 >= X) = fact_237'}
      - {name: s950, rule: WP, uses: [s949], PHL_d: '{ fact_237 } code_3 { X >= 0 and x + 79 >= X }'}
      - {name: s951, rule: PAS, PHL_d: '{ fact_239 } code_1 { fact_240 }'}
      - {name: s952, rule: arithmetic, with: ['1', '1'], valid: 'x + 80 >= X |- x + 81 >= X'}
      - {name: s953, rule: resolution, uses: [s940, s952, s4], valid: 'X >= 0 and x + 79 >= X |- fact_239'}
      - {name: s954, rule: CONS, uses: [s951, s953], PHL_d: '{ X >= 0 and x + 79 >= X } code_1 { fact_240 }'}
      - {name: s955, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 80 >= X) = X >= -1 and x + 79 >= X'}
      - {name: s956, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 80 >= X) = X >= 1 and x + 81 >= X'}
      - {name: s957, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 80 >= X) = X >= 0 and x + 80 >= X'}
      - {name: s958, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 81 >= X, X >= 0 and x + 80 >= X) |- fact_238'}
      - {name: s959, rule: resolution, valid: 'fact_238 |- ite(X > 0, X >= 1 and x + 81 >= X, X >= 0 and x + 80 >= X)'}
      - {name: s960, rule: wp-if, uses: [s956, s957, s958, s959], wp: 'wp[code_2](X >= 0 and x + 80 >= X) = fact_238'}
      - {name: s961, rule: wp-if, uses: [s955, s960], wp: 'wp[code_3](X >= 0 and x + 80 >= X) = fact_240'}
      - {name: s962, rule: WP, uses: [s961], PHL_d: '{ fact_240 } code_3 { X >= 0 and x + 80 >= X }'}
      - {name: s963, rule: PAS, PHL_d: '{ fact_242 } code_1 { fact_243 }'}
      - {name: s964, rule: arithmetic, with: ['1', '1'], valid: 'x + 81 >= X |- x + 82 >= X'}
      - {name: s965, rule: resolution, uses: [s952, s964, s4], valid: 'X >= 0 and x + 80 >= X |- fact_242'}
      - {name: s966, rule: CONS, uses: [s963, s965], PHL_d: '{ X >= 0 and x + 80 >= X } code_1 { fact_243 }'}
      - {name: s967, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 81 >= X) = X >= -1 and x + 80 >= X'}
      - {name: s968, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 81 >= X) = X >= 1 and x + 82 >= X'}
      - {name: s969, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 81 >= X) = X >= 0 and x + 81 >= X'}
      - {name: s970, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 82 >= X, X >= 0 and x + 81 >= X) |- fact_241'}
      - {name: s971, rule: resolution, valid: 'fact_241 |- ite(X > 0, X >= 1 and x + 82 >= X, X >= 0 and x + 81 >= X)'}
      - {name: s972, rule: wp-if, uses: [s968, s969, s970, s971], wp: 'wp[code_2](X >= 0 and x + 81 >= X) = fact_241'}
      - {name: s973, rule: wp-if, uses: [s967, s972], wp: 'wp[code_3](X >= 0 and x + 81 >= X) = fact_243'}
      - {name: s974, rule: WP, uses: [s973], PHL_d: '{ fact_243 } code_3 { X >= 0 and x + 81 >= X }'}
      - {name: s975, rule: PAS, PHL_d: '{ fact_245 } code_1 { fact_246 }'}
      - {name: s976, rule: arithmetic, with: ['1', '1'], valid: 'x + 82 >= X |- x + 83 >= X'}
      - {name: s977, rule: resolution, uses: [s964, s976, s4], valid: 'X >= 0 and x + 81 >= X |- fact_245'}
      - {name: s978, rule: CONS, uses: [s975, s977], PHL_d: '{ X >= 0 and x + 81 >= X } code_1 { fact_246 }'}
      - {name: s979, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 82 >= X) = X >= -1 and x + 81 >= X'}
      - {name: s980, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 82 >= X) = X >= 1 and x + 83 >= X'}
      - {name: s981, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 82 >= X) = X >= 0 and x + 82 >= X'}
      - {name: s982, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 83 >= X, X >= 0 and x + 82 >= X) |- fact_244'}
      - {name: s983, rule: resolution, valid: 'fact_244 |- ite(X > 0, X >= 1 and x + 83 >= X, X >= 0 and x + 82 >= X)'}
      - {name: s984, rule: wp-if, uses: [s980, s981, s982, s983], wp: 'wp[code_2](X >= 0 and x + 82 >= X) = fact_244'}
      - {name: s985, rule: wp-if, uses: [s979, s984], wp: 'wp[code_3](X >= 0 and x + 82 >= X) = fact_246'}
      - {name: s986, rule: WP, uses: [s985], PHL_d: '{ fact_246 } code_3 { X >= 0 and x + 82 >= X }'}
      - {name: s987, rule: PAS, PHL_d: '{ fact_248 } code_1 { fact_249 }'}
      - {name: s988, rule: arithmetic, with: ['1', '1'], valid: 'x + 83 >= X |- x + 84 >= X'}
      - {name: s989, rule: resolution, uses: [s976, s988, s4], valid: 'X >= 0 and x + 82 >= X |- fact_248'}
      - {name: s990, rule: CONS, uses: [s987, s989], PHL_d: '{ X >= 0 and x + 82 >= X } code_1 { fact_249 }'}
      - {name: s991, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 83 >= X) = X >= -1 and x + 82 >= X'}
      - {name: s992, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 83 >= X) = X >= 1 and x + 84 >= X'}
      - {name: s993, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 83 >= X) = X >= 0 and x + 83 >= X'}
      - {name: s994, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 84 >= X, X >= 0 and x + 83 >= X) |- fact_247'}
      - {name: s995, rule: resolution, valid: 'fact_247 |- ite(X > 0, X >= 1 and x + 84 >= X, X >= 0 and x + 83 >= X)'}
      - {name: s996, rule: wp-if, uses: [s992, s993, s994, s995], wp: 'wp[code_2](X >= 0 and x + 83 >= X) = fact_247'}
      - {name: s997, rule: wp-if, uses: [s991, s996], wp: 'wp[code_3](X >= 0 and x + 83 >= X) = fact_249'}
      - {name: s998, rule: WP, uses: [s997], PHL_d: '{ fact_249 } code_3 { X >= 0 and x + 83 >= X }'}
      - {name: s999, rule: PAS, PHL_d: '{ fact_251 } code_1 { fact_252 }'}
      - {name: s1000, rule: arithmetic, with: ['1', '1'], valid: 'x + 84 >= X |- x + 85 >= X'}
      - {name: s1001, rule: resolution, uses: [s988, s1000, s4], valid: 'X >= 0 and x + 83 >= X |- fact_251'}
      - {name: s1002, rule: CONS, uses: [s999, s1001], PHL_d: '{ X >= 0 and x + 83 >= X } code_1 { fact_252 }'}
      - {name: s1003, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 84 >= X) = X >= -1 and x + 83 >= X'}
      - {name: s1004, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 84 >= X) = X >= 1 and x + 85 >= X'}
      - {name: s1005, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 84 >= X) = X >= 0 and x + 84 >= X'}
      - {name: s1006, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 85 >= X, X >= 0 and x + 84 >= X) |- fact_250'}
      - {name: s1007, rule: resolution, valid: 'fact_250 |- ite(X > 0, X >= 1 and x + 85 >= X, X >= 0 and x + 84 >= X)'}
      - {name: s1008, rule: wp-if, uses: [s1004, s1005, s1006, s1007], wp: 'wp[code_2](X >= 0 and x + 84 >= X) = fact_250'}
      - {name: s1009, rule: wp-if, uses: [s1003, s1008], wp: 'wp[code_3](X >= 0 and x + 84 >= X) = fact_252'}
      - {name: s1010, rule: WP, uses: [s1009], PHL_d: '{ fact_252 } code_3 { X >= 0 and x + 84 >= X }'}
      - {name: s1011, rule: PAS, PHL_d: '{ fact_254 } code_1 { fact_255 }'}
      - {name: s1012, rule: arithmetic, with: ['1', '1'], valid: 'x + 85 >= X |- x + 86 >= X'}
      - {name: s1013, rule: resolution, uses: [s1000, s1012, s4], valid: 'X >= 0 and x + 84 >= X |- fact_254'}
      - {name: s1014, rule: CONS, uses: [s1011, s1013], PHL_d: '{ X >= 0 and x + 84 >= X } code_1 { fact_255 }'}
      - {name: s1015, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 85 >= X) = X >= -1 and x + 84 >= X'}
      - {name: s1016, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 85 >= X) = X >= 1 and x + 86 >= X'}
      - {name: s1017, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 85 >= X) = X >= 0 and x + 85 >= X'}
      - {name: s1018, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 86 >= X, X >= 0 and x + 85 >= X) |- fact_253'}
      - {name: s1019, rule: resolution, valid: 'fact_253 |- ite(X > 0, X >= 1 and x + 86 >= X, X >= 0 and x + 85 >= X)'}
      - {name: s1020, rule: wp-if, uses: [s1016, s1017, s1018, s1019], wp: 'wp[code_2](X >= 0 and x + 85 >= X) = fact_253'}
      - {name: s1021, rule: wp-if, uses: [s1015, s1020], wp: 'wp[code_3](X >= 0 and x + 85 >= X) = fact_255'}
      - {name: s1022, rule: WP, uses: [s1021], PHL_d: '{ fact_255 } code_3 { X >= 0 and x + 85 >= X }'}
      - {name: s1023, rule: PAS, PHL_d: '{ fact_257 } code_1 { fact_258 }'}
      - {name: s1024, rule: arithmetic, with: ['1', '1'], valid: 'x + 86 >= X |- x + 87 >= X'}
      - {name: s1025, rule: resolution, uses: [s1012, s1024, s4], valid: 'X >= 0 and x + 85 >= X |- fact_257'}
      - {name: s1026, rule: CONS, uses: [s1023, s1025], PHL_d: '{ X >= 0 and x + 85 >= X } code_1 { fact_258 }'}
      - {name: s1027, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 86 >= X) = X >= -1 and x + 85 >= X'}
      - {name: s1028, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 86 >= X) = X >= 1 and x + 87 >= X'}
      - {name: s1029, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 86 >= X) = X >= 0 and x + 86 >= X'}
      - {name: s1030, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 87 >= X, X >= 0 and x + 86 >= X) |- fact_256'}
      - {name: s1031, rule: resolution, valid: 'fact_256 |- ite(X > 0, X >= 1 and x + 87 >= X, X >= 0 and x + 86 >= X)'}
      - {name: s1032, rule: wp-if, uses: [s1028, s1029, s1030, s1031], wp: 'wp[code_2](X >= 0 and x + 86 >= X) = fact_256'}
      - {name: s1033, rule: wp-if, uses: [s1027, s1032], wp: 'wp[code_3](X >= 0 and x + 86 >= X) = fact_258'}
      - {name: s1034, rule: WP, uses: [s1033], PHL_d: '{ fact_258 } code_3 { X >= 0 and x + 86 >= X }'}
      - {name: s1035, rule: PAS, PHL_d: '{ fact_260 } code_1 { fact_261 }'}
      - {name: s1036, rule: arithmetic, with: ['1', '1'], valid: 'x + 87 >= X |- x + 88 >= X'}
      - {name: s1037, rule: resolution, uses: [s1024, s1036, s4], valid: 'X >= 0 and x + 86 >= X |- fact_260'}
      - {name: s1038, rule: CONS, uses: [s1035, s1037], PHL_d: '{ X >= 0 and x + 86 >= X } code_1 { fact_261 }'}
      - {name: s1039, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 87 >= X) = X >= -1 and x + 86 >= X'}
      - {name: s1040, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 87 >= X) = X >= 1 and x + 88 >= X'}
      - {name: s1041, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 87 >= X) = X >= 0 and x + 87 >= X'}
      - {name: s1042, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 88 >= X, X >= 0 and x + 87 >= X) |- fact_259'}
      - {name: s1043, rule: resolution, valid: 'fact_259 |- ite(X > 0, X >= 1 and x + 88 >= X, X >= 0 and x + 87 >= X)'}
      - {name: s1044, rule: wp-if, uses: [s1040, s1041, s1042, s1043], wp: 'wp[code_2](X >= 0 and x + 87 >= X) = fact_259'}
      - {name: s1045, rule: wp-if, uses: [s1039, s1044], wp: 'wp[code_3](X >= 0 and x + 87 >= X) = fact_261'}
      - {name: s1046, rule: WP, uses: [s1045], PHL_d: '{ fact_261 } code_3 { X >= 0 and x + 87 >= X }'}
      - {name: s1047, rule: PAS, PHL_d: '{ fact_263 } code_1 { fact_264 }'}
      - {name: s1048, rule: arithmetic, with: ['1', '1'], valid: 'x + 88 >= X |- x + 89 >= X'}
      - {name: s1049, rule: resolution, uses: [s1036, s1048, s4], valid: 'X >= 0 and x + 87 >= X |- fact_263'}
      - {name: s1050, rule: CONS, uses: [s1047, s1049], PHL_d: '{ X >= 0 and x + 87 >= X } code_1 { fact_264 }'}
      - {name: s1051, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 88 >= X) = X >= -1 and x + 87 >= X'}
      - {name: s1052, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 88 >= X) = X >= 1 and x + 89 >= X'}
      - {name: s1053, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 88 >= X) = X >= 0 and x + 88 >= X'}
      - {name: s1054, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 89 >= X, X >= 0 and x + 88 >= X) |- fact_262'}
      - {name: s1055, rule: resolution, valid: 'fact_262 |- ite(X > 0, X >= 1 and x + 89 >= X, X >= 0 and x + 88 >= X)'}
      - {name: s1056, rule: wp-if, uses: [s1052, s1053, s1054, s1055], wp: 'wp[code_2](X >= 0 and x + 88 >= X) = fact_262'}
      - {name: s1057, rule: wp-if, uses: [s1051, s1056], wp: 'wp[code_3](X >= 0 and x + 88 >= X) = fact_264'}
      - {name: s1058, rule: WP, uses: [s1057], PHL_d: '{ fact_264 } code_3 { X >= 0 and x + 88 >= X }'}
      - {name: s1059, rule: PAS, PHL_d: '{ fact_266 } code_1 { fact_267 }'}
      - {name: s1060, rule: arithmetic, with: ['1', '1'], valid: 'x + 89 >= X |- x + 90 >= X'}
      - {name: s1061, rule: resolution, uses: [s1048, s1060, s4], valid: 'X >= 0 and x + 88 >= X |- fact_266'}
      - {name: s1062, rule: CONS, uses: [s1059, s1061], PHL_d: '{ X >= 0 and x + 88 >= X } code_1 { fact_267 }'}
      - {name: s1063, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 89 >= X) = X >= -1 and x + 88 >= X'}
      - {name: s1064, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 89 >= X) = X >= 1 and x + 90 >= X'}
      - {name: s1065, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 89 >= X) = X >= 0 and x + 89 >= X'}
      - {name: s1066, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 90 >= X, X >= 0 and x + 89 >= X) |- fact_265'}
      - {name: s1067, rule: resolution, valid: 'fact_265 |- ite(X > 0, X >= 1 and x + 90 >= X, X >= 0 and x + 89 >= X)'}
      - {name: s1068, rule: wp-if, uses: [s1064, s1065, s1066, s1067], wp: 'wp[code_2](X >= 0 and x + 89 >= X) = fact_265'}
      - {name: s1069, rule: wp-if, uses: [s1063, s1068], wp: 'wp[code_3](X >= 0 and x + 89 >= X) = fact_267'}
      - {name: s1070, rule: WP, uses: [s1069], PHL_d: '{ fact_267 } code_3 { X >= 0 and x + 89 >= X }'}
      - {name: s1071, rule: PAS, PHL_d: '{ fact_269 } code_1 { fact_270 }'}
      - {name: s1072, rule: arithmetic, with: ['1', '1'], valid: 'x + 90 >= X |- x + 91 >= X'}
      - {name: s1073, rule: resolution, uses: [s1060, s1072, s4], valid: 'X >= 0 and x + 89 >= X |- fact_269'}
      - {name: s1074, rule: CONS, uses: [s1071, s1073], PHL_d: '{ X >= 0 and x + 89 >= X } code_1 { fact_270 }'}
      - {name: s1075, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 90 >= X) = X >= -1 and x + 89 >= X'}
      - {name: s1076, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 90 >= X) = X >= 1 and x + 91 >= X'}
      - {name: s1077, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 90 >= X) = X >= 0 and x + 90 >= X'}
      - {name: s1078, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 91 >= X, X >= 0 and x + 90 >= X) |- fact_268'}
      - {name: s1079, rule: resolution, valid: 'fact_268 |- ite(X > 0, X >= 1 and x + 91 >= X, X >= 0 and x + 90 >= X)'}
      - {name: s1080, rule: wp-if, uses: [s1076, s1077, s1078, s1079], wp: 'wp[code_2](X >= 0 and x + 90 >= X) = fact_268'}
      - {name: s1081, rule: wp-if, uses: [s1075, s1080], wp: 'wp[code_3](X >= 0 and x + 90 >= X) = fact_270'}
      - {name: s1082, rule: WP, uses: [s1081], PHL_d: '{ fact_270 } code_3 { X >= 0 and x + 90 >= X }'}
      - {name: s1083, rule: PAS, PHL_d: '{ fact_272 } code_1 { fact_273 }'}
      - {name: s1084, rule: arithmetic, with: ['1', '1'], valid: 'x + 91 >= X |- x + 92 >= X'}
      - {name: s1085, rule: resolution, uses: [s1072, s1084, s4], valid: 'X >= 0 and x + 90 >= X |- fact_272'}
      - {name: s1086, rule: CONS, uses: [s1083, s1085], PHL_d: '{ X >= 0 and x + 90 >= X } code_1 { fact_273 }'}
      - {name: s1087, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 91 >= X) = X >= -1 and x + 90 >= X'}
      - {name: s1088, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 91 >= X) = X >= 1 and x + 92 >= X'}
      - {name: s1089, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 91 >= X) = X >= 0 and x + 91 >= X'}
      - {name: s1090, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 92 >= X, X >= 0 and x + 91 >= X) |- fact_271'}
      - {name: s1091, rule: resolution, valid: 'fact_271 |- ite(X > 0, X >= 1 and x + 92 >= X, X >= 0 and x + 91 >= X)'}
      - {name: s1092, rule: wp-if, uses: [s1088, s1089, s1090, s1091], wp: 'wp[code_2](X >= 0 and x + 91 >= X) = fact_271'}
      - {name: s1093, rule: wp-if, uses: [s1087, s1092], wp: 'wp[code_3](X >= 0 and x + 91 >= X) = fact_273'}
      - {name: s1094, rule: WP, uses: [s1093], PHL_d: '{ fact_273 } code_3 { X >= 0 and x + 91 >= X }'}
      - {name: s1095, rule: PAS, PHL_d: '{ fact_275 } code_1 { fact_276 }'}
      - {name: s1096, rule: arithmetic, with: ['1', '1'], valid: 'x + 92 >= X |- x + 93 >= X'}
      - {name: s1097, rule: resolution, uses: [s1084, s1096, s4], valid: 'X >= 0 and x + 91 >= X |- fact_275'}
      - {name: s1098, rule: CONS, uses: [s1095, s1097], PHL_d: '{ X >= 0 and x + 91 >= X } code_1 { fact_276 }'}
      - {name: s1099, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 92 >= X) = X >= -1 and x + 91 >= X'}
      - {name: s1100, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 92 >= X) = X >= 1 and x + 93 >= X'}
      - {name: s1101, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 92 >= X) = X >= 0 and x + 92 >= X'}
      - {name: s1102, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 93 >= X, X >= 0 and x + 92 >= X) |- fact_274'}
      - {name: s1103, rule: resolution, valid: 'fact_274 |- ite(X > 0, X >= 1 and x + 93 >= X, X >= 0 and x + 92 >= X)'}
      - {name: s1104, rule: wp-if, uses: [s1100, s1101, s1102, s1103], wp: 'wp[code_2](X >= 0 and x + 92 >= X) = fact_274'}
      - {name: s1105, rule: wp-if, uses: [s1099, s1104], wp: 'wp[code_3](X >= 0 and x + 92 >= X) = fact_276'}
      - {name: s1106, rule: WP, uses: [s1105], PHL_d: '{ fact_276 } code_3 { X >= 0 and x + 92 >= X }'}
      - {name: s1107, rule: PAS, PHL_d: '{ fact_278 } code_1 { fact_279 }'}
      - {name: s1108, rule: arithmetic, with: ['1', '1'], valid: 'x + 93 >= X |- x + 94 >= X'}
      - {name: s1109, rule: resolution, uses: [s1096, s1108, s4], valid: 'X >= 0 and x + 92 >= X |- fact_278'}
      - {name: s1110, rule: CONS, uses: [s1107, s1109], PHL_d: '{ X >= 0 and x + 92 >= X } code_1 { fact_279 }'}
      - {name: s1111, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 93 >= X) = X >= -1 and x + 92 >= X'}
      - {name: s1112, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 93 >= X) = X >= 1 and x + 94 >= X'}
      - {name: s1113, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 93 >= X) = X >= 0 and x + 93 >= X'}
      - {name: s1114, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 94 >= X, X >= 0 and x + 93 >= X) |- fact_277'}
      - {name: s1115, rule: resolution, valid: 'fact_277 |- ite(X > 0, X >= 1 and x + 94 >= X, X >= 0 and x + 93 >= X)'}
      - {name: s1116, rule: wp-if, uses: [s1112, s1113, s1114, s1115], wp: 'wp[code_2](X >= 0 and x + 93 >= X) = fact_277'}
      - {name: s1117, rule: wp-if, uses: [s1111, s1116], wp: 'wp[code_3](X >= 0 and x + 93 >= X) = fact_279'}
      - {name: s1118, rule: WP, uses: [s1117], PHL_d: '{ fact_279 } code_3 { X >= 0 and x + 93 >= X }'}
      - {name: s1119, rule: PAS, PHL_d: '{ fact_281 } code_1 { fact_282 }'}
      - {name: s1120, rule: arithmetic, with: ['1', '1'], valid: 'x + 94 >= X |- x + 95 >= X'}
      - {name: s1121, rule: resolution, uses: [s1108, s1120, s4], valid: 'X >= 0 and x + 93 >= X |- fact_281'}
      - {name: s1122, rule: CONS, uses: [s1119, s1121], PHL_d: '{ X >= 0 and x + 93 >= X } code_1 { fact_282 }'}
      - {name: s1123, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 94 >= X) = X >= -1 and x + 93 >= X'}
      - {name: s1124, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 94 >= X) = X >= 1 and x + 95 >= X'}
      - {name: s1125, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 94 >= X) = X >= 0 and x + 94 >= X'}
      - {name: s1126, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 95 >= X, X >= 0 and x + 94 >= X) |- fact_280'}
      - {name: s1127, rule: resolution, valid: 'fact_280 |- ite(X > 0, X >= 1 and x + 95 >= X, X >= 0 and x + 94 >= X)'}
      - {name: s1128, rule: wp-if, uses: [s1124, s1125, s1126, s1127], wp: 'wp[code_2](X >= 0 and x + 94 >= X) = fact_280'}
      - {name: s1129, rule: wp-if, uses: [s1123, s1128], wp: 'wp[code_3](X >= 0 and x + 94 >= X) = fact_282'}
      - {name: s1130, rule: WP, uses: [s1129], PHL_d: '{ fact_282 } code_3 { X >= 0 and x + 94 >= X }'}
      - {name: s1131, rule: PAS, PHL_d: '{ fact_284 } code_1 { fact_285 }'}
      - {name: s1132, rule: arithmetic, with: ['1', '1'], valid: 'x + 95 >= X |- x + 96 >= X'}
      - {name: s1133, rule: resolution, uses: [s1120, s1132, s4], valid: 'X >= 0 and x + 94 >= X |- fact_284'}
      - {name: s1134, rule: CONS, uses: [s1131, s1133], PHL_d: '{ X >= 0 and x + 94 >= X } code_1 { fact_285 }'}
      - {name: s1135, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 95 >= X) = X >= -1 and x + 94 >= X'}
      - {name: s1136, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 95 >= X) = X >= 1 and x + 96 >= X'}
      - {name: s1137, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 95 >= X) = X >= 0 and x + 95 >= X'}
      - {name: s1138, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 96 >= X, X >= 0 and x + 95 >= X) |- fact_283'}
      - {name: s1139, rule: resolution, valid: 'fact_283 |- ite(X > 0, X >= 1 and x + 96 >= X, X >= 0 and x + 95 >= X)'}
      - {name: s1140, rule: wp-if, uses: [s1136, s1137, s1138, s1139], wp: 'wp[code_2](X >= 0 and x + 95 >= X) = fact_283'}
      - {name: s1141, rule: wp-if, uses: [s1135, s1140], wp: 'wp[code_3](X >= 0 and x + 95 >= X) = fact_285'}
      - {name: s1142, rule: WP, uses: [s1141], PHL_d: '{ fact_285 } code_3 { X >= 0 and x + 95 >= X }'}
      - {name: s1143, rule: PAS, PHL_d: '{ fact_287 } code_1 { fact_288 }'}
      - {name: s1144, rule: arithmetic, with: ['1', '1'], valid: 'x + 96 >= X |- x + 97 >= X'}
      - {name: s1145, rule: resolution, uses: [s1132, s1144, s4], valid: 'X >= 0 and x + 95 >= X |- fact_287'}
      - {name: s1146, rule: CONS, uses: [s1143, s1145], PHL_d: '{ X >= 0 and x + 95 >= X } code_1 { fact_288 }'}
      - {name: s1147, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 96 >= X) = X >= -1 and x + 95 >= X'}
      - {name: s1148, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 96 >= X) = X >= 1 and x + 97 >= X'}
      - {name: s1149, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 96 >= X) = X >= 0 and x + 96 >= X'}
      - {name: s1150, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 97 >= X, X >= 0 and x + 96 >= X) |- fact_286'}
      - {name: s1151, rule: resolution, valid: 'fact_286 |- ite(X > 0, X >= 1 and x + 97 >= X, X >= 0 and x + 96 >= X)'}
      - {name: s1152, rule: wp-if, uses: [s1148, s1149, s1150, s1151], wp: 'wp[code_2](X >= 0 and x + 96 >= X) = fact_286'}
      - {name: s1153, rule: wp-if, uses: [s1147, s1152], wp: 'wp[code_3](X >= 0 and x + 96 >= X) = fact_288'}
      - {name: s1154, rule: WP, uses: [s1153], PHL_d: '{ fact_288 } code_3 { X >= 0 and x + 96 >= X }'}
      - {name: s1155, rule: PAS, PHL_d: '{ fact_290 } code_1 { fact_291 }'}
      - {name: s1156, rule: arithmetic, with: ['1', '1'], valid: 'x + 97 >= X |- x + 98 >= X'}
      - {name: s1157, rule: resolution, uses: [s1144, s1156, s4], valid: 'X >= 0 and x + 96 >= X |- fact_290'}
      - {name: s1158, rule: CONS, uses: [s1155, s1157], PHL_d: '{ X >= 0 and x + 96 >= X } code_1 { fact_291 }'}
      - {name: s1159, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 97 >= X) = X >= -1 and x + 96 >= X'}
      - {name: s1160, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 97 >= X) = X >= 1 and x + 98 >= X'}
      - {name: s1161, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 97 >= X) = X >= 0 and x + 97 >= X'}
      - {name: s1162, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 98 >= X, X >= 0 and x + 97 >= X) |- fact_289'}
      - {name: s1163, rule: resolution, valid: 'fact_289 |- ite(X > 0, X >= 1 and x + 98 >= X, X >= 0 and x + 97 >= X)'}
      - {name: s1164, rule: wp-if, uses: [s1160, s1161, s1162, s1163], wp: 'wp[code_2](X >= 0 and x + 97 >= X) = fact_289'}
      - {name: s1165, rule: wp-if, uses: [s1159, s1164], wp: 'wp[code_3](X >= 0 and x + 97 >= X) = fact_291'}
      - {name: s1166, rule: WP, uses: [s1165], PHL_d: '{ fact_291 } code_3 { X >= 0 and x + 97 >= X }'}
      - {name: s1167, rule: PAS, PHL_d: '{ fact_293 } code_1 { fact_294 }'}
      - {name: s1168, rule: arithmetic, with: ['1', '1'], valid: 'x + 98 >= X |- x + 99 >= X'}
      - {name: s1169, rule: resolution, uses: [s1156, s1168, s4], valid: 'X >= 0 and x + 97 >= X |- fact_293'}
      - {name: s1170, rule: CONS, uses: [s1167, s1169], PHL_d: '{ X >= 0 and x + 97 >= X } code_1 { fact_294 }'}
      - {name: s1171, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 98 >= X) = X >= -1 and x + 97 >= X'}
      - {name: s1172, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 98 >= X) = X >= 1 and x + 99 >= X'}
      - {name: s1173, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 98 >= X) = X >= 0 and x + 98 >= X'}
      - {name: s1174, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 99 >= X, X >= 0 and x + 98 >= X) |- fact_292'}
      - {name: s1175, rule: resolution, valid: 'fact_292 |- ite(X > 0, X >= 1 and x + 99 >= X, X >= 0 and x + 98 >= X)'}
      - {name: s1176, rule: wp-if, uses: [s1172, s1173, s1174, s1175], wp: 'wp[code_2](X >= 0 and x + 98 >= X) = fact_292'}
      - {name: s1177, rule: wp-if, uses: [s1171, s1176], wp: 'wp[code_3](X >= 0 and x + 98 >= X) = fact_294'}
      - {name: s1178, rule: WP, uses: [s1177], PHL_d: '{ fact_294 } code_3 { X >= 0 and x + 98 >= X }'}
      - {name: s1179, rule: PAS, PHL_d: '{ fact_296 } code_1 { fact_297 }'}
      - {name: s1180, rule: arithmetic, with: ['1', '1'], valid: 'x + 99 >= X |- x + 100 >= X'}
      - {name: s1181, rule: resolution, uses: [s1168, s1180, s4], valid: 'X >= 0 and x + 98 >= X |- fact_296'}
      - {name: s1182, rule: CONS, uses: [s1179, s1181], PHL_d: '{ X >= 0 and x + 98 >= X } code_1 { fact_297 }'}
      - {name: s1183, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 99 >= X) = X >= -1 and x + 98 >= X'}
      - {name: s1184, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 99 >= X) = X >= 1 and x + 100 >= X'}
      - {name: s1185, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 99 >= X) = X >= 0 and x + 99 >= X'}
      - {name: s1186, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 100 >= X, X >= 0 and x + 99 >= X) |- fact_295'}
      - {name: s1187, rule: resolution, valid: 'fact_295 |- ite(X > 0, X >= 1 and x + 100 >= X, X >= 0 and x + 99 >= X)'}
      - {name: s1188, rule: wp-if, uses: [s1184, s1185, s1186, s1187], wp: 'wp[code_2](X >= 0 and x + 99 >= X) = fact_295'}
      - {name: s1189, rule: wp-if, uses: [s1183, s1188], wp: 'wp[code_3](X >= 0 and x + 99 >= X) = fact_297'}
      - {name: s1190, rule: WP, uses: [s1189], PHL_d: '{ fact_297 } code_3 { X >= 0 and x + 99 >= X }'}
      - {name: s1191, rule: PAS, PHL_d: '{ fact_299 } code_1 { fact_300 }'}
      - {name: s1192, rule: arithmetic, with: ['1', '1'], valid: 'x + 100 >= X |- x + 101 >= X'}
      - {name: s1193, rule: resolution, uses: [s1180, s1192, s4], valid: 'X >= 0 and x + 99 >= X |- fact_299'}
      - {name: s1194, rule: CONS, uses: [s1191, s1193], PHL_d: '{ X >= 0 and x + 99 >= X } code_1 { fact_300 }'}
      - {name: s1195, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 100 >= X) = X >= -1 and x + 99 >= X'}
      - {name: s1196, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 100 >= X) = X >= 1 and x + 101 >= X'}
      - {name: s1197, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 100 >= X) = X >= 0 and x + 100 >= X'}
      - {name: s1198, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 101 >= X, X >= 0 and x + 100 >= X) |- fact_298'}
      - {name: s1199, rule: resolution, valid: 'fact_298 |- ite(X > 0, X >= 1 and x + 101 >= X, X >= 0 and x + 100 >= X)'}
      - {name: s1200, rule: wp-if, uses: [s1196, s1197, s1198, s1199], wp: 'wp[code_2](X >= 0 and x + 100 >= X) = fact_298'}
      - {name: s1201, rule: wp-if, uses: [s1195, s1200], wp: 'wp[code_3](X >= 0 and x + 100 >= X) = fact_300'}
      - {name: s1202, rule: WP, uses: [s1201], PHL_d: '{ fact_300 } code_3 { X >= 0 and x + 100 >= X }'}
      - {name: s1203, rule: PAS, PHL_d: '{ fact_302 } code_1 { fact_303 }'}
      - {name: s1204, rule: arithmetic, with: ['1', '1'], valid: 'x + 101 >= X |- x + 102 >= X'}
      - {name: s1205, rule: resolution, uses: [s1192, s1204, s4], valid: 'X >= 0 and x + 100 >= X |- fact_302'}
      - {name: s1206, rule: CONS, uses: [s1203, s1205], PHL_d: '{ X >= 0 and x + 100 >= X } code_1 { fact_303 }'}
      - {name: s1207, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 101 >= X) = X >= -1 and x + 100 >= X'}
      - {name: s1208, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 101 >= X) = X >= 1 and x + 102 >= X'}
      - {name: s1209, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 101 >= X) = X >= 0 and x + 101 >= X'}
      - {name: s1210, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 102 >= X, X >= 0 and x + 101 >= X) |- fact_301'}
      - {name: s1211, rule: resolution, valid: 'fact_301 |- ite(X > 0, X >= 1 and x + 102 >= X, X >= 0 and x + 101 >= X)'}
      - {name: s1212, rule: wp-if, uses: [s1208, s1209, s1210, s1211], wp: 'wp[code_2](X >= 0 and x + 101 >= X) = fact_301'}
      - {name: s1213, rule: wp-if, uses: [s1207, s1212], wp: 'wp[code_3](X >= 0 and x + 101 >= X) = fact_303'}
      - {name: s1214, rule: WP, uses: [s1213], PHL_d: '{ fact_303 } code_3 { X >= 0 and x + 101 >= X }'}
      - {name: s1215, rule: PAS, PHL_d: '{ fact_305 } code_1 { fact_306 }'}
      - {name: s1216, rule: arithmetic, with: ['1', '1'], valid: 'x + 102 >= X |- x + 103 >= X'}
      - {name: s1217, rule: resolution, uses: [s1204, s1216, s4], valid: 'X >= 0 and x + 101 >= X |- fact_305'}
      - {name: s1218, rule: CONS, uses: [s1215, s1217], PHL_d: '{ X >= 0 and x + 101 >= X } code_1 { fact_306 }'}
      - {name: s1219, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 102 >= X) = X >= -1 and x + 101 >= X'}
      - {name: s1220, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 102 >= X) = X >= 1 and x + 103 >= X'}
      - {name: s1221, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 102 >= X) = X >= 0 and x + 102 >= X'}
      - {name: s1222, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 103 >= X, X >= 0 and x + 102 >= X) |- fact_304'}
      - {name: s1223, rule: resolution, valid: 'fact_304 |- ite(X > 0, X >= 1 and x + 103 >= X, X >= 0 and x + 102 >= X)'}
      - {name: s1224, rule: wp-if, uses: [s1220, s1221, s1222, s1223], wp: 'wp[code_2](X >= 0 and x + 102 >= X) = fact_304'}
      - {name: s1225, rule: wp-if, uses: [s1219, s1224], wp: 'wp[code_3](X >= 0 and x + 102 >= X) = fact_306'}
      - {name: s1226, rule: WP, uses: [s1225], PHL_d: '{ fact_306 } code_3 { X >= 0 and x + 102 >= X }'}
      - {name: s1227, rule: PAS, PHL_d: '{ fact_308 } code_1 { fact_309 }'}
      - {name: s1228, rule: arithmetic, with: ['1', '1'], valid: 'x + 103 >= X |- x + 104 >= X'}
      - {name: s1229, rule: resolution, uses: [s1216, s1228, s4], valid: 'X >= 0 and x + 102 >= X |- fact_308'}
      - {name: s1230, rule: CONS, uses: [s1227, s1229], PHL_d: '{ X >= 0 and x + 102 >= X } code_1 { fact_309 }'}
      - {name: s1231, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 103 >= X) = X >= -1 and x + 102 >= X'}
      - {name: s1232, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 103 >= X) = X >= 1 and x + 104 >= X'}
      - {name: s1233, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 103 >= X) = X >= 0 and x + 103 >= X'}
      - {name: s1234, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 104 >= X, X >= 0 and x + 103 >= X) |- fact_307'}
      - {name: s1235, rule: resolution, valid: 'fact_307 |- ite(X > 0, X >= 1 and x + 104 >= X, X >= 0 and x + 103 >= X)'}
      - {name: s1236, rule: wp-if, uses: [s1232, s1233, s1234, s1235], wp: 'wp[code_2](X >= 0 and x + 103 >= X) = fact_307'}
      - {name: s1237, rule: wp-if, uses: [s1231, s1236], wp: 'wp[code_3](X >= 0 and x + 103 >= X) = fact_309'}
      - {name: s1238, rule: WP, uses: [s1237], PHL_d: '{ fact_309 } code_3 { X >= 0 and x + 103 >= X }'}
      - {name: s1239, rule: PAS, PHL_d: '{ fact_311 } code_1 { fact_312 }'}
      - {name: s1240, rule: arithmetic, with: ['1', '1'], valid: 'x + 104 >= X |- x + 105 >= X'}
      - {name: s1241, rule: resolution, uses: [s1228, s1240, s4], valid: 'X >= 0 and x + 103 >= X |- fact_311'}
      - {name: s1242, rule: CONS, uses: [s1239, s1241], PHL_d: '{ X >= 0 and x + 103 >= X } code_1 { fact_312 }'}
      - {name: s1243, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 104 >= X) = X >= -1 and x + 103 >= X'}
      - {name: s1244, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 104 >= X) = X >= 1 and x + 105 >= X'}
      - {name: s1245, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 104 >= X) = X >= 0 and x + 104 >= X'}
      - {name: s1246, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 105 >= X, X >= 0 and x + 104 >= X) |- fact_310'}
      - {name: s1247, rule: resolution, valid: 'fact_310 |- ite(X > 0, X >= 1 and x + 105 >= X, X >= 0 and x + 104 >= X)'}
      - {name: s1248, rule: wp-if, uses: [s1244, s1245, s1246, s1247], wp: 'wp[code_2](X >= 0 and x + 104 >= X) = fact_310'}
      - {name: s1249, rule: wp-if, uses: [s1243, s1248], wp: 'wp[code_3](X >= 0 and x + 104 >= X) = fact_312'}
      - {name: s1250, rule: WP, uses: [s1249], PHL_d: '{ fact_312 } code_3 { X >= 0 and x + 104 >= X }'}
      - {name: s1251, rule: PAS, PHL_d: '{ fact_314 } code_1 { fact_315 }'}
      - {name: s1252, rule: arithmetic, with: ['1', '1'], valid: 'x + 105 >= X |- x + 106 >= X'}
      - {name: s1253, rule: resolution, uses: [s1240, s1252, s4], valid: 'X >= 0 and x + 104 >= X |- fact_314'}
      - {name: s1254, rule: CONS, uses: [s1251, s1253], PHL_d: '{ X >= 0 and x + 104 >= X } code_1 { fact_315 }'}
      - {name: s1255, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 105 >= X) = X >= -1 and x + 104 >= X'}
      - {name: s1256, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 105 >= X) = X >= 1 and x + 106 >= X'}
      - {name: s1257, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 105 >= X) = X >= 0 and x + 105 >= X'}
      - {name: s1258, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 106 >= X, X >= 0 and x + 105 >= X) |- fact_313'}
      - {name: s1259, rule: resolution, valid: 'fact_313 |- ite(X > 0, X >= 1 and x + 106 >= X, X >= 0 and x + 105 >= X)'}
      - {name: s1260, rule: wp-if, uses: [s1256, s1257, s1258, s1259], wp: 'wp[code_2](X >= 0 and x + 105 >= X) = fact_313'}
      - {name: s1261, rule: wp-if, uses: [s1255, s1260], wp: 'wp[code_3](X >= 0 and x + 105 >= X) = fact_315'}
      - {name: s1262, rule: WP, uses: [s1261], PHL_d: '{ fact_315 } code_3 { X >= 0 and x + 105 >= X }'}
      - {name: s1263, rule: PAS, PHL_d: '{ fact_317 } code_1 { fact_318 }'}
      - {name: s1264, rule: arithmetic, with: ['1', '1'], valid: 'x + 106 >= X |- x + 107 >= X'}
      - {name: s1265, rule: resolution, uses: [s1252, s1264, s4], valid: 'X >= 0 and x + 105 >= X |- fact_317'}
      - {name: s1266, rule: CONS, uses: [s1263, s1265], PHL_d: '{ X >= 0 and x + 105 >= X } code_1 { fact_318 }'}
      - {name: s1267, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 106 >= X) = X >= -1 and x + 105 >= X'}
      - {name: s1268, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 106 >= X) = X >= 1 and x + 107 >= X'}
      - {name: s1269, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 106 >= X) = X >= 0 and x + 106 >= X'}
      - {name: s1270, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 107 >= X, X >= 0 and x + 106 >= X) |- fact_316'}
      - {name: s1271, rule: resolution, valid: 'fact_316 |- ite(X > 0, X >= 1 and x + 107 >= X, X >= 0 and x + 106 >= X)'}
      - {name: s1272, rule: wp-if, uses: [s1268, s1269, s1270, s1271], wp: 'wp[code_2](X >= 0 and x + 106 >= X) = fact_316'}
      - {name: s1273, rule: wp-if, uses: [s1267, s1272], wp: 'wp[code_3](X >= 0 and x + 106 >= X) = fact_318'}
      - {name: s1274, rule: WP, uses: [s1273], PHL_d: '{ fact_318 } code_3 { X >= 0 and x + 106 >= X }'}
      - {name: s1275, rule: PAS, PHL_d: '{ fact_320 } code_1 { fact_321 }'}
      - {name: s1276, rule: arithmetic, with: ['1', '1'], valid: 'x + 107 >= X |- x + 108 >= X'}
      - {name: s1277, rule: resolution, uses: [s1264, s1276, s4], valid: 'X >= 0 and x + 106 >= X |- fact_320'}
      - {name: s1278, rule: CONS, uses: [s1275, s1277], PHL_d: '{ X >= 0 and x + 106 >= X } code_1 { fact_321 }'}
      - {name: s1279, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 107 >= X) = X >= -1 and x + 106 >= X'}
      - {name: s1280, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 107 >= X) = X >= 1 and x + 108 >= X'}
      - {name: s1281, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 107 >= X) = X >= 0 and x + 107 >= X'}
      - {name: s1282, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 108 >= X, X >= 0 and x + 107 >= X) |- fact_319'}
      - {name: s1283, rule: resolution, valid: 'fact_319 |- ite(X > 0, X >= 1 and x + 108 >= X, X >= 0 and x + 107 >= X)'}
      - {name: s1284, rule: wp-if, uses: [s1280, s1281, s1282, s1283], wp: 'wp[code_2](X >= 0 and x + 107 >= X) = fact_319'}
      - {name: s1285, rule: wp-if, uses: [s1279, s1284], wp: 'wp[code_3](X >= 0 and x + 107 >= X) = fact_321'}
      - {name: s1286, rule: WP, uses: [s1285], PHL_d: '{ fact_321 } code_3 { X >= 0 and x + 107 >= X }'}
      - {name: s1287, rule: PAS, PHL_d: '{ fact_323 } code_1 { fact_324 }'}
      - {name: s1288, rule: arithmetic, with: ['1', '1'], valid: 'x + 108 >= X |- x + 109 >= X'}
      - {name: s1289, rule: resolution, uses: [s1276, s1288, s4], valid: 'X >= 0 and x + 107 >= X |- fact_323'}
      - {name: s1290, rule: CONS, uses: [s1287, s1289], PHL_d: '{ X >= 0 and x + 107 >= X } code_1 { fact_324 }'}
      - {name: s1291, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 108 >= X) = X >= -1 and x + 107 >= X'}
      - {name: s1292, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 108 >= X) = X >= 1 and x + 109 >= X'}
      - {name: s1293, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 108 >= X) = X >= 0 and x + 108 >= X'}
      - {name: s1294, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 109 >= X, X >= 0 and x + 108 >= X) |- fact_322'}
      - {name: s1295, rule: resolution, valid: 'fact_322 |- ite(X > 0, X >= 1 and x + 109 >= X, X >= 0 and x + 108 >= X)'}
      - {name: s1296, rule: wp-if, uses: [s1292, s1293, s1294, s1295], wp: 'wp[code_2](X >= 0 and x + 108 >= X) = fact_322'}
      - {name: s1297, rule: wp-if, uses: [s1291, s1296], wp: 'wp[code_3](X >= 0 and x + 108 >= X) = fact_324'}
      - {name: s1298, rule: WP, uses: [s1297], PHL_d: '{ fact_324 } code_3 { X >= 0 and x + 108 >= X }'}
      - {name: s1299, rule: PAS, PHL_d: '{ fact_326 } code_1 { fact_327 }'}
      - {name: s1300, rule: arithmetic, with: ['1', '1'], valid: 'x + 109 >= X |- x + 110 >= X'}
      - {name: s1301, rule: resolution, uses: [s1288, s1300, s4], valid: 'X >= 0 and x + 108 >= X |- fact_326'}
      - {name: s1302, rule: CONS, uses: [s1299, s1301], PHL_d: '{ X >= 0 and x + 108 >= X } code_1 { fact_327 }'}
      - {name: s1303, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 109 >= X) = X >= -1 and x + 108 >= X'}
      - {name: s1304, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 109 >= X) = X >= 1 and x + 110 >= X'}
      - {name: s1305, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 109 >= X) = X >= 0 and x + 109 >= X'}
      - {name: s1306, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 110 >= X, X >= 0 and x + 109 >= X) |- fact_325'}
      - {name: s1307, rule: resolution, valid: 'fact_325 |- ite(X > 0, X >= 1 and x + 110 >= X, X >= 0 and x + 109 >= X)'}
      - {name: s1308, rule: wp-if, uses: [s1304, s1305, s1306, s1307], wp: 'wp[code_2](X >= 0 and x + 109 >= X) = fact_325'}
      - {name: s1309, rule: wp-if, uses: [s1303, s1308], wp: 'wp[code_3](X >= 0 and x + 109 >= X) = fact_327'}
      - {name: s1310, rule: WP, uses: [s1309], PHL_d: '{ fact_327 } code_3 { X >= 0 and x + 109 >= X }'}
      - {name: s1311, rule: PAS, PHL_d: '{ fact_329 } code_1 { fact_330 }'}
      - {name: s1312, rule: arithmetic, with: ['1', '1'], valid: 'x + 110 >= X |- x + 111 >= X'}
      - {name: s1313, rule: resolution, uses: [s1300, s1312, s4], valid: 'X >= 0 and x + 109 >= X |- fact_329'}
      - {name: s1314, rule: CONS, uses: [s1311, s1313], PHL_d: '{ X >= 0 and x + 109 >= X } code_1 { fact_330 }'}
      - {name: s1315, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 110 >= X) = X >= -1 and x + 109 >= X'}
      - {name: s1316, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 110 >= X) = X >= 1 and x + 111 >= X'}
      - {name: s1317, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 110 >= X) = X >= 0 and x + 110 >= X'}
      - {name: s1318, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 111 >= X, X >= 0 and x + 110 >= X) |- fact_328'}
      - {name: s1319, rule: resolution, valid: 'fact_328 |- ite(X > 0, X >= 1 and x + 111 >= X, X >= 0 and x + 110 >= X)'}
      - {name: s1320, rule: wp-if, uses: [s1316, s1317, s1318, s1319], wp: 'wp[code_2](X >= 0 and x + 110 >= X) = fact_328'}
      - {name: s1321, rule: wp-if, uses: [s1315, s1320], wp: 'wp[code_3](X >= 0 and x + 110 >= X) = fact_330'}
      - {name: s1322, rule: WP, uses: [s1321], PHL_d: '{ fact_330 } code_3 { X >= 0 and x + 110 >= X }'}
      - {name: s1323, rule: PAS, PHL_d: '{ fact_332 } code_1 { fact_333 }'}
      - {name: s1324, rule: arithmetic, with: ['1', '1'], valid: 'x + 111 >= X |- x + 112 >= X'}
      - {name: s1325, rule: resolution, uses: [s1312, s1324, s4], valid: 'X >= 0 and x + 110 >= X |- fact_332'}
      - {name: s1326, rule: CONS, uses: [s1323, s1325], PHL_d: '{ X >= 0 and x + 110 >= X } code_1 { fact_333 }'}
      - {name: s1327, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 111 >= X) = X >= -1 and x + 110 >= X'}
      - {name: s1328, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 111 >= X) = X >= 1 and x + 112 >= X'}
      - {name: s1329, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 111 >= X) = X >= 0 and x + 111 >= X'}
      - {name: s1330, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 112 >= X, X >= 0 and x + 111 >= X) |- fact_331'}
      - {name: s1331, rule: resolution, valid: 'fact_331 |- ite(X > 0, X >= 1 and x + 112 >= X, X >= 0 and x + 111 >= X)'}
      - {name: s1332, rule: wp-if, uses: [s1328, s1329, s1330, s1331], wp: 'wp[code_2](X >= 0 and x + 111 >= X) = fact_331'}
      - {name: s1333, rule: wp-if, uses: [s1327, s1332], wp: 'wp[code_3](X >= 0 and x + 111 >= X) = fact_333'}
      - {name: s1334, rule: WP, uses: [s1333], PHL_d: '{ fact_333 } code_3 { X >= 0 and x + 111 >= X }'}
      - {name: s1335, rule: PAS, PHL_d: '{ fact_335 } code_1 { fact_336 }'}
      - {name: s1336, rule: arithmetic, with: ['1', '1'], valid: 'x + 112 >= X |- x + 113 >= X'}
      - {name: s1337, rule: resolution, uses: [s1324, s1336, s4], valid: 'X >= 0 and x + 111 >= X |- fact_335'}
      - {name: s1338, rule: CONS, uses: [s1335, s1337], PHL_d: '{ X >= 0 and x + 111 >= X } code_1 { fact_336 }'}
      - {name: s1339, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 112 >= X) = X >= -1 and x + 111 >= X'}
      - {name: s1340, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 112 >= X) = X >= 1 and x + 113 >= X'}
      - {name: s1341, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 112 >= X) = X >= 0 and x + 112 >= X'}
      - {name: s1342, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 113 >= X, X >= 0 and x + 112 >= X) |- fact_334'}
      - {name: s1343, rule: resolution, valid: 'fact_334 |- ite(X > 0, X >= 1 and x + 113 >= X, X >= 0 and x + 112 >= X)'}
      - {name: s1344, rule: wp-if, uses: [s1340, s1341, s1342, s1343], wp: 'wp[code_2](X >= 0 and x + 112 >= X) = fact_334'}
      - {name: s1345, rule: wp-if, uses: [s1339, s1344], wp: 'wp[code_3](X >= 0 and x + 112 >= X) = fact_336'}
      - {name: s1346, rule: WP, uses: [s1345], PHL_d: '{ fact_336 } code_3 { X >= 0 and x + 112 >= X }'}
      - {name: s1347, rule: PAS, PHL_d: '{ fact_338 } code_1 { fact_339 }'}
      - {name: s1348, rule: arithmetic, with: ['1', '1'], valid: 'x + 113 >= X |- x + 114 >= X'}
      - {name: s1349, rule: resolution, uses: [s1336, s1348, s4], valid: 'X >= 0 and x + 112 >= X |- fact_338'}
      - {name: s1350, rule: CONS, uses: [s1347, s1349], PHL_d: '{ X >= 0 and x + 112 >= X } code_1 { fact_339 }'}
      - {name: s1351, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 113 >= X) = X >= -1 and x + 112 >= X'}
      - {name: s1352, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 113 >= X) = X >= 1 and x + 114 >= X'}
      - {name: s1353, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 113 >= X) = X >= 0 and x + 113 >= X'}
      - {name: s1354, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 114 >= X, X >= 0 and x + 113 >= X) |- fact_337'}
      - {name: s1355, rule: resolution, valid: 'fact_337 |- ite(X > 0, X >= 1 and x + 114 >= X, X >= 0 and x + 113 >= X)'}
      - {name: s1356, rule: wp-if, uses: [s1352, s1353, s1354, s1355], wp: 'wp[code_2](X >= 0 and x + 113 >= X) = fact_337'}
      - {name: s1357, rule: wp-if, uses: [s1351, s1356], wp: 'wp[code_3](X >= 0 and x + 113 >= X) = fact_339'}
      - {name: s1358, rule: WP, uses: [s1357], PHL_d: '{ fact_339 } code_3 { X >= 0 and x + 113 >= X }'}
      - {name: s1359, rule: PAS, PHL_d: '{ fact_341 } code_1 { fact_342 }'}
      - {name: s1360, rule: arithmetic, with: ['1', '1'], valid: 'x + 114 >= X |- x + 115 >= X'}
      - {name: s1361, rule: resolution, uses: [s1348, s1360, s4], valid: 'X >= 0 and x + 113 >= X |- fact_341'}
      - {name: s1362, rule: CONS, uses: [s1359, s1361], PHL_d: '{ X >= 0 and x + 113 >= X } code_1 { fact_342 }'}
      - {name: s1363, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 114 >= X) = X >= -1 and x + 113 >= X'}
      - {name: s1364, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 114 >= X) = X >= 1 and x + 115 >= X'}
      - {name: s1365, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 114 >= X) = X >= 0 and x + 114 >= X'}
      - {name: s1366, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 115 >= X, X >= 0 and x + 114 >= X) |- fact_340'}
      - {name: s1367, rule: resolution, valid: 'fact_340 |- ite(X > 0, X >= 1 and x + 115 >= X, X >= 0 and x + 114 >= X)'}
      - {name: s1368, rule: wp-if, uses: [s1364, s1365, s1366, s1367], wp: 'wp[code_2](X >= 0 and x + 114 >= X) = fact_340'}
      - {name: s1369, rule: wp-if, uses: [s1363, s1368], wp: 'wp[code_3](X >= 0 and x + 114 >= X) = fact_342'}
      - {name: s1370, rule: WP, uses: [s1369], PHL_d: '{ fact_342 } code_3 { X >= 0 and x + 114 >= X }'}
      - {name: s1371, rule: PAS, PHL_d: '{ fact_344 } code_1 { fact_345 }'}
      - {name: s1372, rule: arithmetic, with: ['1', '1'], valid: 'x + 115 >= X |- x + 116 >= X'}
      - {name: s1373, rule: resolution, uses: [s1360, s1372, s4], valid: 'X >= 0 and x + 114 >= X |- fact_344'}
      - {name: s1374, rule: CONS, uses: [s1371, s1373], PHL_d: '{ X >= 0 and x + 114 >= X } code_1 { fact_345 }'}
      - {name: s1375, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 115 >= X) = X >= -1 and x + 114 >= X'}
      - {name: s1376, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 115 >= X) = X >= 1 and x + 116 >= X'}
      - {name: s1377, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 115 >= X) = X >= 0 and x + 115 >= X'}
      - {name: s1378, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 116 >= X, X >= 0 and x + 115 >= X) |- fact_343'}
      - {name: s1379, rule: resolution, valid: 'fact_343 |- ite(X > 0, X >= 1 and x + 116 >= X, X >= 0 and x + 115 >= X)'}
      - {name: s1380, rule: wp-if, uses: [s1376, s1377, s1378, s1379], wp: 'wp[code_2](X >= 0 and x + 115 >= X) = fact_343'}
      - {name: s1381, rule: wp-if, uses: [s1375, s1380], wp: 'wp[code_3](X >= 0 and x + 115 >= X) = fact_345'}
      - {name: s1382, rule: WP, uses: [s1381], PHL_d: '{ fact_345 } code_3 { X >= 0 and x + 115 >= X }'}
      - {name: s1383, rule: PAS, PHL_d: '{ fact_347 } code_1 { fact_348 }'}
      - {name: s1384, rule: arithmetic, with: ['1', '1'], valid: 'x + 116 >= X |- x + 117 >= X'}
      - {name: s1385, rule: resolution, uses: [s1372, s1384, s4], valid: 'X >= 0 and x + 115 >= X |- fact_347'}
      - {name: s1386, rule: CONS, uses: [s1383, s1385], PHL_d: '{ X >= 0 and x + 115 >= X } code_1 { fact_348 }'}
      - {name: s1387, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 116 >= X) = X >= -1 and x + 115 >= X'}
      - {name: s1388, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 116 >= X) = X >= 1 and x + 117 >= X'}
      - {name: s1389, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 116 >= X) = X >= 0 and x + 116 >= X'}
      - {name: s1390, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 117 >= X, X >= 0 and x + 116 >= X) |- fact_346'}
      - {name: s1391, rule: resolution, valid: 'fact_346 |- ite(X > 0, X >= 1 and x + 117 >= X, X >= 0 and x + 116 >= X)'}
      - {name: s1392, rule: wp-if, uses: [s1388, s1389, s1390, s1391], wp: 'wp[code_2](X >= 0 and x + 116 >= X) = fact_346'}
      - {name: s1393, rule: wp-if, uses: [s1387, s1392], wp: 'wp[code_3](X >= 0 and x + 116 >= X) = fact_348'}
      - {name: s1394, rule: WP, uses: [s1393], PHL_d: '{ fact_348 } code_3 { X >= 0 and x + 116 >= X }'}
      - {name: s1395, rule: PAS, PHL_d: '{ fact_350 } code_1 { fact_351 }'}
      - {name: s1396, rule: arithmetic, with: ['1', '1'], valid: 'x + 117 >= X |- x + 118 >= X'}
      - {name: s1397, rule: resolution, uses: [s1384, s1396, s4], valid: 'X >= 0 and x + 116 >= X |- fact_350'}
      - {name: s1398, rule: CONS, uses: [s1395, s1397], PHL_d: '{ X >= 0 and x + 116 >= X } code_1 { fact_351 }'}
      - {name: s1399, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 117 >= X) = X >= -1 and x + 116 >= X'}
      - {name: s1400, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 117 >= X) = X >= 1 and x + 118 >= X'}
      - {name: s1401, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 117 >= X) = X >= 0 and x + 117 >= X'}
      - {name: s1402, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 118 >= X, X >= 0 and x + 117 >= X) |- fact_349'}
      - {name: s1403, rule: resolution, valid: 'fact_349 |- ite(X > 0, X >= 1 and x + 118 >= X, X >= 0 and x + 117 >= X)'}
      - {name: s1404, rule: wp-if, uses: [s1400, s1401, s1402, s1403], wp: 'wp[code_2](X >= 0 and x + 117 >= X) = fact_349'}
      - {name: s1405, rule: wp-if, uses: [s1399, s1404], wp: 'wp[code_3](X >= 0 and x + 117 >= X) = fact_351'}
      - {name: s1406, rule: WP, uses: [s1405], PHL_d: '{ fact_351 } code_3 { X >= 0 and x + 117 >= X }'}
      - {name: s1407, rule: PAS, PHL_d: '{ fact_353 } code_1 { fact_354 }'}
      - {name: s1408, rule: arithmetic, with: ['1', '1'], valid: 'x + 118 >= X |- x + 119 >= X'}
      - {name: s1409, rule: resolution, uses: [s1396, s1408, s4], valid: 'X >= 0 and x + 117 >= X |- fact_353'}
      - {name: s1410, rule: CONS, uses: [s1407, s1409], PHL_d: '{ X >= 0 and x + 117 >= X } code_1 { fact_354 }'}
      - {name: s1411, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 118 >= X) = X >= -1 and x + 117 >= X'}
      - {name: s1412, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 118 >= X) = X >= 1 and x + 119 >= X'}
      - {name: s1413, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 118 >= X) = X >= 0 and x + 118 >= X'}
      - {name: s1414, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 119 >= X, X >= 0 and x + 118 >= X) |- fact_352'}
      - {name: s1415, rule: resolution, valid: 'fact_352 |- ite(X > 0, X >= 1 and x + 119 >= X, X >= 0 and x + 118 >= X)'}
      - {name: s1416, rule: wp-if, uses: [s1412, s1413, s1414, s1415], wp: 'wp[code_2](X >= 0 and x + 118 >= X) = fact_352'}
      - {name: s1417, rule: wp-if, uses: [s1411, s1416], wp: 'wp[code_3](X >= 0 and x + 118 >= X) = fact_354'}
      - {name: s1418, rule: WP, uses: [s1417], PHL_d: '{ fact_354 } code_3 { X >= 0 and x + 118 >= X }'}
      - {name: s1419, rule: PAS, PHL_d: '{ fact_356 } code_1 { fact_357 }'}
      - {name: s1420, rule: arithmetic, with: ['1', '1'], valid: 'x + 119 >= X |- x + 120 >= X'}
      - {name: s1421, rule: resolution, uses: [s1408, s1420, s4], valid: 'X >= 0 and x + 118 >= X |- fact_356'}
      - {name: s1422, rule: CONS, uses: [s1419, s1421], PHL_d: '{ X >= 0 and x + 118 >= X } code_1 { fact_357 }'}
      - {name: s1423, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 119 >= X) = X >= -1 and x + 118 >= X'}
      - {name: s1424, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 119 >= X) = X >= 1 and x + 120 >= X'}
      - {name: s1425, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 119 >= X) = X >= 0 and x + 119 >= X'}
      - {name: s1426, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 120 >= X, X >= 0 and x + 119 >= X) |- fact_355'}
      - {name: s1427, rule: resolution, valid: 'fact_355 |- ite(X > 0, X >= 1 and x + 120 >= X, X >= 0 and x + 119 >= X)'}
      - {name: s1428, rule: wp-if, uses: [s1424, s1425, s1426, s1427], wp: 'wp[code_2](X >= 0 and x + 119 >= X) = fact_355'}
      - {name: s1429, rule: wp-if, uses: [s1423, s1428], wp: 'wp[code_3](X >= 0 and x + 119 >= X) = fact_357'}
      - {name: s1430, rule: WP, uses: [s1429], PHL_d: '{ fact_357 } code_3 { X >= 0 and x + 119 >= X }'}
      - {name: s1431, rule: PAS, PHL_d: '{ fact_359 } code_1 { fact_360 }'}
      - {name: s1432, rule: arithmetic, with: ['1', '1'], valid: 'x + 120 >= X |- x + 121 >= X'}
      - {name: s1433, rule: resolution, uses: [s1420, s1432, s4], valid: 'X >= 0 and x + 119 >= X |- fact_359'}
      - {name: s1434, rule: CONS, uses: [s1431, s1433], PHL_d: '{ X >= 0 and x + 119 >= X } code_1 { fact_360 }'}
      - {name: s1435, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 120 >= X) = X >= -1 and x + 119 >= X'}
      - {name: s1436, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 120 >= X) = X >= 1 and x + 121 >= X'}
      - {name: s1437, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 120 >= X) = X >= 0 and x + 120 >= X'}
      - {name: s1438, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 121 >= X, X >= 0 and x + 120 >= X) |- fact_358'}
      - {name: s1439, rule: resolution, valid: 'fact_358 |- ite(X > 0, X >= 1 and x + 121 >= X, X >= 0 and x + 120 >= X)'}
      - {name: s1440, rule: wp-if, uses: [s1436, s1437, s1438, s1439], wp: 'wp[code_2](X >= 0 and x + 120 >= X) = fact_358'}
      - {name: s1441, rule: wp-if, uses: [s1435, s1440], wp: 'wp[code_3](X >= 0 and x + 120 >= X) = fact_360'}
      - {name: s1442, rule: WP, uses: [s1441], PHL_d: '{ fact_360 } code_3 { X >= 0 and x + 120 >= X }'}
      - {name: s1443, rule: PAS, PHL_d: '{ fact_362 } code_1 { fact_363 }'}
      - {name: s1444, rule: arithmetic, with: ['1', '1'], valid: 'x + 121 >= X |- x + 122 >= X'}
      - {name: s1445, rule: resolution, uses: [s1432, s1444, s4], valid: 'X >= 0 and x + 120 >= X |- fact_362'}
      - {name: s1446, rule: CONS, uses: [s1443, s1445], PHL_d: '{ X >= 0 and x + 120 >= X } code_1 { fact_363 }'}
      - {name: s1447, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 121 >= X) = X >= -1 and x + 120 >= X'}
      - {name: s1448, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 121 >= X) = X >= 1 and x + 122 >= X'}
      - {name: s1449, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 121 >= X) = X >= 0 and x + 121 >= X'}
      - {name: s1450, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 122 >= X, X >= 0 and x + 121 >= X) |- fact_361'}
      - {name: s1451, rule: resolution, valid: 'fact_361 |- ite(X > 0, X >= 1 and x + 122 >= X, X >= 0 and x + 121 >= X)'}
      - {name: s1452, rule: wp-if, uses: [s1448, s1449, s1450, s1451], wp: 'wp[code_2](X >= 0 and x + 121 >= X) = fact_361'}
      - {name: s1453, rule: wp-if, uses: [s1447, s1452], wp: 'wp[code_3](X >= 0 and x + 121 >= X) = fact_363'}
      - {name: s1454, rule: WP, uses: [s1453], PHL_d: '{ fact_363 } code_3 { X >= 0 and x + 121 >= X }'}
      - {name: s1455, rule: PAS, PHL_d: '{ fact_365 } code_1 { fact_366 }'}
      - {name: s1456, rule: arithmetic, with: ['1', '1'], valid: 'x + 122 >= X |- x + 123 >= X'}
      - {name: s1457, rule: resolution, uses: [s1444, s1456, s4], valid: 'X >= 0 and x + 121 >= X |- fact_365'}
      - {name: s1458, rule: CONS, uses: [s1455, s1457], PHL_d: '{ X >= 0 and x + 121 >= X } code_1 { fact_366 }'}
      - {name: s1459, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 122 >= X) = X >= -1 and x + 121 >= X'}
      - {name: s1460, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 122 >= X) = X >= 1 and x + 123 >= X'}
      - {name: s1461, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 122 >= X) = X >= 0 and x + 122 >= X'}
      - {name: s1462, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 123 >= X, X >= 0 and x + 122 >= X) |- fact_364'}
      - {name: s1463, rule: resolution, valid: 'fact_364 |- ite(X > 0, X >= 1 and x + 123 >= X, X >= 0 and x + 122 >= X)'}
      - {name: s1464, rule: wp-if, uses: [s1460, s1461, s1462, s1463], wp: 'wp[code_2](X >= 0 and x + 122 >= X) = fact_364'}
      - {name: s1465, rule: wp-if, uses: [s1459, s1464], wp: 'wp[code_3](X >= 0 and x + 122 >= X) = fact_366'}
      - {name: s1466, rule: WP, uses: [s1465], PHL_d: '{ fact_366 } code_3 { X >= 0 and x + 122 >= X }'}
      - {name: s1467, rule: PAS, PHL_d: '{ fact_368 } code_1 { fact_369 }'}
      - {name: s1468, rule: arithmetic, with: ['1', '1'], valid: 'x + 123 >= X |- x + 124 >= X'}
      - {name: s1469, rule: resolution, uses: [s1456, s1468, s4], valid: 'X >= 0 and x + 122 >= X |- fact_368'}
      - {name: s1470, rule: CONS, uses: [s1467, s1469], PHL_d: '{ X >= 0 and x + 122 >= X } code_1 { fact_369 }'}
      - {name: s1471, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 123 >= X) = X >= -1 and x + 122 >= X'}
      - {name: s1472, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 123 >= X) = x + 124 >= X >= 1'}
      - {name: s1473, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 123 >= X) = X >= 0 and x + 123 >= X'}
      - {name: s1474, rule: resolution, valid: 'ite(X > 0, x + 124 >= X >= 1, X >= 0 and x + 123 >= X) |- fact_367'}
      - {name: s1475, rule: resolution, valid: 'fact_367 |- ite(X > 0, x + 124 >= X >= 1, X >= 0 and x + 123 >= X)'}
      - {name: s1476, rule: wp-if, uses: [s1472, s1473, s1474, s1475], wp: 'wp[code_2](X >= 0 and x + 123 >= X) = fact_367'}
      - {name: s1477, rule: wp-if, uses: [s1471, s1476], wp: 'wp[code_3](X >= 0 and x + 123 >= X) = fact_369'}
      - {name: s1478, rule: WP, uses: [s1477], PHL_d: '{ fact_369 } code_3 { X >= 0 and x + 123 >= X }'}
      - {name: s1479, rule: PAS, PHL_d: '{ fact_371 } code_1 { fact_372 }'}
      - {name: s1480, rule: arithmetic, with: ['1', '1'], valid: 'x + 124 >= X |- x + 125 >= X'}
      - {name: s1481, rule: resolution, uses: [s1468, s1480, s4], valid: 'X >= 0 and x + 123 >= X |- fact_371'}
      - {name: s1482, rule: CONS, uses: [s1479, s1481], PHL_d: '{ X >= 0 and x + 123 >= X } code_1 { fact_372 }'}
      - {name: s1483, rule: wp-assign, wp: 'wp[X <- X + 1](X >= 0 and x + 124 >= X) = X >= -1 and x + 123 >= X'}
      - {name: s1484, rule: wp-assign, wp: 'wp[X <- X - 1](X >= 0 and x + 124 >= X) = x + 125 >= X >= 1'}
      - {name: s1485, rule: wp-skip, wp: 'wp[skip](X >= 0 and x + 124 >= X) = X >= 0 and x + 124 >= X'}
      - {name: s1486, rule: resolution, valid: 'ite(X > 0, x + 125 >= X >= 1, X >= 0 and x + 124 >= X) |- fact_370'}
      - {name: s1487, rule: resolution, valid: 'fact_370 |- ite(X > 0, x + 125 >= X >= 1, X >= 0 and x + 124 >= X)'}
      - {name: s1488, rule: wp-if, uses: [s1484, s1485, s1486, s1487], wp: 'wp[code_2](X >= 0 and x + 124 >= X) = fact_370'}
      - {name: s1489, rule: wp-if, uses: [s1483, s1488], wp: 'wp[code_3](X >= 0 and x + 124 >= X) = fact_372'}
      - {name: s1490, rule: WP, uses: [s1489], PHL_d: '{ fact_372 } code_3 { X >= 0 and x + 124 >= X }'}
      - {name: s1491, rule: PAS, PHL_d: '{ fact_374 } code_1 { fact_375 }'}
      - {name: s1492, rule: arithmetic, with: ['1', '1'], valid: 'x + 125 >= X |- x + 126 >= X'}
      - {name: s1493, rule: resolution, uses: [s1480, s1492, s4], valid: 'X >= 0 and x + 124 >= X |- fact_374'}
      - {name: s1494, rule: CONS, uses: [s1491, s1493], PHL_d: '{ X >= 0 and x + 124 >= X } code_1 { fact_375 }'}
      - {name: s1495, rule: wp-assign, wp: 'wp[X <- X + 1](fact_376) = X >= -1 and x + 124 >= X'}
      - {name: s1496, rule: wp-assign, wp: 'wp[X <- X - 1](fact_376) = X >= 1 and x + 126 >= X'}
      - {name: s1497, rule: wp-skip, wp: 'wp[skip](fact_376) = fact_376'}
      - {name: s1498, rule: resolution, valid: 'ite(X > 0, X >= 1 and x + 126 >= X, fact_376) |- fact_373'}
      - {name: s1499, rule: resolution, valid: 'fact_373 |- ite(X > 0, X >= 1 and x + 126 >= X, fact_376)'}
      - {name: s1500, rule: wp-if, uses: [s1496, s1497, s1498, s1499], wp: 'wp[code_2](fact_376) = fact_373'}
      - {name: s1501, rule: wp-if, uses: [s1495, s1500], wp: 'wp[code_3](fact_376) = fact_375'}
      - {name: s1502, rule: WP, uses: [s1501], PHL_d: '{ fact_375 } code_3 { fact_376 }'}
      - {name: s1503, rule: SEQ, uses: [s1494, s1502], PHL_d: '{ X >= 0 and x + 124 >= X } step { fact_376 }'}
      - {name: s1504, rule: SEQ, uses: [s1490, s1503], PHL_d: '{ fact_372 } code_3; step { fact_376 }'}
      - {name: s1505, rule: SEQ, uses: [s1482, s1504], PHL_d: '{ X >= 0 and x + 123 >= X } code_1; code_3; step { fact_376 }'}
      - {name: s1506, rule: SEQ, uses: [s1478, s1505], PHL_d: '{ fact_369 } code_3; code_1; code_3; step { fact_376 }'}
      - {name: s1507, rule: SEQ, uses: [s1470, s1506], PHL_d: '{ X >= 0 and x + 122 >= X } code_1; code_3; code_1; code_3; step { fact_376 }'}
      - {name: s1508, rule: SEQ, uses: [s1466, s1507], PHL_d: '{ fact_366 } code_3; code_1; code_3; code_1; code_3; step { fact_376 }'}
      - {name: s1509, rule: SEQ, uses: [s1458, s1508], PHL_d: '{ X >= 0 and x + 121 >= X } code_1; code_3; code_1; code_3; code_1; code_3; step { fact_376 }'}
      - {name: s1510, rule: SEQ, uses: [s1454, s1509], PHL_d: '{ fact_363 } code_3; code_1; code_3; code_1; code_3; code_1; code_3; step { fact_376 }'}
      - {name: s1511, rule: SEQ, uses: [s1446, s1510], PHL_d: '{ X >= 0 and x + 120 >= X } five { fact_376 }'}
      - {name: s1512, rule: SEQ, uses: [s1442, s1511], PHL_d: '{ fact_360 } code_3; five { fact_376 }'}
      - {name: s1513, rule: SEQ, uses: [s1434, s1512], PHL_d: '{ X >= 0 and x + 119 >= X } code_1; code_3; five { fact_376 }'}
      - {name: s1514, rule: SEQ, uses: [s1430, s1513], PHL_d: '{ fact_357 } code_3; code_1; code_3; five { fact_376 }'}
      - {name: s1515, rule: SEQ, uses: [s1422, s1514], PHL_d: '{ X >= 0 and x + 118 >= X } code_1; code_3; code_1; code_3; five { fact_376 }'}
      - {name: s1516, rule: SEQ, uses: [s1418, s1515], PHL_d: '{ fact_354 } code_3; code_1; code_3; code_1; code_3; five { fact_376 }'}
      - {name: s1517, rule: SEQ, uses: [s1410, s1516], PHL_d: '{ X >= 0 and x + 117 >= X } code_1; code_3; code_1; code_3; code_1; code_3; five { fact_376 }'}
      - {name: s1518, rule: SEQ, uses: [s1406, s1517], PHL_d: '{ fact_351 } code_4 { fact_376 }'}
      - {name: s1519, rule: SEQ, uses: [s1398, s1518], PHL_d: '{ X >= 0 and x + 116 >= X } code_1; code_4 { fact_376 }'}
      - {name: s1520, rule: SEQ, uses: [s1394, s1519], PHL_d: '{ fact_348 } code_3; code_1; code_4 { fact_376 }'}
      - {name: s1521, rule: SEQ, uses: [s1386, s1520], PHL_d: '{ X >= 0 and x + 115 >= X } code_1; code_3; code_1; code_4 { fact_376 }'}
      - {name: s1522, rule: SEQ, uses: [s1382, s1521], PHL_d: '{ fact_345 } code_3; code_1; code_3; code_1; code_4 { fact_376 }'}
      - {name: s1523, rule: SEQ, uses: [s1374, s1522], PHL_d: '{ X >= 0 and x + 114 >= X } code_1; code_3; code_1; code_3; code_1; code_4 { fact_376 }'}
      - {name: s1524, rule: SEQ, uses: [s1370, s1523], PHL_d: '{ fact_342 } code_3; code_1; code_3; code_1; code_3; code_1; code_4 { fact_376 }'}
      - {name: s1525, rule: SEQ, uses: [s1362, s1524], PHL_d: '{ X >= 0 and x + 113 >= X } code_5 { fact_376 }'}
      - {name: s1526, rule: SEQ, uses: [s1358, s1525], PHL_d: '{ fact_339 } code_3; code_5 { fact_376 }'}
      - {name: s1527, rule: SEQ, uses: [s1350, s1526], PHL_d: '{ X >= 0 and x + 112 >= X } code_1; code_3; code_5 { fact_376 }'}
      - {name: s1528, rule: SEQ, uses: [s1346, s1527], PHL_d: '{ fact_336 } code_3; code_1; code_3; code_5 { fact_376 }'}
      - {name: s1529, rule: SEQ, uses: [s1338, s1528], PHL_d: '{ X >= 0 and x + 111 >= X } code_1; code_3; code_1; code_3; code_5 { fact_376 }'}
      - {name: s1530, rule: SEQ, uses: [s1334, s1529], PHL_d: '{ fact_333 } code_3; code_1; code_3; code_1; code_3; code_5 { fact_376 }'}
      - {name: s1531, rule: SEQ, uses: [s1326, s1530], PHL_d: '{ X >= 0 and x + 110 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_5 { fact_376 }'}
      - {name: s1532, rule: SEQ, uses: [s1322, s1531], PHL_d: '{ fact_330 } code_6 { fact_376 }'}
      - {name: s1533, rule: SEQ, uses: [s1314, s1532], PHL_d: '{ X >= 0 and x + 109 >= X } code_1; code_6 { fact_376 }'}
      - {name: s1534, rule: SEQ, uses: [s1310, s1533], PHL_d: '{ fact_327 } code_3; code_1; code_6 { fact_376 }'}
      - {name: s1535, rule: SEQ, uses: [s1302, s1534], PHL_d: '{ X >= 0 and x + 108 >= X } code_1; code_3; code_1; code_6 { fact_376 }'}
      - {name: s1536, rule: SEQ, uses: [s1298, s1535], PHL_d: '{ fact_324 } code_3; code_1; code_3; code_1; code_6 { fact_376 }'}
      - {name: s1537, rule: SEQ, uses: [s1290, s1536], PHL_d: '{ X >= 0 and x + 107 >= X } code_1; code_3; code_1; code_3; code_1; code_6 { fact_376 }'}
      - {name: s1538, rule: SEQ, uses: [s1286, s1537], PHL_d: '{ fact_321 } code_3; code_1; code_3; code_1; code_3; code_1; code_6 { fact_376 }'}
      - {name: s1539, rule: SEQ, uses: [s1278, s1538], PHL_d: '{ X >= 0 and x + 106 >= X } code_7 { fact_376 }'}
      - {name: s1540, rule: SEQ, uses: [s1274, s1539], PHL_d: '{ fact_318 } code_3; code_7 { fact_376 }'}
      - {name: s1541, rule: SEQ, uses: [s1266, s1540], PHL_d: '{ X >= 0 and x + 105 >= X } code_1; code_3; code_7 { fact_376 }'}
      - {name: s1542, rule: SEQ, uses: [s1262, s1541], PHL_d: '{ fact_315 } code_3; code_1; code_3; code_7 { fact_376 }'}
      - {name: s1543, rule: SEQ, uses: [s1254, s1542], PHL_d: '{ X >= 0 and x + 104 >= X } code_1; code_3; code_1; code_3; code_7 { fact_376 }'}
      - {name: s1544, rule: SEQ, uses: [s1250, s1543], PHL_d: '{ fact_312 } code_3; code_1; code_3; code_1; code_3; code_7 { fact_376 }'}
      - {name: s1545, rule: SEQ, uses: [s1242, s1544], PHL_d: '{ X >= 0 and x + 103 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_7 { fact_376 }'}
      - {name: s1546, rule: SEQ, uses: [s1238, s1545], PHL_d: '{ fact_309 } code_8 { fact_376 }'}
      - {name: s1547, rule: SEQ, uses: [s1230, s1546], PHL_d: '{ X >= 0 and x + 102 >= X } code_1; code_8 { fact_376 }'}
      - {name: s1548, rule: SEQ, uses: [s1226, s1547], PHL_d: '{ fact_306 } code_3; code_1; code_8 { fact_376 }'}
      - {name: s1549, rule: SEQ, uses: [s1218, s1548], PHL_d: '{ X >= 0 and x + 101 >= X } code_1; code_3; code_1; code_8 { fact_376 }'}
      - {name: s1550, rule: SEQ, uses: [s1214, s1549], PHL_d: '{ fact_303 } code_3; code_1; code_3; code_1; code_8 { fact_376 }'}
      - {name: s1551, rule: SEQ, uses: [s1206, s1550], PHL_d: '{ X >= 0 and x + 100 >= X } many { fact_376 }'}
      - {name: s1552, rule: SEQ, uses: [s1202, s1551], PHL_d: '{ fact_300 } code_3; many { fact_376 }'}
      - {name: s1553, rule: SEQ, uses: [s1194, s1552], PHL_d: '{ X >= 0 and x + 99 >= X } code_1; code_3; many { fact_376 }'}
      - {name: s1554, rule: SEQ, uses: [s1190, s1553], PHL_d: '{ fact_297 } code_3; code_1; code_3; many { fact_376 }'}
      - {name: s1555, rule: SEQ, uses: [s1182, s1554], PHL_d: '{ X >= 0 and x + 98 >= X } code_1; code_3; code_1; code_3; many { fact_376 }'}
      - {name: s1556, rule: SEQ, uses: [s1178, s1555], PHL_d: '{ fact_294 } code_3; code_1; code_3; code_1; code_3; many { fact_376 }'}
      - {name: s1557, rule: SEQ, uses: [s1170, s1556], PHL_d: '{ X >= 0 and x + 97 >= X } code_1; code_3; code_1; code_3; code_1; code_3; many { fact_376 }'}
      - {name: s1558, rule: SEQ, uses: [s1166, s1557], PHL_d: '{ fact_291 } code_9 { fact_376 }'}
      - {name: s1559, rule: SEQ, uses: [s1158, s1558], PHL_d: '{ X >= 0 and x + 96 >= X } code_1; code_9 { fact_376 }'}
      - {name: s1560, rule: SEQ, uses: [s1154, s1559], PHL_d: '{ fact_288 } code_3; code_1; code_9 { fact_376 }'}
      - {name: s1561, rule: SEQ, uses: [s1146, s1560], PHL_d: '{ X >= 0 and x + 95 >= X } code_1; code_3; code_1; code_9 { fact_376 }'}
      - {name: s1562, rule: SEQ, uses: [s1142, s1561], PHL_d: '{ fact_285 } code_3; code_1; code_3; code_1; code_9 { fact_376 }'}
      - {name: s1563, rule: SEQ, uses: [s1134, s1562], PHL_d: '{ X >= 0 and x + 94 >= X } code_1; code_3; code_1; code_3; code_1; code_9 { fact_376 }'}
      - {name: s1564, rule: SEQ, uses: [s1130, s1563], PHL_d: '{ fact_282 } code_3; code_1; code_3; code_1; code_3; code_1; code_9 { fact_376 }'}
      - {name: s1565, rule: SEQ, uses: [s1122, s1564], PHL_d: '{ X >= 0 and x + 93 >= X } code_10 { fact_376 }'}
      - {name: s1566, rule: SEQ, uses: [s1118, s1565], PHL_d: '{ fact_279 } code_3; code_10 { fact_376 }'}
      - {name: s1567, rule: SEQ, uses: [s1110, s1566], PHL_d: '{ X >= 0 and x + 92 >= X } code_1; code_3; code_10 { fact_376 }'}
      - {name: s1568, rule: SEQ, uses: [s1106, s1567], PHL_d: '{ fact_276 } code_3; code_1; code_3; code_10 { fact_376 }'}
      - {name: s1569, rule: SEQ, uses: [s1098, s1568], PHL_d: '{ X >= 0 and x + 91 >= X } code_1; code_3; code_1; code_3; code_10 { fact_376 }'}
      - {name: s1570, rule: SEQ, uses: [s1094, s1569], PHL_d: '{ fact_273 } code_3; code_1; code_3; code_1; code_3; code_10 { fact_376 }'}
      - {name: s1571, rule: SEQ, uses: [s1086, s1570], PHL_d: '{ X >= 0 and x + 90 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_10 { fact_376 }'}
      - {name: s1572, rule: SEQ, uses: [s1082, s1571], PHL_d: '{ fact_270 } code_11 { fact_376 }'}
      - {name: s1573, rule: SEQ, uses: [s1074, s1572], PHL_d: '{ X >= 0 and x + 89 >= X } code_1; code_11 { fact_376 }'}
      - {name: s1574, rule: SEQ, uses: [s1070, s1573], PHL_d: '{ fact_267 } code_3; code_1; code_11 { fact_376 }'}
      - {name: s1575, rule: SEQ, uses: [s1062, s1574], PHL_d: '{ X >= 0 and x + 88 >= X } code_1; code_3; code_1; code_11 { fact_376 }'}
      - {name: s1576, rule: SEQ, uses: [s1058, s1575], PHL_d: '{ fact_264 } code_3; code_1; code_3; code_1; code_11 { fact_376 }'}
      - {name: s1577, rule: SEQ, uses: [s1050, s1576], PHL_d: '{ X >= 0 and x + 87 >= X } code_1; code_3; code_1; code_3; code_1; code_11 { fact_376 }'}
      - {name: s1578, rule: SEQ, uses: [s1046, s1577], PHL_d: '{ fact_261 } code_3; code_1; code_3; code_1; code_3; code_1; code_11 { fact_376 }'}
      - {name: s1579, rule: SEQ, uses: [s1038, s1578], PHL_d: '{ X >= 0 and x + 86 >= X } code_12 { fact_376 }'}
      - {name: s1580, rule: SEQ, uses: [s1034, s1579], PHL_d: '{ fact_258 } code_3; code_12 { fact_376 }'}
      - {name: s1581, rule: SEQ, uses: [s1026, s1580], PHL_d: '{ X >= 0 and x + 85 >= X } code_1; code_3; code_12 { fact_376 }'}
      - {name: s1582, rule: SEQ, uses: [s1022, s1581], PHL_d: '{ fact_255 } code_3; code_1; code_3; code_12 { fact_376 }'}
      - {name: s1583, rule: SEQ, uses: [s1014, s1582], PHL_d: '{ X >= 0 and x + 84 >= X } code_1; code_3; code_1; code_3; code_12 { fact_376 }'}
      - {name: s1584, rule: SEQ, uses: [s1010, s1583], PHL_d: '{ fact_252 } code_3; code_1; code_3; code_1; code_3; code_12 { fact_376 }'}
      - {name: s1585, rule: SEQ, uses: [s1002, s1584], PHL_d: '{ X >= 0 and x + 83 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_12 { fact_376 }'}
      - {name: s1586, rule: SEQ, uses: [s998, s1585], PHL_d: '{ fact_249 } code_13 { fact_376 }'}
      - {name: s1587, rule: SEQ, uses: [s990, s1586], PHL_d: '{ X >= 0 and x + 82 >= X } code_1; code_13 { fact_376 }'}
      - {name: s1588, rule: SEQ, uses: [s986, s1587], PHL_d: '{ fact_246 } code_3; code_1; code_13 { fact_376 }'}
      - {name: s1589, rule: SEQ, uses: [s978, s1588], PHL_d: '{ X >= 0 and x + 81 >= X } code_1; code_3; code_1; code_13 { fact_376 }'}
      - {name: s1590, rule: SEQ, uses: [s974, s1589], PHL_d: '{ fact_243 } code_3; code_1; code_3; code_1; code_13 { fact_376 }'}
      - {name: s1591, rule: SEQ, uses: [s966, s1590], PHL_d: '{ X >= 0 and x + 80 >= X } code_1; code_3; code_1; code_3; code_1; code_13 { fact_376 }'}
      - {name: s1592, rule: SEQ, uses: [s962, s1591], PHL_d: '{ fact_240 } code_3; code_1; code_3; code_1; code_3; code_1; code_13 { fact_376 }'}
      - {name: s1593, rule: SEQ, uses: [s954, s1592], PHL_d: '{ X >= 0 and x + 79 >= X } code_14 { fact_376 }'}
      - {name: s1594, rule: SEQ, uses: [s950, s1593], PHL_d: '{ fact_237 } code_3; code_14 { fact_376 }'}
      - {name: s1595, rule: SEQ, uses: [s942, s1594], PHL_d: '{ X >= 0 and x + 78 >= X } code_1; code_3; code_14 { fact_376 }'}
      - {name: s1596, rule: SEQ, uses: [s938, s1595], PHL_d: '{ fact_234 } code_3; code_1; code_3; code_14 { fact_376 }'}
      - {name: s1597, rule: SEQ, uses: [s930, s1596], PHL_d: '{ X >= 0 and x + 77 >= X } code_1; code_3; code_1; code_3; code_14 { fact_376 }'}
      - {name: s1598, rule: SEQ, uses: [s926, s1597], PHL_d: '{ fact_231 } code_3; code_1; code_3; code_1; code_3; code_14 { fact_376 }'}
      - {name: s1599, rule: SEQ, uses: [s918, s1598], PHL_d: '{ X >= 0 and x + 76 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_14 { fact_376 }'}
      - {name: s1600, rule: SEQ, uses: [s914, s1599], PHL_d: '{ fact_228 } code_15 { fact_376 }'}
      - {name: s1601, rule: SEQ, uses: [s906, s1600], PHL_d: '{ X >= 0 and x + 75 >= X } code_1; code_15 { fact_376 }'}
      - {name: s1602, rule: SEQ, uses: [s902, s1601], PHL_d: '{ fact_225 } code_3; code_1; code_15 { fact_376 }'}
      - {name: s1603, rule: SEQ, uses: [s894, s1602], PHL_d: '{ X >= 0 and x + 74 >= X } code_1; code_3; code_1; code_15 { fact_376 }'}
      - {name: s1604, rule: SEQ, uses: [s890, s1603], PHL_d: '{ fact_222 } code_3; code_1; code_3; code_1; code_15 { fact_376 }'}
      - {name: s1605, rule: SEQ, uses: [s882, s1604], PHL_d: '{ X >= 0 and x + 73 >= X } code_1; code_3; code_1; code_3; code_1; code_15 { fact_376 }'}
      - {name: s1606, rule: SEQ, uses: [s878, s1605], PHL_d: '{ fact_219 } code_3; code_1; code_3; code_1; code_3; code_1; code_15 { fact_376 }'}
      - {name: s1607, rule: SEQ, uses: [s870, s1606], PHL_d: '{ X >= 0 and x + 72 >= X } code_16 { fact_376 }'}
      - {name: s1608, rule: SEQ, uses: [s866, s1607], PHL_d: '{ fact_216 } code_3; code_16 { fact_376 }'}
      - {name: s1609, rule: SEQ, uses: [s858, s1608], PHL_d: '{ X >= 0 and x + 71 >= X } code_1; code_3; code_16 { fact_376 }'}
      - {name: s1610, rule: SEQ, uses: [s854, s1609], PHL_d: '{ fact_213 } code_3; code_1; code_3; code_16 { fact_376 }'}
      - {name: s1611, rule: SEQ, uses: [s846, s1610], PHL_d: '{ X >= 0 and x + 70 >= X } code_1; code_3; code_1; code_3; code_16 { fact_376 }'}
      - {name: s1612, rule: SEQ, uses: [s842, s1611], PHL_d: '{ fact_210 } code_3; code_1; code_3; code_1; code_3; code_16 { fact_376 }'}
      - {name: s1613, rule: SEQ, uses: [s834, s1612], PHL_d: '{ X >= 0 and x + 69 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_16 { fact_376 }'}
      - {name: s1614, rule: SEQ, uses: [s830, s1613], PHL_d: '{ fact_207 } code_17 { fact_376 }'}
      - {name: s1615, rule: SEQ, uses: [s822, s1614], PHL_d: '{ X >= 0 and x + 68 >= X } code_1; code_17 { fact_376 }'}
      - {name: s1616, rule: SEQ, uses: [s818, s1615], PHL_d: '{ fact_204 } code_3; code_1; code_17 { fact_376 }'}
      - {name: s1617, rule: SEQ, uses: [s810, s1616], PHL_d: '{ X >= 0 and x + 67 >= X } code_1; code_3; code_1; code_17 { fact_376 }'}
      - {name: s1618, rule: SEQ, uses: [s806, s1617], PHL_d: '{ fact_201 } code_3; code_1; code_3; code_1; code_17 { fact_376 }'}
      - {name: s1619, rule: SEQ, uses: [s798, s1618], PHL_d: '{ X >= 0 and x + 66 >= X } code_1; code_3; code_1; code_3; code_1; code_17 { fact_376 }'}
      - {name: s1620, rule: SEQ, uses: [s794, s1619], PHL_d: '{ fact_198 } code_3; code_1; code_3; code_1; code_3; code_1; code_17 { fact_376 }'}
      - {name: s1621, rule: SEQ, uses: [s786, s1620], PHL_d: '{ X >= 0 and x + 65 >= X } code_18 { fact_376 }'}
      - {name: s1622, rule: SEQ, uses: [s782, s1621], PHL_d: '{ fact_195 } code_3; code_18 { fact_376 }'}
      - {name: s1623, rule: SEQ, uses: [s774, s1622], PHL_d: '{ X >= 0 and x + 64 >= X } code_1; code_3; code_18 { fact_376 }'}
      - {name: s1624, rule: SEQ, uses: [s770, s1623], PHL_d: '{ fact_192 } code_3; code_1; code_3; code_18 { fact_376 }'}
      - {name: s1625, rule: SEQ, uses: [s762, s1624], PHL_d: '{ X >= 0 and x + 63 >= X } code_1; code_3; code_1; code_3; code_18 { fact_376 }'}
      - {name: s1626, rule: SEQ, uses: [s758, s1625], PHL_d: '{ fact_189 } code_3; code_1; code_3; code_1; code_3; code_18 { fact_376 }'}
      - {name: s1627, rule: SEQ, uses: [s750, s1626], PHL_d: '{ X >= 0 and x + 62 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_18 { fact_376 }'}
      - {name: s1628, rule: SEQ, uses: [s746, s1627], PHL_d: '{ fact_186 } code_19 { fact_376 }'}
      - {name: s1629, rule: SEQ, uses: [s738, s1628], PHL_d: '{ X >= 0 and x + 61 >= X } code_1; code_19 { fact_376 }'}
      - {name: s1630, rule: SEQ, uses: [s734, s1629], PHL_d: '{ fact_183 } code_3; code_1; code_19 { fact_376 }'}
      - {name: s1631, rule: SEQ, uses: [s726, s1630], PHL_d: '{ X >= 0 and x + 60 >= X } code_1; code_3; code_1; code_19 { fact_376 }'}
      - {name: s1632, rule: SEQ, uses: [s722, s1631], PHL_d: '{ fact_180 } code_3; code_1; code_3; code_1; code_19 { fact_376 }'}
      - {name: s1633, rule: SEQ, uses: [s714, s1632], PHL_d: '{ X >= 0 and x + 59 >= X } code_1; code_3; code_1; code_3; code_1; code_19 { fact_376 }'}
      - {name: s1634, rule: SEQ, uses: [s710, s1633], PHL_d: '{ fact_177 } code_3; code_1; code_3; code_1; code_3; code_1; code_19 { fact_376 }'}
      - {name: s1635, rule: SEQ, uses: [s702, s1634], PHL_d: '{ X >= 0 and x + 58 >= X } code_20 { fact_376 }'}
      - {name: s1636, rule: SEQ, uses: [s698, s1635], PHL_d: '{ fact_174 } code_3; code_20 { fact_376 }'}
      - {name: s1637, rule: SEQ, uses: [s690, s1636], PHL_d: '{ X >= 0 and x + 57 >= X } code_1; code_3; code_20 { fact_376 }'}
      - {name: s1638, rule: SEQ, uses: [s686, s1637], PHL_d: '{ fact_171 } code_3; code_1; code_3; code_20 { fact_376 }'}
      - {name: s1639, rule: SEQ, uses: [s678, s1638], PHL_d: '{ X >= 0 and x + 56 >= X } code_1; code_3; code_1; code_3; code_20 { fact_376 }'}
      - {name: s1640, rule: SEQ, uses: [s674, s1639], PHL_d: '{ fact_168 } code_3; code_1; code_3; code_1; code_3; code_20 { fact_376 }'}
      - {name: s1641, rule: SEQ, uses: [s666, s1640], PHL_d: '{ X >= 0 and x + 55 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_20 { fact_376 }'}
      - {name: s1642, rule: SEQ, uses: [s662, s1641], PHL_d: '{ fact_165 } code_21 { fact_376 }'}
      - {name: s1643, rule: SEQ, uses: [s654, s1642], PHL_d: '{ X >= 0 and x + 54 >= X } code_1; code_21 { fact_376 }'}
      - {name: s1644, rule: SEQ, uses: [s650, s1643], PHL_d: '{ fact_162 } code_3; code_1; code_21 { fact_376 }'}
      - {name: s1645, rule: SEQ, uses: [s642, s1644], PHL_d: '{ X >= 0 and x + 53 >= X } code_1; code_3; code_1; code_21 { fact_376 }'}
      - {name: s1646, rule: SEQ, uses: [s638, s1645], PHL_d: '{ fact_159 } code_3; code_1; code_3; code_1; code_21 { fact_376 }'}
      - {name: s1647, rule: SEQ, uses: [s630, s1646], PHL_d: '{ X >= 0 and x + 52 >= X } code_1; code_3; code_1; code_3; code_1; code_21 { fact_376 }'}
      - {name: s1648, rule: SEQ, uses: [s626, s1647], PHL_d: '{ fact_156 } code_3; code_1; code_3; code_1; code_3; code_1; code_21 { fact_376 }'}
      - {name: s1649, rule: SEQ, uses: [s618, s1648], PHL_d: '{ X >= 0 and x + 51 >= X } code_22 { fact_376 }'}
      - {name: s1650, rule: SEQ, uses: [s614, s1649], PHL_d: '{ fact_153 } code_3; code_22 { fact_376 }'}
      - {name: s1651, rule: SEQ, uses: [s606, s1650], PHL_d: '{ X >= 0 and x + 50 >= X } code_1; code_3; code_22 { fact_376 }'}
      - {name: s1652, rule: SEQ, uses: [s602, s1651], PHL_d: '{ fact_150 } code_3; code_1; code_3; code_22 { fact_376 }'}
      - {name: s1653, rule: SEQ, uses: [s594, s1652], PHL_d: '{ X >= 0 and x + 49 >= X } code_1; code_3; code_1; code_3; code_22 { fact_376 }'}
      - {name: s1654, rule: SEQ, uses: [s590, s1653], PHL_d: '{ fact_147 } code_3; code_1; code_3; code_1; code_3; code_22 { fact_376 }'}
      - {name: s1655, rule: SEQ, uses: [s582, s1654], PHL_d: '{ X >= 0 and x + 48 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_22 { fact_376 }'}
      - {name: s1656, rule: SEQ, uses: [s578, s1655], PHL_d: '{ fact_144 } code_23 { fact_376 }'}
      - {name: s1657, rule: SEQ, uses: [s570, s1656], PHL_d: '{ X >= 0 and x + 47 >= X } code_1; code_23 { fact_376 }'}
      - {name: s1658, rule: SEQ, uses: [s566, s1657], PHL_d: '{ fact_141 } code_3; code_1; code_23 { fact_376 }'}
      - {name: s1659, rule: SEQ, uses: [s558, s1658], PHL_d: '{ X >= 0 and x + 46 >= X } code_1; code_3; code_1; code_23 { fact_376 }'}
      - {name: s1660, rule: SEQ, uses: [s554, s1659], PHL_d: '{ fact_138 } code_3; code_1; code_3; code_1; code_23 { fact_376 }'}
      - {name: s1661, rule: SEQ, uses: [s546, s1660], PHL_d: '{ X >= 0 and x + 45 >= X } code_1; code_3; code_1; code_3; code_1; code_23 { fact_376 }'}
      - {name: s1662, rule: SEQ, uses: [s542, s1661], PHL_d: '{ fact_135 } code_3; code_1; code_3; code_1; code_3; code_1; code_23 { fact_376 }'}
      - {name: s1663, rule: SEQ, uses: [s534, s1662], PHL_d: '{ X >= 0 and x + 44 >= X } code_24 { fact_376 }'}
      - {name: s1664, rule: SEQ, uses: [s530, s1663], PHL_d: '{ fact_132 } code_3; code_24 { fact_376 }'}
      - {name: s1665, rule: SEQ, uses: [s522, s1664], PHL_d: '{ X >= 0 and x + 43 >= X } code_1; code_3; code_24 { fact_376 }'}
      - {name: s1666, rule: SEQ, uses: [s518, s1665], PHL_d: '{ fact_129 } code_3; code_1; code_3; code_24 { fact_376 }'}
      - {name: s1667, rule: SEQ, uses: [s510, s1666], PHL_d: '{ X >= 0 and x + 42 >= X } code_1; code_3; code_1; code_3; code_24 { fact_376 }'}
      - {name: s1668, rule: SEQ, uses: [s506, s1667], PHL_d: '{ fact_126 } code_3; code_1; code_3; code_1; code_3; code_24 { fact_376 }'}
      - {name: s1669, rule: SEQ, uses: [s498, s1668], PHL_d: '{ X >= 0 and x + 41 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_24 { fact_376 }'}
      - {name: s1670, rule: SEQ, uses: [s494, s1669], PHL_d: '{ fact_123 } code_25 { fact_376 }'}
      - {name: s1671, rule: SEQ, uses: [s486, s1670], PHL_d: '{ X >= 0 and x + 40 >= X } code_1; code_25 { fact_376 }'}
      - {name: s1672, rule: SEQ, uses: [s482, s1671], PHL_d: '{ fact_120 } code_3; code_1; code_25 { fact_376 }'}
      - {name: s1673, rule: SEQ, uses: [s474, s1672], PHL_d: '{ X >= 0 and x + 39 >= X } code_1; code_3; code_1; code_25 { fact_376 }'}
      - {name: s1674, rule: SEQ, uses: [s470, s1673], PHL_d: '{ fact_117 } code_3; code_1; code_3; code_1; code_25 { fact_376 }'}
      - {name: s1675, rule: SEQ, uses: [s462, s1674], PHL_d: '{ X >= 0 and x + 38 >= X } code_1; code_3; code_1; code_3; code_1; code_25 { fact_376 }'}
      - {name: s1676, rule: SEQ, uses: [s458, s1675], PHL_d: '{ fact_114 } code_3; code_1; code_3; code_1; code_3; code_1; code_25 { fact_376 }'}
      - {name: s1677, rule: SEQ, uses: [s450, s1676], PHL_d: '{ X >= 0 and x + 37 >= X } code_26 { fact_376 }'}
      - {name: s1678, rule: SEQ, uses: [s446, s1677], PHL_d: '{ fact_111 } code_3; code_26 { fact_376 }'}
      - {name: s1679, rule: SEQ, uses: [s438, s1678], PHL_d: '{ X >= 0 and x + 36 >= X } code_1; code_3; code_26 { fact_376 }'}
      - {name: s1680, rule: SEQ, uses: [s434, s1679], PHL_d: '{ fact_108 } code_3; code_1; code_3; code_26 { fact_376 }'}
      - {name: s1681, rule: SEQ, uses: [s426, s1680], PHL_d: '{ X >= 0 and x + 35 >= X } code_1; code_3; code_1; code_3; code_26 { fact_376 }'}
      - {name: s1682, rule: SEQ, uses: [s422, s1681], PHL_d: '{ fact_105 } code_3; code_1; code_3; code_1; code_3; code_26 { fact_376 }'}
      - {name: s1683, rule: SEQ, uses: [s414, s1682], PHL_d: '{ X >= 0 and x + 34 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_26 { fact_376 }'}
      - {name: s1684, rule: SEQ, uses: [s410, s1683], PHL_d: '{ fact_102 } code_27 { fact_376 }'}
      - {name: s1685, rule: SEQ, uses: [s402, s1684], PHL_d: '{ X >= 0 and x + 33 >= X } code_1; code_27 { fact_376 }'}
      - {name: s1686, rule: SEQ, uses: [s398, s1685], PHL_d: '{ fact_99 } code_3; code_1; code_27 { fact_376 }'}
      - {name: s1687, rule: SEQ, uses: [s390, s1686], PHL_d: '{ X >= 0 and x + 32 >= X } code_1; code_3; code_1; code_27 { fact_376 }'}
      - {name: s1688, rule: SEQ, uses: [s386, s1687], PHL_d: '{ fact_96 } code_3; code_1; code_3; code_1; code_27 { fact_376 }'}
      - {name: s1689, rule: SEQ, uses: [s378, s1688], PHL_d: '{ X >= 0 and x + 31 >= X } code_1; code_3; code_1; code_3; code_1; code_27 { fact_376 }'}
      - {name: s1690, rule: SEQ, uses: [s374, s1689], PHL_d: '{ fact_93 } code_3; code_1; code_3; code_1; code_3; code_1; code_27 { fact_376 }'}
      - {name: s1691, rule: SEQ, uses: [s366, s1690], PHL_d: '{ X >= 0 and x + 30 >= X } code_28 { fact_376 }'}
      - {name: s1692, rule: SEQ, uses: [s362, s1691], PHL_d: '{ fact_90 } code_3; code_28 { fact_376 }'}
      - {name: s1693, rule: SEQ, uses: [s354, s1692], PHL_d: '{ X >= 0 and x + 29 >= X } code_1; code_3; code_28 { fact_376 }'}
      - {name: s1694, rule: SEQ, uses: [s350, s1693], PHL_d: '{ fact_87 } code_3; code_1; code_3; code_28 { fact_376 }'}
      - {name: s1695, rule: SEQ, uses: [s342, s1694], PHL_d: '{ X >= 0 and x + 28 >= X } code_1; code_3; code_1; code_3; code_28 { fact_376 }'}
      - {name: s1696, rule: SEQ, uses: [s338, s1695], PHL_d: '{ fact_84 } code_3; code_1; code_3; code_1; code_3; code_28 { fact_376 }'}
      - {name: s1697, rule: SEQ, uses: [s330, s1696], PHL_d: '{ X >= 0 and x + 27 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_28 { fact_376 }'}
      - {name: s1698, rule: SEQ, uses: [s326, s1697], PHL_d: '{ fact_81 } code_29 { fact_376 }'}
      - {name: s1699, rule: SEQ, uses: [s318, s1698], PHL_d: '{ X >= 0 and x + 26 >= X } code_1; code_29 { fact_376 }'}
      - {name: s1700, rule: SEQ, uses: [s314, s1699], PHL_d: '{ fact_78 } code_3; code_1; code_29 { fact_376 }'}
      - {name: s1701, rule: SEQ, uses: [s306, s1700], PHL_d: '{ X >= 0 and x + 25 >= X } code_1; code_3; code_1; code_29 { fact_376 }'}
      - {name: s1702, rule: SEQ, uses: [s302, s1701], PHL_d: '{ fact_75 } code_3; code_1; code_3; code_1; code_29 { fact_376 }'}
      - {name: s1703, rule: SEQ, uses: [s294, s1702], PHL_d: '{ X >= 0 and x + 24 >= X } code_1; code_3; code_1; code_3; code_1; code_29 { fact_376 }'}
      - {name: s1704, rule: SEQ, uses: [s290, s1703], PHL_d: '{ fact_72 } code_3; code_1; code_3; code_1; code_3; code_1; code_29 { fact_376 }'}
      - {name: s1705, rule: SEQ, uses: [s282, s1704], PHL_d: '{ X >= 0 and x + 23 >= X } code_30 { fact_376 }'}
      - {name: s1706, rule: SEQ, uses: [s278, s1705], PHL_d: '{ fact_69 } code_3; code_30 { fact_376 }'}
      - {name: s1707, rule: SEQ, uses: [s270, s1706], PHL_d: '{ X >= 0 and x + 22 >= X } code_1; code_3; code_30 { fact_376 }'}
      - {name: s1708, rule: SEQ, uses: [s266, s1707], PHL_d: '{ fact_66 } code_3; code_1; code_3; code_30 { fact_376 }'}
      - {name: s1709, rule: SEQ, uses: [s258, s1708], PHL_d: '{ X >= 0 and x + 21 >= X } code_1; code_3; code_1; code_3; code_30 { fact_376 }'}
      - {name: s1710, rule: SEQ, uses: [s254, s1709], PHL_d: '{ fact_63 } code_3; code_1; code_3; code_1; code_3; code_30 { fact_376 }'}
      - {name: s1711, rule: SEQ, uses: [s246, s1710], PHL_d: '{ X >= 0 and x + 20 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_30 { fact_376 }'}
      - {name: s1712, rule: SEQ, uses: [s242, s1711], PHL_d: '{ fact_60 } code_31 { fact_376 }'}
      - {name: s1713, rule: SEQ, uses: [s234, s1712], PHL_d: '{ X >= 0 and x + 19 >= X } code_1; code_31 { fact_376 }'}
      - {name: s1714, rule: SEQ, uses: [s230, s1713], PHL_d: '{ fact_57 } code_3; code_1; code_31 { fact_376 }'}
      - {name: s1715, rule: SEQ, uses: [s222, s1714], PHL_d: '{ X >= 0 and x + 18 >= X } code_1; code_3; code_1; code_31 { fact_376 }'}
      - {name: s1716, rule: SEQ, uses: [s218, s1715], PHL_d: '{ fact_54 } code_3; code_1; code_3; code_1; code_31 { fact_376 }'}
      - {name: s1717, rule: SEQ, uses: [s210, s1716], PHL_d: '{ X >= 0 and x + 17 >= X } code_1; code_3; code_1; code_3; code_1; code_31 { fact_376 }'}
      - {name: s1718, rule: SEQ, uses: [s206, s1717], PHL_d: '{ fact_51 } code_3; code_1; code_3; code_1; code_3; code_1; code_31 { fact_376 }'}
      - {name: s1719, rule: SEQ, uses: [s198, s1718], PHL_d: '{ X >= 0 and x + 16 >= X } code_32 { fact_376 }'}
      - {name: s1720, rule: SEQ, uses: [s194, s1719], PHL_d: '{ fact_48 } code_3; code_32 { fact_376 }'}
      - {name: s1721, rule: SEQ, uses: [s186, s1720], PHL_d: '{ X >= 0 and x + 15 >= X } code_1; code_3; code_32 { fact_376 }'}
      - {name: s1722, rule: SEQ, uses: [s182, s1721], PHL_d: '{ fact_45 } code_3; code_1; code_3; code_32 { fact_376 }'}
      - {name: s1723, rule: SEQ, uses: [s174, s1722], PHL_d: '{ X >= 0 and x + 14 >= X } code_1; code_3; code_1; code_3; code_32 { fact_376 }'}
      - {name: s1724, rule: SEQ, uses: [s170, s1723], PHL_d: '{ fact_42 } code_3; code_1; code_3; code_1; code_3; code_32 { fact_376 }'}
      - {name: s1725, rule: SEQ, uses: [s162, s1724], PHL_d: '{ X >= 0 and x + 13 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_32 { fact_376 }'}
      - {name: s1726, rule: SEQ, uses: [s158, s1725], PHL_d: '{ fact_39 } code_33 { fact_376 }'}
      - {name: s1727, rule: SEQ, uses: [s150, s1726], PHL_d: '{ X >= 0 and x + 12 >= X } code_1; code_33 { fact_376 }'}
      - {name: s1728, rule: SEQ, uses: [s146, s1727], PHL_d: '{ fact_36 } code_3; code_1; code_33 { fact_376 }'}
      - {name: s1729, rule: SEQ, uses: [s138, s1728], PHL_d: '{ X >= 0 and x + 11 >= X } code_1; code_3; code_1; code_33 { fact_376 }'}
      - {name: s1730, rule: SEQ, uses: [s134, s1729], PHL_d: '{ fact_33 } code_3; code_1; code_3; code_1; code_33 { fact_376 }'}
      - {name: s1731, rule: SEQ, uses: [s126, s1730], PHL_d: '{ X >= 0 and x + 10 >= X } code_1; code_3; code_1; code_3; code_1; code_33 { fact_376 }'}
      - {name: s1732, rule: SEQ, uses: [s122, s1731], PHL_d: '{ fact_30 } code_3; code_1; code_3; code_1; code_3; code_1; code_33 { fact_376 }'}
      - {name: s1733, rule: SEQ, uses: [s114, s1732], PHL_d: '{ X >= 0 and x + 9 >= X } code_34 { fact_376 }'}
      - {name: s1734, rule: SEQ, uses: [s110, s1733], PHL_d: '{ fact_27 } code_3; code_34 { fact_376 }'}
      - {name: s1735, rule: SEQ, uses: [s102, s1734], PHL_d: '{ X >= 0 and x + 8 >= X } code_1; code_3; code_34 { fact_376 }'}
      - {name: s1736, rule: SEQ, uses: [s98, s1735], PHL_d: '{ fact_24 } code_3; code_1; code_3; code_34 { fact_376 }'}
      - {name: s1737, rule: SEQ, uses: [s90, s1736], PHL_d: '{ X >= 0 and x + 7 >= X } code_1; code_3; code_1; code_3; code_34 { fact_376 }'}
      - {name: s1738, rule: SEQ, uses: [s86, s1737], PHL_d: '{ fact_21 } code_3; code_1; code_3; code_1; code_3; code_34 { fact_376 }'}
      - {name: s1739, rule: SEQ, uses: [s78, s1738], PHL_d: '{ X >= 0 and x + 6 >= X } code_1; code_3; code_1; code_3; code_1; code_3; code_34 { fact_376 }'}
      - {name: s1740, rule: SEQ, uses: [s74, s1739], PHL_d: '{ fact_18 } code_35 { fact_376 }'}
      - {name: s1741, rule: SEQ, uses: [s66, s1740], PHL_d: '{ X >= 0 and x + 5 >= X } code_1; code_35 { fact_376 }'}
      - {name: s1742, rule: SEQ, uses: [s62, s1741], PHL_d: '{ fact_15 } code_3; code_1; code_35 { fact_376 }'}
      - {name: s1743, rule: SEQ, uses: [s54, s1742], PHL_d: '{ X >= 0 and x + 4 >= X } code_1; code_3; code_1; code_35 { fact_376 }'}
      - {name: s1744, rule: SEQ, uses: [s50, s1743], PHL_d: '{ fact_12 } code_3; code_1; code_3; code_1; code_35 { fact_376 }'}
      - {name: s1745, rule: SEQ, uses: [s42, s1744], PHL_d: '{ X >= 0 and x + 3 >= X } code_1; code_3; code_1; code_3; code_1; code_35 { fact_376 }'}
      - {name: s1746, rule: SEQ, uses: [s38, s1745], PHL_d: '{ fact_9 } code_3; code_1; code_3; code_1; code_3; code_1; code_35 { fact_376 }'}
      - {name: s1747, rule: SEQ, uses: [s30, s1746], PHL_d: '{ X >= 0 and x + 2 >= X } code_36 { fact_376 }'}
      - {name: s1748, rule: SEQ, uses: [s26, s1747], PHL_d: '{ fact_6 } code_3; code_36 { fact_376 }'}
      - {name: s1749, rule: SEQ, uses: [s18, s1748], PHL_d: '{ X >= 0 and x + 1 >= X } code_1; code_3; code_36 { fact_376 }'}
      - {name: s1750, rule: SEQ, uses: [s14, s1749], PHL_d: '{ fact_3 } code_3; code_1; code_3; code_36 { fact_376 }'}
      - {name: s1751, rule: SEQ, uses: [s6, s1750], PHL_d: '{ X >= 0 and x >= X } code_1; code_3; code_1; code_3; code_36 { fact_376 }'}
      - {name: s1752, rule: arithmetic, with: ['1', '1'], valid: 'x = X |- x >= X'}
      - {name: s1753, rule: arithmetic, with: ['-1', '1', '1'], valid: 'x = X, x >= 0 |- X >= 0'}
      - {name: s1754, rule: resolution, uses: [s1752, s1753], valid: 'X = x >= 0 |- X >= 0 and x >= X'}
      - {name: s1755, rule: CONS, uses: [s1751, s1754], PHL_d: '{ X = x >= 0 } code_1; code_3; code_1; code_3; code_36 { fact_376 }'}
