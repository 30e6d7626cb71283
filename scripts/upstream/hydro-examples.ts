/** The doc examples of `hydro_lang` that deploy a program and check what it gives. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadHydroProgram } from "../../src/hydro/program.js";
import { readSource } from "../../src/node/io/files.js";
import { crateFolder, type Release } from "./crates.js";
import type { Trial } from "./trials.js";

const deploys = /\b(stream_transform_test|multi_location_test)\b/;

/** Each is named by its file and the line on which it starts. */
export function hydroDocExamples(
  { dialect, version }: Pick<Release, "dialect" | "version">,
  only: RegExp,
): Trial[] {
  const folder = join(crateFolder("hydro_lang", version), "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".rs"))
    .sort()
    .flatMap((file) =>
      examplesIn(readSource(join(folder, file)).text).map(({ line, code }) => ({
        name: `${file.replaceAll("\\", "/")}:${line}`,
        code,
      })),
    )
    .filter(({ name, code }) => only.test(name) && deploys.test(code))
    .map(({ name, code }) => trialOf(name, code, dialect));
}

/** Only those that rustdoc would run. It compiles a line that starts with `#`, and only hides it. */
function examplesIn(file: string): { line: number; code: string }[] {
  // An example whose closing fence was forgotten ends with its comment.
  const lines = file.split(/\r?\n/).map((line) => /^\s*\/\/[/!] ?(.*)/.exec(line)?.[1] ?? "\0");
  const comments = lines.join("\n");
  return [...comments.matchAll(/^```(.*)\n([^]*?)^(?:```$|\0)/gm)]
    .filter(([, language]) => ["", "rust"].includes(language))
    .map(({ index, 2: written }) => ({
      line: comments.slice(0, index).split("\n").length,
      code: written.replace(/^ *#( |$)/gm, ""),
    }));
}

/** With the feature off, an example of 0.16 would be empty, and pass. */
function trialOf(name: string, code: string, dialect: string): Trial {
  const text = `fn main() {\n${code.replaceAll('#[cfg(feature = "deploy")]', "")}}`;
  if (text.includes("#[cfg(")) throw new Error(`${name} depends on a feature that we do not set`);
  return {
    name,
    programs: [],
    run: (run) => loadHydroProgram({ name, text }, { dialect }).run(run),
  };
}
