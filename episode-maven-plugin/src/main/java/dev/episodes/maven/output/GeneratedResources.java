package dev.episodes.maven.output;

import dev.episodes.Outputs;
import dev.episodes.dictionary.DictionaryFiles;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** The generated resources of a project, and their copies among its classes. */
public final class GeneratedResources {
  private final MavenProject project;
  private final Path root;
  private final Path classes;

  public GeneratedResources(MavenProject project) {
    this.project = project;
    root = Path.of(project.getBuild().getDirectory(), "generated-resources", "episodes");
    classes = Path.of(project.getBuild().getOutputDirectory());
  }

  public Path root() {
    return root;
  }

  public Path generated(String name) {
    return root.resolve(DictionaryFiles.RESOURCE_FOLDER).resolve(name);
  }

  public Path copied(String name) {
    return classes.resolve(DictionaryFiles.RESOURCE_FOLDER).resolve(name);
  }

  /** Adds the folder to the project's resources, unfiltered. */
  public void register() {
    if (project.getResources().stream()
        .noneMatch(resource -> root.toString().equals(resource.getDirectory()))) {
      Resource resource = new Resource();
      resource.setDirectory(root.toString());
      resource.addExclude("**/.*"); // Drafts that a killed build left behind.
      project.addResource(resource);
    }
  }

  /** Removes what was generated for any other corpus, and returns those corpora's names. */
  public List<String> removeAllBut(Set<String> names) {
    Path parent = root.resolve(DictionaryFiles.RESOURCE_FOLDER);
    try (Stream<Path> folders = Files.isDirectory(parent) ? Files.list(parent) : Stream.empty()) {
      List<String> stale =
          folders
              .map(folder -> String.valueOf(folder.getFileName()))
              .filter(name -> !names.contains(name))
              .sorted()
              .toList();
      for (String name : stale) {
        for (String file : Outputs.RESOURCES) {
          Files.deleteIfExists(copied(name).resolve(file));
        }
        if (Files.isDirectory(copied(name)) && PathUtils.isEmptyDirectory(copied(name))) {
          Files.delete(copied(name));
        }
        PathUtils.delete(generated(name));
      }
      return stale;
    } catch (IOException e) {
      throw EpisodesException.cannot("remove stale resources from", parent, e);
    }
  }
}
