/** The terminal interface. Lanterna does the output; modes, size and input are handled here. */
@NullMarked
package org.vireo.ui.termcap;

import org.jspecify.annotations.NullMarked;
