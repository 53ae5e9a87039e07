/* ---- Types. They stand ahead of every function, since the Arduino IDE puts its own prototypes there. ---- */

#undef design_display_init
#undef design_init

#ifndef DESIGN_POLL_BUDGET
#if defined(GD_NEAR)
#define DESIGN_POLL_BUDGET 7
#elif defined(__AVR__)
#define DESIGN_POLL_BUDGET 5
#else
#define DESIGN_POLL_BUDGET 128
#endif
#endif
#if DESIGN_POLL_BUDGET < 4 || DESIGN_POLL_BUDGET > 255
#error "DESIGN_POLL_BUDGET must be from 4 to 255."
#endif

#ifndef DESIGN_PACED
#define DESIGN_PACED 1
#endif

#ifndef DESIGN_BLOCKING
#define DESIGN_BLOCKING 1
#endif

#ifndef DESIGN_SHOW_CLEARS
#define DESIGN_SHOW_CLEARS GD_CLEARS_BY_DEFAULT
#endif

bool gd_paced = DESIGN_PACED;
uint8_t gd_poll_budget = DESIGN_POLL_BUDGET;

#if GD_ALWAYS_PACED
#define GD_PACED true
#else
#define GD_PACED gd_paced
#endif

#if defined(__AVR__)
#include <avr/pgmspace.h>
#endif

#if defined(GD_NEAR)
typedef const uint8_t *gd_at;
#define GD_READ(at) pgm_read_byte(at)
#define GD_READ_WORD(at) pgm_read_word(at)
#elif defined(__AVR__)
/* Beyond a pointer's reach. Among the code, the data cannot push the program's own PROGMEM out of the first 64 KiB. */
typedef uint32_t gd_at;
#define GD_EVEN __attribute__((aligned(2)))
#define GD_ROM __attribute__((section(".text.design_rom")))
#define GD_ADDRESS(bank) pgm_get_far_address(bank)
#define GD_READ(at) pgm_read_byte_far(at)
#define GD_READ_WORD(at) pgm_read_word_far(at)
#else
typedef const uint8_t *gd_at;
#define GD_EVEN
#define GD_ROM
#define GD_ADDRESS(bank) ((gd_at)&bank)
#define GD_READ(at) (*(at))
#define GD_READ_WORD(at) ((uint16_t)((at)[0] | (unsigned)(at)[1] << 8))
#endif

#if defined(__GNUC__)
/* Not every design calls every helper. Those that are kept out of line would cost more flash and stack inlined. */
#define GD_HELPER static __attribute__((unused))
#define GD_NOINLINE static __attribute__((unused, noinline))
#else
#define GD_HELPER static
#define GD_NOINLINE static
#endif

#if defined(__AVR__) && !defined(__clang__)
/* On an AVR, these passes make the runtime both larger and slower. */
#pragma GCC push_options
#pragma GCC optimize("no-tree-dominator-opts", "no-tree-scev-cprop", "no-tree-ter", "no-move-loop-invariants", "no-tree-sink")
#endif

#define GD_NEVER UINT32_C(0xFFFFFFFF)
/* The longest that a display asks to be left alone, well within the turn of a 32-bit clock. */
#define GD_LONGEST_QUIET_MS UINT32_C(1800000)
#define GD_PIECE_COST 4

typedef design_display gd_display;

/* Does the next small piece of work, which may queue bytes or a pause. False if there is none. */
typedef bool (*gd_worker)(gd_display *d);

#if GD_LISTS
/* The firmware's function that gives a row of a list. */
typedef const char *(*gd_row_source)(unsigned row);

#endif
#if GD_DRAWS
typedef void (*gd_drawer)(gd_canvas *c, gd_at at);

typedef struct {
    gd_coord left, top, right, bottom;
} gd_box;

#if GD_WRAPS_TO_TOP
/*
 * A write of the last row may wrap round and overwrite the top row. So it carries a lit top dot along, or where that
 * would make the forbidden byte, the dot is sent again. A column's `forbidden` mask says which in its two lowest bits.
 */
enum { GD_TOP_RESENT = 1, GD_TOP_CARRIED = 2 };
#endif

/* The rows that one image write spans. */
typedef struct {
    gd_mask rows, starts;
    uint8_t bands, header;
    gd_ref script;
} gd_row_range;
#endif

#if defined(GD_NEAR)
/* Links are addresses and each group of records is an object, so the linker drops the groups that no call can reach. */
#define GD_LINK_BYTES 2
typedef const void *gd_stored_link;
#define GD_AT(bank, group, name) ((gd_ref)&gd_rom_##group.name)
#define GD_TO(bank, group, name) &gd_rom_##group.name
#define GD_NO_LINK 0
#define GD_DRAWER_TYPE gd_drawer
#define GD_DRAWER(name, number) gd_draw_##name
#define GD_BEGIN_BANK(bank)
#define GD_END_BANK
#define GD_BEGIN(group) const gd_group_##group gd_rom_##group PROGMEM = {
#define GD_END };
#else
/* Links are offsets in banks, each of which holds some groups of records. */
#define GD_OFFSET(bank, group, name) offsetof(gd_bank_##bank, group.name)
#if GD_BANKED
#define GD_LINK_BYTES 3
#define GD_AT(bank, group, name) ((gd_ref)(bank * UINT32_C(0x10000) + GD_OFFSET(bank, group, name)))
#define GD_TO(bank, group, name) {GD_OFFSET(bank, group, name) & 0xFF, GD_OFFSET(bank, group, name) >> 8, bank}
#else
#define GD_LINK_BYTES 2
#define GD_AT(bank, group, name) ((gd_ref)GD_OFFSET(bank, group, name))
#define GD_TO(bank, group, name) {GD_OFFSET(bank, group, name) & 0xFF, GD_OFFSET(bank, group, name) >> 8}
#endif
typedef uint8_t gd_stored_link[GD_LINK_BYTES];
typedef uint8_t gd_stored_word[2];
#define GD_NO_LINK {0}
#define GD_DRAWER_TYPE gd_stored_word
#define GD_DRAWER(name, number) {number}
#define GD_BEGIN_BANK(bank) static const gd_bank_##bank gd_data_##bank GD_ROM = {
#define GD_END_BANK };
#define GD_BEGIN(group) {
#define GD_END },
#endif

#include "design-format.h"

#if GD_SYMBOLS
/* A character, by its place in the design's alphabet. */
typedef GD_SYMBOL_TYPE gd_symbol;

/* A text with its fields filled in, and what it is being set in. */
typedef struct {
    gd_count length, figures;
    uint16_t glyph_count;
    gd_at glyphs;
    gd_coord spacing, font[GD_FONT_COORDS], glyph[GD_GLYPH_COORDS], form[GD_TEXT_COORDS];
#if GD_WRAPS
    /* The part of the glyph's advance that is kerning. */
    gd_coord kerning;
#endif
#if GD_DECIMAL_COMMAS
    gd_symbol mark;
#endif
    gd_symbol symbols[GD_LONGEST_TEXT];
} gd_text;
#endif
