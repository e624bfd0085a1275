"""How much a reader takes on. Each limit is checked before the work that it guards."""

import bz2
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from xml.etree.ElementTree import Element, ParseError

import numpy as np

from analysis.errors import Cancelled, InputError
from analysis.progress import Progress
from analysis.text import tr
from projects.formats.code_pages import file_name
from projects.formats.decoding import decode_xml

FILE_BYTES = 2 * 10**9
UNPACKED_BYTES = 4 * 10**9
PACKED_FILES = 10_000
NESTING = 64
LINKS = 5_000_000
ROWS = 20_000_000

UNPACKING_ERRORS = (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError, ValueError)
_JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


def check_file(path: Path) -> None:
    if not path.is_file():
        raise InputError(tr("There is no file called {file}.", file=path))
    size = path.stat().st_size
    if not size:
        raise InputError(tr("{file} is empty.", file=path))
    if size > FILE_BYTES:
        message = tr(
            "{file} is larger than {limit:g} GB. Cut out the area you need.", file=path, limit=FILE_BYTES / 1e9
        )
        raise InputError(message)


def check_links(count: int, source: object) -> None:
    if count > LINKS:
        raise InputError(
            tr("{file} has more than {limit:,} links. Cut out the area you need.", file=source, limit=LINKS)
        )


def check_rows(count: int, source: object) -> None:
    if count > ROWS:
        raise InputError(tr("{file} has more than {limit:,} rows.", file=source, limit=ROWS))


def check_nesting(depth: int, source: object) -> None:
    if depth > NESTING:
        raise InputError(tr("{file} is nested more than {limit} levels deep.", file=source, limit=NESTING))


def check_json_nesting(text: str, source: object) -> None:
    brackets = np.frombuffer(_JSON_STRING.sub("", text).encode(errors="replace").translate(None, _NOT_BRACKETS), "u1")
    steps = np.where((brackets == ord("[")) | (brackets == ord("{")), np.int8(1), np.int8(-1))
    check_nesting(int(np.cumsum(steps, dtype=np.int32).max(initial=0)), source)


def _check_unpacked(size: int, path: Path) -> None:
    if size > UNPACKED_BYTES:
        raise InputError(tr("{file} unpacks to more than {limit:g} GB.", file=path, limit=UNPACKED_BYTES / 1e9))


@contextmanager
def refusing(path: object, kind: str, *errors: type[Exception]) -> Iterator[None]:
    """Turn a library's complaints about a file into a message that names it."""
    try:
        yield
    except (InputError, Cancelled, MemoryError):
        raise
    except errors as error:
        why = str(error).strip().rstrip(".")[:300] or type(error).__name__
        raise InputError(tr("{file} could not be read as {kind}: {why}.", file=path, kind=kind, why=why)) from None


def check_archive(path: Path) -> None:
    # zipfile never gives more than a member's declared size, so the declared sizes can be trusted.
    with refusing(path, "zip", *UNPACKING_ERRORS), zipfile.ZipFile(path) as archive:
        members = archive.infolist()
    if len(members) > PACKED_FILES:
        raise InputError(tr("{file} holds more than {limit:,} files.", file=path, limit=PACKED_FILES))
    _check_unpacked(sum(member.file_size for member in members), path)


def unzip(path: Path, folder: Path, progress: Progress) -> None:
    check_archive(path)
    with refusing(path, "zip", *UNPACKING_ERRORS), zipfile.ZipFile(path) as archive:
        for member in archive.infolist():
            progress.check()
            member.filename = _member_name(member).replace("\\", "/")
            parts = PurePosixPath(member.filename).parts
            check_nesting(len(parts), path)
            if parts and "__MACOSX" not in parts:
                archive.extract(member, folder)  # which keeps every name inside the folder


def _member_name(member: zipfile.ZipInfo) -> str:
    """Windows packs names in its own code page, and does not say which."""
    if member.flag_bits & 0x800 or member.filename != member.orig_filename:
        return member.filename
    return file_name(member.filename.encode("cp437"))


def decompress(path: Path, target: Path, progress: Progress) -> None:
    suffix, size = path.suffix.lower(), 0
    opener = gzip.open if suffix == ".gz" else bz2.open
    with refusing(path, suffix[1:], *UNPACKING_ERRORS), opener(path, "rb") as packed, target.open("wb") as plain:
        while block := packed.read(1 << 22):
            size += len(block)
            _check_unpacked(size, path)
            progress.check()
            plain.write(block)  # type: ignore[arg-type]


def xml_elements(path: Path, kind: str, progress: Progress) -> Iterator[tuple[str, Element, list[Element]]]:
    """Each element once it is complete: its tag without the namespace, itself, and the elements around it."""
    from defusedxml.ElementTree import iterparse

    around: list[Element] = []
    with refusing(path, kind, ParseError, ValueError, LookupError, OSError):
        for count, (event, element) in enumerate(iterparse(io.StringIO(decode_xml(path)), ("start", "end"))):
            if not count % 20_000:
                progress.check()
            if event == "start":
                around.append(element)
                check_nesting(len(around), path)
            else:
                around.pop()
                yield element.tag.rpartition("}")[2], element, around
