/* ---- Drawing any tile of a picture from its list of elements. ---- */

#if GD_LAYERS
/* For an element whose parts overlap: it is drawn by itself first, and then blended. */
GD_NOINLINE void gd_draw_layer(gd_canvas *c, gd_at at) {
    uint8_t *dots = c->dots, erase = c->erase, flip = c->flip;
    uint8_t first = (uint8_t)(c->clip.left * c->bands), count = (uint8_t)((c->clip.right - c->clip.left) * c->bands);
    uint8_t *lit = c->layer + first;
    if (!GD_RESUMED(c)) gd_zero(lit, count);
    GD_USE_EFFORT(c, count);
    c->dots = c->layer;
    gd_pen(c, 0xFF, 0xFF);
    gd_draw_live(c, at);
    c->dots = dots;
    if (GD_STOPPED(c)) return;
    for (dots += first; count--; dots++, lit++) *dots = (uint8_t)((*dots & ~(*lit & erase)) ^ (*lit & flip));
}
#endif

/* The area is the entry's box, and the clip what is seen of that. */
GD_HELPER void gd_draw_entry(gd_canvas *c, gd_at at, uint8_t mode) {
#if GD_CONDITIONS
    if (mode & GD_MODE_LIVE && !gd_holds(c->values, at + GD_LIVE_CONDITIONS)) return;
#endif
#if GD_OPAQUES
    if (mode & GD_MODE_OPAQUE && !GD_RESUMED(c)) {
        gd_pen(c, 0xFF, 0);
        gd_draw_seen(c, 0, GD_SOLID);
    }
#endif
    gd_pen(c, mode & GD_MODE_ERASES ? 0xFF : 0, mode & GD_MODE_FLIPS ? 0xFF : 0);
    if (!(mode & GD_MODE_LIVE)) gd_picture(c, at);
#if GD_LAYERS
    else if (mode & GD_MODE_LAYERED) gd_draw_layer(c, at);
#endif
#if GD_LIVE_ELEMENTS
    else gd_draw_live(c, at);
#endif
}

/* Draws an entry of a scene whose point x, y is the tile's top left. False if the poll must stop first. */
GD_NOINLINE bool gd_try_entry(gd_canvas *c, gd_at entry, gd_coord x, gd_coord y, uint8_t *budget) {
    gd_clip view = c->clip;
    uint8_t mode = GD_READ(entry + GD_ENTRY_MODE), top = GD_READ(entry + GD_BOX_TOP);
    uint8_t cost = mode & GD_MODE_LIVE ? GD_PIECE_COST : 1;
    uint16_t left = gd_word(entry + GD_BOX_LEFT);
    c->area[GD_PIECE_X] = c->x = (gd_coord)left - x;
    c->area[GD_PIECE_Y] = c->y = top - y;
    c->area[GD_PIECE_WIDTH] = (gd_coord)(gd_word(entry + GD_BOX_RIGHT) - left);
    c->area[GD_PIECE_HEIGHT] = (uint8_t)(GD_READ(entry + GD_BOX_BOTTOM) - top);
    if (!gd_sees_area(c)) return true;
#if GD_SLICES
    /* What an element does before its first step must fit in the poll. */
    if (c->effort < cost * (GD_EFFORT_PER_COST - GD_BLIT_EFFORT)) return false;
    GD_USE_EFFORT(c, cost * GD_BLIT_EFFORT);
    if (!GD_RESUMED(c)) gd_rewind(c);
    (void)budget;
#else
    if (*budget < cost) return false;
    *budget = (uint8_t)(*budget - cost);
#endif
    gd_clip_to_seen(c);
    gd_draw_entry(c, gd_follow(entry + GD_ENTRY_CONTENT), mode);
    c->clip = view;
#if GD_SLICES
    c->begun = c->stopped;
#endif
    return !GD_STOPPED(c);
}

/* Draws what lies in the clip of a scene, from the entry that the last poll stopped at. False if this one must stop too. */
GD_HELPER bool gd_draw_scene(gd_display *d, gd_ref scene, gd_coord x, gd_coord y) {
    gd_canvas *c = &d->canvas;
    gd_coord top = y + c->clip.top, bottom = y + c->clip.bottom, left = x + c->clip.left, right = x + c->clip.right;
    gd_at links = gd_locate(scene) + GD_SCENE_BYTES;
    uint16_t index, count = scene ? gd_word(gd_locate(scene) + GD_SCENE_COUNT) : 0;
    for (index = d->drawn; index < count; index++) {
        gd_at entry = gd_locate(gd_pick(links, index));
#if GD_SLICES
        if (GD_USE_EFFORT(c, GD_SKIP_EFFORT) <= 0) break;
#endif
#if GD_GUARDS
        if (GD_READ(entry + GD_ENTRY_MODE) & GD_MODE_GUARD) {
            gd_at guard = gd_follow(entry + GD_ENTRY_CONTENT);
            GD_USE_EFFORT(c, 2 * GD_SKIP_EFFORT);
            if (!gd_holds(c->values, guard + GD_GUARD_CONDITIONS)) index = (uint16_t)(index + gd_word(guard + GD_GUARD_COUNT));
            continue;
        }
#endif
        if (GD_READ(entry + GD_BOX_TOP) >= bottom || GD_READ(entry + GD_BOX_BOTTOM) <= top) continue;
        if ((gd_coord)gd_word(entry + GD_BOX_LEFT) >= right || (gd_coord)gd_word(entry + GD_BOX_RIGHT) <= left) continue;
        if (!gd_try_entry(c, entry, x, y, &d->budget)) break;
    }
    d->drawn = index == count ? 0 : index;
    return index == count;
}

/* An idle shift takes the picture round a square of one dot. */
GD_HELPER bool gd_draw_view(gd_display *d, const gd_view *v, gd_coord x, gd_coord y) {
#if GD_SHIFTS
    x -= v->orbit == 1 || v->orbit == 2;
    y -= v->orbit >= 2;
#endif
    d->canvas.values = v->values;
    return gd_draw_scene(d, v->scene, x, y);
}

GD_HELPER bool gd_draw_still(gd_display *d, gd_coord x, gd_coord y, bool before) {
#if GD_OFF_SCREEN
    if (d->script && d->image_scene) {
        d->canvas.values = d->drawing.values;
        return gd_draw_scene(d, d->image_scene, x, y);
    }
#endif
    return gd_draw_view(d, before ? &d->shown : &d->drawing, x, y);
}

#if GD_TRANSITIONS
/* The old picture is drawn whole or pushed aside, and the new one's part is cleared for it. */
GD_HELPER bool gd_draw_transition(gd_display *d, gd_coord x, gd_coord y, bool before) {
    gd_canvas *c = &d->canvas;
    uint8_t way = d->entering, axis = way & GD_ENTER_UPRIGHT ? 1 : 0;
    gd_coord moved = (gd_coord)(before ? d->moved_before : d->moved), travel = axis ? GD_HEIGHT : GD_WIDTH;
    gd_coord shift = way & GD_ENTER_WIPE ? 0 : way & GD_ENTER_BACKWARDS ? -moved : moved;
    bool fresh = !d->incoming;
    if (fresh && !gd_draw_view(d, &d->shown, axis ? x : x - shift, axis ? y - shift : y)) return false;
    d->incoming = true;
    c->area[GD_PIECE_X] = -x;
    c->area[GD_PIECE_Y] = -y;
    c->area[GD_PIECE_WIDTH] = GD_WIDTH;
    c->area[GD_PIECE_HEIGHT] = GD_HEIGHT;
    c->area[GD_PIECE_X + axis] += way & GD_ENTER_FROM_CENTRE ? (travel - moved) >> 1 : way & GD_ENTER_BACKWARDS ? travel - moved : 0;
    c->area[GD_PIECE_WIDTH + axis] = moved;
    if (gd_sees_area(c)) {
        gd_pen(c, 0xFF, 0);
        if (fresh) gd_draw_seen(c, 0, GD_SOLID);
        gd_clip_to_seen(c);
        if (shift) shift += shift < 0 ? travel : -travel;
        if (!gd_draw_view(d, &d->drawing, axis ? x : x - shift, axis ? y - shift : y)) return false;
    }
    d->incoming = false;
    return true;
}
#endif

/* Draws a tile of the picture being sent, or of the one before it. False until it is whole. */
GD_NOINLINE bool gd_draw_tile(gd_display *d, uint8_t *dots, gd_coord x, uint8_t y, uint8_t width, uint8_t bands, bool before) {
    gd_canvas *c = &d->canvas;
    bool whole;
    c->dots = dots;
    c->bands = bands;
    c->clip.left = c->clip.top = 0;
    c->clip.right = width;
    c->clip.bottom = (uint8_t)(8 * bands);
    if (!d->half_drawn) gd_zero(dots, (uint8_t)(width * bands));
#if GD_SLICES
    gd_resume(c, d->budget);
#endif
#if GD_TRANSITIONS
    if (d->entering) whole = d->draw_transition(d, x, y, before);
    else
#endif
    whole = gd_draw_still(d, x, y, before);
#if GD_SLICES
    d->budget = gd_suspend(c);
#endif
    d->half_drawn = !whole;
    gd_spend(d, 1);
    return whole;
}
