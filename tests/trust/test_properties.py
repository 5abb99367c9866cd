"""A seeded sample of properties.py."""

import unittest

from properties import try_programs


class Properties(unittest.TestCase):
    def test_sample(self) -> None:
        trial = try_programs(5, 1)
        self.assertEqual(trial.faults, [])
        self.assertEqual(trial.open, [])
        self.assertEqual(trial.tally["value: proved"], 5)
        for kind in ("valid", "wp", "pt", "PHL_d", "PHL"):
            self.assertGreater(trial.tally[f"{kind} steps judged"], 0, kind)

    def test_sample_of_the_second_format(self) -> None:
        trial = try_programs(2, 1, 2)
        self.assertEqual(trial.faults, [])
        self.assertGreater(trial.tally["value: proved"], 0)


if __name__ == "__main__":
    unittest.main()
