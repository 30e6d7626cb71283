/** The ownership pass, for blocks, patterns and branches: where the scopes are. */
import type { DropScope, Node, NodeOf, Shape, Subject } from "../../ir/tree.js";
import { dataOf, withoutReferences } from "../../types/type.js";
import { editionAt, libraryType } from "../context.js";
import { choice, constant, sequence } from "../nodes.js";
import { enclosed, materialised, place, typeOf, value, type Located } from "./expressions.js";
import { withParameters } from "./functions.js";
import { mayDrop } from "./kinds.js";
import { marked, notedType, placeWritten } from "./marks.js";
import { bindsIn } from "./paths.js";
import { claim, claimMatched, scoped, type Site } from "./site.js";

/** Each statement drops its temporaries, and then the last expression does, before the variables. */
export function block(node: NodeOf<"sequence">, site: Site): Node {
  return scoped((variables) => {
    const steps = node.statements.map((step) =>
      scoped((temporaries) =>
        statement(step, variables, { ...site, temporaries, extended: undefined }),
      ),
    );
    const tail = editionAt(placeWritten(node), site.cx) < 2024 ? value : enclosed;
    return { ...node, statements: steps, result: tail(node.result, site) };
  });
}

/** The steps that a macro or an operator stands for. Their temporaries are the statement's. */
export function statements(node: NodeOf<"sequence">, site: Site): Node {
  return scoped((variables) => {
    const inner = { ...site, extended: undefined };
    const steps = node.statements.map((step) => statement(step, variables, inner));
    return { ...node, statements: steps, result: value(node.result, site) };
  });
}

function statement(node: Node, variables: DropScope, site: Site): Node {
  if (node.kind === "declare") return sequence(claimAfter(node, variables, site), constant(true));
  if (node.kind === "test") return test(node, variables, site);
  if (node.kind === "marked" && node.mark === "let")
    return letStatement(node.body as NodeOf<"if">, variables, site);
  return materialised(value(node, site), typeOf(node), site.temporaries, site).node;
}

function claimAfter(node: NodeOf<"declare">, variables: DropScope, site: Site): Node[] {
  return [node, ...claim(node.bindings, variables, site)];
}

/** A `&` in the value, or a `ref` in the pattern, makes a temporary live as the variables do. */
function letStatement(node: NodeOf<"if">, variables: DropScope, site: Site): Node {
  const matching = node.condition as NodeOf<"test">;
  const borrows = bindsIn(matching.shape).some(({ reference }) => reference === "written");
  const inner = { ...site, extended: variables };
  const condition = test(matching, variables, inner, borrows ? variables : site.temporaries);
  return { ...node, condition, otherwise: after(site.temporaries, node.otherwise, site) };
}

export function test(
  node: NodeOf<"test">,
  variables: DropScope,
  site: Site,
  subjectScope?: DropScope,
): Node {
  const { shape } = node;
  const subject = takesWhole(shape)
    ? { node: value(node.subject.node, site) }
    : place(node.subject.node, site, subjectScope);
  const claims = claimMatched(shape, subject.path, variables, site);
  const matching = { ...node, subject: located(node.subject, subject) };
  if (claims.length === 0) return matching;
  return choice(matching, sequence(claims, constant(true)), constant(false));
}

export function takesWhole(shape: Shape): boolean {
  return shape.kind === "bind" && !shape.reference && shape.inner.kind === "any";
}

function located(subject: Subject, { node }: Located): Subject {
  return { ...subject, node };
}

/** What the `let`s of a condition make lives through the first branch, and not into the second. */
export function branch(node: NodeOf<"if">, site: Site): Node {
  return scoped((scope) => {
    const temporaries = editionAt(placeWritten(node), site.cx) < 2024 ? site.temporaries : scope;
    const condition = conditionIn(node.condition, scope, { ...site, temporaries });
    const then = enclosed(node.then, site);
    return { ...node, condition, then, otherwise: after(scope, node.otherwise, site) };
  });
}

function conditionIn(node: Node, variables: DropScope, outer: Site): Node {
  const site = { ...outer, extended: undefined };
  if (node.kind === "test") return test(node, variables, site);
  if (node.kind !== "if" || node.otherwise.kind !== "constant") return enclosed(node, site);
  const condition = conditionIn(node.condition, variables, site);
  return { ...node, condition, then: conditionIn(node.then, variables, site) };
}

/** Runs a node once a scope around it has been left early. */
function after(scope: DropScope, node: Node, site: Site): Node {
  return sequence(scope.used ? [{ kind: "leave", scope }] : [], enclosed(node, site));
}

/** An arm takes what it binds only once its guard has passed. */
export function match(node: NodeOf<"match">, site: Site): Node {
  const subject = place(node.subject.node, { ...site, extended: undefined });
  const arms = node.arms.map((arm) => {
    for (const { binding } of bindsIn(arm.shape)) site.uses.declare(binding);
    const guard = arm.guard && conditionIn(arm.guard, site.temporaries, site);
    // The temporaries are the arm's, so its body is not outermost.
    const body = scoped((variables) =>
      sequence(
        claimMatched(arm.shape, subject.path, variables, site),
        enclosed(marked("inner", arm.body), site),
      ),
    );
    return { ...arm, guard, body };
  });
  return { ...node, subject: located(node.subject, subject), arms };
}

/** The loop owns its iterator, and each turn owns an item as a function does its argument. */
export function forLoop(node: NodeOf<"for">, site: Site): Node {
  const { cx } = site;
  const iterable = node.iterator.kind === "call" ? typeOf(node.iterator.args[0]) : undefined;
  const item = notedType(node.shape);
  const mayOwn = iterable && (mayDrop(iterable, cx) || dataOf(withoutReferences(iterable))?.own);
  const type = mayOwn && item ? libraryType("std::iter::Iter", cx, item) : undefined;
  return scoped((temporaries) =>
    scoped((scope) => {
      const made = value(node.iterator, { ...site, temporaries });
      const iterator = materialised(made, type, scope, site).node;
      const { parameters, body } = withParameters([node.shape], node.body, site);
      return { ...node, iterator, shape: parameters[0], body };
    }),
  );
}
