import { readFileSync } from "node:fs";
import { AdapterSession } from "./adapter-session.js";

const portable = JSON.parse(readFileSync("examples/portable/paths.json", "utf8"));
const settings = { jobs: 1, timeoutSeconds: 20, maxOutputBytes: 100_000 };
const greet = `echo '{"adapter": 1, "dialects": ["rules"]}'`;

async function ask(script, changes = {}) {
  const session = await AdapterSession.start(`${greet}; read -r line; ${script}`, {
    ...settings,
    ...changes,
  });
  const observed = await session.ask(portable);
  const { isOver } = session;
  await session.end(0);
  return { ...observed, isOver };
}

test("a request has the case without its answer", async () => {
  const { result, isOver } = await ask(`printf '{"id": 1, "result": %s}\\n' "$line"; cat`);
  const { expected, ...question } = portable;
  expect(result).toEqual({ id: 1, case: question });
  expect(isOver).toBe(false);
});

test("an answer may come in pieces, end in CRLF, or be the last thing that it does", async () => {
  const script = `printf '{"id": 1, "res'; sleep 0.1; printf 'ult": "é"}\\r\\n'`;
  expect(await ask(script)).toMatchObject({ kind: "answered", result: "é" });
});

test.each([
  [`echo '{"id": 1, "unsupported": "no joins"}'; cat`, false],
  ["printf 'no joins' >&2; exit 69", true],
])("%s is unsupported", async (script, isOver) => {
  expect(await ask(script)).toMatchObject({ exit: 69, stderr: "no joins", isOver });
});

test("an error fails the case, and the process stays", async () => {
  const observed = await ask(`echo '{"id": 1, "error": "oops"}'; cat`);
  expect(observed).toMatchObject({ cause: "crash", stderr: "error: oops\n", isOver: false });
});

test.each([
  ["exit 0", "crash", "it exited with status 0"],
  ["kill -TERM $$", "signal", "it was ended by SIGTERM"],
  ["yes", "crash", "is not JSON; stdout is only for answers"],
  ["yes | tr -d '\\n'", "output", "more than 100000 bytes to stdout"],
  ["yes >&2", "output", "more than 100000 bytes to stderr"],
  ["printf '\\377\\0\\n'; cat", "crash", "is not JSON"],
  ["echo null; cat", "crash", "is not a JSON object"],
  [`echo '{"id": 2, "result": 0}'; cat`, "crash", "the `id` of its request"],
  [`echo '{"id": 1}'; cat`, "crash", "just one of"],
  [`echo '{"id": 1, "ticks": []}'; cat`, "crash", "the unknown key `ticks`"],
  [`echo '{"id": 1, "error": 3}'; cat`, "crash", "as a string"],
  [`echo '{"id": 1, "result": ${"[".repeat(3000)}'; cat`, "crash", "nests more than"],
])("fault %# ends the process", async (script, cause, reason) => {
  // The first flood can pass the limit before its first line is read.
  const observed = await ask(script, script === "yes" ? { maxOutputBytes: 16_000_000 } : {});
  expect(observed).toMatchObject({ kind: "stopped", cause, isOver: true });
  expect(observed.reason).toContain(reason);
});

test("a hang shows the line that it left unfinished", async () => {
  const observed = await ask("printf '{\"id\"'; sleep 60", { timeoutSeconds: 1 });
  expect(observed).toMatchObject({ cause: "time", stdout: '{"id"', isOver: true });
});

test.each([
  ["./no-such-adapter", "it exited with status 127"],
  ["true", "it exited with status 0"],
  ["echo hello; cat", "its first line is not JSON"],
  [`echo '{"adapter": 2}'`, 'must have `"adapter": 1`'],
  [`echo '{"adapter": 1}'`, "must have `dialects`"],
  [`echo '{"adapter": 1, "dialects": ["rules"], "features": "map"}'`, "has `features` that"],
  [`echo '{"adapter": 1, "dialects": ["rules"], "feature": []}'`, "the unknown key `feature`"],
])("%s is a fault of the set-up", async (command, why) => {
  const failure = { exit: 69, message: expect.stringContaining(why) };
  await expect(AdapterSession.start(command, settings)).rejects.toMatchObject(failure);
});
