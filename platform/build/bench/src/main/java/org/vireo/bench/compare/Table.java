package org.vireo.bench.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The figures as Markdown, ready for the manual. */
record Table(List<Contestant> peers) {
    static Table of(Plan plan) {
        return new Table(plan.contestants().stream()
                .filter(peer ->
                        peer != Contestant.VIREO && peer.onScreen(plan.home()).isPresent())
                .toList());
    }

    String heading() {
        List<String> titles = new ArrayList<>(List.of("Figure", "Vireo"));
        peers.forEach(peer -> titles.add(peer.title()));
        titles.addAll(List.of("Vireo / Vim", "Target", "Ahead of Vireo"));
        return line(titles) + "\n|---|" + "--:|".repeat(titles.size() - 2) + "---|";
    }

    String row(Figure figure, Scores scores, int index) {
        List<String> cells = new ArrayList<>(
                List.of(figure.title() + " (" + figure.unit() + ")", cell(scores, Contestant.VIREO, index)));
        peers.forEach(peer -> cells.add(cell(scores, peer, index)));
        OptionalDouble own = scores.median(Contestant.VIREO, index);
        OptionalDouble vim = scores.median(Contestant.VIM, index);
        boolean comparable = own.isPresent() && vim.orElse(0) > 0;
        double ratio = comparable ? own.getAsDouble() / vim.getAsDouble() : 0;
        cells.add(comparable ? rounded(ratio, 2) : "");
        double judged = figure.ofVim() ? ratio : own.orElse(0);
        cells.add(
                figure.target() == 0 ? "" : rounded(figure.target(), 3) + (judged > figure.target() ? ", missed" : ""));
        cells.add(peers.stream()
                .filter(peer -> scores.median(peer, index).orElse(Double.MAX_VALUE) < own.orElse(Double.MAX_VALUE))
                .map(Contestant::title)
                .collect(Collectors.joining(", ")));
        return line(cells);
    }

    private static String cell(Scores scores, Contestant contestant, int index) {
        OptionalDouble value = scores.median(contestant, index);
        return value.isPresent()
                ? rounded(value.getAsDouble(), 3)
                : scores.failure(contestant).orElse("");
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
