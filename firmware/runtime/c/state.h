/* Where a record lies in the design's constant data; 0 is none. */
typedef GD_REF_TYPE design_gd_ref;

#if GD_DRAWS
/* All that decides the dots of one picture. */
typedef struct {
    design_gd_ref scene;
#if GD_SHIFTS
    uint8_t orbit;
#endif
    uint8_t values[GD_VALUE_BYTES];
} design_gd_view;

#if GD_FONTS
/* How far the setting of a text has come. `next` is 0 until the line's end is known. */
typedef struct {
    uint16_t start, at, end, next;
    GD_COORD_TYPE pen, width, width_at_space, y, widest, height;
    bool measured, writing;
} design_gd_cursor;
#endif

#if GD_SLICES
/* How far an element has come that one poll could not draw. */
typedef struct {
    bool begun;
    uint16_t turn, blits;
#if GD_MENU_FIELDS
    GD_COORD_TYPE widest_item;
#endif
} design_gd_slice;
#endif
#endif

/* All of one display's state. Its members are private. */
typedef struct {
    /* The wire. */
    uint32_t now_us, pause_us;
    design_gd_ref script;
    uint8_t out_at, out_end, budget;
    bool polled, leaving;
#if GD_REGISTER_SELECT
    bool out_rs_low, rs_low;
#endif
#if GD_DRAWS
    /* The painter. */
    uint8_t stage, level, band, band_end, image_top, image_rows, image_done, resend_lit;
    bool started, changed, reopen, half, half_drawn, by_columns;
    uint16_t entry, drawn, x, left, right, image_x, image_left, image_width;
    design_gd_ref image_scene, screen;
    GD_MASK_TYPE any_dirty;
#if GD_COLUMNS
    uint16_t band_cost, column_cost, column_start, previous;
#endif
#if GD_AVOIDS_BYTE
    uint16_t tried, tried_end, gain, mended, best_gain, best_cost;
    uint8_t best_lane;
    bool both_drawn;
#endif
#if GD_EFFECTS
    design_gd_ref effects;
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
#endif
#if GD_RECORDINGS
    design_gd_ref recorded, resume;
    uint32_t rest_us;
    bool looped, untouched;
#endif
    /* The design at work. */
    uint8_t percent, language;
    bool off;
#if GD_TIMED
    uint16_t spare_us;
    bool woken;
#endif
#if GD_SEQUENCES
    design_gd_ref sequence, step;
    uint32_t step_ms;
    unsigned plays;
    uint8_t serial, drawing_serial, drawn_serial;
    bool playing, stays;
    uint8_t uncovered[GD_FIELD_FLAGS];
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
    design_gd_ref trail[GD_BACK_DEPTH];
#endif
#if GD_EVENTS
    uint8_t first_event, event_count, events[GD_EVENT_QUEUE];
#endif
#if GD_CLOCK
    uint8_t clock[3];
    bool clock_due;
#endif
#if GD_COLUMNS
    uint8_t gaps[GD_BANDS];
#endif
    /* The values that are wanted, the picture being sent, and the one before it. */
    uint8_t values[GD_VALUE_BYTES];
    design_gd_view drawing, shown;
    uint8_t tile[GD_TILE_BYTES];
#if GD_SLICES
    design_gd_slice slice;
#if GD_FONTS
    design_gd_cursor cursor;
#endif
#if GD_LAYERS
    uint8_t layer[GD_TILE_BYTES];
#endif
#endif
    /* For each column, the parts that are still to be sent. */
    GD_MASK_TYPE dirty[GD_WIDTH];
#if GD_AVOIDS_BYTE
    GD_MASK_TYPE forbidden[GD_WIDTH];
#endif
#else
    design_gd_ref again;
    unsigned plays;
#endif
#if GD_PACKETS
    uint8_t packet_length, packet_at, tries;
    bool failed;
    uint32_t silence_us;
    uint8_t packet[GD_PACKET_BYTES];
#endif
    uint8_t out[GD_OUT_BYTES];
} design_display;
