import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { runIn } from "../../oracle/evaluate.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const block = new TextEncoder().encode("ab\n".repeat(1000));

/** How much the live heap grows between the 5th and the 25th block of input. */
function growthOf(text) {
  const heaps = [];
  let reads = 0;
  const readStdin = () => {
    if (++reads === 5 || reads === 25) {
      collectGarbage();
      heaps.push(process.memoryUsage().heapUsed);
    }
    return reads < 25 ? block : undefined;
  };
  const world = { args: [], write() {}, readStdin };
  expect(runIn(world, { name: "filter.burn", text }, {}).exit).toBe(0);
  return heaps[1] - heaps[0];
}

const eachLine = (body) =>
  `fn main() { kept := ''.split(' '); for line in SOURCES::stdin().split('\\n') { ${body} } }`;

test("a filter forgets the items and streams that it is done with", () => {
  const growth = growthOf(eachLine("'>'.chain(line) -> SINKS::stdout();"));
  expect(growth).toBeLessThan(growthOf(eachLine("line -> kept;")) / 10);
}, 120_000);
