"""How long work reports on itself and learns that it should end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from threading import Event
from typing import TYPE_CHECKING

from analysis.errors import Cancelled

if TYPE_CHECKING:
    from analysis.result import Result


@dataclass(frozen=True)
class Progress:
    """Call it with the share done, between short kernel calls. It raises `Cancelled` once `cancel` is set.

    `stop` is the gentler request: a study that can ends early and returns what it has so far.
    """

    on_report: Callable[[float, str], None] | None = None
    on_preview: Callable[[Callable[[], Result]], None] | None = None
    cancel: Event = field(default_factory=Event)
    stop: Event = field(default_factory=Event)
    span: tuple[float, float] = (0.0, 1.0)

    def __call__(self, done: float, doing: str = "") -> None:
        self.check()
        if self.on_report:
            self.on_report(self._overall(done), doing)

    def check(self) -> None:
        if self.cancel.is_set():
            raise Cancelled

    @property
    def stopping(self) -> bool:
        return self.stop.is_set()

    def preview(self, result_so_far: Callable[[], Result]) -> None:
        """Offer a live result. It is built at once, on this thread, or not at all, so offering is cheap."""
        if self.on_preview:
            self.on_preview(result_so_far)

    def part(self, start: float, end: float) -> Progress:
        """The progress of one stage, which covers `start` to `end` of this one."""
        return replace(self, span=(self._overall(start), self._overall(end)))

    def _overall(self, done: float) -> float:
        return self.span[0] + min(max(done, 0.0), 1.0) * (self.span[1] - self.span[0])
