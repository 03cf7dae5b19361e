package org.vireo.script.js;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
