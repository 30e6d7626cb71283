/** The features of a Hydro program: the methods that it calls on collections, ticks and locations. */
import { once } from "../../base/once.js";
import { hydroDialects } from "../../hydro/dialects.js";
import { itemsOfPages } from "../../hydro/pages.js";
import type { Item, Token } from "../../rust/syntax/ast.js";
import { groupAt, isOpener } from "../../rust/syntax/delimiters.js";
import type { Vocabulary } from "./vocabulary.js";

const owners = /^((Keyed)?(Stream|Singleton)|Optional|Tick|Sources|Timers|Membership|Location)$/;
const ownersMacros = /^(in_step|atomic|keyed_folds|early_folds|demux_bincode|membership|live)$/;
/** What it takes to build any flow, and to test it. */
const scaffolding =
  /^(sim_.*|clone|new|id|location|tick|new_tick|try_tick|root|outer|clock|use_state.*)$/;
/** The arguments of these are plain Rust, whose methods may have the same names. */
const plainRust = ["q", "exhaustive", "fuzz"];

const constructs = {
  sliced: "`sliced!`",
  cluster: "a cluster",
};

const methodsByDialect = once(
  () => new Map(hydroDialects.map(({ name }) => [name, once(() => methodsOfPages(name))])),
);

function methodsOfDialect(dialect: string): ReadonlySet<string> {
  return methodsByDialect().get(dialect)?.() ?? new Set();
}

function methodsOfPages(dialect: string): Set<string> {
  const names = itemsOfPages(dialect).flatMap(methodsOf);
  return new Set(names.filter((name) => !scaffolding.test(name)));
}

function methodsOf(item: Item): string[] {
  const among = (items: readonly Item[]) =>
    items.flatMap((it) => (it.kind === "function" ? [it.name] : []));
  switch (item.kind) {
    case "impl": {
      const owner = item.self.kind === "path" ? item.self.path.segments[0].name : "";
      return owners.test(owner) ? among(item.items.filter((it) => it.public === true)) : [];
    }
    case "trait":
      return owners.test(item.name) ? among(item.items) : [];
    case "macroRules": {
      const words = ownersMacros.test(item.name) ? item.tokens.map(({ text }) => text) : [];
      return words.filter((it, i) => it !== "$" && words[i - 1] === "fn" && words[i - 2] === "pub");
    }
    default:
      return [];
  }
}

export function hydroVocabulary(dialect: string): Vocabulary {
  return {
    operators: [...methodsOfDialect(dialect)],
    constructs,
    elsewhere: hydroDialects.flatMap(({ name }) => [...methodsOfDialect(name)]),
  };
}

/** A method goes by its name alone, whichever collection it is called on. */
export function featuresOfHydro(tokens: readonly Token[], dialect: string): string[] {
  const methods = methodsOfDialect(dialect);
  const features: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const [before, text, after] = [-1, 0, 1].map((offset) => tokens[index + offset]?.text);
    const isMethod = before === "." && (after === "(" || after === "::");
    if (isMethod && methods.has(text)) features.push(text);
    if (text === "Cluster" || (isMethod && text === "cluster")) features.push("cluster");
    if (text === "sliced" && after === "!") features.push(text);
    const opener = index + (after === "!" ? 2 : 1);
    if (plainRust.includes(text) && (isMethod || after === "!") && isOpener(tokens[opener])) {
      index = groupAt(tokens, opener).after - 1;
    }
  }
  return features;
}
