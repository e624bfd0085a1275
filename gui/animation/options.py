"""What the user chooses about a film. The command line reads this without loading Qt."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from analysis import InputError
from analysis.parameters import About
from analysis.text import mark, tr

SUFFIXES = (".mp4", ".gif")


@dataclass(frozen=True)
class FilmOptions:
    seconds: Annotated[float, Field(ge=1, le=600), About(mark("Length"), mark("Of the film."), mark("s"))] = 20.0
    width: Annotated[
        int | None,
        Field(ge=320, le=3840),
        About(mark("Width"), mark("The height is 9/16 of it."), mark("pixels"), mark("1280, or 960 for a GIF")),
    ] = None
    fps: Annotated[
        int | None,
        Field(ge=1, le=60),
        About(mark("Frames a second"), mark("More give a smoother, larger film."), blank=mark("25, or 10 for a GIF")),
    ] = None


def check_target(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(tr("{file} must end in .mp4 or .gif.", file=path))
