"""Makes the npm package's files and the page from the WebAssembly build."""

import base64
import json
import re
import shutil
import tempfile
from pathlib import Path

from commands import HERE, PROJECT, run

PACKAGE = HERE.parent / "npm"
ESBUILD = PROJECT / "node_modules/.bin/esbuild"


def add_loader(written: Path, file: Path) -> None:
    """The minifier of webpack 5.114 swaps these two pops, and loses a comma unless the loader is minified already."""
    pops = r"var ptr = destructors\.pop\(\);\s*var del = destructors\.pop\(\);"
    source = re.sub(pops, "var [del, ptr] = destructors.splice(-2);", written.read_text())
    run(ESBUILD, "--minify", "--target=es2022", f"--outfile={file}", "--bundle", "--format=esm", "--log-level=error",
        input=source.encode())


def add_modules(built: Path, folder: Path) -> None:
    modules = {(built / target / "pathflat.wasm").read_bytes() for target in ("pathflat_program", "pathflat_function")}
    if len(modules) != 1:
        raise RuntimeError("the two loaders were linked with different modules")
    module = modules.pop()
    (folder / "pathflat.wasm").write_bytes(module)
    (folder / "wasm.js").write_bytes(b'export default "' + base64.b64encode(module) + b'";\n')
    shutil.copy(built / "pathflat_program/pathflat.js", folder / "engine-node.js")
    add_loader(built / "pathflat_function/pathflat.js", folder / "engine.js")
    for file in PACKAGE.glob("*.js"):
        shutil.copy(file, folder)


def add_package(built: Path, manual: Path, folder: Path, version: str) -> None:
    add_modules(built, folder)
    run(ESBUILD, "index.js", "--bundle", "--format=cjs", "--platform=node",
        "--target=node18", "--outfile=index.cjs", "--log-level=warning", cwd=folder)
    for file in PACKAGE / "index.d.ts", manual / "options.d.ts":
        shutil.copy(file, folder)
        (folder / file.name).with_suffix(".cts").write_text(file.read_text().replace('options.js"', 'options.cjs"'))
    description = {"name": "", "version": version} | json.loads((PACKAGE / "package.json").read_text())
    (folder / "package.json").write_text(json.dumps(description, indent=2) + "\n")


def build_page(built: Path, folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    with tempfile.TemporaryDirectory() as modules:
        add_modules(built, Path(modules))
        run("node", PROJECT / "src/page/build.mjs", modules, folder)
