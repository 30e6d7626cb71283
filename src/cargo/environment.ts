/** What cargo gives rustc besides a crate's source: variables, and a build script's work. */
import { joinPath } from "../rust/macros/loader.js";
import { pathFrom, type FileSystem } from "./files.js";
import type { Manifest } from "./manifest.js";
import type { DeclaredTarget } from "./targets.js";
import { textAt, textsAt } from "./toml.js";
import { showVersion } from "./version.js";

const copied = ["description", "homepage", "repository", "license", "license-file", "rust-version"];

export function variablesOf(owner: Manifest, target: DeclaredTarget): [string, string][] {
  const { name, version, document, field } = owner;
  const [major, minor, patch] = version.numbers.map(String);
  const isProgram = target.kind === "bin" || target.kind === "example";
  return Object.entries({
    CARGO_MANIFEST_DIR: document.folder,
    CARGO_MANIFEST_PATH: joinPath(document.folder, "Cargo.toml"),
    CARGO_CRATE_NAME: target.name.replaceAll("-", "_"),
    ...(isProgram ? { CARGO_BIN_NAME: target.name } : {}),
    CARGO_PKG_NAME: name,
    CARGO_PKG_VERSION: textAt(field("version")) ?? showVersion(version),
    CARGO_PKG_VERSION_MAJOR: major,
    CARGO_PKG_VERSION_MINOR: minor,
    CARGO_PKG_VERSION_PATCH: patch,
    CARGO_PKG_VERSION_PRE: version.pre.join("."),
    CARGO_PKG_AUTHORS: textsAt(field("authors")).join(":"),
    ...Object.fromEntries(
      copied.map((key) => [
        `CARGO_PKG_${key.toUpperCase().replace("-", "_")}`,
        textAt(field(key)) ?? "",
      ]),
    ),
  });
}

/** Statements that leave the crate as burn-ref reads it: Hydro's staging, and hints to cargo. */
const harmless = [
  /stageleft_tool::gen_(final|staged)!\(\);?/g,
  /hydro_build_utils::emit_nightly_configuration!\(\);?/g,
  /println!\("cargo::?(rerun-if-|rustc-check-cfg=|warning=)(?:[^"\\]|\\.)*",?\);?/g,
];

/** The package's build script, unless it does nothing that matters. */
export function buildScriptOf(
  files: FileSystem,
  { document, field }: Manifest,
): string | undefined {
  if (field("build") === false) return undefined;
  const path = pathFrom(document.folder, textAt(field("build")) ?? "build.rs");
  const script = files.read(files.shown(path));
  if (!script) return undefined;
  const code = script.text.replace(/("(?:[^"\\]|\\[^])*")|\/\/.*|\/\*[^]*?\*\/|\s+/g, "$1");
  const rest = harmless.reduce((text, statement) => text.replace(statement, ""), code);
  return rest === "fnmain(){}" ? undefined : script.name;
}
