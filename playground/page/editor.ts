import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import type { Place } from "../../src/index.js";
import type { Problem } from "../messages.js";
import type { Language } from "../program.js";
import { modeOf } from "./modes.js";

const pointAt = StateEffect.define<DecorationSet>();
const pointer = Decoration.mark({ class: "pointed" });

/** The places that a step or a node points at. An edit clears them. */
const pointed = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { docChanged, effects }) =>
    effects.find((it) => it.is(pointAt))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** Tab is left to move the focus, and Ctrl-Enter to run the program. */
const keys = [...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap];

export class Editor {
  private readonly view: EditorView;
  private readonly mode = new Compartment();

  constructor(
    parent: Element,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, so that undoing cannot turn one program into another. */
  open(text: string, language: Language): void {
    const extensions = [
      [lintGutter(), lineNumbers(), history(), bracketMatching(), pointed],
      [indentUnit.of("    "), indentOnInput(), keymap.of(keys), this.mode.of(modeOf(language))],
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: this.mode.reconfigure(modeOf(language)) });
  }

  mark(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ place, exit, message, notes }): Diagnostic[] => {
      if (!place) return [];
      // What burn-ref cannot run may still be a valid program.
      const severity = exit === 69 || exit === 75 ? "warning" : "error";
      return [{ ...this.rangeOf(place), severity, message: [message, ...notes].join("\n") }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  point(places: readonly Place[]): void {
    const ranges = places.map((it) => this.rangeOf(it)).filter(({ from, to }) => from < to);
    const marks = ranges.map(({ from, to }) => pointer.range(from, to));
    this.view.dispatch({ effects: pointAt.of(Decoration.set(marks, true)) });
    if (ranges.length > 0) this.reveal(ranges[0].from);
  }

  /** Scrolls the editor alone. On a phone, scrolling the page would take away what was tapped. */
  private reveal(offset: number): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight - 24) {
      scrollDOM.scrollTop = top - clientHeight / 3;
    }
  }

  /** Goes by line and column, since offsets do not count a shebang. */
  private rangeOf({ line, column, start, end }: Place): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from: lineStart, text } = doc.line(Math.min(line, doc.lines));
    const from = lineStart + [...text].slice(0, column - 1).join("").length;
    return { from, to: Math.min(from + end - start, doc.length) };
  }
}
