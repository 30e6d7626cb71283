/** Under `deterministic`, whatever the test's script leaves open fails the test. */
import { Panic, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Work } from "./moves.js";
import type { System } from "./system.js";

const help = "help: script it with `nondet!(.. hook = handle)`, or use `exhaustive` or `fuzz`";

export function unscripted(span: Span): Panic {
  return new Panic(
    "deterministic simulation encountered an unsafe operator with pending input that is not bound to a sim hook",
    span,
    [help],
  );
}

export function checkOneMove(moves: readonly Work[], { script, timers, timeouts }: System): void {
  const timed = timers.at(0) ?? timeouts.at(0)?.spot;
  if (timed) throw new Unsupported("a timer under `deterministic` is not supported", timed.span);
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
