// usage: npm run support
import { writeFileSync } from "node:fs";
import { supportPage, supportPath } from "./page.js";

writeFileSync(supportPath, supportPage());
