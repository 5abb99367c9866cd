"""--trace, --without, `phl help strategies`, and the ablation that is built on them."""
import re
import sys

from harness import BIN, DIE, ROOT, STEP, WRONG, Case

WAIT = """theorem wait: { P(N = 0 and B = 0) = 1 }
  while B = 0 do { B <-$ {0, 1}; N <- N + 1 } { P(N >= 1) = 1 }
"""
HALF = "theorem half: { X >= 0 } Y <- X div 2 { Y <= X }\n"


class Strategies(Case):
    def listed(self) -> list[str]:
        return re.findall(r"^  (\S+) +\S", self.phl("help", "strategies").stdout, re.M)

    def test_each_is_listed_once(self) -> None:
        names = self.listed()
        self.assertEqual(len(names), len(set(names)))
        self.assertLessEqual({"small-wp", "calculation", "closed-form", "sum-short", "division",
                              "small-values"}, set(names))

    def test_the_trace_has_goals_outcomes_and_work(self) -> None:
        self.write("a.phl", STEP + DIE + WRONG + HALF + WAIT)
        trace = self.phl("prove", "a.phl", "--trace", code=1).stderr
        self.assertIn("step: triple: X = 1 | after X <- X + 1 | given X = 0\n", trace)
        self.assertRegex(trace, r"step: - small-wp: solved, work \d+\n")
        self.assertRegex(trace, r"wrong: - small-wp: nothing, work \d+\n")
        self.assertRegex(trace, r"half: +- division: progress, work [1-9]")
        self.assertRegex(trace, r"die: +- sum-\S+: solved")
        self.assertLessEqual(set(re.findall(r"^\w+: +- (\S+): ", trace, re.M)), set(self.listed()))

    def test_the_trace_changes_nothing_else(self) -> None:
        self.write("a.phl", STEP + DIE + HALF + WAIT)
        plain = self.phl("prove", "a.phl", "--json")
        certificate = self.read("a.cert.yaml")
        self.assertEqual(plain.stderr, "")
        self.assertEqual(self.phl("prove", "a.phl", "--json", "--trace").stdout, plain.stdout)
        self.assertEqual(self.read("a.cert.yaml"), certificate)

    def test_another_takes_over_from_one_that_is_off(self) -> None:
        self.write("a.phl", STEP)
        trace = self.phl("prove", "a.phl", "--trace", "--without", "small-wp").stderr
        self.assertNotIn("small-wp", trace)
        self.assertIn(": solved", trace)

    def test_without_may_be_repeated(self) -> None:
        self.write("a.phl", DIE)
        self.phl("prove", "a.phl", "--without", "calculation")
        self.phl("prove", "a.phl", "--without", "tables")
        self.phl("prove", "a.phl", "--without", "tables", "--without", "calculation", code=3)
        self.phl("prove", "a.phl", "--without=tables,calculation", code=3)

    def test_an_unknown_name_is_refused(self) -> None:
        self.write("a.phl", STEP)
        for value, name in ("magic", "magic"), ("tables,small", "small"), ("tables,", ""):
            message = self.phl("prove", "a.phl", "--without", value, code=2).stderr
            self.assertIn(f"'{name}' is no strategy; 'phl help strategies' lists them", message)
        self.assertEqual(self.files(), ["a.phl"])

    def test_the_ablation_tells_needed_from_replaceable(self) -> None:
        self.write("a.phl", STEP + HALF)
        script = ROOT / "tests/benchmark/ablation.py"
        report = self.call(sys.executable, script, BIN, ".", "--state=runs", code=1).stdout
        self.assertRegex(report, r"(?m)^division +a.phl: half \(\w+ without it\)")
        self.assertRegex(report, r"(?m)^small-wp +NOT NEEDED; succeeds on 2")
        again = self.call(sys.executable, script, BIN, ".", "--state=runs", "--seconds=0", code=1)
        self.assertEqual(again.stdout, report)
