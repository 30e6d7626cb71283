/** Steps that define functions, and call them. */
import { expression, noisy, operand } from "./expressions.js";
import { letter, number, quoted, text } from "./literals.js";
import { near } from "./mix.js";
import { relayed } from "./prelude.js";
import { anyStream, anyType, declare, inner, type Growth, type Scope } from "./scope.js";
import { assigning, binary, bytes, call, chunks, declaring, isStream, method } from "./sketch.js";
import { returning, stdout, u32, variable, when, write } from "./sketch.js";
import type { Block, Definition, Expression, Named, Type } from "./sketch.js";
import { block, callAndPrint, forEach, giving, print } from "./statements.js";

/** Each step that defines a function declares a variable too, or shares the function. */
const freshName = (scope: Scope) => `f${scope.functions.length}_${scope.variables.length}`;

export function eagerFunction(scope: Scope): Growth {
  const { random } = scope;
  return defining(
    scope,
    random.several(0, 2, () => (random.chance(20) ? "bool" : anyType(scope))),
  );
}

export function lazyFunction(scope: Scope): Growth {
  return defining(
    scope,
    scope.random.several(1, 2, () => anyStream(scope)),
  );
}

function defining(scope: Scope, types: readonly Type[]): Growth {
  const { random } = scope;
  const outputs = types.map((type, i) => ({ name: `out${i}`, type }));
  // An output that nothing touches keeps the value that it starts with.
  const touched = outputs.filter(() => random.chance(75));
  const local = inner(scope, { variables: [], outputs });
  const parameters = random.several(0, 3, () => declare(local, anyType(scope), "assignable"));
  const results = (body: Scope) => giving({ ...body, outputs: touched });
  const input = parameters.at(0);
  const start =
    input && isStream(input.type) && touched.length > 0
      ? forEach(local, input.type, variable(input), results)
      : results(local);
  const rest = touched.length === outputs.length ? [...block(local), ...ending(local)] : [];
  const defined = {
    name: `f${scope.functions.length}`,
    parameters,
    outputs,
    body: [...start, ...rest],
  };
  return { defined: [defined], isShared: true, statements: callAndPrint(scope, defined) };
}

function ending(scope: Scope): Block {
  const { random, outputs } = scope;
  if (outputs.length === 0 || random.chance(50)) return [];
  const streams = outputs.filter(({ type }) => isStream(type));
  if (streams.length > 0 && random.chance(40)) {
    const output = random.pick(streams);
    return [assigning(output, expression(scope, output.type, 1)), write(quoted(";"), stdout)];
  }
  const valueOf = (it: Named) =>
    isStream(it.type) && random.chance(30) ? variable(it) : operand(scope, it.type);
  return [returning(...outputs.map(valueOf))];
}

const left = { name: "left", type: "u32" } as const;
const lower = binary("u32", variable(left), "-", u32(1));
const isBottom = binary("bool", variable(left), "==", u32(0));

/** One function that calls itself, or two that call each other, to a depth that `main` gives. */
export function recursion(scope: Scope): Growth {
  const { random } = scope;
  const type = random.chance(35) ? bytes : random.pick(scope.integers);
  const edge = random.pick([0, 0, 0, 0, 32, 128, 1024, 4096]);
  const depth = edge === 0 ? random.between(1, 5) : near(random, edge);
  const names = random.several(1, 2, (i) => freshName(scope) + "ab"[i]);
  const [carried, out] = ["carried", "out"].map((name): Named => ({ name, type }));
  // Marks and items at every level of a deep recursion would swamp the rest of the output.
  const local = inner(scope, { variables: [], functions: [] });
  const defined = names.map((name, i): Definition => {
    const again = (value: Expression) => call(type, names[(i + 1) % names.length], lower, value);
    const level = type === bytes ? lazyLevel : eagerLevel;
    const rest = level(local, { carried, out, again, isDeep: edge > 0 });
    const body = [when(isBottom, returning(variable(carried))), ...rest];
    return { name, parameters: [left, carried], outputs: [out], body };
  });
  const first = type === bytes ? text(random) : number(scope, type);
  const result = declare(scope, type, "assignable");
  const calling = declaring(result, call(type, names[0], u32(depth), first));
  return { defined, statements: [calling, ...print(scope, type, variable(result))] };
}

interface Level {
  readonly carried: Named;
  readonly out: Named;
  /** The call of the next level down. */
  again(carried: Expression): Expression;
  readonly isDeep: boolean;
}

function eagerLevel(scope: Scope, { carried, again, isDeep }: Level): Block {
  const { random } = scope;
  const { type } = carried;
  if (isStream(type) || type === "bool") throw new Error(`no arithmetic on ${type}`);
  const combine = (a: Expression, b: Expression) => binary(type, a, random.pick([..."+-"]), b);
  const odd = { kind: "literal", type, text: random.pick(["3", "31", "101"]) } as const;
  const next = combine(binary(type, variable(carried), "*", odd), number(scope, type));
  const own = isDeep ? variable(carried) : noisy(scope, type, variable(carried));
  const kept = { name: "kept", type };
  return random.pick<Block>([
    [returning(again(next))],
    [returning(combine(own, again(next)))],
    [declaring(kept, next), returning(combine(again(variable(kept)), variable(kept)))],
    [returning(combine(again(next), isDeep ? own : again(own)))],
  ]);
}

function lazyLevel(scope: Scope, { carried, out, again, isDeep }: Level): Block {
  const { random } = scope;
  const passed = random.pick([variable(carried), relayed(variable(carried))]);
  const item = () => (isDeep ? [] : [write(noisy(scope, "u8", letter(random)), variable(out))]);
  return random.pick<Block>([
    [...item(), returning(again(passed))],
    [...item(), write(again(passed), variable(out)), ...item()],
  ]);
}

/**
 * A lazy function that is handed its own output, or a stream that is made from that, and writes to
 * it. `last` is what it does with that stream in the end.
 */
export function knot(scope: Scope, last: (itself: Expression) => Block = () => []): Growth {
  const { random } = scope;
  const name = freshName(scope);
  const box = declare(scope, chunks, "private");
  const tied = declare(scope, bytes, "private");
  const [itself, out] = ["itself", "out"].map((name): Named => ({ name, type: bytes }));
  const writes = [itself, out, random.pick([itself, out])].map((to) =>
    write(random.pick([letter(random), text(random)]), variable(to)),
  );
  const taking = declaring(itself, method(bytes, variable(box), "next"));
  const body = [taking, ...random.shuffled(writes), ...last(variable(itself))];
  const made = call(bytes, name, variable(box));
  const chained = method(bytes, made, "chain", text(random));
  return {
    defined: [{ name, parameters: [box], outputs: [out], body }],
    statements: [
      declaring(box, method(chunks, quoted(""), "split", quoted(","))),
      declaring(tied, random.pick([made, chained, relayed(made)])),
      write(variable(tied), variable(box)),
      ...print(scope, bytes, variable(tied)),
    ],
  };
}
