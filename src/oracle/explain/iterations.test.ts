import { check, evaluate, explain, graph, timeline } from "../../index.js";
import { load } from "../load.js";

const countdown = (delay) => `start = source_iter([1u8]);
  loop {
    given = start -> batch();
    loop {
      given -> batch() -> left;
      left = union() -> tee();
      left -> filter_map(|n: u8| n.checked_sub(1)) -> ${delay}() -> left;
      left -> for_each(|n| println!("{n}"));
    };
  };`;

describe.each([
  ["dfir-0.14", "next_iteration"],
  ["dfir-0.17", "defer_tick"],
])("the iterations of %s", (dialect, delay) => {
  const source = { name: "a.flow", text: countdown(delay) };

  test("are boxes in the graph, and sections of the rules", () => {
    const { groups, edges } = graph(source, { dialect });
    expect(groups).toEqual([{ title: "loop 0" }, { title: "loop 1", group: 0 }]);
    expect(edges.filter(({ marks }) => marks.includes("next iteration"))).toHaveLength(1);
    expect(
      load(source, { dialect })
        .lower()
        .match(/^ *% (end of )?loop \d/gm),
    ).toEqual([...["% loop 0", "  % loop 1", "  % end of loop 1", "% end of loop 0"]]);
  });

  test("are named by an explanation, which crosses their boundaries", () => {
    const { steps } = explain(source, { dialect, line: 2 });
    expect(steps[0]).toMatchObject({ operator: "for_each", tick: 0, iteration: [0, 1] });
    expect(steps.find((it) => it.operator === "filter_map").iteration).toEqual([0, 0]);
    expect(steps.at(-1).operator).toBe("source_iter");
    expect(steps.at(-1)).not.toHaveProperty("iteration");
  });

  test("are steps of the timeline", () => {
    expect(timeline(source, { dialect }).ticks.map(({ title }) => title)).toEqual([
      ...["tick 0", "tick 0, iteration 0", "tick 0, iteration 0.0", "tick 0, iteration 0.1"],
    ]);
  });

  test("are in the trace, and in check's report", () => {
    const [{ lanes }] = evaluate(source, { dialect }).trace;
    expect(lanes[0].iterations.map(String)).toEqual(["0,0", "0,1"]);
    const { verdict, mismatch } = check(source, { dialect, observed: "1\n7\n" });
    expect([verdict, mismatch.iteration]).toEqual(["not allowed", [0, 1]]);
  });
});
