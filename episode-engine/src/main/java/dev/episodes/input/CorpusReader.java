package dev.episodes.input;

import dev.episodes.input.document.DocumentReader;
import dev.episodes.input.file.Encodings;
import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.SourceFile;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.json.JsonLinesReader;
import dev.episodes.input.log.LogReader;
import dev.episodes.input.reader.FormatReader;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.reader.Setting;
import dev.episodes.input.spmf.SpmfReader;
import dev.episodes.input.table.CsvReader;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.work.Heap;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;

/** Reads files and folders into a corpus. */
public final class CorpusReader {
  private final InputSettings settings;
  private final ReadOptions options;
  private final FileNotices notices;
  private final CorpusCollector collector;

  private interface Step {
    void run(FileSink sink) throws IOException;
  }

  private CorpusReader(InputSettings settings, FileNotices notices) {
    this.settings = settings;
    options = settings.readOptions();
    this.notices = notices;
    collector = new CorpusCollector(settings, notices);
  }

  /** Reads a file or folder, and detects all that there is to detect. */
  public static Corpus read(Path root) {
    return read(root, InputSettings.defaults());
  }

  /** Reads a file or folder. */
  public static Corpus read(Path root, InputSettings settings) {
    return read(CorpusFiles.list(List.of(root), settings, Notices.NONE), settings, Notices.NONE);
  }

  /**
   * Reads the files that {@link CorpusFiles} listed, and says what it detected and skipped.
   *
   * @throws EpisodesException if a file is faulty or ambiguous, or there are no events
   */
  public static Corpus read(List<CorpusFile> files, InputSettings settings, Notices notices) {
    FileNotices remarks = new FileNotices();
    String what = describe(files);
    Corpus corpus;
    try {
      corpus = Heap.guard("read " + what, () -> new CorpusReader(settings, remarks).readAll(files));
    } finally {
      remarks.sendTo(notices);
    }
    if (corpus.eventCount() == 0) {
      throw new EpisodesException(
          "The corpus is empty: there are no events in "
              + what
              + ". Check the files, and the parameters format, tokenPattern and stopWords.");
    }
    if (corpus.isTimed()) {
      notices.info("tick " + corpus.timeScale().formatTick(corpus.timeScale().tick()));
    }
    return corpus;
  }

  private static String describe(List<CorpusFile> files) {
    String first = files.isEmpty() ? "no files" : Texts.printable(files.get(0).path().toString());
    return files.size() < 2 ? first : first + " and " + Texts.count(files.size() - 1, "more file");
  }

  private Corpus readAll(List<CorpusFile> sources) {
    List<TextFile> files = new ArrayList<>();
    List<FormatDetector.Guess> guesses = new ArrayList<>();
    for (CorpusFile listed : sources) {
      SourceFile source = listed.source();
      within(
          source,
          sink -> {
            Charset charset = Encodings.detect(source.path(), settings.encoding(), sink::warn);
            if (charset == null) {
              sink.warn("skipped, as it is binary and not text");
            } else {
              TextFile file = new TextFile(source, charset);
              guesses.add(FormatDetector.detect(file, settings.format(), options));
              files.add(file);
            }
          });
    }
    List<Format> formats = FormatDetector.settle(guesses);
    Map<String, Set<Setting>> used = new LinkedHashMap<>();
    Set<Path> itemNames = new HashSet<>();
    for (int i = 0; i < files.size(); i++) {
      if (guesses.get(i).format() == Format.SPMF) {
        files.get(i).source().itemNames().ifPresent(itemNames::add);
      }
    }
    for (int i = 0; i < files.size(); i++) {
      TextFile file = files.get(i);
      Format format = formats.get(i);
      if (!itemNames.contains(file.source().path())) {
        notices.info(file.name(), "format " + format + ", encoding " + file.charset());
        used.put(
            file.name(),
            within(file.source(), sink -> readerOf(format).read(file, options, sink)).used());
      }
    }
    reportUnused(used);
    return collector.finish();
  }

  /** A setting that serves no file is likely a mistake; one that serves some is not. */
  private void reportUnused(Map<String, Set<Setting>> usedByFile) {
    for (Setting setting : settings.given()) {
      String remark = setting + " is set, but does not apply to this kind of file";
      boolean serves = usedByFile.values().stream().anyMatch(used -> used.contains(setting));
      usedByFile.forEach(
          (file, used) -> {
            if (!serves) {
              notices.warn(file, remark);
            } else if (!used.contains(setting)) {
              notices.info(file, remark);
            }
          });
    }
  }

  private static FormatReader readerOf(Format format) {
    return switch (format) {
      case AUTO, TEXT -> (file, options, sink) -> DocumentReader.readText(file, sink);
      case LINES -> (file, options, sink) -> DocumentReader.readLines(file, sink);
      case LABELLED -> (file, options, sink) -> DocumentReader.readLabelled(file, sink);
      case CSV -> CsvReader::read;
      case JSONL -> JsonLinesReader::read;
      case SPMF -> SpmfReader::read;
      case LOG -> LogReader::read;
    };
  }

  /** Runs a step on a file, and puts the file and line in front of whatever goes wrong. */
  private FileSink within(SourceFile file, Step step) {
    FileSink sink = new FileSink(file.name(), collector, notices);
    try {
      step.run(sink);
      sink.finish();
      return sink;
    } catch (InputProblem problem) {
      throw problem.in(file.path(), sink.line());
    } catch (EpisodesException e) {
      throw new InputProblem(String.valueOf(e.getMessage())).in(file.path(), sink.line());
    } catch (ZipException | EOFException e) {
      throw new InputProblem("its gzip data is damaged or cut short. Pack it again.")
          .in(file.path(), sink.line());
    } catch (IOException e) {
      throw EpisodesException.cannot("read", file.path(), e);
    }
  }
}
