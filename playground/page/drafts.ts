/** Keeps each program that the user has edited, in the browser's storage. */
import { parseProgram, type Program } from "../program.js";

export interface Draft {
  readonly key: string;
  readonly program: Program;
}

const prefix = "burn-ref draft ";

/** The drafts that storage refused. They last as long as the page. */
const unstored = new Map<string, Program>();

/** Each version has a key of its own, so two tabs that edit one draft never overwrite each other. */
export function saveDraft(program: Program, replaced: string | undefined): string {
  const key = `${prefix}${Date.now()} ${Math.random().toString(36).slice(2)}`;
  if (replaced !== undefined) unstored.delete(replaced);
  try {
    if (program.text.trim() !== "") localStorage.setItem(key, JSON.stringify(program));
    if (replaced !== undefined) localStorage.removeItem(replaced);
  } catch {
    unstored.set(key, program);
  }
  return key;
}

export function hasUnstoredDrafts(): boolean {
  return unstored.size > 0;
}

/** The newest comes first. */
export function drafts(): Draft[] {
  const inMemory = Array.from(unstored, ([key, program]) => ({ key, program }));
  return [...storedKeys().flatMap(read), ...inMemory].sort((a, b) => (a.key < b.key ? 1 : -1));
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

function read(key: string): Draft[] {
  try {
    return [{ key, program: parseProgram(localStorage.getItem(key) ?? "") }];
  } catch {
    return [];
  }
}

export function titleOf({ key, program }: Draft): string {
  const saved = new Date(parseInt(key.slice(prefix.length)));
  const time = saved.toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
  return `${program.text.trim().split("\n", 1)[0].slice(0, 32)} (${time})`;
}
