"""Arrays, procedures, words and ranges in every command; and older sources that use their words."""
import json

import yaml
from harness import CHECKER, Case

WORDS = "for array E sum by assert return local proc import in bitor prod Pr disprove prime".split()
DECLARATIONS = """array A, M(2);
logical n;
proc coin_plus(x) { local y; y <-$ {0, 1}; return x + y }
proc swap(i, j) { local t; t <- A[i]; A[i] <- A[j]; A[j] <- t }
program shuffle { for I in 0 .. 2 do A[I] <- I; for I in 0 .. 1 { J <-$ uniform(I, 2); swap(I, J) } }
"""
THEOREMS = """theorem fair: { P(true) = 1 } shuffle { P(A[0] = 1) = ? }
theorem masks: { 0 <= X < 256 } M[X, 1] <-$ {X & 15, 3}; Y <- coin_plus(M[X, 1] bitor 0) { Y <= 16 }
theorem ranges: { X = sum[k = 1 .. n](A[k]) } Y <- prod[k = 1 .. n](A[k]) { X = sum[k = 1 .. n](A[k]) }
disprove sorted: { true } shuffle { A[0] < A[1] }
"""


class OlderSources(Case):
    """The checker takes `/1` to mean that nothing new is used, as the first release does."""

    def expect_first_format(self, source: str) -> None:
        certificate = self.certify(source)
        self.assertEqual(yaml.safe_load(certificate.read_text())["format"], "phl-certificate/1")
        self.call(CHECKER, "--spec", "a.phl", certificate)

    def test_a_variable_may_have_the_name_of_a_new_word(self) -> None:
        self.expect_first_format("".join(
            f"theorem {word}: {{ P({word} = 1) = 1 }} {word} <- {word} + 1; Y <-$ uniform(0, {word});\n"
            f"  while {word} < 4 do {word} <-$ {{{word} + 1, {word} + 2}} {{ P({word} = 4 and Y = 0) = ? }}\n"
            for word in WORDS))

    def test_so_may_a_declaration(self) -> None:
        for declaration, command in [("function {0}(1);", "X <- {0}(X)"), ("def {0}(x) = x + 1;", "X <- {0}(X)"),
                                     ("logical {0};", "X <- {0}"), ("program {0} {{ X <- 1 }}", "{0}; {0}")]:
            self.expect_first_format("".join(
                f"{declaration} theorem t_{{0}}: {{{{ true }}}} {command}; Y <- X {{{{ Y = X }}}}\n".format(word)
                for word in WORDS))


class NewConstructs(Case):
    def calculate(self, *words: str) -> str:
        return self.phl(*words, "--file", self.write("d.phl", DECLARATIONS)).stdout.strip()

    def test_reports(self) -> None:
        certificate = self.certify(DECLARATIONS + THEOREMS)
        for medium, signs in [("text", ["X & 15", "∏[k = 1 .. n]", "swap@t ← A[swap@i]"]),
                              ("html", ["X &#38; 15", "∏<sub>"]),
                              ("latex", [r"\mathbin{\&}", r"\prod _{", r"\mathit{swap@t}"])]:
            report = self.phl("explain", certificate, "--format", medium).stdout
            self.assertEqual([sign for sign in signs if sign not in report], [])

    def test_a_report_repeats_the_warnings_about_comments(self) -> None:
        certificate = self.certify("theorem t: { X = 1 - 2 } skip { X < 0 } # \u05d0\n")
        self.assertRegex(self.phl("explain", certificate).stdout, r"Warning +source:1:\d+: ")

    def test_verdicts_name_games_as_the_source_does(self) -> None:
        self.write("a.phl", DECLARATIONS + "theorem asked: Pr[shuffle](A[0] = 1) = ?\n"
                   "theorem wrong: Pr[shuffle](A[0] = 1) = 1/2")
        said = self.phl("prove", "a.phl", code=1).stdout
        self.assertEqual(said.count("Pr[shuffle](A[0] = 1) = 1/3"), 2)
        self.assertNotIn("pt[", said)

    def test_wp(self) -> None:
        self.assertEqual(self.calculate("wp", "swap(0, 1)", "A[0] < A[1]"), "A[0] > A[1]")
        self.assertEqual(self.calculate("wp", "for I in 1 .. 3 do A[I] <- I", "prod[k = 1 .. 3](A[k]) = 6"), "true")

    def test_pt(self) -> None:
        self.assertEqual(self.calculate("pt", "shuffle", "P(A[0] = 1)"), "1/3 * P(true)")
        self.assertEqual(self.calculate("pt", "X <- coin_plus(0)", "Pr[X <- X << 1](X = 2)"), "1/2 * P(true)")
        self.assertIn("E[Y + 1/2]", self.calculate("pt", "X <-$ {0, 1}", "E(X + Y)"))

    def test_dist(self) -> None:
        said = self.calculate("dist", "--json", "--from", "A[1] = 7, A[*] = 2, M[1, 2] = 30", "swap(0, 1)",
                              "A[0] + 100 * A[1] + M[1, 2]")
        self.assertEqual(json.loads(said)["distribution"], [{"value": "237", "probability": "1"}])

    def test_hidden_variables_and_games_raise_no_alarm(self) -> None:
        games = "theorem game: Pr[Y <- 2; X <- coin_plus(4 div Y)](X div Y = 1 given X > 0) = 1\n"
        self.assertEqual([theorem.get("warnings") for theorem in self.verdicts(DECLARATIONS + THEOREMS + games)],
                         [None] * 5)

    def test_a_divisor_is_watched_in_a_sum_a_procedure_and_a_game(self) -> None:
        for source, warning in [
                ("theorem t: { true }\nX <- sum[k = 0 .. 3](6 div k) { true }", "2:24: the divisor 'k' may be zero"),
                ("proc f(x) { return 6 div x }\ntheorem t: { true } X <- f(Y) { true }",
                 "1:22: the divisor 'x' may be zero, as from Y = 0;"),
                ("theorem t:\nPr[X <- 6 div Y](X > 6) = 0", "2:11: the divisor 'Y' may be zero")]:
            self.assertIn(f"a.phl:{warning}", self.verdicts(source)[0]["warnings"][0])
        self.assertNotIn("warnings", self.verdicts("theorem t: { true } X <- sum[k = 1 .. 3](6 div k) { true }")[0])
