// Fails if a page of an installed package links to a file or a heading that the package lacks.
// usage: node scripts/launch.js scripts/package/links.ts PACKAGE
import { deadLinksOf, pagesUnder } from "../../spec/links.js";

const pages = pagesUnder(process.argv[2]);
const dead = pages.flatMap(deadLinksOf);
for (const link of dead) console.error(`dead link: ${link}`);
console.log(`${pages.length} pages, ${dead.length} dead links`);
process.exitCode = pages.length > 0 && dead.length === 0 ? 0 : 1;
