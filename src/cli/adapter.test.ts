import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { quote } from "../node/engines/words.js";
import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const datascript = `node ${quote(resolve("examples/adapters/datascript.mjs"))}`;
const paths = JSON.parse(readFileSync("examples/portable/paths.json", "utf8"));

/** `answer` is the body of a function of `id` and `given`. Each start adds a byte to `starts`. */
function adapter(greeting, answer) {
  scratch.write({
    starts: "",
    "adapter.cjs": `
      const say = (message) => console.log(JSON.stringify(message));
      require("fs").appendFileSync("starts", "x");
      say(${JSON.stringify({ adapter: 1, ...greeting })});
      require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
        const { id, case: given } = JSON.parse(line);
        ${answer}
      });`,
  });
  return ["--adapter", "node adapter.cjs"];
}

const read = (name) => readFileSync(join(scratch.folder, name), "utf8");

test("one process takes all the cases, and only a fault makes another start", () => {
  const names = ["a_right", "b_wrong", "c_lacking", "d_exit", "e_right", "f_noise", "g_right"];
  const files = names.map((name) => [`mixed/${name}.json`, JSON.stringify({ ...paths, name })]);
  const flags = adapter(
    { dialects: ["rules"] },
    `const kind = given.name.slice(2);
     if (kind === "exit") process.exit(0);
     if (kind === "noise") console.log("\\x1b[2Jworking");
     if (kind === "lacking") return say({ id, unsupported: "recursion" });
     say({ id, result: { model: kind === "wrong" ? {} : ${JSON.stringify(paths.expected)} } });`,
  );
  const args = ["conform", "mixed", ...flags, "--json", "report.json"];
  const { exit, stdout } = scratch.run(args, Object.fromEntries(files));
  const statuses = JSON.parse(read("report.json")).cases.map(({ status }) => status);
  expect(statuses.join(" ")).toBe("passed failed unsupported failed passed failed passed");
  expect(stdout).toContain("\\u{1b}[2Jworking");
  expect([exit, read("starts")]).toEqual([1, "xxx"]);
});

test("a case that needs more than is claimed is not sent", () => {
  const flags = adapter({ dialects: ["rules"], features: ["negation"] }, "process.exit(1)");
  const { exit, stdout } = scratch.run(["conform", "paths.json", ...flags], {
    "paths.json": JSON.stringify(paths),
  });
  expect(stdout).toContain("skipped paths: the adapter does not claim recursion");
  expect(exit).toBe(2);
});

test("an adapter of another dialect is a fault of the set-up", () => {
  const flags = adapter({ dialects: ["dfir-0.16"] }, "");
  const { exit, stderr } = scratch.run(["fuzz", "--dialect", "rules", ...flags]);
  expect([exit, stderr]).toEqual([69, expect.stringContaining("does not support rules")]);
});

test("fuzz keeps to the claim, and shrinks through the adapter", () => {
  const features = ["negation", "recursion"];
  const flags = adapter(
    { dialects: ["rules"], features },
    `if (given.features.some((it) => !${JSON.stringify(features)}.includes(it))) process.exit(1);
     say(given.features.includes("negation") ? { id, error: "not" } : { id, unsupported: "no" });`,
  );
  const args = ["fuzz", "--dialect", "rules", "--count", "4", ...flags, "--json"];
  const { groups, unjudged } = JSON.parse(scratch.run(args).stdout);
  expect(unjudged).toBe(0);
  expect(groups).toMatchObject([{ kind: "crash", message: "error: not", minimal: true }]);
  expect(read(groups[0].program)).toMatch(/^[^\n]* not [^\n]*\n$/);
  expect(read(groups[0].report)).toContain("--adapter='node adapter.cjs'");
});

test("DataScript passes rules with what its own syntax lacks", () => {
  const program = `
    e(1,2). e(2,3). e(3,1). e(a,a). e("b",-4). on.
    p(X,Y) :- e(X,Y).
    p(X,Z) :- p(X,Y), p(Y,Z).
    p(7,7).
    loop(X,X,c) :- p(X,X), not e(X,X), on.
    up(X) :- e(X,Y), X > Y, not e(_,X).
    same(X,Z) :- Z = Y, e(X,_), X = Y, 2 = W, W != Z.
    off :- not on.
    calm :- not off, not e(9,_), 1 < a.`;
  scratch.run(["export", "odd.dl", "--out", "odd"], { "odd.dl": program });
  const { stdout } = scratch.run(["conform", "odd", "--adapter", datascript]);
  expect(stdout).toContain("DataScript on rules: 1 passed, 0 failed, in");
});
