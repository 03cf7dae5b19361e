package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Product;

/** The operator {@code =}. Each sample loses its indents, and must get them back. */
class IndentTest {
    @TempDir
    Path folder;

    @Test
    void indentsC() throws IOException {
        assertRestored("", """
                #define SWAP(a, b) \\
                    do { \\
                        t = a; \\
                    } while (0)
                /*
                 * A brace in a comment: {
                 */
                static int table[] = {
                    1, 2,
                    3,
                };
                static int
                count(char *s)
                {
                    if (*s == '{')
                        if (s[1])
                            puts("} // (");
                        else
                            return 1 +
                                2;
                    else if (check(s,
                                1))
                    {
                        goto out;
                    }
                    switch (*s) {
                        case 'a':
                        case ':': n++;
                            break;
                        default:
                            for (;;)
                                n--;
                    }
                out:
                #ifdef X
                    return 0;
                #endif
                }
                """);
    }

    @Test
    void indentsJava() throws IOException {
        assertRestored("", """
                @Provides({"a", "b"})
                class Sample
                    extends Base {
                    enum Kind {
                        ONE,
                        TWO
                    }

                    @Override
                    public void run() {
                        items.stream()
                            .filter(item -> {
                                return item.isReady();
                            })
                            .toList();
                        try {
                            call(
                                    first,
                                    second);
                        } catch (IOException e) {
                            int n = switch (kind) {
                                case ONE -> 1;
                                default -> 2;
                            };
                        }
                    }
                }
                """);
    }

    @Test
    void indentsLisp() throws IOException {
        assertRestored(":set lisp\r", """
                (defun area (r)
                  (let ((pi 3))
                    (* pi
                       r
                       r)))
                """);
    }

    private void assertRestored(String setting, String code) throws IOException {
        Files.writeString(folder.resolve("f.txt"), code.replaceAll("(?m)^ +", ""));
        Product.type(folder, setting + ":set sw=4 et\rgg=G:wq\r");
        assertThat(Product.read(folder.resolve("f.txt"))).isEqualTo(code);
    }
}
