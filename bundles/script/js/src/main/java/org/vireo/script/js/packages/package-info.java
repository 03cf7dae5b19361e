/** Plugins and modules as they lie on disk. Nothing here runs their code. */
@NullMarked
package org.vireo.script.js.packages;

import org.jspecify.annotations.NullMarked;
