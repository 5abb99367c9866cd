"""Sources in several files."""
import json

import jsonschema
import yaml
from harness import CHECKER, ROOT, STEP, WRONG, Case

SHARED = ("const SIDES = 6;\nprogram die { X <-$ uniform(1, SIDES) }\n"
          "theorem six: Pr[die](X = 6) = 1/SIDES\n"
          "theorem twice: 2 * Pr[die](X = 6) = 2/SIDES by six\n" + WRONG)
USER = 'import "parts/shared.phl";\ntheorem mine: 6 * Pr[die](X = 6) = 1 by twice\n'


class Imports(Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("parts/shared.phl", SHARED)

    def test_only_cited_theorems_are_proved(self) -> None:
        self.assertEqual([theorem["name"] for theorem in self.verdicts(USER, "--strict")],
                         ["six", "twice", "mine"])
        certificate = yaml.safe_load(self.read("a.cert.yaml"))
        self.assertEqual(certificate["imports"], {"parts/shared.phl": SHARED})
        jsonschema.validate(certificate, json.loads((ROOT / "format/certificate.schema.json").read_text()))
        (self.folder / "parts/shared.phl").unlink()
        self.call(CHECKER, "a.cert.yaml")
        self.assertRegex(self.phl("explain", "a.cert.yaml").stdout, r"Stated in +parts/shared.phl")
        self.assertIn("program die {", self.phl("explain", "a.cert.yaml", "--format=html").stdout)

    def test_an_imported_theorem_is_checked_when_its_user_is_not_proved(self) -> None:
        verdicts = self.verdicts(USER.replace("= 1 by twice", "= 2 by six, wrong"), code=1)
        self.assertEqual([(theorem["verdict"], theorem.get("certified")) for theorem in verdicts],
                         [("proved", None), ("refuted", True), ("refuted", True)])
        self.assertEqual(verdicts[1]["place"], "parts/shared.phl:5:9")
        open_user = 'import "parts/shared.phl"; theorem t: { X > 0 and Y > 0 } skip { X^3 + Y^3 != Z^3 } by six'
        self.assertEqual([theorem["verdict"] for theorem in self.verdicts(open_user, "--timeout=1", code=3)],
                         ["proved", "unknown"])

    def test_messages_name_the_file(self) -> None:
        self.write("parts/bad.phl", "\nconst N = ;")
        self.write("a.phl", 'import "parts/bad.phl";')
        self.assertRegex(self.phl("prove", "a.phl", code=2).stderr, r"^parts/bad\.phl:2:11: error")
        self.write("parts/loop.phl", "\nprogram count {\n Z <- 9 div Y;\n"
                   " while I < 3 invariant I = 7 do I <- I + 1;\n assert I = 0 }")
        warnings = self.verdicts('import "parts/loop.phl"; theorem t: { I = 0 } count { I = 3 }')[0]["warnings"]
        self.assertEqual(sorted(warning.split(": ")[0] for warning in warnings),
                         ["parts/loop.phl:3:9", "parts/loop.phl:4:14", "parts/loop.phl:5:2"])

    def test_a_file_of_imports_alone_has_no_theorem(self) -> None:
        self.write("a.phl", 'import "parts/shared.phl";')
        self.assertIn("has no theorem", self.phl("prove", "a.phl", code=2).stderr)
        self.write("a.phl", USER)
        self.assertIn("'six' is imported", self.phl("prove", "a.phl", "--theorem=six", code=2).stderr)

    def test_no_output_replaces_an_imported_file(self) -> None:
        self.certify(USER)
        for words in [("prove", "a.phl", "-o"), ("prove", "a.phl", "--keep-rejected"),
                      ("explain", "a.cert.yaml", "-o"), ("recheck", "a.phl", "--junit")]:
            self.assertIn("it is the input", self.phl(*words, "parts/shared.phl", code=2).stderr)
        self.assertEqual(self.read("parts/shared.phl"), SHARED)

    def test_a_changed_file_makes_the_certificate_stale(self) -> None:
        self.certify(USER)
        self.phl("recheck", "--strict", "a.phl")
        self.write("parts/shared.phl", SHARED + "# a remark\n")
        self.assertIn("stale: it holds another text of the imported file parts/shared.phl",
                      self.phl("recheck", "--strict", "a.phl", code=1).stderr)
        self.write("parts/shared.phl", SHARED.replace("SIDES = 6", "SIDES = 7"))
        self.phl("recheck", "a.phl", code=1)
        self.call(CHECKER, "--spec", "a.phl", "a.cert.yaml", code=1)

    def test_any_path_and_any_text_is_kept(self) -> None:
        files = {"/".join(["d" * 200] * 6) + "/long.phl": "  const A = 1;", "it's: #ä\\.phl": "",
                 "null": "\tconst B = 2;\n\n"}
        for path, text in files.items():
            self.write(path, text)
        certificate = self.certify("".join(f'import "{path}";\n' for path in files) + STEP)
        self.assertEqual(yaml.safe_load(certificate.read_text())["imports"], files)
        self.phl("recheck", "--strict", certificate)

    def test_the_library_is_found_from_anywhere(self) -> None:
        certificate = self.certify('import "inequalities.phl"; logical q;\n'
                                   "theorem t where q >= 0: 1 - (1 - 1/2^64)^q <= q / 2^64\n"
                                   "  by union_bound(inequality_rounds = q, inequality_chance = 1/2^64)")
        self.assertEqual(list(yaml.safe_load(certificate.read_text())["imports"]),
                         ["<library>/inequalities.phl"])
        self.phl("recheck", "--strict", certificate)
