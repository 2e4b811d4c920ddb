/* Characters whose glyphs are measured, whatever the job draws. */
#pragma once

/* Their size is that of a font's hanzi, kana or hangul. */
#define GG_HANZI_SAMPLES "国中永电子東南あ한글"
/* They reach as high and as low as a line of text does. */
#define GG_LINE_SAMPLES "Hbfgjpqy0Q$([{|/_@`,ÅÉÇ国高事常鼻警（《，"
