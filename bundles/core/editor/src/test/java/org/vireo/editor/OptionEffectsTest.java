package org.vireo.editor;

import org.vireo.testkit.product.OptionTrials;

class OptionEffectsTest extends OptionTrials {}
