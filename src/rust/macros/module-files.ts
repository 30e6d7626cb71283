/** Finds the file of a `mod name;`. */
import { Invalid } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { folderOf, joinPath, type Loader } from "./loader.js";
import type { ItemOf } from "../syntax/ast.js";
import { decodeLiteral } from "../syntax/literal.js";

/** Where a module stands among the files. */
export interface Location {
  /** The folder of its submodules' files. */
  readonly folder: string;
  /** Where a `#[path]` starts from. */
  readonly base: string;
  /** The files that led here, the crate's root first. */
  readonly files: readonly string[];
}

/** `isMember` says that the file is `name.rs` in a larger crate, with its submodules in `name/`. */
export function rootLocation({ name }: Source, isMember = false): Location {
  const base = folderOf(name);
  const file = joinPath("", name);
  return { folder: isMember ? file.replace(/(\/mod)?\.rs$/i, "") : base, base, files: [file] };
}

export function inlineLocation(item: ItemOf<"module">, outer: Location): Location {
  const path = writtenPath(item);
  const folder = path ? joinPath(outer.base, path) : joinPath(outer.folder, item.name);
  return { ...outer, folder, base: folder };
}

export function findModule(
  item: ItemOf<"module">,
  outer: Location,
  loader: Loader,
): { source: Source; location: Location } {
  const { name, span } = item;
  const path = writtenPath(item);
  const candidates = path
    ? [joinPath(outer.base, path)]
    : [`${name}.rs`, `${name}/mod.rs`].map((file) => joinPath(outer.folder, file));
  const [source, second] = candidates.flatMap((file) => loader.read(file) ?? []);
  if (!source) {
    const help = `help: it would be ${candidates.join(" or ")}`;
    throw new Invalid(`there is no file for the module \`${name}\``, span, [help]);
  }
  if (second) {
    throw new Invalid(`the module \`${name}\` is in both ${candidates.join(" and ")}`, span);
  }
  const files = [...outer.files, source.name];
  if (outer.files.includes(source.name)) {
    throw new Invalid(`the module \`${name}\` contains itself`, span, [
      `cycle: ${files.slice(files.indexOf(source.name)).join(" -> ")}`,
    ]);
  }
  const base = folderOf(source.name);
  return { source, location: { folder: path ? base : joinPath(outer.folder, name), base, files } };
}

function writtenPath({ attributes }: ItemOf<"module">): string | undefined {
  const attribute = attributes.find(({ path }) => path[0] === "path");
  if (!attribute) return undefined;
  const [, value] = attribute.tokens;
  const literal = value?.kind === "literal" ? decodeLiteral(value) : undefined;
  if (literal?.kind !== "string") throw new Invalid('expected `path = "..."`', attribute.span);
  return literal.value;
}
