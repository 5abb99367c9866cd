"""Holds `phl wp`, `phl pt` and `phl dist`, which no certificate backs, against the reference."""

import json
import os
import unittest
from collections import defaultdict
from fractions import Fraction

from generate import VARIABLES, Generator
from programs import run
from semantics import Undecided, World, point
from syntax import make, read_command, read_expression

PROGRAMS = int(os.environ.get("PROGRAMS", "8"))
STATES = 4


class Calculations(unittest.TestCase):
    def said(self, *words: str) -> str:
        result = run("phl", *words)
        self.assertEqual(result.returncode, 0, f"{words}\n{result.stderr}")
        return str(result.stdout)

    def compare(self, generator: Generator) -> int:
        """Returns how many results it could compare."""
        program = generator.command(generator.randint(1, 2), generator.random() < 0.3)
        event, number = generator.formula(1), generator.integer(1)
        world, command, formula = World(), read_command(program), read_expression(event)
        states = [{name: generator.randint(-3, 3) for name in VARIABLES} for _ in range(STATES)]
        inputs = [frozenset(state.items()) for state in states]
        outputs = [world.run(command, point(state)) for state in inputs]

        start = ", ".join(f"{name} = {value}" for name, value in states[0].items())
        listed = json.loads(self.said("dist", "--json", "--from", start, program, number))
        expected: dict[str, Fraction] = defaultdict(Fraction)
        for state, mass in outputs[0].items():
            expected[str(int(world.at(read_expression(number), state)))] += mass
        found = {row["value"]: Fraction(row["probability"]) for row in listed["distribution"]}
        self.assertEqual(found, expected, f"{start}; {program}; {number}")
        self.assertEqual(Fraction(listed["nonterminating"]), 1 - sum(expected.values()), program)

        # A series, or a weight that is averaged, is not in the language that the reference reads.
        weakest, preterm = self.said("wp", program, event), self.said("pt", program, f"P({event})")
        has_wp, has_pt = "\n" not in weakest.strip(), "\n" not in preterm.strip()
        for state, output in zip(inputs, outputs):
            case = f"{sorted(state)}; {program}; {event}"
            if has_wp:
                holds = not world.restrict(output, formula, False)
                self.assertEqual(bool(world.at(read_expression(weakest), state)), holds, case)
            if has_pt:
                chance = world.at(make("P", formula), measure=output)
                self.assertEqual(world.at(read_expression(preterm), measure=point(state)), chance, case)
        return 1 + has_wp + has_pt

    def test_random_programs(self) -> None:
        compared = 0
        for number in range(PROGRAMS):
            with self.subTest(number):
                try:
                    compared += self.compare(Generator(f"calculations {number}"))
                except Undecided:
                    continue
        self.assertGreater(compared, 2 * PROGRAMS)


if __name__ == "__main__":
    unittest.main()
