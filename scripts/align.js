// For :source, and for imports. `:load align` switches on the plugin in the folder beside this.
import "./align/index.js";
