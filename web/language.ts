// The page's own words stand in pairs where they are used, so neither language can fall behind.

/** Of the browser's languages, the first that we have wins. */
export const chinese = /^zh\b/i.test(navigator.languages.find((tag) => /^(zh|en)\b/i.test(tag)) ?? "en");

export function say(english: string, inChinese: string): string {
  return chinese ? inChinese : english;
}

/** In page.html, data-zh is the Chinese for an element's text, and data-zh-NAME for an attribute. */
export function translatePage(): void {
  if (!chinese) return;
  document.documentElement.lang = "zh-CN";
  for (const node of document.querySelectorAll("*")) {
    for (const { name, value } of [...node.attributes]) {
      if (name === "data-zh") node.textContent = value;
      else if (name.startsWith("data-zh-")) node.setAttribute(name.slice("data-zh-".length), value);
    }
  }
}
