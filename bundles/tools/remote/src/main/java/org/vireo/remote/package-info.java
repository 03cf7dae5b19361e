/** Control from other programs. */
@NullMarked
package org.vireo.remote;

import org.jspecify.annotations.NullMarked;
