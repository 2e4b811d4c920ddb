"""Draws two lines of text, and prints the screen."""

import framebuf  # type: ignore[import]

import font  # type: ignore[import]

WIDTH, HEIGHT = 80, 32


def draw_text(screen: framebuf.FrameBuffer, text: str, x: int, y: int) -> None:
    for char in text:
        glyph = font.glyph(char)
        if glyph is None:
            continue
        data, width, height = glyph
        screen.blit((data, width, height, font.FORMAT), x, y)
        x += width


# A display's driver, such as ssd1306.SSD1306_I2C, is a FrameBuffer too, and can take its place.
screen = framebuf.FrameBuffer(bytearray(WIDTH * HEIGHT // 8), WIDTH, HEIGHT, framebuf.MONO_VLSB)
draw_text(screen, "你好，世界", 0, 0)
draw_text(screen, "温度 %d℃" % 25, 0, font.HEIGHT)

for row in range(HEIGHT):
    print("".join("#" if screen.pixel(column, row) else "." for column in range(WIDTH)))
