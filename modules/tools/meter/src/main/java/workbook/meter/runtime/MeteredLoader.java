package workbook.meter.runtime;

import java.util.HashMap;
import java.util.Map;

/** A loader that defines the classes it has files for, and leaves the others to its parent. */
public abstract class MeteredLoader extends ClassLoader {
  /** The values of its classes' static fields, as far as they have been reported to Space. */
  final Map<String, Object> statics = new HashMap<>();

  /** Turns assertions off, so that a count does not depend on how the JVM was started. */
  protected MeteredLoader(ClassLoader parent) {
    super(parent);
    super.clearAssertionStatus();
  }

  /** Returns the class file to define under this binary name, or null to ask the parent. */
  protected abstract byte[] classFile(String name);

  @Override
  protected final Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = classFile(name);
      return bytes == null
          ? super.loadClass(name, resolve)
          : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
