/* Writes to standard output the bytes that firmware would send. Its clock is made up, so it never has to wait. */

#include <stdio.h>

#include "design-library.h"

static design_display vfd;

int main(void) {
    uint32_t now_us = 0;
    design_display_init(&vfd);
    GD_MAIN;
    while (!design_display_idle(&vfd)) {
        uint8_t bytes[GD_ROOM];
        size_t count = design_display_poll(&vfd, now_us, bytes, sizeof bytes);
#if GD_TRANSACTIONS
        /* One transaction a line, as in a .spi file. */
        for (size_t at = 0; at < count; at++) {
            printf("%02X%c", bytes[at], at + 1 == count && design_display_ends_transaction(&vfd) ? '\n' : ' ');
        }
#else
        fwrite(bytes, 1, count, stdout);
#endif
#if GD_PACKETS
        design_display_answer(&vfd, GD_ACCEPTED);
#endif
        if (!design_display_idle(&vfd)) now_us += design_display_quiet_us(&vfd);
    }
    return 0;
}
