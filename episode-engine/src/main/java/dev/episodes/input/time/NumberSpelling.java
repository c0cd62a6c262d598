package dev.episodes.input.time;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.text.Cursor;
import dev.episodes.internal.Texts;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or comma, grouped thousands, or an exponent. */
final class NumberSpelling {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?=[.,]?[0-9])[0-9.,' ]{1,60}(?:[eE][+-]?[0-9]{1,3})?");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", ".");

  private final SpellingAmbiguity decimalPoint;
  private final boolean pointByDefault;

  NumberSpelling(
      Optional<Boolean> declaredPoint, boolean pointByDefault, TimeParser.Replay replay) {
    this.pointByDefault = pointByDefault;
    decimalPoint = new SpellingAmbiguity(declaredPoint, replay, NumberSpelling::showsDecimalPoint);
  }

  /** Returns the number, or null if the text is none. */
  @Nullable BigDecimal parse(String text) {
    if (isPlainDecimal(text) && decimalPoint.settle(text).orElse(pointByDefault)) {
      return new BigDecimal(text);
    }
    if (!NUMBER.matcher(text).matches()) {
      return null;
    }
    boolean fitsPoint = WITH_POINT.matcher(text).matches();
    boolean fitsComma = WITH_COMMA.matcher(text).matches();
    if (!fitsPoint && !fitsComma) {
      return null;
    }
    boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    boolean point = !marked || decimalPoint.settle(text).orElseGet(() -> assumePoint(text));
    if (point ? !fitsPoint : !fitsComma) {
      throw new InputProblem(
          Texts.quote(text)
              + " has another decimal mark than the other times, or than timeFormat says. Spell all"
              + " times alike.");
    }
    String plain = point ? text.replace(",", "") : text.replace(".", "").replace(',', '.');
    return new BigDecimal(plain.replace("'", "").replace(" ", ""));
  }

  private static boolean isPlainDecimal(String text) {
    Cursor in = new Cursor(text, 0);
    return in.skipDigits() > 0 && in.skip('.') && in.skipDigits() > 0 && in.atEnd();
  }

  private boolean assumePoint(String text) {
    if (pointByDefault && text.contains(".")) {
      return true;
    }
    throw new InputProblem(
        Texts.quote(text)
            + " may be a decimal or a number with thousands. Set timeFormat to decimal-point or"
            + " decimal-comma.");
  }

  private static Optional<Boolean> showsDecimalPoint(String text) {
    if (!NUMBER.matcher(text).matches() || EITHER_WAY.matcher(text).matches()) {
      return Optional.empty();
    }
    boolean point = WITH_POINT.matcher(text).matches();
    return point == WITH_COMMA.matcher(text).matches() ? Optional.empty() : Optional.of(point);
  }

  private static Pattern spelling(String decimalMark, String groupMark) {
    return Pattern.compile(
        "[+-]?(?:[0-9]*|[1-9][0-9]{0,2}(?:["
            + groupMark
            + "' ][0-9]{3})+)"
            + ("(?:" + decimalMark + "[0-9]*)?(?:[eE][+-]?[0-9]+)?"));
  }
}
