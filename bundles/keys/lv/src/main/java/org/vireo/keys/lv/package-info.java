/** The keys of AEDIT and Brief, as the LV editor has them. */
@NullMarked
package org.vireo.keys.lv;

import org.jspecify.annotations.NullMarked;
