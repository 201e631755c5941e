import { expect, identity, PASSWORD, submitLogin, test } from "../support/index.ts";
import { audit } from "./audit.ts";
import { button, dialog, field, heading, link, notice, rows } from "./screen.ts";

test("the setup link creates the first admin, with sample users who go in one step", async ({
  page,
  postern,
}) => {
  await page.goto(postern.url);
  await expect(page.getByText("Postern has no admin yet")).toBeVisible();

  const setupLink = await postern.setupLink();
  await page.goto(setupLink);
  await field(page, "Username").fill("admin");
  await field(page, "Password").fill("password1234");
  await page.getByRole("checkbox", { name: "Add sample users" }).check();
  await button(page, "Create admin").click();
  await expect(field(page, "Password")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Password")).toBeFocused();
  await audit(page);

  await field(page, "Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Dashboard");

  await link(page, "Users").click();
  await expect(rows(page)).toHaveCount(25);
  await button(page, "Remove them").click();
  await button(dialog(page), "Remove").click();
  await expect(rows(page)).toHaveText([/admin/]);

  await page.goto(setupLink);
  await expect(notice(page, "Setup is finished")).toBeVisible();
});

test("an invitation link sets a password once, and outlasts a refused one", async ({
  page,
  postern,
}) => {
  const [invitation] = (await postern.command(["user", "add", "invited"])).match(
    /#\/set-password\S+/,
  );
  await page.goto(`${postern.url}/${invitation}`);
  await expect(field(page, "Username")).toHaveValue("invited");
  await field(page, "New password").fill("short");
  await button(page, "Set password").click();
  await expect(field(page, "New password")).toHaveAttribute("aria-invalid", "true");
  await audit(page);

  await field(page, "New password").fill(PASSWORD);
  await button(page, "Set password").click();
  await expect(notice(page, "Your password is set")).toBeVisible();
  await submitLogin(page, "invited");
  await expect(identity(page)).toHaveText("invited");

  await page.goto(`${postern.url}/${invitation}`);
  await expect(heading(page)).toHaveText("This link does not work");
  await audit(page);
});
