// Expected bytes come from the native command, or are worked out by hand from the layout.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { after, test } from "node:test";
import type { BrowserContextOptions } from "playwright-core";
import { launch, PAGE_PATH, Session } from "./session";

const browser = await launch();
after(() => browser.close());

function pageTest(name: string, body: (session: Session) => Promise<void>, options?: BrowserContextOptions): void {
  test(name, async () => {
    const session = await Session.start(browser, options);
    try {
      await body(session);
    } finally {
      await session.end();
    }
  });
}

/** Such as ["3:0x80"]: each byte that differs, with its bits that do. */
function changedBits(before: Buffer, now: Buffer): string[] {
  assert.equal(now.length, before.length);
  return [...now].flatMap((byte, i) => (byte === before[i] ? [] : `${i}:0x${(byte ^ (before[i] ?? 0)).toString(16)}`));
}

/** The colour in the middle of each dot of the panel, row by row. */
function panelDots(session: Session, columns: number): Promise<number[][]> {
  return session.page.locator("#panel").evaluate((canvas: HTMLCanvasElement, columns) => {
    const pitch = canvas.width / columns;
    return Array.from({ length: (columns * canvas.height) / pitch }, (_, dot) => {
      const [x, y] = [((dot % columns) + 0.5) * pitch, (Math.floor(dot / columns) + 0.5) * pitch];
      return [...(canvas.getContext("2d")?.getImageData(x, y, 1, 1).data.subarray(0, 3) ?? [])];
    });
  }, columns);
}

/* ---- The same as the command ---- */

pageTest("a link gives what its command gives, and so does the command that is shown", async (session) => {
  const lines = [
    "电子",
    "电子Ag --size 12 --scan page --lsb --anode --half-width",
    "电子 -s 24 --rotate 90 --flip h --bold --italic --word 16 -f a51",
    "电子Ag -F builtin-sans --size 40 --lookup --dialect c51",
    "温度 -c digits -p zjy-oled",
    "-c digits 电 -c U+2103 子 -f u8g2",
    "电子 -f pctolcd --scan 列行式",
    "'欢迎光临 Welcome' --join --spacing 2 --scan column",
    "-s 8 -- -5℃",
    "-c gb2312",
  ];
  for (const line of lines) {
    await session.open(line);
    const shown = await session.text("#output");
    assert.equal(shown, session.shell(await session.text("#command")).toString(), line);
    assert.equal(shown, session.shell(`glyphgen ${line}`).toString(), line);
    // Once a control has changed, the controls spell the command, in their own order.
    await session.click("[data-option=bold]");
    await session.click("[data-option=bold]");
    const withoutCommand = (text: string): string => text.replace(/Command:.*/, "");
    assert.equal(withoutCommand(await session.text("#output")), withoutCommand(shown), line);
  }
});

pageTest("every preset and format on offer saves the command's bytes", async (session) => {
  for (const option of ["preset", "format"]) {
    await session.open("--output font.h");
    const list = session.control(option);
    const values = await list.evaluate(({ options }: HTMLSelectElement) => Array.from(options, ({ value }) => value));
    assert.ok(values.length > 15);
    for (const value of values.slice(1)) {
      const onlyAscii = ["alientek", "alientek-oled", "wildfire"].includes(value);
      await session.type("text", onlyAscii ? "Ag" : "电子");
      await session.select(option, value);
      await session.expectSameAsCommand();
    }
  }
});

pageTest("the controls set the layout, and the link keeps it", async (session) => {
  await session.open("电");
  await session.select("preset", "ssd1306");
  assert.equal(await session.text("#layout .in-effect + span"), "page 列行式\nLSB first 逆向\nlit is 1 阴码");
  await session.click("[data-option=anode]");
  await session.reload();
  assert.equal(await session.text("#command"), "glyphgen 电 --preset ssd1306 --anode");
  assert.equal(await session.text("#flash"), "32 bytes of flash");

  await session.select("format", "u8g2");
  assert.ok(await session.control("anode").isDisabled());
  await session.expectSameAsCommand();
  await session.select("format", "");
  assert.match(await session.text("#command"), /--anode/);
});

pageTest("Save writes GBK where asked, and Copy gives the text", async (session) => {
  await session.open("电子 --output-encoding gbk --output font.h");
  assert.ok((await session.expectSameAsCommand()).includes(Buffer.from([0xb5, 0xe7])));
  await session.page.click("#copy-output");
  await session.page.waitForSelector("text=Copied");
  const copied = await session.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, session.shell("iconv -f gbk -t utf-8 font.h").toString());
}, { permissions: ["clipboard-read", "clipboard-write"] });

pageTest("awkward text stays text, in the page, in sh and in a Makefile", async (session) => {
  await session.open("--output font.h");
  for (const text of ["<img src=x>&amp;", "$5 $(date) `x` #1", "it's \"so\"\\", "a!b 100% *", "-x"]) {
    await session.type("text", text);
    await session.page.uncheck("#for-makefile");
    await session.settle();
    const saved = await session.expectSameAsCommand();
    assert.match(saved.toString(), new RegExp(`Glyphs: +${text.length},`));
    await session.click("#for-makefile");
    session.shell(`cat >Makefile <<'END'\nfont.h:\n${await session.text("#command")}\nEND\nrm font.h; make`);
    assert.deepEqual(session.read("font.h"), saved);
    await session.reload();
    assert.equal(await session.control("text").inputValue(), text);
  }
  session.shell("echo junk >'<img src=x>.png'");
  await session.drop("<img src=x>.png");
  assert.match(await session.text(".messages .error"), /^<img src=x>\.png is not an image/);
  assert.equal(await session.page.locator("img").count(), 0);
});

/* ---- What is shown ---- */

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

/* ---- Editing ---- */

pageTest("a clicked dot changes exactly its bit", async (session) => {
  // Dot 9 of row 2, in the first glyph.
  const cases = {
    "电子": "5:0x40",
    "电子 --scan page --lsb --anode": "9:0x4",
    "电子 --scan column --size 24": "27:0x20",
    "电子 --rotate 90": "19:0x4",
    "A电 --size 12": "5:0x40",
    "警告 --size 32": "9:0x40",
    "é --size 16 --glyph-size 12": "9:0x10",
  };
  for (const [line, bit] of Object.entries(cases)) {
    await session.open(`${line} --output font.bin`);
    const before = await session.save();
    await session.stroke([9, 2]);
    assert.deepEqual(changedBits(before, await session.expectSameAsCommand()), [bit], line);
    assert.equal(await session.text(".messages p"), "", line);
    await session.click("#undo");
    assert.deepEqual(await session.save(), before);
  }
});

pageTest("an edit changes one table of a vendor's file, and nothing else", async (session) => {
  const numbers = async (): Promise<Buffer> =>
    Buffer.from(((await session.text("#output")).match(/0x\w\w\b/g) ?? []).map(Number));
  for (const preset of ["zjy-tft", "zjy-oled", "jiangxie", "lcdwiki-tft"]) {
    await session.open(`电子 --preset ${preset}`);
    const before = await numbers();
    await session.stroke([1, 1]);
    assert.match(changedBits(before, await numbers()).join(), /^\d+:0x[1248]0?$/, preset);
    await session.expectSameAsCommand();
    await session.click("#discard");
  }
  await session.open("电子 --preset waveshare");
  assert.match(await session.text("#editor-status"), /cannot be edited/);
});

pageTest("edits survive other settings and a reload, and reach another tab", async (session) => {
  const topLeftIsLit = async (tab = session): Promise<boolean> => (await tab.text("#output")).includes("电\n#");
  await session.open("电 --format art");
  const other = new Session(await session.page.context().newPage());
  await other.open("电 --format art");
  await session.page.bringToFront();
  await session.stroke([0, 0]);
  await other.page.waitForSelector("#command:has-text('edits-16.art')");
  assert.ok(await topLeftIsLit(other));
  await other.page.close();

  await session.type("size", "24");
  assert.match(await session.text("#editor-status"), /Edits kept for other sizes.*: 1/);
  assert.equal(await session.text("#output"), session.shell("glyphgen 电 -s 24 -f art").toString());
  await session.type("size", "16");
  await session.click("[data-option=bold]");
  await session.expectSameAsCommand();
  await session.click("[data-option=bold]");
  await session.reload();
  assert.ok(await topLeftIsLit());

  await session.click("#discard");
  assert.ok(!(await topLeftIsLit()));
  await session.drop("edits-16.art");
  assert.ok(await topLeftIsLit());
});

pageTest("the saved art has the edits of other text, and another height has another file", async (session) => {
  await session.open("电");
  await session.stroke([0, 0]);
  await session.type("text", "子");
  assert.equal(await session.text("#command"), "glyphgen 子");
  await session.stroke([0, 0]);
  await session.expectSameAsCommand();
  await session.type("size", "24 ");
  await session.stroke([0, 0]);
  await session.expectSameAsCommand();
  assert.deepEqual(session.read("edits-16.art").toString().match(/[电子]/g)?.sort(), ["子", "电"]);
  assert.deepEqual(session.read("edits-24.art").toString().match(/[电子]/g), ["子"]);
});

pageTest("an edit is not squeezed or stretched to another width", async (session) => {
  await session.open("A电 --output font.bin");
  await session.stroke([15, 0]);
  const wide = await session.save();
  await session.click("[data-option=half-width]");
  assert.doesNotMatch(await session.text("#command"), /edits/);
  const narrow = await session.save();
  await session.stroke([0, 0]);
  const edited = await session.expectSameAsCommand();
  assert.deepEqual(changedBits(narrow, edited), ["0:0x80"]);
  await session.click("#discard");
  await session.click("[data-option=half-width]");
  assert.deepEqual(await session.save(), wide);
  await session.drop("edits-16.art");
  assert.deepEqual(await session.save(), edited);
});

pageTest("an edit holds in a proportional format", async (session) => {
  await session.open("电");
  await session.stroke([0, 0]);
  await session.select("format", "u8g2");
  assert.match(await session.text("#command"), /edits-16\.art/);
  await session.expectSameAsCommand();
});

pageTest("a stroke straight after Undo does not bring the undone dots back", async (session) => {
  await session.open("电 --output font.bin");
  const before = await session.save();
  await session.stroke([0, 0]);
  await session.page.evaluate(() => {
    document.getElementById("undo")?.click();
    const grid = document.getElementById("grid");
    for (const key of ["ArrowRight", " "]) grid?.dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await session.settle();
  assert.deepEqual(await session.save(), before);
});

pageTest("an icon is drawn on a blank canvas, by dragging and by keyboard", async (session) => {
  await session.open("电 --output icon.bin");
  await session.click("#mode-picture");
  await session.type("size", "8x3");
  await session.stroke([0, 0], [7, 0]);
  await session.stroke([2, 0], [3, 0]);
  for (const key of ["ArrowDown", "Space", "Shift+ArrowRight", "ArrowDown", "Enter", "Control+z"]) {
    await session.page.keyboard.press(key);
  }
  await session.reload();
  assert.deepEqual([...(await session.expectSameAsCommand())], [0b11001111, 0b00011000, 0]);

  await session.click("#discard");
  await session.click("#undo");
  await session.select("image", "icon.art");
  assert.equal((await session.save())[0], 0b11001111);
});

pageTest("the page says so if it cannot keep edits", async (session) => {
  await session.page.addInitScript("Storage.prototype.setItem = () => { throw new Error('full'); }");
  await session.open("电");
  await session.stroke([0, 0]);
  assert.match(await session.text("#editor-status .warning"), /cannot keep your edits/);
  await session.expectSameAsCommand();
});

/* ---- Files ---- */

pageTest("a dropped font draws the text", async (session) => {
  session.shell("cp /usr/share/fonts/truetype/wqy/wqy-microhei.ttc '文泉驿 微米黑.ttc'");
  await session.open("电子Ag --size 20");
  await session.drop("文泉驿 微米黑.ttc");
  assert.match((await session.expectSameAsCommand()).toString(), /WenQuanYi Micro Hei/);
});

pageTest("a picture can be edited, and stays as it was for another try", async (session) => {
  session.shell("convert -size 16x8 xc:white -fill black -draw 'rectangle 0,0 3,7' logo.png");
  await session.open("--output logo.bin");
  const [chooser] = await Promise.all([
    session.page.waitForEvent("filechooser"),
    session.click("#mode-picture").then(() => session.page.click("[data-opens=image]")),
  ]);
  await chooser.setFiles(`${session.folder}/logo.png`);
  await session.page.waitForSelector("#command:has-text('logo.png')");
  await session.click("[data-option=negative]");
  const before = await session.expectSameAsCommand();
  assert.deepEqual([...before.subarray(0, 2)], [0x0f, 0xff]);
  await session.stroke([8, 1]);
  assert.deepEqual(changedBits(before, await session.expectSameAsCommand()), ["3:0x80"]);
  await session.select("image", "logo.png");
  assert.equal((await session.save())[3], 0);
});

pageTest("colour pictures and animations show in colour", async (session) => {
  session.shell("convert -size 8x8 -delay 5 xc:red xc:blue two.gif; convert rose: photo.jpg");
  await session.open("--preset st7789 --output picture.h");
  await session.drop("photo.jpg");
  await session.expectSameAsCommand();
  await session.drop("two.gif");
  assert.match((await session.expectSameAsCommand()).toString(), /picture_delays_ms/);
  await session.page.uncheck("#play");
  const dots = await panelDots(session, 8 + 2 + 8);
  assert.deepEqual([dots[0], dots[17]], [[255, 0, 0], [0, 0, 255]]);
});

pageTest("a table in GBK is shown, and comes back with characters added", async (session) => {
  session.shell("glyphgen 电子 -p zjy-oled --output-encoding gbk -o oledfont.h");
  await session.open();
  await session.drop("oledfont.h");
  await session.page.selectOption("#array", "Hzk1");
  await session.settle();
  assert.match(await session.text(".note"), /2 glyphs.*16x16,page,lsb/);
  await session.type("text", "温度");
  assert.match(await session.text("#output"), /电[^]*温[^]*度/);
  assert.ok((await session.expectSameAsCommand()).includes(Buffer.from([0xce, 0xc2])));
  await session.type("text", "湿");
  assert.match(await session.text("#output"), /电[^]*温[^]*度[^]*湿/);
  await session.expectSameAsCommand();
});

pageTest("a look at a table leaves the settings for text as they were", async (session) => {
  session.shell("glyphgen 温度 -o old.h");
  await session.open("电 --preset ssd1306 --anode --output mine.h --per-line 8");
  await session.type("text", "电子");
  const command = await session.text("#command");
  await session.drop("old.h");
  assert.equal(await session.text("#command"), "glyphgen --decode old.h");
  await session.click("#mode-text");
  assert.equal(await session.text("#command"), command);
});

pageTest("the user chooses among the candidates if a layout is not sure", async (session) => {
  session.shell("echo 'const char icon[] = {0x18, 0x3C, 0x7E, 0xFF, 0x18, 0x18, 0x18, 0x18};' >icon.h");
  await session.open();
  await session.drop("icon.h");
  assert.ok((await session.page.locator("#candidates button").count()) > 1);
  await session.click("#candidates button >> nth=1");
  assert.match(await session.text("#command"), /--decode icon.h --decode-as "8x8,/);
  await session.expectSameAsCommand();
});

pageTest("a dropped INI file sets the layout and the format", async (session) => {
  session.shell('cp "$(find "$ROOT/tests/data" -iname "*.ini" | sort | head -n 1)" PCtoLCD2002.INI');
  await session.open("电子 --preset ssd1306 --anode");
  await session.drop("PCtoLCD2002.INI");
  assert.deepEqual(await session.expectSameAsCommand(), session.shell("glyphgen 电子 --ini PCtoLCD2002.INI"));
  assert.match(await session.text("#usual-format"), /pctolcd/);
});

pageTest("a bad file gives a message, and loses no edit", async (session) => {
  await session.open("电");
  await session.stroke([0, 0]);
  const edited = await session.text("#output");
  session.shell("convert rose: whole.png; head -c 200 whole.png >cut.png; echo junk | tee bad.ttf bad.h edits-16.art");
  for (const name of ["cut.png", "bad.ttf", "bad.h", "edits-16.art"]) {
    await session.drop(name);
    assert.ok((await session.text(".messages .error, #notice-text")).includes(name), name);
    await session.open("电");
    assert.equal(await session.text("#output"), edited);
  }
});
