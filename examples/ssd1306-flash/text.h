/* Text on the OLED, drawn from the fonts in external flash. */
#ifndef TEXT_H
#define TEXT_H

/* Draws GB2312 text from the top left. It wraps at the right edge and at '\n', and stops at the
 * bottom. Any other character, such as one that only GBK has, is drawn as '?'. */
void text_draw(const char *text);

#endif
