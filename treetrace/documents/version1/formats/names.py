"""Names had their white space tidied, and nothing else."""

from treetrace.formats import builder


def _one_line(text: str) -> str:
    return " ".join(text.split())


class Builder(builder.Builder):
    name_of = staticmethod(_one_line)
