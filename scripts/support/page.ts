/** The text of docs/support.md, from the operators' pages, the dialects and the library tables. */
import { crateLibrary } from "../../src/flow/crate/index.js";
import { dialects, type Dialect } from "../../src/flow/dialects.js";
import { namesOf } from "../../src/flow/operators.js";
import { pages } from "../../src/flow/pages.js";
import { hydroDialects } from "../../src/hydro/dialects.js";
import { builtInLibrary } from "../../src/rust-lib/index.js";
import { pathOf, type Library } from "../../src/rust/library.js";
import { hydroMethodsIn } from "./hydro.js";

export const supportPath = "docs/support.md";

const introduction = `# What is supported

The first table lists the flow operators that burn-ref supports in each dialect, and the types and
traits that it has of each crate. A type may lack some of its methods. A program that calls one of
those exits 69.

Each operator has a page in [\`spec/operators\`](../spec/operators). [The Rust subset](rust.md) covers
the language and \`std\`. In the \`lattices\` crate, \`#[derive(Lattice)]\` works, and so do the derives that
it combines. Generalized hash tries, \`Atomize\`, and the Roaring and FST tombstone sets are not
supported.

\`npm run support\` makes these tables from the code.`;

const hydroIntroduction = `## Hydro

The methods that [\`spec/hydro\`](../spec/hydro/README.md) defines. [Hydro](hydro.md) has the limits.`;

/** For each dialect, the names of each kind of thing that it has. */
type Support = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

/** The path of each type and trait. A flow crate's own name differs by dialect, so it is left out. */
function typesIn(library: Library, { crate }: Dialect): string[][] {
  return library
    .flatMap((it) => (it.kind === "type" || it.kind === "trait" ? [pathOf(it.head)] : []))
    .map((path) => path.split("::"))
    .filter((path) => path.length > 1 && path[0] !== "std")
    .map(([first, ...rest]) => [first === crate ? "the flow crate" : `\`${first}\``, ...rest]);
}

function supportIn(dialect: Dialect): Map<string, string[]> {
  const kinds = new Map([
    ["operators", pages.flatMap((page) => namesOf(page, dialect))],
    ["**unsupported** operators", [...dialect.unsupported]],
  ]);
  for (const path of typesIn([...crateLibrary(dialect), ...builtInLibrary], dialect)) {
    kinds.set(path[0], [...(kinds.get(path[0]) ?? []), path[path.length - 1]]);
  }
  return kinds;
}

/** One row for each set of dialects that have the same names. */
function rowsOf(kind: string, support: Support): string[] {
  const namesIn = (dialect: string) => support.get(dialect)?.get(kind) ?? [];
  const all = [...support.keys()];
  const groups = new Map<string, string[]>();
  for (const name of new Set(all.flatMap(namesIn).sort())) {
    const homes = all.filter((dialect) => namesIn(dialect).includes(name));
    const where = homes.length === all.length ? "all" : homes.join(", ");
    groups.set(where, [...(groups.get(where) ?? []), `\`${name}\``]);
  }
  return [...groups.keys()]
    .sort()
    .map((where) => `| ${kind} | ${where} | ${groups.get(where)?.join(", ")} |`);
}

function tableOf(support: Support): string {
  const kinds = new Set([...support.values()].flatMap((it) => [...it.keys()]));
  const rows = [...kinds].flatMap((kind) => rowsOf(kind, support));
  const head = ["<!-- prettier-ignore -->", "| what | dialects | names |", "| - | - | - |"];
  return [...head, ...rows].join("\n");
}

export function supportPage(): string {
  const flows = tableOf(new Map(dialects.map((it) => [it.name, supportIn(it)])));
  const newestFirst = hydroDialects.map(({ name }) => name).toReversed();
  const hydro = tableOf(new Map(newestFirst.map((it) => [it, hydroMethodsIn(it)])));
  return `${[introduction, flows, hydroIntroduction, hydro].join("\n\n")}\n`;
}
