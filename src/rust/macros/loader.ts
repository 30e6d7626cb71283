/** How a Rust program reaches the rest of its package. */
import { cleaned, decode, decodeAs } from "../../base/encoding.js";
import type { Source } from "../../base/source.js";

/** A crate as cargo hands it to rustc. */
export interface CrateSpec {
  /** The crate's own name, with underscores. */
  readonly name: string;
  /** Its root file, as a path for `Loader.read`. */
  readonly root: string;
  readonly edition: number;
  readonly features: ReadonlySet<string>;
  /** What cargo sets for `env!`, such as `CARGO_PKG_NAME`. */
  readonly env: ReadonlyMap<string, string>;
  /** The path of a build script that does more than Hydro's staging. It is never run. */
  readonly buildScript?: string;
  /** Its direct dependencies, by the name that its code uses. Each is opened only when named. */
  readonly externs: ReadonlyMap<string, () => Extern>;
}

export type Extern =
  /** One package is one object, however many crates depend on it. */
  | { readonly kind: "source"; readonly crate: CrateSpec }
  /** A crate of which burn-ref has its own account, such as `dfir_rs` or `tokio`. */
  | { readonly kind: "builtIn"; readonly name: string }
  /** Unsupported where it is used: it has not been fetched, say, or is a procedural macro. */
  | { readonly kind: "unavailable"; readonly reason: string; readonly help?: string };

export interface Loader {
  /** The crate that the program is, or is a module of. Absent outside a package. */
  readonly crate?: CrateSpec;
  /** A crate that a file outside any package may name, in the release that suits the dialect. */
  findCrate?(name: string, dialect: string): Extern | undefined;
  /** The file at a path that was made from a source's name. `verbatim` keeps every character. */
  read(path: string, verbatim?: boolean): Source | undefined;
  /** The program is a module of a larger crate, and so its submodules are in a folder. */
  readonly isModule?: boolean;
  /** The built-in crate that the program is a module of, which is then what `crate::` means. */
  readonly enclosing?: string;
  /** The path by which cargo hands a file to rustc. */
  nameInBuild?(path: string): string;
  /** The `cfg` options that the project's profile or `rustflags` may change. */
  readonly unsettledOptions?: readonly string[];
  /** The bare `cfg` options that rustc is given with `--cfg`. */
  readonly givenOptions?: readonly string[];
  /** The engine is no published release, so rustc may accept a function that we would refuse. */
  readonly unpublishedEngine?: boolean;
}

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Reads from `files`, whose paths start at the program's folder. */
export function loaderOf(program: Source, files: Files = {}): Loader {
  const contents = new Map(
    Object.entries(files).map(([path, data]) => [joinPath(folderOf(program.name), path), data]),
  );
  return {
    read(name, verbatim) {
      const data = contents.get(name);
      if (data === undefined) return undefined;
      if (typeof data !== "string") {
        return verbatim ? decodeAs("UTF-8", name, data) : decode(name, data);
      }
      return verbatim ? { name, text: data } : cleaned({ name, text: data });
    },
  };
}

export function folderOf(path: string): string {
  return joinPath(path, "..");
}

/** The result has no `.`, and `..` only at its start, so that a file has one name. */
export function joinPath(folder: string, path: string): string {
  const whole = path.startsWith("/") || folder === "" ? path : `${folder}/${path}`;
  const kept: string[] = [];
  for (const part of whole.split(/[\\/]/)) {
    if (part === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (part !== "." && part !== "") kept.push(part);
  }
  return (whole.startsWith("/") ? "/" : "") + kept.join("/");
}

/** Outside a package, a crate is named after its file. */
export function crateNameOf(file: string, { crate }: Loader): string {
  return (crate?.name ?? file.replace(/^.*\/|\.\w+$/g, "")).replaceAll("-", "_");
}
