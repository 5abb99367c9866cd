"""The paper's preterm for `while` disagrees with its semantics, and the corrected one agrees."""

import functools
import random
import unittest
from fractions import Fraction
from typing import NamedTuple

from semantics import Measure, State, World, mixture, point
from syntax import SKIP, Node, make, read_command, read_expression

ROUNDS = 40


class Series(NamedTuple):
    printed: Fraction
    corrected: Fraction
    simple: Fraction
    rest: Fraction  # the mass that the partial sums have not placed yet


class Loop:
    """Terms are read through the paper's lemmas: r/B restricts the measure, and pt(C, r) runs C."""

    def __init__(self, text: str, event: str) -> None:
        self.world = World()
        self.command, self.event = read_command(text), read_expression(event)
        self.guard, self.body = self.command.args

    def chance(self, measure: Measure, event: Node) -> Fraction:
        return Fraction(self.world.at(make("P", event), measure=measure))

    @functools.cache
    def rounds_needed(self, state: State) -> int | None:
        """The i for which wp(i) holds, or None for wp(∞). Exact for loops with few states."""
        measure = point(state)
        for i in range(12):
            if not self.world.restrict(measure, self.guard):
                return i
            measure = self.world.run(self.body, measure)
        return None

    def part(self, measure: Measure, i: int | None) -> Measure:
        return {state: mass for state, mass in measure.items() if self.rounds_needed(state) == i}

    def sum_term(self, measure: Measure, weighted: bool) -> Fraction:
        total, conditional = Fraction(0), make("if", self.guard, self.body, SKIP)
        for i in {i for i in map(self.rounds_needed, measure) if i is not None}:
            before = after = self.part(measure, i)
            for _ in range(i):
                after = self.world.run(conditional, after)
            total += self.chance(after, self.event) * (sum(before.values()) if weighted else 1)
        return total

    def series(self, start: Measure) -> Series:
        printed, corrected, simple, product = Fraction(0), Fraction(0), Fraction(0), Fraction(1)
        measure = inside = start
        for _ in range(ROUNDS):
            printed += product * self.sum_term(measure, weighted=True)
            corrected += self.sum_term(measure, weighted=False)
            endless = self.part(measure, None)
            product *= sum(endless.values())
            measure = self.world.run(self.body, endless)
            simple += self.chance(self.world.restrict(inside, self.guard, False), self.event)
            inside = self.world.run(self.body, self.world.restrict(inside, self.guard))
        return Series(printed, corrected, simple, self.chance(self.world.run(self.command, inside), self.event))

    def exact(self, start: Measure) -> Fraction:
        return self.chance(self.world.run(self.command, start), self.event)


def spread(*values: int) -> Measure:
    return mixture((Fraction(1, len(values)), point(frozenset([("X", value)]))) for value in values)


class WhilePreterm(unittest.TestCase):
    def test_countdown(self) -> None:
        loop, start = Loop("while X > 0 do X <- X - 1", "true"), spread(0, 1)
        self.assertEqual(loop.exact(start), 1)
        self.assertEqual(loop.series(start), Series(Fraction(1, 2), Fraction(1), Fraction(1), Fraction(0)))

    def test_geometric(self) -> None:
        loop, start = Loop("while X = 0 do X <-$ {0, 1}", "true"), spread(0)
        series = loop.series(start)
        self.assertEqual(loop.exact(start), 1)
        self.assertAlmostEqual(float(series.printed), 0.2833, places=4)
        self.assertEqual(series.corrected, 1 - Fraction(1, 2 ** (ROUNDS - 1)))

    def test_random_loops(self) -> None:
        generator, wrong = random.Random(1), 0
        for _ in range(25):
            a, b, c, d = (generator.randrange(4) for _ in range(4))
            text = f"while X > {a // 2} do X <-$ {{1/3: (X + {b}) mod 4, 2/3: (X * {c} + 1) mod 4}}"
            loop, start = Loop(text, f"X != {d}"), spread(generator.randrange(4), 3)
            series, exact = loop.series(start), loop.exact(start)
            with self.subTest(text):
                self.assertEqual(series.simple + series.rest, exact)
                self.assertTrue(series.simple <= series.corrected <= exact)
            wrong += series.printed < series.corrected  # no later term of it is larger
        print(f"the printed series is wrong for {wrong} of 25 random loops")
        self.assertGreater(wrong, 0)


if __name__ == "__main__":
    unittest.main()
