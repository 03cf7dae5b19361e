// For :source, and for imports. `:load surround` switches on the plugin in the folder beside this.
import "./surround/index.js";
