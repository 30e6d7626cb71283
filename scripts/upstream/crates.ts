/** The published crates, where cargo unpacks them. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { dialects, type Engine, type FlowEngine } from "../../src/flow/dialects.js";
import { hydroDialects } from "../../src/hydro/dialects.js";

export interface Release {
  readonly dialect: string;
  readonly engine: string;
  /** The crate that defines the operators. */
  readonly language: string;
  readonly version: string;
  readonly languageVersion: string;
}

export const releases = dialects.map((it) => releaseOf(it.name, it.engine));

export const hydroReleases = hydroDialects.map((it) => releaseOf(it.name, it.engine));

function releaseOf(dialect: string, engine: Engine & Partial<FlowEngine>): Release {
  const { crate, release, languageCrate: language = crate, macroRelease = release } = engine;
  return { dialect, engine: crate, language, version: release, languageVersion: macroRelease };
}

/** `cargo info` downloads and unpacks one crate, without its dependencies. */
export function crateFolder(name: string, version: string): string {
  if (!unpacked(name, version)) {
    const options = { cwd: tmpdir(), timeout: 300_000 };
    execFileSync("cargo", ["info", "--quiet", `${name}@${version}`], options);
  }
  const folder = unpacked(name, version);
  if (!folder) throw new Error(`cargo did not unpack ${name} ${version}`);
  return folder;
}

export function unpacked(name: string, version: string): string | undefined {
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  return registries.map((it) => join(sources, it, `${name}-${version}`)).find(existsSync);
}

export function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}
