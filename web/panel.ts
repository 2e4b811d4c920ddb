// Shows glyphs as a display would: side by side, as large as they fit, a page at a time.
import { canvasOf, contextOf, element, find } from "./dom";
import type { Glyph } from "./protocol";

type Colour = [number, number, number];

interface Look {
  lit: Colour;
  unlit: Colour;
  /** Between the dots. */
  ground: string;
  /** Of a dot's side, as parts of the pitch. */
  side: number;
  round: boolean;
  glow: number;
}

const LOOKS = {
  led: { lit: [255, 64, 36], unlit: [46, 34, 34], ground: "#0d0b0b", side: 0.8, round: true, glow: 0.4 },
  oled: { lit: [140, 226, 255], unlit: [11, 16, 22], ground: "#030508", side: 0.86, round: false, glow: 0.22 },
  lcd: { lit: [30, 44, 34], unlit: [160, 186, 84], ground: "#abc65c", side: 0.9, round: false, glow: 0 },
} satisfies Record<string, Look>;

/** From one dot to the next, in CSS pixels. Rather than go below the least, the panel has pages. */
const MOST_PITCH = 16;
const LEAST_PITCH = 4;
const BEZEL = 10;
const MOST_CANVAS_PX = 16_000;

interface Placed {
  index: number;
  glyph: Glyph;
  left: number;
  width: number;
}

/** Each glyph's box, in dots, and the panel's pitch, in the screen's own pixels. */
interface Page {
  boxes: (Placed & { top: number })[];
  lineHeight: number;
  baseline: number;
  pitch: number;
}

const panelArea = find("panel-area", HTMLElement);
const canvas = find("panel", HTMLCanvasElement);
let page: Page | undefined;

/* ---- Laying out ---- */

function widthOf(glyph: Glyph): number {
  return Math.max(glyph.advance, glyph.x + glyph.width, 1) - Math.min(glyph.x, 0);
}

function breakIntoLines(glyphs: Glyph[], columns: number): Placed[][] {
  const lines: Placed[][] = [];
  let left = Infinity;
  glyphs.forEach((glyph, index) => {
    const width = widthOf(glyph);
    if (left + width > columns) {
      lines.push([]);
      left = 0;
    }
    lines.at(-1)?.push({ index, glyph, left, width });
    left += width + (glyph.code === undefined ? 2 : 0); // pictures would run into each other
  });
  return lines;
}

/** The page that holds glyph `wanted`. */
function layOut(glyphs: Glyph[], wanted: number): Page {
  const baseline = glyphs.reduce((most, { y }) => Math.max(most, -y), 0);
  const lineHeight = baseline + glyphs.reduce((most, { y, height }) => Math.max(most, y + height), 0) || 1;
  const widest = glyphs.reduce((most, glyph) => Math.max(most, widthOf(glyph)), 1);
  const room = {
    width: (panelArea.offsetWidth - 2 * BEZEL) * devicePixelRatio,
    height: (panelArea.offsetHeight - 2 * BEZEL) * devicePixelRatio,
  };
  const least = Math.round(LEAST_PITCH * devicePixelRatio);

  // A strip is not shrunk to fit, but scrolled.
  const byWidth = widest > 8 * lineHeight ? Math.max(room.width / widest, least) : room.width / widest;
  const largest = Math.min(MOST_PITCH * devicePixelRatio, byWidth, room.height / lineHeight, MOST_CANVAS_PX / widest);
  for (let pitch = Math.max(Math.floor(largest), 1); ; pitch--) {
    const lines = breakIntoLines(glyphs, room.width / pitch);
    const perPage = Math.max(Math.floor(room.height / pitch / lineHeight), 1);
    if (lines.length > perPage && pitch > least) continue;
    const line = lines.findIndex((each) => each.some(({ index }) => index === wanted));
    const first = Math.max(line - (line % perPage), 0);
    const shown = lines.slice(first, first + perPage);
    const boxes = shown.flatMap((each, row) => each.map((placed) => ({ ...placed, top: row * lineHeight })));
    return { boxes, lineHeight, baseline, pitch };
  }
}

/* ---- Drawing ---- */

/** Draws the glyph's lit dots, with its top left corner there. Unlit ones stay transparent. */
export function paint(image: ImageData, glyph: Glyph, left: number, top: number, lit: Colour): void {
  const { width, height, dots, colours } = glyph;
  const area = width * height;
  for (let dot = 0; dot < area; dot++) {
    const at = 4 * ((top + Math.floor(dot / width)) * image.width + left + (dot % width));
    const level = colours ? 255 : dots?.[dot];
    if (!level) continue;
    for (let channel = 0; channel < 3; channel++) {
      image.data[at + channel] = colours?.[channel * area + dot] ?? lit[channel] ?? 0;
    }
    image.data[at + 3] = level;
  }
}

/** The ground, with a hole for one dot. */
function maskTile({ ground, side, round }: Look, pitch: number): HTMLCanvasElement {
  const tile = Object.assign(element("canvas", ""), { width: pitch, height: pitch });
  const context = contextOf(tile);
  const size = Math.min(Math.round(pitch * side), pitch - 1);
  context.rect(0, 0, pitch, pitch);
  if (round) context.roundRect((pitch - size) / 2, (pitch - size) / 2, size, size, size);
  else context.rect(0, 0, size, size);
  context.fillStyle = ground;
  context.fill("evenodd");
  return tile;
}

function draw({ boxes, lineHeight, baseline, pitch }: Page, look: Look): void {
  const columns = boxes.reduce((most, { left, width }) => Math.max(most, left + width), 1);
  const image = new ImageData(columns, (boxes.at(-1)?.top ?? 0) + lineHeight);
  for (const { glyph, left, top } of boxes) {
    paint(image, glyph, left + Math.max(glyph.x, 0), top + baseline + glyph.y, look.lit);
  }
  const dots = canvasOf(image);
  const [width, height] = [image.width * pitch, image.height * pitch];
  Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;

  const context = contextOf(canvas);
  context.fillStyle = `rgb(${look.unlit.join()})`;
  context.fillRect(0, 0, width, height);
  context.imageSmoothingEnabled = false;
  context.drawImage(dots, 0, 0, width, height);
  if (pitch < 3) return; // too small to show gaps
  context.fillStyle = context.createPattern(maskTile(look, pitch), "repeat") ?? "";
  context.fillRect(0, 0, width, height);

  // Enlarged smoothly, each dot spills a little light around it.
  context.imageSmoothingEnabled = true;
  context.globalCompositeOperation = "lighter";
  context.globalAlpha = look.glow;
  context.drawImage(dots, 0, 0, width, height);
}

function mark({ boxes, lineHeight, pitch }: Page, selected: number): void {
  const box = boxes.length > 1 ? boxes.find(({ index }) => index === selected) : undefined;
  const marker = find("panel-marker", HTMLElement);
  marker.hidden = !box;
  if (!box) return;
  const px = (dots: number): string => `${(dots * pitch) / devicePixelRatio}px`;
  Object.assign(marker.style, { left: px(box.left), top: px(box.top), width: px(box.width), height: px(lineHeight) });
}

/** Returns the first and the last glyph of the page that it shows. */
export function showPanel(glyphs: Glyph[], selected: number): [number, number] {
  const chosen = document.querySelector<HTMLInputElement>("[name=look]:checked")?.value as keyof typeof LOOKS;
  const look = chosen === "lcd" && glyphs[0]?.colours ? "oled" : chosen; // a colour LCD is black too
  find("stage", HTMLElement).dataset["look"] = look;
  canvas.hidden = !glyphs.length;
  page = layOut(glyphs, selected);
  draw(page, LOOKS[look]);
  mark(page, selected);
  return [page.boxes[0]?.index ?? 0, page.boxes.at(-1)?.index ?? 0];
}

export function onGlyphClick(clicked: (index: number) => void): void {
  canvas.onclick = ({ offsetX, offsetY }) => {
    if (!page) return;
    const { boxes, lineHeight, pitch } = page;
    const x = (offsetX * devicePixelRatio) / pitch;
    const y = (offsetY * devicePixelRatio) / pitch;
    const box = boxes.find(({ left, top, width }) => x >= left && x < left + width && y >= top && y < top + lineHeight);
    if (box) clicked(box.index);
  };
}
