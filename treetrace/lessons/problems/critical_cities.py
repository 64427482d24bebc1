"""Critical cities: a path in the dominator tree, and each city on it shown cutting the route."""

from algorithms.problems.critical_cities import critical_cities
from algorithms.search import path_to, search
from treetrace import words
from treetrace.lessons.dominators.evidence import idom_question, strictly_below
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.given import NOTHING_GIVEN
from treetrace.lessons.script import Detail, Key, Phase, Script
from treetrace.problems.cases import Case

CODE = {
    "tree": "build the dominator tree from 1",
    "start": "v = n",
    "climb": "while v: keep v; v = idom[v]",
    "sort": "print them, ascending",
}


def lesson(case: Case, _: tuple[int, ...]) -> Script:
    graph, target = case.graph, len(case.graph) - 1
    cities, tree = critical_cities(graph, 0, target)
    scene = Scene(graph, tree.dfs, [], NOTHING_GIVEN, ["idom", "critical"], "Critical cities")
    script, names, teller = scene.script, scene.names, TreeTeller(scene, tree.idom)
    teller.show_whole()
    n = names[target]
    views = [scene.graph_view(Key("node", "done", "critical")), tree_view(scene)]
    phase = Phase(
        "The tree path",
        "A critical city",
        f"is on every route from 1 to {n}. That is just what it means to be a dominator of {n}.",
        CODE,
        views,
        ["values"],
    )
    script.begin(
        phase,
        f"So the answer is the path above {n} in the dominator tree.{scene.out_of_reach()}",
        witness=[f"v{target}", f"d{target}"],
    )

    trail = script.group()
    for below, city in zip([None, *cities[:0:-1]], cities[::-1], strict=True):
        if below is None:
            line, say, source = "start", f"Every route ends at {n}.", []
        else:
            line, say = (
                "climb",
                f"idom({names[below]}) = {names[city]}, so every route to {names[below]} passes "
                f"{names[city]}.",
            )
            prompt = f"Which critical city comes just before {names[below]}?"
            script.ask(
                idom_question(scene, below, city)._replace(
                    prompt=prompt, wrong=[(f"v{below}", "That is the city we are at.")]
                )
            )
            source, trail = [scene.cell("idom", below)], script.group(f"i{below}", trail)
        for id, value in (
            (f"v{city}", "done"),
            (f"d{city}", "done"),
            (scene.cell("critical", city), "yes"),
        ):
            script.set(id, value)
        script.step(
            Detail.BRIEF,
            line,
            say,
            f"{names[city]} is critical.",
            current=[*scene.here(city), f"d{city}"],
            witness=[trail],
            changed=[scene.cell("critical", city)],
            source=source,
        )

    legend = [
        Key("node", "removed", "closed"),
        Key("node", "cut", "cut off"),
        Key("edge", "witness", "a route"),
    ]
    code = {
        "close": "close one city",
        "cut": f"critical: {n} is cut off",
        "avoid": "else: a route avoids it",
    }
    phase = Phase(
        "Check each",
        "Closing a city",
        f"cuts {n} off from 1 exactly when the city is critical.",
        code,
        [scene.graph_view(*legend), tree_view(scene)],
        ["values"],
    )
    script.begin(phase, "The solution needs no such check; it is here to be seen.")
    near, cut_off = graph.out_edges, strictly_below(scene, tree.idom)
    for city in (v for v in tree.dfs.preorder if v not in (0, target)):
        name, closed, cell = names[city], [f"v{city}"], scene.cell("critical", city)
        if city in cities:
            detail, line, marks = Detail.BRIEF, "cut", {"cut": [cut_off[city]]}
            say, so = f"With {name} closed, no route leads from 1 to {n}.", f"{name} is critical."
        else:
            route = path_to(graph, search(near, 0, avoid=city), target)
            detail, line, marks = (
                Detail.NORMAL,
                "avoid",
                {"witness": [script.group(*(f"e{e}" for e in route.edges))]},
            )
            say, so = (
                f"With {name} closed, the route {scene.route(route.vertices)} remains.",
                f"{name} is not critical.",
            )
            script.set(cell, "no")
        script.why([cell], say, so, removed=closed, **marks)
        script.step(
            detail,
            line,
            say,
            so,
            removed=closed,
            **marks,
            current=[scene.table.record(city)],
            changed=[cell],
        )
    script.step(
        Detail.BRIEF,
        "",
        f"The path from 1 to {n} in the dominator tree has "
        f"{words.count(len(cities), 'city', 'cities')}.",
        f"The judge wants that count, {len(cities)}, and the cities: "
        f"{scene.listing(sorted(cities))}.",
        witness=[trail],
    )
    teller.draw()
    return scene.finish()
