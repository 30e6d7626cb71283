/** What a flow covers, and all that there is to cover. */
import type { Dialect } from "../../flow/dialects.js";
import type { Operator } from "../../flow/operators.js";
import { flowVocabulary } from "../../oracle/features/flow.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import type { Covered } from "../generator.js";
import { catalogueOf } from "./catalogue.js";
import { circuitOf } from "./circuit.js";
import { featuresOf, settingOf } from "./features.js";
import { itemTypes } from "./item-types.js";
import { Palette } from "./palette.js";
import type { FlowSketch } from "./sketch.js";

export function coverageOf(sketch: FlowSketch): Covered {
  const { operators, pairs } = featuresOf(sketch);
  const forms = circuitOf(sketch).graph.nodes.flatMap(({ operator }) => lastingForm(operator));
  return { operators, pairs, features: [...forms, ...settingOf(sketch)] };
}

/** The operators are all those of the dialect, even any that no recipe has. */
export function wholeOf(dialect: Dialect, selection?: Selection): Covered {
  const catalogue = catalogueOf(dialect);
  const operators = flowVocabulary(dialect).operators.filter(
    (page) => catalogue.has(page) && allows(selection, page),
  );
  const forms = new Palette(dialect, selection).entries.flatMap((entry) =>
    entry.spellings.flatMap((lifetimes) => lastingForm(catalogue.operator(entry, lifetimes))),
  );
  const settings = [
    ...Object.keys(itemTypes).map((type) => `${type} items`),
    ...["large batch", "dropped sender", "second flow", "panic", "async"],
    ...(dialect.crate === "dfir_rs" ? ["bounded channel", "unsync channel"] : []),
  ];
  return { operators, features: [...new Set(forms), ...settings] };
}

/** As in `join::<'tick,'static>`, with the defaults filled in. */
function lastingForm({ page, persistence }: Operator): string[] {
  if (persistence.every((it) => it === "tick")) return [];
  return [`${page}::<${persistence.map((it) => `'${it}`).join()}>`];
}
