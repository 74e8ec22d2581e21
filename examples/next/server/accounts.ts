import { defineErrors, Ok } from "@mishap/core";
import { z } from "zod";

export const Account = z.object({
  email: z.email("Enter an email address"),
  password: z.string().min(8, "Use at least 8 characters"),
  country: z.enum(["de", "fr", "jp"], "Choose a country"),
});

const AccountError = defineErrors("Account", {
  EmailTaken: () => ({ message: "That address has an account already" }),
});

const emails = new Set(["taken@example.com"]);

/** One address fails on purpose, with words that no browser may get. */
export async function createAccount({ email }: z.infer<typeof Account>) {
  if (email === "crash@example.com") throw new Error("TOP-SECRET: the mail server is down");
  if (emails.has(email)) return AccountError.EmailTaken();
  emails.add(email);
  return Ok();
}
