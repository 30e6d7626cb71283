// Runs dfir_rs's echo_server and chat examples over loopback, under burn-ref and compiled, each
// against the other. The examples stay where cargo unpacks them. Build burn-ref first.
// usage: npm run interop [-- PATH/burn-ref.js]
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { createSocket } from "node:dgram";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { explainExit, showNotice } from "../src/cli/messages.js";
import { buildPackage, programCrates } from "../src/node/engines/crate.js";
import { crateFolder } from "./upstream/crates.js";

const [version, dialect] = ["0.16.0", "dfir-0.16"];
const examples = ["echo_server", "chat"];
const burnRef = process.argv[2] ?? "dist/burn-ref.js";
const patienceMilliseconds = 30_000;

/** Starts an example with these arguments. */
type Side = (example: string, ...args: string[]) => Program;

class Program {
  static readonly live: Program[] = [];
  private readonly child: ChildProcessWithoutNullStreams;
  /** Both streams, and then a line with the exit status. */
  output = "";
  private hasEnded = false;

  constructor(readonly argv: readonly string[]) {
    this.child = spawn(argv[0], argv.slice(1), { env: { ...process.env, NO_COLOR: "1" } });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    }
    this.child.stdin.on("error", () => undefined);
    this.child.on("close", (status) => {
      this.output += `\nexit ${status}\n`;
      this.hasEnded = true;
    });
    Program.live.push(this);
  }

  type(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  async prints(pattern: RegExp): Promise<RegExpExecArray> {
    for (const deadline = Date.now() + patienceMilliseconds; ; await sleep(10)) {
      const match = pattern.exec(this.output);
      if (match) return match;
      if (this.hasEnded || Date.now() > deadline) throw new Error(`nothing matches ${pattern}`);
    }
  }

  async port(): Promise<string> {
    return (await this.prints(/Listening on 127\.0\.0\.1:(\d+)\s/))[1];
  }

  stop(): void {
    this.child.kill("SIGKILL");
  }
}

const role = (name: string, port = "0") => ["--role", name, "--address", `127.0.0.1:${port}`];

async function echo(serving: Side, calling: Side): Promise<void> {
  const server = serving("echo_server", ...role("server"));
  const port = await server.port();
  const client = calling("echo_server", ...role("client", port));
  const clientPort = await client.port();
  for (const text of ["Hello", "", "naïve 🔥"]) {
    client.type(text);
    const got = `UTC: Got EchoMsg \\{ payload: "${text}", ts: (\\S+Z) \\} from 127\\.0\\.0\\.1:`;
    const heard = [
      await server.prints(new RegExp(got + clientPort)),
      await client.prints(new RegExp(got + port)),
    ];
    for (const [, time] of heard) {
      const isRecent = Math.abs(Date.parse(time) - Date.now()) < 2 * patienceMilliseconds;
      if (!isRecent) throw new Error(`the time ${time} is not now`);
    }
  }
}

async function chat(serving: Side, calling: Side): Promise<void> {
  const port = await serving("chat", "--name", "server", ...role("server")).port();
  const enter = (name: string) => calling("chat", "--name", name, ...role("client", port));
  const [first, second] = [enter("first"), enter("second")];
  const line = (text: string) => new RegExp(`^\\w{3} \\d+, \\d+:\\d\\d:\\d\\d ${text}$`, "m");
  // Once a client has heard itself, the server knows of it.
  second.type("here");
  await second.prints(line("second: here"));
  first.type("Hello, é");
  for (const client of [first, second]) await client.prints(line("first: Hello, é"));
  second.type("bye");
  await first.prints(line("second: bye"));
}

/** The server unwraps the `Err` that it gets, so its panic shows the error. */
async function malformed(...sides: Side[]): Promise<void> {
  const errors = new Set<string>();
  for (const side of sides) {
    const server = side("echo_server", ...role("server"));
    const port = Number(await server.port());
    const socket = createSocket("udp4").bind(0, "127.0.0.1");
    socket.send(Uint8Array.of(0, 0, 0, 3, 1, 2, 3), port, "127.0.0.1", () => socket.close());
    await server.prints(/^exit 101$/m);
    errors.add((await server.prints(/on an `Err` value: .*/))[0]);
  }
  if (errors.size > 1) throw new Error("the two servers got different errors");
}

function manifestOf(mainOf: (example: string) => string) {
  const exact = `=${version}`;
  return {
    bin: examples.map((name) => ({ name, path: mainOf(name) })),
    dependencies: {
      ...{ dfir_rs: exact, dfir_macro: exact, ...programCrates },
      dfir_lang: { version: exact, features: ["clap-derive"] },
      ...{ colored: "2", rand: "0.8", tokio: "1", "web-time": "1" },
    },
  };
}

async function main(): Promise<void> {
  const folder = join(crateFolder("dfir_rs", version), "examples");
  const mainOf = (example: string) => join(folder, example, "main.rs");
  const { binaries } = await buildPackage(manifestOf(mainOf), "dfir_rs's examples", showNotice);
  const compiled: Side = (example, ...args) => new Program([join(binaries, example), ...args]);
  const ours: Side = (example, ...args) => {
    const command = [burnRef, "eval", mainOf(example), "--dialect", dialect];
    return new Program([process.execPath, ...command, "--", ...args]);
  };
  const trials = {
    "echo_server: burn-ref serves a compiled client": () => echo(ours, compiled),
    "echo_server: a compiled server serves burn-ref": () => echo(compiled, ours),
    "chat: burn-ref serves compiled clients": () => chat(ours, compiled),
    "chat: a compiled server serves burn-ref": () => chat(compiled, ours),
    "a malformed datagram gives both the same Err": () => malformed(compiled, ours),
  };
  for (const [name, trial] of Object.entries(trials)) {
    try {
      await trial();
      console.log(`ok     ${name}`);
    } catch (error) {
      console.log(`FAILED ${name}: ${(error as Error).message}`);
      for (const { argv, output } of Program.live) console.log(`$ ${argv.join(" ")}\n${output}`);
      process.exitCode = 1;
    }
    for (const program of Program.live.splice(0)) program.stop();
  }
}

main().catch((error) => (process.exitCode = explainExit(error)));
