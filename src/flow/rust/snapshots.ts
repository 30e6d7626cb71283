/** Snapshots of a graph hold the engine's own layout, which no program's meaning fixes. */
import { Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import {
  check,
  extensionNode,
  withIntrinsic,
  type MacroHandler,
  type ExtensionIntrinsic,
  type Macro,
} from "../../rust/extension.js";
import { unit } from "../../rust/runtime/value.js";
import { groupAt } from "../../rust/syntax/delimiters.js";
import { parse } from "../../rust/syntax/parse.js";
import { unitType } from "../../rust/types/type.js";

const skip: ExtensionIntrinsic<Span> = {
  name: "skipSnapshot",
  run(span, { run }) {
    if (!run.skip) throw new Unsupported("graph snapshots are not supported", span);
    run.skip("graph snapshot assertions");
    return unit;
  },
};

const skipped = withIntrinsic(skip, ({ span }) => {
  return { node: extensionNode(skip, { data: span, children: [] }), type: unitType, span };
});

const skippedIfOfGraph = withIntrinsic(skip, (call, cx) => {
  const drawings = ["meta_graph", "to_mermaid", "to_dot"];
  if (call.tokens.some(({ text }) => drawings.includes(text))) return skipped(call, cx);
  throw new Unsupported("snapshot assertions are not supported", call.span);
});

/** `with_settings!({ settings }, { block })`. The settings concern only snapshots. */
const withSettings: MacroHandler = ({ tokens, inside }, cx, hint) => {
  const settings = tokens[0]?.text === "{" ? groupAt(tokens, 0).tokens : [];
  const block = tokens.slice(settings.length + "{},".length);
  return check(parse("expression", block, inside), cx, hint);
};

export const snapshotMacros: ReadonlyMap<string, Macro> = new Map([
  ["assert_graphvis_snapshots", skipped],
  ["assert_snapshot", skippedIfOfGraph],
  ["assert_debug_snapshot", skippedIfOfGraph],
  ["assert_display_snapshot", skippedIfOfGraph],
  ["with_settings", withSettings],
]);
