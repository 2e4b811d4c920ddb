// The page's size and speed. Fails if one of them is past its limit.
import { statSync } from "node:fs";
import { launch, PAGE_PATH, Session } from "./session";

function report(what: string, value: number, unit: string, limit = Infinity): void {
  const verdict = limit === Infinity ? "" : `${value > limit ? "FAILS" : "within"} ${limit}`;
  console.log(`${what.padEnd(52)}${value.toFixed(1).padStart(8)} ${unit}  ${verdict}`);
  if (value > limit) process.exitCode = 1;
}

async function median(runs: number, measure: (run: number) => Promise<number>): Promise<number> {
  const values = [];
  for (let run = 0; run < runs; run++) values.push(await measure(run));
  return values.sort((a, b) => a - b)[runs >> 1] ?? NaN;
}

/** Runs in the page. Gives the time at which the frame with the job's result has been drawn. */
function whenShown(): Promise<number> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.body.ariaBusy !== "false") return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
  });
}

/** From the input event to the frame that shows its result. */
function timeTyping(session: Session, text: string): Promise<number> {
  return session.page.evaluate(`(async () => {
    const box = document.querySelector("textarea"), shown = (${whenShown.toString()})(), start = performance.now();
    box.value = ${JSON.stringify(text)};
    box.dispatchEvent(new InputEvent("input", { bubbles: true }));
    return (await shown) - start;
  })()`);
}

async function timeFirstPreview(): Promise<number> {
  const session = await Session.start(browser);
  await session.page.addInitScript(`window.shown = (${whenShown.toString()})()`);
  await session.open();
  const time = await session.page.evaluate<number>("window.shown");
  await session.end();
  return time;
}

const browser = await launch();
report("Size", statSync(PAGE_PATH).size / 1e6, "MB", 8);
report("First preview, in a new profile (median of 7)", await median(7, timeFirstPreview), "ms", 1500);

const session = await Session.start(browser);
const typing = (run: number): Promise<number> => timeTyping(session, `欢迎光临电子点阵屏${String.fromCharCode(0x4e00 + run)}`);
await session.open();
report("A keystroke, with ten characters (median of 31)", await median(31, typing), "ms", 50);
session.shell("cp /usr/share/fonts/truetype/wqy/wqy-microhei.ttc .");
await session.drop("wqy-microhei.ttc");
report("The same from wqy-microhei.ttc", await median(31, typing), "ms", 50);
await session.open("--charset gb2312");
report("A keystroke, with all of GB2312 (median of 7)", await median(7, typing), "ms");
await session.end();
await browser.close();
