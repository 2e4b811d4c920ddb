LAYOUT = --scan page --lsb
CFLAGS = -std=c99 -O2 -Wall -Wextra

# For `make sim`: the chip models in glyphgen's source tree, and what to show.
MODELS ?= ../../tests/examples/models
export TEXT = 外部Flash里存着整套GB2312字库，任何汉字都能显示（饕餮、魑魅）

all: build/flash.bin build/host

build/hzk.bin: Makefile | build
	glyphgen --preset hzk --size 16 $(LAYOUT) -o $@

build/ascii.bin: Makefile | build
	glyphgen --charset ascii --size 8x16 $(LAYOUT) -o $@

# What goes into the flash chip. text.c counts on this order.
build/flash.bin: build/hzk.bin build/ascii.bin
	cat $^ >$@

build/host: host.c oled.c text.c board.h oled.h text.h | build
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

sim: all
	@printf '%s' "$$TEXT" | iconv -f UTF-8 -t GBK >build/text.gbk
	@build/host build/flash.bin <build/text.gbk >build/i2c.txt
	@python3 -B "$(MODELS)/board_ssd1306.py" build/i2c.txt

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
