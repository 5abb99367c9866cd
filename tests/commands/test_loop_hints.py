"""Warnings about the hints `preterm`, `rank` and `variant`, and the advice on a loop that is not proved."""
import re

from harness import Case

RUIN = "where 0 <= k <= n and n > 0: {{ P(X = k) = 1 }} while 0 < X < n {} do X <-$ {{X - 1, X + 1}} {{ P(X = n) = k / n }}"
RETURN = ": {{ P(true) = 1 }} while X > 0 {} do X <-$ {{X - 1, X + 1}} {{ P(true) = 1 }}"
COIN = ": {{ P(true) = 1 }} X <- 0; while X = 0 {} do X <-$ {{0, 1, 2}} {{ P(X = 1) = 1/2 }}"


class LoopHints(Case):
    def warnings(self, statement: str, hint: str, code: int = 0) -> list[str]:
        (theorem,) = self.verdicts(f"logical k, n; theorem t {statement.format(hint)}", code=code)
        return list(theorem.get("warnings", []))

    def state(self, text: str) -> dict[str, int]:
        return {name: int(value) for name, value in re.findall(r"(\w+) = (-?\d+)", text)}

    def test_right_hints_give_none(self) -> None:
        self.assertEqual(self.warnings(RUIN, "preterm X / n rank X * (n - X) variant X"), [])
        self.assertEqual(self.warnings(RUIN, "preterm X * X / (n * n)"), [])  # a lower bound
        self.assertEqual(self.warnings(RETURN, "variant X"), [])

    def test_a_right_hint_is_not_judged_by_the_events_of_a_lemma(self) -> None:
        _, theorem = self.verdicts("""
            function judge(2); logical n;
            program rounds {
              Caught <- 0;
              for I in 1 .. n preterm ite(Caught = 0, (1/2)^max(n - I + 1, 0), 0) do {
                C <-$ {0, 1}; if C != judge(S, I) then Caught <- 1
              }
            }
            theorem rare where n >= 0: { P(true) = 1 } rounds { P(Caught = 0) <= 2^-n }
            theorem t where n = 128: { P(true) = 1 } S <-$ {0, 1}; rounds { P(Caught = 0) <= 2^-128 } by rare
            """, code=0)
        self.assertNotIn("is wrong", " ".join(theorem.get("warnings", [])))

    def test_a_preterm_fails_in_each_direction_at_a_state_that_shows_it(self) -> None:
        (warning,) = self.warnings(RUIN, "preterm [X = 2]")
        greater, less = re.findall(r"after a round is (?:greater|less) at ([^;]*)", warning)
        self.assertNotEqual(self.state(greater)["X"], 2)
        self.assertEqual(self.state(less)["X"], 2)

    def test_a_negative_preterm_is_wrong(self) -> None:
        (warning,) = self.warnings(RUIN, "preterm -1")
        self.assertIn("it is negative at", warning)

    def test_a_wrong_hint_is_warned_of_even_after_a_right_one(self) -> None:
        (warning,) = self.warnings(RUIN, "preterm X / n preterm [X = 2]")
        self.assertIn("'preterm [X = 2]' is wrong", warning)

    def test_a_wrong_hint_is_warned_of_even_where_a_table_would_do(self) -> None:
        (warning,) = self.warnings(COIN, "rank X - 1")
        self.assertIn("it is negative, at X = 0", warning)

    def test_a_rank_must_fall(self) -> None:
        (warning,) = self.warnings(RETURN, "rank X")
        self.assertIn("does not fall on average", warning)
        self.assertGreater(self.state(warning)["X"], 0)

    def test_a_variant_must_not_be_negative(self) -> None:
        (warning,) = self.warnings(RETURN, "variant 10 - X")
        self.assertIn("it is negative", warning)
        self.assertGreater(self.state(warning)["X"], 10)

    def test_a_variant_must_not_drift_away(self) -> None:
        drift = ": {{ P(X = 1) = 1 }} while X > 0 {} do X <-$ {{X - 1, X + 1, X + 1}} {{ P(true) = 1 }}"
        (warning,) = self.warnings(drift, "variant X", code=1)
        self.assertIn("rises on average", warning)

    def test_an_unknown_names_the_loop_its_bound_and_the_hint(self) -> None:
        loop = "while X > 1 do X <- ite(X mod 2 = 0, X div 2, 3 * X + 1)"
        (theorem,) = self.verdicts(f"theorem t: {{ P(true) = 1 }}\n{loop} {{ P(true) = 1 }}", code=3)
        self.assertRegex("\n".join(theorem["reasons"]), r"a\.phl:2:1: this loop was not shown to end.*; a hint 'rank' or 'variant'")

    def test_no_hint_is_asked_for_that_was_given(self) -> None:
        loop = "while X > 1 preterm 1 variant abs(X) * [X > 1] do X <- ite(X mod 2 = 0, X div 2, 3 * X + 1)"
        (theorem,) = self.verdicts(f"theorem t: {{ P(true) = 1 }}\n{loop} {{ P(true) = 1 }}", code=3)
        reasons = "\n".join(theorem["reasons"])
        self.assertIn("'preterm 1' was not proved as a lower bound; a round does not lower it", reasons)
        self.assertEqual(re.findall(r"a hint (.*) \w+ help", reasons), ["'rank'"])

    def test_a_right_hint_is_proved_where_a_round_is_too_wide_to_evaluate(self) -> None:
        (theorem,) = self.verdicts("""logical q; function mix(1); const N = 2^128;
            theorem t where 0 <= q <= N: { P(true) = 1 } A <- 0; B <- 0; I <- 0;
            while I < q invariant 0 <= I <= q preterm ite(A != B, 1, (q - I) / N)
            { Y <-$ uniform(0, N - 1); A <- mix(A + Y); B <- mix(B + max(Y, 1)); I <- I + 1 }
            { P(A != B) <= q / N }""")
        self.assertNotIn("warnings", theorem)

    def test_a_state_against_a_hint_satisfies_the_where(self) -> None:
        retry = """logical n, w; function good(1); theorem t where 0 <= w < n and good(w) = 1: {{ P(true) = 1 }}
            Go <- 1; while Go = 1 {} {{ C <-$ uniform(0, n - 1); if good(C) = 1 then Go <- 0 }} {{ P(true) = 1 }}"""
        (theorem,) = self.verdicts(retry.format("preterm 1 variant [Go = 1]"))
        self.assertNotIn("warnings", theorem)
        (theorem,) = self.verdicts(retry.format("preterm 1 variant -[Go = 1]"))
        self.assertIn("it is negative", theorem["warnings"][0])

    def test_a_bound_from_one_side_is_not_wrong(self) -> None:
        loop = "while X > 1 preterm 1/2 do X <- ite(X mod 2 = 0, X div 2, 3 * X + 1)"
        (theorem,) = self.verdicts(f"theorem t: {{ P(true) = 1 }}\n{loop} {{ P(true) = 1 }}", code=3)
        self.assertNotIn("warnings", theorem)

    def test_a_hint_around_an_inner_loop_is_judged_by_running_it(self) -> None:
        nested = """: {{ P(true) = 1 }} X <- 0;
            while X = 0 {} do {{ B <- 0; while B = 0 do B <-$ {{0, 1}}; X <-$ {{0, 1, 2}} }} {{ P(X = 1) = 1/2 }}"""
        self.assertEqual(self.warnings(nested, "preterm 1/2"), [])
        (warning,) = self.warnings(nested, "preterm ite(Y = 0, 1/4, 3/4)")
        self.assertRegex(warning, "is greater at .*Y = 0; .* is less at ")
