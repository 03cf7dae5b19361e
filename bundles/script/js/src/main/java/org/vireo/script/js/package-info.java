/** JavaScript, on GraalJS. */
@NullMarked
package org.vireo.script.js;

import org.jspecify.annotations.NullMarked;
