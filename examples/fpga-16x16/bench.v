// Runs matrix.v for +ms=N milliseconds and records its pins. A slow clock keeps that quick.
`timescale 1ns / 1ns

module bench;
    parameter WORDS = 112;
    localparam CLOCK_HZ = 40_000;

    reg clock = 0;
    always #(500_000_000 / CLOCK_HZ) clock = !clock;

    wire [3:0] column;
    wire blank;
    wire [15:0] rows;
    matrix #(.CLOCK_HZ(CLOCK_HZ), .WORDS(WORDS)) panel (clock, column, blank, rows);

    integer duration_ms;
    initial begin
        if (!$value$plusargs("ms=%d", duration_ms)) duration_ms = 1000;
        $dumpfile("build/pins.vcd");
        $dumpvars(0, column, blank, rows);
        repeat (duration_ms) #1_000_000;
        $finish;
    end
endmodule
