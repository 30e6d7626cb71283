/** The list of examples and drafts. */
import type { Program } from "../program.js";
import { byId, element, fill } from "./dom.js";
import { drafts, titleOf } from "./drafts.js";
import { examples } from "./examples.js";

const picker = byId<HTMLSelectElement>("open");
let offered = new Map<string, Program>();

/** `current` is an example's title or a draft's key. A program from a link has neither. */
export function showPicker(current: string | undefined): void {
  const own = drafts();
  offered = new Map([...examples, ...own.map(({ key, program }) => [key, program] as const)]);
  const exampleOptions = Array.from(examples.keys(), (title) => new Option(title));
  const draftOptions = own.map((draft) => new Option(titleOf(draft), draft.key));
  fill(
    picker,
    element("option", { value: "", hidden: true }, "Examples and drafts"),
    element("optgroup", { label: "Examples" }, ...exampleOptions),
    own.length > 0 && element("optgroup", { label: "Your drafts" }, ...draftOptions),
  );
  picker.value = current !== undefined && offered.has(current) ? current : "";
}

export function onPick(open: (program: Program, name: string) => void): void {
  picker.onchange = () => {
    const program = offered.get(picker.value);
    if (program) open(program, picker.value);
  };
}
