// The output and the command, with their buttons.
import { button, download, element, find } from "./dom";
import { savedName, tableTaken } from "./files";
import { timesGiven, type Job } from "./job";
import { say } from "./language";
import { spellDiagnostic } from "./messages";
import type { Output } from "./protocol";
import { forMakefile, joinWords } from "./shell";

const MOST_TEXT_BYTES = 8 << 20;
const MOST_BINARY_BYTES = 4096;

const outputBox = find("output", HTMLPreElement);
const commandBox = find("command", HTMLElement);
const makefileSwitch = find("for-makefile", HTMLInputElement);

/** The output, if it is an existing table with characters added. */
let updatedTable: Output | undefined;

function outputTaken(): void {
  if (updatedTable) tableTaken(updatedTable);
}

function hexDump(bytes: Uint8Array): string {
  const numbers = Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
  return numbers.map((number, i) => number + (i % 16 === 15 ? "\n" : " ")).join("");
}

/** In blocks, of which the browser lays out only those in view. */
function showText(text: string): void {
  const blocks = text.match(/(?:[^\n]*\n){1,200}|[^\n]+/g) ?? [];
  outputBox.replaceChildren(...blocks.map((block) => element("span", "", block)));
}

/** Scrolls to the first line with this text, such as a glyph's label, if there is one. */
export function revealInOutput(wanted: string): void {
  const text = outputBox.textContent;
  const line = text.slice(0, Math.max(text.indexOf(wanted), 0)).split("\n").length - 1;
  const LINES_ABOVE = 1;
  if (line) outputBox.scrollTop = (line - LINES_ABOVE) * parseFloat(getComputedStyle(outputBox).lineHeight);
}

function remarkOn({ bytes, utf8 }: Output): string {
  if ((utf8 ?? bytes).length > (utf8 ? MOST_TEXT_BYTES : MOST_BINARY_BYTES)) {
    return say("Only the start is shown. Save gives all of it.", "这里只显示开头，保存的文件是完整的。");
  }
  return utf8 ? "" : say("A binary file, shown as hex.", "这是二进制文件，以十六进制显示。");
}

/** `usualName` is for what the command would write to standard output. */
export function showOutput({ words, result, plain }: Job, usualName: string): void {
  const outputs = result.outputs ?? [];
  const [first] = outputs;
  updatedTable = timesGiven(plain, "update") ? first : undefined;
  if (!first) showText("");
  else if (first.utf8) showText(new TextDecoder().decode(first.utf8.subarray(0, MOST_TEXT_BYTES)));
  else showText(hexDump(first.bytes.subarray(0, MOST_BINARY_BYTES)));

  const remark = first ? remarkOn(first) : "";
  find("output-remark", HTMLElement).textContent = result.error ? spellDiagnostic(result.error) : remark;
  find("output-remark", HTMLElement).className = result.error === undefined ? "" : "error";
  find("copy-output", HTMLButtonElement).disabled = !first || remark !== "";

  const bytes = (result.flashBytes ?? 0).toLocaleString("en");
  const flash = say(`${bytes} bytes of flash`, `占用 Flash ${bytes} 字节`);
  find("flash", HTMLElement).textContent = result.flashBytes ? flash : "";
  const saveButtons = outputs.map((output, index) => {
    const name = savedName(output) || usualName;
    const save = (): void => {
      download(name, output.bytes);
      outputTaken();
    };
    return Object.assign(button("primary", save, `${say("Save", "保存")} ${name}`), { id: `save-${index}` });
  });
  find("saves", HTMLElement).replaceChildren(...saveButtons);

  const command = joinWords(["glyphgen", ...words]);
  commandBox.textContent = makefileSwitch.checked ? forMakefile(command) : command;
}

function copyOnClick(copyButton: HTMLButtonElement, box: HTMLElement): void {
  const usual = copyButton.textContent;
  copyButton.onclick = async () => {
    try {
      await navigator.clipboard.writeText(box.textContent);
      copyButton.textContent = say("Copied", "已复制");
    } catch {
      getSelection()?.selectAllChildren(box);
      copyButton.textContent = say("Press Ctrl+C", "请按 Ctrl+C");
    }
    setTimeout(() => (copyButton.textContent = usual), 2000);
  };
}

export function startOutput(): void {
  copyOnClick(find("copy-output", HTMLButtonElement), outputBox);
  find("copy-output", HTMLElement).addEventListener("click", outputTaken);
  copyOnClick(find("copy-command", HTMLButtonElement), commandBox);
}
