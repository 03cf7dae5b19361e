/** JMH benchmarks of the hot paths, reached through the API. */
@NullMarked
package org.vireo.bench.micro;

import org.jspecify.annotations.NullMarked;
