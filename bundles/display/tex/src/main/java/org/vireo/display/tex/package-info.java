/** TeX documents. */
@NullMarked
package org.vireo.display.tex;

import org.jspecify.annotations.NullMarked;
