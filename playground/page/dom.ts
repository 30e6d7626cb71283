/** Makes and finds elements. A string is always added as text, and never read as markup. */

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found as Found;
}

export function hint(text: string): HTMLElement {
  return element("p", { className: "hint" }, text);
}

/** Marks one element as the current one of its kind, for the eye and for a screen reader. */
export function makeCurrent(chosen: Element | undefined, within: Element): void {
  for (const it of within.querySelectorAll("[aria-current]")) it.removeAttribute("aria-current");
  chosen?.setAttribute("aria-current", "true");
}
