package org.vireo.api.platform;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Header;

/** The parts of other bundles that a bundle asks the editor for. Like imports, these must form no cycle. */
@Header(name = Uses.HEADER, value = "${#value}")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Uses {
    /** The manifest header that the list is written to. */
    String HEADER = "Vireo-Uses";

    Class<?>[] value();
}
