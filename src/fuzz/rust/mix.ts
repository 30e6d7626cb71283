/** Each program has its own few features and types, so that they meet each other often. */
import type { Selection } from "../../oracle/features/selection.js";
import type { Random } from "../random.js";
import { formsOf, type Form } from "./form.js";
import { collections, maps, options } from "./forms/collections.js";
import { control, patterns } from "./forms/control.js";
import { closures, traits } from "./forms/functions.js";
import { inference, inferred } from "./forms/inference.js";
import { iterators } from "./forms/iterators.js";
import { casts, floating, integral, panics } from "./forms/numbers.js";
import { drops, pointers } from "./forms/ownership.js";
import { formatting, strings } from "./forms/text.js";
import { formFits, typeFits } from "./needs.js";
import { floats, integers, matches, parseType, signed, substitute, unsigned } from "./types.js";
import type { Type } from "./types.js";

/** The forms of each feature, how many programs in 100 have it, and the types that it brings. */
const features = [
  { forms: formsOf("integers", integral), percent: 35, types: ["I"] },
  { forms: formsOf("casts", casts), percent: 30, types: ["I", "char"] },
  { forms: formsOf("floats", floating), percent: 20, types: ["F", "F"] },
  { forms: formsOf("panics", panics), percent: 20, types: [] },
  { forms: formsOf("inference", inference), percent: 30, types: ["I"] },
  { forms: formsOf("drops", drops), percent: 50, types: ["Loud", "Loud", "Pair<Loud, T>"] },
  { forms: formsOf("pointers", pointers), percent: 20, types: ["Box<T>", "Rc<T>"] },
  { forms: formsOf("control", control), percent: 50, types: ["bool"] },
  { forms: formsOf("patterns", patterns), percent: 30, types: ["Shape<T>", "Two<T, U>"] },
  { forms: formsOf("closures", closures), percent: 30, types: [] },
  { forms: formsOf("traits", traits), percent: 20, types: [] },
  { forms: formsOf("options", options), percent: 20, types: ["Option<T>", "Result<T, U>"] },
  { forms: formsOf("iterators", iterators), percent: 30, types: [] },
  { forms: formsOf("collections", collections), percent: 25, types: ["Vec<T>"] },
  { forms: formsOf("maps", maps), percent: 10, types: [] },
  { forms: formsOf("strings", strings), percent: 25, types: ["String", "Str"] },
  { forms: formsOf("formatting", formatting), percent: 20, types: [] },
];

export const inferredForms = formsOf("inferred", inferred);

export const drawnForms = features.flatMap(({ forms }) => forms);

export class Mix {
  readonly forms: readonly (readonly Form[])[];
  private readonly types: Type[];
  /** For the variables that none of `types` fits. */
  private readonly spares: readonly Type[];

  constructor(
    private readonly random: Random,
    selection?: Selection,
  ) {
    const fits = (text: string) => typeFits(selection, parseType(text));
    const possible = features
      .map((it) => ({ ...it, forms: it.forms.filter((form) => formFits(selection, form)) }))
      .filter(({ forms }) => forms.length > 0);
    const drawn = possible.filter(({ percent }) => random.chance(percent));
    const chosen = drawn.length > 0 ? drawn : [random.pick(possible)];
    const pick = (names: readonly string[]) => parseType(random.pick(names.filter(fits)));
    this.forms = chosen.map(({ forms }) => forms);
    this.spares = [signed, unsigned, floats].filter((names) => names.some(fits)).map(pick);
    this.types = [pick(integers)];
    for (const text of chosen.flatMap(({ types }) => types).filter(fits)) {
      const scalars = text === "I" ? integers : text === "F" ? floats : [text];
      this.types.push(substitute(pick(scalars), (name) => this.typeFor(name)));
    }
  }

  typeFor(variable: string): Type {
    const fits = (type: Type) => matches({ name: variable, args: [] }, type);
    return this.random.pick((this.types.some(fits) ? this.types : this.spares).filter(fits));
  }
}
