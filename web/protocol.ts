// What the page asks of the C code, and what it is told. bridge.c and report.c are the other side.

export type Task =
  | "convert" // runs the words as the command would
  | "plain" // the same without styles, turns and outputs: the glyphs as an art file holds them
  | "parse" // only splits the words into options
  | "arrays" // lists the arrays in the file that the one word names
  | "choices"; // lists what the options take

export interface Request {
  task: Task;
  words: string[];
  chinese: boolean;
  /** The files that differ from the last request's. One without contents is gone. */
  changedFiles: Map<string, Uint8Array | undefined>;
}

export interface Glyph {
  /** Its character, if it has one. */
  code?: number;
  width: number;
  height: number;
  /** Its top left corner, from the pen on the baseline. */
  x: number;
  y: number;
  advance: number;
  /** Unpacked from the table's bytes: 0 to 255 a dot, by row. A huge table's last glyphs lack it. */
  dots?: Uint8Array;
  /** In place of `dots`: three such planes, of red, green and blue. */
  colours?: Uint8Array;
  /** If it is a frame of an animation. */
  delayMs?: number;
}

export interface Table {
  width: number;
  height: number;
  /** "" if the glyphs are not cells, but tight boxes in a layout of the format's own. */
  scan: string;
  lsb: boolean;
  anode: boolean;
  wordBits: number;
  bpp: number;
  inColour: boolean;
  /** For each dot of a 16x16 glyph, its lowest bit, counted from bit 0 of the first word. */
  bits?: number[];
  glyphs: Glyph[];
}

export interface Output {
  /** "" for standard output. */
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** The same for reading, unless it is binary. */
  utf8?: Uint8Array;
}

/** An option by its long name, or TEXT, which has none. */
export interface Given {
  option?: string;
  value?: string;
}

export interface Choice {
  option: string;
  value: string;
  summary: string;
}

export interface Format {
  name: string;
  extensions: string;
  binary: boolean;
}

/** One way to read a table whose layout is not sure, and how some of its glyphs then look. */
export interface Candidate {
  option: string;
  glyphs: Glyph[];
}

export interface Diagnostic {
  severity: "note" | "warning" | "error";
  place?: { file: string; line: number };
  /** The option at fault: its long name, or the word as typed if there is none such. "" for TEXT, or if unknown. */
  setting: string;
  /** For people only. */
  text: string;
}

/** A task fills in what it came to know, even if it then failed. */
export interface Report {
  error?: Diagnostic;
  /** Warnings and notes. */
  remarks: Diagnostic[];
  given?: Given[];
  /** The format, after the preset and the INI file have had their say. */
  format?: string;
  /** The options that this format, or --update, does not take. */
  refused?: string[];
  /** The preset's driver has blank rows around each glyph. */
  padsCells?: boolean;
  tables?: Table[];
  candidates?: Candidate[];
  outputs?: Output[];
  flashBytes?: number;
  arrays?: string[];
  choices?: Choice[];
  formats?: Format[];
}
