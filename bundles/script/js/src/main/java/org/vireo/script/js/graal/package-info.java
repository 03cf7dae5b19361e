/** All that touches GraalJS. These classes are defined by the loader that has its jars, not by the bundle's. */
@NullMarked
package org.vireo.script.js.graal;

import org.jspecify.annotations.NullMarked;
