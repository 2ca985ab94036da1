"""Asks this machine's glibc for each letter's other case, for the tables of libraries/table_case.cpp."""

import ctypes
import locale

LAST_WITH_CASE = 0x1FFFF


def case_tables() -> str:
    libc = ctypes.CDLL(None)
    libc.newlocale.restype = ctypes.c_void_p
    unicode = ctypes.c_void_p(libc.newlocale(1 << locale.LC_CTYPE, b"C.UTF-8", None))
    text = ""
    for name, change in ("kToUpper", libc.towupper_l), ("kToLower", libc.towlower_l):
        pairs = ((code, change(code, unicode)) for code in range(LAST_WITH_CASE))
        text += f"constexpr CasePair {name}[] = {{{', '.join(f'{{{a}, {b}}}' for a, b in pairs if a != b)}}};\n"
    return text
