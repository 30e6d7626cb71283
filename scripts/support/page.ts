/** The text of docs/support.md, from the operators' pages, the dialects and the library tables. */
import { crateLibrary } from "../../src/flow/crate/index.js";
import { dialects, type Dialect } from "../../src/flow/dialects.js";
import { namesOf } from "../../src/flow/operators.js";
import { pages } from "../../src/flow/pages.js";
import { pathOf, type Library } from "../../src/rust/library.js";
import { builtInLibrary } from "../../src/rust/program.js";

export const supportPath = "docs/support.md";

const introduction = `# What is supported

A crate's row names its types and traits, and a method that is missing exits 69. Each operator has a
page in [\`spec/operators\`](../spec/operators). [The Rust subset](rust.md) covers the language and
\`std\`. \`#[derive(Lattice)]\` and its parts work. Hydro is not supported, nor are generalized hash
tries, \`Atomize\`, or the Roaring and FST tombstone sets.

\`npm run support\` makes this table from the code.`;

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
function rowsOf(kind: string, support: readonly Map<string, string[]>[]): string[] {
  const names = new Set(support.flatMap((kinds) => kinds.get(kind) ?? []).sort());
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const homes = dialects.filter((_, i) => support[i].get(kind)?.includes(name));
    const where = homes.length === dialects.length ? "all" : homes.map((it) => it.name).join(", ");
    groups.set(where, [...(groups.get(where) ?? []), `\`${name}\``]);
  }
  return [...groups.keys()]
    .sort()
    .map((where) => `| ${kind} | ${where} | ${groups.get(where)?.join(", ")} |`);
}

export function supportPage(): string {
  const support = dialects.map(supportIn);
  const kinds = new Set(support.flatMap((it) => [...it.keys()]));
  const rows = [...kinds].flatMap((kind) => rowsOf(kind, support));
  const table = ["| what | dialects | names |", "| - | - | - |", ...rows].join("\n");
  return `${introduction}\n\n<!-- prettier-ignore -->\n${table}\n`;
}
