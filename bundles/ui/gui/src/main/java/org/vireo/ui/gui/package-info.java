/** The interface in a window, on Swing. */
@NullMarked
package org.vireo.ui.gui;

import org.jspecify.annotations.NullMarked;
