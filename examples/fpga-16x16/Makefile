TEXT = 嵌入式系统设计
LAYOUT = --scan column --word 16

# For `make sim`: the chip models in glyphgen's source tree, and how long to run.
MODELS ?= ../../tests/examples/models
SIM_MS = 1100

# matrix.v reads the first. The others are the same ROM, for Quartus's and Vivado's own cores.
ROMS = build/glyphs.memh build/glyphs.mif build/glyphs.coe

all: $(ROMS) build/bench.vvp

$(ROMS): Makefile | build
	glyphgen "$(TEXT)" --size 16 $(LAYOUT) --output-encoding ascii -o $@

# The ROM has a word on each line that is not a comment.
build/bench.vvp: bench.v matrix.v build/glyphs.memh
	iverilog -g2005 -Wall -Pbench.WORDS=$$(grep -vc '^//' build/glyphs.memh) -o $@ bench.v matrix.v

sim: build/bench.vvp
	@vvp -n $< +ms=$(SIM_MS) >build/vvp.log
	@python3 -B "$(MODELS)/board_fpga_16x16.py" build/pins.vcd

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
