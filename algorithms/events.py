"""How an algorithm reports its work. Each module defines its own events."""

from collections.abc import Callable

Observer = Callable[[object], None] | None
