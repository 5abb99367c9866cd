"""What a refuted or unknown theorem says about its cause, and about the way out."""
from harness import Case

DECLARATIONS = "logical n, q; function f(1), g(2); const N = 2^128; const M = 2^2000 + 2^1000 + 12345;\n"
OFFER = "add 'P(true) = 1' to the precondition"


class Refutations(Case):
    def reason(self, statement: str) -> str:
        (theorem,) = self.verdicts(f"{DECLARATIONS}theorem t{statement}", code=1)
        return str(theorem["counterexample"]["reason"])

    def test_a_value_that_depends_on_the_weight(self) -> None:
        reason = self.reason(": { true } A <-$ uniform(1, 3); B <-$ uniform(1, 3) { P(A != B) = ? }")
        self.assertRegex(reason, r"^P\(A != B\) has no single value: it is \S+ for this input, but 2/3 for the input with weight 1")
        self.assertIn(OFFER, reason)

    def test_a_value_that_depends_on_a_parameter_or_a_variable(self) -> None:
        for statement, other in [(" where 1 <= n <= 2: { P(true) = 1 } Y <-$ uniform(1, n) { P(Y = 1) = ? }", "(1 for n = 1|1/2 for n = 2)"),
                                 (": { P(X = 0 or X = 7) = 1 } skip { P(X = 7) = ? }", "the input with weight")]:
            reason = self.reason(statement)
            self.assertRegex(reason, f"has no single value: .*{other}.*a formula in place of '\\?'")
            self.assertNotIn(OFFER, reason)

    def test_weight_one_is_offered_only_where_the_precondition_allows_it(self) -> None:
        self.assertIn(OFFER, self.reason(": { true } A <-$ {0, 1} { P(A = 1) > 0 }"))
        self.assertNotIn(OFFER, self.reason(": { P(true) <= 1/2 } A <-$ {0, 1} { P(A = 1) > 0 }"))
        self.assertNotIn(OFFER, self.reason(": { P(true) = 1 } A <-$ {0, 1} { P(A = 2) > 0 }"))


class Unknowns(Case):
    def reasons(self, statement: str, *words: str) -> str:
        (theorem,) = self.verdicts(f"{DECLARATIONS}theorem t{statement}", *words, code=3)
        self.assertEqual(theorem.get("warnings", []), [])
        return "\n".join(theorem["reasons"])

    def test_arithmetic_is_named_as_the_cause_and_constants_by_their_names(self) -> None:
        reasons = self.reasons(" where n > M and q > M: { P(true) = 1 } X <-$ {0, 1} { P(X = 1) * (n^3 + q^3) != (q + M)^3 / 2 }")
        self.assertRegex(reasons, r"\(q \+ M\)\^3.*the arithmetic that remains was not decided; P\(X = 1\) is exactly 1/2")

    def test_a_loop_has_one_note_of_each_cause(self) -> None:
        reasons = self.reasons(" where n > 2: { P(X = n) = 1 } while X > 1 do X <- ite(X mod 2 = 0, X div 2, 3 * X + 1) { P(true) = 1 }")
        causes = [line.split(";")[0] for line in reasons.splitlines()]
        self.assertEqual(len(causes), len(set(causes)))
        self.assertIn("no useful bound on P(true) was found", reasons)
        self.assertNotRegex(reasons, r"\b1 states|at most 1$")

    def test_a_guess_names_constants_and_no_table_is_blamed_for_a_parameter(self) -> None:
        reasons = self.reasons(""" where q >= 0: { P(true) = 1 } S <- 0; I <- 0; Win <- 0;
            while I < q { Y <-$ uniform(0, N - 1); if Y = f(S) then Win <- 1; S <- f(S + Y); I <- I + 1 }
            { P(Win = 1) <= q / N }""", "--without=risks,hop")
        self.assertIn("((N - 1) / N)^q", reasons)
        self.assertNotRegex(reasons, r"2\^128|reaches")

    def test_an_invariant_that_is_only_unproved_is_not_said_to_fail(self) -> None:
        (theorem,) = self.verdicts("theorem t: { X > 0 and I = 0 } while I < N invariant X * X != 2 * Y * Y do I <- I + 1 { I >= N }")
        (warning,) = theorem["warnings"]
        self.assertIn("no state was found where it fails", warning)

    def test_a_note_on_one_case_names_the_values_of_the_parameters(self) -> None:
        reasons = self.reasons(": { P(true) = 1 } while X > n do X <- ite(X mod 2 = 0, X div 2, 3 * X + 1) { n = 1 -> P(true) = 1 }")
        self.assertIn("for n = 1, this loop was not shown to end", reasons)
        self.assertIn("where n = 1, neither proved nor refuted", reasons)
