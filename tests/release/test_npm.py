"""The package's function, from the packed file, in Node and in Chromium."""

import functools
import http.server
import json
import os
import re
import shutil
import signal
import subprocess
from pathlib import Path

from cli.harness import NPM, ROOT, TESTDATA, Case, only_on

UNPACKED = Path(os.environ["PATHFLAT_UNPACKED"])
TOOLS = Path(os.environ["PATHFLAT_NODE_TOOLS"]) / "node_modules"


@only_on(NPM)
class Package(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/release/npm", self.folder, dirs_exist_ok=True)
        shutil.copytree(UNPACKED, self.folder / "node_modules/pathflat")
        shutil.copy("/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf", self.folder / "font.ttf")
        self.put("drawing.svg", (TESTDATA / "badge.svg").read_text().replace("</svg>", '<text y="20">Größe</text></svg>'))

    def output_of(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def native_outputs(self):
        command = [os.environ["PATHFLAT_NATIVE"], "-d", (self.folder / "drawing.svg").read_text(), "--font", "font.ttf", "--no-system-fonts"]
        return [self.output_of(*command), self.output_of(*command, *"-f json --to arcs --overlaps trim".split())]

    def test_in_node(self):
        self.assertEqual(json.loads(self.output_of("node", "in_node.js")), self.native_outputs())

    def test_in_chromium(self):
        results = []

        class Handler(http.server.SimpleHTTPRequestHandler):
            def do_POST(self):
                results.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))

            def log_message(self, *_):
                pass

        with http.server.HTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=self.folder)) as server:
            server.timeout, server.handle_timeout = 240, lambda: results.append("the page gave no result")
            as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
            command = ["chromium", "--headless", *as_root, "--disable-gpu", "--disable-background-networking", "--no-proxy-server",
                       "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-port=0",
                       f"--user-data-dir={self.folder}/profile", f"http://127.0.0.1:{server.server_port}/in_browser.html"]
            with subprocess.Popen(command, stderr=subprocess.DEVNULL, process_group=0) as browser:
                while not results:
                    server.handle_request()
                os.killpg(browser.pid, signal.SIGKILL)
        self.assertEqual(results[0], self.native_outputs())

    def test_nothing_leaks(self):
        self.assertLess(int(self.output_of("node", "leaks.js")), 1000)  # less than a byte a call

    def test_npx_needs_no_script(self):
        self.assertNotIn("scripts", json.loads((UNPACKED / "package.json").read_text()))
        version = subprocess.check_output(["npx", "--offline", "pathflat", "--version"], cwd=UNPACKED.parents[1], text=True)
        self.assertEqual(version, self.output_of(os.environ["PATHFLAT_NATIVE"], "--version"))

    def test_the_recipes_of_the_manual(self):
        manual = "".join((UNPACKED / "docs" / page).read_text() for page in ("reference/javascript.md", "guides/ci.md"))
        blocks = dict(re.findall(r"```(json|js)\n(.*?)```", manual, re.S))
        self.put("example.js", blocks["js"])
        self.assertEqual(self.output_of("node", "example.js"), "1 []\n")
        self.put("package.json", blocks["json"])
        self.put("art/a.svg", '<svg viewBox="0 0 9 9"><circle r="4"/></svg>')
        (self.folder / "node_modules/.bin").mkdir()
        (self.folder / "node_modules/.bin/pathflat").symlink_to("../pathflat/cli.js")
        for script in "prebuild", "icons:check":
            self.output_of("npm", "run", script)
        self.assertEqual(self.files("flat"), ["a.json"])

    def test_types_and_lint(self):
        shutil.copytree(ROOT / "src/packaging/npm", self.folder / "source")
        shutil.copy(UNPACKED / "options.d.ts", self.folder / "source")
        for name in "@eslint", "@types":
            (self.folder / "node_modules" / name).symlink_to(TOOLS / name)
        scripts = [str(path.relative_to(self.folder)) for path in self.folder.glob("source/*.js")] + ["checks.js", "in_node.js"]
        self.output_of(TOOLS / ".bin/tsc", *"--noEmit --strict --checkJs --target es2022 --module nodenext".split(), *scripts)
        self.output_of(TOOLS / ".bin/eslint", ".")
