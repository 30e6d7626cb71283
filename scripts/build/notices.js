// A bundle holds copies of other people's packages, so their licences must travel with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each package in these bundles, from esbuild's results. */
export function noticesOf(
  bundles,
  heading = "The bundles in this folder hold copies of these packages.",
) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = new Set([...new Set(folders)].map(noticeOf).sort());
  return `${[heading, ...notices].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { name, version, license, author, homepage } = manifest;
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  if (!file && !license) throw new Error(`${name} names no licence`);
  const text = file
    ? readFileSync(join(folder, file), "utf8").trim()
    : `By ${author?.name ?? author}. The package has no licence file: see ${homepage}`;
  return `${name} ${version} (${license})\n\n${text}`;
}
