/** The slider over a run's ticks and iterations, and the list of what was on each edge in one of them. */
import type { Picture, Timeline } from "../../../src/index.js";
import { byId, element, fill, hint } from "../dom.js";
import type { Point } from "./detail.js";
import { showCounts } from "./graph.js";

type Load = Timeline["ticks"][number]["edges"][string];

const slider = byId<HTMLInputElement>("tick");
const list = byId("edges-body");

export function hideTicks(): void {
  byId("ticks").hidden = byId("edges").hidden = true;
}

export function showTicks({ ticks, isCut }: Timeline, picture: Picture, point: Point): void {
  if (ticks.length === 0 || !picture.edges.some(({ key }) => key !== undefined)) return;
  function showTick(): void {
    const { title, edges } = ticks[slider.valueAsNumber];
    const loads = picture.edges.map(({ key }) => (key === undefined ? undefined : edges[key]));
    const rows = loads.flatMap((it, index) =>
      it?.count ? [rowOf(picture, index, it, point)] : [],
    );
    slider.ariaValueText = title;
    fill(byId("tick-title"), title);
    showCounts(loads.map((load) => load?.count ?? 0));
    fill(
      list,
      rows.length > 0
        ? element("ul", {}, ...rows)
        : hint(`Nothing moved in this ${title.includes("iteration") ? "iteration" : "tick"}.`),
      isCut && hint("The run was long, so only a part of it was recorded."),
    );
  }
  Object.assign(slider, { max: ticks.length - 1, value: 0, oninput: showTick });
  byId("ticks").hidden = byId("edges").hidden = false;
  showTick();
}

function rowOf(picture: Picture, edge: number, { items, count }: Load, point: Point): HTMLElement {
  const { from, to, toPort } = picture.edges[edge];
  const ends = [picture.nodes[from], picture.nodes[to]];
  const [source, target] = ends.map(({ label }) => /^\w+/.exec(label)?.[0] ?? label);
  const port = toPort === undefined ? "" : `[${toPort}]`;
  const button = element(
    "button",
    { className: "row", onclick: () => point(ends.flatMap(({ place }) => place ?? [])) },
    element("span", { className: "where" }, `${source} → ${port}${target}`),
    ...items.map((item) => element("code", { className: "item" }, item)),
    count > items.length && element("small", {}, `and ${count - items.length} more`),
  );
  return element("li", {}, button);
}
