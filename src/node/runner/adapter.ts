/** An implementation that is a process which takes portable cases. */
import type { Limits } from "../../base/limits.js";
import { weightOf } from "../../suite/abridged.js";
import type { Case } from "../../suite/case.js";
import { Claim } from "../../suite/claim.js";
import type { Implementation, Observed, Trial } from "../../suite/implementation.js";
import type { PortableCase } from "../../suite/portable/form.js";
import { judgePortable } from "../../suite/portable/judge.js";
import { excerptOf } from "../../suite/protocol.js";
import { AdapterSession } from "./adapter-session.js";
import { Unavailable } from "./child.js";
import { inParallel } from "./parallel.js";
import type { RunSettings } from "./scratch.js";

export interface AdapterSettings extends RunSettings {
  /** For working out a program's portable form. */
  readonly limits?: Partial<Limits>;
}

const casesPerJob = 16;

export async function openAdapter(
  command: string,
  dialect: string,
  settings: AdapterSettings,
): Promise<Implementation> {
  const first = await AdapterSession.start(command, settings);
  const { name = command, dialects, features } = first.greeting;
  if (!dialects.includes(dialect)) {
    await first.end();
    throw new Unavailable(`the adapter does not support ${dialect}`, undefined, [
      `help: its greeting names ${excerptOf(dialects.join(", "))}`,
    ]);
  }
  const claim = new Claim(features, settings.limits);
  const sessions = new Set([first]);
  const idle = [first];

  /** Each job has a process of its own, and one that has ended is replaced when it is needed. */
  async function ask(portable: PortableCase): Promise<[Observed, number]> {
    const session = idle.pop() ?? (await AdapterSession.start(command, settings));
    sessions.add(session);
    const started = performance.now();
    const observed = await session.ask(portable);
    if (session.isOver) sessions.delete(session);
    else idle.push(session);
    return [observed, (performance.now() - started) / 1000];
  }

  /** A program has a portable case for each of its flows, and the first that fails is its result. */
  async function trial(given: Case): Promise<Trial> {
    const { cases, outside } = claim.formOf(given);
    const done = (observed: Observed, runSeconds: number) => {
      return { case: given, observed, buildSeconds: 0, runSeconds };
    };
    if (outside) return done({ kind: "skipped", ...outside }, 0);
    for (let [index, total] = [0, 0]; ; index++) {
      const [observed, seconds] = await ask(cases[index]);
      total += seconds;
      if (index === cases.length - 1 || !hasPassed(observed)) return done(observed, total);
    }
  }

  async function* run(cases: readonly Case[]): AsyncIterable<Trial> {
    const size = casesPerJob * settings.jobs;
    for (let start = 0; start < cases.length; start += size) {
      const batch = cases.slice(start, start + size);
      // Exporting holds up this thread, which must not count against a case that is being timed.
      for (const given of batch) claim.formOf(given);
      yield* inParallel(batch, settings.jobs, trial, weightOf);
    }
  }

  const close = async () => void (await Promise.all([...sessions].map((it) => it.end())));
  return { name, claim, run, close };
}

function hasPassed(observed: Observed): boolean {
  if (observed.kind !== "answered") return false;
  return judgePortable(observed.portable, observed.result).status === "passed";
}
