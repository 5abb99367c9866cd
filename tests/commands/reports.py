"""Reports in headless Chromium and in pdflatex. Run by `.ci/run reports`, which installs both."""
import html
import json
import re
from pathlib import Path
from typing import Any

from harness import Case, stored_certificates
from test_explain import ODD_NAME, SHARED

# Uses the page as a reader does, and leaves what it saw in the page.
PROBE = """<script>
const seen = {title: document.title};
const folds = [...document.querySelector(".proof").querySelectorAll(".tree details")];
const count = () => folds.filter(fold => fold.open).length;
document.querySelector("[data-action=unfold]").click();
seen.unfolded = count() === folds.length;
seen.fits = document.documentElement.scrollWidth <= innerWidth;
document.querySelector("[data-action=fold]").click();
seen.folded = count() === 0;
document.querySelector(".proof a[href^='#']")?.click();
setTimeout(() => {
  const target = document.querySelector(":target");
  seen.revealed = !target || !target.parentElement.closest("details:not([open])");
  seen.followed = Boolean(target);
  seen.fetched = performance.getEntriesByType("resource").length;
  document.body.textContent = "SEEN" + JSON.stringify(seen);
}, 100);
</script>"""


class Reports(Case):
    def browse(self, certificate: str | Path) -> dict[str, Any]:
        report = self.phl("explain", certificate, "--format=html").stdout
        page = self.write("page.html", report.replace("</body>", PROBE + "</body>"))
        shown = self.call("chromium", "--headless", "--no-sandbox", "--disable-gpu",
                          "--disable-background-networking", f"--user-data-dir={self.folder}/profile",
                          "--virtual-time-budget=2000", "--dump-dom", page.as_uri()).stdout
        seen: dict[str, Any] = json.loads(html.unescape(re.findall(r"SEEN(\{.*\})", shown)[0]))
        self.assertEqual([key for key in ("unfolded", "fits", "folded", "revealed") if not seen[key]], [])
        self.assertEqual(seen["fetched"], 0)
        return seen

    def typeset(self, certificate: str | Path) -> str:
        self.phl("explain", certificate, "-o", "report.tex")
        log = self.call("pdflatex", "-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode",
                        "report.tex").stdout
        excess = re.findall(r"Overfull \\[hv]box \((\d+)", log)
        self.assertEqual([points for points in excess if int(points) > 40], [])  # the margin has 56
        return self.call("pdftotext", "report.pdf", "-").stdout

    def test_markup_in_names_stays_text(self) -> None:
        self.write(ODD_NAME, SHARED)
        seen = self.browse(ODD_NAME)
        self.assertEqual((seen["title"], seen["followed"]), (ODD_NAME, True))
        self.assertIn("}\\input{absent}%$&#^^41", self.typeset(ODD_NAME))

    def test_the_largest_certificate_in_a_browser(self) -> None:
        self.browse(max(stored_certificates(), key=lambda path: path.stat().st_size))

    def test_every_certificate_on_paper(self) -> None:
        for certificate in stored_certificates():
            with self.subTest(certificate.name):
                self.assertIn("Derivation", self.typeset(certificate))
