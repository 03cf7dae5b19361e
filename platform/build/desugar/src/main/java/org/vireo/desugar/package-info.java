/**
 * Turns the product's lambdas into plain classes. Java links each lambda at its first use, even one from an archive,
 * and for the several hundred before the first screen that is a third of a start.
 */
@NullMarked
package org.vireo.desugar;

import org.jspecify.annotations.NullMarked;
