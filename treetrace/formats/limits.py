"""The largest input that is read. docs/formats.md states these."""

from treetrace.errors import InputError

MAX_BYTES = 25 * 2**20
MAX_VERTICES = 500_000
MAX_EDGES = 1_000_000


def check_bytes(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_BYTES // 2**20} MB.")


def check_counts(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise InputError(f"The graph has more than the limit of {MAX_VERTICES:,} vertices.", line)
    if edges > MAX_EDGES:
        raise InputError(f"The graph has more than the limit of {MAX_EDGES:,} edges.", line)
