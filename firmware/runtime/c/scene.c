/* ---- Drawing any tile of a picture from its list of elements. ---- */

enum { GD_ERASES = 1, GD_FLIPS = 2, GD_OPAQUE = 4, GD_LAYERED = 8, GD_LIVE = 16 };
enum { GD_ENTRY_BYTES = 7 + GD_LINK_BYTES };

/* The way that a transition moves; without GD_WIPE it is a slide. */
enum { GD_ENTERS = 1, GD_UPRIGHT = 2, GD_BACKWARDS = 4, GD_WIPE = 8, GD_FROM_CENTRE = 16 };

#if GD_LAYERS
/* For an element whose parts overlap: it is drawn by itself first, and then blended. */
GD_APART void gd_draw_layer(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
#if GD_SLICES
    uint8_t *layer = c->layer;
#else
    uint8_t layer[GD_TILE_BYTES];
#endif
    uint8_t *dots = c->dots, erase = c->erase, flip = c->flip;
    uint8_t first = (uint8_t)((c->clip.left - c->left) * c->bands);
    uint8_t count = (uint8_t)((c->clip.right - c->clip.left) * c->bands);
    const uint8_t *lit = layer + first;
    if (!GD_RESUMED(c)) gd_zero(layer + first, count);
    GD_TIRE(c, count);
    c->dots = layer;
    gd_pen(c, 0xFF, 0xFF);
    gd_draw_element(c, at, x, y);
    c->dots = dots;
    if (GD_STOPPED(c)) return;
    for (dots += first; count--; dots++, lit++) *dots = (uint8_t)((*dots & ~(*lit & erase)) ^ (*lit & flip));
}
#endif

GD_APART void gd_draw_entry(gd_canvas *c, gd_at at, const gd_box *view) {
    gd_coord x, y;
    uint8_t mode;
    gd_read_box(&at, &c->clip);
    x = c->clip.left;
    y = c->clip.top;
    gd_narrow(&c->clip, view);
    mode = gd_byte(&at);
    at = gd_follow(&at);
#if GD_LIVE_ELEMENTS
    if (mode & GD_LIVE) {
        gd_link(&at);
        if (!gd_holds(c->values, &at)) return;
    }
#endif
    if (mode & GD_OPAQUE && !GD_RESUMED(c)) {
        gd_pen(c, 0xFF, 0);
        gd_blit(c, view, 0, GD_SOLID);
        GD_SETTLE(c);
    }
    gd_pen(c, mode & GD_ERASES ? 0xFF : 0, mode & GD_FLIPS ? 0xFF : 0);
    if (!(mode & GD_LIVE)) gd_picture(c, at, x, y);
#if GD_LAYERS
    else if (mode & GD_LAYERED) gd_draw_layer(c, at, x, y);
#endif
#if GD_LIVE_ELEMENTS
    else gd_draw_element(c, at, x, y);
#endif
}

/* Draws what lies in `view` of a scene, from the entry that the last poll stopped at. False if this one must stop too. */
GD_APART bool gd_draw_scene(gd_display *d, gd_canvas *c, gd_ref scene, const gd_box *view) {
    gd_at at = gd_locate(scene) + GD_LINK_BYTES, entry, end;
    uint8_t top = (uint8_t)(view->top < 0 ? 0 : view->top), bottom = (uint8_t)(view->bottom < 0 ? 0 : view->bottom);
    uint16_t length;
    if (!scene) return true;
    length = gd_word(&at) * (unsigned)GD_ENTRY_BYTES;
    for (entry = at + d->drawn, end = at + length; entry != end; entry += GD_ENTRY_BYTES) {
        uint8_t cost;
#if GD_SLICES
        if (GD_TIRE(c, GD_SKIP_EFFORT) <= 0) break;
#endif
        if (GD_READ(entry) >= bottom || GD_READ(entry + 1) <= top) continue;
        if (GD_READ_WORD(entry + 2) >= view->right || GD_READ_WORD(entry + 4) <= view->left) continue;
        cost = GD_READ(entry + 6) & GD_LIVE ? GD_PIECE_COST : 1;
#if GD_SLICES
        /* What an element does before its first step must fit in the poll. */
        if (c->effort < cost * (GD_EFFORT_PER_COST - GD_BLIT_EFFORT)) break;
        GD_TIRE(c, cost * GD_BLIT_EFFORT);
        if (!GD_RESUMED(c)) gd_rewind(c);
        gd_draw_entry(c, entry, view);
        if (GD_STOPPED(c)) break;
        c->slice.begun = false;
#else
        if (d->budget < cost) break;
        d->budget -= cost;
        gd_draw_entry(c, entry, view);
#endif
    }
    d->drawn = entry == end ? 0 : (uint16_t)(entry - at);
    return entry == end;
}

GD_HELPER void gd_place_tile(gd_canvas *c, gd_coord x, gd_coord y, gd_box *view) {
    view->left = c->left = x;
    view->top = c->top = y;
    view->right = x + c->width;
    view->bottom = y + 8 * c->bands;
}

GD_HELPER void gd_place_view(gd_canvas *c, const gd_view *v, gd_coord x, gd_coord y, gd_box *view) {
#if GD_SHIFTS
    /* The picture goes round a square of one dot. */
    x -= v->orbit == 1 || v->orbit == 2;
    y -= v->orbit >= 2;
#endif
    c->values = v->values;
    gd_place_tile(c, x, y, view);
}

#if GD_TRANSITIONS
/* Draws the old or the new side of a transition that has moved so far. */
GD_HELPER bool gd_draw_side(gd_display *d, gd_canvas *c, gd_coord x, gd_coord y, gd_coord moved, bool incoming) {
    const gd_view *v = incoming ? &d->drawing : &d->shown;
    bool upright = d->entering & GD_UPRIGHT, backwards = d->entering & GD_BACKWARDS;
    gd_coord travel = upright ? GD_HEIGHT : GD_WIDTH;
    gd_coord offset = incoming ? moved - travel : moved;
    gd_box view, part = {0, 0, GD_WIDTH, GD_HEIGHT};
    if (d->entering & GD_FROM_CENTRE) {
        /* The old picture is drawn whole, and an opening is cleared in it for the new one. */
        gd_coord start = (travel - moved) >> 1;
        if (incoming) {
            *(upright ? &part.top : &part.left) = start;
            *(upright ? &part.bottom : &part.right) = start + moved;
        }
        offset = 0;
    }
    if (backwards) offset = -offset;
    if (!(d->entering & GD_WIPE)) {
        /* A slide moves the scene, so the glass lies the other way in it. */
        *(upright ? &y : &x) -= offset;
        offset = -offset;
    }
    *(upright ? &part.top : &part.left) += offset;
    *(upright ? &part.bottom : &part.right) += offset;
    gd_place_view(c, v, x, y, &view);
    return !gd_narrow(&view, &part) || gd_draw_scene(d, c, v->scene, &view);
}
#endif

/* Draws a tile of the picture being sent, or of the one before it; or of a script's tape. False until it is whole. */
GD_APART bool gd_draw_tile(gd_display *d, uint8_t *dots, gd_coord x, uint8_t y, uint8_t width, uint8_t bands, bool before) {
    const gd_view *v = before ? &d->shown : &d->drawing;
    gd_canvas c;
    gd_box view;
    bool whole;
    c.dots = dots;
    c.width = width;
    c.bands = bands;
    if (!d->half_drawn) gd_zero(dots, (size_t)(width * bands));
#if GD_SLICES
    gd_resume(d, &c);
#endif
#if GD_TAPES
    if (d->script && d->image_scene) {
        c.values = v->values;
        gd_place_tile(&c, x, y, &view);
        whole = gd_draw_scene(d, &c, d->image_scene, &view);
    } else
#endif
#if GD_TRANSITIONS
    if (d->entering) {
        gd_coord moved = (gd_coord)(before ? d->moved_before : d->moved);
        if (!d->incoming) d->incoming = gd_draw_side(d, &c, x, y, moved, false);
        whole = d->incoming && gd_draw_side(d, &c, x, y, moved, true);
        if (whole) d->incoming = false;
    } else
#endif
    {
        gd_place_view(&c, v, x, y, &view);
        whole = gd_draw_scene(d, &c, v->scene, &view);
    }
#if GD_SLICES
    gd_suspend(d, &c);
#endif
    d->half_drawn = !whole;
    gd_spend(d, 1);
    return whole;
}
