// Puts each of glyphgen's messages under the control that it is about.
import { controls, further, isSet } from "./controls";
import { element } from "./dom";
import { missingFiles, ROLES } from "./files";
import { say } from "./language";
import type { Diagnostic, Given, Report } from "./protocol";

export function spellDiagnostic({ place, text }: Diagnostic): string {
  return place ? `${place.file}:${place.line}: ${text}` : text;
}

/** The control for a table stands for --update too. */
function optionFor(setting: string): string {
  return setting === "update" ? "decode" : setting;
}

/** Where the user gave the setting, or else the source. Words that could not be parsed have no `given`. */
function culprit({ setting }: Diagnostic, given: Given[] | undefined): Element | undefined {
  const wasGiven = given?.some(({ option }) => option === setting) ?? setting !== "";
  return controls(optionFor(setting)).find(isSet) ?? (wasGiven ? further : controls()[0]);
}

function adviceOn({ setting }: Diagnostic): Diagnostic[] {
  return missingFiles(ROLES.filter((role) => role === optionFor(setting))).map((name) => ({
    severity: "note",
    setting,
    text: say(`The page sees only files that you give it. Drop ${name} on it.`, `网页只能读取交给它的文件，请把 ${name} 拖到页面上。`),
  }));
}

/** `given` are the user's own options, without the font that holds the edits. */
export function showMessages({ error, remarks }: Report, given: Given[] | undefined): void {
  for (const list of document.querySelectorAll(".messages")) list.replaceChildren();
  for (const diagnostic of error ? [error, ...remarks, ...adviceOn(error)] : remarks) {
    const list = culprit(diagnostic, given)?.closest(".group")?.querySelector(".messages");
    list?.append(element("p", diagnostic.severity, spellDiagnostic(diagnostic)));
  }
}
