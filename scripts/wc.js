// For :source, and for imports. `:load wc` switches on the plugin in the folder beside this.
import "./wc/index.js";
