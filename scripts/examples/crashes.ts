/** The tests that only burn-ref can finish: three members, every schedule, and one crash. */
import { basename } from "node:path";
import { burnRef, runTests } from "./verdicts.js";

const args = ["--lib", "--crashes", "1", "--ignored", "despite_a_crash"];

/** Each workspace's bug, and what its test must then say. */
const bugs: Readonly<Record<string, { feature: string; violation: string } | undefined>> = {
  "kv-store": { feature: "early-ack", violation: "was acknowledged, but a later read gave" },
  paxos: { feature: "ignore-accepted", violation: "no agreement" },
  "two-phase-commit": { feature: "majority-commit", violation: "is not atomic" },
};

/** The test passes, and with the bug it fails for the right reason and shows a schedule. */
export function holdUnderCrash(project: string): void {
  const bug = bugs[basename(project)];
  if (!bug) throw new Error(`no bug is listed for ${project}`);
  hold(project, args, "ok", ["at most 1 crash"]);
  const withBug = [...args, "--features", bug.feature];
  hold(project, withBug, "FAILED", [bug.violation, "to replay this schedule"]);
}

function hold(project: string, args: readonly string[], wanted: string, phrases: string[]): void {
  const { verdicts, passed, log } = runTests(burnRef, project, args);
  const heading = `${project}: burn-ref test ${args.join(" ")}`;
  const isRight =
    verdicts.length === 1 &&
    verdicts[0].endsWith(` ... ${wanted}`) &&
    passed === (wanted === "ok") &&
    phrases.every((phrase) => log.includes(phrase));
  if (isRight) return console.log(`${heading}: ${wanted}, as it should be`);
  console.error(`${log}\n${heading}: wanted one test that is ${wanted}, with "${phrases[0]}"\n`);
  process.exitCode = 1;
}
