"""GEXF, Gephi's format, in any of its versions."""

from treetrace.formats.builder import Builder
from treetrace.formats.reading import Reading
from treetrace.formats.weights import read_weight
from treetrace.formats.xml_events import Element, parse


def read(text: str) -> Reading:
    builder, declared = Builder("gexf", directed=False), set[str]()
    weight_ids = {"weight"}
    edges: list[tuple[str, str, str | None, bool | None, int]] = []

    def graph(element: Element) -> None:
        builder.directed = element.attributes.get("defaultedgetype") == "directed"

    def attribute(element: Element) -> None:
        if element.attributes.get("title", "").lower() == "weight":
            weight_ids.add(element.need("id"))

    def node(element: Element) -> None:
        id = element.need("id")
        builder.vertex(id)
        declared.add(id)
        builder.labels[id] = element.attributes.get("label", "")
        for at in element.find("position"):
            builder.place(id, at.attributes.get("x"), at.attributes.get("y"), y_up=True)

    def edge(element: Element) -> None:
        given = element.attributes.get("weight")
        for value in element.find("attvalue"):
            if given is None and value.attributes.get("for") in weight_ids:
                given = value.need("value")
        kind = element.attributes.get("type")
        arrow = None if kind is None else kind == "directed"
        edges.append((element.need("source"), element.need("target"), given, arrow, element.line))

    parse(text, {"graph": graph, "attribute": attribute}, {"node": node, "edge": edge})
    bare = sum(given is None for _, _, given, _, _ in edges)
    default = 1 if bare < len(edges) else None  # Gephi leaves out a weight of 1
    if bare and default:
        builder.notes.append(f"Edges with no weight ({bare:,}) weigh 1, which is GEXF’s default.")
    for u, v, given, arrow, line in edges:
        builder.edge(u, v, default if given is None else read_weight(given, line), arrow)
    builder.check_declared(declared)
    return builder.reading()
