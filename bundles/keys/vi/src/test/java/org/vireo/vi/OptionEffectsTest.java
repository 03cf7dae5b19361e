package org.vireo.vi;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
