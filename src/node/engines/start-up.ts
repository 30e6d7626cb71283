/** Tells a command that cannot start from one that starts and fails. */
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { linesOf, type Case } from "../../suite/case.js";
import type { Observed } from "../../suite/implementation.js";

/** As dash, bash and `env` say it. */
const notRun =
  /^(?:(?:ba|da)?sh: (?:line )?(?:\d+: )?(?:exec: )?|\S*env: )['\u2018]?(.+?)['\u2019]?: (?:.*not found|Permission denied|No such file|Is a directory|.*bad interpreter)/;
/** As interpreters say it of their script. */
const notRead = /no such file|(cannot|can't|could not|unable to) (find|open|access)|not found/i;

/**
 * The line of stderr that shows it. `words` are the command's, unquoted. A later word such as
 * `./a.out` may be what the command has failed to make, so that is the implementation's fault.
 */
export function whyNotStarted(
  words: readonly string[],
  { expected }: Case,
  observed: Observed,
): string | undefined {
  if (observed.kind !== "exited" || observed.stdout !== "") return undefined;
  const [first, second = ""] = words.filter((word) => !/^(\w+=|exec$|env$)/.test(word));
  const lines = linesOf(observed.stderr.slice(0, 10_000));
  const isMissingProgram = (line: string) => {
    const name = notRun.exec(line)?.[1];
    if (name === undefined) return false;
    const isInterpreter = !/^(ba|da)?sh: /.test(line) && observed.exit === 127;
    return isInterpreter || name === first || (!name.includes("/") && words.includes(name));
  };
  const script = /^[^-{$][^{$]*\.\w+$/.test(second) ? basename(second) : undefined;
  const isAbsent = !existsSync(second) && !Object.hasOwn(expected.files ?? {}, second);
  const isMissingScript = (line: string) =>
    script !== undefined && isAbsent && line.includes(script) && notRead.test(line);
  return lines.find((line) => isMissingProgram(line) || isMissingScript(line));
}
