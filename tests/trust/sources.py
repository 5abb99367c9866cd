"""Random text over the whole grammar of sources.

Operands and operators are written in a row, so only a reader decides what belongs to what. Each
source draws its own habits, such as many powers or few variables, so that rare forms meet.
"""

import random
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from syntax import BIT_OPERATORS, COMPARISONS, OTHER_SPELLINGS

VARIABLES = ("X", "Y", "e1")
# Each source has two more variables, whose names have a meaning in other places.
WORDS = "rank given for in assert return local proc array by sum prod Pr E prime bitor import".split()
ARRAYS = {"A": 1, "B": 1, "M": 2}
BOUND_NAMES = ("k", "x", "k1", "X", "n", "p", "c0", "min", "P")  # most of them hide a name
FUNCTIONS = {"g": 1, "h": 2, "u": 0}
PRELUDE = "logical n , m ; real p ; function g ( 1 ) , h ( 2 ) , u ( 0 ) ; array A , B , M ( 2 ) ;"
INTEGERS = "0 7 10 12 010 0x10 0xb 0X1F 0x1e 0xE1 2.0 1e1 2E+1 0.5e1 30e-1 0x10000000000000001 9223372036854775807"
INTEGERS += " 00000000000000000011"
FRACTIONS = "0.5 0.25 2.5 1e-2 2.5E-1 0.010 1.05e1 12.125"
HUGE = "2 ^ 270000", "2 ^ - 270000", "2 ^ - 270000 * 2 ^ 135000 * 2 ^ 135000", "( 1 / 2 ) ^ 270000", "( - 1 ) ^ 2 ^ 70"
GAPS = "\n", "\t", "\xa0", "\u2009", " # + 1 /*\n", " // ; X <- 0 */\n", " /* - # \n */", " /**/", " /*/ é **/"
# What a place allows: a fraction, a program variable, P, a quantifier, a parameter.
REAL, STATE, MEASURE, QUANTIFIER, PARAMETER = (1 << i for i in range(5))
IN_COMMANDS = STATE | PARAMETER | QUANTIFIER
HABITS = "power", "negative", "literal", "name", "bound", "nested", "long", "spelling", "gap", "second"
PLAIN: dict[str, float] = {}
THEMES: list[dict[str, float]] = [
    *[PLAIN] * 8,
    *[{"power": 0.6, "negative": 0.2, "nested": 0.4, "long": 0.1, "literal": 0.15}] * 3,
    *[{"power": 0.5, "negative": 0.05, "name": 0.8, "bound": 0.4, "nested": 0.05, "long": 0.2}] * 3,
    *[{"bound": 0.8, "power": 0.02, "negative": 0.05, "nested": 0.1, "long": 0.3}] * 3,
    *[{"literal": 0.7, "power": 0.15, "negative": 0.25, "long": 0.3}] * 2,
    {"huge": 0.06, "power": 0.02, "long": 0.1, "nested": 0.1},
]
BRACKETS = "(", "(", "(", "[", "ite", "ite", "min", "max", "abs", "g", "h", "A", "A", "M", "sum", "prod"


class Definition(NamedTuple):
    name: str
    is_formula: bool
    arity: int
    needs: int


class Writer(random.Random):
    """Its methods give tokens with spaces between. `depth` bounds the nesting, `place` what may stand there."""

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.habits = {habit: self.choice([0.05, 0.2, 0.5]) for habit in HABITS}
        self.habits |= {"negative": 0.6 * self.habits["negative"], "huge": 0, **self.choice(THEMES)}
        self.brackets = self.sample(BRACKETS, self.choice([2, 4, len(BRACKETS)]))
        self.binders = self.sample(BOUND_NAMES, self.choice([3, 3, len(BOUND_NAMES)]))
        self.variables = [*VARIABLES, *self.sample(WORDS, 2)]
        self.procedures: dict[str, tuple[int, bool]] = {}  # the count of arguments, and whether it returns
        self.definitions: list[Definition] = []
        self.programs: list[str] = []
        self.bound: list[str] = []

    def tends(self, habit: str) -> bool:
        return self.random() < self.habits[habit]

    def row(self, operand: Callable[[], str], operators: Sequence[str]) -> str:
        text = operand()
        for _ in range(self.randint(1, 2) if self.tends("long") else 0):
            text += f" {self.choice(operators)} {operand()}"
        return text

    def maybe(self, text: str) -> str:
        return self.choice([text, ""])

    def under(self, names: list[str], write: Callable[[], str]) -> str:
        outer, self.bound = self.bound, self.bound + names
        text = write()
        self.bound = outer
        return text

    def outside(self, write: Callable[[], str]) -> str:
        """A command reads no name that is bound around it, nor one that such a name hides."""
        return "skip" if self.bound else write()

    def cell(self, array: str, place: int, depth: int) -> str:
        return f"{array} [ {' , '.join(self.number(place & ~REAL, depth) for _ in range(ARRAYS[array]))} ]"

    def call(self, name: str, arguments: Iterable[str]) -> str:
        listed = " , ".join(arguments)
        return f"{name} ( {listed} )" if listed or self.random() < 0.2 else name

    def use(self, is_formula: bool, place: int, depth: int) -> str:
        """Of a definition that may stand here, if there is one."""
        fitting = [each for each in self.definitions if each.is_formula == is_formula and not each.needs & ~place]
        if not fitting or depth < 0 or not self.tends("name") and not self.tends("name"):
            return ""
        name, _, arity, needs = self.choice(fitting)
        inner = place & ~REAL if self.random() < 0.9 else place
        return self.call(name, (self.number(inner & ~(needs & MEASURE), depth - 1) for _ in range(arity)))

    def leaf(self, place: int) -> str:
        if self.bound and (self.tends("bound") or self.random() < 0.3):
            return self.choice(self.bound)
        names = [*self.variables, "X", "Y"] * bool(place & STATE) + ["n", "m", "u", *["p"] * (place & REAL)] * bool(place & PARAMETER)
        if names and not self.tends("literal") and not self.tends("literal"):
            return self.choice(names)
        if self.random() < 0.8:
            return self.choice("1122345")
        return self.choice((FRACTIONS if place & REAL and self.random() < 0.5 else INTEGERS).split())

    def primary(self, place: int, depth: int) -> str:
        if text := self.use(False, place, depth):
            return text
        if place & MEASURE and place & REAL and depth >= 0 and self.random() < 0.5:
            event, condition = (self.formula(place & ~MEASURE | STATE, depth - 1) for _ in range(2))
            if self.tends("second"):
                return f"E ( {self.number(place & ~MEASURE | STATE, depth - 1)} )"
            head = f"Pr [ {self.outside(lambda: self.command(0))} ]" if self.tends("second") else "P"
            return f"{head} ( {event} {self.maybe(f'given {condition}')} )"
        if place & REAL and self.tends("second") and self.random() < 0.05:
            return f"( {self.choice(['2', '0.5', '( 9 / 4 )'])} ^ {self.maybe('-')} {self.choice(['0.5', '( 4 / 3 )'])} )"
        if depth <= 0 or not self.tends("nested"):
            return self.leaf(place)

        def number(allowed: int = place) -> str:
            return self.number(allowed, depth - 1)

        match name := self.choice(self.brackets):
            case _ if name == "(" or name in FUNCTIONS and not place & PARAMETER or name in ARRAYS and not place & STATE:
                return f"( {number()} )"
            case "[":
                return f"[ {self.formula(place, depth - 1)} ]"
            case "ite":
                return self.call("ite", [self.formula(place, depth - 1), number(), number()])
            case "abs":
                return self.call("abs", [number()])
            case "A" | "M":
                return self.cell(name, place, depth - 1)
            case "sum" | "prod":
                index, low = self.choice(self.binders), self.choice(["0", "1", "- 1", self.leaf(place & ~REAL)])
                return f"{name} [ {index} = {low} .. {number(place & ~REAL)} mod 3 ] ( {self.under([index], number)} )"
            case "g" | "h":
                return self.call(name, (number(place & ~REAL) for _ in range(FUNCTIONS[name])))
        return self.call(name, [number(), number()])

    def unary(self, place: int, depth: int) -> str:
        if self.tends("negative"):
            return f"- {self.unary(place, depth)}"
        if self.tends("huge"):
            return self.choice(HUGE)
        base = self.primary(place, depth)
        if not self.tends("power") or depth < -1:
            return base
        if base[0].isdigit() or self.random() < 0.3:
            return f"{base} ^ {self.unary(place & ~REAL, depth - self.randint(0, 1))}"
        return f"{base} ^ {self.choice(['0', '2', '3', '- 1', '- 1', '- 2'])}"

    def product(self, place: int, depth: int) -> str:
        whole = not place & REAL or self.random() < 0.4
        text = self.row(lambda: self.unary(place & ~REAL, depth), ["*", "div", "mod"]) if whole else ""
        if whole and (not place & REAL or self.random() < 0.5):
            return text
        return (text and f"{text} {self.choice('*/')} ") + self.row(lambda: self.unary(place, depth), "*/")

    def number(self, place: int, depth: int) -> str:
        if self.random() < 0.2:
            sign = self.choice(BIT_OPERATORS)
            text = self.row(lambda: self.row(lambda: self.product(place & ~REAL, depth - 1), "+-"), [sign])
            return f"{text} {sign} {self.leaf(place & ~REAL)}" if self.tends("second") else text
        return self.row(lambda: self.product(place, depth), "+-")

    def negation(self, place: int, depth: int) -> str:
        if self.random() < 0.2:
            return f"not {self.negation(place, depth)}"
        if text := self.use(True, place, depth):
            return text
        if self.tends("second") and self.random() < 0.1:
            return f"prime ( {self.number(place & ~REAL, depth - 1)} )"
        if self.tends("literal") and self.random() < 0.5:
            return self.choice(["true", "false"])
        if depth <= 0 or not self.tends("nested") and not self.tends("bound"):
            sides = place | REAL if place & MEASURE or self.random() < 0.5 else place & ~REAL
            left, right = self.number(sides, depth - 1), self.row(lambda: self.number(sides, depth - 1), COMPARISONS)
            return f"{left} {self.choice(COMPARISONS)} {right}"
        if place & QUANTIFIER and self.random() < 0.6:
            names = self.sample(self.binders, self.randint(1, 2))
            body = self.under(names, lambda: self.formula(place, depth - 1))
            text = f"{self.choice(['forall', 'exists'])} {' , '.join(names)} . {body}"
            return self.choice([text, f"( {text} )"])
        if self.random() < 0.2:
            return self.call("ite", (self.formula(place, depth - 1) for _ in range(3)))
        return f"( {self.formula(place, depth - 1)} )"

    def formula(self, place: int, depth: int) -> str:
        connectives = "and", "or", "->", "<->"
        return self.row(lambda: self.row(lambda: self.negation(place, depth), connectives), connectives)

    def outcomes(self) -> str:
        weight = self.product(REAL | PARAMETER | STATE * self.tends("second"), 0)
        weights = self.choice(
            [
                [""] * self.randint(1, 3),
                ["0.25 :", "1 / 2 :", "2 ^ - 2 :"],
                ["0 :", "2 / 3 :", "1 - 2 / 3 :"],
                [f"p * {weight} :", f"1 - p * {weight} :"],
            ]
        )
        return " , ".join(f"{weight} {self.number(IN_COMMANDS, 0)}" for weight in weights)

    def body(self, keyword: str, depth: int) -> str:
        if self.random() < 0.6:
            return f"{keyword} {self.single(depth - 1)}"
        return f"{keyword if keyword == 'else' else self.maybe(keyword)} {{ {self.command(depth - 1)} }}"

    def hint(self) -> str:
        word = self.choice(["invariant", "preterm", "rank", "variant"])
        return f"{word} {self.formula(IN_COMMANDS, 0) if word == 'invariant' else self.number(IN_COMMANDS | REAL, 0)}"

    def single(self, depth: int) -> str:
        variable, guard = self.choice([*self.variables, *self.bound]), STATE | PARAMETER
        if self.tends("second"):
            variable = self.cell(self.choice([*ARRAYS]), IN_COMMANDS, 0)
        forms = ["<-"] * 4 + ["{", "uniform", "skip", *self.programs] + ["if", "if", "if", "if", "while", "("] * max(depth, 0)
        forms += ["*", "copy", "assert", *[*self.procedures] * 4, *["for"] * 3 * depth] * self.tends("second")
        forms += [*self.procedures] * 2
        match form := self.choice(forms):
            case "*":
                return f"{self.choice([*ARRAYS])} [ * ] <- {self.number(IN_COMMANDS, 0)}"
            case "copy":
                return self.choice(["A <- B", "B <- A"])
            case "assert":  # alone in a block it is `skip`, and elsewhere nothing
                return f"assert {self.formula(IN_COMMANDS, 0)}"
            case "for":
                ends = f"{self.number(IN_COMMANDS, 0)} .. {self.number(self.choice([PARAMETER, guard]), 0)}"
                return f"for {self.choice(['I', 'J', *self.variables])} in {ends} {self.maybe(self.hint())} {self.body('do', depth)}"
            case _ if form in self.procedures:
                arity, returns = self.procedures[form]
                call = self.call(form, (self.number(IN_COMMANDS, 0) for _ in range(arity)))
                return f"{self.maybe(f'{variable} <-') if returns else ''} {call}"
            case "<-":
                return f"{variable} <- {self.number(IN_COMMANDS, 1)}"
            case "{":
                return f"{variable} {self.choice(['<-$', '<-'])} {{ {self.outcomes()} }}"
            case "uniform":
                return f"{variable} <-$ uniform ( {self.number(IN_COMMANDS, 0)} , Y + {self.number(IN_COMMANDS, 0)} )"
            case "if":
                start = f"if {self.formula(guard, 0)} {self.body('then', depth)}"
                return f"{start} {self.body('else', depth)}" if self.random() < 0.5 else start
            case "while":
                hints = " ".join(self.hint() for _ in range(self.choice([0, 0, 1, 2])))
                return f"while {self.formula(guard, 0)} {hints} {self.body('do', depth)}"
            case "(":
                return f"( {self.command(depth - 1)} )"
        return form

    def command(self, depth: int) -> str:
        text = self.single(depth)
        while self.random() < 0.35:
            text += f" {self.maybe(';') if text.endswith('}') else ';'} {self.single(depth - 1)}"
        return text + " ;" * (self.random() < 0.2)

    def procedure(self, name: str) -> str:
        names = self.sample([*(each for each in self.binders if each not in ("P", "n", "p", "c0")), "Y", "y1", "y2"], self.randint(0, 3))
        arity, returns = self.randint(0, len(names)), self.random() < 0.7
        local = f"local {' , '.join(names[arity:])} ;" * (arity < len(names))
        body = self.under(names, lambda: f"{self.single(1)} ; {self.single(0)} ;")
        result = self.under(names, lambda: f"return {self.number(IN_COMMANDS, 1)} {self.maybe(';')}") * returns
        self.procedures[name] = arity, returns
        return f"proc {self.call(name, names[:arity])} {{ {local} {body} {result} }} {self.maybe(';')}"

    def declaration(self, serial: int) -> str:
        if self.tends("second"):
            return self.procedure(f"call{serial}")
        kind = self.choice(["const", "program", "formula", "number", "number", "number"])
        if kind == "program":
            text = f"program run{serial} {{ {self.command(1)} }} {self.maybe(';')}"
            self.programs.append(f"run{serial}")
            return text
        if kind == "const":
            needs = self.choice([0, REAL])
            text = f"const c{serial} = {self.number(needs, 1)} ;"
            self.definitions.append(Definition(f"c{serial}", False, 0, needs))
            return text
        needs = self.choice([0, 0, REAL, STATE, STATE | PARAMETER, QUANTIFIER, QUANTIFIER | STATE, REAL | MEASURE])
        formals = self.sample(self.binders, self.choice([0, 1, 1, 2, 3]))
        body = self.under(formals, lambda: (self.formula if kind == "formula" else self.number)(needs, self.randint(0, 2)))
        if kind == "number" and self.random() < 0.3:  # its arguments land where an integer is needed
            body = f"( {self.under(formals, lambda: self.number(needs & ~REAL, 0))} ) mod 1000"
        self.definitions.append(Definition(f"d{serial}", kind == "formula", len(formals), needs))
        return f"def {self.call(f'd{serial}', formals)} = {body} ;"

    def theorem(self) -> str:
        """It asks for values, since a truth value hides most changes of a number."""
        place = REAL | PARAMETER | QUANTIFIER | self.choice([STATE, STATE, MEASURE])
        where = f"where {self.formula(PARAMETER | QUANTIFIER, 1)}" if self.random() < 0.3 else ""
        word = "disprove" if self.tends("second") and self.random() < 0.3 else "theorem"
        relations = self.choices(["=", "=", "<=", ">="], k=self.randint(0, 2) if word == "theorem" else 0)
        asked = "".join(f"{self.number(place, 2)} {relation} ? and " for relation in relations)
        pre, command, post = self.formula(place, self.randint(0, 2)), self.command(self.randint(0, 2)), self.formula(place, 1)
        post = f"{asked} ( {post} )" if asked else post
        if place & MEASURE and self.tends("second"):
            return f"{word} t {where} : {post} {self.maybe(';')}"
        return f"{word} t {where} : {{ {pre} }} {command} {{ {post} }} {self.maybe(';')}"

    def damage(self, tokens: list[str]) -> None:
        """Most of these are refused. The others are forms that the methods above may not think of."""
        at, other = (self.randrange(len(PRELUDE.split()), len(tokens) - 1) for _ in range(2))
        first, second, stranger = tokens[at], tokens[at + 1], tokens[other]
        tokens[at : at + 2] = self.choice([[second], [], [second, first], [stranger, second], [first, stranger, second]])

    def layout(self, tokens: list[str]) -> str:
        text = tokens[0]
        for before, token in zip(tokens, tokens[1:]):
            if token in OTHER_SPELLINGS and self.tends("spelling") and (token != "P" or before == "{"):
                token = self.choice(OTHER_SPELLINGS[token].split())
            if self.tends("gap") and self.random() < 0.3:
                text += self.choice(GAPS)
            elif self.random() < 0.5 or (text[-1:] + token[0]).isalnum():
                text += " "
            text += token
        return text

    def source(self, damaged: bool) -> str:
        declarations = [self.declaration(serial) for serial in range(self.randint(0, 4))]
        tokens = " ".join([PRELUDE, *declarations, self.theorem()]).split()
        if damaged:
            self.damage(tokens)
        return self.layout(tokens).replace("\n", self.choice(["\n", "\r\n", "\r"]))
