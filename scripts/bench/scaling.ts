/** How time and memory grow when a program, or its input, is ten times the size. */
import { join } from "node:path";
import { writeFile } from "../../src/node/runner/scratch.js";
import { checked, inTurns, weighedBurnRef, type Cost, type Work } from "./cost.js";
import { burnGrowth } from "./growth-burn.js";
import { rulesGrowth } from "./growth-rules.js";
import { rustGrowth } from "./growth-rust.js";
import { rowOf, type Measurement } from "./measurement.js";
import { workloads, type Workload } from "./workloads.js";

/** A run of this size is all start-up. */
const leastSize = 2;

export const scalings = [...workloads, ...burnGrowth, ...rustGrowth, ...rulesGrowth].map(
  (workload): Measurement => ({
    name: `scaling-${workload.unit}`,
    async *rows(runs, folder) {
      const { unit, size, keepsState } = workload;
      const works = [leastSize, size, size * 10].map((it) => workOf(workload, it, folder));
      const [startUp, small, large] = await inTurns(runs, ...works);
      const growth = (cost: keyof Cost, less: number) =>
        [
          [`${size * 10} ${unit}`, large[cost] - less],
          [`${size} ${unit}`, small[cost] - less],
        ] as const;

      yield rowOf("time past start-up", "s", ...growth("seconds", startUp.seconds), { atMost: 13 });
      yield keepsState
        ? rowOf("memory past start-up", "MB", ...growth("megabytes", startUp.megabytes), {
            atMost: 10,
          })
        : rowOf("memory", "MB", ...growth("megabytes", 0), { atMost: 1.2 });
    },
  }),
);

function workOf(workload: Workload, size: number, folder: string): Work {
  const { source, stdin, stdout } = workload.at(size);
  const path = join(folder, String(size), workload.file);
  writeFile(path, source);
  return async () => checked(await weighedBurnRef(["eval", path], stdin), (it) => it === stdout);
}
