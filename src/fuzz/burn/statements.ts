/** Random statements. Most of them print what they did. */
import { allows } from "../../oracle/features/selection.js";
import { callOf, comparison, expression, operand } from "./expressions.js";
import { letter, quoted, text } from "./literals.js";
import { fits } from "./needs.js";
import { anyStream, anyType, declare, inner, type Scope } from "./scope.js";
import { binary, bytes, call, isStream, itemOf, literal } from "./sketch.js";
import { method, variable, write } from "./sketch.js";
import type { Block, Definition, Expression, Named, StreamType, Type } from "./sketch.js";

/** Gives nothing where the scope does not allow the statement. */
type Form = (scope: Scope) => Block;

const stdout = call(bytes, "SINKS::stdout");
const stderr = call(bytes, "SINKS::stderr");

const simpleForms: Form[] = [printing, printing, comparing, declaration, declaration, shadowing];
const effectForms: Form[] = [assignment, appending, calling, giving, giving, leaving, asserting];
const nestingForms: Form[] = [branch, forLoop, forLoop, whileLoop, nestedBlock];

export function statement(scope: Scope): Block {
  const forms = [...simpleForms, ...effectForms, ...(scope.room > 0 ? nestingForms : [])];
  const declared = scope.variables.length;
  for (;;) {
    const made = scope.random.pick(forms)(scope);
    if (made.length > 0 && fits(scope.selection, made)) return made;
    scope.variables.length = declared;
  }
}

export function block(scope: Scope): Block {
  return scope.random.several(1, 2, () => statement(scope)).flat();
}

/** Prints a value of any type. */
export function print(scope: Scope, type: Type, value: Expression): Block {
  const sink = scope.random.chance(5) && allows(scope.selection, "stderr") ? stderr : stdout;
  const line = (digits: Expression) =>
    allows(scope.selection, "chain")
      ? [write(method(bytes, digits, "chain", quoted("\\n")), sink)]
      : [write(digits, sink), write(quoted("\\n"), sink)];
  if (type === bytes) return line(value);
  if (isStream(type)) {
    return forEach(scope, type, value, (body, item) => print(body, item.type, variable(item)));
  }
  if (type !== "bool") return line(method(bytes, value, "ascii"));
  const [body, otherwise] = ["yes\\n", "no\\n"].map((word) => [write(quoted(word), sink)]);
  return [{ kind: "if", condition: value, body, otherwise }];
}

export function forEach(
  scope: Scope,
  type: StreamType,
  stream: Expression,
  pass: (body: Scope, item: Named) => Block,
): Block {
  const body = inner(scope, { isInLoop: true });
  const item = declare(body, itemOf(type), "fixed");
  return [{ kind: "for", name: item.name, stream, body: pass(body, item) }];
}

/** Calls a function, and prints its outputs in any order. */
export function callAndPrint(scope: Scope, callee: Definition): Block {
  const value = callOf(scope, callee);
  if (callee.outputs.length === 0) return [{ kind: "evaluate", value }];
  const results = callee.outputs.map(({ type }) => declare(scope, type, "assignable"));
  return [
    { kind: "declare", names: results.map(({ name }) => name), values: [value] },
    ...scope.random.shuffled(results).flatMap((it) => print(scope, it.type, variable(it))),
  ];
}

export function comparing(scope: Scope): Block {
  return print(scope, "bool", comparison(scope));
}

/** Writes to the function's streams, and assigns its other outputs. */
export function giving(scope: Scope): Block {
  return scope.outputs.flatMap((output): Block => {
    const { name, type } = output;
    if (!isStream(type)) return [{ kind: "assign", names: [name], values: [operand(scope, type)] }];
    const value = expression(scope, scope.random.pick([type, itemOf(type)]), 1);
    // A mark shows when a lazy function runs.
    const marks = scope.random.several(0, 1, () => write(quoted("."), stdout));
    return scope.random.shuffled([write(value, variable(output)), ...marks]);
  });
}

function printing(scope: Scope): Block {
  const type = anyType(scope);
  return print(scope, type, expression(scope, type));
}

function declaration(scope: Scope): Block {
  const types = scope.random.several(1, 2, () => anyType(scope));
  const values = types.map((type) => expression(scope, type));
  const names = types.map((type) => declare(scope, type, "assignable").name);
  return [{ kind: "declare", names, values }];
}

/** The new variable has the type and the role of the one that it hides. */
function shadowing(scope: Scope): Block {
  return assignment(scope).map((it) => (it.kind === "assign" ? { ...it, kind: "declare" } : it));
}

function assignment(scope: Scope): Block {
  const { random } = scope;
  const assignable = scope.variables.filter(({ role }) => role === "assignable");
  if (assignable.length === 0) return [];
  const targets = random.shuffled(assignable).slice(0, random.between(1, 2));
  const values = targets.map(({ type }) => expression(scope, type));
  const shown = random.pick(targets);
  return [
    { kind: "assign", names: targets.map(({ name }) => name), values },
    ...print(scope, shown.type, variable(shown)),
  ];
}

/** Never in a loop, which could feed the very stream that it reads. */
function appending(scope: Scope): Block {
  const { random } = scope;
  if (scope.isInLoop) return [];
  const buffers = scope.variables.filter(({ role }) => role === "buffer");
  if (buffers.length === 0) {
    const { name } = declare(scope, bytes, "buffer");
    return [{ kind: "declare", names: [name], values: [text(random)] }, ...appending(scope)];
  }
  const buffer = variable(random.pick(buffers));
  const values = [text(random), random.pick([letter(random), literal("u8", "none")])];
  return [{ kind: "write", values: random.shuffled(values), streams: [buffer, buffer] }];
}

function calling(scope: Scope): Block {
  return scope.functions.length > 0 ? callAndPrint(scope, scope.random.pick(scope.functions)) : [];
}

function leaving(scope: Scope): Block {
  const { random, outputs } = scope;
  if (!scope.isInLoop && outputs.length === 0) return [];
  const values = random.chance(70) ? outputs.map(({ type }) => operand(scope, type)) : [];
  const body: Block = scope.isInLoop
    ? [{ kind: random.pick(["break", "continue"] as const) }]
    : [{ kind: "return", values }];
  return [{ kind: "if", condition: expression(scope, "bool", 1), body, otherwise: [] }];
}

function asserting(scope: Scope): Block {
  const value = binary("bool", expression(scope, "bool", 1), "||", comparison(scope));
  return [{ kind: "assert", value }];
}

function branch(scope: Scope): Block {
  const condition = expression(scope, "bool");
  const otherwise = scope.random.pick<Form>([() => [], block, branch])(inner(scope));
  return [{ kind: "if", condition, body: block(inner(scope)), otherwise }];
}

function forLoop(scope: Scope): Block {
  const type = anyStream(scope);
  return forEach(scope, type, expression(scope, type), (body, item) => [
    ...loopBody(body),
    ...print(body, item.type, variable(item)),
  ]);
}

function whileLoop(scope: Scope): Block {
  const { random } = scope;
  const counter = declare(scope, "i32", "fixed");
  const pass = inner(scope, { isInLoop: true });
  const body = [...loopBody(pass), ...print(pass, counter.type, variable(counter))];
  const operator = random.pick(["<", "<=", "!="] as const);
  return [{ kind: "while", name: counter.name, operator, bound: random.between(1, 3), body }];
}

function loopBody(scope: Scope): Block {
  return [...statement(scope), ...(scope.random.chance(40) ? leaving(scope) : [])];
}

function nestedBlock(scope: Scope): Block {
  return [{ kind: "block", body: block(inner(scope)) }];
}
