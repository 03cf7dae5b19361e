/** The keys of TVX, VIX and EMAX. */
@NullMarked
package org.vireo.keys.tvx;

import org.jspecify.annotations.NullMarked;
