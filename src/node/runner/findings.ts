/** The folder in which the fuzzer saves what it finds. No file that is there is ever replaced. */
import { accessSync, constants } from "node:fs";
import { extname, join } from "node:path";
import type { Finding } from "../../fuzz/bench.js";
import { expectedPathOf, writeExpected } from "../../suite/case.js";
import { writeCase } from "./case-writer.js";
import { makeFolder } from "./folders.js";
import { Unwritable } from "../io/descriptors.js";
import { reasonOf } from "../io/files.js";

export interface Saved {
  readonly program: string;
  readonly report: string;
}

export class FindingsFolder {
  constructor(
    private readonly folder: string,
    private readonly reportOf: (finding: Finding, program: string) => string,
  ) {
    try {
      makeFolder(folder);
      accessSync(folder, constants.W_OK);
    } catch (error) {
      throw new Unwritable(`cannot write to ${folder}: ${reasonOf(error)}`);
    }
  }

  /** Takes the first name whose files are absent, or hold this very finding already. */
  save(finding: Finding): Saved {
    const { name, source, expected } = finding.case;
    const stem = join(this.folder, finding.known ? "known" : "", name);
    for (let copy = 1; ; copy++) {
      const base = copy === 1 ? stem : `${stem}_${copy}`;
      const saved = { program: base + extname(source.name), report: `${base}.md` };
      const files = {
        program: { path: saved.program, text: source.text },
        expected: { path: expectedPathOf(saved.program), text: writeExpected(expected) },
        report: { path: saved.report, text: this.reportOf(finding, saved.program) },
      };
      if (writeCase(files, false).kind !== "conflict") return saved;
    }
  }
}
