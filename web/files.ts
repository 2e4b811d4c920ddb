// The files that a job can name: those that the user has opened, and the drawings.
import { editKey, hasDots, isArtFile, spell, type Edits } from "./art";
import { arrayChooser, clear, clearLayout, mode, offer, set, setMode, valueOf } from "./controls";
import { find } from "./dom";
import { call, type Files } from "./engine";
import { say } from "./language";
import type { Output, Report, Table } from "./protocol";
import { printable } from "./shell";
import { notify } from "./status";
import { change, put, stored, type Changes } from "./store";

/** The options that a file can be for. */
const ROLES = ["font", "image", "ini", "decode"] as const;
export type Role = (typeof ROLES)[number];

/** The size control makes it any other size, and the first stroke makes it a drawing. */
export const BLANK_FILE = "blank.art";

/** With a byte-order mark, since a label such as é could also be GBK. */
function encodeArt(art: string): Uint8Array {
  return new TextEncoder().encode(`\uFEFF${art}`);
}

const blank = spell([{ width: 16, height: 16, dots: new Uint8Array(16 * 16) }]);
const opened = new Map<string, Uint8Array>([[BLANK_FILE, encodeArt(blank)]]);

function drawings(): [string, string][] {
  return [...stored].filter(([name]) => isArtFile(name));
}

export function allFiles(edits?: Edits): Files {
  const files = new Map(opened);
  for (const [name, art] of drawings()) files.set(name, encodeArt(art));
  if (edits?.art) files.set(edits.name, encodeArt(edits.art));
  return files;
}

/** Those that the controls name, but that are not here, as after a reload. */
export function missingFiles(): string[] {
  const files = allFiles();
  const names = ROLES.map(valueOf).map((name) => name.replace(/:\w+$/, "")); // without :ARRAY or :FACE
  return names.filter((name) => name && !name.startsWith("builtin") && !files.has(name));
}

/** Keeps the list of pictures in step with the store, which undo and other tabs change too. */
export function listDrawings(): void {
  const list = find("picture", HTMLSelectElement);
  for (const [name] of drawings()) offer(list, name);
  for (const option of [...list.options]) {
    const gone = isArtFile(option.value) && !stored.has(option.value) && option.value !== BLANK_FILE;
    if (gone && !option.selected) option.remove();
  }
}

/** Stores a drawing, under a name like that of its source but never over another, and chooses it. */
export function startDrawing(source: string, art: string): string {
  const stem = source === BLANK_FILE ? "icon" : source.replace(/\.[^.]*$/, "");
  let name = `${stem}.art`;
  for (let number = 2; (stored.get(name) ?? art) !== art; number++) name = `${stem}-${number}.art`;
  put(name, art);
  setMode("picture");
  set("image", name);
  clear("threshold", "dither", "negative"); // they have done their work on these dots
  return name;
}

/** The user has taken a table that was added to. As with the command, the next addition builds on it. */
export function goOnFrom({ path, bytes }: Output): void {
  if (!opened.has(path)) return;
  opened.set(path, bytes);
  notify(
    say(
      `Further characters will be added to this new ${path}. To start again, drop the old one.`,
      `之后再加字，会接着加到这份新的 ${path} 里。要重新开始，请再拖入原来的文件。`,
    ),
  );
}

/* ---- Opening ---- */

function guessRole(name: string): Role {
  if (/\.(png|bmp|jpe?g|gif|webp|svg|tiff?)$/i.test(name)) return "image";
  if (/\.(ttf|otf|ttc|otc|woff2?|bdf|pcf|gz)$|^unifont|^(hzk|asc)\d+\w*$/i.test(name)) return "font";
  return /\.ini$/i.test(name) ? "ini" : "decode";
}

/** Glyphs with characters join the edits. Pictures become a drawing. */
async function openArt(name: string): Promise<string> {
  const report = await call("plain", ["--image", name, "--format", "art"], new Map(opened));
  const cells = report.tables?.[0]?.glyphs.filter(hasDots) ?? [];
  if (report.error !== undefined || !cells[0]) throw new Error(report.error);
  const changes: Changes = new Map();
  const characters = new Set<string>();
  for (const cell of cells) {
    if (cell.code === undefined) {
      startDrawing(name, spell(cells));
      clear("size");
      return "";
    }
    changes.set(editKey(cell.code, cell.width, cell.height), spell([cell]));
    characters.add(String.fromCodePoint(cell.code));
  }
  const replaced = [...changes].filter(([key, art]) => (stored.get(key) ?? art) !== art).length;
  change(changes);
  setMode("text");
  const text = valueOf("text");
  set("text", text + [...characters].filter((character) => !text.includes(character)).join(""));
  if (cells.every(({ height }) => height === cells[0]?.height)) set("size", String(cells[0].height));
  if (cells.some(({ width, height }) => 2 * width === height)) set("half-width");
  if (!replaced) return "";
  return say(
    `${name} has replaced ${replaced} of your edited glyphs. Undo brings them back.`,
    `${name} 替换了你改过的 ${replaced} 个字形，点“撤销”可以恢复。`,
  );
}

/** Of a vendor's arrays, the one that most users come for: hanzi, and of those the ones 16 high. */
async function likeliestArray(name: string, arrays: string[]): Promise<string> {
  const MOST_TRIED = 16;
  const read = async (table: string): Promise<Report> => call("plain", ["--decode", table], allFiles());
  if (arrays.length < 2 || (await read(name)).error === undefined) return "";
  const readable: { array: string; table: Table }[] = [];
  for (const array of arrays.slice(0, MOST_TRIED)) {
    const table = (await read(`${name}:${array}`)).tables?.[0];
    if (table) readable.push({ array, table });
  }
  const hanzi = readable.filter(({ table }) => table.glyphs.some(({ code = 0 }) => code > 0x7f));
  return (hanzi.find(({ table }) => table.height === 16) ?? hanzi[0] ?? readable[0])?.array ?? "";
}

export async function openTable(name: string): Promise<void> {
  const { arrays = [] } = await call("arrays", [name], allFiles());
  const likeliest = await likeliestArray(name, arrays);
  setMode("table");
  set("decode", name);
  clear("decode-as", "preset", "ini", "output");
  clearLayout();
  arrayChooser.length = 1;
  for (const array of arrays) offer(arrayChooser, array);
  arrayChooser.value = likeliest;
}

/** Puts the file to use. Returns what the user should know of that, if anything. */
export async function openFile(file: File, role = guessRole(file.name)): Promise<string> {
  const name = printable(file.name);
  opened.set(name, new Uint8Array(await file.arrayBuffer()));
  if (isArtFile(name)) return openArt(name);
  if (role === "decode") {
    await openTable(name);
    return "";
  }
  if (role === "image") setMode("picture");
  if (role === "font" && mode() === "picture") setMode("text");
  if (role === "ini") {
    clear("preset", "format");
    clearLayout();
  }
  set(role, name);
  return "";
}
