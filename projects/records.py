"""What the parts of a project are made of: immutable records, and ordered collections of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, ClassVar, Generic, Protocol, TypeVar, get_args

from pydantic import ConfigDict, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

Point = tuple[float, float]

# Gives the id that an old id has become, or None if that node or link is gone.
NewId = Callable[[str], str | None]


class Record:
    """The base of the project's frozen dataclasses. They are checked when read from a file, not when made."""

    __slots__ = ()
    __pydantic_config__: ClassVar[ConfigDict] = ConfigDict(
        extra="forbid", allow_inf_nan=False, ser_json_bytes="base64", val_json_bytes="base64"
    )


class HasId(Protocol):
    @property
    def id(self) -> str: ...


T = TypeVar("T", bound=HasId)


class Items(Generic[T]):
    """An immutable sequence of records, looked up by id. Edited copies share the records that did not change."""

    __slots__ = ("_positions", "rows")

    def __init__(self, rows: Iterable[T] = ()) -> None:
        self.rows = tuple(rows)
        self._positions: dict[str, int] | None = None

    @property
    def positions(self) -> Mapping[str, int]:
        positions = self._positions
        if positions is None:
            positions = self._positions = {row.id: position for position, row in enumerate(self.rows)}
        return positions

    def hand_over_index(self, successor: Items[T]) -> None:
        """Free the look-up table of a copy that is now only kept for undo, unless its successor shares it."""
        if self._positions is not successor._positions:
            self._positions = None

    def updated(self, changed: Iterable[T]) -> Items[T]:
        """A copy in which these records replace those with the same ids."""
        rows, positions = list(self.rows), self.positions
        for row in changed:
            rows[positions[row.id]] = row
        copy = Items(rows)
        copy._positions = self._positions
        return copy

    def plus(self, added: Iterable[T]) -> Items[T]:
        return Items((*self.rows, *added))

    def __getitem__(self, id: str) -> T:
        return self.rows[self.positions[id]]

    def __contains__(self, id: object) -> bool:
        return id in self.positions

    def __iter__(self) -> Iterator[T]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Items) and (self is other or self.rows == other.rows)

    def __hash__(self) -> int:
        return len(self.rows)

    def __repr__(self) -> str:
        return f"Items({list(self.rows)!r})"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        rows = core_schema.list_schema(handler.generate_schema(get_args(source)[0]))
        as_list = core_schema.plain_serializer_function_ser_schema(list, return_schema=rows)
        return core_schema.no_info_after_validator_function(cls, rows, serialization=as_list)
