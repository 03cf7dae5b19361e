// For :source, and for imports. `:load format` switches on the plugin in the folder beside this.
import "./format/index.js";
