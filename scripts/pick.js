// For :source, and for imports. `:load pick` switches on the plugin in the folder beside this.
import "./pick/index.js";
