sources.h: \
  src/main.c \
  gbk.txt \
  small.art \
  src

src/main.c:

gbk.txt:

small.art:

src:
