// The dot editor: what the grid shows, and where a stroke is kept.
import { hasDots, isArtFile, keyOfGlyph, label, spell, storedEdit, type Cell } from "./art";
import { mode, set, valueOf } from "./controls";
import { download, element, find } from "./dom";
import { allFiles, BLANK_FILE, startDrawing } from "./files";
import { lockGrid, showGrid, startGrid } from "./grid";
import { lacksCell, timesGiven, type Job } from "./job";
import { say } from "./language";
import type { Glyph, Table } from "./protocol";
import { canRedo, canUndo, change, isLasting, redo, stored, undo } from "./store";

/** What the grid shows: a plain glyph, among the others of its table. */
interface Subject {
  glyph: Glyph & Cell;
  table: Table;
  /** The picture that it came from; "" for a character. */
  picture: string;
}

const discardButton = find("discard", HTMLButtonElement);
const saveButton = find("save-art", HTMLButtonElement);
let changed: () => void;

function whyNotEditable({ plain }: Job, table: Table, glyph: Glyph): string | undefined {
  if (mode() === "table") {
    return say(
      "A table keeps its dots. To mend a character that you add, edit it under Text first.",
      "已有的字模保持原样。要修改新加的字，请先在“文字”里改好。",
    );
  }
  if (!table.scan || table.bpp > 1 || table.inColour) {
    return say(
      "Dots are edited without greys or colours, in a format with cells, such as c. Those edits then hold here too.",
      "改点只适用于没有灰度和颜色、点阵大小固定的格式（如 c）。在那里改好的字，这里也会采用。",
    );
  }
  if (plain.padsCells) return say("The glyphs of this preset cannot be edited here.", "这个预设的字形不能在这里修改。");
  if (lacksCell(plain)) return say("To edit with --glyph-size, give a size too.", "使用 --glyph-size 时，请先填好大小再改点。");
  const pictures = timesGiven(plain, "image");
  const whole = mode() === "text" ? glyph.code !== undefined : pictures === 1 && table.glyphs.every(hasDots);
  if (whole && glyph.dots && glyph.delayMs === undefined) return undefined;
  return say(
    "Animations, empty slots and huge tables cannot be edited here.",
    "动画、空位和特别大的字模表不能在这里修改。",
  );
}

/** Where the store has, or would have, the subject's dots. */
function keyOf({ glyph, table, picture }: Subject): string {
  return picture || keyOfGlyph(table, glyph);
}

function keepCharacter(edited: Subject, cell: Cell): void {
  const art = spell([cell]);
  change(new Map([[keyOf(edited), art === spell([edited.glyph]) ? undefined : art]]));
}

/** A picture, or a drawing that is being scaled, stays as it is: the stroke goes on a new drawing. */
function keepPicture(edited: Subject, cell: Cell): void {
  const frames = edited.table.glyphs.filter(hasDots);
  const before = spell(frames);
  if (stored.get(edited.picture) !== before) edited.picture = startDrawing(edited.picture, before);
  edited.glyph.dots = cell.dots.slice();
  change(new Map([[edited.picture, spell(frames)]]));
}

function statusLines({ edits, plain }: Job, refusal: string | undefined): HTMLElement[] {
  const hint = say(
    "Click or drag. Keys: arrows, Space, Shift+arrows.",
    "点击或拖动改点，也可用方向键、空格、Shift+方向键。",
  );
  const lines = [element("p", "", refusal ?? hint)];
  if (edits.leftOut && mode() === "text") {
    const kept = say(
      `Edits kept for other sizes, and not in this .art file: ${edits.leftOut}.`,
      `另有 ${edits.leftOut} 个其他大小的字形改过，已保留，但不在这个 .art 文件里。`,
    );
    lines.push(element("p", "", kept));
  }
  if (edits.used && timesGiven(plain, "font-for")) {
    const ignored = say("The characters of --font-for take no edits.", "--font-for 指定的字符不会采用这里的修改。");
    lines.push(element("p", "warning", ignored));
  }
  if (!isLasting()) {
    const risk = say(
      "This browser cannot keep your edits. Save them before you leave.",
      "浏览器无法保存你的修改，关闭页面前请先存成文件。",
    );
    lines.push(element("p", "warning", risk));
  }
  return lines;
}

/** `table` is one of the job's plain tables. */
export function showEditor(job: Job, table: Table | undefined, index: number): void {
  const glyph = table?.glyphs[index];
  const refusal = table && glyph ? whyNotEditable(job, table, glyph) : "";
  const picture = mode() === "picture" ? valueOf("image") : "";
  const subject = table && glyph && hasDots(glyph) && refusal === undefined ? { glyph, table, picture } : undefined;

  const code = glyph?.code;
  find("glyph-name", HTMLElement).textContent = code === undefined ? picture : label(code);
  find("editor-status", HTMLElement).replaceChildren(...statusLines(job, refusal));

  find("undo", HTMLButtonElement).disabled = !canUndo();
  find("redo", HTMLButtonElement).disabled = !canRedo();
  discardButton.textContent = picture ? say("Delete", "删除") : say("Restore", "还原");
  discardButton.disabled = !subject || !stored.has(keyOf(subject));
  discardButton.onclick = () => {
    if (subject) change(new Map([[keyOf(subject), undefined]]));
    if (picture) set("image", BLANK_FILE);
    lockGrid();
    changed();
  };

  const name = picture || job.edits.name;
  const art = picture || job.edits.art ? allFiles(job.edits).get(name) : undefined;
  saveButton.disabled = !art || !isArtFile(name);
  saveButton.title = saveButton.disabled ? "" : name;
  saveButton.onclick = () => download(name, new Uint8Array(art ?? []));

  // Last, since the grid takes the room that the lines above have left.
  const edit = subject && !picture ? storedEdit(keyOf(subject)) : undefined;
  showGrid(edit ?? subject?.glyph, subject?.glyph.dots, (cell) => {
    if (subject) (picture ? keepPicture : keepCharacter)(subject, cell);
    changed();
  });
}

function step(action: typeof undo): void {
  action();
  lockGrid();
  changed();
}

export function startEditor(onChange: () => void): void {
  changed = onChange;
  startGrid();
  find("undo", HTMLButtonElement).onclick = () => step(undo);
  find("redo", HTMLButtonElement).onclick = () => step(redo);
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("textarea, input[type=text]");
    const key = event.key.toLowerCase();
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    step(key === "y" || event.shiftKey ? redo : undo);
  });
  addEventListener("beforeunload", (event) => {
    if (!isLasting() && stored.size) event.preventDefault();
  });
}
