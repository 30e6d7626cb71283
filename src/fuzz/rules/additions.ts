/** Small programs that also use what gringo lacks: bags, lattices and ordered aggregation. */
import type { Random } from "../random.js";
import { Body, type Setting } from "./body.js";
import { growRules } from "./grow.js";
import { render } from "./lines.js";
import { drawMix } from "./mix.js";
import { stratumOf, type Kind } from "./stratum.js";

/** The property tests of the oracle's own engine run these. */
export function rulesWithAdditions(random: Random): string {
  const { features, habits, ...mix } = drawMix(random, undefined, 5);
  const widened = {
    ...mix,
    features: new Set([...features, ...additions].filter((it) => it !== "show")),
    // A declaration holds for a name at every arity.
    habits: new Set([...habits].filter((it) => it !== "homonyms")),
  };
  const kinds = [bag, lattice, aggregation];
  return render(growRules(random, widened, 4, [...kinds, ...kinds, ...kinds]));
}

const additions = ["bag", "lattice", "aggregator", "count", "sum", "min", "max"];

function rulesFor(setting: Setting, name: string, arity: number): string[] {
  return setting.random.several(1, 2, () => {
    const body = new Body(setting);
    return body.rule(name, body.terms(arity));
  });
}

const bag: Kind = (setting, [name]) =>
  stratumOf(setting, [`#bag ${name}.`, ...rulesFor(setting, name, setting.random.between(1, 2))]);

const lattice: Kind = (setting, [name]) => {
  const arity = setting.random.between(1, 2);
  return stratumOf(setting, [
    `#lattice ${name} ${setting.random.pick(["min", "max", "union"])}.`,
    ...rulesFor(setting, name, arity),
    ...(arity === 2 ? [`${name}(B,V) :- ${name}(A,V), edge(A,B).`] : []),
  ]);
};

const aggregation: Kind = (setting, [name]) => {
  const body = new Body(setting);
  const [folded, ...keys] = body.terms(setting.random.between(1, 2));
  const aggregator = setting.random.pick(["count", "sum", "min", "max"]);
  return stratumOf(setting, [body.rule(name, [...keys, `${aggregator}<${folded}>`])]);
};
