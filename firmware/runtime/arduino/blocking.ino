/* ---- The sketch ---- */

#include "port.ino"

#if GD_TRANSACTIONS
void writeToDisplay(const uint8_t *bytes, size_t length, bool ends) {
    writeTransaction(bytes, length, ends, design_filament());
}

#endif
#if GD_KEEPS
#include "eeprom.ino"

#endif
void waitMicroseconds(uint32_t microseconds) {
    delay(microseconds / 1000);
    delayMicroseconds(microseconds % 1000);
}

void setup() {
    beginDisplayPort();
    design_init(writeToDisplay, waitMicroseconds);
#if GD_TRANSACTIONS
    design_msb_first(PORT_IS_MSB_FIRST);
#endif
#if GD_KEEPS
    restoreKept();
#endif
#if GD_ENDLESS
#else
    GD_MAIN();
#endif
}

void loop() {
#if GD_KEEPS
    saveKept();
#endif
#if GD_I2C
#if GD_DRAWS
    if (displayIsBack()) design_repaint();
#endif
#endif
#if GD_ENDLESS
    GD_MAIN(1);
#else
    /* Show screens and set fields here. */
#if GD_TIMED
    delay(10);
    design_tick(10);
#endif
#endif
}
