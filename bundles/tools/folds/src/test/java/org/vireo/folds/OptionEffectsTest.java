package org.vireo.folds;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
