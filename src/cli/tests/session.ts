/** Runs suites one after another, and says what cargo and libtest would say. */
import { Failure, Unsupported } from "../../base/errors.js";
import { report } from "../../base/report.js";
import { writeAll } from "../../node/io/descriptors.js";
import type { FinishedSuite } from "../../suite/libtest-junit.js";
import { Libtest, listOf, type Finished, type Style } from "../../suite/libtest.js";
import { showNotice } from "../messages.js";
import { Progress } from "../progress.js";
import { Crew } from "./crew.js";
import { openSuite } from "./open.js";
import type { Entry, Settings, Suite } from "./suite.js";
import type { Planned } from "./targets.js";

export interface Session {
  readonly settings: Settings;
  readonly style: Style;
  readonly threads: number;
  readonly failFast: boolean;
  readonly list: boolean;
  selects(test: Entry): boolean;
}

const say = (text: string) => writeAll("stdout", text);
const tell = (line: string) => writeAll("stderr", `${line}\n`);

export async function runPlan(
  plan: readonly Planned[],
  session: Session,
): Promise<FinishedSuite[]> {
  const suites = openAll(plan, session.settings);
  const crew = new Crew(session.threads, session.settings);
  const finished: FinishedSuite[] = [];
  const failed: string[] = [];
  try {
    for (const [i, planned] of plan.entries()) {
      const { cargo, title } = planned;
      if (cargo && !session.style.terse) tell(cargo.heading);
      const started = performance.now();
      const results = await runSuite(planned, suites[i], crew, session);
      finished.push({ name: title, results, seconds: (performance.now() - started) / 1000 });
      if (!cargo || !results.some(({ verdict }) => verdict === "FAILED")) continue;
      tell(`error: ${cargo.isDoc ? "doctest" : "test"} failed, to rerun pass \`${cargo.rerun}\``);
      if (session.failFast) return finished;
      failed.push(`\n    \`${cargo.rerun}\``);
    }
  } finally {
    await crew.dismiss();
  }
  const targets = `${failed.length} ${failed.length === 1 ? "target" : "targets"}`;
  if (failed.length > 0) tell(`error: ${targets} failed:${failed.join("")}`);
  return finished;
}

/** As with cargo, an invalid target stops all before any test runs. An unsupported one does not. */
function openAll(plan: readonly Planned[], settings: Settings): (Suite | Failure)[] {
  const progress = new Progress(plan.length);
  const suites = plan.map(({ suite, title, cargo }, done) => {
    if (!cargo) return openSuite(suite, settings);
    progress.show(done, `checking ${title}`);
    try {
      return openSuite(suite, settings);
    } catch (error) {
      if (error instanceof Unsupported) return error;
      throw error;
    } finally {
      progress.clear();
    }
  });
  const notices = suites.flatMap((it) => (it instanceof Failure ? [] : (it.notice ?? [])));
  new Set(notices).forEach((notice) => showNotice(notice));
  return suites;
}

async function runSuite(
  planned: Planned,
  suite: Suite | Failure,
  crew: Crew,
  session: Session,
): Promise<Finished[]> {
  if (suite instanceof Failure) {
    const [reason, text] = [suite.message, report(suite)];
    tell(text);
    return [{ name: planned.title, verdict: "unsupported", reason, text, remarks: [], seconds: 0 }];
  }
  if (suite.main) {
    const results = session.list ? [] : [suite.main.run()];
    for (const { text } of results) if (text) tell(text);
    return results;
  }
  const { style, settings } = session;
  const tests = suite.tests.filter(session.selects);
  if (session.list) {
    say(
      listOf(
        tests.map(({ name }) => name),
        style.terse,
      ),
    );
    return [];
  }
  const started = performance.now();
  const libtest = new Libtest(tests.length, style);
  // The bar needs a line to itself.
  const progress = settings.capture && !style.terse ? new Progress(tests.length) : undefined;
  const results: Finished[] = [];
  say(libtest.start());
  try {
    await crew.run(planned.suite, suite.tests, tests, {
      onWait: (done, note) => progress?.show(done, note),
      onResult(result) {
        results.push(result);
        progress?.clear();
        say(libtest.add(result));
      },
    });
  } finally {
    progress?.clear();
  }
  say(libtest.end(suite.tests.length - tests.length, (performance.now() - started) / 1000));
  return results;
}
