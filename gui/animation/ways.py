"""The route of each crew from its depot to its site."""

import numpy as np
from PySide6.QtGui import QPainter

from analysis.arrays import Flags, Floats
from analysis.restoration import layout
from analysis.restoration.case import Case
from analysis.restoration.routes import Routes
from gui.animation.marks import MOST_CREWS
from gui.animation.scene import Scene
from gui.canvas.layer import Frame
from gui.canvas.painting import draw_lines, pen
from gui.canvas.shapes import Shapes


class Ways:
    def __init__(self, shapes: Shapes, case: Case, site_points: Floats) -> None:
        self._shapes, self._case, self._site_points = shapes, case, site_points
        self._routes = Routes(case.network)
        self._ways: dict[tuple[int, int, bytes], Floats] = {}

    def paint(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        posts, closed = scene.history.post[scene.row], scene.link_level == layout.CLOSED
        state = np.packbits(closed).tobytes()
        if len(self._ways) > 20 * MOST_CREWS:
            self._ways.clear()
        lines = []
        for crew in np.flatnonzero(posts >= 0)[:MOST_CREWS]:
            key = int(self._case.quake.depot[crew]), int(posts[crew]), state
            if key not in self._ways:
                self._ways[key] = self._way(*key[:2], closed)
            points = frame.view.to_screen(self._ways[key])
            lines.append(np.hstack([points[:-1], points[1:]]))
        if lines:
            every = np.unique(np.vstack(lines), axis=0)
            # Beside the road, so that its own colour and width still show.
            step = every[:, 2:] - every[:, :2]
            aside = step[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*step.T), 1e-9)[:, None]
            every += np.tile(aside, 2) * 1.2 * frame.road_width
            draw_lines(painter, every, pen(frame.theme.accent, 1.6))

    def _way(self, depot: int, post: int, closed: Flags) -> Floats:
        shapes, (site, side) = self._shapes, divmod(post, 2)
        link = int(self._case.link[site])
        node = (shapes.topology.start, shapes.topology.end)[side][link]
        legs = self._routes.between(depot, int(node), closed) or []
        course = shapes.course(link)[:: -1 if side else 1]
        run = np.append(0, np.hypot(*np.diff(course, axis=0).T).cumsum())
        last = course[run <= run[-1] * abs(side - self._case.along[site])]
        return np.vstack(
            [*(shapes.course(leg)[:: 1 if on else -1] for leg, on in legs), last, self._site_points[[site]]]
        )
