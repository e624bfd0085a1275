"""The `kernel` decorator, and small kernels that several studies share. Importing this loads numba."""

import hashlib
import inspect
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, overload

import numba
import platformdirs
from numba.core import event
from numba.core.dispatcher import Dispatcher
from numba.core.extending import _Intrinsic

_config: Any = numba.config  # it makes its attributes as it loads

# For each module with kernels, the other kernel files that it draws on.
_sources: dict[str, frozenset[str]] = {}


class _Compilations(event.Listener):
    under_way = 0

    def on_start(self, event: object) -> None:
        _Compilations.under_way += 1

    def on_end(self, event: object) -> None:
        _Compilations.under_way -= 1


event.register("numba:compile", _Compilations())


def compiling() -> bool:
    """Whether some thread is waiting for a kernel that was not in the cache."""
    return _Compilations.under_way > 0


@overload
def kernel(function: Callable[..., Any], /) -> Callable[..., Any]: ...
@overload
def kernel(**options: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]: ...
def kernel(function: Callable[..., Any] | None = None, /, **options: Any) -> Any:
    """Compile a serial function that releases the GIL, cached in the user's cache folder.

    numba's cache misses edits to kernels called from other files, so the folder is named after those files'
    contents. For that to work, import kernels by name: `from analysis.kernels.rng import uniform`.
    """
    if function is None:
        return lambda decorated: kernel(decorated, **options)
    root = _cache_root()
    previous = _config.CACHE_DIR
    _config.CACHE_DIR = str(root / _fingerprint(_drawn_on(function))) if root else ""
    try:
        return numba.njit(cache=root is not None, **{"nogil": True, "error_model": "numpy", **options})(function)
    finally:
        _config.CACHE_DIR = previous


def _drawn_on(function: Callable[..., Any]) -> frozenset[str]:
    compiled = [value for value in function.__globals__.values() if isinstance(value, Dispatcher | _Intrinsic)]
    called = [inspect.unwrap(value) for value in compiled]
    files: set[str] = set()
    for other in called:
        if other.__module__ != function.__module__:
            files |= {other.__code__.co_filename, *_sources.get(other.__module__, ())}
    _sources[function.__module__] = frozenset(files)
    return _sources[function.__module__]


@cache
def _fingerprint(files: frozenset[str]) -> str:
    digest = hashlib.sha256(b"checked" if _config.BOUNDSCHECK else b"unchecked")
    for file in sorted(files):
        digest.update(Path(file).read_bytes())
    return digest.hexdigest()[:16]


@cache
def _cache_root() -> Path | None:
    """None where nothing can be written: kernels then compile afresh in each process."""
    root = Path(_config.CACHE_DIR or platformdirs.user_cache_dir("quakeroad", appauthor=False))
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        return None
    return root
