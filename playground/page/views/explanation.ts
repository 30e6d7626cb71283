/** A derivation as an outline: under each fact, the facts that it came from. */
import type { Explanation, ExplanationStep } from "../../../src/index.js";
import { element, makeCurrent } from "../dom.js";
import type { Point } from "./detail.js";

/** How many steps are unfolded at a time. */
const batch = 60;

export function explanationView({ root, steps }: Explanation, point: Point): HTMLElement {
  const outline = element("ul", { className: "derivation" });
  const unfolded = new Set<number>();
  let allowance = batch;

  /** A step with one premise is followed by it, so that only a real fork is indented. */
  function unfold(index: number, list: HTMLElement): void {
    if (allowance-- <= 0) return list.append(moreButton(index, list));
    const step = steps[index];
    const isRepeat = unfolded.has(index) && step.premises.length > 0;
    unfolded.add(index);
    const row = rowOf(step, isRepeat);
    row.onclick = () => {
      makeCurrent(row, outline);
      point(step.place ? [step.place] : []);
    };
    const item = list.appendChild(element("li", {}, row));
    if (isRepeat) return;
    if (step.premises.length === 1) return unfold(step.premises[0], list);
    for (const premise of step.premises) unfold(premise, item.appendChild(element("ul")));
  }

  function moreButton(index: number, list: HTMLElement): HTMLElement {
    const item = element("li", {}, element("button", { className: "row more" }, "Show more"));
    item.onclick = () => {
      const position = list.children.length - 1;
      item.remove();
      allowance = batch;
      unfold(index, list);
      list.children[position].querySelector("button")?.focus();
    };
    return item;
  }

  unfold(root, outline);
  return outline;
}

function rowOf(step: ExplanationStep, isRepeat: boolean): HTMLElement {
  const { fact, operator, tick, iteration, place, rule, absent, note } = step;
  const where = [
    operator,
    tick !== undefined && `tick ${tick}`,
    iteration && `iteration ${iteration.join(".")}`,
    place && `line ${place.line}`,
  ];
  const page = rule?.page && [rule.page, rule.line].filter(Boolean).join(":");
  return element(
    "button",
    { className: "row" },
    element("code", { className: "fact" }, fact),
    element("span", { className: "where" }, where.filter(Boolean).join(" · ")),
    rule && element("span", { className: "rule" }, element("code", {}, rule.text), " ", page),
    ...absent.map((it) =>
      element("span", { className: "absent" }, "absent: ", element("code", {}, it)),
    ),
    note !== undefined && element("span", { className: "remark" }, note),
    isRepeat && element("span", { className: "remark" }, "derived above"),
  );
}
