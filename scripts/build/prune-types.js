// tsc declares every module that the API runs. This keeps those that its types refer to.
import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";

const folder = "dist/types";
const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
const entries = [`${folder}/index.d.ts`, `${folder}/node/api/worker.d.ts`];
const program = ts.createProgram(entries, options);
const needed = new Set(program.getSourceFiles().map(({ fileName }) => resolve(fileName)));

for (const name of readdirSync(folder, { recursive: true })) {
  const path = resolve(folder, name);
  if (name.endsWith(".d.ts") && !needed.has(path)) rmSync(path);
}
