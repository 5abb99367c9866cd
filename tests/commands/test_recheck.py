"""`phl recheck` on small archives."""
import re
from xml.etree import ElementTree

from harness import DIE, STEP, WRONG, Case


class Recheck(Case):
    def setUp(self) -> None:
        super().setUp()
        self.good = self.certify(STEP, "archive/a").read_text()
        self.write("archive/deep/er/b.cert.yaml", self.good)
        self.write("archive/deep/notes.yaml", "not a certificate")
        (self.folder / "archive/circle").symlink_to(".")

    def test_each_is_found_once_and_in_order(self) -> None:
        self.assertEqual(self.phl("recheck", "archive/deep", "archive").stdout,
                         "archive/a.cert.yaml: accepted\n"
                         "archive/deep/er/b.cert.yaml: accepted (no source beside it)\n"
                         "2 of 2 certificates accepted\n")

    def test_a_source_that_has_moved_on_rejects_its_certificate(self) -> None:
        self.write("archive/a.phl", STEP + DIE)
        outcome = self.phl("recheck", "archive", code=1)
        self.assertIn("archive/a.cert.yaml: rejected", outcome.stdout)
        self.assertIn("theorem die", outcome.stderr)

    def test_finding_nothing_is_no_success(self) -> None:
        (self.folder / "empty").mkdir()
        self.assertIn("no certificate", self.phl("recheck", "empty", code=2).stderr)
        self.assertIn("cannot read absent", self.phl("recheck", "archive", "absent", code=2).stderr)

    def test_a_checker_that_fails_is_no_success(self) -> None:
        for script in ["kill -KILL $$", "exec sleep 600"]:
            said = self.call(self.phl_beside(script), "recheck", "archive", "--timeout=0.2", code=3)
            self.assertIn("0 of 2 certificates accepted", said.stdout)

    def test_shards_divide_the_archive(self) -> None:
        for i in range(5):
            self.write(f"archive/{i}.cert.yaml", self.good)
        whole = self.phl("recheck", "archive").stdout.splitlines()[:-1]
        shards = [self.phl("recheck", "archive", f"--shard={k}/3").stdout.splitlines()[:-1]
                  for k in (1, 2, 3)]
        self.assertEqual([len(shard) for shard in shards], [3, 2, 2])
        self.assertEqual(sorted(line for shard in shards for line in shard), whole)
        for bad in ["0/3", "4/3", "1", "1/0", "1/-1", "a/b", "1/2/3"]:
            self.phl("recheck", "archive", f"--shard={bad}", code=2)

    def test_junit_and_odd_names(self) -> None:
        odd = "-<b>&\"$(touch x)'.cert.yaml"
        self.write(odd, self.good.replace("{ X = 1 }\n", "{ X = 2 }\n"))
        self.phl("recheck", "--junit=out.xml", "--jobs=3", "--", "archive", odd, code=1)
        suite = ElementTree.parse(self.folder / "out.xml").getroot()
        self.assertEqual([suite.get(key) for key in ("tests", "failures", "errors")], ["3", "1", "0"])
        self.assertEqual(suite[0].get("name"), odd)
        self.assertIn("rejected: theorem step", suite[0].findtext("failure", ""))
        self.assertEqual(self.files(), [odd, "out.xml"])

    def test_a_file_is_checked_once_by_whatever_path(self) -> None:
        said = self.phl("recheck", "archive/a.cert.yaml", "./archive//a.cert.yaml", "archive/a.phl",
                        "archive/circle/a.cert.yaml", self.folder / "archive/deep/../a.cert.yaml").stdout
        self.assertIn("1 of 1 certificates accepted", said)

    def test_but_once_for_each_source_beside_it(self) -> None:
        (self.folder / "archive/c.cert.yaml").symlink_to("a.cert.yaml")
        self.write("archive/c.phl", WRONG)
        self.assertIn("archive/c.cert.yaml: rejected", self.phl("recheck", "archive", code=1).stdout)


class Gaps(Case):
    """What an accepted certificate leaves open is a warning, and under --strict a failure."""

    def setUp(self) -> None:
        super().setUp()
        self.certificate = self.certify(STEP + DIE, "proofs/a")

    def expect_gap(self, file: str, warning: str, element: str) -> None:
        for words, code, tag in [("--", 0, element), ("--strict", 1, "failure")]:
            said = self.phl("recheck", "--junit=out.xml", words, "proofs", code=code).stderr
            self.assertIn(f"proofs/{file}: warning: {warning}", said)
            suite = ElementTree.parse(self.folder / "out.xml").getroot()
            self.assertEqual(suite.get("failures"), str(code))
            self.assertIn(warning, suite.findtext(f"testcase[@name='proofs/{file}']/{tag}", ""))

    def test_what_needs_no_certificate_or_witness_is_no_gap(self) -> None:
        self.write("proofs/declarations.phl", "const N = 6; program roll { X <-$ uniform(1, N) }")
        for name in ["._a.phl", "._a.cert.yaml"]:
            self.write(f"proofs/{name}", b"\0\5\26\7\0\2\0\0Mac OS X")
        self.certify("theorem free: { true } X <- 1 { X = 1 }", "proofs/b")
        said = self.phl("recheck", "--strict", "proofs")
        self.assertEqual(said.stdout + said.stderr, "proofs/a.cert.yaml: accepted\n"
                         "proofs/b.cert.yaml: accepted\n2 of 2 certificates accepted\n")

    def test_a_source_with_no_certificate(self) -> None:
        for source in [WRONG, "theorem"]:
            self.write("proofs/b.phl", source)
            self.expect_gap("b.phl", "this source has no certificate", "skipped")
        self.assertEqual(sorted(self.phl("recheck", "--strict", "proofs", f"--shard={k}/3", code=None).returncode
                                for k in (1, 2, 3)), [0, 0, 1])
        self.assertIn("b.phl: no certificate", self.phl("recheck", "proofs/b.phl", code=2).stdout)
        self.phl("recheck", "--strict", "proofs/b.phl", code=1)

    def test_a_certificate_with_no_source(self) -> None:
        (self.folder / "proofs/a.phl").unlink()
        self.expect_gap("a.cert.yaml", "no source lies beside", "system-err")

    def test_a_theorem_that_was_deleted(self) -> None:
        self.write("proofs/a.phl", STEP)
        self.expect_gap("a.cert.yaml", "theorem die is not in the source", "system-err")

    def test_a_theorem_with_no_witness(self) -> None:
        self.certificate.write_text(re.sub(r"    witness:\n(      .*\n)+", "", self.certificate.read_text()))
        self.expect_gap("a.cert.yaml", "theorem die has no witness", "system-err")
        for statement in ["t: { X < X }", "t where n < n: { true }"]:
            self.certify(f"logical n; theorem {statement} skip {{ X = 1 }}", "proofs/a")
            self.expect_gap("a.cert.yaml", "theorem t has no witness", "system-err")
