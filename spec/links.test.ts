// Holds every relative link of the manual to a file, and every anchor to a heading.
import { dirname, join } from "node:path";
import { deadLinksOf, leadsSomewhere, linksOf, pagesUnder } from "./links.js";

const pages = ["README.md", ...["docs", "spec", "conformance/burn-js"].flatMap(pagesUnder)];

test("every link leads to a file, and every anchor to a heading", () => {
  expect(linksOf("README.md")).toContain("docs/architecture.md");
  expect(pages.flatMap(deadLinksOf)).toEqual([]);
});

test("a missing file or heading is noticed", () => {
  expect(leadsSomewhere("README.md", "docs/nothing.md")).toBe(false);
  expect(leadsSomewhere("README.md", "docs/architecture.md#nothing")).toBe(false);
});

test.each([
  ["README.md", "docs"],
  ["spec/hydro/README.md", "spec/hydro"],
])("%s links to each page of %s", (index, folder) => {
  const linked = linksOf(index).map((link) => join(dirname(index), link));
  expect(pagesUnder(folder).filter((page) => ![index, ...linked].includes(page))).toEqual([]);
});
