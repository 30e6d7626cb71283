// Builds the playground as one HTML file, and prints its path.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { noticesOf } from "./build/notices.js";

const loader = { ".rs": "text", ".flow": "text", ".burn": "text", ".dl": "text" };

async function bundle(entry) {
  const { metafile, outputFiles } = await build({
    entryPoints: [`playground/${entry}`],
    bundle: true,
    minify: true,
    target: "es2023",
    loader,
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  return { metafile, text: outputFiles[0].text };
}

const [page, worker, style] = await Promise.all(
  ["page/main.ts", "worker/main.ts", "style/index.css"].map(bundle),
);

// esbuild escapes `</script`, but `<!--` too changes where HTML takes a script to end.
const script = page.text.replaceAll("<!--", "\\x3c!--");
const workerJson = JSON.stringify(worker.text).replaceAll("<", "\\u003c");
const notices = noticesOf([page, worker], "This page holds copies of these packages.");

const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  "worker-src blob:",
  // CodeMirror and the graph's picture bring styles of their own.
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
];

/** What takes the place of each comment in index.html. */
const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`,
  style: `<style>${style.text}</style>`,
  licences: `<pre>${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`,
  scripts: `<script id="worker-script" type="application/json">${workerJson}</script>
    <script>${script}</script>`,
};

const template = readFileSync("playground/index.html", "utf8");
const path = resolve("playground/dist/index.html");
mkdirSync("playground/dist", { recursive: true });
writeFileSync(
  path,
  template.replace(/<!-- (\w+) -->/g, (_, name) => parts[name]),
);
console.log(path);
