package org.vireo.ex;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
