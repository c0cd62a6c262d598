package dev.episodes.input;

import dev.episodes.input.file.ArchiveUnpacker;
import dev.episodes.input.file.SourceFile;
import dev.episodes.internal.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Presents archives as the folders that they hold, until it is closed. */
final class OpenedArchives implements Closeable {
  private final NameFilter filter;
  private final FileNotices notices;
  private final List<Path> scratchFolders = new ArrayList<>();

  OpenedArchives(InputSettings settings, FileNotices notices) {
    filter = new NameFilter(settings);
    this.notices = notices;
  }

  /** Returns the files with each archive replaced by those in it, in the order of their names. */
  List<SourceFile> expand(List<CorpusFile> listed) {
    List<SourceFile> files = new ArrayList<>();
    for (CorpusFile file : listed) {
      SourceFile source = file.source();
      if (ArchiveUnpacker.isArchive(source)) {
        String prefix = listed.size() == 1 ? "" : source.name() + "/";
        files.addAll(FileTask.run(source, () -> 0, () -> members(source, prefix)));
      } else {
        files.add(source);
      }
    }
    return files;
  }

  private List<SourceFile> members(SourceFile archive, String prefix) throws IOException {
    Path scratch = Files.createTempDirectory("episodes");
    scratchFolders.add(scratch);
    SortedMap<String, Path> copies =
        ArchiveUnpacker.unpack(
            archive,
            scratch,
            name -> !isLitter(archive, name) && (isWanted(archive, name) || name.endsWith(".lab")),
            warning -> notices.warn(archive.name(), warning));
    List<SourceFile> members = new ArrayList<>();
    copies.forEach(
        (name, copy) -> {
          String folder = name.substring(0, name.lastIndexOf('/') + 1);
          if (isWanted(archive, name)) {
            members.add(
                new SourceFile(
                    copy,
                    prefix + name,
                    archive.place() + "/" + name,
                    other -> Optional.ofNullable(copies.get(folder + other))));
          }
        });
    if (members.isEmpty()) {
      notices.warn(archive.name(), "it holds no files to read; check includes and excludes");
    } else {
      notices.info(archive.name(), "read like a folder of " + Texts.count(members.size(), "file"));
    }
    return members;
  }

  private boolean isWanted(SourceFile archive, String name) {
    return filter.accepts(name, archive.name() + "/" + name);
  }

  private boolean isLitter(SourceFile archive, String name) {
    boolean litter = Stream.of(name.split("/", -1)).anyMatch(NameFilter::isLitter);
    if (litter) {
      notices.info(archive.name() + "/" + name, NameFilter.LITTER_REMARK);
    }
    return litter;
  }

  @Override
  public void close() {
    scratchFolders.forEach(folder -> FileUtils.deleteQuietly(folder.toFile()));
  }
}
