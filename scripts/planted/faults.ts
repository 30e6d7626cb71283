/** Slips that the author of an engine might make, as edits to examples/adapters/engine.py. */
export interface Fault {
  readonly name: string;
  /** The shrunk program must have one of these operators. */
  readonly operators: readonly string[];
  readonly right: string;
  readonly wrong: string;
}

export const faults: readonly Fault[] = [
  {
    name: "a join keeps repeats",
    operators: ["join", "cross_join"],
    right: "set(node.held(left, 0)), set(node.held(right, 1))",
    wrong: "node.held(left, 0), node.held(right, 1)",
  },
  {
    name: "a `'static` `neg` is forgotten",
    operators: ["difference", "anti_join"],
    right: "absent = set(node.held(neg, 1))",
    wrong: "absent = set(neg)",
  },
  {
    name: "`fold` is silent in an empty tick",
    operators: ["fold"],
    right: 'reduce(node, xs) or [node.call("init")]',
    wrong: "reduce(node, xs)",
  },
  {
    name: "`defer_tick` never lets go of an item",
    operators: ["defer_tick", "defer_tick_lazy"],
    right: 'node.deferred = port(node, "in")',
    wrong: 'node.deferred = port(node, "in") or node.deferred',
  },
  {
    name: "`enumerate` counts from 1",
    operators: ["enumerate"],
    right: "enumerate(node.held(items))",
    wrong: "enumerate(node.held(items), 1)",
  },
];
