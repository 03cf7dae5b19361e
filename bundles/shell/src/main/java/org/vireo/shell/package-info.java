/** Child processes, and the commands that run them. */
@NullMarked
package org.vireo.shell;

import org.jspecify.annotations.NullMarked;
