"""A seeded sample of forge.py."""

import unittest

from cases import TABLES, read_table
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
        for table in sorted(TABLES.glob("*.txt")):
            court = Court()
            for case in read_table(table):
                if case.step["name"] == "!":
                    alone = {**case.theorem, "steps": [case.step]}
                    court.hear(case.source, alone, "c:1:1: rejected: theorem t: expected a triple of PHL_d as the last step")
            self.assertGreater(len(court.findings), 0, table.name)

    def test_the_reference_gives_up_on_too_much_work(self) -> None:
        nested = read_expression("sum[i = 1 .. 30](sum[j = 1 .. 30](1))")
        self.assertEqual(World(work_left=2000).at(nested), 900)
        with self.assertRaises(Undecided):
            World(work_left=500).at(nested)


if __name__ == "__main__":
    unittest.main()
