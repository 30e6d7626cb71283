/** How an SVG looks. A page that holds one may set any colour, as the variable `--graph-NAME`. */
import { font } from "./geometry.js";

const colours = {
  paper: "#ffffff",
  text: "#1f2933",
  name: "#2456b3",
  node: "#ffffff",
  relation: "#e0ecff",
  border: "#8794a5",
  group: "#f3f6fa",
  "inner-group": "#fdf6e3",
  "group-border": "#ccd5e0",
  title: "#52606d",
  edge: "#616e7c",
  negation: "#c62f3e",
  delay: "#8a4fd0",
  network: "#0b7f74",
};

/** The plain colour comes first, for viewers that know nothing of variables. */
function paint(property: "fill" | "stroke" | "color", name: keyof typeof colours): string {
  return `${property}: ${colours[name]}; ${property}: var(--graph-${name}, ${colours[name]});`;
}

const family = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';

const rules = {
  text: `font-family: ${family}; font-size: ${font.size}px; white-space: pre;`,
  ".paper": paint("fill", "paper"),
  ".group": paint("fill", "group") + paint("stroke", "group-border"),
  ".group.inner": paint("fill", "inner-group"),
  ".title .group": "stroke: none;",
  ".title text": `${paint("fill", "title")} font-weight: bold;`,
  ".node rect": paint("fill", "node") + paint("stroke", "border"),
  ".node .relation": paint("fill", "relation"),
  ".node text": paint("fill", "text"),
  ".node .name": paint("fill", "name"),
  ".edge": paint("color", "edge"),
  '.edge[data-marks*="network"]': paint("color", "network"),
  '.edge[data-marks*="next "]': paint("color", "delay"),
  '.edge[data-marks*="negation"]': paint("color", "negation"),
  ".edge path": "fill: none; stroke: currentColor; stroke-width: 1.3;",
  ".edge .bold": "stroke-width: 2.6;",
  ".edge .dashed": "stroke-width: 1.6; stroke-dasharray: 5 4;",
  ".edge rect": paint("fill", "paper"),
  ".edge polygon": "fill: currentColor;",
  ".edge text": "fill: currentColor;",
};

/** In a page these rules would reach all of it, so each is confined to the picture. */
export const styleSheet = Object.entries(rules)
  .map(([selector, declarations]) => `\n.burn-graph ${selector} { ${declarations} }`)
  .join("");
