/** The transitive closure of a chain, beside two other Datalog engines. */
import { join } from "node:path";
import { writeFile } from "../../src/node/runner/scratch.js";
import { linesOf } from "../../src/suite/case.js";
import { burnRef, checked, inTurns, run, type Work } from "./cost.js";
import { rowOf, type Measurement } from "./measurement.js";

export const closureGringo: Measurement = {
  name: "closure-gringo",
  async *rows(runs, folder) {
    const nodes = 1000;
    const path = writeChain(nodes, folder);
    const gringo: Work = async () => checked(await run(["gringo", "--text", path]), holds(nodes));
    const [ours, theirs] = await inTurns(runs, evaluating(path, nodes), gringo);
    yield rowOf(`${nodes} nodes`, "s", ["burn-ref", ours.seconds], ["gringo", theirs.seconds], {
      atMost: 8,
    });
  },
};

export const closureDataScript: Measurement = {
  name: "closure-datascript",
  async *rows(runs, folder) {
    const nodes = 300;
    const argv = [process.execPath, "scripts/bench/datascript.js", String(nodes)];
    const dataScript: Work = async () => checked(await run(argv), holds(nodes));
    const ourWork = evaluating(writeChain(nodes, folder), nodes);
    const [ours, theirs] = await inTurns(runs, ourWork, dataScript);
    yield rowOf(`${nodes} nodes`, "s", ["DataScript", theirs.seconds], ["burn-ref", ours.seconds], {
      atLeast: 10,
    });
  },
};

function writeChain(nodes: number, folder: string): string {
  const path = join(folder, "closure.dl");
  const rules = [
    `edge(N, N + 1) :- N = 1..${nodes - 1}.`,
    "path(X, Y) :- edge(X, Y).",
    "path(X, Z) :- edge(X, Y), path(Y, Z).",
  ];
  writeFile(path, rules.join("\n"));
  return path;
}

function evaluating(path: string, nodes: number): Work {
  return async () => checked(await burnRef("eval", path), holds(nodes));
}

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
