// Drives a generated site in headless Chromium, opened from its files.
//
//     node browse_site.mjs read|hostile DOCS_FOLDER
//
// Chromium is found on PATH, or named by the variable CHROMIUM.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {import("playwright-core").Page} Page */
/** @type {typeof import("playwright-core")} */
const { chromium } = createRequire(new URL("../../.ci/", import.meta.url))("playwright-core");

const [scenario, folder] = process.argv.slice(2);
/** @param {string} file */
const url = (file) => pathToFileURL(join(folder, file)).href;
const pages = readdirSync(folder).filter((file) => file.endsWith(".html"));

const onPath = (process.env.PATH ?? "").split(delimiter).map((place) => join(place, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
assert(executablePath, "chromium is not on PATH");
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

/**
 * Runs steps in a new page, which must log no error and ask for nothing outside the site.
 * @type {(options: import("playwright-core").BrowserContextOptions, steps: (page: Page) => Promise<void>) => Promise<void>}
 */
async function visit(options, steps) {
  const page = await browser.newPage({ ...options, offline: true });
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(url("/")) || faults.push(request.url()));
  await steps(page);
  assert.deepEqual(faults, []);
  await page.close();
}

/** @param {Page} page */
async function readAtADesk(page) {
  await page.goto(url("index.html"));
  await page.locator(".graph a", { hasText: "Petition" }).focus();
  assert(await page.locator(".graph .edge.near").count(), "a resource in the picture shows its arrows");

  // By keyboard alone, to a field that lies inside a closed fold.
  await page.keyboard.press("/");
  await page.keyboard.type("postal code");
  await page.locator("[role=option][aria-selected=true]", { hasText: "postal_code" }).waitFor();
  await page.keyboard.press("Enter");
  await page.waitForURL(/#type-\w+\.postal_code$/);
  await page.locator(":target").waitFor();
  assert.match(await page.locator(":target .place").first().innerText(), /\.md:\d+$/);

  await page.locator("#site-nav").getByRole("link", { name: "Signature", exact: true }).click();
  const fold = page.locator("[id='type-Signature._links'] > .fold");
  const personLink = fold.getByRole("link", { name: "Person", exact: true });
  await fold.waitFor();
  assert(!(await personLink.isVisible()));
  await fold.locator("> summary").press("Enter");
  await personLink.click();
  await page.waitForURL(url("people.html") + "#type-Person");
  await page.locator("[id='type-Person.given_name']").waitFor();

  // This fold is filled from the list higher on the page.
  const copy = page.locator("#op-get_person .fold", { hasText: "fields of Person" }).first();
  await copy.locator("> summary").click();
  await copy.getByText("given_name", { exact: true }).waitFor();

  await page.locator("#op-get_person").getByRole("button", { name: "Rust" }).click();
  assert.match(await page.locator("#op-get_person .snippets pre:visible").innerText(), /\.get_person\(/);

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.getByRole("button", { name: "light and dark" }).click();
  assert.notEqual(await background(), light);
}

/** @param {Page} page */
async function readOnAPhone(page) {
  for (const file of pages) {
    await page.goto(url(file));
    const width = await page.evaluate(() => {
      document.querySelectorAll("details").forEach((fold) => (fold.open = true));
      return document.documentElement.scrollWidth;
    });
    assert.equal(width, page.viewportSize()?.width, `${file} is wider than a phone`);
  }
  await page.getByRole("button", { name: "Menu" }).click();
  await page.locator("#site-nav").getByRole("link", { name: "Petition", exact: true }).click();
  await page.waitForURL(url("petitions.html"));
}

/**
 * Each payload in the hostile pages would set `window.ran`.
 * @param {Page} page
 */
async function findNothingThatRuns(page) {
  let shown = "";
  for (const file of pages) {
    await page.goto(url(file));
    await page.getByRole("combobox").fill("window.ran");
    await page.getByRole("option").first().waitFor();
    const live = await page.evaluate(() => {
      const embedded = document.querySelectorAll("body :is(script, style, img, iframe, object, embed, form, base, meta)");
      const attributes = [...document.querySelectorAll("body *")].flatMap((element) => [...element.attributes]);
      const links = [...document.querySelectorAll("a[href]")].map((link) => link.getAttribute("href") ?? "");
      return [
        ...[...embedded].map((element) => element.outerHTML),
        ...attributes.map(({ name }) => name).filter((name) => name.startsWith("on") || name === "style"),
        ...links.filter((href) => !["file:", "http:", "https:"].includes(new URL(href, location.href).protocol)),
        ...("ran" in window ? ["a payload ran"] : []),
      ];
    });
    assert.deepEqual(live, [], file);
    shown += await page.locator("main").textContent();
  }
  for (const place of ["title", "description", "name", "value", "example"]) {
    assert(shown.includes(`<script>window.ran='${place}'</script>`), `the payload in the ${place} is not shown as text`);
  }
}

/** Were markup to slip through, the content security policy would still stop it. */
async function policyStopsInlineScripts() {
  const page = await browser.newPage({ offline: true });
  await page.goto(url("index.html"));
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = 1" }));
    return "ran" in window;
  });
  assert(!ran);
}

try {
  if (scenario === "read") {
    await visit({ viewport: { width: 1400, height: 900 }, colorScheme: "light" }, readAtADesk);
    await visit({ viewport: { width: 360, height: 740 }, colorScheme: "dark" }, readOnAPhone);
  } else {
    assert.equal(scenario, "hostile");
    // Without the policy, so that the escaping is tested by itself.
    await visit({ bypassCSP: true }, findNothingThatRuns);
    await policyStopsInlineScripts();
  }
} finally {
  await browser.close();
}
