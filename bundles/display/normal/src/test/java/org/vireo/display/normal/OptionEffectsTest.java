package org.vireo.display.normal;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
