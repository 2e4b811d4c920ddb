// What the page shows, and when.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { PAGE_PATH } from "./session";
import { pageTest, panelDots } from "./support";

pageTest("the panel shows the dots that the bytes hold", async (session) => {
  await session.open("电 --scan strip --lsb --anode");
  const lit = (await panelDots(session, 16)).map(([red = 0]) => (red > 200 ? "#" : ".")).join("");
  assert.equal(lit, session.shell("glyphgen 电 -f art | tail -n 16 | tr -d '\\n'").toString());
});

pageTest("a sign in modules shows as one strip", async (session) => {
  await session.open("AB --size 8 --join --tile 8x4");
  const lit = (await panelDots(session, 16)).map(([red = 0]) => (red > 200 ? "#" : ".")).join("");
  const rows = session.shell("glyphgen AB -s 8 --join -f art | tail -n 8").toString().trim().split("\n");
  assert.equal(lit, rows.map((row) => row.padEnd(16, ".")).join(""));
});

pageTest("the diagram shows where the first bytes are", async (session) => {
  const places = (selector: string): Promise<string[]> =>
    session.page.locator(selector).evaluateAll((all) => all.map((box) => `${box.textContent} ${box.style.gridArea}`));
  await session.open("电");
  assert.equal((await places("#diagram .bit"))[0], "7 1 / 1 / 2 / 2");
  assert.equal((await places("#diagram .word"))[0], "1 1 / 9 / 2 / 17");
  await session.open("电 --scan page --lsb --anode");
  assert.equal((await places("#diagram .bit"))[7], "7 8 / 1 / 9 / 2");
  assert.equal((await places("#diagram .word"))[0], "1 1 / 2 / 9 / 3");
});

pageTest("a message stands beside its cause, and leaves no old output", async (session) => {
  await session.open("电");
  await session.type("size", "huge");
  assert.match(await session.text(".group:has([data-option=size]) .error"), /--size cannot be 'huge'/);
  assert.equal(await session.text("#output"), "");
  assert.equal(await session.text("#saves"), "");
  await session.open("电 --nonsense");
  assert.match(await session.text(".group:has(#further) .error"), /unknown option '--nonsense'/);
  await session.open("电 -f u8g2 --anode");
  assert.match(await session.text(".messages .error"), /--anode does not apply/);
  await session.open("--help");
  assert.match(await session.text("#output"), /--from-source/);
  await session.open("电 --text-file /etc/passwd");
  assert.match(await session.text(".messages .error"), /No such file/);
});

/** A command, a control in the group where its message belongs, and a part of that message. */
const PLACES: [line: string, control: string, message: RegExp][] = [
  ["电 --offset 1", "#further", /--offset cannot be/],
  ["电 --spacing 2", "#further", /--spacing needs --join/],
  ["电 -f bin --endian big", "#further", /--endian has no effect/],
  ["电 --offset 9,9", "#further", /dots are lost/],
  ["电 --max-bytes 1", "#further", /more than --max-bytes/],
  ["电 -T none.txt", "#further", /cannot read none.txt/],
  ["电 -f lvgl --bpp 1 --compress", "#further", /--compress has no effect/],
  ["电 -f u8g2 --anode", "[data-option=anode]", /--anode does not apply/],
  ["电 -f u8g2 -p ssd1306", "[data-option=preset]", /the preset ssd1306 has no effect/],
  ["电 --ini none.ini", "[data-option=ini]", /Drop none.ini on it/],
  ["电 -F none.ttf", "[data-option=font]", /called 'none.ttf'[^]*Drop none.ttf on it/],
  ["电 -f u8g2 -s 200", "[data-option=format]", /past u8g2's limit/],
  ["电 -f u8g2 -s 8x16", "[data-option=charset]", /each glyph has its own width/],
  ["😀 --per-line 8", "[data-option=charset]", /no font has/],
  ["-i none.png", "[data-option=image]", /Drop none.png on it/],
  ["电 --update none.h", "[data-option=decode]", /Drop none.h on it/],
];

pageTest("a message is placed by its setting", async (session) => {
  for (const [line, control, message] of PLACES) {
    await session.open(line);
    assert.match(await session.text(`.group:has(${control}) .messages p`), message, line);
  }
});

pageTest("words in a message neither move it nor bring advice", async (session) => {
  await session.open("电 -f u8g2 -T u8g2-a.ttf -F a.ttf");
  assert.match(await session.text(".group:has(#further) .error"), /cannot read u8g2-a.ttf/);
  assert.equal(await session.text(".messages .note"), "");
});

pageTest("a message about a line starts with its place", async (session) => {
  session.shell("printf '\\nchar a[] = {1, 2,\\n' >cut.h");
  await session.open("--decode cut.h");
  await session.drop("cut.h");
  assert.match(await session.text(".group:has([data-option=decode]) .error"), /^cut\.h:2: /);
});

pageTest("a Chinese browser gets Chinese, from the page and from the C code", async (session) => {
  await session.open("电 --scan nonsense");
  assert.equal(await session.text("#undo"), "撤销");
  assert.match(await session.text(".messages .error"), /--scan 不能是“nonsense”/);
}, { locale: "zh-CN" });

pageTest("a newer job replaces a long one", async (session) => {
  await session.open("电 --font builtin-sans --size 200");
  await session.control("charset").selectOption("gb2312");
  await session.page.waitForSelector("body[aria-busy=true]");
  await Promise.all([session.page.waitForEvent("worker"), session.select("charset", "")]);
  await session.expectSameAsCommand();
});

pageTest("Save during a job waits for that job's bytes", async (session) => {
  await session.open("电 --output font.bin");
  const download = session.page.waitForEvent("download");
  await session.control("text").evaluate((box: HTMLTextAreaElement) => {
    box.value = "电子";
    box.dispatchEvent(new Event("input", { bubbles: true }));
    document.querySelector<HTMLElement>("#saves button")?.click();
  });
  assert.equal(statSync(await (await download).path()).size, 2 * 32);
});

pageTest("a waiting Save does not give the bytes of a later job", async (session) => {
  await session.open("电 --output font.bin");
  let downloads = 0;
  session.page.on("download", () => downloads++);
  await session.page.evaluate(() => {
    for (const selector of ["[data-option=bold]", "#saves button", "#mode-picture"]) {
      document.querySelector<HTMLElement>(selector)?.click();
    }
  });
  await session.settle();
  assert.match(await session.text("#notice-text"), /Nothing was saved/);
  await session.save();
  assert.equal(downloads, 1);
});

pageTest("the page is small, may not use the network, and has its licences", async (session) => {
  assert.ok(statSync(PAGE_PATH).size <= 8e6);
  await session.open();
  assert.match((await session.page.getAttribute("meta[http-equiv]", "content")) ?? "", /^default-src 'none';/);
  await session.page.click("#show-licences");
  await session.page.waitForSelector("dialog[open]");
  const notices = await session.text("#licence-text");
  for (const words of ["FreeType Project", "Independent JPEG Group", "Rich Felker", "SIL OPEN FONT LICENSE"]) {
    assert.ok(notices.includes(words), words);
  }
});
