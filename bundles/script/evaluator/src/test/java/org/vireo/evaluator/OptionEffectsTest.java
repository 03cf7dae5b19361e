package org.vireo.evaluator;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
