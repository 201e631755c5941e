import { expect, signIn, test } from "../support/index.ts";
import { audit } from "./audit.ts";
import { button, link, notice, rows, section, select } from "./screen.ts";

const choose = (page, content) =>
  page
    .getByLabel("CSV file")
    .setInputFiles({ name: "users.csv", mimeType: "text/csv", buffer: Buffer.from(content) });

test.beforeEach(async ({ page, postern }) => {
  await postern.addUser("admin", "admin");
  await signIn(page, `${postern.url}/#/users/import`, "admin");
});

test("an import lists errors by line, previews a clean file, and writes only when told", async ({
  page,
  postern,
}) => {
  await choose(page, "username,role\nfirst,member\nsecond,emperor\n");
  await expect(section(page, "Preview").getByRole("listitem")).toHaveText([/Line 3, role/]);
  await expect(page.getByRole("button", { name: /^Import/ })).toHaveCount(0);
  await audit(page);

  await choose(page, "User Name;Role;Shoe size\nfirst;member;1\nsecond;viewer;2\nadmin;admin;3\n");
  await expect(notice(page, "3 rows: 2 to create, 1 to skip")).toBeVisible();
  await expect(page.getByText("Ignored columns: Shoe size")).toBeVisible();
  await audit(page);
  expect(JSON.parse(await postern.command(["user", "list", "--json"]))).toHaveLength(1);

  await button(page, "Import 2 users").click();
  await expect(notice(page, "Imported 2 users. Skipped 1 existing user.")).toBeVisible();
  await link(page, "See the users").click();
  await expect(rows(page)).toHaveCount(3);
});

test("a chosen encoding is used to read the file", async ({ page }) => {
  await choose(page, [...Buffer.from("username,name\nfirst,"), 0xd2, 0xe5, 0xf1, 0xf2]);
  await select(page, "Text encoding").selectOption("windows-1251");
  await expect(section(page, "Preview")).toContainText("Тест");
});

test("a large import shows its progress", async ({ page }) => {
  await choose(page, `username\n${Array.from({ length: 5000 }, (_, n) => `user${n}`).join("\n")}`);
  await expect(button(page, "Import 5,000 users")).toBeVisible();
  // The bar may be gone before a poll would see it, so the page keeps what it showed.
  const shown = await page.evaluateHandle(() => {
    const texts = [];
    new MutationObserver(() => texts.push(document.body.textContent)).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  await button(page, "Import 5,000 users").click();
  await expect(notice(page, "Imported 5,000 users.")).toBeVisible({ timeout: 60_000 });
  expect((await shown.jsonValue()).join()).toMatch(/(Checked|Imported) [\d,]+ (of 5,000 )?rows…/);
});
