/** A finding as Markdown for an issue tracker. All that others wrote stands in code blocks. */
import { languageOfDialect } from "../oracle/load.js";
import { linesOf, type Expected } from "../suite/case.js";
import { portableIn, type Observed } from "../suite/implementation.js";
import type { Output } from "../suite/output.js";
import type { PortableCase } from "../suite/portable/form.js";
import { requestOf } from "../suite/protocol.js";
import { visible } from "../suite/reports.js";
import type { Finding } from "./bench.js";

const mostCharacters = 8000;

export function bugReport(finding: Finding, implementation: string, replay: string): string {
  const { case: given, symptom, known, reason = "", details = [] } = finding;
  const { dialect, source, expected } = given;
  const language = languageOfDialect(dialect) === "flow" ? "rust" : "";
  const portable = portableIn(finding.observed);
  const parts = [
    `# ${dialect}: ${symptom.kind}`,
    ...(known ? [`This is the known deviation \`${known}\`.`] : []),
    ...["## Implementation", block(implementation)],
    ...["## Program", block(source.text, language), ...inputsOf(expected)],
    ...["## Expected", ...(portable ? portableOf(portable) : expectationOf(expected))],
    ...["## Observed", ...observationOf(finding.observed)],
    ...["## Difference", block([reason, ...details].join("\n"))],
    ...["## Replay", block(replay, "sh")],
  ];
  return `${parts.join("\n\n")}\n`;
}

function inputsOf({ args, stdin, files }: Expected): string[] {
  const inputs = JSON.stringify({ args, stdin, files }, null, 1);
  return inputs === "{}" ? [] : ["Its inputs:", block(inputs, "json")];
}

function portableOf(portable: PortableCase): string[] {
  return [
    ...["The adapter was sent:", block(requestOf(1, portable), "json")],
    ...["Its result must fit:", block(JSON.stringify(portable.expected), "json")],
  ];
}

function expectationOf(expected: Expected): string[] {
  const {
    exit,
    allowed,
    stdout = allowed?.at(0) ?? "",
    lines,
    output,
    stderr = "",
    tests,
    outcomes,
  } = expected;
  if (tests) return [block(JSON.stringify({ tests, outcomes }, null, 1), "json")];
  const other = output || allowed ? ", or another order that the case allows" : "";
  const open = lines ? ", in any order" : other;
  const text = lines?.join("\n") ?? (output ? oneOrderOf(output) : stdout);
  return [`Exit status ${exit}.`, ...stream(`stdout${open}`, text), ...errors(stderr)];
}

/** A lane comes after those that it must follow. */
function oneOrderOf(output: Output): string {
  const itemsOf = (part: Output[number]) =>
    typeof part === "string" ? part : part.lanes.flatMap(({ items }) => items);
  return output.flatMap(itemsOf).join("");
}

function observationOf(observed: Observed): string[] {
  if (observed.kind === "skipped") return ["It was not run."];
  const { omitted = {} } = observed;
  const stderr = errors(observed.stderr, omitted.stderr);
  if (observed.kind === "answered") {
    const json = omitted.result ? String(observed.result) : JSON.stringify(observed.result);
    return [block(json, "json", omitted.result), ...stderr];
  }
  if (observed.kind === "refused")
    return ["The compiler refused it:", block(observed.stderr, "", omitted.stderr)];
  const ending = observed.kind === "exited" ? `Exit status ${observed.exit}.` : "It was stopped.";
  return [ending, ...stream("stdout", observed.stdout, omitted.stdout), ...stderr];
}

function stream(name: string, text: string, cut = 0): string[] {
  return text === "" ? ["Nothing on stdout."] : [`On ${name}:`, block(text, "", cut)];
}

function errors(text: string, cut = 0): string[] {
  return text === "" ? [] : stream("stderr", text, cut);
}

/** The fence is longer than any run of backticks in the text, so the text cannot close it. */
function block(text: string, language = "", cut = 0): string {
  const lines = linesOf(text.slice(0, mostCharacters)).map(visible);
  const rest = text.length + cut - mostCharacters;
  const runs = lines.join("\n").match(/`+/g) ?? [];
  const fence = "`".repeat(Math.max(2, ...runs.map((run) => run.length)) + 1);
  const omitted = rest > 0 ? [`... and ${rest} more characters`] : [];
  return [fence + language, ...lines, ...omitted, fence].join("\n");
}
