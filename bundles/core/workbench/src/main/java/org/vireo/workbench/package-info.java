/** Windows, the screen, faces, the key queue and the command line. */
@NullMarked
package org.vireo.workbench;

import org.jspecify.annotations.NullMarked;
