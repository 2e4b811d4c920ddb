// Edited dots as art files (docs/art.md), which is how they reach the C code and the command.
//
// An edit is a whole glyph of one character at one height, upright and without styles. The store
// has it under a key such as "U+7535 16". A drawing is a whole file, under a key such as "icon.art".
import type { Glyph, Table } from "./protocol";
import { stored } from "./store";

export const EDITS_FILE = "edits.art";

export interface Cell {
  code?: number;
  width: number;
  height: number;
  dots: Uint8Array;
}

export function hasDots(glyph: Glyph): glyph is Glyph & Cell {
  return glyph.dots !== undefined;
}

export function isArtFile(name: string): boolean {
  return /\.art$/i.test(name);
}

export function codeName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** "U+7535 电". Only the number is given of a character that cannot be seen by itself. */
export function label(code: number): string {
  const character = String.fromCodePoint(code);
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `${codeName(code)} ${character}` : codeName(code);
}

function spellCell({ code, width, height, dots }: Cell): string {
  const lines = [code === undefined ? "picture" : label(code)];
  for (let y = 0; y < height; y++) {
    lines.push(Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => (dot ? "#" : ".")).join(""));
  }
  return `${lines.join("\n")}\n`;
}

export function spell(cells: Cell[]): string {
  return cells.map(spellCell).join("\n");
}

export function editKey(code: number, height: number): string {
  return `${codeName(code)} ${height}`;
}

export function storedEdit(code: number, height: number): Cell | undefined {
  const rows = stored.get(editKey(code, height))?.trimEnd().split("\n").slice(1);
  if (!rows?.[0]) return undefined;
  const dots = Uint8Array.from(rows.join(""), (dot) => (dot === "#" ? 255 : 0));
  return { code, width: rows[0].length, height: rows.length, dots };
}

export interface Edits {
  /** The contents of EDITS_FILE; "" if no edit applies. */
  art: string;
  used: number;
  unused: number;
}

/** The edits for these plain tables. One of another height is left out, or it would be scaled. */
export function editsFor(tables: Table[]): Edits {
  const keys = new Set([...stored.keys()].filter((key) => !isArtFile(key)));
  const names = new Set([...keys].map((key) => key.split(" ")[0]));
  const glyphs = tables.flatMap(({ glyphs, height }) =>
    glyphs.flatMap((glyph) => {
      const { code } = glyph;
      if (code === undefined || !names.has(codeName(code))) return [];
      return [{ glyph, key: editKey(code, height), edit: storedEdit(code, height) }];
    }),
  );
  const edited = glyphs.filter(({ edit }) => edit);
  const editedCodes = new Set(edited.map(({ glyph }) => glyph.code));

  // A vendor's file has tables of several heights, and each takes the nearest glyph in the art. So
  // an edited character goes in at the other heights too, as its font draws it.
  const cells = new Map<string, Cell>();
  for (const { glyph, key, edit } of glyphs) {
    if (edit) cells.set(key, edit);
    else if (editedCodes.has(glyph.code) && hasDots(glyph)) cells.set(key, glyph);
  }
  const used = new Set(edited.map(({ key }) => key)).size;
  return { art: spell([...cells.values()]), used, unused: keys.size - used };
}
