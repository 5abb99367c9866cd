"""A seeded sample of forge.py."""

import unittest

from cases import all_cases
from forge import Court, forge_many


class Forgeries(unittest.TestCase):
    def test_sample(self) -> None:
        court = forge_many(1500, 1, [])
        self.assertEqual(court.findings, [])
        self.assertGreater(court.tally["refused by a rule"], 500)
        self.assertGreater(court.tally["accepted claims judged"], 200)

    def test_a_false_step_would_be_found(self) -> None:
        case, court = next(case for case in all_cases() if case.step["name"] == "!"), Court()
        court.hear(case.source, case.theorem, "expected a triple of PHL_d as the last step")
        self.assertEqual(len(court.findings), 1)


if __name__ == "__main__":
    unittest.main()
