"""The one error that users are meant to see."""


class InputError(ValueError):
    """Something is wrong with what the user gave us. The message is plain text."""

    def __init__(self, cause: str, line: int | None = None, format: str | None = None) -> None:
        """`format` is one in which the same text could be read."""
        super().__init__(cause if line is None else f"Line {line}: {cause}")
        self.cause, self.line, self.format = cause, line, format

    def __reduce__(self) -> tuple[type, tuple[str, int | None, str | None]]:
        return type(self), (self.cause, self.line, self.format)
