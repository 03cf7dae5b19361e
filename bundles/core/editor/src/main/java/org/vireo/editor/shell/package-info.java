/** Child processes, and the commands that run them. */
@NullMarked
package org.vireo.editor.shell;

import org.jspecify.annotations.NullMarked;
