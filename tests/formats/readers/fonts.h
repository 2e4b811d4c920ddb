/* What Waveshare and 野火 projects declare for their font files. */
#pragma once

#include <stdint.h>

typedef struct {
    const uint8_t *table;
    uint16_t Width, Height;
} sFONT;

typedef struct {
    const char index[2];
    const char matrix[166];
} CH_CN;

typedef struct {
    const CH_CN *table;
    uint16_t size, ASCII_Width, Width, Height;
} cFONT;

extern sFONT Font8x16, Font16x24, Font24x32;
extern cFONT Font12CN, Font24CN;
