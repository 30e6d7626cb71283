import { allows, parseRequirement, parseVersion } from "./version.js";

test.each([
  ["1.2.3", "1.2.3 1.9.0", "1.2.2 2.0.0 1.3.0-rc.1"],
  ["0.16", "0.16.0 0.16.9", "0.15.9 0.17.0"],
  ["0.0.3", "0.0.3", "0.0.4"],
  ["0.0", "0.0.7", "0.1.0"],
  ["0", "0.9.0", "1.0.0"],
  ["~1.2", "1.2.9", "1.3.0"],
  ["~1", "1.9.0", "2.0.0"],
  ["1.2.*", "1.2.5", "1.3.0"],
  ["*", "0.0.1 3.0.0+build", "1.0.0-alpha"],
  ["=0.15", "0.15.2", "0.16.0"],
  [">0.15", "0.16.0", "0.15.9"],
  ["<=0.15", "0.15.9", "0.16.0"],
  [">= 0.14, <0.16", "0.14.0 0.15.3", "0.13.0 0.16.0 0.16.0-alpha.1"],
  ["0.17.0-alpha.6", "0.17.0-alpha.10 0.17.0-beta 0.17.1", "0.17.0-alpha.5 0.17.1-alpha.7"],
])("%s allows %s, and not %s", (text, allowed, refused) => {
  const all = `${allowed} ${refused}`.split(" ");
  const found = all.filter((it) => allows(parseRequirement(text), parseVersion(it)));
  expect(found.join(" ")).toBe(allowed);
});

test.each(["", "latest", "1 || 2", ">=1 <2", "v1"])("`%s` is no requirement", (text) => {
  expect(parseRequirement(text)).toBeUndefined();
});
