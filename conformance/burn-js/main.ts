// burn-js PROGRAM [ARGUMENT...]: compiles a Burn program to a JavaScript module, and runs that.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { checkBurn } from "../../src/burn/check/index.js";
import { asLimit, Failure } from "../../src/base/errors.js";
import { report } from "../../src/base/report.js";
import { compile } from "./compiler/functions.js";

function stop(exit: number, message: string): never {
  console.error(message.trimEnd());
  process.exit(exit);
}

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    stop(66, `error: cannot read the program: ${(error as Error).message}`);
  }
}

function moduleFor(name: string): string {
  try {
    const program = checkBurn({ name, text: read(name) }, { needsMain: true });
    return compile(program, new URL("runtime.js", import.meta.url));
  } catch (error) {
    const failure = asLimit(error);
    if (failure instanceof Failure) stop(failure.exit, report(failure));
    throw error;
  }
}

/** Only a thread can be given a stack that is deep enough for a program's recursion. */
function run(module: string, words: readonly string[]): void {
  const folder = mkdtempSync(join(tmpdir(), "burn-js-"));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const path = join(folder, "program.mjs");
  writeFileSync(path, module);
  // The thread uses the descriptors itself. Relaying would make them non-blocking.
  const options = { stdout: true, stderr: true, resourceLimits: { stackSizeMb: 512 } };
  new Worker(path, { ...options, workerData: words })
    .on("message", remove)
    .on("error", (error: NodeJS.ErrnoException) => {
      remove();
      stop(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? 75 : 70, `error: ${error.message}`);
    })
    .on("exit", (status) => (process.exitCode = status));
}

const words = process.argv.slice(2);
if (words.length === 0) stop(64, "usage: burn-js PROGRAM [ARGUMENT...]");
run(moduleFor(words[0]), words);
