/** The case format: a program, and `NAME.expected.json` beside it. docs/cases.md defines it. */
import { Validator, type Schema } from "@cfworker/json-schema";
import schema from "../../conformance/case.schema.json" with { type: "json" };
import { Invalid } from "../base/errors.js";
import type { Limits } from "../base/limits.js";
import { positionOf, type Source } from "../base/source.js";
import type { Outcome } from "../oracle/evaluate.js";
import { dialectNames, languageOfFile } from "../oracle/load.js";
import { faultOfConversation, type Conversation, type Payload } from "../world/script.js";
import { placeOfKeys, syntaxFaultOf } from "./json-places.js";
import { onlyText, outputOf, type Output } from "./output.js";
import type { PortableCase } from "./portable/form.js";
import type { TestReport } from "./test-report.js";

export const formatVersion = 1;
/** Only a project's case has this version, so that an older runner still takes all the others. */
export const projectVersion = 2;

/** Plain Rust, with no flow, is a dialect only to the suite. */
export const caseDialects = [...dialectNames, "rust"];

/** That of a case which is a Cargo project. The project itself names its engine's release. */
export const projectDialect = "cargo";

export function isProject(program: string): boolean {
  return /(^|[\\/])Cargo\.toml$/.test(program);
}

export interface Case {
  /** Such as `dfir-0.16/joins/op_join`. */
  readonly name: string;
  readonly dialect: string;
  readonly source: Source;
  readonly expected: Expected;
  /** Of a fuzzer's case, even where they are not exact. They are never stored. */
  readonly lanes?: Output;
  /** Of a case whose `source` is in the portable form. Its command prints the result as JSON. */
  readonly portable?: PortableCase;
  /** For burn-ref's own runs of it, where a command line gives some. They are never stored. */
  readonly limits?: Partial<Limits>;
  /** What such a case uses, by the names that `--only` takes. */
  readonly uses?: readonly string[];
}

export interface Inputs extends Conversation {
  readonly args?: readonly string[];
  readonly stdin?: string;
  readonly files?: Readonly<Record<string, string>>;
}

/** The content of `NAME.expected.json`. The schema describes each key. */
export interface Expected extends Inputs, Partial<TestReport> {
  readonly version?: number;
  readonly engine?: string;
  readonly dialect?: string;
  readonly refused?: string;
  readonly line?: number;
  readonly exit?: number;
  readonly running?: true;
  readonly instances?: Readonly<Record<string, number>>;
  readonly output?: Output;
  readonly stdout?: string;
  readonly lines?: readonly string[];
  readonly allowed?: readonly string[];
  readonly forbidden?: readonly string[];
  readonly stderr?: string;
  readonly written?: Readonly<Record<string, Payload>>;
  readonly virtual?: string;
  readonly deviation?: string;
  readonly why?: string;
  readonly engine_stdout?: string;
  readonly engine_exit?: number;
  readonly engine_tests?: TestReport["tests"];
  readonly engine_outcomes?: TestReport["outcomes"];
  readonly engine_hangs?: true;
  readonly engine_error?: string;
}

/** Whether the case records a wrong answer of the real engine. */
export function isDisputed(expected: Expected): boolean {
  const { engine_stdout, engine_error, engine_tests, engine_outcomes, engine_hangs } = expected;
  const answer = engine_stdout ?? engine_error ?? engine_tests ?? engine_outcomes ?? engine_hangs;
  return answer !== undefined;
}

export function inputsOf({ args, stdin, files, peers, script, until }: Expected): Inputs {
  return { args, stdin, files, peers, script, until };
}

/** Why a case holds only in the scripted world, if that is so. */
export function whyVirtual({ virtual, script = [], until }: Expected): string | undefined {
  const isTimed = typeof until === "number" || script.some(({ at = 0 }) => at > 0);
  return isTimed ? "it rests on the virtual clock" : virtual;
}

export function expectedPathOf(program: string): string {
  return program.replace(/\.\w+$/, ".expected.json");
}

/** The dialect that the nearest folder is named after, or that the suffix leaves. */
export function dialectOfPath(path: string): string | undefined {
  const language = languageOfFile(path);
  if (language !== "flow") return language;
  const folders = path.split(/[\\/]/).reverse();
  return folders.find((name) => caseDialects.includes(name) && !["burn", "rules"].includes(name));
}

/** The dialect in which burn-ref itself loads a case. */
export function oracleDialect(dialect: string): string | undefined {
  return dialect === "rust" || dialect === projectDialect ? undefined : dialect;
}

/**
 * What a case expects of a run that kept its trace and rests on no open choice. `keys` are its
 * inputs and any other keys to store. Throws the failure of a run that gave no answer.
 */
export function caseOf(outcome: Outcome, keys: Expected = {}): Expected {
  const { dialect, exit, running, failure, trace } = outcome;
  const head = { version: formatVersion, engine: "none: computed by burn-ref", dialect, ...keys };
  if (failure instanceof Invalid) {
    const line = failure.span && positionOf(failure.span).line;
    return { ...head, refused: failure.message, line };
  }
  if (failure && exit !== 101) throw failure;
  const ending = running ? { running } : { exit };
  const output = outputOf(trace, "stdout");
  const stdout = onlyText(output);
  // An implementation words a panic as it likes.
  const errors = failure ? undefined : onlyText(outputOf(trace, "stderr"));
  // Rust's report of a panic that was caught has a thread's number, and perhaps a backtrace.
  const stderr = errors && !errors.includes("thread 'main' panicked") ? errors : undefined;
  if (stdout === undefined) return { ...head, ...ending, output, stderr };
  if (dialect === "rules") return { ...head, ...ending, lines: linesOf(stdout) };
  return { ...head, ...ending, stdout, stderr };
}

/** Where a case's stdout would allow too much or too little, it lists one run's output instead. */
export function withSample(expected: Expected, stdout: string): Expected {
  const rest = Object.entries(expected).filter(([key]) => key !== "output" && key !== "stdout");
  return { ...Object.fromEntries(rest), allowed: [stdout] };
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

/** The same case always has the same bytes: its keys are in the schema's order. */
export function writeExpected(expected: Expected): string {
  const keys = Object.keys(schema.properties);
  const entries = Object.entries({ ...expected, version: formatVersion });
  entries.sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b));
  return `${JSON.stringify(Object.fromEntries(entries), null, 1)}\n`;
}

/** What is wrong with a case, and the keys that lead to the part at fault. */
interface Fault {
  readonly why: string;
  readonly keys: readonly string[];
}

/** `complete` may add keys that the format asks for and the file leaves out. */
export function readExpected(source: Source, complete = (json: unknown) => json): Expected {
  const { name } = source;
  const json = complete(parseJson(source));
  const { version } = Object(json) as Expected;
  if (typeof version === "number" && version > projectVersion) {
    const span = placeOfKeys(source, ["version"]);
    throw new Invalid(`${name} is in version ${version} of the case format`, span, [
      `help: this burn-ref reads versions up to ${projectVersion}; install a newer one`,
    ]);
  }
  const fault = faultOfShape(json) ?? faultOfMeaning(json as Expected);
  if (!fault) return json as Expected;
  throw new Invalid(`${name} is not a valid case: ${fault.why}`, placeOfKeys(source, fault.keys));
}

export function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text, (key, value: unknown) => {
      // The validator spells each key as a URI, which half of a surrogate pair cannot be.
      encodeURI(key);
      return value;
    });
  } catch {
    const { reason, span } = syntaxFaultOf(source);
    throw new Invalid(`${source.name} is not JSON: ${reason}`, span);
  }
}

function faultAt(why: string, ...keys: string[]): Fault {
  return { why, keys };
}

let validator: Validator | undefined;

function faultOfShape(json: unknown): Fault | undefined {
  validator ??= new Validator(schema as Schema, "7");
  const { errors } = validator.validate(json);
  // An error that only says "a part of this is wrong" comes before that part's own.
  const summaries = ["properties", "additionalProperties", "items", "$ref", "if"];
  const error = errors.find(({ keyword }) => !summaries.includes(keyword));
  if (!error) return undefined;
  const key = decodeURI(error.instanceLocation.slice(2));
  const keys = key.split("/").map((it) => it.replaceAll("~1", "/").replaceAll("~0", "~"));
  if (error.keyword === "oneOf") {
    return faultAt("it must have either `exit` or `refused`, or else `running` or `tests`");
  }
  if (error.keyword === "false") return faultAt(`there is no key \`${key}\``, ...keys);
  return faultAt(key === "" ? error.error : `\`${key}\`: ${error.error}`, ...keys);
}

function faultOfMeaning(expected: Expected): Fault | undefined {
  const { dialect, files = {}, written, args = [], output = [] } = expected;
  if (dialect !== undefined && !caseDialects.includes(dialect)) {
    return faultAt(`there is no dialect \`${dialect}\``, "dialect");
  }
  const outside = Object.keys({ ...files, ...written }).find((path) =>
    /^$|^[\\/]|(^|[\\/])\.\.([\\/]|$)/.test(path),
  );
  if (outside !== undefined) {
    const holder = Object.hasOwn(files, outside) ? "files" : "written";
    return faultAt(`the file \`${outside}\` is not inside the case's folder`, holder, outside);
  }
  const { tests = {}, outcomes, engine_tests, engine_outcomes } = expected;
  const stray = Object.keys({ ...outcomes, ...engine_tests, ...engine_outcomes }).find(
    (name) => !Object.hasOwn(tests, name),
  );
  if (stray !== undefined) return faultAt(`\`${stray}\` is not among its \`tests\``, "tests");
  if (args.some((arg) => arg.includes("\0")))
    return faultAt("an argument holds a zero byte", "args");
  for (const { lanes, tick } of output.filter((part) => typeof part !== "string")) {
    const isStray = lanes.some(({ after = [] }) => after.some((index) => index >= lanes.length));
    if (isStray) return faultAt(`an \`after\` in tick ${tick} names no lane`, "output");
  }
  const why = faultOfConversation(expected);
  return why === undefined ? undefined : faultAt(why, why.startsWith("step") ? "script" : "peers");
}
