package dev.episodes.input.text;

import dev.episodes.input.file.Limits;
import dev.episodes.sequence.EpisodesException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;

/** Lucene's analyzers by name. Each is loaded when first used, and is safe to share. */
public final class Languages {
  /** A language's name and its package below {@code org.apache.lucene.analysis}. */
  private static final String PACKAGES =
      "arabic=ar armenian=hy basque=eu bengali=bn brazilian=br bulgarian=bg catalan=ca chinese=cjk"
          + " cjk=cjk czech=cz danish=da dutch=nl english=en estonian=et finnish=fi french=fr"
          + " galician=gl german=de greek=el hindi=hi hungarian=hu indonesian=id irish=ga"
          + " italian=it japanese=cjk korean=cjk latvian=lv lithuanian=lt nepali=ne norwegian=no"
          + " persian=fa portuguese=pt romanian=ro russian=ru serbian=sr sorani=ckb spanish=es"
          + " swedish=sv tamil=ta telugu=te thai=th turkish=tr";

  private static final Map<String, Analyzer> LOADED = new ConcurrentHashMap<>();

  private Languages() {}

  public static Set<String> names() {
    return packages().keySet();
  }

  static Analyzer analyzer(String name) {
    return LOADED.computeIfAbsent(name, Languages::load);
  }

  private static Map<String, String> packages() {
    Map<String, String> packages = new TreeMap<>();
    for (String entry : PACKAGES.split(" ", -1)) {
      packages.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
    return packages;
  }

  private static Analyzer load(String name) {
    String code = packages().get(name);
    if (code == null) {
      StandardAnalyzer standard = new StandardAnalyzer();
      // Lucene cuts longer tokens in pieces without a word; one over our limit is seen and refused.
      standard.setMaxTokenLength(Limits.TOKEN_LENGTH + 2);
      return standard;
    }
    String language =
        code.equals("cjk") ? "CJK" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      return Class.forName("org.apache.lucene.analysis." + code + "." + language + "Analyzer")
          .asSubclass(Analyzer.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new EpisodesException(
          "The " + name + " analyzer is missing. Put lucene-analysis-common on the class path.", e);
    }
  }
}
