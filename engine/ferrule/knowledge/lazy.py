"""Values that are built or restored on first use, so that an audit pays only for what it reads."""

import gc
import io
import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


class OnDemand(Mapping[str, _Value]):
    """Its names are known at once; `build` makes each value the first time that it is read."""

    def __init__(self, names: Iterable[str], build: Callable[[str], _Value]) -> None:
        self._names = dict.fromkeys(names)
        self._build = build
        self._built: dict[str, _Value] = {}

    def __getitem__(self, name: str) -> _Value:
        if name not in self._built:
            if name not in self._names:
                raise KeyError(name)
            # Two threads that build it at once must end with the same object.
            self._built.setdefault(name, self._build(name))
        return self._built[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class Packed(Generic[_Value]):
    """A value that comes out of the cache as bytes, until it is read."""

    _payload: bytes

    def __init__(self, value: _Value) -> None:
        vars(self)["value"] = value

    @cached_property
    def value(self) -> _Value:
        value: _Value = unpickled(self._payload)
        return value

    def __getstate__(self) -> dict[str, bytes]:
        return {"_payload": pickled(self.value)}


def pickled(value: object, shared: Sequence[object] = ()) -> bytes:
    """`shared` holds objects that are kept elsewhere, and whose identity matters."""
    if not shared:
        return pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    numbers = {id(one): number for number, one in enumerate(shared)}

    class Pickler(pickle.Pickler):
        def persistent_id(self, one: object) -> int | None:
            return numbers.get(id(one))

    Pickler(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
    return file.getvalue()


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
