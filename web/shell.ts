// Between a command line and its words.

/** Control characters draw nothing, and would break the shown command into several. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "").replace(/\p{Surrogate}/gu, "\uFFFD");
}

/** Quotes and backslashes work as in sh, but nothing is expanded. A quote may still be open. */
export function splitWords(line: string): string[] {
  const pieces = /'([^']*)'?|"((?:[^"\\]|\\.?)*)"?|\\(.)/gs;
  const words = line.match(/(?:'[^']*'?|"(?:[^"\\]|\\.?)*"?|\\.?|[^ \t\r\n'"\\])+/gs) ?? [];
  const unquote = (_all: string, single?: string, double?: string, escaped?: string): string =>
    single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? "";
  return words.map((word) => printable(word.replace(pieces, unquote)));
}

/** Where it can, it spells a word so that sh, cmd.exe and PowerShell all read it alike. */
function quote(word: string): string {
  // To PowerShell, -a.b is two words.
  if (/^[\p{L}\p{N}_./:+=-]+$/u.test(word) && !/^-.*[.:]/.test(word)) return word;
  // PowerShell takes typographic quotes for those of ASCII, and bash acts on a ! before a word.
  if (!/["$`\\“”„]|![^ ]/.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

export function joinWords(words: string[]): string {
  return words.map(quote).join(" ");
}

/** A line of a rule. Make would otherwise take $ for a variable of its own. */
export function forMakefile(command: string): string {
  return `\t${command.split("$").join("$$")}`;
}
