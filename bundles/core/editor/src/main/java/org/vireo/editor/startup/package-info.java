/** The command line, and the life of one editor from start to exit. */
@NullMarked
package org.vireo.editor.startup;

import org.jspecify.annotations.NullMarked;
