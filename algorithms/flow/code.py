"""One small form for any program. It says what is read, what is assigned and where control goes.

What an instruction computes is only text: no analysis here needs more, and nothing is ever run.
"""

from collections.abc import Iterator
from typing import NamedTuple


class Name(NamedTuple):
    """A variable. In SSA form it has a version."""

    variable: str
    version: int | None = None

    def __str__(self) -> str:
        return self.variable if self.version is None else f"{self.variable}.{self.version}"


class Jump(NamedTuple):
    label: str
    when: str = ""  # such as "yes", or a switch's case


class Instruction(NamedTuple):
    """
    >>> str(Instruction(1, Name("s"), (Name("s"), " + 1")))
    's = s + 1'
    """

    line: int  # of the source
    target: Name | None = None
    text: tuple[str | Name, ...] = ()  # a Name wherever a variable is read
    labels: tuple[str, ...] = ()
    jumps: tuple[Jump, ...] = ()
    falls: bool = True  # control can go on to the next instruction
    otherwise: str = ""  # when it does so, if it can also jump
    gotos: str = ""  # the jumps in words, where `text` does not have them

    def reads(self) -> Iterator[str]:
        return (piece.variable for piece in self.text if isinstance(piece, Name))

    def ends_block(self) -> bool:
        return bool(self.jumps) or not self.falls

    def __str__(self) -> str:
        text = "".join(map(str, self.text))
        return f"{self.target} = {text}" if self.target else text
