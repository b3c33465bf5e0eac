package org.pointsman.web.view;

/** One result in each of its forms. Every text ends in a line break. */
public interface View {
    /** For a terminal. */
    String readable();

    String json();

    String csv();

    /** For a {@code .txt} file. */
    default String txt() {
        return readable();
    }
}
