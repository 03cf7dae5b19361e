package org.vireo.tags;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
