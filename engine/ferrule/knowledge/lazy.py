"""A mapping that the cache restores one entry at a time, so that an audit pays only for what it uses."""

import gc
import io
import pickle
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar

_Value = TypeVar("_Value")


class LazyMapping(Mapping[str, _Value]):
    """`shared` holds the objects that the entries point to, and that must keep their identity."""

    def __init__(self, entries: Mapping[str, _Value | bytes], shared: Sequence[object]) -> None:
        self._entries = dict(entries)
        self._shared = shared

    def __getitem__(self, name: str) -> _Value:
        entry = self._entries[name]
        if not isinstance(entry, bytes):
            return entry
        value: _Value = unpickled(entry, self._shared)
        self._entries[name] = value
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __reduce__(self) -> tuple[type, tuple[dict[str, bytes], Sequence[object]]]:
        numbers = {id(one): number for number, one in enumerate(self._shared)}

        class Pickler(pickle.Pickler):
            def persistent_id(self, one: object) -> int | None:
                return numbers.get(id(one))

        packed = {}
        for name, value in self.items():
            Pickler(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
            packed[name] = file.getvalue()
        return type(self), (packed, self._shared)


def unpickled(payload: bytes, shared: Sequence[object] = ()) -> Any:
    """With the collector paused: it would scan the new objects again and again, and find no garbage."""

    class Unpickler(pickle.Unpickler):
        def persistent_load(self, number: int) -> object:
            return shared[number]

    collecting = gc.isenabled()
    gc.disable()
    try:
        return Unpickler(io.BytesIO(payload)).load()
    finally:
        if collecting:
            gc.enable()
