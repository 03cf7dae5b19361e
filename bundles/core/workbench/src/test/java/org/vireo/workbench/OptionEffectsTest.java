package org.vireo.workbench;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
