/** Makes programs of the examples in an operator's doc comment. */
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

/** Some examples for hydroflow 0.1.0 always have another tick to run. */
const runs = new Map([
  ["hydroflow-0.1", "for _ in 0..100 { if !flow.run_tick() { break; } }"],
  ["dfir-0.14", "flow.run_available();"],
  ["dfir-0.16", "flow.run_available().await;"],
]);

function flowProgram(statements: string, { dialect, engine }: Release): string {
  const macro = engine === "hydroflow" ? "hydroflow_syntax" : "dfir_syntax";
  return `use ${engine}::{var_args, var_expr, pusherator::Pusherator};
#[${engine}::main]
async fn main() {
    let mut flow = ${engine}::${macro}! {
${statements}
    };
    ${runs.get(dialect)}
}`;
}
