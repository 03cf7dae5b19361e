// For :source, and for imports. `:load log` switches on the plugin in the folder beside this.
import "./log/index.js";
