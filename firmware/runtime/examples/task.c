/*
 * A FreeRTOS task for ESP-IDF that owns the display's port. Copy it to your main component, and call start_display().
 * The task sleeps while DMA or the port's interrupt sends, and while nothing is due.
 */

#include <esp_timer.h>
#include <freertos/FreeRTOS.h>
#include <freertos/semphr.h>
#include <freertos/task.h>

#include "design-library.h"

/*
 * Yours to write. It returns once the bytes have left, because the driver's pauses start then: for example
 * spi_device_transmit(), which uses DMA, or uart_write_bytes() and then uart_wait_tx_done().
 */
#if GD_PACKETS
uint8_t write_to_display(const uint8_t *bytes, size_t length); /* Gives the module's answer. */
#else
#if GD_REGISTER_SELECT
void write_to_display(const uint8_t *bytes, size_t length, bool rs_low);
#else
#if GD_TRANSACTIONS
void write_to_display(const uint8_t *bytes, size_t length, bool ends_transaction, bool filament);
#else
void write_to_display(const uint8_t *bytes, size_t length);
#endif
#endif
#endif

static design_display vfd;
static SemaphoreHandle_t lock;
static TaskHandle_t task;

/* Other tasks make their calls on the display between these two. */
design_display *take_display(void) {
    xSemaphoreTake(lock, portMAX_DELAY);
    return &vfd;
}

void release_display(void) {
    xSemaphoreGive(lock);
    xTaskNotifyGive(task);
}

static void run_display(void *unused) {
    static uint32_t words[32]; /* DMA wants its buffer aligned. */
    uint8_t *bytes = (uint8_t *)words;
    (void)unused;
    for (;;) {
        size_t count = design_display_poll(take_display(), (uint32_t)esp_timer_get_time(), bytes, sizeof words);
        uint32_t quiet_us = design_display_quiet_us(&vfd);
        xSemaphoreGive(lock);
        if (count) {
#if GD_PACKETS
            uint8_t answer = write_to_display(bytes, count);
            design_display_answer(take_display(), answer);
            xSemaphoreGive(lock);
#else
#if GD_REGISTER_SELECT
            write_to_display(bytes, count, design_display_rs_low(&vfd));
#else
#if GD_TRANSACTIONS
            write_to_display(bytes, count, design_display_ends_transaction(&vfd), design_display_filament(&vfd));
#else
            write_to_display(bytes, count);
#endif
#endif
#endif
        } else if (quiet_us) {
            ulTaskNotifyTake(pdTRUE, quiet_us / 1000 / portTICK_PERIOD_MS + 1);
        }
    }
}

void start_display(void) {
    lock = xSemaphoreCreateMutex();
    design_display_init(&vfd);
    GD_MAIN;
    xTaskCreate(run_display, "display", 4096, NULL, 1, &task);
}
