package org.vireo.api.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/** Lets the user choose from a list, by typing some letters of an item. Scheduled work goes on meanwhile. */
@ProviderType
public interface Picker {
    /** Reads keys until the user has chosen. Empty if the user backs out. */
    <T> Optional<T> pick(Request<T> request);

    /** Takes the items of one search. */
    @ProviderType
    interface Found<T> extends Consumer<List<T>> {
        /** Says that no more will come. Keys that were typed ahead wait a moment for this. */
        void finish();
    }

    /** Gives the items, on the editor's thread: at once or later, in as many lots as it likes. */
    interface Source<T> {
        /** Starts to look. The result is closed when its items are no longer wanted. */
        Subscription search(String query, Found<T> found);

        /**
         * Whether it is asked again for each query, and its items are shown as they are. If not, it is asked once, with
         * no query, and the picker narrows its items.
         */
        default boolean followsQuery() {
            return false;
        }

        static <T> Source<T> of(List<T> items) {
            return (query, found) -> {
                found.accept(items);
                found.finish();
                return () -> {};
            };
        }
    }

    /**
     * What to choose from.
     *
     * @param label is asked once for each item
     * @param preview lines to show beside the list, for the item that is marked; null for no preview
     * @param initial the index of the item to mark at first
     */
    record Request<T>(
            String prompt,
            Source<T> source,
            Function<T, String> label,
            @Nullable Function<T, List<String>> preview,
            int initial) {

        public static Request<String> of(String prompt, List<String> items) {
            return new Request<>(prompt, Source.of(items), item -> item, null, 0);
        }
    }
}
