/** Tools such as `npx` look for the user's project from the working folder, so they must be told. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { lead } from "./words.js";

interface Launcher {
  /** Matches the start of a call. The flag goes after what it matches. */
  readonly call: RegExp;
  readonly flag: string;
  /** Matches the rest of a call that names its project already. */
  readonly isTold: RegExp;
  /** The flag's value, if the project is in this folder. */
  projectIn(folder: string, rest: string): string | undefined;
}

const withFile = (name: string) => (folder: string) =>
  existsSync(join(folder, name)) ? folder : undefined;

const launchers: readonly Launcher[] = [
  {
    call: /^(npx|npm(?=\s+(exec|x)\s))(?=\s)/,
    flag: "--prefix",
    isTold: /\s--prefix\b/,
    projectIn: withTool,
  },
  {
    call: /^npm(?=\s+(-\S+\s+)*(run|run-script|start)\s)/,
    flag: "--prefix",
    isTold: /\s(--prefix|-C)\b/,
    projectIn: withFile("package.json"),
  },
  {
    call: /^cargo\s+([-+]\S+\s+)*(run|r)(?=\s)/,
    flag: "--manifest-path",
    isTold: /\s--manifest-path\b/,
    projectIn: (folder) => withFile("Cargo.toml")(folder) && join(folder, "Cargo.toml"),
  },
  {
    call: /^uv\s+run(?=\s)/,
    flag: "--project",
    isTold: /\s--(project|no-project|directory)\b/,
    projectIn: withFile("pyproject.toml"),
  },
];

/** With `--prefix`, npx misses the global tools. So it gets one only for a tool of the project. */
function withTool(folder: string, rest: string): string | undefined {
  const name = /^\s*(?:(?:exec|x|-\S*)\s+)*(\S+)/.exec(rest)?.[1];
  if (name === undefined) return undefined;
  const manifest = join(folder, "package.json");
  const isOwn = existsSync(manifest) && readFileSync(manifest, "utf8").includes(`"${name}"`);
  return isOwn || existsSync(join(folder, "node_modules/.bin", name)) ? folder : undefined;
}

/** One simple command: what comes before its program, and the rest. */
const simpleCommand = new RegExp(
  String.raw`(${lead})((?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^'"\\;&|()\n])+)`,
  "gs",
);

export function withProjectsNamed(
  command: string,
  folder: string,
  spell: (path: string) => string,
): string {
  // A command that goes to a folder of its choice finds its project from there.
  if (/(^|[\s;&|(])cd\s/.test(command)) return command;
  return command.replace(simpleCommand, (whole, before: string, call: string) => {
    const module = /^python[\d.]*\s+(?:-\w+\s+)*-m\s+(\w+)/.exec(call)?.[1];
    if (module && [module, `${module}.py`].some((it) => existsSync(join(folder, it)))) {
      if (before.includes("PYTHONPATH=")) return whole;
      const setting = `PYTHONPATH=${spell(resolve(folder))}\${PYTHONPATH:+:$PYTHONPATH} `;
      return whole.replace(/^\s*/, (indent) => indent + setting);
    }
    for (const launcher of launchers) {
      const start = launcher.call.exec(call)?.[0];
      const rest = call.slice(start?.length);
      if (start === undefined || launcher.isTold.test(rest)) continue;
      const project = nearest(resolve(folder), (it) => launcher.projectIn(it, rest));
      if (project) return `${before}${start} ${launcher.flag} ${spell(project)}${rest}`;
    }
    return whole;
  });
}

function nearest(folder: string, find: (folder: string) => string | undefined): string | undefined {
  return find(folder) ?? (dirname(folder) === folder ? undefined : nearest(dirname(folder), find));
}
