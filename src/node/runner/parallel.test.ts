import { setImmediate as nextTurn } from "node:timers/promises";
import { inParallel } from "./parallel.js";

test.each([
  [1, 9],
  [20_000_000, 2],
])("results that weigh %i let %i pass a slow one", async (weight, passing) => {
  const items = [...Array(10).keys()];
  const ended = [];
  const work = async (item) => {
    if (item === 0) await nextTurn();
    return (ended.push(item), item);
  };
  const results = [];
  for await (const result of inParallel(items, 2, work, () => weight)) results.push(result);
  expect([results, ended.indexOf(0)]).toEqual([items, passing]);
});
