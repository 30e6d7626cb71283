/** Finds a crate's tests, and runs each as Rust's test harness does. */
import { Exit, Panic, Unsupported } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Run } from "../world/run.js";
import { callEntry } from "./exec/entry.js";
import type { Executable } from "./exec/executable.js";
import { Machine } from "./exec/machine.js";
import { isTest } from "./macros/attributes.js";
import type { Scope } from "./types/scope.js";
import type { Attribute } from "./syntax/ast.js";
import { decodeLiteral } from "./syntax/literal.js";
import { parse } from "./syntax/parse.js";
import type { FunctionDefinition, SourceBody } from "./types/definitions.js";

export interface RustTest {
  readonly name: string;
  readonly ignored: boolean;
  readonly ignoreReason?: string;
  readonly shouldPanic?: boolean;
  readonly span?: Span;
  run(run: Run): void;
}

/** A `#[should_panic]` test ran to its end. */
export class MissingPanic extends Panic {}

/** A `#[should_panic]` test panicked with another message. */
export class WrongPanic extends Panic {
  constructor(
    { message, span }: Panic,
    readonly expected: string,
  ) {
    super(message, span, [`note: the message was expected to contain ${JSON.stringify(expected)}`]);
  }
}

/** In the order of their names, as the harness takes them. */
export function testsOf(crate: Scope, program: Executable): RustTest[] {
  const tests = [...crate.definitions("value")].flatMap(([name, definition]) => {
    if (definition.kind !== "function") return [];
    const { body } = definition;
    if (body?.kind !== "source" || !body.attributes.some(isNativeTest)) return [];
    const ignore = body.attributes.find(({ path }) => path[0] === "ignore");
    const ignoreReason = ignore && reasonOf(ignore);
    const shouldPanic = body.attributes.some(({ path }) => path[0] === "should_panic");
    const run = (run: Run) => runTest(definition, body, program, run);
    return { name, ignored: ignore !== undefined, ignoreReason, shouldPanic, span: body.span, run };
  });
  const withheld = [...program.catalogue.withheldTests].map(([name, reason]) => ({
    name,
    ignored: false,
    run() {
      throw reason;
    },
  }));
  return [...tests, ...withheld].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Of `#[ignore = "reason"]`. */
function reasonOf({ tokens: [, value] }: Attribute): string | undefined {
  const literal = value?.kind === "literal" ? decodeLiteral(value) : undefined;
  return literal?.kind === "string" ? literal.value : undefined;
}

/** `#[multiplatform_test(wasm)]` makes a test for the web alone. */
function isNativeTest(attribute: Attribute): boolean {
  const platforms = attribute.tokens.filter(({ text }) => /^(?!env_)\w/.test(text));
  const isForWeb = platforms.length > 0 && platforms.every(({ text }) => text === "wasm");
  return isTest(attribute) && !isForWeb;
}

function runTest(definition: FunctionDefinition, body: SourceBody, program: Executable, run: Run) {
  const paused = body.attributes
    .flatMap(({ tokens }) => tokens)
    .find(({ text }) => text === "start_paused");
  if (paused) throw new Unsupported("a paused clock is not supported", paused.span);
  const call = () => {
    const status = callEntry(definition, new Machine(program, run));
    if (status !== 0) throw new Exit(status);
  };
  const shouldPanic = body.attributes.find(({ path }) => path[0] === "should_panic");
  if (shouldPanic) expectPanic(call, shouldPanic);
  else call();
}

function expectPanic(call: () => void, attribute: Attribute): void {
  const expected = expectedText(attribute);
  try {
    call();
  } catch (error) {
    if (!(error instanceof Panic)) throw error;
    if (error.message.includes(expected)) return;
    throw new WrongPanic(error, expected);
  }
  throw new MissingPanic("test did not panic as expected", attribute.span);
}

/** Of `#[should_panic(expected = "text")]` or `#[should_panic = "text"]`. */
function expectedText({ tokens, span }: Attribute): string {
  const equals = tokens.findIndex(({ text }) => text === "=");
  if (equals < 0) return "";
  const value = parse("expression", tokens.slice(equals + 1, equals + 2), span);
  if (value.kind === "literal" && value.literal.kind === "string") return value.literal.value;
  throw new Unsupported("the expected message must be a string literal", span);
}
