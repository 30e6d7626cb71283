/** Random statements. Most of them print what they did. */
import { allows } from "../../oracle/features/selection.js";
import { callOf, comparison, count, expression, likeness, noisy, operand } from "./expressions.js";
import { number, quoted, text } from "./literals.js";
import { fits } from "./needs.js";
import { handedOver, pinned } from "./prelude.js";
import { anyStream, anyType, declare, inner, visible, type Scope } from "./scope.js";
import { assigning, binary, bytes, declaring, isStream, itemOf, literal } from "./sketch.js";
import { method, stderr, stdout, u32, variable, when, write } from "./sketch.js";
import type {
  Block,
  Definition,
  Expression,
  Named,
  Statement,
  StreamType,
  Type,
} from "./sketch.js";

/** Gives nothing where the scope does not allow the statement. */
type Form = (scope: Scope) => Block;

const simpleForms: Form[] = [
  printing,
  printing,
  comparing,
  matching,
  calculating,
  declaration,
  shadowing,
];
const effectForms: Form[] = [
  assignment,
  appending,
  reading,
  racing,
  calling,
  giving,
  giving,
  leaving,
  asserting,
];
const nestingForms: Form[] = [branch, forLoop, forLoop, whileLoop, nestedBlock];

export function statement(scope: Scope): Block {
  const forms = [...simpleForms, ...effectForms, ...(scope.room > 0 ? nestingForms : [])];
  const declared = scope.variables.length;
  for (;;) {
    const made = scope.mix.pick("statement", forms)(scope);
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
  const { random } = scope;
  const beside = random.several(0, 1, () => anyType(scope));
  const values = [value, ...beside.map((type) => expression(scope, type, 0))];
  const types = [...callee.outputs.map(({ type }) => type), ...beside];
  const discarded =
    types.length > 1 && random.chance(25) ? random.between(0, types.length - 1) : -1;
  const results = types.map((type, i) =>
    i === discarded ? [] : [declare(scope, type, "assignable")],
  );
  const show = (it: Named) =>
    random.chance(30) ? glimpse(scope, it) : print(scope, it.type, variable(it));
  return [
    { kind: "declare", names: results.map((it) => it.at(0)?.name ?? "_"), values },
    ...random.shuffled(results.flat()).flatMap(show),
  ];
}

/** Prints a variable, but leaves the most of a stream for later statements. */
function glimpse(scope: Scope, named: Named): Block {
  const { type } = named;
  const isPartial = isStream(type) && allows(scope.selection, "consume");
  const few = u32(scope.random.between(1, 2));
  return print(
    scope,
    type,
    isPartial ? method(type, variable(named), "consume", few) : variable(named),
  );
}

function comparing(scope: Scope): Block {
  return print(scope, "bool", comparison(scope));
}

function matching(scope: Scope): Block {
  return print(scope, "bool", likeness(scope));
}

/** Arithmetic on two wide numbers, whose result no later operator can mask. */
function calculating(scope: Scope): Block {
  const { random } = scope;
  const type = random.pick(scope.integers);
  const [left, right] = random.several(2, 2, () => noisy(scope, type, number(scope, type, 90)));
  const typed = type === "i32" ? left : pinned(type, left);
  const signs = new Set(random.shuffled([..."+-***/%"]).slice(0, 2));
  return [...signs].flatMap((sign) => print(scope, type, binary(type, typed, sign, right)));
}

/** Several reads of one stream, each from where the last has left it. */
function reading(scope: Scope): Block {
  const { random } = scope;
  const type = anyStream(scope);
  const value = method(type, expression(scope, type, 1), "chain", expression(scope, type, 0));
  const source = declare(scope, type, "assignable");
  const read = (gives: Type, name: string, ...args: Expression[]) =>
    print(scope, gives, method(gives, variable(source), name, ...args));
  const looks = [
    () => read("u32", "len"),
    () => read("u32", "len"),
    () => read("bool", "eof"),
    () => read(itemOf(type), "get", u32(random.between(0, 1))),
    () => read("bool", "starts_with", expression(scope, type, 0)),
  ];
  const takes = [() => read(itemOf(type), "next"), () => read(type, "consume", count(scope))];
  const turns = [looks, takes, looks].slice(random.between(0, 1));
  return [declaring(source, value), ...turns.flatMap((reads) => random.pick(reads)())];
}

/** Both operands take from one stream, so their order decides the result. */
function racing(scope: Scope): Block {
  const { random } = scope;
  const source = declare(scope, bytes, "assignable");
  const next = method("u8", variable(source), "next");
  const piece = () => method(bytes, variable(source), "consume", u32(random.between(1, 2)));
  const [type, value] = random.pick<[Type, Expression]>([
    ["u8", binary("u8", next, random.pick([..."-/%"]), next)],
    ["bool", binary("bool", next, random.pick(["<", "<=", ">", ">="]), next)],
    ["bool", binary("bool", method("u8", variable(source), "get"), "==", next)],
    [bytes, method(bytes, piece(), "chain", piece())],
  ]);
  const letters = quoted(random.shuffled([..."19AZaz"]).join(""));
  return [declaring(source, letters), ...print(scope, type, value)];
}

/** Writes to the function's streams, and assigns its other outputs. */
export function giving(scope: Scope): Block {
  return scope.outputs.flatMap((output): Block => {
    const { type } = output;
    if (!isStream(type)) return [assigning(output, operand(scope, type))];
    const given = scope.random.pick([type, itemOf(type)]);
    const value = expression(scope, given, 1);
    const writing: Statement = scope.random.chance(20)
      ? { kind: "evaluate", value: handedOver(given, value, type, variable(output)) }
      : write(value, variable(output));
    // A mark shows when a lazy function runs.
    const marks = scope.random.several(0, 1, () => write(quoted("."), stdout));
    return scope.random.shuffled([writing, ...marks]);
  });
}

function printing(scope: Scope): Block {
  const type = anyType(scope);
  return print(scope, type, expression(scope, type));
}

function declaration(scope: Scope): Block {
  const types = scope.random.several(1, 2, () => anyType(scope));
  const values = types.map((type) => expression(scope, type));
  const declared = types.map((type) => declare(scope, type, "assignable"));
  return [
    { kind: "declare", names: declared.map(({ name }) => name), values },
    ...declared.flatMap((it) => glimpse(scope, it)),
  ];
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
  return [
    { kind: "assign", names: targets.map(({ name }) => name), values },
    ...targets.flatMap((it) => glimpse(scope, it)),
  ];
}

/** Writes to streams that may have items to come. Never in a loop, which could feed itself. */
function appending(scope: Scope): Block {
  const { random } = scope;
  if (scope.isInLoop) return [];
  const streams = visible(scope).filter(({ type }) => isStream(type));
  if (streams.length === 0 || random.chance(25)) {
    const value = random.chance(50) ? text(random) : expression(scope, bytes, 1);
    return [declaring(declare(scope, bytes, "assignable"), value), ...appending(scope)];
  }
  const targets = random.several(1, 2, () => random.pick(streams));
  const values = targets.map((target) => {
    const item = itemOf(target.type as StreamType);
    if (random.chance(20)) return random.pick([variable(target), literal(item, "none")]);
    return expression(scope, random.pick([target.type, item]), 1);
  });
  const into = (it: Named) =>
    random.chance(15) ? method(it.type, variable(it), "skip", count(scope)) : variable(it);
  return [
    { kind: "write", values, streams: targets.map(into) },
    ...[...new Set(targets)].flatMap((it) => print(scope, it.type, variable(it))),
  ];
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
  return [when(expression(scope, "bool", 1), ...body)];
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
