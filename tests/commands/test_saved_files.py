"""Sources and certificates, as editors and YAML libraries save them."""
import importlib
import io
import json
from collections.abc import Iterator
from typing import Any

import yaml
from harness import CHECKER, DIE, ROOT, STEP, Case, stored_certificates

ruamel = importlib.import_module("ruamel.yaml")  # YAML 1.2, where PyYAML reads 1.1
jsonschema = importlib.import_module("jsonschema")

CLEAN = "# café\ntheorem t: { 0 <= X }\n  X <- X * 2 - 1\n  { X >= -1 and X != 0 }\n"

# Names that a YAML library would take for something else, in every place where a name can stand.
TRICKY = """logical y, on;
theorem no where y > 0 and on > y: { N = 1 and Off = 2 } N <- N + y { N > 1 }
theorem null: { P(n = 0 and Yes = 0) = 1 }
  while n < 3 and Yes < 2 do { e5 <-$ {0, 1}; n <- n + e5; Yes <- Yes + 1 - e5 } { P(n = 3) = ? }
theorem _1: { P(true) = 1 } True <-$ {0, 1} { P(True >= 0) = ? and P(True > 5) = ? }
"""


def encodings(text: str) -> Iterator[tuple[str, bytes]]:
    yield "byte-order mark", text.encode("utf-8-sig")
    yield "UTF-16", text.encode("utf-16")
    yield "UTF-16, big-endian", ("\ufeff" + text).encode("utf-16-be")
    yield "CRLF", text.replace("\n", "\r\n").encode()
    yield "UTF-16 with CRLF", text.replace("\n", "\r\n").encode("utf-16")


def scalars(node: Any) -> Iterator[Any]:
    if isinstance(node, (dict, list)):
        for part in [*node, *node.values()] if isinstance(node, dict) else node:
            yield from scalars(part)
    else:
        yield node


class Sources(Case):
    def test_an_encoding_leaves_no_trace(self) -> None:
        clean = self.certify(CLEAN).read_bytes()
        for name, content in [*encodings(CLEAN), ("Latin-1", CLEAN.encode("latin-1")),
                              ("CR", CLEAN.replace("\n", "\r").encode())]:
            with self.subTest(name):
                self.assertEqual(self.certify(content).read_bytes(), clean)

    def test_windows_1252_reaches_the_certificate(self) -> None:
        source = "# “one” – it’s … €\n" + STEP
        self.assertEqual(yaml.safe_load(self.certify(source.encode("cp1252")).read_text())["source"], source)

    def test_both_programs_warn_of_a_comment_that_may_be_misread(self) -> None:
        for pre, place in [("X = 1 /* sign *Ⳇ and X = 42 /* value */", ":2:29: "), ("X =\n2 - 1 # א\n", ":3:9: ")]:
            with self.subTest(pre):
                step, doubted = self.verdicts(f"{STEP}theorem t: {{ {pre} }} skip {{ X = 1 }}\n")
                self.assertNotIn("warnings", step)
                self.assertIn(f"a.phl{place}", doubted["warnings"][0])
                self.assertIn(f"source{place}warning", self.call(CHECKER, "a.cert.yaml").stderr)
                self.assertIn(f"a.phl{place}warning", self.phl("prove", "--strict", "a.phl", code=1).stderr)
                self.assertIn(f"a.phl{place}warning", self.phl("recheck", "--strict", ".", code=1).stderr)

    def test_layout_and_pasted_signs_give_the_same_derivation(self) -> None:
        clean = yaml.safe_load(self.certify(CLEAN, "clean").read_text())["theorems"]
        pasted = CLEAN.replace("<=", "≤").replace("<-", "←").replace("-", "−").replace("*", "×")
        for source in [pasted, CLEAN.replace(" ", "\t"), CLEAN.replace(" ", "\xa0"), CLEAN.strip()]:
            with self.subTest(source):
                certificate = self.certify(source)
                self.assertEqual(yaml.safe_load(certificate.read_text())["theorems"], clean)
                self.call(CHECKER, "--spec", "clean.phl", certificate)

    def test_what_is_ambiguous_is_named(self) -> None:
        for old, new, cause in [(" - ", " – ", "typographic dash"), ("X <-", "Х <-", "U+0425"),
                                ("café", "\u202e", "U+202E"), (" and ", " | ", "lone '|'")]:
            self.write("a.phl", CLEAN.replace(old, new))
            self.assertIn(cause, self.phl("prove", "a.phl", code=2).stderr)

    def test_the_text_survives_whatever_it_holds(self) -> None:
        for source in ["\n\n" + STEP, "   " + STEP, "\t" + STEP, " \n    \n " + STEP,
                       STEP + "\n\n\n", STEP + "  ", STEP + "  \n \n", STEP + "\t\n", STEP.strip(),
                       "/*\n---\n...\n%YAML 1.1\ntheorems: []\n- 'a\" \\ *x &y !z\n*/" + STEP,
                       "\t" + STEP + "\n  # a\\ \n\t\n", "\n\t" + STEP, "\t\n" + STEP, " \t" + STEP,
                       "\t" + STEP + 9 * "#  a  \"long\" line\t\\ " + "\n # é\n",
                       STEP + "# \ufeff \"😀\" \\ \t\n"]:
            with self.subTest(source):
                text = self.certify(source).read_text()
                self.assertEqual(yaml.safe_load(text)["source"], source)
                self.assertEqual(ruamel.YAML(typ="safe", pure=True).load(text)["source"], source)
                saved = io.StringIO()
                ruamel.YAML().dump(ruamel.YAML().load(text), saved)
                self.call(CHECKER, "--spec", "a.phl", self.write("saved.yaml", saved.getvalue()))

    def test_a_name_may_be_longer_than_a_plain_key(self) -> None:
        for length in [1000, 1024, 1100, 5000]:
            with self.subTest(length):
                state, parameter = "X" * length, "_" * length
                text = self.certify(f"logical {parameter}; theorem {'t' * length} where {parameter} = 2: "
                                    f"{{ {state} = 1 }} {state} <- {parameter} {{ {state} = 2 }}").read_text()
                witness = yaml.safe_load(text)["theorems"][0]["witness"]
                self.assertEqual(witness["parameters"], {parameter: "2"})
                self.assertEqual(witness["states"][0]["values"], {state: "1"})


class Certificates(Case):
    def test_no_library_changes_a_scalar(self) -> None:
        text = self.certify(TRICKY).read_text()
        for loaded in [yaml.safe_load(text), ruamel.YAML(typ="safe", pure=True).load(text)]:
            self.assertEqual([each for each in scalars(loaded) if not isinstance(each, str)], [])

    def test_saved_again_they_are_accepted(self) -> None:
        text = self.certify("# café 𝔼\n" + TRICKY + DIE).read_text()
        loaded, round_trip = yaml.safe_load(text), io.StringIO()
        ruamel.YAML().dump(ruamel.YAML().load(text), round_trip)
        saved: list[tuple[str, str | bytes]] = [
            *encodings(text), ("comment", "# Reviewed.\n---\n" + text),
            ("PyYAML", yaml.safe_dump(loaded)), ("ruamel", round_trip.getvalue()),
            ("PyYAML, flow", yaml.safe_dump(loaded, default_flow_style=True, allow_unicode=True)),
            ("JSON", json.dumps(loaded)), ("JSON, indented", json.dumps(loaded, indent=2))]
        for name, content in saved:
            with self.subTest(name):
                self.call(CHECKER, "--spec", "a.phl", self.write("saved.yaml", content))
                self.assertIn("Proof of null", self.phl("explain", "saved.yaml").stdout)

    def test_a_line_that_yaml_joins_to_a_comment_is_neither_printed_nor_matched(self) -> None:
        shown, read = "theorem t: { true } skip { true # for all X\n and X = 0\n\n}\n", "{ true } skip { true }"
        loaded = yaml.safe_load(self.certify(f"theorem t: {read}").read_text())
        rest = yaml.safe_dump({key: loaded[key] for key in ("format", "theorems")})
        lines = "".join(f"  {line.strip()}\n" for line in shown.splitlines())
        self.write("shown.phl", shown)
        for source in [f">\n{lines}", f"'\n{lines}  '\n", f'"\n{lines}  "\n']:
            with self.subTest(source):
                folded = self.write("folded.yaml", f"{rest}source: {source}")
                self.assertIn(read, self.call(CHECKER, folded).stdout)
                self.call(CHECKER, "--spec", "shown.phl", folded, code=1)

    def test_pyyaml_itself_folds_a_comment_so_that_its_end_looks_like_code(self) -> None:
        """So that spelling cannot be refused."""
        source = f"theorem t: {{ true }} skip {{ true # {'.' * 60} and X = 0\n}}\n"
        saved = yaml.safe_dump(yaml.safe_load(self.certify(source).read_text()))
        self.assertIn("...\n  and X = 0\n", saved)
        self.assertIn("{ true } skip { true }", self.call(CHECKER, self.write("b.yaml", saved)).stdout)


class Schema(Case):
    def setUp(self) -> None:
        super().setUp()
        schema = json.loads((ROOT / "format/certificate.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        self.validator = jsonschema.Draft202012Validator(schema)

    def test_it_admits_the_corpus(self) -> None:
        for path in [self.certify(TRICKY), *stored_certificates()]:
            with self.subTest(path.name):
                self.validator.validate(yaml.load(path.read_text(), yaml.CSafeLoader))

    def test_it_refuses_the_shapes_that_the_checker_refuses(self) -> None:
        text = self.certify(STEP).read_text()
        for old, new in [("certificate/1", "certificate/3"), ("steps:", "stages:"),
                         ("rule: ", "law: "), ("PHL_d: ", "valid: '|- true', PHL_d: ")]:
            changed = text.replace(old, new)
            self.assertFalse(self.validator.is_valid(yaml.safe_load(changed)), new)
            self.call(CHECKER, self.write("changed.yaml", changed), code=1)
