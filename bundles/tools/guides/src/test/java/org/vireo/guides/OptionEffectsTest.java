package org.vireo.guides;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
