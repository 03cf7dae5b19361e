package org.vireo.print;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
