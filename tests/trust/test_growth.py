"""Numbers that are squared again and again end in a limit that is named. bombs.py has more, with their times."""

import tempfile
import unittest
from pathlib import Path

from programs import run

LIMIT = "X passes the limit of 1048576 bits"
STRAIGHT, LOOP = "X <- X * X + 1;" * 80, "while N < 80 do { X <- X * X; N <- N + 1 }"


class Growth(unittest.TestCase):
    def expect(self, message: str, *arguments: str | Path) -> None:
        outcome = run("phl", *arguments, "--timeout=600")
        self.assertEqual(outcome.returncode, 3, outcome)
        self.assertIn(message, outcome.stdout + outcome.stderr)
        self.assertNotIn("ran out", outcome.stdout + outcome.stderr)

    def test_proving(self) -> None:
        source = Path(self.enterContext(tempfile.TemporaryDirectory())) / "a.phl"
        for triple in [
            f"{{ X = 3 and N = 0 }} {LOOP} {{ X mod 7 = 2 }}",
            f"{{ true }} {STRAIGHT} {{ X mod 7 = 2 }}",
            f"{{ P(X = 3) = 1 }} {STRAIGHT} {{ P(X mod 7 = 2) = ? }}",
        ]:
            source.write_text(f"theorem t: {triple}")
            self.expect(LIMIT, "prove", source)

    def test_calculating(self) -> None:
        self.expect("passes the limit of 4194304 steps", "wp", STRAIGHT, "X mod 7 = 2")
        self.expect("passes the limit of 1000000 symbols", "pt", "X <- X^X;" * 80, "P(X mod 7 = 2)")
        self.expect(LIMIT, "dist", "--from=X=3", LOOP, "X")


if __name__ == "__main__":
    unittest.main()
