/** The ownership pass, for functions, closures, futures, and the code inside an extension's node. */
import { Unsupported } from "../../../base/errors.js";
import type { Capture, CheckedFunction, DropScope, Node, NodeOf, Shape } from "../../ir/tree.js";
import { unitType } from "../../types/type.js";
import { editionAt, type Context } from "../context.js";
import { sequence } from "../nodes.js";
import { takesWhole } from "./control.js";
import { enclosed } from "./expressions.js";
import { mayDrop } from "./kinds.js";
import { notedType, noteType, placeWritten, writtenAt } from "./marks.js";
import { bindsIn, nodeOf, pathTo, Uses } from "./paths.js";
import { binds, claim, claimMatched, forever, hiddenVariable, scoped, type Site } from "./site.js";

/** Writes out a checked function's moves, temporaries and scopes, and removes its marks. */
export function withOwnership({ parameters, body }: CheckedFunction, cx: Context): CheckedFunction {
  const site = { cx, uses: new Uses(cx), temporaries: forever, extended: forever };
  return withParameters(parameters, body, site);
}

export function withParameters(shapes: readonly Shape[], body: Node, site: Site): CheckedFunction {
  if (body.kind === "marked" && body.mark === "async")
    return asyncFunction(shapes, body.body as NodeOf<"async">, site);
  const parameters: Shape[] = [];
  const lowered = scoped((scope) => {
    const claims = shapes.flatMap((given) => {
      const { shape, steps } = parameter(given, scope, site);
      parameters.push(shape);
      return steps;
    });
    return sequence(claims, enclosed(body, site));
  });
  return { parameters, body: lowered };
}

/** What a pattern leaves of an argument is dropped just after the variables that it binds. */
function parameter(shape: Shape, scope: DropScope, site: Site): { shape: Shape; steps: Node[] } {
  const type = notedType(shape);
  if (takesWhole(shape) || !type || !mayDrop(type, site.cx))
    return { shape, steps: claimMatched(shape, undefined, scope, site) };
  const whole = hiddenVariable(type, site);
  const steps = [
    ...claim([whole], scope, site),
    ...claimMatched(shape, pathTo(whole), scope, site),
  ];
  return { shape: binds(whole, shape), steps };
}

/** The future takes every argument, used or not, and matches the patterns when it starts. */
function asyncFunction(shapes: readonly Shape[], node: NodeOf<"async">, site: Site) {
  const variables = shapes.flatMap(bindsIn).map(({ binding }) => binding);
  const args = shapes.map((shape) => hiddenVariable(notedType(shape) ?? unitType, site));
  const { parameters, body } = withParameters(shapes, node.body, site);
  const outer = node.captures.filter(({ binding }) => !variables.includes(binding));
  site.uses.settle(outer);

  const taken = args.map((binding): Capture => {
    const part = { fields: [], type: binding.type, mayDrop: mayDrop(binding.type, site.cx) };
    return { binding, move: true, written: false, parts: [part] };
  });
  const matches = args.map((binding, i): Node => {
    const [place, { type }] = [nodeOf(pathTo(binding)), binding];
    const argument: Node = mayDrop(type, site.cx) ? { kind: "move", place, type } : place;
    return { kind: "test", subject: { node: argument, borrowed: false }, shape: parameters[i] };
  });
  return {
    parameters: args.map((binding) => binds(binding)),
    body: { ...node, captures: [...taken, ...outer], body: sequence(matches, body) },
  };
}

export function closure(node: NodeOf<"closure">, site: Site): Node {
  const { parameters, body } = withParameters(node.parameters, node.body, site);
  site.uses.settle(node.captures);
  refuseOlderCaptures(node, site);
  const { calling = { isOnce: false, isMoved: false } } = node;
  calling.isOnce ||= site.uses.consumes(node.captures);
  calling.isMoved = site.uses.holdsUncopied(node.captures);
  return { ...node, parameters, body, calling };
}

export function future(node: NodeOf<"async">, site: Site): Node {
  const body = enclosed(node.body, site);
  site.uses.settle(node.captures);
  refuseOlderCaptures(node, site);
  return { ...node, body };
}

/** Before 2021 a closure took all of a variable, even for one field, and so dropped all of it. */
function refuseOlderCaptures(node: NodeOf<"closure" | "async">, { cx, uses }: Site): void {
  const span = placeWritten(node);
  if (!span || span.source.internal || editionAt(span, cx) >= 2021) return;
  const differs = (capture: Capture) =>
    (capture.move || uses.consumes([capture])) &&
    mayDrop(capture.binding.type, cx) &&
    !capture.parts?.some(({ fields }) => fields.length === 0);
  if (node.captures.some(differs))
    throw new Unsupported("before edition 2021, taking part of a variable is not supported", span);
}

const done = new WeakSet<Node>();

/** The extension's data refers to its children, so each is changed where it stands. */
export function extension(node: NodeOf<"extension">, site: Site): Node {
  const { children, captures = [] } = node;
  site.uses.lend(captures);
  for (const child of children.filter((it) => !done.has(it))) {
    const copy = writtenAt(placeWritten(child), { ...child });
    noteAlike(copy, child);
    const lowered = { ...enclosed(copy, { ...site, extended: forever }) };
    for (const key of Object.keys(child)) Reflect.deleteProperty(child, key);
    done.add(Object.assign(child, lowered));
  }
  site.uses.settle(captures);
  return node;
}

function noteAlike(copy: Node, original: Node): void {
  const type = notedType(original);
  if (type) noteType(copy, type);
}
