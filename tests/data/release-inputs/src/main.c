/* 下 is in a comment only. */
const char *title = "正上F";
