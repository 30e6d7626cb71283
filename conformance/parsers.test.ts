import { grammars, mutantMaker } from "../scripts/fuzz-parsers/mutants.js";
import { run, trial } from "../scripts/fuzz-parsers/trial.js";
import { Invalid } from "../src/base/errors.js";

const mutantAt = mutantMaker(0);
const mutantsEach = 20;

test.each(grammars.map(({ name }, turn) => [name, turn]))(
  "mutants of %s are answered, or refused with a place",
  (_name, turn) => {
    const trials = Array.from({ length: mutantsEach }, (_, round) => {
      const index = round * grammars.length + turn;
      return { index, ...trial(() => run(mutantAt(index))) };
    });
    expect(trials.filter(({ fault }) => fault)).toEqual([]);
    expect(trials.map(({ ending }) => ending)).toContain(65);
  },
);

test("a crash, a hang and a refusal with no place are faults", () => {
  const spin = () => {
    for (;;);
  };
  expect(trial(() => [].at(0).exit)).toMatchObject({ ending: 70, fault: expect.any(String) });
  expect(trial(spin, 0.05)).toEqual({ ending: "hang", fault: "no end within 0.05 s" });
  expect(trial(() => [new Invalid("bad")]).fault).toContain("no place");
});
