/*
 * The runtime of the C export: see docs/contributing/runtime.md. An export is this file with every part written in, with
 * the project's prefix on its names, and with only those branches kept that its GD_ flags take. Files named design-*.h
 * are what it generates.
 *
 * Words: the glass is the module's visible dots, and a band is 8 rows of them. A scene is the list of elements to draw, and
 * a tile is the few columns that are drawn at once. A script is a stored run of the module's commands. A link is a
 * reference from one record of the design to another, or else the connection to the module. A mover is a text that
 * scrolls, a blink or an animation.
 */

#include "design-heading.h"

#define GD_SOURCE

#include "api/design.h"

#include "design-settings.h"

#include "types.h"

#include "design-rom.h"

#include "rom.c"

#if GD_DRAWS
#include "fields/values.c"

#include "fields/conditions.c"

#include "fields/setters.c"

#if GD_TEXT_FIELDS
#include "fields/text-fields.c"

#endif
#if GD_CALENDAR
#include "fields/calendar.c"

#endif
#if GD_RUNS_CLOCK
#include "fields/clock.c"

#endif
#if GD_LISTS
#include "fields/lists.c"

#endif
#if GD_SERIES
#include "fields/series.c"

#endif
#include "drawing/slices.c"

#include "drawing/canvas.c"

#if GD_PICTURE_FIELDS
#include "drawing/picture-fields.c"

#endif
#if GD_SYMBOLS
#include "drawing/symbols.c"

#endif
#if GD_WRAPS
#include "drawing/wrap.c"

#endif
#if GD_FONTS
#include "drawing/text.c"

#endif
#if GD_ELLIPSES
#include "drawing/direction.c"

#include "drawing/ellipsis.c"

#else
#if GD_SCROLLS
#include "drawing/direction.c"

#endif
#endif
#if GD_SCROLLS
#include "drawing/scrolling.c"

#endif
#if GD_LIVE_ELEMENTS
#include "drawing/elements.c"

#endif
#include "drawing/scene.c"

#endif
#include "sending/script.c"

#if GD_DRAWS
#if GD_DENSE_LINES
#include "sending/dense-lines.c"

#endif
#include "sending/changes.c"

#if GD_EFFECTS
#include "sending/effects.c"

#endif
#include "sending/writes.c"

#if GD_COLUMNS
#if GD_QUICK_COLUMNS
#include "sending/quick-columns.c"
#else
#include "sending/plan-columns.c"
#endif

#endif
#include "sending/plan-rows.c"

#include "behaviour/behaviour.c"

#if GD_TIMED
#include "behaviour/advancing.c"

#endif
#if GD_RULES
#include "behaviour/changing.c"

#if GD_BRANCHES
#include "behaviour/entering.c"
#endif

#include "behaviour/rules.c"

#endif
#if GD_CHAINS
#include "behaviour/chains.c"

#endif
#if GD_POWERS
#include "sending/power.c"

#endif
#if GD_MOTION
#include "behaviour/movers.c"

#include "sending/frames.c"

#endif
#if GD_PAGES
#include "sending/pages.c"

#endif
#include "sending/painter.c"

#endif
#if GD_TRANSACTIONS
#include "sending/transactions.c"

#endif
#include "sending/hand-over.c"

#include "api/poll.c"

#if GD_DRAWS
#include "api/controls.c"

#include "sending/repair.c"

#endif
#if GD_WHOLE
#include "behaviour/keeping.c"

#endif
#if DESIGN_BLOCKING
#include "api/blocking.c"

#endif

#include "design-calls.h"

#if defined(__AVR__) && !defined(__clang__)
#pragma GCC pop_options
#endif
