"""Random expressions, formulas and programs, as text."""

import random

VARIABLES = ("X", "Y", "Z")
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")


class Generator(random.Random):
    """`leaves` are the integer terms that expressions are built from, besides literals."""

    leaves: tuple[str, ...] = VARIABLES

    def declarations(self) -> str:
        return ""

    def program(self, depth: int, loops: bool) -> str:
        return self.command(depth, loops)

    def literal(self) -> str:
        value = self.randint(-3, 4)
        return f"({value})" if value < 0 else str(value)

    def open_integer(self, depth: int) -> str:
        """Never a literal after folding, so that it may be a divisor or an exponent."""
        leaf = self.choice(self.leaves)
        return f"({leaf} {self.choice('+-')} {self.integer(depth - 1)})" if depth > 0 else leaf

    def integer(self, depth: int) -> str:
        if depth <= 0 or self.random() < 0.2:
            return self.choice(self.leaves) if self.random() < 0.6 else self.literal()
        a, b = self.integer(depth - 1), self.integer(depth - 1)
        divisor = self.choice(["2", "3", "4", "(-3)", self.open_integer(depth - 1)])
        return self.choice(
            [
                *(f"({a} {op} {b})" for op in ("+", "+", "-", "-", "*", "xor")),
                f"({a} div {divisor})",
                f"({a} mod {divisor})",
                f"{self.choice(['min', 'max'])}({a}, {b})",
                f"abs({a})",
                f"({a}^2)",
                f"[{self.formula(depth - 1)}]",
                f"ite({self.formula(depth - 1)}, {a}, {b})",
            ]
        )

    def formula(self, depth: int) -> str:
        if depth <= 0 or self.random() < 0.6:
            return f"{self.open_integer(depth)} {self.choice(COMPARISONS)} {self.integer(depth)}"
        a, b = self.formula(depth - 1), self.formula(depth - 1)
        return self.choice([f"(not {a})", *(f"({a} {op} {b})" for op in ("and", "or", "->", "<->"))])

    def choose(self, variable: str) -> str:
        if self.random() < 0.3:
            low = self.choice([self.literal(), self.choice(self.leaves)])
            high = f"{low} + {self.randint(0, 3)}" if self.random() < 0.7 else f"{self.choice(VARIABLES)} mod 4"
            return f"{variable} <-$ uniform({low}, {high})"
        shares = [self.randint(0, 3) for _ in range(self.randint(1, 2))] + [1]
        outcomes = (f"{share}/{sum(shares)}: {self.integer(1)}" for share in shares)
        return f"{variable} <-$ {{{', '.join(outcomes)}}}"

    def command(self, depth: int, loops: bool) -> str:
        variable, kind = self.choice(VARIABLES), self.random()
        if depth <= 0:
            return self.choose(variable) if kind < 0.6 else f"{variable} <- {self.integer(2)}"
        first, second = self.command(depth - 1, loops), self.command(self.randrange(depth), loops)
        if loops and kind < 0.35:
            wrap = "; ".join(f"{name} <- {name} mod 3" for name in VARIABLES)  # keeps it finite
            guard = f"{variable} {self.choice(COMPARISONS)} {self.randrange(3)}"
            return f"while {guard} do {{ {first}; {self.choose(variable)}; {wrap} }}"
        if kind < 0.6:
            return f"if {self.formula(1)} then {{ {first} }} else {{ {second} }}"
        return f"{first}; {second}"


class SecondGenerator(Generator):
    """With what the second format adds. Its programs need `declarations`."""

    leaves: tuple[str, ...] = (*VARIABLES, *VARIABLES, "A[0]", "A[X mod 2]", "A[A[1] mod 2]")
    in_procedure = False

    def declarations(self) -> str:
        self.in_procedure, self.leaves = True, (*self.leaves, "x", "y", "x", "y")
        body = f"{self.choose('y')}; {self.command(0, False)}; x <- {self.integer(1)}; return {self.integer(1)}"
        self.in_procedure, self.leaves = False, self.leaves[:-4]
        return f"array A; proc call(x) {{ local y; {body} }}"

    def program(self, depth: int, loops: bool) -> str:
        return f"A[*] <- {self.literal()}; {self.command(depth, loops and depth == 1)}"

    def integer(self, depth: int) -> str:
        if depth <= 0 or self.random() < 0.7:
            return super().integer(depth)
        a, b = self.integer(depth - 1), self.integer(depth - 1)
        return self.choice(
            [
                *(f"({a} {op} {b})" for op in ("&", "bitor")),
                *(f"({a} {op} {self.randint(0, 2)})" for op in ("<<", ">>")),
                *(f"{op}[k = 0 .. {a} mod 3](k + {b})" for op in ("sum", "prod")),
            ]
        )

    def choose(self, variable: str) -> str:
        if self.random() < 0.8:
            return super().choose(variable)
        weight = f"{self.choice(self.leaves)}{self.choice(['', ' mod 4'])} / 3"
        return f"{variable} <-$ {{{weight}: {self.integer(1)}, 1 - {weight}: {self.integer(1)}}}"

    def command(self, depth: int, loops: bool) -> str:
        if self.random() < 0.5:
            return super().command(depth, loops)
        cell = f"A[{self.integer(1)} mod 2]"
        if depth > 0:
            return f"for I{depth} in {self.randint(0, 1)} .. {self.randint(0, 2)} do {{ {self.command(depth - 1, False)} }}"
        calls = [] if self.in_procedure else [f"{target} <- call({self.integer(1)})" for target in (cell, *VARIABLES[:2])]
        return self.choice([f"{cell} <- {self.integer(1)}", self.choose(cell), *calls])
