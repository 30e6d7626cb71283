/** Starts Chromium, and drives the built page as a person would. */
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";

export const pagePath = resolve("playground/dist/index.html");
export const pageUrl = pathToFileURL(pagePath).href;

export function launch(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["google-chrome", "chromium", "chromium-browser"];
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"];
  return chromium.launch({ executablePath, args: quiet.map((it) => `--disable-${it}`) });
}

export async function visit(page: Page, url: string) {
  await page.goto(url);
  await page.waitForSelector("body:not([inert])");
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function pick(page: Page, label: string) {
  return page.getByLabel("Examples and drafts").selectOption({ label });
}

export async function write(page: Page, language: string, text: string) {
  await page.getByLabel("Language").selectOption({ label: language });
  await page.getByRole("textbox", { name: "Program" }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Waits for an element that holds this text. */
export function sees(page: Page, selector: string, hasText: string | RegExp) {
  return page.locator(selector, { hasText }).first().waitFor();
}

export function textsOf(page: Page, selector: string) {
  return page.locator(selector).allTextContents();
}

export async function programText(page: Page) {
  return (await textsOf(page, ".cm-line")).join("\n");
}
