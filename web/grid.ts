// A grid of dots to draw on, with the pointer or the keyboard.
import type { Cell } from "./art";
import { canvasOf, find } from "./dom";

interface Point {
  x: number;
  y: number;
}

/** In CSS pixels. A picture that does not fit at the least is scrolled. */
const LEAST_PITCH = 6;
const MOST_PITCH = 28;
/** Unlit, lit; then cleared and lit by the user. */
const COLOURS = [
  [255, 255, 255, 255],
  [31, 41, 55, 255],
  [254, 226, 214, 255],
  [217, 72, 15, 255],
];
const MOVES: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const area = find("grid-area", HTMLElement);
const grid = find("grid", HTMLElement);

let cell: Cell | undefined;
let original: Uint8Array | undefined;
let drawn: (cell: Cell) => void;
let cursor: Point = { x: 0, y: 0 };
/** What the pointer paints with, while it is down. */
let strokeLevel: number | undefined;
let locked = false;

function draw(): void {
  grid.hidden = !cell;
  if (!cell) return;
  const { width, height, dots } = cell;
  const image = new ImageData(width, height);
  dots.forEach((level, dot) => {
    const changed = original?.length === dots.length && original[dot] !== level;
    image.data.set(COLOURS[(level ? 1 : 0) + (changed ? 2 : 0)] ?? [], 4 * dot);
  });
  canvasOf(image, find("grid-dots", HTMLCanvasElement));
  const fitting = Math.floor(Math.min((area.offsetWidth - 2) / width, (area.offsetHeight - 2) / height));
  const pitch = `${Math.min(Math.max(fitting, LEAST_PITCH), MOST_PITCH)}px`;
  for (const [name, value] of Object.entries({ pitch, width, height, ...cursor })) {
    grid.style.setProperty(`--${name}`, String(value));
  }
}

/** Draws on a copy, which `onStroke` gets. Dots that differ from `unedited` have a colour of their own. */
export function showGrid(shown: Cell | undefined, unedited: Uint8Array | undefined, onStroke: typeof drawn): void {
  if (strokeLevel !== undefined) return; // the stroke's end brings a new job
  cell = shown && { ...shown, dots: shown.dots.slice() };
  original = unedited;
  drawn = onStroke;
  locked = false;
  if (cell) cursor = inside(cell, cursor);
  draw();
}

/** Until the next showGrid(). A stroke on dots that are out of date would bring them back. */
export function lockGrid(): void {
  locked = true;
}

function inside({ width, height }: Cell, { x, y }: Point): Point {
  return { x: Math.min(Math.max(x, 0), width - 1), y: Math.min(Math.max(y, 0), height - 1) };
}

function levelAt({ width, dots }: Cell, { x, y }: Point): number {
  return dots[y * width + x] ?? 0;
}

/** From the cursor to there, since a fast pointer skips dots. What lies outside is left alone. */
function paintLine({ width, height, dots }: Cell, to: Point, level: number): void {
  const steps = Math.max(Math.abs(to.x - cursor.x), Math.abs(to.y - cursor.y), 1);
  for (let step = 0; step <= steps; step++) {
    const x = Math.round(cursor.x + ((to.x - cursor.x) * step) / steps);
    const y = Math.round(cursor.y + ((to.y - cursor.y) * step) / steps);
    if (x >= 0 && y >= 0 && x < width && y < height) dots[y * width + x] = level;
  }
  cursor = to;
  draw();
}

function pointAt({ width, height }: Cell, { clientX, clientY }: PointerEvent): Point {
  const box = grid.getBoundingClientRect();
  return {
    x: Math.floor(((clientX - box.left) / box.width) * width),
    y: Math.floor(((clientY - box.top) / box.height) * height),
  };
}

export function startGrid(): void {
  grid.onpointerdown = (event) => {
    if (!cell || locked || event.button !== 0) return;
    grid.setPointerCapture(event.pointerId);
    cursor = inside(cell, pointAt(cell, event));
    strokeLevel = 255 - levelAt(cell, cursor);
    paintLine(cell, cursor, strokeLevel);
  };
  grid.onpointermove = (event) => {
    if (cell && strokeLevel !== undefined) paintLine(cell, pointAt(cell, event), strokeLevel);
  };
  grid.onpointerup = grid.onpointercancel = () => {
    if (!cell || strokeLevel === undefined) return;
    strokeLevel = undefined;
    cursor = inside(cell, cursor);
    drawn(cell);
  };

  grid.onkeydown = (event) => {
    const move = MOVES[event.key];
    if (!cell || (!move && event.key !== " " && event.key !== "Enter")) return;
    event.preventDefault();
    if (locked) return;
    const level = levelAt(cell, cursor);
    const to = move ? inside(cell, { x: cursor.x + move.x, y: cursor.y + move.y }) : cursor;
    if (move && !event.shiftKey) {
      cursor = to;
      draw();
    } else {
      paintLine(cell, to, move ? level : 255 - level);
      drawn(cell);
    }
    find("grid-cursor", HTMLElement).scrollIntoView({ block: "nearest", inline: "nearest" });
  };
}
