/* Stands in for FreeRTOS and a serial port: it runs the one task on a made-up clock until that would sleep for long. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef int *SemaphoreHandle_t;
typedef int *TaskHandle_t;
enum { pdTRUE = 1, portMAX_DELAY = -1, portTICK_PERIOD_MS = 10 };

static int held;
static int64_t now_us;

static int64_t esp_timer_get_time(void) { return now_us; }
static SemaphoreHandle_t xSemaphoreCreateMutex(void) { return &held; }
static void xTaskNotifyGive(TaskHandle_t task) { (void)task; }

static void xSemaphoreTake(SemaphoreHandle_t lock, int ticks) {
    if (ticks != portMAX_DELAY || (*lock)++) abort();
}

static void xSemaphoreGive(SemaphoreHandle_t lock) {
    if (--*lock) abort();
}

static void ulTaskNotifyTake(int clear, uint32_t ticks) {
    if (!clear || held) abort();
    if (ticks > 6000) exit(0);
    now_us += (int64_t)ticks * portTICK_PERIOD_MS * 1000;
}

static void xTaskCreate(void (*run)(void *), const char *name, int stack, void *given, int priority, TaskHandle_t *task) {
    (void)name, (void)stack, (void)priority, (void)task;
    run(given);
}

#include "extras/freertos_task.c"

void write_to_display(const uint8_t *bytes, size_t length) {
    if (held) abort();
    printf("data ");
    while (length--) printf("%02x", *bytes++);
    printf("\n");
}

int main(void) {
    start_display();
}
