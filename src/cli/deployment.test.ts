// The Hydro package in examples/hydro, deployed for real and reached over loopback.
import { once } from "node:events";
import { connect } from "node:net";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { Scratch } from "./testing.js";

jest.setTimeout(60_000);

let scratch;
let sockets;
beforeEach(() => ([scratch, sockets] = [new Scratch(), []]));
afterEach(() => {
  for (const socket of sockets) socket.destroy();
  scratch.remove();
});

function linesOf(input) {
  const lines = createInterface({ input })[Symbol.asyncIterator]();
  return async () => (await lines.next()).value;
}

/** Starts an example on a free port, and gives the port. */
async function serve(example) {
  const server = scratch.start(["eval", resolve(`examples/hydro/examples/${example}.rs`)]);
  const line = await linesOf(server.stdout)();
  expect(line).toMatch(/^listening on TcpPort\(127\.0\.0\.1:\d+\)$/);
  return Number(line.match(/:(\d+)/)[1]);
}

async function clientOf(port) {
  const socket = connect(port, "127.0.0.1");
  sockets.push(socket);
  await once(socket, "connect");
  const next = linesOf(socket);
  return (text) => (socket.write(text), next());
}

test("the echo server answers each line, however its bytes arrive", async () => {
  const ask = await clientOf(await serve("echo"));
  expect(await ask("hello\nwor")).toBe("HELLO");
  expect(await ask("ld\r\n")).toBe("WORLD");
});

test("the counter counts across clients, and outlasts one that sends no text", async () => {
  const port = await serve("counter");
  const [ann, bob, broken] = [await clientOf(port), await clientOf(port), await clientOf(port)];
  expect(await ann("fig\n")).toBe("fig 1");
  void broken(Buffer.from([0xff, 10]));
  expect(await bob("fig\n")).toBe("fig 2");
  expect(await bob("plum\n")).toBe("plum 1");
  expect(await ann("fig\n")).toBe("fig 3");
});

test("the package's simulator tests pass", () => {
  const run = scratch.run(["test", resolve("examples/hydro/src/lib.rs")]);
  expect(run).toMatchObject({ exit: 0, stdout: expect.stringContaining("2 passed") });
});

const deploying = (body, host = "deployment.Localhost()") => ({
  "main.rs": `use hydro_lang::prelude::*;
    #[tokio::main]
    async fn main() {
        let mut deployment = hydro_deploy::Deployment::new();
        let mut flow = FlowBuilder::new();
        let process = flow.process::<()>();
        ${body}
        let _nodes = flow.with_process(&process, ${host}).deploy(&mut deployment);
        deployment.run_until(async {}).await.unwrap();
    }`,
});

test.each([
  ["a host in a cloud", deploying("", "deployment.AzureHost().add()"), 69, "AzureHost"],
  [
    "a process with no host",
    deploying("flow.process::<u8>().source_iter(q!([1])).for_each(q!(|_| {}));"),
    101,
    "has not been given a host",
  ],
  [
    "a tick that waits for itself",
    deploying(`let tick = process.tick();
      let seen = tick.singleton(q!(1)).latest().snapshot(&tick, nondet!(/** test */));
      seen.all_ticks().for_each(q!(|_| {}));`),
    69,
    "a snapshot of its own `latest`",
  ],
])("%s ends the run with a reason", (_, files, exit, reason) => {
  const run = scratch.run(["eval", "main.rs"], files);
  expect(run).toMatchObject({ exit, stderr: expect.stringContaining(reason) });
});

test("a test that fails only once the timers are cut off is undecided", () => {
  const program = `use hydro_lang::prelude::*;
    #[test]
    fn hundredth_beat() {
        let mut flow = FlowBuilder::new();
        let process = flow.process::<()>();
        let beats = process.source_interval(q!(std::time::Duration::from_secs(1)), nondet!(/** test */));
        let late = beats.enumerate().filter_map(q!(|(i, _)| (i == 99).then_some(i))).sim_output();
        flow.sim().exhaustive(async || late.assert_yields([99]).await);
    }`;
  const run = scratch.run(["test", "lib.rs"], { "lib.rs": program });
  expect(run).toMatchObject({
    exit: 2,
    stdout: expect.stringContaining("only if the timers stop"),
  });
});
