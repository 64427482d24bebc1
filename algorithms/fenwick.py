"""A Fenwick tree that counts marked places."""


class Fenwick:
    """Cell i counts the places in (i − lowbit(i), i], from 1. Each call costs O(log N).

    >>> marks = Fenwick(4); marks.add(1); marks.add(3); marks.count(1, 3)
    1
    """

    def __init__(self, size: int) -> None:
        self.cells = [0] * (size + 1)

    def add(self, place: int) -> None:
        """Mark a place, counted from 0."""
        cells, size, i = self.cells, len(self.cells), place + 1
        while i < size:
            cells[i] += 1
            i += i & -i

    def count(self, start: int, stop: int) -> int:
        """Marks in [start, stop): two prefix sums, less the cells that they would share."""
        cells, total = self.cells, 0
        while stop > start:
            total += cells[stop]
            stop &= stop - 1
        while start > stop:
            total -= cells[start]
            start &= start - 1
        return total
