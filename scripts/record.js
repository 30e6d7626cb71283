// Writes NAME.expected.json beside each plain Rust program given, from a debug build by rustc.
// The `args` and `stdin` of a file that is already there are used and kept.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const programs = process.argv.slice(2);
if (programs.length === 0 || !programs.every((program) => program.endsWith(".rs"))) {
  console.error("usage: node scripts/record.js FILE.rs...");
  process.exit(64);
}

const engine = execFileSync("rustc", ["--version"], { encoding: "utf8" }).split(" ", 2).join(" ");

function record(program, binary) {
  const path = program.replace(/\.rs$/, ".expected.json");
  const { args, stdin } = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  const flags = ["--edition=2024", "--crate-name=case", "-Awarnings", "-o", binary];
  execFileSync("rustc", [...flags, program], { stdio: "inherit" });
  const run = spawnSync(binary, args ?? [], { input: stdin, encoding: "utf8", timeout: 60_000 });
  if (run.status === null) throw run.error ?? new Error(`ended by ${run.signal}`);
  // The wording of a panic is no part of the answer.
  const stderr = (run.status !== 101 && run.stderr) || undefined;
  const { status: exit, stdout } = run;
  const expected = { version: 1, engine, args, stdin, exit, stdout, stderr };
  writeFileSync(path, `${JSON.stringify(expected, null, 1)}\n`);
}

const scratch = mkdtempSync(join(tmpdir(), "burn-ref-"));
for (const program of programs) {
  try {
    record(program, join(scratch, "case"));
  } catch (error) {
    console.error(`${program} was not recorded: ${error.message}`);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });
