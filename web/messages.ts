// Puts each of glyphgen's messages under the control that it is about.
import { controls, further, isSet, optionOf } from "./controls";
import { element } from "./dom";
import { missingFiles } from "./files";
import { say } from "./language";
import type { Report } from "./protocol";
import { splitWords } from "./shell";

/** A message names its culprit before the way out, so the earliest name wins. */
function culprit(message: string): Element | undefined {
  const named = controls()
    .filter(isSet)
    .flatMap((control) => {
      const names = [`--${optionOf(control)}`, ...(control instanceof HTMLSelectElement ? [control.value] : [])];
      return names.map((name) => ({ name, control }));
    });
  named.push(...splitWords(further.value).map((name) => ({ name, control: further })));
  const found = named
    .map(({ name, control }) => ({ at: name.length > 1 ? message.indexOf(name) : -1, control }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  return found[0]?.control ?? controls()[0];
}

function adviceOn(error: string): string[] {
  const names = missingFiles().filter((name) => error.includes(name));
  return names.map((name) =>
    say(`The page sees only files that you give it. Drop ${name} on it.`, `网页只能读取交给它的文件，请把 ${name} 拖到页面上。`),
  );
}

export function showMessages({ error, warnings, notes }: Report): void {
  for (const list of document.querySelectorAll(".messages")) list.replaceChildren();
  const errors = error === undefined ? [] : [error];
  const kinds = { error: errors, warning: warnings, note: [...notes, ...errors.flatMap(adviceOn)] };
  for (const [kind, messages] of Object.entries(kinds)) {
    for (const message of messages) {
      culprit(message)?.closest(".group")?.querySelector(".messages")?.append(element("p", kind, message));
    }
  }
}
