/**
 * The ownership pass, for expressions. Rust reads each in one of two ways. As a value, a place is
 * moved from. As a place, a value is put in a temporary, which some scope must drop.
 */
import { childrenOf } from "../../ir/children.js";
import type { DropScope, Node, NodeOf } from "../../ir/tree.js";
import { closureKind, isReference, unitType, type Type } from "../../types/type.js";
import { sequence } from "../nodes.js";
import { block, branch, forLoop, match, statements, test } from "./control.js";
import { closure, extension, future } from "./functions.js";
import { contentsOf, fieldsIn, isCopied, mayDrop, withoutBoxes } from "./kinds.js";
import { mayBeOpened, notedType } from "./marks.js";
import { fieldOf, nodeOf, pathTo, type Path } from "./paths.js";
import { binds, forever, hiddenVariable, scoped, temporary, type Site } from "./site.js";

export function value(node: Node, site: Site): Node {
  const inner = { ...site, extended: undefined };
  switch (node.kind) {
    case "local":
    case "field":
    case "item":
    case "deref":
    case "overloaded":
      return read(node, site);
    case "marked":
      return markedValue(node, site);
    case "borrowMut":
      return { ...node, place: borrowed(node.place, site, site.extended) };
    case "call":
      return call(node, site);
    case "intrinsic":
      return intrinsic(node, site);
    case "struct":
      return operandScope(node, site, (scope) => struct(node, scope, site));
    case "assign":
      return operandScope(node, site, (scope) => assign(node, scope, inner));
    case "update":
      return { ...node, value: value(node.value, inner), place: borrowed(node.place, inner) };
    case "sequence":
      return statements(node, site);
    case "test":
      return test(node, site.temporaries, inner);
    case "if":
      return branch(node, site);
    case "match":
      return match(node, site);
    case "loop":
      return { ...node, body: enclosed(node.body, inner) };
    case "for":
      return forLoop(node, inner);
    case "labelled":
      return { ...node, body: value(node.body, site) };
    case "await":
      return { ...node, future: value(node.future, inner) };
    case "jump":
      return { ...node, value: value(node.value, inner) };
    case "closure":
      return closure(node, inner);
    case "async":
      return future(node, inner);
    case "extension":
      return extension(node, inner);
    default:
      if (childrenOf(node).length > 0) throw new Error(`no ownership is known for ${node.kind}`);
      return node;
  }
}

/** A value whose temporaries are dropped as soon as it is made. */
export function enclosed(node: Node, site: Site): Node {
  return scoped((temporaries) => value(node, { ...site, temporaries, outermost: node }));
}

export interface Located {
  readonly node: Node;
  /** Missing if the place is behind a pointer, or is a value with nothing to drop. */
  readonly path?: Path;
}

/** `scope` drops the temporary at the root of the place, if there is one. */
export function place(node: Node, site: Site, scope: DropScope = site.temporaries): Located {
  const inner = { ...site, extended: undefined };
  switch (node.kind) {
    case "local":
      return { node, path: pathTo(node.binding, node.captures) };
    case "field": {
      const base = place(node.base, site, scope);
      const path = base.path && fieldOf(base.path, node.index);
      if (base.path && !path) site.uses.note(base.path);
      return { node: { ...node, base: base.node }, path };
    }
    case "item": {
      const base = borrowed(node.base, site, scope);
      return { node: { ...node, base, index: value(node.index, inner) } };
    }
    case "deref":
      return { node: { ...node, pointer: borrowed(node.pointer, site, scope) } };
    case "overloaded": {
      const base = borrowed(node.base, site, scope);
      return { node: { ...node, base, args: node.args.map((arg) => value(arg, inner)) } };
    }
    default:
      if (node.kind === "marked" && node.mark === "target")
        return { node: borrowed(node.body, site, scope) };
      return materialised(
        value(node, site),
        isStatic(node) ? undefined : typeOf(node),
        scope,
        site,
      );
  }
}

export function materialised(
  node: Node,
  type: Type | undefined,
  scope: DropScope,
  site: Site,
): Located {
  if (!type || scope === forever || !mayDrop(type, site.cx)) return { node };
  const binding = hiddenVariable(type, site);
  return { node: temporary(binding, node, scope), path: pathTo(binding) };
}

export function typeOf(node: Node): Type | undefined {
  return node.kind === "local" ? node.binding.type : notedType(node);
}

function isStatic(node: Node): boolean {
  const callee = node.kind === "call" ? node.callee : undefined;
  return callee?.kind === "function" && callee.definition.form === "static";
}

function borrowed(node: Node, site: Site, scope?: DropScope): Node {
  const located = place(node, site, scope);
  if (located.path) site.uses.note(located.path);
  return located.node;
}

function read(node: Node, site: Site): Node {
  const located = place(node, site);
  if (located.path) return moveFrom(located.node, located.path, site, mayBeOpened(node));
  // Only what is `Copy` can be read through a pointer, and a closure's copy has its own state.
  const type = typeOf(node);
  if (!type || !mayDrop(type, site.cx) || isCopied(contentsOf(type), site.cx) !== "maybe")
    return located.node;
  return { kind: "move", place: { kind: "sequence", statements: [], result: located.node }, type };
}

function moveFrom(node: Node, path: Path, { uses, cx }: Site, isOpened = false): Node {
  const { type } = path;
  uses.note(path, [isOpened ? contentsOf(type) : type]);
  return uses.canMove(path) && mayDrop(type, cx) ? { kind: "move", place: node, type } : node;
}

function markedValue(node: NodeOf<"marked">, site: Site): Node {
  switch (node.mark) {
    case "borrow":
      return borrowed(node.body, site, site.extended);
    case "target":
      return read(node, site);
    case "block":
      return block(node.body as NodeOf<"sequence">, site);
    case "statement":
      return enclosed(node.body, site);
    default:
      return value(node.body, site);
  }
}

function assign(node: NodeOf<"assign">, scope: DropScope, site: Site): Node {
  const type = typeOf(node.place);
  const drops = type && mayDrop(type, site.cx) ? type : undefined;
  // rustc makes a tuple or an array only once it has the place.
  const { value: given } = node;
  const whole =
    given.kind === "intrinsic" && ["tuple", "array"].includes(given.intrinsic.name)
      ? given
      : undefined;
  const operands = whole
    ? whole.args.map((arg) => owned(arg, site))
    : [[value(given, site), drops] as const];
  const place = borrowed(node.place, site);
  const build = (args: Node[], place: Node): Node => ({
    ...node,
    value: whole ? { ...whole, args } : args[0],
    place,
    drops,
  });
  if (!drops || !mayLeave(place))
    return holding(operands, scope, site, (args) => build(args, place));
  // The value waits for the place, whose index may be out of bounds.
  return holding([...operands, [{ kind: "borrowMut", place }]], scope, site, (args) =>
    build(args.slice(0, -1), { kind: "deref", pointer: args[args.length - 1] }),
  );
}

/** An operand, with its type if it is passed by value. */
type Operand = readonly [node: Node, type?: Type];

function owned(node: Node, site: Site): Operand {
  return [value(node, site), typeOf(node)];
}

function call(node: NodeOf<"call">, outer: Site): Node {
  const { callee } = node;
  const site = callee.kind === "constructor" ? outer : { ...outer, extended: undefined };
  const inputs = callee.kind === "function" ? callee.definition.signature().inputs : [];
  // A call through `FnOnce` takes the closure, and drops what is left of it.
  const type = typeOf(callee);
  const isOnce =
    (callee.kind === "marked" && callee.mark === "once") ||
    (type && closureKind(withoutBoxes(type))?.isOnce);
  return operandScope(node, site, (scope) => {
    const called = isOnce
      ? materialised(value(callee, site), type, scope, site).node
      : borrowed(callee, site);
    const args = node.args.map((arg, i): Operand => {
      return inputs[i] && isReference(inputs[i]) ? [borrowed(arg, site)] : owned(arg, site);
    });
    return holding([[called], ...args], scope, site, ([first, ...rest]) => {
      return { ...node, callee: first, args: rest };
    });
  });
}

function intrinsic(node: NodeOf<"intrinsic">, site: Site): Node {
  const { name } = node.intrinsic;
  if (["tuple", "array", "repeat", "erase"].includes(name)) {
    // A coercion is part of the expression that it changes.
    const isSame = name === "erase" && node === site.outermost;
    const inner = isSame ? { ...site, outermost: node.args[0] } : site;
    const operands = node.args.map((arg) => owned(arg, inner));
    return operandScope(node, site, (scope) =>
      holding(operands, scope, site, (args) => ({ ...node, args })),
    );
  }
  const inner = { ...site, extended: undefined };
  // `let text = format_args!(..)` extends its temporaries too, but its text is made at once.
  return { ...node, args: node.args.map((arg) => borrowed(arg, inner)) };
}

/** `..base` moves each field that is not written out. */
function struct(node: NodeOf<"struct">, scope: DropScope, site: Site): Node {
  const indices = node.fields.map(([index]) => index);
  const operands = node.fields.map(([, field]) => owned(field, site));
  const base = node.base && place(node.base, { ...site, extended: undefined });
  const whole = base?.path;
  if (base && whole) {
    const rest = [...fieldsIn(whole.type).keys()].filter((index) => !indices.includes(index));
    const paths = rest.map((index) => fieldOf(whole, index) as Path);
    const moves = paths.map((path): Operand => [moveFrom(nodeOf(path), path, site), path.type]);
    if (moves.some(([move]) => move.kind === "move")) {
      // The base is evaluated once, with the first of its fields.
      moves[0] = [sequence([base.node], moves[0][0]), moves[0][1]];
      return fromFields(
        { ...node, base: undefined },
        [...indices, ...rest],
        [...operands, ...moves],
        scope,
        site,
      );
    }
  }
  return fromFields({ ...node, base: base?.node }, indices, operands, scope, site);
}

function fromFields(
  node: NodeOf<"struct">,
  indices: readonly number[],
  operands: readonly Operand[],
  scope: DropScope,
  site: Site,
): Node {
  // The fields wait for the base too, since it is evaluated after them.
  const all: readonly Operand[] = node.base ? [...operands, [node.base, undefined]] : operands;
  return holding(all, scope, site, (values) => {
    const fields = indices.map((index, i) => [index, values[i]] as const);
    return { ...node, fields, base: node.base && values[indices.length] };
  });
}

/**
 * The scope of an expression's operands. That of an outermost expression, such as a block's last,
 * also has the temporaries, so a panic drops both kinds together from newest to oldest.
 */
function operandScope(node: Node, site: Site, build: (scope: DropScope) => Node): Node {
  return node === site.outermost ? build(site.temporaries) : scoped(build);
}

/** If a later operand panics or jumps, the earlier ones must be dropped, so they wait in `scope`. */
function holding(
  operands: readonly Operand[],
  scope: DropScope,
  site: Site,
  build: (args: Node[]) => Node,
): Node {
  const last = operands.findLastIndex(([node]) => mayLeave(node));
  const waits = operands.map(([, type], i) => i < last && !!type && mayDrop(type, site.cx));
  if (!waits.includes(true)) return build(operands.map(([node]) => node));
  const steps: Node[] = [];
  const args = operands.map(([node, type = unitType], i): Node => {
    if (i > last || node.kind === "function" || node.kind === "constructor") return node;
    const binding = hiddenVariable(type, site);
    const variable = nodeOf(pathTo(binding));
    steps.push(
      waits[i]
        ? temporary(binding, node, scope)
        : { kind: "test", subject: { node, borrowed: false }, shape: binds(binding) },
    );
    return waits[i] ? { kind: "move", place: variable, type } : variable;
  });
  return sequence(steps, build(args));
}

function mayLeave(node: Node): boolean {
  if (node.kind === "closure" || node.kind === "async") return false;
  const isSure = ["field", "deref", "borrowMut", "move", "constant", "local", "function"];
  return !isSure.includes(node.kind) || childrenOf(node).some(mayLeave);
}
