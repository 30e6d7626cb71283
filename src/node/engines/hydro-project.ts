/** The cargo project, in the user's cache folder, in which Hydro programs are built and tested. */
import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "smol-toml";
import type { Engine } from "../../flow/dialects.js";
import { runChild, type Child, type ChildOptions, type Running } from "../runner/child.js";
import { readSourceIfAny } from "../io/files.js";
import { lease } from "../runner/port-leases.js";
import { writeFile } from "../runner/scratch.js";
import { cacheFolder, crateIn, versionOf } from "./crate.js";

const packageName = "burn_ref_cases";
const retryMilliseconds = 100;
const patienceMilliseconds = 60_000;
/** A test compiles its own library as it runs. The first may have to compile Hydro for that. */
const compileSeconds = 900;
const watchMilliseconds = 250;

/** The simulator runs cargo too, which variables reach and a profile in the manifest would not. */
const leanProfile = { CARGO_PROFILE_DEV_DEBUG: "false", CARGO_INCREMENTAL: "0" };

export class HydroProject {
  readonly name: string;
  private readonly home: string;

  private constructor(
    private readonly engine: Engine,
    private readonly crate: string | undefined,
    private readonly onNotice: (notice: string) => void,
  ) {
    this.home = join(cacheFolder(), "hydro");
    this.name = crate ? `${engine.crate} in ${crate}` : `${engine.crate} ${engine.release}`;
  }

  static async open(
    engine: Engine,
    checkout: string | undefined,
    onNotice: (notice: string) => void,
  ) {
    const crate = checkout === undefined ? undefined : crateIn(checkout, engine.crate);
    await versionOf("cargo");
    return new HydroProject(engine, crate, onNotice);
  }

  /** Keeps other runs out. The lock is a port on loopback, which is freed however we end. */
  async claim(): Promise<() => Promise<unknown>> {
    const port = 10_000 + (createHash("sha256").update(this.home).digest().readUInt16BE() % 10_000);
    for (let tries = 0; ; tries++) {
      const release = await lease("udp", port);
      if (release) return release;
      if (tries === 0) this.onNotice(`waiting for the run that holds ${this.home} (port ${port})`);
      await sleep(retryMilliseconds);
    }
  }

  write(sources: ReadonlyMap<string, string>): void {
    rmSync(join(this.home, "src"), { recursive: true, force: true });
    for (const [path, text] of sources) writeFile(join(this.home, "src", path), text);
    this.keep("Cargo.toml", this.manifest());
    this.keep("build.rs", "fn main() {\n    stageleft_tool::gen_final!();\n}\n");
  }

  /** Builds the crate's tests if they have changed, and runs them with these arguments. */
  async test(
    args: readonly string[],
    limits: Pick<ChildOptions, "timeoutSeconds" | "maxOutputBytes"> = {},
  ): Promise<Child> {
    const env = {
      ...leanProfile,
      CARGO_TARGET_DIR: join(this.home, "target"),
      CARGO_TERM_COLOR: "never",
      RUST_BACKTRACE: "0",
    };
    const notice = `cargo is building ${this.name} in ${this.home}; the first build takes minutes`;
    const timer = setTimeout(this.onNotice, patienceMilliseconds, notice).unref();
    const argv = ["cargo", "test", "--lib", "--", ...args];
    const { timeoutSeconds = Infinity, maxOutputBytes } = limits;
    const child = await runChild(argv, {
      cwd: this.home,
      env,
      maxOutputBytes,
      timeoutSeconds: timeoutSeconds + compileSeconds,
      onStart: (test) => stopAfterSimulating(test, timeoutSeconds),
    }).finally(() => clearTimeout(timer));
    if (child.kind !== "exited" || !child.running) return child;
    const { stdout, stderr, seconds } = child;
    const reason = `it did not end within ${timeoutSeconds} s`;
    return { kind: "stopped", cause: "time", reason, stdout, stderr, seconds };
  }

  /** The build script parses the programs, so it is the one to fail at a syntax error. */
  isBlamedIn(errors: string): boolean {
    return new RegExp(`(could not compile|custom build command for) \`${packageName}\\b`).test(
      errors,
    );
  }

  private manifest(): string {
    const { crate, release, edition, pins } = this.engine;
    const hydro = this.crate ? { path: this.crate } : { version: `=${release}` };
    return stringify({
      package: { name: packageName, version: "0.0.0", edition },
      workspace: {},
      dependencies: { [crate]: hydro, ...pins, serde: { version: "1", features: ["derive"] } },
      "build-dependencies": { stageleft_tool: pins?.stageleft ?? "*" },
      "dev-dependencies": { ctor: "0.2", [crate]: { ...hydro, features: ["sim"] } },
      // The simulator's `fuzz` panics unless a backtrace gives it the file of its caller.
      profile: { dev: { package: { [packageName]: { debug: "line-tables-only" } } } },
      lints: { rust: { unexpected_cfgs: "allow" } },
    });
  }

  /** Cargo would build again for a file that is only newer. */
  private keep(name: string, text: string): void {
    const path = join(this.home, name);
    if (readSourceIfAny(path)?.text !== text) writeFile(path, text);
  }
}

/** Counts only the time since the simulator's own run of cargo last finished. */
export function stopAfterSimulating(test: Running, seconds: number): void {
  test.stdin.end();
  let spent = 0;
  const watch = setInterval(() => {
    if (test.hasEnded()) return clearInterval(watch);
    const log = test.stderr();
    if (log.lastIndexOf("Finished `dev`") > log.lastIndexOf("Compiling "))
      spent += watchMilliseconds;
    if (spent > seconds * 1000) test.stop();
  }, watchMilliseconds);
}
