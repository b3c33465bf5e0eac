package org.pointsman.app.launch;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;

/** Ctrl-C: the first cancels the limits, so that the command ends in its own way; the second ends the process. */
final class Interrupts implements InvocationHandler {
    private static final int KILLED_BY_INTERRUPT = 130;

    private final Limits limits;
    private final AtomicBoolean asked = new AtomicBoolean();

    private Interrupts(Limits limits) {
        this.limits = limits;
    }

    /**
     * A shutdown hook would not see the second signal. The compiler has a warning for {@code sun.misc.Signal} that
     * cannot be suppressed, hence the reflection.
     *
     * @return false if this JVM keeps the signal to itself; Ctrl-C then ends it at once
     */
    static boolean cancel(Limits limits) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = Proxy.newProxyInstance(
                    Interrupts.class.getClassLoader(), new Class<?>[] {handler}, new Interrupts(limits));
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
        }
        if (asked.getAndSet(true)) {
            Runtime.getRuntime().exit(KILLED_BY_INTERRUPT);
        }
        limits.cancel();
        return null;
    }
}
