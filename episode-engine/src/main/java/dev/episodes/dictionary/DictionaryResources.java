package dev.episodes.dictionary;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a dictionary among a program's resources, on the class path or in a module. */
final class DictionaryResources {
  private final String folder;
  private final String manifest;
  private final Class<?> caller = caller();

  DictionaryResources(String name) {
    folder = DictionaryFiles.RESOURCE_FOLDER + "/" + name + "/";
    manifest = folder + DictionaryFiles.MANIFEST;
  }

  /** A pool's thread often has the system's loader, which cannot see into a fat jar. */
  Dictionary load() {
    return load(
        Stream.of(
                Thread.currentThread().getContextClassLoader(),
                caller.getClassLoader(),
                Dictionary.class.getClassLoader())
            .filter(Objects::nonNull)
            .distinct()
            .toList());
  }

  /** Loads with the first of the loaders that sees a dictionary of this name. */
  Dictionary load(List<ClassLoader> loaders) {
    try {
      for (ClassLoader loader : loaders) {
        List<URL> manifests = new ArrayList<>(Collections.list(loader.getResources(manifest)));
        manifests.addAll(inClosedModules(loader));
        if (!manifests.isEmpty()) {
          URL chosen = choose(manifests);
          return DictionaryFiles.read(folder, file -> open(new URL(chosen, file)));
        }
        // A loader that keeps its resources in memory may have no URLs for them.
        try (InputStream found = loader.getResourceAsStream(manifest)) {
          if (found != null) {
            return DictionaryFiles.read(
                folder,
                file ->
                    Optional.ofNullable(loader.getResourceAsStream(folder + file))
                        .orElseThrow(() -> missing(folder + file)));
          }
        }
      }
    } catch (IOException e) {
      throw EpisodesException.cannot("read", manifest, e);
    }
    throw missing(manifest);
  }

  /** Takes the one that stands beside the caller, or else any if all are the same. */
  private URL choose(List<URL> manifests) throws IOException {
    if (manifests.size() == 1) {
      return manifests.get(0);
    }
    String classFile = caller.getName().replace('.', '/') + ".class";
    String beside = String.valueOf(caller.getResource("/" + classFile));
    Set<String> contents = new HashSet<>();
    for (URL url : manifests) {
      if (root(url.toString(), manifest).equals(root(beside, classFile))) {
        return url;
      }
      contents.add(DictionaryFiles.text(folder, DictionaryFiles.MANIFEST, file -> open(url)));
    }
    if (contents.size() > 1) {
      throw new EpisodesException(
          Texts.printable(
              Texts.format(
                  "%s is on the class path more than once, with different dictionaries: %s."
                      + " Give each corpus a name of its own, or load each from a class in its own jar.",
                  folder,
                  manifests.stream().map(URL::toString).collect(Collectors.joining(", ")))));
    }
    return manifests.get(0);
  }

  /**
   * A class loader hides a module's resources unless it opens their package; its reader does not.
   */
  private List<URL> inClosedModules(ClassLoader loader) throws IOException {
    ModuleLayer layer =
        Objects.requireNonNullElse(caller.getModule().getLayer(), ModuleLayer.boot());
    String packageName = folder.substring(0, folder.length() - 1).replace('/', '.');
    List<URL> found = new ArrayList<>();
    for (ResolvedModule module : layer.configuration().modules()) {
      if (module.reference().descriptor().packages().contains(packageName)
          && Stream.iterate(loader, Objects::nonNull, ClassLoader::getParent)
              .anyMatch(layer.findLoader(module.name())::equals)) {
        try (ModuleReader reader = module.reference().open()) {
          Optional<URI> place = reader.find(manifest);
          if (place.isPresent()) {
            found.add(place.get().toURL());
          }
        }
      }
    }
    return found;
  }

  /** Returns the jar or folder in a resource's URL, in which the resource's name may be escaped. */
  private static String root(String url, String resource) {
    int end = url.length();
    for (long steps = resource.chars().filter(c -> c == '/').count(); steps >= 0; steps--) {
      end = url.lastIndexOf('/', end - 1);
    }
    return url.substring(0, Math.max(end, 0));
  }

  /** Without the JDK's cache, which would hold the jar open and outlive a redeployment. */
  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  /** Returns the nearest class on the stack that is neither ours nor the JDK's. */
  private static Class<?> caller() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(type -> type != DictionaryResources.class && type != Dictionary.class)
                    .filter(type -> type.getClassLoader() != null)
                    .findFirst())
        .orElse(Dictionary.class);
  }

  private static EpisodesException missing(String resource) {
    return new EpisodesException(
        Texts.printable(resource)
            + " is not on the class path. Check the corpus's name, and that the build runs episodes:mine.");
  }
}
