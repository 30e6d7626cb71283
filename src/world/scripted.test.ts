import { bytesOf, Stopped } from "./script.js";
import { ScriptedWorld } from "./scripted.js";

const at = (port) => ({ host: "127.0.0.1", port });
const textOf = (bytes) => new TextDecoder().decode(bytes);
const worldOf = (script = {}) => new ScriptedWorld({ args: [], ...script });
const peers = { a: { protocol: "udp", to: 9000 } };

test("a program's own sockets talk to each other", () => {
  const world = worldOf();
  const [one, two] = [world.bindUdp(at(0)), world.bindUdp({ host: "0.0.0.0", port: 0 })];
  two.send(one.local, bytesOf("hi"));
  expect(one.poll()).toEqual({ from: at(two.local.port), bytes: bytesOf("hi") });
  expect(() => world.bindUdp(at(two.local.port))).toThrow("address already in use");

  expect(() => world.connect(at(80))).toThrow("connection refused");
  const listener = world.listen(at(0));
  const client = world.connect(listener.local);
  client.write(bytesOf("x"));
  client.shutdown();
  const served = listener.poll();
  expect(served.remote).toEqual(client.local);
  expect([served.poll(), served.poll()].map(textOf)).toEqual(["x", ""]);
  expect(world.wait([client])).toBe(false);
});

test("the clock moves to the next step or timer, and the run stops at `until`", () => {
  const world = worldOf({ peers, script: [{ at: 30, peer: "a", send: "late" }], until: 50 });
  const socket = world.bindUdp(at(9000));
  world.wait([socket], 20_000_000n);
  expect([world.now(), socket.ready()]).toEqual([20_000_000n, false]);
  world.wait([socket], 40_000_000n);
  expect(world.now()).toBe(30_000_000n);
  socket.send(socket.poll().from, Uint8Array.of(0, 255));
  expect(() => world.wait([socket], 60_000_000n)).toThrow(Stopped);
  expect(world.effects().script.at(-1)).toEqual({ at: 30, peer: "a", receive: { hex: "00ff" } });
});

test("a step waits for its port to be opened, but not for ever", () => {
  const world = worldOf({ peers, script: [{ peer: "a", send: "early" }] });
  world.wait([], 5n);
  const socket = world.bindUdp(at(9000));
  world.wait([socket]);
  expect(textOf(socket.poll().bytes)).toBe("early");
  const deaf = worldOf({ peers, script: [{ peer: "a", send: "lost" }] });
  expect(() => deaf.wait([])).toThrow("step 1 of the script can never be taken");
});

test("stdin comes in its steps, after what is there from the start", () => {
  const world = worldOf({ stdin: "1", script: [{ stdin: "2" }, { at: 7, stdin: "3" }] });
  const read = () => [textOf(world.readStdin()), world.now()];
  expect([read(), read(), read()]).toEqual([
    ["1", 0n],
    ["2", 0n],
    ["3", 7_000_000n],
  ]);
  expect(world.readStdin()).toBeUndefined();
});

test("appending keeps what a file held", () => {
  const world = worldOf({ files: { log: "old " } });
  world.appendFile("./log").write(bytesOf("new"));
  expect(world.effects().written).toEqual({ log: "old new" });
});

test.each([
  [{ peers, script: [{ peer: "b", send: "" }] }, "names none of the `peers`"],
  [{ peers, script: [{ peer: "a", close: true }] }, "which UDP lacks"],
  [{ peers, script: [{ peer: "a", send: { hex: "f" } }] }, "not pairs"],
  [
    {
      script: [
        { at: 2, stdin: "" },
        { at: 1, stdin: "" },
      ],
    },
    "step 2 of the script is earlier",
  ],
  [{ peers: { a: { protocol: "tcp" } } }, "needs a `to` or a `port`"],
])("a senseless script is refused: %j", (script, message) => {
  expect(() => worldOf(script)).toThrow(message);
});
