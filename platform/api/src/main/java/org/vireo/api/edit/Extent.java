package org.vireo.api.edit;

import org.vireo.api.buffer.Shape;
import org.vireo.api.text.Span;

/** Some text that an operator works on. Of {@link Shape#LINES} it is whole lines; of a block, from corner to corner. */
public record Extent(Span span, Shape shape) {}
