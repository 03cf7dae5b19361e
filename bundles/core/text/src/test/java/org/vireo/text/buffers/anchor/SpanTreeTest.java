package org.vireo.text.buffers.anchor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpanTreeTest {
    private static final class Item extends SpanTree.Node {
        long expectedFrom;
        long expectedTo;
    }

    @Property(tries = 50)
    void itAnswersAsAPlainListWould(@ForAll long seed) {
        Random random = new Random(seed);
        SpanTree<Item> tree = new SpanTree<>();
        List<Item> items = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            long at = random.nextInt(500);
            long to = at + random.nextInt(40);
            if (random.nextInt(4) == 0 && !items.isEmpty()) {
                tree.remove(items.remove(random.nextInt(items.size())));
            } else if (random.nextInt(3) == 0) {
                tree.shift(at, to - at);
                items.stream().filter(item -> item.expectedFrom > at).forEach(item -> {
                    item.expectedFrom += to - at;
                    item.expectedTo += to - at;
                });
            } else {
                Item item = new Item();
                item.expectedFrom = at;
                item.expectedTo = to;
                items.add(item);
                tree.put(item, at, to);
            }
            assertThat(tree.touching(at, to))
                    .isSortedAccordingTo(Comparator.comparingLong(Item::from))
                    .containsExactlyInAnyOrderElementsOf(items.stream()
                            .filter(item -> item.expectedFrom <= to && item.expectedTo >= at)
                            .toList());
            assertThat(tree.firstStartFrom(at))
                    .isEqualTo(items.stream()
                            .mapToLong(item -> item.expectedFrom)
                            .filter(from -> from >= at)
                            .min()
                            .orElse(Long.MAX_VALUE));
        }
        assertThat(items).allMatch(item -> item.from() == item.expectedFrom).hasSize(tree.size());
    }
}
