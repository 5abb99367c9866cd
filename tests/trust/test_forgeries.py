"""A seeded sample of forge.py."""

import unittest

from cases import all_cases
from forge import Court, forge_many
from semantics import Undecided, World
from syntax import read_expression


class Forgeries(unittest.TestCase):
    def test_sample(self) -> None:
        court = forge_many(1500, 1, [])
        self.assertEqual(court.findings, [])
        self.assertGreater(court.tally["refused by a rule"], 500)
        self.assertGreater(court.tally["accepted claims judged"], 200)

    def test_a_false_step_would_be_found(self) -> None:
        case, court = next(case for case in all_cases() if case.step["name"] == "!"), Court()
        court.hear(case.source, case.theorem, "c:1:1: rejected: theorem t: expected a triple of PHL_d as the last step")
        self.assertEqual(len(court.findings), 1)

    def test_the_reference_gives_up_on_too_much_work(self) -> None:
        nested = read_expression("sum[i = 1 .. 30](sum[j = 1 .. 30](1))")
        self.assertEqual(World(work_left=2000).at(nested), 900)
        with self.assertRaises(Undecided):
            World(work_left=500).at(nested)


if __name__ == "__main__":
    unittest.main()
