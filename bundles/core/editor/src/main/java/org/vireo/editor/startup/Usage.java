package org.vireo.editor.startup;

import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Extensions;

/** What {@code --help} and {@code --version} print. */
final class Usage {
    static final String HELP = """
        usage: vireo [flags] [file ...]     edit files
               vireo [flags] -              edit standard input
               vireo [flags] -t TAG         edit where a tag is defined
               vireo [flags] -q [FILE]      edit at the first error in a compiler's output
               vireo [flags] -d FILE ...    compare two to four files
               vireo --remote FILE ...      open files in an editor that is running
               vireo --tutor                take a short lesson
               vireo --doctor               report on Java, the terminal, the files read and each bundle
               vireo --install-bundle PATH  install a bundle's jar, and exit
               vireo --install-plugin SRC   install a plugin's folder, .tgz or git URL, and exit
               vireo --new plugin DIR       write a plugin in JavaScript to start from, with a test
               vireo --new bundle DIR       write a display mode in Java to start from, with a test

          +N  +/PATTERN  +     start at a line, at a match, or at the end
          -c CMD  +CMD         run an ex command after reading the first file
          --cmd CMD            run an ex command before the start-up files
          -S FILE              source a script after reading the first file
          -u FILE              use this start-up file; NONE for none at all
          -i FILE              keep histories in this file; NONE for nowhere
          -e  -E  -v           start in ex mode, or in vi mode
          -e -s                batch: run the ex script on standard input
          -s FILE              type the keys in a file
          -w FILE  -W FILE     append, or write, all typed keys to a file
          -wN                  set the window option
          --not-a-term         use an invisible 80x24 screen; keys come from -s, then standard input
          -T TERM              the terminal's type
          -o[N]  -O[N]  -p[N]  open stacked windows, side-by-side windows, or tab pages
          -g                   use a window of its own, if there is a display
          -U FILE              with -g, a second start-up file; NONE for none
          --personality NAME   whose keys: vi, easy, aedit, brief, lv, tvx, vix or emax
          -y                   easy mode
          -C  -N               be traditional vi, or be like Vim
          -b  -l               binary mode; lisp mode
          -R  -m  -M           readonly; no writing; no writing or changing
          -Z                   restricted: no shell commands
          -n                   keep no journal: unsaved text cannot be recovered
          -r FILE  -r N        recover unsaved text; -r alone, or -L, lists what can be
          --session NAME       start or resume a lasting session
          --servername NAME    take remote commands under this name, or send them to it
          --remote-silent  --remote-wait  --remote-wait-silent
                               as --remote; say nothing if none runs; return when the files are closed
          --remote-send KEYS  --remote-expr EXPR  --serverlist
                               type keys at a running editor; print a value from it; list them
          -x                   ask for a key, and encrypt what is written
          -V[N]                name each script as it is read
          -D                   step through the start-up files and commands
          --startuptime FILE   append the times of start-up to a file
          -Dkey=value          override a platform setting
          --noplugin           switch on none of the installed plugins, as with -u NONE
          -f  -X  --literal    no effect: Vireo never forks, uses X or expands names
          --                   only file names follow
          -h  --version""";

    private Usage() {}

    static String version(Extensions extensions) {
        return "Vireo "
                + Bundles.of(extensions).list().stream()
                        .filter(bundle -> bundle.name().equals("org.vireo.editor"))
                        .map(Bundles.Info::version)
                        .findFirst()
                        .orElse("");
    }
}
