"""Programs without loops cost by their length, however many paths they have."""
from harness import Case

LENGTH = 40
INPUTS = [f"A{i}" for i in range(LENGTH)]
COUNT = "S <- 0; " + "; ".join(f"if {name} > 0 then S <- S + 1" for name in INPUTS)
MAXIMUM = "; ".join(f"if {name} > M then M <- {name}" for name in INPUTS[:24])


def repeated(step: str, times: int = LENGTH) -> str:
    return "; ".join([step] * times)


class LongPrograms(Case):
    def expect(self, verdict: str, pre: str, program: str, post: str) -> None:
        source = f"logical x, y;\ntheorem t: {{ {pre} }} {program} {{ {post} }}\n"
        found = self.verdicts(source, code=0 if verdict == "proved" else 1)
        self.assertEqual(found[0]["verdict"], verdict)

    def test_branches_on_different_inputs(self) -> None:
        self.expect("proved", "true", COUNT, f"0 <= S <= {LENGTH}")
        self.expect("proved", "true", COUNT, "S = " + " + ".join(f"[{name} > 0]" for name in INPUTS))
        self.expect("refuted", "true", COUNT, f"S < {LENGTH}")
        self.expect("proved", "true", MAXIMUM, " and ".join(f"M >= {name}" for name in INPUTS[:24]))
        self.expect("refuted", "true", MAXIMUM, "M > A7")

    def test_swaps_keep_a_disjunction(self) -> None:
        swaps = "; ".join(f"if {name} > 0 then {{ T <- X; X <- Y; Y <- T }}" for name in INPUTS)
        self.expect("proved", "X = x and Y = y", swaps, "X = x and Y = y or X = y and Y = x")

    def test_samplings(self) -> None:
        walk = repeated("B <-$ {0, 1}; if B = 1 then X <- X + 1 else X <- X - 1")
        self.expect("proved", "X = x", walk, f"abs(X - x) <= {LENGTH} and X != x + 1")
        wide = repeated("D <-$ uniform(0, 2^128); S <- S + D")
        self.expect("proved", "S = 0", wide, f"S <= {LENGTH} * 2^128")
        self.expect("refuted", "S = 0", wide, "S != 7 * 2^128 + 12345")

    def test_a_certain_event_about_many_samples_needs_no_cases(self) -> None:
        coins = "; ".join(f"{name} <-$ {{0, 1}}" for name in INPUTS)
        total = " + ".join(INPUTS)
        certificate = self.certify(f"theorem t: {{ P(true) = 1 }} {coins} {{ P({total} >= 0) = 1 }}")
        self.assertIn("PHL_d:", certificate.read_text())
        self.expect("refuted", "P(true) = 1", coins, f"P({total} >= 1) = 1")

    def test_repeated_squaring_is_not_multiplied_out(self) -> None:
        self.expect("proved", "true", repeated("X <- X * X + 1", 40), "X >= 1")

    def test_the_certificate_grows_with_the_length(self) -> None:
        step = "B <-$ {0, 1}; if B = 1 then X <- X + 1 else if X > 0 then X <- X - 1"
        short, long = (
            self.certify(f"theorem t: {{ X = 0 }} {repeated(step, n)} {{ 0 <= X <= {n} }}").stat().st_size
            for n in (30, 120))
        self.assertLess(long, 5 * short)

    def test_facts_about_spent_variables_are_not_carried_along(self) -> None:
        def size(pads: int) -> int:
            body = "; ".join(f"K{i} <-$ uniform(0, 2^128 - 1); M{i + 1} <- (M{i} + K{i}) mod 2^128"
                             for i in range(pads))
            # The last draw needs what the precondition says of N.
            claim = f"{{ P(N = 2^64) = 1 }} {body}; U <-$ uniform(1, N) {{ P(M{pads} = 7 and U = 1) = 2^-192 }}"
            return self.certify(f"theorem t: {claim}").stat().st_size

        self.assertLess(size(80), 6 * size(20))

    def test_a_short_statement_that_recurs_often_is_named(self) -> None:
        text = self.certify(f"theorem t: {{ X = 0 }} {repeated('X <- 1000 - X', 400)} {{ X = 0 }}").read_text()
        self.assertEqual(text.partition("theorems:")[2].count("X <- 1000 - X"), 1)

    def test_one_proof_serves_every_call(self) -> None:
        declarations = """logical q, j;
            proc add() { local k; X <- X + 7; T <- T + 7; while X >= q { X <- X - q; k <- k + 1 }; Q <- Q + k }
            proc refresh() {
              local r; r <-$ uniform(0, 2^64 - 1); while r >= 2^64 - 616 do r <-$ uniform(0, 2^64 - 1);
              X <- (X + r) mod 1000
            }"""
        divided = "0 <= X < q and T = Q * q + X"
        for where, pre, call, post, rule in (
                ("q >= 1", divided, "add()", divided, "WHILE"),
                ("0 <= j < 1000", "P(true) = 1", "refresh()", "P(X = j) = 1/1000", "upper")):
            few, many = (
                self.certify(f"{declarations} theorem t where {where}: {{ {pre} }} {repeated(call, n)} {{ {post} }}")
                .read_text().count(f"rule: {rule},") for n in (4, 100))
            self.assertTrue(0 < many <= few, (call, few, many))

    def test_procedures_that_double_their_calls_meet_a_limit(self) -> None:
        procedures = "".join(f"proc p{i + 1}() {{ p{i}(); p{i}() }}\n" for i in range(30))
        source = f"proc p0() {{ X <- X + 1 }}\n{procedures}theorem t: {{ X = 0 }} p30() {{ X >= 0 }}\n"
        outcome = self.phl("prove", self.write("a.phl", source), code=2)
        self.assertRegex(outcome.stderr, r"a\.phl:\d+:\d+: error: .* limit of 200000 .* length of a program")
