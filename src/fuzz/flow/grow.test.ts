import { dialects } from "../../flow/dialects.js";
import { namesOf, operatorFor } from "../../flow/operators.js";
import { pages } from "../../flow/pages.js";
import { evaluate } from "../../oracle/evaluate.js";
import { settledOutcome } from "../../oracle/explore.js";
import { Random } from "../random.js";
import { boundRecipe } from "./binding.js";
import { catalogueOf, nowhere } from "./catalogue.js";
import { hasEffect } from "./effect.js";
import { featuresOf } from "./features.js";
import { generateFlow } from "./grow.js";
import { drawMix, plainMix } from "./mix.js";
import { Palette } from "./palette.js";
import { render } from "./render.js";
import { vet } from "./vet.js";

const lifetimes = ["tick", "static", "mutable"];

/** Each persistence that a page accepts as a lone argument. */
function persistenceOf(page, dialect) {
  return lifetimes.filter((lifetime) => {
    try {
      const name = namesOf(page, dialect)[0];
      return operatorFor(dialect, { name, lifetimes: [lifetime], span: nowhere });
    } catch {
      return false;
    }
  });
}

function without(sketch, { id, inputs: [bypass] }) {
  const steps = sketch.steps
    .filter((step) => step.id !== id)
    .map((step) => ({ ...step, inputs: step.inputs.map((it) => (it.step === id ? bypass : it)) }));
  return { ...sketch, steps };
}

describe.each(dialects)("flows for $name", (dialect) => {
  const generate = (seed, options) => generateFlow(new Random(seed), dialect, options);
  const sourceOf = (sketch) => ({ name: "flow.rs", text: render(sketch) });
  const run = (sketch) => evaluate(sourceOf(sketch), { dialect: dialect.name });
  const plain = { avoid: true, mix: plainMix };
  const sample = Array.from({ length: 8 }, (_, seed) => generate(seed, plain));

  test("a seed gives the same program again, also through JSON", () => {
    const copy = JSON.parse(JSON.stringify(generate(3, plain)));
    expect(render(copy)).toBe(render(sample[3]));
  });

  test("every recipe's Rust passes the checker, with each persistence", () => {
    // clocked.test.ts runs those that have a flow of their own.
    for (const { name, spellings } of catalogueOf(dialect).entries.filter((it) => !it.gathers)) {
      for (const lifetimes of spellings) {
        expect(() => boundRecipe(dialect, { recipe: name, lifetimes })).not.toThrow();
      }
    }
  });

  test("the text prints what the trial did", () => {
    for (const sketch of sample) {
      const tried = vet(sketch).map(({ item }) => `(${item.join(", ")})`);
      const { exit, stdout } = run(sketch);
      expect(exit).toBe(0);
      expect(stdout.match(/\(.*\)/g).sort()).toEqual(tried.sort());
    }
  });

  test("no schedule gives another outcome", () => {
    const isOpen = (sketch) => !settledOutcome(sourceOf(sketch), { dialect: dialect.name });
    expect(sample.filter(isOpen).map(render)).toEqual([]);
  });

  test("nine steps in ten have an effect on the output", () => {
    const effects = sample.flatMap((sketch) => {
      const printed = vet(sketch);
      return sketch.steps.map((step) => hasEffect(sketch, step, printed));
    });
    expect(effects.filter(Boolean).length).toBeGreaterThan(0.9 * effects.length);
  });

  test("`avoid` leaves out known bugs", () => {
    expect(sample.flatMap((sketch) => featuresOf(sketch).hazards)).toEqual([]);
  });

  test("a sketch stays well typed when a step is bypassed", () => {
    const smaller = sample
      .slice(0, 3)
      .flatMap((it) =>
        it.steps.filter((step) => step.inputs.length > 0).map((step) => without(it, step)),
      )
      .filter((sketch) => vet(sketch));
    expect(smaller.length).toBeGreaterThan(3);
    for (const sketch of smaller) expect(run(sketch).exit).toBe(0);
  });

  test("every operator, persistence and feature turns up", () => {
    const own = pages.filter((page) => namesOf(page, dialect).length > 0);
    const missing = new Set([
      ...own.map(({ name }) => name),
      ...own.flatMap((page) => persistenceOf(page, dialect).map((it) => `${page.name}::<'${it}>`)),
      ...["idle tick", "repeated items", "run_tick", "run_available", "negation", "lattice"],
      "cycle across ticks",
      ...(dialect.cyclesWithinTick ? ["cycle within a tick"] : []),
      ...["large batch", "dropped sender", "second flow", "panic", "async"],
      ...(dialect.crate === "dfir_rs" ? ["reference", "bounded channel"] : []),
      ...(dialect.handoffs ? ["mutable reference", "access groups"] : []),
      ...(dialect.loops ? ["loop", "nested loop"] : []),
    ]);
    const palette = new Palette(dialect);
    for (let seed = 0; seed < 3000 && missing.size > 0; seed++) {
      // What is still missing is favoured, which saves hundreds of programs.
      const favoured = [...missing].map((name) => name.replace(/::.*/, ""));
      const mix = { ...drawMix(new Random(seed), palette, { limits: { facts: 400 } }), favoured };
      const { operators, features } = featuresOf(generate(seed, { mix }));
      for (const name of [...operators, ...features]) missing.delete(name);
    }
    expect([...missing]).toEqual([]);
  });
});
