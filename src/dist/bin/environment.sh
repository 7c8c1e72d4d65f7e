# shellcheck shell=sh disable=SC2034
# What the launchers share: the locale, Java, and where the class-data archive of $VIGIA_JAR is kept.

# Java reads file names in the locale's encoding. The C locale, or one that is not installed, would lose their accents.
case $(locale charmap 2>/dev/null || echo ASCII) in
*ASCII | ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
esac

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
    echo "vigia: Java was not found. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 1
}

# An archive suits one Java and one jar, so its name has the path of the jar, then the size and date of both.
cache=${VIGIA_CACHE:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/vigia}
installation=$cache/$(echo "$VIGIA_JAR" | cksum | tr -d ' ')
archive=$installation-$({ stat -Lc '%s %Y' "$java" "$VIGIA_JAR" || stat -Lf '%z %m' "$java" "$VIGIA_JAR"; } 2>/dev/null | cksum | tr -d ' ').jsa
