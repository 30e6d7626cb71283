import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dialectFromCargo } from "./dialect.js";

const workspace = '[workspace.dependencies]\ndfir_rs = "0.14"';

function dialectUnder(manifest) {
  const root = mkdtempSync(join(tmpdir(), "burn-ref-"));
  try {
    mkdirSync(join(root, "member"));
    writeFileSync(join(root, "Cargo.toml"), workspace);
    writeFileSync(join(root, "member/Cargo.toml"), manifest);
    return dialectFromCargo(join(root, "member/src/main.rs"));
  } finally {
    rmSync(root, { recursive: true });
  }
}

test.each([
  ['dependencies.dfir_rs = "0.16.0"', "dfir-0.16"],
  ['dependencies.dfir_rs = { version = "=0.15.1" }', "dfir-0.15"],
  ['dev-dependencies.hydroflow = "0.1"', "hydroflow-0.1"],
  ['dependencies.hydroflow = "0.10"', "dfir-0.14"],
  ['dependencies.engine = { package = "dfir_rs", version = "^0.16" }', "dfir-0.16"],
  ["dependencies.dfir_rs.workspace = true", "dfir-0.14"],
  ['package = { name = "dfir_rs", version = "0.16.0" }', "dfir-0.16"],
  ['dependencies.dfir_rs = { path = "../dfir" }', undefined],
  ['dependencies.serde = "1"', undefined],
])("%s gives %s", (manifest, dialect) => expect(dialectUnder(manifest)).toBe(dialect));

test("a release that has no dialect is not guessed at", () => {
  expect(() => dialectUnder('dependencies.dfir_rs = "0.17"')).toThrow("no dialect for dfir_rs");
});

test("a broken manifest is reported with its place", () => {
  expect(() => dialectUnder("[dependencies")).toThrow(/Cargo\.toml:1:\d+/);
});
