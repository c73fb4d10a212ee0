package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Files;
import java.util.List;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Damage;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReassessmentPagesTest extends BrowserTest {
    @Test
    void anInspectorOnAPhoneLosesNothingToAMistakeAnUpdateOrAReload() {
        register("form");
        browser.resize(360, 740);
        open("/bridges/form/inspection");
        browser.find("#kind").sendKeys("Main");
        browser.find("#inspector").sendKeys(HOSTILE);
        browser.find("#bearing-B1 summary").click();
        browser.find("#positionMm-B1").sendKeys("12,5");
        browser.find("#bearing-B1 [data-sign]").click();
        browser.find("#slidingGapMm-B1").sendKeys("thin");
        browser.find("#bearing-B1 [name=seized]").click();
        browser.find("#bearing-B1 [data-add-damage]").click();
        browser.find("#bearing-B1 [data-add-damage]").click();
        browser.find(".damage:last-child [name=description]").sendKeys(HOSTILE);
        browser.find(".damage:last-child [name=stability]").sendKeys("3");
        browser.find(".damage:last-child [name=durability]").sendKeys("2");

        String revision = browser.attributes("#page", "data-revision").get(0);
        publish(Examples.warning("form"));
        await().until(() -> !browser.attributes("#page", "data-revision").contains(revision));
        assertThat(browser.find("#positionMm-B1").getDomProperty("value")).isEqualTo("-12,5");
        browser.driver().navigate().refresh();
        browser.find("#restored:not([hidden])");
        browser.find("#save").click();

        assertThat(browser.find("#bearing-B1 .failure").getText()).startsWith("Enter a number");
        assertThat(browser.attributes("[aria-invalid]", "name")).containsExactly("slidingGapMm", "trafficSafety");
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("422"));
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L);
        browser.find("#slidingGapMm-B1").clear();
        browser.find("#slidingGapMm-B1").sendKeys("0.8");
        browser.find("[aria-invalid]").sendKeys("0");
        browser.find("#save").click();

        assertThat(browser.find("[data-inspection]").getText()).contains(HOSTILE, "1 defect", "1 seized");
        Inspection saved = Json.mapper()
                .convertValue(get("/bridges/form/inspections").at("/items/0/inspection"), Inspection.class);
        assertThat(saved.bearings())
                .containsExactly(new BearingInspection(
                        "B1", -12.5, null, 0.8, null, true, 0, List.of(new Damage(HOSTILE, 3, 0, 2)), null));

        browser.find("#record-inspection").click();
        browser.find("#kind").sendKeys("Main");
        assertThat(browser.find("#inspector").getDomProperty("value"))
                .as("the draft is gone")
                .isEmpty();
        browser.find("#replaces:not([hidden]) a").click();
        assertThat(browser.find(".damage [name=stability]").getDomProperty("value"))
                .isEqualTo("3");
    }

    @Test
    void anInspectorMeasuresMembersAndCorrectsTheRecord() throws Exception {
        json(
                call(
                        "PUT",
                        "/bridges/members",
                        Files.readString(TestEnvironment.root().resolve("examples/members.yaml"))),
                201);
        open("/bridges/members/inspection");
        browser.find("#kind").sendKeys("Main");
        browser.find("#inspector").sendKeys("Crew");
        browser.find("#member-girder-span summary").click();
        browser.find("#member-girder-span [name='plate:bottom']").sendKeys("1900");
        browser.find("#member-girder-span [name=cracked]").sendKeys("No");
        browser.find("#member-stay summary").click();
        browser.find("#member-stay [name=brokenWires]").sendKeys("6");
        browser.find("#save").click();

        assertThat(browser.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("plate:bottom");
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("422"));
        browser.find("[aria-invalid]").clear();
        browser.find("#member-girder-span [name='plate:bottom']").sendKeys("19,5");
        browser.find("#save").click();

        assertThat(browser.find("[data-inspection]").getText()).contains("2 members");
        assertThat(get("/bridges/members/inspections")
                        .at("/items/0/inspection/members")
                        .toString())
                .contains("{\"id\":\"bottom\",\"thicknessMm\":19.5}", "\"cracked\":false", "\"brokenWires\":6");
        open("/bridges/members/inspection?correct="
                + browser.attributes("[data-inspection]", "data-inspection").get(0));
        await().untilAsserted(() -> assertThat(
                        browser.driver()
                                .executeScript(
                                        "return ['plate:bottom', 'cracked'].map((name) => document.getElementsByName(name)[0].value).join()"))
                .isEqualTo("19.5,false"));
    }

    @Test
    void anEngineerFollowsAJobToItsReportAndSignsIt() {
        register("sign");
        Cause cause = new Cause(Cause.Kind.REQUEST, "admin", HOSTILE);
        Report report = Reports.failing("sign", "sign-report");
        open("/bridges/sign");
        surroundings.publish(Topics.REASSESSMENTS, Reports.job("sign", 1, cause, List.of(), null));
        assertThat(browser.find("[data-job][data-state=queued]").getText()).contains(HOSTILE, "Waiting for history.");

        surroundings.publish(Topics.REPORTS, report);
        surroundings.publish(Topics.REASSESSMENTS, Reports.job("sign", 1, cause, List.of(), report));
        publish(Reports.alert("sign", AlertKind.ASSESSMENT_FAILED, 150, 120, "kN", "One check fails."));
        assertThat(browser.find("#latest-report").getText())
                .contains(
                        "Fails",
                        "B1/lower · Bolts in shear, utilisation 1.25",
                        "without any readings",
                        "Not signed off");
        assertThat(browser.find("[data-kind='assessment.failed'] .numbers").getText())
                .contains("Demand", "150 kN", "Resistance");
        browser.find(".to-report").click();

        browser.find("#other-language").click();
        browser.find("html[lang=de] #report");
        browser.find("#signing summary").click();
        browser.find("#engineer").sendKeys(HOSTILE);
        browser.find("#remark").sendKeys("Line one\n" + HOSTILE);
        browser.find("#sign").click();

        assertThat(browser.find("#sign-offs li").getText()).startsWith(HOSTILE).endsWith("Line one\n" + HOSTILE);
        assertThat(browser.attributes("#download-pdf", "href"))
                .containsExactly("/api/v1/reports/sign-report/pdf?lang=de");
        await().untilAsserted(() -> assertThat(String.valueOf(browser.driver()
                        .executeScript("return document.getElementById('document').contentDocument.body?.textContent")))
                .contains("Schrauben auf Abscheren", HOSTILE));
    }

    @Test
    void anOverdueInspectionReadsAsTheBridgesOwnAndLeadsToTheForm() {
        register("B1");
        publish(Reports.alert(
                "B1",
                AlertKind.INSPECTION_DUE,
                1100,
                1096,
                "days",
                "The simple inspection was due on 2023-01-11. The last main inspection was on 2020-01-11."));
        open("/?q=B1");
        assertThat(browser.find("#bridge-B1 .why").getText())
                .startsWith("Inspection overdue\nThe simple inspection was due on 2023-01-11");

        open("/bridges/B1");
        assertThat(browser.find("[data-kind='inspection.due']").getText())
                .contains("1,100 days")
                .doesNotContain("Axis B");
        browser.find(".to-form").click();
        assertThat(browser.find("#inspection h1").getText()).isEqualTo("Record an inspection");
    }
}
