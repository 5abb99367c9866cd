"""phl wp, phl pt and phl dist, beyond the examples of docs/calculating.md."""
import json
from fractions import Fraction

from harness import Case

GEOMETRIC = "while X = 0 do { X <-$ {0, 1}; Y <- Y + 1 }"


class Calculating(Case):
    def test_declarations_come_from_a_file(self) -> None:
        self.write("a.phl", "logical n; real p; program biased { B <-$ {p: n, 1 - p: 0} }")
        said = self.phl("pt", "--file", "a.phl", "biased", "P(B = 3)").stdout
        self.assertEqual(said.splitlines()[0], "p * P(n = 3)")
        self.assertIn("where p >= 0 and p <= 1", said)
        said = self.phl("dist", "-f", "a.phl", "--from", "n = 3, p = 1/4", "--json", "biased", "B").stdout
        self.assertEqual(json.loads(said)["distribution"][1], {"value": "3", "probability": "1/4"})
        self.assertIn("needs a value", self.phl("dist", "-f", "a.phl", "biased", "B", code=2).stderr)
        said = self.phl("dist", "-f", "a.phl", "--from", "n = 3, p = 2", "biased", "B", code=2).stderr
        self.assertIn("no distribution", said)

    def test_only_a_resolved_number_has_a_mean(self) -> None:
        die = json.loads(self.phl("dist", "--json", "X <-$ uniform(1, 6)", "X").stdout)
        self.assertEqual((die["mean"], die["variance"]), ("7/2", "35/12"))
        self.assertNotIn("mean", self.phl("dist", "X <-$ {0, 1}", "X = 1").stdout)
        self.assertNotIn("mean", self.phl("dist", "--work", "20000", GEOMETRIC, "Y").stdout)

    def test_a_constant_is_not_counted_once_for_each_branch(self) -> None:
        said = self.phl("pt", "if X > 0 then Y <- 1 else Y <- 0", "P(Y = 1) + 1/2").stdout
        self.assertEqual(said, "P(X > 0) + 1/2\n")

    def test_all_mass_is_accounted_for(self) -> None:
        result = json.loads(self.phl("dist", "--json", "--work", "20000", GEOMETRIC, "Y").stdout)
        masses = [Fraction(row["probability"]) for row in result["distribution"]]
        self.assertEqual(masses[:3], [Fraction(1, 2), Fraction(1, 4), Fraction(1, 8)])
        self.assertEqual(sum(masses) + Fraction(result["unresolved"]), 1)
        self.assertTrue(0 < Fraction(result["unresolved"]) <= Fraction(1, 2**40))

    def test_a_range_too_wide_to_list(self) -> None:
        draw = "K <-$ uniform(1, 2^128)"
        self.assertIn("unresolved: 1\n", self.phl("dist", draw, "K", code=3).stdout)
        rows = json.loads(self.phl("dist", "--json", draw, "K = 5").stdout)["distribution"]
        self.assertEqual(rows[1], {"value": "true", "probability": f"1/{2**128}"})

    def test_long_fractions_are_whole_in_json(self) -> None:
        flips = "while I < 4000 and F = 0 do { F <-$ {1/3: 1, 2/3: 0}; I <- I + 1 }"
        rows = json.loads(self.phl("dist", "--json", flips, "F").stdout)["distribution"]
        self.assertEqual(Fraction(rows[0]["probability"]), Fraction(2, 3) ** 4000)

    def test_bad_input_is_shown_at_its_place(self) -> None:
        for words, start in [
            (("wp", "X <- ", "X > 0"), "COMMAND:1:5: error: "),
            (("wp", "skip", "X + 1"), "FORMULA:1:1: error: a formula is needed"),
            (("wp", "skip", "P(X = 1) = 1"), "FORMULA:1:1: error: this holds a probability"),
            (("pt", "skip", "X + P(true)"), "EXPRESSION:1:1: error: program variables"),
            (("pt", "skip", "forall k. P(X = k) < 1"), "EXPRESSION:1:1: error: a probability here"),
            (("dist", "skip", "P(true)"), "EXPRESSION:1:1: error: "),
            (("dist", "--from", "X = 1/2", "skip", "X"), "STATE:1:5: error: an integer is needed"),
            (("dist", "--from", "X = 1, X = 2", "skip", "X"), "STATE:1:8: error: 'X' has a value"),
        ]:
            with self.subTest(words):
                outcome = self.phl(*words, code=2)
                self.assertTrue(outcome.stderr.startswith(start), outcome.stderr)
                self.assertEqual(outcome.stdout, "")
