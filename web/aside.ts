// An existing table brings a layout and a format of its own. While the user works on one, the
// settings for text and pictures are put aside, and the other way round.
import type { Control } from "./controls";

/** The controls that a table shares with another kind of source. */
const SHARED = "[data-option]:not([data-modes] *), [data-modes='text table'] [data-option], #further";

const aside = new Map<Control, string | boolean>();
let showingTable = false;

export function isSwitch(control: Control): control is HTMLInputElement {
  return control.type === "checkbox" || control.type === "radio";
}

export function showSettingsFor(table: boolean): void {
  if (table === showingTable) return;
  showingTable = table;
  const wanted = new Map(aside);
  const shared = [...document.querySelectorAll<Control>(SHARED)];
  // All are read before any is set, since setting a radio button clears its neighbours.
  for (const control of shared) aside.set(control, isSwitch(control) ? control.checked : control.value);
  for (const control of shared) {
    if (isSwitch(control)) control.checked = wanted.get(control) === true;
    else control.value = String(wanted.get(control) ?? "");
  }
}

export function forgetAside(): void {
  aside.clear();
}
