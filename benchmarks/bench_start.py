"""How soon the program answers: from a cold start, with an empty kernel cache, and while a study runs."""

import gc
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import pairwise

from benchmarks.harness import ROOT, Finding, in_new_process, seconds, tntp

# The real entry point, told to leave as soon as its window has been painted.
FIRST_PAINT = (
    "import os, gui.start, main; os.environ.setdefault('QT_QPA_PLATFORM', 'offscreen');"
    "gui.start.StartPage.paintEvent = lambda *_: os._exit(0); main.main()"
)


def in_window(source: str, studies: list[str]) -> dict[str, list[float]]:
    """For each study, the seconds from Run to its result, and the longest that the window then stood still."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    from benchmarks.desk import close_window, open_window, settle
    from gui.application import load_chart_libraries
    from projects import load

    def pause() -> None:
        loop = QEventLoop()
        QTimer.singleShot(300, loop.quit)
        loop.exec()

    window, found = open_window(load(source)), {}
    gc.freeze()
    load_chart_libraries()
    pause()
    for study in studies:
        tab = window.studies.show(study)
        settle()
        loop, ticks = QEventLoop(), [time.perf_counter()]
        timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(lambda ticks=ticks: ticks.append(time.perf_counter()))
        timer.timeout.connect(lambda tab=tab, loop=loop: tab.running or loop.quit())
        timer.start()
        tab.run()
        loop.exec()
        taken = time.perf_counter() - ticks[0]
        pause()  # the map is painted a moment after the result
        timer.stop()
        assert tab.result, tab.banner.text()
        found[study] = [taken, max(b - a for a, b in pairwise(ticks))]
    close_window(window)
    return found


def measure() -> Iterator[Finding]:
    from analysis import studies

    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode

    def python(*arguments: str) -> None:
        subprocess.run([sys.executable, *arguments], cwd=ROOT, check=True, capture_output=True)

    yield Finding("The window appears", seconds(lambda: python("-c", FIRST_PAINT)), "s", None, 2)
    command = seconds(lambda: python("main.py", "run", "ten-node", "connectivity"))
    yield Finding("`quakeroad run ten-node connectivity`", command, "s", None, 1.5)
    with tempfile.TemporaryDirectory() as empty:
        os.environ["NUMBA_CACHE_DIR"] = empty
        taken, stall = in_new_process(in_window, "ten-node", ["connectivity"])[0]["connectivity"]
        del os.environ["NUMBA_CACHE_DIR"]
    yield Finding("The first `ten-node` result, compiling included", taken, "s", None, 15)
    yield Finding("Longest stall of the window meanwhile", stall * 1000, "ms", None, 100)
    in_new_process(in_window, "izu", list(studies()))  # compiles
    for name, source, chosen in (
        ("`izu`", "izu", list(studies())),
        ("Chicago Sketch", str(tntp("Chicago-Sketch")), ["connectivity", "traffic"]),
    ):
        found = in_new_process(in_window, source, chosen)[0]
        worst = max(found, key=lambda study: found[study][1])
        detail = ", ".join(f"{study} {taken:.1f} s" for study, (taken, _) in found.items())
        yield Finding(f"Longest stall on {name} (in {worst})", found[worst][1] * 1000, "ms", None, 100, detail)
