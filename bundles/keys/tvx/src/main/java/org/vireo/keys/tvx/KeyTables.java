package org.vireo.keys.tvx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Words;

/** The keys of each dialect, as pairs of words: keys in the {@code <Esc>} notation, and an operation's name. */
final class KeyTables {
    private static final String KEYPAD = """
            <Left> left          <Right> right      <Up> up-column      <Down> down-column
            <Home> line-start    <End> line-end     <PageUp> page-up    <PageDown> page
            <Del> kill           <C-]> follow-link
            """;

    private static final String TVX = """
            r right              l left             d down              u up
            <C-D> down-column    <C-U> up-column    <Tab> word-right    { word-left
            , line-start         . line-end         p page              h half-page
            b top                <C-B> file-top     e end               j jump
            n note               <C-N> return       f find              <C-F> find-in-file
            ; find-again         * insert-found     i insert            o open
            c change             = change-last      / kill-last         k kill
            <BS> kill-back       <C-?> kill-back    <C-K> kill-lines    <C-G> unkill
            ' kill-to-start      " kill-to-end      ~ toggle-case       t tidy
            s save               a append           g get               <C-Y> yank-file
            <lt> loop            & repeat           # repeat-numbered   <C-E> edit-loop
            <C-R> restore-loop   @ command-file     : parameter         v verify
            m status             ? help             <C-O> system        <C-P> print
            <C-W> write          <C-X> exit         <C-T> abort         _ undo
            <Bslash> ex
            """;

    private static final String VIX = """
            l right              <Space> right      h left              <BS> left
            j down-column        <C-J> down-column  <C-N> down-column   + down
            k up-column          <C-K> up-column    <C-P> up-column     <CR> down
            K up                 w word-right       W word-right        b word-left
            B word-left          ^ line-start       $ line-end          H top
            L last-line          G line-or-last     <C-F> page          <C-B> page-up
            <C-D> half-page      <C-U> half-page-up m note              M return
            / find               ? find-back        n find-next         N find-previous
            * insert-found       i insert           a insert-after      I insert-at-start
            A insert-at-end      o open-below       O open-above        r replace
            s change             c<Space> change    cc change-lines     c^ change-to-start
            c$ change-to-end     C change-to-end    c/ change-last      x kill
            d<Space> kill        X kill-back        <C-?> kill-back     dd kill-lines
            d^ kill-to-start     d$ kill-to-end     D kill-to-end       d/ kill-last
            U unkill             ~ toggle-case      J join              ! tidy
            y save               Y append           p put-below         P put-above
            <lt> loop            @ repeat           # repeat-numbered   _ command-file
            z verify             <C-L> verify       <C-R> verify        <C-G> status
            = help               Zz exit            Za abort            u undo
            : parameter-or-ex    q: parameter       q! system           qb file-top
            qe edit-loop         qr restore-loop    qj jump             qp put-file
            qy yank-file         qs print           qw write            q/ find-in-file
            """;

    private static final String EMAX = """
            <C-F> right              <C-B> left              <C-N> down-column      <C-P> up-column
            <C-A> line-start         <C-E> line-end          <C-V> page             <Esc>v page-up
            <Esc>f word-right        <Esc>b word-left        <Esc><lt> top          <Esc>> end
            <C-S> find               <Esc>s find             <C-R> find-back        <C-D> kill
            <BS> kill-back           <C-?> kill-back         <C-K> kill-rest
            <C-O> blank-above        <C-T> transpose         <C-Y> get              <C-L> verify
            <C-Z> exit               <C-X><C-C> abort        <C-X><C-B> status      <C-X>e repeat
            <C-X>u undo              <C-_> undo              <Esc>x ex              <Esc>? help
            <Esc>% command-file      <Esc>! system           <Esc># repeat-numbered <Esc>( loop
            <C-C><C-A> append        <C-C><C-B> file-top     <C-C><C-E> edit-loop   <C-C><C-F> tidy
            <C-C><BS> half-page      <C-C>h half-page-up     <C-C><C-J> jump        <C-C><C-K> kill-last
            <C-C><C-N> down          <C-C><C-P> up           <C-C><CR> note         <C-C>m return
            <C-C><C-R> restore-loop  <C-C><C-W> write        <C-C>; find-again      <C-C>~ toggle-case
            <C-C>g line              <C-C>i insert           <C-C>l print           <C-C>p save
            <C-C>s find-in-file      <C-C>u unkill           <C-C>v parameter       <C-C>w put-file
            <C-C>y yank-file         <C-C>* insert-found
            """;

    private KeyTables() {}

    /** The name of the operation for each run of keys, in the table's order. */
    static Map<String, String> of(Dialect dialect) {
        List<String> words = Words.of(switch (dialect) {
                    case TVX -> TVX;
                    case VIX -> VIX;
                    case EMAX -> EMAX;
                }
                + KEYPAD);
        Map<String, String> table = new LinkedHashMap<>();
        for (int at = 0; at < words.size(); at += 2) {
            table.put(KeyNames.parse(words.get(at)), words.get(at + 1));
        }
        return table;
    }
}
