# font.h holds the characters that the strings in src/ use, and follows them as they change.
SOURCES = $(wildcard src/*.c)

demo: $(SOURCES) font.h
	$(CC) -Wall -Wextra -I. $(SOURCES) -o $@

font.h: $(SOURCES)
	glyphgen --from-source src -c ascii --lookup -p ssd1306 -o $@ --depfile font.d

-include font.d

clean:
	rm -f demo font.h font.d

.PHONY: clean
