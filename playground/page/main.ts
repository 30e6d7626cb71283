/** The page's entry: which program is open, and what the toolbar does with it. */
import { hasOnlyTests, hasTests, type Program } from "../program.js";
import { byId, element, fill, type Child } from "./dom.js";
import { drafts, hasUnstoredDrafts, saveDraft } from "./drafts.js";
import { Evaluator } from "./evaluator.js";
import { examples } from "./examples.js";
import { Form } from "./form.js";
import { fragmentOf, isLink, programOf } from "./link.js";
import { onPick, showPicker } from "./picker.js";
import { Results } from "./results.js";

const typingPause = 500;

const form = new Form(onEdit);
const runner = new Evaluator();
/** Marks errors as the user types, even while the runner is busy. */
const validator = new Evaluator();
const results = new Results(runner, form.editor);
let draftKey: string | undefined;
let validation: number | undefined;

/** `name` is an example's title or a draft's key. */
function open(program: Program, name?: string): void {
  const isExample = name !== undefined && examples.has(name);
  draftKey = isExample ? undefined : name;
  cancelValidation();
  form.open(program);
  results.clear();
  showPicker(name);
  showButtons();
  notify();
  // Any other program waits to be run, so that one that is too much for the browser can be edited.
  if (isExample) start();
}

function onEdit(): void {
  draftKey = saveDraft(form.program, draftKey);
  forgetLink();
  showPicker(draftKey);
  showButtons();
  results.outdate();
  cancelValidation();
  validation = window.setTimeout(validate, typingPause);
}

async function validate(): Promise<void> {
  const answer = await validator.ask("validate", form.program);
  if (answer.kind !== "stopped") form.editor.mark(answer.kind === "value" ? [] : [answer.problem]);
}

function cancelValidation(): void {
  clearTimeout(validation);
  validator.stop();
}

function start(asTests = hasOnlyTests(form.program)): void {
  cancelValidation();
  void (asTests ? results.test(form.program) : results.run(form.program));
}

function showButtons(): void {
  const { program } = form;
  byId("run").hidden = hasOnlyTests(program);
  byId("test").hidden = !hasTests(program);
}

function notify(...message: Child[]): void {
  fill(byId("notice"), ...message);
}

async function share(): Promise<void> {
  history.replaceState(null, "", await fragmentOf(form.program));
  const link = element("input", { value: location.href, readOnly: true, ariaLabel: "Link" });
  try {
    await navigator.clipboard.writeText(link.value);
    notify("Copied. The link holds the program and its inputs.", link);
  } catch {
    notify("Copy this link. It holds the program and its inputs.", link);
    link.select();
  }
}

/** Once the program differs from the link's, a reload must not bring the link's back. */
function forgetLink(): void {
  if (!isLink(location.hash)) return;
  history.replaceState(null, "", location.href.split("#")[0]);
  notify();
}

async function openLink(otherwise?: () => void): Promise<void> {
  const program = await programOf(location.hash);
  if (program) return open(program);
  otherwise?.();
  if (!isLink(location.hash)) return;
  notify("This link is damaged, so its program was not opened. Was all of it copied?");
}

function openLatest(): void {
  const [latest] = drafts();
  const [[title, example]] = examples;
  if (latest) open(latest.program, latest.key);
  else open(example, title);
}

async function begin(): Promise<void> {
  const answer = await runner.ask("dialects");
  await openLink(openLatest);
  if (answer.kind === "value") form.offerDialects(answer.value);
  document.body.inert = false;
}

onPick((program, name) => {
  forgetLink();
  open(program, name);
});
runner.onBusy = (isBusy) => (byId<HTMLButtonElement>("stop").disabled = !isBusy);
byId("run").onclick = () => start(false);
byId("test").onclick = () => start(true);
byId("stop").onclick = () => runner.stop();
byId("share").onclick = share;
byId("show-licences").onclick = () => byId<HTMLDialogElement>("licences").showModal();
addEventListener("hashchange", () => openLink());
addEventListener("beforeunload", (event) => hasUnstoredDrafts() && event.preventDefault());
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  start();
});
void begin();
