/** `Path` and `PathBuf` as on Unix. Both are held as one value, and `OsStr` as a string. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, type Place, type Value } from "../../rust/runtime/value.js";
import { identity } from "./mem.js";
import { transparentDeref } from "./ops.js";
import { none, option, some } from "./option.js";
import { ok } from "./result.js";

class Path extends Native {
  constructor(readonly text: string) {
    super();
  }

  /** The root is `/`. A `.` counts only at the start. */
  get components(): string[] {
    const parts = this.text.split("/").filter((it, i) => it !== "" && (it !== "." || i === 0));
    return this.text.startsWith("/") ? ["/", ...parts] : parts;
  }

  get fileName(): string | undefined {
    const last = this.components.at(-1);
    return last === "/" || last === "." || last === ".." ? undefined : last;
  }

  /** The file name before and after its last dot, where a leading dot is part of the stem. */
  get nameParts(): [stem?: string, extension?: string] {
    const { fileName = "" } = this;
    const dot = fileName.lastIndexOf(".");
    return dot > 0 ? [fileName.slice(0, dot), fileName.slice(dot + 1)] : [this.fileName];
  }

  get parent(): Path | undefined {
    const last = this.components.at(-1);
    if (last === undefined || last === "/") return undefined;
    return new Path(trimmed(trimmed(this.text).slice(0, -last.length)));
  }

  join({ text }: Path): Path {
    if (text.startsWith("/") || this.text === "") return new Path(text);
    return new Path(this.text.endsWith("/") ? this.text + text : `${this.text}/${text}`);
  }

  withExtension(extension: string): Path {
    const [stem] = this.nameParts;
    if (stem === undefined || this.fileName === undefined) return this;
    const folder = trimmed(this.text).slice(0, -this.fileName.length);
    return new Path(folder + stem + (extension && `.${extension}`));
  }

  override get nuance(): string {
    return this.text;
  }

  override equals(other: unknown): boolean {
    return other instanceof Path && this.components.join("/") === other.components.join("/");
  }

  override debug(formatter: Formatter): void {
    formatter.value(this.text);
  }
}

/** Without the separators and `.`s at its end, but for a root. */
function trimmed(text: string): string {
  const rest = text.replace(/(\/+\.?)+$/, "");
  return rest === "" && text !== "" ? "/" : rest;
}

function pathAt(value: Value, call: Call): Path {
  return call.resolve("<P as AsRef<std::path::Path>>::as_ref")(value) as Path;
}

/** The text of an argument of type `P`, where `P: AsRef<Path>`. */
export function pathText(value: Value, call: Call): string {
  return pathAt(value, call).text;
}

const asPath = (value: string | Path) => (typeof value === "string" ? new Path(value) : value);
const textOf = ({ text }: Path) => text;
const entryAt = ({ text }: Path, call: Call) => call.run.world.entryAt(text);

const [path, owned, osStr] = ["std::path::Path", "PathBuf", "std::ffi::OsStr"];
const bound = `where P: AsRef<${path}>`;
const unordered = ["Display", "PartialOrd", "Ord", "Copy"];

export const pathLibrary: Library = [
  opaque(path, { lacks: unordered }),
  opaque("std::path::PathBuf", { lacks: unordered }),
  opaque(osStr, { lacks: ["Display"] }),
  opaque("std::ffi::OsString", { lacks: ["Display"] }),
  transparentDeref("OsString", osStr),
  methods("OsString", {
    "into_string(self) -> Result<String, OsString>": (text: string) => ok(text),
  }),
  methods(osStr, {
    [`new(&S) -> &${osStr} where S: AsRef<str>`]: (text: string, call: Call) =>
      call.resolve("<S as AsRef<str>>::as_ref")(text),
    "to_str(&self) -> Option<&str>": (text: string) => some(text),
    "to_string_lossy(&self) -> Cow<str>": identity,
  }),
  methods(path, {
    [`new(&P) -> &${path} ${bound}`]: pathAt,
    "display(&self) -> impl Display": textOf,
    "to_str(&self) -> Option<&str>": ({ text }: Path) => some(text),
    "to_string_lossy(&self) -> Cow<str>": textOf,
    [`as_os_str(&self) -> &${osStr}`]: textOf,
    "to_path_buf(&self) -> PathBuf": identity,
    "is_absolute(&self) -> bool": ({ text }: Path) => text.startsWith("/"),
    "is_relative(&self) -> bool": ({ text }: Path) => !text.startsWith("/"),
    [`parent(&self) -> Option<&${path}>`]: ({ parent }: Path) => (parent ? some(parent) : none),
    [`file_name(&self) -> Option<&${osStr}>`]: ({ fileName }: Path) => option(fileName),
    [`file_stem(&self) -> Option<&${osStr}>`]: ({ nameParts }: Path) => option(nameParts[0]),
    [`extension(&self) -> Option<&${osStr}>`]: ({ nameParts }: Path) => option(nameParts[1]),
    [`join(&self, P) -> PathBuf ${bound}`]: (self: Path, other: Value, call: Call) =>
      self.join(pathAt(other, call)),
    [`with_extension(&self, P) -> PathBuf ${bound}`]: (self: Path, other: Value, call: Call) =>
      self.withExtension(pathText(other, call)),
    "exists(&self) -> bool": (self: Path, call: Call) => entryAt(self, call) !== undefined,
    "is_file(&self) -> bool": (self: Path, call: Call) => entryAt(self, call) === "file",
    "is_dir(&self) -> bool": (self: Path, call: Call) => entryAt(self, call) === "folder",
  }),
  methods(owned, {
    "new() -> PathBuf": () => new Path(""),
    [`as_path(&self) -> &${path}`]: identity,
    [`push(&mut self, P) ${bound}`]: (self: Place<Path>, other: Value, call: Call) =>
      self.update((start) => start.join(pathAt(other, call))),
    "pop(&mut self) -> bool": (self: Place<Path>) => {
      const { parent } = self.get();
      if (parent) self.set(parent);
      return parent !== undefined;
    },
  }),
  transparentDeref(owned, path),
  implement(`ToOwned for ${path}`, { "type Owned = PathBuf": null, to_owned: identity }),
  implement("Default for PathBuf", { default: () => new Path("") }),
  implement("FromStr for PathBuf", {
    "type Err = Infallible": null,
    from_str: (text: string) => ok(new Path(text)),
  }),
  ...["str", "String", osStr, path, owned].flatMap((type) => [
    implement(`AsRef<${path}> for ${type}`, { as_ref: asPath }),
    implement(`From<&${type}> for PathBuf`, { from: asPath }),
  ]),
  implement("From<String> for PathBuf", { from: asPath }),
];
