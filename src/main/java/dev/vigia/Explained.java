package dev.vigia;

/** An exception whose reason can be given in any language. */
public interface Explained {
    Message reason();
}
