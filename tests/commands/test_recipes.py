"""The commands that the docs show, run as they stand."""
import os
import re
import shutil

from harness import BIN, DIE, ROOT, STEP, Case

ENVIRONMENT = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}", "PHL_SOURCE": str(ROOT)}


def recipe(heading: str) -> str:
    """The first block of shell under a heading of the page on archives."""
    section = (ROOT / "docs/archiving.md").read_text().split(f" {heading}\n")[1]
    return section.split("```sh\n")[1].split("```")[0]


class Archives(Case):
    def setUp(self) -> None:
        super().setUp()
        self.certify(STEP, "proofs/a b")
        self.certify(DIE, "proofs/more/die")

    def follow(self, script: str, succeeds: bool = True) -> None:
        outcome = self.call("bash", "-c", script, code=None, env=ENVIRONMENT)
        self.assertEqual(outcome.returncode == 0, succeeds, outcome.stdout + outcome.stderr)

    def test_the_job_that_builds_only_the_checker(self) -> None:
        job = recipe("A CI job with only the checker")
        self.write("proofs/._a b.phl", b"\0\5\26\7")
        self.write("proofs/shared.phl", "# no theorem\nconst SIDES = 6;\n")
        self.certify('import "shared.phl"; import "inequalities.phl";\ntheorem sides: SIDES = 6', "proofs/user")
        self.follow(job)
        self.write("proofs/shared.phl", "const SIDES = 7;\n")
        self.follow(job, succeeds=False)
        self.write("proofs/shared.phl", "const SIDES = 6;\n")
        self.write("proofs/a b.phl", STEP.replace("X = 1", "X = 2"))
        self.follow(job, succeeds=False)
        self.write("proofs/a b.phl", STEP)
        self.write("proofs/new.phl", STEP)
        self.follow(job, succeeds=False)
        shutil.rmtree(self.folder / "proofs")
        (self.folder / "proofs").mkdir()
        self.follow(job, succeeds=False)

    def test_the_job_that_checks_one_shard(self) -> None:
        job = "set -e; for K in {1..8}; do\n" + recipe("Many certificates") + "done"
        self.follow(job)
        self.write("proofs/new.phl", STEP)
        self.follow(job, succeeds=False)
        self.follow(recipe("Sign"), succeeds=False)
        self.assertFalse((self.folder / "proofs.tar.gz").exists())

    def test_signing_and_verifying(self) -> None:
        self.call("minisign", "-G", "-W", "-p", "archive.pub", "-s", "archive.key")
        self.follow(recipe("Sign"))
        shutil.rmtree(self.folder / "proofs")
        self.follow(recipe("Verify"))
        self.assertEqual(self.read("verified/proofs/more/die.phl"), DIE)
        shutil.rmtree(self.folder / "verified")
        with open(self.folder / "proofs.tar.gz", "ab") as archive:
            archive.write(b"\0")
        self.follow(recipe("Verify"), succeeds=False)
        self.assertFalse((self.folder / "verified").exists())


class Transcripts(Case):
    """A `phl` block that starts with `# NAME.phl` is saved under that name. In a `console` block,
    each `$` line is run and must print the lines below it, where `...` stands for any text."""

    def replay(self, page: str) -> None:
        commands = 0
        text = (ROOT / page).read_text()
        for kind, block in re.findall(r"^```(phl|console)\n(.*?)^```", text, re.M | re.S):
            if kind == "phl" and (name := re.match(r"# (\w+\.phl)\n", block)):
                self.write(name[1], block)
            for exchange in re.split(r"^\$ ", block, flags=re.M)[1:] if kind == "console" else []:
                command, _, shown = exchange.partition("\n")
                said = self.call("bash", "-c", f"exec 2>&1; {command}", code=None, env=ENVIRONMENT)
                pattern = ".*".join(map(re.escape, re.split(r"(?m)^ *\.\.\.\n|\.\.\.", shown)))
                self.assertTrue(re.fullmatch(pattern, said.stdout, re.S), f"$ {command}\n{said.stdout}")
                commands += 1
        self.assertGreater(commands, 0)

    def test_the_readme(self) -> None:
        self.replay("README.md")

    def test_the_tutorial(self) -> None:
        self.replay("docs/tutorial.md")

    def test_the_reference_of_commands(self) -> None:
        self.replay("docs/commands.md")

    def test_the_page_on_calculating(self) -> None:
        self.replay("docs/calculating.md")

    def test_the_page_on_triples_without_probabilities(self) -> None:
        self.replay("docs/deterministic.md")
