// Holds every relative link of the manual to a file, and every anchor to a heading.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const pagesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));

const pages = ["README.md", ...["docs", "spec", "conformance/burn-js"].flatMap(pagesUnder)];

const proseOf = (page) => readFileSync(page, "utf8").replace(/^(`{3,})[^]*?^\1$/gm, "");

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  const text = proseOf(page).replace(/`[^`]*`/g, "");
  return [...text.matchAll(/\]\(([^)]*)\)/g)]
    .map(([, link]) => link)
    .filter((link) => !/^\w+:/.test(link));
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : join(dirname(page), path);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test("every link leads to a file, and every anchor to a heading", () => {
  const links = pages.flatMap((page) => linksOf(page).map((link) => ({ page, link })));
  expect(links).toContainEqual({ page: "README.md", link: "docs/architecture.md" });
  expect(links.filter(({ page, link }) => !leadsSomewhere(page, link))).toEqual([]);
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
