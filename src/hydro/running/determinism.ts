/** Under `deterministic`, whatever the test's script leaves open fails the test. */
import { Panic, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Move, System } from "./system.js";

const help = "help: script it with `nondet!(.. hook = handle)`, or use `exhaustive` or `fuzz`";

export function unscripted(span: Span): Panic {
  return new Panic(
    "deterministic simulation encountered an unsafe operator with pending input that is not bound to a sim hook",
    span,
    [help],
  );
}

export function checkOneMove(moves: readonly Move[], { script, timers }: System): void {
  if (timers.length > 0)
    throw new Unsupported("a timer under `deterministic` is not supported", timers[0].span);
  const open = moves.flatMap(({ gates }) => gates).find((it) => it.hasChoice && !script.steers(it));
  if (open) throw unscripted(open.channel.span);
  if (moves.length > 1) {
    throw new Panic(
      "deterministic simulation reached a state with more than one runnable tick/observation",
      moves[0].gates[0].channel.span,
      [help],
    );
  }
}
