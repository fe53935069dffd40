package org.domset.cli.process;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/**
 * Turns SIGTERM and SIGINT into an interrupt of the command's thread. A shutdown hook cannot do
 * this: it could exit with 0 only by halting, which skips the clean-up of solvers.
 */
public final class Signals {
  private Signals() {}

  /** From now on both signals interrupt the calling thread, if the command has the process. */
  public static void interruptThisThread(Terminal terminal) {
    if (terminal.isWholeProcess()) {
      handle("TERM", Thread.currentThread(), terminal);
      handle("INT", Thread.currentThread(), terminal);
    }
  }

  /** Calls sun.misc.Signal by reflection, as javac's warning about it cannot be turned off. */
  private static void handle(String name, Thread worker, Terminal terminal) {
    InvocationHandler receiver =
        (proxy, method, arguments) -> {
          worker.interrupt();
          return null;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance(name),
              Proxy.newProxyInstance(
                  Signals.class.getClassLoader(), new Class<?>[] {handler}, receiver));
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      terminal.say(
          "Note: SIG" + name + " will end this process without an answer (" + cause + ").");
    }
  }
}
