"""The semantics of the paper, in exact fractions: a command maps sub-distributions to such.

It shares nothing with the prover or the checker. Two things are short of exact: a quantifier ranges
over WINDOW, and whatever is too large to list raises Undecided.
"""

import math
import operator
import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from syntax import Node, Number

State = frozenset[tuple[str, int]]
Measure = dict[State, Fraction]
Values = dict[str, Number]

WINDOW = tuple(sorted(range(-40, 41), key=abs))
MOST_STATES = 300
MOST_BITS = 4000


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
    "^": power,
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
    runs: dict[tuple[int, State], tuple[Node, Measure]] = field(default_factory=dict)
    work_left: float = math.inf  # nested sums and loops multiply, so their own limits bound too little

    def spend(self, work: int) -> None:
        self.work_left -= work
        if self.work_left < 0:
            raise Undecided

    def at(self, node: Node, state: State = frozenset(), measure: Measure | None = None) -> Number:
        return self.value(node, self.values, dict(state), measure or {})

    def value(self, node: Node, names: Values, state: dict[str, int], measure: Measure) -> Number:
        op, args = node.op, node.args
        self.spend(1)

        def of(arg: Node) -> Number:
            return self.value(arg, names, state, measure)

        def body_at(index: int) -> Number:
            return self.value(args[-1], {**names, node.name: index}, state, measure)

        if op in OPERATIONS:
            return OPERATIONS[op](*map(of, args))
        match op:
            case "number":
                return node.value
            case "state":
                return state[node.name]
            case "name":
                return names[node.name]
            case "*":  # the formula of a column may guard a cell that has no value yet
                return (left := of(args[0])) and left * of(args[1])
            case "and":
                return all(map(of, args))
            case "or":
                return any(map(of, args))
            case "->":
                return not of(args[0]) or of(args[1])
            case "ite":
                return of(args[1] if of(args[0]) else args[2])
            case "forall":
                return all(map(body_at, self.window))
            case "exists":
                return any(map(body_at, self.window))
            case "witness":
                return next((k for k in self.window if body_at(k)), 0)
            case "sum":
                return sum(map(body_at, points(of(args[0]), of(args[1]))))
            case "call":
                return self.call(node.name, tuple(whole(of(arg)) for arg in args))
            case "P":
                return sum(mass for s, mass in measure.items() if self.value(args[0], names, dict(s), measure))
        assert op == "pt", op
        if args[1].op == "P":
            start, event = measure, args[1].args[0]
        else:
            start, event = point(frozenset(state.items())), args[1]
        after = self.run(args[0], start)
        return sum(mass * self.value(event, names, dict(s), measure) for s, mass in after.items())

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
            return point(frozenset({**dict(state), command.name: whole(value)}.items()))

        match command.op:
            case "skip":
                return point(state)
            case "assign":
                return assigned(self.at(args[0], state))
            case "sample":
                weights = [self.at(weight) for weight in args[::2]]
                if sum(weights) != 1 or min(weights) < 0:
                    raise Undecided  # the command has no meaning
                return mixture((w, assigned(self.at(value, state))) for w, value in zip(weights, args[1::2]))
            case "uniform":
                values = points(self.at(args[0], state), self.at(args[1], state))
                return mixture((Fraction(1, len(values)), assigned(value)) for value in values)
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
