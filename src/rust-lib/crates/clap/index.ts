/** The `clap` crate, as far as its derives go. */
import { OwnExit } from "../../../base/errors.js";
import type { Run } from "../../../world/run.js";
import { constructorOf, enumeration, implement, methods, opaque } from "../../../rust/library.js";
import { reexport, trait, type Call, type Library } from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Native, unsupported, type Value } from "../../../rust/runtime/value.js";
import { payload } from "../../std/option.js";
import { err, isOk, ok } from "../../std/result.js";
import { errorKinds, UsageError } from "./command.js";
import { commandOf } from "./derive.js";
import { readCommand } from "./reader.js";

export { onCommandLine } from "./values.js";

class ClapError extends Native {
  constructor(
    readonly cause: UsageError,
    private readonly run: Run,
  ) {
    super();
  }

  get status(): number {
    return this.cause.kind === "DisplayHelp" || this.cause.kind === "DisplayVersion" ? 0 : 2;
  }

  override display(formatter: Formatter): void {
    formatter.write(this.text());
  }

  exit(): never {
    this.run.trace.print(this.status === 0 ? "stdout" : "stderr", this.text());
    throw new OwnExit(this.status);
  }

  /** It depends on clap's version and features, and on the name of the compiled program. */
  private text(): string {
    this.run.choices.forgo?.("the wording of clap's messages");
    return this.cause.message;
  }
}

function tryParse([program = "", ...words]: readonly string[], call: Call): Value {
  const command = commandOf(call.type("Self"), call.machine);
  try {
    return ok(readCommand(command, program.replace(/^.*\/|\.rs$/gi, ""), words));
  } catch (error) {
    if (error instanceof UsageError) return err(new ClapError(error, call.run));
    throw error;
  }
}

function orExit(result: Value): Value {
  return isOk(result) ? payload(result) : (payload(result) as ClapError).exit();
}

function wordsOf(items: Value): string[] {
  return Array.from(iterate(items), (item) =>
    typeof item === "string" ? item : unsupported("an argument that is not a string"),
  );
}

const errorKind = enumeration(
  "clap::error::ErrorKind",
  Object.fromEntries(errorKinds.map((kind) => [kind, []])),
  { lacks: ["Display", "Default", "Ord", "PartialOrd"] },
);

export const clapLibrary: Library = [
  trait("clap::Parser", {
    "parse() -> Self": (call: Call) => orExit(tryParse(call.run.world.args, call)),
    "try_parse() -> Result<Self, clap::Error>": (call: Call) => tryParse(call.run.world.args, call),
    "parse_from(impl IntoIterator) -> Self": (items: Value, call: Call) =>
      orExit(tryParse(wordsOf(items), call)),
    "try_parse_from(impl IntoIterator) -> Result<Self, clap::Error>": (items: Value, call: Call) =>
      tryParse(wordsOf(items), call),
  }),
  ...["Args", "Subcommand", "ValueEnum"].map((name) => trait(`clap::${name}`)),
  errorKind,
  opaque("clap::Error", { lacks: ["Clone", "Copy", "Default", "PartialEq"] }),
  reexport("clap::error::Error", "clap::Error"),
  implement("std::error::Error for clap::Error"),
  methods("clap::Error", {
    "kind(&self) -> clap::error::ErrorKind": ({ cause }: ClapError) =>
      constructorOf(errorKind, cause.kind)(),
    "exit_code(&self) -> i32": ({ status }: ClapError) => BigInt(status),
    "exit(&self) -> !": (error: ClapError) => error.exit(),
  }),
];
