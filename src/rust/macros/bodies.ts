/** Expands the macros in blocks, expressions, patterns and types. */
import { Unsupported } from "../../base/errors.js";
import type { Block, Expression, MacroCall, Statement, Token } from "../syntax/ast.js";
import { expandBuiltIn } from "./built-in.js";
import { configuredBlock, configuredPart } from "./conditions.js";
import { collectItems } from "./items.js";
import { excuseIfForeign, tokensAt } from "./refusal.js";
import { expandCall, findMacro, type Site } from "./site.js";

/** The parts of a tree that hold no syntax to expand. */
const leaves = new Set([
  "span",
  "nameSpan",
  "inside",
  "failure",
  "refusal",
  "tokens",
  "attributes",
  "literal",
]);

interface MacroNode {
  readonly call: MacroCall;
  readonly position: "expression" | "pattern" | "type";
}

/** A copy of any part of a syntax tree, with its macros expanded and its `cfg`s settled. */
export function expandInside<T>(tree: T, site: Site): T {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return expandList(tree, site) as T;
  if ("statements" in tree) return expandBlock(tree as unknown as Block, site) as T;
  if ("call" in tree) return expandMacro(tree as unknown as MacroNode, site) as T;
  const entries = Object.entries(tree).map(([key, part]) => [
    key,
    leaves.has(key) ? part : expandInside(part, site),
  ]);
  return Object.fromEntries(entries) as T;
}

function expandList(list: readonly unknown[], site: Site): unknown[] {
  return list.flatMap((part) => {
    const kept = configuredPart(part, site.crate.configuration);
    return kept === undefined ? [] : [expandInside(kept, site)];
  });
}

function expandMacro(node: MacroNode, site: Site): unknown {
  const { call, position } = node;
  const macro = findMacro(call, site);
  if (!macro) return expandBuiltIn(call, site) ?? { ...node, call: leftToChecker(call, site) };
  const { tree, inner } = expandCall(position, macro, call, site);
  return expandInside(tree, inner);
}

/** Only a built-in macro knows how to parse its tokens, so they take the site with them. */
function leftToChecker(call: MacroCall, site: Site): MacroCall {
  const macros: Token["macros"] = { expand: (tree) => expandInside(tree, site) };
  const tokens = call.tokens.map((token) =>
    ["!", "#"].includes(token.text) || token.fragment || token.macros
      ? { ...token, macros }
      : token,
  );
  site.crate.gathered.calls.push({ ...call, tokens });
  return { ...call, tokens };
}

/** A block that cannot be expanded stops only a run that needs its function. */
function expandBlock(block: Block, site: Site): Block {
  try {
    return expandStatements(block, { ...site, scope: site.scope.nested() }).block;
  } catch (error) {
    const failure = excuseIfForeign(error, block.span);
    if (!(failure instanceof Unsupported)) throw failure;
    const { span } = block;
    site.crate.unseen.push({ reason: failure, tokens: tokensAt(span) });
    return { statements: [], result: { kind: "unsupported", failure, span }, span };
  }
}

function expandStatements(block: Block, site: Site): { block: Block; after: Site } {
  const statements: Statement[] = [];
  let here = site;

  /** A macro's statements join those around it. Gives the expression that it ends in. */
  const splice = (expression: Expression): Expression | undefined => {
    const macro = expression.kind === "macro" && findMacro(expression.call, here);
    if (!macro) return expandInside(expression, here);
    const { tree, inner } = expandCall("statements", macro, expression.call, here);
    const expanded = expandStatements(tree, inner);
    statements.push(...expanded.block.statements);
    here = { ...here, textual: expanded.after.textual };
    return expanded.block.result;
  };

  const kept = configuredBlock(block, site.crate.configuration);
  for (const statement of kept.statements) {
    if (statement.kind === "item") {
      const { after, finish } = collectItems([statement.item], here);
      statements.push(...finish().map((item) => ({ ...statement, item })));
      here = after;
    } else if (statement.kind === "expression") {
      const expression = splice(statement.expression);
      if (expression) statements.push({ ...statement, expression });
    } else {
      statements.push(expandInside(statement, here));
    }
  }
  const result = kept.result && splice(kept.result);
  return { block: { statements, result, span: block.span }, after: here };
}
