import { Invalid } from "../../base/errors.js";
import { generate } from "../generate.js";
import { Random } from "../random.js";
import { hydroGenerator } from "./generator.js";

const generator = hydroGenerator("hydro-0.15", {});

test("programs of hydro-0.15 are valid, and have outcomes", () => {
  for (const { expected } of generate({ dialect: "hydro-0.15", seed: 0, count: 3 })) {
    expect(JSON.stringify(expected)).toContain("outcome");
  }
});

test("no test of hydro-0.15 has a port on the cluster", () => {
  const texts = Array.from({ length: 60 }, (_, i) => generator.make(new Random(0, i)))
    .map(generator.render)
    .join("");
  expect(texts).toContain("demux_bincode");
  expect(texts).not.toMatch(/workers\.sim_input|sim_cluster_output/);
});

test("hydro-0.15 chooses an order only in a tick", () => {
  const input = { site: "first", isOrdered: false, items: [1, 2] };
  const ordering = { operator: "Stream::assume_ordering", operands: [0], constant: 1 };
  const sketch = { steps: [input, ordering], outputs: [1] };
  expect(() => generator.render(sketch)).toThrow(Invalid);
  expect(hydroGenerator("hydro-0.16", {}).render(sketch)).toContain("assume_ordering");
});
