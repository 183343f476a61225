package io.github.ringsizer;

/** A plug-in threw, or returned something that it must not. The message names it. The sizer stays usable. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginException(Class<?> role, Object plugin, Throwable cause) {
        super(role.getSimpleName() + " " + plugin.getClass().getName() + " failed: " + cause, cause);
    }
}
