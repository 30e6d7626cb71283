/** Which files `--watch` looks at. */
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";

export const sourceName = /\.(rs|toml|md|flow|burn|dl|lp)$|^Cargo\.lock$/i;

export function sourcesUnder(
  folder: string,
  enters: (folder: string) => boolean = () => true,
): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\.|target$|vendor$|node_modules$)/.test(entry.name)) return [];
    if (entry.isDirectory()) return enters(path) ? sourcesUnder(path, enters) : [];
    return sourceName.test(entry.name) ? [path] : [];
  });
}

/** A lone Rust file may be anywhere, so only folders that can hold its modules are entered. */
export function sourcesBeside(file: string): string[] {
  if (!/\.rs$/i.test(file)) return [file];
  const holdsModules = (it: string) => existsSync(`${it}.rs`) || existsSync(join(it, "mod.rs"));
  return sourcesUnder(dirname(file), holdsModules).filter((it) => /\.rs$/i.test(it));
}

/** A folder may go, or be closed to us, at any time. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
