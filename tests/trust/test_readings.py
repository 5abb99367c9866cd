"""A seeded sample of readings.py."""

import unittest

from readings import try_sources


class Readings(unittest.TestCase):
    def test_sample(self) -> None:
        trial = try_sources(500, 1)
        self.assertEqual(trial.faults, {})
        self.assertGreater(trial.tally["whole sources read"], 200)
        self.assertGreater(trial.tally["damaged sources read"], 0)
        self.assertGreater(trial.tally["values compared"], 2500)


if __name__ == "__main__":
    unittest.main()
