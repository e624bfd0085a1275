"""A cluster of real processes on the loopback address, and small tasks that its workers can import."""

import os
import subprocess
import sys
import time
from pathlib import Path

from analysis import InputError

ROOT = Path(__file__).resolve().parents[1]
_PATIENCE_SECONDS = 120

_SCHEDULER = """
import asyncio, pathlib, sys, distributed
async def serve():
    async with distributed.Scheduler(host="127.0.0.1", port=0, dashboard=False, dashboard_address="127.0.0.1:0") as it:
        pathlib.Path(sys.argv[1]).write_text(it.address)
        await it.finished()
asyncio.run(serve())
"""
_WORKER = """
import asyncio, pathlib, sys, distributed
async def serve():
    options = dict(host="127.0.0.1", dashboard=False, dashboard_address="127.0.0.1:0", nthreads=2, memory_limit=0)
    async with distributed.Worker(sys.argv[2], **options) as it:
        pathlib.Path(sys.argv[1]).write_text(it.address)
        await it.finished()
asyncio.run(serve())
"""


class Machines:
    def __init__(self, folder, workers):
        self.workers, self._started, self._folder, self._first = [], [], folder, workers

    def __enter__(self):
        try:
            self.scheduler, self.address = self._start(_SCHEDULER)
            for _ in range(self._first):
                self.add_worker()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for process in self._started:
            process.kill()
            process.wait()

    def add_worker(self, preamble=""):
        self.workers.append(self._start(preamble + _WORKER, self.address)[0])

    @staticmethod
    def wait_until(condition):
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.02)

    def _start(self, code, *arguments):
        ready = self._folder / f"ready-{len(self._started)}"
        environment = {**os.environ, "DASK_TEMPORARY_DIRECTORY": str(self._folder)}
        process = subprocess.Popen([sys.executable, "-c", code, ready, *arguments], cwd=ROOT, env=environment)
        self._started.append(process)
        self.wait_until(lambda: process.poll() is not None or (ready.exists() and ready.read_text()))
        return process, ready.read_text()


def add(shared, item):
    time.sleep(0.01)
    return shared + item


def meet(shared, item):
    """Ends only once that many batches have begun."""
    folder, count = shared
    (folder / str(item)).touch()
    Machines.wait_until(lambda: len(list(folder.iterdir())) == count)
    return os.getpid()


def identify(shared, item):
    return os.getpid(), id(shared[0]), shared[0].flags.writeable


def refuse(shared, item):
    raise InputError(shared)


def die(shared, item):
    os._exit(1)
