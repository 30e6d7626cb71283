/** Hydro's methods, as the pages of spec/hydro declare them. */
import { itemsOfPages } from "../../src/hydro/pages.js";
import type { Item } from "../../src/rust/syntax/ast.js";

const types = [
  ...["Stream", "Singleton", "Optional", "KeyedStream", "KeyedSingleton"],
  ...["FlowBuilder", "Process", "Cluster", "Tick", "SimFlow", "SimSender", "SimReceiver"],
];

/** The real crate has all of these traits' methods in `Location`. */
const partsOfLocation = ["Sources", "Timers", "Membership"];

/** Public only so that `sliced!` can call them. */
const hidden = ["use_state", "use_state_null"];

export function hydroMethodsIn(dialect: string): Map<string, string[]> {
  const items = itemsOfPages(dialect);
  const methodsOf = (type: string) =>
    items.flatMap((item) => inherentMethods(item, type)).filter((it) => !hidden.includes(it));
  return new Map([
    ...types.map((type) => [`\`${type}\``, methodsOf(type)] as const),
    ["sources of a `Location`", items.flatMap(sourceMethods)],
  ]);
}

function inherentMethods(item: Item, type: string): string[] {
  if (item.kind !== "impl" || item.trait || item.self.kind !== "path") return [];
  if (item.self.path.segments.at(-1)?.name !== type) return [];
  return item.items.flatMap((it) =>
    it.kind === "function" && it.public === true ? [it.name] : [],
  );
}

function sourceMethods(item: Item): string[] {
  if (item.kind !== "trait" || !partsOfLocation.includes(item.name)) return [];
  return item.items.flatMap((it) => (it.kind === "function" ? [it.name] : []));
}
