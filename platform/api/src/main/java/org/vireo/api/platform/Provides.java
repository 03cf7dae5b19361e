package org.vireo.api.platform;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Header;

/** Makes a bundle lazy: it starts when one of the listed services is first looked up, not at start-up. */
@Header(name = Provides.HEADER, value = "${#value}")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Provides {
    /** The manifest header that the list is written to. */
    String HEADER = "Vireo-Provides";

    /** Each service's kind and name, such as {@code DisplayMode/hex}. List aliases too. */
    String[] value();
}
