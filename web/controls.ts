// Between the controls and the command's words. The controls are the only record of the settings:
// each stands for the option in its data-option, and one that is empty leaves it to the C code.
import { forgetAside, isSwitch, showSettingsFor } from "./aside";
import { element, find } from "./dom";
import { say } from "./language";
import type { Choice, Format, Given, Table } from "./protocol";
import { joinWords, printable, splitWords } from "./shell";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
export type Mode = "text" | "picture" | "table";

/** The data-option of TEXT, which is no option. */
const TEXT = "text";
/** What these give is joined in the order given. */
const CHARACTER_SOURCES = [TEXT, "charset", "text-file", "from-source"];

export const further = find("further", HTMLInputElement);
export const arrayChooser = find("array", HTMLSelectElement);

export function optionOf(control: Control): string {
  return control.dataset["option"] ?? "";
}

/** A space at either end counts in the text, but is a slip in a size or a name. */
function wordIn(control: Control): string {
  return printable(control.type === "text" ? control.value.trim() : control.value);
}

export function isSet(control: Control): boolean {
  return isSwitch(control) ? control.checked : wordIn(control) !== "";
}

/** The control for a table stands for --update too, which refuses --decode. */
function isRefused(control: Control, refused: string[]): boolean {
  return optionOf(control) !== "decode" && refused.includes(optionOf(control));
}

/* ---- The three kinds of source ---- */

export function mode(): Mode {
  return document.querySelector<HTMLInputElement>("[name=mode]:checked")?.value as Mode;
}

export function setMode(wanted: Mode): void {
  find(`mode-${wanted}`, HTMLInputElement).checked = true;
  showSettingsFor(wanted === "table");
  for (const part of document.querySelectorAll<HTMLElement>("[data-modes]")) {
    part.hidden = !part.dataset["modes"]?.includes(wanted);
  }
}

/** Those of the present mode. */
export function controls(...options: string[]): Control[] {
  return [...document.querySelectorAll<Control>("[data-option]")].filter(
    (control) => !control.closest("[data-modes][hidden]") && (!options.length || options.includes(optionOf(control))),
  );
}

export function valueOf(option: string): string {
  return controls(option)[0]?.value ?? "";
}

/** False if no control of the present mode can hold it. A list gains a value that it lacks. */
export function set(option: string, value?: string): boolean {
  const control = controls(option).find((each) => !isSwitch(each) || !value || each.value === value);
  if (!control) return false;
  if (control instanceof HTMLSelectElement) offer(control, value ?? "");
  if (isSwitch(control)) control.checked = true;
  else control.value = value ?? "";
  return true;
}

export function clear(...options: string[]): void {
  for (const control of controls(...options)) {
    if (isSwitch(control)) control.checked = false;
    else control.value = "";
  }
}

/** So that a preset, an INI file or a table has its say. */
export function clearLayout(): void {
  clear("scan", "msb", "lsb", "cathode", "anode");
}

export function offer(list: HTMLSelectElement, value: string, text = value): void {
  if (![...list.options].some((option) => option.value === value)) list.add(new Option(text, value));
}

export function offerArrays(arrays: string[], chosen: string): void {
  arrayChooser.length = 1;
  for (const array of [...arrays, chosen]) offer(arrayChooser, array);
  arrayChooser.value = chosen;
}

/* ---- To words ---- */

function wordsOf(control: Control): string[] {
  const option = optionOf(control);
  const value = wordIn(control);
  if (option === "decode") {
    const table = arrayChooser.value ? `${value}:${arrayChooser.value}` : value;
    return [controls(TEXT).some(isSet) ? "--update" : "--decode", table];
  }
  return isSwitch(control) && !control.hasAttribute("value") ? [`--${option}`] : [`--${option}`, value];
}

/** The words of the link that was opened, and how the controls spelled them then. */
let link: { words: string[]; asControls: string } | undefined;

/** Until a control is changed, the command is the link's own, word for word. */
export function keepLink(words: string[]): void {
  link = { words, asControls: joinWords(controlWords([], [])) };
}

/** The command's words, without the `refused` options, and with `first` before all other options. */
export function commandWords(refused: string[] = [], first: string[] = []): string[] {
  if (link?.asControls !== joinWords(controlWords([], []))) link = undefined;
  return link ? [...first, ...link.words] : controlWords(refused, first);
}

function controlWords(refused: string[], first: string[]): string[] {
  const chosen = controls().filter((each) => isSet(each) && optionOf(each) !== TEXT && !isRefused(each, refused));
  const options = [...first, ...chosen.flatMap(wordsOf), ...splitWords(further.value)];
  const text = printable(valueOf(TEXT));
  if (text.startsWith("-")) return [...options, "--", text];
  return text ? [text, ...options] : options;
}

/* ---- From words ---- */

function spellGiven({ option, value }: Given): string[] {
  // In front of other options there can be no --, but a dash by itself is text.
  if (option === undefined) return value?.match(/-|[^-].*/gs) ?? [];
  return value === undefined ? [`--${option}`] : [`--${option}`, value];
}

/** FILE or FILE:ARRAY, which has two controls. */
function setTable(table = ""): boolean {
  const [, file = table, array = ""] = /^(.+):(\w+)$/.exec(table) ?? [];
  offerArrays([], array);
  return set("decode", file);
}

/** Makes the controls say this command. What they cannot hold goes into the box for further options. */
export function showCommand(given: Given[]): void {
  const has = (option?: string): boolean => given.some((each) => each.option === option);
  find("settings", HTMLFormElement).reset();
  forgetAside();
  if (has("image")) setMode("picture");
  else setMode(has("decode") || has("update") ? "table" : "text");

  const left: Given[] = [];
  const taken = new Set<string>();
  for (const each of given) {
    // With text, the control for a table means --update. Without, it means --decode.
    const option = each.option === "update" && has(undefined) ? "decode" : (each.option ?? TEXT);
    const sourceLeft = left.some((other) => CHARACTER_SOURCES.includes(other.option ?? TEXT));
    const outOfOrder = CHARACTER_SOURCES.includes(option) && (sourceLeft || taken.has("charset"));
    const fits = !taken.has(option) && !outOfOrder && !(option === TEXT && has("decode"));
    if (fits && (option === "decode" ? setTable(each.value) : set(option, each.value))) taken.add(option);
    else left.push(each);
  }
  further.value = joinWords(left.flatMap(spellGiven));
}

/* ---- What the C code says of them ---- */

export function fillChoices(choices: Choice[]): void {
  for (const { option, value, summary } of choices) {
    for (const list of document.querySelectorAll<HTMLSelectElement>(`select[data-option="${option}"]`)) {
      offer(list, value, summary ? `${value} · ${summary}` : value);
    }
    if (option !== "scan") continue;
    const radio = Object.assign(element("input", ""), { type: "radio", name: option, value });
    radio.dataset["option"] = option;
    const name = element("span", "", say(value, summary), " ", element("small", "", say(summary, value)));
    find("scans", HTMLElement).append(element("label", "", radio, name));
  }
}

/** Marks what holds where the user has set nothing, and greys out what the format does not take. */
export function showEffect(table: Table | undefined, format: string, refused: string[]): void {
  const layout = table?.scan ? [table.scan, table.lsb ? "lsb" : "msb", table.anode ? "anode" : "cathode"] : [];
  for (const control of controls()) {
    const option = optionOf(control);
    control.disabled = isRefused(control, refused);
    control.classList.toggle("in-effect", layout.includes(option === "scan" ? control.value : option));
    if (option === "size") control.setAttribute("placeholder", table ? `${table.width}x${table.height}` : "");
  }
  find("usual-format", HTMLOptionElement).text = `${say("automatic", "自动")}${format ? ` · ${format}` : ""}`;
}

export function extensionFor(format: Format | undefined): string {
  const own = format?.extensions.split(" ") ?? [];
  if (own[0] && !own.includes("h")) return own[0];
  return format?.binary ? "bin" : "h";
}
