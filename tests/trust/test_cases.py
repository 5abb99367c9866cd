"""The reference refutes the claims that the checker's tests mark as false, and none that it accepts."""

import unittest

from cases import all_cases
from judge import Derivation


class Cases(unittest.TestCase):
    def test_marks(self) -> None:
        for case in all_cases():
            mark = case.step["name"]
            if mark in ("-", "!!"):
                continue
            with self.subTest(case.place):
                derivation = Derivation(case.source, case.theorem)
                claim = derivation.claim_of(case.step)
                if mark == "!":
                    self.assertIsNotNone(derivation.counterexample(claim, 1000))
                else:
                    self.assertIsNone(derivation.counterexample(claim, 12))


if __name__ == "__main__":
    unittest.main()
