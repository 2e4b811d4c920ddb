TEXT = 电子
LAYOUT = --preset hc595-anode

# For `make sim`: the chip models in glyphgen's source tree, and how long to run.
MODELS ?= ../../tests/examples/models
SIM_MS = 1100

all: build/firmware.hex

build/glyphs.h: Makefile | build
	glyphgen "$(TEXT)" --size 8 $(LAYOUT) --dialect sdcc -o $@

build/firmware.hex: main.c build/glyphs.h
	sdcc -mmcs51 --iram-size 128 --code-size 4096 -Ibuild -o $@ main.c

sim: build/firmware.hex
	@python3 -B "$(MODELS)/board_8051_8x8.py" $< $(SIM_MS)

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
