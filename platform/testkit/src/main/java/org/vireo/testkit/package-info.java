/** Runs real editors, with real bundles, inside a test. */
@NullMarked
package org.vireo.testkit;

import org.jspecify.annotations.NullMarked;
