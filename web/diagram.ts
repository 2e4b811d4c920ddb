// Which dot of a 16x16 glyph goes into which bit. The C code has found that out by packing each dot.
import { element, find } from "./dom";
import { say } from "./language";
import type { Table } from "./protocol";

const SIDE = 16;
const diagram = find("diagram", HTMLElement);

/** An element over the smallest box around these dots. */
function box(className: string, text: string, dots: number[]): HTMLElement {
  const rows = dots.map((dot) => Math.floor(dot / SIDE) + 1);
  const columns = dots.map((dot) => (dot % SIDE) + 1);
  const made = element("span", className, text);
  made.style.gridRow = `${Math.min(...rows)} / ${Math.max(...rows) + 1}`;
  made.style.gridColumn = `${Math.min(...columns)} / ${Math.max(...columns) + 1}`;
  return made;
}

export function showDiagram(table: Table | undefined): void {
  const bits = table?.bits;
  find("diagram-figure", HTMLElement).hidden = !bits;
  if (!bits) return;
  const words: number[][] = [];
  bits.forEach((bit, dot) => (words[Math.floor(bit / table.wordBits)] ??= []).push(dot));
  const [first = [], ...others] = words;
  diagram.replaceChildren(
    ...first.map((dot) => box("bit", String(bits[dot]), [dot])),
    ...others.map((dots, index) => box("word", words.length > 64 ? "" : String(index + 1), dots)),
  );
  const unit = table.wordBits > 8 ? say("word", "字") : say("byte", "字节");
  find("diagram-caption", HTMLElement).textContent = say(
    `A 16×16 glyph: the bits of ${unit} 0, then ${unit} 1, 2, 3…`,
    `以 16×16 为例：${unit} 0 的各位，然后是${unit} 1、2、3…`,
  );
}
