import { graph } from "../graph.js";
import { timeline } from "./timeline.js";

const sourceOf = (text) => ({ name: "a.flow", text });

test("each edge of the picture has its own items in each tick", () => {
  const source = sourceOf(`split = source_iter([1, 2, 3]) -> partition(|n, [odd, even]| {
      if n % 2 == 1 { odd } else { even } });
    split[odd] -> defer_tick() -> null(); split[even] -> for_each(drop);`);
  const { nodes, edges } = graph(source);
  const readerOf = (key) => /^\w+/.exec(nodes[edges.find((it) => it.key === key).to].label)[0];
  const { ticks, isCut } = timeline(source);
  const seen = ticks.map(({ title, edges }) => [
    title,
    Object.fromEntries(
      Object.entries(edges).map(([key, { items }]) => [readerOf(key), `${items}`]),
    ),
  ]);
  expect(seen).toEqual([
    ["tick 0", { partition: "1,2,3", defer_tick: "1,3", for_each: "2" }],
    ["tick 1", { null: "1,3" }],
  ]);
  expect(isCut).toBe(false);
});

test("a timeline is bounded", () => {
  const { ticks, isCut } = timeline(sourceOf("spin() -> flat_map(|()| 0..30) -> null();"));
  const { items, count } = Object.values(ticks[0].edges)[1];
  expect([ticks.length, isCut, items.length, count]).toEqual([500, true, 20, 30]);
});
