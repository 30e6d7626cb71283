import { languages, type Language, type Program } from "../program.js";
import { byId, fill } from "./dom.js";
import { Editor } from "./editor.js";

/** The controls that together hold a program. */
export class Form {
  readonly editor: Editor;
  private readonly language = byId<HTMLSelectElement>("language");
  private readonly dialect = byId<HTMLSelectElement>("dialect");
  private readonly stdin = byId<HTMLTextAreaElement>("stdin");
  private readonly args = byId<HTMLInputElement>("args");
  private flowDialects: readonly string[] = [];

  constructor(onEdit: () => void) {
    this.editor = new Editor(byId("editor"), onEdit);
    fill(this.language, ...Object.entries(languages).map(([key, name]) => new Option(name, key)));
    this.language.onchange = () => {
      this.editor.setLanguage(this.program.language);
      this.showDialects("");
      onEdit();
    };
    this.dialect.onchange = this.stdin.oninput = this.args.oninput = onEdit;
  }

  get program(): Program {
    return {
      language: this.language.value as Language,
      dialect: this.dialect.value,
      text: this.editor.text,
      stdin: this.stdin.value,
      args: this.args.value,
    };
  }

  open({ language, dialect, text, stdin, args }: Program): void {
    this.editor.open(text, language);
    this.language.value = language;
    this.showDialects(dialect);
    this.stdin.value = stdin;
    this.args.value = args;
    byId<HTMLDetailsElement>("inputs").open = stdin !== "" || args !== "";
  }

  offerDialects(names: readonly string[]): void {
    this.flowDialects = names.filter((name) => name !== "burn" && name !== "rules");
    this.showDialects(this.dialect.value);
  }

  /** A link's dialect is listed even if it is unknown, so that running it says what is wrong. */
  private showDialects(chosen: string): void {
    const isFlow = ["rs", "flow"].includes(this.language.value);
    const names = new Set(["", ...(isFlow ? this.flowDialects : []), chosen]);
    fill(this.dialect, ...Array.from(names, (name) => new Option(name || "Automatic", name)));
    this.dialect.value = chosen;
    this.dialect.disabled = names.size === 1;
  }
}
