/** `q!`, whose value is a function that evaluates the quoted code, and the macros that give reasons. */
import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { libraryType } from "../../rust/check/context.js";
import {
  check,
  checkAgainst,
  declareLocal,
  evaluate,
  extensionNode,
  withIntrinsic,
  type ExtensionIntrinsic,
} from "../../rust/extension.js";
import type { Context, MacroHandler, Typed } from "../../rust/extension.js";
import type { Binding, Node } from "../../rust/ir/tree.js";
import { implement, opaque, reexport, trait, type Library } from "../../rust/library.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import { parseEntry } from "../../rust/syntax/entries.js";
import type { Expression, MacroCall, Token } from "../../rust/syntax/ast.js";
import { parse } from "../../rust/syntax/parse.js";
import { dataType } from "../../rust/types/definitions.js";
import { integerNames } from "../../rust/types/scalars.js";
import { fresh, type Type } from "../../rust/types/type.js";
import { checkHandles } from "./handles.js";
import { quotation, quotationOf, splicedNodes, stage, type Quotation } from "./splice.js";
import { written } from "./written.js";

export const stageleftLibrary: Library = [
  opaque("stageleft::Quotation<T, C, I, M, P>", { drops: false }),
  trait("stageleft::Quote<T>"),
  implement("Quote<T> for Quotation<T, C, I, M, P>"),
  // An integer is its own quotation.
  ...integerNames.map((type) => implement(`Quote<${type}> for ${type}`)),
  ...["QuotedWithContext", "IntoQuotedMut"].map((name) =>
    reexport(`stageleft::${name}`, `hydro_lang::${name}`),
  ),
];

/** In the order of `Quotation`'s parameters. */
const properties = ["commutative", "idempotent", "monotone", "order_preserving"];

interface QuotedCode {
  readonly quoted: Quotation;
  readonly body: Node;
  /** `CLUSTER_SELF_ID` and its value, if the code names it. */
  readonly self?: { readonly binding: Binding; readonly value: Node };
  /** Gives the hook that came with a proof, if one did. */
  readonly hook?: Node;
}

const proofHooks = new WeakMap<object, Value>();

export const hookOfProof = (quoted: Value) => proofHooks.get(quoted as Callable);

const quoting: ExtensionIntrinsic<QuotedCode> = {
  name: "quote",
  run({ quoted, body, self, hook }, frame) {
    const staged = stage(quoted, frame);
    const code = () => {
      const copy = staged.enter();
      if (self) copy.bind(self.binding, evaluate(self.value, copy));
      return evaluate(body, copy);
    };
    const value = quotationOf(code, quoted, staged);
    if (hook) proofHooks.set(value, evaluate(hook, frame));
    return value;
  },
};

const quote: MacroHandler = (call, outer, hint) => {
  const { tokens, inside, span } = call;
  const [code, ...claims] = parse("expressions", tokens, inside);
  if (!code) throw new Invalid("`q!` needs an expression", span);
  const bounds = hint ? outer.inference.boundsOn(hint) : [];
  const wanted = bounds.find(({ trait }) => /Quoted/.test(trait.name));
  const [type = fresh(), location = fresh()] = wanted?.args ?? [];

  const { cx, quoted } = quotation(tokens, outer);
  const namesSelf = tokens.some(({ text }) => text === "CLUSTER_SELF_ID");
  const id = namesSelf ? selfId(location, cx) : undefined;
  const declared = id && declareLocal("CLUSTER_SELF_ID", id.type, cx);
  const body = checkAgainst(code, type, declared?.cx ?? cx).node;
  const self = declared && { binding: declared.binding, value: id.node };
  const { types, hook } = proofsOf(claims, outer);
  const children = [...splicedNodes(quoted), self?.value ?? [], hook ?? [], body].flat();
  const { captures } = quoted;
  checkHandles(quoted, code, wanted?.args ?? [], types, outer);
  return {
    node: extensionNode(quoting, { data: { quoted, body, self, hook }, children, captures }),
    type: libraryType("Quotation", outer, type, ...types),
    span,
  };
};

function selfId(location: Type, cx: Context): Typed {
  const scope = cx.program.tables.nested();
  scope.define("type", "L", { kind: "type", type: () => location });
  scope.define("type", "hydro_lang", crateOf(cx));
  return check(parseEntry("expression", "hydro_lang::self_id::<L>()"), { ...cx, scope });
}

function proofsOf(claims: readonly Expression[], cx: Context): { types: Type[]; hook?: Node } {
  let hook: Node | undefined;
  const proved = claims.map((claim) => {
    const isClaim = claim.kind === "assign" && claim.target.kind === "path";
    const name = isClaim && claim.target.kind === "path" && claim.target.path.segments[0].name;
    if (!isClaim || !name || !properties.includes(name))
      throw new Invalid("this is no property of a closure", claim.span, [
        `help: the properties are ${properties.join(", ")}`,
      ]);
    const { node } = check(claim.value, cx);
    if (claim.value.kind === "macro" && hookIn(claim.value.call)) hook = node;
    return name;
  });
  const typeOf = (name: string) => crateType(proved.includes(name) ? "Proved" : "NotProved", cx);
  return { types: properties.map(typeOf), hook };
}

function crateOf({ scope }: Context) {
  const crate = scope.lookup("type", "hydro_lang");
  if (!crate) throw new Error("hydro_lang is not declared");
  return crate;
}

function crateType(name: string, cx: Context): Type {
  const data = cx.scope.resolve("type", ["hydro_lang", name]);
  return data?.kind === "data" ? dataType(data, []) : fresh();
}

/** The doc comment in it is for people, but it must be there. */
function reasoned(make: string, makeHooked: string): MacroHandler {
  return (call, cx, hint) => {
    if (!hasReason(call)) throw unreasoned(call.path.segments.at(-1)?.name ?? "", call.span);
    const hook = hookIn(call);
    if (hook) return check(written(`${makeHooked}($)`, call.span, hook), cx, hint);
    return { ...check(parseEntry("expression", make), cx, hint), span: call.span };
  };
}

/** The expression after `hook =`. */
function hookIn({ tokens }: MacroCall): readonly Token[] | undefined {
  return tokens[0]?.text === "hook" && tokens[1]?.text === "=" ? tokens.slice(2) : undefined;
}

function hasReason({ inside, tokens }: MacroCall): boolean {
  const text = inside.source.text.slice(inside.start, inside.end);
  return tokens.length > 0 || inside.source.internal || /\/\*\*|\/\/\//.test(text);
}

function unreasoned(name: string, span: Span): Invalid {
  return new Invalid(`\`${name}!\` needs a reason`, span, [
    `help: give it in a doc comment: \`${name}!(/** reason */)\``,
  ]);
}

export const quoteMacros = new Map([
  ["q", withIntrinsic(quoting, quote)],
  ["nondet", reasoned("hydro_lang::NonDet::unhooked()", "hydro_lang::NonDet::hooked")],
  ["manual_proof", reasoned("hydro_lang::ManualProof()", "hydro_lang::proof_hook")],
]);
