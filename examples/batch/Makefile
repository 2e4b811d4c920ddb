# Several subsets of GB2312 from one rule. Each gets its glyphs, and a text file of their order.
SUBSETS = gb2312-1 gb2312-2 gb2312-symbols
FLAGS = --size 16 --scan page --lsb

all: $(SUBSETS:%=%.bin) zones-16-20.bin

gb2312-%.bin: Makefile
	glyphgen -c gb2312-$* $(FLAGS) -o $@ --index $(@:.bin=.txt)

zones-%.bin: Makefile
	glyphgen -c gb2312:$* $(FLAGS) -o $@ --index $(@:.bin=.txt)

clean:
	rm -f *.bin *.txt

.PHONY: all clean
