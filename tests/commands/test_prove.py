"""The verdicts, exit codes and files of `phl prove`."""
import json
import os
import stat

import yaml
from harness import CHECKER, DIE, OPEN, ROOT, STEP, WRONG, Case


class Verdicts(Case):
    def test_a_proof_is_checked_and_written_beside_its_source(self) -> None:
        self.write("a.phl", STEP + DIE)
        self.assertEqual(self.phl("prove", "a.phl").stdout,
                         "step: proved\ndie: proved\n  P(X = 6) = 1/6 ≈ 0.166667\n"
                         "2 proved; checked by phl-check; wrote a.cert.yaml\n")
        self.assertEqual(self.files(), ["a.cert.yaml", "a.phl"])
        self.call(CHECKER, "--spec", "a.phl", "a.cert.yaml")

    def test_a_refutation_outranks_an_unknown_and_neither_is_written(self) -> None:
        self.write("a.cert.yaml", "earlier")
        for source, code, expected in [(OPEN + STEP, 3, ["unknown", "proved"]),
                                       (DIE + WRONG + STEP, 1, ["proved", "refuted", "proved"]),
                                       (WRONG + OPEN, 1, ["refuted", "unknown"])]:
            found = self.verdicts(source, "--timeout=3", code=code)
            self.assertEqual([theorem["verdict"] for theorem in found], expected)
            self.assertEqual(self.read("a.cert.yaml"), "earlier")

    def test_a_counterexample_is_shown_to_people_and_to_programs(self) -> None:
        example = self.verdicts(WRONG, code=1)[0]["counterexample"]
        self.assertEqual(example["input"], [{"weight": "1", "state": {"X": "3"}}])
        self.assertEqual(example["final"], {"X": "4"})
        self.assertIn("wrong: refuted\n  input state: X = 3\n  a run ends in: X = 4\n",
                      self.phl("prove", "a.phl", code=1).stdout)

    def test_a_refutation_has_its_place_and_the_summary_names_what_failed(self) -> None:
        self.assertEqual(self.verdicts(STEP + WRONG + OPEN, "--timeout=1", code=1)[1]["place"], "a.phl:2:9")
        said = self.phl("prove", "a.phl", "--timeout=1", code=1).stdout
        self.assertIn("\n  a.phl:2:9: so wrong is false\nopen: unknown\n", said)
        self.assertIn("\n1 proved, 1 refuted (wrong), 1 unknown (open); ", said)
        self.write("a.phl", "".join(WRONG.replace("wrong", f"w{i}") for i in range(12)))
        self.assertIn("12 refuted (w0, w1, w2, w3, w4, w5, w6, w7, w8, w9 and 2 more); ",
                      self.phl("prove", "a.phl", code=1).stdout)

    def test_under_strict_a_warning_fails_and_nothing_is_written(self) -> None:
        vacuous = STEP + "theorem empty: { X < X } skip { X = 1 }\n"
        self.assertEqual([each["verdict"] for each in self.verdicts(vacuous, "--strict", code=1)], 2 * ["proved"])
        self.assertIn("1 with a warning, which --strict refuses; no certificate written",
                      self.phl("prove", "a.phl", "--strict", code=1).stdout)
        self.assertEqual(self.files(), ["a.phl"])
        self.phl("prove", "a.phl")
        self.verdicts(STEP + DIE, "--strict")

    def test_numbers_get_a_decimal_and_tiny_ones_a_power_of_two(self) -> None:
        for chance, shown in [("1/4", "1/4 = 0.25"), ("2/3", "2/3 ≈ 0.666667"), ("1", "1"),
                              ("1/2000", "1/2000 = 0.0005"),
                              ("2^-128", "1/2^128 ≈ 2.93874e-39 = 2^-128"),
                              ("1e-9", "1/1000000000 = 1e-9 ≈ 2^-29.90"),
                              ("2^-5000", "1/2^5000 ≈ 7.07981e-1506 = 2^-5000"),
                              ("1 - 2^-20", "1048575/1048576 ≈ 0.999999 = 1 - 2^-20")]:
            self.write("a.phl", f"const p = {chance}; theorem t: {{ P(true) = 1 }} "
                                "X <-$ {p: 1, 1 - p: 0} { P(X = 1) = ? }")
            self.assertIn(f"  P(X = 1) = {shown}\n", self.phl("prove", "a.phl").stdout)

    def test_no_check_says_so_and_needs_no_checker(self) -> None:
        self.write("a.phl", STEP)
        phl = self.phl_beside("exit 1")
        self.assertIn("step: proved (not checked)", self.call(phl, "prove", "a.phl", "--no-check").stdout)
        said = self.call(phl, "prove", "a.phl", "--no-check", "--json").stdout
        self.assertIs(json.loads(said)["checked"], False)

    def test_one_theorem_never_replaces_the_whole_certificate_by_default(self) -> None:
        self.assertEqual(len(self.verdicts(WRONG + DIE + ";" + STEP, "--theorem=die")), 1)
        self.assertEqual(self.files(), ["a.phl"])
        self.phl("prove", "a.phl", "--theorem=die", "-o", "die.yaml")
        self.assertEqual(yaml.safe_load(self.read("die.yaml"))["source"].strip(), DIE.strip() + "\n;")
        self.call(CHECKER, "--spec", "a.phl", "die.yaml", code=1)


class BadInput(Case):
    def test_each_message_starts_with_its_place(self) -> None:
        self.write("empty.phl", "# nothing\n")
        self.write("typo.phl", "\ntheorem t: { true } X = 1 { true }")
        self.write("a.phl", STEP)
        (self.folder / "folder.phl").mkdir()
        for words, start in [(["empty.phl"], "empty.phl:1:1: error: this file has no theorem"),
                             (["typo.phl"], "typo.phl:2:21: error: write '<-'"),
                             (["absent.phl"], "absent.phl:1:1: error: cannot read"),
                             (["folder.phl"], "folder.phl:1:1: error: cannot read"),
                             (["a.phl", "--theorem=x"], "a.phl:1:1: error: there is no theorem 'x'")]:
            self.assertTrue(self.phl("prove", *words, code=2).stderr.startswith(start), start)
            said = self.phl("prove", *words, "--json", code=2).stdout
            self.assertTrue(json.loads(said)["error"].startswith(start))

    def test_the_line_of_the_mistake_is_named(self) -> None:
        for source in (ROOT / "tests/commands/bad_sources.txt").read_text().split("\n\n"):
            with self.subTest(source):
                self.write("a.phl", source)
                line = 1 + source[:source.index("# error")].count("\n")
                self.assertRegex(self.phl("prove", "a.phl", code=2).stderr, rf"^a\.phl:{line}:\d+: ")
                self.assertEqual(self.files(), ["a.phl"])

    def test_a_file_name_cannot_steer_the_terminal(self) -> None:
        self.write("\x1b[2J.phl", STEP)
        self.assertIn("wrote \\u001b[2J.cert.yaml", self.phl("prove", "\x1b[2J.phl").stdout)
        self.assertNotIn("\x1b", self.phl("prove", "\x1b[2Jx.phl", code=2).stderr)


class Output(Case):
    def setUp(self) -> None:
        super().setUp()
        self.expected = self.certify(STEP + DIE).read_text()

    def test_the_same_source_gives_the_same_bytes(self) -> None:
        self.write("elsewhere/b.txt", STEP + DIE)
        self.phl("prove", "elsewhere/b.txt", "--jobs=1")
        self.assertEqual(self.read("elsewhere/b.txt.cert.yaml"), self.expected)

    def test_standard_streams(self) -> None:
        outcome = self.phl("prove", "-", "-o", "-", input=STEP + DIE)
        self.assertEqual(outcome.stdout, self.expected)
        self.assertIn("2 proved", outcome.stderr)

    def test_the_source_is_never_overwritten(self) -> None:
        (self.folder / "link").symlink_to("a.phl")
        for path in ["a.phl", "./a.phl", "link"]:
            self.assertIn("it is the input", self.phl("prove", "a.phl", "-o", path, code=2).stderr)
        self.assertEqual(self.read("a.phl"), STEP + DIE)

    def test_a_link_and_a_mode_are_kept(self) -> None:
        target = self.write("store/a.yaml", "earlier")
        target.chmod(0o640)
        (self.folder / "link").symlink_to(target)
        self.phl("prove", "a.phl", "-o", "link")
        self.assertEqual(target.read_text(), self.expected)
        self.assertEqual(stat.S_IMODE(target.stat().st_mode), 0o640)

    def test_a_pipe_is_written_to_and_not_replaced(self) -> None:
        os.mkfifo(self.folder / "pipe")
        reader = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.phl("prove", "a.phl", "-o", "pipe")
        self.assertEqual(os.read(reader, 1 << 16).decode(), self.expected)
        os.close(reader)


class Growth(Case):
    def size(self, source: str) -> int:
        return self.certify(source).stat().st_size

    def test_bytes_grow_linearly_with_a_program(self) -> None:
        def branches(count: int) -> str:
            body = "".join(f"B <-$ {{0, 1}}; if B = 0 then X <- X + {i + 1};" for i in range(count))
            return f"theorem t: {{ X >= 0 }} {body} {{ X >= 0 }}"
        self.assertLess(self.size(branches(100)), 13 * self.size(branches(10)))

    def test_bytes_grow_linearly_with_the_theorems(self) -> None:
        def many(count: int) -> str:
            return "".join(STEP.replace("step", f"step{i}") for i in range(count))
        self.assertLess(self.size(many(50)), 11 * self.size(many(5)))

    def test_the_names_of_the_source_are_used(self) -> None:
        certificate = self.certify("program twice { X <- X + 1; X <- X + 1 }\n"
                                   "theorem t: { X = 0 } twice { X = 2 }")
        last = yaml.safe_load(certificate.read_text())["theorems"][0]["steps"][-1]
        self.assertEqual(last["PHL_d"], "{ X = 0 } twice { X = 2 }")
