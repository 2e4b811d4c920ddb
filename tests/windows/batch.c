#include "windows/batch.h"

const char *batch_in(const char *encoding, int code_page, const char *lines)
{
    static int count;
    const char *name = text("%d.bat", ++count);
    write_file("../lines", text("@echo off\n%s\n", lines));
    expect_ok(text("sed 's/$/\\r/' ../lines | to %s >../%s", encoding, name));
    return text("windows %d '..\\%s'", code_page, name);
}

const char *batch(const char *lines)
{
    return batch_in("gbk", 936, lines);
}
