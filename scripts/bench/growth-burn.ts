/** Burn programs whose time must grow in proportion to their input. */
import type { Workload } from "./workloads.js";

const line = "Sphinx of black quartz, judge my vow.\n";

const chained: Workload = {
  unit: "chains",
  size: 20_000,
  keepsState: true,
  file: "chained.burn",
  at: (lines) => ({
    source: `fn main() {
      all := '';
      for line in SOURCES::stdin().split('\\n') { all = all.chain(line); }
      all -> SINKS::stdout();
    }`,
    stdin: line.repeat(lines),
    stdout: line.trimEnd().repeat(lines),
  }),
};

const copied: Workload = {
  unit: "copies",
  size: 50_000,
  keepsState: false,
  file: "copied.burn",
  at: (lines) => ({
    source: `fn main() {
      for line in SOURCES::stdin().split('\\n') { line.chain('\\n') -> SINKS::stdout(); }
    }`,
    stdin: line.repeat(lines),
    stdout: line.repeat(lines),
  }),
};

export const burnGrowth = [chained, copied];
