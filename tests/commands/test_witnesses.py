"""The witnesses that the prover finds, and the format that they need."""
import json
from pathlib import Path

from harness import CHECKER, Case

DECLARATIONS = """logical n, q, c, key, text;
function f(1), encrypt(2), decrypt(2), times(2), gen(1), z(0), h(3);
def field(p) = p > 1 and forall x. 0 < x < p -> exists y. (x * y) mod p = 1;
def correct = forall k, m. decrypt(k, encrypt(k, m)) = m;
def group = forall a, b. times(gen(a), gen(b)) = gen((a + b) mod q);
"""

# Each is a `where` and a precondition.
FIRST_FORMAT = [
    ("group and q > 0", "true"),
    ("f(n) = 0 or f(n) > 5", "X > n + 2"),
    ("q > 0 and forall k. f(k + q) < q", "true"),
]

SECOND_FORMAT = [
    ("true", "f(X) = 3 and f(X + 1) = 7 and z = 2 and h(1, X, n) < 0"),
    ("true", "exists k. X = 3 * k + 1"),
    ("correct", "true"),
    ("correct and encrypt(key, text) != text", "true"),
    ("correct and forall m. encrypt(0, m) != encrypt(1, m)", "true"),
    ("forall k, m. 0 <= m < 256 -> 0 <= encrypt(k, m) < 256 and decrypt(k, encrypt(k, m)) = m"
     " and encrypt(k + 1, m) != encrypt(k, m)", "true"),
    ("group and q > 2 and forall a, b. 0 <= a < b < q -> gen(a) != gen(b)", "true"),
    ("field(q) and q > 7", "true"),
    ("forall k. f(k) > k * k + n", "true"),
    ("f(0) = 5 and forall k. f(k + 1) > f(k)", "true"),
    ("f(2) = 5 and f(3) = 2 and forall k. 1 <= f(k) <= 6", "true"),
    ("forall x. f(f(x)) = x and f(x) != x", "true"),
    ("n >= 10^6 and 0 < c < 2^n", "true"),
    ("n > 300000 and (3/4)^n < 1/2", "true"),
    ("true", "P(true) = 1 and forall k. P(K = k) <= 1/4"),
    ("true", "P(f(X) = 3) = 1/2 and P(f(X) = 4) = 1/2"),
]


def source(assumptions: list[tuple[str, str]]) -> str:
    return DECLARATIONS + "".join(f"theorem t{i} where {where}: {{ {pre} }} skip {{ true }}\n"
                                  for i, (where, pre) in enumerate(assumptions))


class Witnesses(Case):
    def witnesses(self, certificate: Path) -> list[str | None]:
        outcome = self.call(CHECKER, "--json", certificate)
        return [theorem["witness"] for theorem in json.loads(outcome.stdout)["certificates"][0]["theorems"]]

    def test_the_first_format_is_kept_where_it_will_do(self) -> None:
        certificate = self.certify(source(FIRST_FORMAT))
        self.assertIn("format: phl-certificate/1\n", certificate.read_text())
        self.assertNotIn(None, self.witnesses(certificate))

    def test_functions_quantifiers_and_huge_powers_need_the_second(self) -> None:
        for assumption in SECOND_FORMAT:
            with self.subTest(assumption):
                certificate = self.certify(source([FIRST_FORMAT[0], assumption]))
                self.assertNotIn(None, self.witnesses(certificate))
                self.write("first.yaml", certificate.read_text().replace("certificate/2", "certificate/1"))
                self.assertIn("needs the format phl-certificate/2",
                              self.call(CHECKER, "first.yaml", code=1).stderr)

    def test_a_report_shows_the_functions_and_the_format(self) -> None:
        report = self.phl("explain", self.certify(source([("forall k. f(k) = 3 * k + 7", "true")]))).stdout
        self.assertIn("format phl-certificate/2", report)
        self.assertRegex(report, r"f_\w*\((\w+)\) = 3 ?. ?\1 \+ 7")

    def test_every_tool_says_when_there_is_none(self) -> None:
        # No sequence of positive integers falls for ever, but that takes induction to see.
        (theorem,) = self.verdicts(source([("forall k. f(k) > f(k + 1) and f(k) > 0", "true")]))
        self.assertEqual(theorem["verdict"], "proved")
        (warning,) = theorem["warnings"]
        self.assertIn("theorem 't0' has no witness", warning)
        self.assertIn("\n  no witness: ", self.call(CHECKER, "a.cert.yaml").stdout)
        self.assertRegex(self.phl("explain", "a.cert.yaml").stdout, r"Witness +none")
