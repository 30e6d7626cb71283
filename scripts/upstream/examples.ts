/** Makes programs of the examples in an operator's doc comment. */
import { dialectNamed, type Dialect } from "../../src/flow/dialects.js";
import type { Release } from "./crates.js";

/** Only those that rustdoc would compile: not `ignore`, nor a language that it does not know. */
export function examplesIn(operatorFile: string, release: Release): string[] {
  const comment = [...operatorFile.matchAll(/^\/\/\/ ?(.*)$/gm)].map(([, line]) => line).join("\n");
  return [...comment.matchAll(/^```(.*)\n([^]*?)^```$/gm)].flatMap(([, language, written]) => {
    // rustdoc compiles a line that starts with `#`, and only hides it.
    const code = written.replace(/^\s*#( |$)/gm, "");
    if (language === "dfir" || language === "hydroflow") return flowProgram(code, release);
    if (!["", "rust", "rustbook"].includes(language)) return [];
    return code.includes("fn main(") ? code : `fn main() {\n${code}}`;
  });
}

function runOf({ bookLibrary, asyncTicks }: Dialect): string {
  // Some of the book's examples always have another tick to run.
  if (bookLibrary) return "for _ in 0..100 { if !flow.run_tick() { break; } }";
  return asyncTicks ? "flow.run_available().await;" : "flow.run_available();";
}

function flowProgram(statements: string, { dialect, engine }: Release): string {
  const flow = dialectNamed(dialect) as Dialect;
  return `use ${engine}::{var_args, var_expr, pusherator::Pusherator};
#[${engine}::main]
async fn main() {
    let mut flow = ${engine}::${flow.macros[0]}! {
${statements}
    };
    ${runOf(flow)}
}`;
}
