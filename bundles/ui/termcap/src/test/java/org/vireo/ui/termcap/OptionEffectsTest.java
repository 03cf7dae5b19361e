package org.vireo.ui.termcap;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
