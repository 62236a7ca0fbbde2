package org.uadpspec.conformance.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.testing.Prerequisites;

/** Opens report.html in headless Chromium, and uses it as a reader would. */
class HtmlReportTest {
  /** Added to a copy of the page; it leaves what it saw in the document. */
  private static final String READER =
      """
      <script>
      const seen = [];
      const visible = () => [...document.querySelectorAll("article")].filter(a => a.offsetHeight > 0).map(a => a.id).join(" ");
      seen.push("verdict=" + document.getElementById("verdict").textContent);
      seen.push("injected=" + document.querySelectorAll("#injected").length + "," + (document.title == "ran"));
      seen.push("device=" + document.getElementById("device").textContent.startsWith('=1+1 <b id="injected">]]>'));
      seen.push("marked=" + [...document.querySelectorAll("#fixed-nm-header > div > .evidence mark")].map(m => m.textContent));
      seen.push("charts=" + [...document.querySelectorAll("svg")].filter(s => s.querySelector("rect, circle").getBoundingClientRect().width > 0).length);
      seen.push("fetched=" + (performance.getEntriesByType("resource").length + document.querySelectorAll("[src], link, [href]:not([href^='#'])").length));
      seen.push("overflows=" + (document.documentElement.scrollWidth > innerWidth));
      seen.push("first=" + visible().split(" ")[0]);
      for (const kind of ["pass", "skip", "warn", "inconclusive"]) document.querySelector(`[value=${kind}]`).click();
      seen.push("ticked=" + visible());
      const box = document.getElementById("search");
      box.value = "maxstringlength RAW";
      box.dispatchEvent(new Event("input", {bubbles: true}));
      seen.push("searched=" + visible());
      document.body.textContent = "|" + seen.join("|") + "|";
      </script>
      """;

  @TempDir Path folder;

  private static String browser() throws InterruptedException {
    for (String name : List.of("chromium", "chromium-browser", "google-chrome")) {
      if (Prerequisites.succeeds(List.of(name, "--version"))) {
        return name;
      }
    }
    Prerequisites.require(false, "Chromium or Chrome on the PATH");
    throw new AssertionError();
  }

  @Test
  void showsFiltersAndKeepsForeignTextAsText() throws Exception {
    String browser = browser();
    ReportFolder.create(folder).write(Samples.full(Samples.AWKWARD));
    Path page =
        Files.writeString(
            folder.resolve("driven.html"),
            Files.readString(folder.resolve("report.html")) + READER);
    Path dom = folder.resolve("dom.txt");

    // Chromium's sandbox refuses to start as root, which CI containers are.
    Process chromium =
        new ProcessBuilder(
                browser,
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + folder.resolve("browser"),
                "--window-size=1200,900",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(chromium.waitFor()).isZero();
    } finally {
      chromium.destroy();
    }

    String text = Files.readString(dom);
    assertThat(text.substring(text.indexOf("<body>")).split("\\|", -1))
        .contains(
            "verdict=FAIL",
            "injected=0,false",
            "device=true",
            "marked=02,ba",
            "charts=3",
            "fetched=0",
            "overflows=false",
            "first=fixed-nm-header",
            "ticked=fixed-nm-header raw-pad-string",
            "searched=raw-pad-string");
  }
}
