// Puts a file that the user has dropped or chosen to use, by setting the controls for it.
import { editKey, hasDots, isArtFile, isAscii, sizeName, spell, type Cell } from "./art";
import { arrayChooser, clear, clearLayout, mode, offerArrays, set, setMode, valueOf } from "./controls";
import { call } from "./engine";
import { addFile, allFiles, keepTaken, missingFiles, startDrawing, type Role } from "./files";
import { say } from "./language";
import { spellDiagnostic } from "./messages";
import type { Report } from "./protocol";
import { printable } from "./shell";
import { change, stored, type Changes } from "./store";

function guessRole(name: string): Role {
  if (/\.(png|bmp|jpe?g|gif|webp|svg|tiff?)$/i.test(name)) return "image";
  if (/\.(ttf|otf|ttc|otc|woff2?|bdf|pcf|gz)$|^unifont|^(hzk|asc)\d+\w*$/i.test(name)) return "font";
  return /\.ini$/i.test(name) ? "ini" : "decode";
}

/** Sets the size at which these glyphs are used as they are, if they have one height. */
function setSizeOf(cells: Cell[]): void {
  const height = cells[0]?.height ?? 0;
  if (cells.some((cell) => cell.height !== height)) return;
  const isHalf = (cell: Cell, whole: number): boolean => isAscii(cell) && cell.width === Math.floor(whole / 2);
  const widest = cells.reduce((most, cell) => Math.max(most, cell.width), 0);
  const width = cells.every((cell) => isHalf(cell, height)) ? height : widest;
  set("size", sizeName(width, height));
  if (cells.some((cell) => isHalf(cell, width))) set("half-width");
  else if (cells.some(isAscii)) clear("half-width");
}

/** Glyphs with characters join the edits. Pictures become a drawing. */
async function openArt(name: string, bytes: Uint8Array): Promise<string> {
  const report = await call("plain", ["--image", name, "--format", "art"], new Map([[name, bytes]]));
  const cells = report.tables?.[0]?.glyphs.filter(hasDots) ?? [];
  if (report.error !== undefined || !cells[0]) throw new Error(report.error && spellDiagnostic(report.error));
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
  setSizeOf(cells);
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
  let firstHanzi: string | undefined;
  let firstReadable: string | undefined;
  for (const array of arrays.slice(0, MOST_TRIED)) {
    const table = (await read(`${name}:${array}`)).tables?.[0];
    if (!table) continue;
    firstReadable ??= array;
    if (table.glyphs.every(isAscii)) continue;
    if (table.height === 16) return array;
    firstHanzi ??= array;
  }
  return firstHanzi ?? firstReadable ?? "";
}

async function arraysIn(name: string): Promise<string[]> {
  return (await call("arrays", [name], allFiles())).arrays ?? [];
}

export async function openTable(name: string): Promise<void> {
  keepTaken();
  const arrays = await arraysIn(name);
  const stays = name === valueOf("decode") && arrays.includes(arrayChooser.value);
  const array = stays ? arrayChooser.value : await likeliestArray(name, arrays);
  setMode("table");
  set("decode", name);
  clear("decode-as", "preset", "ini", "output");
  clearLayout();
  offerArrays(arrays, array);
}

/** Puts the file to use. Returns what the user should know of that, if anything. */
export async function openFile(file: File, role = guessRole(file.name)): Promise<string> {
  const name = printable(file.name);
  const awaited = missingFiles().includes(name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  addFile(name, bytes);
  if (isArtFile(name)) return openArt(name, bytes);
  if (awaited) {
    // The controls were set for this very file, so they stay.
    if (name === valueOf("decode")) offerArrays(await arraysIn(name), arrayChooser.value);
    return "";
  }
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
