import { compareSearches } from "./reduction.js";

// `npm run reduction` does the same for 500 programs.
test("the reduced search has the plain one's outcomes and verdicts, in fewer runs", () => {
  const all = Array.from({ length: 12 }, (_, number) => compareSearches(0, number));
  expect(all.flatMap(({ differences }) => differences)).toEqual([]);
  expect(all.filter(({ isDecided }) => isDecided).length).toBeGreaterThan(9);
  expect(all.filter(({ runs }) => runs.reduced < runs.plain).length).toBeGreaterThan(5);
});
