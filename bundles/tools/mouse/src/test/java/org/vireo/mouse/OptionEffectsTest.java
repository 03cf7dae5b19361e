package org.vireo.mouse;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
