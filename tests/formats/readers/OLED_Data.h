/* What a 江协科技 project declares for its font file. */
#pragma once

#include <stdint.h>

#define OLED_CHN_CHAR_WIDTH 3

typedef struct {
    char Index[OLED_CHN_CHAR_WIDTH + 1];
    uint8_t Data[32];
} ChineseCell_t;

extern const uint8_t OLED_F8x16[][16];
extern const uint8_t OLED_F6x8[][6];
extern const ChineseCell_t OLED_CF16x16[];
