// Drives the Burn servers over loopback.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { Scratch } from "../../src/cli/testing.js";

const host = "127.0.0.1";
const allBytes = Buffer.from(Array.from({ length: 5000 }, (_, i) => i % 256));

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

async function occupyPort() {
  const server = createServer().listen(0, host);
  await once(server, "listening");
  return { server, port: server.address().port };
}

/** Starts a server on a free port, and waits until it takes a connection. */
async function serve(program, files) {
  const { server, port } = await occupyPort();
  await once(server.close(), "close");
  const child = scratch.start(["eval", join(__dirname, program), "--", `${port}`], files);
  while (child.exitCode === null) {
    const probe = connect(port, host);
    const open = await once(probe, "connect").catch(() => setTimeout(50));
    probe.destroy();
    if (open) return port;
  }
  throw new Error(await text(child.stderr));
}

test("the echo server answers while the connection is open, and serves clients in turn", async () => {
  const port = await serve("echo.burn");
  const first = connect(port, host);
  for (const word of ["one", "two"]) {
    first.write(word);
    expect(`${await once(first, "data")}`).toBe(word);
  }
  const second = buffer(connect(port, host).end(allBytes));
  first.end();
  expect(await second).toEqual(allBytes);
});

test("the echo server outlives a client that resets its connection", async () => {
  const port = await serve("echo.burn");
  const rude = connect(port, host);
  rude.write("hello");
  await once(rude, "data");
  rude.resetAndDestroy();
  expect(await text(connect(port, host).end("still here"))).toBe("still here");
});

test("the file server answers several requests from an HTTP client", async () => {
  const port = await serve("http_files.burn", {
    "note.txt": "café\n",
    "all.bin": allBytes,
    "in/secret": "",
  });
  const ask = async (path, method = "GET") => {
    const response = await fetch(`http://${host}:${port}${path}`, { method });
    return [response.status, Buffer.from(await response.arrayBuffer())];
  };
  expect(await ask("/note.txt")).toEqual([200, Buffer.from("café\n")]);
  expect(await ask("/absent")).toEqual([404, Buffer.from("no such file\n")]);
  expect(await ask("/all.bin")).toEqual([200, allBytes]);
  expect(await ask("/in/secret")).toEqual([403, Buffer.from("")]);
  expect(await ask("/note.txt", "DELETE")).toEqual([405, Buffer.from("")]);
});

test("a port that is taken is a run-time error", async () => {
  const { server, port } = await occupyPort();
  const run = scratch.run(["eval", join(__dirname, "echo.burn"), "--", `${port}`]);
  server.close();
  expect(run.exit).toBe(101);
  expect(run.stderr).toMatch(/address already in use[^]*echo\.burn:4:/);
});
