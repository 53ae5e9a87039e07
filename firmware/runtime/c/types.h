/* ---- Types. They stand ahead of every function, since the Arduino IDE puts its own prototypes there. ---- */

#if defined(__AVR__)
#include <avr/pgmspace.h>
#endif

#if defined(__AVR__) && FLASHEND > 0xFFFF
/* Beyond a pointer's reach. Among the code, the data cannot push the program's own PROGMEM out of the first 64 KiB. */
typedef uint32_t gd_at;
#define GD_EVEN __attribute__((aligned(2)))
#define GD_ROM __attribute__((section(".text.design_rom")))
#define GD_ADDRESS(bank) pgm_get_far_address(bank)
#define GD_READ(at) pgm_read_byte_far(at)
#define GD_READ_WORD(at) ((int16_t)pgm_read_word_far(at))
#elif defined(__AVR__)
typedef const uint8_t *gd_at;
#define GD_EVEN
#define GD_ROM PROGMEM
#define GD_ADDRESS(bank) ((gd_at)&bank)
#define GD_READ(at) pgm_read_byte(at)
#define GD_READ_WORD(at) ((int16_t)pgm_read_word(at))
#else
typedef const uint8_t *gd_at;
#define GD_EVEN
#define GD_ROM
#define GD_ADDRESS(bank) ((gd_at)&bank)
#define GD_READ(at) (*(at))
#define GD_READ_WORD(at) ((int16_t)((at)[0] | (unsigned)(at)[1] << 8))
#endif

#if defined(__GNUC__)
/* Not every design calls every helper. Those that are kept out of line would cost more flash and stack inlined. */
#define GD_HELPER static __attribute__((unused))
#define GD_APART static __attribute__((unused, noinline))
#else
#define GD_HELPER static
#define GD_APART static
#endif

#if defined(__AVR__) && !defined(__clang__)
/* On an AVR, these passes make the runtime both larger and slower. */
#pragma GCC push_options
#pragma GCC optimize("no-tree-dominator-opts", "no-tree-scev-cprop", "no-tree-ter", "no-move-loop-invariants", "no-tree-sink")
#endif

/* How much one poll may work, from 4 to 255. On an AVR, one is about 3,000 cycles. */
#ifndef DESIGN_POLL_BUDGET
#if defined(__AVR__) && FLASHEND > 0xFFFF
#define DESIGN_POLL_BUDGET 5
#elif defined(__AVR__)
#define DESIGN_POLL_BUDGET 7
#else
#define DESIGN_POLL_BUDGET 128
#endif
#endif

/* Define this as 0 if you wait for the module's busy line before each byte. */
#ifndef DESIGN_PACED
#define DESIGN_PACED 1
#endif

/* Define this as 0 to leave out the blocking functions, and the display that they keep. */
#ifndef DESIGN_BLOCKING
#define DESIGN_BLOCKING 1
#endif

/* Define this as 1 if the blocking show and play functions must first clear whatever else is on the glass. */
#ifndef DESIGN_SHOW_CLEARS
#define DESIGN_SHOW_CLEARS 0
#endif

#if GD_ALWAYS_PACED
#define GD_PACED 1
#else
#define GD_PACED DESIGN_PACED
#endif

#define GD_NEVER UINT32_C(0xFFFFFFFF)
#define GD_UNSET 0xFF
#define GD_PIECE_COST 4

typedef design_display gd_display;
typedef design_gd_ref gd_ref;

#if GD_DRAWS
typedef design_gd_view gd_view;
typedef GD_MASK_TYPE gd_mask;
typedef GD_COORD_TYPE gd_coord;

typedef struct {
    gd_coord left, top, right, bottom;
} gd_box;

/* A tile of the glass being drawn: columns of `bands` bytes, bit 7 on top. A lit dot of a source erases, then flips. */
typedef struct {
    uint8_t *dots;
    const uint8_t *values;
    gd_coord left, top;
    gd_box clip;
    uint8_t width, bands, erase, flip;
#if GD_FONTS
    design_gd_cursor cursor;
#endif
#if GD_SLICES
    design_gd_slice slice;
    uint8_t *layer;
    int effort;
    uint16_t skip;
    bool spent, stopped;
#endif
} gd_canvas;

/*
 * The row below the last may wrap round to the top. So a write of the last row carries a lit top dot there, or where it
 * cannot, that dot is sent again. No byte starts on the last rows, which leaves these bits of a column's forbidden free.
 */
enum { GD_TOP_RESENT = 1, GD_TOP_CARRIED = 2 };

/* The rows that one image write spans. */
typedef struct {
    gd_mask mask, forbidden;
    uint8_t bands, header;
    gd_ref script;
} gd_lane;
#endif

#if GD_SYMBOLS
/* A character, by its place in the design's alphabet. */
typedef GD_SYMBOL_TYPE gd_symbol;

enum { GD_LINE_HEIGHT, GD_INK_LEFT, GD_INK_TOP, GD_INK_RIGHT, GD_INK_BOTTOM, GD_FORWARD_SPACING, GD_FONT_COORDS };

/* A text with its fields filled in, and what it is being set in. */
typedef struct {
    uint16_t length, figures, glyph_count;
    gd_at glyphs;
    gd_coord spacing, room, font[GD_FONT_COORDS];
    gd_symbol symbols[GD_TEXT_LENGTH];
} gd_text;
#endif
