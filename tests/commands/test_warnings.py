"""Warnings about true theorems that may not say what was meant, witnesses, and wrong hints."""
import yaml
from harness import Case

DECLARATIONS = "logical n, q; def first(a, b) = a; def wrapped(b) = first(1, b);\n"

# A statement, the text at which its one warning points, and a part of that warning.
WARNED = [
    (": { X > 0 and X < 0 } skip { false }", "t0", "vacuous: nothing satisfies its precondition"),
    (" where 0 < n < 1: { true } skip { false }", "t1", "vacuous: no values of the parameters"),
    (": { P(X = 0) = 1 and P(X = 1) = 1/2 } skip { P(true) = 7 }", "t2", "vacuous"),
    (": { P(true) = 0 } X <- 1 { P(X = 1) = 0 }", "t3", "vacuous: no distribution with any mass"),
    (": { X = 1 } Z <- X div Y { true }", "div Y", "the divisor 'Y' may be zero, as from X = 1, Y = 0"),
    (": { P(true) = 1 } X <-$ uniform(0, 5); Y <- 9 mod (X - 2) { P(true) = 1 }", "mod", "'X - 2' may be zero"),
    (": { I = 5 } while I > 0 do { I <- I - 1; Y <- 7 div I } { I = 0 }", "div I", "'I' may be zero"),
    (": { P(true) = 1 } skip { P(true) / n <= 1 }", "/ n", "'n' may be zero, as from n = 0"),
    (": { P(true) = 1 } X <-$ uniform(1, n) { P(X = 1) <= 1 }", "uniform", "may be empty"),
    (": { P(X = 5) = 1 } Y <-$ {X/4: 1, 1 - X/4: 0} { P(true) = 0 }", "{X/4", "no distribution, as from X = 5"),
    (": { P(true) = 1 } X <-$ {0, 1} { P(X = 1 given X = 2) = 0 }", "given", "'X = 2' may have probability 0"),
    (": { true } K <-$ {0, 1}; C <- M ^ K { true }", "^", "write 'xor'"),
    (": { true } C <- M ^ 0x0f { true }", "^", "write 'xor'"),
    (" where q > 0: { true } C <- A + B mod q { true }", "mod", "write brackets"),
    (": { P(true) = 1 } Count <-$ {0, 1} { P(Cuont = 1) <= 1 }", "Cuont", "did you mean 'Count'?"),
    (": { true } X <- 1 { x = x }", "x =", "did you mean 'X'?"),
    (": { X = 4 } Y <- X // 2\n{ Y = 4 }", "//", "write 'div' to divide"),
    (": { X = 4 } Y <- (X + 1) // (n + 1); Z <- Y # half\n{ Y = 5 }", "//", "'//' starts a comment"),
    (": { X = 4 } Y <- X { Y = X // 2 = 0\n}", "//", "'//' starts a comment"),
    (": { P(true) = 1 } Win <- 0; B <-$ {0, 1}; if B = 1 then win <- 1 { P(Win = 1) = 0 }", "win",
     "'win' is assigned but never used, and letter case counts; did you mean 'Win'?"),
    (": { Win = 0 } win <- 1 { Win = 0 }", "win", "did you mean 'Win'?"),
    (": { true } Sum <- 0; sum <- sum + 1 { Sum = 0 }", "sum", "did you mean 'Sum'?"),
    (": { true } Sum <- 0; Sum <- sum + 1 { Sum != 1/2 }", "sum", "'sum' is read but never assigned"),
    (": { true } Y <- (-1)^N { Y <= 1 }", "^", "the exponent 'N' may be negative, as from N = -"),
    (": { N >= 0 } Y <- G^-N mod 7 { Y >= 0 }", "^", "the exponent '-N' may be negative"),
    (": { I = 0 } while I < 9 do J <- J + 1 { J = 5 }", "while", "the body cannot change the guard 'I < 9'"),
    (": { I = 0 } while I < 9 do I <- I - 1 { I = 5 }", "while", "cannot make the guard 'I < 9' false"),
    (": { P(true) = 1 } X <- 0; while X = 0 do Y <-$ {0, 1} { P(Y = 1) <= 0 }", "while", "in no probability"),
    (": { true } while true do skip { first(0, P(X = 1)) = 1 }", "P(", "'first' does not use its argument 2"),
    (": { P(true) = 1 } skip { wrapped(2 * P(X = 1)) = 1 }", "P(X", "'wrapped' does not use its argument 1"),
    (": { true } X <-$ {1,000, 2,000} { X <= 2 }", ",000", "this comma separates two values"),
    (": { true } X <-$ {12,500, 7} { X <= 500 }", ",500", "without commas"),
    (": { true } X <- max(1,000) { X = 1 }", ",000", "without commas"),
]

QUIET = [
    ": { P(true) = 1 } skip { P(N = n) <= P(N >= n) }",
    ": { true } if Y != 0 then Z <- X div Y; W <- ite(Y = 0, 0, X mod Y) { true }",
    ": { true } while Y != 0 and X mod Y != 0 do Y <- Y - 1 { true }",
    " where n > 0: { P(true) = 1 } X <-$ uniform(1, n) { P(X = 1) = 1 / n }",
    ": { P(N > 0) = 1 } X <-$ uniform(1, N) { P(X = 0) = 0 }",
    ": { P(true) = 1 } X <-$ {0, 1} { P(X = 1 given X < 2) = 1/2 }",
    ": { true } C <- 2 * (X div 2) + X mod 2; D <- -X mod 3; E <- (X + 1) mod 3 { C = X }",
    ": { true } K <-$ uniform(0, 9); A <- G^K mod 11; B <- 2^K + K^2 { A < 11 }",
    ": { P(true) = 1 } B <-$ {0, 1} { P(X = n and B = 0) = P(X = n) / 2 }",
    ": { true } // 2\nX <- 2 // 2 dice\n; Y <- X // X = 2\n; Z <- 4 // 2 + 2 = 4\n; W <- 1 // Heads\n{ X = 2 // 1/2\n}",
    ": { true } a <-$ {0, 1}; A <- 2 * a; B <- A { B <= 2 }",
    ": { N >= 0 } Y <- (-1)^N; Z <- (-1)^(M mod 2); W <- 2^M { true }",
    ": { true } while X = 0 do skip; while true do X <- X + 1 { false }",
    ": { P(true) = 1 } skip { first(P(true), 0) = 1 }",
    ": { true } X <-$ {100,200,300}; Y <-$ {1, 200}; Z <-$ uniform(1,100) { X >= 100 }",
]


class Warnings(Case):
    def test_each_slip_is_warned_of_at_its_place(self) -> None:
        for number, (statement, mark, message) in enumerate(WARNED):
            line = f"theorem t{number}{statement}"
            with self.subTest(line):
                (theorem,) = self.verdicts(DECLARATIONS + line)
                (warning,) = theorem["warnings"]
                self.assertIn(message, warning)
                self.assertTrue(warning.startswith(f"a.phl:2:{line.index(mark) + 1}: "), warning)

    def test_guarded_operations_give_none(self) -> None:
        self.write("a.phl", DECLARATIONS + "\n".join(f"theorem t{i}{text}" for i, text in enumerate(QUIET)))
        self.assertEqual(self.phl("prove", "a.phl").stderr, "")

    def test_a_declared_uniform_draws_nothing(self) -> None:
        for declaration in ("function uniform(2);", "def uniform(a, b) = a;"):
            (theorem,) = self.verdicts(declaration + " theorem t: { true } X <- uniform(0, 1); Y <- uniform(0, 1) { X = Y }")
            (warning,) = theorem["warnings"]
            self.assertRegex(warning, rf"^a.phl:1:{declaration.index('uniform') + 1}: .*draws nothing.*<-\$ uniform")

    def test_a_stray_variable_is_named_when_the_theorem_fails(self) -> None:
        (theorem,) = self.verdicts("theorem t: { true } X <- 1 { 0 <= Y and Y <= 1 }", code=1)
        self.assertIn("'Y' occurs only in the postcondition", theorem["warnings"][0])

    def test_a_witness_is_written_and_checked(self) -> None:
        path = self.certify(DECLARATIONS + "theorem t where n = 4: { X = 2 * n } X <- X + 1 { X = 9 }\n"
                            "theorem u: { P(X = 3) = 1/3 } skip { P(X > 1) >= 1/3 }\n")
        first, second = (theorem["witness"] for theorem in yaml.safe_load(path.read_text())["theorems"])
        self.assertEqual(first, {"parameters": {"n": "4"}, "states": [{"weight": "1", "values": {"X": "8"}}]})
        self.assertIn({"weight": "1/3", "values": {"X": "3"}}, second["states"])


class Hints(Case):
    def warnings(self, hint: str) -> list[str]:
        loop = f"while X < 10 invariant {hint} do {{ D <-$ {{1, 2}}; X <- X + D }}"
        (theorem,) = self.verdicts(f"theorem t: {{ X = 0 }} {loop} {{ 10 <= X <= 11 }}")
        return list(theorem.get("warnings", []))

    def test_the_premise_and_a_state_are_named(self) -> None:
        (warning,) = self.warnings("X >= 0 and X <= 10")
        self.assertRegex(warning, r"'X <= 10' does not always hold again after a round.* X = 9;")
        (warning,) = self.warnings("X >= 1")
        self.assertRegex(warning, r"'X >= 1' does not always hold when the loop is entered.* X = 0;")

    def test_a_hint_that_is_only_too_weak_is_not_wrong(self) -> None:
        self.assertEqual(self.warnings("X >= 0"), [])
