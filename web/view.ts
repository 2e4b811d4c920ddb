// Shows a finished job, and keeps track of which table and which glyph the user is looking at.
import { codeName, isAscii } from "./art";
import { controls, further, isSet, mode, set, showEffect } from "./controls";
import { showDiagram } from "./diagram";
import { button, canvasOf, element, find } from "./dom";
import { showEditor } from "./editor";
import type { Job } from "./job";
import { say } from "./language";
import { showMessages } from "./messages";
import { revealInOutput, showOutput } from "./output";
import { onGlyphClick, paint, showPanel } from "./panel";
import type { Candidate, Glyph, Table } from "./protocol";

let job: Job | undefined;
let chosenTable: number | undefined;
let chosenGlyph = 0;
let nextFrame: ReturnType<typeof setTimeout> | undefined;

/** A vendor's file starts with its tables of ASCII, but the user's text is in a later one. */
function tableIndex(tables: Table[]): number {
  if (chosenTable !== undefined && chosenTable < tables.length) return chosenTable;
  return Math.max(tables.findIndex(({ glyphs }) => !isAscii(glyphs[0] ?? {})), 0);
}

function choose(glyph: number, table = chosenTable): void {
  chosenGlyph = glyph;
  chosenTable = table;
  showGlyphs();
}

function setStepButton(id: string, glyph: number, count: number): void {
  const stepButton = find(id, HTMLButtonElement);
  stepButton.disabled = glyph < 0 || glyph >= count;
  stepButton.onclick = () => choose(glyph);
}

function showTableButtons(tables: Table[], chosen: number): void {
  const buttons = tables.map(({ width, height }, index) =>
    button(index === chosen ? "chosen" : "", () => choose(0, index), `${width}×${height}`),
  );
  find("tables", HTMLElement).replaceChildren(...(tables.length > 1 ? buttons : []));
}

function play(frames: Glyph[], index: number): void {
  const LEAST_DELAY_MS = 20;
  showPanel(frames.slice(index, index + 1), 0);
  const delayMs = Math.max(frames[index]?.delayMs ?? 0, LEAST_DELAY_MS);
  nextFrame = setTimeout(() => play(frames, (index + 1) % frames.length), delayMs);
}

function showPage(glyphs: Glyph[]): void {
  const count = glyphs.length;
  const animated = glyphs.some(({ delayMs }) => delayMs !== undefined);
  const playing = animated && find("play", HTMLInputElement).checked;
  const [first, last] = showPanel(glyphs, Math.min(chosenGlyph, count - 1));
  clearTimeout(nextFrame);
  if (playing) play(glyphs, 0);
  find("playing", HTMLElement).hidden = !animated;
  find("pages", HTMLElement).hidden = playing || last - first + 1 >= count;
  find("page-range", HTMLElement).textContent = `${first + 1}–${last + 1} / ${count}`;
  setStepButton("previous-page", first - 1, count);
  setStepButton("next-page", last + 1, count);
}

function showGlyphs(): void {
  if (!job) return;
  const { result, plain } = job;
  const index = tableIndex(plain.tables ?? []);
  const table = result.tables?.[index];
  const plainTable = plain.tables?.[index];
  const count = table?.glyphs.length ?? 0;
  const plainCount = plainTable?.glyphs.length ?? 0;
  chosenGlyph = Math.max(Math.min(chosenGlyph, Math.max(count, plainCount) - 1), 0);

  showPage(table?.glyphs ?? []);
  setStepButton("previous-glyph", chosenGlyph - 1, plainCount);
  setStepButton("next-glyph", chosenGlyph + 1, plainCount);
  showTableButtons(result.tables ?? [], index);
  showEditor(job, plainTable, Math.min(chosenGlyph, plainCount - 1));
  showEffect(plainTable, plain.format ?? "", plain.refused ?? []);
  showDiagram(table ?? plainTable);
  const code = table?.glyphs[chosenGlyph]?.code;
  if (code !== undefined && result.tables?.length === 1) revealInOutput(codeName(code));
}

function candidateButton({ option, glyphs: [glyph] }: Candidate, changed: () => void): HTMLElement {
  const image = new ImageData(glyph?.width ?? 1, glyph?.height ?? 1);
  if (glyph) paint(image, glyph, 0, 0, [255, 255, 255]);
  const [, layout, ...inOtherWords] = option.split(" "); // --decode-as LAYOUT (PCtoLCD2002: ...)
  const pick = (): void => {
    set("decode-as", layout);
    changed();
  };
  return button("", pick, canvasOf(image), layout ?? "", element("small", "", inOtherWords.join(" ")));
}

function invitation(): string {
  if (mode() === "text") return say("Type some text.", "请输入文字。");
  return say(
    "Drop your project's font file here: C, assembler, Python or a ROM image.",
    "把工程里的字库文件拖到这里：C、汇编、Python 或 ROM 映像均可。",
  );
}

export function showJob(finished: Job, usualName: string, changed: () => void): void {
  job = finished;
  const { result } = job;
  // To have given nothing yet is no mistake.
  const hasSource = further.value !== "" || controls("text", "charset", "image", "decode").some(isSet);
  const idle = result.error !== undefined && !hasSource;
  if (idle) delete result.error;

  const candidates = (result.candidates ?? []).map((candidate) => candidateButton(candidate, changed));
  find("candidates", HTMLElement).replaceChildren(...candidates);
  const question = candidates.length ? say("Which of these looks right?", "哪一个看起来是对的？") : "";
  find("panel-prompt", HTMLElement).textContent = idle ? invitation() : question;
  find("panel", HTMLElement).classList.toggle("failed", result.error !== undefined);
  showMessages(result, job.plain.given);
  showOutput(job, usualName);
  showGlyphs();
}

export function startView(): void {
  onGlyphClick(choose);
  find("stage", HTMLElement).onchange = showGlyphs;
  addEventListener("resize", showGlyphs);
}
