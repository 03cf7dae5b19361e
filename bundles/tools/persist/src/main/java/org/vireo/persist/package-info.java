/** Places, marks and lists kept between runs. */
@NullMarked
package org.vireo.persist;

import org.jspecify.annotations.NullMarked;
