package dev.vigia.render;

import freemarker.ext.beans.ClassMemberAccessPolicy;
import freemarker.ext.beans.MemberAccessPolicy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;

/** What a template may call: the methods of Vigia's figures and of plain values, and nothing that leads to a file. */
final class TemplateAccess implements MemberAccessPolicy, ClassMemberAccessPolicy {
    private static final Pattern OPEN = Pattern.compile(
            "dev\\.vigia\\.(?!workspace\\.|input\\.).*|java\\.time\\.\\w+|java\\.util\\.Optional\\w*|java\\.lang\\.Enum");

    @Override
    public ClassMemberAccessPolicy forClass(Class<?> type) {
        return this;
    }

    @Override
    public boolean isToStringAlwaysExposed() {
        return true;
    }

    @Override
    public boolean isMethodExposed(Method method) {
        return OPEN.matcher(method.getDeclaringClass().getName()).matches()
                && !Modifier.isStatic(method.getModifiers());
    }

    @Override
    public boolean isConstructorExposed(Constructor<?> constructor) {
        return false;
    }

    @Override
    public boolean isFieldExposed(Field field) {
        return false;
    }
}
