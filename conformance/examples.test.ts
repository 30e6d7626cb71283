// The workspaces in examples/ read hydro_std from cargo's cache. Where it is not there, these tests
// are skipped. `npm run examples` fetches it, and also makes the slower runs with each one's bug.
import {
  burnRef,
  projects,
  recordedRuns,
  runTests,
  shouldPass,
} from "../scripts/examples/verdicts.js";
import { unpacked } from "../scripts/upstream/crates.js";

const testIfFetched = unpacked("hydro_std", "0.16.0") ? test : test.skip;

test("each workspace passes under cargo, and fails with its bug", () => {
  const outcomes = projects.map((project) => recordedRuns(project).map(shouldPass));
  expect(outcomes).toEqual(Array(3).fill([true, false]));
});

testIfFetched.each(projects)("%s gets the verdicts that cargo gave", (project) => {
  const [{ args, verdicts }] = recordedRuns(project);
  expect(runTests(burnRef, project, args)).toMatchObject({ verdicts, passed: true });
});
