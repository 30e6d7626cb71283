/** The part of a case that is not its output: what its peers receive, and the files it writes. */
import type { EvaluateOptions } from "../oracle/evaluate.js";
import { evaluationOf, runIn } from "../oracle/evaluate.js";
import { clockReading, FirstChoices } from "../world/choices.js";
import { spelled } from "../world/script.js";
import { ScriptedWorld } from "../world/scripted.js";
import { inputsOf, oracleDialect, type Case, type Expected } from "./case.js";
import { judge } from "./judge.js";
import { mentions, moved, portsOf, restored, type Moves } from "./ports.js";

type Limits = EvaluateOptions["limits"];

/** Completes a case from a run of it, and says whether it can be played for real. */
export function withEffects(given: Case, limits?: Limits): Expected {
  if (given.expected.refused !== undefined || given.expected.tests) return given.expected;
  const { evaluation, world, readsClock } = runOf(given, given.expected, limits, false);
  const { script, written } = evaluation;
  const expected = { ...given.expected, script, written };
  const usesClock = world.timeline.isScripted && (readsClock || world.timeline.hasTimers);
  const virtual = usesClock
    ? "it rests on the virtual clock"
    : faultOfRehearsal({ ...given, expected }, limits);
  return { ...expected, virtual };
}

/** A real run has other ports and another date, and may find several steps waiting at once. */
function faultOfRehearsal(given: Case, limits: Limits): string | undefined {
  const moves = someMoves(given);
  const played = moved(given.expected, moves);
  const { exit, running, stdout, stderr, script, written } = runOf(
    given,
    played,
    limits,
    true,
  ).evaluation;
  const files = Object.entries(written ?? {}).map(([path, data]) => {
    return [path, typeof data === "string" ? restored(data, moves) : data] as const;
  });
  const { status } = judge(given, {
    kind: "exited",
    exit,
    running,
    stdout: restored(stdout, moves),
    stderr: restored(stderr, moves),
    written: Object.fromEntries(files),
  });
  const isSame = status === "passed" && spelled(script) === spelled(played.script);
  return isSame ? undefined : "its answer rests on the date, on a port, or on its script's pace";
}

function runOf({ source, dialect }: Case, keys: Expected, limits: Limits, isRehearsal: boolean) {
  const args = [source.name, ...(keys.args ?? [])];
  const world = new ScriptedWorld({ ...inputsOf(keys), args }, isRehearsal);
  const choices = new ClockWatch();
  const options = { dialect: oracleDialect(dialect), files: keys.files, limits, choices };
  const outcome = runIn(world, source, options);
  return { evaluation: evaluationOf(outcome, world), world, readsClock: choices.readsClock };
}

class ClockWatch extends FirstChoices {
  readsClock = false;

  override forgo(about: string): void {
    this.readsClock ||= about === clockReading;
  }
}

/** In falling order, so that a program which sorts by port is found out. */
function someMoves(given: Case): Moves {
  const text = JSON.stringify(given.expected) + given.source.text;
  const moves = new Map<number, number>();
  let free = 30000;
  for (const { port } of portsOf(given).filter(({ isMovable }) => isMovable)) {
    do free--;
    while (mentions(text, free));
    moves.set(port, free);
  }
  return moves;
}
