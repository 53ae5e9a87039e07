#ifndef GLOWDOT_DESIGN_H
#define GLOWDOT_DESIGN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "design-constants.h"

#include "state.h"

#include "interface.h"

#include "options.h"

#ifdef __cplusplus
}
#endif

#endif
