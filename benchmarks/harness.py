"""What the benchmarks share. Each `bench_*.py` has a `measure()` that yields `Finding`s."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("QUAKEROAD_DATA", ROOT.parent / "shared" / "data"))


@dataclass(frozen=True)
class Finding:
    what: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None
    detail: str = ""  # for a ratio, our figure and the peer's

    @property
    def met(self) -> bool:
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )


def seconds(work: Callable[[], object], repeats: int = 3, warm: bool = True) -> float:
    """The best of several runs, after one that loads and compiles."""
    if warm:
        work()
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def in_new_process(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    """What a module-level function returns in a fresh process, and that process's peak memory in GB (Linux)."""
    code = (
        f"import json, re; from {function.__module__} import {function.__name__} as f;"
        f"value = f(*json.loads({json.dumps(arguments)!r}));"
        "print(json.dumps([value, int(re.search(r'VmHWM:\\s+(\\d+)', open('/proc/self/status').read())[1])]))"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True)
    value, kilobytes = json.loads(done.stdout.splitlines()[-1])
    return value, kilobytes * 1024 / 1e9


def tntp(name: str) -> Path:
    """The network file in one of the TNTP folders, such as SiouxFalls."""
    return next((DATA / "tntp" / name).glob("*_net.tntp"))
