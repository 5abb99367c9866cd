"""What `phl explain` says. reports.py looks at the same in a browser and in TeX."""
import hashlib
import re
from html.parser import HTMLParser

from harness import DIE, STEP, Case, stored_certificates

# Two steps are used twice, and every name that a certificate may choose freely is markup.
SHARED = r"""format: phl-certificate/1
source: |
  # </pre><script>document.title = 'ran'</script>
  theorem twice: { X = 0 } X <- X + 1 { X = 1 }
theorems:
  - name: twice
    steps:
      - {name: '<img src=x onerror="alert(1)">', rule: AS, PHL_d: '{X = 0} X <- X + 1 {X = 1}'}
      - {name: "}\\input{absent}%$&#^^41~_\u00e9\n\e[2J", rule: AND,
         uses: ['<img src=x onerror="alert(1)">', '<img src=x onerror="alert(1)">'],
         PHL_d: '{X = 0} X <- X + 1 {X = 1}'}
"""
ODD_NAME = "<b>&amp;\\input{x}$_é.cert.yaml"

CHAINS = """format: phl-certificate/1
source: 'theorem t: { X = 0 } X <- X + 1; X <- 2 * X; skip { X = 2 }'
theorems:
  - name: t
    steps:
      - {name: a, rule: wp-skip, wp: 'wp[skip](X = 2) = X = 2'}
      - {name: b, rule: wp-assign, wp: 'wp[X <- 2 * X](X = 2) = X = 1'}
      - {name: c, rule: wp-assign, wp: 'wp[X <- X + 1](X = 1) = X = 0'}
      - {name: d, rule: wp-seq, uses: [b, a], wp: 'wp[X <- 2 * X; skip](X = 2) = X = 1'}
      - {name: e, rule: wp-seq, uses: [c, d], wp: 'wp[X <- X + 1; X <- 2 * X; skip](X = 2) = X = 0'}
      - {name: f, rule: WP, uses: [e], PHL_d: '{X = 0} X <- X + 1; X <- 2 * X; skip {X = 2}'}
"""


class Page(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.elements: list[tuple[str, dict[str, str | None]]] = []
        self.text = ""
        self.open: list[str] = []
        self.deepest = 0
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.elements.append((tag, dict(attrs)))
        self.open += [tag] * (tag != "meta")
        self.deepest = max(self.deepest, len(self.open))

    def handle_endtag(self, tag: str) -> None:
        assert self.open.pop() == tag

    def handle_data(self, data: str) -> None:
        self.text += data

    def values(self, attribute: str) -> list[str]:
        return [value for _, attributes in self.elements if (value := attributes.get(attribute))]


class Explain(Case):
    def test_it_opens_with_what_an_auditor_needs(self) -> None:
        certificate = self.certify("logical n;" + STEP + DIE.replace("die", "die where n > 2"))
        opening = self.phl("explain", certificate).stdout.split("══")[0]
        for part in [hashlib.sha256(certificate.read_bytes()).hexdigest(), "Theorem step (PHL_d)",
                     "{ X = 0 } X ← X + 1 { X = 1 }", "Assuming     n > 2", "Witness      the",
                     "Value        ℙ(X = 6) = 1/6   ≈ 0.166667", "PAS", "pt-sample"]:
            self.assertIn(part, opening)
        self.assertNotIn("step (", self.phl("explain", certificate, "--theorem=die").stdout)
        self.phl("explain", certificate, "--theorem=absent", code=2)

    def test_a_rejected_certificate_gets_no_report(self) -> None:
        self.write("bad.yaml", CHAINS.replace("{ X = 2 }", "{ X = 3 }"))
        outcome = self.phl("explain", "bad.yaml", "-o", "report.html", code=1)
        self.assertRegex(outcome.stderr, r"^bad\.yaml:\d+:\d+: rejected: theorem t")
        self.assertEqual((outcome.stdout, self.files()), ("", ["bad.yaml"]))
        self.write("good.yaml", CHAINS)
        self.assertEqual(self.call(self.phl_beside("exit 9"), "explain", "good.yaml", code=3).stdout, "")

    def test_a_sequence_is_a_chain_and_annotates_the_program(self) -> None:
        report = self.phl("explain", self.write("a.yaml", CHAINS)).stdout
        lines = [line.strip(" │├└─") for line in report.splitlines()]
        start = lines.index("wp-seq (e)  wp(X ← X + 1; X ← 2 · X; skip, X = 2)")
        self.assertEqual(lines[start + 1:], [
            "= wp(X ← X + 1; X ← 2 · X, X = 2)   [by wp-skip (a)]",
            "= wp(X ← X + 1, X = 1)   [by wp-assign (b)]", "= X = 0   [by wp-assign (c)]", "",
            "Annotated program", "{ X = 0 }", "X ← X + 1", "{ X = 1 }", "X ← 2 · X", "{ X = 2 }",
            "skip", "{ X = 2 }"])

    def test_the_text_of_users_stays_text(self) -> None:
        self.write(ODD_NAME, SHARED)
        self.phl("explain", ODD_NAME, "-o", "report.html")
        page = Page(self.read("report.html"))
        self.assertEqual([tag for tag, _ in page.elements if tag in ("img", "script")], ["script"])
        for text in [ODD_NAME, '<img src=x onerror="alert(1)">', "</pre><script>document"]:
            self.assertIn(text, page.text)
        latex = self.phl("explain", ODD_NAME, "--format=latex").stdout
        self.assertNotRegex(latex.split("\\begin{document}")[1], r"\\input|\^\^|[%&#]|[^\n -~]")
        self.assertIn("~_é\\n\\u001b[2J", self.phl("explain", ODD_NAME).stdout)

    def test_pages_are_whole_and_their_links_lead_somewhere(self) -> None:
        for certificate in [self.write("a.yaml", SHARED), *stored_certificates()]:
            with self.subTest(certificate.name):
                page = Page(self.phl("explain", certificate, "--format=html").stdout)
                anchors = ["#" + anchor for anchor in page.values("id")]
                self.assertEqual(len(anchors), len(set(anchors)))
                self.assertLessEqual(set(page.values("href")), set(anchors))
                self.assertEqual((page.values("src"), page.open), ([], []))

    def test_a_long_derivation_is_summarised_unless_all_is_asked_for(self) -> None:
        body = "".join(f"X <- X + {i};" for i in range(500))
        certificate = self.certify(f"theorem t: {{ X = 0 }} {body} {{ X = 124750 }}")
        self.assertIn("too long to show whole", self.phl("explain", certificate).stdout)
        full = self.phl("explain", certificate, "--full", "--format=html").stdout
        self.assertNotIn("too long to show whole", full)
        self.assertEqual(len(set(re.findall(r"X ← X \+ \d+", full))), 500)
        self.assertLess(Page(full).deepest, 100)  # browsers flatten what lies deeper than 512
