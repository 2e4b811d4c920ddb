// The dot editor. The bits that should change are worked out from the layout.
import assert from "node:assert/strict";
import { Session } from "./session";
import { changedBits, pageTest } from "./support";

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

pageTest("dropped edits bring their size with them", async (session) => {
  const cases = {
    "电 --size 12x16": "edits-12x16.art",
    "电 --size 8x16": "edits-8x16.art",
    "A --size 13 --half-width": "edits-13.art",
  };
  for (const [line, name] of Object.entries(cases)) {
    await session.open(`${line} --output font.bin`);
    await session.stroke([0, 0]);
    const edited = await session.expectSameAsCommand();
    await session.click("#discard");
    await session.open("--size 32 --output font.bin");
    await session.drop(name);
    assert.deepEqual(await session.save(), edited, line);
  }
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
