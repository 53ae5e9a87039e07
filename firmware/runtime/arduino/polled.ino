#include "design-library.h"

static design_display vfd;

#include "port.ino"

#if GD_KEEPS
#include "eeprom.ino"

#endif
void setup() {
    beginDisplayPort();
    design_display_init(&vfd);
#if GD_TRANSACTIONS
    design_display_msb_first(&vfd, PORT_IS_MSB_FIRST);
#endif
#if GD_KEEPS
    restoreKept();
#endif
    GD_MAIN;
}

void loop() {
    uint8_t bytes[GD_ROOM];

    /* Show screens, set fields and pass on inputs here. Those calls return at once. */
#include "design-example.h"

#if GD_KEEPS
    saveKept();
#endif
#if GD_I2C
#if GD_DRAWS
    /* Not in the middle of a command, whose start the module has missed. */
    if (design_display_quiet_us(&vfd) > 10000 && displayIsBack()) design_display_repaint(&vfd);
#endif
#endif
    size_t count = design_display_poll(&vfd, micros(), bytes, sizeof bytes);
#if GD_PACKETS
    if (count) design_display_answer(&vfd, writeToDisplay(bytes, count));
#else
#if GD_REGISTER_SELECT
    if (count) writeToDisplay(bytes, count, design_display_rs_low(&vfd));
#else
#if GD_TRANSACTIONS
    if (count) writeTransaction(bytes, count, design_display_ends_transaction(&vfd), design_display_filament(&vfd));
#else
    if (count) writeToDisplay(bytes, count);
#endif
#endif
#endif
}
