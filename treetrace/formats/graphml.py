"""GraphML, with the labels and positions that yEd, Gephi and networkx put in it."""

from treetrace.formats.builder import Builder
from treetrace.formats.reading import Reading
from treetrace.formats.weights import as_number, read_weight
from treetrace.formats.xml_events import Element, parse


def read(text: str) -> Reading:
    builder, declared = Builder("graphml"), set[str]()
    names: dict[str, str] = {}  # of the <key>s, by id
    defaults: dict[str, str] = {}  # for edges
    left_out: set[str] = set()

    def values(element: Element) -> dict[str, str]:
        keys = ((data.attributes.get("key", ""), data) for data in element.find("data"))
        return {names.get(id, id): data.content() for id, data in keys if data.content()}

    def key(element: Element) -> None:
        id = element.need("id")
        names[id] = element.attributes.get("attr.name", id).lower()
        if element.attributes.get("for") != "node":
            defaults.update((names[id], default.content()) for default in element.find("default"))

    def graph(element: Element) -> None:
        if builder.directed is None:
            builder.directed = element.attributes.get("edgedefault") != "undirected"

    def node(element: Element) -> None:
        id, data = element.need("id"), values(element)
        builder.vertex(id)
        declared.add(id)
        drawn = next(filter(None, map(Element.content, element.find("NodeLabel"))), "")
        builder.labels[id] = drawn or data.get("label") or data.get("name", "")
        builder.place(id, data.get("x"), data.get("y"))
        for box in element.find("Geometry")[:1]:
            x, y, width, height = (
                float(as_number(box.attributes.get(name, "")) or 0)
                for name in ("x", "y", "width", "height")
            )
            builder.place(id, x + width / 2, y + height / 2)
        if data.get("root") == "true":
            builder.root = id

    def edge(element: Element) -> None:
        data = defaults | values(element)
        given = next(filter(None, map(data.get, ("weight", "cost", "length", "distance"))), None)
        if given is None:  # yEd has no weights, so people type them as labels
            weight = as_number("".join(label.content() for label in element.find("EdgeLabel")))
        else:
            weight = read_weight(given, element.line)
        arrow = {"true": True, "false": False}.get(element.attributes.get("directed", ""))
        builder.edge(element.need("source"), element.need("target"), weight, arrow)

    opened = {"graph": graph, "hyperedge": lambda _: left_out.add("Hyperedges were left out.")}
    parse(text, opened, {"key": key, "node": node, "edge": edge})
    builder.notes += left_out
    builder.check_declared(declared)
    return builder.reading()
