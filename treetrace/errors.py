"""The one error that users are meant to see."""


class InputError(ValueError):
    """Something is wrong with what the user gave us. The message is plain text."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"Line {line}: {cause}")
        self.cause, self.line = cause, line

    def __reduce__(self) -> tuple[type, tuple[str, int | None]]:
        return type(self), (self.cause, self.line)
