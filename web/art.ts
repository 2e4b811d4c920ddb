// Edited dots as art files (docs/art.md), which is how they reach the C code and the command.
//
// An edit is a whole glyph of one character at one size, upright and without styles. The store has
// it under a key such as "U+7535 16x16". A drawing is a whole file, under a key such as "icon.art".
import type { Glyph, Table } from "./protocol";
import { stored } from "./store";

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

export function isAscii({ code = 0 }: { code?: number }): boolean {
  return code < 0x80;
}

/** As --size takes it. */
export function sizeName(width: number, height: number): string {
  return width === height ? String(height) : `${width}x${height}`;
}

export function editKey(code: number, width: number, height: number): string {
  return `${codeName(code)} ${width}x${height}`;
}

/** A proportional glyph is a tight box. The cell that would hold it is as wide as its advance. */
export function keyOfGlyph({ scan, height }: Table, { code = 0, width, advance }: Glyph): string {
  return editKey(code, scan ? width : advance, height);
}

type Edit = Required<Cell>;

export function storedEdit(key: string): Edit | undefined {
  const rows = stored.get(key)?.trimEnd().split("\n").slice(1);
  if (!rows?.[0]) return undefined;
  const dots = Uint8Array.from(rows.join(""), (dot) => (dot === "#" ? 255 : 0));
  return { code: parseInt(key.slice("U+".length), 16), width: rows[0].length, height: rows.length, dots };
}

export interface Edits {
  /** Such as "edits-16.art", so that saving the edits of one size never replaces another's. */
  name: string;
  /** That file's contents; "" if it would have none. */
  art: string;
  /** How many edits the job uses. */
  used: number;
  /** How many are not in the file. */
  leftOut: number;
}

/**
 * The edits for these plain tables. One of another size is left out, or it would be scaled. Those
 * of other characters go in, so that a saved file does not lose them when the text has changed.
 */
export function editsFor(tables: Table[]): Edits {
  const keys = [...stored.keys()].filter((key) => !isArtFile(key)).sort();
  const byKey = new Map(keys.map((key) => [key, storedEdit(key)]));
  const all = [...byKey.values()].flatMap((edit) => edit ?? []);
  const codes = new Set(all.map(({ code }) => code));
  const glyphs = tables.flatMap((table) =>
    table.glyphs
      .filter(({ code }) => code !== undefined && codes.has(code))
      .map((glyph) => ({ glyph, edit: byKey.get(keyOfGlyph(table, glyph)) })),
  );
  const used = glyphs.flatMap(({ edit }) => edit ?? []);
  const inText = new Set(glyphs.map(({ glyph }) => glyph.code));
  const others = all.filter((edit) => !inText.has(edit.code) && tables.some((table) => couldUse(table, edit)));
  const edits = onePerHeight([...others.sort((a, b) => a.width - b.width), ...used]);

  // A vendor's file has tables of several heights, and each takes the nearest glyph in the art. So
  // an edited character goes in at the other heights too, as its font draws it.
  const usedCodes = new Set<number | undefined>(used.map(({ code }) => code));
  const unedited = glyphs.flatMap(({ glyph, edit }) => (!edit && usedCodes.has(glyph.code) ? glyph : []));
  return {
    name: fileName(tables, edits),
    art: spell(onePerHeight([...unedited.filter(hasDots), ...edits])),
    used: used.length,
    leftOut: all.length - edits.length,
  };
}

/** ASCII may be half-width. */
function couldUse({ width, height }: Table, edit: Edit): boolean {
  return edit.height === height && (edit.width === width || (isAscii(edit) && edit.width < width));
}

function fileName([table, ...more]: Table[], edits: Cell[]): string {
  if (table?.scan && !more.length) return `edits-${sizeName(table.width, table.height)}.art`;
  const heights = [...new Set(edits.map(({ height }) => height))].sort((a, b) => a - b);
  return `${["edits", ...heights].join("-")}.art`;
}

/** An art file holds a character once at each height. The last one wins. */
function onePerHeight(cells: Cell[]): Cell[] {
  return [...new Map(cells.map((cell) => [`${cell.code} ${cell.height}`, cell])).values()];
}
