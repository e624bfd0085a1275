"""Writing files so that a failure, or a killed process, leaves the old one whole."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a new path beside `path`, with the same suffix. Once the block has written it, it takes `path`'s place."""
    target = path.resolve()  # so that a symbolic link stays one
    draft = target.with_name(f".quakeroad-{secrets.token_hex(4)}{target.suffix}")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(tr("the file is read-only"))
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(tr("{file} could not be written: {why}.", file=path, why=error.strerror or error)) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(tr("{file} could not be read: {why}.", file=path, why=error.strerror or error)) from error
