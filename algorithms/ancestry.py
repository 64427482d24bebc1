"""Whether a is at or above v in a tree, in O(1): a subtree is a range of places in preorder."""


class Ancestry:
    """
    >>> is_above = Ancestry(order=[0, 1, 2], parent=[-1, 0, 0])
    >>> is_above(0, 2), is_above(1, 2)
    (True, False)
    """

    def __init__(self, order: list[int], parent: list[int]) -> None:
        """`order` has parents before their children."""
        self.size, self.place = [1] * len(parent), [0] * len(parent)
        for v in reversed(order[1:]):
            self.size[parent[v]] += self.size[v]
        free = [1] * len(parent)  # the next place under each vertex
        for v in order[1:]:
            self.place[v] = free[parent[v]]
            free[parent[v]] += self.size[v]
            free[v] = self.place[v] + 1

    def __call__(self, a: int, v: int) -> bool:
        return 0 <= self.place[v] - self.place[a] < self.size[a]
