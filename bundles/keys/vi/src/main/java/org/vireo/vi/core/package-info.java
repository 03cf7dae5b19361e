/** What all of vi's commands share: the current window, the command being typed, and regions of text. */
@NullMarked
package org.vireo.vi.core;

import org.jspecify.annotations.NullMarked;
