package dev.episodes.input.reader;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records of named fields, such as JSON objects. They are streamed, any number of times. */
public interface FieldRecords {
  /** One record, which is valid during its visit alone. Nested fields go by dotted names. */
  interface Fields {
    /** Returns the number of fields. A name may come more than once. */
    int size();

    String name(int index);

    /** Returns a value as the file spells it. */
    String value(int index);

    /** Returns the first value of this name, or null. */
    default @Nullable String get(String name) {
      for (int i = 0; i < size(); i++) {
        if (name(i).equals(name)) {
          return value(i);
        }
      }
      return null;
    }
  }

  /** Takes a record and the line that it starts on. */
  interface Visitor {
    void visit(int line, Fields fields);
  }

  /** Returns the names that the first records have, in the order in which they appear. */
  List<String> names();

  void forEach(Visitor visitor) throws IOException;
}
