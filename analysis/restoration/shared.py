"""What batches share, with the means to end them early."""

from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from analysis.progress import Progress

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Shared(Generic[T]):
    """A thread heeds Cancel and Stop in the middle of a long batch. A copy in another process finishes its batch."""

    value: T
    progress: Progress = field(default_factory=Progress)

    def __reduce__(self) -> tuple[Any, ...]:
        return Shared, (self.value,)


def share(value: T, progress: Progress) -> Shared[T]:
    return Shared(value, Progress(cancel=progress.cancel, stop=progress.stop))
