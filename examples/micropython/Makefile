# The font holds the characters of the strings in main.py, and the digits that its %d can print.
MICROPYTHON = micropython

build/font.py: main.py Makefile
	mkdir -p build
	glyphgen --from-source main.py --size 16 -o $@

sim: build/font.py
	MICROPYPATH=build $(MICROPYTHON) main.py

clean:
	rm -rf build

.PHONY: sim clean
