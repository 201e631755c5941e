import { join } from "node:path";
import { expect, test } from "../support/index.ts";
import { repository } from "../support/programs.ts";
import { button, link } from "../ui/screen.ts";

test.use({ flags: "--demo" });

test("the README's pictures are taken from the demo", async ({ page, postern }) => {
  async function save(name: string) {
    await page.mouse.move(0, 0);
    await page.screenshot({ path: join(repository, "docs/images", name), animations: "disabled" });
  }
  await page.goto(postern.url);
  await page.getByRole("button", { name: "Try as admin" }).click();
  await expect(page.locator(".ct-bar")).toHaveCount(60);
  await save("dashboard.png");

  await page.emulateMedia({ colorScheme: "dark" });
  await link(page, "Inspector").click();
  await button(page, "Forget the token").click();
  await button(page, "Renew now").click();
  await expect(page.getByRole("timer")).toHaveText(/^0:2[0-3]$/);
  await save("inspector.png");
});
