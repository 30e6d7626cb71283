import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const windows = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");

test("a package saved on Windows runs, and makes one case", () => {
  scratch.write({
    "my pack/Cargo.toml": windows('[package]\nname = "p"\n[dependencies]\ndfir_rs = "0.14"\n'),
    "my pack/src/main.RS": windows('mod m;\nfn main() { print!("{}", m::S); }\n'),
    "my pack/src/m.RS": windows('pub const S: &str = "a\nb";\n'),
  });
  const run = scratch.run(["eval", "my pack/src/main.RS", "--json"]);
  expect(JSON.parse(run.stdout)).toMatchObject({ dialect: "dfir-0.14", exit: 0 });
  expect(scratch.run(["generate", "my pack/src"]).stdout).toBe("my pack/src: 1 written\n");
});

test("an implementation gets a clean file, and a case file may have an upper-case suffix", () => {
  scratch.write({
    "my cases/A B.DL": windows("#!/bin/run\np(1).\n"),
    "my cases/A B.EXPECTED.JSON": windows('{"exit": 0,\n"stdout": "A B.dl\\n\\np(1).\\n"}'),
  });
  const impl = ["--dialect", "rules", "--impl", "basename {}; cat {}"];
  const run = scratch.run(["conform", "my cases", ...impl]);
  expect(run).toMatchObject({ exit: 0, stdout: expect.stringContaining("1 passed") });
  expect(scratch.run(["generate", "my cases", "--force"]).stdout).toContain("1 replaced");
  expect(readdirSync(join(scratch.folder, "my cases"))).toHaveLength(2);
});

test("a script's fault is shown where the file has it", () => {
  const files = { "p.dl": "p.", "s.json": windows('{\n"stdin": 1\n}') };
  const run = scratch.run(["eval", "p.dl", "--script", "s.json"], files);
  expect(run).toMatchObject({ exit: 65, stderr: expect.stringContaining("s.json:2:1") });
});
