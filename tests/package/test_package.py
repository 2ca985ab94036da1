"""The installed program and library, used from outside the tree."""

import json
import os
import re
import shutil
import subprocess

from cli.harness import BUILD, ROOT, TESTDATA, Case

CONSUMER = ROOT / "tests/package/consumer"


class Package(Case):
    def command(self, *words, **options):
        done = subprocess.run(words, cwd=self.folder, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def install(self):
        self.command("cmake", "--install", BUILD, "--prefix", "prefix")
        return self.folder / "prefix"

    def check_consumer(self, *options):
        shutil.copytree(CONSUMER, self.folder / "consumer")
        self.command("cmake", "-S", "consumer", "-B", "build", *options)
        self.command("cmake", "--build", "build", "--parallel", str(os.cpu_count()))
        drawing = (TESTDATA / "badge.svg").read_text()
        self.assertEqual(json.loads(self.command("build/consumer", input=drawing))["shapes"], self.shapes(drawing, "-t", "0.05"))

    def test_find_package(self):
        prefix = self.install()
        self.check_consumer(f"-DCMAKE_PREFIX_PATH={prefix}")
        self.command("cmake", "-S", "consumer", "-B", "by-pkg-config", f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_DISABLE_FIND_PACKAGE_tinyxml2=ON")
        headers = "".join(f'#include "{header}"\n' for header in prefix.rglob("*.h"))
        self.command("c++", "-std=c++20", "-fsyntax-only", "-Iprefix/include", self.put("all.cpp", headers))

    def test_fetch_content_without_the_font_libraries(self):
        shutil.copytree(ROOT / "src", self.folder / "repository/src")
        shutil.copy(ROOT / "CMakeLists.txt", self.folder / "repository")
        for words in ("init --initial-branch=main", "add .", "-c user.name=test -c user.email=test@example.invalid commit --no-gpg-sign -m test"):
            self.command("git", "-C", "repository", *words.split())
        self.check_consumer(f"-DPATHFLAT_GIT_URL=file://{self.folder}/repository", "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON", "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=96")

    def test_the_program_needs_only_installed_headers_and_helpers(self):
        include = self.install() / "include"
        used = {name for path in (ROOT / "src/cli").rglob("*.*") for name in re.findall(r'#include "(pathflat/.*)"', path.read_text())}
        self.assertIn("pathflat/pathflat.h", used)
        self.assertEqual({name for name in used if not (include / name).exists()}, {f"pathflat/base/{name}.h" for name in ("format", "spelling", "text", "threads")})

    def test_the_example_in_the_docs_is_the_consumer(self):
        for name in ("main.cpp", "CMakeLists.txt"):
            self.assertIn((CONSUMER / name).read_text(), (ROOT / "docs/reference/library.md").read_text())

    def test_the_manual_and_completions_know_every_option(self):
        share = self.install() / "share"
        bash, zsh = share / "bash-completion/completions/pathflat", share / "zsh/vendor-completions/_pathflat"
        options = set(re.findall(r"--[a-z-]+", self.pathflat("--help").out))
        for text in ((share / "man/man1/pathflat.1").read_text().replace("\\-", "-"), bash.read_text(), zsh.read_text(), (ROOT / "docs/reference/options.md").read_text()):
            negations = {"--no-" + name[2:] for name in options} | {"--system-fonts"}
            self.assertEqual(set(re.findall(r"--[a-z][a-z-]+", text)) - negations, options - negations)
        for words, expected in {"--to c": "conics cubics curves\n", "--for l": "laser\n"}.items():
            complete = f"source {bash}; COMP_WORDS=(pathflat {words}); COMP_CWORD=2; _pathflat; echo ${{COMPREPLY[*]}}"
            self.assertEqual(self.command("bash", "-c", complete), expected)
        self.command("zsh", "-n", zsh)

    def test_the_deb_converts_a_folder(self):
        if not shutil.which("dpkg-shlibdeps"):
            self.skipTest("not a Debian system")
        self.command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", ".")
        (package,) = self.folder.glob("*.deb")
        self.assertIn("libtinyxml2", self.command("dpkg-deb", "--field", package, "Depends"))
        self.command("dpkg-deb", "--extract", package, "root")
        self.put("in/a.svg", (TESTDATA / "badge.svg").read_bytes())
        self.command("root/usr/bin/pathflat", "in", "-o", "out")
        self.assertEqual(self.files("out"), ["a.svg"])
