/** Which dialect a program is written in, when nothing says so. */
import { Failure } from "../base/errors.js";
import type { RustProgram } from "../rust/program.js";
import { itemsOfPages } from "./pages.js";

interface Reading {
  readonly dialect: string;
  readonly program: RustProgram;
}

/**
 * The first dialect that has the least to say against the program. Another's refusal stands only if
 * the program uses a name that is that dialect's alone. If all refuse it, the first says why.
 */
export function likeliest(dialects: readonly string[], load: (dialect: string) => RustProgram) {
  let best: Reading | undefined;
  let refused: { dialect: string; refusal: Failure } | undefined;
  for (const dialect of dialects) {
    try {
      const program = load(dialect);
      const doubts = program.unsupported.length;
      if (!best || doubts < best.program.unsupported.length) best = { dialect, program };
      if (doubts === 0) return best;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      refused ??= { dialect, refusal: error };
    }
  }
  if (!best || (refused && lacksNameOf(refused.dialect, best))) throw refused?.refusal;
  return best;
}

function lacksNameOf(other: string, { dialect, program }: Reading): boolean {
  const [ours, theirs] = [namesIn(dialect), namesIn(other)];
  const lacking = program.unsupported.flatMap(
    ({ span }) => span?.source.text.slice(span.start, span.end).match(/\w+/g) ?? [],
  );
  return lacking.some((name) => theirs.has(name) && !ours.has(name));
}

function namesIn(dialect: string): Set<string> {
  const items = itemsOfPages(dialect).flatMap((it) => (it.kind === "impl" ? it.items : [it]));
  return new Set(items.flatMap((it) => ("name" in it && it.name ? [it.name] : [])));
}
