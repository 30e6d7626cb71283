/** Tells from a program's tokens which dialects it could be written in. */
import { Failure, Invalid } from "../base/errors.js";
import type { MacroCall, Token } from "../rust/syntax/ast.js";
import { groupAt, isOpener } from "../rust/syntax/delimiters.js";
import { namesOf } from "../rust/syntax/paths.js";
import { assumedDialects, type Dialect } from "./dialects.js";
import { showFlow } from "./listing.js";
import { isHandoff } from "./operators.js";
import { parseFlow } from "./parse.js";
import { readFlow } from "./rust/graph.js";

export interface Candidate {
  readonly dialect: Dialect;
  /** The rules of the program's flows. Two dialects that give the same rules do the same. */
  readonly meaning: string;
}

type FlowCall = Pick<MacroCall, "tokens" | "inside"> & { readonly macro: string };

/** The dialects whose crate and host API the program uses, likeliest first. */
export function dialectsByApi(tokens: readonly Token[]): Dialect[] {
  const words = new Set(tokens.map(({ text }) => text));
  const named = assumedDialects.filter(
    ({ crate, macros }) => words.has(crate) || words.has(macros[0]),
  );
  const former = assumedDialects.filter(({ formerCrate }) => formerCrate && words.has(formerCrate));
  const possible = named.length > 0 ? [...new Set([...named, ...former])] : assumedDialects;
  const blocking = ["run_tick", "run_available", "run_async", "run_available_async"];
  const isBlocking = !usesAsyncTicks(tokens) && blocking.some((name) => words.has(name));
  // The first release draws its graphs without a configuration.
  const isLater = words.has("WriteConfig") || words.has("WriteGraphType");
  return possible.filter(
    ({ asyncTicks, bookLibrary }) => !(asyncTicks && isBlocking) && !(isLater && bookLibrary),
  );
}

/** From dfir_rs 0.15 on, `run_tick` is awaited, and `run_tick_sync` blocks. */
export function usesAsyncTicks(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ text }, i) =>
      /^run_(tick|available)_sync$/.test(text) ||
      (/^run(_tick|_available)$/.test(text) && tokens[i + 4]?.text === "await"),
  );
}

/** Whether an arrow leads to one of the dialect's handoffs. */
export function usesHandoffs(dialect: Dialect, tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ text }, i) =>
      tokens[i - 1]?.text === "->" && tokens[i + 1]?.text === "(" && isHandoff(dialect, text),
  );
}

/** Nothing, if the dialect's macro would refuse one of the program's flows. */
export function candidateFor(dialect: Dialect, calls: readonly MacroCall[]): Candidate[] {
  try {
    const flows = calls.flatMap((call): FlowCall[] => {
      const macro = namesOf(call.path).at(-1) ?? "";
      return dialect.macros.includes(macro) ? [{ ...call, macro }] : flowsIn(call, dialect);
    });
    const graphs = flows.map(
      (it) => readFlow(parseFlow(it.tokens, it.inside, dialect), dialect, it.macro).graph,
    );
    return [{ dialect, meaning: graphs.map(showFlow).join("\n") }];
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error instanceof Invalid ? [] : [{ dialect, meaning: error.message }];
  }
}

/** The flows in the arguments of another macro, such as `vec!`. */
function flowsIn({ tokens }: MacroCall, dialect: Dialect): FlowCall[] {
  return tokens.flatMap(({ text }, i) => {
    const isCall = tokens[i + 1]?.text === "!" && isOpener(tokens[i + 2]);
    return isCall && dialect.macros.includes(text)
      ? [{ ...groupAt(tokens, i + 2), macro: text }]
      : [];
  });
}
