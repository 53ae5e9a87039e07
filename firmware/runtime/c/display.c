/*
 * The runtime of the C export: see docs/contributing/runtime.md. An export is this file with every part written in, with
 * the project's prefix on its names, and with only those branches kept that its GD_ flags take. Files named design-*.h
 * are what it generates.
 */

#include "design-heading.h"

#define GD_SOURCE

#include "design.h"

#include "design-settings.h"

#include "types.h"

#include "design-rom.h"

#include "rom.c"

#if GD_DRAWS
#include "values.c"

#if GD_CALENDAR
#include "calendar.c"

#endif
#if GD_RUNS_CLOCK
#include "clock.c"

#endif
#if GD_LISTS
#include "lists.c"

#endif
#if GD_SERIES
#include "series.c"

#endif
#include "slices.c"

#include "canvas.c"

#if GD_PICTURE_FIELDS
#include "picture-fields.c"

#endif
#if GD_SYMBOLS
#include "symbols.c"

#endif
#if GD_WRAPS
#include "wrap.c"

#endif
#if GD_FONTS
#include "text.c"

#endif
#if GD_ELLIPSES
#include "direction.c"

#include "ellipsis.c"

#else
#if GD_SCROLLS
#include "direction.c"

#endif
#endif
#if GD_SCROLLS
#include "scrolling.c"

#endif
#if GD_LIVE_ELEMENTS
#include "elements.c"

#endif
#include "scene.c"

#endif
#include "script.c"

#if GD_DRAWS
#if GD_DENSE_LINES
#include "dense-lines.c"

#endif
#include "changes.c"

#if GD_EFFECTS
#include "effects.c"

#endif
#include "writes.c"

#include "behaviour.c"

#if GD_TIMED
#include "advancing.c"

#endif
#if GD_RULES
#include "changing.c"

#if GD_BRANCHES
#include "entering.c"
#endif

#include "rules.c"

#endif
#if GD_CHAINS
#include "chains.c"

#endif
#if GD_POWERS
#include "power.c"

#endif
#if GD_MOTION
#include "movers.c"

#include "frames.c"

#endif
#if GD_PAGES
#include "pages.c"

#endif
#include "painter.c"

#endif
#if GD_TRANSACTIONS
#include "transactions.c"

#endif
#include "poll.c"

#if GD_DRAWS
#include "controls.c"

#include "repair.c"

#endif
#if GD_WHOLE
#include "keeping.c"

#endif
#if DESIGN_BLOCKING
#include "blocking.c"

#endif

#include "design-calls.h"

#if defined(__AVR__) && !defined(__clang__)
#pragma GCC pop_options
#endif
