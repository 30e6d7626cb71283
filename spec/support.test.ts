import { readFileSync } from "node:fs";
import { supportPage, supportPath } from "../scripts/support/page.js";

test("the table of what is supported is as `npm run support` would write it", () => {
  expect(readFileSync(supportPath, "utf8")).toBe(supportPage());
});
