package org.vireo.spell;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
