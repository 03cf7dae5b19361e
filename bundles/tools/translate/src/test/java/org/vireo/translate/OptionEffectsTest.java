package org.vireo.translate;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
