import { expect, type Page } from "@playwright/test";
import { PASSWORD } from "./postern.ts";

export const loginForm = (page: Page) => page.getByRole("button", { name: "Sign in", exact: true });

export const identity = (page: Page) => page.getByTestId("identity");

/** Fills and sends the login form that the page shows. */
export async function submitLogin(page: Page, username: string, password = PASSWORD) {
  await page.locator("input[name=username]").fill(username);
  await page.locator("input[name=password]").fill(password);
  await loginForm(page).click();
}

/** Opens the address, signs in at the form it leads to, and waits for the form to go. */
export async function signIn(page: Page, url: string, username: string, password = PASSWORD) {
  await page.goto(url);
  await submitLogin(page, username, password);
  await expect(page).not.toHaveURL(/#\/login/);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
}

export const signOut = (page: Page) =>
  page.getByRole("button", { name: "Sign out", exact: true }).click();
