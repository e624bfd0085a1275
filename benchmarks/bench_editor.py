"""The editor on Chicago Regional, against one scene item per link, and on ten copies of it side by side."""

import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

from benchmarks.desk import close_window, open_window, settle
from benchmarks.harness import Finding, seconds, tntp
from gui.canvas.view import Canvas
from projects import Items, Project, edits, load, reshaping

FRAMES, TURNS = 20, 10
ZOOMS = (1, 2, 4, 8, 16, 32)


def our_frames(canvas: Canvas, zoom: float) -> Callable[[], None]:
    canvas.fit()
    centre = np.median(canvas.shapes.xy, axis=0)  # the thick of the network
    start = replace(
        canvas.view, scale=canvas.view.scale * zoom, **({"x": centre[0], "y": centre[1]} if zoom > 1 else {})
    )

    def frames() -> None:
        for step in range(FRAMES):
            canvas.set_view(start.panned(QPointF(step, 0)).zoomed(1 + step / 500, QPointF(500, 200)))
            canvas.repaint()

    return frames


def whole_frame_seconds(canvas: Canvas) -> tuple[float, float]:
    """Ours and the peer's, taken in turns so that both meet the same machine."""
    scene = QGraphicsScene()
    for x0, y0, x1, y1 in canvas.shapes.segments.tolist():
        scene.addLine(x0, -y0, x1, -y1, QPen(Qt.GlobalColor.gray, 0))
    view = QGraphicsView(scene)
    view.setRenderHint(QPainter.RenderHint.Antialiasing)
    view.resize(canvas.size())
    view.show()
    settle()
    view.fitInView(scene.itemsBoundingRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def peer_frames() -> None:
        for step in range(FRAMES):
            view.scale(*[1.002 if step % 2 else 1 / 1.002] * 2)
            view.viewport().repaint()

    both = our_frames(canvas, 1), peer_frames
    ours, peer = np.min([[seconds(frames, 1) for frames in both] for _ in range(TURNS)], axis=0) / FRAMES
    view.close()
    return ours, peer


def steps(project: Project, with_peer: bool) -> dict[str, float]:
    window = open_window(project)
    canvas, document, node = window.canvas, window.document, project.nodes.rows[5000].id

    def pick() -> None:
        at = canvas.node_pixel(node)
        document.select()
        document.select(canvas.nodes_at(at)[:1], canvas.links_at(at)[:1])
        settle()

    def move() -> None:
        document.edit("", edits.move(document.project, {node}, (10, 0)))
        settle()

    def undo() -> None:
        document.undo_stack.undo()
        settle()

    def reopen() -> None:
        window.session.open(str(document.path))
        settle()

    times = {"pick": seconds(pick), "move a node": seconds(move), "undo": seconds(undo)}
    with tempfile.TemporaryDirectory() as folder:
        document.path = Path(folder) / "a.qroad"
        times |= {"save": seconds(window.session.save), "open": seconds(reopen)}
    by_zoom = [seconds(our_frames(canvas, zoom)) / FRAMES for zoom in ZOOMS]
    times |= {"whole frame": by_zoom[0], "slowest frame": max(by_zoom)}
    if with_peer:
        times["whole frame"], times["peer"] = whole_frame_seconds(canvas)
    close_window(window)
    return times


def measure() -> Iterator[Finding]:
    project = load(tntp("chicago-regional"))
    width, height = np.ptp(project.network().xy, axis=0) / project.km_per_unit
    x, y = project.nodes.rows[0].x, project.nodes.rows[0].y
    larger = replace(project, nodes=Items(), links=Items())
    for copy in range(10):
        larger = reshaping.paste(larger, project, (x + width * (copy % 5), y + height * (copy // 5)))[0]
    ours, tenfold = steps(project, True), steps(larger, False)
    yield Finding("Pan and zoom, at the slowest of six zooms", 1 / ours["slowest frame"], "frames/s", 30)
    detail = f"{ours['whole frame'] * 1000:.1f} ms; {ours['peer'] * 1000:.0f} ms"
    yield Finding(
        "The whole network, against a scene item per link", ours["peer"] / ours["whole frame"], "times", 8, None, detail
    )
    for step, most in (("pick", 50), ("move a node", 50), ("undo", 50), ("open", 2000), ("save", 2000)):
        yield Finding(f"{step.capitalize()}, with repainting", ours[step] * 1000, "ms", None, most)
    growth = {step: taken / ours[step] for step, taken in tenfold.items()}
    detail = ", ".join(f"{step} {factor:.1f}" for step, factor in growth.items())
    yield Finding("The editor's worst growth at ten times the size", max(growth.values()), "times", None, 10, detail)
