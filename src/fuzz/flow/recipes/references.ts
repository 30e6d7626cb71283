/** The operators that hold items for `#name`, and the steps that read or change what they hold. */
import { map, type Call, type Recipe } from "./recipe.js";

const sum = "|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)";

/** What gives each holder as many items as it may take. */
const feeders: Readonly<Record<string, Call | undefined>> = {
  handoff: undefined,
  singleton: { page: "fold", args: { init: "|| (0u32, 1u32)", f: sum } },
  optional: { page: "reduce", args: { f: sum } },
};

const holders = Object.entries(feeders).flatMap(([page, feeder]): Recipe[] => {
  const holder = { page, before: [feeder], commutes: feeder !== undefined };
  return [holder, { ...holder, variant: "undrained", outputs: [] }];
});

const reading = (type: string, value: string) =>
  `|(k, v): Item| { let held: &${type} = #state; (k, (v + ${value}) % 100) }`;

/** What a `handoff` lends is no `std::vec::Vec`, so its type is left unwritten. */
const changing = (type: string, change: string) =>
  `|x: Item| { let held${type === "[Item]" ? "" : `: &mut ${type}`} = #state; ${change}; x }`;

function users(refers: string, type: string, value: string, change: string): Recipe[] {
  return [
    { ...map(reading(type, value)), variant: `read ${refers}`, refers },
    { ...map(changing(type, change)), variant: `change ${refers}`, refers, mutates: true },
  ];
}

export const referenceRecipes: readonly Recipe[] = [
  ...holders,
  ...users("handoff", "[Item]", "held.len() as u32", "held.push(x)"),
  ...users("singleton", "Item", "held.1", "held.1 = (held.1 * 3 + x.1) % 100"),
  ...users("optional", "Option<Item>", "held.map_or(7, |x| x.1)", "*held = (x.1 > 0).then_some(x)"),
  { page: "iter_ref", args: { items: "#state" }, refers: "handoff", after: map("|x: &Item| *x") },
];
