"""Citations, assertions and disproofs, as the commands show them."""
import json
from typing import Any

import yaml
from harness import CHECKER, OPEN, WRONG, Case

COIN = "program coin { X <-$ {0, 1} }\ntheorem half: Pr[coin](X = 1) = 1/2\n"
HOPS = 10


def chain(total: str) -> str:
    """Games that differ by one guessed key each, and the sum of their hops."""
    games = [f"program g{i} {{ K <-$ uniform(1, N); W <- [K <= {i}] }}" for i in range(HOPS + 1)]
    hops = [f"theorem hop{i}: abs(Pr[g{i}](W = 1) - Pr[g{i + 1}](W = 1)) <= 1/N" for i in range(HOPS)]
    cited = ", ".join(f"hop{i}" for i in range(HOPS))
    return "\n".join(["const N = 2^128;", *games, *hops,
                      f"theorem total: abs(Pr[g0](W = 1) - Pr[g{HOPS}](W = 1)) <= {total} by {cited}\n"])


class Citations(Case):
    def entries(self, source: str) -> list[dict[str, Any]]:
        return list(yaml.safe_load(self.certify(source).read_text())["theorems"])

    def test_the_end_of_a_chain_looks_into_no_game_and_changes_no_hop(self) -> None:
        *hops, total = self.entries(chain("10/N"))
        self.assertEqual({step["cites"] for step in total["steps"] if "cites" in step},
                         {hop["name"] for hop in hops})
        self.assertEqual([step for step in total["steps"] if "pt" in step], [])
        self.assertEqual(self.entries(chain("1/2^100 + [N > 3] / (N - 1)"))[:-1], hops)

    def test_a_lemma_that_is_not_proved_proves_nothing(self) -> None:
        source = OPEN + OPEN.replace("theorem open", "theorem again") + " by open"
        _, again = self.verdicts(source, "--timeout=1", code=3)
        self.assertEqual(again["verdict"], "unknown")
        self.assertEqual(again["warnings"], ["a.phl:3:5: 'open' is not proved, so it is not used"])

    def test_a_useless_citation_costs_a_warning(self) -> None:
        for lemma in ["half", "square"]:
            source = (f"logical n; {COIN}theorem square: n * n >= 0\n"
                      f"theorem t where n > 0: {{ X = n }} X <- X + 1 {{ X > 1 }}\n by {lemma}")
            [warning] = self.verdicts(source)[-1]["warnings"]
            self.assertIn(f"a.phl:5:5: this citation of '{lemma}' is not used", warning)

    def test_one_theorem_keeps_its_lemmas_and_no_other(self) -> None:
        self.write("a.phl", COIN + WRONG + "theorem twice: 2 * Pr[coin](X = 1) = 1 by half;\n"
                   "theorem last: 4 * Pr[coin](X = 1) = 2 by twice")
        self.phl("prove", "a.phl", "--theorem=last", "-o", "one.yaml", "--strict")
        self.assertEqual([entry["name"] for entry in yaml.safe_load(self.read("one.yaml"))["theorems"]],
                         ["half", "twice", "last"])
        self.assertRegex(self.phl("explain", "one.yaml", "--theorem=last").stdout, r"Rests on +twice\n")

    def test_each_of_equal_commands_has_its_own_assertion(self) -> None:
        source = ("program unused { X <- X + 1; assert X = 9 }\n"
                  "theorem t: { X = 0 } X <- X + 1; assert X = 1; X <- X + 1; assert X = 2;\n"
                  "  if X > 0 then assert X = 3 else assert false { X = 2 }")
        self.assertEqual(self.verdicts(source)[0]["warnings"], [
            "a.phl:3:17: this assertion is not used, because a run of 't' breaks it, with X = 2"])

    def test_an_assertion_that_is_not_shown_to_hold_costs_a_warning(self) -> None:
        source = "theorem t: {{ X > 0 and Y > 0 }} W <- 1; assert {}; V <- W {{ V = 1 }}"
        self.assertNotIn("warnings", self.verdicts(source.format("X + Y > W"))[0])
        [warning] = self.verdicts(source.format("X^3 + Y^3 != Z^3"))[0]["warnings"]
        self.assertIn("this assertion was not shown to hold", warning)

    def test_an_assertion_is_examined_in_a_game_and_a_procedure(self) -> None:
        source = "proc f(x) { assert x < 5; return x }\ntheorem t: Pr[Y <- f(7)](Y = 7) = 1"
        self.assertIn("a.phl:1:13: this assertion is not used, because a run of 't' breaks it, with x = 7",
                      self.verdicts(source)[0]["warnings"])


class Disproofs(Case):
    def test_a_refutation_is_certified_unless_it_says_otherwise(self) -> None:
        asked = "theorem asked: { P(true) = 1 } skip { P(X = 0) = ? }"
        self.assertEqual([theorem["certified"] for theorem in self.verdicts(WRONG + asked, code=1)],
                         [True, False])
        self.assertEqual(self.phl("prove", "a.phl", code=1).stdout.count("not certified"), 1)
        self.assertFalse(self.verdicts(WRONG, "--no-check", code=1)[0]["certified"])

    def test_a_true_theorem_is_not_disproved(self) -> None:
        source = COIN + "disprove twice: 2 * Pr[coin](X = 1) = 1 by half"
        twice = self.verdicts(source, code=1)[1]
        self.assertEqual((twice["verdict"], twice["certified"]), ("refuted", True))

    def test_a_disproof_meets_no_specification_of_the_theorem(self) -> None:
        certificate = self.certify(WRONG.replace("theorem", "disprove"))
        self.call(CHECKER, "--spec", "a.phl", certificate)
        said = self.call(CHECKER, "--spec", self.write("b.phl", WRONG), certificate, code=1).stderr
        self.assertIn("whether it is disproved", said)
        report = self.phl("explain", certificate).stdout
        self.assertRegex(report, r"Disproved +\{ X = 3 \}")
        self.assertNotIn("Statement", report)

    def test_without_the_checker_there_is_no_disproof(self) -> None:
        self.write("a.phl", WRONG + WRONG.replace("theorem wrong", "disprove denied"))
        said = self.call(self.phl_beside("exit 1"), "prove", "a.phl", "--json", code=1).stdout
        wrong, denied = json.loads(said)["theorems"]
        self.assertEqual((wrong["verdict"], wrong["certified"], denied["verdict"]),
                         ("refuted", False, "unknown"))
