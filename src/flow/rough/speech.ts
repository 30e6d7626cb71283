/** Prints a rough tick's text: each item at most once, each sure item once, in any order. */
import type { Recorder } from "../../world/trace.js";
import type { Speaker } from "../search/guide.js";
import type { Call, Visit } from "./calls.js";
import { Matching } from "./matching.js";
import type { RoughRun } from "./run.js";
import type { Effects, Watch } from "./watch.js";

export interface Utterance extends Visit {
  readonly speaker: Speaker;
}

/** A text and its changes, with the utterances that could be the one to make them. */
interface Option {
  readonly effects: Effects;
  readonly causes: number[];
}

export function speak(all: readonly Utterance[], rough: RoughRun, watch: Watch, trace: Recorder) {
  const holders = new Map<Call, number[]>();
  all.forEach(({ calls }, i) => {
    for (const call of calls.filter(({ outcomes }) => outcomes.some((it) => it.effects.text))) {
      if (!holders.get(call)?.push(i)) holders.set(call, [i]);
    }
  });
  const mustPrint = ({ isSure, calls }: Visit) => isSure && calls.every((it) => it.mustPrint);
  const matching = new Matching([...all.keys()].filter((i) => mustPrint(all[i])));
  for (;;) {
    rough.hearing.checkTime();
    const fitting = optionsOf(holders, rough).filter(({ causes }) => matching.mayAdd(causes));
    const options = matching.isComplete ? [...fitting, undefined] : fitting;
    if (options.length === 0) noteMisses();
    const option = rough.among(options);
    if (!option) return;
    matching.add(option.causes);
    trace.print("stdout", option.effects.text);
    watch.commit(option.effects);
    for (const call of holders.keys()) call.renew(option.effects.changes);
  }

  function noteMisses(): void {
    for (const [{ outcomes }, causes] of holders) {
      if (!matching.mayAdd(causes)) continue;
      for (const { effects } of outcomes.filter((it) => it.effects.text !== ""))
        rough.hearing.miss(rough.offset, effects.text, all[causes[0]].speaker);
    }
  }
}

function optionsOf(holders: ReadonlyMap<Call, readonly number[]>, rough: RoughRun): Option[] {
  const areAlike = (a: Effects, b: Effects) =>
    a.text === b.text &&
    a.changes.size === b.changes.size &&
    [...a.changes].every(([slot, value]) => {
      const other = b.changes.get(slot);
      return other !== undefined && rough.nameOf(other) === rough.nameOf(value);
    });
  const options: Option[] = [];
  for (const [{ outcomes }, causes] of holders) {
    for (const { effects } of outcomes) {
      if (effects.text === "" || !rough.fits(effects.text)) continue;
      const alike = options.find((option) => areAlike(option.effects, effects));
      if (alike) alike.causes.push(...causes);
      else options.push({ effects, causes: [...causes] });
    }
  }
  return options;
}
