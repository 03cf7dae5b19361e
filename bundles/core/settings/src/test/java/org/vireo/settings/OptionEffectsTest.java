package org.vireo.settings;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
