/** A Cargo project whose files the caller holds. */
import { filesInMemory } from "../cargo/files.js";
import { projectIn, type Project, type Selection } from "../cargo/project.js";
import type { Files } from "../rust/macros/loader.js";

export type ProjectOptions = Partial<Selection>;

/** The paths of `files` start at the folder in which cargo would be run. */
export function openProject(files: Files, options: ProjectOptions = {}): Project {
  return projectIn(filesInMemory(files), "/", { ...options, forTests: options.forTests ?? false });
}
