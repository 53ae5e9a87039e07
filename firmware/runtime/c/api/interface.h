/*
 * ---- The polled interface ----
 *
 * No call waits, and all state is in the struct, so calls on one display must not interrupt each other.
 * Showing and setting only note what is wanted; whatever is noted between two polls is drawn together.
 */

/* Call this first. Nothing is sent until something is shown or played, or an input comes. */
#if GD_STARTS
/* This design has a rule for its start, so the first poll starts it too. */
#endif
void design_display_init(design_display *d);

/*
 * Gives the next bytes to send now, perhaps none; any room from 1 up works. Poll again once they have left.
 * now_us may wrap, as long as polls are less than 71 minutes apart.
 */
size_t design_display_poll(design_display *d, uint32_t now_us, uint8_t *bytes, size_t room);

/* Whether the glass shows all that is wanted, and no sequence is playing. What moves is idle between its frames. */
bool design_display_idle(const design_display *d);

/* How long after the last poll the next has anything to do, unless another call comes first: a task may sleep so long. */
uint32_t design_display_quiet_us(const design_display *d);

#if GD_REGISTER_SELECT
/* Whether the bytes of the last poll are written with RS low. */
bool design_display_rs_low(const design_display *d);

#endif
#if GD_TRANSACTIONS
/*
 * Lower /CS before you send a poll's bytes, and raise it after them only if this is true. It may stay low over many
 * polls, and no poll gives bytes of two transactions.
 */
bool design_display_ends_transaction(const design_display *d);

/* What FILAMENT_EN must be: high once the module is set up, and low while the power is off. Copy it after each poll. */
bool design_display_filament(const design_display *d);

/* For a port that cannot send LSB first: set it to MSB first, and call this after init. Bytes then come reversed. */
void design_display_msb_first(design_display *d, bool msb_first);

#endif
#if GD_PACKETS
/* Whether a whole packet has been handed over. Polls then give nothing until its answer comes, or for a second. */
bool design_display_awaits_answer(const design_display *d);

/* Passes on the byte that the module answered with. A refused packet is handed over again. */
void design_display_answer(design_display *d, uint8_t answer);

/* Whether a packet went unanswered, or was refused four times, since the last call. If so, repaint. */
bool design_display_failed(design_display *d);

#endif
#if GD_DRAWS
/* From 0 to 100, in place of every screen's own brightness; -1 gives that back. The module takes its nearest level. */
void design_display_brightness(design_display *d, int percent);

/* Off, the glass is blank and the design runs on. */
#if GD_POWER_WAITS
/* The tube may be switched only once in 10 s, so waking may wait. The blocking functions learn of that time from ticks. */
#endif
void design_display_power(design_display *d, bool on);

/* One of the DESIGN_LANGUAGE_ constants. */
void design_display_language(design_display *d, int language);

/* Sets the module up again and draws everything: for after it has restarted. */
void design_display_repaint(design_display *d);

/* How far a periodic repair has come. It starts as zeros, and its members are private. */
typedef struct {
    uint32_t began_us, overdue_us;
    uint16_t columns_left;
    uint8_t rounds;
} design_repair;

/*
 * For a module that may restart unnoticed. Called after every poll, it sends the picture again once a period, of up
 * to half an hour, a few columns at a time and without blanking the glass. Firmware that never calls it links none of it.
 */
void design_display_repair(design_display *d, design_repair *repair, uint32_t period_ms);

#endif
#if GD_MACRO
/* Plays the macro that is stored in the module, and then shows the design again, if that had been shown. */
void design_display_run_macro(design_display *d);

#endif
#if GD_RUNS_CLOCK
/* Sets the design's clock, which then runs on the time that polls give. Months and days count from 1. */
void design_display_date_time(design_display *d, int year, int month, int day, int hour, int minute, int second);

#endif
#if GD_CLOCK
/* Sets the module's own clock. Sunday is 0. */
void design_display_clock(design_display *d, int weekday, int hour, int minute);

#endif
#if GD_EVENTS
/* Takes the oldest event that a rule has raised: one of the DESIGN_EVENT_ constants, or 0. Up to GD_EVENT_QUEUE can wait. */
int design_display_event(design_display *d);

#endif
#if GD_REPORTS
/* Takes a field that a rule has changed, or confirmed, since it was last taken: one of the DESIGN_FIELD_ constants, or 0. */
int design_display_changed_field(design_display *d);
int design_display_confirmed_field(design_display *d);

#endif
#if GD_WHOLE
/* One of the DESIGN_SCREEN_ constants. A pop-up comes up over the current screen, and never is that. */
void design_display_show(design_display *d, int screen);
int design_display_current_screen(const design_display *d);
int design_display_current_language(const design_display *d);

/* In percent, whatever idling or a sequence does to it: what has been set, or else the current screen's own. */
int design_display_current_brightness(const design_display *d);

/* The most that a save can take. */
#define DESIGN_SAVE_BYTES GD_SAVE_BYTES

/* Writes the kept fields, the language and the brightness, and gives how many bytes that took; 0 if there is no room. */
size_t design_display_save(const design_display *d, void *bytes, size_t room);

/* False, changing nothing, if the bytes are damaged or another design's. Any after those that were saved are ignored. */
bool design_display_restore(design_display *d, const void *bytes, size_t length);

/* Whether a save would now write other bytes than these. */
bool design_display_unsaved(const design_display *d, const void *bytes, size_t length);

#endif
#include "design-polled.h"

/*
 * ---- The blocking functions ----
 *
 * They work one display of their own through two callbacks, and return once the glass shows what was asked for.
 * A call that a callback makes is noted, and drawn once the call that is under way has sent its picture.
#if GD_REDRAWS
 * Each show and play resets the module, and a setter draws its elements whole.
#endif
 */

#if !defined(DESIGN_BLOCKING) || DESIGN_BLOCKING
#if GD_PACKETS
/* Sends one packet, and returns the module's answer, or 0 if none comes. */
typedef uint8_t (*design_write_fn)(const uint8_t *bytes, size_t length);
#else
/* Sends at most 32 bytes, and returns once they have left. */
#if GD_REGISTER_SELECT
typedef void (*design_write_fn)(const uint8_t *bytes, size_t length, bool rs_low);
#else
#if GD_TRANSACTIONS
/* Lower /CS first, and raise it afterwards only if `ends`. Then copy design_filament() to its pin. */
typedef void (*design_write_fn)(const uint8_t *bytes, size_t length, bool ends);
#else
typedef void (*design_write_fn)(const uint8_t *bytes, size_t length);
#endif
#endif
#endif

/* Waits at least this long. It may be NULL if the write callback waits for the busy line. */
typedef void (*design_delay_fn)(uint32_t microseconds);

/* Call this first. It sends nothing. */
void design_init(design_write_fn write, design_delay_fn wait);

#if GD_DRAWS
/* Lets time pass for motion, timeouts, idle rules and the sequences that rules play. Give the time spent outside these functions. */
void design_tick(uint32_t elapsed_ms);

#endif
/* Each of the rest does what the polled call of the same name does. */
#if GD_TRANSACTIONS
bool design_filament(void);
void design_msb_first(bool msb_first);
#endif
#if GD_PACKETS
bool design_failed(void);
#endif
#if GD_DRAWS
void design_brightness(int percent);
void design_power(bool on);
void design_language(int language);
void design_repaint(void);
#endif
#if GD_MACRO
void design_run_macro(void);
#endif
#if GD_RUNS_CLOCK
void design_date_time(int year, int month, int day, int hour, int minute, int second);
#endif
#if GD_CLOCK
void design_clock(int weekday, int hour, int minute);
#endif
#if GD_EVENTS
int design_event(void);
#endif
#if GD_REPORTS
int design_changed_field(void);
int design_confirmed_field(void);
#endif
#if GD_WHOLE
void design_show(int screen);
int design_current_screen(void);
int design_current_language(void);
int design_current_brightness(void);
size_t design_save(void *bytes, size_t room);
bool design_restore(const void *bytes, size_t length);
bool design_unsaved(const void *bytes, size_t length);
#endif
#include "design-blocking.h"
#endif
