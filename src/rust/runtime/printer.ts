/** Prints items whose order is open, in an order that fits the text which a search is after. */
import type { Run } from "../../world/run.js";
import type { OutputStream } from "../../world/world.js";
import type { Iter } from "./iterator.js";
import type { Offer, OpenOrder } from "./open-order.js";
import { ifPure } from "./rehearsal.js";
import { shufflesOf } from "./shuffle.js";
import { TextBuffer, type Lead } from "./sink.js";
import type { Value } from "./value.js";

/** The members' texts in turn. The caller prints each before it asks for the next. */
export function textsInTurn(order: OpenOrder, texts: ReadonlyMap<number, string>, run: Run) {
  const loud = new Map([...texts].filter(([, text]) => text !== ""));
  const lengths = [...new Set([...loud.values()].map(({ length }) => length))];
  lengths.sort((a, b) => b - a);
  const offer: Offer = (left) => {
    // Text that is held back will come out at some other point.
    if (!run.trace.isDirect) return [...left.keys()];
    const upcoming = order.foresight.upcoming();
    const fitting = lengths
      .filter((length) => length <= upcoming.length)
      .map((length) => upcoming.slice(0, length))
      .filter((text) => left.has(text));
    // If none fits, then any will end the run.
    return fitting.length > 0 ? fitting : [...left.keys()].slice(0, 1);
  };
  return order.labelsInTurn(loud, offer);
}

/** The sink of `print!`. It makes one write, unless the program's code or a choice comes between. */
export class Printer extends TextBuffer {
  constructor(
    private readonly run: Run,
    private readonly stream: OutputStream,
  ) {
    super(run.limits, (text) => run.trace.print(stream, text));
  }

  override get lead(): Lead | undefined {
    const { run, stream } = this;
    if (stream !== "stdout" || !run.choices.foresight) return undefined;
    return {
      catchUp: () => this.flush(),
      printer: (items, textOf) => {
        const texts = entryTexts(items, textOf, run);
        return texts && (() => this.write(texts.next().value ?? ""));
      },
    };
  }
}

/** The entries' texts, if their order is open and each is the same wherever it comes. */
function entryTexts(items: Iter, textOf: (item: Value) => string, run: Run) {
  const shuffles = shufflesOf(items, run);
  const parts = ifPure(run, () =>
    shuffles?.map(({ order, groups }) => {
      const texts = [...groups].flatMap(([member, group]) =>
        group.map((item) => [member, textOf(item)] as const),
      );
      return { order, texts: new Map(texts), count: texts.length };
    }),
  );
  // What follows a line's end may be indented, so such a text is not the whole of its entry.
  const isWhole = (text: string) => text !== "" && !text.endsWith("\n");
  const isOneEach = parts?.every(
    ({ texts, count }) => texts.size === count && [...texts.values()].every(isWhole),
  );
  if (!parts || !isOneEach) return undefined;
  return (function* () {
    for (const { order, texts } of parts) yield* textsInTurn(order, texts, run);
  })();
}
