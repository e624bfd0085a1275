"""A restoration as an MP4 or GIF file. Frames are painted into images and piped to ffmpeg, with no display."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter
from PySide6.QtWidgets import QApplication

from analysis import InputError, Progress
from analysis.restoration.history import History
from analysis.restoration.narrative import dated, events_of, latest
from analysis.text import tr
from gui.animation.curves import Curves, last_day
from gui.animation.options import FilmOptions, check_target
from gui.animation.painter import Look, MapPainter, fitted
from gui.animation.scene import Scene
from gui.animation.signs import blank
from gui.theme import LIGHT
from projects import Project
from projects.files import replacing

_WIDTH, _HEIGHT = 1120, 630  # the frame is laid out in these units, whatever its pixels
_HOLD = 0.05  # the share of the film for which the first frame stays, and the last
_CAPTIONS = 4


def start_without_display() -> None:
    """Qt needs an application for its fonts. Windows has none to give offscreen, and needs no display anyway."""
    if QApplication.instance() is None:
        if sys.platform != "win32":
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        QApplication([])


class Reel:
    """Paints whole frames: one map with its charts beside it, or two maps above theirs."""

    def __init__(self, project: Project, histories: Sequence[History], width: int) -> None:
        self.width, self.height = width // 2 * 2, round(width * 9 / 32) * 2
        self._histories, self._ratio = histories, self.width / _WIDTH
        self._painters = [MapPainter(project, history.case) for history in histories]
        self._curves = Curves(histories, brief=len(histories) > 1)
        self._events = [[event for event in events_of(h) if event.weight != "minor"] for h in histories]
        self._font = QFont(QApplication.font())
        self._font.setPixelSize(13)
        size = (680, _HEIGHT) if len(histories) == 1 else (_WIDTH // 2 - 1, _HEIGHT - 150)
        view = fitted(self._painters[0].shapes, *size)
        self._looks = [
            Look(view, LIGHT, self._font.toString(), self._ratio, legend=side == len(histories) - 1)
            for side in range(len(histories))
        ]

    def frame(self, day: float) -> QImage:
        image = blank(self.width, self.height, 1)
        image.setDevicePixelRatio(self._ratio)
        image.fill(LIGHT.paper)
        view = self._looks[0].view
        with QPainter(image) as painter:
            painter.setFont(self._font)
            for side, (history, look) in enumerate(zip(self._histories, self._looks, strict=True)):
                painter.drawImage(side * (view.width + 2), 0, self._painters[side].render(Scene(history, day), look))
            if len(self._histories) == 1:
                painter.translate(view.width, 0)
                self._curves.paint(painter, _WIDTH - view.width, _HEIGHT - 100, day, LIGHT)
                self._paint_captions(painter, QRectF(8, _HEIGHT - 92, _WIDTH - view.width - 14, 21), day)
            else:
                painter.translate(0, view.height)
                self._curves.paint(painter, _WIDTH, _HEIGHT - view.height, day, LIGHT)
        return image

    def _paint_captions(self, painter: QPainter, line: QRectF, day: float) -> None:
        told = latest(self._events[0], day, _CAPTIONS)
        for event in told:
            painter.setPen(QColor(LIGHT.ink if event.day == told[-1].day else LIGHT.faint))
            text = painter.fontMetrics().elidedText(dated(event), Qt.TextElideMode.ElideRight, int(line.width()))
            painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, text)
            line.translate(0, line.height())


def write_film(
    project: Project, histories: Sequence[History], path: Path, options: FilmOptions, progress: Progress
) -> Path:
    """Every node of the project has a position. A cancelled or failed film leaves any old file as it was."""
    check_target(path)
    is_gif = path.suffix.lower() == ".gif"
    fps = options.fps or (10 if is_gif else 25)
    with replacing(path) as draft, tempfile.TemporaryDirectory() as folder:
        draft.touch()
        reel = Reel(project, histories, options.width or (960 if is_gif else 1280))
        shares = np.linspace(-_HOLD, 1 + _HOLD, max(round(options.seconds * fps), 2))
        days = (np.clip(shares, 0, 1) * last_day(histories)).tolist()
        if is_gif:
            # The colours come from a few frames, so that the film need not be held in memory.
            palette = str(Path(folder) / "palette.png")
            some = days[:: max(len(days) // 8, 1)]
            _encode(reel, some, fps, ["-vf", "palettegen", "-update", "1", palette], progress.part(0, 0.05))
            output = ["-i", palette, "-lavfi", "paletteuse=dither=none:diff_mode=rectangle"]
        else:
            output = ["-c:v", "libx264", "-preset", "veryfast", "-crf", "20", "-pix_fmt", "yuv420p"]
            output += ["-movflags", "+faststart"]
        _encode(reel, days, fps, [*output, "-f", "gif" if is_gif else "mp4", f"file:{draft}"], progress.part(0.05, 1))
    return path


def _encode(reel: Reel, days: Sequence[float], fps: int, output: Iterable[str], progress: Progress) -> None:
    import imageio_ffmpeg

    try:
        program = imageio_ffmpeg.get_ffmpeg_exe()
    except RuntimeError:
        raise InputError(tr("Films need the program ffmpeg, which was not found. Install it and try again.")) from None
    source = ["-f", "rawvideo", "-pix_fmt", "rgb32", "-s", f"{reel.width}x{reel.height}", "-r", str(fps), "-i", "-"]
    with tempfile.TemporaryFile() as complaints:
        encoder = subprocess.Popen(
            [program, "-y", "-loglevel", "error", *source, *output],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=complaints,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        assert encoder.stdin
        try:
            with suppress(OSError):  # ffmpeg has ended, and says why below
                for number, day in enumerate(days):
                    progress(number / len(days), tr("Filming day {day:.0f}", day=day))
                    image = reel.frame(day)
                    encoder.stdin.write(image.constBits())
                encoder.stdin.close()
            if encoder.wait():
                complaints.seek(0)
                why = complaints.read().decode(errors="replace").strip()[-300:]
                raise InputError(tr("The film could not be written: {why}", why=why))
        finally:
            encoder.kill()
            encoder.wait()
            with suppress(OSError):
                encoder.stdin.close()
