// A host with a heap of 512 MB, which must outlive every program that it gives the API.
import assert from "node:assert/strict";
import { evaluate, Invalid, LimitReached, Panic, showFailure } from "burn-ref";
import * as worker from "burn-ref/worker";

const rust = (body, items = "") => ({ name: "a.rs", text: `${items} fn main() { ${body} }` });
const sum = "fn sum(n: u64) -> u64 { if n == 0 { 0 } else { n + sum(n - 1) } }";
const summing = (depth) => rust(`print!("{}", sum(${depth}));`, sum);

const greedy = [
  rust("let mut all = vec![]; loop { all.push(vec![all.len(); 1000]); }"),
  rust('let line = "x".repeat(1000); loop { println!("{line}"); }'),
  { name: "a.dl", text: "p(0, a). p(N + 1, f(N, g(N), h(N))) :- p(N, _)." },
  { name: "a.burn", text: "fn main() { s := ''; while true { s = s.chain('some text'); } }" },
];
for (const source of greedy) {
  const { failure } = evaluate(source, { limits: { facts: Infinity } });
  assert(failure instanceof LimitReached, source.name);
  assert.match(showFailure(failure), /--max-old-space-size/);
  assert.equal(evaluate(summing(10)).stdout, "55");
}

// With `main`, the second is as deep as the limit allows.
assert.equal((await worker.evaluate(summing(1000))).stdout, "500500");
assert.equal((await worker.evaluate(summing(19_998))).stdout, "199970001");
const endless = await worker.evaluate(summing(30_000));
assert(endless.failure instanceof LimitReached);
assert.match(showFailure(endless.failure), /a\.rs:1:[^]*--max-depth/);

const [judgement, [report]] = await Promise.all([
  worker.check(summing(1000), { observed: "500500" }),
  worker.runTests(rust("", `${sum} #[test] fn deep() { assert_eq!(sum(1000), 1); }`)),
]);
assert.equal(judgement.verdict, "allowed");
assert(report.failure instanceof Panic);
await assert.rejects(worker.check(rust("nothing"), { observed: "" }), Invalid);
await assert.rejects(worker.evaluate(rust(""), { onOutput() {} }), /plain data/);

const cutShort = assert.rejects(worker.evaluate(rust("loop {}")), /closed/);
setTimeout(worker.close, 100);
await cutShort;
assert.equal((await worker.evaluate(summing(10))).stdout, "55");
