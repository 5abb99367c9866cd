"""Runs the two programs as a user does, in a folder that belongs to one test."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ["PHL_BIN"]).resolve()
PHL, CHECKER = BIN / "phl", BIN / "phl-check"

STEP = "theorem step: { X = 0 } X <- X + 1 { X = 1 }\n"
DIE = "theorem die: { P(true) = 1 } X <-$ uniform(1, 6) { P(X = 6) = ? }\n"
WRONG = "theorem wrong: { X = 3 } X <- X + 1 { X = 5 }\n"
# True, and it would take a proof of Fermat's theorem for cubes.
OPEN = "theorem open: { X > 0 and Y > 0 and Z > 0 } skip { X^3 + Y^3 != Z^3 }\n"
# Its table has millions of rows, so that any small limit stops the search.
SLOW = """theorem slow: { P(X = 0 and Y = 0) = 1 }
  while X < 3000 and Y < 3000 do { B <-$ {0, 1}; if (X * Y + B) mod 3 = 0 then X <- X + 1 else Y <- Y + B + 1 }
  { P(X > Y) = ? }
"""

Outcome = subprocess.CompletedProcess[str]


def stored_certificates() -> list[Path]:
    return sorted([*ROOT.glob("corpus/**/*.cert.yaml"), *ROOT.glob("tests/frozen/*.cert.yaml")])


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name: str) -> str:
        return (self.folder / name).read_text()

    def files(self) -> list[str]:
        return sorted(path.name for path in self.folder.iterdir() if not path.is_dir())

    def call(self, *words: str | Path, code: int | None = 0, **options: Any) -> Outcome:
        """Runs a program, and requires that exit code unless it is None."""
        options = {"cwd": self.folder, "stdout": subprocess.PIPE, **options}
        outcome: Outcome = subprocess.run(words, stderr=subprocess.PIPE, text=True, check=False,
                                          timeout=600, **options)
        if code is not None:
            self.assertEqual(outcome.returncode, code, f"{words}\n{outcome.stdout}{outcome.stderr}")
        return outcome

    def phl(self, *words: str | Path, code: int | None = 0, **options: Any) -> Outcome:
        return self.call(PHL, *words, code=code, **options)

    def certify(self, source: str | bytes, stem: str = "a") -> Path:
        self.phl("prove", self.write(f"{stem}.phl", source))
        return self.folder / f"{stem}.cert.yaml"

    def verdicts(self, source: str | bytes, *words: str, code: int = 0) -> list[dict[str, Any]]:
        self.write("a.phl", source)
        outcome = self.phl("prove", "a.phl", "--json", *words, code=code)
        return list(json.loads(outcome.stdout)["theorems"])

    def phl_beside(self, script: str | None) -> Path:
        """A copy of phl, with that shell script as the checker beside it, or with none."""
        (self.folder / "bin").mkdir(exist_ok=True)
        if script is not None:
            self.write("bin/phl-check", f"#!/bin/sh\n{script}\n").chmod(0o755)
        return Path(shutil.copy(PHL, self.folder / "bin"))
