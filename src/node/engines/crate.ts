/** Builds a flow dialect's engine with cargo, in the user's cache folder. */
import { createHash } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parse, stringify } from "smol-toml";
import { Unreadable } from "../../base/errors.js";
import type { FlowEngine } from "../../flow/dialects.js";
import { runChild, succeeded, Unavailable } from "../runner/child.js";
import { readSourceIfAny } from "../io/files.js";
import { writeFile } from "../runner/scratch.js";

/** What rustc needs to compile a program. */
export interface Toolchain {
  readonly name: string;
  readonly flags: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

interface Artifact {
  readonly reason: string;
  readonly target: { readonly name: string };
  readonly filenames: readonly string[];
}

const packageName = "burn-ref-engine";
/** The crates that a program may name, beside the engine. */
const externs = [
  ...["futures", "lattices", "tokio", "tokio_stream", "tokio_util"],
  ...["bincode", "bytes", "chrono", "clap", "serde", "serde_json"],
];
/** Those that the engine itself does not bring, or not with these features. */
export const programCrates = {
  serde: { version: "1", features: ["derive"] },
  chrono: { version: "0.4", "default-features": false, features: ["serde", "clock"] },
  clap: { version: "4", features: ["derive"] },
};
const patienceMilliseconds = 3000;
const help = "help: install a current Rust, with cargo, from https://rustup.rs";

export async function plainRust(): Promise<Toolchain> {
  const name = (await versionOf("rustc")).split(" ", 2).join(" ");
  return { name, flags: ["--edition=2024"], env: {} };
}

export async function buildEngine(
  engine: FlowEngine,
  checkout: string | undefined,
  onNotice: (notice: string) => void,
): Promise<Toolchain> {
  const path = checkout === undefined ? undefined : crateIn(checkout, engine.crate);
  const name = path ? `${engine.crate} in ${path}` : `${engine.crate} ${engine.release}`;
  const { home, target, binaries, messages } = await buildPackage(
    manifestOf(engine, path),
    name,
    onNotice,
  );
  const libraries = join(binaries, "deps");
  return {
    name,
    flags: [
      `--edition=${engine.edition}`,
      ...[libraries, join(target, "debug", "deps")].map((folder) => `-Ldependency=${folder}`),
      ...externFlags(messages, libraries, [engine.crate, ...externs]),
    ],
    // The macro looks for its own crate's name in the manifest.
    env: { CARGO: "cargo", CARGO_MANIFEST_DIR: home, CARGO_PKG_NAME: packageName },
  };
}

/**
 * Cargo runs every time. It locks its folders against other runs, redoes what an interrupt left
 * unfinished, and notices edits to a checkout.
 */
export async function buildPackage(
  tables: object,
  name: string,
  onNotice: (notice: string) => void,
) {
  await versionOf("cargo");
  const host = /^host: (.*)$/m.exec(await versionOf("rustc"))?.[1] ?? "";
  const home = packageFor(
    stringify({
      package: { name: packageName, version: "0.0.0", edition: "2024" },
      workspace: {},
      profile: { dev: { debug: false, incremental: false } },
      ...tables,
    }),
  );
  // All engines share one target folder, since most of their dependencies are the same.
  const target = join(cacheFolder(), "target");
  const notice = `cargo is building ${name} in ${cacheFolder()}; the first build takes minutes`;
  const timer = setTimeout(onNotice, patienceMilliseconds, notice).unref();

  // Naming the host keeps a program's libraries apart from the macros' copies of them.
  const flags = ["--message-format=json-render-diagnostics", "--quiet", `--target=${host}`];
  const cargo = await runChild(["cargo", "build", ...flags, "--target-dir", target], { cwd: home });
  clearTimeout(timer);
  if (!succeeded(cargo)) {
    throw new Unavailable(`cargo could not build ${name}:\n${cargo.stderr.trimEnd()}`);
  }
  return { home, target, binaries: join(target, host, "debug"), messages: cargo.stdout };
}

export async function versionOf(tool: string): Promise<string> {
  const child = await runChild([tool, "-vV"], { cwd: tmpdir(), help });
  if (succeeded(child)) return child.stdout;
  throw new Unavailable(`${tool} does not work: ${child.stderr.trim()}`, undefined, [help]);
}

export function cacheFolder(): string {
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "burn-ref");
}

/** A checkout is the crate's own folder, or the repository that holds it. */
export function crateIn(checkout: string, name: string): string {
  const folder = [join(checkout, name), checkout].find((it) => holdsCrate(it, name));
  if (folder !== undefined) return resolve(folder);
  throw new Unreadable(`${checkout} is not a checkout of ${name}`, undefined, [
    "help: name the folder with that crate's Cargo.toml, or the one above it",
  ]);
}

function holdsCrate(folder: string, name: string): boolean {
  const text = readSourceIfAny(join(folder, "Cargo.toml"))?.text ?? "";
  try {
    return (parse(text) as { package?: { name?: string } }).package?.name === name;
  } catch {
    return false;
  }
}

function manifestOf(engine: FlowEngine, path: string | undefined): object {
  const exact = `=${engine.release}`;
  // The operators are in the macro's crates, whose later patch releases cargo would take.
  const ofMacro = `=${engine.macroRelease ?? engine.release}`;
  const macros = path ? {} : { [engine.macroCrate]: ofMacro };
  return {
    dependencies: {
      [engine.crate]: path ? { path } : exact,
      ...programCrates,
      ...macros,
      ...engine.pins,
    },
    // A target that never holds: this fixes the version, and builds nothing.
    target: path ? {} : { "cfg(any())": { dependencies: { [engine.languageCrate]: ofMacro } } },
  };
}

/** An empty package that depends on the engine. Its manifest appears whole, or not at all. */
function packageFor(manifest: string): string {
  const key = createHash("sha256").update(manifest).digest("hex").slice(0, 16);
  const home = join(cacheFolder(), "engines", key);
  const path = join(home, "Cargo.toml");
  if (existsSync(path)) return home;
  writeFile(join(home, "src", "lib.rs"), "");
  writeFile(`${path}.${process.pid}`, manifest);
  renameSync(`${path}.${process.pid}`, path);
  return home;
}

function externFlags(messages: string, libraries: string, crates: readonly string[]): string[] {
  const lines = messages.split("\n").filter((line) => line.startsWith("{"));
  return lines.flatMap((line) => {
    const { reason, target, filenames } = JSON.parse(line) as Artifact;
    if (reason !== "compiler-artifact" || !crates.includes(target.name)) return [];
    const files = filenames.filter((file) => file.startsWith(libraries) && file.endsWith(".rlib"));
    return files.map((file) => `--extern=${target.name}=${file}`);
  });
}
