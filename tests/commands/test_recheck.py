"""`phl recheck` on small archives."""
from xml.etree import ElementTree

from harness import DIE, STEP, Case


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
