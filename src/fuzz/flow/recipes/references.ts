/** The operators that hold items for `#name`, and the steps that read or change what they hold. */
import { map, type Call, type Recipe } from "./recipe.js";

const sum = "|a: &mut Item, x: Item| *a = (a.0$clone.max(x.0), $V{($v(a.1) + $v(x.1)) % 100})";

/** What gives each holder as many items as it may take. */
const feeders: Readonly<Record<string, Call | undefined>> = {
  handoff: undefined,
  singleton: { page: "fold", args: { init: "|| ($K{0u32}, $V{1u32})", f: sum } },
  optional: { page: "reduce", args: { f: sum } },
};

const holders = Object.entries(feeders).flatMap(([page, feeder]): Recipe[] => {
  const holder = { page, before: [feeder], commutes: feeder !== undefined };
  return [holder, { ...holder, variant: "undrained", outputs: [] }];
});

const reading = (type: string, value: string) =>
  `|(k, v): Item| { let held: &${type} = #state; (k, $V{($v(v) + ${value}) % 100}) }`;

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
  ...users("handoff", "[Item]", "held.len() as u32", "held.push(x$clone)"),
  ...users("singleton", "Item", "$v(held.1)", "held.1 = $V{($v(held.1) * 3 + $v(x.1)) % 100}"),
  ...users(
    "optional",
    "Option<Item>",
    "held.as_ref().map_or(7, |x| $v(x.1))",
    "*held = ($v(x.1) > 0).then_some(x$clone)",
  ),
  {
    page: "iter_ref",
    args: { items: "#state" },
    refers: "handoff",
    after: map("|x: &Item| (*x)$clone"),
  },
];
