/** What a run of a program's tests comes to: a verdict for each, and the outcomes that it printed. */
import { bagDiffOf } from "./difference.js";

export interface TestReport {
  readonly tests: Readonly<Record<string, string>>;
  /** The distinct `outcome:` lines of each test that printed any. */
  readonly outcomes?: Readonly<Record<string, readonly string[]>>;
}

/** A doc test has a name such as `src/lib.rs - add (line 3)`. */
const testLine =
  /^test (\S+|\S+ - .*?\(line \d+\))(?: - should panic| - compile(?: fail)?)? \.\.\. ?(.*)$/;
const verdict = /^(ok|FAILED|ignored|unsupported|undecided)(?:$|[,:] )/;

/**
 * Reads the output of `cargo test -- --nocapture`, one test at a time. A test's lines may come
 * before its `test NAME ...`, or between that and its verdict.
 */
export function readReport(stdout: string): TestReport {
  const tests = new Map<string, string>();
  const outcomes = new Map<string, string[]>();
  let name: string | undefined;
  let printed = new Set<string>();
  for (const line of stdout.split(/\r?\n/)) {
    const heading = testLine.exec(line);
    name = heading?.[1] ?? name;
    const text = heading?.[2] ?? line;
    if (text.startsWith("outcome:")) printed.add(text);
    const word = verdict.exec(text)?.[1];
    if (name === undefined || word === undefined) continue;
    // Two crates of a project may each have a test of this name, which is `ok` only if both are.
    if ((tests.get(name) ?? "ok") === "ok") tests.set(name, word);
    // A search ends at its first failure, so what a failing test has printed is only a part.
    if (word === "ok" && printed.size > 0) outcomes.set(name, [...printed].sort());
    [name, printed] = [undefined, new Set()];
  }
  return { tests: Object.fromEntries(tests), outcomes: Object.fromEntries(outcomes) };
}

/** Each test goes by its last segment, unless another shares that. */
export function withShortNames({ tests, outcomes = {} }: TestReport): TestReport {
  const lastOf = (path: string) => path.replace(/.*::/, "");
  const paths = Object.keys(tests);
  const nameOf = (path: string) =>
    paths.some((other) => other !== path && lastOf(other) === lastOf(path)) ? path : lastOf(path);
  const renamed = <T>(table: Readonly<Record<string, T>>) => {
    const entries = Object.entries(table).map(([path, value]) => [nameOf(path), value] as const);
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  const hasOutcomes = Object.keys(outcomes).length > 0;
  return { tests: renamed(tests), outcomes: hasOutcomes ? renamed(outcomes) : undefined };
}

export interface Discrepancy {
  readonly reason: string;
  readonly details: readonly string[];
  /** The implementation said that its search was cut short. */
  readonly isUndecided?: boolean;
}

/** Only what `expected` lists is compared. */
export function discrepanciesOf(expected: TestReport, observed: TestReport): Discrepancy[] {
  const wanted = new Map(Object.entries(expected.outcomes ?? {}));
  return Object.entries(expected.tests).flatMap(([name, verdict]) => {
    const found = entryFor(name, observed.tests);
    if (found !== verdict) {
      const reason = `the test \`${name}\` is ${found ?? "not reported"}, but must be ${verdict}`;
      return [{ reason, details: [], isUndecided: found === "undecided" }];
    }
    const lines = wanted.get(name);
    const details = lines ? bagDiffOf(lines, entryFor(name, observed.outcomes ?? {}) ?? []) : [];
    return details.length === 0 ? [] : [{ reason: `the outcomes of \`${name}\` differ`, details }];
  });
}

function entryFor<T>(name: string, table: Readonly<Record<string, T>>): T | undefined {
  const entries = Object.entries(table);
  const whole = entries.find(([path]) => path === name);
  return (whole ?? entries.find(([path]) => path.endsWith(`::${name}`)))?.[1];
}
