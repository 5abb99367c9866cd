"""The reference's own reader of sources and claims. It expects text that is well formed."""

import itertools
import re
from collections.abc import Callable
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


@dataclass
class Scope:
    macros: dict[str, tuple[list[str], Node]] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)  # "logical" or "real"
    auxiliaries: dict[str, str] = field(default_factory=dict)
    named: dict[str, tuple[list[str], Node]] = field(default_factory=dict)
    theorems: dict[str, Theorem] = field(default_factory=dict)
    variables: set[str] = field(default_factory=set)  # of programs, as far as they have been used

    def inner(self) -> "Scope":
        return Scope(dict(self.macros), self.parameters, {}, {}, self.theorems)


TRUE, SKIP = Node("true"), Node("skip")
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")
BINDERS = ("forall", "exists", "witness", "sum")
OTHER_SPELLINGS = {
    **{"<-": ":= ←", "<-$": "<$ ←$", "=": "==", "!=": "≠", "<=": "≤", ">=": "≥", "*": "× · ⋅ ∗", "-": "−"},
    **{"mod": "%", "xor": "⊕", "and": "&& ∧", "or": "|| ∨", "not": "! ¬", "->": "→", "<->": "↔"},
    **{"forall": "∀", "exists": "∃", "true": "⊤", "false": "⊥", "P": "ℙ"},
}
SPELLINGS = {other: plain for plain, others in OTHER_SPELLINGS.items() for other in others.split()}
TOKEN = re.compile(
    r"\s+|(?:#|//)[^\r\n]*|/\*(?s:.*?)\*/|(0[xX][0-9a-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|(?a:\w+)"
    r"|←\$|<-\$|<->|<-|<\$|->|\|-|\.\.|[<>=!:]=|&&|\|\||.)"
)
# The arguments that are read as integers.
INTEGER_ARGUMENTS = {
    **dict.fromkeys(["div", "mod", "xor", "call", "power", "assign", "uniform"], slice(None)),
    "^": slice(1, None),
    "sum": slice(2),
    "sample": slice(1, None, 2),
}
serial = itertools.count()


def number(value: Number) -> Node:
    return Node("number", value=value)


def is_closed(node: Node) -> bool:
    """Whether it is made of literals and operations on them."""
    return node.op not in ("state", "name", "call", "P", "pt", *BINDERS) and all(map(is_closed, node.args))


def as_integer(node: Node) -> Node:
    """Where an integer is needed, an open power with a negative exponent counts as 0."""
    if node.op not in ("+", "-", "*", "^", "neg", "min", "max", "abs", "ite") or is_closed(node):
        return node
    return Node("power" if node.op == "^" else node.op, tuple(map(as_integer, node.args)))


def make(op: str, *args: Node, name: str = "") -> Node:
    parts = list(args)
    if op in INTEGER_ARGUMENTS:
        parts[INTEGER_ARGUMENTS[op]] = map(as_integer, parts[INTEGER_ARGUMENTS[op]])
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


class Parser:
    def __init__(self, text: str, scope: Scope) -> None:
        self.tokens = [SPELLINGS.get(token, token) for token in TOKEN.findall(text) if token] + [""]
        self.at = 0
        self.scope = scope
        self.bound: dict[str, str] = {}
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
        return self.leaning_left(lambda: self.leaning_left(self.product, "+", "-"), "xor")

    def product(self) -> Node:
        return self.leaning_left(self.unary, "*", "/", "div", "mod")

    def unary(self) -> Node:
        if self.accept("-"):
            return make("neg", self.unary())
        base = self.primary()
        return make("^", base, self.unary()) if self.accept("^") else base

    def primary(self) -> Node:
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
        if token == "[":
            return make("ite", self.until(self.expression, "]"), number(1), number(0))
        if token in ("forall", "exists"):
            names = self.names()
            self.expect(".")
            fresh, body = self.under(names)
            for name in reversed(fresh):
                body = make(token, body, name=name)
            return body
        if self.accept("["):
            return self.until(lambda: self.bracketed(token), ")")
        if token == "P" and self.accept("("):
            return self.until(self.probability, ")")
        return self.reference(token)

    def probability(self) -> Node:
        event = self.expression()
        if not self.accept("given"):
            return make("P", event)
        given = self.expression()
        return make("/", make("P", make("and", event, given)), make("P", given))

    def bracketed(self, form: str) -> Node:
        if form in ("pt", "power"):
            first = self.until(self.command if form == "pt" else self.expression, "]", "(")
            return make(form, first, self.expression())
        name, ends = self.take(), []
        if self.accept("="):
            ends = [self.until(self.expression, ".."), self.expression()]
        self.expect("]", "(")
        fresh, body = self.under([name])
        return make(form, *ends, body, name=fresh[0])

    def reference(self, name: str) -> Node:
        called = self.accept("(")
        args = self.expressions(")") if called else []
        if called and name in ("min", "max", "abs", "ite"):
            return make(name, *args)
        if name in self.bound:
            return Node("name", name=self.bound[name])
        if name in self.scope.macros:
            formals, body = self.scope.macros[name]
            return replace(body, dict(zip(formals, args))) if args else body
        if name in self.scope.parameters or name in self.scope.auxiliaries:
            return Node("name", name=name)
        if called and name not in self.scope.variables:
            return make("call", *args, name=name)
        self.scope.variables.add(name)
        return Node("state", name=name)

    def command(self) -> Node:
        commands = [self.single()]
        while (self.tokens[self.at - 1] == "}") | bool(self.accept(";")):
            if self.peek() in ("{", "}", ")", "]", ""):
                break
            commands.append(self.single())
        return make("seq", *commands) if len(commands) > 1 else commands[0]

    def body(self, keyword: str) -> Node:
        self.accept(keyword)
        return self.until(self.command, "}") if self.accept("{") else self.single()

    def single(self) -> Node:
        token = self.take()
        if token == "skip":
            return SKIP
        if token == "(":
            return self.until(self.command, ")")
        if token == "if":
            guard, then = self.expression(), self.body("then")
            return make("if", guard, then, self.body("else") if self.peek() == "else" else SKIP)
        if token == "while":
            guard = self.expression()
            while self.accept("invariant", "preterm", "rank", "variant"):
                self.expression()
            return make("while", guard, self.body("do"))
        arrow = self.accept("<-", "<-$")
        if not arrow:
            return self.scope.macros[token][1]
        self.scope.variables.add(token)
        if self.accept("{"):
            return make("sample", *self.outcomes(), name=token)
        if arrow == "<-":
            return make("assign", self.expression(), name=token)
        self.expect("uniform", "(")
        return make("uniform", *self.expressions(")"), name=token)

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

    def definition(self, keyword: str) -> None:
        name, formals = self.take(), []
        if self.accept("("):
            formals = [] if self.peek() == ")" else self.names()
            self.expect(")")
        self.expect("=")
        meaning = self.under(formals)
        if keyword == "fun":
            self.scope.named[name] = meaning
            meaning = meaning[0], make("call", *(Node("name", name=f) for f in meaning[0]), name=name)
        self.scope.macros[name] = meaning

    def functions(self) -> None:
        while True:
            name = self.take()
            if self.primary() == number(0):  # the count of its arguments, in brackets
                self.scope.macros[name] = [], make("call", name=name)
            if not self.accept(","):
                return

    def declarations(self, variables: dict[str, str], answers: dict[str, list[Number]]) -> None:
        while keyword := self.take():
            if keyword in ("logical", "real"):
                variables.update(dict.fromkeys(self.names(), keyword))
            elif keyword in ("const", "def", "fun"):
                self.definition(keyword)
            elif keyword == "function":
                self.functions()
            elif keyword == "program":
                name = self.take()
                self.scope.macros[name] = [], self.body("do")
            else:
                name = self.take()
                where = self.expression() if self.accept("where") else TRUE
                self.expect(":")
                self.answers = list(answers.get(name, []))
                self.scope.theorems[name] = Theorem(where, *self.triple())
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
