/*
 * ---- Options ----
 *
 * DESIGN_PACED as 0        drops the module's busy times, if you wait for its busy line before each byte.
 * DESIGN_POLL_BUDGET       is how much one poll may work, from 4 to 255. On an AVR, one is about 3,000 cycles.
 * DESIGN_SHOW_CLEARS as 1  makes the blocking show and play functions reset the module and clear the glass first.
 * DESIGN_BLOCKING as 0     leaves the blocking functions out.
 *
 * Define them for the whole build, ahead of this header in any file, or ahead of the call to an init function.
 */

extern bool gd_paced, gd_show_clears;
extern uint8_t gd_poll_budget;

/* An option that is not defined is -1 here. A later #define takes the constant's place. */
#ifndef DESIGN_PACED
enum { DESIGN_PACED = -1 };
#endif
#ifndef DESIGN_POLL_BUDGET
enum { DESIGN_POLL_BUDGET = -1 };
#endif
#ifndef DESIGN_SHOW_CLEARS
enum { DESIGN_SHOW_CLEARS = -1 };
#endif

#ifdef __cplusplus
#define GD_AS(type, value) static_cast<type>(value)
#else
#define GD_AS(type, value) ((type)(value))
#endif

/* Copies an option that is defined here into the variable that the .c file reads. */
#define GD_TAKE(option, variable, value) (GD_AS(int, option) >= 0 ? (void)(variable = (value)) : (void)0)
#define GD_TAKE_FLAG(option, variable) GD_TAKE(option, variable, GD_AS(int, option) > 0)
/* An array of negative size, and so an error, if the budget is out of its range. */
#define GD_CHECK_BUDGET(budget) (void)sizeof(char[budget == -1 || (budget >= 4 && budget <= 255) ? 1 : -1])
#define GD_TAKE_POLLED_OPTIONS \
    (GD_TAKE_FLAG(DESIGN_PACED, gd_paced), GD_TAKE(DESIGN_POLL_BUDGET, gd_poll_budget, GD_AS(uint8_t, DESIGN_POLL_BUDGET)), \
     GD_CHECK_BUDGET(GD_AS(int, DESIGN_POLL_BUDGET)))
#if GD_COMPILED
/* Here DESIGN_SHOW_CLEARS as 0 picks other code, so the .c file needs it too: if not, gd_show_clears fails to link. */
#define GD_TAKE_OPTIONS (GD_TAKE_POLLED_OPTIONS, GD_AS(int, DESIGN_SHOW_CLEARS) != 0 ? (void)0 : (void)(gd_show_clears = false))
#else
#define GD_TAKE_OPTIONS (GD_TAKE_POLLED_OPTIONS, GD_TAKE_FLAG(DESIGN_SHOW_CLEARS, gd_show_clears))
#endif

#ifndef GD_SOURCE
#define design_display_init(...) (GD_TAKE_POLLED_OPTIONS, design_display_init(__VA_ARGS__))
#if !defined(DESIGN_BLOCKING) || DESIGN_BLOCKING
#define design_init(...) (GD_TAKE_OPTIONS, design_init(__VA_ARGS__))
#endif
#if defined(__GNUC__) && (defined(DESIGN_PACED) || defined(DESIGN_POLL_BUDGET) || defined(DESIGN_SHOW_CLEARS))
__attribute__((constructor)) static void gd_take_options(void) { GD_TAKE_OPTIONS; }
#endif
#endif
