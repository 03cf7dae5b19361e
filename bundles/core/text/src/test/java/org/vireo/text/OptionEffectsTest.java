package org.vireo.text;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
