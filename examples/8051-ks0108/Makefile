LAYOUT = --preset ks0108

# For `make sim`: the chip models in glyphgen's source tree, and how long to run.
MODELS ?= ../../tests/examples/models
SIM_MS = 500

all: build/firmware.hex

# The font holds just the characters in main.c's strings, and follows them as they change.
build/font.h: main.c Makefile | build
	glyphgen --from-source main.c --lookup --size 16 $(LAYOUT) --dialect sdcc -o $@

build/%.rel: %.c lcd.h build/font.h
	sdcc -mmcs51 -Ibuild -c -o $@ $<

build/firmware.hex: build/main.rel build/lcd.rel
	sdcc -mmcs51 --iram-size 128 --code-size 4096 -o $@ $^

sim: build/firmware.hex
	@python3 -B "$(MODELS)/board_8051_ks0108.py" $< $(SIM_MS)

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
