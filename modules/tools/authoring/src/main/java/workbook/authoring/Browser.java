package workbook.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Headless Chromium for tests of pages, driven through chromedriver by the WebDriver protocol. */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--disable-dev-shm-usage",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private final Path log;
  private String address = "";

  private Browser(Path chromedriver) throws IOException {
    log = Files.createTempFile("chromedriver", ".log");
    driver =
        new ProcessBuilder(chromedriver.toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /**
   * Starts the Chromium that is on the PATH. Without one the calling test is skipped, or fails if
   * the build was given {@code -Dbrowser=required}.
   */
  public static Browser start() throws IOException, InterruptedException {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "Page tests need chromium and chromedriver on the PATH.";
      if ("required".equals(System.getProperty("browser"))) {
        throw new IllegalStateException(reason);
      }
      return Assumptions.abort(reason);
    }
    Browser browser = new Browser(chromedriver.get());
    try {
      browser.connect(chromium.get());
      return browser;
    } catch (IOException | InterruptedException | RuntimeException e) {
      browser.stopDriver();
      throw e;
    }
  }

  /** Shows a file and waits until it has loaded. */
  public void open(Path page) {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** Runs the body of a JavaScript function in the page and returns its result. */
  public JsonElement run(String script, Object... arguments) {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  /** Returns the visible text of each element that a CSS selector finds. */
  public List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)";
    return run(script, selector).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Clicks the first element that a CSS selector finds. */
  public void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  /** Types into the first element that a CSS selector finds. */
  public void type(String selector, String text) {
    post(element(selector) + "/value", Map.of("text", text));
  }

  /** Sets the size of the viewport in CSS pixels. */
  public void resize(int width, int height) {
    emulate(
        "setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Sets whether the reader prefers dark pages. */
  public void preferDark(boolean dark) {
    var scheme = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
    emulate("setEmulatedMedia", Map.of("features", List.of(scheme)));
  }

  /** Tells whether the page is wider than the viewport. */
  public boolean scrollsSideways() {
    return run("const e = document.documentElement; return e.scrollWidth > e.clientWidth")
        .getAsBoolean();
  }

  /** Saves the viewport as a PNG file. */
  public void screenshot(Path file) throws IOException {
    String png = send(request("/screenshot").GET()).getAsString();
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, Base64.getDecoder().decode(png));
  }

  @Override
  public void close() throws IOException {
    try {
      send(request("").DELETE());
    } finally {
      stopDriver();
    }
  }

  private void stopDriver() throws IOException {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
    driver.onExit().join();
    Files.deleteIfExists(log);
  }

  private void connect(Path chromium) throws IOException, InterruptedException {
    address = "http://127.0.0.1:" + awaitPort() + "/session";
    List<String> flags = new ArrayList<>(FLAGS);
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    var options =
        Map.of("goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags));
    JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", options)));
    address += "/" + session.getAsJsonObject().get("sessionId").getAsString();
  }

  private String awaitPort() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (driver.isAlive() && deadline - System.nanoTime() > 0) {
      Matcher started = STARTED.matcher(Files.readString(log));
      if (started.find()) {
        return started.group(1);
      }
      Thread.sleep(50);
    }
    throw new IOException("chromedriver did not start: " + Files.readString(log));
  }

  private String element(String selector) {
    JsonElement found = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + found.getAsJsonObject().asMap().values().iterator().next().getAsString();
  }

  private void emulate(String command, Map<String, ?> parameters) {
    post("/goog/cdp/execute", Map.of("cmd", "Emulation." + command, "params", parameters));
  }

  private JsonElement post(String path, Map<String, ?> body) {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path)).timeout(PATIENCE);
  }

  private JsonElement send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
      if (response.statusCode() != 200) {
        throw new IllegalStateException("The browser refused: " + response.body());
      }
      return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the browser", e);
    }
  }

  private static Optional<Path> onPath(String... names) {
    String path = System.getenv().getOrDefault("PATH", "");
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(path)
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
