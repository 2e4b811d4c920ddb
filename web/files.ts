// The files that a job can name: those that the user has opened, and the drawings.
import { isArtFile, spell, type Edits } from "./art";
import { clear, mode, offer, set, setMode, valueOf } from "./controls";
import { find } from "./dom";
import type { Files } from "./engine";
import { say } from "./language";
import type { Output } from "./protocol";
import { notify } from "./status";
import { put, stored } from "./store";

/** The options that a file can be for. */
export const ROLES = ["font", "image", "ini", "decode"] as const;
export type Role = (typeof ROLES)[number];

/** The size control makes it any other size, and the first stroke makes it a drawing. */
export const BLANK_FILE = "blank.art";

/** With a byte-order mark, since a label such as é could also be GBK. */
function encodeArt(art: string): Uint8Array {
  return new TextEncoder().encode(`\uFEFF${art}`);
}

const blank = spell([{ width: 16, height: 16, dots: new Uint8Array(16 * 16) }]);
const opened = new Map<string, Uint8Array>([[BLANK_FILE, encodeArt(blank)]]);

/** The table that was last saved or copied with characters added, until the next addition. */
let taken: { name: string; bytes: Uint8Array } | undefined;

export function addFile(name: string, bytes: Uint8Array): void {
  opened.set(name, bytes);
  if (name === taken?.name) taken = undefined;
}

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
export function missingFiles(roles: readonly Role[] = ROLES): string[] {
  const files = allFiles();
  const names = roles.map(valueOf).map((name) => name.replace(/:\d+$/, "")); // without a font's :FACE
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

/** A browser saves without the folder. "" for standard output. */
export function savedName({ path }: Output): string {
  return path.split("/").at(-1) ?? "";
}

/* ---- Adding to a table more than once ---- */

export function tableTaken(output: Output): void {
  const name = savedName(output) || valueOf("decode");
  taken = { name, bytes: output.bytes };
  notify(
    say(
      `Further characters will be added to this new ${name}. To start again, drop the old file.`,
      `之后再加字，会接着加到这份新的 ${name} 里。要重新开始，请再拖入原来的文件。`,
    ),
  );
}

/** From now on, its name means the new version. */
export function keepTaken(): void {
  if (taken) addFile(taken.name, taken.bytes);
}

/** As with the command, the next addition builds on the last. */
export function buildOnTaken(): void {
  if (!taken || mode() !== "table") return;
  set("decode", taken.name);
  clear("output");
  keepTaken();
}
