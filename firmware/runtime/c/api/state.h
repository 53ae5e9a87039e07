/* An AVR whose whole flash is within a pointer's reach. */
#if defined(__AVR__) && !defined(__AVR_HAVE_ELPM__)
#define GD_NEAR
#endif

/* Where a record lies in the design's constant data; 0 is none. */
#if GD_BANKED
#ifdef GD_NEAR
typedef uint16_t gd_ref;
#else
typedef uint32_t gd_ref;
#endif
#else
typedef uint16_t gd_ref;
#endif

#if GD_DRAWS
typedef GD_COORD_TYPE gd_coord;
typedef GD_MASK_TYPE gd_mask;
typedef GD_COUNT_TYPE gd_count;

/* All that decides the dots of one picture. */
typedef struct {
    gd_ref scene;
#if GD_SHIFTS
    uint8_t orbit;
#endif
    uint8_t values[GD_VALUE_BYTES];
} gd_view;

/* A part of a tile. */
typedef struct {
    uint8_t left, top, right, bottom;
} gd_clip;

#if GD_FONTS
/* How far the setting of a text has come. */
typedef struct {
    gd_count start, at, end, next;
    bool measured, writing;
    gd_coord pen, width, y, widest, height;
#if GD_WRAPS
    /* The best break so far; the last glyph's kerning; and the width if the line ended at its last soft hyphen. */
    uint8_t rank;
    bool hyphenated;
    gd_coord width_at_end, kerning, hyphenated_width;
#endif
#if GD_ELLIPSES
    uint8_t cutting;
    gd_count line, kept;
    gd_coord ellipsis_x;
#endif
} gd_cursor;
#endif

/* The tile that is being drawn: columns of `bands` bytes, with bit 7 on top. Places count from its top left. */
typedef struct {
    uint8_t *dots;
    const uint8_t *values;
    uint8_t bands, erase, flip;
    gd_clip clip, seen;
    /* Where the next picture goes; and the x, y, width and height of the next blit. */
    gd_coord x, y, area[4];
#if GD_SLICES
    /* How far an element has come that one poll could not draw. */
    bool begun, spent, stopped;
    int effort;
    uint16_t turn, blits, skip;
#endif
#if GD_FONTS
    gd_cursor cursor;
#endif
#if GD_MENU_FIELDS
    gd_coord widest_item;
#endif
#if GD_LAYERS
    uint8_t layer[GD_TILE_BYTES];
#endif
} gd_canvas;
#endif

#if GD_MOTION
/* Something that moves by itself. The checksum is of the text that it scrolls. */
typedef struct {
    uint32_t age_ms;
    bool active;
#if GD_SCROLLS
    bool unmeasured, backwards;
    uint16_t checksum;
#endif
} gd_mover;
#endif

#if GD_TIMERS
typedef struct {
    uint32_t left_ms;
    bool runs, fresh;
} gd_countdown;

#endif
/* All of one display's state. Its members are private. */
typedef struct gd_state {
    /* The wire. */
    uint32_t now_us, pause_us;
    gd_ref script;
    uint8_t out_at, out_end, budget;
    bool polled, leaving;
#if GD_REGISTER_SELECT
    bool out_rs_low, rs_low;
#endif
#if GD_TRANSACTIONS
    bool ends, filament, msb_first, out_is_dots;
#endif
#if GD_DRAWS
    /* The painter. */
    uint8_t stage, level, band, band_end, image_top, image_rows, image_done, image_order, resend_lit;
    bool started, changed, reopen, half, half_drawn, needs_set_up;
    uint16_t entry, drawn, x, left, right, image_x, image_left, image_width;
    gd_ref image_scene, screen;
    gd_mask any_dirty;
#if GD_PAGES
    /* The pages' top rows; the scene on the one that is not written to, and on the other before this picture. */
    uint8_t written_page, shown_page;
    gd_ref hidden_scene, stale_scene;
    bool hidden_unknown;
#endif
#if GD_REDRAWS
    bool redraws;
#endif
#if GD_COLUMNS
#if GD_QUICK_COLUMNS
#else
    uint16_t band_cost, column_cost, column_start, previous;
#endif
#endif
#if GD_AVOIDS_BYTE
    uint16_t tried, tried_end, gain, mended, best_gain, best_cost;
    uint8_t best_range;
    bool both_drawn;
#endif
#if GD_EFFECTS
    gd_ref effects;
    uint8_t reprints;
#endif
#if GD_PRINTS
    uint16_t printed, printed_cells;
    uint32_t printed_pause_us;
#endif
#if GD_TRANSITIONS
    uint16_t moved, moved_before;
    uint8_t entering;
    bool incoming;
    /* Set when a transition starts, so that firmware which plays none does not link their code. */
    bool (*draw_transition)(struct gd_state *, gd_coord, gd_coord, bool);
#endif
#if GD_RECORDINGS
    gd_ref recorded, resume;
    uint32_t rest_us;
    bool looped, untouched;
#endif
    /* The design at work. */
    uint8_t percent, language;
    bool off;
#if GD_POWERS
    bool tube_off;
#endif
#if GD_POWER_WAITS
    /* How long until the tube may be switched again. */
    uint32_t power_wait_us;
#endif
#if GD_MACRO
    bool macro_due;
#endif
#if GD_TIMED
    uint16_t spare_us;
    bool woken;
#endif
#if GD_SEQUENCES
    gd_ref sequence, step;
    uint32_t step_ms;
    unsigned plays;
    uint8_t serial, drawing_serial, drawn_serial;
    bool playing, stays;
#endif
#if GD_COVERS
    uint8_t uncovered[GD_UNCOVERED_BYTES];
#endif
#if GD_TIMEOUTS
    uint32_t screen_ms, timeout_ms;
#endif
#if GD_IDLES
    uint32_t idle_ms;
#endif
#if GD_SHIFTS
    uint32_t shift_ms;
    uint8_t orbit;
#endif
#if GD_GOES_BACK
    uint8_t depth;
    gd_ref history[GD_BACK_DEPTH];
#endif
#if GD_STARTS
    bool start_done;
#endif
#if GD_ENTERS
    gd_ref entered;
#endif
#if GD_WATCHES
    uint8_t watches[GD_WATCH_COUNT];
#endif
#if GD_TIMERS
    gd_countdown timers[GD_TIMER_COUNT];
#endif
#if GD_REPORTS
    uint8_t changed_fields[GD_REPORT_BYTES], confirmed_fields[GD_REPORT_BYTES];
#endif
#if GD_EVENTS
    uint8_t first_event, event_count, events[GD_EVENT_QUEUE];
#endif
#if GD_CLOCK
    uint8_t clock[3];
    bool clock_due;
#endif
#if GD_RUNS_CLOCK
    int32_t second;
    uint32_t second_us;
    bool clock_runs, clock_fresh, clock_waits, putting_clock;
#endif
#if GD_LISTS
    const char *(*rows[GD_LIST_COUNT])(unsigned);
    /* For each window, the last first: the row at its top, and how many of its rows have been copied. */
    uint16_t first_row[GD_WINDOW_COUNT];
    uint8_t fetched[GD_WINDOW_COUNT];
#endif
#if GD_PEAKS
    /* The time that has gathered since the peaks last fell, and at which the next does; 0 if none will. */
    uint32_t peaks_us, peaks_due_us;
    uint16_t peak_waits[GD_PEAK_COUNT];
    bool peaks_pushed;
#endif
#if GD_MOTION
    /* The time since the last frame, and when the next is due; and what the movers were started for. */
    uint32_t motion_us, motion_due_us;
    gd_ref motion_subject;
    uint8_t motion_language, unsent_range;
    uint16_t unsent_right;
    bool frame_wanted, frame_owed, in_frame, may_yield, has_deferred, measuring;
#if GD_DENSE_LINES
    /* A bit for each of the scene's first entries. */
    uint16_t dense, weighing;
    uint8_t drift;
#endif
    gd_mover movers[GD_MOVERS];
    gd_mask deferred[GD_DEFERRED];
#endif
#if GD_COLUMNS
#if GD_QUICK_COLUMNS
#else
    uint8_t gaps[GD_BANDS];
#endif
#endif
    /* The values that are wanted, the picture being sent, and the one before it. */
    uint8_t values[GD_VALUE_BYTES];
    gd_view drawing, shown;
    uint8_t tile[GD_TILE_BYTES];
    gd_canvas canvas;
    /* For each column, the parts that are still to be sent. */
    gd_mask dirty[GD_WIDTH];
#if GD_AVOIDS_BYTE
    /* For each column, the rows from which 8 dots make the byte that the link cannot carry. */
    gd_mask forbidden[GD_WIDTH];
#endif
#else
    gd_ref again;
    unsigned plays;
#endif
#if GD_PACKETS
    uint8_t packet_length, packet_at, tries;
    bool failed;
    uint32_t silence_us;
    uint8_t packet[GD_PACKET_BYTES];
#endif
#if GD_ADDRESSED
    uint8_t framed_length, framed_at, framed[GD_PACKET_BYTES];
#endif
#if GD_AVOIDS_SEQUENCE
    uint8_t spelled;
#endif
    uint8_t out[GD_OUT_BYTES];
} design_display;
