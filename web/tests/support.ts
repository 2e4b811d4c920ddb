// What the tests share. Each runs in a session of its own, in one browser.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { BrowserContextOptions } from "playwright-core";
import { launch, Session } from "./session";

const browser = await launch();
after(() => browser.close());

type Body = (session: Session) => Promise<void>;

export function pageTest(name: string, body: Body, options?: BrowserContextOptions): void {
  test(name, async () => {
    const session = await Session.start(browser, options);
    try {
      await body(session);
    } finally {
      await session.end();
    }
  });
}

/** Such as ["3:0x80"]: each byte that differs, with its bits that do. */
export function changedBits(before: Buffer, now: Buffer): string[] {
  assert.equal(now.length, before.length);
  return [...now].flatMap((byte, i) => (byte === before[i] ? [] : `${i}:0x${(byte ^ (before[i] ?? 0)).toString(16)}`));
}

/** The colour in the middle of each dot of the panel, row by row. */
export function panelDots(session: Session, columns: number): Promise<number[][]> {
  return session.page.locator("#panel").evaluate((canvas: HTMLCanvasElement, columns) => {
    const pitch = canvas.width / columns;
    return Array.from({ length: (columns * canvas.height) / pitch }, (_, dot) => {
      const [x, y] = [((dot % columns) + 0.5) * pitch, (Math.floor(dot / columns) + 0.5) * pitch];
      return [...(canvas.getContext("2d")?.getImageData(x, y, 1, 1).data.subarray(0, 3) ?? [])];
    });
  }, columns);
}
