#include "support/command.h"

/* Firmware's own formulas find the glyphs. */
static void expect_at(const char *character, const char *slot, const char *options)
{
    expect_same(text("read -r hi lo < <(printf %s | to gbk | od -An -tu1); dd if=a.bin bs=32 "
                     "skip=$((%s)) count=1 | hex",
                     character, slot),
                text("bytes %s %s", character, options));
}

Test(slots, hzk_has_94_to_a_zone)
{
    expect_output("glyphgen -p hzk -o a.bin; wc -c <a.bin", "261696");
    for (int i = 0; i < 5; i++)
        expect_at((const char *[]){"、", "·", "啊", "电", "齄"}[i], "(hi - 0xA1) * 94 + lo - 0xA1",
                  "");
}

Test(slots, alientek_gbk_has_190_to_a_lead_byte)
{
    expect_output("glyphgen -p alientek-gbk -o a.bin; wc -c <a.bin", "766080");
    for (int i = 0; i < 5; i++)
        expect_at((const char *[]){"丂", "亊", "亐", "电", "﨩"}[i],
                  "190 * (hi - 0x81) + lo - (lo < 0x7F ? 0x40 : 0x41)", "--scan column");
}

Test(slots, other_slots_are_unlit)
{
    expect_same("glyphgen 电 --address gb2312 --anode -f bin | xxd -p -c 32 | grep -vn '^f*$'",
                "echo $((20 * 94 + 70 + 1)):$(glyphgen 电 --anode -f bin | xxd -p -c 32)");
    expect_failure("glyphgen A電 -p hzk", 1, "A (U+0041), 電 (U+96FB)");
}

Test(slots, have_one_size_whatever_the_pictures)
{
    expect_output("pbmmake -black 2 2 | pnmtopng >a.png; pbmmake -black 64 8 | pnmtopng >b.png;"
                  "glyphgen 啊阿 -i a.png -i b.png --address gb2312 -o f.bin; wc -c <f.bin;"
                  "xxd -p -c 64 f.bin | grep -vn '^0*$' | sed 's/:\\(00\\)*/ /; s/\\(00\\)*$//'",
                  text("%d\n1411 01800000000000000180\n1412 %s", 87 * 94 * 64,
                       expect_ok("printf 'f%.0s' {1..128}").out));
}
