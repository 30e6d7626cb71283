/** Runs each mutant of the Python engine as an adapter, on portable forms that are worked out once. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { quote } from "../../src/node/engines/words.js";
import { openAdapter } from "../../src/node/runner/adapter.js";
import { AdapterSession } from "../../src/node/runner/adapter-session.js";
import { Unavailable } from "../../src/node/runner/child.js";
import { defaultSettings, inScratch, writeFile } from "../../src/node/runner/scratch.js";
import type { Case } from "../../src/suite/case.js";
import type { Claim } from "../../src/suite/claim.js";
import { judge } from "../../src/suite/judge.js";
import { namesOf, type Edit, type Subject } from "./subject.js";

const engine = "examples/adapters/engine.py";
const dialect = "dfir-0.16";

export const pythonSubject: Subject = {
  name: "engine.py",
  dialect,
  open: () => openAdapter(`python3 ${engine}`, dialect, defaultSettings),
  async mutants(cases, { claim }) {
    if (!claim) throw new Error("an adapter has a claim");
    const failure = await firstFailure(engine, cases, claim);
    if (failure) throw new Error(`with no mutant, ${failure} fails`);
    const listed = execFileSync("python3", ["scripts/detection/mutants.py", engine], {
      maxBuffer: Infinity,
    });
    const edits = JSON.parse(String(listed)) as (Omit<Edit, "file"> & { text: string })[];
    return namesOf(edits.map((it) => ({ ...it, file: "engine.py" }))).map((name, index) => ({
      name,
      failure: (some) =>
        inScratch((folder) => {
          const path = join(folder, "engine.py");
          writeFile(path, edits[index].text);
          return firstFailure(path, some, claim);
        }),
    }));
  },
};

/** Both commands exit 69 if the adapter does not start, or does not name the dialect. */
const noGreeting = "its greeting";

/** With `-E`, no `PYTHONUNBUFFERED` can excuse a missing flush. */
async function firstFailure(path: string, cases: readonly Case[], claim: Claim) {
  const session = await AdapterSession.start(`python3 -E ${quote(path)}`, defaultSettings).catch(
    (error: unknown) => {
      if (!(error instanceof Unavailable)) throw error;
    },
  );
  if (!session) return noGreeting;
  try {
    const { dialects, features } = session.greeting;
    if (!dialects.includes(dialect)) return noGreeting;
    for (const given of cases) {
      const forms = claim.formOf(given).cases ?? [];
      // A mutant that claims less is not sent the rest.
      if (features && !forms.every((form) => form.features.every((it) => features.includes(it))))
        continue;
      for (const form of forms) {
        if (judge(given, await session.ask(form)).status === "failed") return given.name;
      }
    }
    return undefined;
  } finally {
    await session.end(0);
  }
}
