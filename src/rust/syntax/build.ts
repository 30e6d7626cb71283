import { Failure, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Action, Surroundings, Terminal } from "../../parsing/token-grammar.js";
import type {
  Attribute,
  Expression,
  GenericArgument,
  Generics,
  Import,
  MacroCall,
  Parameter,
  Path,
  Pattern,
  Segment,
  TypeSyntax,
} from "./ast.js";
import type { Group } from "./delimiters.js";
import { decodeLiteral } from "./literal.js";
import type { RustTerminal } from "./terminals.js";

/** The parts of the tree that the grammar's actions do not spell out themselves. */

/** An action that makes a node of this kind. Each name is the field for one child; `_` skips it. */
export function node(kind: string, names = "", fixed: object = {}): Action {
  const fields = names.split(" ").filter(Boolean);
  return (children, span) => {
    const made: Record<string, unknown> = { kind, ...fixed, span };
    fields.forEach((field, i) => {
      if (field !== "_") made[field] = children[i];
    });
    return made;
  };
}

/** An action that passes one child on. */
export function child(index: number): Action {
  return (children) => children[index];
}

export function unsupported(what: string): (children: unknown, span: Span) => never {
  return (_, span) => {
    throw new Unsupported(`${what} are not supported`, span);
  };
}

/** An expression that stops only a run that needs its function. */
export function unsupportedNode(what: string): Action {
  return (_, span) => {
    const failure = new Unsupported(`${what} are not supported`, span);
    return { kind: "unsupported", failure, span };
  };
}

export function attributesOf({ first }: Surroundings<RustTerminal>): readonly Attribute[] {
  return first.attributes ?? [];
}

/** An action that passes a node on with its attributes, if any, so that a `cfg` can remove it. */
export function attributed([part]: [object], _: Span, { first }: Surroundings<RustTerminal>) {
  return first.attributes ? { ...part, attributes: first.attributes } : part;
}

export function pathOf(name: string, span: Span): Path {
  return { segments: [{ name, args: [], span }], span };
}

export function rootedPath([root, segments]: [unknown, Segment[]], span: Span): Path {
  const [first, ...rest] = segments;
  return { segments: root ? [{ ...first, name: `::${first.name}` }, ...rest] : segments, span };
}

export function rootedImports([root, imports]: [unknown, Import[]]): Import[] {
  const rooted = (name: string, i: number) => (root && i === 0 ? `::${name}` : name);
  return imports.map((leaf) => ({ ...leaf, path: leaf.path.map(rooted) }));
}

/** A literal such as `1u7` is a fault only in code that `cfg` and macros keep. */
export function literalNode([token]: [Terminal], span: Span): Expression {
  try {
    return { kind: "literal", literal: decodeLiteral(token), span };
  } catch (failure) {
    if (failure instanceof Failure) return { kind: "unsupported", failure, span };
    throw failure;
  }
}

export function typeNamed(name: string, span: Span): TypeSyntax {
  return { kind: "path", path: pathOf(name, span), span };
}

/** The name, if the path is nothing more. */
export function loneName({ qualifier, segments }: Path): string | undefined {
  const isLone = !qualifier && segments.length === 1 && segments[0].args.length === 0;
  return isLone ? segments[0].name : undefined;
}

export function macroCall(path: Path, body: Terminal & { group: Group }, span: Span): MacroCall {
  const { tokens, inside } = body.group;
  return { path, tokens, inside, braced: body.type === "bracedBody", span };
}

/** An action for `path ! body`. The position says what its expansion is to be parsed as. */
export function macroNode(position: "expression" | "pattern" | "type") {
  return ([path, , body]: [Path, unknown, Terminal & { group: Group }], span: Span) => {
    return { kind: "macro", call: macroCall(path, body, span), position, span };
  };
}

/** `Fn(A, B) -> R` is `Fn<(A, B), Output = R>`. */
export function callSegment(
  name: string,
  items: TypeSyntax[],
  result: TypeSyntax | undefined,
  span: Span,
): Segment {
  const args: GenericArgument[] = [
    { kind: "type", type: { kind: "tuple", items, span }, span },
    { kind: "binding", name: "Output", type: result ?? { kind: "tuple", items: [], span }, span },
  ];
  return { name, args, span };
}

export function binding(name: string, mutable: boolean, span: Span): Pattern {
  return { kind: "binding", name, byReference: false, mutable, span };
}

export function receiver(
  self: Terminal,
  mutable: boolean,
  type: TypeSyntax,
  span: Span,
): Parameter {
  return { pattern: binding("self", mutable, self.span), type, span };
}

type Declared = Generics["parameters"][number] & { readonly bounds?: readonly Path[] };

/** Moves the bounds in `<T: A>` to the predicates, before those of the `where` clause. */
export function genericsOf(
  declared: readonly Declared[] = [],
  clause: Generics["predicates"] = [],
): Generics {
  const parameters: Generics["parameters"][number][] = [];
  const predicates: Generics["predicates"][number][] = [];
  for (const { bounds, ...parameter } of declared) {
    parameters.push(parameter);
    if (bounds?.length)
      predicates.push({ type: typeNamed(parameter.name, parameter.span), bounds });
  }
  return { parameters, predicates: [...predicates, ...clause] };
}

/** Puts `prefix::` before each leaf of a `use` tree. A leaf `self` is the prefix itself. */
export function importsUnder(prefix: readonly string[], leaves: readonly Import[]): Import[] {
  return leaves.map((leaf) => {
    const isSelf = prefix.length > 0 && leaf.path.length === 1 && leaf.path[0] === "self";
    if (!isSelf) return { ...leaf, path: [...prefix, ...leaf.path] };
    const name = leaf.name === "self" ? prefix[prefix.length - 1] : leaf.name;
    return { ...leaf, path: prefix, name };
  });
}
