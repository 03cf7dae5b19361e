package org.vireo.display.markdown;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Markdown, on commonmark-java. */
public final class MarkdownBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
