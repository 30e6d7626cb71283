// A user's program. It compiles against the installed package alone, and throws at a wrong answer.
import { check, evaluate, generate, Invalid, runTests, type Judgement } from "burn-ref";
import * as worker from "burn-ref/worker";

function expect<T>(found: T, wanted: T): void {
  if (found !== wanted) throw new Error(`wanted ${wanted}, found ${found}`);
}

const rules = { name: "p.dl", text: "p(1..2)." };
expect(evaluate(rules).stdout, "p(1).\np(2).\n");
expect(evaluate({ name: "p.dl", text: "p(X)." }).failure instanceof Invalid, true);

const judgement: Judgement = check(rules, { observed: "p(1).\n" });
expect(judgement.verdict, "not allowed");

const [report] = runTests({ name: "t.rs", text: "#[test] fn sums() { assert_eq!(1 + 1, 3); }" });
expect(report.verdict, "FAILED");
expect(generate({ dialect: "burn", seed: 1, count: 2 }).length, 2);

// @ts-expect-error If the types were lost, this would compile.
export const exit: string = evaluate(rules).exit;

expect((await worker.evaluate(rules, { stdin: "" })).stdout, "p(1).\np(2).\n");
expect((await worker.check(rules, { observed: "p(1).\n" })).verdict, "not allowed");

// @ts-expect-error A function cannot pass to the worker.
export const refused = () => worker.evaluate(rules, { onOutput() {} });
