/** The window itself. {@link WindowDevice} lives on the editor's thread, and hands values to the rest, on Swing's. */
@NullMarked
package org.vireo.ui.gui.swing;

import org.jspecify.annotations.NullMarked;
