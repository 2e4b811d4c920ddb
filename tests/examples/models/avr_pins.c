/* avr_pins MCU HERTZ FIRMWARE.elf MILLISECONDS: runs firmware in simavr. Prints a line for each
 * change on port B: the nanosecond, and the pins that are driven high. */
#include <stdio.h>
#include <stdlib.h>

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <unistd.h>

/* simavr's own would wait in real time. */
static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles)
{
    (void)avr;
    (void)cycles;
}

static int driven_high(avr_t *avr)
{
    avr_ioport_state_t state = {0};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_GETSTATE('B'), &state);
    return state.port & state.ddr;
}

/* Returns 0 unless the firmware crashed or stopped. */
static int trace(avr_t *avr, double duration_ns, FILE *out)
{
    for (int before = 0;;) {
        int state = avr_run(avr), pins = driven_high(avr);
        double now_ns = (double)avr->cycle * 1e9 / avr->frequency;
        if (pins != before || now_ns >= duration_ns)
            fprintf(out, "%.0f %d\n", now_ns, pins);
        before = pins;
        if (now_ns >= duration_ns)
            return 0;
        if (state == cpu_Done || state == cpu_Crashed) {
            fprintf(stderr, "avr_pins: the firmware stopped at %.0f ns\n", now_ns);
            return 1;
        }
    }
}

int main(int argc, char **argv)
{
    if (argc != 5) {
        fputs("usage: avr_pins MCU HERTZ FIRMWARE.elf MILLISECONDS\n", stderr);
        return 2;
    }
    /* simavr chatters on standard output, so the trace takes that over. */
    FILE *out = fdopen(dup(STDOUT_FILENO), "w");
    if (!out || !freopen("/dev/null", "w", stdout))
        return 1;
    elf_firmware_t firmware = {0};
    avr_t *avr = avr_make_mcu_by_name(argv[1]);
    if (!avr || elf_read_firmware(argv[3], &firmware) != 0 || avr_init(avr) != 0) {
        fprintf(stderr, "avr_pins: cannot load %s into an %s\n", argv[3], argv[1]);
        return 1;
    }
    avr_load_firmware(avr, &firmware);
    avr->frequency = (uint32_t)strtoul(argv[2], NULL, 10);
    avr->sleep = skip_sleep;
    int status = trace(avr, strtod(argv[4], NULL) * 1e6, out);
    return fclose(out) == 0 ? status : 1;
}
