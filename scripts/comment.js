// For :source, and for imports. `:load comment` switches on the plugin in the folder beside this.
import "./comment/index.js";
