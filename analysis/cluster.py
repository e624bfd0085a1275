"""Batches on a Dask cluster. Dask is an optional extra, so it is imported only to connect."""

import hashlib
import itertools
import logging
import pickle
import platform
import threading
import time
import uuid
import warnings
from collections import OrderedDict
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from analysis.batches import RemoteExecutor, using_executor
from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import tr
from resources import VERSION

_DEFAULT_PORT = 8786
_CONNECT_SECONDS = 5.0  # for the scheduler to answer, and again for a first worker to join
_POLL_SECONDS = 0.1
_MOST_KEPT = 16  # pieces of shared data that stay on the cluster, in case a later round shares them again
_PROTOCOL = 5  # keeps arrays read-only, so that workers call the same compiled kernels


@contextmanager
def using_cluster(address: str | None, progress: Progress | None = None) -> Iterator[None]:
    """Studies started inside this block run on the scheduler at `address`, or on this computer if there is none."""
    if not address:
        yield
        return
    with Cluster(address, progress) as cluster, using_executor(cluster):
        yield


def full_address(text: str) -> str:
    """`host`, `host:port` or `tls://host:port`, with whatever was left out."""
    text = text.strip()
    with suppress(ValueError):
        parts = urlsplit(text if "://" in text else f"tcp://{text}")
        plain = parts.path in ("", "/") and len(text.split()) == 1 and "@" not in text
        if parts.scheme in ("tcp", "tls") and (host := parts.hostname) and plain:
            return f"{parts.scheme}://{f'[{host}]' if ':' in host else host}:{parts.port or _DEFAULT_PORT}"
    raise InputError(
        tr("{address} is not a scheduler's address. Write it as tcp://HOST:PORT or tls://HOST:PORT.", address=text)
    )


class Cluster(RemoteExecutor):
    """A connection to a scheduler. Shutting it down drops its batches and leaves the cluster running."""

    def __init__(self, address: str, progress: Progress | None = None) -> None:
        progress = progress or Progress()
        self.address = full_address(address)
        self._name = uuid.uuid4().hex
        self._numbers = itertools.count()
        self._kept: OrderedDict[str, Any] = OrderedDict()
        progress(0, tr("Connecting to the cluster"))
        self._client = _connect(self.address)
        try:
            with self._explaining_failures():
                self.workers = self._wait_for_workers(progress)  # the cores of each, by address
                self._check_versions()
        except BaseException:
            self.shutdown()
            raise
        self.cores = sum(self.workers.values())
        # Left to itself, Dask would crowd the batches on the worker that happens to hold their shared data.
        turns = [worker for core in range(self.cores) for worker, cores in self.workers.items() if core < cores]
        self._turns = itertools.cycle(turns)

    def share(self, value: object) -> "_Sent":
        """A tuple goes item by item: rounds often share the same network beside something small that changes."""
        in_pieces = type(value) is tuple
        pieces = value if isinstance(value, tuple) and in_pieces else (value,)
        with self._explaining_failures():
            return _Sent([self._send(piece) for piece in pieces], in_pieces)

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        import asyncio

        parcels = [piece for arg in args if isinstance(arg, _Sent) for piece in arg.pieces]
        plain = [_Sent([None] * len(arg.pieces), arg.in_pieces) if isinstance(arg, _Sent) else arg for arg in args]
        with self._explaining_failures():
            remote = self._client.submit(
                _run_batch,
                pickle.dumps(_versions()),
                pickle.dumps((fn, plain, kwargs), _PROTOCOL),
                *parcels,
                key=self._new_key("batch"),
                workers=[next(self._turns)],
                allow_other_workers=True,
            )
        # Cancelling must only release the batch. Dask fetches several answers in one go, so cancelling the wait
        # for one would cancel it for the others too.
        future: Future[Any] = Future()
        future.add_done_callback(lambda _: remote.release())
        waiting = asyncio.run_coroutine_threadsafe(self._collect(remote), self._client.loop.asyncio_loop)
        waiting.add_done_callback(partial(self._pass_on, future))
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._kept.clear()
        with suppress(OSError):
            self._client.close(timeout=_CONNECT_SECONDS)

    def _new_key(self, kind: str) -> str:
        """Never used twice, so that late news of a dropped task is not taken for a new one's."""
        return f"{kind}-{self._name}-{next(self._numbers)}"

    def _send(self, value: object) -> Any:
        """As a task, not scattered: the scheduler keeps a task's input, so it outlives every worker that held it."""
        packed = pickle.dumps(value, _PROTOCOL)
        digest = hashlib.sha256(packed).hexdigest()
        if digest not in self._kept:
            self._kept[digest] = self._client.submit(_Parcel, packed, key=self._new_key("shared"))
        self._kept.move_to_end(digest)
        if len(self._kept) > _MOST_KEPT:
            self._kept.popitem(last=False)
        return self._kept[digest]

    async def _collect(self, remote: Any) -> Any:
        answer = await remote
        if isinstance(answer, dict):
            _compare(self.address, answer)
        return pickle.loads(answer)

    def _pass_on(self, future: Future[Any], waiting: Future[Any]) -> None:
        if not future.set_running_or_notify_cancel():
            return
        try:
            with self._explaining_failures():
                answer = waiting.result()
        except BaseException as error:
            future.set_exception(error)
        else:
            future.set_result(answer)

    def _wait_for_workers(self, progress: Progress) -> dict[str, int]:
        deadline = time.monotonic() + _CONNECT_SECONDS
        while not (workers := self._client.nthreads()):
            if time.monotonic() > deadline:
                raise InputError(
                    tr(
                        "The cluster at {address} has no workers. Start some with: dask worker {address}",
                        address=self.address,
                    )
                )
            progress.check()
            time.sleep(_POLL_SECONDS)
        return dict(workers)

    def _check_versions(self) -> None:
        # First what Dask itself reports, because code can be sent only between equal versions of it and of Python.
        reports = self._client.get_versions()
        for machine, report in {self.address: reports["scheduler"], **reports["workers"]}.items():
            found = report["packages"]
            _compare(machine, {"Python": _release(found["python"]), "distributed": found["distributed"]})

        def versions_there() -> dict[str, str]:  # nested, so that it is sent whole to a machine without QuakeRoad
            try:
                from analysis.cluster import _versions as versions
            except ImportError:
                return {}
            return versions()

        found = {self.address: self._client.run_on_scheduler(versions_there)}
        for machine, versions in (found | self._client.run(versions_there, on_error="ignore")).items():
            if not versions:
                raise InputError(
                    tr(
                        "QuakeRoad is not installed at {machine}. Install the same version on every machine of the"
                        " cluster.",
                        machine=machine,
                    )
                )
            _compare(machine, versions)

    @contextmanager
    def _explaining_failures(self) -> Iterator[None]:
        from distributed import KilledWorker

        try:
            yield
        except KilledWorker as error:
            raise InputError(
                tr("The same batch stopped several workers of the cluster in turn. They may need more memory.")
            ) from error
        except Exception as error:
            if isinstance(error, OSError | CancelledError) or self._client.status != "running":
                raise InputError(
                    tr(
                        "The connection to the cluster at {address} was lost. Check its scheduler, and run again.",
                        address=self.address,
                    )
                ) from error
            raise


def _connect(address: str) -> Any:
    import asyncio

    try:
        from distributed import Client
        from distributed.versions import VersionMismatchWarning
    except ImportError:
        raise InputError(
            tr('Running on a cluster needs Dask. Install QuakeRoad with its cluster extra: pip install ".[cluster]"')
        ) from None
    warnings.filterwarnings("ignore", category=VersionMismatchWarning)  # those that matter become errors
    warnings.filterwarnings("ignore", message="Sending large graph")  # the shared data, on purpose
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # or tracebacks would bury our message
    try:
        with ThreadPoolExecutor(1) as aside:  # this thread may have an event loop already, as in a notebook
            aside.submit(asyncio.run, asyncio.wait_for(_knock(address), _CONNECT_SECONDS)).result()
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False, name="quakeroad")
    except Exception as error:  # besides OSError, Dask has several for TLS settings and for a peer that is not Dask
        raise InputError(
            tr(
                "No Dask scheduler could be reached at {address}. Check the address, that the scheduler is running,"
                " and any firewall or TLS settings. ({reason})",
                address=address,
                reason=str(error) or type(error).__name__,
            )
        ) from error


async def _knock(address: str) -> None:
    """A `Client` that fails to connect leaves its thread running, and waits for ever on a port that stays silent."""
    from distributed import Security
    from distributed.comm import connect

    line = await connect(address, _CONNECT_SECONDS, **Security().get_connection_args("client"))
    await line.close()


@cache
def _versions() -> dict[str, str]:
    """What must be equal on all machines. Two checkouts of one version can differ, so the code counts too."""
    from importlib.metadata import version

    code = hashlib.sha256()
    for text in sorted(file.read_text("utf-8") for file in Path(__file__).parent.rglob("*.py")):
        code.update(text.encode())
    return {
        "QuakeRoad": f"{VERSION} ({code.hexdigest()[:8]})",
        "Python": _release(platform.python_version()),
        "distributed": version("distributed"),
        **{name: _release(version(name)) for name in ("numpy", "scipy", "numba")},
    }


def _release(version: str) -> str:
    return ".".join(version.split(".")[:2])


def _compare(machine: str, versions: Mapping[str, str]) -> None:
    for name, here in _versions().items():
        if versions.get(name, here) != here:
            raise InputError(
                tr(
                    "This computer has {name} {here}, but the cluster has {there} at {machine}. Install the same"
                    " version on every machine, and restart the cluster.",
                    name=name,
                    here=here,
                    there=versions[name],
                    machine=machine,
                )
            )


@dataclass(frozen=True)
class _Sent:
    """Stands for shared data among a batch's arguments."""

    pieces: list[Any]  # Dask's futures of parcels
    in_pieces: bool


class _Parcel:
    """Shared data on a worker: unpacked once there, and passed on to other workers still packed."""

    def __init__(self, packed: bytes) -> None:
        self.packed = packed

    def __sizeof__(self) -> int:
        return 2 * len(self.packed)

    @property
    def value(self) -> Any:
        with _unpacking:
            return _unpack(self.packed)


# Kept by content: between rounds Dask may drop a worker's parcel, and then fetch it again.
_unpack = lru_cache(_MOST_KEPT)(pickle.loads)
_unpacking = threading.Lock()


def _run_batch(expected: bytes, call: bytes, *parcels: _Parcel) -> bytes | dict[str, str]:
    """On a worker. One that joined late with other versions answers with those instead."""
    if pickle.loads(expected) != _versions():
        return _versions()
    values = (parcel.value for parcel in parcels)

    def unpack(sent: _Sent) -> Any:
        pieces = tuple(itertools.islice(values, len(sent.pieces)))
        return pieces if sent.in_pieces else pieces[0]

    task, args, kwargs = pickle.loads(call)
    answer = task(*(unpack(arg) if isinstance(arg, _Sent) else arg for arg in args), **kwargs)
    return pickle.dumps(answer, _PROTOCOL)
