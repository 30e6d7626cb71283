// Servers as cases: recorded in the scripted world, and played for real over loopback.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { command, Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

const ourselves = `"${process.execPath}" "${command}" eval {} --`;
const echo = readFileSync("conformance/servers/echo.burn", "utf8");
const tcp = {
  args: ["8000"],
  peers: { a: { protocol: "tcp", to: 8000 } },
  script: [
    { peer: "a", send: "hi" },
    { peer: "a", close: true },
  ],
};
const udp = {
  args: ["9000"],
  peers: { a: { protocol: "udp", to: 9000 } },
  script: [
    { peer: "a", send: "hi" },
    { peer: "a", receive: "HI" },
  ],
  running: true,
  stdout: "9000 from 40001\n",
};
const caseOf = (expected, program = echo) => ({
  "cases/s.burn": program,
  "cases/s.expected.json": JSON.stringify(expected),
});
const stored = () =>
  JSON.parse(readFileSync(join(scratch.folder, "cases/s.expected.json"), "utf8"));

/** A UDP server in Node, which opens its port late. */
function playUdp(reply, expected = udp) {
  const server = `const socket = require("dgram").createSocket("udp4");
    const send = (text, to) => socket.send(text, to.port, "127.0.0.1");
    socket.on("message", (bytes, from) => {
      console.log(process.argv[3], "from", String(from.port));
      ${reply}
    });
    setTimeout(() => socket.bind(Number(process.argv[3]), "127.0.0.1"), 200);`;
  const files = { ...caseOf(expected), "server.cjs": server };
  return scratch.run(["conform", "cases", "--impl", `"${process.execPath}" server.cjs {}`], files);
}

test("`generate` records a server's answers, and `conform` plays them", () => {
  expect(scratch.run(["generate", "cases", "--force"], caseOf(tcp)).exit).toBe(0);
  const [send, close] = tcp.script;
  expect(stored()).toMatchObject({
    running: true,
    script: [send, { peer: "a", receive: "hi" }, close, { peer: "a", closed: true }],
  });
  expect(scratch.run(["conform", "cases", "--impl", ourselves]).stdout).toContain("1 passed");
});

test.each([
  ["conformance/servers", "3 passed, 0 failed, in"],
  ["conformance/cases/dfir-0.16/servers", "3 passed, 0 failed, 2 skipped, in"],
])("the servers in %s pass in the real world", (folder, totals) => {
  expect(scratch.run(["conform", resolve(folder), "--impl", ourselves]).stdout).toContain(totals);
});

test("a flow answers a line of stdin as it comes, and exits with its input still open", async () => {
  const program = `#[dfir_rs::main] async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
      source_stdin() -> map(Result::unwrap) -> for_each(|line: String| {
        if line == "quit" { std::process::exit(3) }
        println!("{}", line.len());
      });
    };
    flow.run().await;
  }`;
  const flow = scratch.start(["eval", "p.rs"], { "p.rs": program });
  flow.stdin.write("abc\n");
  expect(`${await once(flow.stdout, "data")}`).toBe("3\n");
  flow.stdin.write("quit\n");
  expect(await once(flow, "exit")).toEqual([3, null]);
}, 30_000);

test("`eval --script` shows what was sent", () => {
  const args = ["eval", "cases/s.burn", "--script", "cases/s.expected.json", "--json"];
  expect(JSON.parse(scratch.run(args, caseOf(tcp)).stdout)).toMatchObject({
    running: true,
    sent: [{ protocol: "tcp", from: { port: 8000 }, to: { port: 40001 }, data: "hi" }],
  });
});

test("a slow server gets its datagram once, and its ports are read back", () => {
  expect(playUdp('send("HI", from)').stdout).toContain("1 passed");
});

test.each([
  ['send("hi", from)', udp, '`a` received "hi", not "HI"'],
  ['send("HI", from); send("HI", from)', udp, '`a` also received "HI"'],
  ["process.exit(0)", udp, '`a` did not receive "HI"'],
  ["process.exit(0)", { ...udp, script: udp.script.slice(0, 1) }, "must keep running"],
  [
    'require("fs").writeFileSync("log", "bad"); send("HI", from)',
    { ...udp, written: { log: "ok" } },
    "the file `log` differs",
  ],
])("a server that does %s fails", (reply, expected, reason) => {
  const { exit, stdout } = playUdp(reply, expected);
  expect([exit, stdout]).toEqual([1, expect.stringContaining(reason)]);
});

test("a case that rests on the virtual clock is skipped", () => {
  const { exit, stdout } = playUdp("", { ...udp, until: 500 });
  expect([exit, stdout]).toEqual([2, expect.stringMatching(/skipped s: .*virtual clock/)]);
});

test("an answer that would change with the port is marked as virtual", () => {
  const program = `fn main() {
    input, output := SOURCES::tcp(SOURCES::args().get(1));
    SOURCES::args().get(1).len().ascii() -> output;
  }`;
  scratch.run(["generate", "cases", "--force"], caseOf(tcp, program));
  expect(stored().virtual).toContain("port");
});

test("a port that is taken is the program's error", async () => {
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  const port = String(holder.address().port);
  const { exit, stderr } = scratch.run(["eval", "s.burn", "--", port], { "s.burn": echo });
  holder.close();
  expect([exit, stderr]).toEqual([101, expect.stringContaining("address already in use")]);
});
