#include "project/lvgl_icons.h"

#define PREFIX "LV_SYMBOL_"

/* The same in LVGL 8 and 9. The codes are Font Awesome 5's, but for the bullet. LV_SYMBOL_DUMMY is
 * not here, since it is never drawn. */
static const struct {
    const char *name;
    uint32_t code;
} known[] = {
    {"AUDIO", 0xF001},         {"BACKSPACE", 0xF55A},    {"BARS", 0xF0C9},
    {"BATTERY_1", 0xF243},     {"BATTERY_2", 0xF242},    {"BATTERY_3", 0xF241},
    {"BATTERY_EMPTY", 0xF244}, {"BATTERY_FULL", 0xF240}, {"BELL", 0xF0F3},
    {"BLUETOOTH", 0xF293},     {"BULLET", 0x2022},       {"CALL", 0xF095},
    {"CHARGE", 0xF0E7},        {"CLOSE", 0xF00D},        {"COPY", 0xF0C5},
    {"CUT", 0xF0C4},           {"DIRECTORY", 0xF07B},    {"DOWN", 0xF078},
    {"DOWNLOAD", 0xF019},      {"DRIVE", 0xF01C},        {"EDIT", 0xF304},
    {"EJECT", 0xF052},         {"ENVELOPE", 0xF0E0},     {"EYE_CLOSE", 0xF070},
    {"EYE_OPEN", 0xF06E},      {"FILE", 0xF15B},         {"GPS", 0xF124},
    {"HOME", 0xF015},          {"IMAGE", 0xF03E},        {"KEYBOARD", 0xF11C},
    {"LEFT", 0xF053},          {"LIST", 0xF00B},         {"LOOP", 0xF079},
    {"MINUS", 0xF068},         {"MUTE", 0xF026},         {"NEW_LINE", 0xF8A2},
    {"NEXT", 0xF051},          {"OK", 0xF00C},           {"PASTE", 0xF0EA},
    {"PAUSE", 0xF04C},         {"PLAY", 0xF04B},         {"PLUS", 0xF067},
    {"POWER", 0xF011},         {"PREV", 0xF048},         {"REFRESH", 0xF021},
    {"RIGHT", 0xF054},         {"SAVE", 0xF0C7},         {"SD_CARD", 0xF7C2},
    {"SETTINGS", 0xF013},      {"SHUFFLE", 0xF074},      {"STOP", 0xF04D},
    {"TINT", 0xF043},          {"TRASH", 0xF2ED},        {"UP", 0xF077},
    {"UPLOAD", 0xF093},        {"USB", 0xF287},          {"VIDEO", 0xF008},
    {"VOLUME_MAX", 0xF028},    {"VOLUME_MID", 0xF027},   {"WARNING", 0xF071},
    {"WIFI", 0xF1EB},
};

/* 0 if the token names no icon. */
static uint32_t code_named(const struct gg_token *token)
{
    if (token->kind != GG_TOKEN_WORD || !gg_bytes_start_with(token->text, token->size, PREFIX))
        return 0;
    const char *name = token->text + strlen(PREFIX);
    size_t length = token->size - strlen(PREFIX);
    for (size_t i = 0; i < GG_COUNT(known); i++)
        if (strlen(known[i].name) == length && memcmp(known[i].name, name, length) == 0)
            return known[i].code;
    return 0;
}

void gg_lvgl_icons_add(struct gg_chars *icons, const struct gg_token *token, const char *file)
{
    uint32_t code = code_named(token);
    if (!code)
        return;
    for (size_t i = 0; i < icons->count; i++)
        if (icons->items[i].code == code)
            return;
    gg_chars_add(icons, (struct gg_char){code, token->line, file, .optional = true, .icon = true});
}

void gg_lvgl_icon_name(uint32_t code, struct gg_buffer *out)
{
    for (size_t i = 0; i < GG_COUNT(known); i++)
        if (known[i].code == code)
            gg_buffer_printf(out, PREFIX "%s", known[i].name);
}

bool gg_lvgl_icon_is_private(uint32_t code)
{
    return code >= 0xE000 && code <= 0xF8FF;
}
