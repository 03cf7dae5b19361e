package org.vireo.diff;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
