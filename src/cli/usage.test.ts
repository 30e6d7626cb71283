import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { command, Scratch } from "./testing.js";

// yargs is an ES module, which jest cannot load, so the parser comes from the bundle.
const path = resolve("dist/main.js");
const bundle = { exports: {} };
runInThisContext(readFileSync(path, "utf8"))(bundle, createRequire(path), pathToFileURL(path).href);
const { commandLine, commandNames, commandsFor } = bundle.exports;

const scratch = new Scratch();
scratch.write({ "p.dl": "p(1).", "bad.dl": "p(X).", "t.rs": "#[test] fn fails() { panic!() }" });
afterAll(() => scratch.remove());

/** A shell in which `burn-ref` is the built command. */
function bash(script, env = {}) {
  const prelude = 'burn-ref() { "$NODE" "$BURN_REF" "$@"; }';
  return spawnSync("bash", ["-c", `${prelude}\n${script}`], {
    cwd: scratch.folder,
    encoding: "utf8",
    env: { ...process.env, SHELL: "bash", NODE: process.execPath, BURN_REF: command, ...env },
  });
}

/** Rejects wrong usage, and stops short of running the command. */
async function parse(args) {
  const accepted = new Error("accepted");
  const parser = commandLine(args, await commandsFor(args)).middleware(() =>
    Promise.reject(accepted),
  );
  await parser.parseAsync(args).catch((error) => {
    if (error !== accepted) throw error;
  });
}

test.each(commandNames)("`%s --help` has examples, which parse", async (name) => {
  let help;
  const parser = commandLine([], await commandsFor([])).wrap(null);
  await parser.parseAsync([name, "--help"], {}, (_error, _argv, output) => (help = output));
  const examples = [...help.split("Examples:")[1].matchAll(/^ {2}burn-ref (.*?)(?: [<>]| {2})/gm)];
  expect(examples).not.toEqual([]);
  for (const [, line] of examples) {
    const words = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
    expect(words[0]).toBe(name);
    await parse(words);
  }
});

test.each([
  ["lower", "name a program"],
  ["eval p.dl q.dl", "`q.dl` is one argument too many"],
  ["eval p.dl -x", "there is no flag `-x`"],
  ["eval p.dl --dialect", "`--dialect` needs a value"],
  ["eval p.dl --dialect dfir", "dfir-0.16"],
  ["eval p.dl --json=out.json", "`--json` takes no value"],
  ["eval p.dl --bind a --script b", "give `--script` or `--bind`, not both"],
  ["check p.dl", "give `--observed`"],
  ["test t.rs --schedule", "`--schedule` needs a value"],
  ["fuzz --seed 1.5", "`--seed` takes a whole number, not `1.5`"],
  ["fuzz --no-out", "there is no flag `--no-out`"],
])("`burn-ref %s` is wrong usage", async (line, said) => {
  const refusal = { exit: 64, message: expect.stringContaining(said) };
  await expect(parse(line.split(" "))).rejects.toMatchObject(refusal);
});

test.each([
  ["evla p.dl", "did you mean `eval`?"],
  ["p.dl", "did you mean `burn-ref eval p.dl`?"],
  ["serve", "the commands are eval, test"],
  ["eval p.dl --dialet rules", "did you mean `--dialect`?"],
])("`burn-ref %s` gets a suggestion", (line, said) => {
  const run = scratch.run(line.split(" "));
  expect(run).toEqual({ exit: 64, stdout: "", stderr: expect.stringContaining(said) });
});

test.each(["eval", "test"])("`%s` needs a file outside a package", (command) => {
  const run = scratch.run([command]);
  expect(run).toEqual({ exit: 64, stdout: "", stderr: expect.stringContaining("name a program") });
});

test("`test` reads flags after `--`, where cargo wants them", () => {
  expect(scratch.run(["test", "t.rs", "--", "fail", "--exact"]).stdout).toContain("running 0");
});

test("a verdict that nobody reads is not a pass", async () => {
  const child = scratch.start(["test", "t.rs"]);
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([141, null]);
});

test.each([
  ["con", ["conform"]],
  ["eval p.dl --dia", ["--dialect"]],
  ["check --dialect dfir", ["dfir-0.14", "dfir-0.15", "dfir-0.16", "dfir-0.17"]],
  ["fuzz --dialect = bu", ["burn"]],
  // With no offers, bash completes file names.
  ["eval ''", []],
  ["check p.dl --observed ''", []],
  ["fuzz --seed ''", []],
])("bash completes `burn-ref %s`", (line, offers) => {
  const { stdout, stderr } = bash(`
    eval "$(burn-ref completion)"
    COMP_WORDS=(burn-ref ${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    _burn-ref_yargs_completions; echo "\${COMPREPLY[@]}"`);
  expect([stdout.match(/\S+/g) ?? [], stderr]).toEqual([offers, ""]);
});

test("an error has no colour off a terminal", () => {
  expect(bash("burn-ref eval bad.dl", { TERM: "xterm" }).stderr).toMatch(/^error: [ -~\n]*$/);
});
