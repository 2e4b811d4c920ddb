TEXT = 单片机
LAYOUT = --preset hc595-anode

# For `make sim`: the chip models in glyphgen's source tree, and how long to run.
MODELS ?= ../../tests/examples/models
SIM_MS = 1100

all: build/firmware.hex

build/glyphs.inc: Makefile | build
	glyphgen "$(TEXT)" --size 16 $(LAYOUT) -o $@

# The assembler reads and writes beside its source, so it is given a copy.
build/firmware.hex: main.a51 build/glyphs.inc
	rm -f $@
	cp main.a51 build/firmware.a51
	cd build && mcu8051ide --nocolor --code-size 4K --assemble firmware.a51 >assembler.log \
	    && test -s firmware.hex || { cat assembler.log >&2; false; }

sim: build/firmware.hex
	@python3 -B "$(MODELS)/board_8051_16x16.py" $< $(SIM_MS)

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
