package dev.episodes.input;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.SourceFile;
import dev.episodes.sequence.EpisodesException;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.IntSupplier;
import java.util.zip.ZipException;

/** Work on one file. */
interface FileTask<T> {
  T run() throws IOException;

  /** Runs a task, and puts the file and the line being read in front of whatever goes wrong. */
  static <T> T run(SourceFile file, IntSupplier line, FileTask<T> task) {
    try {
      return task.run();
    } catch (InputProblem problem) {
      throw problem.in(file.place(), line.getAsInt());
    } catch (EpisodesException e) {
      throw new InputProblem(String.valueOf(e.getMessage())).in(file.place(), line.getAsInt());
    } catch (ZipException | EOFException e) {
      throw new InputProblem("its gzip data is damaged or cut short. Pack it again.")
          .in(file.place(), line.getAsInt());
    } catch (IOException e) {
      throw EpisodesException.cannot("read", file.place(), e);
    }
  }
}
