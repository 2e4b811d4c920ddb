// Runs the command that the controls stand for, with the user's edits.
import { editsFor, type Edits } from "./art";
import { commandWords, mode } from "./controls";
import { call } from "./engine";
import { allFiles } from "./files";
import type { Report } from "./protocol";

export interface Job {
  /** Exactly what was run. */
  words: string[];
  result: Report;
  /** The same without edits, styles and turns. The editor starts from these glyphs. */
  plain: Report;
  edits: Edits;
}

export function timesGiven({ given = [] }: Report, wanted: string): number {
  return given.filter(({ option }) => option === wanted).length;
}

/** As the first font, the edits would then set the cell to the glyphs' size. */
export function lacksCell(plain: Report): boolean {
  return timesGiven(plain, "glyph-size") > 0 && !timesGiven(plain, "size");
}

export async function runJob(signal: AbortSignal): Promise<Job> {
  const allWords = commandWords();
  let plain = await call("plain", allWords, allFiles(), signal);

  // A control that the format refuses keeps its value for another format, but is left out.
  let words = commandWords(plain.refused);
  if (words.length < allWords.length) plain = await call("plain", words, allFiles(), signal);

  // A picture takes no font, and neither does a table that is only read.
  const drawsText = mode() === "text" || words.includes("--update");
  const edits = editsFor(drawsText && !lacksCell(plain) ? (plain.tables ?? []) : []);
  if (edits.used) {
    const usualFont = timesGiven(plain, "font") ? [] : ["--font", "builtin"];
    words = commandWords(plain.refused, ["--font", edits.name, ...usualFont]);
  }
  return { words, result: await call("convert", words, allFiles(edits), signal), plain, edits };
}
