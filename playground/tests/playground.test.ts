import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { launch, pagePath, pageUrl, pick, press, programText } from "./browser.js";
import { sees, textsOf, visit, write } from "./browser.js";

let browser, context, page, requests, mishaps;

beforeAll(async () => (browser = await launch()));
afterAll(() => browser?.close());

beforeEach(async () => {
  [requests, mishaps] = [[], []];
  context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
  context.on("request", (request) => requests.push(request.url()));
  context.on("weberror", (error) => mishaps.push(error.error().message));
  context.on("dialog", (dialog) => (mishaps.push(dialog.message()), dialog.accept()));
  context.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  page = await context.newPage();
  await visit(page, pageUrl);
});

afterEach(async () => {
  await context.close();
  expect(mishaps).toEqual([]);
  expect(requests.filter((url) => !url.startsWith("blob:") && !url.startsWith(pageUrl))).toEqual(
    [],
  );
});

const lines = () => textsOf(page, ".lines li");
const pointed = async () => (await textsOf(page, "#editor .pointed")).join("");

async function run(language, text, status) {
  await write(page, language, text);
  await press(page, "Run");
  await sees(page, "#status", status);
}

test("a flow has output, a graph, ticks and explanations", async () => {
  await sees(page, "#tick-title", "tick 0");
  expect(await lines()).toEqual(["[0] Kiel", "[0] Oslo", "[1] Roma", "[1] Wien"]);
  await sees(page, "#canvas .node", "join::<'static>()");
  const sorted = () => page.locator("#edges li", { hasText: "sort → for_each" }).locator(".item");
  expect(await sorted().allTextContents()).toEqual(['"Kiel"', '"Oslo"']);
  await page.getByRole("slider", { name: "Tick" }).press("ArrowRight");
  await sees(page, "#tick-title", "tick 1");
  expect(await sorted().allTextContents()).toEqual(['"Roma"', '"Wien"']);

  await press(page, "[0] Kiel");
  await sees(page, "#detail .fact", '("Oslo", "Kiel")');
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await sees(page, "#detail .fact", '("Wien", "Roma")');
  await page.locator("#detail .row:has(.where:text('join'))").first().click();
  expect(await pointed()).toBe("join::<'static>()");
  await sees(page, "#canvas .node.pointed", "join");

  await page.getByLabel("Dialect").selectOption("dfir-0.16");
  await press(page, "Run");
  await sees(page, "#status", "exit 65");
});

test("the other examples run", async () => {
  await pick(page, "Flow: who has not come");
  await sees(page, ".lines", "Ada is lateCy is late");
  await pick(page, "Rules: shortest paths");
  await sees(page, ".lines", "distance(riga,7).");
  await pick(page, "Rules: towns cut off");
  await press(page, "cut_off(roma).");
  await sees(page, "#detail .absent", "reached(roma)");
  await pick(page, "Hydro: sharded counter (passes)");
  await sees(page, "#status", "1 of 1 passed");
  await sees(page, "#canvas .node", "enumerate");
});

test("a Burn program reads its input and its arguments", async () => {
  await pick(page, "Burn: shout the input");
  await sees(page, ".lines", "AHOY THERE");
  await page.getByLabel("Standard input").fill("all hands\n");
  await page.keyboard.press("Control+Enter");
  await sees(page, ".lines", "ALL HANDS");

  await page.getByLabel("Arguments").fill(`one "and two"`);
  const echo = "fn main() { for a in SOURCES::args() { a.chain('|') -> SINKS::stderr(); } }";
  await run("Burn", echo, "exit 0");
  expect(await textsOf(page, ".stderr")).toEqual(["main.burn|one|and two|"]);
});

test("a failing Hydro schedule can be stepped through", async () => {
  await pick(page, "Hydro: a stale read (fails)");
  await sees(page, ".tests", "FAILED a_read_sees_what_was_acknowledged");
  await sees(page, ".stepper", "Step 1 of 3");
  expect(await pointed()).toContain("sim_input");
  await press(page, "Next step");
  await sees(page, ".moves [aria-current]", "sees 0");
  expect(await pointed()).toMatch(/^snapshot.*batch/);
  await sees(page, "#canvas .node.pointed", "snapshot");
  await press(page, "Previous step");
  await sees(page, ".moves [aria-current]", "sends 7");
});

test("a syntax error is marked in place as it is typed, until it is mended", async () => {
  await write(page, "Rust", 'fn main() {\n    let crab = "🦀" + ;\n}');
  await sees(page, ".cm-lintRange-error", /^;$/);
  await press(page, "Run");
  await sees(page, "#status", "Invalid · exit 65");
  await sees(page, ".problem", "main.rs:2:22");
  await write(page, "Rust", "fn main() {}");
  await page.locator(".cm-lint-marker").waitFor({ state: "detached" });
});

test("an endless program can be stopped, and then another runs", async () => {
  await run("Rust", 'fn main() { println!("begun"); loop {} }', "Running");
  await sees(page, "#output-body", "begun");
  await press(page, "Stop");
  await sees(page, "#status", "Stopped");
  await run("Rules", "p(1..2).", "exit 0");
  expect(await lines()).toEqual(["p(1).", "p(2)."]);
});

test("endless output ends at a limit, and only its start is shown", async () => {
  await run("Rust", 'fn main() { for n in 0.. { println!("{n:0100}"); } }', "exit 75");
  await sees(page, ".problem", "characters of output");
  expect(await lines()).toHaveLength(1000);
});

test("a link carries the program, its dialect and its inputs", async () => {
  const text = 'source_iter(["žluť 🦀"]) -> for_each(|s| println!("{s}"));';
  await write(page, "Flow statements", text);
  await page.getByLabel("Dialect").selectOption("dfir-0.14");
  await page.getByText("Inputs", { exact: true }).click();
  await page.getByLabel("Standard input").fill("a\nb");
  await page.getByLabel("Arguments").fill("-v");
  await press(page, "Share");
  const link = await page.getByLabel("Link").inputValue();

  const stranger = await browser.newPage();
  await visit(stranger, link);
  expect(await programText(stranger)).toBe(text);
  expect(await stranger.getByLabel("Standard input").inputValue()).toBe("a\nb");
  expect(await stranger.getByLabel("Arguments").inputValue()).toBe("-v");
  await press(stranger, "Run");
  await sees(stranger, "#status", "exit 0 · dfir-0.14");
  await stranger.close();

  await write(page, "Rules", "mine(1).");
  await page.goto(link.slice(0, -9));
  await sees(page, "#notice", "This link is damaged");
  expect(await programText(page)).toBe("mine(1).");
  await page.goto(link);
  await sees(page, "#editor", "žluť");
  expect((await textsOf(page, "#open option")).join()).toContain("mine(1).");
});

test("the user's text outlives an example, an edit of that, and a reload", async () => {
  await write(page, "Rules", "mine(1).");
  await pick(page, "Rules: shortest paths");
  await write(page, "Rules", "mine(2).");
  await visit(page, pageUrl);
  expect(await programText(page)).toBe("mine(2).");
  const drafts = await textsOf(page, "optgroup[label='Your drafts'] option");
  expect(drafts).toHaveLength(2);
  await pick(page, drafts[1]);
  expect(await programText(page)).toBe("mine(1).");
});

test("markup, quotes and backticks stay text", async () => {
  const markup = "</script><script>alert(1)</script><img src=x onerror=alert(`2`)>'";
  const flow = `source_iter([r#"${markup}""#]) -> for_each(|s| println!("{s}"));`;
  await run("Flow statements", `// ${markup}\n${flow}`, "exit 0");
  expect(await lines()).toEqual([`${markup}"`]);
  await sees(page, "#canvas .node", "</script><script>");
  await sees(page, "#edges .item", "</script><script>");
  await page.locator(".lines button").click();
  await sees(page, "#detail .fact", "</script><script>");
  expect(await page.locator("header, main").locator("script, img").count()).toBe(0);

  await run("Rust", `fn main() { panic!(r#"${markup}""#); }`, "exit 101");
  await sees(page, ".problem", `panic: ${markup}"`);
  await page.locator(".cm-lint-marker").hover();
  await sees(page, ".cm-diagnostic", `${markup}"`);
  expect(await page.locator("header, main").locator("script, img").count()).toBe(0);
});

test("from a static host it asks for nothing but itself, and may not", async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { "content-type": "text/html" }).end(readFileSync(pagePath));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const phone = await browser.newPage({ viewport: { width: 360, height: 740 } });
  try {
    await visit(phone, `http://127.0.0.1:${server.address().port}/`);
    await sees(phone, "#edges", "Oslo");
    expect(await phone.evaluate("document.documentElement.scrollWidth")).toBe(360);
    await expect(phone.evaluate("fetch('/more')")).rejects.toThrow("Failed to fetch");
    expect(asked).toEqual(["/"]);
    await press(phone, "Licences");
    await sees(phone, "dialog", /@codemirror\/view .*nearley /s);
  } finally {
    await phone.close();
    server.close();
  }
});
