/** Moving between files, writing them and quitting: the argument list and the buffer list. */
@NullMarked
package org.vireo.editor.files;

import org.jspecify.annotations.NullMarked;
