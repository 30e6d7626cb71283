/** A failing Hydro schedule, one step at a time. */
import type { Move } from "../../messages.js";
import { element, fill, makeCurrent } from "../dom.js";
import type { Point } from "./detail.js";

export function scheduleView(steps: readonly Move[], point: Point): HTMLElement {
  let current = 0;
  const rows = steps.map((step, index) => rowOf(step, () => go(index)));
  const list = element("ol", { className: "moves" }, ...rows.map((it) => element("li", {}, it)));
  const back = element("button", { onclick: () => go(current - 1) }, "Previous step");
  const next = element("button", { onclick: () => go(current + 1) }, "Next step");
  const position = element("output");

  function go(index: number): void {
    if (!steps[index]) return;
    current = index;
    makeCurrent(rows[index], list);
    if (list.isConnected) rows[index].scrollIntoView({ block: "nearest" });
    fill(position, `Step ${index + 1} of ${steps.length}`);
    // A button that is truly disabled would drop the keyboard's focus.
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === steps.length - 1);
    point(steps[index].events.map(({ place }) => place));
  }

  go(0);
  return element("div", {}, element("div", { className: "stepper" }, back, next, position), list);
}

function rowOf({ title, events }: Move, onclick: () => void): HTMLElement {
  const lines = events.map(({ place, text }) =>
    element(
      "span",
      { className: "event" },
      element("span", { className: "where" }, `line ${place.line}`),
      element("code", {}, text),
    ),
  );
  return element("button", { className: "row", onclick }, element("b", {}, title), ...lines);
}
