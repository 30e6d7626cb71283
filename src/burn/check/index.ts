import { Invalid } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import type * as ast from "../syntax/ast.js";
import { parseBurn } from "../syntax/parse.js";
import { Context } from "./context.js";
import { builtins, type Callee } from "./library.js";
import { checkBlock } from "./statements.js";
import type { BurnFunction, Program, Type } from "./tree.js";
import { closed, typeNamed } from "./types.js";

/** Parses and checks a whole program. Throws `Invalid` for the first fault that it finds. */
export function checkBurn(source: Source, { needsMain }: { readonly needsMain: boolean }): Program {
  const definitions = parseBurn(source);
  refuseRepeats(definitions, "function");
  const callees = new Map(builtins);
  for (const [index, definition] of definitions.entries()) {
    callees.set(definition.name.text, checkSignature(definition, index));
  }
  const functions = definitions.map((definition) => checkFunction(definition, callees));
  const main = functions.find(({ name }) => name === "main");
  if (needsMain && !main) {
    throw new Invalid("the program has no `main` function", { source, start: 0, end: 0 });
  }
  return { functions, main };
}

function refuseRepeats(items: readonly { readonly name: ast.Name }[], noun: string): void {
  const seen = new Set<string>();
  for (const { name } of items) {
    if (seen.has(name.text))
      throw new Invalid(`the ${noun} \`${name.text}\` is defined twice`, name.span);
    seen.add(name.text);
  }
}

function typesOf(parameters: readonly ast.Parameter[]): Type[] {
  return parameters.map(({ type }) => typeNamed(type));
}

function checkSignature(definition: ast.FunctionDefinition, index: number): Callee {
  const { name, isTest, parameters, outputs } = definition;
  const all = [...parameters, ...outputs];
  refuseRepeats(all, "parameter or output");
  if ((isTest || name.text === "main") && all.length > 0) {
    const what = isTest ? "a test" : "`main`";
    throw new Invalid(`${what} cannot have parameters or outputs`, all[0].name.span);
  }
  return {
    parameters: typesOf(parameters),
    outputs: typesOf(outputs),
    target: { kind: "call", callee: index },
  };
}

function checkFunction(
  definition: ast.FunctionDefinition,
  callees: ReadonlyMap<string, Callee>,
): BurnFunction {
  const context = new Context(callees, typesOf(definition.outputs));
  const declare = ({ name, type }: ast.Parameter) => context.declare(name, typeNamed(type));
  const parameters = definition.parameters.map(declare);
  const outputs = definition.outputs.map(declare);
  const body = checkBlock(definition.body, context);
  context.ambiguities.settle();
  return {
    name: definition.name.text,
    variables: context.variables.map(({ name, type }) => ({ name, type: closed(type) })),
    parameters,
    outputs,
    isLazy: outputs.length > 0 && context.outputs.every(({ kind }) => kind === "stream"),
    isTest: definition.isTest,
    body: body(),
    span: definition.name.span,
  };
}
