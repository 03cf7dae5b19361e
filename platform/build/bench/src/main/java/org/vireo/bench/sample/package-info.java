/** The texts that are measured on. */
@NullMarked
package org.vireo.bench.sample;

import org.jspecify.annotations.NullMarked;
