package org.vireo.recovery;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
