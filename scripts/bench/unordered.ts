/** What `check` costs beside `eval`, for a long output whose order is open. */
import { join } from "node:path";
import { Random } from "../../src/fuzz/random.js";
import { writeFile } from "../../src/node/runner/scratch.js";
import { burnRef, checked, inTurns } from "./cost.js";
import { rowOf, type Measurement } from "./measurement.js";

const count = 100_000;
const sink = `for_each(|(key, n)| println!("{key} {n}"))`;
const rows = (range: string) => `source_iter(${range}) -> map(|n: u32| (n, n))`;
const lines = Array.from({ length: count }, (_, n) => `${n} ${n}\n`);

const jobs = {
  "keyed fold": {
    flow: `${rows(`0..${count}`)} -> reduce_keyed(|sum: &mut u32, n| *sum += n) -> ${sink};`,
    observed: new Random(0).shuffled(lines),
  },
  union: {
    flow: `${rows(`0..${count / 2}`)} -> both; ${rows(`${count / 2}..${count}`)} -> both;
      both = union() -> ${sink};`,
    observed: lines.map((_, i) => lines[(i >> 1) + (i % 2 === 0 ? count / 2 : 0)]),
  },
};

export const unorderedLines: Measurement = {
  name: "check-unordered",
  async *rows(runs, folder) {
    const [program, output] = [join(folder, "lines.flow"), join(folder, "lines.txt")];
    const named = [program, "--dialect", "dfir-0.16"];
    for (const [job, { flow, observed }] of Object.entries(jobs)) {
      writeFile(program, flow);
      writeFile(output, observed.join(""));
      const [judging, running] = await inTurns(
        runs,
        async () =>
          checked(
            await burnRef("check", ...named, "--observed", output),
            (it) => it === "allowed\n",
          ),
        async () => checked(await burnRef("eval", ...named), (it) => it === lines.join("")),
      );
      const figures = [
        ["check", judging.seconds],
        ["eval", running.seconds],
      ] as const;
      yield rowOf(`${count} lines of a ${job}`, "s", ...figures, { atMost: 3 });
    }
  },
};
