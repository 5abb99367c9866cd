"""Only the checker's own answer accepts a theorem, and no foreign text passes for a verdict."""
import json
import re
import shlex
from xml.etree import ElementTree

from harness import CHECKER, DIE, STEP, WRONG, Case


class Answers(Case):
    def setUp(self) -> None:
        super().setUp()
        self.certify(STEP + DIE)
        self.answer = self.call(CHECKER, "--json", "a.cert.yaml").stdout

    def printing(self, text: str, code: int = 0) -> str:
        return f"printf %s {shlex.quote(text)}; exit {code}"

    def expect_nothing_accepted(self) -> None:
        phl = self.folder / "bin/phl"
        self.assertNotRegex(self.call(phl, "prove", "a.phl", "-o", "b.yaml", code=3).stdout, "proved|checked by")
        self.assertEqual(self.call(phl, "recheck", "a.cert.yaml", code=3).stdout,
                         "a.cert.yaml: not checked\n0 of 1 certificates accepted\n")
        self.assertEqual(self.call(phl, "explain", "a.cert.yaml", code=3).stdout, "")
        self.assertEqual(self.files(), ["a.cert.yaml", "a.phl"])

    def test_an_empty_file_is_no_checker(self) -> None:
        self.phl_beside(None)
        self.write("bin/phl-check", "").chmod(0o755)
        self.expect_nothing_accepted()

    def test_exit_0_is_not_enough(self) -> None:
        other = self.call(CHECKER, "--json", self.certify(STEP.replace("step", "other"), "bin/c")).stdout
        first, _, last = self.answer.rpartition('"accepted": true')
        for text in ["", "a.cert.yaml: accepted\n", "[]", '{"accepted": true}', other, self.answer[:-9],
                     2 * self.answer, self.answer.replace("true", "false", 1),
                     f'{first}"accepted": false{last}', self.answer.replace('"errors": []', '"errors": ["x"]')]:
            with self.subTest(text):
                self.phl_beside(self.printing(text))
                self.expect_nothing_accepted()

    def test_nor_is_the_answer_without_exit_0_or_on_the_wrong_stream(self) -> None:
        self.call(self.phl_beside(self.printing(self.answer)), "recheck", "a.cert.yaml")
        for script in [self.printing(self.answer, 1), "exec >&2; " + self.printing(self.answer)]:
            self.phl_beside(script)
            self.expect_nothing_accepted()

    def test_each_theorem_needs_its_own_answer(self) -> None:
        for old, new in [('"1/6"', '"1/5"'), ('"name": "die"', '"name": "dice"')]:
            phl = self.phl_beside(self.printing(self.answer.replace(old, new)))
            theorems = json.loads(self.call(phl, "prove", "a.phl", "--json", code=3).stdout)["theorems"]
            self.assertEqual([each["verdict"] for each in theorems], ["proved", "unknown"])
        (self.folder / "a.phl").unlink()
        for command in ["recheck", "explain"]:
            self.assertIn("does not name the theorem die", self.call(phl, command, "a.cert.yaml", code=3).stderr)

    def test_so_does_each_theorem_of_the_source_beside_it(self) -> None:
        self.write("a.phl", STEP + DIE + WRONG)
        said = self.call(self.phl_beside(self.printing(self.answer)), "recheck", "a.cert.yaml", code=3)
        self.assertIn("does not name the theorem wrong", said.stderr)

    def test_what_is_no_certificate_is_not_explained(self) -> None:
        phl = self.phl_beside(self.printing(self.answer))
        for text in ["", "[", "a: b", "source: ''"]:
            self.assertIn("cannot read", self.call(phl, "explain", self.write("b.yaml", text), code=3).stderr)


FORGED = "x.cert.yaml: accepted"
ODD = f"a\n{FORGED}\nb"


class ForeignText(Case):
    def expect_no_forgery(self, *words: str, code: int) -> None:
        with self.subTest(words):
            outcome = self.phl(*words, code=code)
            self.assertIn(FORGED, outcome.stdout + outcome.stderr)
            self.assertNotRegex(outcome.stdout + outcome.stderr, "(?m)^" + re.escape(FORGED))

    def test_names_of_files_and_other_arguments(self) -> None:
        self.write(f"{ODD}.phl", STEP)
        self.expect_no_forgery("prove", f"{ODD}.phl", code=0)
        for words in [["recheck", "."], ["explain", f"{ODD}.cert.yaml"]]:
            self.expect_no_forgery(*words, code=0)
        for words in [[ODD], ["prove", ODD], ["prove", f"--{ODD}"], ["recheck", ODD], ["explain", ODD],
                      ["prove", f"{ODD}.phl", f"--theorem={ODD}"], ["prove", f"{ODD}.phl", "-o", f"{ODD}/a"],
                      ["prove", f"{ODD}.phl", "-o", f"{ODD}.phl"], ["wp", "--file", ODD, "skip", "true"],
                      ["explain", f"{ODD}.cert.yaml", f"--theorem={ODD}"]]:
            self.expect_no_forgery(*words, code=2)
        for source, code in [(WRONG, 1), ("theorem", 2), ("theorem t: { false } skip { true }", 0)]:
            self.write(f"{ODD}.phl", source)
            self.expect_no_forgery("prove", f"{ODD}.phl", "-o", "/dev/null", code=code)
            self.expect_no_forgery("recheck", ".", code=1)
        self.write(f"{ODD}.cert.yaml", "[")
        self.expect_no_forgery("explain", f"{ODD}.cert.yaml", code=1)
        (self.folder / f"{ODD}.cert.yaml").unlink()
        self.expect_no_forgery("recheck", "--strict", "--junit=out.xml", ".", code=1)
        self.assertEqual(ElementTree.parse(self.folder / "out.xml").getroot()[0].get("name"),
                         f"./a\\n{FORGED}\\nb.phl")

    def test_names_within_a_certificate(self) -> None:
        text = self.certify(STEP).read_text()
        for pattern in [r"name: s1, rule: \w+", r"name: step", r"format: \S+", r"rule: \w+", r"steps"]:
            key, colon, _ = pattern.partition(": ")
            forged = f"{key}: {json.dumps(ODD)}" if colon else json.dumps(ODD)
            self.write("a.cert.yaml", re.sub(pattern, lambda _: forged + (", rule: x" if "," in pattern else ""),
                                             text, count=1))
            for command in ["recheck", "explain"]:
                self.expect_no_forgery(command, "a.cert.yaml", code=1)
