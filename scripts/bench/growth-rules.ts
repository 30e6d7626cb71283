/** Rule programs on which a careless engine's work grows faster than the job. */
import type { Workload } from "./workloads.js";

/** Each atom only asks whether there is a row. */
const wildcards: Workload = {
  unit: "rows",
  size: 30_000,
  keepsState: true,
  file: "wildcards.dl",
  at: (rows) => ({
    source: `sale(shop, 1..${rows}). refund(shop, 1..${rows}). visit(shop, 1..${rows}).
      busy(S) :- sale(S, _), refund(S, _), visit(S, _).
      #show busy/1.`,
    stdout: "busy(shop).\n",
  }),
};

const ringSize = 2000;

/** One rule goes as many steps round a ring as it has atoms, from each place on the ring. */
const longRule: Workload = {
  unit: "atoms",
  size: 60,
  keepsState: true,
  file: "long-rule.dl",
  at(atoms) {
    const body = Array.from({ length: atoms }, (_, i) => `next(X${i}, X${i + 1})`);
    const ends = Array.from(
      { length: ringSize },
      (_, i) => `far(${i},${(i + atoms) % ringSize}).\n`,
    );
    return {
      source: `next(N, (N + 1) \\ ${ringSize}) :- N = 0..${ringSize - 1}.
        far(X0, X${atoms}) :- ${body.join(", ")}.
        #show far/2.`,
      stdout: ends.sort().join(""),
    };
  },
};

export const rulesGrowth = [wildcards, longRule];
