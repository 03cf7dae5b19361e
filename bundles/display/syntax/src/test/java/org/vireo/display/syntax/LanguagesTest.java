package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The product's own descriptions. */
class LanguagesTest {
    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Samples.CASES)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                cases.add(arguments((Object[]) line.split(" ", 2)));
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void colours(String language, String marked) {
        Samples.assertFaces(Samples.language(language), marked);
    }

    @Test
    void everyLanguageIsSoundAndHasCases() throws IOException {
        Set<Object> tested = new HashSet<>();
        cases().forEach(row -> tested.add(row.get()[0]));
        assertThat(Samples.names()).hasSizeGreaterThan(30).allSatisfy(name -> {
            assertThat(Samples.language(name).name()).isEqualTo(name);
            assertThat(tested).contains(name);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        src/X.java | java
        X.JAVA | java
        a.c | c
        a.C | c++
        a.c/notes | ''
        GNUmakefile | make
        /a/Dockerfile.dev | dockerfile
        .git/COMMIT_EDITMSG | gitcommit
        .exrc | ex
        .bashrc | sh
        x.profile | ''
        '#!/bin/bash -e' | sh
        '#! /usr/bin/perl5.36.0' | perl
        '#!/usr/bin/env -S A=b python3.11 -u' | python
        '#!/usr/bin/env node' | javascript
        '#!/opt/a.c' | ''
        '#!' | ''
        """)
    void recognises(String clue, String language) {
        assertThat(Samples.OWN.recognise(clue).orElse("")).isEqualTo(language);
    }
}
