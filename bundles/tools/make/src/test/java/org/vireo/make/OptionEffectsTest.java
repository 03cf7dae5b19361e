package org.vireo.make;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
