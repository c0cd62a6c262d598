package example.minimized;

import example.Main;

/** The jar keeps only what this class reaches. */
public final class Start {
  private Start() {}

  public static void main(String[] args) throws Exception {
    Main.main(args);
  }
}
