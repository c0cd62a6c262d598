package example.boot;

import dev.episodes.dictionary.Dictionary;
import example.Main;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Has a dictionary of the same name as one in the library that it runs. */
@SpringBootApplication
public class Application implements CommandLineRunner {
  public static void main(String[] args) {
    SpringApplication.run(Application.class, args);
  }

  @Override
  public void run(String... args) throws Exception {
    Main.main(args);
    System.out.println("own " + Dictionary.load("french").entries());
  }
}
