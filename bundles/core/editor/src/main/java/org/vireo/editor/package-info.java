/** The life of one editor: its flags, its documents and the programs that it runs. */
@NullMarked
package org.vireo.editor;

import org.jspecify.annotations.NullMarked;
