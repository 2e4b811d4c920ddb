// The page gives the bytes of the native command that it shows.
import assert from "node:assert/strict";
import { pageTest } from "./support";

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
    const withoutCommand = (text: string): string => text.replace(/Command:.*|crc=\w+/g, "");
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
