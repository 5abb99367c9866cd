"""The certificates that every later checker must accept."""
import re

import yaml
from harness import CHECKER, ROOT, Case

FOLDER = ROOT / "tests/frozen"
CERTIFICATES = sorted(FOLDER.glob("*.cert.yaml"))
KEYS = {"VALID": "valid", "WP": "wp", "PT": "pt", "PHL_D": "PHL_d", "PHL": "PHL"}


def rules_of_the_checker() -> set[tuple[str, str]]:
    """Each rule's name, with the key of the claim that it concludes."""
    rules = re.findall(r'\{"([\w-]+)", CLAIM_(\w+),', (ROOT / "checker/rules.c").read_text())
    facts = re.findall(r'^    \{"([\w-]+)", "\w*",', (ROOT / "checker/facts.c").read_text(), re.M)
    return {(name, KEYS[kind]) for name, kind in rules} | {(name, "valid") for name in facts}


class Frozen(Case):
    def test_they_are_accepted(self) -> None:
        self.call(CHECKER, *CERTIFICATES)

    def test_they_have_not_changed(self) -> None:
        said = self.call("sha256sum", "--check", "SHA256SUMS", cwd=FOLDER).stdout
        self.assertEqual(said.splitlines(), [f"{path.name}: OK" for path in CERTIFICATES])

    def test_they_use_every_rule(self) -> None:
        used = {(step["rule"], key) for path in CERTIFICATES
                for theorem in yaml.load(path.read_text(), yaml.CSafeLoader)["theorems"]
                for step in theorem.get("steps", []) for key in KEYS.values() if key in step}
        self.assertEqual(used, rules_of_the_checker())
