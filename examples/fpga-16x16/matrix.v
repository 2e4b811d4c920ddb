// Scrolls text from right to left on a 16x16 LED matrix, which is lit one column at a time.
//
// The ROM is one wide picture, a word a column. The panel is a window on it, which moves right a
// column at each step and wraps round at the end.
`timescale 1ns / 1ns

module matrix #(
    parameter CLOCK_HZ = 50_000_000,
    parameter ROM_FILE = "build/glyphs.memh",
    parameter WORDS = 112,  // 16 for each character
    parameter SCANS = 4     // scans of 16 ms in a step: raise it to scroll more slowly
) (
    input wire clock,
    output reg [3:0] column = 0,  // to the 74HC154; 0 is the left
    output reg blank = 1,         // to its enable: 1 turns all columns off
    output reg [15:0] rows = 0    // bit 15 is the top; 1 is lit
);
    localparam TICKS = CLOCK_HZ / 1000;  // in a column's millisecond
    localparam GUARD = TICKS / 32;       // dark at each end of it, while the other pins change

    reg [15:0] rom[0:WORDS-1];
    initial $readmemh(ROM_FILE, rom);

    reg [$clog2(TICKS)-1:0] tick = 0;
    reg [$clog2(SCANS):0] scan = 0;
    reg [$clog2(WORDS)-1:0] left = 0, address = 0;  // of the window, and of this column

    wire column_ends = tick == TICKS - 1;
    wire scan_ends = column_ends && column == 15;
    wire step_ends = scan_ends && scan == SCANS - 1;

    function [$clog2(WORDS)-1:0] after(input [$clog2(WORDS)-1:0] word);
        after = word == WORDS - 1 ? 0 : word + 1;
    endfunction

    always @(posedge clock) begin
        tick <= column_ends ? 0 : tick + 1;
        blank <= tick < GUARD || tick >= TICKS - 1 - GUARD;
        rows <= rom[address];  // a clocked read, as block RAM needs

        if (column_ends) column <= column + 1;
        if (scan_ends) scan <= step_ends ? 0 : scan + 1;
        if (step_ends) left <= after(left);

        if (step_ends) address <= after(left);
        else if (scan_ends) address <= left;
        else if (column_ends) address <= after(address);
    end
endmodule
