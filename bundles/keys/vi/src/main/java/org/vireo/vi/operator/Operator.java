package org.vireo.vi.operator;

import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;

/** Something done to a region. */
public interface Operator {
    void apply(Request request, Region region);
}
