"""The package's function, from the packed file, in Node and in Chromium, and through the usual bundlers."""

import contextlib
import functools
import http.server
import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from cli.harness import NPM, ROOT, TESTDATA, Case, only_on, svg

UNPACKED = Path(os.environ["PATHFLAT_UNPACKED"])
TOOLS = Path(os.environ["PATHFLAT_NODE_TOOLS"]) / "node_modules"
VITES = "vite6", "vite7", "vite8"


@contextlib.contextmanager
def running(command, **options):
    with subprocess.Popen(command, stdin=subprocess.PIPE, process_group=0, **options) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGKILL)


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
        jobs = "", "-f json --to arcs --overlaps trim", "--for laser -f gcode --no-drop-duplicates", "--for web -f xaml"
        return [self.output_of(*command, *options.split()) for options in jobs]

    def test_in_node(self):
        self.assertEqual(json.loads(self.output_of("node", "in_node.js")), self.native_outputs())

    def test_with_require(self):
        # Newer versions of Node can require an ES module, which would hide what the older ones need.
        flags = ["--no-experimental-require-module"] if "require-module" in self.output_of("node", "--help") else []
        self.assertEqual(json.loads(self.output_of("node", *flags, "with_require.cjs")), self.native_outputs())

    def test_bundled_for_node(self):
        scripts = {"cjs": "with_require.cjs", "esm": "in_node.js"}
        for kind, script in scripts.items():
            self.output_of(TOOLS / "esbuild/bin/esbuild", script, "--bundle", "--platform=node", f"--format={kind}", f"--outfile=dist/{script}")
        shutil.rmtree(self.folder / "node_modules")
        for script in scripts.values():
            self.assertEqual(json.loads(self.output_of("node", f"dist/{script}")), self.native_outputs())

    def test_windows_spells_windir_in_lower_case(self):
        self.put("windows/Fonts/only.ttf", (TESTDATA / "fonts/blocks.ttf").read_bytes())
        self.put("text.svg", svg('<text y="50" font-family="Blocks">A</text>'))
        self.put("as_windows.cjs", 'Object.defineProperty(process, "platform", { value: "win32" });')
        command = ["node", "--require", "./as_windows.cjs", "node_modules/pathflat/cli.js", "text.svg", "--strict"]
        expected = self.output_of(os.environ["PATHFLAT_NATIVE"], "text.svg", "--font", "windows/Fonts", "--no-system-fonts")
        self.assertEqual(self.output_of("env", f"windir={self.folder}/windows", *command), expected)

    def check_in_chromium(self, site, page="", port=None):
        """Opens the page, from this folder or from another server's port. It fetches its inputs, and posts its result."""
        results = []
        inputs = self.folder

        class Handler(http.server.SimpleHTTPRequestHandler):
            def translate_path(self, path):
                return str(inputs / path[1:]) if path in ("/drawing.svg", "/font.ttf") else super().translate_path(path)

            def end_headers(self):
                self.send_header("Access-Control-Allow-Origin", "*")
                super().end_headers()

            def do_POST(self):
                results.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))

            def log_message(self, *_):
                pass

        with http.server.HTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=self.folder / site)) as server:
            server.timeout, server.handle_timeout = 240, lambda: results.append("the page gave no result")
            as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
            command = ["chromium", "--headless", *as_root, "--disable-gpu", "--disable-background-networking", "--no-proxy-server",
                       "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-port=0",
                       f"--user-data-dir={tempfile.mkdtemp(dir=self.folder)}",
                       f"http://127.0.0.1:{port or server.server_port}/{page}?{server.server_port}"]
            with running(command, stderr=subprocess.DEVNULL):
                while not results:
                    server.handle_request()
        self.assertEqual(results[0], self.native_outputs())

    def test_with_an_import_map(self):
        self.check_in_chromium(".", "import_map.html")

    def test_built_by_vite(self):
        for vite in VITES:
            with self.subTest(vite):
                self.output_of("node", TOOLS / vite / "bin/vite.js", "build")
                self.check_in_chromium("dist")

    def test_served_by_vite(self):
        for vite in VITES:
            command = ["node", TOOLS / vite / "bin/vite.js", "--force", "--host", "127.0.0.1", "--port", "0"]
            options = {"cwd": self.folder, "env": os.environ | {"NO_COLOR": "1"}, "stdout": subprocess.PIPE, "text": True}
            with self.subTest(vite), running(command, **options) as server:
                port = next(found[1] for line in server.stdout if (found := re.search(r"127\.0\.0\.1:(\d+)", line)))
                self.check_in_chromium(".", port=port)

    def test_built_by_webpack(self):
        self.output_of("node", "-e", """require(process.argv[1])({ entry: "./in_browser.js", mode: "production" }, (error, stats) => {
                                          if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
                                        })""", TOOLS / "webpack")
        self.put("dist/index.html", '<meta charset="utf-8"><script src="main.js"></script>')
        self.check_in_chromium("dist")

    def test_built_by_esbuild(self):
        self.output_of(TOOLS / "esbuild/bin/esbuild", "in_browser.js", "--bundle", "--outfile=dist/main.js")
        self.put("dist/index.html", '<meta charset="utf-8"><script src="main.js"></script>')
        self.check_in_chromium("dist")

    def test_the_module_is_small_enough(self):
        """Chromium refuses to compile a larger one at once on a page's main thread."""
        self.assertLess((UNPACKED / "pathflat.wasm").stat().st_size, 8 << 20)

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
        scripts = [str(path.relative_to(self.folder)) for path in self.folder.glob("source/*.js")] + ["checks.js", "in_node.js", "with_require.cjs"]
        self.output_of(TOOLS / ".bin/tsc", *"--noEmit --strict --checkJs --target es2022 --module nodenext".split(), *scripts)
        self.output_of(TOOLS / ".bin/eslint", ".")
