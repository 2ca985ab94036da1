"""The systems that a release is for, and how the libraries and the program are built for each."""

from pathlib import Path

import debian
from commands import CACHE, JOBS, PROJECT, Word, announce, run

TARGETS = ["linux-x86_64", "linux-aarch64", "windows-x86_64", "npm"]


def cross(system: str, processor: str, compiler: str) -> list[str]:
    return [f"-DCMAKE_SYSTEM_NAME={system}", f"-DCMAKE_SYSTEM_PROCESSOR={processor}",
            f"-DCMAKE_C_COMPILER={compiler.format('gcc')}", f"-DCMAKE_CXX_COMPILER={compiler.format('g++')}"]


def toolchain(target: str) -> list[str]:
    if target == "linux-aarch64":
        # GCC's notes on its older calling conventions do not concern a static program.
        return [*cross("Linux", "aarch64", "aarch64-linux-gnu-{}"), "-DCMAKE_CXX_FLAGS=-Wno-psabi",
                f"-DCMAKE_EXE_LINKER_FLAGS=-static -B{debian.arm_glibc()}"]
    if target == "windows-x86_64":
        return cross("Windows", "AMD64", "x86_64-w64-mingw32-{}-posix")
    if target == "npm":
        # Without the last, a conversion of a number that does not fit would end the program.
        flags = "-fwasm-exceptions -msimd128 -mbulk-memory -mnontrapping-fptoint"
        return ["--toolchain=/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake",
                f"-DCMAKE_C_FLAGS={flags}", f"-DCMAKE_CXX_FLAGS={flags}"]
    return []


def build(target: str, source: Path, folder: Path, *options: str) -> Path:
    cmake: list[Word] = ["cmake"]
    if target == "npm":
        debian.prepare_emscripten()
        cmake = [*debian.in_emscripten_root(), *debian.as_this_user(), "cmake"]
    run(*cmake, "-S", source, "-B", folder, "-G", "Ninja", "--log-level=NOTICE", "--no-warn-unused-cli", *toolchain(target), *options)
    run(*cmake, "--build", folder, "--parallel", JOBS)
    return folder


def build_libraries(target: str, project: Path) -> Path:
    announce(f"Libraries for {target}")
    return build(target, project, CACHE / "libraries" / target, f"-DSOURCES={debian.SOURCES}")


def build_program(target: str, libraries: Path) -> Path:
    announce(f"pathflat for {target}")
    return build(target, PROJECT, PROJECT / "build-release" / target, f"-DPATHFLAT_BUNDLE={libraries}", "-DPATHFLAT_TESTS=OFF",
                 "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=64")
