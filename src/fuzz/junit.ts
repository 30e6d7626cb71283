/** A campaign as JUnit XML. A test is a group, so that its name is the same on another seed. */
import { plural } from "../base/plural.js";
import { junitOfTests, type Testcase } from "../suite/junit.js";
import type { Summary } from "./campaign.js";
import { isInconclusive, nameOf, type Locate } from "./summary.js";

export function junitOfSummary(summary: Summary, locate: Locate): string {
  const { implementation, plan, groups, known, unsupported, unjudged, passed, seconds } = summary;
  const counted = (name: string, outcome: Testcase["outcome"], count: number): Testcase[] =>
    count === 0 ? [] : [{ name, outcome, message: plural(count, "program"), seconds: 0 }];
  const lacking = plan.allowsUnsupported ? "skipped" : "failure";
  const tests = [
    ...counted("passed", "system-out", passed),
    ...groups.map((group): Testcase => {
      const { shrunk, members, expected } = group;
      const { program, report } = locate(shrunk);
      return {
        name: nameOf(group),
        file: program,
        seconds: 0,
        outcome: expected ? "skipped" : "failure",
        message: `${expected ? "expected: " : ""}${shrunk.reason}`,
        details: [`${plural(members.length, "program")}; see ${report}`, ...(shrunk.details ?? [])],
      };
    }),
    ...[...known].flatMap(([id, all]) => counted(`known deviation ${id}`, "skipped", all.length)),
    ...[...unsupported].flatMap(([why, all]) =>
      counted(`unsupported: ${why}`, lacking, all.length),
    ),
    ...counted("not judged", isInconclusive(summary) ? "error" : "skipped", unjudged),
  ];
  return junitOfTests({ implementation, dialect: plan.dialect, seconds: seconds.elapsed }, tests);
}
