package org.vireo.oldoptions;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
