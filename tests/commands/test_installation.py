"""What `cmake --install` and CPack make of the build that is being tested."""
import tarfile
from pathlib import Path

from harness import BIN, DIE, ROOT, Case

BUILD = BIN.parent


class Installation(Case):
    def expect_working(self, prefix: Path) -> None:
        for path in ["man/man1/phl.1", "man/man1/phl-check.1", "bash-completion/completions/phl",
                     "doc/phl/docs/tutorial.md", "doc/phl/format/certificate.schema.json"]:
            self.assertGreater((prefix / "share" / path).stat().st_size, 0)
        self.write("die.phl", 'import "inequalities.phl";\n' + DIE)
        said = self.call("phl", "prove", "die.phl", env={"PATH": str(prefix / "bin")}).stdout
        self.assertIn("1 proved; checked by phl-check", said)

    def test_cmake_install(self) -> None:
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.expect_working(self.folder / "prefix")

    def test_configuring_needs_no_criterion(self) -> None:
        cmake = ["cmake", "-S", str(ROOT), "-DCRITERION_LIBRARY=OFF"]  # as if it were not found
        self.assertIn("the tests are left out", self.call(*cmake, "-B", "plain").stdout)
        self.assertIn("need Criterion", self.call(*cmake, "-B", "tested", "-DBUILD_TESTING=ON", code=1).stderr)

    def test_the_debian_package(self) -> None:
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake")
        [package] = self.folder.glob("phl_*.deb")
        self.assertIn("libgmp", self.call("dpkg-deb", "--field", package, "Depends").stdout)
        self.call("dpkg-deb", "--extract", package, "root")
        self.expect_working(self.folder / "root/usr")

    def test_the_source_archive_holds_the_sources_and_no_build(self) -> None:
        self.call("cpack", "--config", BUILD / "CPackSourceConfig.cmake")
        [path] = self.folder.glob("phl-*.tar.gz")
        with tarfile.open(path) as archive:
            names = {name.partition("/")[2] for name in archive.getnames()}
        self.assertLessEqual({"CMakeLists.txt", "run", "checker/main.c", "prover/cli/main.c"}, names)
        self.assertEqual([name for name in names if name.startswith(("build/", ".git/"))], [])
