/** Tells from an operator's format strings that it cannot be the one to print a line. */

/** The fixed texts on the first line of a format string. Any text may come after each. */
export type Form = readonly string[];

export function mayBegin([first, ...others]: Form, text: string, offset: number): boolean {
  const end = text.indexOf("\n", offset);
  const line = text.slice(offset, end < 0 ? undefined : end);
  if (!line.startsWith(first)) return false;
  let at = first.length;
  for (const part of others) {
    at = line.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return true;
}

export function showForm(form: Form): string {
  return form.join("…");
}

/**
 * Whether a program's format strings tell all that its operators print. A trait's method may be
 * called where no code names it, and what outlives a panic may print in an operator's stead. A
 * program that has either, or that has a second file, must use one of these words.
 */
export function isPlainProgram(text: string): boolean {
  return !/\b(impl|mod|include|test|stdout|catch_unwind|set_hook|thread|\w*spawn\w*)\b/i.test(text);
}
