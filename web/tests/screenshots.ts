// Takes the pictures of the page that the READMEs show.
import { launch, Session } from "./session";

const browser = await launch();
for (const [locale, path] of Object.entries({ "en-US": "page.png", "zh-CN": "page.zh-CN.png" })) {
  const session = await Session.start(browser, { locale });
  await session.open("点阵取模 --scan column --output font.h");
  await session.stroke([14, 3]);
  await session.page.screenshot({ path: `${session.folder}/full.png` });
  session.shell(`convert full.png +dither -colors 255 -strip PNG8:"$ROOT/docs/images/${path}"`);
  await session.end();
}
await browser.close();
