import { LimitReached, type EvaluateOptions } from "../../src/index.js";
import { linesShown } from "../messages.js";

/** A worker cannot read its own memory, and one that runs out takes the page with it. */
const mostOutput = 1_000_000;

/** Passes on the first lines as they are printed, and ends a run that prints too much. */
export function watchOutput(onLines: (text: string) => void): EvaluateOptions["onOutput"] {
  const decoder = new TextDecoder();
  let [total, sends, unsent] = [0, 0, ""];
  return (stream, data) => {
    total += data.length;
    if (total > mostOutput) {
      throw new LimitReached(`more than ${mostOutput} characters of output`, undefined, [
        "note: this limit is the playground's, and the command line has none",
      ]);
    }
    if (stream !== "stdout" || sends >= linesShown) return;
    const text = typeof data === "string" ? data : decoder.decode(data, { stream: true });
    unsent += text;
    if (!text.includes("\n")) return;
    onLines(unsent);
    [sends, unsent] = [sends + 1, ""];
  };
}
