"""The semantics of the paper, in exact fractions: a command maps sub-distributions to such.

It shares nothing with the prover or the checker. These things are short of exact: a quantifier ranges
over WINDOW, a root is rounded, a far state stands for a tail without end, and whatever is too large
to list raises Undecided, as does an approximant.
"""

import decimal
import functools
import math
import operator
import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from syntax import COMPARISONS, MEASURES, Node, Number, Series


class Array(NamedTuple):
    elsewhere: int
    cells: frozenset[tuple[tuple[int, ...], int]] = frozenset()  # those that hold something else

    def cell(self, indices: tuple[int, ...]) -> int:
        return dict(self.cells).get(indices, self.elsewhere)

    def stored(self, indices: tuple[int, ...], value: int) -> "Array":
        cells = {**dict(self.cells), indices: value}
        return self._replace(cells=frozenset(cell for cell in cells.items() if cell[1] != self.elsewhere))


State = frozenset[tuple[str, int | Array]]
Measure = dict[State, Fraction]
Values = Mapping[str, Number | Array]

WINDOW = tuple(sorted(range(-40, 41), key=abs))
MOST_STATES = 300
MOST_BITS = 4000
ROOT_DIGITS, ROOT_ERROR = 300, Fraction(1, 10**200)
# A state that holds TAIL has a mass near 1 / FAR, and values near FAR or its root. It stands for states with masses
# 4^-n and values 4^n or 2^n, for all large n. So a mean diverges if that state adds more than next to nothing.
TAIL, FAR = ("#tail", 1), 2**1900
NEXT_TO_NOTHING = Fraction(1, 2**450)


class Undecided(Exception):
    pass


def power(base: Number, exponent: Number) -> Number:
    if abs(int(exponent)) * max(abs(base.numerator), base.denominator).bit_length() > MOST_BITS:
        raise Undecided
    if exponent < 0:
        return power(1 / Fraction(base), -int(exponent)) if base else 0
    result: Number = base ** int(exponent)
    return result


def whole(value: Number) -> int:
    assert value.denominator == 1, f"{value} stands where an integer is needed"
    if value.numerator.bit_length() > MOST_BITS:
        raise Undecided
    return value.numerator


def product(factors: Iterable[Number]) -> Number:
    result: Number = 1
    for factor in factors:
        result = Fraction(whole(result.numerator), whole(result.denominator)) * factor
    return result


@functools.cache
def root(base: Number, exponent: Number) -> Fraction:
    if not 1e-60 < base < 1e60 or abs(exponent * math.log10(base)) > 60:
        raise Undecided
    with decimal.localcontext(prec=ROOT_DIGITS):
        b, e = (decimal.Decimal(each.numerator) / each.denominator for each in (base, exponent))
        return Fraction(b**e)


def is_prime(number: Number) -> bool:
    if number > 10**10:
        raise Undecided
    return number > 1 and all(number % divisor for divisor in range(2, math.isqrt(whole(number)) + 1))


def points(low: Number, high: Number) -> range:
    if high - low > MOST_STATES:
        raise Undecided
    return range(whole(low), whole(high) + 1)


OPERATIONS: dict[str, Callable[..., Number]] = {
    "true": lambda: True,
    "false": lambda: False,
    "+": operator.add,
    "-": operator.sub,
    "neg": lambda a: -Fraction(a),
    "/": lambda a, b: Fraction(a) / b if b else 0,
    "mod": lambda a, b: whole(a) % abs(whole(b)) if b else a,
    "div": lambda a, b: (whole(a) - whole(a) % abs(whole(b))) // whole(b) if b else 0,
    "xor": lambda a, b: whole(a) ^ whole(b),
    "&": lambda a, b: whole(a) & whole(b),
    "bitor": lambda a, b: whole(a) | whole(b),
    "prime": is_prime,
    "power": lambda base, exponent: power(base, exponent) if exponent >= 0 else 0,
    "min": min,
    "max": max,
    "abs": abs,
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "not": operator.not_,
    "<->": lambda a, b: bool(a) == bool(b),
}


def state_of(values: Values) -> State:
    return frozenset((name, value if isinstance(value, Array) else whole(value)) for name, value in values.items())


def point(state: State) -> Measure:
    return {state: Fraction(1)}


def mixture(parts: Iterable[tuple[Number, Measure]]) -> Measure:
    total: Measure = defaultdict(Fraction)
    for weight, measure in parts:
        for state, mass in measure.items() if weight else ():
            total[state] += weight * mass
    return dict(total)


@dataclass
class World:
    """An interpretation: all that a term reads besides the state and the measure."""

    values: Values = field(default_factory=dict)  # of parameters and auxiliary variables
    named: dict[str, tuple[list[str], Node]] = field(default_factory=dict)
    tables: dict[str, Callable[[tuple[int, ...]], Number]] = field(default_factory=dict)
    seed: int = 0  # picks the functions that are parameters
    window: Sequence[int] = WINDOW
    series: dict[str, Series] = field(default_factory=dict)
    has_rounded: bool = False
    runs: dict[tuple[int, State], tuple[Node, Measure]] = field(default_factory=dict)
    work_left: float = math.inf  # nested sums and loops multiply, so their own limits bound too little

    def spend(self, work: int) -> None:
        self.work_left -= work
        if self.work_left < 0:
            raise Undecided

    def at(self, node: Node, state: State = frozenset(), measure: Measure | None = None) -> Number:
        return self.value(node, self.values, dict(state), measure or {})

    def content(self, node: Node, names: Values, state: Values, measure: Measure) -> Number | Array:
        """The value of a term that may be an array."""
        match node.op:
            case "state":
                return state[node.name]
            case "name":
                return names[node.name]
            case "ite":
                return self.content(node.args[1 if self.value(node.args[0], names, state, measure) else 2], names, state, measure)
            case "fill":
                return Array(whole(self.value(node.args[0], names, state, measure)))
            case "cell" | "store":
                array = self.content(node.args[0], names, state, measure)
                assert isinstance(array, Array), "a number stands where an array is needed"
                numbers = tuple(whole(self.value(arg, names, state, measure)) for arg in node.args[1:])
                return array.cell(numbers) if node.op == "cell" else array.stored(numbers[:-1], numbers[-1])
        return self.value(node, names, state, measure)

    def value(self, node: Node, names: Values, state: Values, measure: Measure) -> Number:
        op, args = node.op, node.args
        self.spend(1)

        def of(arg: Node) -> Number:
            return self.value(arg, names, state, measure)

        def body_at(index: int) -> Number:
            return self.value(args[-1], {**names, node.name: index}, state, measure)

        if op == "mod" and args[0].op in ("^", "power") and (modulus := abs(whole(of(args[1])))):
            base, exponent = map(of, args[0].args)
            if base.denominator == 1 and exponent >= 0:
                return pow(whole(base), whole(exponent), modulus)
        if op in OPERATIONS:
            operands = list(map(of, args))
            if self.has_rounded and op in COMPARISONS and abs(Fraction(operands[0] - operands[1])) < ROOT_ERROR:
                raise Undecided
            return OPERATIONS[op](*operands)
        match op:
            case "number":
                return node.value
            case "state" | "name" | "cell" | "ite":
                found = self.content(node, names, state, measure)
                assert not isinstance(found, Array), "an array stands where a number is needed"
                return found
            case "^":
                base, exponent = map(of, args)
                self.has_rounded |= exponent.denominator > 1
                return root(base, exponent) if exponent.denominator > 1 else power(base, exponent)
            case "*":  # the formula of a column may guard a cell that has no value yet
                return (left := of(args[0])) and left * of(args[1])
            case "and":
                return all(map(of, args))
            case "or":
                return any(map(of, args))
            case "->":
                return not of(args[0]) or of(args[1])
            case "forall":
                return all(map(body_at, self.window))
            case "exists":
                return any(map(body_at, self.window))
            case "witness":
                return next((k for k in self.window if body_at(k)), 0)
            case "sum":
                return sum(map(body_at, points(of(args[0]), of(args[1]))))
            case "prod":
                return product(map(body_at, points(of(args[0]), of(args[1]))))
            case "call":
                return self.call(node.name, tuple(whole(of(arg)) for arg in args))
            case "series":
                return self.preterm(self.series[node.name], [self.content(arg, names, state, measure) for arg in args])
            case "P" | "E" | "converges":
                return self.average(node, names, measure, measure)
        assert op == "pt", op
        if args[1].op in MEASURES:
            return self.average(args[1], names, self.run(args[0], measure), measure)
        after = self.run_from(args[0], state_of(state))
        return sum(mass * self.value(args[1], names, dict(s), measure) for s, mass in after.items())

    def average(self, node: Node, names: Values, masses: Measure, measure: Measure) -> Number:
        """By those masses. A probability within the node reads `measure`."""
        shares = {s: mass * self.value(node.args[0], names, dict(s), measure) for s, mass in masses.items()}
        if node.op == "converges":
            return self.converges(shares)
        return sum(shares.values()) if node.op == "P" or self.converges(shares) else 0

    def converges(self, shares: Measure) -> bool:
        return sum(abs(share) for state, share in shares.items() if TAIL in state) < NEXT_TO_NOTHING

    def preterm(self, series: Series, args: list[Number | Array]) -> Number:
        given = {op: {f.name: arg for f, arg in zip(series.formals, args) if f.op == op} for op in ("state", "name")}
        names, ends = {**self.values, **given["name"]}, self.run_from(series.command, state_of(given["state"]))
        total = sum(mass * max(0, min(1, self.value(series.post, names, dict(s), {}))) for s, mass in ends.items())
        if series.is_partial and total:  # where the series is cut off depends on all states
            raise Undecided
        return total

    def call(self, name: str, args: tuple[int, ...]) -> Number:
        if name in self.named:
            formals, body = self.named[name]
            return self.value(body, dict(zip(formals, args)), {}, {})
        if name in self.tables:
            return self.tables[name](args)
        return random.Random(f"{self.seed} {name} {args}").randint(-1, 2)

    def restrict(self, measure: Measure, formula: Node, truth: bool = True) -> Measure:
        return {state: mass for state, mass in measure.items() if bool(self.at(formula, state)) == truth}

    def run(self, command: Node, measure: Measure) -> Measure:
        result = mixture((mass, self.run_from(command, state)) for state, mass in measure.items())
        if len(result) > MOST_STATES:
            raise Undecided
        return result

    def run_from(self, command: Node, state: State) -> Measure:
        key = id(command), state  # the entry keeps the command, so that its id is not used again
        if key not in self.runs:
            self.runs[key] = command, self.execute(command, state)
        self.spend(len(self.runs[key][1]))
        return self.runs[key][1]

    def execute(self, command: Node, state: State) -> Measure:
        args = command.args

        def assigned(value: Number) -> Measure:
            return point(state_of({**dict(state), command.name: value}))

        match command.op:
            case "skip":
                return point(state)
            case "assign" | "enter":
                writes = args if command.op == "enter" else (command,)
                values = {write.name: self.content(write.args[0], self.values, dict(state), {}) for write in writes}
                return point(state_of({**dict(state), **values}))
            case "sample":
                weights = [self.at(weight, state) for weight in args[::2]]
                if sum(weights) != 1 or min(weights) < 0:
                    return {}
                return mixture((w, assigned(self.at(value, state))) for w, value in zip(weights, args[1::2]))
            case "uniform":
                drawn = points(self.at(args[0], state), self.at(args[1], state))
                return mixture((Fraction(1, len(drawn)), assigned(value)) for value in drawn)
            case "seq":
                measure = point(state)
                for part in args:
                    measure = self.run(part, measure)
                return measure
            case "if":
                return self.run_from(args[1] if self.at(args[0], state) else args[2], state)
        return self.loop(args[0], args[1], state)

    def loop(self, guard: Node, body: Node, start: State) -> Measure:
        """The sum over all rounds, by taking the states inside the loop out one after another."""
        if not self.at(guard, start):
            return point(start)
        rounds: dict[State, Measure] = {}
        waiting = [start]
        while waiting:
            state = waiting.pop()
            if state not in rounds and self.at(guard, state):
                rounds[state] = dict(self.run_from(body, state))
                waiting += rounds[state]
                if len(rounds) > MOST_STATES // 4:
                    raise Undecided
        while True:
            state, row = rounds.popitem()  # the start comes last
            stay = row.pop(state, 0)
            row = {target: mass / (1 - stay) for target, mass in row.items()}
            if not rounds:
                return row
            for other, earlier in rounds.items():
                if state in earlier:
                    self.spend(len(row) + len(earlier))
                    rounds[other] = mixture([(earlier.pop(state), row), (1, earlier)])
