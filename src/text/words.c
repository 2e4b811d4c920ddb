#include "text/words.h"

#include "text/unicode.h"

enum script { NO_LETTER, UNUSED, LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, THAANA };

/* Of what takes up to two bytes of UTF-8. The rest of that is history and phonetics, such as the ѧ
 * that GBK's 学 turns into. Letters that are rarer than their hanzi are left out too: һ is 一. */
static enum script script_of(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        enum script script;
    } ranges[] = {
        {'A', 'Z', LATIN},        {'a', 'z', LATIN},        {0x00, 0xBF, NO_LETTER},
        {0xD7, 0xD7, NO_LETTER},  {0xF7, 0xF7, NO_LETTER},  {0xC0, 0x17F, LATIN},
        {0x1A0, 0x1B0, LATIN},    {0x218, 0x21B, LATIN},    {0x386, 0x3CE, GREEK},
        {0x400, 0x45F, CYRILLIC}, {0x490, 0x4B3, CYRILLIC}, {0x4E2, 0x4E9, CYRILLIC},
        {0x531, 0x587, ARMENIAN}, {0x5D0, 0x5EA, HEBREW},   {0x60C, 0x6D5, ARABIC},
        {0x6F0, 0x6F9, ARABIC},   {0x780, 0x7B1, THAANA},
    };
    for (size_t i = 0; i < GG_COUNT(ranges); i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return ranges[i].script;
    return UNUSED;
}

/* A run of letters. */
struct word {
    enum script script;
    uint32_t first;
    size_t letters, capitals;
    bool beyond_ascii;
    bool asian;   /* it has a Cyrillic letter that Europe's languages lack */
    bool varied;  /* it is not one letter doubled, as GBK's 谢谢 would be */
    bool jumbled; /* in script or in case */
};

static void add_letter(struct word *word, uint32_t code)
{
    enum script script = script_of(code);
    if (!word->letters)
        *word = (struct word){script, code, .letters = 0};
    bool is_capital = gg_code_is_capital(code);
    bool case_is_odd = is_capital ? word->capitals < word->letters : word->capitals > 1;
    word->jumbled |= script == UNUSED || script != word->script || (case_is_odd && code >= 0x80);
    word->varied |= code != word->first;
    word->beyond_ascii |= code >= 0x80;
    word->asian |= code >= 0x492 && code <= 0x4E9;
    word->letters++;
    word->capitals += is_capital;
}

bool gg_spells_words(const char *utf8, size_t size)
{
    bool found = false;
    struct word word = {0};
    for (size_t at = 0, length; at <= size; at += length ? length : 1) {
        uint32_t code = 0; /* which ends the last word */
        length = gg_utf8_decode(utf8 + at, size - at, &code);
        if (script_of(code) != NO_LETTER) {
            add_letter(&word, code);
            continue;
        }
        if (word.beyond_ascii && word.jumbled)
            return false;
        /* GBK's 效应 would be ЧӦ. */
        bool is_unlikely = word.asian && word.capitals == word.letters && word.letters <= 3;
        found |= word.beyond_ascii && word.varied && !is_unlikely;
        word = (struct word){0};
    }
    return found;
}

bool gg_is_common_hangul(uint32_t code)
{
    /* Less those whose bytes are a very common hanzi in GBK, such as 包 and 加. */
    static const char syllables[] =
        "가간값개거것게결계고공과국그기나내녕는니다대도동되됩드들디라래러력로록료류르를름"
        "리마만메면명모문미바버번보부비사상색서선설성세소수스습시식실아안않압어없에여연오"
        "온요용원위유으은을음의이인일입있자작잘장재적전정제종주중지치크키택터트파표프하한"
        "할함합해행호화확환";
    return gg_code_is_among(code, syllables);
}
