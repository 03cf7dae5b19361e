package org.vireo.vi;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes up vi commands. Each is a string of keys that starts and should end in normal mode. The column of the last
 * change is never used, since Vim's depends on how fast the keys come.
 */
final class RandomKeys {
    private static final String MOTIONS =
            "h l j k w b e W B E ge gE 0 ^ $ g_ + - _ <CR> <Space> <BS> G gg { } ( ) % fe Fo ta T<Space> f, ; , H M L [[ ]] [( ]) [{ ]} 9| 'a `a `` '' n N * # /the<CR> ?e<Space><CR> /o/e<CR> /^$<CR> /s\\><CR> g* g# gM 50% ][ [] ]' [` `[ '. '^ `<lt> `>";
    private static final String OBJECTS = "iw aw iW aW is as ip ap i( a( i{ a{ i[ a[ i\" a\" i' it at";
    private static final String OPERATORS = "d d d y c c > <lt> g~ gU gu g?";
    private static final String CHANGES =
            "x X D J gJ ~ p P gp gP . . . u u <C-R> dd yy Y >> <lt><lt> guu g~~ rx r<CR> <C-A> <C-X> \"ayw \"Ayy \"ap \"1p \"-P \"0p ma <C-O> <C-D> <C-U> <C-E> <C-Y> <C-F> <C-B> zz zt g- g- g+ grx gr<Tab> ]p [p g;0 <Tab> dgn gUgN \"=6*7<CR>p";
    private static final String INSERTS = "i a I A o O s S C cc R gI gR gi";
    private static final String TYPED =
            "x1 x1 l<Space>l x<CR>l <Tab>l xl<BS> l<Space>xx<C-W> x<C-U>l <C-T>l <C-D> <Nop> \u00e9\u5b57 <CR> <C-R>\" <C-R>=1+2<CR> <C-A> <C-Y><C-E> x<C-G>ul l<C-O>bx <Space>st<C-N>1 <Space>th<C-X><C-P>1 <Tab><BS>";
    private static final String SELECTED =
            "d y ~ U u > <lt> J rx p D Y X cx1<Esc> Cl<Esc> Il<Esc> Al<Esc> <Esc> <Esc>gvd P gJ g? <C-A> g<C-A> Od y1vd";
    private static final String COMMANDS =
            ":s/e/E/<CR> :%s/o/00/g<CR> :2,3d<CR> :m0<CR> :t.<CR> :g/is/d<CR> :2,4j<CR> :3<CR> :2,3><CR> & :set<Space>ai<CR> :set<Space>sw=4<CR> :set<Space>et<CR> :set<Space>sts=4<CR> :set<Space>smarttab<CR> :set<Space>bs=indent,eol,start<CR>";

    private static final String ARRANGING =
            ":sort<CR> :sort!<CR> :2,9sort<Space>i<CR> :sort<Space>u<CR> :sort<Space>n<CR> :sort!<Space>x<CR> :.,$sort<Space>/e/<CR> :sort<Space>r<Space>/\\d\\+/<CR> :retab<CR> :retab!<Space>4<CR> :.retab<Space>3<CR> :left<CR> :2,5left<Space>3<CR> :right<Space>60<CR> :%center<Space>50<CR> gqq gqj gqap gq} gwip gwj Vjgq";
    private static final String SETTINGS =
            "tw=20 tw=31 fo+=r fo+=o fo+=j fo+=n fo+=2 fo+=1 fo+=l fo-=q ai com=b:A,n:row,fb:one sw=0 sts=-1 mps+=<lt>:> cpt=w ic<Space>inf ve=block ve=onemore ve=all ve=insert";
    private static final String MODIFIED =
            ":keepjumps<Space>5<CR> :keepjumps<Space>normal!<Space>G<CR> :lockmarks<Space>2d<CR> :keeppatterns<Space>s/o/0/<CR> :noautocmd<Space>3t.<CR> :delmarks<Space>a<CR> :clearjumps<CR> :startinsert<CR>x1<Esc> :startinsert!<CR>x1<Esc>";
    private static final String PATTERNS =
            "e\\_s \\.\\_.\\_. \\%^. .\\%$ \\%3l\\w \\%>20c\\w \\%9v. th\\%[ere] \\%x65 .*is\\&\\k\\+ \\o\\o \\(th\\)\\@<lt>=e s\\(t\\)\\@!";
    private static final String FOLDING = ":set<Space>fdm=indent<Space>sw=2<CR> :set<Space>fdm=marker<CR>";
    private static final String FOLD_KEYS = "zo zc zR zM zr zm zj zk [z ]z j k";

    private static final String LISTING =
            ":vimgrep<Space>/the/g<Space>%<CR> :vimgrep<Space>/^\\s*\\w/<Space>%<CR> :vimgrep<Space>/s\\>/j<Space>%<CR> :grep<Space>-H<Space>one<Space>%<CR><Esc>";
    private static final String LIST_KEYS =
            ":cnext<CR> :2cnext<CR> :cprev<CR> :cc<Space>3<CR> :clast<CR> :cfirst<CR> :cbelow<CR> :cabove<CR> :silent<Space>2,4cdo<Space>normal!<Space>~<CR> :copen<CR>j<CR>:cclose<CR> :lvimgrep<Space>/o/<Space>%<CR>:lnext<CR> ggO<Esc> yyP";
    private static final String WRITTEN =
            ":w<CR> :w<CR> x dd ox1<Esc> u :earlier<Space>1f<CR> :later<Space>1f<CR> :earlier<Space>2<CR> :earlier<Space>1h<CR> :later<Space>1h<CR>";
    private static final String OPENING =
            ":find<Space>f.txt<CR> :sfind<Space>f.txt<CR>j:close<CR> :tabfind<Space>f.txt<CR>3G:tabonly<CR> :drop<Space>f.txt<CR> :argedit<Space>f.txt<CR> :tab<Space>split<CR>G:tabmove<Space>0<CR>:tablast<CR>:tabonly<CR> :e<Space>++ff=unix<CR> :e<Space>++enc=utf-8<CR> j w";

    private final Random random;

    RandomKeys(Random random) {
        this.random = random;
    }

    List<String> commands() {
        List<String> commands =
                new ArrayList<>(List.of((1 + random.nextInt(12)) + "G", (1 + random.nextInt(30)) + "|"));
        // An option counts only if it is set before the commands that it bears on.
        for (int left = random.nextInt(3); left > 0; left--) {
            commands.add(0, ":set<Space>" + pick(SETTINGS) + "<CR>");
        }
        List<String> themed =
                switch (random.nextInt(24)) {
                    case 0, 1 ->
                        List.of(
                                pick(FOLDING),
                                pick(FOLD_KEYS),
                                pick(FOLD_KEYS),
                                pick(FOLD_KEYS),
                                pick("<Nop> dd yyP >>"));
                    case 2 ->
                        List.of(
                                ":set<Space>hidden<CR>" + pick(LISTING),
                                pick(LIST_KEYS),
                                pick(LIST_KEYS),
                                pick(LIST_KEYS));
                    case 3 -> Stream.generate(() -> pick(WRITTEN)).limit(6).toList();
                    case 4 -> Stream.generate(() -> pick(OPENING)).limit(3).toList();
                    default -> List.of();
                };
        if (!themed.isEmpty()) {
            commands.addAll(themed);
            return commands;
        }
        for (int left = 2 + random.nextInt(5); left > 0; left--) {
            commands.add(command());
        }
        return commands;
    }

    private String command() {
        return switch (random.nextInt(13)) {
            case 10, 11 -> pick(ARRANGING);
            case 12 -> random.nextBoolean() ? pick(MODIFIED) : pick("/ ?") + pick(PATTERNS) + "<CR>";
            case 0, 1 -> motion();
            case 2, 3 -> operation();
            case 4, 5 -> count() + pick(CHANGES);
            case 6 -> count() + pick(INSERTS) + pick(TYPED) + "<Esc>";
            case 7, 8 ->
                pick("v v V <C-V>")
                        + (random.nextInt(4) == 0 ? pick(OBJECTS) : motion())
                        + (random.nextInt(8) == 0 ? pick("is as ip ap iw aw") : pick("<Nop> <Nop> o j l"))
                        + pick(SELECTED);
            default -> pick(COMMANDS);
        };
    }

    private String operation() {
        String operator = pick(OPERATORS);
        return operator
                + (random.nextInt(3) == 0 ? count() + pick(OBJECTS) : motion())
                + (operator.equals("c") ? "x1<Esc>" : "");
    }

    private String motion() {
        String motion = pick(MOTIONS);
        return (Character.isDigit(motion.charAt(0)) ? "" : count()) + motion;
    }

    private String count() {
        return random.nextInt(4) == 0 ? String.valueOf(2 + random.nextInt(3)) : "";
    }

    private String pick(String choices) {
        String[] all = choices.split(" ");
        return all[random.nextInt(all.length)];
    }
}
