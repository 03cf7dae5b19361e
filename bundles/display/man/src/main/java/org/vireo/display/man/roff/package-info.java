/** The roff language: requests, escapes, strings and registers. It knows no macro package. */
@NullMarked
package org.vireo.display.man.roff;

import org.jspecify.annotations.NullMarked;
