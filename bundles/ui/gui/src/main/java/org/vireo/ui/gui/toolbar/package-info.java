/** The toolbar as {@code :gui} defines it. It knows nothing of AWT. */
@NullMarked
package org.vireo.ui.gui.toolbar;

import org.jspecify.annotations.NullMarked;
