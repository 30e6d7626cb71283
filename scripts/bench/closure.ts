/** Three classic recursive programs, beside other Datalog engines. */
import { join } from "node:path";
import { writeFile } from "../../src/node/runner/scratch.js";
import { linesOf } from "../../src/suite/case.js";
import { burnRef, checked, inTurns, run, type Work } from "./cost.js";
import { rowOf, type Measurement } from "./measurement.js";

const chain = (nodes: number) => `edge(N, N + 1) :- N = 1..${nodes - 1}.
  path(X, Y) :- edge(X, Y).
  path(X, Z) :- edge(X, Y), path(Y, Z).`;

/** In a full binary tree. */
const sameGeneration = (nodes: number) => `parent(N, N / 2) :- N = 2..${nodes}.
  same(X, Y) :- parent(X, P), parent(Y, P), X != Y.
  same(X, Y) :- parent(X, A), same(A, B), parent(Y, B).`;

/** Andersen's analysis, with fields, of statements that arithmetic scatters over the variables. */
const pointsTo = (variables: number) => `#const n = ${variables}.
  new(V, V) :- V = 0..n - 1, V \\ 4 = 0.
  assign(V, (V * 7 + 3) \\ n) :- V = 0..n - 1.
  assign(V, (V * 13 + 5) \\ n) :- V = 0..n - 1, V \\ 3 = 0.
  load(V, (V * 11 + 1) \\ n, V \\ 5) :- V = 0..n - 1, V \\ 6 = 1.
  store((V * 17 + 2) \\ n, V \\ 5, V) :- V = 0..n - 1, V \\ 6 = 2.
  points(V, H) :- new(V, H).
  points(V, H) :- assign(V, W), points(W, H).
  points(V, H) :- load(V, W, F), points(W, B), field(B, F, H).
  field(B, F, H) :- store(V, F, W), points(V, B), points(W, H).`;

export const besideGringo = [
  measured("closure", "1000 nodes", chain(1000)),
  measured("same-generation", "1023 nodes", sameGeneration(1023)),
  measured("points-to", "400 variables", pointsTo(400)),
];

/** Both engines must print the facts that a first run of gringo did, and burn-ref in order. */
function measured(name: string, job: string, source: string): Measurement {
  return {
    name: `${name}-gringo`,
    async *rows(runs, folder) {
      const path = join(folder, `${name}.dl`);
      writeFile(path, source);
      const gringo = () => run(["gringo", "--text", path]);
      const { stdout } = checked(await gringo(), (it) => it !== "");
      const sorted = `${linesOf(stdout).toSorted().join("\n")}\n`;
      const [ours, theirs] = await inTurns(
        runs,
        async () => checked(await burnRef("eval", path), (it) => it === sorted),
        async () => checked(await gringo(), (it) => it === stdout),
      );
      yield rowOf(job, "s", ["burn-ref", ours.seconds], ["gringo", theirs.seconds], {
        atMost: 2.5,
      });
    },
  };
}

export const closureDataScript: Measurement = {
  name: "closure-datascript",
  async *rows(runs, folder) {
    const nodes = 300;
    const argv = [process.execPath, "scripts/bench/datascript.js", String(nodes)];
    const dataScript: Work = async () => checked(await run(argv), holds(nodes));
    const path = join(folder, "closure.dl");
    writeFile(path, chain(nodes));
    const ourWork: Work = async () => checked(await burnRef("eval", path), holds(nodes));
    const [ours, theirs] = await inTurns(runs, ourWork, dataScript);
    yield rowOf(`${nodes} nodes`, "s", ["DataScript", theirs.seconds], ["burn-ref", ours.seconds], {
      atLeast: 10,
    });
  },
};

/** Whether an output has a path from each node to each later one, and no other. */
function holds(nodes: number) {
  return (stdout: string): boolean => {
    const paths = new Set(linesOf(stdout).filter((line) => line.startsWith("path(")));
    for (let from = 1; from < nodes; from++) {
      for (let to = from + 1; to <= nodes; to++) {
        if (!paths.delete(`path(${from},${to}).`)) return false;
      }
    }
    return paths.size === 0;
  };
}
