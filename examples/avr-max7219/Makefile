TEXT = Hi, 电子!
LAYOUT = --preset max7219
MODULES = 4
MCU = atmega328p
F_CPU = 16000000

# For `make sim`: the chip models in glyphgen's source tree, and how long to run.
MODELS ?= ../../tests/examples/models
SIM_MS = 2000

all: build/firmware.hex

build/glyphs.h: Makefile | build
	glyphgen "$(TEXT)" --size 8 $(LAYOUT) --dialect avr -o $@

build/firmware.elf: main.c build/glyphs.h
	avr-gcc -std=c11 -Os -Wall -Wextra -mmcu=$(MCU) -DF_CPU=$(F_CPU)UL -DMODULES=$(MODULES) \
	    -Ibuild -o $@ main.c

build/firmware.hex: build/firmware.elf
	avr-objcopy -O ihex -j .text -j .data $< $@

build/avr_pins: | build
	$(CC) -O2 -o $@ "$(MODELS)/avr_pins.c" -lsimavr -lelf

sim: build/firmware.elf build/avr_pins
	@build/avr_pins $(MCU) $(F_CPU) $< $(SIM_MS) >build/pins.txt
	@python3 -B "$(MODELS)/board_avr_max7219.py" build/pins.txt $(MODULES)

build:
	mkdir -p $@

clean:
	rm -rf build

.PHONY: all sim clean
.DELETE_ON_ERROR:
