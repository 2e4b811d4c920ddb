/* A PC as the board: the flash is a file, the text comes on standard input, and each I2C write is
 * printed as a line. Replace this file to move to a microcontroller. */
#include <stdio.h>
#include <stdlib.h>

#include "board.h"
#include "oled.h"
#include "text.h"

static FILE *flash;

void board_i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, size_t size)
{
    printf("%02X %02X", address, first);
    for (size_t i = 0; i < size; i++)
        printf(" %02X", bytes[i]);
    putchar('\n');
}

void board_flash_read(uint32_t address, uint8_t *bytes, size_t size)
{
    if (fseek(flash, (long)address, SEEK_SET) != 0 || fread(bytes, 1, size, flash) != size) {
        fprintf(stderr, "host: the flash image has no glyph at %#lx\n", (unsigned long)address);
        exit(1);
    }
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: host FLASH-IMAGE <GB2312-TEXT\n", stderr);
        return 2;
    }
    flash = fopen(argv[1], "rb");
    if (!flash) {
        perror(argv[1]);
        return 1;
    }
    char text[256]; /* more than the display holds */
    text[fread(text, 1, sizeof text - 1, stdin)] = '\0';
    oled_start();
    text_draw(text);
    return fclose(flash) != 0;
}
