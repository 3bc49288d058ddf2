package flowgauge.report;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.compare.Verdict;
import flowgauge.report.drawing.Typeface;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

class BrowserTest {
    private static final String MARKUP = "<script>alert(1)</script>";

    @TempDir
    Path folder;

    @Test
    void aReaderSortsFiltersAndFollowsLinksWithoutErrorsOrTheNetwork() throws IOException {
        try (Browser browser = Browser.start()) {
            SampleRun run = new SampleRun(folder);
            run.add("dumbbells", SampleRun.generated(MARKUP, "dumbbell", Map.of("cross-traffic", "true")));
            Network tree = SampleRun.generated("tree", "tree", Map.of("max-depth", "2"));
            run.add("trees", tree);
            Report.write(List.of(run.save()), folder, folder, new Report.Plots(Report.PLOTTED_CASES, Set.of()));
            read(browser, tree, false);

            // So many cases make the report pack them.
            for (int i = 0; i < 120; i++) {
                run.addWithoutFigures("odd-" + i, Verdict.UNSUPPORTED, "no multicast");
            }
            Report.write(List.of(run.save()), folder, folder, new Report.Plots(Report.PLOTTED_CASES, Set.of()));
            read(browser, tree, true);
            WebElement cases = browser.driver().findElement(By.id("cases"));
            cases.findElement(By.tagName("input")).sendKeys("ODD multicast");
            assertThat(cases.findElements(By.cssSelector("tbody tr:not([hidden])")))
                    .hasSize(50);
            cases.findElement(By.className("more")).click();
            assertThat(cases.findElements(By.cssSelector("tbody tr:not([hidden])")))
                    .hasSize(120);
        }
    }

    @Test
    void labelsKeepToTheirRoomInAFontThatIsWider() throws IOException {
        try (Browser browser = Browser.start()) {
            SampleRun run = new SampleRun(folder);
            run.add("cross-traffic", SampleRun.generated("one", "line", Map.of()));
            run.add("tree", SampleRun.generated("two", "line", Map.of()));
            Report.write(List.of(run.save()), folder, folder, new Report.Plots(0, Set.of()));
            browser.driver().get(folder.resolve("plots/groups.svg").toUri().toString());
            WebElement label = browser.driver().findElement(By.xpath("//*[text()='cross-traffic']"));

            browser.driver().executeScript("document.documentElement.style.fontFamily = 'monospace'");

            double room = Typeface.width("cross-traffic", Typeface.covering("").deriveFont(11f));
            assertThat((double) label.getRect().getWidth()).isBetween(room - 2, room + 2);
        }
    }

    private void read(Browser browser, Network tree, boolean packed) throws IOException {
        Path file = folder.resolve(Report.FILE);
        assertThat(Files.readString(file).contains("data-packed=")).isEqualTo(packed);
        WebDriver driver = browser.driver();
        driver.get(file.toUri().toString());
        assertThat(driver.findElement(By.cssSelector("#accuracy svg")).getSize().getWidth())
                .isGreaterThan(400);
        assertThat(driver.findElement(By.id("summary")).getText()).contains(MARKUP, "95th percentile", "Speed-up");

        WebElement cases = driver.findElement(By.id("cases"));
        assertThat(sortBy(cases, "Mean log-error")).hasSize(4).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sortBy(cases, "Mean log-error")).hasSize(4).isSorted();

        cases.findElement(By.linkText("tree")).click();
        WebElement flows = driver.findElement(By.cssSelector("#case-tree .flows"));
        assertThat(flows.isDisplayed()).isTrue();
        assertThat(cases.isDisplayed()).isFalse();
        assertThat(flows.findElements(By.cssSelector("tbody tr"))).hasSameSizeAs(tree.flows());
        assertThat(sortBy(flows, "model")).hasSizeGreaterThan(5).isSortedAccordingTo(Comparator.reverseOrder());

        driver.navigate().back();
        assertThat(cases.isDisplayed()).isTrue();
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests().stream().filter(address -> !address.matches("(data|blob):.*")))
                .containsExactly(file.toUri().toString());
    }

    /** Clicks a column's title and returns the numbers that it then shows. */
    private static List<Double> sortBy(SearchContext table, String title) {
        WebElement header = table.findElement(By.xpath(".//th[button='" + title + "']"));
        header.findElement(By.tagName("button")).click();
        int column = Integer.parseInt(header.getDomProperty("cellIndex")) + 1;
        return table
                .findElements(By.cssSelector("tbody tr:not([hidden]) td:nth-child(" + column + "):not(:empty)"))
                .stream()
                .map(cell -> Double.valueOf(cell.getText().split(" ")[0]))
                .toList();
    }
}
