/** Reads the descriptions of terminals that ncurses compiles. */
@NullMarked
package org.vireo.ui.termcap.terminfo;

import org.jspecify.annotations.NullMarked;
