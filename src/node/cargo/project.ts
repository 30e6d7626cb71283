/** Opens the Cargo projects on this machine. */
import { isAbsolute } from "node:path";
import type { Source } from "../../base/source.js";
import type { Setting } from "../../cargo/build.js";
import { settingOfFile, type FileSelection } from "../../cargo/lone-file.js";
import { projectIn, type Project, type Selection } from "../../cargo/project.js";
import { languageOfFile } from "../../oracle/load.js";
import { absolute, disk } from "./disk.js";

export type { Opened, Package, Project, Selection, Target } from "../../cargo/project.js";

/** The project that cargo would find if it were started in `folder`. */
export function openProject(folder: string, selection: Selection): Project {
  return projectIn(disk(), absolute(folder), selection);
}

/** The dialect and the loader of a Rust file, from the package that it lies in. */
export function openFile(source: Source, selection?: FileSelection): Setting {
  return settingOfFile(disk(isAbsolute(source.name)), source, selection);
}

/** Nothing for a file in another language, or if its package depends on no engine. */
export function dialectFromCargo(source: Source): string | undefined {
  return languageOfFile(source.name) === "flow" ? openFile(source).dialect : undefined;
}
