package org.vireo.api.typeset;

import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.text.Text;

/** Lays out documents. A mode only reads its markup; filling, tables, links and revealing markup are done here. */
@ProviderType
public interface Typesetter {
    /** A layout that calls the reader again whenever the text has changed. */
    Layout layout(Page page, BiConsumer<Text, Document> reader);
}
