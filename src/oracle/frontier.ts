/** The furthest line of an observed output that any run got to, and what the runs had there. */
import type { Speaker } from "../flow/search/guide.js";
import type { Mismatch } from "./mismatch.js";

const mostCandidates = 1000;

export class Frontier {
  /** Where that line starts, and how far into the output the best run fitted. */
  private start = -1;
  private reach = -1;
  private speaker: Speaker | undefined;
  /** The empty text stands for the end of the output. */
  private readonly candidates = new Set<string>();
  /** Format strings, by their operator's place. They stand in until a run shows its own text. */
  private readonly forms = new Map<string | undefined, Set<string> | undefined>();

  constructor(private readonly observed: string) {}

  /** A run that has printed the output up to `offset` would go on with `text`, which does not fit. */
  note(offset: number, text: string, speaker?: Speaker, isForm = false): void {
    const { observed } = this;
    let fitting = 0;
    while (fitting < text.length && text[fitting] === observed[offset + fitting]) fitting++;
    if (fitting === text.length && text !== "") return;
    const reach = offset + fitting;
    if (reach < this.start) return;
    const start = reach === 0 ? 0 : observed.lastIndexOf("\n", reach - 1) + 1;
    if (start > this.start) for (const it of [this.candidates, this.forms]) it.clear();
    if (reach > this.reach) [this.start, this.reach, this.speaker] = [start, reach, speaker];
    const rest = /^[^\n]*\n?/.exec(text.slice(fitting))?.[0];
    const place = speaker?.place;
    if (!isForm || !this.forms.has(place)) this.forms.set(place, isForm ? new Set() : undefined);
    const texts = isForm ? this.forms.get(place) : this.candidates;
    if (texts && texts.size < mostCandidates) texts.add(observed.slice(start, reach) + rest);
  }

  get mismatch(): Mismatch | undefined {
    const { observed, start, reach } = this;
    if (start < 0) return undefined;
    const end = observed.indexOf("\n", start);
    const found = observed.slice(start, end < 0 ? undefined : end + 1);
    const forms = [...this.forms.values()].flatMap((texts) => [...(texts ?? [])]);
    const expected = [...new Set([...this.candidates, ...forms])];
    return {
      offset: reach,
      line: observed.slice(0, start).split("\n").length,
      ...this.speaker,
      missing: expected.filter((text) => text !== ""),
      extra: found === "" ? [] : [found],
      expected,
    };
  }
}
