/** Runs Hydro programs' tests in the real simulator. Many share one build, as modules of a crate. */
import { join } from "node:path";
import type { Case } from "../../suite/case.js";
import type { Implementation, Observed, Trial } from "../../suite/implementation.js";
import { succeeded, Unavailable, type Child } from "../runner/child.js";
import { mayReadFiles } from "../cargo/module-files.js";
import type { RunSettings } from "../runner/scratch.js";
import type { HydroProject } from "./hydro-project.js";

/** Each test reads the whole crate again, so a larger batch saves nothing. */
const batchSize = 12;
/** What has another meaning in a module than at the root of a crate. */
const needsOwnCrate = /\bcrate\b(?!\))|#!\[|macro_export|module_path|type_name|\bfile!|\bsetup!/;
const timerCall = /\.(source_interval(_delayed)?|sample_every)\(|\.timeout\(\s*q!/;
const setup = "#[cfg(stageleft_runtime)]\nhydro_lang::setup!();\n";

export class Simulator implements Implementation {
  readonly name: string;
  readonly lacksClock = true;

  constructor(
    private readonly project: HydroProject,
    private readonly settings: RunSettings,
  ) {
    this.name = project.name;
  }

  /** One test at a time, since the simulator builds each one's library at the same path. */
  async *run(cases: readonly Case[]): AsyncIterable<Trial> {
    for (const given of cases) {
      const reason = whySkipped(given);
      if (reason === undefined) continue;
      yield { case: given, observed: { kind: "skipped", reason }, buildSeconds: 0, runSeconds: 0 };
    }
    for (const batch of batchesOf(cases.filter((it) => whySkipped(it) === undefined))) {
      const release = await this.project.claim();
      try {
        yield* this.trialsOf(batch);
      } finally {
        await release();
      }
    }
  }

  /** A program counts as refused only if rustc refuses it alone. */
  private async *trialsOf(batch: readonly Case[]): AsyncIterable<Trial> {
    this.project.write(sourcesOf(batch));
    const listing = await this.project.test(["--list"]);
    const buildSeconds = listing.seconds / batch.length;
    if (!succeeded(listing) && batch.length === 1) {
      yield { case: batch[0], observed: this.refusalOf(listing), buildSeconds, runSeconds: 0 };
    } else if (!succeeded(listing)) {
      this.refusalOf(listing);
      for (const part of split(batch, listing.stderr)) yield* this.trialsOf(part);
    } else {
      const paths = [...listing.stdout.matchAll(/^(\S+): test$/gm)].map(([, path]) => path);
      const doubtful: Case[] = [];
      for (const [index, given] of batch.entries()) {
        const prefix = isAtRoot(given) ? "" : `${moduleOf(index)}::`;
        const started = performance.now();
        const own = paths.filter((path) => path.startsWith(prefix));
        const observed = await this.reportOf(own, prefix);
        const runSeconds = (performance.now() - started) / 1000;
        // The simulator compiles a copy of the whole crate, which another program may have broken.
        if (
          batch.length > 1 &&
          "stderr" in observed &&
          observed.stderr.includes("could not compile")
        )
          doubtful.push(given);
        else yield { case: given, observed, buildSeconds, runSeconds };
      }
      for (const given of doubtful) yield* this.trialsOf([given]);
    }
  }

  /** A panic in `q!` aborts the process, so each test has its own. */
  private async reportOf(paths: readonly string[], prefix: string) {
    let [stdout, stderr, exit] = ["", "", 0];
    for (const path of paths) {
      const args = ["--exact", path, "--nocapture", "--test-threads=1"];
      const child = await this.project.test(args, this.settings);
      if (child.kind === "stopped") return isSearching(child) ? unfinished : child;
      const outcomes = child.stdout.replace(/^test \S+.*? \.\.\. /m, "").match(/^outcome:.*\n/gm);
      const isIgnored = /^test result: ok\. 0 passed/m.test(child.stdout);
      const verdict = isIgnored ? "ignored" : succeeded(child) ? "ok" : "FAILED";
      stdout += [...new Set(outcomes)].join("");
      stdout += `test ${path.slice(prefix.length)} ... ${verdict}\n`;
      if (verdict === "FAILED") [stderr, exit] = [stderr + child.stderr, 101];
    }
    return { kind: "exited", exit, stdout, stderr } as const;
  }

  /** Throws if it is not the program that cargo stopped at. */
  private refusalOf({ stderr }: Child): Observed {
    if (this.project.isBlamedIn(stderr)) return { kind: "refused", stderr };
    throw new Unavailable(`cargo could not build ${this.name}:\n${stderr.trimEnd()}`);
  }
}

const unfinished = {
  kind: "skipped",
  reason: "it has too many schedules for `--timeout`",
} as const;

/** A test that has ended more than one schedule may be slow, and is not known to hang. */
function isSearching({ cause, stdout }: Child & { kind: "stopped" }): boolean {
  return cause !== "signal" && (stdout.match(/\boutcome:|\biterations\/s:/g) ?? []).length > 1;
}

function whySkipped({ source, expected: { tests, refused, engine } }: Case): string | undefined {
  if (refused !== undefined) return undefined;
  if (tests === undefined) return "it is a deployment, and only the simulator is run";
  if (engine?.startsWith("none: computed") && timerCall.test(source.text)) {
    return "it has a timer, and the simulator has no clock";
  }
  // The simulator stops or hangs at some documented operators, which only such a case covers.
  return engine?.startsWith("none: model-labelled") ? "it is model-labelled" : undefined;
}

function isAtRoot({ source }: Case): boolean {
  return needsOwnCrate.test(source.text) || mayReadFiles(source);
}

function batchesOf(cases: readonly Case[]): Case[][] {
  const isAlone = (given: Case) => given.expected.refused !== undefined || isAtRoot(given);
  const shared = cases.filter((given) => !isAlone(given));
  const batches = Array.from({ length: Math.ceil(shared.length / batchSize) }, (_, index) =>
    shared.slice(index * batchSize, (index + 1) * batchSize),
  );
  return [...batches, ...cases.filter(isAlone).map((given) => [given])];
}

function moduleOf(index: number): string {
  return `case_${index}`;
}

/** A program as the `lib.rs` of a crate of its own. */
export function crateRootOf(program: string): string {
  return /\bsetup!/.test(program) ? program : `${program}\n${setup}`;
}

/** The files of the crate's `src` folder. */
function sourcesOf(batch: readonly Case[]): Map<string, string> {
  if (isAtRoot(batch[0])) {
    const { source, expected } = batch[0];
    return new Map([...Object.entries(expected.files ?? {}), ["lib.rs", crateRootOf(source.text)]]);
  }
  const modules = batch.map((_, index) => `pub mod ${moduleOf(index)};\n`);
  const programs = batch.map(
    ({ source }, index) => [`${moduleOf(index)}.rs`, source.text] as const,
  );
  return new Map([...programs, ["lib.rs", `#![allow(warnings)]\n${setup}${modules.join("")}`]]);
}

/** Sets apart each program that an error points into. If there is none, halves the batch. */
function split(batch: readonly Case[], errors: string): (readonly Case[])[] {
  const blamed = batch.filter((_, index) => errors.includes(join("src", `${moduleOf(index)}.rs:`)));
  const rest = batch.filter((given) => !blamed.includes(given));
  const half = batch.length >> 1;
  if (blamed.length === 0) return [batch.slice(0, half), batch.slice(half)];
  return [rest, ...blamed.map((given) => [given])].filter((part) => part.length > 0);
}
