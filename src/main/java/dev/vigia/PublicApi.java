package dev.vigia;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a package or a type that other programs may use, and that later releases keep compatible. Anything else is
 * public only so that Vigia's own packages can reach it.
 */
@Documented
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface PublicApi {}
