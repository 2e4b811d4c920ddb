// The page in a real Chromium, with a folder of its own where the native command runs.
// ./dev sets GLYPHGEN_PAGE, and puts that command on PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from "playwright-core";

export const PAGE_PATH = process.env["GLYPHGEN_PAGE"] ?? assert.fail("run this through ./dev");
export const PAGE_URL = pathToFileURL(PAGE_PATH).href;

/** Chromium drops a page's eleventh download within one second, without a word. */
const SAVE_GAP_MS = 120;

export function launch(): Promise<Browser> {
  return chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}

export class Session {
  readonly folder = mkdtempSync(join(tmpdir(), "glyphgen-page-"));
  /** Exceptions, refusals by the page's policy, and requests for anything but the page itself. */
  readonly faults: string[] = [];

  constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(PAGE_URL) && !/^(blob|data):/.test(url)) this.faults.push(url);
    });
  }

  static async start(browser: Browser, options: BrowserContextOptions = {}): Promise<Session> {
    const context = await browser.newContext({ locale: "en-US", viewport: { width: 1366, height: 768 }, ...options });
    context.setDefaultTimeout(60_000);
    return new Session(await context.newPage());
  }

  async end(): Promise<void> {
    await this.page.context().close();
    rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.faults, []);
  }

  /** Waits until the page shows the result of all that was done. */
  async settle(): Promise<void> {
    await this.page.waitForSelector("body[aria-busy=false]");
  }

  async open(line = ""): Promise<void> {
    const url = `${PAGE_URL}#${encodeURIComponent(line)}`;
    if (this.page.url().startsWith(PAGE_URL)) {
      await this.page.evaluate((link) => {
        history.replaceState(null, "", link);
        dispatchEvent(new Event("hashchange"));
      }, url);
    } else {
      await this.page.goto(url);
    }
    await this.settle();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.settle();
  }

  control(option: string): Locator {
    return this.page.locator(`[data-option="${option}"]:visible`);
  }

  async type(option: string, value: string): Promise<void> {
    await this.control(option).fill(value);
    await this.settle();
  }

  async select(option: string, value: string): Promise<void> {
    await this.control(option).selectOption(value);
    await this.settle();
  }

  async click(selector: string): Promise<void> {
    await this.page.click(selector);
    await this.settle();
  }

  async text(selector: string): Promise<string> {
    return (await this.page.locator(selector).allTextContents()).join("\n");
  }

  /** Drops a file of the folder on the page. */
  async drop(name: string): Promise<void> {
    const base64 = this.read(name).toString("base64");
    await this.page.evaluate(
      (file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(file.base64), (c) => c.charCodeAt(0))], file.name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      { name, base64 },
    );
    await this.settle();
  }

  /** Presses on the editor's first dot, moves through the others, and lets go. */
  async stroke(...dots: [x: number, y: number][]): Promise<void> {
    const box = (await this.page.locator("#grid").boundingBox()) ?? assert.fail("there is no grid");
    const pitch = box.width / Number(await this.page.getAttribute("#grid-dots", "width"));
    for (const [index, [x, y]] of dots.entries()) {
      await this.page.mouse.move(box.x + (x + 0.5) * pitch, box.y + (y + 0.5) * pitch);
      if (index === 0) await this.page.mouse.down();
    }
    await this.page.mouse.up();
    await this.settle();
  }

  /** Clicks a button that saves a file. It is put in the folder only if it is art. */
  async save(selector = "#saves button >> nth=0"): Promise<Buffer> {
    await this.page.waitForTimeout(SAVE_GAP_MS);
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.page.click(selector)]);
    if (selector === "#save-art") await download.saveAs(join(this.folder, download.suggestedFilename()));
    return readFileSync(await download.path());
  }

  read(name: string): Buffer {
    return readFileSync(join(this.folder, name));
  }

  shell(script: string): Buffer {
    const env = { ...process.env, LC_ALL: "C.UTF-8", LANGUAGE: "en", ROOT: process.cwd() };
    return execFileSync("sh", ["-ec", script], { cwd: this.folder, env, maxBuffer: 1 << 26, stdio: "pipe" });
  }

  /** Runs the command that the page shows, and holds the page's file to that one's. */
  async expectSameAsCommand(): Promise<Buffer> {
    assert.equal(await this.text(".error"), "");
    if (await this.page.isEnabled("#save-art")) await this.save("#save-art");
    const command = await this.text("#command");
    const printed = this.shell(command);
    const name = (await this.text("#saves button >> nth=0")).replace("Save ", "");
    const saved = await this.save();
    assert.ok(saved.length > 0, command);
    assert.ok(saved.equals(printed.length ? printed : this.read(name)), `the page differs from: ${command}`);
    return saved;
  }
}
