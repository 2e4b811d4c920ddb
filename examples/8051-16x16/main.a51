; Scrolls text upwards on a 16x16 common-anode matrix. 8051 at 12 MHz.
;
; The table is one tall picture, two bytes a row. The panel is a window on it, which moves down a
; row at each step and wraps round at the end. All of the work is in the timer interrupt.

BLANK   BIT     P1.4            ; the 74HC154's enable: 1 turns all rows off
LATCH   BIT     P1.5            ; the 74HC595s' RCLK

RELOAD  EQU     0FC1FH          ; 65536 - 1000 us, plus the 7 us for which the timer is stopped
SCANS   EQU     4               ; scans of 16 ms in a step: raise it to scroll more slowly

ROW     DATA    30H             ; the next row of the panel, 0 to 15
LEFT    DATA    31H             ; scans left in this step
TOP_LO  DATA    32H             ; where the window starts in the table
TOP_HI  DATA    33H

        ORG     0000H
        LJMP    START
        ORG     000BH
        LJMP    TICK

        ORG     0030H
START:  MOV     ROW,#0
        MOV     LEFT,#SCANS
        MOV     DPTR,#GLYPHS    ; from here on, DPTR is the next row's place in the table
        MOV     TOP_LO,DPL
        MOV     TOP_HI,DPH
        MOV     SCON,#00H       ; mode 0: a shift register's data on RXD, and its clock on TXD
        MOV     TMOD,#01H       ; timer 0, 16 bits
        MOV     TL0,#LOW(RELOAD)
        MOV     TH0,#HIGH(RELOAD)
        SETB    TR0
        SETB    ET0
        SETB    EA
IDLE:   SJMP    IDLE            ; code that goes here must leave DPTR alone

; Every 1 ms: light the next row.
TICK:   PUSH    ACC
        PUSH    PSW
        CLR     TR0             ; add to the count, so that the time taken to get here is not lost
        MOV     A,TL0
        ADD     A,#LOW(RELOAD)
        MOV     TL0,A
        MOV     A,TH0
        ADDC    A,#HIGH(RELOAD)
        MOV     TH0,A
        SETB    TR0
        ACALL   SHOW
        ACALL   ADVANCE
        POP     PSW
        POP     ACC
        RETI

; Shows the two bytes at DPTR on ROW. The old row stays lit while they are shifted in.
SHOW:   MOV     A,#1            ; the right half goes first, as it has further to go
        ACALL   SEND
        CLR     A
        ACALL   SEND
        SETB    BLANK           ; or the old row would flash with the new columns
        MOV     A,P1
        ANL     A,#0F0H
        ORL     A,ROW
        MOV     P1,A
        CLR     LATCH
        SETB    LATCH
        MOV     A,#5            ; 10 us more for the old row's transistor to turn off
SETTLE: DJNZ    ACC,SETTLE
        CLR     BLANK
        RET

; Sends the byte at DPTR + A. Mode 0 is LSB first, so bit 7, the left dot, ends up on QA.
SEND:   MOVC    A,@A+DPTR
        MOV     SBUF,A
BUSY:   JNB     TI,BUSY
        CLR     TI
        RET

; Moves on a row. After the last, goes back to the top of the window, and now and then moves that.
ADVANCE:
        ACALL   DOWN
        INC     ROW
        ANL     ROW,#0FH
        MOV     A,ROW
        JNZ     DONE
        MOV     DPL,TOP_LO
        MOV     DPH,TOP_HI
        DJNZ    LEFT,DONE
        MOV     LEFT,#SCANS
        ACALL   DOWN
        MOV     TOP_LO,DPL
        MOV     TOP_HI,DPH
DONE:   RET

; Moves DPTR to the table's next row, or from its last to its first.
DOWN:   INC     DPTR
        INC     DPTR
        MOV     A,DPL
        CJNE    A,#LOW(TABLE_END),INSIDE
        MOV     A,DPH
        CJNE    A,#HIGH(TABLE_END),INSIDE
        MOV     DPTR,#GLYPHS
INSIDE: RET

$INCLUDE(glyphs.inc)
TABLE_END:
        END
