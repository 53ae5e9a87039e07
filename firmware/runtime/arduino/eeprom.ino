#include <EEPROM.h>

/*
 * The kept values lie in the EEPROM twice, so that a power cut while one copy is written leaves the other whole. The
 * places must stay the same from one version of the design to the next.
 */
const int KEPT_AT[] = {0, GD_SECOND_COPY};
const size_t KEPT_ROOM = GD_KEPT_ROOM;
const uint32_t KEEP_EVERY_MS = 2000;

/* These boards have their EEPROM in flash. */
#if defined(ESP8266) || defined(ESP32) || defined(ARDUINO_ARCH_RP2040)
#define KEPT_IN_FLASH
#endif

void readKept(int at, uint8_t *bytes) {
    for (size_t index = 0; index < KEPT_ROOM; index++) bytes[index] = EEPROM.read(at + (int)index);
}

void restoreKept() {
    uint8_t bytes[KEPT_ROOM];
#ifdef KEPT_IN_FLASH
    EEPROM.begin(KEPT_AT[1] + KEPT_ROOM);
#endif
    for (int at : KEPT_AT) {
        readKept(at, bytes);
#if GD_POLLED
        if (design_display_restore(&vfd, bytes, sizeof bytes)) return;
#else
        if (design_restore(bytes, sizeof bytes)) return;
#endif
    }
}

/* Call it from the loop. It writes only the bytes that have changed. */
void saveKept() {
    static uint32_t lastMs;
    uint8_t bytes[KEPT_ROOM];
    if (millis() - lastMs < KEEP_EVERY_MS) return;
    lastMs = millis();
    for (int at : KEPT_AT) {
        readKept(at, bytes);
#if GD_POLLED
        if (!design_display_unsaved(&vfd, bytes, sizeof bytes)) continue;
        const int count = (int)design_display_save(&vfd, bytes, sizeof bytes);
#else
        if (!design_unsaved(bytes, sizeof bytes)) continue;
        const int count = (int)design_save(bytes, sizeof bytes);
#endif
        for (int index = 0; index < count; index++) {
            if (EEPROM.read(at + index) != bytes[index]) EEPROM.write(at + index, bytes[index]);
        }
#ifdef KEPT_IN_FLASH
        EEPROM.commit();
#endif
    }
}
