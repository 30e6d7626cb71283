"""A small flow engine behind burn-ref's adapter. docs/your-engine.md walks through it.

    burn-ref conform --dialect dfir-0.16 --adapter 'python3 engine.py'
"""

import json
import operator
import sys
import traceback


def frozen(item):
    """Arrays become tuples, which can be hashed, and compare as items do."""
    return tuple(map(frozen, item)) if isinstance(item, list) else item


def quotient(a, b):
    """Rounds towards zero, where Python's `//` rounds down."""
    return a // b if (a < 0) == (b < 0) else -(-a // b)


FORMS = {
    **{name: getattr(operator, name) for name in "add sub mul eq ne lt le gt ge".split()},
    "div": quotient,
    "rem": lambda a, b: a - b * quotient(a, b),
    "min": min,
    "max": max,
    "not": operator.not_,
    "list": lambda *items: items,
    "get": operator.getitem,
    "len": len,
    "concat": operator.add,
    "range": lambda a, b: tuple(range(a, b)),
    "repeat": lambda item, n: (item,) * n,
    "text": lambda *parts: "".join(map(str, parts)),
}


def evaluate(expression, args):
    form, *operands = expression
    if form == "const":
        return frozen(operands[0])
    if form == "arg":
        return args[operands[0]]
    if form == "if":
        condition, then, otherwise = operands
        return evaluate(then if evaluate(condition, args) else otherwise, args)
    return FORMS[form](*(evaluate(operand, args) for operand in operands))


class Node:
    """One operator of the graph, with what it remembers."""

    def __init__(self, description):
        self.op = description["op"]
        self.edges = description["inputs"]
        self.args = description.get("args", {})
        self.persistence = description.get("persistence", [])
        self.memory = {}
        self.deferred = []

    def call(self, name, *args):
        return evaluate(self.args[name], args)

    def state(self, empty, side=0):
        """The state of a `'static` side lasts. That of a `'tick` side is empty in each tick."""
        return self.memory.setdefault(side, empty) if self.persistence[side] == "static" else empty

    def held(self, items, side=0):
        """This tick's items, after any that the side has kept."""
        kept = self.state([], side)
        kept.extend(items)
        return list(kept)


def unique(node, items):
    seen = node.state(set())
    fresh = [item for item in dict.fromkeys(items) if item not in seen]
    seen.update(fresh)
    return fresh


def numbered(node, items):
    rows = list(enumerate(node.held(items)))
    return rows[len(rows) - len(items) :]


def totals(node, rows):
    """Folds the values of each key. With no `init`, a key's first value is its accumulator."""
    total = node.state({})
    for key, value in rows:
        if key not in total and "init" in node.args:
            total[key] = node.call("init")
        total[key] = node.call("f", total[key], value) if key in total else value
    return list(total.items())


def reduce(node, items):
    return [total for _, total in totals(node, [((), item) for item in items])]


def pairs(node, left, right):
    """Each side of a join is a set."""
    left, right = set(node.held(left, 0)), set(node.held(right, 1))
    return [(a, b) for a in left for b in right]


def without(node, pos, neg, key):
    absent = set(node.held(neg, 1))
    return [item for item in node.held(pos, 0) if key(item) not in absent]


# Each takes its node and the items of each port, and gives the items that it emits in this tick.
UNARY = {
    **dict.fromkeys(["identity", "tee", "union", "inspect", "for_each"], lambda node, xs: xs),
    "map": lambda node, xs: [node.call("f", x) for x in xs],
    "filter": lambda node, xs: [x for x in xs if node.call("f", x)],
    "flat_map": lambda node, xs: [y for x in xs for y in node.call("f", x)],
    "filter_map": lambda node, xs: [y for x in xs for y in node.call("f", x)],
    "sort": lambda node, xs: sorted(xs),
    "persist": lambda node, xs: node.held(xs),
    "unique": unique,
    "enumerate": numbered,
    "fold": lambda node, xs: reduce(node, xs) or [node.call("init")],
    "reduce": reduce,
    "fold_keyed": totals,
    "reduce_keyed": totals,
}
JOINS = {
    "cross_join": pairs,
    "join": lambda node, xs, ys: [(k, (a, b)) for (k, a), (j, b) in pairs(node, xs, ys) if k == j],
}
NEGATIONS = {"difference": lambda item: item, "anti_join": lambda row: row[0]}
SOURCES = ["source_iter", "source_stream"]
DELAYS = ["defer_tick", "defer_tick_lazy"]
SINKS = ["for_each", "inspect"]


def run_tick(nodes, tick, sent):
    """Each node comes after those that it reads, so one pass over them is a whole tick."""
    emitted = []

    def port(node, name):
        return [x for edge in node.edges if edge["port"] == name for x in emitted[edge["node"]]]

    for number, node in enumerate(nodes):
        if node.op == "source_iter":
            items = node.call("items") if tick == 0 else []
        elif node.op == "source_stream":
            items = frozen(sent.get(str(number), []))
        elif node.op in DELAYS:
            items = node.deferred
        elif node.op in JOINS:
            items = JOINS[node.op](node, port(node, "0"), port(node, "1"))
        elif node.op in NEGATIONS:
            items = without(node, port(node, "pos"), port(node, "neg"), NEGATIONS[node.op])
        else:
            items = UNARY[node.op](node, port(node, "in"))
        emitted.append(items)
    for node in nodes:
        if node.op in DELAYS:
            node.deferred = port(node, "in")
    return {number: emitted[number] for number, node in enumerate(nodes) if node.op in SINKS}


def run(case):
    nodes = [Node(description) for description in case["nodes"]]
    return {"ticks": [run_tick(nodes, tick, sent) for tick, sent in enumerate(case["ticks"])]}


def say(message):
    print(json.dumps(message), flush=True)


def serve():
    operators = [*SOURCES, *DELAYS, *UNARY, *JOINS, *NEGATIONS]
    forms = [f"expr:{form}" for form in ["const", "arg", "if", *FORMS]]
    features = [*operators, *forms, "static"]
    say({"adapter": 1, "name": "engine.py", "dialects": ["dfir-0.16"], "features": features})
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            say({"id": request["id"], "result": run(request["case"])})
        except Exception as error:
            traceback.print_exc()
            say({"id": request["id"], "error": repr(error)})


if __name__ == "__main__":
    if len(sys.argv) > 1:  # One case from a file, as `--impl 'python3 engine.py {}'` gives it.
        with open(sys.argv[1], encoding="utf-8") as file:
            say(run(json.load(file)))
    else:
        serve()
