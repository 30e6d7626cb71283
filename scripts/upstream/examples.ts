/** Makes programs of the examples in an operator's doc comment. */
import type { Release } from "./crates.js";

/** Those marked `ignore` are left out, as upstream leaves them out. */
export function examplesIn(operatorFile: string, release: Release): string[] {
  const comment = [...operatorFile.matchAll(/^\/\/\/ ?(.*)$/gm)].map(([, line]) => line).join("\n");
  return [...comment.matchAll(/^```(.*)\n([^]*?)^```$/gm)].flatMap(([, language, written]) => {
    // rustdoc compiles a line that starts with `#`, and only hides it.
    const code = written.replace(/^\s*#( |$)/gm, "");
    if (language === "dfir" || language === "hydroflow") return flowProgram(code, release);
    if (!["", "rust", "rustbook", "rustdoc"].includes(language)) return [];
    return code.includes("fn main(") ? code : `fn main() {\n${code}}`;
  });
}

/** Runs bare flow statements until a tick does nothing, or for 100 ticks. */
function flowProgram(statements: string, { dialect, engine }: Release): string {
  const macro = engine === "hydroflow" ? "hydroflow_syntax" : "dfir_syntax";
  const tick = dialect === "dfir-0.16" ? "run_tick().await" : "run_tick()";
  return `use ${engine}::{var_args, var_expr, pusherator::Pusherator};
#[${engine}::main]
async fn main() {
    let mut flow = ${engine}::${macro}! {
${statements}
    };
    for _ in 0..100 {
        tokio::task::yield_now().await;
        if !flow.${tick} { break; }
    }
}`;
}
