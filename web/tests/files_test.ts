// Dropped fonts, pictures, tables and INI files.
import assert from "node:assert/strict";
import { changedBits, pageTest, panelDots } from "./support";

const COPY_INI = 'cp "$(find "$ROOT/tests/data" -iname "*.ini" | sort | head -n 1)" PCtoLCD2002.INI';

pageTest("a dropped font draws the text", async (session) => {
  session.shell("cp /usr/share/fonts/truetype/wqy/wqy-microhei.ttc '文泉驿 微米黑.ttc'");
  await session.open("电子Ag --size 20");
  await session.drop("文泉驿 微米黑.ttc");
  assert.match((await session.expectSameAsCommand()).toString(), /WenQuanYi Micro Hei/);
  await session.reload();
  assert.match(await session.text(".group:has([data-option=font]) .note"), /Drop 文泉驿 微米黑\.ttc on it/);
  await session.drop("文泉驿 微米黑.ttc");
  assert.equal(await session.text(".messages p"), "");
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
  assert.equal(await session.page.inputValue("#array"), "Hzk1");
  assert.match(await session.text(".note"), /2 glyphs.*16x16,page,lsb/);
  await session.type("text", "温度");
  assert.match(await session.text("#output"), /电[^]*温[^]*度/);
  assert.ok((await session.expectSameAsCommand()).includes(Buffer.from([0xce, 0xc2])));
  await session.type("text", "湿");
  assert.match(await session.text("#output"), /电[^]*温[^]*度[^]*湿/);
  await session.expectSameAsCommand();
});

pageTest("a file with tables of several sizes opens at its 16x16 hanzi, and offers the others", async (session) => {
  session.shell("glyphgen 电子 -p zjy-tft -o lcdfont.h");
  await session.open();
  await session.drop("lcdfont.h");
  assert.equal(await session.text("#command"), "glyphgen --decode lcdfont.h:tfont16");
  await session.page.selectOption("#array", "tfont24");
  await session.type("text", "温");
  assert.equal(await session.text("#command"), "glyphgen 温 --update lcdfont.h:tfont24");
  await session.expectSameAsCommand();
});

pageTest("a table saved under another name stays in view, and the next addition builds on it", async (session) => {
  session.shell("glyphgen 电子 -o old.h");
  await session.open();
  await session.drop("old.h");
  await session.type("output", "new.h");
  await session.type("text", "温");
  const first = await session.expectSameAsCommand();
  await session.click("#for-makefile");
  await session.click("#for-makefile");
  assert.deepEqual(await session.save(), first);
  await session.type("text", "湿");
  assert.equal(await session.text("#command"), "glyphgen 湿 --update new.h");
  assert.match((await session.expectSameAsCommand()).toString(), /电[^]*温[^]*湿/);
});

pageTest("a file that is dropped again after a reload finds its settings as they were", async (session) => {
  session.shell(`glyphgen 电子 -p zjy-tft -o f.h; ${COPY_INI}`);
  const cases = {
    "f.h": "温 --update f.h:tfont24 --output new.h",
    "PCtoLCD2002.INI": "电 --ini PCtoLCD2002.INI --anode --format c",
  };
  for (const [name, line] of Object.entries(cases)) {
    await session.open(line);
    await session.reload();
    await session.drop(name);
    assert.equal(await session.text("#command"), `glyphgen ${line}`);
    await session.expectSameAsCommand();
  }
});

pageTest("a look at a table leaves the settings for text as they were", async (session) => {
  session.shell("glyphgen 温度 -o old.h");
  await session.open("电 --bold --font builtin-sans --preset ssd1306 --anode --output mine.h --per-line 8");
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
  session.shell(COPY_INI);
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
