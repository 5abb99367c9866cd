"""The reference's own reader of sources and claims. It expects text that is well formed."""

import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

Number = int | Fraction


class Node(NamedTuple):
    op: str
    args: tuple["Node", ...] = ()
    name: str = ""  # of a variable or function, or the one that is bound or assigned
    value: Number = 0


class Theorem(NamedTuple):
    where: Node
    pre: Node
    command: Node
    post: Node


class Procedure(NamedTuple):
    variables: list[str]  # the formals, and then the locals
    body: Node
    result: Node


class Series(NamedTuple):
    """A `preterm`, or an `approximant` of it."""

    formals: list[Node]
    command: Node
    post: Node
    is_partial: bool = False


@dataclass
class Scope:
    macros: dict[str, tuple[list[str], Node]] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)  # "logical" or "real"
    auxiliaries: dict[str, str] = field(default_factory=dict)
    named: dict[str, tuple[list[str], Node]] = field(default_factory=dict)
    theorems: dict[str, Theorem] = field(default_factory=dict)
    variables: set[str] = field(default_factory=set)  # of programs, as far as they have been used
    arrays: dict[str, int] = field(default_factory=dict)  # how many indices each has
    functions: set[str] = field(default_factory=set)
    procedures: dict[str, Procedure] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)

    def inner(self) -> "Scope":
        return Scope(dict(self.macros), self.parameters, {}, {}, self.theorems, set(), dict(self.arrays), self.functions, self.procedures)


TRUE, SKIP = Node("true"), Node("skip")
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")
BINDERS = ("forall", "exists", "witness", "sum", "prod")
MEASURES = ("P", "E", "converges")
BIT_OPERATORS = ("xor", "&", "bitor", "<<", ">>")
BRACKETED = ("pt", "Pr", "power", "witness", "sum", "prod")
ARROWS = ("<-", ":=", "<-$")
OTHER_SPELLINGS = {
    **{"<-": ":= ←", "<-$": "<$ ←$", "=": "==", "!=": "≠", "<=": "≤", ">=": "≥", "*": "× · ⋅ ∗", "-": "−"},
    **{"mod": "%", "xor": "⊕", "and": "&& ∧", "or": "|| ∨", "not": "! ¬", "->": "→", "<->": "↔"},
    **{"forall": "∀", "exists": "∃", "true": "⊤", "false": "⊥", "P": "ℙ"},
}
SPELLINGS = {other: plain for plain, others in OTHER_SPELLINGS.items() for other in others.split()}
SPELLINGS |= {":=": ":=", "←": ":="}  # unlike <-, these are never a comparison
TOKEN = re.compile(
    r"\s+|(?:#|//)[^\r\n]*|/\*(?s:.*?)\*/|(0[xX][0-9a-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|(?a:[\w@]+)"
    r"|←\$|<-\$|<->|<-|<\$|<<|>>|->|\|-|\.\.|[<>=!:]=|&&|\|\||.)"
)
# The arguments that are read as integers.
INTEGER_ARGUMENTS = {
    **dict.fromkeys(["div", "mod", "call", "power", "prime", *BIT_OPERATORS], slice(None)),
    **dict.fromkeys(["cell", "store", "fill", "assign", "uniform"], slice(None)),
    "^": slice(1, None),
    "sum": slice(2),
    "prod": slice(2),
    "sample": slice(1, None, 2),
}
serial = itertools.count()


def number(value: Number) -> Node:
    return Node("number", value=value)


def is_closed(node: Node) -> bool:
    """Whether it is made of literals and operations on them."""
    return node.op not in ("state", "name", "call", "series", "pt", *MEASURES, *BINDERS) and all(map(is_closed, node.args))


def as_integer(node: Node) -> Node:
    """Where an integer is needed, an open power with a negative exponent counts as 0."""
    if node.op not in ("+", "-", "*", "^", "neg", "min", "max", "abs", "ite", "sum", "prod") or is_closed(node):
        return node
    return Node("power" if node.op == "^" else node.op, tuple(map(as_integer, node.args)), node.name)


def make(op: str, *args: Node, name: str = "") -> Node:
    parts = list(args)
    if op in INTEGER_ARGUMENTS:
        parts[INTEGER_ARGUMENTS[op]] = map(as_integer, parts[INTEGER_ARGUMENTS[op]])
    if op in ("<<", ">>"):
        return make("*" if op == "<<" else "div", parts[0], make("^", number(2), parts[1]))
    return Node(op, tuple(parts), name)


def replace(node: Node, values: dict[str, Node]) -> Node:
    """Nothing is captured, since each copy of a binder gets a name of its own."""
    if node.op == "name":
        return values.get(node.name, node)
    name = node.name
    if node.op in BINDERS:
        name = f"#{next(serial)}"
        values = {**values, node.name: Node("name", name=name)}
    return make(node.op, *(replace(arg, values) for arg in node.args), name=name) if node.args else node


def names_in(node: Node, *ops: str) -> set[str]:
    found = {node.name} if node.op in ops else set()
    return found.union(*(names_in(arg, *ops) for arg in node.args))


def convergence(node: Node, binders: tuple[str, ...] = ()) -> Iterator[Node]:
    """What an assertion says besides, for each mean in it."""
    if node.op == "E":
        claim = make("converges", *node.args)
        for name in binders:
            claim = make("forall", claim, name=name)
        yield claim
    for arg in node.args:
        yield from convergence(arg, (*binders, node.name) if node.op in BINDERS else binders)


class Parser:
    def __init__(self, text: str, scope: Scope) -> None:
        self.tokens = [SPELLINGS.get(token, token) for token in TOKEN.findall(text) if token] + [""]
        self.at = 0
        self.scope = scope
        self.bound: dict[str, str] = {}
        self.own: dict[str, str] = {}  # the variables of the procedure that is being read
        self.answers: list[Number] = []  # for each ?, in order

    def peek(self) -> str:
        return self.tokens[self.at]

    def take(self) -> str:
        self.at += 1
        return self.tokens[self.at - 1]

    def accept(self, *tokens: str) -> str:
        return self.take() if self.peek() in tokens else ""

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if self.take() != token:
                raise SyntaxError(f"expected {token!r} in {' '.join(self.tokens[: self.at])}")

    def until(self, read: Callable[[], Node], *ends: str) -> Node:
        node = read()
        self.expect(*ends)
        return node

    def names(self) -> list[str]:
        found = [self.take()]
        while self.accept(","):
            found.append(self.take())
        return found

    def expressions(self, end: str) -> list[Node]:
        found = [] if self.peek() == end else [self.expression()]
        while self.accept(","):
            found.append(self.expression())
        self.expect(end)
        return found

    def under(self, names: list[str]) -> tuple[list[str], Node]:
        outer, fresh = self.bound, [f"#{next(serial)}" for _ in names]
        self.bound = {**outer, **dict(zip(names, fresh))}
        body = self.expression()
        self.bound = outer
        return fresh, body

    def leaning_left(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while op := self.accept(*operators):
            node = make(op, node, operand())
        return node

    def expression(self) -> Node:
        return self.leaning_left(self.implication, "<->")

    def implication(self) -> Node:
        node = self.leaning_left(lambda: self.leaning_left(self.negation, "and"), "or")
        return make("->", node, self.implication()) if self.accept("->") else node

    def negation(self) -> Node:
        if self.accept("not"):
            return make("not", self.negation())
        left, links = self.operand(), []
        while self.peek() in (*COMPARISONS, "<-"):
            if self.peek() == "<-":
                self.tokens[self.at : self.at + 1] = ["<", "-"]
            op, right = self.take(), self.operand()
            links.append(make(op, left, right))
            left = right
        return make("and", *links) if len(links) > 1 else links[0] if links else left

    def operand(self) -> Node:
        return self.leaning_left(lambda: self.leaning_left(self.product, "+", "-"), *BIT_OPERATORS)

    def product(self) -> Node:
        return self.leaning_left(self.unary, "*", "/", "div", "mod")

    def unary(self) -> Node:
        if self.accept("-"):
            return make("neg", self.unary())
        base = self.primary()
        return make("^", base, self.unary()) if self.accept("^") else base

    def is_array(self, node: Node) -> bool:
        if node.op == "ite":
            return self.is_array(node.args[1])
        return node.op in ("store", "fill") or node.op in ("state", "name") and node.name in self.scope.arrays

    def primary(self) -> Node:
        node = self.atom()
        while self.is_array(node) and self.accept("["):
            indices = [self.expression()]
            while self.accept(","):
                indices.append(self.expression())
            node = make("store", node, *indices, self.expression()) if self.accept(":=") else make("cell", node, *indices)
            self.expect("]")
        return node

    def atom(self) -> Node:
        token = self.take()
        if token[0].isdigit():
            value = Fraction(int(token, 16) if token[:2] in ("0x", "0X") else token)
            return number(value.numerator if value.denominator == 1 else value)
        if token == "?":
            return number(self.answers.pop(0)) if self.answers else Node("?")
        if token in ("true", "false"):
            return Node(token)
        if token == "(":
            return self.until(self.expression, ")")
        if token == "[" and self.accept("*"):
            self.expect(":=")
            return make("fill", self.until(self.expression, "]"))
        if token == "[":
            return make("ite", self.until(self.expression, "]"), number(1), number(0))
        if token in ("forall", "exists"):
            names = self.names()
            self.expect(".")
            fresh, body = self.under(names)
            for name in reversed(fresh):
                body = make(token, body, name=name)
            return body
        if self.peek() == "[" and token.lstrip("@") in BRACKETED and not self.is_array(self.meaning(token)):
            self.take()
            return self.until(lambda: self.bracketed(token.lstrip("@")), ")")
        if token == "P" and self.accept("("):
            return self.until(self.probability, ")")
        return self.reference(token)

    def probability(self, *command: Node) -> Node:
        def chance(event: Node) -> Node:
            return make("pt", *command, make("P", event)) if command else make("P", event)

        event = self.expression()
        if not self.accept("given"):
            return chance(event)
        given = self.expression()
        return make("/", chance(make("and", event, given)), chance(given))

    def bracketed(self, form: str) -> Node:
        if form == "Pr":
            return self.probability(self.until(self.command, "]", "("))
        if form in ("pt", "power"):
            first = self.until(self.command if form == "pt" else self.expression, "]", "(")
            return make(form, first, self.expression())
        name, ends = self.take(), []
        if self.accept("="):
            ends = [self.until(self.expression, ".."), self.expression()]
        self.expect("]", "(")
        fresh, body = self.under([name])
        return make(form, *ends, body, name=fresh[0])

    def meaning(self, name: str) -> Node:
        """Of a name without arguments."""
        if name in self.bound:
            return Node("name", name=self.bound[name])
        if name in self.own:
            return Node("state", name=self.own[name])
        if name in self.scope.macros:
            return self.scope.macros[name][1]
        return Node("name" if name in self.scope.parameters or name in self.scope.auxiliaries else "state", name=name)

    def variable(self, name: str) -> Node:
        node = self.meaning(name)
        if node.op == "state":
            self.scope.variables.add(node.name)
        return node

    def reference(self, name: str) -> Node:
        called = self.accept("(")
        args = self.expressions(")") if called else []
        if called and name in ("min", "max", "abs", "ite"):
            return make(name, *args)
        if name in self.scope.series and name not in self.bound:
            formals = self.scope.series[name].formals
            are_real = [self.scope.auxiliaries.get(formal.name) == "real" for formal in formals]
            return make("series", *(arg if real else as_integer(arg) for arg, real in zip(args, are_real)), name=name)
        if not args:
            return self.variable(name)
        if name in self.scope.macros:
            formals_of_macro, body = self.scope.macros[name]
            return replace(body, dict(zip(formals_of_macro, args)))
        if name.lstrip("@") in ("prime", "E", "converges") and name not in self.scope.functions:
            return make(name.lstrip("@"), *args)
        return make("call", *args, name=name)

    def at_keyword(self, word: str) -> bool:
        if self.peek() != word or (after := self.tokens[self.at + 1]) in ARROWS:
            return False
        if word in self.scope.arrays:
            return after != "["
        return word not in self.scope.macros and word not in self.scope.procedures or after.isidentifier()

    def command(self) -> Node:
        commands = [self.single()]
        while (self.tokens[self.at - 1] == "}") | bool(self.accept(";")):
            if self.peek() in ("{", "}", ")", "]", "") or self.at_keyword("return"):
                break
            commands.append(self.single())
        return make("seq", *commands) if len(commands) > 1 else commands[0]

    def body(self, keyword: str) -> Node:
        self.accept(keyword)
        return self.until(self.command, "}") if self.accept("{") else self.single()

    def loop_body(self) -> Node:
        while self.accept("invariant", "preterm", "rank", "variant"):
            self.expression()
        return self.body("do")

    def counted_loop(self) -> Node:
        counter = self.variable(self.take())
        self.expect("in")
        low, high = self.until(self.expression, ".."), as_integer(self.expression())
        step = make("assign", make("+", counter, number(1)), name=counter.name)
        loop = make("while", make("<=", counter, high), make("seq", self.loop_body(), step))
        return make("seq", make("assign", low, name=counter.name), loop)

    def single(self) -> Node:
        if self.at_keyword("for") and self.take():
            return self.counted_loop()
        if self.at_keyword("assert") and self.take():
            self.expression()
            return SKIP
        if self.at_procedure():
            return self.call()[0]
        token = self.take()
        if token == "skip":
            return SKIP
        if token == "(":
            return self.until(self.command, ")")
        if token == "if":
            guard, then = self.expression(), self.body("then")
            return make("if", guard, then, self.body("else") if self.peek() == "else" else SKIP)
        if token == "while":
            return make("while", self.expression(), self.loop_body())
        if self.peek() not in (*ARROWS, "["):
            return self.scope.macros[token][1]
        return self.write(self.variable(token))

    def at_procedure(self) -> bool:
        return self.peek() in self.scope.procedures and self.peek() not in self.own

    def call(self) -> tuple[Node, Node]:
        """The command, and what it returns. All arguments are read before any formal is written."""
        procedure = self.scope.procedures[self.take()]
        args = self.expressions(")") if self.accept("(") else []
        values = args + [number(0)] * (len(procedure.variables) - len(args))
        start = Node("enter", tuple(make("assign", v, name=name) for name, v in zip(procedure.variables, values)))
        return make("seq", start, procedure.body), procedure.result

    def write(self, target: Node) -> Node:
        every, indices = False, []
        if self.accept("["):
            every = bool(self.accept("*"))
            indices = self.expressions("]")

        def assignment(value: Node) -> Node:
            whole = make("fill", value) if every else make("store", target, *indices, value) if indices else value
            return make("assign", whole, name=target.name)

        if self.take() != "<-$" and self.peek() != "{":
            if not self.at_procedure():
                return assignment(self.expression())
            command, result = self.call()
            return make("seq", command, assignment(result))
        drawn = self.variable(f"{target.name}@drawn") if indices else target
        if self.accept("{"):
            sampling = make("sample", *self.outcomes(), name=drawn.name)
        else:
            self.expect("uniform", "(")
            sampling = make("uniform", *self.expressions(")"), name=drawn.name)
        return make("seq", sampling, assignment(drawn)) if indices else sampling

    def outcomes(self) -> list[Node]:
        pairs: list[tuple[Node | None, Node]] = []
        while not pairs or self.accept(","):
            first = self.expression()
            pairs.append((first, self.expression()) if self.accept(":") else (None, first))
        self.expect("}")
        equal = number(Fraction(1, len(pairs)))
        return [part for weight, value in pairs for part in (weight or equal, value)]

    def triple(self) -> tuple[Node, Node, Node]:
        self.expect("{")
        return self.until(self.expression, "}"), self.until(self.command, "{"), self.until(self.expression, "}")

    def formals(self) -> list[str]:
        if not self.accept("("):
            return []
        names = [] if self.peek() == ")" else self.names()
        self.expect(")")
        return names

    def definition(self, keyword: str) -> None:
        name, formals = self.take(), self.formals()
        self.expect("=")
        meaning = self.under(formals)
        if keyword == "fun":
            self.scope.named[name] = meaning
            meaning = meaning[0], make("call", *(Node("name", name=f) for f in meaning[0]), name=name)
        self.scope.macros[name] = meaning

    def counted_names(self) -> Iterator[tuple[str, int]]:
        """Of functions and arrays, each with the count in its brackets."""
        while True:
            yield self.take(), int(self.atom().value) if self.peek() == "(" else 1
            if not self.accept(","):
                return

    def procedure(self) -> None:
        name, names = self.take(), self.formals()
        self.expect("{")
        while self.at_keyword("local") and self.take():
            names += self.names()
            self.expect(";")
        self.own = {each: f"{name}@{each}" for each in names}
        self.scope.variables.update(self.own.values())
        body = SKIP if self.at_keyword("return") or self.peek() == "}" else self.command()
        result = as_integer(self.expression()) if self.accept("return") else number(0)
        self.accept(";")
        self.expect("}")
        self.scope.procedures[name] = Procedure(list(self.own.values()), body, result)
        self.own = {}

    def series(self, keyword: str) -> None:
        name = self.take()
        if keyword == "approximant":
            self.expect("of")
            self.scope.series[name] = self.scope.series[self.take()]._replace(is_partial=True)
            self.expect(":")
            self.expression()
            return
        formals = self.expressions(")") if self.accept("(") else []
        self.expect("=", "pt", "[")
        self.scope.series[name] = Series(formals, self.until(self.command, "]"), self.primary())

    def theorem(self, answers: dict[str, list[Number]]) -> None:
        name = self.take()
        where = self.expression() if self.accept("where") else TRUE
        self.expect(":")
        self.answers = list(answers.get(name, []))
        certain = make("=", make("P", TRUE), number(1))
        pre, command, post = self.triple() if self.peek() == "{" else (certain, SKIP, self.expression())
        pre, post = (make("and", each, *more) if (more := list(convergence(each))) else each for each in (pre, post))
        self.scope.theorems[name] = Theorem(where, pre, command, post)
        while self.accept("by", ","):
            self.take()
            if self.accept("("):
                self.expressions(")")  # `n = e` reads as a comparison

    def declarations(self, variables: dict[str, str], answers: dict[str, list[Number]]) -> None:
        """`variables` gets the parameters of a source, or the auxiliary variables of a certificate."""
        while keyword := self.take():
            if keyword in ("logical", "real"):
                variables.update(dict.fromkeys(self.names(), keyword))
            elif keyword in ("const", "def", "fun"):
                self.definition(keyword)
            elif keyword == "function":
                for name, arity in self.counted_names():
                    self.scope.functions.add(name)
                    self.scope.macros |= {} if arity else {name: ([], make("call", name=name))}
            elif keyword == "array":
                arrays = dict(self.counted_names())
                self.scope.arrays |= arrays
                variables.update(dict.fromkeys(arrays if variables is self.scope.auxiliaries else (), keyword))
            elif keyword == "program":
                name = self.take()
                self.scope.macros[name] = [], self.body("do")
            elif keyword == "proc":
                self.procedure()
            elif keyword in ("preterm", "approximant"):
                self.series(keyword)
            else:
                self.theorem(answers)
            self.accept(";")


def read_source(text: str, answers: dict[str, list[Number]] | None = None) -> Scope:
    scope = Scope()
    Parser(text, scope).declarations(scope.parameters, answers or {})
    return scope


def read_expression(text: str) -> Node:
    parser = Parser(text, Scope())
    return parser.until(parser.expression, "")


def read_command(text: str) -> Node:
    parser = Parser(text, Scope())
    return parser.until(parser.command, "")
