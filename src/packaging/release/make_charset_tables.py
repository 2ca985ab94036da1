"""Asks this machine's glibc what each encoding means, for the tables of libraries/table_iconv.cpp.

A charset is a zlib stream of 32-bit words. For each shift they are its escape, then the table that decodes and the one
that encodes. A table is its length and then its three columns, each as differences, which pack well.
"""

import ctypes
import errno
import itertools
import re
import struct
import sysconfig
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

# Besides these, every encoding of single bytes in which an XML declaration can be read is taken.
MULTIBYTE = ["CP932", "SJIS", "EUC-JP", "EUC-JP-MS", "GBK", "GB18030", "EUC-CN", "BIG5", "BIG5HKSCS", "UHC", "EUC-KR"]
JAPANESE_ESCAPES = [b"\x1b(B", b"\x1b(J", b"\x1b$B", b"\x1b$@"]
SHIFTING = {"ISO-2022-JP": JAPANESE_ESCAPES,
            "ISO-2022-JP-3": JAPANESE_ESCAPES + [b"\x1b(I", b"\x1b$(O", b"\x1b$(Q", b"\x1b$(P"]}
JOINING = ["CP1255", "CP1258"]  # a letter and its marks become one character
BYTES = [bytes([value]) for value in range(256)]

libc = ctypes.CDLL(None, use_errno=True)
libc.iconv_open.restype = ctypes.c_void_p


class Iconv:
    def __init__(self, source: str, target: str) -> None:
        self.handle = ctypes.c_void_p(libc.iconv_open(target.encode(), source.encode()))

    def __call__(self, data: bytes) -> bytes | int:
        """The result, or errno."""
        buffer = ctypes.create_string_buffer(32)
        out, room = ctypes.c_char_p(ctypes.addressof(buffer)), ctypes.c_size_t(len(buffer))
        there = ctypes.byref(out), ctypes.byref(room)
        status = libc.iconv(self.handle, ctypes.byref(ctypes.c_char_p(data)), ctypes.byref(ctypes.c_size_t(len(data))), *there)
        cause = ctypes.get_errno()
        libc.iconv(self.handle, None, None, *there)
        return cause if status < 0 else buffer.raw[:len(buffer) - room.value]


def names_by_charset() -> dict[str, list[str]]:
    folder = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"), "gconv")
    text = "".join(file.read_text() for file in [folder / "gconv-modules", *sorted(folder.glob("gconv-modules.d/*"))])
    names = {name: [name] for name in re.findall(r"^module\s+(\S+)//\s+INTERNAL", text, re.M)}
    for alias, name in re.findall(r"^alias\s+(\S+)//\s+(\S+)//", text, re.M):
        names.get(name, []).append(alias)
    return names


def following(name: str, start: bytes) -> list[bytes]:
    """The bytes to try next. glibc judges the four of GB 18030 only together, and those from 0x90 on are a formula."""
    if name != "GB18030" or len(start) < 2:
        return BYTES
    return [] if start[0] > 0x84 else BYTES[0x81:0xFF] if len(start) == 2 else BYTES[0x30:0x3A]


def sequences(name: str, decode: Iconv, escape: bytes, start: bytes = b"") -> Iterator[tuple[bytes, str]]:
    for byte in following(name, start):
        result = decode(escape + start + byte)
        if isinstance(result, bytes):
            yield start + byte, result.decode()
        elif result == errno.EINVAL and not (escape and byte == b"\x1b"):
            yield from sequences(name, decode, escape, start + byte)


def joined(decode: Iconv, single: dict[bytes, str], starts: Iterable[bytes]) -> dict[bytes, str]:
    results = {start + mark: decode(start + mark) for start in starts for mark in single if mark >= b"\x80"}
    return {key: text.decode() for key, text in results.items() if isinstance(text, bytes) and len(text.decode()) == 1}


def words_of(table: list[tuple[int, int, int]]) -> list[int]:
    columns = zip(*sorted(table))
    return [len(table)] + [(b - a) % 2**32 for column in columns for a, b in itertools.pairwise((0, *column))]


def shift_words(name: str, escape: bytes) -> list[int]:
    decode, encode = Iconv(name, "UTF-8"), Iconv("UTF-8", name)
    characters = dict(sequences(name, decode, escape))
    if name in JOINING:
        pairs = joined(decode, characters, characters)
        characters |= pairs | joined(decode, characters, pairs)
    if escape:  # a line ends in ASCII
        spellings: dict[str, bytes | int] = {text: key for key, text in characters.items()
                                             if len(text) == 1 and (text > " " or escape == JAPANESE_ESCAPES[0])}
    else:  # some characters are written like another, so they come from no bytes
        others = range(0x10000) if name in MULTIBYTE + JOINING else [*range(0x500), *range(0x2000, 0x2300)]
        known = {text for text in characters.values() if len(text) == 1}
        spellings = {text: encode(text.encode(errors="surrogatepass")) for text in known.union(map(chr, others))}
    return ([int.from_bytes(escape)]
            + words_of([(int.from_bytes(key), ord(text[0]), ord(text[1:] or "\0")) for key, text in characters.items()])
            + words_of([(ord(text), int.from_bytes(key), 0) for text, key in spellings.items() if isinstance(key, bytes)]))


def is_plain(name: str) -> bool:
    decode = Iconv(name, "UTF-8")
    return decode(b"<?xml encoding=") == b"<?xml encoding=" and all(
        len(result.decode()) == 1 if isinstance(result, bytes) else result == errno.EILSEQ for result in map(decode, BYTES))


def charset_tables() -> str:
    rows = []
    for name, names in names_by_charset().items():
        if name in MULTIBYTE or name in SHIFTING or is_plain(name):
            words = [word for escape in SHIFTING.get(name, [b""]) for word in shift_words(name, escape)]
            packed = zlib.compress(struct.pack(f"<{len(words)}I", *words), 9)
            literal = "".join(f"\\{byte:o}" for byte in packed)
            rows.append(f'{{" {" ".join(names)} ", {len(words)}, {{"{literal}", {len(packed)}}}}},\n')
    return "".join(rows)
