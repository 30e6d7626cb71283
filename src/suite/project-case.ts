/** A case whose program is a Cargo project. Its source is the Cargo.toml, and its `files` the rest. */
import { Unsupported } from "../base/errors.js";
import type { Source } from "../base/source.js";
import type { LoadOptions } from "../oracle/load.js";
import { openProject } from "../oracle/project.js";
import { isProject, oracleDialect, type Case, type Expected } from "./case.js";

type Loadable = LoadOptions & { readonly source: Source };

function packagesOf({ text }: Source, { files }: Expected, forTests: boolean) {
  return openProject({ ...files, "Cargo.toml": text }, { forTests }).packages;
}

/** What a case runs. Of a project, that is the binary which `cargo run` would start. */
export function programOf({ source, dialect, expected }: Case): Loadable {
  if (!isProject(source.name)) return { source, dialect: oracleDialect(dialect) };
  const binaries = packagesOf(source, expected, false).flatMap(({ targets, defaultRun }) =>
    targets.filter(({ kind, name }) => kind === "bin" && name === (defaultRun ?? name)),
  );
  if (binaries.length === 1) return binaries[0].open("program");
  const message = `the project has ${binaries.length} binaries to run, and a case needs one`;
  throw new Unsupported(message, { source, start: 0, end: 0 });
}

/** What a case tests. Of a project, that is each crate of `cargo test`, but no doc test. */
export function testedOf(source: Source, keys: Expected): Loadable[] {
  const { dialect, files } = keys;
  if (!isProject(source.name))
    return [{ source, dialect: dialect && oracleDialect(dialect), files }];
  return packagesOf(source, keys, true)
    .flatMap(({ targets }) => targets)
    .filter(({ test, harness, missingFeatures }) => test && harness && !missingFeatures.length)
    .map((target) => target.open("tests"));
}
